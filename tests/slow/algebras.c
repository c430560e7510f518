/* The identities of condensable algebras: for every algebra of every Morita class up to order 24,
 * and for seeded samples above. */
#include <limits.h>

#include "support/algebra_identities.h"
#include "support/check.h"
#include "support/random.h"

TEST(identities_hold_in_each_class_up_to_order_24)
{
    uint64_t seed = 1;
    for (int order = 1; order <= 24; order++)
        check_algebras_of_order(order, INT_MAX, &seed);
}

TEST(equivalent_categories_of_orders_27_and_32_have_the_same_algebras)
{
    uint64_t seed = 2;
    check_algebras_of_order(27, 2, &seed);
    check_algebras_of_order(32, 0, &seed);
}

/* A multiple of a random class, since most classes leave few algebras. */
TEST(identities_hold_in_a_sample_up_to_order_120)
{
    static const int orders[] = {32, 36, 40, 42, 48, 54, 55, 56, 60, 63};
    static const mt_label large[] = {{.order = 64, .group = 149}, {.order = 72, .group = 40},
                                     {.order = 81, .group = 7},   {.order = 96, .group = 204},
                                     {.order = 120, .group = 5},  {.order = 120, .group = 34}};
    uint64_t seed = 3;
    for (int i = 0; i < 100 + MT_LENGTH(large); i++) {
        MT_SCRATCH(arena);
        const int order = i < 100 ? orders[i % MT_LENGTH(orders)] : large[i - 100].order;
        const int number =
            i < 100 ? 1 + (int)mt_random(&seed, mt_catalogue_count(order)) : large[i - 100].group;
        const mt_group *G = shuffled_copy(&arena, &seed, small_group(order, number)).source;
        const mt_class c = random_class(&arena, &seed, G, 3);
        mt_category X = {0};
        assert_ok(mt_class_combine(&X.omega, &arena, 1 + mt_random(&seed, 4), &c, 0, &c));
        check_algebra_identities(&X, 4, &seed);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(identities_hold_in_each_class_up_to_order_24),
        cmocka_unit_test(equivalent_categories_of_orders_27_and_32_have_the_same_algebras),
        cmocka_unit_test(identities_hold_in_a_sample_up_to_order_120),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
