/* Cohomology with coefficients: against HAP, the definitions, and the universal coefficient
 * theorem. */
#include <stdio.h>

#include "cohomology/cochain.h"
#include "group/normal.h"
#include "support/check.h"
#include "support/general.h"
#include "support/groups.h"
#include "support/random.h"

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
    uint32_t matched[COEFFICIENT_NAMES] = {0};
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
        if (G == NULL || G != small_group(order, number)) {
            require(G == NULL || matched[0] == (1ULL << action_count(G)) - 1,
                    "an action is missing");
            MT_ZERO(matched, MT_LENGTH(matched));
            G = small_group(order, number);
            require(G != NULL, "no group");
            groups++;
        }
        int kind = COEFFICIENT_NAMES - 1, action = twisted;
        while (kind > 0 && strcmp(name, coefficient_names[kind]) != 0)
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
            for (int a = 2; a < COEFFICIENT_NAMES; a++) {
                const mt_general_cohomology *H =
                    general_cohomology(G, k, with_action_of(Z, coefficient_names[a]));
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

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(groups_agree_with_hap),
        cmocka_unit_test(universal_coefficients),
        cmocka_unit_test(a_coboundary_changes_no_class),
        cmocka_unit_test(trivializing_gives_the_cocycle_back),
        cmocka_unit_test(the_circle_has_the_released_basis),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
