/* Cohomology groups and classes with any coefficients. Those for C^x with the trivial action always
 * have the kinds MT_VALUE_COHOMOLOGY and MT_VALUE_CLASS, so that they can be categories; the others
 * have MT_VALUE_GENERAL_COHOMOLOGY and MT_VALUE_GENERAL_CLASS. These functions hide the difference.
 */
#ifndef MT_CALL_KINDS_GENERAL_H
#define MT_CALL_KINDS_GENERAL_H

#include <morita/coefficients.h>

#include "call/read.h"

/* The options that choose the coefficients. In a command that has them, MT_TAKES_CLASS also gives
 * general classes. */
#define MT_COEFFICIENT_OPTIONS                                                   \
    {.name = "coefficients",                                                     \
     .takes = MT_TAKES_WORD,                                                     \
     .placeholder = "A",                                                         \
     .suggestion = mt_suggest_coefficients},                                     \
    {                                                                            \
        .name = "unitary", .takes = MT_TAKES_SUBGROUP, .placeholder = "SUBGROUP" \
    }

const char *mt_suggest_coefficients(mt_arena *arena, int i);

/* What those options say. `usual` names the coefficients if the option is left out. */
mt_status mt_call_coefficients(mt_coefficients *A, const mt_call *call, const char *usual);

static inline bool mt_coefficients_are_plain(const mt_coefficients *A)
{
    return A->kind == MT_COEFFICIENTS_CIRCLE && A->unitary == NULL;
}

/* "Z/2"; and ", with inversion outside <a>" or "". */
const char *mt_coefficients_name(mt_call *call, const mt_coefficients *A);
const char *mt_action_text(mt_call *call, const mt_coefficients *A);

/* "Z/2 x Z/4", "(Z/2)^7" or "0". */
const char *mt_invariants_text(mt_call *call, int rank, const int *invariants);

/* Refuses a degree that a user gave, if it is out of range. */
mt_status mt_command_check_degree(int64_t degree);

/* H^degree(G, A), for a degree as the user gave it. */
mt_status mt_command_general_cohomology(const mt_general_cohomology **H, const mt_group *G,
                                        int64_t degree, const mt_coefficients *A);

mt_value mt_value_any_cohomology(mt_call *call, const mt_general_cohomology *H);
mt_value mt_value_any_class(mt_call *call, const mt_general_class *c);

/* Whether the value is a class of either kind, or a category. */
bool mt_value_is_class(mt_value value);

/* The cohomology group that a value is, or in which it lies. */
mt_status mt_value_cohomology_of(const mt_general_cohomology **H, mt_value value);

/* The class of such a value, with the cocycle that it carries. */
mt_status mt_value_as_general(mt_general_class *c, mt_arena *arena, mt_value value);

/* Whether the value or the options of the command ask for a general class; and its reader. */
bool mt_wants_general_class(const mt_reading *reading, mt_value given);
mt_status mt_read_general_class(mt_value *value, const mt_reading *reading, mt_value given);

#endif
