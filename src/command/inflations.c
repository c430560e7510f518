/* The command inflations: the abelian normal subgroups from whose quotients a class is inflated. */
#include <morita/equivalence.h>

#include "call/results/pullback.h"

static mt_status describe(mt_value row, mt_call *call, const mt_inflation *inflation)
{
    const mt_subgroup *A = inflation->subgroup;
    const mt_value quotient = mt_value_record(call);
    MT_TRY(mt_put_group(call, quotient, inflation->projection.target));
    mt_record_stands_for(quotient, mt_value_group(inflation->projection.target));
    mt_record_put(row, "subgroup", mt_value_subgroup(call, A));
    mt_record_put(row, "subgroup_order", mt_value_integer(A->order));
    mt_record_put(row, "central", mt_value_boolean(mt_subgroup_is_central(A)));
    mt_record_put(row, "quotient", quotient);
    mt_record_put(row, "coordinates", mt_value_coordinates(call, &inflation->on_quotient));
    mt_record_put(row, "dual", mt_value_label(call, inflation->dual));
    return MT_OK;
}

static mt_status run_inflations(mt_call *call)
{
    const mt_inflation *inflations;
    int count;
    MT_TRY(mt_category_inflations(&count, &inflations, call->arena, call->arguments[0].category));
    const mt_value rows = mt_value_list(call, count);
    for (int i = 0; i < count; i++) {
        MT_POLL();
        const mt_value row = mt_value_record(call);
        MT_TRY(describe(row, call, &inflations[i]));
        mt_list_add(rows, row);
    }
    mt_record_put(call->result, "inflations", rows);
    return MT_OK;
}

static mt_status show_inflations(mt_call *call)
{
    static const char *const headings[] = {"subgroup",   "order", "central", "quotient",
                                           "generators", "class", "dual"};
    const mt_value rows = mt_record_get(call->result, "inflations");
    if (mt_value_count(rows) == 0) {
        mt_show_line(call, "not inflated from the quotient by any abelian normal subgroup but 1");
        return MT_OK;
    }
    mt_show_table(call);
    for (int k = 0; k < MT_LENGTH(headings); k++)
        mt_show_column(call, "%s", headings[k]);
    for (int64_t i = 0; i < mt_value_count(rows); i++) {
        const mt_value row = mt_value_at(rows, i), quotient = mt_record_get(row, "quotient");
        mt_show_cell(call, mt_record_get(row, "subgroup"));
        mt_show_cell(call, mt_record_get(row, "subgroup_order"));
        mt_show_cell(call, mt_record_get(row, "central"));
        mt_show_cell(call, mt_record_get(quotient, "name"));
        mt_show_cell(call, mt_record_get(quotient, "generators"));
        mt_show_cell(call, mt_record_get(row, "coordinates"));
        mt_show_cell(call, mt_record_get(row, "dual"));
    }
    return MT_OK;
}

static const mt_command command = {
    .name = "inflations",
    .topic = MT_TOPIC_COHOMOLOGY,
    .summary = "the quotients from which a cocycle is inflated",
    .keywords = "inflated",
    .arguments = {{.name = "X", .takes = MT_TAKES_CATEGORY, .presence = MT_CURRENT}},
    .run = run_inflations,
    .show = show_inflations,
    .items = "inflations",
};

MT_COMMAND(command)
