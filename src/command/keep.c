/* Shared arenas, and deep copies of objects. */
#include "command/keep.h"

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

static mt_status copy_elements(const mt_element **elements, mt_arena *arena, int count)
{
    mt_element *copy;
    MT_NEW(copy, arena, count);
    if (count > 0)
        MT_COPY(copy, *elements, count);
    *elements = copy;
    return MT_OK;
}

static mt_status copy_subgroup(mt_value *value, mt_arena *arena)
{
    const int words = (value->subgroup->parent->order + 63) / 64;
    mt_subgroup *H;
    uint64_t *members;
    MT_NEW(H, arena, 1);
    MT_NEW(members, arena, words);
    *H = *value->subgroup;
    H->members = MT_COPY(members, H->members, words);
    value->subgroup = H;
    MT_TRY(copy_elements(&H->elements, arena, H->order));
    return copy_elements(&H->generators, arena, H->generator_count);
}

static mt_status copy_homomorphism(mt_value *value, mt_arena *arena)
{
    mt_homomorphism *map;
    MT_NEW(map, arena, 1);
    *map = *value->homomorphism;
    value->homomorphism = map;
    MT_TRY(mt_group_keep(arena, map->target));
    return copy_elements(&map->image, arena, map->source->order);
}

static mt_status copy_class(mt_value *value, mt_arena *arena)
{
    const mt_class *c = value->cohomology_class;
    mt_class *copy;
    MT_NEW(copy, arena, 1);
    value->cohomology_class = copy;
    return mt_class_from_coordinates(copy, arena, c->cohomology, c->coordinates);
}

static mt_status copy_names(const char *const **names, mt_arena *arena, int count)
{
    const char **copy;
    MT_NEW(copy, arena, count);
    for (int i = 0; i < count; i++)
        MT_TRY(mt_format(&copy[i], arena, "%s", (*names)[i]));
    *names = copy;
    return MT_OK;
}

static mt_status copy_category(mt_value *value, mt_arena *arena, mt_shared *origin)
{
    const mt_category *X = value->category;
    mt_category *copy;
    MT_NEW(copy, arena, 1);
    *copy = *X;
    value->category = copy;
    if (X->given != NULL)
        MT_TRY(mt_shared_hold(arena, origin));
    if (X->names != NULL)
        MT_TRY(copy_names(&copy->names, arena, mt_category_group(X)->order));
    if (X->listing != NULL)
        MT_TRY(copy_elements(&copy->listing, arena, mt_category_group(X)->order));
    return mt_class_from_coordinates(&copy->omega, arena, X->omega.cohomology,
                                     X->omega.coordinates);
}

static mt_status copy_object(mt_value *value, mt_arena *arena, mt_shared *origin)
{
    MT_TRY(mt_group_keep(arena, mt_value_group_of(*value)));
    switch (value->kind) {
    case MT_VALUE_SUBGROUP:
        return copy_subgroup(value, arena);
    case MT_VALUE_HOMOMORPHISM:
        return copy_homomorphism(value, arena);
    case MT_VALUE_CLASS:
        return copy_class(value, arena);
    case MT_VALUE_CATEGORY:
        return copy_category(value, arena, origin);
    default:
        return MT_OK;
    }
}

mt_status mt_value_keep(mt_kept *kept, mt_value object, mt_shared *origin)
{
    MT_ENSURE(object.kind > MT_VALUE_CYCLOTOMIC);
    mt_shared *home;
    MT_TRY(mt_shared_new(&home));
    const mt_status status = copy_object(&object, &home->arena, origin);
    if (status == MT_OK)
        *kept = (mt_kept){object, home};
    else
        mt_shared_release(home);
    return status;
}
