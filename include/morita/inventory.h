/* What is inside Morita classes: the group-theoretical fusion categories up to tensor equivalence,
 * and the group-theoretical semisimple Hopf algebras up to isomorphism. */
#ifndef MORITA_INVENTORY_H
#define MORITA_INVENTORY_H

#include <morita/equivalence.h>
#include <morita/fusion_category.h>

/* Of one dimension. Within the catalogue, this leaves out 128 and 192. */
#define MT_MAX_INVENTORY_GROUPS 1000

typedef struct {
    mt_fusion_name name;
    mt_label morita_class; /* its first label */
    mt_dimensions simples; /* it is pointed if they are as many as its dimension */
    int fiber_functors;    /* up to isomorphism */
} mt_listed_category;

/* A Hopf algebra, or its dual, as an algebra. */
typedef struct {
    int module;              /* of the first label of the class, from 1: its dual is Rep */
    mt_fusion_name category; /* the canonical name of Rep */
    mt_dimensions irreducibles;
    /* The irreducibles of dimension 1, which are the group-likes of the dual Hopf algebra, form
     * SmallGroup(unit_count, unit_group). */
    int unit_count, unit_group;
} mt_hopf_side;

typedef struct {
    mt_label morita_class; /* its first label */
    mt_hopf_side algebra, dual;
    int dual_index; /* of the dual Hopf algebra in the list, from 0 */
} mt_listed_hopf_algebra;

/* Both lists are ordered by Morita class, and then by the numbers of the module categories. */
typedef struct {
    int dimension, class_count, category_count, algebra_count;
    const mt_listed_category *categories;   /* NULL unless asked for */
    const mt_listed_hopf_algebra *algebras; /* likewise */
} mt_inventory;

/* What is to be listed. Both kinds are always counted. */
typedef enum { MT_LIST_NOTHING, MT_LIST_CATEGORIES, MT_LIST_HOPF_ALGEBRAS } mt_listing;

/* Of the Morita class of X. Every member gives the same result. */
mt_status mt_class_inventory(mt_inventory *result, mt_arena *arena, const mt_category *X,
                             mt_listing listing);

/* Refuses a dimension that is past the limit, at once. */
mt_status mt_inventory_check(int dimension);

/* Of all Morita classes of one dimension, on all threads. */
mt_status mt_dimension_inventory(mt_inventory *result, mt_arena *arena, int dimension,
                                 mt_listing listing);

/* "C[S3]" for a group algebra, "C^S3" for the dual of one, "H8 (Kac-Paljutkin)", and otherwise
 * "label@K/L" with the two module categories. No two Hopf algebras have one name. */
mt_status mt_hopf_algebra_name(const char **name, mt_arena *arena, const mt_listed_hopf_algebra *H);

#endif
