/* What stands behind an mt_cohomology: dual bases of cycles and cocycles on the resolution. */
#ifndef MT_COHOMOLOGY_COHOMOLOGY_H
#define MT_COHOMOLOGY_COHOMOLOGY_H

#include "arith/smith.h"
#include "cohomology/resolution.h"

/* Let D be the boundary from the degree above, tensored with Z, and U D V = diag(s_j). */
struct mt_cohomology_private {
    const mt_level *level, *above;
    int exponent;        /* the last invariant, or 1 */
    mt_matrix cycles;    /* z_j: the rows of V^-1 with s_j > 1 */
    const int *cocycles; /* s_j f_j at [j * level->rank]: those columns of V, mod s_j */
    const bool *used;    /* whether a generator occurs in some z_j */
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
