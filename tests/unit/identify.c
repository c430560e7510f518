/* Recognising modular data and fusion rules: round trips, well-known theories, and file layouts. */
#include <morita/equivalence.h>

#include "support/check.h"
#include "support/round_trips.h"

static modular_disguise random_disguise(uint64_t *seed)
{
    return (modular_disguise){.unitary = mt_random(seed, 2),
                              .conjugate = mt_random(seed, 2),
                              .rephased = mt_random(seed, 4) == 0,
                              .places = mt_random(seed, 3) ? 3 + (int)mt_random(seed, 6) : 0};
}

/* Below order 55, modular data tell all Morita classes apart (Mignard and Schauenburg). */
TEST(disguised_modular_data_are_recognised)
{
    uint64_t seed = 1;
    for (int order = 1; order <= (getenv("MORITA_SANITIZED") ? 12 : 24); order++)
        for (int i = 0; i < 3; i++) {
            const mt_label label = random_label(&seed, order);
            assert_int_equal(assert_modular_round_trip(&seed, label, random_disguise(&seed)), 1);
        }
}

TEST(two_classes_of_order_55_share_their_data)
{
    uint64_t seed = 2;
    for (int orbit = 1; orbit <= 5; orbit++) {
        const mt_label label = {.order = 55, .group = 1, .orbit = orbit};
        assert_int_equal(assert_modular_round_trip(&seed, label, random_disguise(&seed)),
                         orbit == 1 ? 1 : 2);
    }
}

TEST(shuffled_fusion_rules_are_recognised)
{
    uint64_t seed = 3;
    for (int order = 1; order <= (getenv("MORITA_SANITIZED") ? 8 : 18); order++)
        for (int group = 1; group <= mt_catalogue_count(order); group++) {
            MT_SCRATCH(arena);
            const mt_label label = {.order = order, .group = group, .orbit = 1};
            mt_category X;
            mt_module_list list;
            assert_ok(mt_category_from_label(&X, label));
            assert_ok(mt_category_modules(&list, &arena, &X));
            assert_fusion_round_trip(&seed, label, 1 + (int)mt_random(&seed, list.count));
        }
}

/* The matches, or the obstacles, as one text. */
static const char *answer(mt_arena *arena, const mt_given_data *data)
{
    mt_identified found;
    const char *text = "";
    assert_ok(data->fusion.rank > 0 ? mt_identify_fusion_rules(&found, arena, &data->fusion)
                                    : mt_identify_modular_data(&found, arena, &data->modular));
    assert_true((found.count > 0) != (found.obstacle_count > 0));
    for (int k = 0; k < found.count; k++)
        assert_ok(mt_format(&text, arena, "%s%s;", text,
                            mt_fusion_name_format(found.matches[k].name).text));
    for (int k = 0; k < found.obstacle_count; k++)
        assert_ok(mt_format(&text, arena, "%s%s;", text, found.obstacles[k].text));
    return text;
}

TEST(the_categories_on_a_group_share_their_list_of_simples)
{
    MT_SCRATCH(arena);
    mt_given_rule table[9];
    for (int k = 0; k < 9; k++)
        table[k] = (mt_given_rule){.a = k / 3, .b = k % 3, .c = (k / 3 + k) % 3, .multiplicity = 1};
    mt_identified found;
    assert_ok(mt_identify_fusion_rules(
        &found, &arena, &(mt_given_fusion_rules){.rank = 3, .count = 9, .rules = table}));
    assert_int_equal(found.count, 3);
    assert_true(found.matches[0].simples == found.matches[2].simples);
}

TEST(well_known_theories_are_recognised_or_refused)
{
    static const char *const rows[][2] = {
        {"toric-code.txt", "2.1.1@1;"},
        {"double-semion.py", "2.1.2@1;"},
        {"double-of-s3.m", "6.1.1@1;"},
        {"ising.g", "the central charge is 1/2 mod 8, not 0;"
                    "the dimensions are not integers: simple 2 has dimension 1.414;"},
        {"fibonacci.json", "the central charge is 14/5 mod 8, not 0;"
                           "the dimensions are not integers: simple 2 has dimension 1.618;"},
    };
    MT_SCRATCH(arena);
    mt_given_data data;
    for (int i = 0; i < MT_LENGTH(rows); i++) {
        const char *path;
        assert_ok(mt_format(&path, &arena, "tests/data/theories/%s", rows[i][0]));
        assert_ok(mt_given_data_read(&data, &arena, path, 0));
        assert_string_equal(answer(&arena, &data), rows[i][1]);
    }
    /* Tambara and Yamagami found four categories with these rules. */
    mt_identified found;
    assert_ok(mt_given_data_read(&data, &arena, "tests/data/theories/tambara-yamagami.txt", 0));
    assert_ok(mt_identify_fusion_rules(&found, &arena, &data.fusion));
    assert_int_equal(found.count, 4);
}

static void assert_answer(const char *file, const char *part)
{
    MT_SCRATCH(arena);
    mt_given_data data;
    require(mt_given_data_decode(&data, &arena, file, strlen(file), 0) == MT_OK, "%s: %s", file,
            mt_error_message());
    const char *text = answer(&arena, &data);
    require(strstr(text, part), "%s: %s", file, text);
}

