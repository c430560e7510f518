/* What a subgroup needs is prepared when the first cocycle gets as far as it, and kept with G. */
#include "equivalence/search.h"

#include <stdlib.h>

#include "equivalence/forms.h"

typedef struct {
    mt_abelian_normal A;
    mt_forms forms;
} prepared;

static mt_status prepare(const void **value, mt_arena *arena, const void *subgroup, int64_t key)
{
    (void)key;
    prepared *result;
    MT_NEW(result, arena, 1);
    *value = result;
    MT_TRY(mt_abelian_normal_init(&result->A, arena, subgroup));
    return mt_forms_init(&result->forms, arena, &result->A);
}

typedef struct {
    int count;
    const mt_subgroup *subgroups;
    mt_memo *memos; /* one for each */
} shelf;

static void shelf_clear(void *data)
{
    const shelf *s = data;
    for (int i = 0; i < s->count; i++)
        mt_memo_clear(&s->memos[i]);
}

static mt_status build_shelf(const void **value, mt_arena *arena, const void *owner, int64_t key)
{
    (void)key;
    const mt_subgroup_list *list;
    MT_TRY(mt_group_abelian_normal_subgroups(&list, owner));
    shelf *s;
    MT_NEW(s, arena, 1);
    MT_NEW(s->memos, arena, list->count);
    s->count = list->count;
    s->subgroups = list->subgroups;
    *value = s;
    return mt_arena_defer(arena, shelf_clear, s);
}

typedef struct {
    const mt_cochain *omega;
    mt_dual_visitor *visit;
    void *data;
    bool done;
} pass;

static mt_status visit_subgroup(pass *p, const mt_subgroup *H, const prepared *ready)
{
    MT_SCRATCH(scratch);
    mt_cochain restricted, mu;
    bool trivial;
    MT_TRY(mt_cochain_pullback(&restricted, &scratch, p->omega, &ready->A.embedding));
    MT_TRY(mt_cochain_trivialize(&trivial, &mu, &scratch, &restricted));
    if (!trivial)
        return MT_OK;
    mt_module_cochain m, shifted;
    MT_TRY(mt_module_cochain_init(&m, &scratch, p->omega, &ready->A.cosets, &mu));
    mt_form_cursor nu;
    for (bool more = mt_forms_first(&nu, &ready->forms, &m); more && !p->done;
         more = mt_forms_next(&nu, &ready->forms)) {
        MT_POLL();
        MT_SCRATCH(one);
        mt_dual dual;
        MT_TRY(mt_forms_add(&shifted, &one, &m, &ready->forms, &nu));
        MT_TRY(mt_dual_init(&dual, &one, &ready->A, &shifted));
        MT_TRY(p->visit(&p->done, p->data, H, &dual));
    }
    return MT_OK;
}

mt_status mt_duals_visit(const mt_cochain *omega, mt_dual_visitor *visit, void *data)
{
    const mt_group *G = omega->group;
    const void *value;
    MT_TRY(mt_group_memo(&value, G, build_shelf, 0));
    const shelf *s = value;
    /* Most subgroups hold an element x such that omega is not trivial even on <x>. */
    uint64_t twisted[MT_MAX_GROUP_ORDER / 64] = {0};
    for (mt_element x = 1; x < G->order; x++)
        twisted[x / 64] |= (uint64_t)(mt_cocycle_pi(omega, x, G->element_order[x]) != 0) << x % 64;
    pass p = {omega, visit, data, false};
    for (int i = 1; i < s->count && !p.done; i++) {
        uint64_t common = 0;
        for (int word = 0; word * 64 < G->order; word++)
            common |= twisted[word] & s->subgroups[i].members[word];
        if (common != 0)
            continue;
        MT_POLL();
        MT_TRY(mt_memo_get(&value, &s->memos[i], prepare, &s->subgroups[i], 0));
        MT_TRY(visit_subgroup(&p, &s->subgroups[i], value));
    }
    return MT_OK;
}

mt_status mt_duals_visit_trivial(const mt_cochain *omega, mt_dual_visitor *visit, void *data)
{
    MT_SCRATCH(scratch);
    mt_subgroup one;
    const void *ready;
    MT_TRY(mt_subgroup_generate(&one, &scratch, omega->group, 0, NULL));
    MT_TRY(prepare(&ready, &scratch, &one, 0));
    return visit_subgroup(&(pass){omega, visit, data, false}, &one, ready);
}

/* ---- The Morita class of one category ---- */

typedef struct {
    mt_arena *arena;
    int64_t count, capacity;
    mt_label *labels;
} collection;

static mt_status collect_label(collection *found, mt_label label)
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

static mt_status collect_class(collection *found, int number, const mt_class *omega)
{
    const mt_group *G = omega->cohomology->group;
    const mt_orbits *orbits;
    MT_TRY(mt_group_orbits(&orbits, G));
    return collect_label(found, (mt_label){G->order, number, mt_orbits_find(orbits, omega) + 1});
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
    collection found = {.arena = arena};
    mt_cochain omega;
    MT_TRY(collect_class(&found, id->number, &X->omega));
    MT_TRY(mt_class_cocycle(&omega, &scratch, &X->omega));
    MT_TRY(mt_duals_visit(&omega, collect_dual, &found));
    *members = (mt_label_list){(int)found.count, found.labels};
    return MT_OK;
}
