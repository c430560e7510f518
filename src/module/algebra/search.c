/* Finds or counts the families of algebras on all threads, one section class at a time. */
#include "module/algebra/search.h"

#include "base/parallel.h"

/* ---- The loop ---- */

/* Of the number of sections times the order of the group: below this, threads cost more than they
 * save. */
enum { PARALLEL_WORK = 1 << 13 };

static mt_status for_sections(const mt_algebra_search *search, const char *task, int count,
                              mt_loop_body *body, void *data)
{
    if ((int64_t)count * search->omega->group->order >= PARALLEL_WORK)
        return mt_parallel_for(task, count, body, data);
    for (int k = 0; k < count; k++) {
        MT_POLL();
        MT_TRY(body(data, k));
    }
    return MT_OK;
}

typedef struct {
    mt_family_task *body;
    void *data;
    int count;
    mt_arena *arenas;
} family_loop;

/* From the last to the first: the largest families come last, and decide about a limit. */
static mt_status run_family(void *data, int64_t index)
{
    const family_loop *loop = data;
    const int k = loop->count - 1 - (int)index;
    return loop->body(loop->data, &loop->arenas[k], k);
}

static mt_status for_sections_with_arenas(mt_arena *arena, const mt_algebra_search *search,
                                          const char *task, int count, mt_family_task *body,
                                          void *data)
{
    MT_SCRATCH(scratch);
    family_loop loop = {.body = body, .data = data, .count = count};
    MT_NEW(loop.arenas, &scratch, count);
    const mt_status status = for_sections(search, task, count, run_family, &loop);
    for (int k = 0; k < count; k++)
        mt_arena_adopt(arena, &loop.arenas[k]);
    return status;
}

mt_status mt_for_families(mt_arena *arena, const mt_algebra_families *list, const char *task,
                          mt_family_task *body, void *data)
{
    return for_sections_with_arenas(arena, &list->search, task, list->count, body, data);
}

/* ---- The start ---- */

typedef struct {
    const mt_algebra_search *search;
    mt_class *restrictions;
} restriction_job;

static mt_status restrict_omega(void *data, mt_arena *arena, int i)
{
    MT_SCRATCH(scratch);
    const restriction_job *job = data;
    const mt_homomorphism *embedding = &job->search->sections->models[i].embedding;
    const mt_cohomology *H3;
    mt_cochain restricted;
    MT_TRY(mt_group_cohomology(&H3, embedding->source, 3));
    if (job->search->omega->modulus == 1)
        return mt_class_from_coordinates(&job->restrictions[i], arena, H3, NULL);
    MT_TRY(mt_cochain_pullback(&restricted, &scratch, job->search->omega, embedding));
    return mt_class_from_cocycle(&job->restrictions[i], arena, &restricted);
}

mt_status mt_algebra_search_init(mt_algebra_search *search, mt_arena *arena, const mt_category *X)
{
    const mt_section_classes *sections;
    MT_TRY(mt_group_section_classes(&sections, mt_category_group(X)));
    mt_cochain *omega;
    restriction_job job = {.search = search};
    MT_NEW(omega, arena, 1);
    MT_NEW(job.restrictions, arena, sections->model_count);
    MT_TRY(mt_class_cocycle(omega, arena, &X->omega));
    *search = (mt_algebra_search){
        .category = *X, .omega = omega, .sections = sections, .restrictions = job.restrictions};
    return for_sections_with_arenas(arena, search, "restrictions", sections->model_count,
                                    restrict_omega, &job);
}

mt_section_range mt_same_dimension(const mt_algebra_search *search, int first)
{
    const mt_section_class *classes = search->sections->classes;
    int end = first;
    while (end < search->sections->count && classes[end].dimension == classes[first].dimension)
        end++;
    return (mt_section_range){.first = first, .end = end};
}

/* ---- Counts ---- */

typedef struct {
    const mt_algebra_search *search;
    int first;
    atomic_int_fast64_t total;
    int limit;
    mt_algebra_family *families;
} family_job;

static mt_status count_family(void *data, int64_t k)
{
    family_job *job = data;
    const mt_algebra_search *search = job->search;
    const mt_section_class *at = &search->sections->classes[job->first + k];
    int count;
    MT_TRY(mt_algebra_family_count(&count, search->omega, &search->sections->models[at->model],
                                   at->normal, &search->restrictions[at->model]));
    atomic_fetch_add(&job->total, count);
    return MT_OK;
}

mt_status mt_algebra_search_count(int64_t *count, const mt_algebra_search *search,
                                  mt_section_range range)
{
    MT_SCRATCH(scratch);
    family_job job = {.search = search, .first = range.first};
    const char *task;
    MT_TRY(mt_format(&task, &scratch, "algebras of dimension %d",
                     search->sections->classes[range.first].dimension));
    MT_TRY(for_sections(search, task, range.end - range.first, count_family, &job));
    *count = atomic_load(&job.total);
    return MT_OK;
}

mt_status mt_category_algebra_counts(mt_algebra_counts *counts, mt_arena *arena,
                                     const mt_category *X)
{
    MT_SCRATCH(scratch);
    mt_algebra_search search;
    MT_TRY(mt_algebra_search_init(&search, &scratch, X));
    mt_algebra_count *rows;
    MT_NEW(rows, arena, mt_category_group(X)->order);
    *counts = (mt_algebra_counts){0};
    for (mt_section_range range = {0}; range.end < search.sections->count;) {
        range = mt_same_dimension(&search, range.end);
        mt_algebra_count row = {.dimension = search.sections->classes[range.first].dimension};
        MT_TRY(mt_algebra_search_count(&row.count, &search, range));
        if (row.count == 0)
            continue;
        rows[counts->row_count++] = row;
        counts->total += row.count;
    }
    counts->rows = rows;
    return MT_OK;
}

/* ---- Families ---- */

static mt_status find_family(void *data, mt_arena *arena, int k)
{
    family_job *job = data;
    const mt_algebra_search *search = job->search;
    const mt_section_class *at = &search->sections->classes[job->first + k];
    mt_algebra_family *F = &job->families[k];
    MT_TRY(mt_algebra_family_init(F, arena, search->omega, &search->sections->models[at->model],
                                  at->normal, &search->restrictions[at->model]));
    if (atomic_fetch_add(&job->total, F->count) + F->count > job->limit)
        return MT_FAIL(MT_LIMIT, "the algebras are past the limit of %d for a list", job->limit);
    return MT_OK;
}

mt_status mt_algebra_search_families(mt_algebra_families *result, bool *too_many, mt_arena *arena,
                                     const mt_algebra_search *search, mt_section_range range,
                                     int limit)
{
    const int count = range.end - range.first;
    family_job job = {.search = search, .first = range.first, .limit = limit};
    int *start;
    MT_NEW(job.families, arena, count);
    MT_NEW(start, arena, count + 1);
    *result = (mt_algebra_families){.search = *search,
                                    .range = range,
                                    .count = count,
                                    .families = job.families,
                                    .start = start};
    const mt_status status = mt_for_families(arena, result, "algebras", find_family, &job);
    *too_many = status == MT_LIMIT && atomic_load(&job.total) > limit;
    MT_TRY(status);
    for (int k = 0; k < count; k++)
        start[k + 1] = start[k] + job.families[k].count;
    return MT_OK;
}
