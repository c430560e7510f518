/* Exact arithmetic with few distinct numbers. Each result is turned by a root of unity until it is
 * near the positive real axis, and stored once. Recent results are remembered in a table with one
 * entry for each hash. The turn is chosen in floating point but made exactly, and the keys of the
 * table are compared in full, so both only save time. */
#include "io/verify/scalars.h"

#include <math.h>

#include "arith/cyclotomic/draft.h"
#include "arith/cyclotomic/key.h"

enum { FEWEST_RESULTS = 1 << 12, MOST_RESULTS = 1 << 22, MOST_ORDER = 4096 };
enum { MOST_TEMPORARIES = 1 << 20, MOST_STORED = 1 << 26 };

typedef enum { ADD = 1, MULTIPLY, DIVIDE, CONJUGATE } operation;

struct mt_recent_result {
    uint64_t key;  /* an operation and two stored numbers, or 0 */
    int32_t angle; /* of the second */
    mt_turned result;
};

static void release(void *data)
{
    mt_scalars *K = data;
    mt_arena_clear(&K->kept.arena);
    mt_arena_clear(&K->temporary.arena);
}

static mt_status store(int32_t *stored, mt_scalars *K, const mt_cyclotomic *x, bool keep)
{
    MT_SCRATCH(scratch);
    const void *key;
    size_t size;
    MT_TRY(mt_cyclotomic_key(&key, &size, &scratch, x));
    *stored = mt_dictionary_find(&K->kept.keys, key, size);
    if (*stored >= 0)
        return MT_OK;
    mt_exact_store *to = keep ? &K->kept : &K->temporary;
    const int fresh = to->keys.count;
    if (fresh == MOST_STORED)
        return MT_FAIL(MT_LIMIT, "the check is past the limit of %d distinct numbers", MOST_STORED);
    MT_RESERVE(to->values, to->capacity, &to->arena, fresh + 1);
    MT_TRY(mt_dictionary_add(stored, &to->arena, &to->keys, key, size));
    if (*stored == fresh)
        MT_TRY(mt_cyclotomic_copy(&to->values[fresh], &to->arena, x));
    *stored = keep ? *stored : -1 - *stored;
    return MT_OK;
}

static mt_status turn(const mt_cyclotomic **x, mt_arena *arena, const mt_scalars *K, int32_t angle)
{
    const mt_cyclotomic *root;
    if (angle == 0)
        return MT_OK;
    MT_TRY(mt_cyclotomic_from_phase(&root, arena, mt_phase_of(angle, K->order)));
    return mt_cyclotomic_multiply(x, arena, *x, root);
}

/* The angle below the argument of x, with an offset that keeps common numbers off the boundary. */
static int32_t nearby_angle(const mt_scalars *K, const mt_cyclotomic *x)
{
    double complex z = 0;
    for (const mt_term *t = x->terms; t < x->terms + x->count; t++) {
        const double radians = 2 * M_PI * (double)t->exponent / (double)x->conductor;
        z += fmpz_get_d(&t->coefficient) * cexp(radians * (double complex)I);
    }
    const double angle = floor(carg(z) * K->order / (2 * M_PI) + 1 / M_PI);
    return isfinite(angle) ? (int32_t)mt_mod((int64_t)angle, K->order) : 0;
}

static mt_status take(mt_turned *result, mt_scalars *K, const mt_cyclotomic *x, bool keep)
{
    MT_SCRATCH(scratch);
    result->angle = nearby_angle(K, x);
    MT_TRY(turn(&x, &scratch, K, -result->angle));
    return store(&result->stored, K, x, keep);
}

static mt_status give_id(int32_t *id, mt_scalars *K, mt_checked x)
{
    MT_ENSURE(K->id_count < INT32_MAX);
    MT_RESERVE(K->of_id, K->id_capacity, &K->kept.arena, K->id_count + 1);
    K->of_id[K->id_count] = x;
    *id = (int32_t)K->id_count++;
    return MT_OK;
}

mt_status mt_scalars_new(mt_scalars **result, mt_arena *arena, double tolerance, int64_t order)
{
    MT_SCRATCH(scratch);
    mt_scalars *K;
    MT_NEW(K, arena, 1);
    MT_TRY(mt_arena_defer(arena, release, K));
    K->tolerance = tolerance;
    K->order = order >= 1 && order <= MOST_ORDER ? (int32_t)mt_lcm(order, 2) : 2;
    K->recent_size = FEWEST_RESULTS;
    MT_NEW(K->recent, &K->kept.arena, K->recent_size);
    for (int32_t value = 0, id; value < 2; value++) {
        const mt_cyclotomic *x;
        mt_checked number = {.exact = {0}};
        MT_TRY(mt_cyclotomic_from_rational(&x, &scratch, value, 1));
        MT_TRY(store(&number.exact.stored, K, x, true));
        MT_TRY(give_id(&id, K, tolerance > 0 ? (mt_checked){.z = value} : number));
    }
    *result = K;
    return MT_OK;
}

