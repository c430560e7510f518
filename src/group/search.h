/* Searches the isomorphisms between two groups, by backtracking over the images of generators. */
#ifndef MT_GROUP_SEARCH_H
#define MT_GROUP_SEARCH_H

#include "group/group.h"

/* An injective homomorphism on the subgroup that the first `depth` of the source's few generators
 * generate. It is an isomorphism when `complete` is set, which is when depth is the whole count. */
typedef struct {
    int depth;
    bool complete;
    int order;                  /* of the subgroup */
    const mt_element *elements; /* its elements; those of each lesser depth come first */
    const mt_element *image;    /* indexed by elements of the source; valid on the subgroup only */
} mt_partial_map;

typedef enum {
    MT_SEARCH_ACCEPT, /* go deeper; at a complete map, end the search with it */
    MT_SEARCH_PRUNE   /* go on to the next image of the last generator */
} mt_search_verdict;

/* `*verdict` starts as MT_SEARCH_ACCEPT. A failure ends the search. */
typedef mt_status mt_search_visitor(mt_search_verdict *verdict, void *data,
                                    const mt_partial_map *map);

typedef struct {
    const mt_group *source, *target;
    /* Both NULL, or a colour for each element: only maps that preserve colours are considered. */
    const uint64_t *source_colours, *target_colours;
    /* NULL, or called for partial maps of depth 1, 2, ...; for the trivial group, of depth 0. Some
     * that extend to no isomorphism are visited, and some are not. */
    mt_search_visitor *visit;
    void *data;
    /* Set if the colours and the visitor cannot tell a map from its composites with inner
     * automorphisms of the target. Most of these composites are then skipped. */
    bool up_to_conjugacy;
} mt_search;

/* The first isomorphism that the visitor accepts, in the lexicographic order of the images of
 * mt_group_few_generators(source). `image` has room for one image of each element of the source. */
mt_status mt_search_isomorphisms(bool *found, mt_element *image, const mt_search *search);

#endif
