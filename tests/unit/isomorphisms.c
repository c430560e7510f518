/* The isomorphism search and automorphism groups, inside the catalogue and outside it. */
#include "base/dictionary.h"
#include "group/search.h"
#include "support/check.h"
#include "support/groups.h"
#include "support/random.h"

/* The order of the group that the maps generate, by listing it. */
static int generated_order(const mt_group *G, int count, const mt_element *const *maps)
{
    MT_SCRATCH(arena);
    const size_t size = (size_t)G->order * sizeof(mt_element);
    mt_dictionary seen = {0};
    mt_element product[MT_MAX_CATALOGUE_ORDER];
    int number;
    for (int x = 0; x < G->order; x++)
        product[x] = (mt_element)x;
    assert_ok(mt_dictionary_add(&number, &arena, &seen, product, size));
    for (int k = 0; k < seen.count; k++)
        for (int j = 0; j < count; j++) {
            for (int x = 0; x < G->order; x++)
                product[x] = maps[j][((const mt_element *)seen.keys[k].bytes)[x]];
            assert_ok(mt_dictionary_add(&number, &arena, &seen, product, size));
        }
    return seen.count;
}

static void check_generators(const mt_group *G, const mt_automorphisms *aut)
{
    MT_SCRATCH(arena);
    const mt_element **maps;
    TEST_NEW(maps, &arena, aut->generator_count + G->generator_count);
    mt_element inner[MT_MAX_FEW_GENERATORS][MT_MAX_CATALOGUE_ORDER];
    for (int j = 0; j < aut->generator_count; j++) {
        assert_isomorphism(&aut->generators[j]);
        maps[j] = aut->generators[j].image;
    }
    assert_int_equal(generated_order(G, aut->generator_count, maps), aut->order);
    for (int j = 0; j < G->generator_count; j++) {
        for (int x = 0; x < G->order; x++)
            inner[j][x] = mt_group_conjugate(G, G->generators[j], x);
        maps[aut->outer_count + j] = inner[j];
    }
    assert_int_equal(generated_order(G, aut->outer_count + G->generator_count, maps), aut->order);
}

TEST(the_generators_generate_all_automorphisms)
{
    for (int order = 1; order <= 64; order++)
        for (int number = 1; number <= mt_catalogue_count(order); number++) {
            const mt_automorphisms *aut;
            assert_ok(mt_group_automorphisms(&aut, small_group(order, number)));
            assert_in_range(aut->outer_count, 0, 7);
            if (aut->order <= 2000)
                check_generators(small_group(order, number), aut);
        }
}

TEST(large_automorphism_groups_have_the_known_orders)
{
    const char *cases[][2] = {{"C2^7", "163849992929280"},
                              {"C2^8", "5348063769211699200"},
                              {"C2^9", "699612310033197642547200"},
                              {"C3^5", "475566474240"},
                              {"C4^4", "1321205760"},
                              {"A6", "1440"},
                              {"S6", "1440"},
                              {"D512", "32768"},
                              {"Q8 x Q8 x Q8", "339738624"},
                              {"C509", "508"}};
    for (int i = 0; i < MT_LENGTH(cases); i++) {
        MT_SCRATCH(arena);
        const mt_automorphisms *aut;
        assert_ok(mt_group_automorphisms(&aut, parsed_group(&arena, cases[i][0])));
        assert_string_equal(aut->order_text, cases[i][1]);
        assert_int_equal(aut->order, strlen(cases[i][1]) > 19 ? 0 : atoll(cases[i][1]));
        assert_in_range(aut->outer_count, 1, 4);
        assert_isomorphism(&aut->generators[0]);
    }
}

TEST(groups_outside_the_catalogue_are_compared)
{
    MT_SCRATCH(arena);
    const char *names[] = {"D8 x D8 x D8",   "Q8 x Q8 x Q8", "D512",    "QD512",   "C4^3 x C2^3",
                           "C4 x Q8 x C2^4", "S6",           "A6 x C2", "S5 x S3", "C720"};
    const mt_group *groups[MT_LENGTH(names)];
    uint64_t seed = 4;
    for (int i = 0; i < MT_LENGTH(names); i++) {
        groups[i] = parsed_group(&arena, names[i]);
        const mt_group *copy = shuffled_copy(&arena, &seed, groups[i]).source;
        for (int j = 0; j <= i; j++) {
            bool found;
            mt_homomorphism map;
            assert_ok(mt_group_isomorphism(&found, &map, &arena, copy, groups[j]));
            assert_int_equal(found, i == j);
            if (found)
                assert_isomorphism(&map);
        }
    }
}

static mt_status count_maps(mt_search_verdict *verdict, void *data, const mt_partial_map *map)
{
    if (map->complete) {
        ++*(int *)data;
        *verdict = MT_SEARCH_PRUNE;
    }
    return MT_OK;
}

static int isomorphism_count(mt_search search)
{
    int count = 0;
    bool found;
    mt_element image[MT_MAX_CATALOGUE_ORDER];
    search.visit = count_maps;
    search.data = &count;
    assert_ok(mt_search_isomorphisms(&found, image, &search));
    assert_false(found);
    return count;
}

/* The maps that send one marked element to another, summed over the second, are all there are. */
TEST(the_search_visits_each_map_that_preserves_colours)
{
    uint64_t seed = 5;
    for (int order = 1; order <= 24; order++)
        for (int number = 1; number <= mt_catalogue_count(order); number++) {
            MT_SCRATCH(arena);
            const mt_group *G = small_group(order, number);
            const mt_automorphisms *aut;
            assert_ok(mt_group_automorphisms(&aut, G));
            mt_search search = {.source = shuffled_copy(&arena, &seed, G).source, .target = G};
            assert_int_equal(isomorphism_count(search), aut->order);
            search.up_to_conjugacy = true;
            assert_true((uint64_t)isomorphism_count(search) * order >= aut->order);
            search.up_to_conjugacy = false;
            uint64_t here[24] = {0}, there[24] = {0};
            search.source_colours = here;
            search.target_colours = there;
            here[mt_random(&seed, order)] = 1;
            int total = 0;
            for (int y = 0; y < order; there[y++] = 0) {
                there[y] = 1;
                total += isomorphism_count(search);
            }
            assert_int_equal(total, aut->order);
        }
}

TEST(an_interrupted_search_can_be_repeated)
{
    MT_SCRATCH(arena);
    const mt_group *G = parsed_group(&arena, "D300");
    const mt_automorphisms *aut;
    mt_cancel_request();
    const mt_status status = mt_group_automorphisms(&aut, G);
    mt_cancel_clear();
    assert_int_equal(status, MT_CANCELLED);
    assert_ok(mt_group_automorphisms(&aut, G));
    assert_int_equal(aut->order, 150 * 40);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_generators_generate_all_automorphisms),
        cmocka_unit_test(large_automorphism_groups_have_the_known_orders),
        cmocka_unit_test(groups_outside_the_catalogue_are_compared),
        cmocka_unit_test(the_search_visits_each_map_that_preserves_colours),
        cmocka_unit_test(an_interrupted_search_can_be_repeated),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