#define SEMION_S "[[1,1,1,1],[1,-1,1,-1],[1,1,-1,-1],[1,-1,-1,1]]"
#define SEMION_ROWS "1 1 1 1\n1 -1 1 -1\n1 1 -1 -1\n1 -1 -1 1\n"
#define SEMION_T "1 0 0 0\n0 i 0 0\n0 0 -i 0\n0 0 0 1\n"

TEST(every_layout_gives_the_double_semion)
{
    static const char *const files[] = {
        "{\"theory\": {\"T\": [1, \"i\", \"-i\", 1], \"S\": " SEMION_S "}}",
        "{\"S\": " SEMION_S ", \"twists\": [[1,0],[0,1],[0,-1],[1,0]]}",
        "{\"S\": " SEMION_S
        ", \"T\": [{\"re\":1,\"im\":0},{\"im\":1,\"re\":0},{\"re\":0,\"im\":-1},"
        "{\"re\":1,\"im\":0}]}",
        "rec(S := " SEMION_S ", s := [0, 1/4, 3/4, 2], d := [1,1,1,1]);",
        "S = " SEMION_S "\nspins = [1, 1j, -1j, 1]",
        "[" SEMION_S ", [1,E(4),-E(4),1]]",
        "S = " SEMION_S "\nT = diag(1, i, -i, 1)",
        "S = " SEMION_S "\nT = np.diag([1, 1j, -1j, 1])",
        "S_4,note,S_3,S_2,S_1,T,simple\n1,x,-1,-1,1,1,4\n-1,y,1,-1,1,i,2\n1,z,1,1,1,1,1\n"
        "-1,w,-1,1,1,-i,3\n",
        "h = 0.3\nt = 1\nS = " SEMION_S "\ntheta = [1, i, -i, 1]",
        "[1,I,-I,1]\n" SEMION_S,
        SEMION_ROWS "1 i -i 1\n",
        "1 i -i 1\n" SEMION_ROWS,
        SEMION_ROWS "0\n0.25\n0.75\n0\n",
        SEMION_ROWS "\n" SEMION_T,
        SEMION_T "\n" SEMION_ROWS,
        "1 1 1 1 1\n1 -1 1 -1 i\n1 1 -1 -1 -i\n1 -1 -1 1 1\n",
        "0 1 1 1 1\n1/4 1 -1 1 -1\n-1/4 1 1 -1 -1\n0 1 -1 -1 1\n",
        "A double semion\nT matrix\n" SEMION_T "S matrix\n" SEMION_ROWS "from a lattice model\n",
        "S:\n" SEMION_ROWS "spins: 0, 1/4, 3/4, 0\n",
        "anyon,spin,v,s,t,b\nv,0,1,1,1,1\ns,1/4,1,-1,1,-1\nt,3/4,1,1,-1,-1\nb,0,1,-1,-1,1\n",
        "S\nv a b c\nv 1 1 1 1\na 1 -1 1 -1\nb 1 1 -1 -1\nc 1 -1 -1 1\nT\n1 i -i 1\n",
        "S = \\frac{1}{2}\\begin{pmatrix} 1&1&1&1 \\\\ 1&-1&1&-1 \\\\ 1&1&-1&-1 \\\\ 1&-1&-1&1 "
        "\\end{pmatrix}\nT = \\begin{pmatrix} 1 & i & -i & 1 \\end{pmatrix}",
        "S = [[-1,1,-1,1],[1,-1,-1,1],[-1,-1,1,1],[1,1,1,1]]\nT = [i,-i,1,1]",
    };
    for (int i = 0; i < MT_LENGTH(files); i++)
        assert_answer(files[i], "2.1.2@1;");
}

TEST(a_failure_names_its_cause)
{
    static const char *const rows[][2] = {
        {"S = " SEMION_S "\nT = [1,i,i,-1]", "central charge is 2 mod 8"},
        {"S = [[1,1,1,1],[1,1,-1,-1],[1,-1,1,-1],[1,-1,-1,1]]\nT = [1,-1,-1,-1]", "is 4 mod 8"},
        {"S = " SEMION_S "\nT = [1,1,1,-1]", "not modular: (ST)^3"},
        {"S = " SEMION_S "\nT = [1,i,-i,(3+4*i)/5]", "not modular: twist 4 is no root of unity"},
        {"S = [[1,1],[1,1]]\nT = [1,-1]", "not modular: S is not unitary"},
        {"S = [[1,1],[2,-1]]\nT = [1,i]", "not modular: S is not symmetric"},
        {"S = [[3,3],[3,-3]]\nT = [1,i]", "not modular: S is neither unitary nor 1"},
        {"S = [[0,1],[1,0]]\nT = [1,1]", "not modular: no row"},
        {"S = [[1,(1-sqrt(5))/2],[(1-sqrt(5))/2,-1]]\nspins = [0,-1/5]", "not positive integers"},
        {"1 1 1 1\n1 2 2 1\n2 1 2 1\n2 2 1 1\n2 2 2 1\n", "not integers: one is 1.61803"},
        {"[[[1,0],[0,1]],[[0,1],[1,1]]]", "not integers"},
        {"[[[1,0],[0,1]],[[0,1],[2,1]]]", "does not have one dual"},
        {"N = [[[0,1],[0,1]],[[0,1],[1,0]]]", "no simple is a unit"},
        {"[[[1,0,0],[0,1,0],[0,0,1]],[[0,1,0],[1,0,0],[0,1,1]],[[0,0,1],[0,1,1],[1,0,1]]]",
         "not associative"},
    };
    for (int i = 0; i < MT_LENGTH(rows); i++)
        assert_answer(rows[i][0], rows[i][1]);
}

