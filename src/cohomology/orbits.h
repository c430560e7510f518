/* What the orbits offer to the rest of morita beyond the public header. */
#ifndef MT_COHOMOLOGY_ORBITS_H
#define MT_COHOMOLOGY_ORBITS_H

#include <morita/cohomology.h>

/* Like mt_orbits_find. For the orbits of a group of the catalogue, also writes an automorphism a
 * such that a*c is the representative. */
int mt_orbits_carry(mt_element *a, const mt_orbits *orbits, const mt_class *c);

/* The search behind mt_class_isomorphism where no orbits are listed, for classes of one order on
 * groups of one order. */
mt_status mt_class_search(bool *found, mt_element *image, const mt_class *x, const mt_class *y);

#endif
