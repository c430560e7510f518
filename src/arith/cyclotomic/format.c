/* Writes cyclotomic numbers as text. GAP's style lists the terms of the canonical form. The plain
 * and LaTeX styles use the shorter sum of mt_draft_shorten, write each root of unity in lowest
 * terms, and write quadratic numbers with a square root. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include <flint/fmpq.h>

#include "arith/cyclotomic/draft.h"

enum { MAX_RADICAND = 4096 };

/* The text is measured in a first pass, while `text` is NULL, and written in a second. */
typedef struct {
    char *text;
    size_t length;
    mt_cyclotomic_style style;
} writer;

typedef struct {
    char text[80];
} symbol;

static void put(writer *w, const char *text)
{
    if (w->text != NULL)
        memcpy(w->text + w->length, text, strlen(text) + 1);
    w->length += strlen(text);
}

static void put_magnitude(writer *w, const fmpz *integer)
{
    MT_FMPZ(magnitude);
    fmpz_abs(&magnitude, integer);
    w->length += w->text == NULL ? fmpz_sizeinbase(&magnitude, 10) + 2
                                 : strlen(fmpz_get_str(w->text + w->length, 10, &magnitude));
}

/* Writes numerator/denominator times a symbol, which is empty for 1. */
static void put_term(writer *w, bool first, const fmpz *numerator, const fmpz *denominator,
                     const symbol *unit)
{
    put(w, fmpz_sgn(numerator) < 0 ? "-" : first ? "" : "+");
    if (!fmpz_is_pm1(numerator) || !fmpz_is_one(denominator) || unit->text[0] == '\0') {
        put_magnitude(w, numerator);
        if (!fmpz_is_one(denominator)) {
            put(w, "/");
            put_magnitude(w, denominator);
        }
        put(w, unit->text[0] != '\0' && w->style != MT_CYCLOTOMIC_LATEX ? "*" : "");
    }
    put(w, unit->text);
}

static symbol root_symbol(mt_cyclotomic_style style, int64_t k, int64_t n)
{
    symbol s = {""};
    const bool latex = style == MT_CYCLOTOMIC_LATEX;
    if (k == 0)
        return s;
    if (n == 4 && style != MT_CYCLOTOMIC_GAP)
        return (symbol){"i"};
    const int length =
        snprintf(s.text, sizeof s.text, latex ? "\\zeta_{%" PRId64 "}" : "E(%" PRId64 ")", n);
    if (k > 1)
        snprintf(s.text + length, sizeof s.text - (size_t)length,
                 latex ? "^{%" PRId64 "}" : "^%" PRId64, k);
    return s;
}

static void put_gap(writer *w, const mt_cyclotomic *a)
{
    fmpq_t c;
    fmpq_init(c);
    for (int64_t i = 0; i < a->count; i++) {
        fmpq_set_fmpz_frac(c, &a->terms[i].coefficient, &a->denominator);
        const symbol root = root_symbol(w->style, a->terms[i].exponent, a->conductor);
        put_term(w, i == 0, fmpq_numref(c), fmpq_denref(c), &root);
    }
    fmpq_clear(c);
}

/* Writes a short form. If `radicand` is not 0, the term of exponent 1 stands for its root. */
static void put_short(writer *w, const mt_draft *form, int64_t radicand)
{
    const bool latex = w->style == MT_CYCLOTOMIC_LATEX;
    const bool fraction = !fmpz_is_one(&form->denominator), brackets = fraction && form->count > 1;
    const bool minus_outside = form->count == 1 && fmpz_sgn(&form->terms[0].coefficient) < 0;
    put(w, minus_outside ? "-" : "");
    put(w, fraction && latex ? "\\frac{" : brackets ? "(" : "");
    MT_FMPZ(coefficient);
    for (int64_t i = 0; i < form->count; i++) {
        const mt_phase phase = mt_phase_of(form->terms[i].exponent, form->order);
        symbol unit = root_symbol(w->style, phase.numerator, phase.denominator);
        if (radicand != 0 && phase.numerator != 0)
            snprintf(unit.text, sizeof unit.text,
                     latex ? "\\sqrt{%" PRId64 "}" : "sqrt(%" PRId64 ")", radicand);
        fmpz_mul_si(&coefficient, &form->terms[i].coefficient, minus_outside ? -1 : 1);
        put_term(w, i == 0, &coefficient, &(fmpz){1}, &unit);
    }
    if (fraction) {
        put(w, latex ? "}{" : brackets ? ")/" : "/");
        put_magnitude(w, &form->denominator);
        put(w, latex ? "}" : "");
    }
}

