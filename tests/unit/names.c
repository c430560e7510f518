/* Families of names, generating matrices, and elements written as integers or tuples. */
#include <stdio.h>

#include <morita/notation.h>

#include "support/check.h"
#include "support/groups.h"

enum { FIGURES = 6 }; /* before the name, in a line of tests/data/names.txt */

static void measure(long figures[FIGURES], const char *text)
{
    MT_SCRATCH(arena);
    const mt_group *G = parsed_group(&arena, text);
    const mt_identification *id;
    const mt_conjugacy *classes;
    mt_subgroup whole, center, derived;
    assert_ok(mt_group_identify(&id, G));
    assert_ok(mt_group_conjugacy(&classes, G));
    assert_ok(mt_subgroup_generate(&whole, &arena, G, G->generator_count, G->generators));
    assert_ok(mt_subgroup_center(&center, &arena, G));
    assert_ok(mt_subgroup_derived(&derived, &arena, &whole));
    long orders = 0;
    for (int x = 0; x < G->order; x++)
        orders += G->element_order[x];
    const long found[] = {G->order,     id->number,    classes->count,
                          center.order, derived.order, orders};
    MT_COPY(figures, found, FIGURES);
}

TEST(every_family_agrees_with_gap)
{
    FILE *file = fopen("tests/data/names.txt", "r");
    require(file != NULL, "no data");
    int count = 0;
    for (char line[8192]; fgets(line, sizeof line, file) != NULL;) {
        if (line[0] == '#')
            continue;
        char *name = line;
        long gap[FIGURES], figures[FIGURES];
        for (int k = 0; k < FIGURES; k++)
            gap[k] = strtol(name, &name, 10);
        measure(figures, name);
        for (int k = 0; k < FIGURES; k++)
            require(figures[k] == gap[k], "%s: column %d is %ld, and GAP has %ld", name, k + 1,
                    figures[k], gap[k]);
        count++;
    }
    fclose(file);
    assert_true(count > 150);
}

TEST(other_spellings_give_the_same_groups)
{
    static const struct {
        int order, number;
        const char *texts[12];
    } rows[] = {
        {1, 1, {"[[1]]", "C1 wr C1", "AbelianGroup([])", "ElementaryAbelianGroup(1)"}},
        {4,
         2,
         {"AbelianGroup(2,2)", "abeliangroup[2,2]", "C2 wr A2", "[[[-1,0],[0,1]],-[[1,0],[0,1]]]"}},
        {8,
         3,
         {"Dih4", "\\mathrm{Dih}_{4}", "C2wrC2", "ℤ₂ ≀ ℤ₂", "Z_2 \\wr S_2", "Heis(2)", "2^1+2+"}},
        {8,
         3,
         {"Group([[0,1],[1,0]], [[1,0],[0,-1]])",
          "Group([ [ [ 0, 1 ], [ 1, 0 ] ], [ [ 1, 0 ], [ 0, -1 ] ] ])",
          "<[[0,1],[1,0]]; [[1,0],[0,−1]]>", "{{{0,1},{1,0}},{{1,0},{0,-1}}}",
          "<a,b | a^4, b^2, (ab)^2, [[a,b],a]>"}},
        {8, 4, {"Dic_2", "i*[[0,1],[1,0]], [[1,0],[0,-1]]*i", "[i*[[0,1],[1,0]], [[0,1],[-1,0]]]"}},
        {16,
         7,
         {"1/sqrt(2) * [[1,1],[1,-1]], [[1,0],[0,-1]]",
          "Group([[1,0],[0,-1]], [[1,1],[1,-1]]/sqrt(2))"}},
        {24, 3, {"2t", "SL_2(\\mathbb{F}_3)", "SL₂(𝔽₃)", "SL(2,Z/3Z)", "SL(2,Z3)"}},
        {27, 3, {"Δ(27)", "∆27", "\\Delta(27)", "He_3", "He(F3)", "Heisenberg(Z_3)", "3^(1+2)_+"}},
        {32, 48, {"PaulixC2", "C2 x Pauli(1)"}},
        {32,
         50,
         {"2_-^{1+4}", "2^{1+4}_{-}", "2₋¹⁺⁴", "ExtraspecialGroup(32,'-')",
          "ExtraspecialGroup(32,-)"}},
        {48, 32, {"2TxC2"}},
    };
    for (int i = 0; i < MT_LENGTH(rows); i++)
        for (const char *const *text = rows[i].texts; *text != NULL; text++) {
            long figures[FIGURES];
            measure(figures, *text);
            require(figures[0] == rows[i].order && figures[1] == rows[i].number, "%s is %ld.%ld",
                    *text, figures[0], figures[1]);
        }
}

