/* The object of an algebra is induced from H, where it lives in the degrees N: see
 * module/multiplicities.h. The angles in that formula are linear in psi, so they are found once for
 * the origin and the generators of a family, and then combined for each of its algebras. */
#include "module/algebra/objects.h"

#include "module/multiplicities.h"

/* The terms for one class of H inside N. */
typedef struct {
    int class_in_group, count;
    mt_character_term *origin;
    mt_angle *brackets; /* of generator i in term t, at [i * count + t] */
} class_terms;

typedef struct {
    const mt_algebra_family *family;
    const mt_centre_private *centre;
    int class_count;
    class_terms *classes;     /* by their classes in G */
    mt_character_term *terms; /* room for one class */
    int *multiplicities;      /* room for the simple objects on one class of G; kept at zero */
    mt_summand *summands;     /* room for one object */
} inducer;

static mt_status list_class(class_terms *c, mt_arena *arena, const inducer *ind, mt_element h)
{
    const mt_algebra_family *F = ind->family;
    const mt_homomorphism *embedding = &F->model->embedding;
    const mt_group *H = embedding->source;
    c->class_in_group = ind->centre->classes->class_of[embedding->image[h]];
    MT_TRY(
        mt_list_character_terms(ind->terms, &c->count, ind->centre, embedding->image, &F->psi, h));
    MT_NEW(c->origin, arena, c->count);
    MT_NEW(c->brackets, arena, F->section->generator_count * c->count);
    MT_COPY(c->origin, ind->terms, c->count);
    mt_angle *bracket = c->brackets;
    for (int i = 0; i < F->section->generator_count; i++)
        for (mt_element x = 0; x < H->order; x++)
            if (mt_group_mul(H, h, x) == mt_group_mul(H, x, h))
                MT_TRY(mt_bracket_angle(bracket++, ind->centre->field,
                                        &F->section->generators[i].psi, h, x));
    return MT_OK;
}

static int by_class_in_group(const void *a, const void *b, void *context)
{
    (void)context;
    return MT_COMPARE(((const class_terms *)a)->class_in_group,
                      ((const class_terms *)b)->class_in_group);
}

static mt_status inducer_init(inducer *ind, mt_arena *arena, const mt_algebra_family *F,
                              const mt_centre_private *centre)
{
    const mt_subgroup *N = F->section->normal;
    const int n = F->omega->group->order;
    const mt_conjugacy *classes;
    MT_TRY(mt_group_conjugacy(&classes, N->parent));
    *ind = (inducer){.family = F, .centre = centre};
    MT_NEW(ind->classes, arena, N->order);
    MT_NEW(ind->terms, arena, N->parent->order);
    MT_NEW(ind->multiplicities, arena, n);
    MT_NEW(ind->summands, arena, n);
    for (int k = 0; k < classes->count; k++) {
        MT_POLL();
        if (mt_subgroup_contains(N, classes->representative[k]))
            MT_TRY(list_class(&ind->classes[ind->class_count++], arena, ind,
                              classes->representative[k]));
    }
    mt_sort(ind->classes, (size_t)ind->class_count, sizeof *ind->classes, by_class_in_group, NULL);
    return MT_OK;
}

static mt_status add_class(const inducer *ind, const class_terms *c, const mt_digit *coefficients)
{
    for (int t = 0; t < c->count; t++) {
        int64_t angle = c->origin[t].angle;
        for (int i = 0; i < ind->family->section->generator_count; i++)
            angle += (int64_t)coefficients[i] * c->brackets[i * c->count + t];
        ind->terms[t] = (mt_character_term){
            .y = c->origin[t].y, .angle = (mt_angle)mt_mod(angle, ind->centre->field->order)};
    }
    return mt_add_multiplicities(ind->multiplicities, &ind->centre->tables[c->class_in_group],
                                 c->count, ind->terms);
}

static mt_status find_object(mt_fusion *object, mt_arena *arena, const inducer *ind, int point)
{
    const mt_algebra_family *F = ind->family;
    const mt_centre_private *centre = ind->centre;
    const int n = F->omega->group->order;
    mt_digit digits[MT_SECTION_WIDTH];
    mt_section_point(digits, F->section, point);
    int count = 0, dimension = 0;
    for (int c = 0; c < ind->class_count; c++) {
        const int k = ind->classes[c].class_in_group;
        MT_TRY(add_class(ind, &ind->classes[c], digits + F->section->cycle_count));
        if (c + 1 < ind->class_count && ind->classes[c + 1].class_in_group == k)
            continue;
        for (int i = 0; i < centre->tables[k].count; i++) {
            const int multiplicity = ind->multiplicities[i];
            if (multiplicity == 0)
                continue;
            dimension += multiplicity * centre->classes->size[k] * centre->tables[k].degrees[i];
            MT_ENSURE(dimension <= n);
            ind->summands[count++] =
                (mt_summand){.simple = centre->first[k] + i, .multiplicity = multiplicity};
            ind->multiplicities[i] = 0;
        }
    }
    MT_ENSURE(dimension * F->section->projection.target->order == n);
    mt_summand *summands;
    MT_NEW(summands, arena, count);
    MT_COPY(summands, ind->summands, count);
    *object = (mt_fusion){.count = count, .summands = summands};
    return MT_OK;
}

