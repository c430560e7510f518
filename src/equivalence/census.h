/* A classification in progress. The categories of an order are numbered from 0 in the order of
 * their labels, and the leader of a category is the first member of its Morita class. */
#ifndef MT_EQUIVALENCE_CENSUS_H
#define MT_EQUIVALENCE_CENSUS_H

#include <stdatomic.h>

#include <morita/equivalence.h>

#include "cohomology/orbit_table.h"

typedef struct {
    int order, group_count, count;
    const mt_orbit_table *const *tables; /* of each group, from group 1 on */
    const int *first; /* the number of the first category of each group, and then `count` */
    /* For each category: an earlier member of its class, or itself. Its leader, in the end. */
    atomic_int *leaders;
} mt_census;

/* Finds the orbits of all groups, on all threads. Each category starts as a class of its own. */
mt_status mt_census_init(mt_census *census, mt_arena *arena, int order);

mt_label mt_census_label(const mt_census *census, int category);

static inline int mt_census_number(const mt_census *census, mt_label label)
{
    return census->first[label.group] + label.orbit - 1;
}

/* Records that two categories are Morita equivalent. Several threads may do so at once. */
void mt_census_join(mt_census *census, int a, int b);

/* Once all joins are made: gives each category its leader. */
void mt_census_find_leaders(mt_census *census);

/* Starts afresh, makes all joins on all threads, and finds the leaders. `task` is as for
 * mt_parallel_for. */
mt_status mt_census_fill(mt_census *census, const char *task);

/* Once all leaders are known. MT_INVALID if they do not describe a partition. */
mt_status mt_census_classes(mt_classification *result, mt_arena *arena, const mt_census *census);

#endif
