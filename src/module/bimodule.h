/* Bimodule categories between pointed categories, and what the invertible ones do.
 *
 * A bimodule category between (G, omega) and (G', omega') is a subgroup L of G x G' with a
 * 2-cochain psi on L whose coboundary is omega - omega'. By Goursat's lemma, L consists of the
 * pairs (g,p) in which g and p lie over the same point of a common quotient. A module category (H,
 * mu) over (G, omega) is the case of a trivial G'. */
#ifndef MT_MODULE_BIMODULE_H
#define MT_MODULE_BIMODULE_H

#include <morita/category.h>

#include "arith/integer.h"

/* How the elements of one of the two groups lie over the points. The identity lies over 0. */
typedef struct {
    const mt_group *group;
    int points, size;          /* `size` elements lie over each point */
    const int *point;          /* of each element, or -1 if it is in no pair of L */
    const mt_element *place;   /* of each element among those over its point */
    const mt_element *members; /* [point * size + place], ascending over each point */
} mt_fibres;

/* From the point of each element, which is not copied. */
mt_status mt_fibres_init(mt_fibres *fibres, mt_arena *arena, const mt_group *G, const int *point);

static inline const mt_element *mt_fibres_over(const mt_fibres *fibres, int point)
{
    return fibres->members + point * fibres->size;
}

/* An element of G x G'. */
typedef struct {
    mt_element left, right;
} mt_element_pair;

typedef struct mt_bimodule mt_bimodule;

/* psi(a,b) for a and b in L, in [0, modulus). */
typedef mt_residue mt_bimodule_rule(const mt_bimodule *B, mt_element_pair a, mt_element_pair b);

struct mt_bimodule {
    mt_fibres left, right;
    int64_t modulus;
    mt_bimodule_rule *psi;
    const void *data; /* for the rule */
};

/* The autoequivalence (a, eta) of (G, omega): L is the graph {(a(p), p)}, and psi is eta(p,q), a
 * cochain with d eta = a*omega - omega. */
mt_status mt_bimodule_from_automorphism(mt_bimodule *B, mt_arena *arena, const mt_element *a,
                                        const mt_cochain *eta);

mt_status mt_bimodule_from_module(mt_bimodule *B, mt_arena *arena, const mt_module *M);

/* Of an invertible bimodule category: the sides are swapped, and psi is negated. */
mt_bimodule mt_bimodule_inverse(const mt_bimodule *B);

/* psi of a module category as a cochain on G, to be read on its subgroup; or that of an
 * autoequivalence as a cochain on G'. */
mt_cochain mt_bimodule_on_left(const mt_bimodule *B);
mt_cochain mt_bimodule_on_right(const mt_bimodule *B);

/* The relative tensor product of an invertible B over (G, G') with a C over (G', G'') that is
 * invertible or a module category. Its psi is evaluated on demand, by one thread. If that fails,
 * the value is 0 and *failure is set. */
mt_status mt_bimodule_product(mt_bimodule *product, mt_status *failure, mt_arena *arena,
                              const mt_bimodule *B, const mt_bimodule *C);

/* The index in the list of a module category, or of the product of B with one. */
mt_status mt_bimodule_find(int *index, const mt_module_list *list, const mt_bimodule *N);
mt_status mt_bimodule_carry(int *index, const mt_module_list *list, const mt_bimodule *B,
                            const mt_module *M);

#endif
