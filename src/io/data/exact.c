/* Evaluates a number in a data file exactly. Its spelling is rewritten in the notation of
 * mt_cyclotomic_parse. In exp(...), e^(...) and (-1)^(...) the exponent alone is evaluated, and
 * must give a root of unity. */
#include <math.h>
#include <strings.h>

#include <morita/cohomology.h>

#include "group/notation/fold.h"
#include "io/data/number.h"

typedef struct {
    char text[4 * MT_MAX_NUMBER_LENGTH + 8]; /* a byte becomes at most three */
    size_t length;
    int pi_count;
} rewriting;

static mt_status refuse(const char *text, const char *what)
{
    return MT_FAIL(MT_INVALID, "'%s' is not %s", mt_excerpt_of(text, strlen(text)).text, what);
}

static void append(rewriting *r, const char *token, size_t length)
{
    memcpy(r->text + r->length, token, length);
    r->length += length;
}

/* Appends the token, and before it the * that Mathematica leaves out. */
static void emit(rewriting *r, const char *token, size_t length)
{
    const char before = (char)(r->length > 0 ? r->text[r->length - 1] : '(');
    const bool ends = before == ')' || before == 'i' || mt_is_digit(before);
    if (ends &&
        (*token == '(' || mt_is_letter(*token) || (mt_is_digit(*token) && !mt_is_digit(before))))
        append(r, "*", 1);
    append(r, token, length);
}

static size_t prefix(const char *text, const char *start)
{
    return strncasecmp(text, start, strlen(start)) == 0 ? strlen(start) : 0;
}

/* Rewrites the token at c, and returns its length. pi becomes 1, so that an exponent comes out as a
 * multiple of i. */
static size_t rewrite_token(rewriting *r, const char *c)
{
    static const struct {
        const char *from, *to;
    } tokens[] = {{"pi", "(1)"}, {"\u03c0", "(1)"}, {"sqrt", "sqrt"}, {"**", "^"},
                  {"//", "/"},   {"im", "i"},       {"i", "i"},       {"e", "E"},
                  {"[", "("},    {"]", ")"},        {"{", "("},       {"}", ")"},
                  {"np.", ""},   {"numpy.", ""},    {"cmath.", ""},   {"math.", ""},
                  {"sympy.", ""}};
    size_t length = prefix(c, "zeta") + prefix(c, "\u03b6");
    if (length > 0) {
        length += c[length] == '_';
        const size_t digits = strspn(c + length, "0123456789");
        emit(r, "E(", digits > 0 ? 2 : 1);
        append(r, c + length, digits);
        append(r, ")", digits > 0);
        return length + digits;
    }
    for (int i = 0; i < MT_LENGTH(tokens); i++)
        if ((length = prefix(c, tokens[i].from)) > 0) {
            r->pi_count += strcmp(tokens[i].to, "(1)") == 0;
            emit(r, tokens[i].to, strlen(tokens[i].to));
            return length;
        }
    /* j is i only after a number: alone it may be a cube root of unity. */
    const bool unit = *c == 'j' && r->length > 0 && mt_is_digit(r->text[r->length - 1]);
    emit(r, unit ? "i" : c, 1);
    return 1;
}

/* A number without pi, or the multiple of pi that a number with one pi is. */
static mt_status evaluate(const mt_cyclotomic **x, mt_arena *arena, const char *text, int pi_count)
{
    rewriting r;
    r.length = 0;
    r.pi_count = 0;
    const size_t call =
        prefix(text, "Fraction(") + prefix(text, "Rational(") + prefix(text, "Rational[");
    for (const char *c = text + call - (call > 0); *c != '\0';)
        c += call > 0 && *c == ',' ? rewrite_token(&r, "/") : rewrite_token(&r, c);
    r.text[r.length] = '\0';
    if (r.pi_count != pi_count)
        return refuse(text, "an exact number");
    return mt_cyclotomic_parse(x, arena, r.text);
}

/* The rest of the text if it is `head` and one pair of brackets with what they enclose; or NULL. */
static const char *argument_of(const char *text, const char *head)
{
    const size_t length = prefix(text, head);
    int open = 0;
    for (const char *c = text + length; length > 0 && *c != '\0'; c++) {
        open += (strchr("([{", *c) != NULL) - (strchr(")]}", *c) != NULL);
        if (open <= 0)
            return c > text + length && c[1] == '\0' ? text + length : NULL;
    }
    return NULL;
}

