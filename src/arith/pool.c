/* The pool of cyclotomic numbers: one dictionary numbers them, and another holds
 * the result of each operation, after the roots of unity have been taken out of its operands. */
#include "arith/pool.h"

#include <inttypes.h>

#include "arith/cyclotomic/key.h"
#include "arith/cyclotomic/square_root.h"
#include "arith/integer.h"

typedef enum { FRACTION, SUM, PRODUCT, INVERSE, CONJUGATE, SQUARE_ROOT, VALUE } operation_kind;

/* On numbers[left] and on numbers[right] e(angle / order). A fraction is left/right, and a
 * square root has the n of mt_cyclotomic_positive_root as `left`. */
typedef struct {
    int32_t kind, left, right, angle;
} operation;

static mt_status store(int32_t *index, mt_pool *pool, const mt_cyclotomic *x)
{
    MT_SCRATCH(scratch);
    const void *key;
    size_t size;
    const int known = pool->keys.count;
    MT_TRY(mt_cyclotomic_key(&key, &size, &scratch, x));
    *index = mt_dictionary_find(&pool->keys, key, size);
    if (*index >= 0)
        return MT_OK;
    if ((pool->key_bytes += (int64_t)size) > MT_MAX_POOL_BYTES)
        return MT_FAIL(MT_LIMIT, "the matrices need more than the limit of %d MiB of numbers",
                       MT_MAX_POOL_BYTES >> 20);
    /* The key comes last, so that a failure leaves none without its number. */
    MT_RESERVE(pool->numbers, pool->number_capacity, pool->arena, known + 1);
    MT_TRY(mt_cyclotomic_copy(&pool->numbers[known], pool->arena, x));
    return mt_dictionary_add(index, pool->arena, &pool->keys, key, size);
}

mt_status mt_pool_init(mt_pool *pool, mt_arena *arena, int64_t order)
{
    if (order > MT_MAX_POOL_ORDER / 2)
        return MT_FAIL(MT_LIMIT,
                       "matrices would need roots of unity of order %" PRId64
                       ", past the limit of 2^29",
                       order);
    *pool = (mt_pool){.arena = arena, .order = (int32_t)mt_lcm(order, 2)};
    MT_SCRATCH(scratch);
    for (int32_t value = 0, index; value < 2; value++) {
        const mt_cyclotomic *x;
        MT_TRY(mt_cyclotomic_from_rational(&x, &scratch, value, 1));
        MT_TRY(store(&index, pool, x));
    }
    return MT_OK;
}

/* x is NULL for a square root that is missing. */
static mt_status evaluate(const mt_cyclotomic **x, mt_arena *arena, const mt_pool *pool,
                          operation o)
{
    if (o.kind == FRACTION)
        return mt_cyclotomic_from_rational(x, arena, o.left, o.right);
    const mt_cyclotomic *right = pool->numbers[o.right], *root;
    if (o.angle != 0) {
        MT_TRY(mt_cyclotomic_from_phase(&root, arena, mt_phase_of(o.angle, pool->order)));
        MT_TRY(mt_cyclotomic_multiply(&right, arena, right, root));
    }
    switch (o.kind) {
    case SUM:
        return mt_cyclotomic_add(x, arena, pool->numbers[o.left], right);
    case PRODUCT:
        return mt_cyclotomic_multiply(x, arena, pool->numbers[o.left], right);
    case INVERSE:
        return mt_cyclotomic_divide(x, arena, pool->numbers[1], right);
    case CONJUGATE:
        return mt_cyclotomic_conjugate(x, arena, right);
    case SQUARE_ROOT:
        return mt_cyclotomic_positive_root(x, arena, right, o.left);
    default:
        *x = right;
        return MT_OK;
    }
}

static mt_status take(mt_pooled *result, mt_pool *pool, const mt_cyclotomic *x)
{
    bool is_root;
    mt_phase phase;
    MT_TRY(mt_cyclotomic_to_phase(&is_root, &phase, x));
    if (!is_root || pool->order % phase.denominator != 0)
        return store(&result->factor, pool, x);
    *result = mt_pool_root(pool, phase.numerator, phase.denominator);
    return MT_OK;
}

mt_pooled mt_pool_number(mt_pool *pool, const mt_cyclotomic *x)
{
    mt_pooled result = mt_pooled_zero;
    if (pool->status == MT_OK)
        pool->status = take(&result, pool, x);
    return pool->status == MT_OK ? result : mt_pooled_zero;
}

static mt_status compute(mt_pooled *result, mt_pool *pool, operation o)
{
    MT_SCRATCH(scratch);
    if (pool->operations.count >= MT_MAX_POOL_RESULTS)
        return MT_FAIL(MT_LIMIT, "the matrices need more than the limit of %d intermediate results",
                       MT_MAX_POOL_RESULTS);
    const mt_cyclotomic *x;
    MT_TRY(evaluate(&x, &scratch, pool, o));
    if (x != NULL)
        MT_TRY(o.kind == VALUE ? store(&result->factor, pool, x) : take(result, pool, x));
    int number;
    MT_RESERVE(pool->results, pool->result_capacity, pool->arena, pool->operations.count + 1);
    MT_TRY(mt_dictionary_add(&number, pool->arena, &pool->operations, &o, sizeof o));
    pool->results[number] = *result;
    return MT_OK;
}

