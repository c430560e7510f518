/* From a cochain in floating point to an exact one. */
#ifndef MT_IO_READ_ROUNDING_H
#define MT_IO_READ_ROUNDING_H

#include <morita/cohomology.h>

/* The value at place i is exp(sizes[i] + 2 pi i scale angles[i]). */
typedef struct {
    const mt_group *group;
    int degree;
    const double *angles;
    double scale;        /* that turns the angles into fractions of a circle */
    const double *sizes; /* NULL if all are 0 */
} mt_float_cochain;

typedef struct {
    int64_t modulus;
    double error;  /* the largest relative distance of a value from the one that it stands for */
    int64_t worst; /* the place of that value */
} mt_rounding;

/* Fills `residues` with a cochain of modulus |G|. If that is a cocycle, then the floating-point
 * values are within the error of a cocycle that is cohomologous to it. */
mt_status mt_round_cocycle(mt_rounding *rounding, mt_residue *residues, const mt_float_cochain *c);

/* Fills `residues` with the nearest roots of unity of one small order, if each value is within
 * `tolerance` of one. Otherwise the modulus is 0. */
mt_status mt_round_to_roots(mt_rounding *rounding, mt_residue *residues, const mt_float_cochain *c,
                            double tolerance);

#endif
