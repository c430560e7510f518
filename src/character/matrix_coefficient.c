/* One matrix coefficient phi(x) = <v, rho(x) v> of an irreducible projective representation, from
 * characters alone.
 *
 * If chi is induced from a linear character of a subgroup L, phi is that character on L and 0
 * elsewhere. Otherwise take a subgroup L on which chi has a constituent psi of multiplicity 1, and
 * a coefficient phi' of psi. It gives a projection of rank 1, and so
 *
 *   phi(x) = psi(1)/|L| sum over l in L of conj(phi'(l)) e(alpha(l,x)) chi(lx).
 *
 * Such an L exists in every solvable group: take a normal subgroup of prime index. */
#include "character/representation.h"

#include "arith/integer.h"

static mt_status list_subgroups(mt_irreducibles *set)
{
    if (set->below != NULL)
        return MT_OK;
    mt_homomorphism embedding = {.source = set->H.parent};
    if (set->H.order < set->H.parent->order)
        MT_TRY(mt_subgroup_embed(&embedding, set->arena, &set->H));
    const mt_status status = mt_group_subgroups(&set->subgroups, embedding.source);
    if (status == MT_LIMIT)
        mt_error_set("matrices need the subgroups of a group of order %d: %s", set->H.order,
                     mt_error_message());
    MT_TRY(status);
    MT_NEW(set->below, set->arena, set->subgroups->count);
    return MT_OK;
}

static mt_status find_below(mt_irreducibles **result, mt_irreducibles *set, int k)
{
    if (set->below[k] == NULL) {
        const mt_subgroup *L = &set->subgroups->subgroups[k];
        mt_irreducibles *below;
        mt_element *generators;
        MT_NEW(below, set->arena, 1);
        MT_NEW(generators, set->arena, L->generator_count);
        for (int s = 0; s < L->generator_count; s++)
            generators[s] = set->H.elements[L->generators[s]];
        *below = (mt_irreducibles){.arena = set->arena, .alpha = set->alpha};
        MT_TRY(mt_subgroup_generate(&below->H, set->arena, set->H.parent, L->generator_count,
                                    generators));
        MT_TRY(mt_subgroup_characters(&below->characters, set->arena, &below->H, set->alpha));
        set->below[k] = below;
    }
    *result = set->below[k];
    return MT_OK;
}

/* A constituent psi_j of the restriction of chi_i to a subgroup. */
typedef struct {
    mt_irreducibles *below; /* NULL while none is found */
    int j;
} constituent;

/* A quick necessary condition: on the generators, each eigenvalue of psi is one of chi. The
 * eigenvalues are known only where a character is not 0. */
static bool may_occur(const mt_characters *chi, int i, constituent psi)
{
    const mt_characters *below = &psi.below->characters;
    for (int s = 0; s < psi.below->H.generator_count; s++) {
        mt_root_term whole[MT_MAX_CHARACTER_DEGREE], part[MT_MAX_CHARACTER_DEGREE];
        const mt_element x = psi.below->H.generators[s];
        const int count = mt_characters_value(whole, chi, i, x);
        bool found = count == 0 || mt_characters_value(part, below, psi.j, x) == 0;
        for (int t = 0; t < count && !found; t++)
            found = (mt_wide)whole[t].exponent * below->root_order ==
                    (mt_wide)part[0].exponent * chi->root_order;
        if (!found)
            return false;
    }
    return true;
}

static mt_status occurs_once(bool *once, const mt_characters *chi, int i, constituent psi)
{
    *once = may_occur(chi, i, psi);
    if (!*once)
        return MT_OK;
    MT_SCRATCH(scratch);
    const mt_subgroup *L = &psi.below->H;
    const mt_characters *below = &psi.below->characters;
    mt_root_sum sum = {0};
    for (int l = 0; l < L->order; l++) {
        mt_root_term part[MT_MAX_CHARACTER_DEGREE];
        const int count = mt_characters_value(part, below, psi.j, L->elements[l]);
        for (int t = 0; t < count; t++)
            for (int64_t copy = 0; copy < part[t].coefficient; copy++)
                MT_TRY(mt_characters_add(&sum, &scratch, chi, i, L->elements[l],
                                         mt_phase_of(-part[t].exponent, below->root_order)));
    }
    const mt_cyclotomic *product;
    int64_t multiplicity, denominator;
    MT_TRY(mt_root_sum_value(&product, &scratch, &sum, L->order));
    MT_ENSURE(mt_cyclotomic_to_rational(&multiplicity, &denominator, product) && denominator == 1);
    *once = multiplicity == 1;
    return MT_OK;
}

