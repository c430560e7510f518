/* Remembers, on a group that was read from a table, the order and the names that the table gave to
 * its elements. */
#include "call/session.h"
#include "group/group.h"

typedef struct {
    mt_arena *arena; /* of the memo, which holds the copies */
    mt_listed_group listed;
    int *position;
} listing_note;

static mt_status build_note(const void **value, mt_arena *arena, const void *owner, int64_t key)
{
    (void)key;
    listing_note *note;
    MT_NEW(note, arena, 1);
    *note = (listing_note){.arena = arena, .listed = {.group = owner}};
    *value = note;
    return MT_OK;
}

static mt_status find_note(listing_note **note, const mt_group *G)
{
    const void *value;
    MT_TRY(mt_group_memo(&value, G, build_note, 0));
    *note = (listing_note *)value;
    return MT_OK;
}

mt_status mt_group_listed(mt_listed_group *listed, const mt_group *G)
{
    listing_note *note;
    MT_TRY(find_note(&note, G));
    *listed = note->listed;
    return MT_OK;
}

mt_status mt_group_position(int *position, const mt_group *G, mt_element x)
{
    listing_note *note;
    MT_TRY(find_note(&note, G));
    *position = note->position ? note->position[x] : x;
    return MT_OK;
}

mt_status mt_group_remember_listing(const mt_listed_group *listed)
{
    if (listed->listing == NULL && listed->names == NULL)
        return MT_OK;
    const mt_identification *id;
    MT_TRY(mt_group_identify(&id, listed->group));
    if (id->number != 0 && id->from_catalogue.source == listed->group)
        return MT_OK; /* everyone shares it */
    const int order = listed->group->order;
    listing_note *note;
    mt_element *listing;
    int *position;
    const char **names = NULL;
    MT_TRY(find_note(&note, listed->group));
    MT_NEW(listing, note->arena, order);
    MT_NEW(position, note->arena, order);
    if (listed->names != NULL)
        MT_NEW(names, note->arena, order);
    for (int i = 0; i < order; i++) {
        listing[i] = listed->listing ? listed->listing[i] : (mt_element)i;
        position[listing[i]] = i;
        if (names != NULL)
            MT_TRY(mt_format(&names[i], note->arena, "%s", listed->names[i]));
    }
    note->listed = (mt_listed_group){.group = listed->group, .listing = listing, .names = names};
    note->position = position;
    return MT_OK;
}
