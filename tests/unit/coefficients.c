/* Cohomology with coefficients: against HAP, the definitions, and the theorems that relate the
 * groups to each other. */
#include <stdio.h>

#include "cohomology/cochain.h"
#include "group/normal.h"
#include "support/check.h"
#include "support/general.h"
#include "support/groups.h"
#include "support/random.h"

static const char *const names[] = {"C^x", "Z", "Z/2", "Z/3", "Z/4", "Z/12", "Z/1048576"};
static const int samples[][2] = {{1, 1}, {2, 1}, {3, 1}, {4, 1}, {4, 2},  {6, 1},  {6, 2},
                                 {8, 2}, {8, 3}, {8, 4}, {9, 2}, {12, 1}, {12, 5}, {16, 4}};

static const mt_group *random_group(uint64_t *seed, int largest_order)
{
    for (;;) {
        const int *id = samples[mt_random(seed, MT_LENGTH(samples))];
        if (id[0] <= largest_order)
            return small_group(id[0], id[1]);
    }
}

static mt_coefficients random_coefficients(uint64_t *seed, const mt_group *G)
{
    const char *name = names[mt_random(seed, MT_LENGTH(names))];
    return coefficients_on(G, name, (int)mt_random(seed, action_count(G)));
}

static mt_coefficients with_action_of(mt_coefficients A, const char *name)
{
    mt_coefficients B;
    assert_ok(mt_coefficients_parse(&B, name));
    B.unitary = A.unitary;
    return B;
}

/* ---- The groups ---- */

/* The line of tests/data/coefficients.txt for these coefficients and this action. */
static const char *line_for(mt_arena *arena, const mt_group *G, const char *name, int action)
{
    const bool homology = strcmp(name, "H") == 0;
    const mt_coefficients A = coefficients_on(G, homology ? "Z" : name, action);
    const mt_identification *id, *of_unitary = &(mt_identification){0};
    mt_homomorphism embedding;
    assert_ok(mt_group_identify(&id, G));
    if (A.unitary != NULL) {
        assert_ok(mt_subgroup_embed(&embedding, arena, A.unitary));
        assert_ok(mt_group_identify(&of_unitary, embedding.source));
    }
    const char *line;
    assert_ok(
        mt_format(&line, arena, "%d %d %d %s", G->order, id->number, of_unitary->number, name));
    for (int k = 1; k <= 4; k++) {
        const mt_general_cohomology *H = general_cohomology(G, k, A);
        int rank = H->rank;
        const int *invariants = H->invariants;
        if (homology)
            assert_ok(mt_group_homology(&rank, &invariants, G, k, &A));
        assert_ok(mt_format(&line, arena, "%s [", line));
        for (int j = 0; j < rank; j++)
            assert_ok(mt_format(&line, arena, "%s%s%d", line, j == 0 ? "" : ",", invariants[j]));
        assert_ok(mt_format(&line, arena, "%s]", line));
    }
    return line;
}

/* Each line must be that of an action which no earlier line has matched. */
TEST(groups_agree_with_hap)
{
    FILE *file = fopen("tests/data/coefficients.txt", "r");
    require(file != NULL, "no test data");
    char line[1024], name[8];
    uint32_t matched[MT_LENGTH(names)] = {0};
    const mt_group *G = NULL;
    int groups = 0, lines = 0;
    while (fgets(line, sizeof line, file) != NULL) {
        MT_SCRATCH(arena);
        if (line[0] == '#')
            continue;
        line[strcspn(line, "\n")] = '\0';
        char *rest;
        const int order = (int)strtol(line, &rest, 10), number = (int)strtol(rest, &rest, 10);
        const bool twisted = strtol(rest, &rest, 10) != 0;
        assert_int_equal(sscanf(rest, "%7s", name), 1);
        if (G != small_group(order, number)) {
            require(G == NULL || matched[0] == (1ULL << action_count(G)) - 1,
                    "an action is missing");
            MT_ZERO(matched, MT_LENGTH(matched));
            G = small_group(order, number);
            groups++;
        }
        int kind = MT_LENGTH(names) - 1, action = twisted;
        while (kind > 0 && strcmp(name, names[kind]) != 0)
            kind--;
        while (action < action_count(G) && ((matched[kind] >> action & 1) ||
                                            strcmp(line, line_for(&arena, G, name, action)) != 0))
            action++;
        require(action < action_count(G), "HAP has %s", line);
        matched[kind] |= 1U << action;
        lines++;
    }
    fclose(file);
    assert_int_equal(groups, 143);
    assert_int_equal(lines, 1870);
}

