/* Reduces cohomology with any of the coefficients to that with C^x, by the universal coefficient
 * theorem. With T^k = H^k(G, C^x) for the same action, and the Bockstein beta,
 *
 *   H^k(G, Z)   = beta T^(k-1),
 *   H^k(G, Z/m) = (the classes of T^k that m kills) + (beta T^(k-1) mod m).
 *
 * So a class has an upper part in T^k and a lower part in T^(k-1), and its standard cocycle is the
 * sum of that of the upper part and the Bockstein of that of the lower part. */
#ifndef MT_COHOMOLOGY_GENERAL_GENERAL_H
#define MT_COHOMOLOGY_GENERAL_GENERAL_H

#include <morita/coefficients.h>

#include "cohomology/cohomology.h"

/* One cyclic summand of prime power order. It is the p-part of coordinate `coordinate` of the
 * class, and of what coordinate `source` of the upper or lower part contributes. */
typedef struct {
    bool upper;
    int source, coordinate;
    int order, source_order; /* its own, and that of the whole contribution */
} mt_primary_summand;

struct mt_general_cohomology_private {
    const mt_cohomology *upper, *lower; /* T^k, but NULL for Z; T^(k-1), but NULL for C^x */
    int action;                         /* its number in group/normal.h; always 0 for Z/2 */
    const mt_subgroup *unitary;         /* the kernel of that action, or NULL */
    int summand_count;
    const mt_primary_summand *summands;
};

/* The parts of a class. One that the coefficients lack gets a NULL cohomology. */
mt_status mt_general_class_split(mt_class *upper, mt_class *lower, mt_arena *arena,
                                 const mt_general_class *c);

/* The coordinates of the class with these parts. Those of the lower part count only mod m. */
void mt_general_class_join(mt_residue *coordinates, const mt_general_cohomology *H,
                           const mt_residue *upper, const mt_residue *lower);

/* ---- Cocycles on the resolution: one residue for each generator ---- */

/* A cocycle in the class. For Z it is reduced by any modulus, and for Z/m by one that divides m.
 * For C^x its values are f[e] / modulus, and the order of the class must divide the modulus. */
mt_status mt_general_class_on_resolution(mt_residue **f, mt_arena *arena, const mt_general_class *c,
                                         int64_t modulus);

/* The modulus for mt_general_class_from_resolution: m for Z/m, |G| for Z, since a class is known
 * from its reduction mod |G|, and for C^x the denominator of the values. */
int64_t mt_general_modulus(const mt_general_cohomology *H, int64_t denominator);

/* The class of the cocycle f mod that modulus, with its standard cocycle. */
mt_status mt_general_class_from_resolution(mt_general_class *result, mt_arena *arena,
                                           const mt_general_cohomology *H, const mt_residue *f,
                                           int64_t modulus);

/* A cochain u of the degree below with u(boundary(e)) = f[e] mod the modulus, if there is one. */
mt_status mt_solve_coboundary(bool *solved, mt_residue *u, const mt_general_cohomology *H,
                              const mt_residue *f, int64_t modulus);

#endif
