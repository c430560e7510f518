/* Tables, words, homomorphisms, conjugacy classes, subgroups and quotients. */
#include "group/group.h"
#include "support/check.h"
#include "support/groups.h"
#include "support/random.h"

TEST(tables_that_are_no_groups_are_refused)
{
    MT_SCRATCH(arena);
    const mt_group *G;
    const mt_element loop[] = {0, 1, 2, 3, 4, 1, 0, 3, 4, 2, 2, 4, 0,
                               1, 3, 3, 2, 4, 0, 1, 4, 3, 1, 2, 0};
    assert_refused(mt_group_from_table(&G, &arena, 5, loop), MT_INVALID, "(1, 1, 2)");
    assert_refused(mt_group_from_table(&G, &arena, 2, (const mt_element[]){0, 1, 1, 2}), MT_INVALID,
                   "not among the elements");
    assert_refused(mt_group_from_table(&G, &arena, 2, (const mt_element[]){0, 1, 1, 1}), MT_INVALID,
                   "no inverse");
    assert_refused(mt_group_from_table(&G, &arena, 2, (const mt_element[]){1, 0, 0, 1}), MT_INVALID,
                   "identity");
    assert_refused(mt_group_from_table(&G, &arena, 0, loop), MT_INVALID, "at least one");
    assert_refused(mt_group_from_table(&G, &arena, 2049, loop), MT_LIMIT, "2048");
}

TEST(any_changed_entry_is_noticed)
{
    uint64_t seed = 1;
    for (int trial = 0; trial < 3000; trial++) {
        MT_SCRATCH(arena);
        const int n = 2 + (int)mt_random(&seed, 23);
        const mt_group *G = small_group(n, 1 + (int)mt_random(&seed, mt_catalogue_count(n)));
        mt_element table[24 * 24];
        MT_COPY(table, G->table, n * n);
        for (int changes = 1 + trial % 3 * n; changes > 0; changes--) {
            const int64_t k = mt_random(&seed, n * n);
            table[k] = (mt_element)((G->table[k] + 1 + mt_random(&seed, n - 1)) % n);
            if (n <= 4) /* more changes could make another group */
                break;
        }
        assert_int_equal(mt_group_from_table(&G, &arena, n, table), MT_INVALID);
    }
}

TEST(words_and_conjugators_are_right)
{
    for (int order = 1; order <= 60; order++)
        for (int number = 1; number <= mt_catalogue_count(order); number++) {
            const mt_group *G = small_group(order, number);
            const mt_conjugacy *classes;
            assert_ok(mt_group_conjugacy(&classes, G));
            for (int x = 0; x < order; x++) {
                const char *word;
                mt_element y;
                assert_ok(mt_element_word(&word, G, x));
                assert_ok(mt_element_parse(&y, G, word));
                assert_int_equal(y, x);
                y = classes->representative[classes->class_of[x]];
                assert_true(y <= x);
                assert_int_equal(mt_group_conjugate(G, classes->conjugator[x], y), x);
                assert_int_equal(mt_group_power(G, x, -1 - 3 * order), G->inverse[x]);
            }
        }
}

TEST(images_that_give_no_homomorphism_are_refused)
{
    MT_SCRATCH(arena);
    const mt_group *C4 = small_group(4, 1), *C6 = small_group(6, 2);
    mt_homomorphism map;
    assert_ok(mt_homomorphism_from_images(&map, &arena, C4, C6, (const mt_element[]){3}));
    assert_homomorphism(&map);
    assert_refused(mt_homomorphism_from_images(&map, &arena, C4, C6, (const mt_element[]){1}),
                   MT_INVALID, "(a^3)*a = 1");
    assert_refused(mt_homomorphism_from_images(&map, &arena, C4, C6, (const mt_element[]){6}),
                   MT_INVALID, "no element 6");
}

