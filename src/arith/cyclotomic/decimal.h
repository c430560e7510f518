/* Cyclotomic numbers as decimals of any length. */
#ifndef MT_ARITH_CYCLOTOMIC_DECIMAL_H
#define MT_ARITH_CYCLOTOMIC_DECIMAL_H

#include <morita/arith.h>

/* The real and the imaginary part of x sqrt(q), each to `digits` decimal places with an error below
 * one unit of the last, with no exponent and no -0. q is positive, or NULL for 1. */
mt_status mt_cyclotomic_decimals(const char *parts[2], mt_arena *arena, const mt_cyclotomic *x,
                                 const mt_cyclotomic *q, int digits);

#endif
