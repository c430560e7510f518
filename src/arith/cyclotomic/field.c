/* Constructors and field operations of cyclotomic numbers. Sums and products are formed term by
 * term and then reduced (draft.h). Inverses come from the complex conjugate or from Euclid's
 * algorithm on polynomials, and square roots of integers from Gauss sums. */
#include <inttypes.h>

#include <flint/fmpq_poly.h>
#include <flint/fmpz_poly.h>

#include "arith/cyclotomic/draft.h"
#include "arith/root_sum.h"

mt_status mt_cyclotomic_from_roots(const mt_cyclotomic **x, mt_arena *arena, int64_t order,
                                   int64_t count, const mt_root_term *terms, int64_t divisor)
{
    if (divisor == 0)
        return MT_FAIL(MT_INVALID, "division by zero");
    MT_DRAFT(draft, 1);
    MT_TRY(mt_common_order(&draft.order, order, 1));
    fmpz_set_si(&draft.denominator, divisor);
    MT_FMPZ(coefficient);
    for (int64_t i = 0; i < count; i++) {
        fmpz_set_si(&coefficient, terms[i].coefficient);
        MT_TRY(mt_draft_push(&draft, mt_mod(terms[i].exponent, order), &coefficient));
    }
    return mt_draft_finish(x, arena, &draft);
}

mt_status mt_root_sum_add(mt_root_sum *sum, mt_arena *arena, mt_phase shift, int64_t order,
                          int64_t count, const mt_root_term *terms)
{
    const int64_t old = sum->count > 0 ? sum->order : 1;
    int64_t n = old;
    if (n % order != 0)
        MT_TRY(mt_common_order(&n, n, order));
    if (n % shift.denominator != 0)
        MT_TRY(mt_common_order(&n, n, shift.denominator));
    MT_TRY(mt_draft_admit(sum->count + count, 0));
    MT_RESERVE(sum->terms, sum->capacity, arena, sum->count + count);
    for (int64_t i = 0; n != old && i < sum->count; i++)
        sum->terms[i].exponent *= n / old;
    sum->order = n;
    const mt_residue offset = shift.numerator * (n / shift.denominator);
    for (int64_t i = 0, scale = n / order; i < count; i++)
        sum->terms[sum->count++] = (mt_root_term){
            mt_exponent_add(terms[i].exponent * scale, offset, n), terms[i].coefficient};
    return MT_OK;
}

mt_status mt_root_sum_value(const mt_cyclotomic **x, mt_arena *arena, const mt_root_sum *sum,
                            int64_t divisor)
{
    return mt_cyclotomic_from_roots(x, arena, MT_MAX(sum->order, 1), sum->count, sum->terms,
                                    divisor);
}

mt_status mt_cyclotomic_from_rational(const mt_cyclotomic **x, mt_arena *arena, int64_t numerator,
                                      int64_t denominator)
{
    return mt_cyclotomic_from_roots(x, arena, 1, 1, &(mt_root_term){0, numerator}, denominator);
}

mt_status mt_cyclotomic_from_phase(const mt_cyclotomic **x, mt_arena *arena, mt_phase phase)
{
    if (phase.denominator < 1)
        return MT_FAIL(MT_INVALID, "the order of a root of unity must be positive");
    const mt_root_term term = {phase.numerator, 1};
    return mt_cyclotomic_from_roots(x, arena, phase.denominator, 1, &term, 1);
}

/* a + sign b, where a may be NULL for zero. */
static mt_status combine(const mt_cyclotomic **x, mt_arena *arena, const mt_cyclotomic *a, int sign,
                         const mt_cyclotomic *b)
{
    MT_DRAFT(draft, 1);
    if (a != NULL)
        MT_TRY(mt_draft_add(&draft, 1, a));
    MT_TRY(mt_draft_add(&draft, sign, b));
    return mt_draft_finish(x, arena, &draft);
}

