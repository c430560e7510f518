/* Cohomology groups against HAP's, and classes, values and maps against their identities. */
#include <stdio.h>

#include "arith/integer.h"
#include "cohomology/cohomology.h"
#include "support/check.h"
#include "support/random.h"

static const mt_group *random_group(uint64_t *seed, int max_order)
{
    const int order = 1 + (int)mt_random(seed, max_order);
    return small_group(order, 1 + (int)mt_random(seed, mt_catalogue_count(order)));
}

static mt_cochain cocycle_of(mt_arena *arena, const mt_class *c)
{
    mt_cochain cocycle;
    assert_ok(mt_class_cocycle(&cocycle, arena, c));
    return cocycle;
}

static void assert_class(const mt_cochain *cocycle, const mt_class *expected)
{
    MT_SCRATCH(arena);
    mt_class c;
    assert_ok(mt_class_from_cocycle(&c, &arena, cocycle));
    require(mt_class_equal(&c, expected), "order %d, degree %d", cocycle->group->order,
            cocycle->degree);
}

/* At seeded arguments, a quarter of which hold the identity. */
static void assert_vanishes(uint64_t *seed, const mt_cochain *c, int samples)
{
    for (int trial = 0; trial < samples; trial++) {
        mt_element arguments[MT_MAX_DEGREE + 1];
        for (int i = 0; i < c->degree; i++)
            arguments[i] = (mt_element)mt_random(seed, c->group->order);
        if (trial % 4 == 0)
            arguments[mt_random(seed, c->degree)] = 0;
        require(mt_cochain_at(c, arguments) == 0, "order %d, degree %d", c->group->order,
                c->degree);
    }
}

TEST(invariants_agree_with_hap)
{
    FILE *file = fopen("tests/data/homology.txt", "r");
    require(file != NULL, "no data");
    char line[2000];
    int lines = 0;
    while (fgets(line, sizeof line, file) != NULL) {
        if (line[0] == '#')
            continue;
        char *rest = line;
        const int order = (int)strtol(rest, &rest, 10), number = (int)strtol(rest, &rest, 10);
        const mt_cohomology *H;
        assert_ok(
            mt_group_cohomology(&H, small_group(order, number), (int)strtol(rest, &rest, 10)));
        require(H->rank == strtol(rest, &rest, 10), "%s", line);
        for (int j = 0; j < H->rank; j++)
            require(H->invariants[j] == strtol(rest, &rest, 10), "%s", line);
        lines++;
    }
    fclose(file);
    assert_true(lines > 800);
}

TEST(cyclic_groups_have_the_textbook_cocycles)
{
    static const char *const names[] = {"C2",  "3.1",        "Z4",   "(1,3,2,5,4)", "6.2",
                                        "C12", "<a | a^15>", "C131", "C260"};
    for (int i = 0; i < MT_LENGTH(names); i++) {
        MT_SCRATCH(arena);
        const mt_group *G;
        assert_ok(mt_group_parse(&G, &arena, names[i]));
        const int n = G->order;
        const mt_cohomology *H;
        assert_ok(mt_group_cohomology(&H, G, 3));
        const mt_cochain omega = cocycle_of(&arena, &(mt_class){H, (const mt_residue[]){1}});
        assert_int_equal(omega.modulus, n);
        mt_element power[MT_MAX_GROUP_ORDER];
        for (int k = 0; k < n; k++)
            power[k] = mt_group_power(G, G->generators[0], k);
        for (int a = 0; a < n; a += 1 + a / 8)
            for (int b = 0; b < n; b++)
                for (int c = 0; c < n; c++)
                    require(mt_cochain_at3(&omega, power[a], power[b], power[c]) ==
                                a * ((b + c) / n),
                            "C%d at %d %d %d", n, a, b, c);
    }
}

TEST(standard_cocycles_are_cocycles_of_their_class)
{
    uint64_t seed = 1;
    for (int trial = 0; trial < 240; trial++) {
        MT_SCRATCH(arena);
        const int degree = trial % 2 == 0 ? 3 : 1 + trial / 2 % 6;
        const mt_group *G = random_group(&seed, degree > 3 ? 16 : trial % 4 < 2 ? 255 : 40);
        const mt_class c = random_class(&arena, &seed, G, degree);
        const mt_cochain cocycle = cocycle_of(&arena, &c);
        mt_cochain coboundary;
        assert_ok(mt_cochain_coboundary(&coboundary, &arena, &cocycle));
        assert_vanishes(&seed, &coboundary, 400);
        assert_int_equal(cocycle.modulus, mt_class_order(&c));
        if (degree <= 4)
            assert_class(&cocycle, &c);
    }
}

