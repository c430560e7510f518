/* The command groups: the groups of the catalogue that have an order. */
#include "call/results/group.h"

static mt_status describe_small_group(mt_call *call, mt_value record, int order, int number)
{
    const mt_group *G;
    MT_TRY(mt_catalogue_group(&G, order, number));
    mt_record_put(record, "label", mt_value_format(call, "%d.%d", order, number));
    MT_TRY(mt_put_group_identity(call, record, G));
    MT_TRY(mt_put_group_invariants(record, G));
    if (mt_call_flag(call, "h3")) {
        const mt_cohomology *H;
        MT_TRY(mt_group_cohomology(&H, G, 3));
        mt_record_put(record, "h3_invariants", mt_value_ints(call, H->rank, H->invariants));
    }
    return MT_OK;
}

static mt_status run_groups(mt_call *call)
{
    const mt_group *last;
    MT_TRY(mt_catalogue_group(&last, call->orders.last, 1)); /* refuses a range before it starts */
    const int order = call->orders.order, count = mt_catalogue_count(order);
    const mt_value groups = mt_value_list(call, count);
    for (int number = 1; number <= count; number++) {
        MT_POLL();
        const mt_value record = mt_value_record(call);
        MT_TRY(describe_small_group(call, record, order, number));
        mt_list_add(groups, record);
    }
    mt_record_put(call->result, "order", mt_value_integer(order));
    mt_record_put(call->result, "count", mt_value_integer(count));
    mt_record_put(call->result, "groups", groups);
    return MT_OK;
}

static int longest_name(int first_order, int last_order)
{
    size_t longest = 0;
    for (int order = first_order; order <= last_order; order++)
        for (int number = 1; number <= mt_catalogue_count(order); number++)
            longest = MT_MAX(longest, strlen(mt_catalogue_name(order, number)));
    return (int)longest;
}

static mt_status show_groups(mt_call *call)
{
    const int first = call->orders.first, last = call->orders.last;
    const mt_keyed_column columns[] = {
        {.heading = "group", .key = "label", .width = last < 64 ? 0 : 8},
        {.heading = "name", .key = "name", .width = longest_name(first, last)},
        {.heading = "exponent", .key = "exponent"},
        {.heading = "|Z|", .key = "center_order"},
        {.heading = "classes", .key = "class_count"},
        {.heading = "|Aut|", .key = "automorphism_count", .width = last < 64 ? 7 : 15},
        {.heading = "H^3", .key = "h3_invariants"}};
    mt_show_keyed(call, mt_record_get(call->result, "groups"),
                  MT_LENGTH(columns) - !mt_call_flag(call, "h3"), columns);
    return MT_OK;
}

static const mt_command command = {
    .name = "groups",
    .topic = MT_TOPIC_GROUPS,
    .summary = "list the groups of an order",
    .keywords = "catalogue smallgroups smallgroup",
    .arguments = {{.name = "N", .takes = MT_TAKES_ORDERS}},
    .options = {{.name = "h3", .takes = MT_TAKES_FLAG}},
    .run = run_groups,
    .show = show_groups,
    .items = "groups",
};

MT_COMMAND(command)
