/* The command compare: whether two categories are equivalent, and the simplest reason. */
#include <morita/equivalence.h>

#include "call/kinds/fusion_category.h"

static const struct {
    const char *invariant, *reason;
} separations[] = {
    [MT_SEPARATED_BY_ORDER] = {"order", "their groups have different orders"},
    [MT_SEPARATED_BY_RANK] = {"rank", "their centres have different ranks"},
    [MT_SEPARATED_BY_DIMENSIONS] = {"dimensions", "their centres have different dimensions"},
    [MT_SEPARATED_BY_TWISTS] = {"twists", "their centres have different twists"},
    [MT_SEPARATED_BY_INDICATORS] = {"indicators", "their centres have different indicators"},
    [MT_SEPARATED_BY_MODULAR_DATA] = {"modular data", "their centres have different modular data"},
    [MT_SEPARATED_BY_BORROMEAN_TENSOR] =
        {NULL, "their centres share the modular data (S,T), but the Borromean tensor separates "
               "them, as does an exhaustive search"},
    [MT_NOT_SEPARATED] = {NULL, "even the modular data agree, but an exhaustive "
                                "search finds no pointed dual of the first that is the second"},
    [MT_TOO_LARGE_TO_COMPARE] = {NULL, "the invariants that are within the limits agree, but an "
                                       "exhaustive search finds no pointed dual of the first that "
                                       "is the second"}};

static mt_status explain_equivalence(mt_value *reason, mt_call *call, const mt_comparison *result)
{
    if (result->tensor_equivalent) {
        *reason = mt_value_string("an isomorphism of the groups carries one class to the other");
        return MT_OK;
    }
    MT_SCRATCH(scratch);
    mt_homomorphism embedding;
    const char *name, *generators;
    MT_TRY(mt_subgroup_embed(&embedding, &scratch, &result->subgroup));
    MT_TRY(mt_group_name(&name, embedding.source));
    MT_TRY(mt_subgroup_text(&generators, &scratch, &result->subgroup));
    const bool of_first = result->subgroup.parent == mt_value_group_of(call->arguments[0]);
    *reason = mt_value_format(call, "the %s is a dual of the %s over its subgroup %s = %s",
                              of_first ? "second" : "first", of_first ? "first" : "second",
                              generators, name);
    return MT_OK;
}

typedef struct {
    mt_comparison result;
    mt_separation separation;
    mt_value reason, subgroup;
} verdict;

static mt_status compare_pointed(verdict *v, mt_call *call, const char *path)
{
    mt_certificate certificate;
    MT_TRY(mt_decide(&v->result, &v->separation, path != NULL ? &certificate : NULL, call->arena,
                     mt_pointed_category_in(call->arguments[0]),
                     mt_pointed_category_in(call->arguments[1])));
    v->reason = mt_value_string(separations[v->separation].reason);
    if (!v->result.morita_equivalent)
        return MT_OK;
    MT_TRY(explain_equivalence(&v->reason, call, &v->result));
    v->subgroup = mt_value_subgroup(call, &v->result.subgroup);
    return path != NULL ? mt_certificate_write(path, &certificate) : MT_OK;
}

/* For Morita equivalent categories that are not tensor equivalent. */
static mt_status explain_difference(mt_value *reason, mt_call *call, const mt_fusion_category *C)
{
    MT_SCRATCH(scratch);
    mt_dimensions first, second;
    MT_TRY(mt_module_dimensions(&first, &scratch, &C[0].module));
    MT_TRY(mt_module_dimensions(&second, &scratch, &C[1].module));
    *reason = first.count != second.count
                  ? mt_value_format(call, "they have one centre, but the ranks %d and %d",
                                    first.count, second.count)
                  : mt_value_string("they have one centre, but no symmetry of it carries the "
                                    "Lagrangian algebra of one to that of the other");
    return MT_OK;
}

