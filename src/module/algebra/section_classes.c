/* Lists the conjugacy classes of sections: for each class of subgroups H, the orbits of its
 * normaliser on the normal subgroups of H. */
#include "module/algebra/section_classes.h"

#include <morita/algebra.h>

#include "base/parallel.h"
#include "group/group.h"

/* ---- What is kept with a model ---- */

static void clear_sections(void *data)
{
    const mt_normal_subgroups *normals = data;
    for (int j = 0; j < normals->count; j++)
        mt_memo_clear(&normals->sections[j]);
}

static mt_status build_normals(const void **value, mt_arena *arena, const void *owner, int64_t key)
{
    (void)key;
    const mt_subgroup_list *all;
    MT_TRY(mt_group_subgroups(&all, owner));
    mt_normal_subgroups *normals;
    MT_NEW(normals, arena, 1);
    MT_NEW(normals->subgroups, arena, all->count);
    for (const mt_subgroup *N = all->subgroups; N < all->subgroups + all->count; N++) {
        if (!N->normal)
            continue;
        int j;
        MT_TRY(mt_dictionary_add(&j, arena, &normals->members, N->members, mt_set_size(owner)));
        normals->subgroups[normals->count++] = N;
    }
    MT_NEW(normals->sections, arena, normals->count);
    *value = normals;
    return mt_arena_defer(arena, clear_sections, normals);
}

static mt_status build_section(const void **value, mt_arena *arena, const void *owner, int64_t j)
{
    const mt_normal_subgroups *normals = owner;
    mt_section *S;
    MT_NEW(S, arena, 1);
    *value = S;
    return mt_section_init(S, arena, normals->subgroups[normals->count - 1], normals->subgroups[j]);
}

mt_status mt_model_section(const mt_section **S, const mt_subgroup_model *model, int j)
{
    return mt_memo_get((const void **)S, &model->normals->sections[j], build_section,
                       model->normals, j);
}

mt_status mt_model_find_normal(int *j, const mt_subgroup_model *to, mt_element g,
                               const mt_subgroup_model *from, const mt_subgroup *N)
{
    const mt_group *G = to->embedding.target;
    uint64_t members[MT_SET_WORDS] = {0};
    for (int i = 0; i < N->order; i++)
        mt_set_add(members,
                   to->place[mt_group_conjugate(G, g, from->embedding.image[N->elements[i]])]);
    *j = mt_dictionary_find(&to->normals->members, members, mt_set_size(to->embedding.source));
    MT_ENSURE(*j >= 0);
    return MT_OK;
}

/* ---- The classes in one group ---- */

/* G is its own model outside the catalogue. It is not kept, since it owns the arena. */
static mt_status embed_model(mt_subgroup_model *model, mt_arena *arena, const mt_subgroup *H)
{
    MT_SCRATCH(scratch);
    const mt_group *G = H->parent;
    mt_homomorphism copy = {.source = G};
    if (H->order < G->order)
        MT_TRY(mt_subgroup_embed(&copy, &scratch, H));
    const mt_identification *id;
    MT_TRY(mt_group_identify(&id, copy.source));
    const mt_group *source = id->number != 0 ? id->from_catalogue.source : copy.source;
    if (source != G)
        MT_TRY(mt_group_keep(arena, source));
    mt_element *image, *place;
    MT_NEW(image, arena, H->order);
    MT_NEW(place, arena, G->order);
    for (mt_element x = 0; x < H->order; x++) {
        image[x] = H->elements[id->number != 0 ? id->from_catalogue.image[x] : x];
        place[image[x]] = x;
    }
    model->subgroup = H;
    model->embedding = (mt_homomorphism){.source = source, .target = G, .image = image};
    model->place = place;
    return mt_group_memo((const void **)&model->normals, source, build_normals, 0);
}

