/* Compares cyclotomic numbers, and converts them to rationals, phases and doubles. Equality is read
 * from the canonical form. The sign of a real number comes from MPFR, at a precision that is raised
 * until an error bound proves it. */
#include <mpfr.h>

#include "arith/cyclotomic/draft.h"

/* An approximation has this many correct bits, so it also proves the sign. */
enum { ACCURACY = 64, MAX_PRECISION = 1 << 20 };

int64_t mt_cyclotomic_conductor(const mt_cyclotomic *a)
{
    return a->conductor;
}

bool mt_cyclotomic_is_zero(const mt_cyclotomic *a)
{
    return a->count == 0;
}

bool mt_cyclotomic_to_rational(int64_t *numerator, int64_t *denominator, const mt_cyclotomic *a)
{
    const fmpz zero = 0, *top = a->count > 0 ? &a->terms[0].coefficient : &zero;
    if (a->conductor > 1 || !fmpz_fits_si(top) || !fmpz_fits_si(&a->denominator))
        return false;
    *numerator = fmpz_get_si(top);
    *denominator = fmpz_get_si(&a->denominator);
    return true;
}

mt_status mt_cyclotomic_to_phase(bool *is_root, mt_phase *phase, const mt_cyclotomic *a)
{
    /* In the canonical form, a root of unity has only the coefficients 1 and -1. */
    *is_root = fmpz_is_one(&a->denominator);
    for (int64_t i = 0; i < a->count && *is_root; i++)
        *is_root = fmpz_is_pm1(&a->terms[i].coefficient);
    if (!*is_root)
        return MT_OK;
    MT_DRAFT(draft, 1);
    MT_TRY(mt_draft_shorten(&draft, a));
    *is_root = draft.count == 1 && fmpz_is_one(&draft.denominator) &&
               fmpz_is_pm1(&draft.terms[0].coefficient);
    if (!*is_root)
        return MT_OK;
    const int64_t scale = draft.order % 2 + 1, n = draft.order * scale;
    const mt_residue half_turn = fmpz_sgn(&draft.terms[0].coefficient) < 0 ? n / 2 : 0;
    *phase = mt_phase_of(mt_exponent_add(draft.terms[0].exponent * scale, half_turn, n), n);
    return MT_OK;
}

/* Of the coefficients of term i, where a missing one is 0. */
static int compare_coefficients(const mt_cyclotomic *a, const mt_cyclotomic *b, int64_t i)
{
    MT_FMPZ(left);
    MT_FMPZ(right);
    if (i < a->count)
        fmpz_mul(&left, &a->terms[i].coefficient, &b->denominator);
    if (i < b->count)
        fmpz_mul(&right, &b->terms[i].coefficient, &a->denominator);
    const int order = fmpz_cmp(&left, &right);
    return MT_COMPARE(order, 0);
}

/* Lists of terms are ordered as words are, so a list comes before any that it starts. Only among
 * the rationals does a missing term count as 0; elsewhere that would not be transitive. */
int mt_cyclotomic_compare(const mt_cyclotomic *a, const mt_cyclotomic *b)
{
    if (a->conductor != b->conductor)
        return MT_COMPARE(a->conductor, b->conductor);
    if (a->conductor == 1)
        return compare_coefficients(a, b, 0);
    int order = 0;
    for (int64_t i = 0; order == 0 && i < MT_MIN(a->count, b->count); i++) {
        order = MT_COMPARE(a->terms[i].exponent, b->terms[i].exponent);
        if (order == 0)
            order = compare_coefficients(a, b, i);
    }
    return order != 0 ? order : MT_COMPARE(a->count, b->count);
}

bool mt_cyclotomic_equal(const mt_cyclotomic *a, const mt_cyclotomic *b)
{
    return a == b || mt_cyclotomic_compare(a, b) == 0;
}

/* Whether the real part and the imaginary part are exactly zero. */
static mt_status zero_parts(bool zero[2], const mt_cyclotomic *a)
{
    MT_SCRATCH(scratch);
    const mt_cyclotomic *conjugate, *opposite;
    MT_TRY(mt_cyclotomic_conjugate(&conjugate, &scratch, a));
    MT_TRY(mt_cyclotomic_negate(&opposite, &scratch, a));
    zero[0] = mt_cyclotomic_equal(conjugate, opposite);
    zero[1] = mt_cyclotomic_equal(conjugate, a);
    return MT_OK;
}

