/* The order of the algebras by inclusion, and the phases that follow from it.
 *
 * The algebras above (H, N, psi) are those of the theory that it leaves. Up to conjugacy they are
 * the (H', N', psi') with N <= N' <= H' <= H for which psi and psi' give the same pair on H'/N. So
 * each inclusion is made of steps of two kinds, both affine maps between families: up, from H to a
 * maximal subgroup that holds N; and down, from N to a maximal one of the normal subgroups of H
 * inside it. A step is a cover unless some longer path joins the same two classes. */
#include "arith/integer.h"
#include "group/group.h"
#include "module/algebra/search.h"

/* ---- Maximal subgroups ---- */

/* The subgroup conjugator > that of a model. */
typedef struct {
    int model;
    mt_element conjugator;
} conjugate;

/* All subgroups of G. */
typedef struct {
    mt_dictionary members;
    conjugate *conjugates; /* for each key */
} subgroup_index;

/* The members of g>K, for a subgroup K of the model. */
static void conjugate_members(uint64_t *members, const mt_subgroup_model *model, mt_element g,
                              const mt_subgroup *K)
{
    const mt_homomorphism *embedding = &model->embedding;
    MT_ZERO(members, MT_SET_WORDS);
    for (int i = 0; i < K->order; i++)
        mt_set_add(members,
                   mt_group_conjugate(embedding->target, g, embedding->image[K->elements[i]]));
}

static mt_status build_index(const void **value, mt_arena *arena, const void *owner, int64_t key)
{
    (void)key;
    const mt_group *G = owner;
    const mt_section_classes *sections;
    MT_TRY(mt_group_section_classes(&sections, G));
    subgroup_index *index;
    int64_t capacity = 0;
    MT_NEW(index, arena, 1);
    for (int i = 0; i < sections->model_count; i++) {
        MT_POLL();
        const mt_subgroup_model *model = &sections->models[i];
        const int end = index->members.count + G->order / model->normalizer.order;
        MT_RESERVE(index->conjugates, capacity, arena, end);
        for (mt_element g = 0; index->members.count < end; g++) {
            uint64_t members[MT_SET_WORDS];
            int number;
            conjugate_members(members, model, g, mt_model_whole(model));
            MT_TRY(mt_dictionary_add(&number, arena, &index->members, members, mt_set_size(G)));
            index->conjugates[number] = (conjugate){.model = i, .conjugator = g};
        }
    }
    *value = index;
    return MT_OK;
}

static mt_status is_maximal(bool *maximal, const mt_subgroup *K)
{
    const mt_group *H = K->parent;
    const int index = H->order / K->order;
    *maximal = index > 1;
    if (index == 1 || mt_least_prime(index) == index)
        return MT_OK;
    mt_element generators[MT_MAX_FEW_GENERATORS + 1];
    MT_COPY(generators, K->generators, K->generator_count);
    for (mt_element x = 1; x < H->order && *maximal; x++) {
        MT_POLL();
        MT_SCRATCH(scratch);
        mt_subgroup larger;
        generators[K->generator_count] = x;
        MT_TRY(mt_subgroup_generate(&larger, &scratch, H, K->generator_count + 1, generators));
        *maximal = larger.order == K->order || larger.order == H->order;
    }
    return MT_OK;
}

/* One maximal subgroup of a model from each class, and then NULL. */
static mt_status build_maximal(const void **value, mt_arena *arena, const void *owner, int64_t key)
{
    (void)key;
    const mt_subgroup_list *all;
    MT_TRY(mt_group_subgroups(&all, owner));
    const mt_subgroup **subgroups;
    MT_NEW(subgroups, arena, all->count);
    for (int i = 0, count = 0; i < all->count; i++) {
        bool maximal;
        MT_TRY(is_maximal(&maximal, &all->subgroups[i]));
        if (maximal)
            subgroups[count++] = &all->subgroups[i];
    }
    *value = subgroups;
    return MT_OK;
}

/* ---- Steps ---- */

typedef struct {
    int upper, lower;
} step;

typedef struct {
    int64_t count, capacity;
    step *steps;
} step_list;

typedef struct {
    const mt_algebra_families *list;
    const subgroup_index *index;
    step_list *found; /* from each family */
} step_job;

/* Joins each algebra of family k to its image in the section of a model by its normal subgroup j.
 * g conjugates that section into the one of family k. */
