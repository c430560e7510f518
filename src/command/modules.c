/* The commands for module categories, and for their duals: the group-theoretical categories. */
#include "command/modules.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include <morita/equivalence.h>

#include "base/parallel.h"
#include "command/cohomology.h"
#include "command/indicators.h"

enum { MAX_MULTIPLICITIES = 1 << 24 };

/* The squares of the dimensions sum to |G|, so a dual is pointed exactly when its rank is |G|. */
static bool is_pointed(const mt_module *M, int rank)
{
    return rank == M->subgroup->parent->order;
}

static mt_status summarize_dual(mt_dual_summary *dual, const mt_module *M, int rank)
{
    MT_SCRATCH(scratch);
    *dual = (mt_dual_summary){.rank = rank};
    if (!is_pointed(M, rank) || rank > MT_MAX_CATALOGUE_ORDER)
        return MT_OK;
    mt_cochain mu;
    MT_TRY(mt_module_mu(&mu, &scratch, M));
    bool pointed;
    mt_category category;
    MT_TRY(mt_pointed_dual(&pointed, &category, &scratch, M->omega, M->subgroup, &mu));
    MT_ENSURE(pointed);
    return mt_category_label(&dual->label, &category);
}

/* The rank of the dual is the sum of the squares of the multiplicities. */
static mt_status survey_module(void *data, int64_t i)
{
    MT_SCRATCH(scratch);
    const mt_module_survey *survey = data;
    const mt_module *M = &survey->list->modules[i];
    int *multiplicities, rank = 0;
    if (survey->lagrangians != NULL)
        multiplicities = survey->lagrangians + i * survey->centre->rank;
    else
        MT_NEW(multiplicities, &scratch, survey->centre->rank);
    MT_TRY(mt_module_lagrangian(multiplicities, M, survey->centre));
    for (int j = 0; j < survey->centre->rank; j++)
        rank += multiplicities[j] * multiplicities[j];
    return summarize_dual(&survey->duals[i], M, rank);
}

mt_status mt_survey_modules(mt_module_survey *survey, mt_arena *arena)
{
    MT_NEW(survey->duals, arena, survey->list->count);
    return mt_parallel_for("module categories", survey->list->count, survey_module, survey);
}

static void put_module(mt_call *call, mt_value record, const mt_module *M, mt_dual_summary dual)
{
    mt_record_put(record, "subgroup", mt_value_subgroup(call, M->subgroup));
    mt_record_put(record, "subgroup_order", mt_value_integer(M->subgroup->order));
    mt_record_put(record, "mu", mt_value_coordinates(call, &M->psi));
    mt_record_put(record, "rank", mt_value_integer(dual.rank));
    mt_record_put(record, "pointed", mt_value_boolean(is_pointed(M, dual.rank)));
    mt_record_put(record, "dual", mt_value_label(call, dual.label));
}

/* ---- modules ---- */

static mt_status run_modules(mt_call *call)
{
    MT_SCRATCH(scratch);
    const mt_category *X = call->arguments[0].category;
    mt_module_list list;
    mt_centre Z;
    MT_TRY(mt_category_modules(&list, &scratch, X));
    MT_TRY(mt_category_centre(&Z, &scratch, X));
    mt_module_survey survey = {.list = &list, .centre = &Z};
    if (!mt_call_flag(call, "brief")) {
        if ((int64_t)list.count * Z.rank > MAX_MULTIPLICITIES)
            return MT_FAIL(MT_LIMIT,
                           "%d Lagrangian algebras in a centre of rank %d are past the limit of %d "
                           "multiplicities; --brief leaves them out",
                           list.count, Z.rank, MAX_MULTIPLICITIES);
        MT_NEW(survey.lagrangians, &scratch, list.count * Z.rank);
    }
    MT_TRY(mt_survey_modules(&survey, &scratch));

    const mt_value modules = mt_value_list(call, list.count);
    for (int i = 0; i < list.count; i++) {
        MT_POLL();
        const mt_value record = mt_value_record(call);
        mt_record_put(record, "number", mt_value_integer(i + 1));
        put_module(call, record, &list.modules[i], survey.duals[i]);
        if (survey.lagrangians != NULL)
            mt_record_put(record, "lagrangian",
                          mt_value_ints(call, Z.rank, survey.lagrangians + i * Z.rank));
        mt_list_add(modules, record);
    }
    mt_record_put(call->result, "modules", modules);
    return MT_OK;
}

