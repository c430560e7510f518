/* Lists the pointed duals of (G, omega): one for each pair (A, mu) of an abelian normal subgroup
 * and a 2-cochain whose dual is pointed. By Ostrik and Naidu (math/0605530), these are all pointed
 * categories that are Morita equivalent to (G, omega). */
#ifndef MT_EQUIVALENCE_SEARCH_H
#define MT_EQUIVALENCE_SEARCH_H

#include "equivalence/dual.h"
#include "equivalence/forms.h"

/* The dual lives until this returns. Setting `*done` ends the listing. */
typedef mt_status mt_dual_visitor(bool *done, void *data, const mt_subgroup *A,
                                  const mt_dual *dual);

/* In the order of mt_group_abelian_normal_subgroups, leaving out A = 1, whose dual is (G, omega).
 */
mt_status mt_duals_visit(const mt_cochain *omega, mt_dual_visitor *visit, void *data);

/* Visits A = 1 alone. */
mt_status mt_duals_visit_trivial(const mt_cochain *omega, mt_dual_visitor *visit, void *data);

/* An abelian normal subgroup, with all that its duals need and that omega does not change. It
 * points into itself, and must not be moved. */
typedef struct {
    const mt_subgroup *subgroup;
    mt_abelian_normal A;
    mt_forms forms;
} mt_prepared_subgroup;

mt_status mt_prepared_subgroup_init(mt_prepared_subgroup *prepared, mt_arena *arena,
                                    const mt_subgroup *A);

/* Visits one subgroup alone. */
mt_status mt_duals_visit_subgroup(const mt_cochain *omega, const mt_prepared_subgroup *prepared,
                                  mt_dual_visitor *visit, void *data);

#endif