mt_status mt_scalars_keep(int32_t *id, mt_scalars *K, mt_checked x)
{
    *id = 0;
    if (K->tolerance > 0)
        return x.z == 0 ? MT_OK : give_id(id, K, x);
    if (x.exact.stored < 0)
        MT_TRY(store(&x.exact.stored, K, mt_scalars_stored(K, x.exact.stored), true));
    if (x.exact.stored > 1 || (x.exact.stored == 1 && x.exact.angle != 0))
        return give_id(id, K, x);
    *id = x.exact.stored;
    return MT_OK;
}

mt_status mt_scalars_keep_exact(int32_t *id, mt_scalars *K, const mt_cyclotomic *x)
{
    mt_checked number;
    MT_TRY(take(&number.exact, K, x, true));
    return mt_scalars_keep(id, K, number);
}

/* ---- Remembered operations ---- */

static struct mt_recent_result *recent_for(const mt_scalars *K, uint64_t key, int32_t angle)
{
    const uint64_t hash = mt_mix(key + (uint64_t)angle * 0x9e3779b97f4a7c15U);
    return &K->recent[hash & (uint64_t)(K->recent_size - 1)];
}

static mt_status enlarge_recent(mt_scalars *K)
{
    const struct mt_recent_result *old = K->recent, *end = old + K->recent_size;
    MT_NEW(K->recent, &K->kept.arena, 4 * K->recent_size);
    K->recent_size *= 4;
    for (; old < end; old++)
        if (old->key != 0)
            *recent_for(K, old->key, old->angle) = *old;
    return MT_OK;
}

mt_status mt_scalars_tidy(mt_scalars *K)
{
    if (K->temporary.keys.count > MOST_TEMPORARIES) {
        mt_arena_clear(&K->temporary.arena);
        K->temporary = (mt_exact_store){0};
        MT_ZERO(K->recent, K->recent_size);
    }
    if (K->calculations > K->recent_size / 4 && K->recent_size < MOST_RESULTS)
        MT_TRY(enlarge_recent(K));
    MT_TRY(K->status);
    MT_POLL();
    return MT_OK;
}

static mt_status calculate(mt_turned *result, mt_scalars *K, operation o, int32_t left,
                           mt_turned right)
{
    MT_SCRATCH(scratch);
    const mt_cyclotomic *x = mt_scalars_stored(K, left), *y = mt_scalars_stored(K, right.stored),
                        *z;
    MT_TRY(turn(&y, &scratch, K, right.angle));
    MT_TRY(o == ADD        ? mt_cyclotomic_add(&z, &scratch, x, y)
           : o == MULTIPLY ? mt_cyclotomic_multiply(&z, &scratch, x, y)
           : o == DIVIDE   ? mt_cyclotomic_divide(&z, &scratch, x, y)
                           : mt_cyclotomic_conjugate(&z, &scratch, x));
    return take(result, K, z, false);
}

/* For angles from 0 to the order. */
static mt_checked turned(const mt_scalars *K, mt_turned x, int32_t angle)
{
    x.angle += angle;
    x.angle -= x.angle >= K->order ? K->order : 0;
    return (mt_checked){.exact = x};
}

static mt_turned exactly(mt_scalars *K, operation o, int32_t left, int32_t right, int32_t angle)
{
    const uint64_t key =
        (uint64_t)o << 56 | (uint64_t)(left + MOST_STORED) << 28 | (uint64_t)(right + MOST_STORED);
    struct mt_recent_result *recent = recent_for(K, key, angle);
    if (recent->key != key || recent->angle != angle) {
        *recent = (struct mt_recent_result){.key = key, .angle = angle};
        K->calculations++;
        if (K->status == MT_OK)
            K->status = calculate(&recent->result, K, o, left,
                                  (mt_turned){.stored = right, .angle = angle});
        if (K->status != MT_OK)
            recent->result = (mt_turned){0};
    }
    return recent->result;
}

/* ---- The operations ---- */

mt_checked mt_checked_add(mt_scalars *K, mt_checked x, mt_checked y)
{
    if (K->tolerance > 0)
        return (mt_checked){.z = x.z + y.z};
    if (x.exact.stored == 0 || y.exact.stored == 0)
        return x.exact.stored == 0 ? y : x;
    const int32_t between = turned(K, y.exact, K->order - x.exact.angle).exact.angle;
    return turned(K, exactly(K, ADD, x.exact.stored, y.exact.stored, between), x.exact.angle);
}