TEST(standard_cocycles_are_additive)
{
    uint64_t seed = 2;
    for (int trial = 0; trial < 60; trial++) {
        MT_SCRATCH(arena);
        const mt_group *G = random_group(&seed, 24);
        const mt_class a = random_class(&arena, &seed, G, 1 + trial % 5);
        const mt_class b = random_class(&arena, &seed, G, 1 + trial % 5);
        mt_class sum;
        assert_ok(mt_class_combine(&sum, &arena, 1, &a, 1, &b));
        const mt_cochain x = cocycle_of(&arena, &a), y = cocycle_of(&arena, &b);
        mt_cochain rest = cocycle_of(&arena, &sum);
        assert_ok(mt_cochain_combine(&rest, &arena, &rest, -1, &x));
        assert_ok(mt_cochain_combine(&rest, &arena, &rest, -1, &y));
        assert_vanishes(&seed, &rest, 200);
    }
}

TEST(a_copy_of_a_group_has_the_coordinates_of_the_catalogue)
{
    uint64_t seed = 3;
    for (int trial = 0; trial < 100; trial++) {
        MT_SCRATCH(arena);
        const mt_group *G = shuffled_copy(&arena, &seed, random_group(&seed, 64)).source;
        const mt_class c = random_class(&arena, &seed, G, 1 + trial % 4);
        const mt_identification *id;
        assert_ok(mt_group_identify(&id, G));
        mt_induced_map map;
        mt_class image;
        assert_ok(mt_cohomology_induce(&map, &arena, &id->from_catalogue, c.cohomology->degree));
        assert_ok(mt_induced_map_apply(&image, &arena, &map, &c));
        require(MT_SAME(image.coordinates, c.coordinates, map.target->rank), "trial %d", trial);
    }
}

/* The embedding of a subgroup, or the projection onto a quotient. */
static mt_homomorphism random_map(mt_arena *arena, uint64_t *seed)
{
    const mt_subgroup_list *list;
    assert_ok(mt_group_subgroups(&list, random_group(seed, 32)));
    const mt_subgroup *H = &list->subgroups[mt_random(seed, list->count)];
    mt_homomorphism map;
    assert_ok(H->normal && mt_random(seed, 2) ? mt_subgroup_quotient(&map, arena, H)
                                              : mt_subgroup_embed(&map, arena, H));
    return map;
}

TEST(induced_maps_agree_with_pulling_back_values)
{
    uint64_t seed = 4;
    for (int trial = 0; trial < 300; trial++) {
        MT_SCRATCH(arena);
        const mt_homomorphism a = random_map(&arena, &seed);
        const mt_class c = random_class(&arena, &seed, a.target, 1 + trial % 4);
        mt_induced_map map;
        mt_class image, preimage, again;
        mt_cochain pulled = cocycle_of(&arena, &c);
        assert_ok(mt_cohomology_induce(&map, &arena, &a, c.cohomology->degree));
        assert_ok(mt_induced_map_apply(&image, &arena, &map, &c));
        assert_ok(mt_cochain_pullback(&pulled, &arena, &pulled, &a));
        assert_class(&pulled, &image);
        bool found;
        assert_ok(mt_induced_map_preimage(&found, &preimage, &arena, &map, &image));
        assert_true(found);
        assert_ok(mt_induced_map_apply(&again, &arena, &map, &preimage));
        assert_true(mt_class_equal(&again, &image));
    }
}

TEST(exactly_the_trivial_classes_are_trivialised)
{
    uint64_t seed = 5;
    int trivial_count = 0;
    for (int trial = 0; trial < 200; trial++) {
        MT_SCRATCH(arena);
        mt_class c = random_class(&arena, &seed, random_group(&seed, 72), 2 + trial % 2);
        assert_ok(mt_class_combine(&c, &arena, trial % 3, &c, 0, &c));
        const mt_cochain standard = cocycle_of(&arena, &c);
        const mt_cochain *cocycle = disguise(&arena, &seed, &standard);
        bool trivial;
        mt_cochain mu, rest;
        assert_ok(mt_cochain_trivialize(&trivial, &mu, &arena, cocycle));
        assert_int_equal(trivial, mt_class_order(&c) == 1);
        if (!trivial)
            continue;
        trivial_count++;
        assert_ok(mt_cochain_coboundary(&rest, &arena, &mu));
        assert_ok(mt_cochain_combine(&rest, &arena, &rest, -1, cocycle));
        assert_vanishes(&seed, &rest, 1000);
    }
    assert_in_range(trivial_count, 67, 180);
}

