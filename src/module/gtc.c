/* The group-theoretical category C(G, omega, H, mu), from the adapted cocycle
 * omega~(g,h,k) = m(g,h,x0) - m(g,h,k x0), which vanishes for k in H. A simple object is a double
 * coset HgH with an irreducible omega~(.,.,g)-projective character chi of S, the intersection of H
 * and g>H. Its dimension is [H:S] chi(1). */
#include "character/character.h"
#include "module/modules.h"

typedef struct {
    const mt_subgroup *H;
    mt_module_cochain m;
    mt_cochain adapted;
    mt_element g; /* of the double coset at hand */
    mt_divisors divisors;
    mt_gtc_simple *simples;
    int rank;
} builder;

static mt_residue adapted_at(const mt_module_cochain *m, mt_element g, mt_element h, mt_element k)
{
    const int64_t moved = mt_module_cochain_sum(m, g, h, m->cosets->coset[k]);
    return mt_mod(mt_module_cochain_sum(m, g, h, 0) - moved, m->modulus);
}

static mt_residue adapted_rule(const mt_cochain *cochain, const mt_element *arguments)
{
    return adapted_at(cochain->data, arguments[0], arguments[1], arguments[2]);
}

static mt_residue multiplier_rule(const mt_cochain *cochain, const mt_element *arguments)
{
    const builder *b = cochain->data;
    return adapted_at(&b->m, arguments[0], arguments[1], b->g);
}

/* S is the stabiliser in H of the coset gH. Marks the orbit of that coset. */
static mt_status find_stabilizer(mt_subgroup *S, bool *seen, mt_arena *arena, const builder *b)
{
    const int y = b->m.cosets->coset[b->g];
    mt_element *elements;
    MT_NEW(elements, arena, b->H->order);
    int count = 0;
    for (int i = 0; i < b->H->order; i++) {
        const int image = mt_cosets_act(b->m.cosets, b->H->elements[i], y);
        seen[image] = true;
        if (image == y)
            elements[count++] = b->H->elements[i];
    }
    return mt_subgroup_generate(S, arena, b->H->parent, count, elements);
}

/* nu_m = 1/|S| sum of e(pi_{-m}(x)) chi(x^-m) over the x in gH with x^m in S, with pi taken from
 * omega~. That of character i goes to nu[i * the number of divisors]. */
static mt_status find_indicators(const mt_cyclotomic **nu, mt_arena *arena, const builder *b,
                                 const mt_subgroup *S, const mt_characters *chi, int64_t m)
{
    MT_SCRATCH(scratch);
    const mt_group *G = b->H->parent;
    mt_element *powers;
    mt_phase *pi;
    MT_NEW(powers, &scratch, b->H->order);
    MT_NEW(pi, &scratch, b->H->order);
    int count = 0;
    for (int i = 0; i < b->H->order; i++) {
        MT_POLL();
        const mt_element x = mt_group_mul(G, b->g, b->H->elements[i]);
        powers[count] = mt_group_power(G, x, -m);
        if (mt_subgroup_contains(S, powers[count]))
            pi[count++] = mt_phase_of(mt_cocycle_pi(&b->adapted, x, -m), b->adapted.modulus);
    }
    mt_root_sum sum = {0};
    for (int i = 0; i < chi->count; i++) {
        MT_POLL();
        sum.count = 0;
        for (int j = 0; j < count; j++)
            MT_TRY(mt_characters_add(&sum, &scratch, chi, i, powers[j], pi[j]));
        MT_TRY(mt_root_sum_value(&nu[i * b->divisors.count], arena, &sum, S->order));
    }
    return MT_OK;
}

static mt_status add_double_coset(builder *b, bool *seen, mt_arena *arena)
{
    MT_SCRATCH(scratch);
    mt_subgroup S;
    MT_TRY(find_stabilizer(&S, seen, &scratch, b));
    const mt_cochain multiplier = {b->H->parent, 2, b->m.modulus, multiplier_rule, b, NULL};
    mt_characters chi;
    MT_TRY(mt_subgroup_characters(&chi, &scratch, &S, &multiplier));
    const mt_cyclotomic **nu;
    MT_NEW(nu, arena, chi.count * b->divisors.count);
    for (int k = 0; k < b->divisors.count; k++)
        MT_TRY(find_indicators(nu + k, arena, b, &S, &chi, b->divisors.m[k]));
    for (int i = 0; i < chi.count; i++)
        b->simples[b->rank++] =
            (mt_gtc_simple){b->g, chi.degrees[i], b->H->order / S.order * chi.degrees[i],
                            nu + i * b->divisors.count};
    return MT_OK;
}

mt_status mt_module_dual(mt_gtc *C, mt_arena *arena, const mt_module *M)
{
    MT_SCRATCH(scratch);
    const mt_group *G = M->subgroup->parent;
    builder b = {.H = M->subgroup};
    MT_TRY(mt_module_associativity(&b.m, &scratch, M));
    b.adapted = (mt_cochain){G, 3, b.m.modulus, adapted_rule, &b.m, NULL};
    MT_TRY(mt_divisors_of(&b.divisors, arena, mt_cocycle_exponent(M->omega)));
    MT_NEW(b.simples, arena, G->order); /* the squares of the dimensions sum to the order */
    bool *seen;
    MT_NEW(seen, &scratch, b.m.cosets->count);
    for (int y = 0; y < b.m.cosets->count; y++) {
        b.g = b.m.cosets->representative[y];
        if (!seen[y])
            MT_TRY(add_double_coset(&b, seen, arena));
    }
    *C = (mt_gtc){b.rank, b.simples, b.divisors};
    return MT_OK;
}
