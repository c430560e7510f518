/* Group-theoretical categories as values: X@K, Rep(G), Vec(G) and the result of gtc.
 *
 * A parameter with MT_TAKES_ANY_CATEGORY gets either such a value or a pointed category. One that
 * takes only pointed categories, classes or groups refuses them, but for X@1, which is X. */
#ifndef MT_CALL_KINDS_FUSION_CATEGORY_H
#define MT_CALL_KINDS_FUSION_CATEGORY_H

#include <morita/fusion_category.h>

#include "call/command.h"

enum { MT_TAKES_ANY_CATEGORY = MT_TAKES_CATEGORY | MT_TAKES_FUSION_CATEGORY };

typedef struct {
    mt_fusion_category category;
    bool examined;       /* whether `name` has been looked for */
    mt_fusion_name name; /* its module is 0 where there is none */
} mt_fusion_value;

mt_value mt_value_fusion_category(mt_call *call, const mt_fusion_value *value);

/* Sets `name`, which stays empty past the limits. */
mt_status mt_fusion_value_find_name(mt_fusion_value *value);

/* The string "8.3.1@9", or null for an empty name. */
mt_value mt_value_fusion_name(mt_call *call, mt_fusion_name name);

/* NULL for a value of another kind, such as a pointed category. */
static inline const mt_fusion_category *mt_fusion_category_in(mt_value value)
{
    return value.kind == MT_VALUE_FUSION_CATEGORY
               ? &((const mt_fusion_value *)value.object)->category
               : NULL;
}

/* The rest is for values of either kind. This gives X, for X and for X@K. */
static inline const mt_category *mt_pointed_category_in(mt_value value)
{
    const mt_fusion_category *C = mt_fusion_category_in(value);
    return C != NULL ? &C->pointed : value.category;
}

/* Whether it is X or X@1. */
static inline bool mt_value_is_plain(mt_value value)
{
    const mt_fusion_category *C = mt_fusion_category_in(value);
    return C == NULL || C->module.subgroup->order == 1;
}

/* X@K as it is, and X as X@1. */
mt_status mt_fusion_category_of(mt_fusion_category *C, mt_call *call, mt_value value);

#endif
