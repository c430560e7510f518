/* Aut(G) acting on the coordinates of H^3, and a chain of invariant subgroups with small steps. */
#ifndef MT_COHOMOLOGY_LAYERS_H
#define MT_COHOMOLOGY_LAYERS_H

#include <morita/cohomology.h>

#include "arith/echelon.h"

/* H^3 has fewer than 2^63 classes here, so its rank is below this. */
enum { MT_MAX_ORBIT_RANK = 63 };

/* An automorphism a, with the matrix of c -> a*c. Acting by a and then by b is acting by a o b. */
typedef struct {
    const mt_element *image;
    const mt_digit *matrix;
} mt_action;

typedef struct {
    int count;
    const mt_action *actions;
} mt_action_list;

/* The image is not copied. */
mt_status mt_action_init(mt_action *action, mt_arena *arena, const mt_group *G,
                         const mt_element *image);

void mt_action_apply(mt_digit *v, const mt_action *action, const mt_cohomology *H);

/* A step upper/lower of the chain. It is the direct sum of the cyclic groups that some rows of
 * `upper` generate, and its points are numbered by their digits in that basis. */
typedef struct {
    mt_echelon upper, lower;
    int32_t size;
    int dimension;
    int column[MT_MAX_ORBIT_RANK], radix[MT_MAX_ORBIT_RANK]; /* the highest digit first */
} mt_layer;

/* From H^3 down to 0. The chain depends on the group that acts, and not on its generators. */
mt_status mt_layers_build(int *count, const mt_layer **layers, mt_arena *arena,
                          const mt_cohomology *H, mt_action_list generators);

/* The point of v - base, which must lie in `upper`. A NULL base is 0. */
int32_t mt_layer_point(const mt_layer *layer, const mt_digit *v, const mt_digit *base);

/* Adds to v the member of `upper` that has the digits of the point. */
void mt_layer_lift(mt_digit *v, const mt_layer *layer, int32_t point);

/* How an automorphism that keeps base + upper permutes the points base + x + lower. */
void mt_layer_permutation(int32_t *image, const mt_layer *layer, const mt_digit *base,
                          const mt_action *action, const mt_cohomology *H);

#endif
