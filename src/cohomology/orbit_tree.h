/* The orbits of a group of automorphisms on a coset in H^3, found one layer at a time. */
#ifndef MT_COHOMOLOGY_ORBIT_TREE_H
#define MT_COHOMOLOGY_ORBIT_TREE_H

#include "cohomology/layers.h"

/* An orbit of some group on a quotient of H^3. */
typedef struct {
    const mt_digit *representative;
    uint64_t size;
    mt_action_list stabilizer; /* its generators, apart from the inner automorphisms */
} mt_coarse_orbit;

/* An orbit, with the place of its representative (mt_space_encode). */
typedef struct {
    uint64_t place, size;
} mt_encoded_orbit;

/* What one or several trees are built from, and the orbits that they have found. */
typedef struct {
    const mt_space *space;
    mt_layer_list layers;
    uint64_t group_order;
    bool with_paths; /* whether mt_orbit_tree_find may be asked for an automorphism */
    mt_arena *orbit_arena;
    mt_encoded_orbit *orbits;
    int64_t count, capacity;
    int64_t nodes, points; /* the work so far, which is limited */
} mt_orbit_search;

typedef struct mt_orbit_tree mt_orbit_tree;

/* Splits an orbit modulo the top of the layers into orbits modulo their bottom, and appends these
 * to the search's list. The representative of each has the least point in every layer in turn. */
mt_status mt_orbit_tree_build(const mt_orbit_tree **tree, mt_arena *arena, mt_orbit_search *search,
                              const mt_coarse_orbit *root);

/* The place in that list of the orbit of v, which agrees with the root's representative above the
 * layers. v is overwritten. If `a` is not NULL, v ends as b*v for some b, which agrees with the
 * representative in all the layers, and a becomes a o b. */
int mt_orbit_tree_find(mt_element *a, mt_digit *v, const mt_orbit_tree *tree);

/* The refusal of more than MT_MAX_ORBITS. */
mt_status mt_too_many_orbits(void);

#endif