/* The number of elements that d kills in the sum of the Z/gcd(invariants[j], m), by its p-adic
 * logarithm. These numbers determine a finite abelian group. */
static int killed_by(int rank, const int *invariants, int64_t m, int p, int d)
{
    int logarithm = 0;
    for (int j = 0; j < rank; j++)
        for (int64_t part = mt_gcd(mt_gcd(invariants[j], m), d); part > 1; part /= p)
            logarithm++;
    return logarithm;
}

/* H^k(Z/m) = H^k(Z)/m + H^(k+1)(Z)[m], and H^(k+1)(Z) = H^k(C^x); also past the catalogue, where
 * the boundaries come from the cells. */
TEST(universal_coefficients)
{
    static const char *const texts[] = {"C6 x C2", "Q16", "S4", "C3 x S3", "D264"};
    static const int powers[][2] = {{2, 2}, {2, 4}, {2, 8}, {3, 3}, {3, 9}, {11, 11}};
    for (int t = 0; t < MT_LENGTH(texts); t++) {
        MT_SCRATCH(arena);
        const mt_group *G = parsed_group(&arena, texts[t]);
        for (int case_ = 0; case_ < 5 * action_count(G); case_++) {
            const int k = 1 + case_ % 5;
            const mt_coefficients Z = coefficients_on(G, "Z", case_ / 5);
            const mt_general_cohomology *here = general_cohomology(G, k, Z),
                                        *above = general_cohomology(G, k + 1, Z);
            for (int a = 2; a < MT_LENGTH(names); a++) {
                const mt_general_cohomology *H =
                    general_cohomology(G, k, with_action_of(Z, names[a]));
                const int64_t m = H->coefficients.modulus;
                for (int i = 0; i < MT_LENGTH(powers); i++) {
                    const int p = powers[i][0], d = powers[i][1];
                    assert_int_equal(killed_by(H->rank, H->invariants, 0, p, d),
                                     killed_by(here->rank, here->invariants, m, p, d) +
                                         killed_by(above->rank, above->invariants, m, p, d));
                }
                for (int j = 1; j < H->rank; j++)
                    assert_int_equal(H->invariants[j] % H->invariants[j - 1], 0);
            }
        }
    }
}

/* ---- Classes and their cocycles ---- */

static mt_general_class random_small_class(mt_arena *arena, uint64_t *seed, int degree)
{
    const mt_group *G = random_group(seed, degree == 4 ? 8 : 16);
    return random_general_class(arena, seed,
                                general_cohomology(G, degree, random_coefficients(seed, G)));
}

/* The coboundary, written out from the definition. */
static int64_t coboundary_at(const mt_cochain *mu, const mt_subgroup *unitary, const mt_element *g)
{
    const int k = mu->degree;
    int64_t sum = (unitary == NULL || mt_subgroup_contains(unitary, g[0]) ? 1 : -1) *
                      mt_cochain_at(mu, g + 1) +
                  (k % 2 == 0 ? -1 : 1) * mt_cochain_at(mu, g);
    for (int i = 0; i < k; i++) {
        mt_element face[MT_MAX_GIVEN_DEGREE];
        for (int j = 0; j < k; j++)
            face[j] = j < i ? g[j] : j == i ? mt_group_mul(mu->group, g[i], g[i + 1]) : g[j + 1];
        sum += (i % 2 == 0 ? -1 : 1) * mt_cochain_at(mu, face);
    }
    return sum;
}

/* The class, read from its cocycle plus the coboundary of a random cochain that is not normalised.
 */
