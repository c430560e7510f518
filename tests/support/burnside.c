/* Sums the fixed points on H^3 over the conjugacy classes of Aut(G). Up to order 100 a small Aut(G)
 * is listed by the isomorphism search, and above it Out(G) is listed from its generators. The
 * classes of a large group of automorphisms come from GAP. */
#include "support/burnside.h"

#include <flint/fmpz.h>
#include <flint/fmpz_mat.h>

#include "base/dictionary.h"
#include "group/search.h"
#include "support/check.h"
#include "support/numbers.h"
#include "support/outer_classes.h"
#include "support/random.h"

/* As in tests/data/automorphism_classes.g. */
enum { MOST_LISTED = 25000, MOST_OUTER_LISTED = 1 << 21 };

typedef struct {
    fmpz_t fixed; /* the sum over all automorphisms */
    uint64_t automorphisms;
} tally;

/* An endomorphism of a finite abelian group has as large a kernel as a cokernel. That of M - 1 has
 * the order of the determinant of the lattice which its rows and the invariants span. */
static void count_matrix(void *data, const mt_induced_map *map, int64_t size)
{
    tally *sum = data;
    const int rank = map->source->rank;
    fmpz_mat_t lattice;
    fmpz_t fixed;
    fmpz_mat_init(lattice, 2 * rank, rank);
    for (int i = 0; i < rank; i++) {
        for (int j = 0; j < rank; j++)
            fmpz_set_si(fmpz_mat_entry(lattice, i, j), map->matrix[i * rank + j] - (i == j));
        fmpz_set_si(fmpz_mat_entry(lattice, rank + i, i), map->source->invariants[i]);
    }
    fmpz_init_set_si(fixed, map->source->group->order);
    if (rank > 0)
        fmpz_mat_hnf_modular_eldiv(lattice, fixed);
    fmpz_set_si(fixed, size);
    for (int i = 0; i < rank; i++)
        fmpz_mul(fixed, fixed, fmpz_mat_entry(lattice, i, i));
    fmpz_add(sum->fixed, sum->fixed, fixed);
    sum->automorphisms += (uint64_t)size;
    fmpz_clear(fixed);
    fmpz_mat_clear(lattice);
}

static void count_class(tally *sum, const mt_homomorphism *a, int64_t size)
{
    MT_SCRATCH(scratch);
    mt_induced_map map;
    assert_ok(mt_cohomology_induce(&map, &scratch, a, 3));
    count_matrix(sum, &map, size);
}

typedef struct {
    mt_arena *arena;
    mt_dictionary maps;
} listing;

static mt_status collect(mt_search_verdict *verdict, void *data, const mt_partial_map *map)
{
    listing *list = data;
    int number;
    if (!map->complete)
        return MT_OK;
    *verdict = MT_SEARCH_PRUNE;
    return mt_dictionary_add(&number, list->arena, &list->maps, map->image,
                             (size_t)map->order * sizeof *map->image);
}

/* Marks the conjugates of automorphism number `first`, and returns how many there are. */
static int mark_class(bool *marked, int *queue, const listing *list, const mt_automorphisms *aut,
                      int first)
{
    int size = 1;
    queue[0] = first;
    marked[first] = true;
    for (int k = 0; k < size; k++)
        for (int j = 0; j < aut->generator_count; j++) {
            const mt_dictionary_key *key = &list->maps.keys[queue[k]];
            const mt_element *a = key->bytes, *s = aut->generators[j].image;
            mt_element conjugate[MT_MAX_CATALOGUE_ORDER];
            for (int x = 0; x < aut->generators[j].source->order; x++)
                conjugate[s[x]] = s[a[x]];
            const int number = mt_dictionary_find(&list->maps, conjugate, key->size);
            require(number >= 0, "a conjugate of an automorphism was not listed");
            if (!marked[number]) {
                marked[number] = true;
                queue[size++] = number;
            }
        }
    return size;
}

