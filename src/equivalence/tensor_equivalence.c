/* Decides tensor equivalence of group-theoretical categories, and names them. Two module categories
 * over one pointed category have equivalent duals exactly when they lie in one orbit of its
 * Brauer-Picard group. A module category over another member of the Morita class is first carried
 * over by an invertible bimodule category, which keeps its dual. */
#include <morita/fusion_category.h>

#include <stdio.h>

#include <morita/equivalence.h>

#include "equivalence/dual_bimodule.h"
#include "equivalence/symmetries.h"

mt_status mt_fusion_category_pointed(bool *pointed, mt_category *X, mt_arena *arena,
                                     const mt_fusion_category *C)
{
    MT_SCRATCH(scratch);
    if (C->module.subgroup->order == 1) {
        *pointed = true;
        *X = C->pointed;
        return MT_OK;
    }
    mt_cochain mu;
    MT_TRY(mt_module_mu(&mu, &scratch, &C->module));
    return mt_pointed_dual(pointed, X, arena, C->module.omega, C->module.subgroup, &mu);
}

/* ---- Names ---- */

static mt_status label_of(mt_label *label, const mt_category *X)
{
    MT_TRY(mt_category_label(label, X));
    if (label->order != 0)
        return MT_OK;
    return MT_FAIL(MT_LIMIT,
                   "the category has no name: its group is past the limit of order %d, or its "
                   "orbits on H^3 are past theirs",
                   MT_MAX_CATALOGUE_ORDER);
}

mt_status mt_fusion_category_name(mt_fusion_name *name, const mt_fusion_category *C)
{
    MT_SCRATCH(scratch);
    bool pointed, found;
    mt_category X;
    *name = (mt_fusion_name){.module = 1};
    MT_TRY(mt_fusion_category_pointed(&pointed, &X, &scratch, C));
    if (pointed)
        return label_of(&name->label, &X);
    mt_label_list members;
    MT_TRY(mt_morita_class(&members, &scratch, &C->pointed));
    name->label = members.labels[0];
    MT_TRY(mt_category_from_label(&X, name->label));
    mt_symmetries S;
    mt_bimodule B;
    int index;
    MT_TRY(mt_symmetries_init(&S, &scratch, &X));
    MT_TRY(mt_bimodule_between(&found, &B, &scratch, &X, &C->pointed));
    MT_ENSURE(found);
    MT_TRY(mt_bimodule_carry(&index, &S.list, &B, &C->module));
    name->module = S.leader[index] + 1;
    return MT_OK;
}

mt_fusion_name_text mt_fusion_name_format(mt_fusion_name name)
{
    mt_fusion_name_text result;
    snprintf(result.text, sizeof result.text, "%s@%d", mt_label_format(name.label).text,
             name.module);
    return result;
}

/* ---- The decision ---- */

static mt_status same_dimensions(bool *same, const mt_module *M, const mt_module *N)
{
    MT_SCRATCH(scratch);
    mt_dimensions of_M, of_N;
    MT_TRY(mt_module_dimensions(&of_M, &scratch, M));
    MT_TRY(mt_module_dimensions(&of_N, &scratch, N));
    *same = of_M.count == of_N.count && MT_SAME(of_M.dimensions, of_N.dimensions, of_M.count);
    return MT_OK;
}

static mt_status in_one_orbit(bool *equivalent, const mt_fusion_category *C,
                              const mt_fusion_category *D)
{
    MT_SCRATCH(scratch);
    mt_bimodule B, M;
    MT_TRY(mt_bimodule_between(equivalent, &B, &scratch, &C->pointed, &D->pointed));
    if (!*equivalent)
        return MT_OK;
    mt_module_list list;
    int of_C, of_D;
    MT_TRY(mt_category_modules(&list, &scratch, &C->pointed));
    MT_TRY(mt_bimodule_from_module(&M, &scratch, &C->module));
    MT_TRY(mt_bimodule_find(&of_C, &list, &M));
    MT_TRY(mt_bimodule_carry(&of_D, &list, &B, &D->module));
    if (of_C == of_D)
        return MT_OK;
    mt_symmetries S;
    MT_TRY(mt_symmetries_from_list(&S, &scratch, &C->pointed, &list));
    *equivalent = S.leader[of_C] == S.leader[of_D];
    return MT_OK;
}

mt_status mt_fusion_category_equivalent(bool *equivalent, const mt_fusion_category *C,
                                        const mt_fusion_category *D)
{
    MT_SCRATCH(scratch);
    bool C_pointed, D_pointed;
    mt_category X, Y;
    mt_homomorphism a;
    *equivalent = false;
    MT_TRY(mt_fusion_category_pointed(&C_pointed, &X, &scratch, C));
    MT_TRY(mt_fusion_category_pointed(&D_pointed, &Y, &scratch, D));
    if (C_pointed && D_pointed)
        return mt_class_isomorphism(equivalent, &a, &scratch, &X.omega, &Y.omega);
    if (C_pointed || D_pointed)
        return MT_OK;
    MT_TRY(same_dimensions(equivalent, &C->module, &D->module));
    return *equivalent ? in_one_orbit(equivalent, C, D) : MT_OK;
}
