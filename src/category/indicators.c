/* Computes the Frobenius-Schur indicators nu_m(g) = e(pi_{-m}(g)) of a pointed category, for the
 * divisors m of its exponent. The indicator for any other m is a Galois conjugate of one of
 * these. */
#include <morita/category.h>

#include "arith/integer.h"
#include "arith/root_sum.h"

mt_status mt_divisors_of(mt_divisors *divisors, mt_arena *arena, int64_t exponent)
{
    if (exponent < 1 || exponent > MT_MAX_GROUP_ORDER * MT_MAX_GROUP_ORDER)
        return MT_FAIL(MT_INVALID, "an exponent lies between 1 and the square of the order");
    int small = 0;
    int64_t last = 1, *m;
    for (int64_t d = 1; d <= exponent / d; d++)
        if (exponent % d == 0) {
            small++;
            last = d;
        }
    const int count = 2 * small - (last * last == exponent);
    MT_NEW(m, arena, count);
    for (int64_t d = 1, k = 0; d <= last; d++)
        if (exponent % d == 0) {
            m[count - 1 - k] = exponent / d;
            m[k++] = d;
        }
    *divisors = (mt_divisors){.exponent = exponent, .count = count, .m = m};
    return MT_OK;
}

/* With d = gcd(m, N), nu_m is the image of nu_d under a unit mod N that is m/d mod N/d. */
mt_status mt_indicator_at(const mt_cyclotomic **nu, mt_arena *arena, const mt_divisors *divisors,
                          const mt_cyclotomic *const *indicators, int64_t m)
{
    const int64_t N = divisors->exponent, d = mt_gcd(mt_mod(m, N), N);
    int64_t unit = mt_mod(m, N) / d;
    while (mt_gcd(unit, N) != 1)
        unit += N / d;
    int k = 0;
    while (divisors->m[k] != d)
        k++;
    return mt_cyclotomic_galois(nu, arena, indicators[k], unit);
}

/* For g of order o, pi_{-m}(g) = -(m/o) pi_o(g) if o divides m. */
mt_status mt_category_indicators(mt_pointed_indicators *table, mt_arena *arena,
                                 const mt_category *X)
{
    MT_SCRATCH(scratch);
    const mt_group *G = mt_category_group(X);
    mt_cochain omega;
    MT_TRY(mt_class_cocycle(&omega, &scratch, &X->omega));
    MT_TRY(mt_divisors_of(&table->divisors, arena, mt_cocycle_exponent(&omega)));
    const int count = table->divisors.count;
    const mt_cyclotomic **indicators;
    MT_NEW(indicators, arena, G->order * count);
    mt_root_values distinct = {.order = omega.modulus};
    for (mt_element g = 0; g < G->order; g++) {
        MT_POLL();
        const int o = G->element_order[g];
        const mt_residue pi = mt_cocycle_pi(&omega, g, -o);
        for (int k = 0; k < count; k++) {
            const int64_t m = table->divisors.m[k];
            const mt_root_term term = {mt_mod(m / o * pi, omega.modulus), 1};
            int number;
            MT_TRY(mt_root_values_add(&number, &distinct, arena, &scratch, m % o == 0, &term));
            indicators[g * count + k] = distinct.values[number];
        }
    }
    table->indicators = indicators;
    return MT_OK;
}
