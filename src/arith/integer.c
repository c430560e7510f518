/* Greatest common divisors, prime factors, modular inverses and sorting of machine integers, and
 * fractions in Q/Z in lowest terms. */
#include "arith/integer.h"

#include <flint/ulong_extras.h>

#include "base/base.h"

int64_t mt_gcd(int64_t a, int64_t b)
{
    return (int64_t)n_gcd((ulong)a, (ulong)b);
}

int64_t mt_lcm(int64_t a, int64_t b)
{
    return a / mt_gcd(a, b) * b;
}

int64_t mt_least_prime(int64_t n)
{
    for (int64_t p = 2; p <= n / p; p++)
        if (n % p == 0)
            return p;
    return n;
}

int64_t mt_prime_part(int64_t n, int64_t p)
{
    int64_t part = 1;
    for (; n % p == 0; n /= p)
        part *= p;
    return part;
}

mt_residue mt_inverse_mod(int64_t a, int64_t m)
{
    return m == 1 ? 0 : (mt_residue)n_invmod((ulong)mt_mod(a, m), (ulong)m);
}

mt_phase mt_phase_of(int64_t numerator, int64_t denominator)
{
    const mt_residue reduced = mt_mod(numerator, denominator);
    const int64_t common = mt_gcd(reduced, denominator);
    return (mt_phase){reduced / common, denominator / common};
}

static int ascending(const void *a, const void *b, void *context)
{
    (void)context;
    return MT_COMPARE(*(const int *)a, *(const int *)b);
}

void mt_sort_ints(int *items, int count)
{
    mt_sort(items, (size_t)count, sizeof *items, ascending, NULL);
}
