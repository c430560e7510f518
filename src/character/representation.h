/* Exact matrices for the irreducible projective representations of a subgroup. */
#ifndef MT_CHARACTER_REPRESENTATION_H
#define MT_CHARACTER_REPRESENTATION_H

#include "arith/pool.h"
#include "character/character.h"

/* The characters of a subgroup H for a cocycle, and those of its subgroups as they are needed. Set
 * the first four members, and leave the rest zero. */
typedef struct mt_irreducibles {
    mt_arena *arena; /* in which it grows */
    mt_subgroup H;
    const mt_cochain *alpha; /* on the parent of H, or NULL for zero */
    mt_characters characters;
    const mt_subgroup_list *subgroups; /* of H as a group of its own */
    struct mt_irreducibles **below;    /* for each of these, or NULL */
} mt_irreducibles;

/* The order of the roots of unity that a pool needs for cocycles of this modulus on G. */
int64_t mt_representation_root_order(const mt_group *G, int64_t modulus);

/* e(alpha(x,y)). */
static inline mt_pooled mt_irreducibles_multiplier(const mt_pool *pool, const mt_irreducibles *set,
                                                   mt_element x, mt_element y)
{
    if (set->alpha == NULL)
        return mt_pooled_one;
    return mt_pool_root(pool, mt_cochain_at2(set->alpha, x, y), set->alpha->modulus);
}

/* Writes phi[x] = <v, rho(x) v> for the x in H, where v is some unit vector of the representation
 * with character i. If that is monomial, v spans a line from which it is induced; otherwise
 * each `choice` from 0 on may give another v. phi has room for the elements of the parent, and
 * starts as zero. */
mt_status mt_matrix_coefficient(mt_pooled *phi, mt_pool *pool, mt_irreducibles *set, int i,
                                int choice);

/* The basis is orthogonal for the invariant form. Basis vector j is a combination of the earlier
 * ones and the image of the first under pivots[j]. */
typedef struct {
    int degree;
    const mt_pooled
        *norms; /* <b_j, b_j>, which is 1 unless its root costs more than MT_ROOT_NEAR */
    const mt_element *pivots;
    const mt_pooled *const *matrices; /* for each element of the parent; NULL outside H */
} mt_irreducible;

/* Column j of rho(x). */
static inline const mt_pooled *mt_irreducible_column(const mt_irreducible *rho, mt_element x, int j)
{
    return rho->matrices[x] + j * rho->degree;
}

/* The representation with character i. */
mt_status mt_irreducible_init(mt_irreducible *rho, mt_arena *arena, mt_pool *pool,
                              mt_irreducibles *set, int i);

#endif
