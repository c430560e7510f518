/* Cohomology groups and classes in the arguments and results of commands. */
#ifndef MT_CALL_RESULTS_COHOMOLOGY_H
#define MT_CALL_RESULTS_COHOMOLOGY_H

#include "call/kinds/general.h"

#define MT_DEGREE_OPTION                                                \
    {                                                                   \
        .name = "degree", .takes = MT_TAKES_INTEGER, .placeholder = "K" \
    }

/* H^degree(G), for a degree as the user gave it. */
mt_status mt_command_cohomology(const mt_cohomology **H, const mt_group *G, int64_t degree);

/* The class with the coordinates in a list, which must have the right length. `what` names the
 * group of H in a message. */
mt_status mt_command_class(mt_class *c, mt_call *call, const mt_cohomology *H, mt_value coordinates,
                           const char *what);
mt_status mt_command_general_class(mt_general_class *c, mt_call *call,
                                   const mt_general_cohomology *H, mt_value coordinates,
                                   const char *what);

/* The generators to which coordinates on G refer: those of the catalogue's group, as elements of G,
 * or outside the catalogue its own. */
mt_status mt_command_reference_generators(mt_value *generators, mt_call *call, const mt_group *G);

/* "Z/2 x Z/4", "(Z/2)^7" or "0". */
const char *mt_cohomology_text(mt_call *call, const mt_cohomology *H);

/* Put "degree" and "invariants", or "coefficients" and "unitary", into the result. */
void mt_put_invariants(mt_call *call, int degree, int rank, const int *invariants);
void mt_put_coefficients(mt_call *call, const mt_coefficients *A);

/* Makes H^degree(G, A) the result, for the group G that is the first argument. */
mt_status mt_put_cohomology(mt_call *call, int64_t degree, const mt_coefficients *A);

/* The line "H^3(Q8, C^x) = Z/8", for a result that stands for that group or for a class in it. */
mt_status mt_show_cohomology(mt_call *call);

#endif
