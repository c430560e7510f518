/* One pass over the pairs (A, mu) whose duals are pointed. By Ostrik and Naidu (math/0605530), it
 * meets every pointed category that is Morita equivalent to (G, omega). */
#ifndef MT_EQUIVALENCE_SEARCH_H
#define MT_EQUIVALENCE_SEARCH_H

#include "equivalence/dual.h"

/* The dual lives until this returns. Setting `*done` ends the pass. */
typedef mt_status mt_dual_visitor(bool *done, void *data, const mt_subgroup *A,
                                  const mt_dual *dual);

/* In the order of mt_group_abelian_normal_subgroups, leaving out A = 1, whose dual is (G, omega).
 */
mt_status mt_duals_visit(const mt_cochain *omega, mt_dual_visitor *visit, void *data);

/* Visits A = 1 alone. */
mt_status mt_duals_visit_trivial(const mt_cochain *omega, mt_dual_visitor *visit, void *data);

#endif
