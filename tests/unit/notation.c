/* The notations of groups, elements and subgroups. The expected numbers are GAP's IdGroup. */
#include <stdio.h>

#include "support/check.h"
#include "support/groups.h"

static void assert_id(const char *text, int order, int number)
{
    MT_SCRATCH(arena);
    const mt_group *G = parsed_group(&arena, text);
    const mt_identification *id;
    assert_ok(mt_group_identify(&id, G));
    require(G->order == order && id->number == number, "%s is %d.%d", text, G->order, id->number);
}

TEST(every_notation_gives_gaps_number)
{
    static const struct {
        int order, number;
        const char *texts[12];
    } rows[] = {
        {1, 1, {"1", "C1", "S1", "A2", "()", "<|>", "<a,b | a^b=a^2, b^a=b^2>", "SL(1,5)"}},
        {4, 2, {"D4", "V4", "(12)(34),(13)(24)", "(1 2), (3 4)", "<x y : x^2 = y^2 = [x,y] = e>"}},
        {6,
         1,
         {"S3", "D6", "C3:C2", "GL(2,2)", "Sym(3)", "(1,2,3),(1,2)", "⟨σ,τ ∣ σ³, τ², (στ)²⟩"}},
        {8,
         2,
         {"C4xC2", "Z4 x Z2", "Z/4xZ/2", "z/2z X z/4z", "ℤ₄ × ℤ₂", "ℤ/4ℤ ⊕ ℤ/2ℤ", "𝐶4×𝐶2",
          "$\\mathbb{Z}_{4} \\times \\mathbb{Z}_2$", "C2 x [4,1]", "Ｃ４\u00a0x\u200bC2"}},
        {8,
         3,
         {"8.3", " [ 8, 3 ] ", "smallgroup(8,3)", "SmallGroup([8,3])", "d8", "DihedralGroup(8)",
          "<a,b | a^4, b^2, (a*b)^2>", "Group([ (1,2,3,4), (1,3) ])", "<(1,2,3,4),(2,4)>"}},
        {8,
         4,
         {"Q8", "<i,j | i^4=1, i^2=j^2, j⁻¹ij=i^{−1}>", "<g1,g2 | g1^4, g2^2/g1^2, g1^g2*g1>"}},
        {8, 5, {"C2^3", "(Z/2)^3", "ℤ₂³", "C2^2 x C2", "Z_2^{3}"}},
        {11, 1, {"<a,b,c,d,e | ab=c, bc=d, cd=e, de=a, ea=b>"}},
        {12, 1, {"Q12", "C3:C4"}},
        {12, 3, {"A4", "C2^2:C3", "PSL(2,3)"}},
        {16, 8, {"QD16", "SD16"}},
        {16, 9, {"Q16"}},
        {21, 1, {"C7:C3", "C₇ ⋊ C₃", "C3 ⋉ C7", "Z_7 \\rtimes Z_3"}},
        {24, 3, {"SL(2,3)", "SL_2(3)", "Q8:C3"}},
        {24, 12, {"S4", "PGL(2,3)"}},
        {32, 15, {"C4 . D8 = C4 . (C4 x C2)"}},
        {36, 10, {"S3^2"}},
        {42, 2, {"C2 x (C7:C3)", "(C7 : C3) x C2"}},
        {48, 29, {"GL(2,3)"}},
        {60, 5, {"A5", "SL(2,4)", "PSL(2,5)", "<a,b | a^2, b^3, (ab)^5>"}},
        {120, 5, {"SL(2,5)"}},
        {120, 34, {"S5", "PGL(2,5)"}},
        {168, 42, {"PSL(2,7)", "GL(3,2)", "<a,b | a^2, b^3, (ab)^7, [a,b]^4>"}},
        {180, 19, {"GL(2,4)"}},
    };
    for (int i = 0; i < MT_LENGTH(rows); i++)
        for (const char *const *text = rows[i].texts; *text != NULL; text++)
            assert_id(*text, rows[i].order, rows[i].number);
}

TEST(families_go_beyond_the_catalogue)
{
    static const struct {
        const char *text;
        int order, classes;
    } rows[] = {{"D512", 512, 131},
                {"Q256", 256, 67},
                {"QD256", 256, 67},
                {"A6", 360, 7},
                {"PSL(2,9)", 360, 7},
                {"S6", 720, 11},
                {"SL(2,8)", 504, 9},
                {"SL(2,9)", 720, 13},
                {"PGL(2,7)", 336, 9},
                {"GL(2,5)", 480, 24},
                {"PSL(2,13)", 1092, 9},
                {"C31:C9", 279, 39},
                {"A5 x S3", 360, 15},
                {"<a,b | a^256, b^2, abab>", 512, 131},
                {"<a,b | a^8, b^7, (ab)^2, (a^-1b)^3, a^2>", 1, 1}};
    for (int i = 0; i < MT_LENGTH(rows); i++) {
        MT_SCRATCH(arena);
        const mt_group *G = parsed_group(&arena, rows[i].text), *checked;
        const mt_conjugacy *classes;
        assert_ok(mt_group_from_table(&checked, &arena, G->order, G->table));
        assert_ok(mt_group_conjugacy(&classes, G));
        require(G->order == rows[i].order && classes->count == rows[i].classes, "%s: %d, %d",
                rows[i].text, G->order, classes->count);
    }
}