static void count_by_listing(tally *sum, const mt_group *G, const mt_automorphisms *aut)
{
    MT_SCRATCH(scratch);
    listing list = {.arena = &scratch};
    mt_element image[MT_MAX_CATALOGUE_ORDER];
    bool found, *marked;
    int *queue;
    const mt_search search = {.source = G, .target = G, .visit = collect, .data = &list};
    assert_ok(mt_search_isomorphisms(&found, image, &search));
    TEST_NEW(marked, &scratch, list.maps.count);
    TEST_NEW(queue, &scratch, list.maps.count);
    for (int i = 0; i < list.maps.count; i++)
        if (!marked[i])
            count_class(sum, &(mt_homomorphism){G, G, list.maps.keys[i].bytes},
                        mark_class(marked, queue, &list, aut, i));
}

static const mt_group *group_from_action(mt_arena *arena, int order, int count, const int64_t *data)
{
    mt_element *action, *table, generators[MT_MAX_FEW_GENERATORS];
    TEST_NEW(action, arena, count * order);
    for (int k = 0; k < count * order; k++)
        action[k] = (mt_element)data[k];
    for (int j = 0; j < count; j++)
        generators[j] = action[j * order];
    assert_ok(mt_table_from_action(&table, arena, order, count, action));
    const mt_group *G;
    const mt_group_parts parts = {
        .order = order, .table = table, .generator_count = count, .generators = generators};
    assert_ok(mt_group_assemble(&G, arena, &parts));
    return G;
}

static void count_by_data(tally *sum, int order, int number)
{
    MT_SCRATCH(scratch);
    const int64_t *data = read_numbers(&scratch, "tests/data/automorphism_classes.txt");
    while (data[0] >= 0 && (data[0] != order || data[1] != number))
        data += 4 + data[2] * data[0] + data[3] * (1 + data[2]);
    require(data[0] >= 0, "no classes of automorphisms for %d.%d", order, number);
    const int count = (int)data[2], classes = (int)data[3];
    const mt_group *G = group_from_action(&scratch, order, count, data + 4);
    data += 4 + count * order;
    for (int c = 0; c < classes; c++, data += 1 + count) {
        mt_element images[MT_MAX_FEW_GENERATORS];
        mt_homomorphism a;
        for (int j = 0; j < count; j++)
            images[j] = (mt_element)data[1 + j];
        assert_ok(mt_homomorphism_from_images(&a, &scratch, G, G, images));
        count_class(sum, &a, data[0]);
    }
}

void check_by_burnside(int order, int number, int orbit_count)
{
    MT_SCRATCH(scratch);
    const mt_group *G = small_group(order, number);
    const mt_automorphisms *aut;
    mt_subgroup center;
    assert_ok(mt_group_automorphisms(&aut, G));
    assert_ok(mt_subgroup_center(&center, &scratch, G));
    const uint64_t outer = aut->order / (uint64_t)(order / center.order);
    tally sum = {0};
    if (order <= 100 && aut->order <= MOST_LISTED)
        count_by_listing(&sum, G, aut);
    else if (order > 100 && outer <= MOST_OUTER_LISTED)
        visit_outer_classes(G, count_matrix, &sum);
    else
        count_by_data(&sum, order, number);
    require(sum.automorphisms == aut->order, "%d.%d: the classes are not all of Aut", order,
            number);
    fmpz_t count;
    fmpz_init_set_si(count, orbit_count);
    fmpz_submul_ui(sum.fixed, count, aut->order);
    require(fmpz_is_zero(sum.fixed), "%d.%d: Burnside's lemma does not give %d orbits", order,
            number, orbit_count);
    fmpz_clear(count);
    fmpz_clear(sum.fixed);
}

int check_orbit_count(int order, int number)
{
    const mt_orbits *orbits;
    assert_ok(mt_group_orbits(&orbits, small_group(order, number)));
    check_by_burnside(order, number, orbits->count);
    uint64_t classes = 0;
    for (int i = 0; i < orbits->count; i++) {
        require(orbits->automorphisms % orbits->orbits[i].size == 0,
                "%d.%d.%d: size does not divide |Aut|", order, number, i + 1);
        classes += orbits->orbits[i].size;
    }
    require(classes == mt_cohomology_size(orbits->cohomology), "%d.%d: sizes do not sum to |H^3|",
            order, number);
    return orbits->count;
}
