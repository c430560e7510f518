/* A data file as a tree of lists and atoms, whatever its syntax: JSON, the lists of GAP, Python or
 * Mathematica, a matrix of MATLAB or Julia, a table of LaTeX, or rows of cells; perhaps compressed
 * by gzip. Any item may have a key. Nothing is evaluated.
 *
 * The tree is one packed string, about as long as the file, and a node points into it. */
#ifndef MT_IO_DATA_DOCUMENT_H
#define MT_IO_DATA_DOCUMENT_H

#include "group/notation/fold.h"

typedef const struct mt_node mt_node;

/* The root is the list of the file's statements or rows. */
mt_status mt_document_parse(mt_node **root, mt_arena *arena, const void *bytes, size_t size);

/* The same with another limit than MT_MAX_FILE_SIZE on the unpacked size, below 4 GiB. */
mt_status mt_document_parse_within(mt_node **root, mt_arena *arena, const void *bytes, size_t size,
                                   size_t limit);

/* NULL if the node has no key. */
const char *mt_node_key(mt_node *node);

/* NULL for a list. */
const char *mt_node_text(mt_node *node);

/* NULL if there is none. The next takes time in proportion to the node's size. */
mt_node *mt_node_first(mt_node *node);
mt_node *mt_node_next(mt_node *node);

int64_t mt_node_count(mt_node *node);

/* How many lists open before the first atom: 0 for an atom, 2 for a matrix. */
int mt_node_depth(mt_node *node);

/* The first list without a key from this item on: a row of a matrix. */
mt_node *mt_node_row(mt_node *item);

/* The definition of a function is skipped, and this atom stands in its place. */
#define MT_FUNCTION_TEXT "<function>"

bool mt_node_is_function(mt_node *node);

/* Whether a row among rows of numbers is a header or a note: it starts with a word, and at most
 * half of its cells are integers. */
bool mt_row_is_text(mt_node *row);

/* MATLAB and Julia write an array with three indices as matrices, its pages, under keys such as
 * omega(:,:,2) or [:, :, 2]. This is the number in such a key, or else -1. */
int mt_key_page(const char *key);

/* Whether the text is one of the words, which spaces separate, in any letter case. */
bool mt_text_among(const char *text, const char *words);

/* Whether the text is an integer of at most 18 digits, perhaps as 2.0 or 2E+00, and if so which. */
bool mt_text_integer(int64_t *n, const char *text);

/* The atom, or "[...]", for a message. */
mt_excerpt mt_node_excerpt(mt_node *node);

void mt_node_error(mt_node *node, const char *format, ...) MT_PRINTF(2, 3);

/* As MT_FAIL(MT_INVALID, ...), with the node's line. */
#define MT_NODE_FAIL(node, ...) (mt_node_error((node), __VA_ARGS__), MT_INVALID)

/* Passes the status on, and puts the node's line in front of the message if it blames the input. */
static inline mt_status mt_node_blame(mt_node *node, mt_status status)
{
    if (status == MT_INVALID || status == MT_LIMIT)
        mt_node_error(node, "%s", mt_error_message());
    return status;
}

#endif
