/* Orbits against a plain listing, labels under disguises, and tensor equivalence. */
#include <morita/category.h>

#include "cohomology/orbits.h"
#include "support/check.h"
#include "support/random.h"

static void to_coordinates(mt_residue *coordinates, const mt_cohomology *H, int64_t index)
{
    for (int j = H->rank - 1; j >= 0; index /= H->invariants[j--])
        coordinates[j] = index % H->invariants[j];
}

/* Lists one orbit, marks it, and checks that each member is sent to it. */
static uint64_t list_orbit(bool *seen, int64_t *queue, const mt_orbits *orbits, int number,
                           int count, const mt_induced_map *maps)
{
    const mt_cohomology *H = orbits->cohomology;
    int64_t length = 1;
    seen[queue[0]] = true;
    for (int64_t i = 0; i < length; i++) {
        MT_SCRATCH(arena);
        mt_residue coordinates[64];
        to_coordinates(coordinates, H, queue[i]);
        mt_class c = {H, coordinates}, image;
        assert_int_equal(mt_orbits_find(orbits, &c), number);
        for (int s = 0; s < count; s++) {
            assert_ok(mt_induced_map_apply(&image, &arena, &maps[s], &c));
            int64_t index = 0;
            for (int j = 0; j < H->rank; j++)
                index = index * H->invariants[j] + image.coordinates[j];
            if (!seen[index])
                queue[length++] = index;
            seen[index] = true;
        }
    }
    return (uint64_t)length;
}

static void check_by_listing(const mt_group *G)
{
    MT_SCRATCH(arena);
    const mt_orbits *orbits;
    const mt_automorphisms *aut;
    assert_ok(mt_group_orbits(&orbits, G));
    assert_ok(mt_group_automorphisms(&aut, G));
    const int64_t size = (int64_t)mt_cohomology_size(orbits->cohomology);
    mt_induced_map *maps;
    bool *seen;
    int64_t *queue;
    TEST_NEW(maps, &arena, aut->generator_count);
    TEST_NEW(seen, &arena, size);
    TEST_NEW(queue, &arena, size);
    for (int s = 0; s < aut->generator_count; s++)
        assert_ok(mt_cohomology_induce(&maps[s], &arena, &aut->generators[s], 3));
    int count = 0;
    for (int64_t least = 0; least < size; least++) {
        if (seen[least])
            continue;
        mt_residue coordinates[64];
        to_coordinates(coordinates, orbits->cohomology, least);
        const mt_class c = {orbits->cohomology, coordinates};
        const int number = mt_orbits_find(orbits, &c);
        queue[0] = least;
        assert_int_equal(list_orbit(seen, queue, orbits, number, aut->generator_count, maps),
                         orbits->orbits[number].size);
        assert_int_equal(mt_orbits_find(orbits, &orbits->orbits[number].representative), number);
        if (size <= 1 << 16) /* as morita(7) promises */
            assert_true(number == count &&
                        mt_class_equal(&c, &orbits->orbits[count].representative));
        count++;
    }
    assert_int_equal(count, orbits->count);
}

TEST(small_orbits_agree_with_a_listing)
{
    for (int order = 1; order <= 31; order++)
        for (int number = 1; number <= mt_catalogue_count(order); number++)
            check_by_listing(small_group(order, number));
}

TEST(layered_orbits_agree_with_a_listing)
{
    check_by_listing(small_group(125, 5));
    check_by_listing(small_group(96, 209));
    check_by_listing(small_group(64, 55));
}

static void assert_carries(const mt_homomorphism *a, const mt_class *x, const mt_class *y)
{
    MT_SCRATCH(arena);
    const mt_group *G = a->source;
    for (mt_element g = 1; g < G->order; g++) {
        assert_int_not_equal(a->image[g], 0);
        for (int s = 0; s < G->generator_count; s++)
            assert_int_equal(a->image[mt_group_mul(G, g, G->generators[s])],
                             mt_group_mul(a->target, a->image[g], a->image[G->generators[s]]));
    }
    mt_induced_map map;
    mt_class image;
    assert_ok(mt_cohomology_induce(&map, &arena, a, 3));
    assert_ok(mt_induced_map_apply(&image, &arena, &map, y));
    assert_true(mt_class_equal(&image, x));
}

