/* Says why given modular data belong to no centre. The axioms are tested in floating point, and one
 * counts as broken only if it fails by more than the tolerance and rounding can account for:
 *
 *   S is symmetric and unitary, and the twists have absolute value 1;
 *   STS = e(c/8) T^-1 S T^-1, for S or for its conjugate;
 *   Verlinde's numbers, the sums over k of S_ak S_bk conj(S_ck) / S_0k, are natural.
 *
 * For a large rank only some rows are tested. Data that pass are then asked for a central charge c
 * of 0 and for integer dimensions. */
#include <stdio.h>

#include "equivalence/identify/given.h"

enum { MAX_PRODUCTS = 1 << 24, MAX_DENOMINATOR = 1000 }; /* of one test; of a central charge */

typedef struct {
    const mt_given_modular_data *data;
    int rank, unit;
    double scale; /* S times this is unitary */
    double complex *twists;
    double entry_error, twist_error;
    double sum_error;     /* of a sum of products of two rows and a twist */
    double complex gauss; /* the sum of S_0k^2 theta_k, which is e(c/8) S_00 */
    char broken[200];     /* the axiom that fails, or "" */
} examination;

static double complex entry(const examination *e, int i, int j)
{
    return mt_given_entry(e->data, i, j) * e->scale;
}

#define BREAK(e, ...) (snprintf((e)->broken, sizeof(e)->broken, __VA_ARGS__), MT_OK)

static bool could_be_unit(const mt_given_modular_data *data, int i)
{
    const double error = data->values.tolerance + MT_ROUNDING;
    bool could =
        cabs(mt_given_complex(data->twists.numbers[i]) - 1) <= data->twists.tolerance + MT_ROUNDING;
    for (int j = 0; j < data->rank && could; j++)
        could = fabs(creal(mt_given_entry(data, i, j))) > MT_ROUNDING &&
                fabs(cimag(mt_given_entry(data, i, j))) <= error;
    return could;
}

/* In a theory that is not unitary, the dimensions are real but not all positive. */
static mt_status find_unit(examination *e)
{
    e->unit = mt_given_positive_row(e->data);
    for (int i = 0; i < e->rank && (e->unit < 0 || !could_be_unit(e->data, e->unit)); i++)
        if (could_be_unit(e->data, i))
            e->unit = i;
    return e->unit < 0 ? BREAK(e, "no row of S can hold the dimensions") : MT_OK;
}

/* The other sign of S would pass every test, and seem to have a central charge that is 4 more. */
static mt_status check_sign(examination *e)
{
    for (int j = 0; j < e->rank; j++)
        if (creal(mt_given_entry(e->data, e->unit, j)) > 0)
            return MT_OK;
    return BREAK(e, "the row of the unit is negative; change the sign of S");
}

static mt_status find_scale(examination *e)
{
    const double error = e->data->values.tolerance + MT_ROUNDING, root = sqrt(e->rank);
    double squares = 0;
    for (int j = 0; j < e->rank; j++)
        squares += pow(cabs(mt_given_entry(e->data, e->unit, j)), 2);
    const double length = sqrt(squares);
    if (fabs(length - 1) <= root * error) {
        e->scale = 1;
        e->entry_error = error;
    } else if (cabs(mt_given_entry(e->data, e->unit, e->unit) - 1) <= error) {
        e->scale = 1 / length;
        e->entry_error = error * (1 + root) / length;
    } else {
        return BREAK(e, "S is neither unitary nor 1 at the unit: row %d has length %.6g",
                     e->unit + 1, length);
    }
    e->twist_error = 2 * (e->data->twists.tolerance + MT_ROUNDING);
    e->sum_error = e->entry_error * (2 * root + e->rank * e->entry_error) + e->twist_error;
    return MT_OK;
}

