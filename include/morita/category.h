/* Pointed fusion categories Vec_G^omega, their centres and their module categories. */
#ifndef MORITA_CATEGORY_H
#define MORITA_CATEGORY_H

#include <morita/cohomology.h>

/* ---- Pointed categories ---- */

/* Invariants are computed from the class alone. The other fields remember what a user gave. */
typedef struct {
    mt_class omega;            /* of degree 3 */
    const mt_cochain *given;   /* the user's cocycle, normalised, or NULL for the standard one */
    const mt_element *listing; /* the elements in the user's order, or NULL for 0, 1, 2, ... */
} mt_category;

static inline const mt_group *mt_category_group(const mt_category *X)
{
    return X->omega.cohomology->group;
}

/* The given cocycle, or else the standard one. */
mt_status mt_category_cocycle(mt_cochain *omega, mt_arena *arena, const mt_category *X);

/* The label 8.3.5 is {8, 3, 5}. All three are 0 where there is no label. */
typedef struct {
    int order, group, orbit;
} mt_label;

/* There is no label if the group is outside the catalogue or its orbits are past the limits. */
mt_status mt_category_label(mt_label *label, const mt_category *X);

/* The representative of the orbit, on the catalogue's group. It lives until the process ends. */
mt_status mt_category_from_label(mt_category *X, mt_label label);

typedef struct {
    char text[40];
} mt_label_text;

mt_label_text mt_label_format(mt_label label);
int mt_label_compare(mt_label a, mt_label b);

/* pi_m(x) = sum of omega(x, x^k, x) for 0 <= k < m, extended to all m by pi_{m+o} = pi_m + pi_o,
 * where o is the order of x. */
mt_residue mt_cocycle_pi(const mt_cochain *omega, mt_element x, int64_t m);

/* The Frobenius-Schur exponent: the lcm over x of o times the order of pi_o(x). */
int64_t mt_cocycle_exponent(const mt_cochain *omega);

/* ---- The centre ---- */

/* ---- Module categories and their duals ---- */

#endif
