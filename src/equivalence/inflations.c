/* Finds the abelian normal subgroups A such that a class is inflated from G/A, by solving a linear
 * equation in H^3 for each, and names the pointed dual that each of them gives. */
#include <morita/equivalence.h>

#include "base/parallel.h"
#include "cohomology/cochain.h"

/* The inflated cocycle vanishes on A, so (A, 0) is a module category, and its dual is pointed. */
static mt_status dual_of_inflation(mt_label *label, const mt_subgroup *A,
                                   const mt_homomorphism *projection, const mt_class *zeta)
{
    MT_SCRATCH(scratch);
    mt_cochain on_quotient, omega;
    MT_TRY(mt_class_cocycle(&on_quotient, &scratch, zeta));
    MT_TRY(mt_cochain_pullback(&omega, &scratch, &on_quotient, projection));
    mt_homomorphism embedding;
    MT_TRY(mt_subgroup_embed(&embedding, &scratch, A));
    const mt_cochain mu = mt_cochain_zero(embedding.source, 2);
    bool pointed;
    mt_category dual;
    MT_TRY(mt_pointed_dual(&pointed, &dual, &scratch, &omega, A, &mu));
    MT_ENSURE(pointed);
    return mt_category_label(label, &dual);
}

/* Appends to the list if omega is inflated from the quotient by A. */
static mt_status try_subgroup(int *count, mt_inflation *list, mt_arena *arena,
                              const mt_class *omega, const mt_subgroup *A)
{
    MT_POLL();
    MT_SCRATCH(scratch);
    mt_inflation entry = {.subgroup = A};
    mt_induced_map map;
    bool found;
    MT_TRY(mt_subgroup_quotient(&entry.projection, &scratch, A));
    MT_TRY(mt_cohomology_induce(&map, &scratch, &entry.projection, 3));
    MT_TRY(mt_induced_map_preimage(&found, &entry.on_quotient, &scratch, &map, omega));
    if (!found)
        return MT_OK;
    mt_arena_adopt(arena, &scratch);
    MT_TRY(dual_of_inflation(&entry.dual, A, &entry.projection, &entry.on_quotient));
    list[(*count)++] = entry;
    return MT_OK;
}

mt_status mt_category_inflations(int *count, const mt_inflation **inflations, mt_arena *arena,
                                 const mt_category *X)
{
    const mt_subgroup_list *subgroups;
    MT_TRY(mt_group_abelian_normal_subgroups(&subgroups, mt_category_group(X)));
    mt_inflation *list;
    MT_NEW(list, arena, subgroups->count);
    *inflations = list;
    *count = 0;
    mt_status status = MT_OK;
    for (int i = 1; i < subgroups->count && status == MT_OK; i++) { /* the first is 1 */
        mt_progress("subgroups", i, subgroups->count);
        status = try_subgroup(count, list, arena, &X->omega, &subgroups->subgroups[i]);
    }
    mt_progress("subgroups", subgroups->count, subgroups->count);
    return status;
}
