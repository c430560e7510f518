/* Classes against the plain search and from inside, and compare against the classes. */
#include "support/check.h"
#include "support/inside.h"
#include "support/random.h"

TEST(classes_below_32_hold_from_inside)
{
    for (int order = 1; order < 32; order++) {
        MT_SCRATCH(arena);
        mt_classification c;
        assert_ok(mt_classify(&c, &arena, order));
        for (int k = 0; k < c.class_count; k++) {
            check_from_each_member(&c.classes[k]);
            check_by_plain_search(&c.classes[k]);
        }
    }
}

TEST(a_sample_of_larger_classes_holds_from_inside)
{
    static const int orders[] = {32, 36, 48, 54, 81};
    uint64_t seed = 1;
    for (int i = 0; i < MT_LENGTH(orders); i++) {
        MT_SCRATCH(arena);
        mt_classification c;
        assert_ok(mt_classify(&c, &arena, orders[i]));
        for (int trial = 0; trial < 30; trial++) {
            const mt_label_list *members = &c.classes[mt_random(&seed, c.class_count)];
            check_from_each_member(members);
            check_by_plain_search(members);
            if (trial < 4 && orders[i] < 40)
                check_proofs_and_centres(&seed, members);
        }
    }
}

static void check_comparison(mt_label a, mt_label b, bool equivalent)
{
    MT_SCRATCH(arena);
    mt_category X, Y;
    mt_comparison result;
    assert_ok(mt_category_from_label(&X, a));
    assert_ok(mt_category_from_label(&Y, b));
    assert_ok(mt_compare(&result, NULL, &arena, &X, &Y));
    require(result.morita_equivalent == equivalent &&
                result.tensor_equivalent == (mt_label_compare(a, b) == 0),
            "%s and %s", mt_label_format(a).text, mt_label_format(b).text);
}

TEST(compare_agrees_with_the_classes)
{
    static const int orders[] = {1, 4, 8, 9, 12, 27, 55};
    for (int o = 0; o < MT_LENGTH(orders); o++) {
        MT_SCRATCH(arena);
        mt_classification c;
        assert_ok(mt_classify(&c, &arena, orders[o]));
        for (int k = 0; k < c.class_count; k++)
            for (int l = 0; l < c.class_count; l++)
                for (int i = 0; i < c.classes[k].count; i++)
                    for (int j = 0; j < c.classes[l].count; j++)
                        check_comparison(c.classes[k].labels[i], c.classes[l].labels[j], k == l);
    }
}

TEST(duals_outside_the_catalogue_are_recognised)
{
    static const char *const groups[] = {"D256", "C16 x C16", "D8 x C33", "Q8 x C32"};
    uint64_t seed = 2;
    int proper = 0;
    for (int i = 0; i < MT_LENGTH(groups); i++) {
        MT_SCRATCH(arena);
        const mt_group *G;
        assert_ok(mt_group_parse(&G, &arena, groups[i]));
        mt_subgroup A;
        mt_homomorphism projection, embedding;
        assert_ok(mt_subgroup_center(&A, &arena, G));
        assert_ok(mt_subgroup_generate(&A, &arena, G, 1, A.generators));
        assert_ok(mt_subgroup_quotient(&projection, &arena, &A));
        assert_ok(mt_subgroup_embed(&embedding, &arena, &A));
        const mt_class below = random_class(&arena, &seed, projection.target, 3);
        mt_cochain omega, mu;
        mt_class zero = random_class(&arena, &seed, embedding.source, 2); /* A is cyclic */
        assert_ok(mt_class_cocycle(&mu, &arena, &zero));
        assert_ok(mt_class_cocycle(&omega, &arena, &below));
        assert_ok(mt_cochain_pullback(&omega, &arena, &omega, &projection));
        mt_category X = {0}, dual;
        bool pointed;
        assert_ok(mt_class_from_cocycle(&X.omega, &arena, &omega));
        assert_ok(mt_pointed_dual(&pointed, &dual, &arena, &omega, &A, &mu));
        assert_true(pointed);
        mt_comparison result;
        assert_ok(mt_compare(&result, NULL, &arena, &dual, &X));
        assert_true(result.morita_equivalent);
        proper += !result.tensor_equivalent;
    }
    assert_true(proper >= 2);
}

TEST(orders_past_the_limits_are_refused)
{
    assert_refused(mt_classify_check(0), MT_INVALID, "at least 1");
    assert_refused(mt_classify_check(1024), MT_LIMIT, "limit of 255");
    for (int order = 1; order <= MT_MAX_CATALOGUE_ORDER; order++) {
        assert_ok(mt_classify_check(order));
        assert_true(mt_catalogue_count(order) <= MT_MAX_CLASSIFIED_GROUPS);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(classes_below_32_hold_from_inside),
        cmocka_unit_test(a_sample_of_larger_classes_holds_from_inside),
        cmocka_unit_test(compare_agrees_with_the_classes),
        cmocka_unit_test(duals_outside_the_catalogue_are_recognised),
        cmocka_unit_test(orders_past_the_limits_are_refused)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