static mt_status compare_duals(verdict *v, mt_call *call, const char *path)
{
    if (path != NULL)
        return MT_FAIL(MT_INVALID, "a certificate is for pointed categories; X@K is Morita "
                                   "equivalent to X, so compare those");
    mt_fusion_category C[2];
    for (int i = 0; i < 2; i++)
        MT_TRY(mt_fusion_category_of(&C[i], call, call->arguments[i]));
    MT_TRY(mt_decide(&v->result, &v->separation, NULL, call->arena, &C[0].pointed, &C[1].pointed));
    if (!v->result.morita_equivalent) {
        const bool by_search =
            v->separation == MT_NOT_SEPARATED || v->separation == MT_TOO_LARGE_TO_COMPARE;
        v->reason = mt_value_string(
            v->separation == MT_SEPARATED_BY_ORDER ? "they have different dimensions"
            : by_search ? "an exhaustive search finds no pointed category that is a dual of both"
                        : separations[v->separation].reason);
        return MT_OK;
    }
    MT_TRY(mt_fusion_category_equivalent(&v->result.tensor_equivalent, &C[0], &C[1]));
    v->reason = mt_value_string("an equivalence of the centres carries the Lagrangian algebra of "
                                "one to that of the other");
    return v->result.tensor_equivalent ? MT_OK : explain_difference(&v->reason, call, C);
}

static mt_status run_compare(mt_call *call)
{
    const char *path = mt_call_option(call, "certificate").string;
    verdict v = {0};
    if (mt_value_is_plain(call->arguments[0]) && mt_value_is_plain(call->arguments[1]))
        MT_TRY(compare_pointed(&v, call, path));
    else
        MT_TRY(compare_duals(&v, call, path));
    mt_record_put(call->result, "tensor_equivalent", mt_value_boolean(v.result.tensor_equivalent));
    mt_record_put(call->result, "morita_equivalent", mt_value_boolean(v.result.morita_equivalent));
    mt_record_put(call->result, "reason", v.reason);
    mt_record_put(call->result, "invariant", mt_value_string(separations[v.separation].invariant));
    mt_record_put(call->result, "borromean",
                  mt_value_boolean(v.separation == MT_SEPARATED_BY_BORROMEAN_TENSOR));
    mt_record_put(call->result, "subgroup", v.subgroup);
    mt_record_put(call->result, "certificate",
                  mt_value_string(v.result.morita_equivalent ? path : NULL));
    return MT_OK;
}

static mt_status show_compare(mt_call *call)
{
    const bool tensor = mt_record_get(call->result, "tensor_equivalent").boolean;
    const bool morita = mt_record_get(call->result, "morita_equivalent").boolean;
    const char *path = mt_call_option(call, "certificate").string;
    const bool plain =
        mt_value_is_plain(call->arguments[0]) && mt_value_is_plain(call->arguments[1]);
    mt_show_line(call, "%s: %s",
                 tensor             ? "tensor equivalent"
                 : morita && !plain ? "Morita equivalent, but not tensor equivalent"
                 : morita           ? "Morita equivalent"
                                    : "not Morita equivalent",
                 mt_record_get(call->result, "reason").string);
    if (path != NULL)
        mt_show_line(call, morita ? "certificate written to %s" : "nothing written to %s", path);
    return MT_OK;
}

static const mt_command command = {
    .name = "compare",
    .topic = MT_TOPIC_EQUIVALENCE,
    .summary = "decide whether two categories are equivalent",
    .keywords = "equivalent equivalence certificate proof prove",
    .arguments = {{.name = "X", .takes = MT_TAKES_ANY_CATEGORY, .presence = MT_CURRENT},
                  {.name = "Y", .takes = MT_TAKES_ANY_CATEGORY}},
    .options = {{.name = "certificate", .takes = MT_TAKES_FILE, .placeholder = "FILE"}},
    .run = run_compare,
    .show = show_compare,
};

MT_COMMAND(command)
