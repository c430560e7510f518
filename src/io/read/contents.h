/* The parts of a file of a group, a cochain or a category, as nodes of its document. */
#ifndef MT_IO_READ_CONTENTS_H
#define MT_IO_READ_CONTENTS_H

#include "io/data/document.h"

/* Any node may be NULL. `root` stands for the rows of a sheet. */
typedef struct {
    mt_arena *arena;
    mt_node *root;
    int degree; /* of the cochain that is looked for */

    /* The group. `id` and `name` serve only where nothing else gives it. */
    mt_node *table, *notation, *fusion_rules, *id, *name;
    mt_node *elements;

    /* The cochain, or its class. */
    mt_node *values, *modulus, *f_symbols, *label, *coordinates;
    mt_node *imaginary; /* if `values` holds only the real parts */
    bool scattered;     /* the values are those items of `values` whose keys hold indices */

    /* What is left, and must be shown to hold no values. */
    mt_node **unread;
    int64_t unread_count, unread_capacity;
    int64_t loose;     /* the number of atoms without keys in the root */
    mt_node *function; /* the first that was skipped */
    mt_node *heading;  /* a record with the key of a cocycle */
} mt_contents;

/* Finds the parts by their keys, and failing that by their shapes. */
mt_status mt_contents_find(mt_contents *contents, mt_arena *arena, mt_node *root, int degree,
                           bool group_known);

/* Once the order of the group is known, finds flat lists of values and of elements by their length.
 * With `has_table`, only a key can name the elements. */
void mt_contents_settle(mt_contents *contents, int order, bool has_table);

mt_status mt_contents_add_unread(mt_contents *contents, mt_node *node);

/* Whether the key holds the arguments of one value, or the number of a page. */
bool mt_key_has_indices(const char *key, int degree);

#endif