mt_status mt_cyclotomic_copy(const mt_cyclotomic **x, mt_arena *arena, const mt_cyclotomic *a)
{
    return combine(x, arena, NULL, 1, a);
}

mt_status mt_cyclotomic_negate(const mt_cyclotomic **x, mt_arena *arena, const mt_cyclotomic *a)
{
    return combine(x, arena, NULL, -1, a);
}

mt_status mt_cyclotomic_add(const mt_cyclotomic **x, mt_arena *arena, const mt_cyclotomic *a,
                            const mt_cyclotomic *b)
{
    return combine(x, arena, a, 1, b);
}

mt_status mt_cyclotomic_subtract(const mt_cyclotomic **x, mt_arena *arena, const mt_cyclotomic *a,
                                 const mt_cyclotomic *b)
{
    return combine(x, arena, a, -1, b);
}

/* Within these bounds a coefficient of a product fits in a word. */
enum { DENSE_ORDER = 2048, DENSE_BITS = 25 };

static bool has_small_coefficients(const mt_cyclotomic *a)
{
    for (int64_t i = 0; i < a->count; i++)
        if (fmpz_bits(&a->terms[i].coefficient) > DENSE_BITS)
            return false;
    return a->conductor <= DENSE_ORDER;
}

/* By a cyclic convolution in machine words, over the roots of order n. */
static mt_status multiply_densely(const mt_cyclotomic **x, mt_arena *arena, const mt_cyclotomic *a,
                                  const mt_cyclotomic *b, int64_t n)
{
    int64_t sums[DENSE_ORDER];
    MT_ZERO(sums, n);
    const int64_t left_scale = n / a->conductor, right_scale = n / b->conductor;
    for (const mt_term *s = a->terms; s < a->terms + a->count; s++)
        for (const mt_term *t = b->terms; t < b->terms + b->count; t++)
            sums[mt_exponent_add(s->exponent * left_scale, t->exponent * right_scale, n)] +=
                s->coefficient * t->coefficient;
    MT_DRAFT(product, n);
    MT_FMPZ(coefficient);
    MT_TRY(mt_draft_admit(0, (int64_t)(fmpz_bits(&a->denominator) + fmpz_bits(&b->denominator))));
    fmpz_mul(&product.denominator, &a->denominator, &b->denominator);
    for (mt_residue k = 0; k < n; k++)
        if (sums[k] != 0) {
            fmpz_set_si(&coefficient, sums[k]);
            MT_TRY(mt_draft_push(&product, k, &coefficient));
        }
    return mt_draft_finish(x, arena, &product);
}

mt_status mt_cyclotomic_multiply(const mt_cyclotomic **x, mt_arena *arena, const mt_cyclotomic *a,
                                 const mt_cyclotomic *b)
{
    if (has_small_coefficients(a) && has_small_coefficients(b) &&
        mt_lcm(a->conductor, b->conductor) <= DENSE_ORDER)
        return multiply_densely(x, arena, a, b, mt_lcm(a->conductor, b->conductor));
    MT_DRAFT(left, 1);
    MT_DRAFT(right, 1);
    MT_DRAFT(product, 1);
    MT_TRY(mt_draft_shorten(&left, a));
    MT_TRY(mt_draft_shorten(&right, b));
    MT_TRY(mt_common_order(&product.order, left.order, right.order));
    MT_TRY(mt_draft_admit(left.count * right.count,
                          (int64_t)(fmpz_bits(&a->denominator) + fmpz_bits(&b->denominator))));
    fmpz_mul(&product.denominator, &a->denominator, &b->denominator);
    const int64_t n = product.order, left_scale = n / left.order, right_scale = n / right.order;
    MT_FMPZ(coefficient);
    for (int64_t i = 0; i < left.count; i++)
        for (int64_t j = 0; j < right.count; j++) {
            const mt_term *s = &left.terms[i], *t = &right.terms[j];
            fmpz_mul(&coefficient, &s->coefficient, &t->coefficient);
            const mt_residue k =
                mt_exponent_add(s->exponent * left_scale, t->exponent * right_scale, n);
            MT_TRY(mt_draft_push(&product, k, &coefficient));
        }
    return mt_draft_finish(x, arena, &product);
}