static mt_status check_twists(examination *e)
{
    const mt_given_numbers *given = &e->data->twists;
    for (int i = 0; i < e->rank; i++) {
        bool is_root = fabs(cabs(mt_given_complex(given->numbers[i])) - 1) <= e->twist_error / 2;
        mt_phase phase;
        if (is_root && given->tolerance == 0)
            MT_TRY(mt_cyclotomic_to_phase(&is_root, &phase, given->numbers[i].exact));
        if (!is_root)
            return BREAK(e, "twist %d is no root of unity", i + 1);
    }
    for (int i = 0; i < e->rank; i++) {
        e->twists[i] =
            mt_given_complex(given->numbers[i]) / mt_given_complex(given->numbers[e->unit]);
        e->gauss += entry(e, e->unit, i) * entry(e, e->unit, i) * e->twists[i];
    }
    return MT_OK;
}

static mt_status check_symmetry(examination *e)
{
    for (int i = 0; i < e->rank; i++) {
        MT_POLL();
        for (int j = 0; j < i; j++)
            if (e->data->entries[i * e->rank + j] != e->data->entries[j * e->rank + i] &&
                cabs(entry(e, i, j) - entry(e, j, i)) > 2 * e->entry_error)
                return BREAK(e, "S is not symmetric in row %d, column %d", j + 1, i + 1);
    }
    return MT_OK;
}

/* The rows are tested from the last on, as the first are often the plainest. */
static mt_status check_relations(examination *e)
{
    const int rank = e->rank, rows = MT_MIN(rank, MT_MAX(MAX_PRODUCTS / rank / rank, 1));
    const double complex corner = entry(e, e->unit, e->unit);
    double unitary = 0, plain = 0, conjugate = 0; /* the largest failures */
    for (int i = rank - rows; i < rank; i++)
        for (int j = 0; j < rank; j++) {
            MT_POLL();
            double complex inner = 0, twisted = 0;
            for (int k = 0; k < rank; k++) {
                inner += entry(e, i, k) * conj(entry(e, j, k));
                twisted += entry(e, i, k) * e->twists[k] * entry(e, j, k);
            }
            twisted *= e->twists[i] * e->twists[j] * corner;
            unitary = fmax(unitary, cabs(inner - (i == j)));
            plain = fmax(plain, cabs(twisted - e->gauss * entry(e, i, j)));
            conjugate = fmax(conjugate, cabs(twisted - e->gauss * conj(entry(e, i, j))));
        }
    if (unitary > e->sum_error)
        return BREAK(e, "S is not unitary: it is off by %.2g", unitary);
    if (fmin(plain, conjugate) > 5 * e->sum_error)
        return BREAK(e, "(ST)^3 is no multiple of S^2: it is off by %.2g", fmin(plain, conjugate));
    return MT_OK;
}

static mt_status check_verlinde(examination *e)
{
    const int rank = e->rank;
    double least = INFINITY;
    for (int k = 0; k < rank; k++)
        least = fmin(least, cabs(entry(e, e->unit, k)));
    const double margin = least - e->entry_error;
    const double error = (e->sum_error + e->entry_error * (1 + 1 / margin)) / margin * 2;
    const int64_t pairs = margin > 0 && error < 0.5 ? MAX_PRODUCTS / rank / rank : 0;
    for (int pair = (int)MT_MAX(rank * rank - pairs, 0); pair < rank * rank; pair++)
        for (int a = pair / rank, b = pair % rank, c = 0; c < rank; c++) {
            MT_POLL();
            double complex N = 0;
            for (int k = 0; k < rank; k++)
                N += entry(e, a, k) * entry(e, b, k) * conj(entry(e, c, k)) /
                     creal(entry(e, e->unit, k));
            if (cabs(N - fmax(round(creal(N)), 0)) > error)
                return BREAK(e, "by Verlinde's formula, %d would occur %.3g times in %d x %d",
                             c + 1, creal(N), a + 1, b + 1);
        }
    return MT_OK;
}

