/* Reads cyclotomic numbers, by recursive descent.
 *
 *   sum     = product {("+" | "-") product}
 *   product = power {("*" | "/") power}
 *   power   = {"+" | "-"} atom ["^" {"+" | "-"} atom]
 *   atom    = digits | "i" | "(" sum ")" | ("E" | "sqrt" | "Sqrt") "(" sum ")" */
#include <ctype.h>

#include "arith/cyclotomic/draft.h"

enum { MAX_NESTING = 100 };

typedef struct {
    const char *start, *at;
    int depth;
} reader;

static mt_status read_sum(const mt_cyclotomic **x, mt_arena *arena, reader *r);

static bool accept(reader *r, const char *token)
{
    while (isspace((unsigned char)*r->at))
        r->at++;
    if (strncmp(r->at, token, strlen(token)) != 0)
        return false;
    r->at += strlen(token);
    return true;
}

static mt_status expected(const reader *r, const char *what)
{
    return MT_FAIL(MT_INVALID, "not a cyclotomic number: expected %s at column %td", what,
                   r->at - r->start + 1);
}

static mt_status as_integer(int64_t *value, const mt_cyclotomic *a, const char *role)
{
    int64_t denominator;
    if (a->conductor > 1 || !fmpz_is_one(&a->denominator))
        return MT_FAIL(MT_INVALID, "%s must be an integer", role);
    if (!mt_cyclotomic_to_rational(value, &denominator, a) || *value == INT64_MIN)
        return MT_FAIL(MT_LIMIT, "%s is past the limit of 63 bits", role);
    return MT_OK;
}

static mt_status read_digits(const mt_cyclotomic **x, mt_arena *arena, reader *r)
{
    const size_t length = strspn(r->at, "0123456789");
    if (length == 0)
        return expected(r, "an integer, i, E(n) or sqrt(n)");
    MT_TRY(mt_draft_admit(1, 3 * (int64_t)length));
    char *digits;
    MT_NEW(digits, arena, (int64_t)length + 1);
    memcpy(digits, r->at, length);
    r->at += length;
    MT_FMPZ(value);
    MT_ENSURE(fmpz_set_str(&value, digits, 10) == 0);
    MT_DRAFT(draft, 1);
    MT_TRY(mt_draft_push(&draft, 0, &value));
    return mt_draft_finish(x, arena, &draft);
}

/* After an opening bracket. */
static mt_status read_bracket(const mt_cyclotomic **x, mt_arena *arena, reader *r)
{
    if (++r->depth > MAX_NESTING)
        return MT_FAIL(MT_LIMIT, "brackets are nested past the limit of %d", MAX_NESTING);
    MT_TRY(read_sum(x, arena, r));
    r->depth--;
    return accept(r, ")") ? MT_OK : expected(r, "')'");
}

static mt_status read_atom(const mt_cyclotomic **x, mt_arena *arena, reader *r)
{
    if (accept(r, "("))
        return read_bracket(x, arena, r);
    if (accept(r, "i"))
        return mt_cyclotomic_from_phase(x, arena, (mt_phase){1, 4});
    const bool root_of_unity = accept(r, "E");
    if (!root_of_unity && !accept(r, "sqrt") && !accept(r, "Sqrt"))
        return read_digits(x, arena, r);
    if (!accept(r, "("))
        return expected(r, "'('");
    int64_t n;
    MT_TRY(read_bracket(x, arena, r));
    MT_TRY(as_integer(&n, *x, root_of_unity ? "the n of E(n)" : "the n of sqrt(n)"));
    return root_of_unity ? mt_cyclotomic_from_phase(x, arena, (mt_phase){1, n})
                         : mt_cyclotomic_square_root(x, arena, n);
}

static bool read_signs(reader *r)
{
    for (bool negative = false;;)
        if (accept(r, "-"))
            negative = !negative;
        else if (!accept(r, "+"))
            return negative;
}

static mt_status read_power(const mt_cyclotomic **x, mt_arena *arena, reader *r)
{
    const bool negative = read_signs(r);
    MT_TRY(read_atom(x, arena, r));
    if (accept(r, "^")) {
        const bool inverse = read_signs(r);
        const mt_cyclotomic *exponent;
        int64_t m;
        MT_TRY(read_atom(&exponent, arena, r));
        MT_TRY(as_integer(&m, exponent, "an exponent"));
        MT_TRY(mt_cyclotomic_power(x, arena, *x, inverse ? -m : m));
    }
    return negative ? mt_cyclotomic_negate(x, arena, *x) : MT_OK;
}

/* Only the product so far is kept, so that memory does not grow with the length of the text. */
static mt_status add_product(mt_draft *sum, reader *r)
{
    MT_SCRATCH(kept);
    const mt_cyclotomic *product, *factor;
    MT_TRY(read_power(&product, &kept, r));
    for (bool times; (times = accept(r, "*")) || accept(r, "/");) {
        MT_SCRATCH(old);
        mt_arena_adopt(&old, &kept);
        MT_TRY(read_power(&factor, &old, r));
        MT_TRY((times ? mt_cyclotomic_multiply : mt_cyclotomic_divide)(&product, &kept, product,
                                                                       factor));
    }
    return mt_draft_add(sum, 1, product);
}

static mt_status read_sum(const mt_cyclotomic **x, mt_arena *arena, reader *r)
{
    MT_DRAFT(sum, 1);
    do
        MT_TRY(add_product(&sum, r));
    while (*r->at == '+' || *r->at == '-');
    return mt_draft_finish(x, arena, &sum);
}

mt_status mt_cyclotomic_parse(const mt_cyclotomic **x, mt_arena *arena, const char *text)
{
    reader r = {.start = text, .at = text, .depth = 0};
    MT_TRY(read_sum(x, arena, &r));
    return *r.at == '\0' ? MT_OK : expected(&r, "an operator");
}
