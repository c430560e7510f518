/* The Brauer-Picard group of a pointed category: its invertible bimodule categories, which are the
 * braided autoequivalences of its centre. */
#ifndef MORITA_BRPIC_H
#define MORITA_BRPIC_H

#include <morita/category.h>

#define MT_MAX_BRPIC_RANK (1 << 16) /* of the centre */

/* An order that may pass 2^63. */
typedef struct {
    uint64_t value;   /* exact, or 0 if it is 2^63 or more */
    const char *text; /* exact, in decimal */
} mt_big_order;

typedef struct {
    mt_big_order order;
    mt_big_order soft; /* how many elements fix every anyon, the identity included */
    int number;        /* the group is SmallGroup(order, number); 0 outside the catalogue */
    /* The anyons are the simple objects of mt_category_centre. The generators give all permutations
     * that the group makes of them: generator s sends i to generators[s * rank + i]. */
    int rank, generator_count;
    const int *generators;
    const int *anyon_leader; /* of each anyon: the first of its orbit */
    /* Likewise for mt_category_modules. One orbit has tensor equivalent duals. */
    int module_count;
    const int *module_leader;
} mt_brpic;

mt_status mt_category_brpic(mt_brpic *group, mt_arena *arena, const mt_category *X);

/* The order alone, which needs no stabiliser chain. */
mt_status mt_category_brpic_order(mt_big_order *order, mt_arena *arena, const mt_category *X);

#endif