mt_status mt_cyclotomic_galois(const mt_cyclotomic **x, mt_arena *arena, const mt_cyclotomic *a,
                               int64_t k)
{
    const int64_t n = a->conductor;
    const mt_residue unit = mt_mod(k, n);
    if (mt_gcd(unit, n) != 1)
        return MT_FAIL(MT_INVALID, "%" PRId64 " is not prime to the conductor %" PRId64, k, n);
    MT_DRAFT(draft, 1);
    MT_TRY(mt_draft_shorten(&draft, a));
    for (int64_t i = 0; i < draft.count; i++)
        draft.terms[i].exponent = mt_exponent_mul(draft.terms[i].exponent, unit, n);
    return mt_draft_finish(x, arena, &draft);
}

mt_status mt_cyclotomic_conjugate(const mt_cyclotomic **x, mt_arena *arena, const mt_cyclotomic *a)
{
    return mt_cyclotomic_galois(x, arena, a, -1);
}

/* The inverse of a, as a polynomial in E(n), modulo the cyclotomic polynomial. */
static mt_status invert_by_euclid(mt_draft *inverse, const mt_cyclotomic *a)
{
    if (a->conductor > MT_MAX_DIVISOR_CONDUCTOR)
        return MT_FAIL(MT_LIMIT,
                       "cannot divide by a number of conductor %" PRId64 ": the limit is %d",
                       a->conductor, MT_MAX_DIVISOR_CONDUCTOR);
    MT_FMPZ(length);
    for (int64_t i = 0; i < a->count; i++)
        (fmpz_sgn(&a->terms[i].coefficient) > 0 ? fmpz_add : fmpz_sub)(&length, &length,
                                                                       &a->terms[i].coefficient);
    const int64_t degree = (int64_t)n_euler_phi((ulong)a->conductor);
    MT_TRY(mt_draft_admit(degree, degree * degree * (int64_t)fmpz_bits(&length)));

    fmpz_poly_t integral;
    fmpq_poly_t f, modulus, common, u, v;
    fmpq_poly_struct *const all[] = {f, modulus, common, u, v};
    fmpz_poly_init(integral);
    for (int i = 0; i < MT_LENGTH(all); i++)
        fmpq_poly_init(all[i]);
    fmpz_poly_cyclotomic(integral, (ulong)a->conductor);
    fmpq_poly_set_fmpz_poly(modulus, integral);
    for (int64_t i = 0; i < a->count; i++)
        fmpq_poly_set_coeff_fmpz(f, a->terms[i].exponent, &a->terms[i].coefficient);
    fmpq_poly_rem(f, f, modulus);
    fmpq_poly_xgcd(common, u, v, f, modulus);
    fmpq_poly_scalar_mul_fmpz(u, u, &a->denominator);

    mt_status status = MT_OK;
    fmpz_set(&inverse->denominator, fmpq_poly_denref(u));
    for (int64_t k = 0; k < fmpq_poly_length(u) && status == MT_OK; k++)
        status = mt_draft_push(inverse, k, fmpq_poly_numref(u) + k);
    fmpz_poly_clear(integral);
    for (int i = 0; i < MT_LENGTH(all); i++)
        fmpq_poly_clear(all[i]);
    return status;
}

