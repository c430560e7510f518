/* Pullbacks, changes of coefficients, Bocksteins and cup products: against their formulas on
 * cocycles, the long exact sequences, and the laws of the cohomology ring. */
#include "support/check.h"
#include "support/general.h"
#include "support/groups.h"
#include "support/random.h"

static mt_general_class pullback(mt_arena *arena, mt_general_class c, const mt_homomorphism *a)
{
    assert_ok(mt_general_class_pullback(&c, arena, &c, a));
    return c;
}

static mt_general_class convert(mt_arena *arena, mt_general_class c, mt_coefficients B)
{
    assert_ok(mt_general_class_convert(&c, arena, &c, &B));
    return c;
}

static mt_general_class bockstein(mt_arena *arena, mt_general_class c, mt_coefficients B)
{
    assert_ok(mt_general_class_bockstein(&c, arena, &c, &B));
    return c;
}

static mt_general_class cup(mt_arena *arena, mt_general_class a, mt_general_class b)
{
    assert_ok(mt_general_class_cup(&a, arena, &a, &b));
    return a;
}

static mt_general_class sum(mt_arena *arena, mt_general_class a, int y, mt_general_class b)
{
    assert_ok(mt_general_class_combine(&a, arena, 1, &a, y, &b));
    return a;
}

static bool equal(mt_general_class a, mt_general_class b)
{
    return mt_general_class_equal(&a, &b);
}

static mt_homomorphism random_map(mt_arena *arena, uint64_t *seed, const mt_group *K,
                                  const mt_group *G)
{
    mt_homomorphism map;
    mt_element images[4];
    do
        for (int i = 0; i < K->generator_count; i++)
            images[i] = (mt_element)mt_random(seed, G->order);
    while (mt_homomorphism_from_images(&map, arena, K, G, images) != MT_OK);
    return map;
}

TEST(pullbacks_carry_the_composed_values)
{
    uint64_t seed = 4;
    for (int trial = 0; trial < 400; trial++) {
        MT_SCRATCH(arena);
        const mt_general_class c = random_small_class(&arena, &seed, 1 + trial % 4);
        const mt_general_cohomology *H = c.cohomology, *target;
        const mt_homomorphism a = random_map(&arena, &seed, random_group(&seed, 8), H->group);
        const mt_general_class image = pullback(&arena, c, &a);
        assert_represents(&image);
        mt_cochain before, after;
        assert_ok(mt_general_class_cocycle(&before, &arena, &c));
        assert_ok(mt_general_class_cocycle(&after, &arena, &image));
        mt_element g[4], ag[4];
        for (int i = 0; i < 4; i++)
            ag[i] = a.image[g[i] = (mt_element)mt_random(&seed, a.source->order)];
        assert_int_equal(mt_cochain_at(&after, g), mt_cochain_at(&before, ag));
        const mt_residue *matrix;
        assert_ok(mt_general_cohomology_induce(&target, &matrix, &arena, H, &a));
        for (int j = 0; j < target->rank; j++) {
            int64_t x = 0;
            for (int i = 0; i < H->rank; i++)
                x += c.coordinates[i] * matrix[i * target->rank + j];
            assert_int_equal(x % target->invariants[j], image.coordinates[j]);
        }
    }
}

/* Steps through the classes of a group, from and back to 0. */
static bool next_class(int64_t *coordinates, const mt_general_cohomology *H)
{
    for (int j = 0; j < H->rank; j++) {
        coordinates[j] = (coordinates[j] + 1) % H->invariants[j];
        if (coordinates[j] != 0)
            return true;
    }
    return false;
}

/* Map i of the long exact sequence of 0 -> A[0] -> A[1] -> A[2] -> 0, where m multiplies if two
 * neighbours are equal. */
static mt_general_class along(mt_arena *arena, mt_general_class c, const mt_coefficients *A, int i,
                              int m)
{
    if (i == 2)
        return bockstein(arena, c, A[0]);
    const bool multiplies = A[i].kind == A[i + 1].kind && A[i].modulus == A[i + 1].modulus;
    return multiplies ? sum(arena, c, m - 1, c) : convert(arena, c, A[i + 1]);
}

/* Two maps in a row give 0, and the kernel of each is as large as the image of the one before. */
static void assert_exact(const mt_group *G, const mt_coefficients *A, int m)
{
    int image = 0;
    for (int step = 0; step < 12; step++) {
        const mt_general_cohomology *H = general_cohomology(G, 1 + step / 3, A[step % 3]);
        int64_t coordinates[32] = {0};
        int size = 0, kernel = 0;
        do {
            MT_SCRATCH(arena);
            const mt_general_class c = {.cohomology = H, .coordinates = coordinates};
            const mt_general_class d = along(&arena, c, A, step % 3, m);
            const mt_general_class e = along(&arena, d, A, (step + 1) % 3, m);
            assert_int_equal(mt_general_class_order(&e), 1);
            if (size++ == 1 && d.cohomology->degree < 4)
                assert_represents(&d);
            kernel += mt_general_class_order(&d) == 1;
        } while (next_class(coordinates, H));
        require(kernel > 0 && (step == 0 || kernel == image), "order %d, step %d", G->order, step);
        image = size / kernel;
    }
}

