/* Finds the group-theoretical categories with given fusion rules. Their dimension is the order of
 * the group. If all simple objects are invertible they form that group, and the categories are its
 * orbits. Otherwise each group of that order is asked whether a subgroup could give the right
 * dimensions, then each Morita class on it whether a dual has them, and only then are the
 * categories of the class listed and their rings compared. */
#include <morita/inventory.h>

#include "arith/integer.h"
#include "base/parallel.h"
#include "equivalence/identify/matches.h"
#include "equivalence/identify/ring.h"
#include "equivalence/inventory.h"
#include "module/modules.h"

typedef struct {
    mt_ring ring;
    int dims[MT_MAX_RING_RANK]; /* ascending */
    mt_classification classification;
    mt_match_list matches;
} search;

/* The unit changes places with the simple object 0. */
static int swapped(const mt_ring *ring, int a)
{
    return a == ring->unit ? 0 : a == 0 ? ring->unit : a;
}

static mt_status list_pointed(search *s)
{
    MT_SCRATCH(scratch);
    const mt_ring *ring = &s->ring;
    const int n = ring->given.rank;
    mt_element *table;
    int *simples;
    MT_NEW(table, &scratch, n * n);
    MT_NEW(simples, &scratch, n);
    for (const mt_given_rule *r = ring->given.rules; r < ring->given.rules + ring->given.count; r++)
        table[swapped(ring, r->a) * n + swapped(ring, r->b)] = (mt_element)swapped(ring, r->c);
    const mt_group *G;
    const mt_identification *id;
    const mt_orbits *orbits;
    MT_TRY(mt_group_from_table(&G, &scratch, n, table));
    MT_TRY(mt_group_identify(&id, G));
    MT_TRY(mt_group_orbits(&orbits, id->to_catalogue.target));
    for (int a = 0; a < n; a++)
        simples[a] = id->to_catalogue.image[swapped(ring, a)];
    for (int orbit = 1; orbit <= orbits->count; orbit++) {
        const mt_label label = {.order = n, .group = id->number, .orbit = orbit};
        const mt_match match = {.name = {.label = label, .module = 1}, .simples = simples};
        MT_TRY(mt_match_list_add(&s->matches, match, 0));
    }
    return MT_OK;
}

static bool has_given_dimensions(const search *s, mt_dimensions simples)
{
    return simples.count == s->ring.given.rank &&
           MT_SAME(simples.dimensions, s->dims, simples.count);
}

/* In the dual for (H, mu), no dimension is above |H|, and the linear characters of H are among the
 * invertible objects. */
static mt_status subgroup_fits(bool *fits, const search *s, const mt_subgroup *H)
{
    MT_SCRATCH(scratch);
    const int rank = s->ring.given.rank;
    int invertible = 0;
    while (invertible < rank && s->dims[invertible] == 1)
        invertible++;
    mt_subgroup derived;
    MT_TRY(mt_subgroup_derived(&derived, &scratch, H));
    *fits = H->order >= s->dims[rank - 1] && invertible % (H->order / derived.order) == 0;
    return MT_OK;
}

static mt_status some_subgroup_fits(bool *fits, const search *s, const mt_group *G)
{
    const mt_subgroup_list *subgroups;
    MT_TRY(mt_group_subgroups(&subgroups, G));
    *fits = false;
    for (int i = 0; i < subgroups->count && !*fits; i++)
        MT_TRY(subgroup_fits(fits, s, &subgroups->subgroups[i]));
    return MT_OK;
}

static mt_status some_dual_fits(bool *fits, const search *s, mt_module_list list)
{
    MT_SCRATCH(scratch);
    *fits = false;
    bool possible = false;
    for (int k = 0; k < list.count && !*fits; k++) {
        const mt_module *M = &list.modules[k];
        if (k == 0 || M->subgroup != M[-1].subgroup)
            MT_TRY(subgroup_fits(&possible, s, M->subgroup));
        mt_dimensions simples = {0};
        if (possible)
            MT_TRY(mt_module_dimensions(&simples, &scratch, M));
        *fits = possible && has_given_dimensions(s, simples);
    }
    return MT_OK;
}

