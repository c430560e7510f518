/* Objects that outlive the call that made them: the current category, and every object in Lua. */
#ifndef MT_COMMAND_KEEP_H
#define MT_COMMAND_KEEP_H

#include "command/value.h"

/* An arena with several owners. It is cleared when the last one lets go. */
typedef struct {
    mt_arena arena;
    int64_t owners;
} mt_shared;

/* An empty one, whose only owner is the caller. */
mt_status mt_shared_new(mt_shared **shared);

/* Adds an owner, and returns its argument. */
mt_shared *mt_shared_retain(mt_shared *shared);

/* Takes an owner away. NULL is allowed. */
void mt_shared_release(mt_shared *shared);

/* Makes the arena an owner until it is cleared. */
mt_status mt_shared_hold(mt_arena *arena, mt_shared *shared);

/* An object, and the arena that keeps it alive. */
typedef struct {
    mt_value value;
    mt_shared *home;
} mt_kept;

/* Copies an object to a home of its own, which the caller must release. So no object holds on to
 * those it was computed from. Only a cocycle that a user gave cannot be copied: such a category
 * holds on to `origin`, where the cocycle lies. */
mt_status mt_value_keep(mt_kept *kept, mt_value object, mt_shared *origin);

#endif
