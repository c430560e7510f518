/* Compares the tables of indicators of categories and of their centres, and finds the first
 * invariant in which two centres differ. A table is a multiset of rows, which are encoded as
 * integers. Its signature is the sorted list of the rows, as a string of bytes. */
#include "centre/invariants.h"

#include <stdlib.h>

#include "centre/centre.h"

static int by_entries(const void *left, const void *right, void *width)
{
    const int32_t *a = left, *b = right;
    for (int k = 0; k < *(int *)width; k++)
        if (a[k] != b[k])
            return MT_COMPARE(a[k], b[k]);
    return 0;
}

/* The last entry of a row is its multiplicity. Sorts the rows, merges the equal ones, and returns
 * how many are left. */
static int sort_rows(int32_t *rows, int count, int width)
{
    int compared = width - 1, kept = 0;
    mt_sort(rows, (size_t)count, (size_t)width * sizeof *rows, by_entries, &compared);
    for (const int32_t *row = rows; row < rows + count * width; row += width)
        if (kept > 0 && MT_SAME(row, rows + (kept - 1) * width, compared))
            rows[kept * width - 1] += row[compared];
        else
            memmove(rows + kept++ * width, row, (size_t)width * sizeof *row);
    return kept;
}

/* A signature holds the width and the number of the rows, the sorted rows, and the text. */
static mt_status make_signature(mt_signature *signature, mt_arena *arena, int32_t *rows, int count,
                                int width, const char *text)
{
    const int32_t head[] = {width, sort_rows(rows, count, width)};
    const size_t body = (size_t)(head[1] * width) * sizeof *rows, tail = strlen(text) + 1;
    char *bytes;
    MT_NEW(bytes, arena, (int64_t)(sizeof head + body + tail));
    memcpy(bytes, head, sizeof head);
    memcpy(bytes + sizeof head, rows, body);
    memcpy(bytes + sizeof head + body, text, tail);
    *signature = (mt_signature){bytes, sizeof head + body + tail};
    return MT_OK;
}

/* The indicators of g determine its order o and pi_o(g), and are determined by these. */
mt_status mt_pointed_signature(mt_signature *signature, mt_arena *arena, const mt_category *X)
{
    enum { WIDTH = 3 };
    MT_SCRATCH(scratch);
    const mt_group *G = mt_category_group(X);
    mt_cochain omega;
    int32_t *rows;
    MT_TRY(mt_class_cocycle(&omega, &scratch, &X->omega));
    MT_NEW(rows, &scratch, G->order * WIDTH);
    for (mt_element g = 0; g < G->order; g++) {
        MT_POLL();
        const int o = G->element_order[g];
        rows[g * WIDTH] = o;
        rows[g * WIDTH + 1] = (int32_t)(mt_cocycle_pi(&omega, g, o) * o / omega.modulus);
        rows[g * WIDTH + 2] = 1;
    }
    return make_signature(signature, arena, rows, G->order, WIDTH, "");
}

typedef struct {
    const mt_cyclotomic *value;
    int32_t *entry;
} irrational;

static int by_value(const void *left, const void *right)
{
    const irrational *a = left, *b = right;
    return a->value == b->value ? 0 : mt_cyclotomic_compare(a->value, b->value);
}

/* Gives each entry the number 2k + 1, where its value is number k in the ascending list `text`. */
static mt_status number_irrationals(const char **text, mt_arena *arena, irrational *list, int count)
{
    if (count > 1)
        qsort(list, (size_t)count, sizeof *list, by_value);
    char *joined = NULL;
    int64_t length = 0, capacity = 0;
    for (int i = 0, k = -1; i < count; i++) {
        if (i == 0 || by_value(&list[i - 1], &list[i]) != 0) {
            const char *written;
            MT_TRY(mt_cyclotomic_format(&written, arena, list[i].value, MT_CYCLOTOMIC_GAP));
            MT_RESERVE(joined, capacity, arena, length + (int64_t)strlen(written) + 2);
            length = stpcpy(stpcpy(joined + length, written), ",") - joined;
            k++;
        }
        *list[i].entry = 2 * k + 1;
    }
    *text = joined == NULL ? "" : joined;
    return MT_OK;
}

/* The signature of the dimensions and twists, and of the indicators at the first `columns`
 * divisors. The twists determine the exponent, and so which divisors these are. An integer v is
 * written 2v. */
