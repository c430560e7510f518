/* A chain of subgroups of H^3 that a group of automorphisms leaves invariant. Its steps, the
 * layers, are small enough to list, so that orbits can be found one layer at a time. */
#ifndef MT_COHOMOLOGY_LAYERS_H
#define MT_COHOMOLOGY_LAYERS_H

#include "cohomology/action.h"

enum { MT_MAX_LAYER_SIZE = 1 << 24 };

/* A step upper/lower of the chain. It is the direct sum of the cyclic groups that some rows of
 * `upper` generate, and its points are numbered by their digits in that basis. */
typedef struct {
    mt_echelon upper, lower;
    int32_t size; /* 0 if it is above MT_MAX_LAYER_SIZE: then the points have no numbers */
    int dimension;
    int column[MT_VECTOR_ROOM], radix[MT_VECTOR_ROOM]; /* the highest digit first */
} mt_layer;

/* From the top down. */
typedef struct {
    int count;
    const mt_layer *layers;
} mt_layer_list;

/* From H^3 down to 0. The chain depends on the group that acts, and not on its generators. */
mt_status mt_layers_build(mt_layer_list *list, mt_arena *arena, const mt_space *space,
                          mt_action_list generators);

/* Cuts a layer into smaller ones, which are invariant under a subgroup with these generators. */
mt_status mt_layers_refine(mt_layer_list *list, mt_arena *arena, const mt_space *space,
                           mt_action_list generators, const mt_layer *layer);

/* MT_LIMIT if a layer is too large to list. */
mt_status mt_layers_check(mt_layer_list list);

/* The point of v - origin, which must lie in `upper`. A NULL origin is 0. */
int32_t mt_layer_point(const mt_layer *layer, const mt_digit *v, const mt_digit *origin);

/* Adds to v the member of `upper` that has the digits of the point. */
void mt_layer_lift(mt_digit *v, const mt_layer *layer, int32_t point);

/* How an automorphism that keeps origin + upper permutes the points origin + x + lower. */
void mt_layer_permutation(int32_t *image, const mt_layer *layer, const mt_digit *origin,
                          const mt_action *action, const mt_space *space);

#endif
