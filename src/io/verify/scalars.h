/* The arithmetic of the check of symbols: exact, or in floating point for files of decimals. */
#ifndef MT_IO_VERIFY_SCALARS_H
#define MT_IO_VERIFY_SCALARS_H

#include <complex.h>

#include <morita/arith.h>

#include "base/dictionary.h"

/* An exact number is a stored one, times e(angle / order). Stored numbers count from 0 up if they
 * are kept, and from -1 down if they are temporary. Those at 0 and 1 are 0 and 1, and no other is
 * zero. */
typedef struct {
    int32_t stored, angle;
} mt_turned;

typedef union {
    mt_turned exact;
    double complex z;
} mt_checked;

typedef struct {
    mt_arena arena;
    mt_dictionary keys;
    int64_t capacity;
    const mt_cyclotomic **values;
} mt_exact_store;

/* After a failure the operations give 0, and `status` holds it. */
typedef struct {
    double tolerance; /* 0 for exact arithmetic */
    int32_t order;    /* even */
    mt_status status;
    mt_exact_store kept, temporary;
    struct mt_recent_result *recent;
    int64_t recent_size, calculations; /* the table grows with the results that it lacked */
    int64_t id_count, id_capacity;
    mt_checked *of_id;
} mt_scalars;

/* They last until the arena is cleared. Exact arithmetic is fastest if the numbers differ from few
 * others by roots of unity of this order, but no result depends on it. */
mt_status mt_scalars_new(mt_scalars **result, mt_arena *arena, double tolerance, int64_t order);

/* Each keeps a number, and gives it an id. That of 0 is 0, and that of an exact 1 is 1. */
mt_status mt_scalars_keep_exact(int32_t *id, mt_scalars *K, const mt_cyclotomic *x);
mt_status mt_scalars_keep(int32_t *id, mt_scalars *K, mt_checked x);

/* Forgets the temporary numbers if they are many, makes room for more results, and returns the
 * status. */
mt_status mt_scalars_tidy(mt_scalars *K);

static inline mt_checked mt_checked_of(const mt_scalars *K, int32_t id)
{
    return K->of_id[id];
}

static inline const mt_cyclotomic *mt_scalars_stored(const mt_scalars *K, int32_t stored)
{
    return stored >= 0 ? K->kept.values[stored] : K->temporary.values[-1 - stored];
}

mt_checked mt_checked_add(mt_scalars *K, mt_checked x, mt_checked y);
mt_checked mt_checked_subtract(mt_scalars *K, mt_checked x, mt_checked y);
mt_checked mt_checked_multiply(mt_scalars *K, mt_checked x, mt_checked y);
mt_checked mt_checked_divide(mt_scalars *K, mt_checked x, mt_checked y);
mt_checked mt_checked_conjugate(mt_scalars *K, mt_checked x);

/* In floating point, up to the tolerance. */
bool mt_checked_equal(mt_scalars *K, mt_checked x, mt_checked y);

/* Likewise, whether the sum of the terms is zero. */
bool mt_checked_sum_vanishes(mt_scalars *K, int count, const mt_checked *terms);

/* 0 for zero. Otherwise the absolute value in floating point, and 1 for an exact number. */
double mt_checked_size(const mt_scalars *K, mt_checked x);

mt_status mt_checked_is_positive(bool *positive, const mt_scalars *K, mt_checked x);

/* Replaces a square matrix, stored by rows, by its inverse, if it has one. */
mt_status mt_checked_invert(bool *invertible, mt_checked *matrix, mt_scalars *K, int size);

#endif
