/* The values of a cochain in rows: sparse rows g,h,k,value, the wide table that the command cocycle
 * prints, or values alone in their order. */
#ifndef MT_IO_READ_ROW_VALUES_H
#define MT_IO_READ_ROW_VALUES_H

#include "io/read/entry.h"

/* In a `sheet`, which is the root of a document, a title and notes may surround the rows. */
mt_status mt_row_values_walk(bool *sparse, const mt_walk *walk, mt_node *list, bool sheet);

/* One list of all values, with the last argument running fastest. */
mt_status mt_flat_values_walk(const mt_walk *walk, mt_node *list);

#endif
