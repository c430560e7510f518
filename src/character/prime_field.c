/* Builds the prime field of a group: the least p above 2|G|^2 that is 1 modulo the order of the
 * roots of unity, a table of those roots, and a hash table that gives each root its exponent. */
#include "character/prime_field.h"

#include <flint/ulong_extras.h>

static mt_scalar power(const mt_prime_field *F, mt_scalar x, int64_t m)
{
    return (mt_scalar)n_powmod(x, m, F->p);
}

static bool is_primitive(const mt_prime_field *F, mt_scalar root)
{
    for (int64_t rest = F->order, q; rest > 1; rest /= mt_prime_part(rest, q)) {
        q = mt_least_prime(rest);
        if (power(F, root, F->order / q) == 1)
            return false;
    }
    return true;
}

static uint32_t bucket_of(const mt_prime_field *F, mt_scalar x)
{
    uint32_t at = (uint32_t)(x * (uint64_t)0x9e3779b97f4a7c15U >> 32) & F->mask;
    while (F->buckets[at] != 0 && F->root[F->buckets[at] - 1] != x)
        at = (at + 1) & F->mask;
    return at;
}

static mt_status build_field(const void **value, mt_arena *arena, const void *owner,
                             int64_t modulus)
{
    const mt_group *G = owner;
    int64_t exponent = 1;
    for (int x = 1; x < G->order; x++)
        exponent = mt_lcm(exponent, G->element_order[x]);
    const int64_t order = modulus * exponent;
    int64_t p = (2 * G->order * G->order / order + 1) * order + 1;
    while (mt_least_prime(p) != p)
        p += order;
    MT_ENSURE(G->order % modulus == 0 && p < INT32_MAX);

    mt_prime_field *F;
    mt_scalar *root;
    mt_angle *buckets;
    const uint32_t size = 2U << FLINT_BIT_COUNT((ulong)order - 1);
    MT_NEW(F, arena, 1);
    MT_NEW(root, arena, order);
    MT_NEW(buckets, arena, size);
    *F = (mt_prime_field){.p = (mt_scalar)p,
                          .reciprocal = UINT64_MAX / (uint64_t)p,
                          .order = (mt_angle)order,
                          .root = root,
                          .mask = size - 1,
                          .buckets = buckets};
    mt_scalar primitive = 1;
    for (mt_scalar x = 2; !is_primitive(F, primitive); x++)
        primitive = power(F, x, (p - 1) / order);
    for (mt_angle k = 0; k < order; k++) {
        root[k] = k == 0 ? 1 : mt_scalar_mul(F, root[k - 1], primitive);
        buckets[bucket_of(F, root[k])] = k + 1;
    }
    *value = F;
    return MT_OK;
}

mt_status mt_group_prime_field(const mt_prime_field **F, const mt_group *G, int64_t modulus)
{
    return mt_group_memo((const void **)F, G, build_field, modulus);
}

mt_angle mt_scalar_angle(const mt_prime_field *F, mt_scalar x)
{
    return F->buckets[bucket_of(F, x)] - 1;
}

mt_scalar mt_scalar_inverse(const mt_prime_field *F, mt_scalar x)
{
    return (mt_scalar)n_invmod(x, F->p);
}
