/* The list of matches, to which several threads add. */
#ifndef MT_EQUIVALENCE_IDENTIFY_MATCHES_H
#define MT_EQUIVALENCE_IDENTIFY_MATCHES_H

#include <pthread.h>

#include <morita/identify.h>

typedef struct {
    mt_arena *arena;
    int rank;
    pthread_mutex_t lock;
    mt_match *matches;
    int64_t count, capacity;
    double deviation; /* the largest */
} mt_match_list;

/* Copies the match. */
mt_status mt_match_list_add(mt_match_list *list, mt_match match, double deviation);

/* Sorts the matches into the result. */
void mt_match_list_finish(mt_identified *result, mt_match_list *list);

#endif
