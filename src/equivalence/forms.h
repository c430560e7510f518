/* Which mu on an abelian normal subgroup A give pointed duals: a linear problem.
 *
 * Any two mu differ, up to a coboundary, by nu(a,b) = sum of nu_ij a_i b_j / o_i over i < j, where
 * a_i are the exponents of a and o_i the orders of the basis. The obstruction at y is affine in the
 * digits nu_ij. The restriction of a 2-cocycle of G changes the module category by an
 * autoequivalence and so keeps the dual: only one nu in each coset of those is taken. */
#ifndef MT_EQUIVALENCE_FORMS_H
#define MT_EQUIVALENCE_FORMS_H

#include "arith/echelon.h"
#include "equivalence/abelian.h"

enum { MT_MAX_FORM_DIGITS = MT_MAX_FEW_GENERATORS * (MT_MAX_FEW_GENERATORS - 1) / 2 };

typedef struct {
    const mt_abelian_normal *A;
    int digits; /* pairs i < j */
    uint8_t first[MT_MAX_FORM_DIGITS], second[MT_MAX_FORM_DIGITS];
    /* Cosets that generate G/A. The first `moving` act on A; at the others nu does not matter. */
    int coset_count, moving;
    mt_element cosets[MT_MAX_FEW_GENERATORS];
    mt_echelon graph; /* of the linear part: the obstructions at the moving cosets, and then nu */
    int radix[MT_MAX_FORM_DIGITS]; /* how many multiples of each row of its kernel are taken */
} mt_forms;

mt_status mt_forms_init(mt_forms *forms, mt_arena *arena, const mt_abelian_normal *A);

/* One solution after another. */
typedef struct {
    mt_digit vector[(MT_MAX_FEW_GENERATORS + 1) * MT_MAX_FORM_DIGITS];
    int counter[MT_MAX_FORM_DIGITS];
} mt_form_cursor;

/* Each says whether there is a solution, or another, for the mu that m was made with. */
bool mt_forms_first(mt_form_cursor *cursor, const mt_forms *forms, const mt_module_cochain *m);
bool mt_forms_next(mt_form_cursor *cursor, const mt_forms *forms);

/* m for mu + nu. Its modulus must be a multiple of each o_i but the last. */
mt_status mt_forms_add(mt_module_cochain *shifted, mt_arena *arena, const mt_module_cochain *m,
                       const mt_forms *forms, const mt_form_cursor *cursor);

#endif
