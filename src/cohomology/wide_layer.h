/* The orbits of Aut(G) on a top layer of H^3 that is too large to list, such as the 2^35 cubic
 * forms of C2^7. */
#ifndef MT_COHOMOLOGY_WIDE_LAYER_H
#define MT_COHOMOLOGY_WIDE_LAYER_H

#include "cohomology/orbit_tree.h"

typedef struct {
    int count;
    const mt_coarse_orbit *orbits;
    /* The orbits of a subgroup. For each: the orbit that it is part of, and an automorphism that
     * carries its representative to that orbit's. */
    const mt_space *space;
    const mt_orbit_tree *suborbits;
    int *part_of;
    mt_action *transporters;
} mt_wide_orbits;

/* `whole` is the single orbit of Aut(G) on H^3/H^3. MT_LIMIT if the method does not reach. */
mt_status mt_wide_orbits_init(mt_wide_orbits *wide, mt_arena *arena, const mt_space *space,
                              const mt_coarse_orbit *whole, const mt_layer *layer);

/* The number of the orbit of v. v becomes b*v for some b, which agrees with the representative in
 * the layer; and `a`, unless it is NULL, becomes a o b. */
int mt_wide_orbits_find(mt_element *a, mt_digit *v, const mt_wide_orbits *wide);

#endif
