/* Finds the Morita class of (G, omega) by listing the pointed duals over all its abelian normal
 * subgroups (Naidu). This is the plain method: census.c classifies a whole order faster, and is
 * tested against it. A subgroup is prepared when a cocycle first needs it, and kept with G. */
#include "equivalence/search.h"

#include "cohomology/orbits.h"

mt_status mt_prepared_subgroup_init(mt_prepared_subgroup *prepared, mt_arena *arena,
                                    const mt_subgroup *A)
{
    prepared->subgroup = A;
    MT_TRY(mt_abelian_normal_init(&prepared->A, arena, A));
    return mt_forms_init(&prepared->forms, arena, &prepared->A);
}

static mt_status prepare(const void **value, mt_arena *arena, const void *subgroup, int64_t key)
{
    (void)key;
    mt_prepared_subgroup *result;
    MT_NEW(result, arena, 1);
    *value = result;
    return mt_prepared_subgroup_init(result, arena, subgroup);
}

/* The abelian normal subgroups of a group, each with a memo for its prepared form. */
typedef struct {
    int count;
    const mt_subgroup *subgroups;
    mt_memo *memos;
} subgroup_cache;

static void clear_cache(void *data)
{
    const subgroup_cache *cache = data;
    for (int i = 0; i < cache->count; i++)
        mt_memo_clear(&cache->memos[i]);
}

static mt_status build_cache(const void **value, mt_arena *arena, const void *owner, int64_t key)
{
    (void)key;
    const mt_subgroup_list *list;
    MT_TRY(mt_group_abelian_normal_subgroups(&list, owner));
    subgroup_cache *cache;
    MT_NEW(cache, arena, 1);
    MT_NEW(cache->memos, arena, list->count);
    cache->count = list->count;
    cache->subgroups = list->subgroups;
    *value = cache;
    return mt_arena_defer(arena, clear_cache, cache);
}

static mt_status visit_subgroup(bool *done, const mt_cochain *omega,
                                const mt_prepared_subgroup *prepared, mt_dual_visitor *visit,
                                void *data)
{
    MT_SCRATCH(scratch);
    mt_cochain restricted, mu;
    bool trivial;
    MT_TRY(mt_cochain_pullback(&restricted, &scratch, omega, &prepared->A.embedding));
    MT_TRY(mt_cochain_trivialize(&trivial, &mu, &scratch, &restricted));
    if (!trivial)
        return MT_OK;
    mt_module_cochain m, shifted;
    MT_TRY(mt_module_cochain_init(&m, &scratch, omega, &prepared->A.cosets, &mu));
    mt_form_cursor nu;
    for (bool more = mt_forms_first(&nu, &prepared->forms, &m); more && !*done;
         more = mt_forms_next(&nu, &prepared->forms)) {
        MT_POLL();
        MT_SCRATCH(one);
        mt_dual dual;
        MT_TRY(mt_forms_add(&shifted, &one, &m, &prepared->forms, &nu));
        MT_TRY(mt_dual_init(&dual, &one, &prepared->A, &shifted));
        MT_TRY(visit(done, data, prepared->subgroup, &dual));
    }
    return MT_OK;
}

mt_status mt_duals_visit_subgroup(const mt_cochain *omega, const mt_prepared_subgroup *prepared,
                                  mt_dual_visitor *visit, void *data)
{
    bool done = false;
    return visit_subgroup(&done, omega, prepared, visit, data);
}

mt_status mt_duals_visit(const mt_cochain *omega, mt_dual_visitor *visit, void *data)
{
    const mt_group *G = omega->group;
    const void *value;
    MT_TRY(mt_group_memo(&value, G, build_cache, 0));
    const subgroup_cache *cache = value;
    /* Most subgroups hold an element x such that omega is not trivial even on <x>. */
    uint64_t twisted[MT_MAX_GROUP_ORDER / 64] = {0};
    for (mt_element x = 1; x < G->order; x++)
        twisted[x / 64] |= (uint64_t)(mt_cocycle_pi(omega, x, G->element_order[x]) != 0) << x % 64;
    bool done = false;
    for (int i = 1; i < cache->count && !done; i++) {
        uint64_t common = 0;
        for (int word = 0; word * 64 < G->order; word++)
            common |= twisted[word] & cache->subgroups[i].members[word];
        if (common != 0)
            continue;
        MT_POLL();
        MT_TRY(mt_memo_get(&value, &cache->memos[i], prepare, &cache->subgroups[i], 0));
        MT_TRY(visit_subgroup(&done, omega, value, visit, data));
    }
    return MT_OK;
}

mt_status mt_duals_visit_trivial(const mt_cochain *omega, mt_dual_visitor *visit, void *data)
{
    MT_SCRATCH(scratch);
    mt_subgroup one;
    mt_prepared_subgroup prepared;
    MT_TRY(mt_subgroup_generate(&one, &scratch, omega->group, 0, NULL));
    MT_TRY(mt_prepared_subgroup_init(&prepared, &scratch, &one));
    return mt_duals_visit_subgroup(omega, &prepared, visit, data);
}

/* ---- The Morita class of one category ---- */

typedef struct {
    mt_arena *arena;
    int64_t count, capacity;
    mt_label *labels;
} label_set;

static mt_status collect_label(label_set *found, mt_label label)
{
    int64_t at = found->count;
    while (at > 0 && mt_label_compare(found->labels[at - 1], label) > 0)
        at--;
    if (at > 0 && mt_label_compare(found->labels[at - 1], label) == 0)
        return MT_OK;
    MT_RESERVE(found->labels, found->capacity, found->arena, found->count + 1);
    memmove(found->labels + at + 1, found->labels + at, (size_t)(found->count - at) * sizeof label);
    found->labels[at] = label;
    found->count++;
    return MT_OK;
}

static mt_status collect_class(label_set *found, int number, const mt_class *omega)
{
    const mt_group *G = omega->cohomology->group;
    int orbit;
    MT_TRY(mt_class_find_orbit(&orbit, NULL, omega));
    return collect_label(found, (mt_label){.order = G->order, .group = number, .orbit = orbit + 1});
}

static mt_status collect_dual(bool *done, void *data, const mt_subgroup *A, const mt_dual *dual)
{
    (void)done;
    (void)A;
    MT_SCRATCH(scratch);
    mt_dual_class result;
    MT_TRY(mt_dual_identify(&result, &scratch, dual));
    return collect_class(data, result.number, &result.omega);
}

mt_status mt_morita_class(mt_label_list *members, mt_arena *arena, const mt_category *X)
{
    MT_SCRATCH(scratch);
    const mt_identification *id;
    MT_TRY(mt_group_identify(&id, mt_category_group(X)));
    if (id->number == 0)
        return MT_FAIL(MT_LIMIT, "labels exist up to the limit of order %d",
                       MT_MAX_CATALOGUE_ORDER);
    label_set found = {.arena = arena};
    mt_cochain omega;
    MT_TRY(collect_class(&found, id->number, &X->omega));
    MT_TRY(mt_class_cocycle(&omega, &scratch, &X->omega));
    MT_TRY(mt_duals_visit(&omega, collect_dual, &found));
    *members = (mt_label_list){.count = (int)found.count, .labels = found.labels};
    return MT_OK;
}
