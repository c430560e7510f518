/* Link invariants and 3-manifolds against S, T, the rank, Markov's moves and direct sums. */
#include <morita/io.h>
#include <morita/link.h>

#include "centre/borromean.h"
#include "support/centre_identities.h"
#include "support/check.h"
#include "support/random.h"

static const char *const names[] = {"C3[1]",  "C5[2]",  "S3[1]",  "8.3.7",
                                    "8.5.10", "12.3.5", "21.1.2", "24.3.2"};

static mt_category category_of(mt_arena *arena, const char *text)
{
    mt_category X;
    assert_ok(mt_category_read(&X, arena, text));
    return X;
}

static mt_centre centre_of(mt_arena *arena, const char *text)
{
    const mt_category X = category_of(arena, text);
    mt_centre Z;
    assert_ok(mt_category_centre(&Z, arena, &X));
    return Z;
}

static mt_braid braid_of(mt_arena *arena, int strands, int length, const int64_t *letters)
{
    mt_braid braid;
    assert_ok(mt_braid_from_letters(&braid, arena, strands, length, letters));
    return braid;
}

static const mt_cyclotomic *link_value(mt_arena *arena, const mt_centre *Z, const mt_braid *braid,
                                       const int *colours)
{
    const mt_cyclotomic *value;
    assert_ok(mt_centre_link(&value, arena, Z, braid, colours));
    return value;
}

TEST(the_hopf_link_gives_s)
{
    for (int k = 0; k < MT_LENGTH(names); k++) {
        MT_SCRATCH(arena);
        const mt_centre Z = centre_of(&arena, names[k]);
        const mt_braid hopf = braid_of(&arena, 0, 2, (const int64_t[]){-1, -1});
        mt_s_matrix S;
        mt_link_table table;
        assert_ok(mt_centre_s_matrix(&S, &arena, &Z));
        assert_ok(mt_centre_link_table(&table, &arena, &Z, &hopf));
        assert_int_equal(table.value_count, S.value_count);
        assert_memory_equal(table.entries, S.entries, Z.rank * Z.rank * sizeof *S.entries);
        for (int v = 0; v < S.value_count; v++)
            assert_true(mt_cyclotomic_equal(table.values[v], S.values[v]));
    }
}

static double complex twist_power(const mt_centre *Z, int a, int64_t m)
{
    const mt_phase twist = Z->rows[Z->simples[a].row].twist;
    return complex_root(m * twist.numerator, twist.denominator);
}

/* The double braiding is theta_c / (theta_a theta_b) on the summand c. */
TEST(torus_links_follow_from_twists_and_fusion)
{
    uint64_t seed = 1;
    for (int k = 0; k < 10 * MT_LENGTH(names); k++) {
        MT_SCRATCH(arena);
        const mt_centre Z = centre_of(&arena, names[k % MT_LENGTH(names)]);
        const mt_braid braid = braid_of(&arena, 0, 6, (const int64_t[]){1, 1, 1, 1, 1, 1});
        const int colours[] = {(int)mt_random(&seed, Z.rank), (int)mt_random(&seed, Z.rank)};
        mt_fusion product;
        assert_ok(mt_centre_fusion(&product, &arena, &Z, colours[0], colours[1]));
        double complex sum = 0;
        for (const mt_summand *c = product.summands; c < product.summands + product.count; c++)
            sum += c->multiplicity * Z.rows[Z.simples[c->simple].row].dimension *
                   twist_power(&Z, c->simple, 3);
        sum *= twist_power(&Z, colours[0], -3) * twist_power(&Z, colours[1], -3);
        assert_true(nearly_equal(complex_value(link_value(&arena, &Z, &braid, colours)), sum));
    }
}

/* With the colour of each of the first strands given, and one strand more at the most. */
static const mt_cyclotomic *value_by_strands(mt_arena *arena, const mt_centre *Z,
                                             const mt_braid *braid, const int *strand_colours)
{
    int colours[4];
    for (int i = 0; i < 3; i++)
        colours[braid->component_of[i]] = strand_colours[i];
    return link_value(arena, Z, braid, colours);
}

TEST(markov_moves_keep_the_value)
{
    enum { LENGTH = 7 };
    uint64_t seed = 2;
    for (int k = 0; k < (getenv("MORITA_SANITIZED") ? 3 : 15) * MT_LENGTH(names); k++) {
        MT_SCRATCH(arena);
        const mt_centre Z = centre_of(&arena, names[k % MT_LENGTH(names)]);
        const int length = LENGTH - (int)mt_random(&seed, 2);
        int64_t letters[LENGTH + 2];
        for (int j = 0; j <= length; j++)
            letters[j] = (1 + mt_random(&seed, 2)) * (mt_random(&seed, 2) ? 1 : -1);
        const mt_braid braid = braid_of(&arena, 3, length, letters + 1);
        int colours[3], strands[3];
        for (int c = 0; c < 3; c++)
            colours[c] = Z.rank - 1 - (int)mt_random(&seed, Z.rank);
        for (int i = 0; i < 3; i++)
            strands[i] = colours[braid.component_of[i]];
        const mt_cyclotomic *value = link_value(&arena, &Z, &braid, colours);

        letters[length + 1] = mt_random(&seed, 2) ? 3 : -3;
        const mt_braid stabilised = braid_of(&arena, 4, length + 1, letters + 1);
        assert_true(mt_cyclotomic_equal(value, value_by_strands(&arena, &Z, &stabilised, strands)));

        letters[length + 1] = -letters[0];
        const mt_braid conjugated = braid_of(&arena, 3, length + 2, letters);
        const int i = abs((int)letters[0]), swapped = strands[i];
        strands[i] = strands[i - 1];
        strands[i - 1] = swapped;
        assert_true(mt_cyclotomic_equal(value, value_by_strands(&arena, &Z, &conjugated, strands)));
    }
}

