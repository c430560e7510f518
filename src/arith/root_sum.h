/* Builds a cyclotomic number from a sum of roots of unity with machine-integer coefficients. This
 * is faster than field operations, since the sum is reduced only once. */
#ifndef MT_ARITH_ROOT_SUM_H
#define MT_ARITH_ROOT_SUM_H

#include <morita/arith.h>

#include "base/dictionary.h"

/* coefficient e(exponent / order), for an order that the context gives. */
typedef struct {
    mt_residue exponent;
    int64_t coefficient;
} mt_root_term;

/* The sum of the terms, whose exponents may repeat, divided by a positive integer. */
mt_status mt_cyclotomic_from_roots(const mt_cyclotomic **x, mt_arena *arena, int64_t order,
                                   int64_t count, const mt_root_term *terms, int64_t divisor);

/* A growing sum. A zeroed one is empty, and setting `count` to 0 empties it and keeps its room. */
typedef struct {
    int64_t order, count, capacity;
    mt_root_term *terms;
} mt_root_sum;

/* Adds e(shift) times `count` terms of the given order. The order of the sum grows as needed. */
mt_status mt_root_sum_add(mt_root_sum *sum, mt_arena *arena, mt_phase shift, int64_t order,
                          int64_t count, const mt_root_term *terms);

/* The sum, divided by a positive integer. */
mt_status mt_root_sum_value(const mt_cyclotomic **x, mt_arena *arena, const mt_root_sum *sum,
                            int64_t divisor);

/* A cache from lists of terms, all of one order, to their values as cyclotomic numbers. */
typedef struct {
    int64_t order, capacity;
    mt_dictionary sums;
    const mt_cyclotomic **values; /* of each list in the dictionary */
} mt_root_values;

/* Looks up a list of terms, adds it if it is new, and gives its index in `values`. A new value goes
 * to `arena`, and the cache itself to `scratch`. */
mt_status mt_root_values_add(int *number, mt_root_values *known, mt_arena *arena, mt_arena *scratch,
                             int count, const mt_root_term *terms);

/* Different lists may have one value. Lists the values that the entries name, ascending and each
 * once, and changes each entry from the number of a list to the place of its value. */
mt_status mt_root_values_renumber(int *value_count, const mt_cyclotomic *const **values,
                                  int32_t *entries, int64_t entry_count, mt_arena *arena,
                                  const mt_root_values *known);

#endif
