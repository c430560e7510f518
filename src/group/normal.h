/* Two families of normal subgroups: those of index 2, and those that lie in the Frattini subgroup.
 */
#ifndef MT_GROUP_NORMAL_H
#define MT_GROUP_NORMAL_H

#include "group/group.h"

/* The homomorphisms w from G to {1, -1} are numbered from 0, so that 0 is the trivial one and the
 * number of a product is the exclusive or. Bit i of the number says whether w(basis[i]) = -1. */
typedef struct {
    mt_generators basis;   /* of G modulo its squares; there are 2^basis.count homomorphisms */
    const uint16_t *coset; /* of each element in that basis, one bit for each basis element */
} mt_sign_characters;

mt_status mt_group_sign_characters(const mt_sign_characters **characters, const mt_group *G);

/* The kernel of the homomorphism with this number, or NULL for 0. It lives as long as the group. */
mt_status mt_group_sign_kernel(const mt_subgroup **kernel, const mt_group *G, int number);

/* The value at g of the homomorphism with this kernel, which is NULL for the trivial one. */
static inline int mt_sign(const mt_subgroup *kernel, mt_element g)
{
    return kernel == NULL || mt_subgroup_contains(kernel, g) ? 1 : -1;
}

/* The number of the homomorphism with this kernel. A subgroup whose index is not 2 is refused with
 * a list of those whose index is. */
mt_status mt_sign_number(int *number, const mt_subgroup *kernel);

/* The intersection of the normal subgroups of prime index. It contains the Frattini subgroup, and
 * equals it in a nilpotent group. */
mt_status mt_group_frattini_bound(mt_subgroup *M, mt_arena *arena, const mt_group *G);

/* The normal subgroups of the parent that have this order and lie in its normal subgroup M. */
mt_status mt_normal_subgroups_inside(int *count, const mt_subgroup **subgroups, mt_arena *arena,
                                     const mt_subgroup *M, int order);

#endif
