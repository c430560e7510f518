/* Turns the rows of a file into a claim: sorts them, finds the rank and, if need be, the fusion
 * rules, and chooses between exact arithmetic and a tolerance. */
#include "io/verify/symbol_axioms.h"
#include "io/verify/symbol_load.h"

#include <math.h>

#include "arith/integer.h"

static const double LEAST_TOLERANCE = 1e-10, MOST_TOLERANCE = 1e-3;

static int by_indices(const void *left, const void *right, void *count)
{
    const mt_claimed_symbol *a = left, *b = right;
    for (int k = 0; k < *(const int *)count; k++)
        if (a->index[k] != b->index[k])
            return MT_COMPARE(a->index[k], b->index[k]);
    return 0;
}

static mt_status sort_rows(struct mt_loaded_rows *rows, mt_symbol_kind kind)
{
    int width = mt_symbol_index_count(kind);
    if (rows->count > 1)
        mt_sort(rows->symbols, (size_t)rows->count, sizeof *rows->symbols, by_indices, &width);
    for (int64_t k = 1; k < rows->count; k++) {
        const uint16_t *index = rows->symbols[k].index;
        if (by_indices(&rows->symbols[k - 1], &rows->symbols[k], &width) == 0)
            return MT_FAIL(MT_INVALID, "a%s whose indices start with %d, %d, %d is given twice",
                           kind == MT_SYMBOL_F   ? "n F symbol"
                           : kind == MT_SYMBOL_R ? "n R symbol"
                                                 : " norm",
                           index[0] + 1, index[1] + 1, index[2] + 1);
    }
    return MT_OK;
}

/* N for a, b and e is the highest mu among the F symbols that have them. */
static mt_status derive_fusion_rules(mt_loaded_symbols *loaded)
{
    MT_SCRATCH(scratch);
    const struct mt_loaded_rows *F = &loaded->rows[MT_SYMBOL_F];
    struct mt_loaded_rows *N = &loaded->rows[MT_SYMBOL_N];
    mt_dictionary seen = {0};
    for (int64_t k = 0; k < F->count; k++) {
        const uint16_t *index = F->symbols[k].index, key[] = {index[0], index[1], index[4]};
        int number;
        if (F->symbols[k].value == 0)
            continue;
        MT_TRY(mt_dictionary_add(&number, &scratch, &seen, key, sizeof key));
        MT_RESERVE(N->symbols, N->capacity, loaded->arena, number + 1);
        N->count = seen.count;
        MT_COPY(N->symbols[number].index, key, 3);
        N->symbols[number].value = MT_MAX(N->symbols[number].value, index[5] + 1);
    }
    return MT_OK;
}

static mt_status find_rank(int *rank, const mt_loaded_symbols *loaded)
{
    *rank = 0;
    for (int kind = 0; kind <= MT_SYMBOL_NORM; kind++)
        for (int64_t k = 0; k < loaded->rows[kind].count; k++)
            for (int j = 0; j < (kind == MT_SYMBOL_F ? 8 : 3); j++)
                if (j != 5 && j != 6)
                    *rank = MT_MAX(*rank, loaded->rows[kind].symbols[k].index[j] + 1);
    if (loaded->rows[MT_SYMBOL_F].count == 0)
        return MT_FAIL(MT_INVALID, "there are no F symbols");
    if (loaded->rank != 0 && loaded->rank != *rank)
        return MT_FAIL(MT_INVALID, "the rank is given as %d, but the last simple object is %d",
                       loaded->rank, *rank);
    return MT_OK;
}

/* 0 if all values are exact. Otherwise 100 units of the last decimal place, within bounds. */
static double tolerance_of(const mt_loaded_symbols *loaded)
{
    bool exact = true;
    int places = 0;
    for (int k = 0; k < loaded->texts.count; k++) {
        exact = exact && loaded->numbers[k].exact != NULL;
        places = MT_MAX(places, loaded->numbers[k].approximate.places);
    }
    if (exact)
        return 0;
    return places == 0 ? LEAST_TOLERANCE
                       : fmax(LEAST_TOLERANCE, fmin(MOST_TOLERANCE, pow(10, 2 - places)));
}

/* The lcm of the conductors of the exact values, or something large. */
static int64_t root_order_of(const mt_loaded_symbols *loaded)
{
    int64_t order = 1;
    for (int k = 0; k < loaded->texts.count && order < INT32_MAX; k++)
        if (loaded->numbers[k].exact != NULL)
            order =
                mt_lcm(order, MT_MIN(mt_cyclotomic_conductor(loaded->numbers[k].exact), INT32_MAX));
    return order;
}

/* Changes each value from the number of its text to its id. */
static mt_status keep_values(mt_scalars *K, mt_loaded_symbols *loaded)
{
    MT_SCRATCH(scratch);
    int32_t *ids;
    MT_NEW(ids, &scratch, loaded->texts.count);
    for (int k = 0; k < loaded->texts.count; k++) {
        const mt_number *x = &loaded->numbers[k];
        const double complex z = x->approximate.real + x->approximate.imaginary * (double complex)I;
        if (K->tolerance == 0)
            MT_TRY(mt_scalars_keep_exact(&ids[k], K, x->exact));
        else
            MT_TRY(mt_scalars_keep(&ids[k], K, (mt_checked){.z = z}));
    }
    for (int kind = MT_SYMBOL_F; kind <= MT_SYMBOL_NORM; kind++)
        for (int64_t k = 0; k < loaded->rows[kind].count; k++)
            loaded->rows[kind].symbols[k].value = ids[loaded->rows[kind].symbols[k].value];
    return MT_OK;
}

static mt_status fetch(mt_claimed_list *list, void *data, mt_symbol_kind kind, const int *simples)
{
    static const mt_claimed_symbol none;
    const struct mt_loaded_rows *rows = &((const mt_loaded_symbols *)data)->rows[kind];
    int width = kind == MT_SYMBOL_F ? 3 : 2;
    mt_claimed_symbol key = {0};
    for (int k = 0; k < width; k++)
        key.index[k] = (uint16_t)simples[k];
    int64_t low = 0, high = rows->count;
    while (low < high) {
        const int64_t middle = (low + high) / 2;
        if (by_indices(&rows->symbols[middle], &key, &width) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    while (high < rows->count && by_indices(&rows->symbols[high], &key, &width) == 0)
        high++;
    *list =
        (mt_claimed_list){.count = high - low, .symbols = high > low ? rows->symbols + low : &none};
    return MT_OK;
}

mt_status mt_loaded_symbols_check(mt_symbols_verdict *result, mt_loaded_symbols *loaded)
{
    mt_symbol_claim claim = {.braided = loaded->braided,
                             .normalised = loaded->normalised,
                             .unitary = loaded->unitary,
                             .fetch = fetch,
                             .data = loaded};
    MT_TRY(find_rank(&claim.rank, loaded));
    MT_TRY(
        mt_scalars_new(&claim.scalars, loaded->arena, tolerance_of(loaded), root_order_of(loaded)));
    MT_TRY(keep_values(claim.scalars, loaded));
    if (loaded->rows[MT_SYMBOL_N].count == 0)
        MT_TRY(derive_fusion_rules(loaded));
    for (int kind = 0; kind <= MT_SYMBOL_NORM; kind++)
        MT_TRY(sort_rows(&loaded->rows[kind], (mt_symbol_kind)kind));
    return mt_symbol_claim_check(result, &claim, 0, 0);
}
