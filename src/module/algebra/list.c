/* Lists of algebras: all of them, or those of the dimension of one that is asked for by its number
 * or by its object. The Lagrangian ones are matched with the module categories by locating each mu
 * in the family of the section H/H. */
#include <inttypes.h>

#include "group/group.h"
#include "module/algebra/objects.h"

/* ---- Lagrangian algebras ---- */

static mt_status locate_module(int *point, const mt_algebra_family *F, const mt_module *M)
{
    MT_SCRATCH(scratch);
    const mt_subgroup *H = M->subgroup;
    mt_element *image;
    MT_NEW(image, &scratch, H->order);
    for (mt_element i = 0; i < H->order; i++)
        image[F->model->place[H->elements[i]]] = i;
    mt_cochain mu, psi;
    MT_TRY(mt_module_mu(&mu, &scratch, M));
    const mt_homomorphism from_model = {
        .source = F->model->embedding.source, .target = mu.group, .image = image};
    MT_TRY(mt_cochain_pullback(&psi, &scratch, &mu, &from_model));
    mt_digit values[MT_MAX_CYCLES];
    MT_TRY(mt_algebra_family_locate(values, F, &psi));
    *point = mt_section_index(F->section, values);
    return MT_OK;
}

/* Renumbers the algebras of a family as its module categories, which must be as many. */
static mt_status follow_modules(mt_algebra_family *F, const mt_module *modules)
{
    MT_SCRATCH(scratch);
    int *renumbered; /* 1 + the new number of each algebra */
    MT_NEW(renumbered, &scratch, F->count);
    for (int a = 0; a < F->count; a++) {
        MT_POLL();
        MT_ENSURE(modules[a].subgroup == F->model->subgroup);
        MT_TRY(locate_module(&F->point_of[a], F, &modules[a]));
        int *slot = &renumbered[F->algebra_of[F->point_of[a]]];
        MT_ENSURE(*slot == 0);
        *slot = 1 + a;
    }
    for (int point = 0; point < F->section->size; point++)
        F->algebra_of[point] = renumbered[F->algebra_of[point]] - 1;
    return MT_OK;
}

/* The Lagrangian families, one for each model, are the last of all. *first is the place of their
 * first algebra, or the length of a list that ends before them. */
static mt_status match_modules(int *first, const mt_algebra_families *list)
{
    MT_SCRATCH(scratch);
    const mt_section_classes *sections = list->search.sections;
    *first = list->start[list->count];
    if (list->range.end < sections->count)
        return MT_OK;
    mt_module_list modules;
    MT_TRY(mt_category_modules(&modules, &scratch, &list->search.category));
    *first -= modules.count;
    MT_ENSURE(*first == list->start[list->count - sections->model_count]);
    for (int k = list->count - sections->model_count; k < list->count; k++)
        if (list->families[k].count > 1)
            MT_TRY(follow_modules(&list->families[k], modules.modules + list->start[k] - *first));
    return MT_OK;
}

/* ---- Lists ---- */

typedef struct {
    mt_algebra *algebras;
    const mt_algebra_families *list;
    int first_lagrangian;
} description;

static mt_status normal_in_group(const mt_subgroup **result, mt_arena *arena,
                                 const mt_algebra_family *F)
{
    const mt_subgroup *N = F->section->normal;
    uint64_t members[MT_SET_WORDS] = {0};
    for (int i = 0; i < N->order; i++)
        mt_set_add(members, F->model->embedding.image[N->elements[i]]);
    mt_subgroup *image;
    MT_NEW(image, arena, 1);
    *result = image;
    return mt_subgroup_from_set(image, arena, F->omega->group, members);
}

static mt_status describe_family(void *data, mt_arena *arena, int k)
{
    const description *job = data;
    const mt_algebra_family *F = &job->list->families[k];
    if (F->count == 0)
        return MT_OK;
    const mt_subgroup *N;
    MT_TRY(normal_in_group(&N, arena, F));
    for (int a = 0; a < F->count; a++) {
        MT_POLL();
        const int place = job->list->start[k] + a;
        mt_algebra *A = &job->algebras[place];
        *A = (mt_algebra){.dimension = N->parent->order / F->section->projection.target->order,
                          .subgroup = F->model->subgroup,
                          .normal = N,
                          .module = MT_MAX(-1, place - job->first_lagrangian)};
        MT_TRY(mt_algebra_family_varpi(&A->condensed.omega, arena, F, F->point_of[a]));
        MT_TRY(mt_category_label(&A->label, &A->condensed));
    }
    return MT_OK;
}