TEST(names_past_the_catalogue_are_read_back)
{
    static const char *const texts[] = {"2O x C7",      "Delta(300)", "He7",      "He(F8)",
                                        "2^{1+8}_-",    "Pauli(3)",   "C2 wr S4", "Dic100",
                                        "(C2 wr C2)^3", "3^{1+2}_+^2"};
    for (int i = 0; i < MT_LENGTH(texts); i++) {
        MT_SCRATCH(arena);
        const mt_group *G = parsed_group(&arena, texts[i]);
        const char *name;
        assert_ok(mt_group_name(&name, G));
        const mt_group *again = parsed_group(&arena, name);
        require(again->order == G->order && MT_SAME(again->table, G->table, G->order * G->order),
                "%s is called %s", texts[i], name);
    }
}

TEST(words_are_products_of_the_matrices)
{
    MT_SCRATCH(arena);
    const mt_group *G = parsed_group(&arena, "[[0,1],[1,0]], [[1,0],[0,-1]], [[0,-1],[1,0]]");
    assert_int_equal(mt_group_mul(G, G->generators[0], G->generators[1]), G->generators[2]);
    assert_int_not_equal(mt_group_mul(G, G->generators[1], G->generators[0]), G->generators[2]);
}

TEST(bad_names_and_matrices_are_refused_with_the_cause)
{
    static const struct {
        const char *text;
        mt_status status;
        const char *cause;
    } rows[] = {
        {"Dic0", MT_INVALID, "numbers start at 1"},
        {"Delta(28)", MT_INVALID, "3n^2 or 6n^2"},
        {"He4", MT_INVALID, "write He(Z/4) or He(F4)"},
        {"He(F6)", MT_INVALID, "prime power"},
        {"2^{1+4}", MT_INVALID, "two such groups"},
        {"2^{1+3}_+", MT_INVALID, "p^(1+2n)"},
        {"4^{1+2}_+", MT_INVALID, "for a prime p"},
        {"2^3", MT_INVALID, "such as C2^3"},
        {"ExtraspecialGroup(32)", MT_INVALID, "expected the type"},
        {"ExtraspecialGroup(32,4)", MT_INVALID, "expected the type"},
        {"ExtraspecialGroup(16,\"+\")", MT_INVALID, "p^(1+2n)"},
        {"SL(2,Z4)", MT_INVALID, "Z/4 is not a field"},
        {"SG(8,F3)", MT_INVALID, "two numbers"},
        {"AbelianGroup([2,0])", MT_INVALID, "no group C0"},
        {"ElementaryAbelianGroup(12)", MT_INVALID, "prime power"},
        {"C2 wr D8", MT_INVALID, "on which points D8 acts"},
        {"C2 wr C2 x C3", MT_INVALID, "brackets"},
        {"C3 x C2 wr C2", MT_INVALID, "brackets"},
        {"[[8,3]]", MT_INVALID, "must be square"},
        {"[[1],[1]]", MT_INVALID, "must be square"},
        {"[[1,0],[0]]", MT_INVALID, "this row has length 1"},
        {"[[0,1],[1,0]],[[1]]", MT_INVALID, "this row has length 1"},
        {"[[0,1],[1,0]],[[1,0],[0,0]]", MT_INVALID, "matrix 2 is not invertible"},
        {"[[0.5,1],[1,0]]", MT_INVALID, "must be exact"},
        {"[[w,0],[0,1]]", MT_INVALID, "column 3: in 'w'"},
        {"2-1*[[0,1],[1,0]]", MT_INVALID, "perhaps with a factor"},
        {"[[0,1],[1,0]]*2-1", MT_INVALID, "perhaps with a factor"},
        {"2[[0,1],[1,0]]", MT_INVALID, "perhaps with a factor"},
        {"[[1,1],[0,1]]", MT_LIMIT, "infinite group"},
        {"[[(3+4*i)/5]]", MT_LIMIT, "infinite"},
        {"[[10^10000]]", MT_LIMIT, "limit on work"},
        {"[[E(4096)]]", MT_LIMIT, "limit of 2048"},
        {"[[E(64),0],[0,1]],[[1,0],[0,E(64)]]", MT_LIMIT, "limit of 2048"},
        {"[[0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0]]", MT_LIMIT,
         "32 rows"},
        {"He13", MT_LIMIT, "limit of 2048"},
        {"Pauli(999999999999)", MT_LIMIT, "limit of 2048"},
        {"Dic999999999999999999", MT_LIMIT, "limit of 2048"},
        {"C1 wr S999999999999", MT_LIMIT, "limit of 2048"},
        {"999999999999999989^{1+2}_+", MT_LIMIT, "limit of 2048"},
    };
    for (int i = 0; i < MT_LENGTH(rows); i++) {
        MT_SCRATCH(arena);
        const mt_group *G;
        require(mt_group_parse(&G, &arena, rows[i].text) == rows[i].status &&
                    strstr(mt_error_message(), rows[i].cause),
                "%s: %s", rows[i].text, mt_error_message());
    }
}

