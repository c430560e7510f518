/* The catalogue: its groups against GAP's figures, their names and generators, and identification.
 */
#include "group/group.h"
#include "support/check.h"
#include "support/groups.h"
#include "support/numbers.h"
#include "support/random.h"

enum { FIGURES = 11 }; /* in a line of tests/data/groups.txt */

static void measure(int64_t *figures, const mt_group *G)
{
    MT_SCRATCH(arena);
    const mt_conjugacy *classes;
    const mt_automorphisms *aut;
    const mt_subgroup_list *subgroups, *abelian_normal;
    mt_subgroup whole, center, derived;
    assert_ok(mt_group_conjugacy(&classes, G));
    assert_ok(mt_group_automorphisms(&aut, G));
    assert_ok(mt_group_subgroups(&subgroups, G));
    assert_ok(mt_group_abelian_normal_subgroups(&abelian_normal, G));
    assert_ok(mt_subgroup_generate(&whole, &arena, G, G->generator_count, G->generators));
    assert_ok(mt_subgroup_center(&center, &arena, G));
    assert_ok(mt_subgroup_derived(&derived, &arena, &whole));
    int orders = 0, conjugates = 0;
    for (int x = 0; x < G->order; x++)
        orders += G->element_order[x];
    for (int i = 0; i < subgroups->count; i++)
        conjugates += subgroups->conjugates[i];
    const int64_t found[] = {
        mt_catalogue_count(G->order), classes->count,   center.order, derived.order,        orders,
        (int64_t)aut->order,          subgroups->count, conjugates,   abelian_normal->count};
    MT_COPY(figures + 2, found, MT_LENGTH(found));
}

TEST(groups_have_the_figures_that_gap_gives)
{
    MT_SCRATCH(arena);
    uint64_t seed = 1;
    int count = 0;
    for (const int64_t *gap = read_numbers(&arena, "tests/data/groups.txt"); gap[0] >= 0;
         gap += FIGURES, count++) {
        MT_SCRATCH(scratch);
        const mt_group *G = small_group((int)gap[0], (int)gap[1]);
        int64_t figures[FIGURES];
        measure(figures, count % 2 ? G : shuffled_copy(&scratch, &seed, G).source);
        for (int k = 2; k < FIGURES; k++)
            require(figures[k] == gap[k], "%d.%d: column %d is %ld, and GAP has %ld", G->order,
                    (int)gap[1], k + 1, (long)figures[k], (long)gap[k]);
    }
    assert_true(count > 800);
}

TEST(every_shuffled_group_is_identified)
{
    const int step = getenv("MORITA_SANITIZED") ? 23 : 1;
    uint64_t seed = 2;
    int total = 0;
    for (int order = 1; order <= MT_MAX_CATALOGUE_ORDER; order++) {
        total += mt_catalogue_count(order);
        for (int number = 1; number <= mt_catalogue_count(order); number += step) {
            MT_SCRATCH(arena);
            const mt_group *G = small_group(order, number);
            const mt_group *copy = shuffled_copy(&arena, &seed, G).source;
            mt_element image[MT_MAX_CATALOGUE_ORDER];
            int found;
            assert_ok(mt_catalogue_identify_table(&found, image, order, copy->table));
            require(found == number, "%d.%d is taken for number %d", order, number, found);
            assert_isomorphism(&(mt_homomorphism){G, copy, image});
        }
    }
    assert_int_equal(total, 7012); /* the sum of GAP's NumberSmallGroups */
}

/* The plain way: tries all images of the generators, in lexicographic order. */
static void least_images(mt_element *images, const mt_group *G, const mt_group *H)
{
    for (int code = 0;; code++) {
        MT_SCRATCH(arena);
        for (int j = G->generator_count - 1, rest = code; j >= 0; j--, rest /= H->order)
            images[j] = (mt_element)(rest % H->order);
        mt_subgroup span;
        mt_homomorphism map;
        assert_ok(mt_subgroup_generate(&span, &arena, H, G->generator_count, images));
        if (span.order == H->order &&
            mt_homomorphism_from_images(&map, &arena, G, H, images) == MT_OK)
            return;
    }
}

TEST(the_identification_is_the_least_isomorphism)
{
    uint64_t seed = 3;
    for (int order = 1; order <= 36; order++)
        for (int number = 1; number <= mt_catalogue_count(order); number++) {
            MT_SCRATCH(arena);
            const mt_group *G = small_group(order, number);
            if (G->generator_count > 3)
                continue;
            const mt_group *copy = shuffled_copy(&arena, &seed, G).source;
            const mt_identification *id, *own;
            mt_element images[MT_MAX_FEW_GENERATORS];
            assert_ok(mt_group_identify(&id, copy));
            assert_ok(mt_group_identify(&own, G));
            least_images(images, G, copy);
            for (int j = 0; j < G->generator_count; j++)
                assert_int_equal(id->from_catalogue.image[G->generators[j]], images[j]);
            for (int x = 0; x < order; x++) {
                assert_int_equal(id->to_catalogue.image[id->from_catalogue.image[x]], x);
                assert_int_equal(own->to_catalogue.image[x], x);
            }
        }
}