/* The theory on Z/n with the twists e(q a^2 / n), for an odd n. */
static const char *cyclic_theory(mt_arena *arena, int n, int q)
{
    const char *text = "";
    for (int a = 0; a < n; a++) {
        for (int b = 0; b < n; b++)
            assert_ok(mt_format(&text, arena, "%sE(%d)^%d ", text, n, -2 * q * a * b));
        assert_ok(mt_format(&text, arena, "%sE(%d)^%d\n", text, n, q * a * a));
    }
    return text;
}

/* Z/9 is the centre for C3 with a cocycle. Z/5 has the central charge 0, and is no centre. */
TEST(abelian_theories_are_told_apart)
{
    MT_SCRATCH(arena);
    assert_answer(cyclic_theory(&arena, 9, 1), "3.1.2@1;");
    assert_answer(cyclic_theory(&arena, 9, 2), "3.1.3@1;");
    assert_answer(cyclic_theory(&arena, 5, 1),
                  "no such centre: the squares of the dimensions add up to 5");
    assert_answer(cyclic_theory(&arena, 3, 1), "central charge is 2 mod 8");
}

TEST(bad_files_are_refused_with_the_cause)
{
    static const char *const rows[][2] = {
        {"", "neither modular data"},
        {"S = " SEMION_S, "S but no T"},
        {"S = " SEMION_S "\nT = [1,i,-i]", "T has 3 entries"},
        {"S = " SEMION_S "\nT = [1,i,-i,w]", "'w'"},
        {"S = " SEMION_S "\nT = " SEMION_S, "T is not diagonal"},
        {"S = " SEMION_S "\nT = [0,sqrt(2),0,0]", "nor rational spins"},
        {"S = " SEMION_S "\nS = " SEMION_S "\nT = [1,i,-i,1]", "second S"},
        {"S = [[1,1],[1]]\nT = [1,i]", "row 2 needs 2 entries, but it has 1"},
        {"S = [[1,1,1],[-1,-1,1]]\nT = [1,i]", "row 1 needs 2 entries, but it has 3"},
        {"S = [[1,1],[1,1,-1]]\nT = [1,i]", "row 2 needs 2 entries, but it has 3"},
        {"simple,T,S_1\n1,1,1\n2,i,1\n", "only 1 columns"},
        {"i j product\n1 1 Y1\n", "expected a sum"},
    };
    for (int i = 0; i < MT_LENGTH(rows); i++) {
        MT_SCRATCH(arena);
        mt_given_data data;
        require(mt_given_data_decode(&data, &arena, rows[i][0], strlen(rows[i][0]), 0) ==
                        MT_INVALID &&
                    strstr(mt_error_message(), rows[i][1]),
                "%s: %s", rows[i][0], mt_error_message());
    }
}

TEST(noise_needs_a_tolerance_and_exact_data_get_none)
{
    static const char noisy[] =
        "S = [[.50031,.49984,.50012,.49975],[.49984,-.50022,.50006,-.49991],"
        "[.50012,.50006,-.49969,-.50017],[.49975,-.49991,-.50017,.50028]]\n"
        "T = [1,i,-i,1]";
    MT_SCRATCH(arena);
    mt_given_data data;
    assert_answer(noisy, "not modular");
    assert_ok(mt_given_data_decode(&data, &arena, noisy, strlen(noisy), 1e-3));
    assert_string_equal(answer(&arena, &data), "2.1.2@1;");
    assert_answer("S = [[1,1,1,1],[1,-1,1,-1],[1,1,-1,-1],[1,-1,-1,1+1/10^15]]\nT = [1,i,-i,1]",
                  "no such centre");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(disguised_modular_data_are_recognised),
        cmocka_unit_test(two_classes_of_order_55_share_their_data),
        cmocka_unit_test(shuffled_fusion_rules_are_recognised),
        cmocka_unit_test(the_categories_on_a_group_share_their_list_of_simples),
        cmocka_unit_test(well_known_theories_are_recognised_or_refused),
        cmocka_unit_test(every_layout_gives_the_double_semion),
        cmocka_unit_test(a_failure_names_its_cause),
        cmocka_unit_test(abelian_theories_are_told_apart),
        cmocka_unit_test(bad_files_are_refused_with_the_cause),
        cmocka_unit_test(noise_needs_a_tolerance_and_exact_data_get_none),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
