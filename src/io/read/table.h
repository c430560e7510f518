/* Cayley tables in files. */
#ifndef MT_IO_READ_TABLE_H
#define MT_IO_READ_TABLE_H

#include "io/read/contents.h"
#include "io/read/magma.h"

/* Reads contents->table as rows. The notes around it are added to the unread parts, and the list of
 * elements is taken out of the contents if it names the rows. */
mt_status mt_table_read(mt_magma *magma, mt_arena *arena, mt_contents *contents);

/* Reads a record with a row for each element, or with a product for each pair. */
mt_status mt_keyed_table_read(mt_magma *magma, mt_arena *arena, mt_node *record);

#endif
