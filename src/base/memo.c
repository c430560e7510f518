/* Computes each memoised value once, and shares it between threads.
 *
 * A memo is a linked list of slots that only grows, so readers need no lock. Each slot has its own
 * mutex, held while its value is built, so a builder may ask for another value of the same memo. */
#include "base/memo.h"

#include <pthread.h>
#include <stdlib.h>

typedef struct mt_memo_slot {
    struct mt_memo_slot *next;
    mt_memo_builder *build;
    int64_t key;
    pthread_mutex_t lock;
    atomic_bool ready;
    const void *value;
    mt_arena arena;
} slot;

static slot *find(slot *first, mt_memo_builder *build, int64_t key)
{
    while (first != NULL && (first->build != build || first->key != key))
        first = first->next;
    return first;
}

static void slot_free(slot *s)
{
    mt_arena_clear(&s->arena);
    pthread_mutex_destroy(&s->lock);
    free(s);
}

static slot *find_or_add(mt_memo *memo, mt_memo_builder *build, int64_t key)
{
    static pthread_mutex_t adding = PTHREAD_MUTEX_INITIALIZER;
    slot *s = find(atomic_load(&memo->slots), build, key);
    if (s != NULL)
        return s;
    pthread_mutex_lock(&adding);
    slot *first = atomic_load(&memo->slots);
    s = find(first, build, key);
    if (s == NULL) {
        s = calloc(1, sizeof *s);
        if (s != NULL) {
            s->next = first;
            s->build = build;
            s->key = key;
            pthread_mutex_init(&s->lock, NULL);
            atomic_store(&memo->slots, s);
        }
    }
    pthread_mutex_unlock(&adding);
    return s;
}

mt_status mt_memo_get(const void **value, mt_memo *memo, mt_memo_builder *build, const void *owner,
                      int64_t key)
{
    slot *s = find_or_add(memo, build, key);
    if (s == NULL)
        return MT_FAIL(MT_NO_MEMORY, "out of memory");
    mt_status status = MT_OK;
    if (!atomic_load(&s->ready)) {
        pthread_mutex_lock(&s->lock);
        if (!atomic_load(&s->ready)) {
            status = build(&s->value, &s->arena, owner, key);
            if (status == MT_OK)
                atomic_store(&s->ready, true);
            else
                mt_arena_clear(&s->arena);
        }
        pthread_mutex_unlock(&s->lock);
    }
    if (status == MT_OK)
        *value = s->value;
    return status;
}

void mt_memo_clear(mt_memo *memo)
{
    for (slot *s = atomic_exchange(&memo->slots, NULL), *next; s != NULL; s = next) {
        next = s->next;
        slot_free(s);
    }
}