static mt_braid named_braid(mt_arena *arena, const char *name)
{
    int length;
    const int64_t *letters;
    assert_true(mt_braid_named(&length, &letters, name));
    return braid_of(arena, 0, length, letters);
}

static double complex surgery(const mt_category *X, const mt_braid *braid, const int64_t *framings)
{
    MT_SCRATCH(arena);
    const mt_cyclotomic *value;
    assert_ok(mt_category_surgery(&value, &arena, X, braid, framings));
    return complex_value(value);
}

TEST(surgery_on_the_borromean_rings_gives_the_rank)
{
    for (int order = 1; order <= 12; order++) {
        MT_SCRATCH(arena);
        const mt_braid rings = named_braid(&arena, "borromean");
        mt_category *list;
        for (int i = categories_of_order(&list, &arena, order) - 1; i >= 0; i--) {
            mt_centre Z;
            const mt_cyclotomic *torus;
            assert_ok(mt_category_centre(&Z, &arena, &list[i]));
            assert_ok(mt_category_torus(&torus, &arena, &list[i]));
            assert_true(nearly_equal(surgery(&list[i], &rings, (const int64_t[3]){0}), Z.rank));
            assert_true(nearly_equal(complex_value(torus), Z.rank));
        }
    }
}

TEST(surgery_is_the_weighted_sum_over_colours)
{
    static const int64_t framings[] = {3, -6};
    for (int k = 0; k < MT_LENGTH(names); k++) {
        MT_SCRATCH(arena);
        const mt_category X = category_of(&arena, names[k]);
        const mt_centre Z = centre_of(&arena, names[k]);
        const mt_braid braid = named_braid(&arena, "whitehead");
        mt_link_table table;
        assert_ok(mt_centre_link_table(&table, &arena, &Z, &braid));
        double complex sum = 0, *values;
        TEST_NEW(values, &arena, table.value_count);
        for (int v = 0; v < table.value_count; v++)
            values[v] = complex_value(table.values[v]);
        for (int entry = 0; entry < table.entry_count; entry++) {
            const int a = entry / Z.rank, b = entry % Z.rank;
            sum += values[table.entries[entry]] * Z.rows[Z.simples[a].row].dimension *
                   Z.rows[Z.simples[b].row].dimension * twist_power(&Z, a, framings[0]) *
                   twist_power(&Z, b, framings[1]);
        }
        const int n = Z.group->order;
        assert_true(nearly_equal(sum / (n * n * n), surgery(&X, &braid, framings)));
    }
}

/* L(p,q) is made of the p tetrahedra (g, g^k, g^q), for a homomorphism that gives its loop g. */
static double complex sum_over_homomorphisms(const mt_cochain *omega, int p, int q)
{
    const mt_group *G = omega->group;
    double complex sum = 0;
    for (mt_element g = 0; g < G->order; g++) {
        int64_t phase = 0;
        for (int k = 0; k < p; k++)
            phase += mt_cochain_at3(omega, g, mt_group_power(G, g, k), mt_group_power(G, g, q));
        sum += mt_group_power(G, g, p) == 0 ? complex_root(phase, omega->modulus) : 0;
    }
    return sum / G->order;
}

/* The chain of two unknots with the framings a and b is L(ab - 1, b). */
TEST(lens_spaces)
{
    uint64_t seed = 3;
    for (int k = 0; k < MT_LENGTH(names); k++) {
        MT_SCRATCH(arena);
        const mt_category X = category_of(&arena, names[k]);
        const mt_braid chain = named_braid(&arena, "hopf");
        mt_cochain omega;
        assert_ok(mt_class_cocycle(&omega, &arena, &X.omega));
        const mt_cochain *disguised = disguise(&arena, &seed, &omega);
        for (int64_t a = 2; a <= 5; a++)
            for (int64_t b = 1; b <= 5; b++) {
                const mt_cyclotomic *value;
                assert_ok(mt_category_lens_space(&value, &arena, &X, a * b - 1, b));
                const double complex z = complex_value(value);
                assert_true(nearly_equal(z, sum_over_homomorphisms(disguised, a * b - 1, b)));
                assert_true(nearly_equal(z, surgery(&X, &chain, (const int64_t[]){a, b})));
            }
    }
}

/* Kulkarni, Mignard and Schauenburg, arXiv:1806.03158. Equivalent categories must not be separated:
 * for those the search has to find a relabelling. */
TEST(the_borromean_tensor)
{
    static const struct {
        const char *first, *second;
        bool separates;
    } cases[] = {{"55.1.3", "55.1.4", true},    {"8.4.1", "8.3.5", false},
                 {"C4", "C2xC2[0,0,1]", false}, {"C5[1]", "C5[4]", false},
                 {"C5[1]", "C5[2]", true},      {"S3", "C6", true}};
    for (int k = 0; k < MT_LENGTH(cases); k++) {
        MT_SCRATCH(arena);
        const mt_category X = category_of(&arena, cases[k].first);
        const mt_category Y = category_of(&arena, cases[k].second);
        bool separates;
        assert_ok(mt_borromean_separates(&separates, &X, &Y));
        assert_int_equal(separates, cases[k].separates);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_hopf_link_gives_s),
        cmocka_unit_test(torus_links_follow_from_twists_and_fusion),
        cmocka_unit_test(markov_moves_keep_the_value),
        cmocka_unit_test(surgery_on_the_borromean_rings_gives_the_rank),
        cmocka_unit_test(surgery_is_the_weighted_sum_over_colours),
        cmocka_unit_test(lens_spaces),
        cmocka_unit_test(the_borromean_tensor),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
