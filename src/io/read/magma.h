/* A table of products in a user's numbering and names, which is not yet known to be a group. */
#ifndef MT_IO_READ_MAGMA_H
#define MT_IO_READ_MAGMA_H

#include <morita/io.h>

/* The product of the elements in the places i and j is in the place products[i * order + j]. */
typedef struct {
    int order;
    const char **names;
    mt_element *products;
} mt_magma;

/* With the numbers from `first` on as names, and all products 0. */
mt_status mt_magma_numbered(mt_magma *magma, mt_arena *arena, int order, int first);

/* Refuses a magma that is no group, with the cause in its own names. */
mt_status mt_magma_group(mt_listed_group *listed, mt_arena *arena, const mt_magma *magma);

/* Whether the magma is the table of the group in the order of its listing. */
bool mt_magma_is_table_of(const mt_magma *magma, const mt_listed_group *listed);

#endif