static mt_status add_steps(const step_job *job, mt_arena *arena, int k,
                           const mt_subgroup_model *model, int j, mt_element g)
{
    const int target = model->class_of[j];
    const mt_algebra_family *from = &job->list->families[k], *to = &job->list->families[target];
    MT_ENSURE(to->count > 0);
    mt_family_map map;
    MT_TRY(mt_family_map_init(&map, from, to,
                              mt_group_mul(model->embedding.target, g, model->conjugator[j])));
    step_list *found = &job->found[k];
    MT_RESERVE(found->steps, found->capacity, arena, found->count + from->count);
    for (int a = 0; a < from->count; a++) {
        mt_digit point[MT_SECTION_WIDTH];
        mt_section_point(point, from->section, from->point_of[a]);
        const int here = job->list->start[k] + a;
        const int there =
            job->list->start[target] + to->algebra_of[mt_family_map_apply(&map, point)];
        found->steps[found->count++] =
            (step){.upper = MT_MAX(here, there), .lower = MT_MIN(here, there)};
    }
    return MT_OK;
}

static mt_status step_up(const step_job *job, mt_arena *arena, int k)
{
    const mt_algebra_family *F = &job->list->families[k];
    const mt_group *G = F->omega->group;
    const mt_subgroup *N = F->section->normal, *const * maximal;
    MT_TRY(mt_group_memo((const void **)&maximal, N->parent, build_maximal, 0));
    for (; *maximal != NULL; maximal++) {
        if (!mt_subgroup_is_inside(N, *maximal))
            continue;
        uint64_t members[MT_SET_WORDS];
        conjugate_members(members, F->model, 0, *maximal);
        const int number = mt_dictionary_find(&job->index->members, members, mt_set_size(G));
        MT_ENSURE(number >= 0);
        const conjugate M = job->index->conjugates[number];
        const mt_subgroup_model *model = &job->list->search.sections->models[M.model];
        int j;
        MT_TRY(mt_model_find_normal(&j, model, G->inverse[M.conjugator], F->model, N));
        MT_TRY(add_steps(job, arena, k, model, j, M.conjugator));
    }
    return MT_OK;
}

/* Going down the list, a normal subgroup inside N is maximal unless an earlier one holds it. */
static mt_status step_down(const step_job *job, mt_arena *arena, int k)
{
    MT_SCRATCH(scratch);
    const mt_algebra_family *F = &job->list->families[k];
    const int own = job->list->search.sections->classes[k].normal;
    const mt_subgroup *const *normals = F->model->normals->subgroups, **maximal;
    MT_NEW(maximal, &scratch, own);
    for (int j = own - 1, count = 0; j >= 0; j--) {
        bool wanted = mt_subgroup_is_inside(normals[j], normals[own]);
        for (int i = 0; i < count && wanted; i++)
            wanted = !mt_subgroup_is_inside(normals[j], maximal[i]);
        if (!wanted)
            continue;
        maximal[count++] = normals[j];
        MT_TRY(add_steps(job, arena, k, F->model, j, 0));
    }
    return MT_OK;
}

static mt_status find_steps(void *data, mt_arena *arena, int k)
{
    const step_job *job = data;
    if (job->list->families[k].count == 0)
        return MT_OK;
    MT_TRY(step_up(job, arena, k));
    return step_down(job, arena, k);
}

/* ---- Covers ---- */

/* The lower ends of the steps from each algebra i, at lower[start[i]] to lower[start[i + 1] - 1].
 */
typedef struct {
    int64_t *start;
    int *lower;
} step_graph;

static mt_status gather_steps(step_graph *graph, mt_arena *arena, const step_job *job, int count)
{
    const step_list *found = job->found, *end = found + job->list->count;
    MT_NEW(graph->start, arena, count + 1);
    for (const step_list *part = found; part < end; part++)
        for (int64_t s = 0; s < part->count; s++)
            graph->start[part->steps[s].upper]++;
    for (int i = 0; i < count; i++)
        graph->start[i + 1] += graph->start[i];
    MT_NEW(graph->lower, arena, graph->start[count]);
    for (const step_list *part = found; part < end; part++)
        for (int64_t s = 0; s < part->count; s++)
            graph->lower[--graph->start[part->steps[s].upper]] = part->steps[s].lower;
    return MT_OK;
}

/* Marks what lies below an algebra, down to a dimension. A path has at most log2 |G| steps. */
static void mark_below(int *marks, int mark, const mt_algebra_set *covers,
                       const mt_algebra *algebras, int place, int least_dimension)
{
    if (algebras[place].dimension <= least_dimension)
        return;
    for (int c = 0; c < covers[place].count; c++) {
        const int lower = covers[place].places[c];
        if (marks[lower] != mark) {
            marks[lower] = mark;
            mark_below(marks, mark, covers, algebras, lower, least_dimension);
        }
    }
}

/* Going down the steps from an algebra, each is a cover unless it lies below an earlier one. The
 * covers take the room of the steps. */
