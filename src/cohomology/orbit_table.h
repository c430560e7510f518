/* The orbits of Aut(G) on H^3 in a compact form, numbered from 0 in the order of their labels. */
#ifndef MT_COHOMOLOGY_ORBIT_TABLE_H
#define MT_COHOMOLOGY_ORBIT_TABLE_H

#include "cohomology/wide_layer.h"

typedef struct {
    mt_space space;
    uint64_t automorphisms;
    mt_action_list generators; /* as from mt_action_generators */
    int count;
    const mt_encoded_orbit *orbits;
    /* One tree; or, below a top layer that is too large to list, one for each orbit there. */
    const mt_wide_orbits *top;
    const mt_orbit_tree **trees;
    const int *number_of; /* for each orbit of the trees */
} mt_orbit_table;

/* MT_LIMIT if the orbits are too many, or H^3 is too large to search. Paths to the representatives
 * take most of the memory. */
mt_status mt_orbit_table_build(const mt_orbit_table **table, mt_arena *arena, const mt_group *G,
                               bool with_paths);

/* The number of the orbit of v, which is overwritten. `a` is NULL, or, for a table with paths, gets
 * an automorphism such that a*v is the representative. */
int mt_orbit_table_find(mt_element *a, mt_digit *v, const mt_orbit_table *table);

#endif
