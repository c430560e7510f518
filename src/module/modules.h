/* The private functions on module categories, which the code for their duals and algebras uses. */
#ifndef MT_MODULE_MODULES_H
#define MT_MODULE_MODULES_H

#include <morita/category.h>

#include "module/module_cochain.h"

/* The cochain m of M, on its cosets. */
mt_status mt_module_associativity(mt_module_cochain *m, mt_arena *arena, const mt_module *M);

/* Most of the work of mt_category_modules goes into the cohomology of the subgroups. Categories on
 * one group can share it, through the embeddings of its subgroups. They may be NULL. */
mt_status mt_embed_subgroups(const mt_homomorphism **embeddings, mt_arena *arena,
                             const mt_group *G);
mt_status mt_category_modules_with(mt_module_list *list, mt_arena *arena, const mt_category *X,
                                   const mt_homomorphism *embeddings);

/* gamma_g(x,y) = omega(g,x,y) - omega(g>x,g,y) + omega(g>x,g>y,g), not reduced. Its coboundary is
 * omega - omega(g>.,g>.,g>.). */
static inline int64_t mt_gamma(const mt_cochain *omega, mt_element g, mt_element x, mt_element y)
{
    const mt_element gx = mt_group_conjugate(omega->group, g, x);
    const mt_element gy = mt_group_conjugate(omega->group, g, y);
    return mt_cochain_at3(omega, g, x, y) - mt_cochain_at3(omega, gx, g, y) +
           mt_cochain_at3(omega, gx, gy, g);
}

/* The index in the list of the module category (H, mu). Here mu is a cochain on the parent of H.
 * Few of its values are read, all on H, where its coboundary must be the standard cocycle. */
mt_status mt_module_list_find(int *index, const mt_module_list *list, const mt_subgroup *H,
                              const mt_cochain *mu);

#endif
