/* Decides whether a sum is zero.
 *
 * A long exact sum with small numbers is written out as a polynomial in t modulo t^n - 1, over a
 * common denominator. The product of 1 - t^(n/p) over the primes p of n is zero at just those n-th
 * roots of unity that are not primitive. So the sum is zero exactly if the polynomial times that
 * product is. */
#include "arith/cyclotomic/draft.h"
#include "io/verify/scalars.h"

/* A coefficient then stays below 2^(16 + 26 + 16), and four primes at most double it four times. */
enum { MOST_ORDER = 2048, MOST_COEFFICIENT = 1 << 16, MOST_DENOMINATOR = 1 << 26 };
enum { SHORT_SUM = 4, LONGEST_SUM = 1 << 16 };

static bool find_field(uint32_t *order, uint32_t *denominator, const mt_scalars *K, int count,
                       const mt_checked *terms)
{
    for (int k = 0; k < count && *order <= MOST_ORDER; k++) {
        const mt_cyclotomic *x = mt_scalars_stored(K, terms[k].exact.stored);
        if (x->conductor > MOST_ORDER || x->denominator >= MOST_DENOMINATOR)
            return false; /* also for a large fmpz, which is stored as a far larger word */
        if (*order % (uint32_t)x->conductor != 0)
            *order = (uint32_t)mt_lcm(*order, x->conductor);
        if (*denominator % (uint32_t)x->denominator != 0)
            *denominator = (uint32_t)MT_MIN(mt_lcm(*denominator, x->denominator), MOST_DENOMINATOR);
        if (*denominator == MOST_DENOMINATOR)
            return false;
    }
    return *order <= MOST_ORDER;
}

static bool add_terms(int64_t *polynomial, uint32_t n, uint32_t denominator, const mt_scalars *K,
                      int count, const mt_checked *terms)
{
    const uint32_t angle_step = n / (uint32_t)K->order;
    for (int k = 0; k < count; k++) {
        const mt_cyclotomic *x = mt_scalars_stored(K, terms[k].exact.stored);
        const int64_t step = n / (uint32_t)x->conductor;
        const int64_t scale = denominator / (uint32_t)x->denominator;
        int64_t *shifted = polynomial + (uint32_t)terms[k].exact.angle * angle_step;
        for (const mt_term *t = x->terms; t < x->terms + x->count; t++) {
            if (t->coefficient >= MOST_COEFFICIENT || t->coefficient <= -MOST_COEFFICIENT)
                return false;
            shifted[t->exponent * step] += scale * t->coefficient;
        }
    }
    return true;
}

/* The polynomial has 2n coefficients, and n is even. Its first n/2 are brought up to date, with
 * t^(n/2) = -1, which takes the place of the factor for the prime 2. */
static bool vanishes_at_primitive_roots(int64_t *polynomial, uint32_t n)
{
    const uint32_t half = n / 2;
    int64_t *from = polynomial, *to = polynomial + n, any = 0;
    for (uint32_t k = 0; k < half; k++)
        from[k] += from[k + n] - from[k + half] - from[k + n + half];
    for (uint32_t rest = n >> __builtin_ctz(n), p = 3; rest > 1; p += 2) {
        if (rest % p != 0)
            continue;
        while (rest % p == 0)
            rest /= p;
        const uint32_t shift = n / p;
        for (uint32_t k = 0; k < shift; k++)
            to[k] = from[k] + from[k + half - shift];
        for (uint32_t k = shift; k < half; k++)
            to[k] = from[k] - from[k - shift];
        int64_t *done = to;
        to = from;
        from = done;
    }
    for (uint32_t k = 0; k < half; k++)
        any |= from[k];
    return any == 0;
}

bool mt_checked_sum_vanishes(mt_scalars *K, int count, const mt_checked *terms)
{
    uint32_t n = (uint32_t)K->order, denominator = 1;
    if (K->tolerance == 0 && count > SHORT_SUM && count <= LONGEST_SUM &&
        find_field(&n, &denominator, K, count, terms)) {
        int64_t polynomial[2 * MOST_ORDER];
        MT_ZERO(polynomial, 2 * n);
        if (add_terms(polynomial, n, denominator, K, count, terms))
            return vanishes_at_primitive_roots(polynomial, n);
    }
    const mt_checked zero = mt_checked_of(K, 0);
    mt_checked sum = zero;
    for (int k = 1; k < count; k++)
        sum = mt_checked_add(K, sum, terms[k]);
    return count == 0 || mt_checked_equal(K, mt_checked_subtract(K, zero, terms[0]), sum);
}
