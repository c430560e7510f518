/* The orbits of Aut(G) on H^3 one at a time. A group may have millions, which mt_group_orbits
 * writes out in full; these functions do not. Each fails with MT_LIMIT where that one does. */
#ifndef MT_COHOMOLOGY_ORBITS_H
#define MT_COHOMOLOGY_ORBITS_H

#include "cohomology/orbit_table.h"

/* The table that is kept with G, or with the catalogue's copy of G. It may lack paths. */
mt_status mt_group_orbit_table(const mt_orbit_table **table, const mt_group *G);

/* The index of the orbit of c. Unless `a` is NULL, it gets an automorphism such that a*c is the
 * representative: of the catalogue's copy of the group, if there is one. */
mt_status mt_class_find_orbit(int *orbit, mt_element *a, const mt_class *c);

/* The representative of an orbit of the table. It lives as long as G. */
mt_status mt_orbit_representative(mt_class *c, const mt_group *G, int orbit);

/* The search behind mt_class_isomorphism where no orbits are listed, for classes of one order on
 * groups of one order. */
mt_status mt_class_search(bool *found, mt_element *image, const mt_class *x, const mt_class *y);

#endif