/* "X1 + X2 + 2 X3". */
static mt_status show_lagrangian(mt_call *call, mt_value multiplicities)
{
    enum { TERM_ROOM = 24 };
    MT_SCRATCH(scratch);
    char *text;
    MT_NEW(text, &scratch, TERM_ROOM * MT_MIN(mt_value_count(multiplicities), MT_MAX_GROUP_ORDER));
    char *end = text;
    for (int j = 0; j < mt_value_count(multiplicities); j++) {
        const int multiplicity = (int)mt_value_at(multiplicities, j).integer;
        if (multiplicity == 0)
            continue;
        end = stpcpy(end, end > text ? " + " : "");
        if (multiplicity > 1)
            end += sprintf(end, "%d ", multiplicity);
        end += sprintf(end, "X%d", j + 1);
    }
    mt_show_cell(call, mt_value_format(call, "%s", text));
    return MT_OK;
}

static mt_status show_modules(mt_call *call)
{
    static const struct {
        const char *heading, *key;
    } columns[] = {{"number", "number"}, {"subgroup", "subgroup"}, {"order", "subgroup_order"},
                   {"mu", "mu"},         {"rank", "rank"},         {"pointed", "pointed"},
                   {"dual", "dual"}};
    const mt_value modules = mt_record_get(call->result, "modules");
    const bool brief = mt_call_flag(call, "brief");
    int pointed = 0;
    for (int64_t i = 0; i < mt_value_count(modules); i++)
        pointed += mt_record_get(mt_value_at(modules, i), "pointed").boolean;
    mt_show_line(call, "%" PRId64 " module categor%s, %d with a pointed dual",
                 mt_value_count(modules), mt_value_count(modules) == 1 ? "y" : "ies", pointed);
    mt_show_table(call);
    for (int k = 0; k < MT_LENGTH(columns); k++)
        mt_show_column(call, "%s", columns[k].heading);
    if (!brief)
        mt_show_column(call, "Lagrangian algebra");
    for (int64_t i = 0; i < mt_value_count(modules); i++) {
        MT_POLL();
        const mt_value record = mt_value_at(modules, i);
        for (int k = 0; k < MT_LENGTH(columns); k++)
            mt_show_cell(call, mt_record_get(record, columns[k].key));
        if (!brief)
            MT_TRY(show_lagrangian(call, mt_record_get(record, "lagrangian")));
    }
    return MT_OK;
}

/* ---- gtc ---- */

typedef struct {
    mt_module module;
    mt_gtc C;
    mt_indicator_columns columns;
} dual_category;

static mt_status choose_module(mt_module *M, mt_call *call)
{
    const mt_category *X = call->arguments[0].category;
    const mt_value which = call->arguments[1], mu = call->arguments[2];
    if (which.kind == MT_VALUE_SUBGROUP) {
        MT_TRY(mt_category_module(M, call->arena, X, which.subgroup));
        if (mu.kind == MT_VALUE_NULL)
            return MT_OK;
        return mt_command_class(&M->psi, call, M->psi.cohomology, mu, "the subgroup");
    }
    if (mu.kind != MT_VALUE_NULL)
        return MT_FAIL(MT_INVALID,
                       "MU goes with a subgroup, not with the number of a module category");
    mt_module_list list;
    MT_TRY(mt_category_modules(&list, call->arena, X));
    if (which.integer < 1 || which.integer > list.count)
        return MT_FAIL(MT_INVALID, "there is no module category %" PRId64 ": they are 1 to %d",
                       which.integer, list.count);
    *M = list.modules[which.integer - 1];
    return MT_OK;
}

