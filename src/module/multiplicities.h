/* The multiplicities of the simple objects of a centre in an algebra that is induced from a
 * subgroup H with a 2-cochain psi. By Frobenius reciprocity, the one with the character chi~ has
 *
 *   sum over classes h of H of  1/|C_H(h)| sum_{x in C_H(h)} e(psi(h,x) - psi(x,h)) chi~(h,x),
 *
 * where h runs over the degrees in which the algebra on H lives. */
#ifndef MT_MODULE_MULTIPLICITIES_H
#define MT_MODULE_MULTIPLICITIES_H

#include "centre/centre.h"

/* e(angle) chi(y): a term of the inner sum, for any chi on the class of h. */
typedef struct {
    mt_element y;
    mt_angle angle;
} mt_character_term;

/* psi(h,x) - psi(x,h), as an angle of the field. */
mt_status mt_bracket_angle(mt_angle *angle, const mt_prime_field *F, const mt_cochain *psi,
                           mt_element h, mt_element x);

/* Writes the terms for the element h of H, in the order of x, and counts them. H is the source of
 * the embedding, and psi is a cochain on it. */
mt_status mt_list_character_terms(mt_character_term *terms, int *count,
                                  const mt_centre_private *centre, const mt_element *embedding,
                                  const mt_cochain *psi, mt_element h);

/* Adds the mean of the terms to the multiplicity of each character of the table. */
mt_status mt_add_multiplicities(int *multiplicities, const mt_residue_table *table, int count,
                                const mt_character_term *terms);

#endif
