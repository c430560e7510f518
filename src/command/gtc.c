/* The command gtc: the dual of a category by one module category, with its indicators. */
#include <inttypes.h>

#include "call/kinds/function.h"
#include "call/kinds/fusion_category.h"
#include "call/notation.h"
#include "call/results/cohomology.h"
#include "call/results/module.h"

typedef struct {
    mt_fusion_value value;
    mt_gtc C;
    mt_indicator_columns columns;
} dual_category;

/* For a mu that Lua gives by its values. */
static mt_status module_of_function(mt_module *M, mt_call *call, const mt_subgroup *H,
                                    const mt_function *f)
{
    mt_homomorphism embedding;
    mt_domain domain;
    mt_cochain mu;
    MT_TRY(mt_subgroup_embed(&embedding, call->arena, H));
    MT_TRY(mt_domain_of(&domain, call, call->arguments[0], H, embedding.source));
    MT_TRY(f->tabulate(&mu, call, f, &domain, 2, mt_call_option(call, "modulus")));
    return mt_module_from_cochain(M, call->arena, call->arguments[0].category, H, &mu);
}

/* For a mu whose values are in a file. */
static mt_status module_of_file(mt_module *M, mt_call *call, const mt_subgroup *H, const char *path)
{
    const mt_category *X = call->arguments[0].category;
    const mt_value modulus = mt_call_option(call, "modulus");
    if (path[strspn(path, "[]0123456789.,+-/ ")] == '\0' || *path == '[')
        return MT_FAIL(MT_INVALID, "MU must be a list of integers or a file, not '%.40s'", path);
    if (modulus.kind != MT_VALUE_NULL && modulus.integer < 1)
        return MT_FAIL(MT_INVALID, "the modulus must be a positive integer");
    const mt_cochain_form form = {
        .over = {.group = H->parent, .listing = X->listing, .names = X->names},
        .subgroup = H,
        .degree = 2,
        .modulus = modulus.integer};
    mt_cochain mu;
    mt_read_report report;
    MT_TRY(mt_cochain_read(&mu, &report, call->arena, &form, path));
    mt_note_reading(call, path, &report);
    return mt_module_from_cochain(M, call->arena, X, H, &mu);
}

static mt_status choose_module(mt_fusion_category *C, mt_call *call)
{
    const mt_category *X = call->arguments[0].category;
    mt_module *M = &C->module;
    C->pointed = *X;
    const mt_value which = call->arguments[1], mu = call->arguments[2];
    const bool by_values = mu.kind == MT_VALUE_FUNCTION || mu.kind == MT_VALUE_STRING;
    if (!by_values && mt_call_option(call, "modulus").kind != MT_VALUE_NULL)
        return MT_FAIL(MT_INVALID, "--modulus goes with the values of MU");
    if (which.kind == MT_VALUE_SUBGROUP && mu.kind == MT_VALUE_FUNCTION)
        return module_of_function(M, call, which.subgroup, mu.function);
    if (which.kind == MT_VALUE_SUBGROUP && mu.kind == MT_VALUE_STRING)
        return module_of_file(M, call, which.subgroup, mu.string);
    if (which.kind == MT_VALUE_SUBGROUP) {
        MT_TRY(mt_category_module(M, call->arena, X, which.subgroup));
        if (mu.kind == MT_VALUE_NULL)
            return MT_OK;
        return mt_command_class(&M->psi, call, M->psi.cohomology, mu, "the subgroup");
    }
    if (mu.kind != MT_VALUE_NULL)
        return MT_FAIL(MT_INVALID,
                       "MU goes with a subgroup, not with the number of a module category");
    return mt_fusion_category_from_number(C, call->arena, X, which.integer);
}

static mt_status run_gtc(mt_call *call)
{
    dual_category *dual;
    MT_NEW(dual, call->arena, 1);
    call->data = dual;
    const mt_module *M = &dual->value.category.module;
    MT_TRY(choose_module(&dual->value.category, call));
    MT_TRY(mt_module_dual(&dual->C, call->arena, M));
    mt_dual_summary summary;
    MT_TRY(mt_module_summarize_dual(&summary, M, dual->C.rank));
    const mt_cohomology *H2 = M->psi.cohomology;
    mt_put_module(call, call->result, M, summary);
    mt_record_put(call->result, "mu_invariants", mt_value_ints(call, H2->rank, H2->invariants));
    mt_record_carries(call->result, mt_value_fusion_category(call, &dual->value));
    return mt_put_dual_indicators(&dual->columns, call, M->subgroup->parent, &dual->C);
}

static void show_heading(mt_call *call, const dual_category *dual)
{
    const mt_module *M = &dual->value.category.module;
    const char *subgroup = mt_result_text(call, "subgroup");
    if (M->psi.cohomology->rank == 0)
        mt_show_line(call, "subgroup %s of order %d", subgroup, M->subgroup->order);
    else
        mt_show_line(call, "subgroup %s of order %d, mu %s in %s", subgroup, M->subgroup->order,
                     mt_result_text(call, "mu"), mt_cohomology_text(call, M->psi.cohomology));
    const mt_value label = mt_record_get(call->result, "dual");
    mt_show_line(call, "rank %d, Frobenius-Schur exponent %" PRId64 ", %s%s%s", dual->C.rank,
                 dual->C.divisors.exponent,
                 mt_record_get(call->result, "pointed").boolean ? "pointed" : "not pointed",
                 label.kind == MT_VALUE_NULL ? "" : ": ",
                 label.kind == MT_VALUE_NULL ? "" : label.string);
}

static mt_status show_gtc(mt_call *call)
{
    const dual_category *dual = call->data;
    show_heading(call, dual);
    return mt_show_dual_indicators(call, &dual->columns);
}

static const mt_command command = {
    .name = "gtc",
    .topic = MT_TOPIC_MODULES,
    .summary = "indicators of a group-theoretical category",
    .keywords = "dual duals group-theoretical",
    .arguments = {{.name = "X", .takes = MT_TAKES_CATEGORY, .presence = MT_CURRENT},
                  {.name = "H", .takes = MT_TAKES_INTEGER | MT_TAKES_SUBGROUP},
                  {.name = "MU",
                   .takes = MT_TAKES_INTEGERS | MT_TAKES_COCHAIN | MT_TAKES_FILE,
                   .presence = MT_OPTIONAL}},
    .options = {MT_INDICATOR_OPTIONS,
                {.name = "modulus", .takes = MT_TAKES_INTEGER, .placeholder = "N"}},
    .run = run_gtc,
    .show = show_gtc,
    .items = "simples",
};

MT_COMMAND(command)
