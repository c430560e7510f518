/* What stands behind an mt_cohomology: dual bases of cycles and cocycles on the resolution. */
#ifndef MT_COHOMOLOGY_COHOMOLOGY_H
#define MT_COHOMOLOGY_COHOMOLOGY_H

#include "arith/smith.h"
#include "cohomology/resolution.h"

/* The rows of D are the boundaries of the generators of the degree above, tensored with Z. */
mt_status mt_boundaries_of_generators(mt_matrix *D, mt_arena *arena, const mt_level *above);

/* More rows with the same span, without that degree: c - h(boundary(c)) for every cell c. */
mt_status mt_boundaries_of_cells(mt_matrix *D, mt_arena *arena, const mt_level *level);

/* Let U D V = diag(s_j). */
struct mt_cohomology_private {
    const mt_level *level, *above; /* above degree 2, `above` may be NULL */
    int exponent;                  /* the last invariant, or 1 */
    mt_matrix cycles;              /* z_j: the rows of V^-1 with s_j > 1 */
    const int *cocycles;           /* s_j f_j at [j * level->rank]: those columns of V, mod s_j */
    const bool *used;              /* whether a generator occurs in some z_j */
    /* In degrees 1 and 2, P = V diag(exponent / s_j) U. If D u = w has a solution in Q/Z, then
     * P w / exponent is one. */
    mt_matrix solver;
};

/* The coordinates s_j w(z_j) of the cocycle on R with the values w[e] / modulus, which
 * are reduced. Only the used
 * generators count. */
mt_status mt_cohomology_coordinates(mt_residue *coordinates, const mt_cohomology *H,
                                    const mt_residue *w, int64_t modulus);

#endif
