/* The smallest groups on which a class dies, against a search through all maps: for every orbit on
 * the groups up to order 15. */
#include "support/extensions.h"
#include "support/check.h"
#include "support/random.h"

TEST(every_orbit)
{
    for (int order = 2; order <= 15; order++)
        for (int number = 1; number <= mt_catalogue_count(order); number++) {
            const mt_group *G = small_group(order, number);
            const mt_orbits *orbits;
            assert_ok(mt_group_orbits(&orbits, G));
            for (int i = 0; i < orbits->count; i++)
                assert_smallest(&orbits->orbits[i].representative, order == 8 ? 64 : 63);
        }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_orbit)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