/* A name gives its group, or lists it among several. */
TEST(the_catalogues_names_are_read)
{
    for (int order = 1; order <= MT_MAX_CATALOGUE_ORDER; order++) {
        const int count = mt_catalogue_count(order), step = count <= 60 ? 1 : count / 5;
        for (int number = 1; number <= count; number += order > 100 ? 4 * step : step) {
            MT_SCRATCH(arena);
            const char *name = mt_catalogue_name(order, number);
            const mt_group *G;
            char id[32];
            snprintf(id, sizeof id, " %d.%d", order, number);
            if (mt_group_parse(&G, &arena, name) == MT_OK)
                assert_id(name, order, number);
            else
                require(strstr(mt_error_message(), id) || strstr(mt_error_message(), ", ..."),
                        "%s: %s", id, mt_error_message());
        }
    }
}

/* The relations x*y = z of a whole table need many coincidences to be found. */
TEST(a_presentation_by_the_table_gives_the_group)
{
    for (int number = 1; number <= 14; number++) {
        MT_SCRATCH(arena);
        const mt_group *G;
        assert_ok(mt_catalogue_group(&G, 16, number));
        const char *text = "<";
        for (int x = 0; x < 16; x++)
            assert_ok(mt_format(&text, &arena, "%s g%d", text, x));
        for (int i = 0; i < 256; i++)
            assert_ok(mt_format(&text, &arena, "%s%c g%d*g%d=g%d%s", text, i ? ',' : '|', i / 16,
                                i % 16, G->table[i], i < 255 ? "" : ">"));
        assert_id(text, 16, number);
    }
}

TEST(cyclic_factors_stay_as_written)
{
    MT_SCRATCH(arena);
    const mt_group *G = parsed_group(&arena, "C2 x Z6 x C1 x C3^2");
    const int orders[] = {2, 6, 1, 3, 3};
    assert_true(G->cyclic_factors);
    assert_int_equal(G->generator_count, MT_LENGTH(orders));
    for (int j = 0; j < G->generator_count; j++)
        assert_int_equal(G->element_order[G->generators[j]], orders[j]);
}

TEST(bad_groups_are_refused_with_the_cause)
{
    static const struct {
        const char *text;
        mt_status status;
        const char *cause;
    } rows[] = {
        {"", MT_INVALID, "column 1: expected a group"},
        {"ℤ₄ × F2", MT_INVALID, "column 6: expected a group"},
        {"C4 C2", MT_INVALID, "column 4: unexpected 'C2'"},
        {"C5:C4", MT_INVALID, "fits 2 groups; choose one of 20.1, 20.3"},
        {"(C2xC4):C2", MT_INVALID, "16.3, 16.13"},
        {"C5:C3", MT_INVALID, "no group of order 15"},
        {"C2xC7:C3", MT_INVALID, "column 6: brackets"},
        {"D5", MT_INVALID, "are D10"},
        {"Q6", MT_INVALID, "no group Q6"},
        {"QD24", MT_INVALID, "no group QD24"},
        {"C0", MT_INVALID, "no group C0"},
        {"C2^0", MT_INVALID, "at least one factor"},
        {"SL(2,6)", MT_INVALID, "prime power"},
        {"8.9", MT_INVALID, "order 8 has 5 groups"},
        {"8.3.5", MT_INVALID, "label of a category"},
        {"(1,2,1)", MT_INVALID, "column 6: the point 1 is twice"},
        {"(0,1)", MT_INVALID, "numbered from 1"},
        {"<a,a | a>", MT_INVALID, "two generators are called a"},
        {"<a | b^2>", MT_INVALID, "column 6: there is no generator 'b'"},
        {"<a | a^2", MT_INVALID, "expected ',' or '>'"},
        {"S30", MT_LIMIT, "limit of 2048"},
        {"C2^400", MT_LIMIT, "limit of 2048"},
        {"C1^999999999999", MT_LIMIT, "limit of 64"},
        {"C99999999999999999999", MT_LIMIT, "18 digits"},
        {"SL(9,9)", MT_LIMIT, "limit of 2048"},
        {"256.1", MT_LIMIT, "limit of order 255"},
        {"C31:C15", MT_LIMIT, "does not fix one group"},
        {"(1,2,3,4,5,6,7,8),(1,2)", MT_LIMIT, "limit of 2048"},
        {"(1,5000)", MT_LIMIT, "limit of 4096"},
        {"<a,b | a^2>", MT_LIMIT, "coset enumeration"},
        {"<a | a^3000>", MT_LIMIT, "order 3000"},
        {"<a | (a^99999)^99999>", MT_LIMIT, "letters"},
    };
    for (int i = 0; i < MT_LENGTH(rows); i++) {
        MT_SCRATCH(arena);
        const mt_group *G;
        assert_refused(mt_group_parse(&G, &arena, rows[i].text), rows[i].status, rows[i].cause);
    }
}

