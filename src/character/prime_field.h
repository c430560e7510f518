/* Arithmetic in the prime field in which characters are computed (Dixon's method). It has the roots
 * of unity that are needed, and is so large that an integer result is known from its residue. */
#ifndef MT_CHARACTER_PRIME_FIELD_H
#define MT_CHARACTER_PRIME_FIELD_H

#include "arith/integer.h"
#include "group/group.h"

/* An element of the field, in [0, p). */
typedef uint32_t mt_scalar;

/* A root of unity e(k / order), as k in [0, order). */
typedef int32_t mt_angle;

typedef struct {
    mt_scalar p;         /* below 2^31 */
    uint64_t reciprocal; /* 2^64 / p */
    mt_angle order;
    const mt_scalar *root; /* the image of e(k / order) */
    uint32_t mask;
    const mt_angle *buckets; /* a hash table of the roots: 1 + an angle, or 0 */
} mt_prime_field;

/* The field for cocycles on G and its subgroups whose modulus divides the order n of G. The order
 * of its roots is the modulus times the exponent of G, and p > 2 n^2. It lives as long as G. */
mt_status mt_group_prime_field(const mt_prime_field **F, const mt_group *G, int64_t modulus);

/* The angle of a root of unity, or -1 if x is none. */
mt_angle mt_scalar_angle(const mt_prime_field *F, mt_scalar x);

mt_scalar mt_scalar_inverse(const mt_prime_field *F, mt_scalar x);

static inline mt_scalar mt_scalar_reduce(const mt_prime_field *F, uint64_t x)
{
    const uint64_t rest = x - (uint64_t)(((__uint128_t)x * F->reciprocal) >> 64) * F->p;
    return (mt_scalar)(rest >= F->p ? rest - F->p : rest);
}

/* a b + c. */
static inline mt_scalar mt_scalar_mul_add(const mt_prime_field *F, mt_scalar a, mt_scalar b,
                                          mt_scalar c)
{
    return mt_scalar_reduce(F, (uint64_t)a * b + c);
}

static inline mt_scalar mt_scalar_mul(const mt_prime_field *F, mt_scalar a, mt_scalar b)
{
    return mt_scalar_mul_add(F, a, b, 0);
}

/* The integer of least absolute value with this residue. */
static inline int32_t mt_scalar_integer(const mt_prime_field *F, mt_scalar x)
{
    return x > F->p / 2 ? (int32_t)x - (int32_t)F->p : (int32_t)x;
}

static inline mt_angle mt_angle_add(const mt_prime_field *F, mt_angle a, mt_angle b)
{
    return a + b >= F->order ? a + b - F->order : a + b;
}

static inline mt_angle mt_angle_sub(const mt_prime_field *F, mt_angle a, mt_angle b)
{
    return a < b ? a - b + F->order : a - b;
}

#endif
