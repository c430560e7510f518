/* The ranks and labels of the duals of module categories. A rank is the sum of the squares of the
 * multiplicities in the Lagrangian algebra, and a label comes from constructing the pointed dual.
 */
#include <morita/equivalence.h>

#include "base/parallel.h"

/* The squares of the dimensions sum to |G|, so a dual is pointed exactly when its rank is |G|. */
mt_status mt_module_summarize_dual(mt_dual_summary *dual, const mt_module *M, int rank)
{
    MT_SCRATCH(scratch);
    *dual = (mt_dual_summary){.rank = rank};
    if (rank != M->subgroup->parent->order || rank > MT_MAX_CATALOGUE_ORDER)
        return MT_OK;
    mt_cochain mu;
    MT_TRY(mt_module_mu(&mu, &scratch, M));
    bool pointed;
    mt_category category;
    MT_TRY(mt_pointed_dual(&pointed, &category, &scratch, M->omega, M->subgroup, &mu));
    MT_ENSURE(pointed);
    return mt_category_label(&dual->label, &category);
}

typedef struct {
    mt_dual_summary *duals;
    int *lagrangians;
    const mt_module_list *list;
    const mt_centre *Z;
} survey;

static mt_status survey_module(void *data, int64_t i)
{
    MT_SCRATCH(scratch);
    const survey *s = data;
    const mt_module *M = &s->list->modules[i];
    int *multiplicities, rank = 0;
    if (s->lagrangians != NULL)
        multiplicities = s->lagrangians + i * s->Z->rank;
    else
        MT_NEW(multiplicities, &scratch, s->Z->rank);
    MT_TRY(mt_module_lagrangian(multiplicities, M, s->Z));
    for (int j = 0; j < s->Z->rank; j++)
        rank += multiplicities[j] * multiplicities[j];
    return mt_module_summarize_dual(&s->duals[i], M, rank);
}

mt_status mt_module_list_duals(mt_dual_summary *duals, int *lagrangians, const mt_module_list *list,
                               const mt_centre *Z)
{
    survey s = {.duals = duals, .lagrangians = lagrangians, .list = list, .Z = Z};
    return mt_parallel_for("module categories", list->count, survey_module, &s);
}
