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

/* ---- Cyclotomic numbers ---- */

/* An element of a cyclotomic field, in a canonical form: over the least field that holds it, in the
 * Zumbroich basis, as in GAP. A result never points into the operands. */
typedef struct mt_cyclotomic mt_cyclotomic;

/* Past these, a function fails with MT_LIMIT. */
#define MT_MAX_CONDUCTOR ((int64_t)1 << 62)
#define MT_MAX_CYCLOTOMIC_TERMS (1 << 22) /* of a number, or of a product before it is reduced */
#define MT_MAX_CYCLOTOMIC_BITS (1 << 26)  /* of all the coefficients of such a list of terms */
#define MT_MAX_DIVISOR_CONDUCTOR 2048     /* of a divisor whose absolute square is irrational */

mt_status mt_cyclotomic_from_rational(const mt_cyclotomic **x, mt_arena *arena, int64_t numerator,
                                      int64_t denominator);

/* The root of unity e(phase). */
mt_status mt_cyclotomic_from_phase(const mt_cyclotomic **x, mt_arena *arena, mt_phase phase);

mt_status mt_cyclotomic_copy(const mt_cyclotomic **x, mt_arena *arena, const mt_cyclotomic *a);

mt_status mt_cyclotomic_add(const mt_cyclotomic **x, mt_arena *arena, const mt_cyclotomic *a,
                            const mt_cyclotomic *b);
mt_status mt_cyclotomic_subtract(const mt_cyclotomic **x, mt_arena *arena, const mt_cyclotomic *a,
                                 const mt_cyclotomic *b);
mt_status mt_cyclotomic_multiply(const mt_cyclotomic **x, mt_arena *arena, const mt_cyclotomic *a,
                                 const mt_cyclotomic *b);
mt_status mt_cyclotomic_negate(const mt_cyclotomic **x, mt_arena *arena, const mt_cyclotomic *a);

/* Division by zero, and a negative power of it, are refused. */
mt_status mt_cyclotomic_divide(const mt_cyclotomic **x, mt_arena *arena, const mt_cyclotomic *a,
                               const mt_cyclotomic *b);
mt_status mt_cyclotomic_power(const mt_cyclotomic **x, mt_arena *arena, const mt_cyclotomic *a,
                              int64_t m);

/* The image of a under E(n) -> E(n)^k; refused unless k is prime to the conductor n of a. */
mt_status mt_cyclotomic_galois(const mt_cyclotomic **x, mt_arena *arena, const mt_cyclotomic *a,
                               int64_t k);
mt_status mt_cyclotomic_conjugate(const mt_cyclotomic **x, mt_arena *arena, const mt_cyclotomic *a);

/* The least n such that Q(E(n)) holds a. */
int64_t mt_cyclotomic_conductor(const mt_cyclotomic *a);

bool mt_cyclotomic_is_zero(const mt_cyclotomic *a);

/* Whether a is a fraction whose lowest terms fit in 64 bits, and if so which. */
bool mt_cyclotomic_to_rational(int64_t *numerator, int64_t *denominator, const mt_cyclotomic *a);

/* Whether a is a root of unity, and if so the phase with a = e(phase). */
mt_status mt_cyclotomic_to_phase(bool *is_root, mt_phase *phase, const mt_cyclotomic *a);

/* Approximations, for display. A part that is zero is exactly 0. */
mt_status mt_cyclotomic_to_doubles(double *real, double *imaginary, const mt_cyclotomic *a);

bool mt_cyclotomic_equal(const mt_cyclotomic *a, const mt_cyclotomic *b);

/* -1, 0 or 1, in a total order that begins with the rationals, ascending. */
int mt_cyclotomic_compare(const mt_cyclotomic *a, const mt_cyclotomic *b);

/* The exact sign of a - b; refused unless both are real. */
mt_status mt_cyclotomic_compare_real(int *sign, const mt_cyclotomic *a, const mt_cyclotomic *b);

typedef enum {
    MT_CYCLOTOMIC_GAP,  /* as GAP prints it: E(4), -E(9)^4-E(9)^7, E(8)-E(8)^3 */
    MT_CYCLOTOMIC_TEXT, /* as a person writes it: i, E(9), sqrt(2); a root of unity is one term */
    MT_CYCLOTOMIC_LATEX /* the same for math mode, without the dollars: i, \zeta_{9}, \sqrt{2} */
} mt_cyclotomic_style;

mt_status mt_cyclotomic_format(const char **text, mt_arena *arena, const mt_cyclotomic *a,
                               mt_cyclotomic_style style);

/* Reads the first two styles: integers, i, E(n) and sqrt(n), with + - * / ^ and brackets. */
mt_status mt_cyclotomic_parse(const mt_cyclotomic **x, mt_arena *arena, const char *text);

#endif
