/* Helpers for cochains that other layers use, and that are not public. */
#ifndef MT_COHOMOLOGY_COCHAIN_H
#define MT_COHOMOLOGY_COCHAIN_H

#include <morita/cohomology.h>

mt_cochain mt_cochain_zero(const mt_group *G, int degree);

/* Moduli of derived cochains stay below 2^56, so that a sum of 128 residues fits. Both fail with
 * MT_LIMIT past that bound. */
mt_status mt_modulus_product(int64_t *modulus, int64_t a, int64_t b);
mt_status mt_modulus_lcm(int64_t *modulus, int64_t a, int64_t b);

/* pi_m(x) for a cocycle of degree 3. It is public as mt_cocycle_pi, which has the definition. */
mt_residue mt_cochain_pi(const mt_cochain *omega, mt_element x, int64_t m);

#endif