static mt_general_class perturbed(mt_arena *arena, uint64_t *seed, const mt_general_class *c)
{
    const mt_general_cohomology *H = c->cohomology;
    mt_cochain cocycle;
    assert_ok(mt_general_class_cocycle(&cocycle, arena, c));
    const int scale = H->coefficients.kind == MT_COEFFICIENTS_CIRCLE ? 10 : 1;
    int count = 1;
    for (int i = 1; i < H->degree; i++)
        count *= H->group->order;
    mt_residue *noise, *values;
    TEST_NEW(noise, arena, count);
    TEST_NEW(values, arena, count * H->group->order);
    for (int i = 0; i < count; i++)
        noise[i] = mt_random(seed, 41) - 20;
    const mt_cochain mu = mt_cochain_from_values(H->group, H->degree - 1, 0, noise);
    mt_element g[MT_MAX_GIVEN_DEGREE] = {0};
    count = 0;
    do
        values[count++] =
            scale * mt_cochain_at(&cocycle, g) + coboundary_at(&mu, H->coefficients.unitary, g);
    while (mt_next_tuple(g, H->degree, H->group->order));
    const mt_cochain sum =
        mt_cochain_from_values(H->group, H->degree, scale * cocycle.modulus, values);
    mt_general_class result;
    assert_ok(mt_general_class_from_values(&result, arena, H, &sum));
    return result;
}

TEST(a_coboundary_changes_no_class)
{
    uint64_t seed = 1;
    for (int trial = 0; trial < 400; trial++) {
        MT_SCRATCH(arena);
        const mt_general_class c = random_small_class(&arena, &seed, 1 + trial % 4);
        const mt_general_class d = perturbed(&arena, &seed, &c);
        require(mt_general_class_equal(&c, &d), "trial %d", trial);
        assert_represents(&c);
        assert_represents(&d);
    }
}

TEST(trivializing_gives_the_cocycle_back)
{
    uint64_t seed = 2;
    for (int trial = 0; trial < 400; trial++) {
        MT_SCRATCH(arena);
        const mt_general_class c = random_small_class(&arena, &seed, 1 + trial % 4);
        const mt_general_class d = perturbed(&arena, &seed, &c);
        const mt_general_cohomology *H = c.cohomology;
        mt_general_class zero;
        mt_cochain mu, cocycle;
        bool trivial;
        assert_ok(mt_general_class_trivialize(&trivial, &mu, &arena, &d));
        assert_int_equal(trivial, mt_general_class_order(&c) == 1);
        assert_ok(
            mt_general_class_combine(&zero, &arena, 1, &d, mt_general_class_order(&c) - 1, &c));
        assert_ok(mt_general_class_trivialize(&trivial, &mu, &arena, &zero));
        assert_ok(mt_general_class_cocycle(&cocycle, &arena, &zero));
        assert_true(trivial);
        const int64_t scale = mu.modulus == 0 ? 1 : mu.modulus / cocycle.modulus;
        mt_element g[MT_MAX_GIVEN_DEGREE] = {0};
        do {
            assert_int_equal(mt_reduce(coboundary_at(&mu, H->coefficients.unitary, g), mu.modulus),
                             scale * mt_cochain_at(&cocycle, g));
            for (int i = 0; i < mu.degree; i++)
                assert_true(g[i] != 0 || mt_cochain_at(&mu, g) == 0);
        } while (mt_next_tuple(g, H->degree, H->group->order));
    }
}

TEST(the_circle_has_the_released_basis)
{
    uint64_t seed = 3;
    for (int trial = 0; trial < 40; trial++) {
        MT_SCRATCH(arena);
        const mt_class c = random_class(&arena, &seed, random_group(&seed, 16), 1 + trial % 4);
        mt_cochain cocycle;
        mt_general_class general, read;
        mt_class back;
        assert_ok(mt_class_cocycle(&cocycle, &arena, &c));
        assert_ok(mt_general_class_from_class(&general, &arena, &c, NULL));
        assert_ok(mt_general_class_from_cocycle(&read, &arena, general.cohomology, &cocycle));
        assert_ok(mt_general_class_to_class(&back, &read));
        assert_true(mt_class_equal(&back, &c));
    }
}

/* ---- Maps ---- */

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
        require(step == 0 || kernel == image, "order %d, step %d", G->order, step);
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
    for (int g = 1; g < MT_LENGTH(samples) - 2; g++) {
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
        const char *name = names[2 + trial % 3];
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
        const mt_general_class c = random_of(&arena, &seed, G, 2 + trial % 2, names[trial % 7]);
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
        cmocka_unit_test(groups_agree_with_hap),
        cmocka_unit_test(universal_coefficients),
        cmocka_unit_test(a_coboundary_changes_no_class),
        cmocka_unit_test(trivializing_gives_the_cocycle_back),
        cmocka_unit_test(the_circle_has_the_released_basis),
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
