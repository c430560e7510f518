/* Helpers for cochains that other layers use, and that are not public. */
#ifndef MT_COHOMOLOGY_COCHAIN_H
#define MT_COHOMOLOGY_COCHAIN_H

#include <morita/cohomology.h>

#include "arith/integer.h"

/* x mod m, where the modulus 0 stands for the integers. */
static inline int64_t mt_reduce(mt_wide x, int64_t modulus)
{
    return modulus == 0 ? (int64_t)x : mt_mod_wide(x, modulus);
}

/* Steps to the next tuple, the last entry running fastest; false after the last. */
bool mt_next_tuple(mt_element *tuple, int length, int order);

/* dc(g0, ..., gk) = w(g0) c(g1, ..., gk) - c(g0 g1, g2, ...) + ... +- c(g0, ..., g(k-1)), not
 * reduced. The sign w is -1 outside `unitary`, and always 1 if that is NULL. */
int64_t mt_coboundary_sum(const mt_cochain *c, const mt_subgroup *unitary, const mt_element *g);

/* mt_cochain_is_cocycle for that coboundary. The modulus may be 0. */
mt_status mt_cochain_is_twisted_cocycle(bool *is_cocycle, mt_element *witness,
                                        const mt_cochain *cochain, const mt_subgroup *unitary);

mt_cochain mt_cochain_zero(const mt_group *G, int degree);

/* Moduli of derived cochains stay below 2^56, so that a sum of 128 residues fits. Both fail with
 * MT_LIMIT past that bound. */
mt_status mt_modulus_product(int64_t *modulus, int64_t a, int64_t b);
mt_status mt_modulus_lcm(int64_t *modulus, int64_t a, int64_t b);

/* The error for a cocycle that cannot be trivialised on H, where its class has this order. */
mt_status mt_refuse_restriction(const mt_subgroup *H, int order);

/* pi_m(x) for a cocycle of degree 3. It is public as mt_cocycle_pi, which has the definition. */
mt_residue mt_cochain_pi(const mt_cochain *omega, mt_element x, int64_t m);

#endif
