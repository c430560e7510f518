/* What cochains offer to the rest of morita beyond the public header. */
#ifndef MT_COHOMOLOGY_COCHAIN_H
#define MT_COHOMOLOGY_COCHAIN_H

#include <morita/cohomology.h>

mt_cochain mt_cochain_zero(const mt_group *G, int degree);

/* Moduli of derived cochains stay below 2^56, so that a sum of 128 residues fits. Both fail with
 * MT_LIMIT past that bound. */
mt_status mt_modulus_product(int64_t *modulus, int64_t a, int64_t b);
mt_status mt_modulus_lcm(int64_t *modulus, int64_t a, int64_t b);

#endif
