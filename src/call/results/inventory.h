/* What the commands categories and hopf share: their argument, their counts and their lists of
 * dimensions. */
#ifndef MT_CALL_RESULTS_INVENTORY_H
#define MT_CALL_RESULTS_INVENTORY_H

#include <morita/inventory.h>

#include "base/dictionary.h"
#include "call/kinds/fusion_category.h"

#define MT_INVENTORY_ARGUMENT                                                                 \
    {                                                                                         \
        .name = "N", .takes = MT_TAKES_ORDERS | MT_TAKES_ANY_CATEGORY, .presence = MT_CURRENT \
    }

#define MT_INVENTORY_OPTIONS                     \
    {.name = "all", .takes = MT_TAKES_FLAG},     \
    {                                            \
        .name = "counts", .takes = MT_TAKES_FLAG \
    }

/* Refuses a range before any of it is printed. */
mt_status mt_inventory_check_call(mt_call *call);

/* Of the dimension or the Morita class that the argument names. */
mt_status mt_inventory_of_call(mt_inventory *inventory, mt_call *call, mt_listing listing);

/* Puts "dimension", "classes" and "count", and the count of the kind that is not listed. It leaves
 * the inventory, which must lie in the call's arena, for the two functions that show it. */
void mt_put_inventory_counts(mt_call *call, mt_inventory *inventory, mt_listing listing);

/* If the call is for a range or has the option counts, shows its row of counts and says so. */
bool mt_show_inventory_counts(mt_call *call);

/* "55 group-theoretical fusion categories of dimension 8, in 38 Morita classes". */
void mt_show_inventory_heading(mt_call *call, const char *one, const char *several);

/* Lists of dimensions, of which equal ones are one value. It starts as {.call, .arena}. */
typedef struct {
    mt_call *call;
    mt_arena *arena; /* of the bookkeeping */
    mt_dictionary known;
    mt_value lists;
} mt_dimension_lists;

mt_value mt_value_dimensions(mt_dimension_lists *lists, mt_dimensions simples);

/* "1^4, 2" for the list [1,1,1,1,2]. */
mt_value mt_dimensions_text(mt_call *call, mt_value dimensions);

#endif
