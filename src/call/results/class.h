/* A class with any coefficients as the result of a command, and the class of a user's cocycle. */
#ifndef MT_CALL_RESULTS_CLASS_H
#define MT_CALL_RESULTS_CLASS_H

#include "call/kinds/function.h"
#include "call/results/cohomology.h"

/* Describes the class and its cohomology group in the result, which then stands for it. */
mt_status mt_put_class(mt_call *call, mt_value c);

/* A command's `show` for such a result. */
mt_status mt_show_class(mt_call *call);

/* The class of these unchecked values. Signs that are given for Z or Z/m are refused. */
mt_status mt_class_of_values(mt_value *c, mt_call *call, const mt_general_cohomology *H,
                             const mt_cochain *values);

/* The modulus with which a user's values are read: null for roots of unity, MT_NO_MODULUS for Z.
 * `given` is the modulus that the user gave, which only C^x needs, or null. */
mt_status mt_modulus_of_values(mt_value *modulus, mt_call *call, const mt_general_cohomology *H,
                               mt_value given);

/* The class that a list of coordinates, a Lua function or a Lua table of values gives. */
mt_status mt_class_of_argument(mt_value *c, mt_call *call, const mt_general_cohomology *H,
                               mt_value given, mt_value modulus);

#endif
