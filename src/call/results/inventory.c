/* Runs an inventory for a call, and words its counts. */
#include "call/results/inventory.h"

#include <stdio.h>

enum { CLASSES, CATEGORIES, ALGEBRAS };

static bool is_for_dimension(const mt_call *call)
{
    return call->arguments[0].kind == MT_VALUE_INTEGER;
}

mt_status mt_inventory_check_call(mt_call *call)
{
    if (mt_call_flag(call, "all") && mt_call_flag(call, "counts"))
        return MT_FAIL(MT_INVALID, "--all lists everything and --counts nothing: give only one");
    for (int n = call->orders.last; is_for_dimension(call) && n >= call->orders.order; n--)
        MT_TRY(mt_inventory_check(n));
    return MT_OK;
}

mt_status mt_inventory_of_call(mt_inventory *inventory, mt_call *call, mt_listing listing)
{
    MT_TRY(mt_inventory_check_call(call));
    listing = mt_call_flag(call, "counts") ? MT_LIST_NOTHING : listing;
    if (is_for_dimension(call))
        return mt_dimension_inventory(inventory, call->arena, call->orders.order, listing);
    return mt_class_inventory(inventory, call->arena, mt_pointed_category_in(call->arguments[0]),
                              listing);
}

void mt_put_inventory_counts(mt_call *call, mt_inventory *inventory, mt_listing listing)
{
    const bool algebras = listing == MT_LIST_HOPF_ALGEBRAS;
    const int counts[] = {inventory->category_count, inventory->algebra_count};
    call->data = inventory;
    mt_record_put(call->result, "dimension", mt_value_integer(inventory->dimension));
    mt_record_put(call->result, "classes", mt_value_integer(inventory->class_count));
    mt_record_put(call->result, algebras ? "fusion_categories" : "hopf_algebras",
                  mt_value_integer(counts[!algebras]));
    mt_record_put(call->result, "count", mt_value_integer(counts[algebras]));
    call->orders.totals[CLASSES] += inventory->class_count;
    call->orders.totals[CATEGORIES] += inventory->category_count;
    call->orders.totals[ALGEBRAS] += inventory->algebra_count;
}

bool mt_show_inventory_counts(mt_call *call)
{
    if (mt_call_flag(call, "all") || !(call->orders.range || mt_call_flag(call, "counts")))
        return false;
    const mt_inventory *inventory = call->data;
    mt_show_table(call);
    mt_show_column(call, "dimension");
    mt_show_column(call, "Morita classes");
    mt_show_column(call, "fusion categories");
    mt_show_column(call, "Hopf algebras");
    mt_show_cell(call, mt_value_integer(inventory->dimension));
    mt_show_cell(call, mt_value_integer(inventory->class_count));
    mt_show_cell(call, mt_value_integer(inventory->category_count));
    mt_show_cell(call, mt_value_integer(inventory->algebra_count));
    const int64_t *totals = call->orders.totals;
    if (call->orders.order < call->orders.last)
        return true;
    if (call->orders.first < call->orders.last)
        mt_show_line(
            call, "in all: %lld Morita classes, %lld fusion categories, %lld Hopf algebras",
            (long long)totals[CLASSES], (long long)totals[CATEGORIES], (long long)totals[ALGEBRAS]);
    mt_show_line(call, "only the group-theoretical ones are counted");
    return true;
}

void mt_show_inventory_heading(mt_call *call, const char *one, const char *several)
{
    const mt_inventory *inventory = call->data;
    const int64_t count = mt_record_get(call->result, "count").integer;
    mt_show_line(call, "%lld group-theoretical %s of dimension %d%s", (long long)count,
                 count == 1 ? one : several, inventory->dimension,
                 is_for_dimension(call) ? "" : " in this Morita class");
}

mt_value mt_value_dimensions(mt_dimension_lists *lists, mt_dimensions simples)
{
    int number = 0;
    if (lists->lists.kind == MT_VALUE_NULL)
        lists->lists = mt_value_list(lists->call, 0);
    mt_call_check(lists->call,
                  mt_dictionary_add(&number, lists->arena, &lists->known, simples.dimensions,
                                    (size_t)simples.count * sizeof *simples.dimensions));
    if (number == mt_value_count(lists->lists))
        mt_list_add(lists->lists, mt_value_ints(lists->call, simples.count, simples.dimensions));
    return mt_value_at(lists->lists, number);
}

mt_value mt_dimensions_text(mt_call *call, mt_value dimensions)
{
    /* The squares of the dimensions sum to at most 2048, so few are distinct. */
    char text[256] = "";
    size_t length = 0;
    for (int64_t i = 0, next = 0; i < mt_value_count(dimensions); i = next) {
        const int64_t dimension = mt_value_at(dimensions, i).integer;
        while (next < mt_value_count(dimensions) &&
               mt_value_at(dimensions, next).integer == dimension)
            next++;
        length += (size_t)snprintf(text + length, sizeof text - length, "%s%d", i > 0 ? ", " : "",
                                   (int)dimension);
        if (next > i + 1)
            length += (size_t)snprintf(text + length, sizeof text - length, "^%d", (int)(next - i));
    }
    return mt_value_format(call, "%s", text);
}
