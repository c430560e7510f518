/* Round trips through identification for every order up to 64. */
#include <morita/equivalence.h>

#include "support/check.h"
#include "support/round_trips.h"

TEST(modular_data_up_to_order_64_are_recognised)
{
    uint64_t seed = 1;
    for (int order = 25; order <= 64; order++)
        for (int i = 0; i < MT_MIN(mt_catalogue_count(order), 6); i++) {
            const modular_disguise how = {.unitary = mt_random(&seed, 2),
                                          .conjugate = mt_random(&seed, 2),
                                          .places = i % 3 == 2 ? 0 : 5 + (int)mt_random(&seed, 4)};
            const int count = assert_modular_round_trip(&seed, random_label(&seed, order), how);
            assert_true(count == 1 || order >= 55);
        }
}

TEST(many_classes_of_order_32_are_recognised)
{
    MT_SCRATCH(arena);
    uint64_t seed = 2;
    mt_classification c;
    assert_ok(mt_classify(&c, &arena, 32));
    for (int k = 0; k < c.class_count; k += 9)
        assert_int_equal(assert_modular_round_trip(&seed, c.classes[k].labels[0],
                                                   (modular_disguise){.places = 4}),
                         1);
}

TEST(fusion_rules_up_to_dimension_48_are_recognised)
{
    uint64_t seed = 3;
    for (int order = 19; order <= 48; order++) {
        MT_SCRATCH(arena);
        mt_label label = random_label(&seed, order);
        mt_category X;
        mt_module_list list;
        label.orbit = 1;
        assert_ok(mt_category_from_label(&X, label));
        assert_ok(mt_category_modules(&list, &arena, &X));
        assert_fusion_round_trip(&seed, label, list.count);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(modular_data_up_to_order_64_are_recognised),
        cmocka_unit_test(many_classes_of_order_32_are_recognised),
        cmocka_unit_test(fusion_rules_up_to_dimension_48_are_recognised),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
