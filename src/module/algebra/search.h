/* The search for the algebras of one category, over a range of the section classes of its group. */
#ifndef MT_MODULE_ALGEBRA_SEARCH_H
#define MT_MODULE_ALGEBRA_SEARCH_H

#include <morita/algebra.h>

#include "module/algebra/family.h"

typedef struct {
    mt_category category;
    const mt_cochain *omega; /* the standard cocycle */
    const mt_section_classes *sections;
    const mt_class *restrictions; /* of omega to each model */
} mt_algebra_search;

mt_status mt_algebra_search_init(mt_algebra_search *search, mt_arena *arena, const mt_category *X);

/* The section classes from `first` up to, but without, `end`. */
typedef struct {
    int first, end;
} mt_section_range;

/* Those that have the dimension of the class `first`, from it on. */
mt_section_range mt_same_dimension(const mt_algebra_search *search, int first);

/* The number of algebras in the range. */
mt_status mt_algebra_search_count(int64_t *count, const mt_algebra_search *search,
                                  mt_section_range range);

/* The families of a range. Their algebras are numbered from 0, one family after the other. */
typedef struct mt_algebra_list_private {
    mt_algebra_search search;
    mt_section_range range;
    int count;
    mt_algebra_family *families; /* of the section classes range.first, range.first + 1, ... */
    const int *start;            /* for each family, and then the number of algebras */
} mt_algebra_families;

/* As soon as the algebras prove to be more than `limit`, it sets *too_many and fails. */
mt_status mt_algebra_search_families(mt_algebra_families *result, bool *too_many, mt_arena *arena,
                                     const mt_algebra_search *search, mt_section_range range,
                                     int limit);

/* Runs body(data, arena, k) for each family k, on all threads if there is enough to gain. Each call
 * has an arena of its own, which the given one adopts. */
typedef mt_status mt_family_task(void *data, mt_arena *arena, int k);
mt_status mt_for_families(mt_arena *arena, const mt_algebra_families *list, const char *task,
                          mt_family_task *body, void *data);

#endif
