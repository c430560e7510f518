/* The lists of fusion categories and Hopf algebras: against the figures of a second program, and
 * the classifications of semisimple Hopf algebras that morita-hopf(1) cites. It also pins the
 * names. */
#include "support/check.h"
#include "support/symmetry_checks.h"

static mt_inventory inventory_of(mt_arena *arena, int dimension, mt_listing listing)
{
    mt_inventory inventory;
    assert_ok(mt_dimension_inventory(&inventory, arena, dimension, listing));
    return inventory;
}

static bool is_trivial(const mt_listed_hopf_algebra *H)
{
    return H->algebra.unit_count == H->morita_class.order ||
           H->dual.unit_count == H->morita_class.order;
}

TEST(the_counts_are_the_published_ones)
{
    /* `other` counts those that are neither group algebras nor their duals. */
    static const struct {
        int dimension, categories, algebras, other, self_dual;
    } cases[] = {{4, 8, 2, 0, 0},    {6, 15, 3, 0, 0},      {8, 55, 8, 1, 1},   {9, 10, 2, 0, 0},
                 {12, 77, 10, 2, 2}, {16, 456, 39, 16, -1}, {18, 83, 10, 2, 0}, {27, 73, 11, 4, 4}};
    for (int k = 0; k < MT_LENGTH(cases); k++) {
        MT_SCRATCH(arena);
        const mt_inventory all = inventory_of(&arena, cases[k].dimension, MT_LIST_HOPF_ALGEBRAS);
        int other = 0, self_dual = 0;
        for (int i = 0; i < all.algebra_count; i++) {
            other += !is_trivial(&all.algebras[i]);
            self_dual += !is_trivial(&all.algebras[i]) && all.algebras[i].dual_index == i;
        }
        assert_int_equal(all.category_count, cases[k].categories);
        assert_int_equal(all.algebra_count, cases[k].algebras);
        assert_int_equal(other, cases[k].other);
        assert_true(cases[k].self_dual < 0 || self_dual == cases[k].self_dual);
        check_hopf_algebras(&all);
    }
}

TEST(dimensions_p_and_pq_have_only_group_algebras_and_their_duals)
{
    static const int dimensions[] = {1, 2, 3, 5, 7, 10, 13, 14, 15, 21, 22, 25};
    for (int k = 0; k < MT_LENGTH(dimensions); k++) {
        MT_SCRATCH(arena);
        const mt_inventory all = inventory_of(&arena, dimensions[k], MT_LIST_HOPF_ALGEBRAS);
        check_hopf_algebras(&all);
        for (int i = 0; i < all.algebra_count; i++)
            assert_true(is_trivial(&all.algebras[i]));
    }
}

TEST(limits_are_refused)
{
    assert_refused(mt_inventory_check(0), MT_INVALID, "at least 1");
    assert_refused(mt_inventory_check(128), MT_LIMIT, "2328 groups");
    assert_refused(mt_inventory_check(256), MT_LIMIT, "limit of 255");
}

/* ---- Pinned names ---- */

static void absorb(uint64_t *digest, int64_t number)
{
    *digest = (*digest ^ (uint64_t)number) * 0x100000001b3U;
    *digest ^= *digest >> 32;
}

/* The name, and what it stands for: the subgroup and the Lagrangian algebra. */
static void absorb_name(uint64_t *digest, mt_fusion_name name)
{
    MT_SCRATCH(arena);
    mt_category X;
    mt_fusion_category C;
    mt_centre Z;
    int *multiplicities;
    absorb(digest, (name.label.group * 1000 + name.label.orbit) * 1000 + name.module);
    if (name.module == 1)
        return;
    assert_ok(mt_category_from_label(&X, name.label));
    assert_ok(mt_fusion_category_from_number(&C, &arena, &X, name.module));
    assert_ok(mt_category_centre(&Z, &arena, &X));
    TEST_NEW(multiplicities, &arena, Z.rank);
    assert_ok(mt_module_lagrangian(multiplicities, &C.module, &Z));
    for (int i = 0; i < C.module.subgroup->order; i++)
        absorb(digest, C.module.subgroup->elements[i]);
    for (int i = 0; i < Z.rank; i++)
        absorb(digest, multiplicities[i]);
}

/* Papers cite these names. A failure here is a broken promise: mend the code, and leave the data.
 */
TEST(names_never_change)
{
    static const struct {
        int dimension;
        uint64_t digest;
    } pinned[] = {{8, 0x17d8f640f1bc6b6cU},
                  {12, 0x230b6d62b32034cbU},
                  {16, 0xd811e3f4b47d34ecU},
                  {18, 0x17dd39002a0aa4f8U},
                  {27, 0xa204be01fcf206aeU}};
    for (int k = 0; k < MT_LENGTH(pinned); k++) {
        MT_SCRATCH(arena);
        const mt_inventory all = inventory_of(&arena, pinned[k].dimension, MT_LIST_CATEGORIES);
        uint64_t digest = 1;
        for (int i = 0; i < all.category_count; i++)
            absorb_name(&digest, all.categories[i].name);
        assert_int_equal(digest, pinned[k].digest);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_counts_are_the_published_ones),
        cmocka_unit_test(dimensions_p_and_pq_have_only_group_algebras_and_their_duals),
        cmocka_unit_test(limits_are_refused),
        cmocka_unit_test(names_never_change),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
