/* Reads and writes the names of the coefficients Z, Z/m and C^x. */
#include <morita/coefficients.h>

#include "arith/integer.h"
#include "group/notation/scanner.h"

enum { MAX_NAME = 40 };

/* The name in ASCII, without the braces and spaces that LaTeX or a PDF adds. */
static mt_status plain_name(char **name, mt_arena *arena, const char *text)
{
    mt_scanner s;
    MT_TRY(mt_scanner_init(&s, arena, text, "coefficients"));
    MT_NEW(*name, arena, (int64_t)strlen(s.at) + 1);
    char *end = *name;
    for (const char *c = s.at; *c != '\0'; c++) {
        const bool parts_digits = end > *name && mt_is_digit(end[-1]) && mt_is_digit(c[1]);
        if (parts_digits || !(mt_is_space(*c) || *c == '{' || *c == '}'))
            *end++ = *c;
    }
    return MT_OK;
}

/* The m of a name that is `before`, m and `after`, capped just past the limit; else -1. */
static int64_t modulus_in(const char *name, const char *before, const char *after)
{
    if (strncmp(name, before, strlen(before)) != 0 || !mt_is_digit(name[strlen(before)]))
        return -1;
    int64_t m = 0;
    for (name += strlen(before); mt_is_digit(*name); name++)
        m = MT_MIN(10 * m + (*name - '0'), MT_MAX_COEFFICIENT_MODULUS + 1);
    return strcmp(name, after) == 0 ? m : -1;
}

static mt_status parse_residues(mt_coefficients *A, const char *name, const char *text)
{
    static const struct {
        const char *before, *after;
        bool field;
    } forms[] = {{"Z/", "", false}, {"Z/", "Z", false}, {"Z_", "", false},
                 {"Z", "", false},  {"C_", "", false},  {"C", "", false},
                 {"F_", "", true},  {"F", "", true},    {"GF(", ")", true}};
    for (int i = 0; i < MT_LENGTH(forms); i++) {
        const int64_t m = modulus_in(name, forms[i].before, forms[i].after);
        if (m < 0)
            continue;
        *A = (mt_coefficients){.kind = MT_COEFFICIENTS_RESIDUES, .modulus = m};
        MT_TRY(mt_coefficients_check(A));
        if (forms[i].field && mt_least_prime(m) != m)
            return MT_FAIL(MT_INVALID, "%.*s is not Z/%lld: a field must have a prime order here",
                           MAX_NAME, name, (long long)m);
        return MT_OK;
    }
    const bool reversed = strstr(name, "_T") != NULL || strstr(name, "^T") != NULL;
    return MT_FAIL(MT_INVALID, "the coefficients must be Z, Z/m or C^x, not \"%.*s\"%s", MAX_NAME,
                   text, reversed ? "; time reversal is given apart, by the unitary subgroup" : "");
}

mt_status mt_coefficients_parse(mt_coefficients *A, const char *text)
{
    static const char *const circle[] = {"C^x", "Cx", "C^*", "C*", "U(1)", "U1", "Q/Z", "R/Z"};
    MT_SCRATCH(scratch);
    char *name;
    MT_TRY(plain_name(&name, &scratch, text));
    *A = (mt_coefficients){.kind = MT_COEFFICIENTS_CIRCLE};
    for (int i = 0; i < MT_LENGTH(circle); i++)
        if (strcmp(name, circle[i]) == 0)
            return MT_OK;
    A->kind = MT_COEFFICIENTS_INTEGERS;
    return strcmp(name, "Z") == 0 ? MT_OK : parse_residues(A, name, text);
}

mt_status mt_coefficients_check(const mt_coefficients *A)
{
    if (A->kind == MT_COEFFICIENTS_CIRCLE || A->kind == MT_COEFFICIENTS_INTEGERS)
        return A->modulus == 0 ? MT_OK : MT_FAIL(MT_INVALID, "only Z/m has a modulus");
    if (A->kind != MT_COEFFICIENTS_RESIDUES)
        return MT_FAIL(MT_INVALID, "the coefficients must be Z, Z/m or C^x");
    if (A->modulus < 2)
        return MT_FAIL(MT_INVALID, "the m of Z/m must be at least 2, not %lld",
                       (long long)A->modulus);
    if (A->modulus > MT_MAX_COEFFICIENT_MODULUS)
        return MT_FAIL(MT_LIMIT, "the m of Z/m is past the limit of %d",
                       MT_MAX_COEFFICIENT_MODULUS);
    return MT_OK;
}

mt_status mt_coefficients_text(const char **text, mt_arena *arena, const mt_coefficients *A)
{
    if (A->kind == MT_COEFFICIENTS_RESIDUES)
        return mt_format(text, arena, "Z/%lld", (long long)A->modulus);
    *text = A->kind == MT_COEFFICIENTS_INTEGERS ? "Z" : "C^x";
    return MT_OK;
}
