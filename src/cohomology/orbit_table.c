/* Finds all orbits of Aut(G) on H^3: checks the limits, builds the trees of orbit_tree.c, sorts the
 * orbits by their representatives, and checks that their sizes sum to |H^3|. */
#include "cohomology/orbit_table.h"

#include <stdlib.h>

/* There are at least |H^3| / |Out(G)| orbits. */
static mt_status check_limits(mt_orbit_table *table, const mt_group *G)
{
    MT_SCRATCH(scratch);
    MT_TRY(mt_space_init(&table->space, G));
    const mt_automorphisms *aut;
    MT_TRY(mt_group_automorphisms(&aut, G));
    if (aut->order == 0)
        return MT_FAIL(MT_LIMIT, "Aut(G) is too large for a list of orbits: the limit is fewer "
                                 "than 2^63 automorphisms");
    table->automorphisms = aut->order;
    mt_subgroup center;
    MT_TRY(mt_subgroup_center(&center, &scratch, G));
    const uint64_t outer = aut->order / (uint64_t)(G->order / center.order);
    return table->space.size / outer > MT_MAX_ORBITS ? mt_too_many_orbits() : MT_OK;
}

static mt_status build_trees(mt_orbit_table *table, mt_arena *arena, mt_orbit_search *search)
{
    mt_digit *zero;
    MT_NEW(zero, arena, table->space.rank);
    const mt_coarse_orbit whole = {
        .representative = zero, .size = 1, .stabilizer = table->generators};
    if (search->layers.layers[0].size != 0 || search->layers.count == 1) {
        MT_NEW(table->trees, arena, 1);
        return mt_orbit_tree_build(&table->trees[0], arena, search, &whole);
    }
    const mt_layer *top_layer = search->layers.layers++;
    search->layers.count--;
    MT_TRY(mt_layers_check(search->layers));
    mt_wide_orbits *top;
    MT_NEW(top, arena, 1);
    MT_TRY(mt_wide_orbits_init(top, arena, &table->space, &whole, top_layer));
    table->top = top;
    MT_NEW(table->trees, arena, top->count);
    for (int i = 0; i < top->count; i++)
        MT_TRY(mt_orbit_tree_build(&table->trees[i], arena, search, &top->orbits[i]));
    return MT_OK;
}

typedef struct {
    uint64_t place;
    int found_as;
} sort_entry;

static int by_place(const void *first, const void *second)
{
    const sort_entry *a = first, *b = second;
    return MT_COMPARE(a->place, b->place);
}

static mt_status sort_orbits(mt_orbit_table *table, mt_arena *arena, const mt_orbit_search *search)
{
    MT_SCRATCH(scratch);
    sort_entry *entries;
    mt_encoded_orbit *orbits;
    int *number_of;
    table->count = (int)search->count;
    MT_NEW(entries, &scratch, table->count);
    MT_NEW(orbits, arena, table->count);
    MT_NEW(number_of, arena, table->count);
    for (int i = 0; i < table->count; i++)
        entries[i] = (sort_entry){.place = search->orbits[i].place, .found_as = i};
    qsort(entries, (size_t)table->count, sizeof *entries, by_place);
    uint64_t total = 0;
    for (int i = 0; i < table->count; i++) {
        orbits[i] = search->orbits[entries[i].found_as];
        number_of[entries[i].found_as] = i;
        MT_ENSURE(table->automorphisms % orbits[i].size == 0);
        MT_ENSURE(!__builtin_add_overflow(total, orbits[i].size, &total));
    }
    MT_ENSURE(total == table->space.size);
    table->orbits = orbits;
    table->number_of = number_of;
    return MT_OK;
}

mt_status mt_orbit_table_build(const mt_orbit_table **table, mt_arena *arena, const mt_group *G,
                               bool with_paths)
{
    MT_SCRATCH(scratch);
    mt_orbit_table *result;
    MT_NEW(result, arena, 1);
    *table = result;
    MT_TRY(check_limits(result, G));
    MT_TRY(mt_action_generators(&result->generators, arena, &result->space));
    mt_orbit_search search = {.space = &result->space,
                              .group_order = result->automorphisms,
                              .with_paths = with_paths,
                              .orbit_arena = &scratch};
    MT_TRY(mt_layers_build(&search.layers, arena, &result->space, result->generators));
    MT_TRY(build_trees(result, arena, &search));
    return sort_orbits(result, arena, &search);
}

int mt_orbit_table_find(mt_element *a, mt_digit *v, const mt_orbit_table *table)
{
    for (int x = 0; a != NULL && x < table->space.H->group->order; x++)
        a[x] = (mt_element)x;
    const int tree = table->top == NULL ? 0 : mt_wide_orbits_find(a, v, table->top);
    return table->number_of[mt_orbit_tree_find(a, v, table->trees[tree])];
}
