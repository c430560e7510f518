/* The Lagrangian algebras of all module categories, as objects of the centre. Module categories
 * that have one object are twins. */
#ifndef MT_MODULE_OBJECTS_H
#define MT_MODULE_OBJECTS_H

#include <morita/category.h>

#include "group/permutation_group.h"

typedef struct {
    int count, rank;
    const mt_fusion *objects; /* of each module category */
    const bool *twin;         /* whether it has a twin */
    int64_t mask;
    const int *buckets;     /* a hash table of the objects: 1 + a module category, or 0 */
    const uint64_t *hashes; /* of each object */
} mt_lagrangians;

mt_status mt_lagrangians_init(mt_lagrangians *L, mt_arena *arena, const mt_module_list *list,
                              const mt_centre *Z);

/* The rank of the category of module functors from module category i to j: the scalar product of
 * their objects. */
int mt_lagrangians_product(const mt_lagrangians *L, int i, int j);

/* For each module category, the first one whose object is the image of its own under a symmetry. */
mt_status mt_lagrangians_permute(mt_point *image, const mt_lagrangians *L, const mt_point *anyons);

#endif
