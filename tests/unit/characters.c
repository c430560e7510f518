/* Ordinary and projective characters: the identities that characterise them, and the ATLAS. */
#include <stdio.h>

#include "character/character.h"
#include "support/centre_identities.h"
#include "support/check.h"
#include "support/random.h"

static double complex multiplier(const mt_cochain *alpha, mt_element x, mt_element y)
{
    return alpha == NULL ? 1 : complex_root(mt_cochain_at2(alpha, x, y), alpha->modulus);
}

/* Character i on all elements, by the rule of the header. */
static double complex *extended(mt_arena *arena, const mt_character_table *table,
                                const mt_cochain *alpha, int i)
{
    const mt_conjugacy *classes = table->classes;
    double complex *chi;
    TEST_NEW(chi, arena, table->group->order);
    for (int x = 0; x < table->group->order; x++) {
        const int k = classes->class_of[x];
        const mt_element g = classes->representative[k], t = classes->conjugator[x];
        chi[x] = complex_value(table->values[i * classes->count + k]) * multiplier(alpha, x, t) /
                 multiplier(alpha, t, g);
    }
    return chi;
}

/* The mean of rho(t) rho(y) rho(t)^-1 is the scalar chi(y)/chi(1), just for irreducible rho. */
static bool obeys_schur(const mt_group *G, const mt_cochain *alpha, const double complex *chi,
                        mt_element x, mt_element y)
{
    double complex sum = 0;
    for (int t = 0; t < G->order; t++) {
        const mt_element z = mt_group_conjugate(G, t, y);
        sum += multiplier(alpha, t, y) / multiplier(alpha, z, t) * multiplier(alpha, x, z) *
               chi[mt_group_mul(G, x, z)];
    }
    return nearly_equal(sum / G->order, chi[x] * chi[y] / chi[0]);
}

static void check_table(const mt_group *G, const mt_cochain *alpha, uint64_t *seed)
{
    MT_SCRATCH(arena);
    mt_character_table table;
    assert_ok(mt_group_characters(&table, &arena, G, alpha));
    double complex **chi;
    TEST_NEW(chi, &arena, table.count);
    int squares = 0, regular = 0;
    for (int i = 0; i < table.count; i++) {
        chi[i] = extended(&arena, &table, alpha, i);
        squares += table.degrees[i] * table.degrees[i];
        assert_true(nearly_equal(chi[i][0], table.degrees[i]));
        for (int j = 0; j <= i; j++) {
            double complex product = 0;
            for (int x = 0; x < G->order; x++)
                product += chi[i][x] * conj(chi[j][x]);
            assert_true(nearly_equal(product / G->order, i == j));
        }
        for (int k = 0; k < 6; k++)
            assert_true(obeys_schur(G, alpha, chi[i], mt_random(seed, G->order),
                                    mt_random(seed, G->order)));
    }
    for (int k = 0; k < table.classes->count; k++)
        regular += table.regular[k];
    for (int x = 0; alpha == NULL && x < G->order; x++)
        assert_true(nearly_equal(chi[0][x], 1));
    assert_int_equal(squares, G->order);
    assert_int_equal(regular, table.count);
}

static void check_group(const mt_group *G, uint64_t *seed)
{
    MT_SCRATCH(arena);
    const mt_class c = random_class(&arena, seed, G, 2);
    mt_cochain alpha;
    assert_ok(mt_class_cocycle(&alpha, &arena, &c));
    const mt_cochain *disguised = disguise(&arena, seed, &alpha);
    check_table(G, NULL, seed);
    check_table(G, &alpha, seed);
    check_table(disguised->group, disguised, seed);
}

TEST(every_group_up_to_order_32)
{
    uint64_t seed = 1;
    const int step = getenv("MORITA_SANITIZED") ? 5 : 1;
    for (int order = 1; order <= 32; order++)
        for (int number = 1; number <= mt_catalogue_count(order); number += step)
            check_group(small_group(order, number), &seed);
}

TEST(a_sample_of_larger_groups)
{
    uint64_t seed = 2;
    for (int k = getenv("MORITA_SANITIZED") ? 4 : 20; k > 0; k--) {
        const int order = 12 * (3 + (int)mt_random(&seed, 12));
        check_group(small_group(order, 1 + (int)mt_random(&seed, mt_catalogue_count(order))),
                    &seed);
    }
}

/* The degrees of the faithful characters of the covers, from the ATLAS of Conway, Curtis, Norton,
 * Parker and Wilson. The Schur multipliers are cyclic. */
TEST(degrees_of_covering_groups)
{
    static const struct {
        const char *group;
        int64_t coordinate;
        const char *degrees;
    } cases[] = {{"A5", 0, " 1 3 3 4 5"},       {"A5", 1, " 2 2 4 6"},
                 {"S5", 1, " 4 4 4 6 6"},       {"PSL(2,7)", 0, " 1 3 3 6 7 8"},
                 {"PSL(2,7)", 1, " 4 4 6 6 8"}, {"A6", 0, " 1 5 5 8 8 9 10"},
                 {"A6", 3, " 4 4 8 8 10 10"},   {"A6", 2, " 3 3 6 9 15"},
                 {"A6", 1, " 6 6 12 12"},       {"S6", 1, " 4 4 4 4 16 20"}};
    uint64_t seed = 3;
    for (int k = 0; k < MT_LENGTH(cases); k++) {
        MT_SCRATCH(arena);
        const mt_group *G;
        const mt_cohomology *H;
        mt_cochain alpha;
        mt_character_table table;
        assert_ok(mt_group_parse(&G, &arena, cases[k].group));
        assert_ok(mt_group_cohomology(&H, G, 2));
        assert_int_equal(H->rank, 1);
        assert_ok(mt_class_cocycle(&alpha, &arena, &(mt_class){H, &cases[k].coordinate}));
        assert_ok(mt_group_characters(&table, &arena, G, &alpha));
        const char *degrees = "";
        for (int i = 0; i < table.count; i++)
            assert_ok(mt_format(&degrees, &arena, "%s %d", degrees, table.degrees[i]));
        assert_string_equal(degrees, cases[k].degrees);
        check_table(G, &alpha, &seed);
    }
}

TEST(refusals)
{
    MT_SCRATCH(arena);
    const mt_group *G = small_group(2, 1);
    const mt_residue values[8] = {0};
    mt_character_table table;
    mt_cochain alpha = mt_cochain_from_values(G, 3, 2, values);
    assert_refused(mt_group_characters(&table, &arena, G, &alpha), MT_INVALID, "2-cocycle");
    alpha = mt_cochain_from_values(G, 2, MT_MAX_CHARACTER_MODULUS + 1, values);
    assert_refused(mt_group_characters(&table, &arena, G, &alpha), MT_LIMIT, "2^40");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_group_up_to_order_32),
        cmocka_unit_test(a_sample_of_larger_groups),
        cmocka_unit_test(degrees_of_covering_groups),
        cmocka_unit_test(refusals),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
