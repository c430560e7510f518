/* The functions on groups that other layers use, and that are not public: memoised values, building
 * groups from tables, short lists of generators, and sets of elements. */
#ifndef MT_GROUP_GROUP_H
#define MT_GROUP_GROUP_H

#include <morita/group.h>

#include "base/memo.h"

/* Generators, each outside the subgroup of those before it, are at most log2 of the order. */
enum { MT_MAX_FEW_GENERATORS = 11 };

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

/* Refuses a number that is no element of G. */
mt_status mt_element_check(const mt_group *G, mt_element x);

/* Whether g>H = H. */
bool mt_subgroup_normalized_by(const mt_subgroup *H, mt_element g);

/* The permutations that G was assembled with, or NULL and degree 0. */
const uint16_t *mt_group_permutations(int *degree, const mt_group *G);

/* The table of the group in which x times generator j is action[j * order + x]. */
mt_status mt_table_from_action(mt_element **table, mt_arena *arena, int order, int count,
                               const mt_element *action);

/* Whether (xy)z = x(yz) always; if not, `triple` is an (x, y, z) where it fails. The entries must
 * be elements, 0 must be an identity, and every row must contain it. */
bool mt_table_associative(mt_element triple[3], int order, const mt_element *table);

/* Few generators of G, each outside the subgroup of those before it, and one if G is cyclic. They
 * depend on the table and the named generators alone. */
typedef struct {
    int count;
    mt_element elements[MT_MAX_FEW_GENERATORS];
} mt_generators;

mt_status mt_group_few_generators(const mt_generators **generators, const mt_group *G);

/* For an abelian A: elements whose orders are above 1 and each divide the next, such that A is the
 * direct product of their cyclic groups. */
mt_status mt_subgroup_abelian_basis(mt_generators *basis, const mt_subgroup *A);

/* The product of cyclic groups of these orders, with one generator for each. The element with
 * exponents (e_0, e_1, ...) is e_0 + orders[0] (e_1 + orders[1] (...)). */
mt_status mt_group_cyclic_product(const mt_group **G, mt_arena *arena, int count,
                                  const int *orders);

/* Identifies a bare table (trusted, identity 0, order within the catalogue) as fast as it can be
 * done. image[x] is where some isomorphism sends the element x of the catalogue's group. */
mt_status mt_catalogue_identify_table(int *number, mt_element *image, int order,
                                      const mt_element *table);

/* ---- Sets of elements, one bit for each ---- */

enum { MT_SET_WORDS = MT_MAX_GROUP_ORDER / 64 };

static inline int mt_set_words(const mt_group *G)
{
    return (G->order + 63) / 64;
}

/* In bytes. */
static inline size_t mt_set_size(const mt_group *G)
{
    return (size_t)mt_set_words(G) * sizeof(uint64_t);
}

static inline bool mt_set_has(const uint64_t *set, mt_element x)
{
    return (set[x / 64] >> (x % 64)) & 1;
}

static inline void mt_set_add(uint64_t *set, mt_element x)
{
    set[x / 64] |= (uint64_t)1 << (x % 64);
}

/* Lists the members in ascending order, and returns their number. */
int mt_set_list(mt_element *elements, const mt_group *G, const uint64_t *set);

/* The subgroup with these members, and few generators: for the whole group, those of
 * mt_group_few_generators. */
mt_status mt_subgroup_from_set(mt_subgroup *H, mt_arena *arena, const mt_group *G,
                               const uint64_t *members);

#endif
