/* The parts from which the inventory of a dimension is put together. */
#ifndef MT_EQUIVALENCE_INVENTORY_H
#define MT_EQUIVALENCE_INVENTORY_H

#include <morita/inventory.h>

/* Of the Morita class of the label, with the numbers of its module categories. The names are
 * canonical if it is the first of the class. Only the result is left in the arena. The embeddings
 * are as for mt_category_modules_with. */
mt_status mt_member_inventory(mt_inventory *result, mt_arena *arena, mt_label label,
                              const mt_homomorphism *embeddings, mt_listing listing);

/* The classes are cut into batches of neighbours, which mostly share their group. Batch b, from 0,
 * starts at this class and ends before the start of the next. */
static inline int mt_batch_start(const mt_classification *classes, int64_t b, int batches)
{
    return (int)(b * classes->class_count / batches);
}

/* Fills in inventories[k] for the classes k of one batch. */
mt_status mt_inventories_fill(mt_inventory *inventories, mt_arena *arena,
                              const mt_classification *classes, int b, int batches,
                              mt_listing listing);

/* One inventory from those of all classes of a dimension. It points into them. */
mt_status mt_inventories_join(mt_inventory *result, mt_arena *arena, int count,
                              const mt_inventory *inventories, mt_listing listing);

#endif
