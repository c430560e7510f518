/* The centres of order 32, and the identities for every category of order below it. */
#include "support/centre_identities.h"
#include "support/check.h"

/* Mignard and Schauenburg print 2315. */
TEST(order_32_has_2316_tables)
{
    assert_int_equal(count_signatures(32, mt_centre_signature), 2316);
}

TEST(every_category_below_order_32)
{
    uint64_t seed = 1;
    for (int order = 1; order < 32; order++) {
        MT_SCRATCH(arena);
        mt_category *list;
        for (int i = categories_of_order(&list, &arena, order) - 1; i >= 0; i--) {
            check_modular_identities(&list[i], order <= 16 ? 1 << 13 : 256, &seed);
            check_plain_formulas(&list[i], 100, &seed);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(order_32_has_2316_tables),
        cmocka_unit_test(every_category_below_order_32),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