static mt_status make_centre_signature(mt_signature *signature, mt_arena *arena, const mt_centre *Z,
                                       int columns)
{
    MT_SCRATCH(scratch);
    const int width = columns + 4;
    int32_t *rows;
    irrational *irrationals = NULL;
    int64_t capacity = 0;
    int count = 0;
    MT_NEW(rows, &scratch, Z->row_count * width);
    for (int r = 0; r < Z->row_count; r++) {
        const mt_centre_row *row = &Z->rows[r];
        int32_t *entry = rows + r * width;
        *entry++ = row->dimension;
        *entry++ = (int32_t)row->twist.numerator;
        *entry++ = (int32_t)row->twist.denominator;
        for (int d = 0; d < columns; d++, entry++) {
            int64_t integer, denominator;
            if (mt_cyclotomic_to_rational(&integer, &denominator, row->indicators[d])) {
                *entry = (int32_t)(2 * integer);
                continue;
            }
            MT_RESERVE(irrationals, capacity, &scratch, count + 1);
            irrationals[count++] = (irrational){row->indicators[d], entry};
        }
        *entry = row->count;
    }
    const char *text;
    MT_TRY(number_irrationals(&text, &scratch, irrationals, count));
    return make_signature(signature, arena, rows, Z->row_count, width, text);
}

mt_status mt_centre_signature(mt_signature *signature, mt_arena *arena, const mt_category *X)
{
    MT_SCRATCH(scratch);
    mt_centre Z;
    MT_TRY(mt_category_centre(&Z, &scratch, X));
    return make_centre_signature(signature, arena, &Z, Z.divisors.count);
}

/* ---- The simplest invariant that differs ---- */

/* The rank and the dimensions are known also where the centre is too large to tabulate. */
static mt_status compare_dimensions(mt_separation *separation, const mt_category *pair)
{
    const int n = mt_category_group(&pair[0])->order;
    MT_SCRATCH(scratch);
    int *surplus, rank = 0; /* of the first over the second, for each dimension and in all */
    MT_NEW(surplus, &scratch, n + 1);
    for (int side = 0; side < 2; side++) {
        MT_SCRATCH(own);
        mt_centre_private centre;
        MT_TRY(mt_centre_private_init(&centre, &own, &pair[side]));
        for (int k = 0; k < centre.classes->count; k++)
            for (int i = 0; i < centre.tables[k].count; i++) {
                surplus[centre.classes->size[k] * centre.tables[k].degrees[i]] += 1 - 2 * side;
                rank += 1 - 2 * side;
            }
    }
    for (int dimension = 1; dimension <= n; dimension++)
        if (surplus[dimension] != 0)
            *separation = rank != 0 ? MT_SEPARATED_BY_RANK : MT_SEPARATED_BY_DIMENSIONS;
    return MT_OK;
}

static bool differ(const mt_signature *pair)
{
    return pair[0].size != pair[1].size || memcmp(pair[0].bytes, pair[1].bytes, pair[0].size) != 0;
}

static mt_status compare_tables(mt_separation *separation, const mt_category *pair)
{
    MT_SCRATCH(scratch);
    mt_signature twists[2], indicators[2];
    for (int side = 0; side < 2; side++) {
        MT_SCRATCH(own);
        mt_centre Z;
        MT_TRY(mt_category_centre(&Z, &own, &pair[side]));
        MT_TRY(make_centre_signature(&twists[side], &scratch, &Z, 0));
        MT_TRY(make_centre_signature(&indicators[side], &scratch, &Z, Z.divisors.count));
    }
    if (differ(indicators))
        *separation = differ(twists) ? MT_SEPARATED_BY_TWISTS : MT_SEPARATED_BY_INDICATORS;
    return MT_OK;
}

static mt_status compare_modular_data(mt_separation *separation, const mt_category *pair)
{
    int first[2];
    MT_TRY(mt_modular_data_partition(first, 2, pair, MT_MAX_MODULAR_RANK));
    if (first[1] != 0)
        *separation = MT_SEPARATED_BY_MODULAR_DATA;
    return MT_OK;
}

mt_status mt_separate(mt_separation *separation, const mt_category *X, const mt_category *Y)
{
    static mt_status (*const steps[])(mt_separation *, const mt_category *) = {
        compare_dimensions, compare_tables, compare_modular_data};
    const mt_category pair[] = {*X, *Y};
    const bool same_order = mt_category_group(X)->order == mt_category_group(Y)->order;
    *separation = same_order ? MT_NOT_SEPARATED : MT_SEPARATED_BY_ORDER;
    for (int step = 0; step < MT_LENGTH(steps) && *separation == MT_NOT_SEPARATED; step++) {
        const mt_status status = steps[step](separation, pair);
        if (status == MT_LIMIT)
            *separation = MT_TOO_LARGE_TO_COMPARE;
        else
            MT_TRY(status);
    }
    return MT_OK;
}
