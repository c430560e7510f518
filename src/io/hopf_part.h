/* The inventory of one Morita class, with its Hopf algebras, as numbers in the file of a part. */
#ifndef MT_IO_HOPF_PART_H
#define MT_IO_HOPF_PART_H

#include <morita/inventory.h>

#include "io/part_file.h"

void mt_hopf_part_put(mt_part_writer *writer, const mt_inventory *inventory);

/* Takes the numbers of the class with this first label from the start of `rest`. */
mt_status mt_hopf_part_take(mt_inventory *inventory, mt_arena *arena, mt_part_contents *rest,
                            mt_label label);

#endif