TEST(long_exact_sequences)
{
    static const struct {
        const char *terms[3];
        int m;
    } sequences[] = {{{"Z", "Z", "Z/2"}, 2},     {{"Z", "Z", "Z/12"}, 12},
                     {{"Z/2", "Z/4", "Z/2"}, 0}, {{"Z/3", "Z/18", "Z/6"}, 0},
                     {{"Z/4", "C^x", "C^x"}, 4}, {{"Z/2", "C^x", "C^x"}, 2}};
    static const int samples[][2] = {{2, 1}, {3, 1}, {4, 1}, {4, 2}, {6, 1}, {6, 2},
                                     {8, 2}, {8, 3}, {8, 4}, {9, 2}, {12, 1}};
    for (int g = 0; g < MT_LENGTH(samples); g++) {
        const mt_group *G = small_group(samples[g][0], samples[g][1]);
        for (int action = 0; action < action_count(G); action++)
            for (int s = 0; s < MT_LENGTH(sequences); s++) {
                mt_coefficients A[3];
                for (int i = 0; i < 3; i++)
                    A[i] = coefficients_on(G, sequences[s].terms[i], action);
                assert_exact(G, A, sequences[s].m);
            }
    }
}

static mt_general_class random_of(mt_arena *arena, uint64_t *seed, const mt_group *G, int degree,
                                  const char *name)
{
    const mt_coefficients A = coefficients_on(G, name, (int)mt_random(seed, action_count(G)));
    return random_general_class(arena, seed, general_cohomology(G, degree, A));
}

TEST(cup_products_follow_the_formula_and_commute)
{
    static const char *const pairs[][2] = {{"Z", "Z"},      {"Z", "C^x"},   {"Z/4", "Z"},
                                           {"Z/2", "Z/2"},  {"Z/3", "Z/3"}, {"Z/4", "Z/4"},
                                           {"Z/12", "Z/8"}, {"Z/6", "Z/4"}, {"Z/12", "Z/12"}};
    uint64_t seed = 5;
    int odd = 0; /* products that the sign changes */
    for (int trial = 0; trial < 1500; trial++) {
        MT_SCRATCH(arena);
        const int p = 1 + (int)mt_random(&seed, 4), q = 1 + (int)mt_random(&seed, 3);
        const mt_group *G = random_group(&seed, p + q == 4 ? 9 : 16);
        const char *const *pair = pairs[trial % MT_LENGTH(pairs)];
        const mt_general_class a = random_of(&arena, &seed, G, p, pair[0]),
                               b = random_of(&arena, &seed, G, q, pair[1]), ab = cup(&arena, a, b);
        const mt_general_class zero = sum(&arena, ab, p * q % 2 ? 1 : -1, cup(&arena, b, a));
        require(mt_general_class_order(&zero) == 1, "trial %d", trial);
        odd += p * q % 2 == 1 && mt_general_class_order(&ab) > 2;
        if (p + q <= 4)
            assert_represents(&ab);
    }
    assert_true(odd >= 5);
}

TEST(cup_products_are_associative_natural_and_obey_leibniz)
{
    uint64_t seed = 6;
    for (int trial = 0; trial < 200; trial++) {
        MT_SCRATCH(arena);
        const mt_group *G = random_group(&seed, 16);
        const char *name = coefficient_names[2 + trial % 3];
        mt_general_class x[3];
        for (int i = 0; i < 3; i++) {
            const int degree = 1 + (int)mt_random(&seed, 2);
            const mt_coefficients A = coefficients_on(G, name, 0);
            x[i] = random_general_class(&arena, &seed, general_cohomology(G, degree, A));
        }
        const mt_coefficients A = x[0].cohomology->coefficients;
        const mt_general_class product = cup(&arena, x[0], x[1]);
        assert_true(equal(cup(&arena, product, x[2]), cup(&arena, x[0], cup(&arena, x[1], x[2]))));
        assert_true(equal(bockstein(&arena, product, A),
                          sum(&arena, cup(&arena, bockstein(&arena, x[0], A), x[1]),
                              x[0].cohomology->degree % 2 ? -1 : 1,
                              cup(&arena, x[0], bockstein(&arena, x[1], A)))));
        const mt_homomorphism a = random_map(&arena, &seed, random_group(&seed, 16), G);
        assert_true(equal(pullback(&arena, product, &a),
                          cup(&arena, pullback(&arena, x[0], &a), pullback(&arena, x[1], &a))));
    }
}

