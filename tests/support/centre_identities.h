/* Checks of a centre that share no arithmetic with the library: they use complex doubles. */
#ifndef TESTS_SUPPORT_CENTRE_IDENTITIES_H
#define TESTS_SUPPORT_CENTRE_IDENTITIES_H

#include <complex.h>

#include "arith/root_sum.h"
#include "centre/invariants.h"

/* e(numerator / denominator). */
double complex complex_root(int64_t numerator, int64_t denominator);
double complex complex_sum(int64_t order, int count, const mt_root_term *terms);
double complex complex_value(const mt_cyclotomic *x);
bool nearly_equal(double complex a, double complex b);

/* All categories of an order, one for each orbit. Returns their number. */
int categories_of_order(mt_category **list, mt_arena *arena, int order);

typedef mt_status signer(mt_signature *signature, mt_arena *arena, const mt_category *X);

/* The number of distinct signatures among them. */
int count_signatures(int order, signer *sign);

/* S is symmetric and unitary, (ST)^3 = S^2, and S and T give the indicators. Verlinde's formula
 * holds for all pairs of simple objects, or for `pairs` random ones if there are more. */
void check_modular_identities(const mt_category *X, int pairs, uint64_t *seed);

/* Twists, indicators and entries of S equal their defining sums, at `samples` random places. */
void check_plain_formulas(const mt_category *X, int samples, uint64_t *seed);

#endif
