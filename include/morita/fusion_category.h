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

/* The number, from 1, of the equivalent module category in the list of mt_category_modules. */
mt_status mt_fusion_category_number(int *number, const mt_fusion_category *C);

/* Whether C is pointed and, if so, a pointed category that is tensor equivalent to it. */
mt_status mt_fusion_category_pointed(bool *pointed, mt_category *X, mt_arena *arena,
                                     const mt_fusion_category *C);

/* ---- Fusion rings ---- */

typedef struct {
    int count;
    const int *dimensions; /* ascending */
} mt_dimensions;

/* Of the simple objects of the dual of M. */
mt_status mt_module_dimensions(mt_dimensions *simples, mt_arena *arena, const mt_module *M);

/* Of the dual of a module category, on the simple objects of mt_module_dual. */
typedef struct {
    int rank;
    const int *dimensions;
    const mt_element *elements; /* the least of the double coset of each */
    const struct mt_fusion_ring_private *private_data;
} mt_fusion_ring;

mt_status mt_fusion_ring_init(mt_fusion_ring *ring, mt_arena *arena, const mt_module *M);

/* The tensor product of the simple objects i and j, which are numbered from 0, in this order. */
mt_status mt_fusion_ring_product(mt_fusion *product, mt_arena *arena, const mt_fusion_ring *ring,
                                 int i, int j);

/* The group of the simple objects of dimension 1, numbered in their order. */
mt_status mt_fusion_ring_units(const mt_group **units, mt_arena *arena, const mt_fusion_ring *ring);

/* ---- Equivalence ---- */

/* The canonical name label@module. A pointed category has its own label and the module 1. Any other
 * has the first label of its Morita class, and the least number there with an equivalent dual. */
typedef struct {
    mt_label label;
    int module;
} mt_fusion_name;

/* Two categories have one name exactly when they are tensor equivalent. */
mt_status mt_fusion_category_name(mt_fusion_name *name, const mt_fusion_category *C);

typedef struct {
    char text[56];
} mt_fusion_name_text;

mt_fusion_name_text mt_fusion_name_format(mt_fusion_name name);

/* The exact decision of tensor equivalence. C and D are Morita equivalent exactly when their
 * `pointed` are, which mt_compare decides. */
mt_status mt_fusion_category_equivalent(bool *equivalent, const mt_fusion_category *C,
                                        const mt_fusion_category *D);

#endif
