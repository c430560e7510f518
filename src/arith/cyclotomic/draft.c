/* Brings a sum of roots of unity to its canonical form, and finds a form with few terms for
 * display.
 *
 * For each prime p that divides n, the p roots e((k + j n/p) / n) sum to zero, and these sums
 * generate all relations. The Zumbroich basis leaves out one root of each such coset (T. Breuer,
 * "Integral bases for subfields of cyclotomic fields", 1997). The coefficients in this basis also
 * show the smallest cyclotomic field that holds the number. */
#include "arith/cyclotomic/draft.h"

#include <stdlib.h>

enum { TRIAL_BOUND = 4096, SPARSE_RATIO = 32 };

mt_primes mt_primes_of(int64_t n)
{
    mt_primes result = {0};
    for (int64_t p = 2; p < TRIAL_BOUND && p * p <= n; p++)
        if (n % p == 0) {
            result.primes[result.count++] = p;
            n /= mt_prime_part(n, p);
        }
    if (n >= TRIAL_BOUND * TRIAL_BOUND) {
        n_factor_t factors;
        n_factor_init(&factors);
        n_factor(&factors, (ulong)n, 1);
        for (int i = 0; i < factors.num; i++) {
            int at = result.count++;
            for (; at > 0 && result.primes[at - 1] > (int64_t)factors.p[i]; at--)
                result.primes[at] = result.primes[at - 1];
            result.primes[at] = (int64_t)factors.p[i];
        }
    } else if (n > 1) {
        result.primes[result.count++] = n;
    }
    return result;
}

void mt_draft_clear(mt_draft *draft)
{
    for (int64_t i = 0; i < draft->count; i++)
        fmpz_clear(&draft->terms[i].coefficient);
    fmpz_clear(&draft->denominator);
    free(draft->terms);
}

mt_status mt_draft_admit(int64_t terms, int64_t bits)
{
    MT_POLL();
    if (terms > MT_MAX_CYCLOTOMIC_TERMS)
        return MT_FAIL(MT_LIMIT, "a cyclotomic number would pass the limit of %d terms",
                       MT_MAX_CYCLOTOMIC_TERMS);
    if (bits > MT_MAX_CYCLOTOMIC_BITS)
        return MT_FAIL(MT_LIMIT, "a cyclotomic number would pass the limit of %d bits",
                       MT_MAX_CYCLOTOMIC_BITS);
    return MT_OK;
}

mt_status mt_common_order(int64_t *order, int64_t a, int64_t b)
{
    if (__builtin_mul_overflow(a / mt_gcd(a, b), b, order) || *order > MT_MAX_CONDUCTOR)
        return MT_FAIL(MT_LIMIT, "a cyclotomic number would pass the limit of 2^62 on conductors");
    return MT_OK;
}

mt_status mt_draft_push(mt_draft *draft, mt_residue exponent, const fmpz *coefficient)
{
    draft->bits += (int64_t)fmpz_bits(coefficient);
    MT_TRY(mt_draft_admit(draft->count + 1, draft->bits));
    if (draft->count == draft->capacity) {
        const int64_t capacity = 2 * draft->capacity + 16;
        mt_term *terms = realloc(draft->terms, (size_t)capacity * sizeof *terms);
        if (terms == NULL)
            return MT_FAIL(MT_NO_MEMORY, "out of memory");
        draft->terms = terms;
        draft->capacity = capacity;
    }
    mt_term *term = &draft->terms[draft->count++];
    term->exponent = exponent;
    fmpz_init_set(&term->coefficient, coefficient);
    return MT_OK;
}

mt_status mt_draft_add(mt_draft *draft, int sign, const mt_cyclotomic *a)
{
    int64_t order;
    MT_TRY(mt_common_order(&order, draft->order, a->conductor));
    MT_FMPZ(scale);
    MT_FMPZ(coefficient);
    fmpz_lcm(&scale, &draft->denominator, &a->denominator);
    fmpz_divexact(&scale, &scale, &draft->denominator);
    if (order != draft->order || !fmpz_is_one(&scale)) {
        draft->bits += draft->count * ((int64_t)fmpz_bits(&scale) - 1);
        MT_TRY(mt_draft_admit(draft->count, draft->bits));
        for (int64_t i = 0; i < draft->count; i++) {
            draft->terms[i].exponent *= order / draft->order;
            fmpz_mul(&draft->terms[i].coefficient, &draft->terms[i].coefficient, &scale);
        }
        fmpz_mul(&draft->denominator, &draft->denominator, &scale);
        draft->order = order;
    }
    fmpz_divexact(&scale, &draft->denominator, &a->denominator);
    fmpz_mul_si(&scale, &scale, sign);
    for (int64_t i = 0; i < a->count; i++) {
        fmpz_mul(&coefficient, &a->terms[i].coefficient, &scale);
        MT_TRY(mt_draft_push(draft, a->terms[i].exponent * (order / a->conductor), &coefficient));
    }
    return MT_OK;
}

