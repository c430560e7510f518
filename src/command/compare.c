/* The command compare: whether two categories are equivalent, and the simplest reason. */
#include <morita/equivalence.h>

#include "call/command.h"

static const struct {
    const char *invariant, *reason;
} separations[] = {
    [MT_SEPARATED_BY_ORDER] = {"order", "their groups have different orders"},
    [MT_SEPARATED_BY_RANK] = {"rank", "their centres have different ranks"},
    [MT_SEPARATED_BY_DIMENSIONS] = {"dimensions", "their centres have different dimensions"},
    [MT_SEPARATED_BY_TWISTS] = {"twists", "their centres have different twists"},
    [MT_SEPARATED_BY_INDICATORS] = {"indicators", "their centres have different indicators"},
    [MT_SEPARATED_BY_MODULAR_DATA] = {"modular data", "their centres have different modular data"},
    [MT_NOT_SEPARATED] = {NULL, "all invariants agree, even the modular data, but an exhaustive "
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
    const bool of_first = result->subgroup.parent == mt_category_group(call->arguments[0].category);
    *reason = mt_value_format(call, "the %s is a dual of the %s over its subgroup %s = %s",
                              of_first ? "second" : "first", of_first ? "first" : "second",
                              generators, name);
    return MT_OK;
}

static mt_status run_compare(mt_call *call)
{
    const char *path = mt_call_option(call, "certificate").string;
    mt_comparison result;
    mt_certificate certificate;
    mt_separation separation;
    MT_TRY(mt_decide(&result, &separation, path != NULL ? &certificate : NULL, call->arena,
                     call->arguments[0].category, call->arguments[1].category));
    mt_value reason = mt_value_string(separations[separation].reason), subgroup = mt_value_null();
    if (result.morita_equivalent) {
        MT_TRY(explain_equivalence(&reason, call, &result));
        subgroup = mt_value_subgroup(call, &result.subgroup);
        if (path != NULL)
            MT_TRY(mt_certificate_write(path, &certificate));
    }
    mt_record_put(call->result, "tensor_equivalent", mt_value_boolean(result.tensor_equivalent));
    mt_record_put(call->result, "morita_equivalent", mt_value_boolean(result.morita_equivalent));
    mt_record_put(call->result, "reason", reason);
    mt_record_put(call->result, "invariant", mt_value_string(separations[separation].invariant));
    mt_record_put(call->result, "subgroup", subgroup);
    mt_record_put(call->result, "certificate",
                  mt_value_string(result.morita_equivalent ? path : NULL));
    return MT_OK;
}

static mt_status show_compare(mt_call *call)
{
    const bool tensor = mt_record_get(call->result, "tensor_equivalent").boolean;
    const bool morita = mt_record_get(call->result, "morita_equivalent").boolean;
    const char *path = mt_call_option(call, "certificate").string;
    mt_show_line(call, "%s: %s",
                 tensor   ? "tensor equivalent"
                 : morita ? "Morita equivalent"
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
    .arguments = {{.name = "X", .takes = MT_TAKES_CATEGORY, .presence = MT_CURRENT},
                  {.name = "Y", .takes = MT_TAKES_CATEGORY}},
    .options = {{.name = "certificate", .takes = MT_TAKES_FILE, .placeholder = "FILE"}},
    .run = run_compare,
    .show = show_compare,
};

MT_COMMAND(command)
