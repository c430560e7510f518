/* The number of Aut-orbits on H^3 by Burnside's lemma, which shares nothing with the orbit code. */
#ifndef TESTS_SUPPORT_BURNSIDE_H
#define TESTS_SUPPORT_BURNSIDE_H

/* Checks that the lemma gives this number for SmallGroup(order, number). */
void check_by_burnside(int order, int number, int orbit_count);

/* Checks that SmallGroup(order, number) has as many orbits as the lemma says, and that their sizes
 * sum to |H^3|. Returns their number. */
int check_orbit_count(int order, int number);

#endif