static int by_order_of_root(const void *left, const void *right, void *order)
{
    const mt_phase a = mt_phase_of(((const mt_term *)left)->exponent, *(int64_t *)order);
    const mt_phase b = mt_phase_of(((const mt_term *)right)->exponent, *(int64_t *)order);
    return a.denominator != b.denominator ? MT_COMPARE(a.denominator, b.denominator)
                                          : MT_COMPARE(a.numerator, b.numerator);
}

/* Of a root and its negative, prefers the one of odd order, or else the one above the real axis. */
static void arrange(mt_draft *form)
{
    for (int64_t i = 0; i < form->count; i++) {
        mt_term *term = &form->terms[i];
        const mt_phase phase = mt_phase_of(term->exponent, form->order);
        if (phase.denominator % 4 == 0 && phase.numerator > phase.denominator / 2) {
            term->exponent -= form->order / 2;
            fmpz_neg(&term->coefficient, &term->coefficient);
        }
    }
    mt_sort(form->terms, (size_t)form->count, sizeof(mt_term), by_order_of_root, &form->order);
}

/* Tries a = u + v r for r = sqrt(radicand). With an automorphism s that moves r, a - s(a) = 2 v r.
 */
static mt_status split_quadratic(bool *found, mt_draft *form, const mt_cyclotomic *a,
                                 int64_t radicand)
{
    MT_SCRATCH(scratch);
    const mt_cyclotomic *r, *moved, *u, *v;
    MT_TRY(mt_cyclotomic_square_root(&r, &scratch, radicand));
    if (r->conductor != a->conductor)
        return MT_OK;
    int64_t k = 1;
    for (moved = r; mt_cyclotomic_equal(moved, r);)
        if (mt_gcd(++k, r->conductor) == 1)
            MT_TRY(mt_cyclotomic_galois(&moved, &scratch, r, k));
    MT_TRY(mt_cyclotomic_galois(&moved, &scratch, a, k));
    MT_TRY(mt_cyclotomic_add(&u, &scratch, a, moved));
    if (u->conductor > 1)
        return MT_OK;
    MT_TRY(mt_cyclotomic_subtract(&v, &scratch, a, moved));
    MT_TRY(mt_cyclotomic_divide(&v, &scratch, v, r));
    if (v->conductor > 1)
        return MT_OK;

    /* (u + v i) / 2 has the coefficients that are wanted, in lowest terms. */
    MT_DRAFT(sum, 1);
    MT_TRY(mt_cyclotomic_from_phase(&r, &scratch, (mt_phase){1, 4}));
    MT_TRY(mt_cyclotomic_multiply(&v, &scratch, v, r));
    MT_TRY(mt_draft_add(&sum, 1, u));
    MT_TRY(mt_draft_add(&sum, 1, v));
    fmpz_mul_si(&sum.denominator, &sum.denominator, 2);
    MT_TRY(mt_draft_finish(&u, &scratch, &sum));
    *found = true;
    return mt_draft_add(form, 1, u);
}

/* A quadratic field of conductor n holds the root of n, n/4, or a negative of one of these. */
static mt_status find_radicand(int64_t *radicand, mt_draft *form, const mt_cyclotomic *a)
{
    const int64_t size = a->conductor % 4 == 0 ? a->conductor / 4 : a->conductor;
    bool found = false;
    for (int sign = 1; sign >= -1 && size <= MAX_RADICAND && !found; sign -= 2) {
        MT_TRY(split_quadratic(&found, form, a, sign * size));
        *radicand = found ? sign * size : 0;
    }
    return MT_OK;
}

mt_status mt_cyclotomic_format(const char **text, mt_arena *arena, const mt_cyclotomic *a,
                               mt_cyclotomic_style style)
{
    if (a->count == 0) {
        *text = "0";
        return MT_OK;
    }
    MT_DRAFT(form, 1);
    MT_DRAFT(quadratic, 1);
    int64_t radicand = 0;
    if (style != MT_CYCLOTOMIC_GAP) {
        MT_TRY(mt_draft_shorten(&form, a));
        arrange(&form);
        if (form.count - (form.terms[0].exponent == 0) > 1)
            MT_TRY(find_radicand(&radicand, &quadratic, a));
    }
    writer w = {.style = style};
    for (int pass = 0; pass < 2; pass++) {
        if (pass == 1)
            MT_NEW(w.text, arena, (int64_t)w.length + 1);
        w.length = 0;
        if (style == MT_CYCLOTOMIC_GAP)
            put_gap(&w, a);
        else
            put_short(&w, radicand != 0 ? &quadratic : &form, radicand);
    }
    *text = w.text;
    return MT_OK;
}
