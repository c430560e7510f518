/* The algebras of a category with their order and their phases, as `algebras` and `draw` show them.
 */
#ifndef MT_CALL_RESULTS_PHASES_H
#define MT_CALL_RESULTS_PHASES_H

#include <morita/algebra.h>

#include "call/kinds/fusion_category.h"

#define MT_SYMMETRY_OPTION                                                                \
    {                                                                                     \
        .name = "symmetry", .takes = MT_TAKES_INTEGER | MT_TAKES_WORD, .placeholder = "K" \
    }

typedef struct {
    mt_algebra_list list;
    mt_algebra_order order;
    mt_algebra_phase *phases;
    int symmetry;              /* the number of its module category, from 1 */
    const char *symmetry_name; /* for people */
} mt_phase_diagram;

/* For X or X@K, in a command with MT_SYMMETRY_OPTION. *too_many tells whether a failure is due to
 * the limit on the number of algebras. */
mt_status mt_phase_diagram_init(mt_phase_diagram *diagram, bool *too_many, mt_call *call,
                                mt_value subject, int limit);

/* The multiplicity of each of `rank` simple objects. */
mt_value mt_value_multiplicities(mt_call *call, mt_fusion object, int rank);

/* The numbers, from 1, of some algebras of a list. */
mt_value mt_value_algebra_numbers(mt_call *call, const mt_algebra_list *list, mt_algebra_set set);

/* "3", "3 and 5" or "3, 5 and 8". */
const char *mt_algebra_numbers_text(mt_call *call, const mt_algebra_list *list, mt_algebra_set set);

#endif
