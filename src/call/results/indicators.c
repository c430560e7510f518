/* Chooses the columns of a table of indicators, collects equal rows, and lays the table out. */
#include "call/results/indicators.h"

#include <inttypes.h>

#include "base/dictionary.h"

/* The place of m among the columns, to which it is added if it is new. */
static mt_status place_of(int *place, mt_indicator_columns *columns, mt_call *call,
                          mt_dictionary *places, int64_t m)
{
    MT_TRY(mt_dictionary_add(place, call->arena, places, &m, sizeof m));
    if (*place < columns->count)
        return MT_OK;
    columns->m[columns->count] = m;
    return mt_format(&columns->keys[columns->count++], call->arena, "%" PRId64, m);
}

mt_status mt_indicator_columns_init(mt_indicator_columns *columns, mt_call *call,
                                    const mt_divisors *divisors, int rows)
{
    const mt_value option = mt_call_option(call, "m");
    const int64_t asked = mt_value_count(option);
    if (asked * rows > MT_MAX_INDICATOR_VALUES)
        return MT_FAIL(MT_LIMIT, "--m asks for %" PRId64 " indicators, past the limit of %d",
                       asked * rows, MT_MAX_INDICATOR_VALUES);
    *columns = (mt_indicator_columns){.divisors = *divisors,
                                      .shown_count = asked ? (int)asked : divisors->count};
    MT_NEW(columns->m, call->arena, divisors->count + asked);
    MT_NEW(columns->keys, call->arena, divisors->count + asked);
    MT_NEW(columns->shown, call->arena, divisors->count + asked);
    mt_dictionary places = {0};
    for (int k = 0; k < divisors->count; k++)
        MT_TRY(place_of(&columns->shown[k], columns, call, &places, divisors->m[k]));
    for (int k = 0; k < asked; k++)
        MT_TRY(
            place_of(&columns->shown[k], columns, call, &places, mt_value_at(option, k).integer));
    return MT_OK;
}

mt_status mt_indicator_record(mt_value *record, mt_call *call, const mt_indicator_columns *columns,
                              const mt_cyclotomic *const *indicators)
{
    MT_POLL();
    *record = mt_value_record(call);
    for (int k = 0; k < columns->count; k++) {
        const mt_cyclotomic *nu;
        if (k < columns->divisors.count)
            nu = indicators[k];
        else
            MT_TRY(
                mt_indicator_at(&nu, call->arena, &columns->divisors, indicators, columns->m[k]));
        mt_record_put(*record, columns->keys[k], mt_value_cyclotomic(nu));
    }
    return MT_OK;
}

static void show_headings(mt_call *call, const mt_indicator_columns *columns,
                          const mt_indicator_layout *layout, bool all)
{
    mt_show_table(call);
    if (all && layout->numbered)
        mt_show_column(call, "simple");
    if (all)
        mt_show_column(call, "%s", layout->heading);
    for (int k = 0; k < MT_LENGTH(layout->keys) && layout->keys[k] != NULL; k++)
        mt_show_column(call, "%s", layout->keys[k]);
    for (int k = 0; k < columns->shown_count; k++)
        mt_show_column(call, "nu_%s", columns->keys[columns->shown[k]]);
    if (!all)
        mt_show_column(call, "count");
}

mt_status mt_show_indicators(mt_call *call, const mt_indicator_columns *columns,
                             const mt_indicator_layout *layout)
{
    const bool all = mt_call_flag(call, "all");
    const mt_value rows = mt_record_get(call->result, all ? "simples" : "rows");
    show_headings(call, columns, layout, all);
    mt_show_rows(call, mt_value_count(rows));
    for (int64_t i = 0; i < mt_value_count(rows); i++) {
        MT_POLL();
        const mt_value row = mt_value_at(rows, i), indicators = mt_record_get(row, "indicators");
        if (all && layout->numbered)
            mt_show_cell(call, mt_value_integer(i + 1));
        if (all)
            mt_show_cell(call, mt_record_get(row, layout->element));
        for (int k = 0; k < MT_LENGTH(layout->keys) && layout->keys[k] != NULL; k++)
            mt_show_cell(call, mt_record_get(row, layout->keys[k]));
        for (int k = 0; k < columns->shown_count; k++)
            mt_show_cell(call, mt_value_at(indicators, columns->shown[k]));
        if (!all)
            mt_show_cell(call, mt_record_get(row, "count"));
    }
    return MT_OK;
}

int mt_indicators_compare(const mt_cyclotomic *const *a, const mt_cyclotomic *const *b, int count)
{
    int order = 0;
    for (int k = 0; order == 0 && k < count; k++)
        order = a[k] == b[k] ? 0 : mt_cyclotomic_compare(b[k], a[k]);
    return order;
}

static int by_row(const void *left, const void *right, void *divisors)
{
    const mt_indicator_row *a = *(mt_indicator_row *const *)left;
    const mt_indicator_row *b = *(mt_indicator_row *const *)right;
    if (a->size != b->size)
        return MT_COMPARE(a->size, b->size);
    return mt_indicators_compare(a->indicators, b->indicators, *(const int *)divisors);
}

mt_status mt_indicator_rows_put(mt_call *call, const mt_indicator_columns *columns, const char *key,
                                int count, mt_indicator_row *simples)
{
    int divisors = columns->divisors.count;
    mt_indicator_row **sorted;
    MT_NEW(sorted, call->arena, count);
    for (int i = 0; i < count; i++)
        sorted[i] = &simples[i];
    mt_sort(sorted, (size_t)count, sizeof *sorted, by_row, &divisors);
    const mt_value rows = mt_value_list(call, 0);
    for (int start = 0, end = 0; start < count; start = end) {
        mt_value record;
        MT_TRY(mt_indicator_record(&record, call, columns, sorted[start]->indicators));
        while (end < count && by_row(&sorted[start], &sorted[end], &divisors) == 0)
            sorted[end++]->record = record;
        const mt_value row = mt_value_record(call);
        mt_record_put(row, key, mt_value_integer(sorted[start]->size));
        mt_record_put(row, "indicators", record);
        mt_record_put(row, "count", mt_value_integer(end - start));
        mt_list_add(rows, row);
    }
    mt_record_put(call->result, "rows", rows);
    return MT_OK;
}