/* Element e_0 + o_0 (e_1 + ...) is a^e_0 b^e_1 ..., where the o_i are the factors of the name. */
static void check_abelian(const mt_group *G, const char *name)
{
    int count = 0, size = 1;
    for (char *at = strchr(name, 'C'); at != NULL; at = strchr(at, 'C')) {
        const int order = (int)strtol(at + 1, &at, 10);
        for (long k = *at == '^' ? strtol(at + 1, &at, 10) : 1; k > 0; k--, size *= order) {
            require(count < G->generator_count, "%s has too few generators", name);
            const mt_element g = G->generators[count++];
            assert_int_equal(G->element_order[g], order);
            for (int x = 0; x < size * (order - 1); x++)
                assert_int_equal(mt_group_mul(G, x, g), x + size);
        }
    }
    require(G->cyclic_factors && G->generator_count == count && size == G->order,
            "%s is not the product of its factors", name);
}

TEST(generators_are_the_base_and_match_abelian_names)
{
    for (int order = 1; order <= MT_MAX_CATALOGUE_ORDER; order++)
        for (int number = 1; number <= mt_catalogue_count(order); number++) {
            const mt_group *G = small_group(order, number);
            const mt_generators *generators;
            assert_ok(mt_group_few_generators(&generators, G));
            assert_int_equal(generators->count, G->generator_count);
            assert_true(MT_SAME(generators->elements, G->generators, generators->count));
            if (G->abelian)
                check_abelian(G, mt_catalogue_name(order, number));
        }
}

TEST(relations_present_the_group)
{
    for (int order = 2; order <= 60; order++)
        for (int number = 1; number <= mt_catalogue_count(order); number++) {
            MT_SCRATCH(arena);
            const mt_group *G = small_group(order, number);
            const char **relations, *text = "<a";
            int count;
            assert_ok(mt_group_relations(&relations, &count, &arena, G));
            for (int j = 1; j < G->generator_count; j++)
                assert_ok(mt_format(&text, &arena, "%s,%s", text, G->generator_names[j]));
            for (int i = 0; i < count; i++)
                assert_ok(mt_format(&text, &arena, "%s%c %s", text, i ? ',' : '|', relations[i]));
            assert_ok(mt_format(&text, &arena, "%s>", text));
            mt_homomorphism map;
            assert_ok(mt_homomorphism_from_images(&map, &arena, parsed_group(&arena, text), G,
                                                  G->generators));
            assert_isomorphism(&map);
        }
}

/* Coordinates and labels rest on these tables, so a new catalogue must not change them. */
TEST(the_tables_are_pinned)
{
    uint64_t digest = 0;
    for (int order = 1; order <= MT_MAX_CATALOGUE_ORDER; order++)
        for (int number = 1; number <= mt_catalogue_count(order); number++) {
            const mt_group *G = small_group(order, number);
            for (int j = 0; j < G->generator_count; j++)
                for (int x = 0; x < order; x++)
                    digest = mt_mix(digest + 1 + mt_group_mul(G, x, G->generators[j]));
        }
    assert_int_equal(digest, 0x577b4eae59105414U);
}

TEST(groups_outside_are_refused_or_named)
{
    MT_SCRATCH(arena);
    const mt_group *G;
    const mt_identification *id;
    const char *name;
    assert_refused(mt_catalogue_group(&G, 0, 1), MT_INVALID, "no group has order 0");
    assert_refused(mt_catalogue_group(&G, 8, 6), MT_INVALID, "order 8 has 5 groups");
    assert_refused(mt_catalogue_group(&G, 256, 1), MT_LIMIT, "limit of 255");
    assert_null(mt_catalogue_name(8, 0));
    uint64_t seed = 4;
    G = shuffled_copy(&arena, &seed, parsed_group(&arena, "C2 x C3 x C2 x C40")).source;
    assert_ok(mt_group_identify(&id, G));
    assert_int_equal(id->number, 0);
    assert_ok(mt_group_name(&name, G));
    assert_string_equal(name, "C120 x C2^2");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(groups_have_the_figures_that_gap_gives),
        cmocka_unit_test(every_shuffled_group_is_identified),
        cmocka_unit_test(the_identification_is_the_least_isomorphism),
        cmocka_unit_test(generators_are_the_base_and_match_abelian_names),
        cmocka_unit_test(relations_present_the_group),
        cmocka_unit_test(the_tables_are_pinned),
        cmocka_unit_test(groups_outside_are_refused_or_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
