/* The arithmetic of the check of symbols: exact, or in floating point for files of decimals. */
#ifndef MT_IO_VERIFY_SCALARS_H
#define MT_IO_VERIFY_SCALARS_H

#include <complex.h>

#include <morita/arith.h>

#include "base/dictionary.h"

/* An exact number is known by an id: from 0 up if it is kept, and negative if it is temporary. The
 * ids 0 and 1 are those numbers, and 0 has no other. */
typedef union {
    int32_t id;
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
    mt_status status;
    mt_exact_store kept, temporary;
    struct mt_recent_result {
        uint64_t key; /* an operation and its operands, or 0 */
        int32_t id;
    } * recent;
    int64_t decimal_count, decimal_capacity;
    double complex *decimals; /* the kept numbers in floating point */
} mt_scalars;

/* They last until the arena is cleared. */
mt_status mt_scalars_new(mt_scalars **K, mt_arena *arena, double tolerance);

/* Each keeps a number, and gives its id. */
mt_status mt_scalars_keep_exact(int32_t *id, mt_scalars *K, const mt_cyclotomic *x);
mt_status mt_scalars_keep(int32_t *id, mt_scalars *K, mt_checked x);

/* Forgets the temporary numbers if they are many, and returns the status. */
mt_status mt_scalars_tidy(mt_scalars *K);

static inline mt_checked mt_checked_of(const mt_scalars *K, int32_t id)
{
    return K->tolerance > 0 ? (mt_checked){.z = K->decimals[id]} : (mt_checked){.id = id};
}

mt_checked mt_checked_add(mt_scalars *K, mt_checked x, mt_checked y);
mt_checked mt_checked_subtract(mt_scalars *K, mt_checked x, mt_checked y);
mt_checked mt_checked_multiply(mt_scalars *K, mt_checked x, mt_checked y);
mt_checked mt_checked_divide(mt_scalars *K, mt_checked x, mt_checked y);
mt_checked mt_checked_conjugate(mt_scalars *K, mt_checked x);

/* In floating point, up to the tolerance. */
bool mt_checked_equal(const mt_scalars *K, mt_checked x, mt_checked y);

/* 0 for zero. Otherwise the absolute value in floating point, and 1 for an exact number. */
double mt_checked_size(const mt_scalars *K, mt_checked x);

mt_status mt_checked_is_positive(bool *positive, const mt_scalars *K, mt_checked x);

/* Replaces a square matrix, stored by rows, by its inverse, if it has one. */
mt_status mt_checked_invert(bool *invertible, mt_checked *matrix, mt_scalars *K, int size);

#endif
