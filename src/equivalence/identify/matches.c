/* Collects matches under a lock, and sorts them by name so that no result depends on the threads.
 */
#include "equivalence/identify/matches.h"

#include "base/base.h"

/* The categories on one group can be millions, and share one list of simple objects. */
static mt_status append(mt_match_list *list, mt_match match)
{
    const int *previous = list->count > 0 ? list->matches[list->count - 1].simples : NULL;
    if (previous != NULL && MT_SAME(previous, match.simples, list->rank)) {
        match.simples = previous;
    } else {
        int *copy;
        MT_NEW(copy, list->arena, list->rank);
        MT_COPY(copy, match.simples, list->rank);
        match.simples = copy;
    }
    MT_RESERVE(list->matches, list->capacity, list->arena, list->count + 1);
    list->matches[list->count++] = match;
    return MT_OK;
}

mt_status mt_match_list_add(mt_match_list *list, mt_match match, double deviation)
{
    pthread_mutex_lock(&list->lock);
    const mt_status status = append(list, match);
    list->deviation = MT_MAX(list->deviation, deviation);
    pthread_mutex_unlock(&list->lock);
    return status;
}

static int by_name(const void *left, const void *right, void *context)
{
    (void)context;
    const mt_fusion_name *a = &((const mt_match *)left)->name,
                         *b = &((const mt_match *)right)->name;
    const int labels = mt_label_compare(a->label, b->label);
    return labels != 0 ? labels : MT_COMPARE(a->module, b->module);
}

void mt_match_list_finish(mt_identified *result, mt_match_list *list)
{
    if (list->count > 1)
        mt_sort(list->matches, (size_t)list->count, sizeof *list->matches, by_name, NULL);
    result->count = (int)list->count;
    result->matches = list->matches;
    result->deviation = list->deviation;
}
