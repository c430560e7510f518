/* The Smith form of an integer matrix, with its transforms, which FLINT 2.9 does not give. */
#ifndef MT_ARITH_SMITH_H
#define MT_ARITH_SMITH_H

#include "base/base.h"

typedef struct {
    int rows, columns;
    int64_t *entries; /* row by row */
} mt_matrix;

mt_status mt_matrix_init(mt_matrix *A, mt_arena *arena, int rows, int columns);

static inline int64_t *mt_matrix_row(const mt_matrix *A, int i)
{
    return A->entries + (int64_t)i * A->columns;
}

/* U A V is diagonal. Its first `rank` entries are positive and each divides the next. */
typedef struct {
    int rank;
    int64_t *diagonal;
    mt_matrix U; /* without columns unless it was asked for */
    mt_matrix V_transposed, V_inverse;
} mt_smith;

/* Overwrites A. MT_LIMIT if an entry would pass 64 bits. Coordinates of classes depend on every
 * choice made here, so none may change. */
mt_status mt_smith_form(mt_smith *form, mt_arena *arena, mt_matrix *A, bool with_U);

#endif