static mt_status compare_category(search *s, const mt_module *M, mt_fusion_name name)
{
    MT_SCRATCH(scratch);
    mt_fusion_ring other;
    int simples[MT_MAX_RING_RANK];
    bool found;
    MT_TRY(mt_fusion_ring_init(&other, &scratch, M));
    MT_TRY(mt_ring_isomorphism(&found, simples, &s->ring, &other));
    return found ? mt_match_list_add(&s->matches, (mt_match){.name = name, .simples = simples}, 0)
                 : MT_OK;
}

/* The name of a category that is not pointed has the first label of its class. */
static mt_status search_class(search *s, mt_label label, const mt_homomorphism *embeddings)
{
    MT_SCRATCH(scratch);
    mt_category X;
    mt_module_list list;
    bool fits;
    MT_TRY(mt_category_from_label(&X, label));
    MT_TRY(mt_category_modules_with(&list, &scratch, &X, embeddings));
    MT_TRY(some_dual_fits(&fits, s, list));
    if (!fits)
        return MT_OK;
    mt_inventory inventory;
    MT_TRY(mt_member_inventory(&inventory, &scratch, label, embeddings, MT_LIST_CATEGORIES));
    for (int k = 0; k < inventory.category_count; k++) {
        const mt_listed_category *C = &inventory.categories[k];
        if (has_given_dimensions(s, C->simples))
            MT_TRY(compare_category(s, &list.modules[C->name.module - 1], C->name));
    }
    return MT_OK;
}

/* The classes whose first label is on one group share the cohomology of its subgroups. */
static mt_status search_group(void *data, int64_t index)
{
    MT_SCRATCH(scratch);
    search *s = data;
    const mt_classification *c = &s->classification;
    const int number = c->group_count - (int)index;
    const mt_group *G;
    const mt_homomorphism *embeddings;
    bool fits;
    MT_TRY(mt_catalogue_group(&G, c->order, number));
    MT_TRY(some_subgroup_fits(&fits, s, G));
    if (!fits)
        return MT_OK;
    MT_TRY(mt_embed_subgroups(&embeddings, &scratch, G));
    for (int k = 0; k < c->class_count; k++)
        if (c->classes[k].labels[0].group == number)
            MT_TRY(search_class(s, c->classes[k].labels[0], embeddings));
    return MT_OK;
}

static mt_status search_classes(search *s)
{
    MT_SCRATCH(scratch);
    if (mt_inventory_check((int)MT_MIN(s->ring.dimension, INT32_MAX)) != MT_OK)
        return MT_FAIL(MT_LIMIT,
                       "the rules have dimension %lld, past the limit: it must be at most %d, and "
                       "the order of at most %d groups",
                       (long long)s->ring.dimension, MT_MAX_CATALOGUE_ORDER,
                       MT_MAX_INVENTORY_GROUPS);
    MT_COPY(s->dims, s->ring.dims, s->ring.given.rank);
    mt_sort_ints(s->dims, s->ring.given.rank);
    MT_TRY(mt_classify(&s->classification, &scratch, (int)s->ring.dimension));
    return mt_parallel_for("comparing fusion rules", s->classification.group_count, search_group,
                           s);
}

mt_status mt_identify_fusion_rules(mt_identified *result, mt_arena *arena,
                                   const mt_given_fusion_rules *rules)
{
    MT_SCRATCH(scratch);
    search s = {
        .matches = {.arena = arena, .rank = rules->rank, .lock = PTHREAD_MUTEX_INITIALIZER}};
    mt_obstacle *obstacle = &result->obstacles[0];
    *result = (mt_identified){.obstacle_count = 1};
    MT_TRY(mt_ring_init(&s.ring, obstacle, &scratch, rules));
    if (obstacle->text != NULL)
        return mt_format(&obstacle->text, arena, "%s", obstacle->text);
    MT_TRY(s.ring.dimension == rules->rank ? list_pointed(&s) : search_classes(&s));
    mt_match_list_finish(result, &s.matches);
    result->order = (int)s.ring.dimension;
    result->obstacle_count = result->count == 0;
    obstacle->kind = MT_NO_SUCH_CATEGORY;
    return result->count > 0
               ? MT_OK
               : mt_format(&obstacle->text, arena,
                           "no group-theoretical category of dimension %d has these fusion rules",
                           result->order);
}
