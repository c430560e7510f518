/* Signatures, modular data up to relabelling, and the invariant that separates two categories. */
#include "centre/invariants.h"
#include "centre/modular_data.h"
#include "support/centre_identities.h"
#include "support/check.h"
#include "support/random.h"

/* The figures are those of Mignard and Schauenburg, but for 41, which they print as 34. */
TEST(distinct_tables)
{
    assert_int_equal(count_signatures(8, mt_pointed_signature), 41);
    assert_int_equal(count_signatures(8, mt_centre_signature), 38);
    assert_int_equal(count_signatures(16, mt_centre_signature), 230);
    assert_int_equal(count_signatures(24, mt_centre_signature), 393);
    assert_int_equal(count_signatures(25, mt_centre_signature), 9);
    assert_int_equal(count_signatures(27, mt_centre_signature), 47);
    assert_int_equal(count_signatures(55, mt_centre_signature), 12);
}

/* Order 55 has 14 Morita classes and 12 modular data. The five on C11:C5 have three. */
TEST(distinct_modular_data)
{
    static const int cases[][3] = {{8, 47, 38}, {9, 10, 9}, {21, 12, 12}, {55, 5, 3}};
    for (int k = 0; k < MT_LENGTH(cases); k++) {
        MT_SCRATCH(arena);
        mt_category *list;
        int first[47], distinct = 0;
        assert_true(categories_of_order(&list, &arena, cases[k][0]) >= cases[k][1]);
        assert_ok(mt_modular_data_partition(first, cases[k][1], list, MT_MAX_MODULAR_RANK));
        for (int i = 0; i < cases[k][1]; i++)
            distinct += first[i] == i;
        assert_int_equal(distinct, cases[k][2]);
    }
}

static void assert_same_signature(signer *sign, const mt_category *X, const mt_category *Y)
{
    MT_SCRATCH(arena);
    mt_signature a, b;
    assert_ok(sign(&a, &arena, X));
    assert_ok(sign(&b, &arena, Y));
    assert_int_equal(a.size, b.size);
    assert_memory_equal(a.bytes, b.bytes, a.size);
}

TEST(shuffles_and_coboundaries_change_nothing)
{
    static const int orders[] = {5, 6, 8, 9, 12, 16, 18, 20, 21};
    uint64_t seed = 1;
    for (int k = 0; k < (getenv("MORITA_SANITIZED") ? 9 : 45); k++) {
        MT_SCRATCH(arena);
        const int order = orders[k % MT_LENGTH(orders)];
        const mt_group *G =
            small_group(order, 1 + (int)mt_random(&seed, mt_catalogue_count(order)));
        mt_category X = {.omega = random_class(&arena, &seed, G, 3)}, Y = {0};
        mt_cochain omega;
        assert_ok(mt_class_cocycle(&omega, &arena, &X.omega));
        Y.given = disguise(&arena, &seed, &omega);
        assert_ok(mt_class_from_cocycle(&Y.omega, &arena, Y.given));
        assert_same_signature(mt_pointed_signature, &X, &Y);
        assert_same_signature(mt_centre_signature, &X, &Y);
        mt_separation separation;
        assert_ok(mt_separate(&separation, &X, &Y));
        assert_int_equal(separation, MT_NOT_SEPARATED);
    }
}

/* Two Cayley graphs of Z/4 x Z/4 that are strongly regular with the same parameters, so that colour
 * refinement sees no difference: the rook's graph and Shrikhande's. */
static mt_modular_data graph_data(mt_arena *arena, bool rook, int stride, int twisted)
{
    int32_t *entries;
    mt_phase *twists;
    const mt_cyclotomic **values;
    TEST_NEW(entries, arena, 256);
    TEST_NEW(twists, arena, 16);
    TEST_NEW(values, arena, 3);
    for (int v = 0; v < 3; v++)
        assert_ok(mt_cyclotomic_from_rational(&values[v], arena, v, 1));
    for (int i = 0; i < 16; i++) {
        twists[i * stride % 16] = mt_phase_of(i == twisted, 2);
        for (int j = 0; j < 16; j++) {
            const int x = (i - j) & 3, y = (i / 4 - j / 4) & 3;
            const bool edge = rook ? x == 0 || y == 0 : (x == 0 || y == 0 || x == y) && (x | y) & 1;
            entries[i * stride % 16 * 16 + j * stride % 16] = i == j ? 1 : 2 * edge;
        }
    }
    mt_modular_data data;
    assert_ok(mt_modular_data_init(&data, arena, &(mt_s_matrix){16, 3, values, entries}, twists));
    return data;
}

