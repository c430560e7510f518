/* Finds the number and the name of a group in the catalogue. A hash of isomorphism invariants, the
 * fingerprint, selects the candidates, nearly always just one. A search for an isomorphism then
 * confirms or rejects each. */
#include "group/catalogue/catalogue.h"
#include "group/search/matcher.h"

static mt_status identify(int *number, mt_element *image, const mt_colouring *target)
{
    const int order = target->group->order, count = mt_catalogue_count(order);
    const uint32_t *fingerprints = mt_catalogue_fingerprints(order);
    bool found = false;
    for (int k = 0; k < count && !found; k++) {
        if (fingerprints[k] != (uint32_t)target->fingerprint)
            continue;
        const mt_group *candidate;
        *number = k + 1;
        MT_TRY(mt_catalogue_group(&candidate, order, *number));
        MT_TRY(mt_match_least(&found, image, candidate, target));
    }
    MT_ENSURE(found);
    return MT_OK;
}

mt_status mt_catalogue_identify_table(int *number, mt_element *image, int order,
                                      const mt_element *table)
{
    MT_ENSURE(mt_catalogue_count(order) > 0);
    MT_SCRATCH(scratch);
    mt_element inverse[MT_MAX_CATALOGUE_ORDER];
    int element_order[MT_MAX_CATALOGUE_ORDER];
    mt_group G = {.order = order, .table = table};
    mt_colouring colouring;
    mt_group_measure(&G, inverse, element_order);
    MT_TRY(mt_colouring_init(&colouring, &scratch, &G));
    return identify(number, image, &colouring);
}

static mt_status build_identification(const void **value, mt_arena *arena, const void *owner,
                                      int64_t key)
{
    (void)key;
    const mt_group *G = owner, *model;
    mt_identification *id;
    MT_NEW(id, arena, 1);
    *value = id;
    if (G->order > MT_MAX_CATALOGUE_ORDER)
        return MT_OK;
    mt_element *from, *to;
    MT_NEW(from, arena, G->order);
    MT_NEW(to, arena, G->order);
    for (mt_element x = 0; x < G->order; x++)
        from[x] = x;
    id->number = G->private_data->number;
    if (id->number == 0) {
        const mt_colouring *colouring;
        MT_TRY(mt_group_colouring(&colouring, G));
        MT_TRY(identify(&id->number, from, colouring));
    }
    for (mt_element x = 0; x < G->order; x++)
        to[from[x]] = x;
    MT_TRY(mt_catalogue_group(&model, G->order, id->number));
    id->from_catalogue = (mt_homomorphism){.source = model, .target = G, .image = from};
    id->to_catalogue = (mt_homomorphism){.source = G, .target = model, .image = to};
    return MT_OK;
}

mt_status mt_group_identify(const mt_identification **id, const mt_group *G)
{
    return mt_group_memo((const void **)id, G, build_identification, 0);
}

/* For a group outside the catalogue that came without a name. An abelian one is named as it would
 * be inside: by its invariant factors, in descending order. */
static mt_status build_name(const void **value, mt_arena *arena, const void *owner, int64_t key)
{
    (void)key;
    const mt_group *G = owner;
    const char **name = (const char **)value;
    if (!G->abelian)
        return mt_format(name, arena, "group of order %d", G->order);
    mt_generators basis;
    mt_group_choose_generators(&basis, G);
    *name = "";
    for (int i = 0, end = 0; i < basis.count; i = end) {
        const int order = G->element_order[basis.elements[i]];
        while (end < basis.count && G->element_order[basis.elements[end]] == order)
            end++;
        MT_TRY(mt_format(name, arena, "%s%sC%d", *name, i > 0 ? " x " : "", order));
        if (end - i > 1)
            MT_TRY(mt_format(name, arena, "%s^%d", *name, end - i));
    }
    return MT_OK;
}

mt_status mt_group_name(const char **name, const mt_group *G)
{
    const mt_identification *id;
    MT_TRY(mt_group_identify(&id, G));
    *name = id->number != 0 ? mt_catalogue_name(G->order, id->number) : G->private_data->name;
    return *name != NULL ? MT_OK : mt_group_memo((const void **)name, G, build_name, 0);
}