TEST(integers_and_tuples_are_exponents)
{
    static const char *const rows[][3] = {
        {"C4xC2", "<(2,0),(0,1)>", "<a^2,b>"},
        {"C4xC2", "<(-1, 3)>", "<a^3*b>"},
        {"8.2", "<(1,1), 0, 1>", "<a*b>"},
        {"Z12", "<8, a^6>", "<a^2>"},
        {"Z12", "<+1>", "<a>"},
        {"Z12", "<(3,)>", "<a^3>"},
        {"<x | x^6>", "<-2>", "<x^4>"},
        {"AbelianGroup([2,3])", "<(0,1)>", "<b>"},
        {"Z12", "<1>", "<>"},
        {"Z12", "<(3)>", "<>"},
        {"C2xC2", "<[1,1]>", "<>"},
        {"C4xC4", "<(1,2)(1,2)>", "<>"},
        {"(1,2),(3,4)", "<(1,2)>", "<a>"},
    };
    for (int i = 0; i < MT_LENGTH(rows); i++) {
        MT_SCRATCH(arena);
        const mt_group *G = parsed_group(&arena, rows[i][0]);
        mt_subgroup H, K;
        assert_ok(mt_subgroup_parse(&H, &arena, G, rows[i][1]));
        assert_ok(mt_subgroup_parse(&K, &arena, G, rows[i][2]));
        require(H.order == K.order && MT_SAME(H.elements, K.elements, H.order), "%s", rows[i][1]);
    }
}

TEST(doubtful_integers_are_refused_or_remarked_on)
{
    MT_SCRATCH(arena);
    const mt_group *C4 = parsed_group(&arena, "C4"), *V = parsed_group(&arena, "C2xC2"), *table;
    mt_element x;
    mt_subgroup H;
    const char *remark;
    assert_ok(mt_group_from_table(&table, &arena, 4, C4->table));
    assert_refused(mt_element_parse(&x, table, "2"), MT_INVALID, "given by name");
    assert_refused(mt_element_parse(&x, parsed_group(&arena, "Q8"), "(1,0)"), MT_INVALID, "cyclic");
    assert_refused(mt_element_parse(&x, V, "2"), MT_INVALID, "2 cyclic factors");
    assert_refused(mt_element_parse(&x, V, "(1,0,0)"), MT_INVALID, "2 cyclic factors");
    assert_refused(mt_element_parse(&x, V, "[1,0]"), MT_INVALID, "round brackets");
    assert_refused(mt_element_parse(&x, C4, "2*3"), MT_INVALID, "expected a generator");
    assert_refused(mt_subgroup_parse(&H, &arena, C4, "<1,2>"), MT_INVALID, "1 is ambiguous");
    assert_refused(mt_elements_remark(&remark, &arena, C4, "1,0"), MT_INVALID, "write +1");
    const struct {
        const mt_group *G;
        const char *text, *remark;
    } rows[] = {{C4, "1", "write +1"}, {C4, "<(2)>", "write +2"}, {V, "<[1,1]>", "write (1,1)"},
                {C4, "a, 1", NULL},    {C4, "<2>", NULL},         {V, "<1>", NULL},
                {table, "1", NULL},    {C4, "<1", NULL}};
    for (int i = 0; i < MT_LENGTH(rows); i++) {
        assert_ok(mt_elements_remark(&remark, &arena, rows[i].G, rows[i].text));
        require(rows[i].remark ? remark && strstr(remark, rows[i].remark) : remark == NULL, "%s",
                rows[i].text);
    }
}

TEST(doubtful_dihedral_names_get_a_remark)
{
    static const char *const rows[][2] = {
        {"D4", "order 4 (C2 x C2); for that of order 8, write D8"},
        {"d6", "order 6 (S3); for that of order 12, write D12"},
        {"D2", "write C2 x C2"},
        {"D_8", "order 8; for that of order 16, write D16"},
        {"$D_{10}$", "write D20"},
        {"D₈", "write D16"},
        {"C3 x (C5 : D4)", "write D8"},
        {"D4^2 x D6", "write D8. D6 is read"},
        {"D8", NULL},
        {"Dih(2) x Dih_4", NULL},
        {"Dic12", "order 48; for that of order 12, write Dic3"},
        {"Dic3", NULL},
        {"Z_2 x D12", NULL},
        {"QD_16", NULL},
        {"<D4 | D4^2>", NULL},
        {"D4.json", NULL},
        {"D4 table", NULL},
        {"D_5", NULL},
    };
    for (int i = 0; i < MT_LENGTH(rows); i++) {
        MT_SCRATCH(arena);
        const char *remark;
        assert_ok(mt_group_remark(&remark, &arena, rows[i][0]));
        require(rows[i][1] ? remark && strstr(remark, rows[i][1]) : remark == NULL, "%s: %s",
                rows[i][0], remark ? remark : "no remark");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_family_agrees_with_gap),
        cmocka_unit_test(other_spellings_give_the_same_groups),
        cmocka_unit_test(names_past_the_catalogue_are_read_back),
        cmocka_unit_test(words_are_products_of_the_matrices),
        cmocka_unit_test(bad_names_and_matrices_are_refused_with_the_cause),
        cmocka_unit_test(integers_and_tuples_are_exponents),
        cmocka_unit_test(doubtful_integers_are_refused_or_remarked_on),
        cmocka_unit_test(doubtful_dihedral_names_get_a_remark),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
