/* The command extensions: the smallest groups onto G on which the cocycle becomes a coboundary. */
#include <morita/extension.h>

#include "call/command.h"

static mt_status add_row(mt_call *call, mt_value rows, const mt_homomorphism *map)
{
    const mt_value row = mt_value_record(call);
    mt_subgroup kernel;
    const char *name;
    MT_TRY(mt_homomorphism_kernel(&kernel, call->arena, map));
    MT_TRY(mt_group_name(&name, map->source));
    mt_record_put(row, "order", mt_value_integer(map->source->order));
    mt_record_put(row, "id", mt_value_group_id(call, map->source));
    mt_record_put(row, "name", mt_value_string(name));
    mt_record_put(row, "map", mt_value_homomorphism(call, map));
    mt_record_put(row, "kernel", mt_value_subgroup(call, &kernel));
    mt_record_put(row, "central", mt_value_boolean(mt_subgroup_is_central(&kernel)));
    mt_list_add(rows, row);
    return MT_OK;
}

static mt_status run_extensions(mt_call *call)
{
    const mt_value option = mt_call_option(call, "up-to");
    const int64_t largest =
        option.kind == MT_VALUE_INTEGER ? option.integer : MT_MAX_CATALOGUE_ORDER;
    if (largest < 1 || largest > MT_MAX_CATALOGUE_ORDER)
        return MT_FAIL(largest < 1 ? MT_INVALID : MT_LIMIT,
                       "--up-to must be an order from 1 to the catalogue's limit of %d",
                       MT_MAX_CATALOGUE_ORDER);
    mt_trivializing_extensions found;
    MT_TRY(mt_class_trivializing_extensions(&found, call->arena,
                                            &call->arguments[0].category->omega, (int)largest));
    const mt_value rows = mt_value_list(call, found.count);
    for (int i = 0; i < found.count; i++)
        MT_TRY(add_row(call, rows, &found.maps[i]));
    mt_record_put(call->result, "extensions", rows);
    mt_record_put(call->result, "searched",
                  mt_value_integer(found.count > 0 ? found.maps[0].source->order : largest));
    mt_record_put(call->result, "order_divisor", mt_value_integer(found.order_divisor));
    return MT_OK;
}

static mt_status show_extensions(mt_call *call)
{
    static const mt_keyed_column columns[] = {{.heading = "group", .key = "name"},
                                              {.heading = "id", .key = "id"},
                                              {.heading = "map", .key = "map"},
                                              {.heading = "kernel", .key = "kernel"},
                                              {.heading = "central", .key = "central"}};
    const mt_value rows = mt_record_get(call->result, "extensions");
    const mt_category *X = call->arguments[0].category;
    const char *searched = mt_result_text(call, "searched");
    const int count = (int)mt_value_count(rows);
    if (mt_class_order(&X->omega) == 1) {
        mt_show_line(call, "the cocycle is a coboundary on the group itself");
    } else if (count > 0) {
        mt_show_line(
            call,
            "the cocycle becomes a coboundary on %d group%s of order %s, and on no smaller one",
            count, count == 1 ? "" : "s", searched);
    } else {
        mt_show_line(
            call,
            "the cocycle becomes a coboundary on no group of order up to %s that maps onto %s",
            searched, mt_value_text(call, mt_value_group(mt_category_group(X))));
        mt_show_line(call, "the order of such a group is a multiple of %s",
                     mt_result_text(call, "order_divisor"));
    }
    if (count > 0)
        mt_show_keyed(call, rows, MT_LENGTH(columns), columns);
    return MT_OK;
}

static const mt_command command = {
    .name = "extensions",
    .topic = MT_TOPIC_COHOMOLOGY,
    .summary = "the smallest groups on which a cocycle dies",
    .keywords = "anomaly symmetric unwind",
    .arguments = {{.name = "X", .takes = MT_TAKES_CATEGORY, .presence = MT_CURRENT}},
    .options = {{.name = "up-to", .takes = MT_TAKES_INTEGER, .placeholder = "ORDER"}},
    .run = run_extensions,
    .show = show_extensions,
    .items = "extensions",
};

MT_COMMAND(command)