/* ---- Obstacles of modular data ---- */

static const char **add_obstacle(mt_identified *result, mt_obstacle_kind kind)
{
    mt_obstacle *obstacle = &result->obstacles[result->obstacle_count++];
    obstacle->kind = kind;
    return &obstacle->text;
}

/* The charge is written as the simplest fraction within its error. */
static mt_status report_charge(mt_identified *result, mt_arena *arena, const examination *e)
{
    const double corner = creal(entry(e, e->unit, e->unit)), per_radian = 4 / acos(-1.0);
    const double c = carg(e->gauss / corner) * per_radian;
    const double doubt = e->sum_error / fabs(corner), error = 2 * doubt * per_radian;
    if (doubt > 0.5 || fabs(c) <= error)
        return MT_OK;
    const char **text = add_obstacle(result, MT_CENTRAL_CHARGE);
    const double positive = c < 0 ? c + 8 : c;
    for (int q = 1; q <= MAX_DENOMINATOR && q * q * error < 1; q++) {
        const long p = lround(positive * q);
        if (fabs(positive - (double)p / q) > error)
            continue;
        return q == 1 ? mt_format(text, arena, "the central charge is %ld mod 8, not 0", p)
                      : mt_format(text, arena, "the central charge is %ld/%d mod 8, not 0", p, q);
    }
    return mt_format(text, arena, "the central charge is about %.3g mod 8, not 0", positive);
}

static mt_status report_dimensions(mt_identified *result, mt_arena *arena, const examination *e,
                                   double *squares)
{
    const double corner = creal(entry(e, e->unit, e->unit));
    const double margin = fabs(corner) - e->entry_error;
    for (int j = 0; j < e->rank; j++) {
        const double d = creal(entry(e, e->unit, j)) / corner;
        *squares += round(d) * round(d);
        if (margin > 0 && fabs(d - fmax(round(d), 1)) > e->entry_error * (1 + fabs(d)) / margin)
            return mt_format(add_obstacle(result, MT_DIMENSIONS), arena,
                             "the dimensions are not %sintegers: simple %d has dimension %.4g",
                             d < 0 ? "positive " : "", j + 1, d);
    }
    return MT_OK;
}

static mt_status report_no_centre(mt_identified *result, mt_arena *arena, double squares)
{
    const char **text = add_obstacle(result, MT_NO_SUCH_CATEGORY);
    if (result->order > 0)
        return mt_format(text, arena,
                         "no such centre: no group of order %d has these data, with any cocycle",
                         result->order);
    if (pow(round(sqrt(squares)), 2) == squares)
        return MT_FAIL(MT_INVALID, "the row of the unit is not accurate enough to give the "
                                   "dimensions; give more digits, or a larger tolerance");
    return mt_format(text, arena,
                     "no such centre: the squares of the dimensions add up to %.0f, which is not "
                     "the square of the order of a group",
                     squares);
}

mt_status mt_given_explain(mt_identified *result, mt_arena *arena,
                           const mt_given_modular_data *data)
{
    static mt_status (*const steps[])(examination *) = {
        find_unit,      check_sign,      find_scale,    check_twists,
        check_symmetry, check_relations, check_verlinde};
    MT_SCRATCH(scratch);
    examination e = {.data = data, .rank = data->rank};
    MT_NEW(e.twists, &scratch, e.rank);
    for (int i = 0; i < MT_LENGTH(steps); i++) {
        MT_TRY(steps[i](&e));
        if (e.broken[0] != '\0')
            return mt_format(add_obstacle(result, MT_NOT_MODULAR), arena, "not modular: %s",
                             e.broken);
    }
    double squares = 0;
    MT_TRY(report_charge(result, arena, &e));
    MT_TRY(report_dimensions(result, arena, &e, &squares));
    return result->obstacle_count > 0 ? MT_OK : report_no_centre(result, arena, squares);
}
