/* One value of a cocycle, as people and programs write it: 3, 3/8, 0.375, -i, E(8)^3, zeta8^3,
 * (-1)^(3/4), exp(2*pi*i*3/8) or E^((3 I Pi)/4). The forms of a root of unity are rewritten in the
 * notation of mt_cyclotomic_parse. Within this file MT_INVALID needs no message. */
#include <strings.h>

#include "io/read/read.h"

enum { MAX_LENGTH = 200 };

static const char digits[] = "0123456789";

static bool is_integer(const char *text)
{
    text += *text == '-' || *text == '+';
    const char *end = text + strspn(text, digits);
    return end > text && (*end == '\0' || (*end == '.' && end[1 + strspn(end + 1, "0")] == '\0'));
}

/* One that looks rounded is refused. */
static mt_status parse_decimal(mt_phase *phase, const char *text, const char *point)
{
    int64_t numerator = 0, denominator = 1;
    size_t places = strlen(point + 1);
    while (places > 0 && point[places] == '0')
        places--;
    if (places > 9 || (places > 3 && point[places] != '5'))
        return MT_INVALID;
    for (size_t i = 1; i <= places; i++, denominator *= 10)
        numerator = 10 * numerator + (point[i] - '0');
    *phase = mt_phase_of(*text == '-' ? -numerator : numerator, denominator);
    return MT_OK;
}

typedef struct {
    char text[6 * MAX_LENGTH];
    size_t length;
    int pi_count;
} rewriting;

/* Puts in the * that Mathematica leaves out. */
static void emit(rewriting *r, const char *token, size_t length)
{
    const char before = (char)(r->length > 0 ? r->text[r->length - 1] : '(');
    const bool ends = before == ')' || before == 'i' || mt_is_digit(before);
    if (ends &&
        (*token == '(' || mt_is_letter(*token) || (mt_is_digit(*token) && !mt_is_digit(before))))
        r->text[r->length++] = '*';
    memcpy(r->text + r->length, token, length);
    r->length += length;
}

/* pi becomes 1, so that an exponent comes out as a multiple of i. */
static void rewrite(rewriting *r, const char *c)
{
    while (*c != '\0') {
        const size_t name = strncasecmp(c, "zeta", 4) == 0 ? 4 + (c[4] == '_') : 0;
        const size_t number = strspn(c + name, digits);
        if (name > 0) {
            emit(r, "E(", number > 0 ? 2 : 1);
            memcpy(r->text + r->length, c + name, number);
            r->length += number;
            emit(r, ")", number > 0);
            c += name + number;
        } else if (strncasecmp(c, "pi", 2) == 0 || strncmp(c, "\u03c0", 2) == 0) {
            emit(r, "(1)", 3);
            r->pi_count++;
            c += 2;
        } else if (strncasecmp(c, "sqrt", 4) == 0) {
            emit(r, "sqrt", 4);
            c += 4;
        } else if (strncmp(c, "**", 2) == 0) {
            emit(r, "^", 1);
            c += 2;
        } else {
            /* Python's j is i only after a number: alone it may be a cube root of unity. */
            static const char from[] = "jIe[]{}", to[] = "iiE()()";
            const bool counted = r->length > 0 && mt_is_digit(r->text[r->length - 1]);
            const char *known = strchr(from + !counted, *c);
            emit(r, known ? to + (known - from) : c, 1);
            c++;
        }
    }
}

/* A number without pi, or the multiple of pi that a number with one pi is. */
static mt_status evaluate(const mt_cyclotomic **x, mt_arena *arena, const char *text, int pi_count)
{
    rewriting r = {0};
    rewrite(&r, text);
    return r.pi_count == pi_count ? mt_cyclotomic_parse(x, arena, r.text) : MT_INVALID;
}

