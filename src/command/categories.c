/* The command categories: the group-theoretical fusion categories of a dimension or a Morita class.
 */
#include "call/results/inventory.h"

static mt_status put_categories(mt_call *call, const mt_inventory *inventory)
{
    MT_SCRATCH(scratch);
    mt_dimension_lists lists = {.call = call, .arena = &scratch};
    const mt_value categories = mt_value_list(call, inventory->category_count);
    for (int i = 0; i < inventory->category_count; i++) {
        MT_POLL();
        const mt_listed_category *C = &inventory->categories[i];
        const mt_value record = mt_value_record(call);
        mt_record_put(record, "name", mt_value_fusion_name(call, C->name));
        mt_record_put(record, "class", mt_value_label(call, C->morita_class));
        mt_record_put(record, "rank", mt_value_integer(C->simples.count));
        mt_record_put(record, "dims", mt_value_dimensions(&lists, C->simples));
        mt_record_put(record, "pointed",
                      mt_value_boolean(C->simples.count == inventory->dimension));
        mt_record_put(record, "fiber_functors", mt_value_integer(C->fiber_functors));
        mt_list_add(categories, record);
    }
    mt_record_put(call->result, "categories", categories);
    return MT_OK;
}

static mt_status run_categories(mt_call *call)
{
    mt_inventory *inventory;
    MT_NEW(inventory, call->arena, 1);
    MT_TRY(mt_inventory_of_call(inventory, call, MT_LIST_CATEGORIES));
    mt_put_inventory_counts(call, inventory, MT_LIST_CATEGORIES);
    return mt_call_flag(call, "counts") ? MT_OK : put_categories(call, inventory);
}

static mt_status show_categories(mt_call *call)
{
    static const char *const headings[] = {"name",       "Morita class",   "rank",
                                           "dimensions", "fiber functors", "pointed on"};
    if (mt_show_inventory_counts(call))
        return MT_OK;
    const mt_inventory *inventory = call->data;
    const mt_value categories = mt_record_get(call->result, "categories");
    mt_show_inventory_heading(call, "fusion category", "fusion categories");
    mt_show_table(call);
    for (int k = 0; k < MT_LENGTH(headings); k++)
        mt_show_column(call, "%s", headings[k]);
    mt_show_rows(call, inventory->category_count);
    for (int i = 0; i < inventory->category_count; i++) {
        MT_POLL();
        const mt_value record = mt_value_at(categories, i);
        const mt_label label = inventory->categories[i].name.label;
        mt_show_cell(call, mt_record_get(record, "name"));
        mt_show_cell(call, mt_record_get(record, "class"));
        mt_show_cell(call, mt_record_get(record, "rank"));
        mt_show_cell(call, mt_dimensions_text(call, mt_record_get(record, "dims")));
        mt_show_cell(call, mt_record_get(record, "fiber_functors"));
        mt_show_cell(call, mt_value_string(mt_record_get(record, "pointed").boolean
                                               ? mt_catalogue_name(label.order, label.group)
                                               : NULL));
    }
    return MT_OK;
}

static const mt_command command = {
    .name = "categories",
    .topic = MT_TOPIC_EQUIVALENCE,
    .summary = "list group-theoretical fusion categories",
    .keywords = "census fusion-categories fiber fibre functors",
    .arguments = {MT_INVENTORY_ARGUMENT},
    .options = {MT_INVENTORY_OPTIONS},
    .run = run_categories,
    .show = show_categories,
    .items = "categories",
};

MT_COMMAND(command)
