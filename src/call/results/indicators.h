/* Tables of Frobenius-Schur indicators, for commands with the options `all` and `m`. */
#ifndef MT_CALL_RESULTS_INDICATORS_H
#define MT_CALL_RESULTS_INDICATORS_H

#include "call/command.h"

#define MT_INDICATOR_OPTIONS                                        \
    {.name = "all", .takes = MT_TAKES_FLAG},                        \
    {                                                               \
        .name = "m", .takes = MT_TAKES_INTEGERS, .placeholder = "M" \
    }

enum { MT_MAX_INDICATOR_VALUES = 1 << 23 }; /* that the option m asks for, over all rows */

/* The m at which a result holds indicators: the divisors, and then the others of the option m. */
typedef struct {
    mt_divisors divisors;
    int count;
    int64_t *m;
    const char **keys;
    int shown_count; /* people see the m of the option, or else the divisors */
    int *shown;      /* as places in the lists above */
} mt_indicator_columns;

/* For a result with so many distinct rows. */
mt_status mt_indicator_columns_init(mt_indicator_columns *columns, mt_call *call,
                                    const mt_divisors *divisors, int rows);

/* The record {"1": nu_1, "2": nu_2, ...} of a simple object, from its indicators at the divisors.
 */
mt_status mt_indicator_record(mt_value *record, mt_call *call, const mt_indicator_columns *columns,
                              const mt_cyclotomic *const *indicators);

/* A simple object, with the number that stands before its indicators: its order or dimension. */
typedef struct {
    int size;
    const mt_cyclotomic *const *indicators;
    mt_value record; /* of the indicators; equal simple objects share one */
} mt_indicator_row;

/* Puts the distinct rows into the result, sorted and counted, and sets the record of each. */
mt_status mt_indicator_rows_put(mt_call *call, const mt_indicator_columns *columns, const char *key,
                                int count, mt_indicator_row *simples);

/* The columns that stand before the indicators. */
typedef struct {
    bool numbered;                 /* with the option all: first the number of the simple object */
    const char *element, *heading; /* and then the element with this key */
    const char *keys[2];           /* always; the second may be NULL */
} mt_indicator_layout;

/* The result's "rows" with their counts or, with the option all, its "simples". */
mt_status mt_show_indicators(mt_call *call, const mt_indicator_columns *columns,
                             const mt_indicator_layout *layout);

/* An order on rows of `count` indicators, in which the unit object comes first. */
int mt_indicators_compare(const mt_cyclotomic *const *a, const mt_cyclotomic *const *b, int count);

#endif