/* e(x/divisor), for a rational x. */
static mt_status rational_phase(mt_phase *phase, const mt_cyclotomic *x, int divisor)
{
    int64_t p, q;
    if (!mt_cyclotomic_to_rational(&p, &q, x))
        return MT_INVALID;
    if (q > MT_MAX_MODULUS)
        return MT_FAIL(MT_LIMIT, "a denominator is past the limit of 2^31 on the modulus");
    *phase = mt_phase_of(p, q * divisor);
    return MT_OK;
}

/* Whether the text is one pair of brackets and what they enclose. */
static bool is_enclosed(const char *text)
{
    int open = 0;
    for (const char *c = text; *c != '\0'; c++) {
        open += (strchr("([{", *c) != NULL) - (strchr(")]}", *c) != NULL);
        if (open <= 0)
            return c > text && c[1] == '\0';
    }
    return false;
}

static const char *after(const char *text, const char *head)
{
    const size_t length = strlen(head);
    return strncasecmp(text, head, length) == 0 && is_enclosed(text + length) ? text + length
                                                                              : NULL;
}

static mt_status parse_root(mt_phase *phase, const char *text)
{
    MT_SCRATCH(scratch);
    const mt_cyclotomic *x, *i;
    const char *rest = text + (*text == '-'), *exponent;
    if ((exponent = after(rest, "exp")) || (exponent = after(rest, "e^"))) {
        MT_TRY(evaluate(&x, &scratch, exponent, 1));
        MT_TRY(mt_cyclotomic_from_phase(&i, &scratch, (mt_phase){1, 4}));
        MT_TRY(mt_cyclotomic_divide(&x, &scratch, x, i));
    } else if ((exponent = after(rest, "(-1)^"))) {
        MT_TRY(evaluate(&x, &scratch, exponent, 0));
    } else {
        bool root;
        MT_TRY(evaluate(&x, &scratch, text, 0));
        MT_TRY(mt_cyclotomic_to_phase(&root, phase, x));
        return root ? MT_OK : MT_INVALID;
    }
    MT_TRY(rational_phase(phase, x, 2));
    if (rest > text)
        *phase = mt_phase_of(2 * phase->numerator + phase->denominator, 2 * phase->denominator);
    return MT_OK;
}

static mt_status parse_other(mt_written *value, const char *text)
{
    const char *unsigned_text = text + (*text == '-' || *text == '+');
    const char *sign = unsigned_text + strspn(unsigned_text, digits);
    const bool simple =
        *sign != '\0' && mt_is_digit(sign[1]) && !sign[1 + strspn(sign + 1, digits)];
    value->kind = simple && strchr("./,", *sign) ? MT_WRITTEN_FRACTION : MT_WRITTEN_ROOT;
    if (value->kind == MT_WRITTEN_ROOT)
        return parse_root(&value->phase, text);
    if (*sign != '/')
        return parse_decimal(&value->phase, text, sign);
    MT_SCRATCH(scratch);
    const mt_cyclotomic *x;
    MT_TRY(mt_cyclotomic_parse(&x, &scratch, text));
    return rational_phase(&value->phase, x, 1);
}

mt_status mt_written_parse(mt_written *value, const char *text)
{
    *value = (mt_written){.kind = MT_WRITTEN_INTEGER};
    if (is_integer(text))
        return MT_OK;
    char tight[MAX_LENGTH + 1] = "";
    size_t length = 0;
    bool readable = strlen(text) <= MAX_LENGTH;
    for (const char *c = text; readable && *c != '\0'; c++)
        if (*c != ' ')
            tight[length++] = *c;
        else if (length > 0 && mt_is_digit(tight[length - 1]) && mt_is_digit(c[1]))
            readable = false;
    const mt_status status = readable && length > 0 ? parse_other(value, tight) : MT_INVALID;
    if (status != MT_INVALID)
        return status;
    return MT_FAIL(MT_INVALID,
                   "'%s' is not an exact value: an integer, a fraction such as 1/3, or a root of "
                   "unity such as E(3)",
                   mt_excerpt_of(text, strlen(text)).text);
}
