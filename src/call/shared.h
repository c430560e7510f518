/* Arenas with several owners, by reference counting. */
#ifndef MT_CALL_SHARED_H
#define MT_CALL_SHARED_H

#include "base/base.h"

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

#endif
