/* Sorts all categories of an order into Morita classes: the connected components of the graph whose
 * edges neighbours.c finds. They are kept in a union-find forest in which each category points to
 * an earlier one, so the root of a class is its first member however the threads interleave. */
#include "equivalence/census.h"

#include "base/parallel.h"
#include "equivalence/neighbours.h"

mt_status mt_classify_check(int order)
{
    if (order < 1)
        return MT_FAIL(MT_INVALID, "the order must be at least 1, not %d", order);
    if (order > MT_MAX_CATALOGUE_ORDER)
        return MT_FAIL(MT_LIMIT, "order %d is past the limit of %d, where the catalogue ends",
                       order, MT_MAX_CATALOGUE_ORDER);
    return MT_OK;
}

typedef struct {
    int order, count;
    const mt_orbit_table **tables;
    mt_arena *arenas; /* one for each table, as the threads cannot share one */
} table_list;

static void clear_tables(void *data)
{
    const table_list *list = data;
    for (int number = 1; number <= list->count; number++)
        mt_arena_clear(&list->arenas[number]);
}

/* The last groups of an order have the largest H^3, and the first the smallest. Taking them in turn
 * starts the long tasks early, and yet keeps the pace even enough for an estimate of the rest. */
static int group_at(int64_t index, int count)
{
    enum { ROUNDS = 16 };
    int number = count, left = (int)index;
    while (left >= (number + ROUNDS - 1) / ROUNDS)
        left -= (number-- + ROUNDS - 1) / ROUNDS;
    return number - ROUNDS * left;
}

static mt_status build_table(void *data, int64_t index)
{
    const table_list *list = data;
    const int number = group_at(index, list->count);
    const mt_group *G;
    MT_TRY(mt_catalogue_group(&G, list->order, number));
    return mt_orbit_table_build(&list->tables[number], &list->arenas[number], G, false);
}

static void separate_all(mt_census *census)
{
    for (int i = 0; i < census->count; i++)
        atomic_store_explicit(&census->leaders[i], i, memory_order_relaxed);
}

mt_status mt_census_init(mt_census *census, mt_arena *arena, int order)
{
    MT_TRY(mt_classify_check(order));
    table_list *list;
    int *first;
    MT_NEW(list, arena, 1);
    *list = (table_list){.order = order, .count = mt_catalogue_count(order)};
    MT_NEW(list->tables, arena, list->count + 1);
    MT_NEW(list->arenas, arena, list->count + 1);
    MT_TRY(mt_arena_defer(arena, clear_tables, list));
    MT_TRY(mt_parallel_for("finding orbits", list->count, build_table, list));
    MT_NEW(first, arena, list->count + 2);
    for (int number = 1; number <= list->count; number++)
        first[number + 1] = first[number] + list->tables[number]->count;
    *census = (mt_census){.order = order,
                          .group_count = list->count,
                          .count = first[list->count + 1],
                          .tables = list->tables,
                          .first = first};
    MT_NEW(census->leaders, arena, census->count);
    separate_all(census);
    return MT_OK;
}

mt_label mt_census_label(const mt_census *census, int category)
{
    int low = 1, high = census->group_count;
    while (low < high) {
        const int middle = (low + high + 1) / 2;
        if (census->first[middle] <= category)
            low = middle;
        else
            high = middle - 1;
    }
    return (mt_label){
        .order = census->order, .group = low, .orbit = category - census->first[low] + 1};
}

/* Halves the path on the way. That only ever writes an ancestor over the parent of a category that
 * is no root, which is harmless to other threads. */
static int find_root(mt_census *census, int category)
{
    for (;;) {
        const int parent = atomic_load(&census->leaders[category]);
        const int grandparent = atomic_load(&census->leaders[parent]);
        if (parent == grandparent)
            return parent;
        atomic_store_explicit(&census->leaders[category], grandparent, memory_order_relaxed);
        category = grandparent;
    }
}

void mt_census_join(mt_census *census, int a, int b)
{
    for (;;) {
        a = find_root(census, a);
        b = find_root(census, b);
        int later = MT_MAX(a, b);
        if (a == b || atomic_compare_exchange_strong(&census->leaders[later], &later, MT_MIN(a, b)))
            return;
    }
}

void mt_census_find_leaders(mt_census *census)
{
    for (int i = 0; i < census->count; i++)
        atomic_store_explicit(&census->leaders[i], census->leaders[census->leaders[i]],
                              memory_order_relaxed);
}

static mt_status join_neighbours(void *data, mt_label category, mt_label dual)
{
    mt_census *census = data;
    mt_census_join(census, mt_census_number(census, category), mt_census_number(census, dual));
    return MT_OK;
}

static mt_status join_group(void *data, int64_t index)
{
    mt_census *census = data;
    return mt_neighbours_visit(census->tables, group_at(index, census->group_count),
                               join_neighbours, census);
}

mt_status mt_census_fill(mt_census *census, const char *task)
{
    separate_all(census);
    MT_TRY(mt_parallel_for(task, census->group_count, join_group, census));
    mt_census_find_leaders(census);
    return MT_OK;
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
                           mt_label_format(mt_census_label(census, i)).text);
        count += next[leader]++ == 0;
    }
    mt_label *members;
    mt_label_list *classes;
    MT_NEW(members, arena, census->count);
    MT_NEW(classes, arena, count);
    *result = (mt_classification){.order = census->order,
                                  .group_count = census->group_count,
                                  .category_count = census->count,
                                  .class_count = count,
                                  .classes = classes};
    for (int i = 0, placed = 0; i < census->count; i++) {
        if (census->leaders[i] == i) {
            const int size = next[i];
            *classes++ = (mt_label_list){.count = size, .labels = members + placed};
            next[i] = placed;
            placed += size;
        }
        members[next[census->leaders[i]]++] = mt_census_label(census, i);
    }
    return MT_OK;
}

mt_status mt_classify(mt_classification *result, mt_arena *arena, int order)
{
    MT_SCRATCH(scratch);
    mt_census census;
    MT_TRY(mt_census_init(&census, &scratch, order));
    const char *task;
    MT_TRY(mt_format(&task, &scratch, "classifying order %d", order));
    MT_TRY(mt_census_fill(&census, task));
    return mt_census_classes(result, arena, &census);
}
