/* Normalises given modular data. The unit is the simple object whose row of S is positive. That row
 * holds the dimensions d, or d/n, and the order n of the group is the integer with sum d^2 = n^2
 * that fits it best. */
#include "equivalence/identify/given.h"

enum { LARGEST_ORDER = 1 << 20 }; /* that is recognised, if only to be refused */

int mt_given_positive_row(const mt_given_modular_data *data)
{
    const double error = data->values.tolerance + MT_ROUNDING;
    for (int i = 0; i < data->rank; i++) {
        int j = 0;
        while (j < data->rank && creal(mt_given_entry(data, i, j)) > 0 &&
               fabs(cimag(mt_given_entry(data, i, j))) <= error)
            j++;
        if (j == data->rank)
            return i;
    }
    return -1;
}

/* Rounds the row of the unit, times the scale, to integers. Returns the largest error in the row,
 * or infinity as soon as one is past the tolerance. */
static double round_dimensions(int *dims, int64_t *squares, const mt_given_modular_data *data,
                               int unit, int scale)
{
    double largest = 0;
    *squares = 0;
    for (int j = 0; j < data->rank; j++) {
        const double entry = creal(mt_given_entry(data, unit, j)), d = round(entry * scale);
        largest = fmax(largest, fabs(entry - d / scale));
        if (d < 1 || d > (double)LARGEST_ORDER || largest > data->values.tolerance + MT_ROUNDING)
            return INFINITY;
        dims[j] = (int)d;
        *squares += (int64_t)dims[j] * dims[j];
    }
    return dims[unit] == 1 ? largest : INFINITY;
}

/* The unit's own entry rounds to 1, which bounds the scales to try. */
static mt_status find_order(mt_normalised_data *normalised, mt_arena *arena,
                            const mt_given_modular_data *data)
{
    const int unit = normalised->unit;
    const double corner = creal(mt_given_entry(data, unit, unit));
    const double reach = data->values.tolerance + MT_ROUNDING;
    const double last = fmin(1 / fmax(corner - reach, corner / 1.5) + 1, LARGEST_ORDER);
    int *dims;
    int64_t squares;
    MT_NEW(dims, arena, data->rank);
    double best = INFINITY;
    for (int scale = (int)fmax(fmin(1 / (corner + reach), last), 1); scale <= last; scale++) {
        MT_POLL();
        const double error = round_dimensions(dims, &squares, data, unit, scale);
        const int64_t order = scale > 1 ? scale : llround(sqrt((double)squares));
        if (error < best && squares == order * order) {
            best = error;
            normalised->order = (int)order;
            normalised->scale = scale;
        }
    }
    if (normalised->order > 0)
        round_dimensions(dims, &squares, data, unit, normalised->scale);
    normalised->dims = dims;
    return MT_OK;
}

static mt_status normalise_twists(mt_normalised_data *normalised, mt_arena *arena,
                                  const mt_given_numbers *given)
{
    const mt_given_number unit = given->numbers[normalised->unit];
    const double complex factor = mt_given_complex(unit);
    normalised->twists = *given;
    normalised->rephased = cabs(factor - 1) > given->tolerance + MT_ROUNDING;
    if (!normalised->rephased)
        return MT_OK;
    if (fabs(cabs(factor) - 1) > fmin(given->tolerance + MT_ROUNDING, 0.5)) {
        normalised->order = 0;
        return MT_OK;
    }
    mt_given_number *twists;
    MT_NEW(twists, arena, given->count);
    for (int i = 0; i < given->count; i++) {
        const double complex twist = mt_given_complex(given->numbers[i]) / factor;
        twists[i] = (mt_given_number){.real = creal(twist), .imaginary = cimag(twist)};
        if (given->tolerance == 0)
            MT_TRY(
                mt_cyclotomic_divide(&twists[i].exact, arena, given->numbers[i].exact, unit.exact));
    }
    normalised->twists.numbers = twists;
    normalised->twists.tolerance *= 2 / cabs(factor);
    return MT_OK;
}

/* For a unitary S, theta_i theta_j (STS)_ij is S_ij. If S was conjugated, it is the conjugate. The
 * two are told apart at the entry with the largest imaginary part. */
static void find_orientation(mt_normalised_data *normalised, const mt_given_modular_data *data)
{
    const mt_given_number *values = data->values.numbers, *twists = normalised->twists.numbers;
    const int rank = data->rank;
    int highest = 0, place = 0;
    for (int v = 1; v < data->values.count; v++)
        if (fabs(values[v].imaginary) > fabs(values[highest].imaginary))
            highest = v;
    normalised->real = fabs(values[highest].imaginary) <= MT_ROUNDING;
    while (!normalised->real && place + 1 < rank * rank && data->entries[place] != highest)
        place++;
    const int i = place / rank, j = place % rank;
    double complex sum = 0;
    for (int k = 0; k < rank; k++)
        sum +=
            mt_given_entry(data, i, k) * mt_given_complex(twists[k]) * mt_given_entry(data, j, k);
    sum *= mt_given_complex(twists[i]) * mt_given_complex(twists[j]);
    normalised->likely_conjugate = !normalised->real && cimag(sum) * values[highest].imaginary < 0;
}

mt_status mt_given_normalise(mt_normalised_data *normalised, mt_arena *arena,
                             const mt_given_modular_data *data)
{
    *normalised = (mt_normalised_data){.unit = mt_given_positive_row(data)};
    if (normalised->unit < 0)
        return MT_OK;
    MT_TRY(find_order(normalised, arena, data));
    MT_TRY(normalise_twists(normalised, arena, &data->twists));
    find_orientation(normalised, data);
    return MT_OK;
}
