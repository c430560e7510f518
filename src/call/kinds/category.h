/* What other kinds use of that of pointed categories. */
#ifndef MT_CALL_KINDS_CATEGORY_H
#define MT_CALL_KINDS_CATEGORY_H

#include "call/value.h"

/* Whether the value is a class or a category, with this class. */
bool mt_value_has_class(mt_value value, const mt_class *c);

/* Whether two categories have one class, cocycle and listing of the elements. */
bool mt_category_same(const mt_category *X, const mt_category *Y);

/* Copies all that X points to into the arena, its group aside. */
mt_status mt_category_keep(mt_category *X, mt_arena *arena, mt_call *call);

/* "8.3.5: D8 of order 8, class [0,1,1]". The label is left out where it would take a search. */
mt_status mt_class_caption(const char **text, mt_call *call, const mt_class *c);

#endif
