/* The complete check of the symbols of every centre and every dual up to order 12, and samples for
 * every group up to order 32. */
#include "support/centre_identities.h"
#include "support/check.h"
#include "support/random.h"
#include "support/symbol_checks.h"

static void check_duals(const mt_category *X, int samples, uint64_t *seed)
{
    MT_SCRATCH(arena);
    mt_module_list list;
    assert_ok(mt_category_modules(&list, &arena, X));
    for (int i = list.count - 1; i >= 0; i -= samples == 0 ? 1 : 1 + list.count / 3)
        check_dual_symbols(&list.modules[i], samples, seed);
}

TEST(every_class_up_to_order_12)
{
    uint64_t seed = 1;
    for (int order = 1; order <= 12; order++) {
        MT_SCRATCH(arena);
        mt_category *list;
        const int count = categories_of_order(&list, &arena, order);
        for (int i = 0; i < count; i++) {
            check_centre_symbols(&list[i], 0, &seed);
            check_duals(&list[i], 0, &seed);
        }
    }
}

TEST(samples_for_every_group_up_to_order_32)
{
    uint64_t seed = 2;
    for (int order = 13; order <= 32; order++)
        for (int number = 1; number <= mt_catalogue_count(order); number++) {
            MT_SCRATCH(arena);
            const mt_category X = {.omega =
                                       random_class(&arena, &seed, small_group(order, number), 3)};
            check_centre_symbols(&X, 10, &seed);
            check_duals(&X, 10, &seed);
        }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(samples_for_every_group_up_to_order_32),
        cmocka_unit_test(every_class_up_to_order_12),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
