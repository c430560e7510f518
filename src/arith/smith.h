/* The Smith form of an integer matrix, with its transforms, which FLINT 2.9 does not give. */
#ifndef MT_ARITH_SMITH_H
#define MT_ARITH_SMITH_H

#include <flint/fmpz.h>

#include <morita/arith.h>

#include "base/base.h"

typedef struct {
    int rows, columns;
    fmpz *entries; /* row by row */
} mt_matrix;

/* A zero matrix, which the arena owns. */
mt_status mt_matrix_init(mt_matrix *A, mt_arena *arena, int rows, int columns);

static inline fmpz *mt_matrix_row(const mt_matrix *A, int i)
{
    return A->entries + (int64_t)i * A->columns;
}

/* The sum of A[i][c] w[c] over the columns c, mod m, for residues w. */
mt_residue mt_matrix_row_times(const mt_matrix *A, int i, const mt_residue *w, int64_t m);

/* U A V is diagonal. Its first `rank` entries are positive and each divides the next. */
typedef struct {
    int rank;
    mt_matrix U; /* without columns unless it was asked for */
    mt_matrix V_transposed, V_inverse;
} mt_smith;

/* Turns A into U A V. MT_LIMIT if the entries grow past 4096 bits. Coordinates of classes depend on
 * every choice made here, so none may change. */
mt_status mt_smith_form(mt_smith *form, mt_arena *arena, mt_matrix *A, bool with_U);

#endif