static mt_status keep_covers(mt_algebra_set *covers, const step_graph *graph,
                             const mt_algebra_list *list)
{
    MT_SCRATCH(scratch);
    int *marks; /* the last algebra that each is known to lie below; the first has no steps */
    MT_NEW(marks, &scratch, list->count);
    for (int i = 1; i < list->count; i++) {
        MT_POLL();
        int *lower = graph->lower + graph->start[i];
        const int count = (int)(graph->start[i + 1] - graph->start[i]);
        MT_ENSURE(count > 0);
        mt_sort_ints(lower, count);
        const int least_dimension = list->algebras[lower[0]].dimension;
        int first = count;
        for (int s = count - 1; s >= 0; s--) {
            if (marks[lower[s]] == i)
                continue;
            marks[lower[s]] = i;
            mark_below(marks, i, covers, list->algebras, lower[s], least_dimension);
            lower[--first] = lower[s];
        }
        covers[i] = (mt_algebra_set){.count = count - first, .places = lower + first};
    }
    return MT_OK;
}

static mt_status check_complete(const mt_algebra_list *list)
{
    if (list->private_data->count < list->private_data->search.sections->count)
        return MT_FAIL(MT_INVALID, "the order and the phases need the list of all algebras");
    return MT_OK;
}

mt_status mt_algebra_list_order(mt_algebra_order *order, mt_arena *arena,
                                const mt_algebra_list *list)
{
    MT_SCRATCH(scratch);
    MT_TRY(check_complete(list));
    step_job job = {.list = list->private_data};
    step_graph graph;
    mt_algebra_set *covers;
    MT_NEW(job.found, &scratch, job.list->count);
    MT_NEW(covers, arena, list->count);
    MT_TRY(mt_group_memo((const void **)&job.index, job.list->search.omega->group, build_index, 0));
    MT_TRY(mt_for_families(&scratch, job.list, "inclusions", find_steps, &job));
    MT_TRY(gather_steps(&graph, arena, &job, list->count));
    *order = (mt_algebra_order){.covers = covers};
    return keep_covers(covers, &graph, list);
}

/* ---- Phases ---- */

const char *mt_phase_type_name(mt_phase_type type)
{
    static const char *const names[] = {
        [MT_SPT] = "SPT",     [MT_SSB] = "SSB",   [MT_GSPT] = "gSPT",
        [MT_IGSPT] = "igSPT", [MT_GSSB] = "gSSB", [MT_IGSSB] = "igSSB"};
    return names[type];
}

/* `fewest` is the least number of vacua of a Lagrangian algebra above. */
static mt_phase_type type_of(const mt_algebra *A, int vacua, int fewest)
{
    if (A->module >= 0)
        return vacua == 1 ? MT_SPT : MT_SSB;
    if (fewest > vacua)
        return vacua == 1 ? MT_IGSPT : MT_IGSSB;
    return vacua == 1 ? MT_GSPT : MT_GSSB;
}

mt_status mt_algebra_list_phases(mt_algebra_phase *phases, const mt_algebra_list *list,
                                 const mt_algebra_order *order, int module)
{
    MT_SCRATCH(scratch);
    MT_TRY(check_complete(list));
    const int module_count = list->algebras[list->count - 1].module + 1;
    if (module < 0 || module >= module_count)
        return MT_FAIL(MT_INVALID, "the module categories are 0 to %d, not %d", module_count - 1,
                       module);
    const mt_fusion symmetry = list->algebras[list->count - module_count + module].object;
    int *multiplicities, *fewest;
    MT_NEW(multiplicities, &scratch, list->rank);
    MT_NEW(fewest, &scratch, list->count);
    for (int s = 0; s < symmetry.count; s++)
        multiplicities[symmetry.summands[s].simple] = symmetry.summands[s].multiplicity;
    for (int i = list->count - 1; i >= 0; i--) {
        const mt_algebra *A = &list->algebras[i];
        int vacua = 0;
        for (const mt_summand *s = A->object.summands; s < A->object.summands + A->object.count;
             s++)
            vacua += s->multiplicity * multiplicities[s->simple];
        if (A->module >= 0)
            fewest[i] = vacua;
        MT_ENSURE(vacua >= 1 && fewest[i] >= vacua);
        phases[i] = (mt_algebra_phase){.type = type_of(A, vacua, fewest[i]), .vacua = vacua};
        for (int c = 0; c < order->covers[i].count; c++) {
            int *below = &fewest[order->covers[i].places[c]];
            *below = *below == 0 ? fewest[i] : MT_MIN(*below, fewest[i]);
        }
    }
    return MT_OK;
}
