/* Subgroups of Z/m_0 + Z/m_1 + ..., built up one generator at a time.
 *
 * A subgroup is kept as the triangular basis of its preimage in Z^width. Row c begins in column c
 * with a pivot that divides m_c, and the rows from c on span the members that vanish before c. */
#ifndef MT_ARITH_ECHELON_H
#define MT_ARITH_ECHELON_H

#include "base/base.h"

/* An entry of a vector, reduced by the modulus of its column. Moduli are below 2^15. */
typedef int16_t mt_digit;

typedef struct {
    int width;
    const int *moduli;
    mt_digit *rows;
    bool binary; /* whether all moduli are powers of 2 */
} mt_echelon;

/* The zero subgroup. The moduli are not copied. */
mt_status mt_echelon_init(mt_echelon *E, mt_arena *arena, int width, const int *moduli);
mt_status mt_echelon_copy(mt_echelon *E, mt_arena *arena, const mt_echelon *original);

static inline mt_digit *mt_echelon_row(const mt_echelon *E, int c)
{
    return E->rows + c * E->width;
}

static inline int mt_echelon_pivot(const mt_echelon *E, int c)
{
    return mt_echelon_row(E, c)[c];
}

/* v += factor * row c, for |factor| < 2^15. */
void mt_echelon_add_row(mt_digit *v, int factor, const mt_echelon *E, int c);

/* Adds a generator, which is overwritten, and says whether the subgroup has grown. */
bool mt_echelon_insert(mt_echelon *E, mt_digit *v);

/* Replaces v by the lexicographically least member of its coset. */
void mt_echelon_reduce(mt_digit *v, const mt_echelon *E);

/* Makes the basis depend on the subgroup alone. */
void mt_echelon_normalize(mt_echelon *E);

/* The index [E : subgroup], or UINT64_MAX if it is that large or larger. */
uint64_t mt_echelon_index(const mt_echelon *E, const mt_echelon *subgroup);

/* Let E be the graph {(L x, x)} of a linear map, with L x in the first `split` columns. For
 * v = (b, 0), says whether some x has L x + b = 0, and leaves v = (0, x) for the least one. */
bool mt_echelon_solve(mt_digit *v, const mt_echelon *E, int split);

#endif
