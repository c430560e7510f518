/* Chain maps between resolutions, built with the contracting homotopy of the target. */
#ifndef MT_COHOMOLOGY_CHAIN_MAP_H
#define MT_COHOMOLOGY_CHAIN_MAP_H

#include "cohomology/resolution.h"

/* A map A from the resolution of K to that of G, which may lower the degree, with coefficients mod
 * m <= MT_MAX_COEFFICIENT. It satisfies A(x e) = w(x) a(x) A(e), for homomorphisms a: K -> G and
 * w: K -> {1, -1}. */
typedef struct {
    const mt_element *image;    /* a, or NULL for the identity */
    const mt_subgroup *unitary; /* the kernel of w, or NULL if w is trivial */
    /* A cocycle: A(e) = start[e] in degree 0. NULL for a map that keeps the degree. */
    const mt_residue *start;
    int64_t modulus;
} mt_chain_map;

/* A on the generators of `from`, as chains of `to`. Unless `wanted` is NULL, the generators that it
 * does not mark get the chain 0. */
mt_status mt_chain_map_lift(mt_chain **images, mt_arena *arena, const mt_chain_map *A,
                            const mt_level *from, const mt_level *to, const bool *wanted);

/* f on each of `count` chains, for the cochain with f(g e) = w(g) f[e] mod m. The kernel of w is
 * `unitary`, or all of G if that is NULL. */
void mt_chains_evaluate(mt_residue *values, int count, const mt_chain *chains, const mt_residue *f,
                        const mt_subgroup *unitary, int64_t modulus);

#endif
