/* Braids as the commands link and manifold take and show them. */
#ifndef MT_CALL_RESULTS_BRAID_H
#define MT_CALL_RESULTS_BRAID_H

#include <morita/link.h>

#include "call/command.h"

/* The braid of an argument that is a list of letters or a name, on as many strands as the option
 * `strands` says. `others` starts the list of what else the argument could have been, or is "". */
mt_status mt_braid_argument(mt_braid *braid, mt_call *call, mt_value argument, const char *others);

/* One integer for each component, from a repeated argument whose items are lists of integers.
 * `noun` says what they are. */
mt_status mt_braid_labels(mt_value *labels, mt_call *call, const mt_braid *braid, const char *noun,
                          mt_value lists);

/* For completion. */
const char *mt_braid_suggestion(mt_arena *arena, int i);

/* Puts the keys `braid`, `strands` and `components` in the result. */
void mt_braid_describe(mt_call *call, const mt_braid *braid);

/* "the closure of [1,1], with 2 components", from those keys. */
const char *mt_braid_text(mt_call *call);

#endif
