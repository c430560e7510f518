/* Burnside's lemma for every group of order 33 to 100. */
#include <morita/group.h>

#include "support/burnside.h"
#include "support/check.h"

static void check_order(int order)
{
    for (int number = 1; number <= mt_catalogue_count(order); number++)
        check_orbit_count(order, number);
}

TEST(order_64)
{
    check_order(64);
}

TEST(the_other_orders)
{
    for (int order = 33; order <= 100; order++)
        if (order != 64)
            check_order(order);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(order_64),
                                       cmocka_unit_test(the_other_orders)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
