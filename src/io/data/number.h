/* One number in a data file, exact or in floating point, in the spellings of GAP, Python, NumPy,
 * Julia, MATLAB, Mathematica and Fortran. */
#ifndef MT_IO_DATA_NUMBER_H
#define MT_IO_DATA_NUMBER_H

#include <morita/arith.h>

enum { MT_MAX_NUMBER_LENGTH = 4096 }; /* in bytes */

typedef struct {
    double real, imaginary;
    bool decimal;    /* whether it is written with a decimal point or a power of ten */
    int places;      /* the most decimal places written: 4 for 0.5000+1.0i, 5 for 1.25e-3 */
    bool is_complex; /* whether i or a root of unity occurs, even as in 1+0j */
} mt_approximation;

/* Whether the text is a finite number, and if so its value in floating point. It may be an
 * expression with + - * / ^, i, pi, E(n), zeta8, exp, sqrt, cos and sin. Sets no error message. */
bool mt_number_approximate(mt_approximation *x, const char *text);

/* The value of a text without decimals, such as -E(8)^3, (1+Sqrt[5])/2, 1//3 or exp(2*pi*i/3). */
mt_status mt_number_exact(const mt_cyclotomic **x, mt_arena *arena, const char *text);

/* Whether the text, without decimals, is a root of unity, and if so which. In the forms exp(...)
 * and (-1)^(...) the order may be as large as 2^31. */
mt_status mt_number_root(bool *is_root, mt_phase *phase, const char *text);

typedef struct {
    const mt_cyclotomic *exact; /* NULL if it is written with decimals, or is not cyclotomic */
    mt_approximation approximate;
} mt_number;

/* Both readings at once. A text that is no number is refused, with the text in the message. */
mt_status mt_number_parse(mt_number *x, mt_arena *arena, const char *text);

#endif
