/* Evaluates a number in a data file in floating point, by recursive descent.
 *
 *   sum     = product {("+" | "-") product}
 *   product = power {["*" | "/" | "//"] power}
 *   power   = {"+" | "-"} atom [("^" | "**") power]
 *   atom    = literal | constant | root | bracket | function bracket
 *   bracket = "(" sum ["," sum] ")", in any kind of brackets
 *
 * A bracket with a comma is a real and an imaginary part, as C++ and Fortran print them. Literals
 * are converted here and not by strtod, which follows the locale of the calling program. */
#include <complex.h>
#include <math.h>
#include <strings.h>

#include "group/notation/fold.h"
#include "io/data/number.h"

enum { MAX_DEPTH = 100, MAX_EXPONENT = 9999 };

typedef struct {
    const char *at;
    int depth;
    bool failed;
    mt_approximation *result;
} evaluator;

static double complex read_sum(evaluator *e);
static double complex read_power(evaluator *e);

static double complex fail(evaluator *e)
{
    e->failed = true;
    e->at = "";
    return 0;
}

static char peek(evaluator *e)
{
    while (*e->at == ' ')
        e->at++;
    return *e->at;
}

static bool accept(evaluator *e, const char *token)
{
    if (peek(e) != *token || strncmp(e->at, token, strlen(token)) != 0)
        return false;
    e->at += strlen(token);
    return true;
}

/* Passes over a name in any letter case, unless another ASCII letter follows it. */
static bool accept_name(evaluator *e, const char *name)
{
    const size_t length = strlen(name);
    if (strncasecmp(e->at, name, length) != 0)
        return false;
    const char next = e->at[length];
    if (mt_is_letter(next) && (next & 0x80) == 0)
        return false;
    e->at += length;
    return true;
}

/* The power of ten in 1e-3, Fortran's 1D-3, Julia's 1f-3 or Mathematica's 1*^-3; else 0. */
static int read_exponent(evaluator *e)
{
    const char *c = e->at;
    if (c[0] == '*' && c[1] == '^')
        c += 2;
    else if (*c != '\0' && strchr("eEdDf", *c) != NULL)
        c++;
    else
        return 0;
    const bool negative = *c == '-';
    c += negative || *c == '+';
    if (!mt_is_digit(*c))
        return 0;
    int exponent = 0;
    for (; mt_is_digit(*c); c++)
        exponent = MT_MIN(10 * exponent + (*c - '0'), MAX_EXPONENT);
    e->at = c;
    e->result->decimal = true;
    return negative ? -exponent : exponent;
}

static double complex read_literal(evaluator *e)
{
    uint64_t mantissa = 0;
    int scale = 0, places = 0;
    bool point = false;
    for (; mt_is_digit(*e->at) || (*e->at == '.' && !point); e->at++) {
        const bool room = mantissa < UINT64_MAX / 10 - 1;
        if (*e->at == '.') {
            point = true;
            continue;
        }
        if (room)
            mantissa = 10 * mantissa + (uint64_t)(*e->at - '0');
        scale += !room - point;
        places += point;
    }
    if (*e->at == '`') { /* Mathematica's mark of precision, as in 0.5`20. */
        e->at += strspn(e->at, "`");
        e->at += strspn(e->at, "0123456789.");
        point = true;
    }
    const int exponent = read_exponent(e);
    e->result->decimal |= point;
    e->result->places = MT_MAX(e->result->places, places - exponent);
    scale += exponent;
    if (mantissa == 0)
        return 0;
    return scale < 0 ? (double)mantissa / pow(10, -scale) : (double)mantissa * pow(10, scale);
}

static double complex imaginary_unit(evaluator *e)
{
    e->result->is_complex = true;
    return (double complex)I;
}

/* With `quotient`, two parts are a numerator and a denominator. */
static double complex read_bracket(evaluator *e, bool quotient)
{
    static const char openers[] = "([{", closers[] = ")]}";
    const char *opener = peek(e) == '\0' ? NULL : strchr(openers, *e->at);
    if (opener == NULL)
        return fail(e);
    e->at++;
    double complex z = read_sum(e);
    if (accept(e, ",")) {
        const double complex second = read_sum(e);
        z = quotient ? z / second : z + second * imaginary_unit(e);
    }
    if (peek(e) != closers[opener - openers])
        return fail(e);
    e->at++;
    return z;
}

