/* Computes the simple objects and indicators of the group-theoretical category C(G, omega, H, mu),
 * by the sums of projective characters over double cosets in morita(7). They use the cocycle
 * omega~(g,h,k) = m(g,h,x0) - m(g,h,k x0), which vanishes for k in H. */
#include "module/double_cosets.h"

typedef struct {
    mt_double_cosets D;
    mt_cochain adapted;
    mt_divisors divisors;
} builder;

static mt_residue adapted_rule(const mt_cochain *cochain, const mt_element *arguments)
{
    const mt_module_cochain *m = cochain->data;
    return mt_module_cochain_between(m, arguments[0], arguments[1], 0,
                                     m->cosets->coset[arguments[2]]);
}

/* nu_m = 1/|S| sum of e(pi_{-m}(x)) chi(x^-m) over the x in gH with x^m in S, with pi taken from
 * omega~. That of character i goes to nu[i * the number of divisors]. */
static mt_status find_indicators(const mt_cyclotomic **nu, mt_arena *arena, const builder *b,
                                 const mt_double_coset *d, int64_t m)
{
    MT_SCRATCH(scratch);
    const mt_cosets *X = b->D.m.cosets;
    mt_element *powers;
    mt_phase *pi;
    MT_NEW(powers, &scratch, X->size);
    MT_NEW(pi, &scratch, X->size);
    int count = 0;
    for (int i = 0; i < X->size; i++) {
        MT_POLL();
        const mt_element x = mt_group_mul(X->group, X->representative[d->y], X->elements[i]);
        powers[count] = mt_group_power(X->group, x, -m);
        if (mt_subgroup_contains(&d->stabilizer, powers[count]))
            pi[count++] = mt_phase_of(mt_cocycle_pi(&b->adapted, x, -m), b->adapted.modulus);
    }
    mt_root_sum sum = {0};
    for (int i = 0; i < d->characters.count; i++) {
        MT_POLL();
        sum.count = 0;
        for (int j = 0; j < count; j++)
            MT_TRY(mt_characters_add(&sum, &scratch, &d->characters, i, powers[j], pi[j]));
        MT_TRY(mt_root_sum_value(&nu[i * b->divisors.count], arena, &sum, d->stabilizer.order));
    }
    return MT_OK;
}

static mt_status add_simples(mt_gtc_simple *simples, mt_arena *arena, const builder *b,
                             const mt_double_coset *d)
{
    const mt_cyclotomic **nu;
    MT_NEW(nu, arena, d->characters.count * b->divisors.count);
    for (int k = 0; k < b->divisors.count; k++)
        MT_TRY(find_indicators(nu + k, arena, b, d, b->divisors.m[k]));
    for (int i = 0; i < d->characters.count; i++)
        simples[d->first + i] = (mt_gtc_simple){.element = b->D.m.cosets->representative[d->y],
                                                .degree = d->characters.degrees[i],
                                                .dimension = mt_double_coset_dimension(&b->D, d, i),
                                                .indicators = nu + i * b->divisors.count};
    return MT_OK;
}

mt_status mt_module_dual(mt_gtc *C, mt_arena *arena, const mt_module *M)
{
    MT_SCRATCH(scratch);
    builder b;
    MT_TRY(mt_double_cosets_init(&b.D, &scratch, M));
    b.adapted = (mt_cochain){.group = M->subgroup->parent,
                             .degree = 3,
                             .modulus = b.D.m.modulus,
                             .rule = adapted_rule,
                             .data = &b.D.m};
    MT_TRY(mt_divisors_of(&b.divisors, arena, mt_cocycle_exponent(M->omega)));
    mt_gtc_simple *simples;
    MT_NEW(simples, arena, b.D.rank);
    for (int k = 0; k < b.D.count; k++)
        MT_TRY(add_simples(simples, arena, &b, &b.D.double_cosets[k]));
    *C = (mt_gtc){.rank = b.D.rank, .simples = simples, .divisors = b.divisors};
    return MT_OK;
}