static mt_status make_list(mt_algebra_list *result, mt_arena *arena,
                           const mt_algebra_search *search, mt_section_range range, int limit)
{
    MT_SCRATCH(scratch);
    mt_algebra_families *list;
    MT_NEW(list, arena, 1);
    bool too_many = false;
    const mt_status status =
        mt_algebra_search_families(list, &too_many, arena, search, range, limit);
    *result = (mt_algebra_list){.count = too_many ? limit + 1 : 0};
    MT_TRY(status);
    const int count = list->start[list->count];
    description job = {.list = list};
    mt_centre_private centre;
    MT_NEW(job.algebras, arena, count);
    MT_TRY(mt_centre_private_init(&centre, &scratch, &search->category));
    MT_TRY(match_modules(&job.first_lagrangian, list));
    MT_TRY(mt_for_families(arena, list, "condensed theories", describe_family, &job));
    MT_TRY(mt_find_algebra_objects(job.algebras, arena, list, &centre));
    *result = (mt_algebra_list){.count = count,
                                .algebras = job.algebras,
                                .rank = centre.first[centre.classes->count],
                                .private_data = list};
    return MT_OK;
}

mt_status mt_category_algebras(mt_algebra_list *list, mt_arena *arena, const mt_category *X,
                               int limit)
{
    mt_algebra_search search;
    *list = (mt_algebra_list){0};
    MT_TRY(mt_algebra_search_init(&search, arena, X));
    return make_list(list, arena, &search, (mt_section_range){.end = search.sections->count},
                     MT_MIN(limit, MT_MAX_ALGEBRAS));
}

/* ---- One algebra ---- */

mt_status mt_category_algebra_numbered(mt_algebra_list *list, int *place, mt_arena *arena,
                                       const mt_category *X, int64_t number)
{
    if (number < 1)
        return MT_FAIL(MT_INVALID, "there is no algebra %" PRId64 ": they are numbered from 1",
                       number);
    mt_algebra_search search;
    MT_TRY(mt_algebra_search_init(&search, arena, X));
    int64_t offset = 0, count;
    for (mt_section_range range = {0}; range.end < search.sections->count; offset += count) {
        range = mt_same_dimension(&search, range.end);
        MT_TRY(mt_algebra_search_count(&count, &search, range));
        if (number > offset + count)
            continue;
        MT_TRY(make_list(list, arena, &search, range, MT_MAX_ALGEBRAS));
        list->offset = offset;
        *place = (int)(number - 1 - offset);
        return MT_OK;
    }
    return MT_FAIL(MT_INVALID, "there is no algebra %" PRId64 ": they are 1 to %" PRId64, number,
                   offset);
}

/* Refuses an object that fails a condition which is plain to see. */
static mt_status check_object(int *dimension, const mt_centre *Z, const int *multiplicities)
{
    if (multiplicities[0] != 1)
        return MT_FAIL(MT_INVALID, "the sum is no condensable algebra: it must hold the unit X1 "
                                   "exactly once");
    int64_t sum = 1;
    for (int i = 1; i < Z->rank; i++) {
        const mt_centre_row *row = &Z->rows[Z->simples[i].row];
        if (multiplicities[i] < 0)
            return MT_FAIL(MT_INVALID, "the multiplicity of X%d is negative", i + 1);
        if (multiplicities[i] > 0 && row->twist.numerator != 0)
            return MT_FAIL(MT_INVALID,
                           "the sum is no condensable algebra: X%d is no boson, but has the spin "
                           "%" PRId64 "/%" PRId64,
                           i + 1, row->twist.numerator, row->twist.denominator);
        sum += (int64_t)multiplicities[i] * row->dimension;
    }
    if (Z->group->order % sum != 0)
        return MT_FAIL(MT_INVALID,
                       "the sum is no condensable algebra: its dimension %" PRId64
                       " does not divide %d",
                       sum, Z->group->order);
    *dimension = (int)sum;
    return MT_OK;
}

/* Of two objects of one dimension, each holds the other as soon as one does. */
static bool is_part_of(mt_fusion object, const int *multiplicities)
{
    for (int s = 0; s < object.count; s++)
        if (object.summands[s].multiplicity > multiplicities[object.summands[s].simple])
            return false;
    return true;
}

mt_status mt_category_algebra_on(mt_algebra_list *list, int *place, mt_arena *arena,
                                 const mt_category *X, const mt_centre *Z,
                                 const int *multiplicities)
{
    if (Z->group != mt_category_group(X))
        return MT_FAIL(MT_INVALID, "the category and the centre are on different groups");
    int dimension;
    MT_TRY(check_object(&dimension, Z, multiplicities));
    mt_algebra_search search;
    MT_TRY(mt_algebra_search_init(&search, arena, X));
    int64_t offset = 0, count;
    mt_section_range range = mt_same_dimension(&search, 0);
    for (; search.sections->classes[range.first].dimension < dimension; offset += count) {
        MT_TRY(mt_algebra_search_count(&count, &search, range));
        range = mt_same_dimension(&search, range.end);
    }
    if (search.sections->classes[range.first].dimension == dimension) {
        MT_TRY(make_list(list, arena, &search, range, MT_MAX_ALGEBRAS));
        list->offset = offset;
        for (*place = 0; *place < list->count; ++*place)
            if (is_part_of(list->algebras[*place].object, multiplicities))
                return MT_OK;
    }
    return MT_FAIL(MT_INVALID,
                   "the sum is no condensable algebra: none of dimension %d has this object",
                   dimension);
}