static mt_status run_gtc(mt_call *call)
{
    dual_category *dual;
    MT_NEW(dual, call->arena, 1);
    call->data = dual;
    const mt_module *M = &dual->module;
    const mt_gtc *C = &dual->C;
    MT_TRY(choose_module(&dual->module, call));
    MT_TRY(mt_module_dual(&dual->C, call->arena, M));
    MT_TRY(mt_indicator_columns_init(&dual->columns, call, &C->divisors, C->rank));
    mt_dual_summary summary;
    MT_TRY(summarize_dual(&summary, M, C->rank));

    const mt_cohomology *H2 = M->psi.cohomology;
    const mt_value simples = mt_value_list(call, C->rank);
    put_module(call, call->result, M, summary);
    mt_record_put(call->result, "mu_invariants", mt_value_ints(call, H2->rank, H2->invariants));
    mt_record_put(call->result, "exponent", mt_value_integer(C->divisors.exponent));
    mt_record_put(call->result, "simples", simples);
    mt_indicator_row *rows;
    MT_NEW(rows, call->arena, C->rank);
    for (int i = 0; i < C->rank; i++) {
        rows[i].size = C->simples[i].dimension;
        rows[i].indicators = C->simples[i].indicators;
    }
    MT_TRY(mt_indicator_rows_put(call, &dual->columns, "dim", C->rank, rows));
    for (int i = 0; i < C->rank; i++) {
        const mt_value simple = mt_value_record(call);
        mt_record_put(simple, "dim", mt_value_integer(C->simples[i].dimension));
        mt_record_put(simple, "indicators", rows[i].record);
        mt_record_put(simple, "element",
                      mt_value_element(M->subgroup->parent, C->simples[i].element));
        mt_list_add(simples, simple);
    }
    return MT_OK;
}

static void show_heading(mt_call *call, const dual_category *dual)
{
    const mt_module *M = &dual->module;
    const char *subgroup = mt_value_text(call, mt_record_get(call->result, "subgroup"));
    if (M->psi.cohomology->rank == 0)
        mt_show_line(call, "subgroup %s of order %d", subgroup, M->subgroup->order);
    else
        mt_show_line(call, "subgroup %s of order %d, mu %s in %s", subgroup, M->subgroup->order,
                     mt_value_text(call, mt_record_get(call->result, "mu")),
                     mt_cohomology_text(call, M->psi.cohomology));
    const mt_value label = mt_record_get(call->result, "dual");
    mt_show_line(call, "rank %d, Frobenius-Schur exponent %" PRId64 ", %s%s%s", dual->C.rank,
                 dual->C.divisors.exponent, is_pointed(M, dual->C.rank) ? "pointed" : "not pointed",
                 label.kind == MT_VALUE_NULL ? "" : ": ",
                 label.kind == MT_VALUE_NULL ? "" : label.string);
}

static mt_status show_gtc(mt_call *call)
{
    static const mt_indicator_layout layout = {false, "element", "double coset", {"dim"}};
    const dual_category *dual = call->data;
    show_heading(call, dual);
    return mt_show_indicators(call, &dual->columns, &layout);
}

static const mt_command commands[] = {
    {.name = "modules",
     .topic = MT_TOPIC_MODULES,
     .summary = "module categories and their Lagrangian algebras",
     .arguments = {{.name = "X", .takes = MT_TAKES_CATEGORY, .presence = MT_CURRENT}},
     .options = {{.name = "brief", .takes = MT_TAKES_FLAG}},
     .run = run_modules,
     .show = show_modules,
     .items = "modules"},
    {.name = "gtc",
     .topic = MT_TOPIC_MODULES,
     .summary = "indicators of a group-theoretical category",
     .arguments = {{.name = "X", .takes = MT_TAKES_CATEGORY, .presence = MT_CURRENT},
                   {.name = "H", .takes = MT_TAKES_INTEGER | MT_TAKES_SUBGROUP},
                   {.name = "MU", .takes = MT_TAKES_INTEGERS, .presence = MT_OPTIONAL}},
     .options = {MT_INDICATOR_OPTIONS},
     .run = run_gtc,
     .show = show_gtc,
     .items = "simples"},
};

MT_COMMANDS(commands)
