/* Decides whether the square root of a cyclotomic number is cyclotomic, and finds it.
 *
 * Write q as a rational number times an integer r of conductor N whose coefficients are coprime.
 * The root of the rational factor is a Gauss sum. No prime outside N ramifies in an abelian field
 * Q(sqrt r), so a cyclotomic root of r lies in Q(z), where z has the order M = 2 lcm(N,4). There
 * y^2 - r is factored by Trager's method: if the characteristic polynomial of y + kz on the algebra
 * Q(z)[y]/(y^2 - r) is squarefree, a proper factor of it, evaluated at y + kz, is a zero divisor
 * Ay + B, and B/A is a root. */
#include "arith/cyclotomic/square_root.h"

#include <flint/fmpz_mat.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>

#include "arith/cyclotomic/draft.h"

enum { TEST_PRIMES = 16, TOO_LARGE = MT_MAX_ROOT_RADICAND + 1 };

/* The root of the rational factor of q, or NULL. `content` is the gcd of the coefficients. */
static mt_status rational_root(const mt_cyclotomic **root, mt_arena *arena, const fmpz *content,
                               const fmpz *denominator, int n)
{
    MT_FMPZ(rest);
    fmpz_mul(&rest, content, denominator);
    MT_FMPZ(outside);
    fmpz_one(&outside);
    int64_t radicand = 1;
    for (slong p = 2; p < TOO_LARGE && radicand < TOO_LARGE && !fmpz_is_square(&rest); p++) {
        for (; fmpz_divisible_si(&rest, p * p); fmpz_mul_si(&outside, &outside, p))
            fmpz_divexact_si(&rest, &rest, p * p);
        if (fmpz_divisible_si(&rest, p)) {
            fmpz_divexact_si(&rest, &rest, p);
            radicand = n % p == 0 || p == 2 ? MT_MIN(radicand * p, TOO_LARGE) : TOO_LARGE;
        }
    }
    *root = NULL;
    if (radicand == TOO_LARGE || !fmpz_is_square(&rest))
        return MT_OK;
    fmpz_sqrt(&rest, &rest);
    fmpz_mul(&outside, &outside, &rest);
    MT_DRAFT(draft, 1);
    fmpz_set(&draft.denominator, denominator);
    MT_TRY(mt_draft_push(&draft, 0, &outside));
    const mt_cyclotomic *factor, *gauss_sum;
    MT_TRY(mt_draft_finish(&factor, arena, &draft));
    MT_TRY(mt_cyclotomic_square_root(&gauss_sum, arena, radicand));
    return mt_cyclotomic_multiply(root, arena, factor, gauss_sum);
}

/* A square in Q(z) is a square modulo every prime of degree 1. This rules most numbers out. */
static bool may_be_square(const fmpz_poly_t r, int64_t M)
{
    int tested = 0;
    for (ulong p = (ulong)M + 1; tested < TEST_PRIMES; p += (ulong)M) {
        if (!n_is_prime(p))
            continue;
        tested++;
        const ulong z = n_powmod(n_primitive_root_prime(p), (slong)(p - 1) / M, p);
        if (n_powmod(fmpz_poly_evaluate_mod(r, z, p), (slong)(p - 1) / 2, p) == p - 1)
            return false;
    }
    return true;
}

/* Writes z^shift f, reduced, into a column from the given row on. */
static void put_column(fmpz_mat_t matrix, slong row, slong column, const fmpz_poly_t f, slong shift,
                       const fmpz_poly_t modulus)
{
    fmpz_poly_t reduced;
    fmpz_poly_init(reduced);
    fmpz_poly_shift_left(reduced, f, shift);
    fmpz_poly_rem(reduced, reduced, modulus);
    for (slong i = 0; i < fmpz_poly_length(reduced); i++)
        fmpz_poly_get_coeff_fmpz(fmpz_mat_entry(matrix, row + i, column), reduced, i);
    fmpz_poly_clear(reduced);
}

/* Multiplication by y + kz in the basis of the z^i and the y z^i, and its characteristic
 * polynomial, for the least k that makes this squarefree. */
static void find_generator(fmpz_mat_t matrix, fmpz_poly_t characteristic, const fmpz_poly_t r,
                           int64_t M)
{
    fmpz_poly_t modulus, k;
    fmpz_poly_init(modulus);
    fmpz_poly_init(k);
    fmpz_poly_cyclotomic(modulus, (ulong)M);
    const slong degree = fmpz_poly_degree(modulus);
    slong multiple = 0;
    do {
        fmpz_poly_set_si(k, ++multiple);
        for (slong i = 0; i < degree; i++) {
            put_column(matrix, 0, i, k, i + 1, modulus);
            fmpz_one(fmpz_mat_entry(matrix, degree + i, i));
            put_column(matrix, 0, degree + i, r, i, modulus);
            put_column(matrix, degree, degree + i, k, i + 1, modulus);
        }
        fmpz_mat_charpoly(characteristic, matrix);
    } while (!fmpz_poly_is_squarefree(characteristic));
    fmpz_poly_clear(k);
    fmpz_poly_clear(modulus);
}

