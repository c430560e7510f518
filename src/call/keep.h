/* Objects that outlive the call that made them: the current category, and every object in Lua. */
#ifndef MT_CALL_KEEP_H
#define MT_CALL_KEEP_H

#include "call/shared.h"
#include "call/value.h"

/* An object, and the arena that keeps it alive. */
typedef struct {
    mt_value value;
    mt_shared *home;
} mt_kept;

/* Copies an object of the call to a home of its own, which the caller must release. So no object
 * holds on to those it was computed from. For a group or a number, the call may be NULL. */
mt_status mt_value_keep(mt_kept *kept, mt_call *call, mt_value object);

/* Makes an object safe to use in the call. */
mt_status mt_call_borrow(mt_call *call, const mt_kept *object);

/* For the kinds: points *array at a copy of its `count` items in the arena. */
#define MT_KEEP_ARRAY(array, arena, count)                                    \
    do {                                                                      \
        (array) = mt_copy_array((arena), (array), (count), sizeof(*(array))); \
        if ((array) == NULL)                                                  \
            return MT_NO_MEMORY;                                              \
    } while (0)

void *mt_copy_array(mt_arena *arena, const void *array, int64_t count, size_t size);

#endif
