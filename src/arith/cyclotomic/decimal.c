/* Writes x sqrt(q) in decimals, by summing the terms with MPFR.
 *
 * With b bits in the coefficients and their number, a sum at precision p is off by less than
 * 2^(b + 8 - p), and the square root of q by less than the square root of that. The precision
 * covers both, with 64 bits to spare. */
#include "arith/cyclotomic/decimal.h"

#include <stdio.h>

#include <mpfr.h>

#include "arith/cyclotomic/draft.h"

static int64_t bits_of(const mt_cyclotomic *x)
{
    int64_t bits = 0;
    for (int64_t i = 0; i < x->count; i++)
        bits = MT_MAX(bits, (int64_t)fmpz_bits(&x->terms[i].coefficient));
    return bits + 2 * (int64_t)FLINT_BIT_COUNT((ulong)x->count) + 8;
}

static void evaluate(mpfr_t sum, const mt_cyclotomic *x, bool imaginary)
{
    mpfr_t term;
    mpz_t integer;
    mpfr_init2(term, mpfr_get_prec(sum));
    mpz_init(integer);
    mpfr_set_zero(sum, 1);
    for (int64_t i = 0; i < x->count && !mt_cancel_pending(); i++) {
        mpfr_const_pi(term, MPFR_RNDN);
        mpfr_mul_si(term, term, 2 * x->terms[i].exponent, MPFR_RNDN);
        mpfr_div_si(term, term, x->conductor, MPFR_RNDN);
        (imaginary ? mpfr_sin : mpfr_cos)(term, term, MPFR_RNDN);
        fmpz_get_mpz(integer, &x->terms[i].coefficient);
        mpfr_mul_z(term, term, integer, MPFR_RNDN);
        mpfr_add(sum, sum, term, MPFR_RNDN);
    }
    fmpz_get_mpz(integer, &x->denominator);
    mpfr_div_z(sum, sum, integer, MPFR_RNDN);
    mpz_clear(integer);
    mpfr_clear(term);
}

static mt_status spell(const char **text, mt_arena *arena, const mpfr_t value, int digits)
{
    const int length = mpfr_snprintf(NULL, 0, "%.*Rf", digits, value);
    char *room;
    MT_ENSURE(length > 0);
    MT_NEW(room, arena, length + 1);
    mpfr_snprintf(room, (size_t)length + 1, "%.*Rf", digits, value);
    room[strspn(room, "-0123456789")] = '.'; /* whatever the locale */
    *text = room + (*room == '-' && room[strspn(room, "-0.")] == '\0');
    return MT_OK;
}

mt_status mt_cyclotomic_decimals(const char *parts[2], mt_arena *arena, const mt_cyclotomic *x,
                                 const mt_cyclotomic *q, int digits)
{
    const int64_t bits = 4 * digits + bits_of(x) + 64;
    mpfr_t value, root;
    mpfr_inits2(q == NULL ? bits : 2 * bits + bits_of(q), value, root, (mpfr_ptr)NULL);
    mpfr_set_si(root, 1, MPFR_RNDN);
    if (q != NULL)
        evaluate(root, q, false);
    mpfr_abs(root, root, MPFR_RNDN);
    mpfr_sqrt(root, root, MPFR_RNDN);
    mt_status status = MT_OK;
    for (int part = 0; part < 2 && status == MT_OK; part++) {
        evaluate(value, x, part == 1);
        mpfr_mul(value, value, root, MPFR_RNDN);
        status = spell(&parts[part], arena, value, digits);
    }
    mpfr_clears(value, root, (mpfr_ptr)NULL);
    mpfr_free_cache();
    MT_POLL();
    return status;
}
