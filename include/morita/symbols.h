/* The fusion rules N and the F and R symbols of centres and of group-theoretical categories.
 *
 * The convention is Bonderson's. With splitting vertices mu: e -> a b, nu: d -> e c, rho: f -> b c
 * and sigma: d -> a f, |e mu nu> = sum of F |f rho sigma>; and the braiding after mu: c -> a b is
 * the sum of R (nu: c -> b a). F is 1 where a, b or c is the unit. Indices count from 0 here. */
#ifndef MORITA_SYMBOLS_H
#define MORITA_SYMBOLS_H

#include <morita/category.h>

/* Symbols are computed when they are listed, and what that needs is kept. So, unlike other results,
 * this one belongs to one thread at a time. Its gauge does not depend on what is asked for. */
typedef struct {
    int rank;
    bool braided;
    const int *dimensions;
    int root_order; /* of the roots of unity in the cocycles and the characters */
    struct mt_symbols_private *private_data;
} mt_symbols;

/* In the order of the simple objects of Z. */
mt_status mt_centre_symbols(mt_symbols *symbols, mt_arena *arena, const mt_centre *Z);

/* In the order of the simple objects of mt_module_dual. For the regular module category,
 * F(g,h,k) = e(omega(g,h,k)). */
mt_status mt_module_dual_symbols(mt_symbols *symbols, mt_arena *arena, const mt_module *M);

typedef enum {
    MT_SYMBOL_N,   /* a b c: the multiplicity, where it is not 0 */
    MT_SYMBOL_F,   /* a b c d e mu nu f rho sigma: for all that N admits, also where F is 0 */
    MT_SYMBOL_R,   /* a b c mu nu: likewise; none unless the category is braided */
    MT_SYMBOL_NORM /* a b c mu: the squared length of a vertex, where it is not 1 */
} mt_symbol_kind;

#define MT_MAX_SYMBOL_INDICES 10

static inline int mt_symbol_index_count(mt_symbol_kind kind)
{
    return kind == MT_SYMBOL_N ? 3 : kind == MT_SYMBOL_F ? 10 : kind == MT_SYMBOL_R ? 5 : 4;
}

/* The numbers live as long as the symbols, and equal numbers are one pointer. */
typedef struct {
    int index[MT_MAX_SYMBOL_INDICES];
    const mt_cyclotomic *value;
    /* NULL, or a positive number q such that value sqrt(q) is the symbol in the unitary gauge. */
    const mt_cyclotomic *rescaling;
} mt_symbol;

/* Takes one symbol. It must not list others. A failure ends the listing. */
typedef mt_status mt_symbol_sink(void *data, const mt_symbol *symbol);

/* The symbols whose first indices are these simple objects. A zeroed one is all symbols. */
typedef struct {
    int count; /* at most 4 for F, and 3 for the others */
    int simples[4];
} mt_symbol_block;

#define MT_MAX_SYMBOLS ((int64_t)1 << 28)

/* The number of all F symbols. Past MT_MAX_SYMBOLS it is a quick refusal that gives the size. */
mt_status mt_symbols_count(int64_t *count, const mt_symbols *symbols);

/* Passes the symbols of a block to the sink, in the lexicographic order of their indices. Only what
 * the block needs is computed, and the symbols are not stored. */
mt_status mt_symbols_list(const mt_symbols *symbols, mt_symbol_kind kind, mt_symbol_block block,
                          mt_symbol_sink *sink, void *data);

/* Whether all vertices have the length 1 that the symbols of the block use: those of F if it names
 * three or four simple objects, those of R if two. F and R are then unitary. */
mt_status mt_symbols_unitary(bool *unitary, const mt_symbols *symbols, mt_symbol_block block);

#endif
