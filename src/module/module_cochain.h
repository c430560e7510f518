/* The module category of a pair (H, mu) over Vec_G^omega: its simple objects are the cosets G/H,
 * and its associativity is the cochain m. */
#ifndef MT_MODULE_MODULE_COCHAIN_H
#define MT_MODULE_MODULE_COCHAIN_H

#include <morita/cohomology.h>

#include "arith/integer.h"

/* Left cosets x = 0, 1, ..., ordered by their least elements r(x). So x0 = H is 0, and r(x0) = 1.
 * Each g is r(coset[g]) * elements[place[g]]. */
typedef struct {
    const mt_group *group;
    int count, size;            /* [G : H] and |H| */
    const mt_element *elements; /* of H, the identity first */
    const mt_element *representative;
    const mt_element *coset, *place;
} mt_cosets;

/* `elements` lists H in the order in which mu numbers it, and is not copied. */
mt_status mt_cosets_init(mt_cosets *X, mt_arena *arena, const mt_group *G, int size,
                         const mt_element *elements);

/* gx. */
static inline int mt_cosets_act(const mt_cosets *X, mt_element g, int x)
{
    return X->coset[mt_group_mul(X->group, g, X->representative[x])];
}

/* The place in H of kappa(g,x) = r(gx)^-1 g r(x). */
static inline mt_element mt_cosets_kappa(const mt_cosets *X, mt_element g, int x)
{
    return X->place[mt_group_mul(X->group, g, X->representative[x])];
}

typedef struct {
    const mt_cochain *omega;
    const mt_cosets *cosets;
    int64_t modulus, omega_scale; /* modulus = omega_scale * omega->modulus */
    const mt_residue *mu;         /* [place][place], over the modulus */
} mt_module_cochain;

/* For a 2-cochain mu on the places of H, with d mu = omega there. It is tabulated. */
mt_status mt_module_cochain_init(mt_module_cochain *m, mt_arena *arena, const mt_cochain *omega,
                                 const mt_cosets *X, const mt_cochain *mu);

/* m(g,h,x) = mu(k1,k2) - omega(r(ghx),k1,k2) + omega(g,r(hx),k2) - omega(g,h,r(x)), where
 * k1 = kappa(g,hx) and k2 = kappa(h,x). Not reduced: it lies within twice the modulus of 0. */
static inline int64_t mt_module_cochain_sum(const mt_module_cochain *m, mt_element g, mt_element h,
                                            int x)
{
    const mt_cosets *X = m->cosets;
    const mt_element r_x = X->representative[x];
    const mt_element first = mt_group_mul(X->group, h, r_x);
    const mt_element r_hx = X->representative[X->coset[first]];
    const mt_element second = mt_group_mul(X->group, g, r_hx);
    const mt_element r_ghx = X->representative[X->coset[second]];
    const mt_element k1 = X->place[second], k2 = X->place[first];
    const int64_t omegas = mt_cochain_at3(m->omega, g, r_hx, X->elements[k2]) -
                           mt_cochain_at3(m->omega, r_ghx, X->elements[k1], X->elements[k2]) -
                           mt_cochain_at3(m->omega, g, h, r_x);
    return m->mu[k1 * X->size + k2] + m->omega_scale * omegas;
}

static inline mt_residue mt_module_cochain_at(const mt_module_cochain *m, mt_element g,
                                              mt_element h, int x)
{
    return mt_mod(mt_module_cochain_sum(m, g, h, x), m->modulus);
}

#endif
