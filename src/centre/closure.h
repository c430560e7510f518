/* The terms of the trace of a braid on a product of objects of the centre. */
#ifndef MT_CENTRE_CLOSURE_H
#define MT_CENTRE_CLOSURE_H

#include <morita/link.h>

#include "base/base.h"

/* A homomorphism from the group of the link to G. It adds to the invariant
 *
 *   weight e(phase) times the product over the components c of chi~_c(meridian[c], longitude[c]).
 */
typedef struct {
    int weight;
    mt_residue phase; /* mod the modulus of omega */
    mt_element meridian[MT_MAX_STRANDS], longitude[MT_MAX_STRANDS];
} mt_closure_term;

typedef mt_status mt_closure_sink(void *data, const mt_closure_term *term);

typedef struct mt_closure mt_closure;

/* The closure with one framing for each component, or with NULL for all 0. */
mt_status mt_closure_init(mt_closure **result, mt_arena *arena, const mt_cochain *omega,
                          const mt_braid *braid, const int64_t *framings);

/* Refuses a sum that is past MT_MAX_BRAID_STEPS. `classes` has the conjugacy class of the meridian
 * of each component, or is NULL for the sum over all. */
mt_status mt_closure_admit(const mt_closure *closure, const int *classes);

/* Passes the terms whose meridians lie in these classes to the sink. */
mt_status mt_closure_terms(const mt_closure *closure, const int *classes, mt_closure_sink *sink,
                           void *data);

/* Steps through the lists of `count` digits, of which digit k is below bounds[k] and the last runs
 * fastest. False after the last list, which is followed by all zeros. */
static inline bool mt_digits_advance(int *digits, const int *bounds, int count)
{
    while (count-- > 0) {
        if (++digits[count] < bounds[count])
            return true;
        digits[count] = 0;
    }
    return false;
}

#endif
