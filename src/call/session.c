/* What lasts from one command to the next. All that is computed about a group is memoised on it, so
 * keeping the groups of the last few texts makes a second question instant. Files are read afresh
 * each time, because they may have changed. */
#include "call/private.h"

enum { RECENT_GROUPS = 32 };

/* A list, the latest first. An entry with owners besides the list is pinned. */
struct mt_recent_group {
    const char *text;
    const mt_group *group;
    mt_shared *home; /* of the entry itself too */
    struct mt_recent_group *next;
};
typedef struct mt_recent_group recent_group;

static void forget(recent_group **link)
{
    mt_shared *home = (*link)->home;
    *link = (*link)->next;
    mt_shared_release(home);
}

static void forget_old(mt_session *session)
{
    int unpinned = 0;
    for (recent_group **link = &session->recent; *link != NULL;) {
        if ((*link)->home->owners == 1 && ++unpinned > RECENT_GROUPS)
            forget(link);
        else
            link = &(*link)->next;
    }
}

void mt_session_clear(mt_session *session)
{
    mt_reuse_forget(&session->results);
    mt_shared_release(session->current.home);
    session->current = (mt_kept){0};
    while (session->recent != NULL)
        forget(&session->recent);
}

static mt_status parse_entry(recent_group **entry, mt_shared *home, const char *text)
{
    MT_NEW(*entry, &home->arena, 1);
    (*entry)->home = home;
    MT_TRY(mt_format(&(*entry)->text, &home->arena, "%s", text));
    return mt_group_parse(&(*entry)->group, &home->arena, text);
}

mt_status mt_session_parse_group(const mt_group **G, mt_arena *arena, mt_session *session,
                                 const char *text)
{
    recent_group **link = &session->recent;
    while (*link != NULL && strcmp((*link)->text, text) != 0)
        link = &(*link)->next;
    recent_group *entry = *link;
    if (entry != NULL) {
        *link = entry->next;
    } else {
        mt_shared *home;
        MT_TRY(mt_shared_new(&home));
        const mt_status status = parse_entry(&entry, home, text);
        if (status != MT_OK) {
            mt_shared_release(home);
            return status;
        }
        forget_old(session);
    }
    entry->next = session->recent;
    session->recent = entry;
    *G = entry->group;
    return mt_shared_hold(arena, entry->home);
}

mt_status mt_session_pin(mt_session *session, mt_arena *arena, const mt_group *G)
{
    for (const recent_group *entry = session->recent; entry; entry = entry->next)
        if (entry->group == G)
            return mt_shared_hold(arena, entry->home);
    return MT_OK;
}
