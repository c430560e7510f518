/* What can be read off given modular data in floating point. It narrows the search and explains a
 * failure, and never makes a match. */
#ifndef MT_EQUIVALENCE_IDENTIFY_GIVEN_H
#define MT_EQUIVALENCE_IDENTIFY_GIVEN_H

#include <complex.h>
#include <math.h>

#include <morita/identify.h>

#include "base/base.h"

/* A bound on the errors of floating point, which is added to each tolerance. */
#define MT_ROUNDING 1e-9

static inline double complex mt_given_complex(mt_given_number x)
{
    return x.real + x.imaginary * (double complex)I;
}

/* e(turns). */
static inline double complex mt_turn(double turns)
{
    const double angle = 2 * acos(-1.0) * turns;
    return cos(angle) + sin(angle) * (double complex)I;
}

/* S_ij, as it was given. */
static inline double complex mt_given_entry(const mt_given_modular_data *data, int i, int j)
{
    return mt_given_complex(data->values.numbers[data->entries[i * data->rank + j]]);
}

/* Given data, with the unit found and the scale of S known. */
typedef struct {
    int order; /* the n with sum d^2 = n^2; or 0 if there is none, and the rest is not set */
    int unit;
    int scale;       /* S times this has the dimensions in the row of the unit: 1 or the order */
    const int *dims; /* of each simple object */
    mt_given_numbers twists; /* divided by that of the unit */
    bool rephased;           /* which was not 1 */
    bool real;               /* whether S is */
    bool likely_conjugate;   /* whether the conjugate of S fits (ST)^3 = S^2 better than S */
} mt_normalised_data;

mt_status mt_given_normalise(mt_normalised_data *normalised, mt_arena *arena,
                             const mt_given_modular_data *data);

/* The first row whose entries are all positive, or -1. */
int mt_given_positive_row(const mt_given_modular_data *data);

/* Sets the obstacles, for data that match no centre. The order is that which was searched, or 0. */
mt_status mt_given_explain(mt_identified *result, mt_arena *arena,
                           const mt_given_modular_data *data);

#endif
