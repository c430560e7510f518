/* Makes group-theoretical categories: from the number of a module category, or as Rep(G). */
#include <morita/fusion_category.h>

#include <inttypes.h>

#include "base/base.h"
#include "module/bimodule.h"

static mt_status from_subgroup(mt_fusion_category *C, mt_arena *arena, const mt_category *X,
                               int count, const mt_element *generators)
{
    mt_subgroup *H;
    MT_NEW(H, arena, 1);
    MT_TRY(mt_subgroup_generate(H, arena, mt_category_group(X), count, generators));
    *C = (mt_fusion_category){.pointed = *X, .number = H->order == 1};
    return mt_category_module(&C->module, arena, X, H);
}

mt_status mt_fusion_category_from_number(mt_fusion_category *C, mt_arena *arena,
                                         const mt_category *X, int64_t number)
{
    if (number == 1) /* needs no list, which may be past its limit */
        return from_subgroup(C, arena, X, 0, NULL);
    mt_module_list list;
    MT_TRY(mt_category_modules(&list, arena, X));
    if (number < 1 || number > list.count)
        return MT_FAIL(MT_INVALID, "there is no module category %" PRId64 ": they are 1 to %d",
                       number, list.count);
    *C = (mt_fusion_category){
        .pointed = *X, .module = list.modules[number - 1], .number = (int)number};
    return MT_OK;
}

mt_status mt_fusion_category_rep(mt_fusion_category *C, mt_arena *arena, const mt_group *G)
{
    const mt_cohomology *H3;
    mt_category X = {0};
    MT_TRY(mt_group_cohomology(&H3, G, 3));
    MT_TRY(mt_class_from_coordinates(&X.omega, arena, H3, NULL));
    return from_subgroup(C, arena, &X, G->generator_count, G->generators);
}

mt_status mt_fusion_category_number(int *number, const mt_fusion_category *C)
{
    MT_SCRATCH(scratch);
    *number = C->module.subgroup->order == 1 ? 1 : C->number;
    if (*number != 0)
        return MT_OK;
    mt_module_list list;
    mt_bimodule N;
    MT_TRY(mt_category_modules(&list, &scratch, &C->pointed));
    MT_TRY(mt_bimodule_from_module(&N, &scratch, &C->module));
    MT_TRY(mt_bimodule_find(number, &list, &N));
    ++*number;
    return MT_OK;
}
