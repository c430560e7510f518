/* Exact numbers get their ids from a dictionary, and recent results are remembered in a table with
 * one entry for each hash. Its keys are compared in full, so it only saves time. */
#include "io/verify/scalars.h"

#include "arith/cyclotomic/key.h"

enum { RECENT_RESULTS = 1 << 18, MOST_TEMPORARIES = 1 << 19, MOST_IDS = 1 << 26 };

typedef enum { ADD = 1, SUBTRACT, MULTIPLY, DIVIDE, CONJUGATE } operation;

static void release(void *data)
{
    mt_scalars *K = data;
    mt_arena_clear(&K->kept.arena);
    mt_arena_clear(&K->temporary.arena);
}

mt_status mt_scalars_new(mt_scalars **result, mt_arena *arena, double tolerance)
{
    MT_SCRATCH(scratch);
    mt_scalars *K;
    MT_NEW(K, arena, 1);
    MT_TRY(mt_arena_defer(arena, release, K));
    MT_NEW(K->recent, arena, RECENT_RESULTS);
    K->tolerance = tolerance;
    for (int32_t value = 0, id; value < 2; value++) {
        const mt_cyclotomic *x;
        MT_TRY(mt_cyclotomic_from_rational(&x, &scratch, value, 1));
        MT_TRY(tolerance > 0 ? mt_scalars_keep(&id, K, (mt_checked){.z = value})
                             : mt_scalars_keep_exact(&id, K, x));
    }
    *result = K;
    return MT_OK;
}

static const mt_cyclotomic *value_of(const mt_scalars *K, int32_t id)
{
    return id >= 0 ? K->kept.values[id] : K->temporary.values[-1 - id];
}

static mt_status identify(int32_t *id, mt_scalars *K, const mt_cyclotomic *x, bool keep)
{
    MT_SCRATCH(scratch);
    const void *key;
    size_t size;
    MT_TRY(mt_cyclotomic_key(&key, &size, &scratch, x));
    *id = mt_dictionary_find(&K->kept.keys, key, size);
    if (*id >= 0)
        return MT_OK;
    mt_exact_store *store = keep ? &K->kept : &K->temporary;
    const int fresh = store->keys.count;
    if (fresh == MOST_IDS)
        return MT_FAIL(MT_LIMIT, "the check is past the limit of %d distinct numbers", MOST_IDS);
    MT_RESERVE(store->values, store->capacity, &store->arena, fresh + 1);
    MT_TRY(mt_dictionary_add(id, &store->arena, &store->keys, key, size));
    if (*id == fresh)
        MT_TRY(mt_cyclotomic_copy(&store->values[fresh], &store->arena, x));
    *id = keep ? *id : -1 - *id;
    return MT_OK;
}

mt_status mt_scalars_keep_exact(int32_t *id, mt_scalars *K, const mt_cyclotomic *x)
{
    return identify(id, K, x, true);
}

mt_status mt_scalars_keep(int32_t *id, mt_scalars *K, mt_checked x)
{
    if (K->tolerance == 0) {
        *id = x.id;
        return x.id >= 0 ? MT_OK : identify(id, K, value_of(K, x.id), true);
    }
    MT_RESERVE(K->decimals, K->decimal_capacity, &K->kept.arena, K->decimal_count + 1);
    K->decimals[K->decimal_count] = x.z;
    *id = (int32_t)K->decimal_count++;
    return MT_OK;
}

mt_status mt_scalars_tidy(mt_scalars *K)
{
    if (K->temporary.keys.count > MOST_TEMPORARIES) {
        mt_arena_clear(&K->temporary.arena);
        K->temporary = (mt_exact_store){0};
        MT_ZERO(K->recent, RECENT_RESULTS);
    }
    MT_TRY(K->status);
    MT_POLL();
    return MT_OK;
}

