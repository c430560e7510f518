/* Copies an object out of its call. The object's kind knows which parts to copy. */
#include "call/keep.h"

#include "call/kind.h"

void *mt_copy_array(mt_arena *arena, const void *array, int64_t count, size_t size)
{
    void *copy = mt_arena_alloc(arena, count, size);
    return copy != NULL && count > 0 ? memcpy(copy, array, (size_t)count * size) : copy;
}

static mt_status copy_object(mt_value *object, mt_arena *arena, mt_call *call)
{
    const mt_group *G = mt_value_group_of(*object);
    if (G != NULL)
        MT_TRY(mt_group_keep(arena, G));
    return mt_kind_of(*object)->keep(object, arena, call);
}

mt_status mt_value_keep(mt_kept *kept, mt_call *call, mt_value object)
{
    MT_ENSURE(mt_value_is_object(object));
    mt_shared *home;
    MT_TRY(mt_shared_new(&home));
    const mt_status status = copy_object(&object, &home->arena, call);
    if (status == MT_OK)
        *kept = (mt_kept){.value = object, .home = home};
    else
        mt_shared_release(home);
    return status;
}

mt_status mt_call_borrow(mt_call *call, const mt_kept *object)
{
    return mt_shared_hold(call->arena, object->home);
}
