/* The sections H/N of a group G, up to conjugacy.
 *
 * Each subgroup H is handled through a model: the catalogue's group that is isomorphic to it, or
 * else a copy. What is known of a section is kept with the model, so it serves all subgroups of
 * that type, in all groups and for all cocycles. */
#ifndef MT_MODULE_ALGEBRA_SECTION_CLASSES_H
#define MT_MODULE_ALGEBRA_SECTION_CLASSES_H

#include "base/dictionary.h"
#include "base/memo.h"
#include "module/algebra/section.h"

/* The normal subgroups of a model, by ascending order. The last is the model itself. */
typedef struct {
    int count;
    const mt_subgroup **subgroups;
    mt_dictionary members; /* numbers their sets of members */
    mt_memo *sections;     /* one for each */
} mt_normal_subgroups;

/* A conjugacy class of subgroups of G. */
typedef struct {
    const mt_subgroup *subgroup;
    mt_subgroup normalizer;
    mt_homomorphism embedding; /* of the model, onto the subgroup */
    const mt_element *place;   /* in the model, of each element of the subgroup */
    const mt_normal_subgroups *normals;
    /* Normal subgroup j is conjugator[j] > the N of the section class numbered class_of[j]. */
    int *class_of;
    mt_element *conjugator;
} mt_subgroup_model;

/* The model as a subgroup of itself. */
static inline const mt_subgroup *mt_model_whole(const mt_subgroup_model *model)
{
    return model->normals->subgroups[model->normals->count - 1];
}

typedef struct {
    int dimension;     /* |G| |N| / |H| */
    int model, normal; /* H among the models, and N among its normal subgroups */
} mt_section_class;

typedef struct {
    int model_count, count;
    const mt_subgroup_model *models; /* in the order of mt_group_subgroups */
    const mt_section_class *classes; /* ordered by their three fields */
} mt_section_classes;

/* They live as long as the group. MT_LIMIT if they are more than MT_MAX_SECTIONS. */
mt_status mt_group_section_classes(const mt_section_classes **classes, const mt_group *G);

/* The section of the model by its normal subgroup j. It lives as long as the model. */
mt_status mt_model_section(const mt_section **S, const mt_subgroup_model *model, int j);

/* The number of the normal subgroup of the model `to` that is g>N, for a subgroup N of the model
 * `from`. It must be one. */
mt_status mt_model_find_normal(int *j, const mt_subgroup_model *to, mt_element g,
                               const mt_subgroup_model *from, const mt_subgroup *N);

#endif