mt_checked mt_checked_subtract(mt_scalars *K, mt_checked x, mt_checked y)
{
    if (K->tolerance > 0)
        return (mt_checked){.z = x.z - y.z};
    return mt_checked_add(K, x, turned(K, y.exact, K->order / 2));
}

mt_checked mt_checked_multiply(mt_scalars *K, mt_checked x, mt_checked y)
{
    if (K->tolerance > 0)
        return (mt_checked){.z = x.z * y.z};
    if (x.exact.stored == 0 || y.exact.stored == 1)
        return turned(K, x.exact, y.exact.angle);
    if (y.exact.stored == 0 || x.exact.stored == 1)
        return turned(K, y.exact, x.exact.angle);
    const mt_turned product = exactly(K, MULTIPLY, x.exact.stored, y.exact.stored, 0);
    return turned(K, turned(K, product, x.exact.angle).exact, y.exact.angle);
}

mt_checked mt_checked_divide(mt_scalars *K, mt_checked x, mt_checked y)
{
    if (K->tolerance > 0)
        return (mt_checked){.z = x.z / y.z};
    const mt_turned inverse = exactly(K, DIVIDE, 1, y.exact.stored, 0);
    return mt_checked_multiply(K, x, turned(K, inverse, K->order - y.exact.angle));
}

mt_checked mt_checked_conjugate(mt_scalars *K, mt_checked x)
{
    if (K->tolerance > 0)
        return (mt_checked){.z = conj(x.z)};
    return turned(K, exactly(K, CONJUGATE, x.exact.stored, 0, 0), K->order - x.exact.angle);
}

/* The tolerance is relative above 1. A sum that has overflowed equals nothing. */
bool mt_checked_equal(mt_scalars *K, mt_checked x, mt_checked y)
{
    if (K->tolerance == 0)
        return MT_SAME(&x.exact, &y.exact, 1) ||
               (mt_checked_subtract(K, x, y).exact.stored == 0 && K->status == MT_OK);
    const double error = cabs(x.z - y.z);
    return error <= K->tolerance || error / cabs(x.z) <= K->tolerance;
}

double mt_checked_size(const mt_scalars *K, mt_checked x)
{
    if (K->tolerance == 0)
        return x.exact.stored != 0;
    return cabs(x.z) > K->tolerance ? cabs(x.z) : 0;
}

mt_status mt_checked_is_positive(bool *positive, const mt_scalars *K, mt_checked x)
{
    if (K->tolerance > 0) {
        *positive = creal(x.z) > 0 && cimag(x.z) == 0;
        return MT_OK;
    }
    MT_SCRATCH(scratch);
    const mt_cyclotomic *value = mt_scalars_stored(K, x.exact.stored);
    int sign = 0;
    MT_TRY(turn(&value, &scratch, K, x.exact.angle));
    const mt_status status = mt_cyclotomic_compare_real(&sign, value, mt_scalars_stored(K, 0));
    *positive = status == MT_OK && sign > 0;
    return status == MT_INVALID ? MT_OK : status;
}

/* Gauss-Jordan elimination on the matrix with the identity beside it. */
mt_status mt_checked_invert(bool *invertible, mt_checked *matrix, mt_scalars *K, int size)
{
    MT_SCRATCH(scratch);
    mt_checked **rows;
    MT_NEW(rows, &scratch, size);
    for (int i = 0; i < size; i++) {
        MT_NEW(rows[i], &scratch, 2 * size);
        MT_COPY(rows[i], matrix + i * size, size);
        for (int j = 0; j < size; j++)
            rows[i][size + j] = mt_checked_of(K, i == j);
    }
    *invertible = false;
    for (int j = 0; j < size; j++) {
        MT_POLL();
        int best = j;
        for (int i = j + 1; i < size; i++)
            if (mt_checked_size(K, rows[i][j]) > mt_checked_size(K, rows[best][j]))
                best = i;
        mt_checked *row = rows[best];
        const mt_checked pivot = row[j];
        if (mt_checked_size(K, pivot) == 0)
            return K->status;
        rows[best] = rows[j];
        rows[j] = row;
        for (int k = j; k < 2 * size; k++)
            row[k] = mt_checked_divide(K, row[k], pivot);
        for (int i = 0; i < size; i++) {
            const mt_checked factor = rows[i][j];
            for (int k = j; k < 2 * size && i != j; k++)
                rows[i][k] =
                    mt_checked_subtract(K, rows[i][k], mt_checked_multiply(K, factor, row[k]));
        }
    }
    for (int i = 0; i < size; i++)
        MT_COPY(matrix + i * size, rows[i] + size, size);
    *invertible = true;
    return K->status;
}
