/* Generators of the Brauer-Picard group of Vec_G^omega, acting on anyons and module categories.
 *
 * They are complete by construction. The group is transitive on the module categories whose dual is
 * Vec_G^omega again, and the stabiliser of the regular one is Out. The generators are those of Out,
 * and enough bimodule categories to reach all those module categories. */
#ifndef MT_EQUIVALENCE_SYMMETRIES_H
#define MT_EQUIVALENCE_SYMMETRIES_H

#include "module/bimodule.h"
#include "module/objects.h"

typedef struct {
    mt_bimodule bimodule;
    const mt_point *anyons, *modules;
} mt_symmetry;

typedef struct {
    const mt_category *X;
    mt_module_list list;
    mt_centre Z;
    mt_lagrangians lagrangians;
    const fmpz *outer_order, *order;
    int count;
    const mt_symmetry *generators; /* those of Out first */
    const mt_point *leader;        /* of each module category: the first of its orbit */
} mt_symmetries;

mt_status mt_symmetries_init(mt_symmetries *S, mt_arena *arena, const mt_category *X);

/* The same, for the list that mt_category_modules gave. */
mt_status mt_symmetries_from_list(mt_symmetries *S, mt_arena *arena, const mt_category *X,
                                  const mt_module_list *list);

static inline bool mt_symmetries_pointed(const mt_symmetries *S, int module)
{
    return mt_lagrangians_product(&S->lagrangians, module, module) == S->Z.group->order;
}

/* The number in the catalogue of the Brauer-Picard group, whose order must be within it. The first
 * way needs a complete chain of a faithful action. The second multiplies bimodule categories. */
mt_status mt_identify_by_permutations(int *number, const mt_permutation_group *P);
mt_status mt_identify_by_bimodules(int *number, const mt_symmetries *S);

#endif