static mt_pooled apply(mt_pool *pool, operation o)
{
    const int number = mt_dictionary_find(&pool->operations, &o, sizeof o);
    if (number >= 0)
        return pool->results[number];
    mt_pooled result = mt_pooled_zero;
    if (pool->status == MT_OK)
        pool->status = compute(&result, pool, o);
    return pool->status == MT_OK ? result : mt_pooled_zero;
}

mt_pooled mt_pool_root(const mt_pool *pool, int64_t numerator, int64_t modulus)
{
    if (numerator == 0)
        return mt_pooled_one;
    const int32_t step = pool->order / (int32_t)modulus;
    return (mt_pooled){.factor = 1, .angle = (int32_t)mt_mod(numerator, modulus) * step};
}

mt_pooled mt_pool_rational(mt_pool *pool, int32_t numerator, int32_t denominator)
{
    if (numerator == denominator)
        return mt_pooled_one;
    return apply(pool, (operation){.kind = FRACTION, .left = numerator, .right = denominator});
}

mt_pooled mt_pool_terms(mt_pool *pool, int64_t order, int count, const mt_root_term *terms)
{
    mt_pooled sum = mt_pooled_zero;
    for (int j = 0; j < count; j++) {
        const int32_t angle = (int32_t)((mt_wide)terms[j].exponent * pool->order / order);
        const mt_pooled coefficient = mt_pool_rational(pool, (int32_t)terms[j].coefficient, 1);
        sum = mt_pool_add(pool, sum, mt_pool_turn(pool, coefficient, angle));
    }
    return sum;
}

mt_pooled mt_pool_add(mt_pool *pool, mt_pooled x, mt_pooled y)
{
    if (x.factor == 0 || y.factor == 0)
        return x.factor == 0 ? y : x;
    y = mt_pool_turn(pool, y, pool->order - x.angle);
    const operation sum = {.kind = SUM, .left = x.factor, .right = y.factor, .angle = y.angle};
    return mt_pool_turn(pool, apply(pool, sum), x.angle);
}

mt_pooled mt_pool_subtract(mt_pool *pool, mt_pooled x, mt_pooled y)
{
    return mt_pool_add(pool, x, mt_pool_turn(pool, y, pool->order / 2));
}

mt_pooled mt_pool_multiply(mt_pool *pool, mt_pooled x, mt_pooled y)
{
    const int32_t low = MT_MIN(x.factor, y.factor), high = MT_MAX(x.factor, y.factor);
    if (low == 0)
        return mt_pooled_zero;
    const mt_pooled product =
        low == 1 ? (mt_pooled){.factor = high}
                 : apply(pool, (operation){.kind = PRODUCT, .left = low, .right = high});
    return mt_pool_turn(pool, mt_pool_turn(pool, product, x.angle), y.angle);
}

/* The inverse or the conjugate: both negate the angle, and fix the factor 1. */
static mt_pooled reflect(mt_pool *pool, operation_kind kind, mt_pooled x)
{
    const mt_pooled image =
        x.factor == 1 ? mt_pooled_one
                      : apply(pool, (operation){.kind = (int32_t)kind, .right = x.factor});
    return mt_pool_turn(pool, image, pool->order - x.angle);
}

mt_pooled mt_pool_divide(mt_pool *pool, mt_pooled x, mt_pooled y)
{
    return mt_pool_multiply(pool, x, reflect(pool, INVERSE, y));
}

mt_pooled mt_pool_conjugate(mt_pool *pool, mt_pooled x)
{
    return reflect(pool, CONJUGATE, x);
}

mt_pooled mt_pool_absolute_square(mt_pool *pool, mt_pooled x)
{
    return mt_pool_multiply(pool, x, mt_pool_conjugate(pool, x));
}

/* x as a stored number, with the angle 0. */
static int32_t stored(mt_pool *pool, mt_pooled x)
{
    if (x.angle == 0 || x.factor == 0)
        return x.factor;
    return apply(pool, (operation){.kind = VALUE, .right = x.factor, .angle = x.angle}).factor;
}

mt_pooled mt_pool_square_root(mt_pool *pool, mt_pooled x, int n)
{
    return apply(pool, (operation){.kind = SQUARE_ROOT, .left = n, .right = stored(pool, x)});
}

mt_root_cost mt_pool_root_cost(mt_pool *pool, mt_pooled x, int n)
{
    if (mt_pooled_is_one(x))
        return MT_ROOT_OF_ONE;
    const bool rational = mt_cyclotomic_conductor(mt_pool_value(pool, x)) == 1;
    if (mt_pooled_is_zero(mt_pool_square_root(pool, x, n)))
        return rational ? MT_ROOT_OF_FRACTION : MT_ROOT_OTHER;
    return rational ? MT_ROOT_OF_DIVISOR : MT_ROOT_NEAR;
}

const mt_cyclotomic *mt_pool_value(mt_pool *pool, mt_pooled x)
{
    const int32_t index = stored(pool, x); /* may move the array */
    return pool->numbers[index];
}
