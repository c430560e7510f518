/* The numbers of Aut-orbits on H^3, against Burnside's lemma. */
#include <morita/group.h>

#include "support/burnside.h"
#include "support/check.h"

TEST(every_group_of_order_up_to_32)
{
    for (int order = 1; order <= (getenv("MORITA_SANITIZED") ? 24 : 32); order++)
        for (int number = 1; number <= mt_catalogue_count(order); number++)
            check_orbit_count(order, number);
}

TEST(elementary_abelian_2_groups)
{
    assert_int_equal(check_orbit_count(8, 5), 10);
    assert_int_equal(check_orbit_count(16, 14), 23);
    assert_int_equal(check_orbit_count(32, 51), 88);
    if (!getenv("MORITA_SANITIZED"))
        assert_int_equal(check_orbit_count(64, 267), 767);
}

TEST(elementary_abelian_groups_of_odd_order)
{
    check_orbit_count(81, 15);
    check_orbit_count(125, 5);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_group_of_order_up_to_32),
        cmocka_unit_test(elementary_abelian_2_groups),
        cmocka_unit_test(elementary_abelian_groups_of_odd_order),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
