/* Arithmetic on machine integers. */
#ifndef MT_ARITH_INTEGER_H
#define MT_ARITH_INTEGER_H

#include <morita/arith.h>

/* x mod m, in [0, m). Most moduli are powers of 2, which need no division. */
static inline mt_residue mt_mod(int64_t x, int64_t m)
{
    if ((m & (m - 1)) == 0)
        return x & (m - 1);
    x %= m;
    return x < 0 ? x + m : x;
}

/* For sums of products of residues with small coefficients. */
__extension__ typedef __int128 mt_wide;

static inline mt_residue mt_mod_wide(mt_wide x, int64_t m)
{
    return mt_mod(x == (int64_t)x ? (int64_t)x : (int64_t)(x % m), m);
}

/* The greatest common divisor of two integers that are not negative. */
int64_t mt_gcd(int64_t a, int64_t b);

/* The least common multiple of two positive integers whose product fits in 64 bits. */
int64_t mt_lcm(int64_t a, int64_t b);

/* The least prime that divides n > 1. */
int64_t mt_least_prime(int64_t n);

/* The largest power of the prime p that divides n > 0. */
int64_t mt_prime_part(int64_t n, int64_t p);

/* The inverse of a unit mod m. */
mt_residue mt_inverse_mod(int64_t a, int64_t m);

/* Sorts into ascending order. */
void mt_sort_ints(int *items, int count);

#endif
