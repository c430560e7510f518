/* Arenas with several owners, by reference counting. */
#include "call/shared.h"

#include <stdlib.h>

mt_status mt_shared_new(mt_shared **shared)
{
    *shared = calloc(1, sizeof **shared);
    if (*shared == NULL)
        return MT_FAIL(MT_NO_MEMORY, "out of memory");
    (*shared)->owners = 1;
    return MT_OK;
}

mt_shared *mt_shared_retain(mt_shared *shared)
{
    shared->owners++;
    return shared;
}

void mt_shared_release(mt_shared *shared)
{
    if (shared == NULL || --shared->owners > 0)
        return;
    mt_arena_clear(&shared->arena);
    free(shared);
}

static void release(void *shared)
{
    mt_shared_release(shared);
}

mt_status mt_shared_hold(mt_arena *arena, mt_shared *shared)
{
    return mt_arena_defer(arena, release, mt_shared_retain(shared));
}