static int by_exponent(const void *a, const void *b)
{
    return MT_COMPARE(((const mt_term *)a)->exponent, ((const mt_term *)b)->exponent);
}

/* Adds up the terms in an array with a place for each exponent, which leaves them sorted. */
static bool sort_by_counting(mt_draft *draft)
{
    fmpz *sums = calloc((size_t)draft->order, sizeof *sums);
    if (sums == NULL)
        return false;
    for (mt_term *term = draft->terms; term < draft->terms + draft->count; term++) {
        fmpz *sum = &sums[term->exponent];
        if (fmpz_is_zero(sum)) {
            *sum = term->coefficient;
        } else {
            fmpz_add(sum, sum, &term->coefficient);
            fmpz_clear(&term->coefficient);
        }
    }
    draft->count = 0;
    for (mt_residue k = 0; k < draft->order; k++)
        if (!fmpz_is_zero(&sums[k]))
            draft->terms[draft->count++] = (mt_term){.exponent = k, .coefficient = sums[k]};
    free(sums);
    return true;
}

/* Sorts the terms, adds those with one exponent, and drops the zeros. */
static void collect(mt_draft *draft)
{
    mt_term *terms = draft->terms;
    const bool dense = draft->count > 3 && draft->order / SPARSE_RATIO <= draft->count;
    if (draft->count > 1 && !(dense && sort_by_counting(draft)))
        qsort(terms, (size_t)draft->count, sizeof *terms, by_exponent);
    int64_t kept = 0;
    draft->bits = 0;
    for (int64_t i = 0; i < draft->count;) {
        mt_term sum = terms[i++];
        for (; i < draft->count && terms[i].exponent == sum.exponent; i++) {
            fmpz_add(&sum.coefficient, &sum.coefficient, &terms[i].coefficient);
            fmpz_clear(&terms[i].coefficient);
        }
        draft->bits += (int64_t)fmpz_bits(&sum.coefficient);
        if (!fmpz_is_zero(&sum.coefficient))
            terms[kept++] = sum;
    }
    draft->count = kept;
}

static void divide_exponents(mt_draft *draft)
{
    int64_t common = draft->order;
    for (int64_t i = 0; i < draft->count && common > 1; i++)
        common = mt_gcd(common, draft->terms[i].exponent);
    for (int64_t i = 0; i < draft->count && common > 1; i++)
        draft->terms[i].exponent /= common;
    draft->order /= common;
}

/* Subtracts the coefficient of term i from its whole coset, which sums to zero. */
static mt_status cancel_with_coset(mt_draft *draft, int64_t i, int64_t p)
{
    MT_TRY(mt_draft_admit(draft->count + p, 0));
    MT_FMPZ(opposite);
    fmpz_neg(&opposite, &draft->terms[i].coefficient);
    fmpz_zero(&draft->terms[i].coefficient);
    mt_residue exponent = draft->terms[i].exponent;
    for (int64_t j = 1; j < p; j++) {
        exponent = mt_exponent_add(exponent, draft->order / p, draft->order);
        MT_TRY(mt_draft_push(draft, exponent, &opposite));
    }
    return MT_OK;
}

/* With q the p-part of n, a root is e(k/q) times one of order prime to p. The basis leaves out
 * q/2 <= k < q for p = 2, and |k| < q/2p for odd p. */
static mt_status reduce_to_basis(mt_draft *draft, int64_t p)
{
    const int64_t q = mt_prime_part(draft->order, p), count = draft->count;
    const mt_residue unit = mt_inverse_mod(draft->order / q, q);
    for (int64_t i = 0; i < count; i++) {
        const mt_residue k = mt_exponent_mul(draft->terms[i].exponent % q, unit, q);
        if (p == 2 ? k >= q / 2 : MT_MIN(k, q - k) <= q / p / 2)
            MT_TRY(cancel_with_coset(draft, i, p));
    }
    if (draft->count > count)
        collect(draft);
    return MT_OK;
}

/* For an odd p that divides n once, a number lies in the field of n/p exactly if its coefficients
 * are constant on the cosets. Each coset then becomes the one root that the basis left out. */
