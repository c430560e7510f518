/* Dijkgraaf-Witten invariants of 3-manifolds: 1/|G| times a sum of phases over the homomorphisms
 * from the fundamental group to G.
 *
 * Surgery on k components is |G|^(-k-1) times the sum over colourings of the framed link invariant,
 * weighted by the dimensions. On each component the sum over colours is the regular character, so
 * it keeps the terms of the trace whose longitudes are all 1, and no characters are needed. */
#include <inttypes.h>

#include "centre/centre.h"
#include "centre/closure.h"

typedef struct {
    int component_count;
    mt_root_term *terms; /* one for each phase */
} phase_sum;

static mt_status start_sum(phase_sum *sum, mt_arena *arena, const mt_cochain *omega)
{
    MT_NEW(sum->terms, arena, omega->modulus);
    for (mt_residue k = 0; k < omega->modulus; k++)
        sum->terms[k].exponent = k;
    return MT_OK;
}

static mt_status finish_sum(const mt_cyclotomic **value, mt_arena *arena, const phase_sum *sum,
                            const mt_cochain *omega)
{
    return mt_cyclotomic_from_roots(value, arena, omega->modulus, omega->modulus, sum->terms,
                                    omega->group->order);
}

/* The weights sum to at most |G| MT_MAX_BRAID_STEPS. */
static mt_status add_term(void *data, const mt_closure_term *term)
{
    const phase_sum *sum = data;
    for (int c = 0; c < sum->component_count; c++)
        if (term->longitude[c] != 0)
            return MT_OK;
    sum->terms[term->phase].coefficient += term->weight;
    return MT_OK;
}

mt_status mt_category_surgery(const mt_cyclotomic **value, mt_arena *arena, const mt_category *X,
                              const mt_braid *braid, const int64_t *framings)
{
    MT_SCRATCH(scratch);
    mt_cochain omega;
    mt_closure *closure;
    const mt_conjugacy *classes;
    phase_sum sum = {.component_count = braid->component_count};
    MT_TRY(mt_class_cocycle(&omega, &scratch, &X->omega));
    MT_TRY(mt_group_conjugacy(&classes, omega.group));
    MT_TRY(mt_closure_init(&closure, &scratch, &omega, braid, framings));
    MT_TRY(mt_closure_admit(closure, NULL));
    MT_TRY(start_sum(&sum, &scratch, &omega));
    int chosen[MT_MAX_STRANDS] = {0}, bounds[MT_MAX_STRANDS];
    for (int c = 0; c < MT_MAX_STRANDS; c++)
        bounds[c] = classes->count;
    do
        MT_TRY(mt_closure_terms(closure, chosen, add_term, &sum));
    while (mt_digits_advance(chosen, bounds, braid->component_count));
    return finish_sum(value, arena, &sum, &omega);
}

/* 1/|G| times the sum of e(q pi_p(g)) over the g with g^p = 1. */
mt_status mt_category_lens_space(const mt_cyclotomic **value, mt_arena *arena, const mt_category *X,
                                 int64_t p, int64_t q)
{
    if (p == INT64_MIN || q == INT64_MIN)
        return MT_FAIL(MT_LIMIT, "p and q must lie strictly between -2^63 and 2^63");
    if (mt_gcd(p < 0 ? -p : p, q < 0 ? -q : q) != 1)
        return MT_FAIL(MT_INVALID,
                       "L(%" PRId64 ",%" PRId64 ") is no lens space: p and q must be coprime", p,
                       q);
    MT_SCRATCH(scratch);
    mt_cochain omega;
    phase_sum sum = {0};
    MT_TRY(mt_class_cocycle(&omega, &scratch, &X->omega));
    MT_TRY(start_sum(&sum, &scratch, &omega));
    for (mt_element g = 0; g < omega.group->order; g++) {
        MT_POLL();
        if (p % omega.group->element_order[g] != 0)
            continue;
        const int64_t phase = mt_mod(q, omega.modulus) * mt_cocycle_pi(&omega, g, p);
        sum.terms[mt_mod(phase, omega.modulus)].coefficient++;
    }
    return finish_sum(value, arena, &sum, &omega);
}

/* The sum over commuting triples counts the pairs of a class and a projective character of its
 * centraliser: the simple objects of the centre. */
mt_status mt_category_torus(const mt_cyclotomic **value, mt_arena *arena, const mt_category *X)
{
    MT_SCRATCH(scratch);
    mt_centre_private centre;
    MT_TRY(mt_centre_private_init(&centre, &scratch, X));
    return mt_cyclotomic_from_rational(value, arena, centre.first[centre.classes->count], 1);
}