TEST(backtracking_and_nauty_decide_where_hashes_agree)
{
    MT_SCRATCH(arena);
    for (int k = 0; k < 8; k++) {
        const bool left = k & 1, right = k & 2, twisted = k & 4;
        mt_modular_data a = graph_data(&arena, left, 1, twisted ? 3 : -1);
        mt_modular_data b = graph_data(&arena, right, 7, twisted ? 9 : -1);
        bool equal;
        assert_true(a.hash == b.hash);
        int map[16];
        assert_ok(mt_modular_data_match(&equal, map, &arena, &a, &b));
        assert_int_equal(equal, left == right);
        assert_true(a.order == NULL); /* nauty was not needed */
        assert_ok(mt_modular_data_match_canonically(&equal, map, &arena, &a, &b));
        assert_int_equal(equal, left == right);
    }
}

static mt_separation separation_of(mt_label a, mt_label b)
{
    mt_category X, Y;
    mt_separation separation;
    assert_ok(mt_category_from_label(&X, a));
    assert_ok(mt_category_from_label(&Y, b));
    assert_ok(mt_separate(&separation, &X, &Y));
    return separation;
}

static void tally_pairs(int *tally, const mt_category *list, int count)
{
    for (int i = 0; i < count; i++)
        for (int j = 0; j < i; j++) {
            mt_separation separation;
            assert_ok(mt_separate(&separation, &list[i], &list[j]));
            tally[separation]++;
        }
}

/* Order 8 has seven Morita equivalent pairs and a triple. The 2318 classes of order 32 have 2316
 * tables, and both coincidences occur on the group 32.8. */
TEST(what_twists_leave_open)
{
    MT_SCRATCH(arena);
    mt_category *list;
    int of_8[MT_TOO_LARGE_TO_COMPARE + 1] = {0}, of_32[MT_TOO_LARGE_TO_COMPARE + 1] = {0};
    const int count = categories_of_order(&list, &arena, 8);
    tally_pairs(of_8, list, count);
    assert_int_equal(of_8[MT_NOT_SEPARATED], 7 + 3);
    assert_true(of_8[MT_SEPARATED_BY_INDICATORS] > 0);
    const mt_orbits *orbits;
    assert_ok(mt_group_orbits(&orbits, small_group(32, 8)));
    TEST_NEW(list, &arena, orbits->count);
    for (int i = 0; i < orbits->count; i++)
        list[i].omega = orbits->orbits[i].representative;
    tally_pairs(of_32, list, orbits->count);
    assert_int_equal(of_32[MT_SEPARATED_BY_MODULAR_DATA], 2);
}

TEST(the_simplest_invariant_is_named)
{
    assert_int_equal(separation_of((mt_label){64, 46, 1}, (mt_label){64, 149, 1}),
                     MT_SEPARATED_BY_DIMENSIONS);
    assert_int_equal(separation_of((mt_label){6, 1, 1}, (mt_label){8, 3, 1}),
                     MT_SEPARATED_BY_ORDER);
    assert_int_equal(separation_of((mt_label){8, 1, 1}, (mt_label){8, 3, 1}), MT_SEPARATED_BY_RANK);
    assert_int_equal(separation_of((mt_label){8, 4, 1}, (mt_label){8, 3, 1}),
                     MT_SEPARATED_BY_TWISTS);
    assert_int_equal(separation_of((mt_label){65, 1, 1}, (mt_label){65, 1, 1}),
                     MT_TOO_LARGE_TO_COMPARE);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(distinct_tables),
        cmocka_unit_test(distinct_modular_data),
        cmocka_unit_test(shuffles_and_coboundaries_change_nothing),
        cmocka_unit_test(backtracking_and_nauty_decide_where_hashes_agree),
        cmocka_unit_test(what_twists_leave_open),
        cmocka_unit_test(the_simplest_invariant_is_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