TEST(deep_brackets_are_refused)
{
    MT_SCRATCH(arena);
    char *text;
    TEST_NEW(text, &arena, 50001);
    const mt_group *G = parsed_group(&arena, "S3"), *H;
    mt_element x;
    for (const char *bracket = "([{<"; *bracket != '\0'; bracket++) {
        memset(text, *bracket, 50000);
        assert_refused(mt_group_parse(&H, &arena, text), MT_LIMIT, "nested past the limit of 100");
        assert_refused(mt_element_parse(&x, G, text), MT_LIMIT, "nested past the limit of 100");
    }
}

static mt_element element(const mt_group *G, const char *text)
{
    mt_element x;
    assert_ok(mt_element_parse(&x, G, text));
    return x;
}

TEST(printed_words_are_read_back)
{
    static const char *const groups[] = {"1", "C12xC2", "32.6", "S5",
                                         "<x,x1,xx | x^2, x1^3, xx^2, [x,x1], [x,xx], (x1 xx)^2>"};
    for (int i = 0; i < MT_LENGTH(groups); i++) {
        MT_SCRATCH(arena);
        const mt_group *G = parsed_group(&arena, groups[i]);
        for (mt_element x = 0; x < G->order; x++) {
            const char *word;
            assert_ok(mt_element_word(&word, G, x));
            assert_int_equal(element(G, word), x);
        }
    }
}

TEST(words_and_permutations_follow_gap)
{
    static const char *const pairs[][2] = {{"a", "(1,2,3,4)"},
                                           {"a*b", "(2,3,4)"},
                                           {"(1,2)*(2,3)", "(1,3,2)"},
                                           {"(1,2)(2,3)", "(132)"},
                                           {"b^a", "(2,3)"},
                                           {"b^(1,3)", "(2,3)"},
                                           {"[a,b]", "(1,2,3)"},
                                           {"a⁻¹ b a²", "a^3ba^(2)"},
                                           {"a/b", "a·b"},
                                           {"a^1000000000001", "a"},
                                           {"e", "()"},
                                           {"<identity> of ...", "1"}};
    MT_SCRATCH(arena);
    const mt_group *G = parsed_group(&arena, "S4"), *A = parsed_group(&arena, "A4");
    for (int i = 0; i < MT_LENGTH(pairs); i++)
        require(element(G, pairs[i][0]) == element(G, pairs[i][1]), "%s", pairs[i][0]);
    assert_int_equal(A->element_order[element(A, "(1,2)(3,4)")], 2);
    mt_element x;
    assert_refused(mt_element_parse(&x, A, "(1,2)"), MT_INVALID, "not in the group");
    assert_refused(mt_element_parse(&x, A, "(1,2,5)"), MT_INVALID, "not in the group");
    assert_refused(mt_element_parse(&x, G, "a*c"), MT_INVALID,
                   "column 3: there is no generator 'c'");
    assert_refused(mt_element_parse(&x, G, "a2"), MT_INVALID, "no generator 'a2'");
    assert_refused(mt_element_parse(&x, G, "abe"), MT_INVALID, "no generator 'e'");
    assert_refused(mt_element_parse(&x, G, "a^"), MT_INVALID, "expected an exponent");
    assert_refused(mt_element_parse(&x, parsed_group(&arena, "C2"), "(1,2)"), MT_INVALID,
                   "not given by permutations");
}

TEST(subgroups_are_read)
{
    static const struct {
        const char *text;
        int order;
    } rows[] = {
        {"<>", 1}, {"<1>", 1}, {"⟨a²⟩", 2}, {"< (1,2)(3,4), (1,3)(2,4) >", 4}, {"<a,b>", 24}};
    MT_SCRATCH(arena);
    const mt_group *G = parsed_group(&arena, "S4");
    mt_subgroup H;
    for (int i = 0; i < MT_LENGTH(rows); i++) {
        assert_ok(mt_subgroup_parse(&H, &arena, G, rows[i].text));
        assert_int_equal(H.order, rows[i].order);
    }
    assert_refused(mt_subgroup_parse(&H, &arena, G, "a"), MT_INVALID, "between < and >");
    assert_refused(mt_subgroup_parse(&H, &arena, G, "<a,b"), MT_INVALID, "column 5");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_notation_gives_gaps_number),
        cmocka_unit_test(families_go_beyond_the_catalogue),
        cmocka_unit_test(the_catalogues_names_are_read),
        cmocka_unit_test(a_presentation_by_the_table_gives_the_group),
        cmocka_unit_test(cyclic_factors_stay_as_written),
        cmocka_unit_test(bad_groups_are_refused_with_the_cause),
        cmocka_unit_test(deep_brackets_are_refused),
        cmocka_unit_test(printed_words_are_read_back),
        cmocka_unit_test(words_and_permutations_follow_gap),
        cmocka_unit_test(subgroups_are_read),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