static mt_status calculate(int32_t *id, mt_scalars *K, operation o, int32_t left, int32_t right)
{
    MT_SCRATCH(scratch);
    const mt_cyclotomic *x = value_of(K, left), *y = value_of(K, right), *result;
    MT_TRY(o == ADD        ? mt_cyclotomic_add(&result, &scratch, x, y)
           : o == SUBTRACT ? mt_cyclotomic_subtract(&result, &scratch, x, y)
           : o == MULTIPLY ? mt_cyclotomic_multiply(&result, &scratch, x, y)
           : o == DIVIDE   ? mt_cyclotomic_divide(&result, &scratch, x, y)
                           : mt_cyclotomic_conjugate(&result, &scratch, x));
    return identify(id, K, result, false);
}

static mt_checked exactly(mt_scalars *K, operation o, int32_t left, int32_t right)
{
    const uint64_t key =
        (uint64_t)o << 56 | (uint64_t)(left + MOST_IDS) << 28 | (uint64_t)(right + MOST_IDS);
    struct mt_recent_result *recent = &K->recent[mt_mix(key) % RECENT_RESULTS];
    if (recent->key != key) {
        int32_t id = 0;
        if (K->status == MT_OK)
            K->status = calculate(&id, K, o, left, right);
        *recent = (struct mt_recent_result){.key = key, .id = K->status == MT_OK ? id : 0};
    }
    return (mt_checked){.id = recent->id};
}

mt_checked mt_checked_add(mt_scalars *K, mt_checked x, mt_checked y)
{
    if (K->tolerance > 0)
        return (mt_checked){.z = x.z + y.z};
    return x.id == 0 ? y : y.id == 0 ? x : exactly(K, ADD, MT_MIN(x.id, y.id), MT_MAX(x.id, y.id));
}

mt_checked mt_checked_subtract(mt_scalars *K, mt_checked x, mt_checked y)
{
    if (K->tolerance > 0)
        return (mt_checked){.z = x.z - y.z};
    return y.id == 0 ? x : exactly(K, SUBTRACT, x.id, y.id);
}

mt_checked mt_checked_multiply(mt_scalars *K, mt_checked x, mt_checked y)
{
    if (K->tolerance > 0)
        return (mt_checked){.z = x.z * y.z};
    if (x.id == 0 || y.id == 1)
        return x;
    if (y.id == 0 || x.id == 1)
        return y;
    return exactly(K, MULTIPLY, MT_MIN(x.id, y.id), MT_MAX(x.id, y.id));
}

mt_checked mt_checked_divide(mt_scalars *K, mt_checked x, mt_checked y)
{
    if (K->tolerance > 0)
        return (mt_checked){.z = x.z / y.z};
    return x.id == 0 ? x : exactly(K, DIVIDE, x.id, y.id);
}

mt_checked mt_checked_conjugate(mt_scalars *K, mt_checked x)
{
    if (K->tolerance > 0)
        return (mt_checked){.z = conj(x.z)};
    return x.id == 0 || x.id == 1 ? x : exactly(K, CONJUGATE, x.id, 0);
}

/* The tolerance is relative above 1. A sum that has overflowed equals nothing. */
bool mt_checked_equal(const mt_scalars *K, mt_checked x, mt_checked y)
{
    if (K->tolerance == 0)
        return x.id == y.id || mt_cyclotomic_equal(value_of(K, x.id), value_of(K, y.id));
    const double error = cabs(x.z - y.z);
    return error <= K->tolerance || error / cabs(x.z) <= K->tolerance;
}

double mt_checked_size(const mt_scalars *K, mt_checked x)
{
    if (K->tolerance == 0)
        return x.id != 0;
    return cabs(x.z) > K->tolerance ? cabs(x.z) : 0;
}

mt_status mt_checked_is_positive(bool *positive, const mt_scalars *K, mt_checked x)
{
    if (K->tolerance > 0) {
        *positive = creal(x.z) > 0 && cimag(x.z) == 0;
        return MT_OK;
    }
    int sign = 0;
    const mt_status status = mt_cyclotomic_compare_real(&sign, value_of(K, x.id), value_of(K, 0));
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