/* H^*(C2, Z/2) is a polynomial ring, and H^*(Q8, Z/2) has x^3 = 0 for each x of degree 1. */
TEST(known_rings)
{
    MT_SCRATCH(arena);
    const int64_t ones[] = {1, 1};
    const mt_group *groups[] = {small_group(2, 1), small_group(8, 4)};
    for (int i = 0; i < 2; i++) {
        const mt_coefficients A = coefficients_on(groups[i], "Z/2", 0);
        const mt_general_class x = {general_cohomology(groups[i], 1, A), ones, NULL};
        mt_general_class power = x;
        for (int k = 2; k <= MT_MAX_DEGREE; k++) {
            power = cup(&arena, power, x);
            assert_int_equal(mt_general_class_order(&power), i == 0 || k == 2 ? 2 : 1);
        }
        assert_refused(mt_general_class_cup(&power, &arena, &power, &x), MT_LIMIT, "degree 13");
    }
}

/* Past the catalogue's orders, values and boundaries are computed in other ways. */
TEST(large_groups)
{
    MT_SCRATCH(arena);
    uint64_t seed = 7;
    const mt_group *G = parsed_group(&arena, "D264");
    for (int trial = 0; trial < 24; trial++) {
        const mt_general_class c =
            random_of(&arena, &seed, G, 2 + trial % 2, coefficient_names[trial % 7]);
        mt_cochain cocycle;
        mt_general_class read;
        assert_ok(mt_general_class_cocycle(&cocycle, &arena, &c));
        assert_ok(mt_general_class_from_cocycle(&read, &arena, c.cohomology, &cocycle));
        assert_true(equal(read, c));
    }
}

TEST(long_formulas_keep_their_classes)
{
    MT_SCRATCH(arena);
    const mt_group *G = small_group(3, 1);
    const int64_t one = 1;
    const mt_general_class x = {general_cohomology(G, 2, coefficients_on(G, "Z", 0)), &one, NULL};
    mt_general_class c = x;
    mt_cochain cocycle;
    for (int i = 0; i < 3001; i++)
        c = sum(&arena, c, 1, x);
    assert_int_equal(c.coordinates[0], 2);
    assert_refused(mt_general_class_cocycle(&cocycle, &arena, &c), MT_LIMIT, "standard cocycle");
    c = bockstein(&arena, convert(&arena, cup(&arena, c, x), coefficients_on(G, "Z/3", 0)),
                  x.cohomology->coefficients);
    assert_refused(mt_general_class_cocycle(&cocycle, &arena, &c), MT_LIMIT, "standard cocycle");
    assert_ok(mt_general_class_combine(&c, &arena, INT64_MAX, &x, INT64_MIN, &x));
    assert_int_equal(c.coordinates[0], 2);
    assert_refused(mt_general_class_cocycle(&cocycle, &arena, &c), MT_LIMIT, "2^40");
}

TEST(refusals)
{
    MT_SCRATCH(arena);
    mt_coefficients A;
    assert_refused(mt_coefficients_parse(&A, "Z/1"), MT_INVALID, "at least 2");
    assert_refused(mt_coefficients_parse(&A, "Z/99999999999999999999"), MT_LIMIT, "1048576");
    assert_refused(mt_coefficients_parse(&A, "Z/2 x Z/2"), MT_INVALID, "Z, Z/m or C^x");
    const mt_group *G = parsed_group(&arena, "C4 x C2");
    mt_subgroup U;
    const mt_general_cohomology *H;
    assert_ok(mt_subgroup_parse(&U, &arena, G, "<b>"));
    assert_refused(mt_group_general_cohomology(&H, G, 2, &(mt_coefficients){.unitary = &U}),
                   MT_INVALID, "<b> has index 4; the subgroups of index 2 are <");
    uint64_t seed = 8;
    H = general_cohomology(G, 1, coefficients_on(G, "Z/4", 0));
    mt_general_class c = random_general_class(&arena, &seed, H), d;
    A = coefficients_on(G, "Z/6", 0);
    assert_refused(mt_general_class_convert(&d, &arena, &c, &A), MT_INVALID, "from Z/4 to Z/6");
    A = coefficients_on(G, "Z/8", 1);
    assert_refused(mt_general_class_convert(&d, &arena, &c, &A), MT_INVALID, "differently");
    assert_refused(mt_general_class_bockstein(&d, &arena, &c, &A), MT_INVALID, "differently");
    d = convert(&arena, c, coefficients_on(G, "C^x", 0));
    assert_refused(mt_general_class_cup(&d, &arena, &d, &c), MT_INVALID, "by Z alone");
    assert_refused(mt_general_class_combine(&d, &arena, 1, &d, 1, &c), MT_INVALID, "differ");
    const mt_residue values[8] = {0, 1};
    const mt_cochain cochain = mt_cochain_from_values(G, 1, 4, values);
    assert_refused(mt_general_class_from_values(&d, &arena, H, &cochain), MT_INVALID, "fails at (");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pullbacks_carry_the_composed_values),
        cmocka_unit_test(long_exact_sequences),
        cmocka_unit_test(cup_products_follow_the_formula_and_commute),
        cmocka_unit_test(cup_products_are_associative_natural_and_obey_leibniz),
        cmocka_unit_test(known_rings),
        cmocka_unit_test(large_groups),
        cmocka_unit_test(long_formulas_keep_their_classes),
        cmocka_unit_test(refusals),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
