/* Splits a vector v over a prime field into eigenvectors of a matrix T, by a Krylov sequence. If v,
 * Tv, ..., T^(k-1) v are a basis and the minimal polynomial P has k roots, the part of v for the
 * root r is Q(T) v / Q(r), with Q = P / (x - r). */
#include <flint/nmod_mat.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>

#include "character/residues.h"

/* Writes the coefficients of P below the leading one, and its roots, if they are all there. */
static bool find_roots(mt_scalar *P, mt_scalar *roots, const mt_prime_field *F, int size,
                       const mt_scalar *krylov)
{
    nmod_mat_t basis, last, solution;
    nmod_mat_init(basis, size, size, F->p);
    nmod_mat_init(last, size, 1, F->p);
    nmod_mat_init(solution, size, 1, F->p);
    for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++)
            nmod_mat_entry(basis, i, j) = krylov[j * size + i];
        nmod_mat_entry(last, i, 0) = (F->p - krylov[size * size + i]) % F->p;
    }
    bool found = nmod_mat_solve(solution, basis, last);
    if (found) {
        nmod_poly_t polynomial;
        nmod_poly_factor_t factors;
        nmod_poly_init(polynomial, F->p);
        nmod_poly_factor_init(factors);
        nmod_poly_set_coeff_ui(polynomial, size, 1);
        for (int j = 0; j < size; j++) {
            P[j] = (mt_scalar)nmod_mat_entry(solution, j, 0);
            nmod_poly_set_coeff_ui(polynomial, j, P[j]);
        }
        nmod_poly_roots(factors, polynomial, 0);
        found = factors->num == size;
        for (int j = 0; j < factors->num; j++)
            roots[j] = (mt_scalar)((F->p - nmod_poly_get_coeff_ui(factors->p + j, 0)) % F->p);
        nmod_poly_factor_clear(factors);
        nmod_poly_clear(polynomial);
    }
    nmod_mat_clear(solution);
    nmod_mat_clear(last);
    nmod_mat_clear(basis);
    return found;
}

static void part_for_root(mt_scalar *part, const mt_prime_field *F, int size,
                          const mt_scalar *krylov, const mt_scalar *P, mt_scalar root)
{
    MT_ZERO(part, size);
    mt_scalar Q_j = 1, Q_at_root = 0;
    for (int j = size - 1; j >= 0; j--) {
        for (int i = 0; i < size; i++)
            part[i] = mt_scalar_mul_add(F, Q_j, krylov[j * size + i], part[i]);
        Q_at_root = mt_scalar_mul_add(F, Q_at_root, root, Q_j);
        Q_j = mt_scalar_mul_add(F, Q_j, root, P[j]);
    }
    const mt_scalar inverse = mt_scalar_inverse(F, Q_at_root);
    for (int i = 0; i < size; i++)
        part[i] = mt_scalar_mul(F, part[i], inverse);
}

mt_status mt_split_into_eigenvectors(bool *split, mt_scalar *parts, const mt_prime_field *F,
                                     int size, const mt_scalar *matrix)
{
    MT_SCRATCH(scratch);
    mt_scalar *krylov, *P, *roots;
    MT_NEW(krylov, &scratch, (size + 1) * size);
    MT_NEW(P, &scratch, size);
    MT_NEW(roots, &scratch, size);
    krylov[0] = 1;
    for (int j = 0; j < size; j++) {
        MT_POLL();
        for (int i = 0; i < size; i++) {
            uint64_t sum = 0;
            for (int k = 0; k < size; k++)
                sum += mt_scalar_mul(F, matrix[i * size + k], krylov[j * size + k]);
            krylov[(j + 1) * size + i] = mt_scalar_reduce(F, sum);
        }
    }
    *split = find_roots(P, roots, F, size, krylov);
    for (int j = 0; *split && j < size; j++) {
        MT_POLL();
        part_for_root(parts + j * size, F, size, krylov, P, roots[j]);
    }
    return MT_OK;
}
