/* The result of carrying a class along a homomorphism, for commands with the option `matrix`. */
#ifndef MT_CALL_RESULTS_PULLBACK_H
#define MT_CALL_RESULTS_PULLBACK_H

#include "call/results/cohomology.h"

/* The name, number and generators of a group, and so what coordinates on it mean. */
mt_status mt_put_group(mt_call *call, mt_value record, const mt_group *G);

/* A line for a record that mt_put_group has filled, after the word `role`. */
void mt_show_group(mt_call *call, const char *role, mt_value record);

/* a*c, for a class of either kind. It carries the cocycle of c, composed with a. */
mt_status mt_value_pullback(mt_value *image, mt_call *call, mt_value c, const mt_homomorphism *a);

/* Makes a*c the result. */
mt_status mt_put_pullback(mt_call *call, const mt_homomorphism *a, mt_value c);
mt_status mt_show_pullback(mt_call *call);

#endif
