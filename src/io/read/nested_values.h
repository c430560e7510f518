/* The values of a cochain in nested lists or records, in equations, or in pages. */
#ifndef MT_IO_READ_NESTED_VALUES_H
#define MT_IO_READ_NESTED_VALUES_H

#include "io/read/entry.h"

/* Each level of the list stands for one argument, or for those in its keys. With `scattered`, only
 * the items whose keys hold indices count. The layout is `sparse` if it has keys of elements. */
mt_status mt_nested_values_walk(bool *sparse, const mt_walk *walk, mt_node *list, bool scattered);

/* An atom, or a list of a real and an imaginary part. */
mt_status mt_entry_of(mt_entry *entry, mt_node *node);

#endif