TEST(normalising_keeps_the_class_and_a_changed_value_is_found)
{
    uint64_t seed = 6;
    for (int trial = 0; trial < 60; trial++) {
        MT_SCRATCH(arena);
        const int degree = 2 + trial % 2;
        const mt_group *G = small_group(8, 1 + trial % 5);
        const mt_class c = random_class(&arena, &seed, G, degree);
        mt_residue noise[64], spike[512] = {0};
        for (int i = 0; i < 64; i++)
            noise[i] = mt_random(&seed, 24);
        spike[mt_random(&seed, degree == 2 ? 64 : 512)] = 1;
        mt_cochain rough = mt_cochain_from_values(G, degree - 1, 24, noise), smooth, broken;
        const mt_cochain standard = cocycle_of(&arena, &c);
        const mt_cochain change = mt_cochain_from_values(G, degree, 2, spike);
        assert_ok(mt_cochain_coboundary(&rough, &arena, &rough));
        assert_ok(mt_cochain_combine(&rough, &arena, &rough, 1, &standard));
        assert_ok(mt_cochain_normalize(&smooth, &arena, &rough));
        assert_class(&smooth, &c);
        for (int i = 0; i < 64 * degree; i++) {
            mt_element arguments[] = {i % 8, i / 8 % 8, (i + i / 8) % 8};
            arguments[i / 64] = 0;
            assert_int_equal(mt_cochain_at(&smooth, arguments), 0);
        }
        bool is_cocycle;
        mt_element witness[4];
        assert_ok(mt_cochain_is_cocycle(&is_cocycle, witness, &rough));
        assert_true(is_cocycle);
        assert_ok(mt_cochain_combine(&broken, &arena, &rough, 1, &change));
        assert_ok(mt_cochain_is_cocycle(&is_cocycle, witness, &broken));
        assert_false(is_cocycle);
        assert_ok(mt_cochain_coboundary(&broken, &arena, &broken));
        assert_int_not_equal(mt_cochain_at(&broken, witness), 0);
    }
}

/* The first two need integers past 64 bits, and the others a matching with short fillings. */
TEST(groups_with_awkward_resolutions_have_their_classes)
{
    static const int groups[][2] = {{128, 1265}, {128, 1501}, {192, 1025}, {240, 119}};
    uint64_t seed = 7;
    for (int i = 0; i < MT_LENGTH(groups); i++) {
        MT_SCRATCH(arena);
        const mt_class c = random_class(&arena, &seed, small_group(groups[i][0], groups[i][1]), 3);
        const mt_cochain cocycle = cocycle_of(&arena, &c);
        assert_class(&cocycle, &c);
    }
}

TEST(the_boundaries_of_all_cells_give_the_same_invariants)
{
    uint64_t seed = 8;
    for (int trial = 0; trial < 60; trial++) {
        MT_SCRATCH(arena);
        const mt_cohomology *H;
        assert_ok(mt_group_cohomology(&H, random_group(&seed, 100), 3 + trial % 2));
        mt_matrix D;
        mt_smith form;
        assert_ok(mt_boundaries_of_cells(&D, &arena, H->private_data->level, NULL));
        assert_ok(mt_smith_form(&form, &arena, &D, false));
        for (int i = 0, j = H->rank - form.rank; i < form.rank; i++, j++)
            assert_int_equal(fmpz_get_si(&mt_matrix_row(&D, i)[i]), j < 0 ? 1 : H->invariants[j]);
        assert_true(form.rank >= H->rank);
    }
}

/* Its Sylow subgroups are periodic, and H_3(SL(2,p), Z) is cyclic of order p^2 - 1. */
TEST(a_large_group_needs_no_fourth_degree)
{
    MT_SCRATCH(arena);
    uint64_t seed = 9;
    const mt_group *G;
    assert_ok(mt_group_parse(&G, &arena, "SL(2,11)"));
    const mt_class c = random_class(&arena, &seed, G, 3);
    assert_true(c.cohomology->rank == 1 && c.cohomology->invariants[0] == 120);
    mt_cochain omega = cocycle_of(&arena, &c);
    assert_class(&omega, &c);
    assert_ok(mt_cochain_coboundary(&omega, &arena, &omega));
    assert_vanishes(&seed, &omega, 1000);
}

TEST(limits_are_named)
{
    MT_SCRATCH(arena);
    const mt_cohomology *H;
    assert_refused(mt_group_cohomology(&H, small_group(32, 51), 60), MT_LIMIT, "limit of 12");
    assert_refused(mt_group_cohomology(&H, small_group(64, 267), 12), MT_LIMIT, "generators");
    assert_refused(mt_group_cohomology(&H, small_group(2, 1), 0), MT_INVALID, "at least 1");
    const mt_residue zeros[2] = {0};
    mt_cochain a = mt_cochain_from_values(small_group(2, 1), 1, MT_MAX_MODULUS, zeros), b = a;
    b.modulus--;
    assert_refused(mt_cochain_combine(&a, &arena, &a, 1, &b), MT_LIMIT, "2^56");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(invariants_agree_with_hap),
        cmocka_unit_test(cyclic_groups_have_the_textbook_cocycles),
        cmocka_unit_test(standard_cocycles_are_cocycles_of_their_class),
        cmocka_unit_test(standard_cocycles_are_additive),
        cmocka_unit_test(a_copy_of_a_group_has_the_coordinates_of_the_catalogue),
        cmocka_unit_test(induced_maps_agree_with_pulling_back_values),
        cmocka_unit_test(exactly_the_trivial_classes_are_trivialised),
        cmocka_unit_test(normalising_keeps_the_class_and_a_changed_value_is_found),
        cmocka_unit_test(groups_with_awkward_resolutions_have_their_classes),
        cmocka_unit_test(the_boundaries_of_all_cells_give_the_same_invariants),
        cmocka_unit_test(a_large_group_needs_no_fourth_degree),
        cmocka_unit_test(limits_are_named)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