/* 1/a = conj(a) / |a|^2. That settles roots of unity and Gauss sums of any conductor. */
static mt_status invert(const mt_cyclotomic **x, mt_arena *arena, const mt_cyclotomic *a)
{
    if (a->count == 0)
        return MT_FAIL(MT_INVALID, "division by zero");
    MT_SCRATCH(scratch);
    const mt_cyclotomic *conjugate, *square;
    MT_TRY(mt_cyclotomic_conjugate(&conjugate, &scratch, a));
    MT_TRY(mt_cyclotomic_multiply(&square, &scratch, a, conjugate));
    MT_DRAFT(inverse, a->conductor);
    if (square->conductor > 1) {
        MT_TRY(invert_by_euclid(&inverse, a));
        return mt_draft_finish(x, arena, &inverse);
    }
    MT_DRAFT(reciprocal, 1);
    MT_TRY(mt_draft_push(&reciprocal, 0, &square->denominator));
    fmpz_set(&reciprocal.denominator, &square->terms[0].coefficient);
    MT_TRY(mt_draft_finish(&square, &scratch, &reciprocal));
    return mt_cyclotomic_multiply(x, arena, conjugate, square);
}

mt_status mt_cyclotomic_divide(const mt_cyclotomic **x, mt_arena *arena, const mt_cyclotomic *a,
                               const mt_cyclotomic *b)
{
    MT_SCRATCH(scratch);
    const mt_cyclotomic *inverse;
    MT_TRY(invert(&inverse, &scratch, b));
    return mt_cyclotomic_multiply(x, arena, a, inverse);
}

mt_status mt_cyclotomic_power(const mt_cyclotomic **x, mt_arena *arena, const mt_cyclotomic *a,
                              int64_t m)
{
    MT_SCRATCH(scratch);
    const mt_cyclotomic *result;
    MT_TRY(mt_cyclotomic_from_rational(&result, &scratch, 1, 1));
    if (m < 0)
        MT_TRY(invert(&a, &scratch, a));
    for (uint64_t rest = m < 0 ? -(uint64_t)m : (uint64_t)m; rest > 0; rest /= 2) {
        if (rest % 2 == 1)
            MT_TRY(mt_cyclotomic_multiply(&result, &scratch, result, a));
        if (rest > 1)
            MT_TRY(mt_cyclotomic_multiply(&a, &scratch, a, a));
    }
    return mt_cyclotomic_copy(x, arena, result);
}

/* sqrt(2) = E(8) + E(8)^7. For an odd prime, Gauss's sum of E(p)^(k^2) is sqrt(p) or i sqrt(p). */
static mt_status gauss_sum(const mt_cyclotomic **x, mt_arena *arena, int64_t p)
{
    if (p == 2)
        return mt_cyclotomic_from_roots(x, arena, 8, 2, (mt_root_term[]){{1, 1}, {7, 1}}, 1);
    MT_TRY(mt_draft_admit(p, 0));
    MT_DRAFT(draft, p);
    for (int64_t k = 0; k < p; k++)
        MT_TRY(mt_draft_push(&draft, k * k % p, &(fmpz){1}));
    return mt_draft_finish(x, arena, &draft);
}

mt_status mt_cyclotomic_square_root(const mt_cyclotomic **x, mt_arena *arena, int64_t radicand)
{
    if (radicand == 0)
        return mt_cyclotomic_from_rational(x, arena, 0, 1);
    MT_SCRATCH(scratch);
    int64_t rest = radicand < 0 ? -radicand : radicand;
    const mt_primes of = mt_primes_of(rest);
    mt_root_term outside = {radicand < 0, 1};
    const mt_cyclotomic *root, *factor;
    MT_TRY(mt_cyclotomic_from_rational(&root, &scratch, 1, 1));
    for (int i = 0; i < of.count; i++) {
        const int64_t p = of.primes[i];
        for (; rest % p == 0 && rest / p % p == 0; rest /= p * p)
            outside.coefficient *= p;
        if (rest % p != 0)
            continue;
        MT_TRY(gauss_sum(&factor, &scratch, p));
        MT_TRY(mt_cyclotomic_multiply(&root, &scratch, root, factor));
        outside.exponent -= p % 4 == 3;
    }
    MT_TRY(mt_cyclotomic_from_roots(&factor, &scratch, 4, 1, &outside, 1));
    return mt_cyclotomic_multiply(x, arena, root, factor);
}
