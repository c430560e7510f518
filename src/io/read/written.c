/* Sorts one value of a cochain by how it is written: an integer (3), a fraction (3/8 or 0.375), a
 * root of unity (-i, E(8)^3, exp(2*pi*i*3/8)), or else a number that is read in floating point. */
#include "io/read/written.h"

#include <morita/cohomology.h>

#include "group/notation/fold.h"

static const char digits[] = "0123456789";

static bool is_integer(const char *text)
{
    text += *text == '-' || *text == '+';
    const char *end = text + strspn(text, digits);
    return end > text && (*end == '\0' || (*end == '.' && end[1 + strspn(end + 1, "0")] == '\0'));
}

/* Whether the text is a plain decimal that does not look rounded: it has at most three places, or
 * at most nine that end in 5. */
static bool is_short_decimal(mt_phase *phase, const char *text)
{
    const char *point = text + (*text == '-' || *text == '+');
    point += strspn(point, digits);
    if (*point != '.' || point[1 + strspn(point + 1, digits)] != '\0')
        return false;
    int64_t numerator = 0, denominator = 1;
    size_t places = strlen(point + 1);
    while (places > 0 && point[places] == '0')
        places--;
    if (places > 9 || (places > 3 && point[places] != '5'))
        return false;
    for (size_t i = 1; i <= places; i++, denominator *= 10)
        numerator = 10 * numerator + (point[i] - '0');
    *phase = mt_phase_of(*text == '-' ? -numerator : numerator, denominator);
    return true;
}

/* 3/8, 3//8, Fraction(3, 8) or Rational[3, 8]. */
static bool is_quotient(const char *text)
{
    return text[strspn(text, "+-/ 0123456789")] == '\0' ? strchr(text, '/') != NULL
                                                        : *text == 'F' || *text == 'R';
}

static mt_status parse_quotient(mt_phase *phase, const char *text)
{
    MT_SCRATCH(scratch);
    const mt_cyclotomic *x;
    int64_t p, q;
    MT_TRY(mt_number_exact(&x, &scratch, text));
    if (!mt_cyclotomic_to_rational(&p, &q, x))
        return MT_FAIL(MT_INVALID, "'%s' is not an exact value: the fraction is too large",
                       mt_excerpt_of(text, strlen(text)).text);
    if (q > MT_MAX_MODULUS)
        return MT_FAIL(MT_LIMIT, "a denominator is past the limit of 2^31 on the modulus");
    *phase = mt_phase_of(p, q);
    return MT_OK;
}

/* A spreadsheet's decimal commas, as in 0,5 or -0,5+0,87i, become points. */
static const char *with_points(char copy[MT_MAX_NUMBER_LENGTH + 1], const char *text)
{
    const size_t length = strlen(text);
    if (strchr(text, ',') == NULL || strpbrk(text, "([{.") || length > MT_MAX_NUMBER_LENGTH)
        return text;
    memcpy(copy, text, length + 1);
    for (char *c = copy; (c = strchr(c, ',')) != NULL;)
        *c = '.';
    return copy;
}

mt_status mt_written_parse(mt_written *value, const char *text)
{
    char copy[MT_MAX_NUMBER_LENGTH + 1];
    const char *plain = with_points(copy, text);
    *value = (mt_written){.kind = MT_WRITTEN_INTEGER};
    const bool number = mt_number_approximate(&value->number, plain);
    if (!number)
        value->number = (mt_approximation){0};
    if (is_integer(text))
        return MT_OK;
    if (!number)
        return MT_FAIL(MT_INVALID,
                       "'%s' is not an exact value, such as 2, 1/3 or E(3), and no real or complex "
                       "number",
                       mt_excerpt_of(text, strlen(text)).text);
    value->kind = MT_WRITTEN_FRACTION;
    if (value->number.decimal && is_short_decimal(&value->phase, plain))
        return MT_OK;
    if (!value->number.decimal && is_quotient(plain))
        return parse_quotient(&value->phase, plain);
    bool root = false;
    if (!value->number.decimal)
        MT_TRY(mt_number_root(&root, &value->phase, plain));
    value->kind = root ? MT_WRITTEN_ROOT : MT_WRITTEN_APPROXIMATE;
    return MT_OK;
}