/* Sums the numerator's real or imaginary part at the precision of `sum`, and tells whether that was
 * enough. With u = 2^-precision, t terms and coefficients below 2^b, each term is off by less than
 * 32 u 2^b and each addition by less than t u 2^b. */
static bool sum_part(mpfr_t sum, const mt_cyclotomic *a, bool imaginary)
{
    const mpfr_prec_t precision = mpfr_get_prec(sum);
    mpfr_t turn, term;
    mpfr_inits2(precision, turn, term, (mpfr_ptr)NULL);
    mpz_t integer;
    mpz_init(integer);
    mpfr_const_pi(turn, MPFR_RNDN);
    mpfr_div_si(turn, turn, a->conductor, MPFR_RNDN);
    mpfr_set_zero(sum, 1);
    int64_t bits = 0, i = 0;
    for (; i < a->count && !mt_cancel_pending(); i++) {
        mpfr_mul_si(term, turn, 2 * a->terms[i].exponent, MPFR_RNDN);
        (imaginary ? mpfr_sin : mpfr_cos)(term, term, MPFR_RNDN);
        fmpz_get_mpz(integer, &a->terms[i].coefficient);
        mpfr_mul_z(term, term, integer, MPFR_RNDN);
        mpfr_add(sum, sum, term, MPFR_RNDN);
        bits = MT_MAX(bits, (int64_t)fmpz_bits(&a->terms[i].coefficient));
    }
    mpz_clear(integer);
    mpfr_clears(turn, term, (mpfr_ptr)NULL);
    const int64_t error = bits + 2 * (int64_t)FLINT_BIT_COUNT((ulong)a->count) + 6 - precision;
    return i == a->count && !mpfr_zero_p(sum) && mpfr_get_exp(sum) > error + ACCURACY;
}

/* The value and the sign of a part that is not zero. */
static mt_status approximate(double *value, int *sign, const mt_cyclotomic *a, bool imaginary)
{
    bool accurate = false;
    mpz_t denominator;
    mpz_init(denominator);
    fmpz_get_mpz(denominator, &a->denominator);
    for (mpfr_prec_t bits = 2 * ACCURACY; !accurate && bits <= MAX_PRECISION; bits *= 2) {
        mpfr_t sum;
        mpfr_init2(sum, bits);
        accurate = sum_part(sum, a, imaginary);
        *sign = mpfr_signbit(sum) ? -1 : 1;
        mpfr_div_z(sum, sum, denominator, MPFR_RNDN);
        *value = mpfr_get_d(sum, MPFR_RNDN);
        mpfr_clear(sum);
    }
    mpz_clear(denominator);
    mpfr_free_cache();
    MT_POLL();
    if (!accurate)
        return MT_FAIL(MT_LIMIT, "the value of this number needs more than the limit of %d bits",
                       MAX_PRECISION);
    return MT_OK;
}

mt_status mt_cyclotomic_to_doubles(double *real, double *imaginary, const mt_cyclotomic *a)
{
    bool zero[2];
    int sign;
    MT_TRY(zero_parts(zero, a));
    *real = *imaginary = 0;
    if (!zero[0])
        MT_TRY(approximate(real, &sign, a, false));
    return zero[1] ? MT_OK : approximate(imaginary, &sign, a, true);
}

mt_status mt_cyclotomic_compare_real(int *sign, const mt_cyclotomic *a, const mt_cyclotomic *b)
{
    bool zero_a[2], zero_b[2];
    MT_TRY(zero_parts(zero_a, a));
    MT_TRY(zero_parts(zero_b, b));
    if (!zero_a[1] || !zero_b[1])
        return MT_FAIL(MT_INVALID, "only real numbers can be ordered");
    MT_SCRATCH(scratch);
    const mt_cyclotomic *difference;
    MT_TRY(mt_cyclotomic_subtract(&difference, &scratch, a, b));
    if (difference->conductor == 1) {
        *sign = difference->count == 0 ? 0 : fmpz_sgn(&difference->terms[0].coefficient);
        return MT_OK;
    }
    double value;
    return approximate(&value, sign, difference, false);
}
