/* Reads cells as numbers. A large matrix has few distinct texts, and each is parsed once. */
#include "io/identify/cells.h"

#include <math.h>

#include "io/data/number.h"

/* Short decimals such as 0.5 are mostly exact, and long ones are rarely right to the last digit. */
#define LARGEST_TOLERANCE 1e-2
#define LEAST_TOLERANCE 1e-6

/* The most significant digits of a decimal in the text. */
static int count_digits(const char *text)
{
    int most = 0;
    for (int run = 0; *text != '\0'; text++) {
        if (*text != '.')
            run = !mt_is_digit(*text) ? 0 : run + (run > 0 || *text != '0');
        most = MT_MAX(most, run);
    }
    return most;
}

static void note_precision(mt_cell_values *values, const mt_approximation *x, const char *text)
{
    if (!x->decimal)
        return;
    values->places = MT_MAX(values->places, x->places);
    values->digits = MT_MAX(values->digits, count_digits(text));
    values->largest = fmax(values->largest, fmax(fabs(x->real), fabs(x->imaginary)));
}

static mt_status parse(mt_given_number *number, mt_cell_values *values, const char *text)
{
    MT_SCRATCH(scratch);
    mt_number x;
    MT_TRY(mt_number_parse(&x, values->arena, text));
    note_precision(values, &x.approximate, text);
    if (values->factor != NULL) {
        if (mt_number_approximate(&x.approximate, values->factor))
            note_precision(values, &x.approximate, values->factor);
        MT_TRY(mt_format(&text, &scratch, "(%s)*(%s)", values->factor, text));
        MT_TRY(mt_number_parse(&x, values->arena, text));
    }
    values->inexact |= x.exact == NULL;
    *number = (mt_given_number){
        .real = x.approximate.real, .imaginary = x.approximate.imaginary, .exact = x.exact};
    /* The text may have lost digits to cancellation, and the exact value has not. */
    return x.exact ? mt_cyclotomic_to_doubles(&number->real, &number->imaginary, x.exact) : MT_OK;
}

static mt_status add_text(int32_t *number, mt_cell_values *values, const char *text)
{
    const int known = values->texts.count;
    MT_TRY(mt_dictionary_add(number, values->scratch, &values->texts, text, strlen(text)));
    if (*number < known)
        return MT_OK;
    MT_POLL();
    MT_RESERVE(values->numbers, values->capacity, values->arena, known + 1);
    return parse(&values->numbers[known], values, text);
}

static mt_status add_pair(int32_t *number, mt_cell_values *values, mt_node *cell)
{
    MT_SCRATCH(scratch);
    mt_node *first = mt_node_first(cell), *second = first ? mt_node_next(first) : NULL;
    if (mt_node_count(cell) != 2 || mt_node_text(first) == NULL || mt_node_text(second) == NULL)
        return MT_FAIL(MT_INVALID, "expected a number, or its real and imaginary parts");
    const bool reversed =
        mt_node_key(first) && mt_text_among(mt_node_key(first), "im imag imaginary");
    const char *text;
    MT_TRY(mt_format(&text, &scratch, "(%s)+(%s)*i", mt_node_text(reversed ? second : first),
                     mt_node_text(reversed ? first : second)));
    return add_text(number, values, text);
}

mt_status mt_cell_read(int32_t *number, mt_cell_values *values, mt_number_row *row)
{
    MT_ENSURE(row->width > 0);
    const char *text = row->head ? row->head : mt_node_text(row->cell);
    MT_TRY(mt_node_blame(row->node, text ? add_text(number, values, text)
                                         : add_pair(number, values, row->cell)));
    mt_number_row_skip(row);
    return MT_OK;
}

/* A format has a fixed number either of decimal places or of significant digits. */
double mt_cell_tolerance(const mt_cell_values *values, double asked)
{
    if (!values->inexact || asked > 0)
        return values->inexact ? asked : 0;
    if (values->largest == 0)
        return LEAST_TOLERANCE;
    const double exponent = fmax(-values->places, ceil(log10(values->largest)) - values->digits);
    return fmin(fmax(pow(10, exponent), LEAST_TOLERANCE), LARGEST_TOLERANCE);
}
