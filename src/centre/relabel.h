/* Searches for a relabelling that carries one finite structure to another. */
#ifndef MT_CENTRE_RELABEL_H
#define MT_CENTRE_RELABEL_H

#include "base/base.h"

/* Two structures, the sides 0 and 1, on the points 0, ..., size - 1. A colour is a hash that every
 * relabelling keeps. */
typedef struct {
    int size;
    const uint64_t *colours[2];
    /* Mixes into the colours of one side how each point is related to the point `chosen`. */
    void (*refine)(uint64_t *colours, const void *data, int side, int chosen);
    /* The exact test: whether point i of side 0 may be point map[i] of side 1, for all i. */
    bool (*confirm)(const int *map, const void *data);
    const void *data;
    int64_t budget; /* of choices to try, or 0 for no limit */
} mt_relabelling_problem;

typedef enum { MT_RELABELLED, MT_NO_RELABELLING, MT_OUT_OF_BUDGET } mt_relabelling_outcome;

/* If the identity is a relabelling, it is the one that is found. */
mt_status mt_relabelling_find(mt_relabelling_outcome *outcome, int *map,
                              const mt_relabelling_problem *problem);

#endif
