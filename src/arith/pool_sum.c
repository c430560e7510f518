/* Long sums of products in a pool. Their partial sums rarely come twice, so remembering them would
 * only fill the pool. Where the numbers are small, the sum is instead one convolution in machine
 * words, over a common denominator. */
#include "arith/cyclotomic/draft.h"
#include "arith/pool.h"

/* With coefficients below 2^24, a denominator below 2^40, at most 2^11 terms in a number and 2^24
 * products, a coefficient of the sum stays below 2^123. */
enum { MOST_ORDER = 2048, COEFFICIENT_BITS = 24, DENOMINATOR_BITS = 40, MOST_PRODUCTS = 1 << 24 };
enum { SHORT_SUM = 3, SHORT_SUM_OF_ROOTS = 24 };

typedef struct {
    int64_t order, denominator;
} common_field;

static bool is_small(const mt_cyclotomic *x)
{
    const fmpz bound = 1 << COEFFICIENT_BITS; /* a large fmpz is stored as a far larger word */
    bool small = x->conductor <= MOST_ORDER && x->denominator < bound;
    for (int64_t i = 0; small && i < x->count; i++)
        small = x->terms[i].coefficient < bound && x->terms[i].coefficient > -bound;
    return small;
}

/* Enlarges the field to hold the product, if that keeps it within the bounds. */
static bool admit(common_field *field, const mt_cyclotomic *x, const mt_cyclotomic *y)
{
    if (!is_small(x) || !is_small(y))
        return false;
    if (field->order % x->conductor != 0 || field->order % y->conductor != 0)
        field->order = mt_lcm(field->order, mt_lcm(x->conductor, y->conductor));
    const int64_t denominator = x->denominator * y->denominator;
    if (field->denominator % denominator != 0 &&
        __builtin_mul_overflow(field->denominator,
                               denominator / mt_gcd(field->denominator, denominator),
                               &field->denominator))
        return false;
    return field->order <= MOST_ORDER && field->denominator >> DENOMINATOR_BITS == 0;
}

static void add_product(mt_wide *sums, common_field field, const mt_pool *pool, mt_pooled_pair pair)
{
    const mt_cyclotomic *x = pool->numbers[pair.x.factor], *y = pool->numbers[pair.y.factor];
    const int64_t n = field.order, x_step = n / x->conductor, y_step = n / y->conductor;
    const int64_t scale = field.denominator / (x->denominator * y->denominator);
    const mt_residue angle = mt_pool_turn(pool, pair.x, pair.y.angle).angle * (n / pool->order);
    for (const mt_term *s = x->terms; s < x->terms + x->count; s++) {
        const mt_residue first = mt_exponent_add(angle, s->exponent * x_step, n);
        for (const mt_term *t = y->terms; t < y->terms + y->count; t++)
            sums[mt_exponent_add(first, t->exponent * y_step, n)] +=
                (mt_wide)scale * (s->coefficient * t->coefficient);
    }
}

static bool sum_densely(mt_pooled *sum, mt_pool *pool, int64_t count, const mt_pooled_pair *pairs)
{
    common_field field = {.order = pool->order, .denominator = 1};
    for (const mt_pooled_pair *p = pairs; p < pairs + count; p++)
        if (!admit(&field, pool->numbers[p->x.factor], pool->numbers[p->y.factor]))
            return false;
    mt_wide sums[MOST_ORDER];
    mt_root_term terms[MOST_ORDER];
    int length = 0;
    MT_ZERO(sums, field.order);
    for (int64_t k = 0; k < count; k++)
        add_product(sums, field, pool, pairs[k]);
    for (mt_residue k = 0; k < field.order; k++) {
        if (sums[k] != (int64_t)sums[k])
            return false;
        if (sums[k] != 0)
            terms[length++] = (mt_root_term){.exponent = k, .coefficient = (int64_t)sums[k]};
    }
    MT_SCRATCH(scratch);
    const mt_cyclotomic *x;
    pool->status =
        mt_cyclotomic_from_roots(&x, &scratch, field.order, length, terms, field.denominator);
    if (pool->status == MT_OK)
        *sum = mt_pool_number(pool, x);
    return true;
}

mt_pooled mt_pool_sum_of_products(mt_pool *pool, int64_t count, const mt_pooled_pair *pairs)
{
    mt_pooled sum = mt_pooled_zero;
    bool roots = true;
    for (int64_t k = 0; k < count && roots; k++)
        roots = pairs[k].x.factor == 1 && pairs[k].y.factor == 1;
    if (count > (roots ? SHORT_SUM_OF_ROOTS : SHORT_SUM) && count <= MOST_PRODUCTS &&
        pool->status == MT_OK && sum_densely(&sum, pool, count, pairs))
        return sum;
    for (int64_t k = 0; k < count; k++)
        sum = mt_pool_add(pool, sum, mt_pool_multiply(pool, pairs[k].x, pairs[k].y));
    return sum;
}
