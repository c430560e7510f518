/* Finds the Morita classes that satisfy a condition, by going through the categories in the order
 * of their labels.
 *
 * The condition runs on the caller's thread, as a Lua state belongs to one thread. So categories
 * are taken in batches, and two steps alternate: the condition is evaluated for each until it needs
 * a property that is not known yet, and these properties are then computed on all threads.
 *
 * A category stands for its class if it is the first member. The other members are sought only when
 * the quick properties have not ruled it out, so a narrow search classifies almost nothing. */
#include <stdio.h>

#include "base/parallel.h"
#include "equivalence/find/properties.h"

/* For each thread. Batches start with one category, so that the first results come soon. */
enum { LARGEST_BATCH = 128, GROUPS_AT_ONCE = 4 };

typedef enum {
    UNDECIDED, /* the condition waits for the missing properties */
    ACCEPTED,  /* it holds; the missing properties are wanted for the result */
    DROPPED,   /* it does not hold, or the category is not the first of its class */
    FAILED     /* a property is past a limit */
} verdict;

typedef struct {
    mt_label label;
    verdict verdict;
    mt_property_set missing;
    mt_class_properties properties;
    const char *failure;
    mt_arena arena;
} candidate;

/* The orbits of one group that are known not to be the first of their class. */
typedef struct {
    bool *marks;
    int64_t capacity;
} later_members;

typedef struct {
    const mt_class_query *query;
    int64_t found;
    int batch_size, room, count;
    candidate *batch;
    candidate **waiting;        /* those of the batch that miss a property */
    mt_class_properties *ready; /* those that are passed on together */
    mt_arena *arena;            /* of the present order */
    later_members *later;       /* for each of its groups, from 1 */
} search;

static bool is_finished(const search *s)
{
    return s->query->limit > 0 && s->found >= s->query->limit;
}

static mt_status evaluate(candidate *c, const mt_class_query *query)
{
    bool holds = true;
    c->missing = 0;
    if (query->condition != NULL)
        MT_TRY(query->condition(&holds, &c->missing, query->data, &c->properties));
    if (c->missing >> MT_PROPERTY_COUNT != 0 ||
        (c->missing != 0 && !(c->missing & ~c->properties.known)))
        return MT_FAIL(MT_INVALID, "the condition asks for a property that it has, or for none");
    if (c->missing != 0)
        return MT_OK;
    c->verdict = holds ? ACCEPTED : DROPPED;
    c->missing = holds ? query->wanted | mt_property_bit(MT_PROPERTY_LABEL) : 0;
    c->missing &= ~c->properties.known;
    return MT_OK;
}

static mt_status compute_missing(candidate *c)
{
    if ((c->missing & ~MT_QUICK_PROPERTIES) != 0 && c->properties.members.count == 0) {
        mt_category X;
        MT_TRY(mt_category_from_label(&X, c->label));
        MT_TRY(mt_morita_class(&c->properties.members, &c->arena, &X));
        if (mt_label_compare(c->properties.members.labels[0], c->label) != 0) {
            c->verdict = DROPPED;
            return MT_OK;
        }
    }
    return mt_properties_compute(&c->properties, &c->arena, c->label, c->missing);
}

/* A limit ends the search only when its class is reached, which query->limit may prevent. */
static mt_status serve(void *data, int64_t index)
{
    candidate *c = ((const search *)data)->waiting[index];
    const mt_status status = compute_missing(c);
    c->missing = 0;
    if (status != MT_LIMIT)
        return status;
    c->verdict = FAILED;
    return mt_format(&c->failure, &c->arena, "%s", mt_error_message());
}

static mt_status note_members(search *s, const candidate *c)
{
    const mt_label_list *members = &c->properties.members;
    for (int i = 1; i < members->count; i++) {
        const mt_label label = members->labels[i];
        later_members *later = &s->later[label.group];
        MT_RESERVE(later->marks, later->capacity, s->arena, label.orbit + 1);
        later->marks[label.orbit] = true;
    }
    return MT_OK;
}

/* Passes on the results from the candidate *next on, as far as they are complete. */
static mt_status pass_on(search *s, int *next)
{
    int count = 0;
    for (; *next < s->count && !is_finished(s); ++*next) {
        const candidate *c = &s->batch[*next];
        if (c->missing != 0 || c->verdict == FAILED)
            break;
        MT_TRY(note_members(s, c));
        if (c->verdict == ACCEPTED) {
            s->ready[count++] = c->properties;
            s->found++;
        }
    }
    if (count > 0)
        MT_TRY(s->query->receive(s->query->data, count, s->ready));
    if (*next < s->count && !is_finished(s) && s->batch[*next].verdict == FAILED)
        return MT_FAIL(MT_LIMIT, "%s", s->batch[*next].failure);
    return MT_OK;
}

