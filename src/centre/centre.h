/* The private part of a Drinfeld centre: the projective characters of its simple objects, as
 * residues in a prime field. Indicators, the S-matrix and the fusion rules are computed from
 * these. */
#ifndef MT_CENTRE_CENTRE_H
#define MT_CENTRE_CENTRE_H

#include <morita/category.h>

#include "character/residues.h"

/* Class k carries the simple objects first[k] + i, for the characters i of tables[k]. */
typedef struct mt_centre_private {
    mt_cochain omega;
    const mt_prime_field *field;
    const mt_conjugacy *classes;
    const mt_residue_table *tables;
    const int *first; /* for each class, and then the rank */
} mt_centre_private;

/* Computes the characters without the table of indicators. They give the rank and the dimensions,
 * and have no limit on the rank. */
mt_status mt_centre_private_init(mt_centre_private *centre, mt_arena *arena, const mt_category *X);

/* mt_centre_s_matrix with another limit on the rank, whose square must fit an int. */
mt_status mt_centre_s_matrix_within(mt_s_matrix *S, mt_arena *arena, const mt_centre *Z, int limit);

/* Runs body(data, k) for each class k, on all threads if the group is large enough to gain. */
mt_status mt_centre_for_classes(const mt_centre_private *centre, const char *task,
                                mt_status (*body)(void *, int64_t), void *data);

/* alpha_g(x,y) = omega(x,y,g) - omega(x,y>g,y) + omega(xy>g,x,y), a 2-cocycle on C(g). */
static inline mt_residue mt_alpha(const mt_cochain *omega, mt_element g, mt_element x, mt_element y)
{
    const mt_element yg = mt_group_conjugate(omega->group, y, g);
    const mt_element xyg = mt_group_conjugate(omega->group, x, yg);
    mt_residue sum = mt_cochain_at3(omega, x, y, g) - mt_cochain_at3(omega, x, yg, y) +
                     mt_cochain_at3(omega, xyg, x, y);
    sum += sum < 0 ? omega->modulus : 0;
    return sum >= omega->modulus ? sum - omega->modulus : sum;
}

/* A character chi of C(g) extends to a function chi~ on the commuting pairs (h,x) with h conjugate
 * to g. This says how: chi~(h,x) = e(angle) chi(y), for every chi on that class. */
typedef struct {
    mt_element y;
    mt_residue angle; /* mod the modulus of omega */
} mt_transport;

mt_transport mt_centre_transport(const mt_cochain *omega, const mt_conjugacy *classes, mt_element h,
                                 mt_element x);

#endif
