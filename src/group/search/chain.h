/* Stabiliser chains of groups of automorphisms.
 *
 * An automorphism is known by its images of the generators g_0, g_1, ... of G. Level i of a chain
 * is the orbit of g_i under the chain's generators that fix g_0, ..., g_{i-1}. The product of the
 * orbit sizes is at most the order of the group they generate, and the chain is complete when the
 * two are equal.
 */
#ifndef MT_GROUP_SEARCH_CHAIN_H
#define MT_GROUP_SEARCH_CHAIN_H

#include "group/search/matcher.h"

typedef struct {
    int level; /* the least i for which it moves g_i */
    const mt_element *image, *preimage;
} mt_chain_generator;

typedef struct {
    int size;
    mt_element *points;
    /* For each element: 1 + the generator that first led to it, -1 for g_i, or 0. */
    int *reached_by;
} mt_chain_orbit;

typedef struct {
    const mt_plan *plan;
    mt_arena *arena;
    mt_chain_generator *generators;
    int64_t capacity;
    int count;
    mt_chain_orbit orbits[MT_MAX_FEW_GENERATORS];
} mt_chain;

/* The chain of the trivial group. */
mt_status mt_chain_init(mt_chain *chain, mt_arena *arena, const mt_plan *plan);

/* Sifts an automorphism, and makes a generator of what is left, if anything is. */
mt_status mt_chain_insert(bool *grown, mt_chain *chain, mt_generators automorphism);

/* Sifts random products of the generators, until the chain is as large as `whole` or seems to be
 * complete. */
mt_status mt_chain_close(mt_chain *chain, uint64_t *seed, const mt_chain *whole);

/* For a complete chain `whole` whose group contains that of `chain`. True proves the groups equal.
 */
bool mt_chain_reaches(const mt_chain *chain, const mt_chain *whole);

/* A uniformly random element of a complete chain's group. */
mt_generators mt_chain_random(const mt_chain *chain, uint64_t *seed);

#endif
