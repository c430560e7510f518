/* An abelian normal subgroup A of G, with its cosets and characters: what the duals over A need
 * that does not depend on omega. The elements of A are numbered as in a standard group of its
 * isomorphism type, its model, so that isomorphic subgroups share one resolution. */
#ifndef MT_EQUIVALENCE_ABELIAN_H
#define MT_EQUIVALENCE_ABELIAN_H

#include "group/group.h"
#include "module/module_cochain.h"

/* The product of cyclic groups of these orders, each dividing the next. An element is the sum of
 * its exponents times the `basis`, and its characters are numbered likewise. */
typedef struct {
    const mt_group *group;
    int rank, exponent;
    int orders[MT_MAX_FEW_GENERATORS];
    mt_element basis[MT_MAX_FEW_GENERATORS];
    const uint16_t *pairing; /* chi(a) is pairing[chi * |A| + a] / exponent */
} mt_abelian_model;

static inline int mt_abelian_exponent(const mt_abelian_model *model, mt_element a, int i)
{
    return a / model->basis[i] % model->orders[i];
}

typedef struct {
    const mt_abelian_model *model;
    mt_homomorphism embedding;
    mt_cosets cosets;
    const mt_element *twist; /* the character chi o kappa(., y), at [y * |A| + chi] */
} mt_abelian_normal;

mt_status mt_abelian_normal_init(mt_abelian_normal *A, mt_arena *arena, const mt_subgroup *H);

#endif
