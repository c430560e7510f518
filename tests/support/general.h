/* Random general classes, and checks of their cocycles against the definitions. */
#ifndef TESTS_SUPPORT_GENERAL_H
#define TESTS_SUPPORT_GENERAL_H

#include <morita/coefficients.h>

/* The named coefficients, with the action of this number in group/normal.h. */
mt_coefficients coefficients_on(const mt_group *G, const char *name, int action);

int action_count(const mt_group *G);

const mt_general_cohomology *general_cohomology(const mt_group *G, int degree, mt_coefficients A);

mt_general_class random_general_class(mt_arena *arena, uint64_t *seed,
                                      const mt_general_cohomology *H);

enum { COEFFICIENT_NAMES = 7 };
extern const char *const coefficient_names[COEFFICIENT_NAMES];

/* One of a few groups of order up to 16. */
const mt_group *random_group(uint64_t *seed, int largest_order);

/* On such a group, with any of those coefficients and any action. */
mt_general_class random_small_class(mt_arena *arena, uint64_t *seed, int degree);

/* The cocycle that the class carries is a normalised cocycle, and lies in the class. */
void assert_represents(const mt_general_class *c);

#endif