static void drop_prime(mt_draft *draft, int64_t p)
{
    const int64_t n = draft->order, step = n / p;
    if (n % p != 0 || step % p == 0 || draft->count % (p - 1) != 0)
        return;
    for (int64_t i = 0; i < draft->count; i++) {
        mt_term next = {mt_exponent_add(draft->terms[i].exponent, step, n), 0};
        if (next.exponent % p == 0)
            next.exponent = mt_exponent_add(next.exponent, step, n);
        const mt_term *found =
            bsearch(&next, draft->terms, (size_t)draft->count, sizeof next, by_exponent);
        if (found == NULL || !fmpz_equal(&found->coefficient, &draft->terms[i].coefficient))
            return;
    }
    for (int64_t i = 0; i < draft->count; i++) {
        mt_term *term = &draft->terms[i];
        const mt_residue next = mt_exponent_add(term->exponent, step, n);
        fmpz_mul_si(&term->coefficient, &term->coefficient, next % p == 0 ? -1 : 0);
        term->exponent = next / p;
    }
    draft->order = step;
    collect(draft);
}

static void clear_number(void *data)
{
    mt_cyclotomic *x = data;
    fmpz_clear(&x->denominator);
    for (int64_t i = 0; i < x->count; i++)
        fmpz_clear(&x->terms[i].coefficient);
}

static mt_status store(const mt_cyclotomic **result, mt_arena *arena, const mt_draft *draft)
{
    MT_FMPZ(common);
    fmpz_set(&common, &draft->denominator);
    for (int64_t i = 0; i < draft->count && !fmpz_is_one(&common); i++)
        fmpz_gcd(&common, &common, &draft->terms[i].coefficient);
    fmpz_abs(&common, &common);
    fmpz_mul_si(&common, &common, fmpz_sgn(&draft->denominator));

    mt_cyclotomic *x = mt_arena_alloc(arena, 1, sizeof *x + (size_t)draft->count * sizeof(mt_term));
    if (x == NULL)
        return MT_NO_MEMORY;
    x->conductor = draft->order;
    x->count = draft->count;
    fmpz_divexact(&x->denominator, &draft->denominator, &common);
    bool large = COEFF_IS_MPZ(x->denominator);
    for (int64_t i = 0; i < x->count; i++) {
        x->terms[i].exponent = draft->terms[i].exponent;
        fmpz_divexact(&x->terms[i].coefficient, &draft->terms[i].coefficient, &common);
        large = large || COEFF_IS_MPZ(x->terms[i].coefficient);
    }
    if (large)
        MT_TRY(mt_arena_defer(arena, clear_number, x));
    *result = x;
    return MT_OK;
}

mt_status mt_draft_finish(const mt_cyclotomic **x, mt_arena *arena, mt_draft *draft)
{
    collect(draft);
    divide_exponents(draft);
    const mt_primes of = mt_primes_of(draft->order);
    for (int i = 0; i < of.count; i++)
        MT_TRY(reduce_to_basis(draft, of.primes[i]));
    divide_exponents(draft);
    for (int i = 0; i < of.count; i++)
        if (of.primes[i] > 2)
            drop_prime(draft, of.primes[i]);
    return store(x, arena, draft);
}

static int by_coset_and_coefficient(const void *left, const void *right, void *step)
{
    const mt_term *a = left, *b = right;
    const int cosets = MT_COMPARE(a->exponent % *(int64_t *)step, b->exponent % *(int64_t *)step);
    return cosets != 0 ? cosets : fmpz_cmp(&a->coefficient, &b->coefficient);
}

/* Subtracts from each coset its commonest coefficient, if that leaves fewer terms, or as many with
 * a rational one among them. */
static mt_status shorten_cosets(mt_draft *draft, int64_t p)
{
    int64_t step = draft->order / p;
    const int64_t count = draft->count;
    mt_sort(draft->terms, (size_t)count, sizeof(mt_term), by_coset_and_coefficient, &step);
    for (int64_t start = 0, end; start < count; start = end) {
        const mt_term *terms = draft->terms;
        const mt_residue coset = terms[start].exponent % step;
        int64_t best = start, most = 0, run = start;
        for (end = start; end < count && terms[end].exponent % step == coset; end++) {
            if (!fmpz_equal(&terms[end].coefficient, &terms[run].coefficient))
                run = end;
            if (end - run + 1 > most) {
                most = end - run + 1;
                best = run;
            }
        }
        if (most + (coset == 0) > p - (end - start))
            MT_TRY(cancel_with_coset(draft, best, p));
    }
    collect(draft);
    return MT_OK;
}

mt_status mt_draft_shorten(mt_draft *draft, const mt_cyclotomic *a)
{
    MT_TRY(mt_draft_add(draft, 1, a));
    const mt_primes of = mt_primes_of(draft->order);
    for (int i = 0; i < of.count; i++)
        if (of.primes[i] > 2)
            MT_TRY(shorten_cosets(draft, of.primes[i]));
    return MT_OK;
}
