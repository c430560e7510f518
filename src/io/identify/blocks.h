/* The blocks of numbers in a document: its matrices and lists, each with its key or title. */
#ifndef MT_IO_IDENTIFY_BLOCKS_H
#define MT_IO_IDENTIFY_BLOCKS_H

#include "io/data/document.h"

typedef struct {
    mt_node *node;    /* for messages */
    const char *head; /* NULL, or the first number, where it shared a cell with the title */
    mt_node *cell;    /* the next, or NULL */
    int64_t width;
} mt_number_row;

/* Passes over the next cell. */
void mt_number_row_skip(mt_number_row *row);

/* The text in a column, from 0; "" if there is none. */
const char *mt_number_row_text(mt_number_row row, int64_t column);

typedef enum { MT_ROLE_NONE, MT_ROLE_S, MT_ROLE_T, MT_ROLE_OTHER } mt_block_role;

/* What a key or a title says that its block holds. */
mt_block_role mt_block_role_of(const char *name);

typedef struct {
    const char *name; /* or NULL */
    mt_block_role role;
    const char *factor; /* NULL, or a number in the title, as in S = 1/2 (...) */
    mt_node *header;    /* NULL, or the headings of a table that has both S and T */
    int t_column;       /* the place of T among them, or -1 */
    int64_t count, capacity;
    mt_number_row *rows;
} mt_number_block;

typedef struct {
    int64_t count, capacity;
    mt_number_block *blocks; /* none is empty */
} mt_number_blocks;

mt_status mt_blocks_find(mt_number_blocks *found, mt_arena *arena, mt_node *root);

#endif
