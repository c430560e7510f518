/* The orders that the paper leaves open, checked from inside. */
#include "support/inside.h"
#include "support/check.h"

/* Each class from each member. A seeded sample also gets the plain search, proofs and centres. */
static void check_order(int order, int sample)
{
    MT_SCRATCH(arena);
    uint64_t seed = (uint64_t)order;
    mt_classification c;
    assert_ok(mt_classify(&c, &arena, order));
    for (int k = 0; k < c.class_count; k++) {
        check_from_each_member(&c.classes[k]);
        if (mt_random(&seed, c.class_count) < 10 * sample)
            check_by_plain_search(&c.classes[k]);
        if (mt_random(&seed, c.class_count) < sample)
            check_proofs_and_centres(&seed, &c.classes[k]);
    }
}

TEST(order_32)
{
    check_order(32, 10000);
}

TEST(orders_33_to_63)
{
    for (int order = 33; order <= 63; order++)
        check_order(order, order == 48 ? 400 : 50);
}

TEST(order_64)
{
    check_order(64, 300);
}

TEST(orders_65_to_100)
{
    for (int order = 65; order <= 100; order++)
        check_order(order, order == 96 ? 40 : 8);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(order_32), cmocka_unit_test(orders_33_to_63), cmocka_unit_test(order_64),
        cmocka_unit_test(orders_65_to_100)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