/* Reads exp(x pi i) and (-1)^(x) for a rational x, and their negatives. */
static mt_status read_exponential(bool *found, mt_phase *phase, const char *text)
{
    static const char *const heads[] = {"exp",       "e^",        "np.exp", "numpy.exp",
                                        "cmath.exp", "sympy.exp", "(-1)**", "(-1)^"};
    MT_SCRATCH(scratch);
    const bool negative = *text == '-';
    const char *exponent = NULL;
    for (int i = 0; exponent == NULL && i < MT_LENGTH(heads); i++)
        exponent = argument_of(text + negative, heads[i]);
    *found = exponent != NULL;
    if (!*found)
        return MT_OK;
    const bool with_pi = text[negative] != '(';
    const mt_cyclotomic *x, *i;
    MT_TRY(evaluate(&x, &scratch, exponent, with_pi));
    if (with_pi) {
        MT_TRY(mt_cyclotomic_from_phase(&i, &scratch, mt_phase_of(1, 4)));
        MT_TRY(mt_cyclotomic_divide(&x, &scratch, x, i));
    }
    int64_t p, q;
    if (!mt_cyclotomic_to_rational(&p, &q, x))
        return refuse(text, "a root of unity");
    if (q > MT_MAX_MODULUS)
        return MT_FAIL(MT_LIMIT, "a denominator is past the limit of 2^31 on the modulus");
    *phase = mt_phase_of(p % (2 * q) + (negative ? q : 0), 2 * q);
    return MT_OK;
}

/* Spaces between digits stay, and are refused later. */
static mt_status remove_spaces(char tight[MT_MAX_NUMBER_LENGTH + 1], const char *text)
{
    if (strlen(text) > MT_MAX_NUMBER_LENGTH)
        return refuse(text, "short enough for a number");
    size_t length = 0;
    for (const char *c = text; *c != '\0'; c++)
        if (*c != ' ' || (length > 0 && mt_is_digit(tight[length - 1]) && mt_is_digit(c[1])))
            tight[length++] = *c;
    tight[length] = '\0';
    return MT_OK;
}

/* Either the phase of an exponential, with x NULL, or else x. Setting pi to 1 is right only in an
 * exponent that is linear in pi, so a phase must agree with the value in floating point. */
static mt_status read_exact(const mt_cyclotomic **x, mt_phase *phase, mt_arena *arena,
                            const char *text)
{
    char tight[MT_MAX_NUMBER_LENGTH + 1];
    bool exponential;
    *x = NULL;
    MT_TRY(remove_spaces(tight, text));
    MT_TRY(read_exponential(&exponential, phase, tight));
    if (!exponential)
        return evaluate(x, arena, tight, 0);
    mt_approximation z;
    const double angle = 2 * M_PI * (double)phase->numerator / (double)phase->denominator;
    if (!mt_number_approximate(&z, tight) ||
        hypot(z.real - cos(angle), z.imaginary - sin(angle)) > 1e-4)
        return refuse(text, "a root of unity");
    return MT_OK;
}

mt_status mt_number_exact(const mt_cyclotomic **x, mt_arena *arena, const char *text)
{
    mt_phase phase;
    const mt_status status = read_exact(x, &phase, arena, text);
    if (status == MT_OK && *x == NULL)
        return mt_cyclotomic_from_phase(x, arena, phase);
    return status == MT_INVALID ? refuse(text, "an exact number") : status;
}

mt_status mt_number_root(bool *is_root, mt_phase *phase, const char *text)
{
    MT_SCRATCH(scratch);
    const mt_cyclotomic *x;
    const mt_status status = read_exact(&x, phase, &scratch, text);
    *is_root = status == MT_OK;
    if (status == MT_OK && x != NULL)
        return mt_cyclotomic_to_phase(is_root, phase, x);
    return status == MT_INVALID ? MT_OK : status;
}

mt_status mt_number_parse(mt_number *x, mt_arena *arena, const char *text)
{
    x->exact = NULL;
    if (!mt_number_approximate(&x->approximate, text))
        return refuse(text, "a number");
    if (x->approximate.decimal)
        return MT_OK;
    const mt_status status = mt_number_exact(&x->exact, arena, text);
    if (status == MT_INVALID)
        x->exact = NULL;
    return status == MT_INVALID ? MT_OK : status;
}