static mt_status decide_batch(search *s)
{
    for (int next = 0; next < s->count && !is_finished(s);) {
        int count = 0;
        for (int i = next; i < s->count; i++)
            if (s->batch[i].missing != 0)
                s->waiting[count++] = &s->batch[i];
        MT_TRY(mt_parallel_for(NULL, count, serve, s));
        for (int i = 0; i < count; i++) {
            MT_POLL();
            if (s->waiting[i]->verdict == UNDECIDED)
                MT_TRY(evaluate(s->waiting[i], s->query));
        }
        MT_TRY(pass_on(s, &next));
    }
    return MT_OK;
}

static mt_status run_batch(search *s)
{
    const mt_status status = decide_batch(s);
    for (int i = 0; i < s->count; i++)
        mt_arena_clear(&s->batch[i].arena);
    s->count = 0;
    s->batch_size = MT_MIN(2 * s->batch_size, s->room);
    return status;
}

/* ---- The categories of an order ---- */

typedef struct {
    int order, first_group;
    bool needs_rank;
} group_range;

/* Whatever is computed once for a group, and would make the other threads wait within a batch. */
static mt_status prepare_group(void *data, int64_t index)
{
    const group_range *range = data;
    const mt_label untwisted = {
        .order = range->order, .group = range->first_group + (int)index, .orbit = 1};
    MT_SCRATCH(scratch);
    return mt_properties_compute(&(mt_class_properties){0}, &scratch, untwisted,
                                 range->needs_rank ? mt_property_bit(MT_PROPERTY_RANK) : 0);
}

/* `start` is how far the condition gets with the order alone. */
static mt_status search_group(search *s, const candidate *start, int number)
{
    const mt_group *G;
    const mt_orbits *orbits;
    MT_TRY(mt_catalogue_group(&G, start->label.order, number));
    MT_TRY(mt_group_orbits(&orbits, G));
    for (int orbit = 1; orbit <= orbits->count && !is_finished(s); orbit++) {
        const mt_label label = {.order = G->order, .group = number, .orbit = orbit};
        if (orbit < s->later[number].capacity && s->later[number].marks[orbit])
            continue;
        s->batch[s->count] = *start;
        s->batch[s->count++].label = label;
        if (s->count == s->batch_size)
            MT_TRY(run_batch(s));
    }
    return MT_OK;
}

static mt_status search_groups(search *s, const candidate *start, const char *task)
{
    const int order = start->label.order, count = mt_catalogue_count(order);
    const int step = GROUPS_AT_ONCE * mt_threads();
    const mt_property_set ranks =
        mt_property_bit(MT_PROPERTY_RANK) | mt_property_bit(MT_PROPERTY_POINTED);
    for (int number = 1; number <= count && !is_finished(s); number++) {
        group_range range = {
            .order = order, .first_group = number, .needs_rank = start->missing & ranks};
        mt_progress(task, number - 1, count);
        if ((number - 1) % step == 0)
            MT_TRY(mt_parallel_for(NULL, MT_MIN(step, count - number + 1), prepare_group, &range));
        MT_TRY(search_group(s, start, number));
    }
    return run_batch(s);
}

static mt_status search_order(search *s, int order)
{
    candidate start = {.label = {.order = order}, .properties = {.order = order}};
    MT_TRY(evaluate(&start, s->query));
    if (start.verdict == UNDECIDED && start.missing == mt_property_bit(MT_PROPERTY_ORDER)) {
        start.properties.known = start.missing;
        MT_TRY(evaluate(&start, s->query));
    }
    if (start.verdict == DROPPED)
        return MT_OK;
    MT_SCRATCH(scratch);
    char task[40];
    snprintf(task, sizeof task, "searching order %d", order);
    MT_NEW(s->later, &scratch, mt_catalogue_count(order) + 1);
    s->arena = &scratch;
    const mt_status status = search_groups(s, &start, task);
    s->arena = NULL;
    mt_progress(task, mt_catalogue_count(order), mt_catalogue_count(order));
    return status;
}

mt_status mt_find_classes(const mt_class_query *query)
{
    MT_TRY(mt_classify_check(query->first_order));
    for (int order = query->last_order; order > query->first_order; order--)
        MT_TRY(mt_classify_check(order));
    if (query->limit < 0 || query->wanted >> MT_PROPERTY_COUNT != 0)
        return MT_FAIL(MT_INVALID, "the query has a negative limit, or wants an unknown property");
    MT_SCRATCH(scratch);
    const int room = LARGEST_BATCH * mt_threads();
    search s = {.query = query, .batch_size = room / LARGEST_BATCH, .room = room};
    MT_NEW(s.batch, &scratch, room);
    MT_NEW(s.waiting, &scratch, room);
    MT_NEW(s.ready, &scratch, room);
    for (int order = query->first_order; order <= query->last_order && !is_finished(&s); order++)
        MT_TRY(search_order(&s, order));
    return MT_OK;
}
