/* What the group layer offers to the rest of morita beyond the public header. */
#ifndef MT_GROUP_GROUP_H
#define MT_GROUP_GROUP_H

#include <morita/group.h>

#include "base/memo.h"

/* Generators, each outside the subgroup of those before it, are at most log2 of the order. */
enum { MT_MAX_BASE = 11 };

/* A value that is computed once for G; `build` gets G as its owner. The value must not keep G. */
mt_status mt_group_memo(const void **value, const mt_group *G, mt_memo_builder *build, int64_t key);

typedef struct {
    int order;
    const mt_element *table; /* trusted to be a group with identity 0; copied */
    int generator_count;
    const mt_element *generators;       /* NULL to have them chosen */
    const char *const *generator_names; /* NULL for a, b, c, ... */
    const char *name;                   /* or NULL */
    int degree;                         /* of a group of permutations, else 0 */
    const uint16_t *permutations;       /* [x * degree + point], points from 0 */
} mt_group_parts;

mt_status mt_group_assemble(const mt_group **G, mt_arena *arena, const mt_group_parts *parts);

/* Few generators of G, each outside the subgroup of those before it, and one if G is cyclic. They
 * depend on the table and the named generators alone. */
typedef struct {
    int count;
    mt_element elements[MT_MAX_BASE];
} mt_base;

mt_status mt_group_base(const mt_base **base, const mt_group *G);

/* For an abelian A: elements whose orders are above 1 and each divide the next, such that A is the
 * direct product of their cyclic groups. */
mt_status mt_subgroup_abelian_basis(mt_base *basis, const mt_subgroup *A);

/* The product of cyclic groups of these orders, with one generator for each. The element with
 * exponents (e_0, e_1, ...) is e_0 + orders[0] (e_1 + orders[1] (...)). */
mt_status mt_group_cyclic_product(const mt_group **G, mt_arena *arena, int count,
                                  const int *orders);

/* Identifies a bare table (trusted, identity 0, order within the catalogue) as fast as it can be
 * done. image[x] is where some isomorphism sends the element x of the catalogue's group. */
mt_status mt_catalogue_identify_table(int *number, mt_element *image, int order,
                                      const mt_element *table);

#endif
