/* What the readers of groups and categories share: from a document to its mathematics. */
#ifndef MT_IO_READ_READ_H
#define MT_IO_READ_READ_H

#include <morita/io.h>

#include "base/dictionary.h"
#include "io/data/document.h"

/* The parts of a file. Any may be NULL. */
typedef struct {
    mt_node *root;
    mt_node *table, *notation; /* of the group */
    mt_node *elements;
    mt_node *values, *modulus; /* of the cocycle */
    /* What no key explains, and may be the elements: lists of atoms, and atoms in the root. */
    int spare_count;
    mt_node *spare[8];
    int64_t loose;
} mt_contents;

/* Finds the parts by their keys, and failing that by their shapes. */
mt_status mt_contents_find(mt_contents *contents, mt_node *root, bool group_known);

/* The distinct atoms among some cells. Integers are the same however they are written. */
enum { MT_MAX_SYMBOLS = 8 * MT_MAX_GROUP_ORDER };

typedef struct {
    mt_node *node; /* where it first stands */
    const char *text;
    int64_t number; /* or -1 if it is no natural number */
    int count;
} mt_symbol;

typedef struct {
    mt_arena *arena;
    mt_dictionary dictionary;
    mt_symbol *symbols;
    int64_t capacity;
} mt_symbols;

mt_status mt_symbols_add(int *symbol, mt_symbols *s, mt_node *cell);

/* The place of the text among the names, ignoring letter case if that leaves one; or -1. */
int mt_names_find(int count, const char *const *names, const char *text);

/* The element that each symbol stands for: by its name or a word, or if all are numbers by its
 * place in the listing. */
mt_status mt_symbols_resolve(mt_element **elements, const mt_symbols *s,
                             const mt_listed_group *over);

/* A name of the listing, or else a word. */
mt_status mt_listed_element(mt_element *x, const mt_listed_group *over, const char *text);

/* An element as morita prints it: where the names are numbers, 5 is g5 and 1 is the identity. */
mt_status mt_printed_element(mt_element *x, const mt_listed_group *listed, const char *text);

/* Puts the elements in the order of the atoms of a list and, with `rows`, of the lists in it. They
 * must name each element once. */
mt_status mt_listed_reorder(mt_listed_group *listed, mt_arena *arena, mt_node *list, bool rows);

static inline mt_element mt_listed_at(const mt_listed_group *listed, int64_t i)
{
    return listed->listing ? listed->listing[i] : (mt_element)i;
}

/* A square of places in a list of names: the product of i and j is products[i * order + j]. */
typedef struct {
    int order;
    const char **names;
    mt_element *products;
} mt_magma;

mt_status mt_magma_read(mt_magma *magma, mt_arena *arena, const mt_contents *contents);

/* Refuses a magma that is no group, with the cause in its own names. */
mt_status mt_magma_group(mt_listed_group *listed, mt_arena *arena, const mt_magma *magma);

/* The values of a cocycle as they are written. An integer needs the others to get a meaning. */
typedef struct {
    enum { MT_WRITTEN_INTEGER, MT_WRITTEN_FRACTION, MT_WRITTEN_ROOT } kind;
    mt_phase phase; /* of a fraction or a root of unity */
} mt_written;

mt_status mt_written_parse(mt_written *value, const char *text);

/* The cocycle in the file, checked and normalised. */
mt_status mt_cocycle_from_contents(const mt_cochain **omega, mt_arena *arena,
                                   const mt_listed_group *over, const mt_contents *contents,
                                   int64_t modulus);

/* Calls `visit` for each value with the place of (g,h,k) among all triples of elements. */
typedef mt_status mt_value_visitor(void *data, int64_t place, mt_node *value);
mt_status mt_values_walk(bool *sparse, const mt_listed_group *over, const mt_contents *contents,
                         mt_value_visitor *visit, void *data);

#endif