/* The coordinates of B and then of A, if there is a zero divisor Ay + B. */
static bool find_zero_divisor(fmpz_mat_t coordinates, const fmpz_poly_t r, int64_t M)
{
    const slong size = fmpz_mat_nrows(coordinates);
    fmpz_mat_t matrix;
    fmpz_poly_t characteristic;
    fmpz_poly_factor_t factors;
    fmpz_mat_init(matrix, size, size);
    fmpz_poly_init(characteristic);
    fmpz_poly_factor_init(factors);
    find_generator(matrix, characteristic, r, M);
    fmpz_poly_factor(factors, characteristic);
    const bool found = factors->num > 1;
    for (slong j = fmpz_poly_degree(factors->p); found && j >= 0; j--) {
        fmpz_mat_mul(coordinates, matrix, coordinates);
        fmpz *constant = fmpz_mat_entry(coordinates, 0, 0);
        fmpz_add(constant, constant, fmpz_poly_get_coeff_ptr(factors->p, j));
    }
    fmpz_poly_factor_clear(factors);
    fmpz_poly_clear(characteristic);
    fmpz_mat_clear(matrix);
    return found;
}

/* One of the two roots of q/content, or NULL. */
static mt_status integral_root(const mt_cyclotomic **root, mt_arena *arena, const mt_cyclotomic *q,
                               const fmpz *content)
{
    *root = NULL;
    if (q->conductor > 8 * MT_MAX_ROOT_DEGREE)
        return MT_OK;
    const int64_t M = 2 * mt_lcm(q->conductor, 4), degree = (int64_t)n_euler_phi((ulong)M);
    if (degree > MT_MAX_ROOT_DEGREE)
        return MT_OK;
    MT_DRAFT(A, M);
    MT_DRAFT(B, M);
    fmpz_poly_t r;
    fmpz_mat_t coordinates;
    fmpz_poly_init(r);
    fmpz_mat_init(coordinates, 2 * degree, 1);
    for (int64_t i = 0; i < q->count; i++)
        fmpz_poly_set_coeff_fmpz(r, q->terms[i].exponent * (M / q->conductor),
                                 &q->terms[i].coefficient);
    fmpz_poly_scalar_divexact_fmpz(r, r, content);
    const bool found = may_be_square(r, M) && find_zero_divisor(coordinates, r, M);
    mt_status status = MT_OK;
    for (int64_t i = 0; found && i < 2 * degree && status == MT_OK; i++)
        status = mt_draft_push(i < degree ? &B : &A, i < degree ? i : i - degree,
                               fmpz_mat_entry(coordinates, i, 0));
    fmpz_mat_clear(coordinates);
    fmpz_poly_clear(r);
    if (!found || status != MT_OK)
        return status;
    const mt_cyclotomic *numerator, *denominator;
    MT_TRY(mt_draft_finish(&numerator, arena, &B));
    MT_TRY(mt_draft_finish(&denominator, arena, &A));
    return mt_cyclotomic_divide(root, arena, numerator, denominator);
}

mt_status mt_cyclotomic_positive_root(const mt_cyclotomic **root, mt_arena *arena,
                                      const mt_cyclotomic *q, int n)
{
    MT_SCRATCH(scratch);
    MT_FMPZ(content);
    for (int64_t i = 0; i < q->count; i++)
        fmpz_gcd(&content, &content, &q->terms[i].coefficient);
    MT_ENSURE(q->count > 0);
    const mt_cyclotomic *y, *rest, *square, *zero;
    *root = NULL;
    MT_TRY(rational_root(&y, &scratch, &content, &q->denominator, n));
    if (y != NULL && q->conductor > 1) {
        MT_TRY(integral_root(&rest, &scratch, q, &content));
        if (rest == NULL)
            return MT_OK;
        MT_TRY(mt_cyclotomic_multiply(&y, &scratch, y, rest));
    }
    if (y == NULL)
        return MT_OK;
    MT_TRY(mt_cyclotomic_multiply(&square, &scratch, y, y));
    MT_ENSURE(mt_cyclotomic_equal(square, q));
    int sign;
    MT_TRY(mt_cyclotomic_from_rational(&zero, &scratch, 0, 1));
    MT_TRY(mt_cyclotomic_compare_real(&sign, y, zero));
    return (sign < 0 ? mt_cyclotomic_negate : mt_cyclotomic_copy)(root, arena, y);
}
