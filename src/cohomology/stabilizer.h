/* Generators of a group of automorphisms whose order is known, from random members of it. */
#ifndef MT_COHOMOLOGY_STABILIZER_H
#define MT_COHOMOLOGY_STABILIZER_H

#include "cohomology/action.h"

enum { MT_MAX_STABILIZER_GENERATORS = 250 };

/* Writes a random member of the group over `member`. */
typedef mt_status mt_sampler(mt_action *member, void *data);

/* For a subgroup of Aut(G) of this order that holds the inner automorphisms: a few members that
 * generate it together with those. Chance decides which, and the order proves that they do. */
mt_status mt_stabilizer_generators(mt_action_list *generators, mt_arena *arena,
                                   const mt_space *space, uint64_t order, mt_sampler *sample,
                                   void *data);

#endif
