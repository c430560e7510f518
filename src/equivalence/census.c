/* One pass from any member gives a whole class, so a category that a pass has reached is skipped.
 * Which member a pass starts from may depend on the threads; its result does not. */
#include "equivalence/census.h"

#include "base/parallel.h"
#include "cohomology/orbits.h"

/* The last groups of an order have the largest H^3, so they go first. */
static mt_status group_from_end(const mt_group **G, int *number, int order, int64_t index)
{
    *number = mt_catalogue_count(order) - (int)index;
    return mt_catalogue_group(G, order, *number);
}

static mt_status name_group(mt_status status, int order, int number)
{
    if (status != MT_LIMIT)
        return status;
    return MT_FAIL(MT_LIMIT, "order %d is out of reach: for group %d.%d (%s), %s", order, order,
                   number, mt_catalogue_name(order, number), mt_error_message());
}

static mt_status too_many(int order)
{
    return MT_FAIL(MT_LIMIT,
                   "order %d is out of reach: it has more categories than the limit of %d", order,
                   MT_MAX_CLASSIFIED);
}

typedef struct {
    int order;
    atomic_uint_fast64_t total;
} tally;

static mt_status bound_group(void *data, int64_t index)
{
    tally *t = data;
    const mt_group *G;
    int number;
    uint64_t bound;
    MT_TRY(group_from_end(&G, &number, t->order, index));
    MT_TRY(name_group(mt_orbits_lower_bound(&bound, G), t->order, number));
    return atomic_fetch_add(&t->total, bound) + bound > MT_MAX_CLASSIFIED ? too_many(t->order)
                                                                          : MT_OK;
}

mt_status mt_classify_check(int order)
{
    if (order < 1)
        return MT_FAIL(MT_INVALID, "the order must be at least 1, not %d", order);
    if (order > MT_MAX_CATALOGUE_ORDER)
        return MT_FAIL(MT_LIMIT, "order %d is past the limit of %d, where the catalogue ends",
                       order, MT_MAX_CATALOGUE_ORDER);
    return mt_parallel_for(NULL, mt_catalogue_count(order), bound_group, &(tally){order, 0});
}

static mt_status find_orbits(void *data, int64_t index)
{
    tally *t = data;
    const mt_group *G;
    int number;
    const mt_orbits *orbits;
    MT_TRY(group_from_end(&G, &number, t->order, index));
    MT_TRY(name_group(mt_group_orbits(&orbits, G), t->order, number));
    const uint64_t count = (uint64_t)orbits->count;
    return atomic_fetch_add(&t->total, count) + count > MT_MAX_CLASSIFIED ? too_many(t->order)
                                                                          : MT_OK;
}

mt_status mt_census_init(mt_census *census, mt_arena *arena, int order)
{
    MT_TRY(mt_classify_check(order));
    tally t = {order, 0};
    *census = (mt_census){.order = order, .group_count = mt_catalogue_count(order)};
    MT_TRY(mt_parallel_for("finding orbits", census->group_count, find_orbits, &t));
    int *first;
    mt_label *labels;
    MT_NEW(first, arena, census->group_count + 1);
    MT_NEW(labels, arena, (int64_t)t.total);
    MT_NEW(census->leaders, arena, (int64_t)t.total);
    for (int number = 1; number <= census->group_count; number++) {
        const mt_group *G;
        const mt_orbits *orbits;
        MT_TRY(mt_catalogue_group(&G, order, number));
        MT_TRY(mt_group_orbits(&orbits, G));
        first[number] = census->count;
        for (int orbit = 1; orbit <= orbits->count; orbit++) {
            atomic_init(&census->leaders[census->count], -1);
            labels[census->count++] = (mt_label){order, number, orbit};
        }
    }
    census->first = first;
    census->labels = labels;
    return MT_OK;
}

typedef struct {
    mt_census *census;
    int start, stride;
} slice;

static int number_of(const mt_census *census, mt_label label)
{
    return census->first[label.group] + label.orbit - 1;
}

static mt_status find_leader(void *data, int64_t index)
{
    const slice *s = data;
    mt_census *census = s->census;
    const int64_t number = s->start + index * s->stride;
    if (atomic_load(&census->leaders[number]) >= 0)
        return MT_OK;
    MT_SCRATCH(scratch);
    mt_category X;
    mt_label_list members;
    MT_TRY(mt_category_from_label(&X, census->labels[number]));
    MT_TRY(mt_morita_class(&members, &scratch, &X));
    const int leader = number_of(census, members.labels[0]);
    for (int i = 0; i < members.count; i++) {
        const int before =
            atomic_exchange(&census->leaders[number_of(census, members.labels[i])], leader);
        MT_ENSURE(before == -1 || before == leader);
    }
    return MT_OK;
}

mt_status mt_census_fill(mt_census *census, int start, int stride, const char *task)
{
    return mt_parallel_for(task, (census->count - start + stride - 1) / stride, find_leader,
                           &(slice){census, start, stride});
}

mt_status mt_census_classes(mt_classification *result, mt_arena *arena, const mt_census *census)
{
    MT_SCRATCH(scratch);
    int *next; /* the size of each leader's class, and then where its next member goes */
    int count = 0;
    MT_NEW(next, &scratch, census->count);
    for (int i = 0; i < census->count; i++) {
        const int leader = census->leaders[i];
        if (leader < 0 || leader > i || census->leaders[leader] != leader)
            return MT_FAIL(MT_INVALID, "the class of %s contradicts that of another category",
                           mt_label_format(census->labels[i]).text);
        count += next[leader]++ == 0;
    }
    mt_label *members;
    mt_label_list *classes;
    MT_NEW(members, arena, census->count);
    MT_NEW(classes, arena, count);
    *result =
        (mt_classification){census->order, census->group_count, census->count, count, classes};
    for (int i = 0, placed = 0; i < census->count; i++) {
        if (census->leaders[i] == i) {
            const int size = next[i];
            *classes++ = (mt_label_list){size, members + placed};
            next[i] = placed;
            placed += size;
        }
        members[next[census->leaders[i]]++] = census->labels[i];
    }
    return MT_OK;
}

mt_status mt_classify(mt_classification *result, mt_arena *arena, int order)
{
    MT_SCRATCH(scratch);
    mt_census census;
    const char *task;
    MT_TRY(mt_census_init(&census, &scratch, order));
    MT_TRY(mt_format(&task, &scratch, "classifying order %d", order));
    MT_TRY(mt_census_fill(&census, 0, 1, task));
    return mt_census_classes(result, arena, &census);
}
