/* Reads and writes the names of the coefficients Z, Z/m and C^x. */
#include <morita/coefficients.h>

#include <ctype.h>

#include "base/base.h"

enum { MAX_NAME = 40 };

/* The m of "Z/m", "Z/mZ", "Z_m" or "Zm", capped just past the limit; -1 for any other name. */
static int64_t modulus_in(const char *name)
{
    if (name[0] != 'Z')
        return -1;
    const char *digit = name + (name[1] == '/' || name[1] == '_' ? 2 : 1);
    if (!isdigit((unsigned char)*digit))
        return -1;
    int64_t m = 0;
    for (; isdigit((unsigned char)*digit); digit++)
        m = MT_MIN(10 * m + (*digit - '0'), MT_MAX_COEFFICIENT_MODULUS + 1);
    return *digit == '\0' || (name[1] == '/' && strcmp(digit, "Z") == 0) ? m : -1;
}

mt_status mt_coefficients_parse(mt_coefficients *A, const char *text)
{
    static const char *const circle[] = {"C^x", "C^*", "C*", "U(1)", "U1", "Q/Z", "R/Z"};
    *A = (mt_coefficients){.kind = MT_COEFFICIENTS_CIRCLE};
    for (int i = 0; i < MT_LENGTH(circle); i++)
        if (strcmp(text, circle[i]) == 0)
            return MT_OK;
    A->kind = MT_COEFFICIENTS_INTEGERS;
    if (strcmp(text, "Z") == 0)
        return MT_OK;
    *A = (mt_coefficients){.kind = MT_COEFFICIENTS_RESIDUES, .modulus = modulus_in(text)};
    if (A->modulus < 0)
        return MT_FAIL(MT_INVALID, "the coefficients must be Z, Z/m or C^x, not \"%.*s\"", MAX_NAME,
                       text);
    return mt_coefficients_check(A);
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
