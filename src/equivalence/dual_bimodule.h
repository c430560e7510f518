/* The invertible bimodule categories that pointed duals come with. They are taken over the standard
 * cocycles of the two categories. */
#ifndef MT_EQUIVALENCE_DUAL_BIMODULE_H
#define MT_EQUIVALENCE_DUAL_BIMODULE_H

#include "module/bimodule.h"

/* Whether the dual of M, which must be pointed, is tensor equivalent to the category of M. If so, a
 * bimodule category whose product with the regular module category is M. */
mt_status mt_bimodule_from_self_dual(bool *found, mt_bimodule *B, mt_arena *arena,
                                     const mt_category *X, const mt_module *M);

/* Whether X and Y are Morita equivalent. If so, a bimodule category with X on the left. */
mt_status mt_bimodule_between(bool *found, mt_bimodule *B, mt_arena *arena, const mt_category *X,
                              const mt_category *Y);

#endif
