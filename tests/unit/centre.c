/* Centres: the identities of a modular category, and the sums that define their invariants. */
#include "support/centre_identities.h"
#include "support/check.h"
#include "support/random.h"

static void check(const mt_category *X, uint64_t *seed)
{
    check_modular_identities(X, 64, seed);
    check_plain_formulas(X, 24, seed);
}

TEST(every_category_up_to_order_16)
{
    uint64_t seed = 1;
    const int step = getenv("MORITA_SANITIZED") ? 7 : 1;
    for (int order = 1; order <= 16; order++) {
        MT_SCRATCH(arena);
        mt_category *list;
        const int count = categories_of_order(&list, &arena, order);
        for (int i = 0; i < count; i += step)
            check(&list[i], &seed);
    }
}

TEST(a_sample_above_order_16)
{
    uint64_t seed = 2;
    for (int left = getenv("MORITA_SANITIZED") ? 10 : 60; left > 0;) {
        MT_SCRATCH(arena);
        const int order = 17 + (int)mt_random(&seed, 64);
        const mt_group *G =
            small_group(order, 1 + (int)mt_random(&seed, mt_catalogue_count(order)));
        const mt_category X = {.omega = random_class(&arena, &seed, G, 3)};
        mt_centre Z;
        assert_ok(mt_category_centre(&Z, &arena, &X));
        if (Z.rank <= 400) {
            check(&X, &seed);
            left--;
        }
    }
}

TEST(complex_irrational_and_insoluble_examples)
{
    static const char *const names[] = {"C7:C3",   "C11:C5", "D26", "D34",     "Q32",
                                        "SL(2,3)", "A5",     "S5",  "SL(2,5)", "PSL(2,7)"};
    uint64_t seed = 3;
    for (int k = 0; k < 3 * MT_LENGTH(names); k++) {
        MT_SCRATCH(arena);
        const mt_group *G;
        assert_ok(mt_group_parse(&G, &arena, names[k / 3]));
        check(&(mt_category){.omega = random_class(&arena, &seed, G, 3)}, &seed);
    }
}

static mt_residue textbook_rule(const mt_cochain *omega, const mt_element *x)
{
    const int *log = omega->data, n = omega->group->order;
    return log[x[0]] * ((log[x[1]] + log[x[2]]) / n);
}

/* For omega(a,b,c) = a floor((b+c)/n) / n, the twists on the generator are e((1 + jn)/n^2), and
 * the pointed nu_n of the generator is e(-1/n). These fix the signs. */
TEST(signs_on_cyclic_groups)
{
    for (int n = 3; n <= 7; n += 2) {
        MT_SCRATCH(arena);
        const mt_group *G = small_group(n, 1);
        const mt_element a = G->generators[0];
        int log[7];
        for (int k = 0; k < n; k++)
            log[mt_group_power(G, a, k)] = k;
        mt_category X = {0};
        assert_ok(mt_class_from_cocycle(&X.omega, &arena,
                                        &(mt_cochain){G, 3, n, textbook_rule, log, NULL}));
        mt_centre Z;
        mt_pointed_indicators pointed;
        assert_ok(mt_category_centre(&Z, &arena, &X));
        assert_ok(mt_category_indicators(&pointed, &arena, &X));
        assert_int_equal(pointed.divisors.count, 3);
        assert_true(
            nearly_equal(complex_value(pointed.indicators[a * 3 + 1]), complex_root(-1, n)));
        for (int i = a * n; i < (a + 1) * n; i++) {
            const mt_phase twist = Z.rows[Z.simples[i].row].twist;
            assert_int_equal(Z.simples[i].element, a);
            assert_int_equal(twist.denominator, n * n);
            assert_int_equal(twist.numerator % n, 1);
        }
    }
}

TEST(threads_change_nothing)
{
    MT_SCRATCH(arena);
    uint64_t seed = 4;
    const mt_group *G;
    assert_ok(mt_group_parse(&G, &arena, "SL(2,5)"));
    const mt_category X = {.omega = random_class(&arena, &seed, G, 3)};
    mt_centre Z[2];
    for (int k = 0; k < 2; k++) {
        mt_set_threads(1 + 3 * k);
        assert_ok(mt_category_centre(&Z[k], &arena, &X));
    }
    mt_set_threads(0);
    assert_int_equal(Z[0].rank, Z[1].rank);
    for (int i = 0; i < Z[0].rank; i++) {
        const int r = Z[0].simples[i].row;
        assert_int_equal(r, Z[1].simples[i].row);
        assert_true(MT_SAME(&Z[0].rows[r].twist, &Z[1].rows[r].twist, 1));
        for (int d = 0; d < Z[0].divisors.count; d++)
            assert_true(
                mt_cyclotomic_equal(Z[0].rows[r].indicators[d], Z[1].rows[r].indicators[d]));
    }
}

TEST(refusals)
{
    MT_SCRATCH(arena);
    const mt_cohomology *H;
    mt_category X = {0};
    mt_centre Z;
    assert_ok(mt_group_cohomology(&H, small_group(65, 1), 3));
    assert_ok(mt_class_from_coordinates(&X.omega, &arena, H, NULL));
    assert_ok(mt_category_centre(&Z, &arena, &X));
    assert_refused(mt_centre_s_matrix(&(mt_s_matrix){0}, &arena, &Z), MT_LIMIT, "rank 4225");
    assert_refused(mt_centre_fusion(&(mt_fusion){0}, &arena, &Z, 0, 4225), MT_INVALID, "4225");
    assert_refused(mt_divisors_of(&Z.divisors, &arena, 0), MT_INVALID, "between 1 and");
    mt_cancel_request();
    const mt_status status = mt_category_centre(&Z, &arena, &X);
    mt_cancel_clear();
    assert_int_equal(status, MT_CANCELLED);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_category_up_to_order_16),
        cmocka_unit_test(a_sample_above_order_16),
        cmocka_unit_test(complex_irrational_and_insoluble_examples),
        cmocka_unit_test(signs_on_cyclic_groups),
        cmocka_unit_test(threads_change_nothing),
        cmocka_unit_test(refusals),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
