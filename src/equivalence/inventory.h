/* The parts from which the inventory of a dimension is put together. */
#ifndef MT_EQUIVALENCE_INVENTORY_H
#define MT_EQUIVALENCE_INVENTORY_H

#include <morita/inventory.h>

/* Of the Morita class of X, with the numbers of the module categories of X, which has this label.
 * The names are canonical if it is the first of the class. Only the result is left in the arena. */
mt_status mt_member_inventory(mt_inventory *result, mt_arena *arena, const mt_category *X,
                              mt_label label, mt_listing listing);

/* Fills in inventories[k] for the classes k = start, start + stride, ..., on all threads. */
mt_status mt_inventories_fill(mt_inventory *inventories, mt_arena *arena,
                              const mt_classification *classes, int start, int stride,
                              mt_listing listing, const char *task);

/* One inventory from those of all classes of a dimension. It points into them. */
mt_status mt_inventories_join(mt_inventory *result, mt_arena *arena, int count,
                              const mt_inventory *inventories, mt_listing listing);

#endif
