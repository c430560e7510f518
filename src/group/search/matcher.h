/* The parts of the backtrack search that finds isomorphisms and automorphisms, and identifies a
 * group in the catalogue.
 *
 * A map is built by giving images to the generators g_0, g_1, ... of its source, one at a time.
 * Each choice extends it to the subgroup H_{i+1} = <g_0, ..., g_i>, where a presentation of that
 * subgroup proves it a homomorphism. Colours, which are hashes of invariants, rule out most choices
 * early. They only ever prune: equal colours prove nothing, and nothing rests on them. */
#ifndef MT_GROUP_SEARCH_MATCHER_H
#define MT_GROUP_SEARCH_MATCHER_H

#include "group/private.h"
#include "group/search.h"

/* ---- Colours ---- */

/* Every isomorphism preserves colours, and isomorphic groups have the same fingerprint. */
typedef struct {
    const mt_group *group;
    const uint64_t *colour;
    const mt_element *power; /* x^p, for the least prime p that divides the order */
    uint64_t fingerprint;
} mt_colouring;

/* G needs no generators and no private data. */
mt_status mt_colouring_init(mt_colouring *colouring, mt_arena *arena, const mt_group *G);

mt_status mt_group_colouring(const mt_colouring **colouring, const mt_group *G);

/* The colouring for maps that must also preserve `extra`. */
mt_status mt_colouring_join(mt_colouring *colouring, mt_arena *arena, const uint64_t *extra);

/* Colours for the maps that preserve `coarse` and fix the image of each of the `count` elements in
 * `fixed`, where g is the newest generator among them. Returns a digest of them all. */
uint64_t mt_colouring_refine(uint64_t *fine, const uint64_t *coarse, const mt_colouring *colouring,
                             int count, const mt_element *fixed, mt_element g);

/* ---- The plan of a source group ---- */

/* from * g_generator = h * to, where `from` and `to` represent cosets of H_i in H_{i+1} and h lies
 * in H_i. The first relation that reaches a coset has h = 1, and defines its representative. */
typedef struct {
    mt_element from, h, to;
    uint8_t generator;
    bool defines;
} mt_relation;

typedef struct {
    mt_colouring colouring;
    mt_generators generators;
    int sizes[MT_MAX_FEW_GENERATORS + 1]; /* of the H_i */
    const mt_element *elements;           /* in Dimino's order */
    const mt_relation *relations[MT_MAX_FEW_GENERATORS];
    int relation_count[MT_MAX_FEW_GENERATORS];
    const uint64_t *colours[MT_MAX_FEW_GENERATORS]; /* once H_i is fixed */
    uint64_t digests[MT_MAX_FEW_GENERATORS];
} mt_plan;

mt_status mt_plan_init(mt_plan *plan, mt_arena *arena, const mt_colouring *colouring);
mt_status mt_group_plan(const mt_plan **plan, const mt_group *G);

/* The whole of a homomorphism to `target`, from images of the generators that are known to give
 * one. */
void mt_plan_expand(mt_element *image, const mt_plan *plan, const mt_group *target,
                    const mt_element *generator_images);

/* ---- Matching a plan with a target of the same order ---- */

typedef struct {
    const mt_plan *plan;
    const mt_colouring *target;
    mt_search options; /* its source and target are not read */
    mt_element chosen[MT_MAX_FEW_GENERATORS];
    mt_element *image;
    mt_element *listed; /* the images of the plan's elements */
    uint64_t *colours;  /* of y, once H_i is mapped: [i * order + y] */
} mt_matcher;

/* `image` is where the map is built. */
mt_status mt_matcher_init(mt_matcher *matcher, mt_arena *arena, mt_element *image,
                          const mt_plan *plan, const mt_colouring *target);

/* With the map defined on H_depth, sends g_depth to y. False if no isomorphism can result. */
bool mt_matcher_choose(mt_matcher *matcher, int depth, mt_element y);

/* With the map defined on H_depth, finds its first extension that the options accept. */
mt_status mt_matcher_complete(bool *found, mt_matcher *matcher, int depth);

/* The isomorphism with the lexicographically least images of the generators, if there is one. */
mt_status mt_match_least(bool *found, mt_element *image, const mt_group *source,
                         const mt_colouring *target);

#endif