/* Sets class_of to the least normal subgroup of each orbit, for now. */
static mt_status find_orbits(mt_subgroup_model *model, mt_arena *arena)
{
    MT_SCRATCH(scratch);
    const mt_group *G = model->embedding.target;
    const mt_subgroup *K = &model->normalizer;
    const int count = model->normals->count;
    int *queue;
    MT_NEW(queue, &scratch, count);
    MT_NEW(model->class_of, arena, count);
    MT_NEW(model->conjugator, arena, count);
    memset(model->class_of, -1, (size_t)count * sizeof *model->class_of);
    for (int least = 0; least < count; least++) {
        if (model->class_of[least] >= 0)
            continue;
        queue[0] = model->class_of[least] = least;
        for (int head = 0, length = 1; head < length && !G->abelian; head++)
            for (int s = 0; s < K->generator_count; s++) {
                const mt_element g =
                    mt_group_mul(G, K->generators[s], model->conjugator[queue[head]]);
                int j;
                MT_TRY(mt_model_find_normal(&j, model, g, model, model->normals->subgroups[least]));
                if (model->class_of[j] >= 0)
                    continue;
                model->class_of[j] = least;
                model->conjugator[j] = g;
                queue[length++] = j;
            }
    }
    return MT_OK;
}

static mt_status start_model(mt_subgroup_model *model, int *count, mt_arena *arena,
                             const mt_subgroup *H)
{
    MT_POLL();
    MT_TRY(embed_model(model, arena, H));
    MT_TRY(mt_subgroup_normalizer(&model->normalizer, arena, H));
    MT_TRY(find_orbits(model, arena));
    for (int j = 0; j < model->normals->count; j++)
        *count += model->class_of[j] == j;
    if (*count > MT_MAX_SECTIONS)
        return MT_FAIL(MT_LIMIT,
                       "the group is past the limit of %d classes of pairs (H, N) of a subgroup "
                       "and a normal subgroup of that",
                       MT_MAX_SECTIONS);
    return MT_OK;
}

/* The largest subgroups go first: they have the most normal subgroups, so a refusal comes early. */
static mt_status start_models(mt_subgroup_model *models, int *count, mt_arena *arena,
                              const mt_subgroup_list *subgroups)
{
    mt_status status = MT_OK;
    for (int i = subgroups->count - 1; i >= 0 && status == MT_OK; i--) {
        mt_progress("subgroups", subgroups->count - 1 - i, subgroups->count);
        status = start_model(&models[i], count, arena, &subgroups->subgroups[i]);
    }
    mt_progress("subgroups", subgroups->count, subgroups->count);
    return status;
}

static int by_dimension(const void *a, const void *b, void *context)
{
    (void)context;
    return MT_COMPARE(((const mt_section_class *)a)->dimension,
                      ((const mt_section_class *)b)->dimension);
}

/* Lists the classes, and turns class_of into their numbers. */
static void number_classes(mt_section_class *classes, const mt_subgroup_model *models,
                           int model_count, int order)
{
    int count = 0;
    for (int i = 0; i < model_count; i++)
        for (int j = 0; j < models[i].normals->count; j++)
            if (models[i].class_of[j] == j)
                classes[count++] =
                    (mt_section_class){.dimension = order / models[i].subgroup->order *
                                                    models[i].normals->subgroups[j]->order,
                                       .model = i,
                                       .normal = j};
    mt_sort(classes, (size_t)count, sizeof *classes, by_dimension, NULL);
    for (int k = 0; k < count; k++)
        models[classes[k].model].class_of[classes[k].normal] = k;
    for (const mt_subgroup_model *model = models; model < models + model_count; model++)
        for (int j = 0; j < model->normals->count; j++)
            if (model->conjugator[j] != 0)
                model->class_of[j] = model->class_of[model->class_of[j]];
}

static mt_status build_classes(const void **value, mt_arena *arena, const void *owner, int64_t key)
{
    (void)key;
    const mt_group *G = owner;
    const mt_subgroup_list *subgroups;
    MT_TRY(mt_group_subgroups(&subgroups, G));
    mt_section_classes *result;
    mt_subgroup_model *models;
    mt_section_class *classes;
    int count = 0;
    MT_NEW(result, arena, 1);
    MT_NEW(models, arena, subgroups->count);
    MT_TRY(start_models(models, &count, arena, subgroups));
    MT_NEW(classes, arena, count);
    number_classes(classes, models, subgroups->count, G->order);
    *result = (mt_section_classes){
        .model_count = subgroups->count, .count = count, .models = models, .classes = classes};
    *value = result;
    return MT_OK;
}

mt_status mt_group_section_classes(const mt_section_classes **classes, const mt_group *G)
{
    return mt_group_memo((const void **)classes, G, build_classes, 0);
}
