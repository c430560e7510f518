/* The test for vanishing sums in the check of symbols, against cyclotomic arithmetic. */
#include "io/verify/scalars.h"
#include "support/check.h"

static mt_checked checked(mt_scalars *K, const mt_cyclotomic *x)
{
    int32_t id;
    assert_ok(mt_scalars_keep_exact(&id, K, x));
    return mt_checked_of(K, id);
}

static const mt_cyclotomic *random_term(mt_arena *arena, uint64_t *seed, int order, int64_t size)
{
    const mt_cyclotomic *root, *factor;
    assert_ok(mt_cyclotomic_from_phase(&root, arena, mt_phase_of(mt_random(seed, order), order)));
    assert_ok(mt_cyclotomic_from_rational(&factor, arena, 1 + mt_random(seed, size),
                                          1 + mt_random(seed, 6)));
    assert_ok(mt_cyclotomic_multiply(&root, arena, root, factor));
    return root;
}

/* Random terms and the negative of their sum vanish, and do not after one more term. */
TEST(sums_that_vanish_and_sums_that_nearly_do)
{
    static const int orders[] = {1, 2, 3, 8, 9, 12, 63, 105, 252, 420, 1155};
    uint64_t seed = 1;
    for (int k = 0; k < 8 * MT_LENGTH(orders); k++) {
        MT_SCRATCH(arena);
        const int order = orders[k % MT_LENGTH(orders)], count = 1 + (int)mt_random(&seed, 10);
        mt_scalars *K;
        mt_checked terms[12];
        const mt_cyclotomic *sum, *x;
        assert_ok(mt_scalars_new(&K, &arena, 0, k % 3 == 0 ? 6 : order));
        assert_ok(mt_cyclotomic_from_rational(&sum, &arena, 0, 1));
        for (int j = 0; j < count; j++) {
            x = random_term(&arena, &seed, order, k % 7 == 0 ? INT64_MAX : 9);
            assert_ok(mt_cyclotomic_subtract(&sum, &arena, sum, x));
            terms[j] = checked(K, x);
        }
        terms[count] = checked(K, sum);
        terms[count + 1] = checked(K, random_term(&arena, &seed, order, 1));
        assert_true(mt_checked_sum_vanishes(K, count + 1, terms));
        assert_false(mt_checked_sum_vanishes(K, count + 2, terms));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(sums_that_vanish_and_sums_that_nearly_do)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
