/* Seeded disguises for property tests. */
#ifndef TESTS_SUPPORT_RANDOM_H
#define TESTS_SUPPORT_RANDOM_H

#include <morita/cohomology.h>

/* SmallGroup(order, number). */
const mt_group *small_group(int order, int number);

/* An isomorphism onto G from a copy whose elements are shuffled. */
mt_homomorphism shuffled_copy(mt_arena *arena, uint64_t *seed, const mt_group *G);

mt_class random_class(mt_arena *arena, uint64_t *seed, const mt_group *G, int degree);

/* The cocycle, carried to a shuffled copy of its group, plus a random coboundary. */
const mt_cochain *disguise(mt_arena *arena, uint64_t *seed, const mt_cochain *cocycle);

#endif
