/* A classification in progress. The categories of an order are numbered from 0 in the order of
 * their labels, and the leader of a category is the first member of its Morita class. */
#ifndef MT_EQUIVALENCE_CENSUS_H
#define MT_EQUIVALENCE_CENSUS_H

#include <stdatomic.h>

#include <morita/equivalence.h>

#include "base/base.h"

typedef struct {
    int order, group_count, count;
    const int *first;       /* the number of the first category of each group, from group 1 on */
    const mt_label *labels; /* of each category */
    atomic_int *leaders;    /* -1 until known */
} mt_census;

mt_status mt_census_init(mt_census *census, mt_arena *arena, int order);

/* Finds the leaders of the categories start, start + stride, ..., on all threads. */
mt_status mt_census_fill(mt_census *census, int start, int stride, const char *task);

/* Once all leaders are known. MT_INVALID if they do not describe a partition. */
mt_status mt_census_classes(mt_classification *result, mt_arena *arena, const mt_census *census);

#endif
