/* Exact matrices of the irreducible ordinary and projective representations of a finite group. */
#ifndef MORITA_REPRESENTATION_H
#define MORITA_REPRESENTATION_H

#include <morita/character.h>

/* rho(x) rho(y) = e(alpha(x,y)) rho(xy). The basis is orthogonal for the invariant Hermitian form.
 * It is orthonormal, and the matrices are unitary, unless a length is not cyclotomic or needs a
 * prime that does not divide 2|G|. */
typedef struct {
    int degree;
    bool monomial, unitary;
    const mt_cyclotomic *const *norms;   /* the squared length of each basis vector */
    const mt_cyclotomic *const *entries; /* of rho(x): [(x * degree + row) * degree + column] */
} mt_representation;

typedef struct {
    int count;
    const mt_representation *representations;
} mt_representation_list;

/* One for each character of mt_group_characters, in the same order. */
mt_status mt_group_representations(mt_representation_list *list, mt_arena *arena, const mt_group *G,
                                   const mt_cochain *alpha);

#endif
