/* Group-theoretical fusion categories as values: X@K, the dual of the pointed category X with
 * respect to its module category K. */
#ifndef MORITA_FUSION_CATEGORY_H
#define MORITA_FUSION_CATEGORY_H

#include <morita/category.h>

/* C(G, omega, H, mu). Its simple objects are those of mt_module_dual(&module), in that order, and
 * its centre is that of `pointed`. */
typedef struct {
    mt_category pointed;
    mt_module module; /* over the standard cocycle of `pointed` */
    int number;       /* K, from 1, if `module` was taken from mt_category_modules; else 0 */
} mt_fusion_category;

/* X@number, for a number from 1 in the list of mt_category_modules. X@1 is X. */
mt_status mt_fusion_category_from_number(mt_fusion_category *C, mt_arena *arena,
                                         const mt_category *X, int64_t number);

/* Rep(G): the dual of Vec_G with respect to the module category (G, 0). */
mt_status mt_fusion_category_rep(mt_fusion_category *C, mt_arena *arena, const mt_group *G);

#endif
