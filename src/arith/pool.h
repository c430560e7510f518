/* Exact arithmetic for long computations in which few distinct cyclotomic numbers occur.
 *
 * A pool stores each number once and remembers the result of each operation. A value is a stored
 * number times a root of unity, so multiplying by a root of unity is one addition. Operations
 * return values and no status: after a failure they give 0, and `status` holds the failure. */
#ifndef MT_ARITH_POOL_H
#define MT_ARITH_POOL_H

#include "arith/root_sum.h"

enum { MT_MAX_POOL_ORDER = 1 << 30, MT_MAX_POOL_RESULTS = 1 << 23, MT_MAX_POOL_BYTES = 1 << 29 };

/* numbers[factor] e(angle / order). Zero has the factor 0, and a power of e(1 / order) the factor
 * 1. Other equal values may be written differently. */
typedef struct {
    int32_t factor, angle;
} mt_pooled;

static const mt_pooled mt_pooled_zero = {.factor = 0}, mt_pooled_one = {.factor = 1};

typedef struct {
    mt_arena *arena;
    int32_t order; /* even */
    mt_status status;
    mt_dictionary keys, operations;
    int64_t number_capacity, result_capacity, key_bytes;
    const mt_cyclotomic **numbers; /* for each key */
    mt_pooled *results;            /* for each operation */
} mt_pool;

/* A pool with the roots of unity of this order. It grows in the arena, which must stay in place. */
mt_status mt_pool_init(mt_pool *pool, mt_arena *arena, int64_t order);

/* Returns if the user has asked to stop or an operation has failed. */
#define MT_POOL_POLL(pool)      \
    do {                        \
        MT_TRY((pool)->status); \
        MT_POLL();              \
    } while (0)

static inline bool mt_pooled_is_zero(mt_pooled x)
{
    return x.factor == 0;
}

static inline bool mt_pooled_is_one(mt_pooled x)
{
    return x.factor == 1 && x.angle == 0;
}

/* x e(angle / order), for 0 <= angle <= order. */
static inline mt_pooled mt_pool_turn(const mt_pool *pool, mt_pooled x, int32_t angle)
{
    x.angle += x.angle >= pool->order - angle ? angle - pool->order : angle;
    return x;
}

/* e(numerator / modulus), for a modulus that divides the order. */
mt_pooled mt_pool_root(const mt_pool *pool, int64_t numerator, int64_t modulus);

mt_pooled mt_pool_number(mt_pool *pool, const mt_cyclotomic *x);
mt_pooled mt_pool_rational(mt_pool *pool, int32_t numerator, int32_t denominator);

/* The sum of terms of the given order, each of which is a multiple of a root of the pool. */
mt_pooled mt_pool_terms(mt_pool *pool, int64_t order, int count, const mt_root_term *terms);

mt_pooled mt_pool_add(mt_pool *pool, mt_pooled x, mt_pooled y);
mt_pooled mt_pool_subtract(mt_pool *pool, mt_pooled x, mt_pooled y);
mt_pooled mt_pool_multiply(mt_pool *pool, mt_pooled x, mt_pooled y);
mt_pooled mt_pool_divide(mt_pool *pool, mt_pooled x, mt_pooled y);
mt_pooled mt_pool_conjugate(mt_pool *pool, mt_pooled x);

typedef struct {
    mt_pooled x, y;
} mt_pooled_pair;

/* The sum of the products xy. It is faster than the steps if the sum is long. */
mt_pooled mt_pool_sum_of_products(mt_pool *pool, int64_t count, const mt_pooled_pair *pairs);

/* x conj(x). */
mt_pooled mt_pool_absolute_square(mt_pool *pool, mt_pooled x);

/* The positive root of a positive number, or 0 where mt_cyclotomic_positive_root finds none. */
mt_pooled mt_pool_square_root(mt_pool *pool, mt_pooled x, int n);

/* What dividing by the square root of a positive number does to the field of a computation on a
 * group of order n, from the least harm to the most. */
typedef enum {
    MT_ROOT_OF_ONE,
    MT_ROOT_OF_DIVISOR,  /* the number is rational, and its root needs no prime outside 2n */
    MT_ROOT_NEAR,        /* the root is cyclotomic, and needs no prime outside 2n */
    MT_ROOT_OF_FRACTION, /* the number is rational */
    MT_ROOT_OTHER
} mt_root_cost;

mt_root_cost mt_pool_root_cost(mt_pool *pool, mt_pooled x, int n);

/* The number itself, which lives as long as the pool. Equal values give one pointer. */
const mt_cyclotomic *mt_pool_value(mt_pool *pool, mt_pooled x);

#endif