typedef struct {
    mt_algebra *algebras;
    const mt_algebra_families *list;
    const mt_centre_private *centre;
} object_job;

static mt_status find_objects(void *data, mt_arena *arena, int k)
{
    MT_SCRATCH(scratch);
    const object_job *job = data;
    const mt_algebra_family *F = &job->list->families[k];
    if (F->count == 0)
        return MT_OK;
    inducer ind;
    MT_TRY(inducer_init(&ind, &scratch, F, job->centre));
    for (int a = 0; a < F->count; a++) {
        MT_POLL();
        MT_TRY(find_object(&job->algebras[job->list->start[k] + a].object, arena, &ind,
                           F->point_of[a]));
    }
    return MT_OK;
}

/* ---- Twins ---- */

static int compare_objects(mt_fusion a, mt_fusion b)
{
    return a.count != b.count
               ? MT_COMPARE(a.count, b.count)
               : memcmp(a.summands, b.summands, (size_t)a.count * sizeof *a.summands);
}

static int by_object(const void *a, const void *b, void *context)
{
    const mt_algebra *algebras = context;
    return compare_objects(algebras[*(const int *)a].object, algebras[*(const int *)b].object);
}

/* Each of the algebras at these places, which ascend, gets the others as its twins. */
static mt_status join_twins(mt_algebra *algebras, mt_arena *arena, int count, const int *places)
{
    for (int i = 0; i < count && count > 1; i++) {
        int *others;
        MT_NEW(others, arena, count - 1);
        for (int j = 0; j < count - 1; j++)
            others[j] = places[j < i ? j : j + 1];
        algebras[places[i]].twins = (mt_algebra_set){.count = count - 1, .places = others};
    }
    return MT_OK;
}

static mt_status find_twins(mt_algebra *algebras, mt_arena *arena, int count)
{
    MT_SCRATCH(scratch);
    int *places;
    MT_NEW(places, &scratch, count);
    for (int i = 0; i < count; i++)
        places[i] = i;
    mt_sort(places, (size_t)count, sizeof *places, by_object, algebras);
    for (int first = 0, end = 0; first < count; first = end) {
        while (end < count && by_object(&places[first], &places[end], algebras) == 0)
            end++;
        MT_TRY(join_twins(algebras, arena, end - first, places + first));
    }
    return MT_OK;
}

mt_status mt_find_algebra_objects(mt_algebra *algebras, mt_arena *arena,
                                  const mt_algebra_families *list, const mt_centre_private *centre)
{
    object_job job = {.algebras = algebras, .list = list, .centre = centre};
    MT_TRY(mt_for_families(arena, list, "objects", find_objects, &job));
    return find_twins(algebras, arena, list->start[list->count]);
}

static mt_status count_twins(int64_t *count, const mt_algebra_search *search,
                             mt_section_range range, const mt_centre_private *centre)
{
    MT_SCRATCH(scratch);
    mt_algebra_families list;
    mt_algebra *algebras;
    bool too_many;
    MT_TRY(mt_algebra_search_families(&list, &too_many, &scratch, search, range, MT_MAX_ALGEBRAS));
    MT_NEW(algebras, &scratch, list.start[list.count]);
    MT_TRY(mt_find_algebra_objects(algebras, &scratch, &list, centre));
    *count = 0;
    for (int i = 0; i < list.start[list.count]; i++)
        *count += algebras[i].twins.count > 0;
    return MT_OK;
}

/* In a pointed centre an algebra is an isotropic subgroup, which its object gives. */
mt_status mt_category_twin_counts(mt_twin_counts *counts, const mt_category *X)
{
    MT_SCRATCH(scratch);
    const int n = mt_category_group(X)->order;
    mt_centre_private centre;
    mt_algebra_search search;
    *counts = (mt_twin_counts){0};
    MT_TRY(mt_centre_private_init(&centre, &scratch, X));
    if (centre.first[centre.classes->count] == n * n)
        return MT_OK;
    MT_TRY(mt_algebra_search_init(&search, &scratch, X));
    for (mt_section_range range = {0}; range.end < search.sections->count;) {
        range = mt_same_dimension(&search, range.end);
        int64_t count;
        MT_TRY(count_twins(&count, &search, range, &centre));
        counts->all += count;
        if (search.sections->classes[range.first].dimension == n)
            counts->lagrangian = count;
    }
    return MT_OK;
}
