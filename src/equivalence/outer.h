/* Out(Vec_G^omega): the tensor autoequivalences, up to conjugation by invertible objects. It is the
 * stabiliser of the regular module category in the Brauer-Picard group. */
#ifndef MT_EQUIVALENCE_OUTER_H
#define MT_EQUIVALENCE_OUTER_H

#include "group/permutation_group.h"
#include "module/bimodule.h"

typedef struct {
    const fmpz *order;
    int count;
    const mt_bimodule *generators;
} mt_outer;

/* Z is the centre for the class c. */
mt_status mt_outer_init(mt_outer *out, mt_arena *arena, const mt_class *c, const mt_centre *Z);

/* An eta with d eta = a*omega - omega, for an automorphism that keeps the class of omega. */
mt_status mt_outer_lift(mt_cochain *eta, mt_arena *arena, const mt_cochain *omega,
                        const mt_element *a);

#endif
