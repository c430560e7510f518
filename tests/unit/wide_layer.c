/* The method for layers that are too large to list, on layers that can be listed too. */
#include "cohomology/wide_layer.h"
#include "cohomology/orbit_table.h"
#include "support/check.h"
#include "support/random.h"

/* Takes all of H^3 as one layer, and compares with the orbits of the table. */
static void check_group(uint64_t *seed, int order, int number)
{
    MT_SCRATCH(arena);
    const mt_orbit_table *table;
    mt_layer_list chain;
    assert_ok(mt_orbit_table_build(&table, &arena, small_group(order, number), false));
    const mt_space *space = &table->space;
    assert_ok(mt_layers_build(&chain, &arena, space, table->generators));
    const mt_layer layer = {.upper = chain.layers[0].upper,
                            .lower = chain.layers[chain.count - 1].lower};
    const mt_digit zero[MT_VECTOR_ROOM] = {0};
    const mt_coarse_orbit whole = {
        .representative = zero, .size = 1, .stabilizer = table->generators};
    mt_wide_orbits wide;
    assert_ok(mt_wide_orbits_init(&wide, &arena, space, &whole, &layer));
    assert_int_equal(wide.count, table->count);
    for (int trial = 0; trial < 100; trial++) {
        mt_digit start[MT_VECTOR_ROOM], v[MT_VECTOR_ROOM];
        mt_action a, carrier;
        mt_space_decode(start, space, (uint64_t)mt_random(seed, (int64_t)space->size));
        MT_COPY(v, start, space->rank);
        assert_ok(mt_action_identity(&a, &arena, space));
        const mt_coarse_orbit *orbit = &wide.orbits[mt_wide_orbits_find(a.image, v, &wide)];
        assert_true(MT_SAME(v, orbit->representative, space->rank));
        for (int s = 0; s < orbit->stabilizer.count; s++)
            mt_action_apply(v, &orbit->stabilizer.actions[s], space);
        assert_true(MT_SAME(v, orbit->representative, space->rank));
        MT_COPY(v, start, space->rank);
        assert_ok(mt_action_init(&carrier, &arena, space, a.image));
        mt_action_apply(v, &carrier, space);
        assert_true(MT_SAME(v, orbit->representative, space->rank));
        assert_true(orbit->size == table->orbits[mt_orbit_table_find(NULL, start, table)].size);
    }
}

TEST(joined_orbits_of_a_subgroup_are_the_orbits)
{
    uint64_t seed = 1;
    check_group(&seed, 16, 14); /* C2^4 */
    check_group(&seed, 32, 51); /* C2^5 */
    check_group(&seed, 27, 5);  /* C3^3 */
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(joined_orbits_of_a_subgroup_are_the_orbits)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
