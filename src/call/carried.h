/* The cocycle that a class or a category carries: the one that a user gave, or the one that results
 * when such a value is pulled back, added or multiplied. A value that carries none stands for the
 * standard cocycle of its class. */
#ifndef MT_CALL_CARRIED_H
#define MT_CALL_CARRIED_H

#include "call/value.h"

/* The cocycle that the value carries, or NULL. */
const mt_cochain *mt_value_given(mt_value value);

/* That cocycle, or else the standard one. */
mt_status mt_value_cocycle(mt_cochain *cocycle, mt_arena *arena, mt_value value);

/* What the pullback of the value carries: its cocycle, composed with the map. */
mt_status mt_carried_pullback(const mt_cochain **given, mt_call *call, mt_value value,
                              const mt_homomorphism *map);

/* What x a + y b carries: that combination of their cocycles, or NULL if both are standard. */
mt_status mt_carried_combine(const mt_cochain **given, mt_call *call, int64_t x, mt_value a,
                             int64_t y, mt_value b);

/* Makes a cocycle of the call, or NULL, live as long as the arena. */
mt_status mt_carried_keep(const mt_cochain **given, mt_arena *arena, mt_call *call);

#endif
