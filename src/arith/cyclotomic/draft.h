/* How cyclotomic numbers are stored and built.
 *
 * A number is a sparse sum of n-th roots of unity with integer coefficients, over one denominator.
 * Every operation writes its terms into a draft, which is such a sum with its terms in any order
 * and not yet reduced. mt_draft_finish then brings it to the canonical form. */
#ifndef MT_ARITH_CYCLOTOMIC_DRAFT_H
#define MT_ARITH_CYCLOTOMIC_DRAFT_H

#include <flint/fmpz.h>
#include <flint/ulong_extras.h>

#include "arith/integer.h"
#include "base/base.h"

typedef struct {
    mt_residue exponent;
    fmpz coefficient;
} mt_term;

/* The exponents ascend and lie in the Zumbroich basis. No coefficient is zero, and the positive
 * denominator is prime to their gcd. Zero has no terms. */
struct mt_cyclotomic {
    int64_t conductor, count;
    fmpz denominator;
    mt_term terms[];
};

typedef struct {
    int64_t order, count, capacity, bits;
    fmpz denominator;
    mt_term *terms;
} mt_draft;

void mt_draft_clear(mt_draft *draft);

/* Declare an empty draft of the given order, and an integer, that last until their scope ends. */
#define MT_DRAFT(name, n) \
    mt_draft name __attribute__((cleanup(mt_draft_clear))) = {.order = (n), .denominator = 1}
#define MT_FMPZ(name) fmpz name __attribute__((cleanup(fmpz_clear))) = 0

/* MT_LIMIT if so many terms, or coefficients of so many bits in all, are past the limits. */
mt_status mt_draft_admit(int64_t terms, int64_t bits);

/* The lcm of two orders, if it is within the limit. */
mt_status mt_common_order(int64_t *order, int64_t a, int64_t b);

/* Appends coefficient e(exponent / order) to the numerator. */
mt_status mt_draft_push(mt_draft *draft, mt_residue exponent, const fmpz *coefficient);

/* Adds sign a, raising the order and the denominator as needed. */
mt_status mt_draft_add(mt_draft *draft, int sign, const mt_cyclotomic *a);

mt_status mt_draft_finish(const mt_cyclotomic **x, mt_arena *arena, mt_draft *draft);

/* Fills an empty draft with a short sum that equals a. A multiple of a root of unity gets one
 * term. */
mt_status mt_draft_shorten(mt_draft *draft, const mt_cyclotomic *a);

/* The square root of an integer: positive, or a positive multiple of i. */
mt_status mt_cyclotomic_square_root(const mt_cyclotomic **x, mt_arena *arena, int64_t radicand);

/* The distinct primes of a positive integer, ascending. */
typedef struct {
    int count;
    int64_t primes[15];
} mt_primes;

mt_primes mt_primes_of(int64_t n);

/* (a + b) mod n, for two residues. */
static inline mt_residue mt_exponent_add(mt_residue a, mt_residue b, int64_t n)
{
    return a >= n - b ? a - (n - b) : a + b;
}

/* (a b) mod n, for two residues. */
static inline mt_residue mt_exponent_mul(mt_residue a, mt_residue b, int64_t n)
{
    if (n <= INT32_MAX)
        return mt_mod(a * b, n);
    return (mt_residue)n_mulmod2((ulong)a, (ulong)b, (ulong)n);
}

#endif
