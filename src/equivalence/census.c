/* One pass from any member gives a whole class, so a category that a pass has reached is skipped.
 * Which member a pass starts from may depend on the threads; its result does not. */
#include "equivalence/census.h"

#include "base/parallel.h"

mt_status mt_classify_check(int order)
{
    if (order < 1)
        return MT_FAIL(MT_INVALID, "the order must be at least 1, not %d", order);
    if (order > MT_MAX_CATALOGUE_ORDER)
        return MT_FAIL(MT_LIMIT, "order %d is past the limit of %d, where the catalogue ends",
                       order, MT_MAX_CATALOGUE_ORDER);
    if (mt_catalogue_count(order) > MT_MAX_CLASSIFIED_GROUPS)
        return MT_FAIL(MT_LIMIT,
                       "order %d has %d groups, past the limit of %d: their categories number "
                       "millions",
                       order, mt_catalogue_count(order), MT_MAX_CLASSIFIED_GROUPS);
    return MT_OK;
}

typedef struct {
    int order;
    atomic_int total;
} tally;

/* The last groups of an order have the largest H^3, so they go first. */
static mt_status count_orbits(void *data, int64_t index)
{
    tally *t = data;
    const mt_group *G;
    const mt_orbits *orbits;
    MT_TRY(mt_catalogue_group(&G, t->order, mt_catalogue_count(t->order) - (int)index));
    MT_TRY(mt_group_orbits(&orbits, G));
    t->total += orbits->count;
    return MT_OK;
}

mt_status mt_census_init(mt_census *census, mt_arena *arena, int order)
{
    MT_TRY(mt_classify_check(order));
    tally t = {order, 0};
    *census = (mt_census){.order = order, .group_count = mt_catalogue_count(order)};
    MT_TRY(mt_parallel_for("finding orbits", census->group_count, count_orbits, &t));
    int *first;
    mt_label *labels;
    MT_NEW(first, arena, census->group_count + 1);
    MT_NEW(labels, arena, t.total);
    MT_NEW(census->leaders, arena, t.total);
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