/* A constituent of multiplicity 1 on a proper subgroup. They are ordered by falling order of the
 * subgroup and then by falling degree, and this is number `choice`, or else the last. If
 * `inducing`, only linear characters that induce chi count. */
static mt_status find_constituent(constituent *found, mt_irreducibles *set, int i, bool inducing,
                                  int choice)
{
    const int degree = set->characters.degrees[i];
    for (int k = set->subgroups->count - 2; k >= 0; k--) {
        if (inducing && set->subgroups->subgroups[k].order * degree != set->H.order)
            continue;
        MT_POLL();
        constituent psi;
        MT_TRY(find_below(&psi.below, set, k));
        for (psi.j = psi.below->characters.count - 1; psi.j >= 0; psi.j--) {
            bool once = false;
            if (psi.below->characters.degrees[psi.j] <= (inducing ? 1 : degree))
                MT_TRY(occurs_once(&once, &set->characters, i, psi));
            if (once)
                *found = psi;
            if (once && choice-- == 0)
                return MT_OK;
        }
    }
    return MT_OK;
}

static mt_status tabulate_character(mt_pooled *chi, mt_pool *pool, const mt_irreducibles *set,
                                    int i)
{
    for (int k = 0; k < set->H.order; k++) {
        mt_root_term terms[MT_MAX_CHARACTER_DEGREE];
        const int count = mt_characters_value(terms, &set->characters, i, set->H.elements[k]);
        chi[set->H.elements[k]] = mt_pool_terms(pool, set->characters.root_order, count, terms);
    }
    return pool->status;
}

static mt_status project(mt_pooled *phi, mt_pool *pool, const mt_irreducibles *set, int i,
                         constituent psi)
{
    MT_SCRATCH(scratch);
    const mt_group *G = set->H.parent;
    const mt_subgroup *L = &psi.below->H;
    mt_pooled *chi, *inner;
    MT_NEW(chi, &scratch, G->order);
    MT_NEW(inner, &scratch, G->order);
    MT_TRY(tabulate_character(chi, pool, set, i));
    MT_TRY(mt_matrix_coefficient(inner, pool, psi.below, psi.j, 0));
    const mt_pooled scale = mt_pool_rational(pool, psi.below->characters.degrees[psi.j], L->order);
    for (int k = 0; k < set->H.order; k++) {
        MT_POOL_POLL(pool);
        const mt_element x = set->H.elements[k];
        mt_pooled sum = mt_pooled_zero;
        for (const mt_element *l = L->elements; l < L->elements + L->order; l++) {
            if (mt_pooled_is_zero(inner[*l]))
                continue;
            const mt_pooled trace = mt_pool_multiply(pool, chi[mt_group_mul(G, *l, x)],
                                                     mt_irreducibles_multiplier(pool, set, *l, x));
            sum = mt_pool_add(pool, sum,
                              mt_pool_multiply(pool, mt_pool_conjugate(pool, inner[*l]), trace));
        }
        phi[x] = mt_pool_multiply(pool, sum, scale);
    }
    return pool->status;
}

mt_status mt_matrix_coefficient(mt_pooled *phi, mt_pool *pool, mt_irreducibles *set, int i,
                                int choice)
{
    const int degree = set->characters.degrees[i];
    if (degree == 1)
        return tabulate_character(phi, pool, set, i);
    constituent psi = {0};
    MT_TRY(list_subgroups(set));
    MT_TRY(find_constituent(&psi, set, i, true, 0));
    if (psi.below != NULL)
        return tabulate_character(phi, pool, psi.below, psi.j);
    MT_TRY(find_constituent(&psi, set, i, false, choice));
    if (psi.below == NULL)
        return MT_FAIL(MT_LIMIT,
                       "found no matrices for a character of degree %d: it has no constituent of "
                       "multiplicity 1 on any subgroup",
                       degree);
    return project(phi, pool, set, i, psi);
}
