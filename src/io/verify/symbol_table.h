/* The symbols under check, arranged so that a move on a tree of vertices is one look-up. */
#ifndef MT_IO_VERIFY_SYMBOL_TABLE_H
#define MT_IO_VERIFY_SYMBOL_TABLE_H

#include <morita/symbol_files.h>

#include "io/verify/scalars.h"

enum { MT_MAX_CHECKED_VERTICES = 65535 }; /* of one product */

/* The indices of mt_symbol_kind, from 0. The value is a kept id, or for N the multiplicity. */
typedef struct {
    uint16_t index[MT_MAX_SYMBOL_INDICES];
    int32_t value;
} mt_claimed_symbol;

typedef struct {
    int64_t count;
    const mt_claimed_symbol *symbols; /* ascending by their indices, with none twice */
} mt_claimed_list;

/* Where the symbols come from, and what is claimed for them besides the axioms. */
typedef struct {
    int rank;
    bool braided;
    bool normalised; /* F is 1 where a, b or c is the unit */
    bool unitary;    /* F and R are unitary once the vertices are divided by their lengths */
    mt_scalars *scalars;
    /* Gives those that start with three simple objects for F, and with two for the others. The list
     * lasts until the next call. */
    mt_status (*fetch)(mt_claimed_list *list, void *data, mt_symbol_kind kind, const int *simples);
    void *data;
} mt_symbol_claim;

/* The vertex mu: c -> a b. */
typedef struct {
    int c, mu, multiplicity;
    int32_t norm;
    /* Row mu of R for a b, and of the inverse of R for b a: ids, one for each nu. */
    const int32_t *braiding[2];
} mt_claimed_vertex;

/* One nonzero F: a right tree, by the places of its vertices in their products, and the id. */
typedef struct {
    uint16_t inner, outer;
    int32_t value;
} mt_move;

/* The moves of the left tree (inner, outer) are moves[starts[r]] up to moves[starts[r + 1]], where
 * r = first_row[inner] + outer. */
typedef struct {
    const int32_t *starts;
    const mt_move *moves;
    int32_t first_row[];
} mt_move_table;

typedef struct {
    int count;                   /* 0 until it is fetched */
    mt_claimed_vertex *vertices; /* ascending by c and mu */
    const mt_move_table **moves; /* for each third object; NULL until it is fetched */
} mt_claimed_product;

typedef struct {
    const mt_symbol_claim *claim;
    mt_symbols_verdict *result;
    mt_arena *arena;
    mt_claimed_product **products; /* [a][b]; a row is NULL until it is needed */
    int64_t move_count;
} mt_symbol_table;

/* Writes the failure into the verdict, unless the arithmetic has failed before, and gives a status
 * that ends the check. */
mt_status mt_symbols_refute(const mt_symbol_table *table, const char *format, ...) MT_PRINTF(2, 3);

/* Each fetches what it gives, if need be, and refutes symbols that N does not admit. With the moves
 * of a, b and c, the products in all their trees have been fetched. */
mt_status mt_claimed_product_of(mt_claimed_product **product, mt_symbol_table *table, int a, int b);
mt_status mt_move_table_of(const mt_move_table **moves, mt_symbol_table *table, int a, int b,
                           int c);

/* The place of the vertex mu: c -> a b in the product, or -1. */
int mt_claimed_vertex_place(const mt_claimed_product *product, int c, int mu);

typedef struct {
    const mt_move *first, *end;
} mt_move_range;

static inline mt_move_range mt_moves_from(const mt_move_table *moves, int inner, int outer)
{
    const int32_t *start = moves->starts + moves->first_row[inner] + outer;
    return (mt_move_range){.first = moves->moves + start[0], .end = moves->moves + start[1]};
}

#endif
