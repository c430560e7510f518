/* Exact numbers: Q/Z, and cyclotomic numbers. e(x) is exp(2 pi i x). */
#ifndef MORITA_ARITH_H
#define MORITA_ARITH_H

#include <morita/base.h>

/* An integer in [0, m), for a modulus m that the context gives. The value of a cochain is the
 * element residue/m of Q/Z. */
typedef int64_t mt_residue;

/* An element of Q/Z in lowest terms: 0 <= numerator < denominator. */
typedef struct {
    int64_t numerator, denominator;
} mt_phase;

/* numerator/denominator mod 1, for any numerator and a positive denominator. */
mt_phase mt_phase_of(int64_t numerator, int64_t denominator);

/* An element of a cyclotomic field, in a canonical form. */
typedef struct mt_cyclotomic mt_cyclotomic;

#endif
