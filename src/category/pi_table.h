/* pi_o(g), where o is the order of g, for many classes on one group and without their cocycles. */
#ifndef MT_CATEGORY_PI_TABLE_H
#define MT_CATEGORY_PI_TABLE_H

#include <morita/category.h>

/* The standard cocycle of the class with 1 as coordinate j, and else 0. */
mt_status mt_basis_cocycle(mt_cochain *omega, mt_arena *arena, const mt_cohomology *H, int j);

/* Sets pi[k] to the numerator of pi_o(g) over o, for the representative g of each conjugacy class
 * k. The class has degree 3. */
mt_status mt_class_pi(int *pi, const mt_class *omega);

/* The Frobenius-Schur exponent, as mt_cocycle_exponent gives it. */
mt_status mt_class_exponent(int64_t *exponent, const mt_class *omega);

#endif
