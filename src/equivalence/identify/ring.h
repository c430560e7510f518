/* Fusion rings as tables: their axioms, dimensions and isomorphisms. */
#ifndef MT_EQUIVALENCE_IDENTIFY_RING_H
#define MT_EQUIVALENCE_IDENTIFY_RING_H

#include <morita/identify.h>

#define MT_MAX_RING_RANK MT_MAX_CATALOGUE_ORDER

typedef struct {
    mt_given_fusion_rules given; /* with positive multiplicities only */
    const uint16_t *table;       /* N_ab^c at [(a * rank + b) * rank + c] */
    int unit;
    const int *dims;
    int64_t dimension; /* the sum of their squares */
} mt_ring;

/* Sets an obstacle if the rules are no fusion ring with integer dimensions, and else leaves its
 * text NULL. */
mt_status mt_ring_init(mt_ring *ring, mt_obstacle *obstacle, mt_arena *arena,
                       const mt_given_fusion_rules *rules);

/* Whether the rings are isomorphic and, if so, the simple object of `other` for each of `ring`.
 * They must have one rank. */
mt_status mt_ring_isomorphism(bool *found, int *map, const mt_ring *ring,
                              const mt_fusion_ring *other);

#endif