/* After the E of E(8), or the zeta of zeta8, zeta_8 or zeta(8). */
static double complex read_root(evaluator *e)
{
    e->at += *e->at == '_';
    const double complex n = mt_is_digit(*e->at) ? read_literal(e) : read_bracket(e, false);
    if (cimag(n) != 0 || creal(n) < 1 || creal(n) != floor(creal(n)))
        return fail(e);
    return cexp(2 * M_PI * imaginary_unit(e) / creal(n));
}

static double complex cis(double complex x)
{
    return cexp(x * (double complex)I);
}

static double complex cispi(double complex x)
{
    return cis(M_PI * x);
}

/* Without the sign of a zero imaginary part, which would choose the other branch at -1. */
static double complex principal(double complex z)
{
    return cimag(z) == 0 ? creal(z) : z;
}

static double complex read_named(evaluator *e)
{
    static const char *const modules[] = {"np.", "numpy.", "cmath.", "math.", "sympy."};
    static const struct {
        const char *name;
        double complex (*function)(double complex);
    } functions[] = {{"exp", cexp}, {"sqrt", csqrt}, {"cos", ccos},
                     {"sin", csin}, {"cis", cis},    {"cispi", cispi}};
    for (int i = 0; i < MT_LENGTH(modules); i++)
        accept(e, modules[i]);
    for (int i = 0; i < MT_LENGTH(functions); i++)
        if (accept_name(e, functions[i].name))
            return functions[i].function(principal(read_bracket(e, false)));
    if (accept_name(e, "complex"))
        return read_bracket(e, false);
    if (accept_name(e, "fraction") || accept_name(e, "rational"))
        return read_bracket(e, true);
    if (accept_name(e, "zeta") || accept(e, "\u03b6"))
        return read_root(e);
    if (accept(e, "pi") || accept(e, "Pi") || accept(e, "\u03c0"))
        return M_PI;
    if (accept_name(e, "im") || accept(e, "i") || accept(e, "I"))
        return imaginary_unit(e);
    if (!accept_name(e, "e"))
        return fail(e);
    return peek(e) == '^' || *e->at == '*' ? M_E : read_root(e);
}

static double complex read_atom(evaluator *e)
{
    const char c = peek(e);
    if (mt_is_letter(c))
        return read_named(e);
    if (!mt_is_digit(c) && !(c == '.' && mt_is_digit(e->at[1])))
        return read_bracket(e, false);
    const double complex x = read_literal(e);
    /* j is i only after a number: alone it may be a cube root of unity. */
    return accept_name(e, "j") ? x * imaginary_unit(e) : x;
}

static double complex raise_to(double complex base, double complex exponent)
{
    if (cimag(base) == 0 && cimag(exponent) == 0 &&
        (creal(base) >= 0 || creal(exponent) == floor(creal(exponent))))
        return pow(creal(base), creal(exponent));
    return cpow(principal(base), exponent);
}

static double complex read_power(evaluator *e)
{
    if (++e->depth > MAX_DEPTH)
        return fail(e);
    bool negative = false;
    for (; peek(e) == '-' || *e->at == '+'; e->at++)
        negative ^= *e->at == '-';
    double complex z = read_atom(e);
    if (accept(e, "^") || accept(e, "**"))
        z = raise_to(z, read_power(e));
    e->depth--;
    return negative ? -z : z;
}

/* Within brackets a number may follow a name or a bracket, as in Exp[2 Pi I 2/5]. */
static bool starts_factor(const evaluator *e)
{
    if (e->depth == 0 || !mt_is_digit(*e->at))
        return mt_is_letter(*e->at) || *e->at == '(';
    const char *before = e->at - 1;
    while (*before == ' ')
        before--;
    return mt_is_letter(*before) || *before == ')';
}

static double complex read_product(evaluator *e)
{
    double complex z = read_power(e);
    for (;;)
        if (accept(e, "//") || accept(e, "/"))
            z /= read_power(e);
        else if (accept(e, "*") || starts_factor(e))
            z *= read_power(e);
        else
            return z;
}

static double complex read_sum(evaluator *e)
{
    double complex z = read_product(e);
    while (peek(e) == '+' || *e->at == '-')
        z += read_product(e);
    return z;
}

bool mt_number_approximate(mt_approximation *x, const char *text)
{
    *x = (mt_approximation){0};
    if (strnlen(text, MT_MAX_NUMBER_LENGTH + 1) > MT_MAX_NUMBER_LENGTH)
        return false;
    evaluator e = {.at = text, .result = x};
    const double complex z = read_sum(&e);
    x->real = creal(z);
    x->imaginary = cimag(z);
    x->is_complex |= x->imaginary != 0;
    return !e.failed && peek(&e) == '\0' && isfinite(x->real) && isfinite(x->imaginary);
}
