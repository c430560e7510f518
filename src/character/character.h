/* Exact projective characters of a subgroup, as sums of roots of unity. */
#ifndef MT_CHARACTER_CHARACTER_H
#define MT_CHARACTER_CHARACTER_H

#include <morita/character.h>

#include "arith/root_sum.h"

/* The square of a degree is at most the order of the group. */
enum { MT_MAX_CHARACTER_DEGREE = 45 };

/* The irreducible characters, by ascending degree. */
typedef struct {
    int count;
    const int *degrees;
    int64_t root_order; /* of the terms of all values */
    const struct mt_characters_private *private_data;
} mt_characters;

/* alpha is a cochain on the parent of H that is a normalised 2-cocycle on H and is read only there,
 * or NULL for zero. It is not needed afterwards. */
mt_status mt_subgroup_characters(mt_characters *chi, mt_arena *arena, const mt_subgroup *H,
                                 const mt_cochain *alpha);

/* Writes chi_i(x), for an element x of the parent that lies in H, as at most degrees[i] terms, and
 * returns their number. They are the eigenvalues with their multiplicities, or none for 0. */
int mt_characters_value(mt_root_term *terms, const mt_characters *chi, int i, mt_element x);

/* Adds e(shift) chi_i(x) to the sum. */
mt_status mt_characters_add(mt_root_sum *sum, mt_arena *arena, const mt_characters *chi, int i,
                            mt_element x, mt_phase shift);

/* Whether alpha(x,y) = alpha(y,x) for all y in H that commute with x. */
bool mt_characters_regular(const mt_characters *chi, mt_element x);

#endif