static mt_class disguised(mt_arena *arena, uint64_t *seed, const mt_class *c)
{
    mt_cochain omega;
    mt_class result;
    assert_ok(mt_class_cocycle(&omega, arena, c));
    assert_ok(mt_class_from_cocycle(&result, arena, disguise(arena, seed, &omega)));
    return result;
}

static void check_label(uint64_t *seed, int order, int number)
{
    MT_SCRATCH(arena);
    const mt_orbits *orbits;
    assert_ok(mt_group_orbits(&orbits, small_group(order, number)));
    const mt_label expected = {order, number, 1 + (int)mt_random(seed, orbits->count)};
    mt_category X;
    assert_ok(mt_category_from_label(&X, expected));
    const mt_category Y = {.omega = disguised(&arena, seed, &X.omega)};
    mt_label label;
    assert_ok(mt_category_label(&label, &Y));
    assert_string_equal(mt_label_format(label).text, mt_label_format(expected).text);
    bool found;
    mt_homomorphism a;
    assert_ok(mt_class_isomorphism(&found, &a, &arena, &Y.omega, &X.omega));
    assert_true(found);
    assert_carries(&a, &Y.omega, &X.omega);
}

TEST(shuffles_and_coboundaries_never_change_a_label)
{
    uint64_t seed = 1;
    for (int order = 1; order <= 63; order++)
        for (int number = 1; number <= mt_catalogue_count(order); number++)
            check_label(&seed, order, number);
    for (int trial = 0; trial < 60; trial++) {
        check_label(&seed, 64, 260 + trial % 8);
        check_label(&seed, 32, 51);
    }
    check_label(&seed, 81, 15);
}

TEST(the_backtrack_search_agrees_with_the_orbits)
{
    static const int groups[][2] = {{8, 5}, {16, 2}, {16, 14}, {21, 1}, {27, 3}, {32, 49}, {55, 1}};
    uint64_t seed = 2;
    for (int k = 0; k < MT_LENGTH(groups); k++) {
        const mt_orbits *orbits;
        assert_ok(mt_group_orbits(&orbits, small_group(groups[k][0], groups[k][1])));
        for (int i = 0; i < MT_MIN(orbits->count, 24); i++) {
            MT_SCRATCH(arena);
            const mt_class x = disguised(&arena, &seed, &orbits->orbits[i].representative);
            for (int j = 0; j < MT_MIN(orbits->count, 24); j++) {
                const mt_class *y = &orbits->orbits[j].representative;
                mt_element image[64];
                bool found = false;
                if (mt_class_order(&x) == mt_class_order(y))
                    assert_ok(mt_class_search(&found, image, &x, y));
                assert_int_equal(found, i == j);
                if (found)
                    assert_carries(
                        &(mt_homomorphism){x.cohomology->group, y->cohomology->group, image}, &x,
                        y);
            }
        }
    }
}

TEST(a_class_past_the_list_of_orbits_has_no_label_but_compares)
{
    MT_SCRATCH(arena);
    uint64_t seed = 3;
    const mt_group *G;
    const mt_orbits *orbits;
    assert_ok(mt_group_parse(&G, &arena, "C2^8"));
    assert_refused(mt_group_orbits(&orbits, G), MT_LIMIT, "2^63 classes");
    const mt_category X = {.omega = random_class(&arena, &seed, G, 3)};
    const mt_class y = disguised(&arena, &seed, &X.omega);
    mt_label label;
    assert_ok(mt_category_label(&label, &X));
    assert_int_equal(label.order, 0);
    bool found;
    mt_homomorphism a;
    assert_ok(mt_class_isomorphism(&found, &a, &arena, &X.omega, &y));
    assert_true(found);
    assert_carries(&a, &X.omega, &y);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(small_orbits_agree_with_a_listing),
        cmocka_unit_test(layered_orbits_agree_with_a_listing),
        cmocka_unit_test(shuffles_and_coboundaries_never_change_a_label),
        cmocka_unit_test(the_backtrack_search_agrees_with_the_orbits),
        cmocka_unit_test(a_class_past_the_list_of_orbits_has_no_label_but_compares)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
