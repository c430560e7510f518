/* Brauer-Picard groups and inventories from inside: every Morita class up to dimension 48, and a
 * seeded sample of dimension 64, where soft elements begin. */
#include <morita/brpic.h>

#include "support/check.h"
#include "support/symmetry_checks.h"

static void check_dimension(int dimension, int one_in)
{
    MT_SCRATCH(arena);
    uint64_t seed = (uint64_t)dimension;
    mt_classification all;
    assert_ok(mt_classify(&all, &arena, dimension));
    for (const mt_label_list *c = all.classes; c < all.classes + all.class_count; c++) {
        if (mt_random(&seed, one_in) != 0)
            continue;
        check_members(c);
        if (dimension <= 24 || mt_random(&seed, 8) == 0)
            check_symmetries(c->labels[mt_random(&seed, c->count)]);
    }
}

TEST(every_class_up_to_dimension_48)
{
    for (int dimension = 1; dimension <= 48; dimension++) {
        MT_SCRATCH(arena);
        mt_inventory inventory;
        check_dimension(dimension, 1);
        assert_ok(mt_dimension_inventory(&inventory, &arena, dimension, MT_LIST_HOPF_ALGEBRAS));
        check_hopf_algebras(&inventory);
    }
}

TEST(a_sample_of_dimension_64)
{
    check_dimension(64, 100);
}

/* |O+(12,2)| = 2^31 * 63 * 3 * 15 * 63 * 255 * 1023. */
TEST(an_order_passes_2_to_the_63)
{
    MT_SCRATCH(arena);
    mt_category X;
    mt_brpic group;
    assert_ok(mt_category_from_label(&X, (mt_label){.order = 64, .group = 267, .orbit = 1}));
    assert_ok(mt_category_brpic(&group, &arena, &X));
    assert_string_equal(group.order.text, "100055114296433049600");
    assert_int_equal(group.order.value, 0);
    assert_int_equal(group.soft.value, 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_class_up_to_dimension_48),
        cmocka_unit_test(a_sample_of_dimension_64),
        cmocka_unit_test(an_order_passes_2_to_the_63),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