static void check_abelian_basis(const mt_subgroup *A)
{
    MT_SCRATCH(arena);
    mt_generators basis;
    mt_subgroup span;
    assert_ok(mt_subgroup_abelian_basis(&basis, A));
    assert_ok(mt_subgroup_generate(&span, &arena, A->parent, basis.count, basis.elements));
    assert_true(span.order == A->order && MT_SAME(span.elements, A->elements, A->order));
    int product = 1;
    for (int i = 0, last = 1; i < basis.count; i++) {
        assert_int_equal(A->parent->element_order[basis.elements[i]] % last, 0);
        product *= last = A->parent->element_order[basis.elements[i]];
    }
    assert_int_equal(product, A->order);
}

static void check_subgroup(const mt_subgroup *H, int conjugates)
{
    MT_SCRATCH(arena);
    mt_homomorphism map;
    mt_subgroup normalizer;
    assert_ok(mt_subgroup_normalizer(&normalizer, &arena, H));
    assert_int_equal(normalizer.order * conjugates, H->parent->order);
    assert_int_equal(H->normal, conjugates == 1);
    assert_ok(mt_subgroup_embed(&map, &arena, H));
    assert_homomorphism(&map);
    assert_int_equal(map.source->abelian, H->abelian);
    if (H->abelian)
        check_abelian_basis(H);
    if (!H->normal) {
        assert_refused(mt_subgroup_quotient(&map, &arena, H), MT_INVALID, "not normal");
        return;
    }
    assert_ok(mt_subgroup_quotient(&map, &arena, H));
    assert_homomorphism(&map);
    for (int x = 0; x < H->parent->order; x++)
        assert_int_equal(map.image[x] == 0, mt_subgroup_contains(H, x));
}

TEST(subgroups_embed_and_normal_ones_are_kernels)
{
    uint64_t seed = 2;
    for (int order = 1; order <= 48; order++)
        for (int number = 1; number <= mt_catalogue_count(order); number++) {
            MT_SCRATCH(arena);
            const mt_group *G = shuffled_copy(&arena, &seed, small_group(order, number)).source;
            const mt_subgroup_list *list;
            assert_ok(mt_group_subgroups(&list, G));
            for (int i = 0; i < list->count; i++) {
                check_subgroup(&list->subgroups[i], list->conjugates[i]);
                assert_true(i == 0 || list->subgroups[i - 1].order <= list->subgroups[i].order);
            }
        }
}

TEST(groups_that_are_not_solvable_have_the_known_subgroups)
{
    const struct {
        const char *name;
        int classes, subgroups;
    } cases[] = {{"S5", 19, 156},
                 {"SL(2,5)", 12, 76},
                 {"PSL(2,7)", 15, 179},
                 {"A6", 22, 501},
                 {"S6", 56, 1455}};
    for (int i = 0; i < MT_LENGTH(cases); i++) {
        MT_SCRATCH(arena);
        const mt_subgroup_list *list;
        assert_ok(mt_group_subgroups(&list, parsed_group(&arena, cases[i].name)));
        int subgroups = 0;
        for (int k = 0; k < list->count; k++)
            subgroups += list->conjugates[k];
        assert_int_equal(list->count, cases[i].classes);
        assert_int_equal(subgroups, cases[i].subgroups);
    }
}

TEST(too_many_subgroups_are_refused)
{
    MT_SCRATCH(arena);
    const mt_group *G = parsed_group(&arena, "C2^9");
    const mt_subgroup_list *list;
    assert_refused(mt_group_subgroups(&list, G), MT_LIMIT, "limit of 200000");
    assert_refused(mt_group_abelian_normal_subgroups(&list, G), MT_LIMIT, "limit of 200000");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tables_that_are_no_groups_are_refused),
        cmocka_unit_test(any_changed_entry_is_noticed),
        cmocka_unit_test(words_and_conjugators_are_right),
        cmocka_unit_test(images_that_give_no_homomorphism_are_refused),
        cmocka_unit_test(subgroups_embed_and_normal_ones_are_kernels),
        cmocka_unit_test(groups_that_are_not_solvable_have_the_known_subgroups),
        cmocka_unit_test(too_many_subgroups_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
