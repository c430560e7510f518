/* What the commands on cohomology share. */
#ifndef MT_COMMAND_COHOMOLOGY_H
#define MT_COMMAND_COHOMOLOGY_H

#include "command/command.h"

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

/* The generators to which coordinates on G refer: those of the catalogue's group, as elements of G,
 * or outside the catalogue its own. */
mt_status mt_command_reference_generators(mt_value *generators, mt_call *call, const mt_group *G);

/* "Z/2 x Z/4", "(Z/2)^7" or "0". */
const char *mt_cohomology_text(mt_call *call, const mt_cohomology *H);

/* The line "H^3(Q8, C^x) = Z/8". */
mt_status mt_show_cohomology(mt_call *call, const mt_cohomology *H);

#endif
