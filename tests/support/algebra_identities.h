/* Checks of the condensable algebras of a category against facts that they were not computed from.
 */
#ifndef TESTS_SUPPORT_ALGEBRA_IDENTITIES_H
#define TESTS_SUPPORT_ALGEBRA_IDENTITIES_H

#include <morita/algebra.h>

/* The counts agree with the list, and its Lagrangian algebras with the module categories. The
 * covers of an algebra are not comparable. For all algebras, or `samples` random ones if there are
 * more: S W = W S', T W = W T', the unit's column is the object, and W takes the algebras of the
 * condensed theory onto those above. */
void check_algebra_identities(const mt_category *X, int samples, uint64_t *seed);

/* A hash of the algebras with their order, twins and the dimensions of their summands, which no
 * numbering enters. */
uint64_t hash_of_algebras(const mt_category *X);

/* The identities for the first category of each Morita class of the order, and one hash for all its
 * members. */
void check_algebras_of_order(int order, int samples, uint64_t *seed);

#endif
