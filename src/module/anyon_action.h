/* How the invertible bimodule categories from (G, omega) to itself permute the simple objects of
 * the centre, the anyons. */
#ifndef MT_MODULE_ANYON_ACTION_H
#define MT_MODULE_ANYON_ACTION_H

#include "centre/centre.h"
#include "group/permutation_group.h"
#include "module/bimodule.h"

/* The sum of i chi~_i over the simple objects i, in the prime field of the centre. */
typedef struct {
    const mt_centre_private *centre;
    int rank;
    const mt_scalar *values; /* at the commuting pair (g,h): [g * n + h] */
} mt_anyon_probe;

mt_status mt_anyon_probe_init(mt_anyon_probe *probe, mt_arena *arena, const mt_centre *Z);

/* The permutation that turns the Lagrangian algebra of any module category M into that of the
 * product of B with M. */
mt_status mt_bimodule_on_anyons(mt_point *image, const mt_anyon_probe *probe, const mt_bimodule *B);

#endif
