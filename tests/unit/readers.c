/* Tables and cocycles as people have them. Each form must give the very table or values of the
 * clean one, or else a message that names the cause. */
#include <morita/io.h>

#include "support/check.h"
#include "support/groups.h"

/* S3, with the identity in place 2. It is not its own transpose. */
static const int S3[6][6] = {{4, 3, 0, 5, 2, 1}, {5, 2, 1, 4, 3, 0}, {0, 1, 2, 3, 4, 5},
                             {1, 0, 3, 2, 5, 4}, {2, 5, 4, 1, 0, 3}, {3, 4, 5, 0, 1, 2}};

static const char *const from_0[] = {"0", "1", "2", "3", "4", "5"};
static const char *const from_1[] = {"1", "2", "3", "4", "5", "6"};
static const char *const floats[] = {"1.0", "2.0", "3E+00", "4.0", "+5", "6.0e+00"};
static const char *const letters[] = {"r", "s", "id", "rs", "e", "x"};
static const char *const quoted[] = {"\"r\"", "\"s\"", "\"1\"", "\"r, s\"", "\"r²\"", "\"σ\""};
static const char *const cycles[] = {"(1,2,3)", "(1,2)", "()", "(2,3)", "(1,3,2)", "(1,3)"};

typedef struct {
    const char *const *entries, *const *labels;
    const char *before, *open, *label_sign, *comma, *close, *between, *after;
} style;

static const char *print_table(mt_arena *arena, const style *s)
{
    const char *text = s->before;
    for (int i = 0; i < 6; i++) {
        assert_ok(mt_format(&text, arena, "%s%s%s%s%s", text, i ? s->between : "", s->open,
                            s->labels ? s->labels[i] : "", s->label_sign));
        for (int j = 0; j < 6; j++)
            assert_ok(mt_format(&text, arena, "%s%s%s", text, s->entries[S3[i][j]],
                                j < 5 ? s->comma : s->close));
    }
    assert_ok(mt_format(&text, arena, "%s%s", text, s->after));
    return text;
}

static void assert_s3(const char *bytes, size_t size)
{
    MT_SCRATCH(arena);
    mt_listed_group G;
    require(mt_listed_group_decode(&G, &arena, bytes, size) == MT_OK, "%s\n%s", mt_error_message(),
            bytes);
    assert_int_equal(G.group->order, 6);
    for (int i = 0; i < 36; i++)
        assert_int_equal(mt_group_mul(G.group, G.listing[i / 6], G.listing[i % 6]),
                         G.listing[S3[i / 6][i % 6]]);
}

static const style styles[] = {
    {from_0, NULL, "[", "[", "", ",", "]", ",", "]"},
    {from_1, NULL, "{\"Group\": {\"TABLE\":\r\n[", "[", "", ", ", "]", ",\r\n",
     "]}, \"id\": [6,1]}"},
    {from_1, NULL, "# GAP\nt := [ ", "[ ", "", ",\\\n ", " ]", ", # row\n", " ];;\n"},
    {from_1, NULL, "return rec( table :\\\n= [", "[", "", ",", "]", ",", "] );"},
    {from_1, NULL, "gap> MultiplicationTable(G);\n[ ", "[ ", "", ", ", " ]", ", \n  ", " ]"},
    {from_1, NULL, "(* a [table] *)\nOut[3]= {", "{", "", ", ", "}", ",\n", "} // MatrixForm"},
    {from_0, NULL, "t = np.array([", "[", "", ", ", ",]", ",\n", "])"},
    {from_0, NULL, "[", "[", "", " ", "]", "\n ", "]"},
    {from_0, NULL, "```\n", "[", "", " ", "]", "\n", "\n```\n"},
    {from_0, NULL, "\xEF\xBB\xBF", "", "", ",", "", "\r\n\r\n", "\r\n\x1A"},
    {from_1, NULL, "Cayley table of order 6\r", "  ", "", "\t", "", "\r",
     "\rExported by Bob's script"},
    {floats, NULL, "sep=;\n;;;\n", ";", "", ";", ";;", "\n", "\n"},
    {from_1, from_0, ",0,1,2,3,4,5\n", "", ",", ",", "", "\n", ""},
    {from_0, from_1, "\"\",\"V1\",\"V2\",\"V3\",\"V4\",\"V5\",\"V6\"\n", "", ",", ",", "", "\n",
     ""},
    {from_0, NULL, "0,1,2,3,4,5\n", "", "", ",", "", "\n", ""},
    {from_1, from_1, "#,1,2,3,4,5,6\n", "", ",", ",", "", "\n", ""},
    {letters, letters, "*  r s id rs e x\n +------------\n", "", "| ", " ", "", "\n", "\n"},
    {letters, letters, "\xD7;R;S;ID;RS;E;X\n", "", ";", ";", "", "\n", "\n"},
    {letters, letters, "| |r|s|id|rs|e|x|\n|---|:-:|\n", "| ", " | ", " | ", " |", "\n", "\n"},
    {letters, letters, "", "", "\t", "\t", "", "\n", "\n"},
    {letters, NULL, "r s id rs e x\n", "", "", " ", "", "\n", "\n"},
    {quoted, quoted, ",r,s,1,\"r, s\",r^2,σ\n", "", ",", ",", "", "\n", "\n"},
    {quoted, NULL, "{'elements': ['r','s','1','r, s','r\\u00b2','\\u03c3'], 'table': [", "[", "",
     ",", "]", ",", "]}"},
    {cycles, NULL, "elements := [(1,2,3),(1,2),(),(2,3),(1,3,2),(1,3)];\nt := [", "[", "", ",", "]",
     ",", "];"},
};

TEST(tables_are_read_in_every_style)
{
    for (int i = 0; i < MT_LENGTH(styles); i++) {
        MT_SCRATCH(arena);
        const char *text = print_table(&arena, &styles[i]);
        assert_s3(text, strlen(text));
    }
}

TEST(tables_are_read_in_wide_encodings)
{
    MT_SCRATCH(arena);
    const char *text = print_table(&arena, &styles[2]);
    const size_t length = strlen(text);
    for (int form = 0; form < 8; form++) {
        const size_t width = form & 1 ? 4 : 2, mark = form >> 1 & 1, low = form & 4 ? width - 1 : 0;
        char *bytes;
        TEST_NEW(bytes, &arena, (int64_t)(4 * length + 8));
        bytes[low] = '\xFF';
        bytes[low ^ 1] = mark ? '\xFE' : '\0';
        for (size_t i = 0; i < length; i++)
            bytes[(i + mark) * width + low] = text[i];
        assert_s3(bytes, (length + mark) * width);
    }
}

static mt_status decode(mt_category *X, mt_arena *arena, const char *group, const char *text,
                        int64_t modulus)
{
    mt_listed_group over = {0};
    if (group != NULL)
        over.group = parsed_group(arena, group);
    return mt_category_decode(X, arena, group ? &over : NULL, text, strlen(text), modulus);
}

TEST(names_of_a_table_name_its_elements)
{
    MT_SCRATCH(arena);
    mt_listed_group named, numbered;
    const char *text = print_table(&arena, &styles[16]), *numbers = print_table(&arena, &styles[0]);
    assert_ok(mt_listed_group_decode(&named, &arena, text, strlen(text)));
    assert_ok(mt_listed_group_decode(&numbered, &arena, numbers, strlen(numbers)));
    mt_element x;
    for (int i = 0; i < 6; i++) {
        assert_ok(mt_listed_element_parse(&x, &named, letters[i]));
        assert_int_equal(x, named.listing[i]);
        assert_ok(mt_listed_element_parse(&x, &numbered, (char[]){'g', (char)('0' + i), '\0'}));
        assert_int_equal(x, numbered.listing[i]);
    }
    mt_subgroup H;
    assert_ok(mt_subgroup_parse(&H, &arena, named.group, "<e>"));
    assert_int_equal(H.order, 3);
    assert_refused(mt_listed_element_parse(&x, &numbered, "3"), MT_INVALID, "as g3");
    assert_ok(mt_listed_group_decode(&numbered, &arena, "[[0,1],[1,0]]", 13));
    assert_refused(mt_listed_element_parse(&x, &numbered, "1"), MT_INVALID, "g0 for the identity");
    assert_ok(mt_listed_group_decode(&numbered, &arena, "[[1,2],[2,1]]", 13));
    assert_ok(mt_listed_element_parse(&x, &numbered, "1"));
    assert_int_equal(x, 0);
}

#define ZERO "[[0,0,0],[0,0,0],[0,0,0]]"
#define ROWS(one, two) \
    "1,1,2," one "\n1,2,1," one "\n1,2,2," one "\n2,1,2," two "\n2,2,1," two "\n2,2,2," two

/* All are omega(a,b,c) = a floor((b+c)/3) / 3 on C3, whose complex conjugate is another class. */
TEST(cocycles_are_read_in_every_form)
{
    static const struct {
        const char *group, *text;
        int64_t modulus;
    } rows[] = {
        {"C3", "[" ZERO ",[[0,0,0],[0,0,1],[0,1,1]],[[0,0,0],[0,0,2],[0,2,2]]]", 3},
        {"C3",
         "m := 6; w := [" ZERO ",[[0,0,6],[0,0,-4],[0,8,2]],[[0,0,0],[0,0,4],[0,-2,"
         "600000000000000000000000000004]]];",
         0},
        {"C3", "0 0 0 0 0 0 0 0 0 0 0 0 0 0 1 0 1 1 0 0 0 0 0 2 0 2 2", 3},
        {"C3",
         "{{{1,1,1},{1,1,1},{1,1,1}},{{1,1,1},{1,1,E^((2 I Pi)/3)},{1,(-1)^(2/3),Exp[2 Pi I/3]}},"
         "{{1,1,1},{1,1,-(-1)^(1/3)},{1,E^((-2*I)/3*Pi),-1/2 - (I Sqrt[3])/2}}}",
         0},
        {"C3", ROWS("1", "-1"), 3},
        {"C3", "modulus = 3\n" ROWS("4", "2.0") "\n1,1,2,1", 0},
        {"C3", "A cocycle\ng,h,k,value\n" ROWS("1/3", "−1/3") "\n\nfrom my notes", 0},
        {"C3", ROWS("E(3)", "e(3)^-1"), 0},
        {"C3", ROWS("zeta3", "-zeta3 - 1"), 3},
        {"C3", ROWS("exp(2πi/3)", "exp(-2*pi*i/3)"), 0},
        {"C3", "[[2,2,3,1],[2,3,2,1],[2,3,3,1],[3,2,3,2],[3,3,2,2],[3,3,3,2]]", 3},
        {"C3", "value;k;h;g\n1;a²;a;a\n1;a;a^2;a\n1;a^2;a^-1;a\n2;aa;a;aa\n2;a;aa;aa\n2;aa;aa;aa",
         3},
        {"C3", ",g,h,k,omega\n0,1,1,2,1\n1,1,2,1,1\n2,1,2,2,1\n3,2,1,2,2\n4,2,2,1,2\n5,2,2,2,2", 3},
        {"<g1,g2 | g1^3, g2>",
         "\"g2*g1^8\",\"1\",\"g1\"\n[[[2,0,2],[0,0,0],[2,0,0]]," ZERO ",[[1,0,1],[0,0,0],[1,0,0]]]",
         3},
        {"C3",
         "[[\"a^2\",\"1\",\"a\"], [[[2,0,2],[0,0,0],[2,0,0]]," ZERO ",[[1,0,1],[0,0,0],[1,0,0]]]]",
         3},
        {NULL,
         "{\"group\": \"\\u2124\\u2083\", \"elements\": [\"a^2\",\"1\",\"a\"], \"cocycle\": "
         "{\"mod\": 3,"
         "\"values\": [[[2,0,2],[0,0,0],[2,0,0]]," ZERO ",[[1,0,1],[0,0,0],[1,0,0]]]}}",
         0},
        {NULL, "group: C3\nmodulus,3\n" ROWS("1", "2"), 0},
        {NULL,
         "t := [[1..3],[2,3,1],[3,1,2]];\nomega := [[2,2,3,E(3)],[2,3,2,E(3)],[2,3,3,E(3)],"
         "[3,2,3,E(3)^2],[3,3,2,E(3)^2],[3,3,3,E(3)^2]];",
         0},
    };
    for (int i = 0; i < MT_LENGTH(rows); i++) {
        MT_SCRATCH(arena);
        mt_category X;
        require(decode(&X, &arena, rows[i].group, rows[i].text, rows[i].modulus) == MT_OK, "%s\n%s",
                mt_error_message(), rows[i].text);
        for (int t = 0; t < 27; t++)
            require(mt_cochain_at3(X.given, t / 9, t / 3 % 3, t % 3) * 3 ==
                        t / 9 * (t / 3 % 3 + t % 3 >= 3) * X.given->modulus,
                    "value %d of %s", t, rows[i].text);
    }
}

TEST(signs_and_decimals_need_no_modulus)
{
    static const char *const texts[] = {
        "[[[1,1],[1,1]],[[1,1],[1,-1]]]",
        "a a a -1",
        "1;1;1;0,5",
        "[[[0,0],[0,1]],[[0,0],[0,-0.50]]]",
        "a,a,a,(-1+0j)",
        "group = C2\n\"a\", \"1\"\n[[[1/2,0],[0,0]],[[0,0],[0,0]]]"};
    for (int i = 0; i < MT_LENGTH(texts); i++) {
        MT_SCRATCH(arena);
        mt_category X;
        assert_ok(decode(&X, &arena, "C2", texts[i], 0));
        assert_int_equal(X.omega.coordinates[0], 1);
    }
}

#define C2 "\"table\": [[0,1],[1,0]]"

TEST(faults_are_named)
{
    static const struct {
        const char *group, *text;
        int64_t modulus;
        const char *cause;
    } rows[] = {
        {NULL, "", 0, "no Cayley table"},
        {NULL, "Dear all,\nhello", 0, "no Cayley table"},
        {NULL, "PK\3\4", 0, "save the sheet as CSV"},
        {NULL, "0 1\n1 \1", 0, "line 2: this is no text"},
        {NULL, "[[0,1],\n[1,0]", 0, "closes the list of line 1"},
        {NULL, "[[0,1],\n[1,,0]]", 0, "line 2: expected a value"},
        {NULL, "[[0,1],\\\n[1,0]]\n\n]", 0, "line 4"},
        {NULL, "[[0,1],[1,0]] mod 2", 0, "not 'mod 2'"},
        {NULL, "t := TransposedMat([[0,1],[1,0]]);", 0, "never run"},
        {NULL, "[[0,1],[1,0],[0,1]]", 0, "not square"},
        {NULL, "0 1 2\n1 2 0\n", 0, "not square"},
        {NULL, "0,1,2\n1,,0\n2,0,1", 0, "line 2: this row of the table has 2 entries, not 3"},
        {NULL, "0 1 2\n1 2 0\n2 0 7", 0, "line 3: '7' is not among the elements 0 to 2"},
        {NULL, "NaN 1 2\n1 2 0\n2 0 1", 0, "'NaN' is not among"},
        {NULL, "#N/A,1,2\n1,2,0\n2,0,1", 0, "'#N/A' is not among"},
        {NULL, "* e a\ne e a\na a b", 0, "line 3: 'b' is not among the elements that head"},
        {NULL, "* e a\ne e a\ne a e", 0, "second row for 'e'"},
        {NULL, "a b c\nc a b\nb c a", 0, "needs a header"},
        {NULL, "1 2 3 4 5\n2 1 4 5 3\n3 5 1 2 4\n4 3 5 1 2\n5 4 2 3 1", 0, "(x, y, z) = (2, 2, 3)"},
        {NULL, "0 2 1\n1 0 2\n2 1 0", 0, "not associative at (x, y, z) = (0, 0, 1)"},
        {NULL, "0 0\n0 0", 0, "no identity"},
        {NULL, "0 1 2\n1 1 2\n2 2 1", 0, "1 has no inverse"},
        {NULL, "{" C2 ", " C2 "}", 0, "the table twice"},
        {NULL, "{\"version\": 2, " C2 "}", 0, "version 2"},
        {NULL, "{\"format\": \"morita-certificate\"}", 0, "not 'morita-category'"},
        {NULL, "{" C2 ", \"modulus\": 2}", 0, "no values"},
        {NULL, "{" C2 ", \"cocycle\": null}", 0, "nested three deep"},
        {NULL, "{" C2 ", \"modulus\": 0, \"values\": []}", 0, "modulus must be"},
        {NULL, "{" C2 ", \"v\": [[[0]]], \"w\": [[[0]]]}", 0, "several lists"},
        {NULL, "{\"group\": \"table.csv\"}", 0, "as a group"},
        {NULL, "[[[0,0],[0,0]],[[0,0],[0,1]]]", 0, "--cocycle"},
        {"C2", "[[[0,0],[0,0]],[[0,0],[0,1]]]", 0, "need a modulus"},
        {"C2", "a,a,a,1", 0, "need a modulus"},
        {"C2", "[[[0,0],[0,0]],[[0,0],[0,1]]]", 4, "(g, h, k, l) = (a, a, a, a)"},
        {"C2", "[[[0,0],[0,0]],[[0,0],[0]]]", 2, "has 1 entries, and the group has 2"},
        {"C2", "modulus = 2\na,a,a,1", 4, "states the modulus 2, not 4"},
        {"C2", "a,a,a,1\na,a,a,0", 2, "line 2: an earlier row"},
        {"C2", "#DIV/0!,a,a,1\n1,a,a,0", 2, "line 1"},
        {"C2", "1,1,a,0\nb,a,a,1", 2, "line 2: cannot read 'b'"},
        {"C2", "0,0,5,1", 2, "5 is not among the elements 0 to 1"},
        {"C2", "1,1,a,0\na,a,1", 2, "has 3 entries, not 4"},
        {"C2", "1,1,a,0\na,a,a,i^2", 0, "'0' is no root of unity"},
        {"C2", "1,1,a,2\na,a,a,1/2", 2, "must be integers"},
        {"C2", "a,a,a,1+i", 0, "not close to one"},
        {"C2", "a,a,a,j^2", 0, "not an exact value"},
        {"C2", "a,a,a,1/0", 0, "not an exact value"},
        {"C2", "a,a,a,1.23457E+11", 2, "not an exact value"},
        {"C3", ROWS("0.3312", "0.6667"), 0, "not close to one"},
        {"C3", "elements = [1, a]; values = []", 0, "has 2 elements, and the group has 3"},
        {"C3", "elements = [1, a, a^4]; values = []", 0, "'a' and 'a^4' are the same"},
        {"C3", "{" C2 ", \"values\": []}", 0, "table of its own"},
    };
    for (int i = 0; i < MT_LENGTH(rows); i++) {
        MT_SCRATCH(arena);
        mt_category X;
        mt_error_set("none, for %s", rows[i].text);
        const mt_status status = decode(&X, &arena, rows[i].group, rows[i].text, rows[i].modulus);
        require(status == MT_INVALID && strstr(mt_error_message(), rows[i].cause), "%s gives: %s",
                rows[i].text, mt_error_message());
    }
}

TEST(limits_are_named)
{
    MT_SCRATCH(arena);
    mt_category X;
    char *text;
    TEST_NEW(text, &arena, 50001);
    memset(text, '[', 50000);
    assert_refused(decode(&X, &arena, NULL, text, 0), MT_LIMIT, "nested past the limit of 100");
    for (int i = 0; i < 50000; i++)
        text[i] = i % 2 ? '\n' : '0';
    assert_refused(decode(&X, &arena, NULL, text, 0), MT_LIMIT, "limit of 2048");
    for (int i = 0; i < 49000; i++)
        text[i] = "[0..1],"[i % 7];
    assert_refused(decode(&X, &arena, NULL, text, 0), MT_LIMIT, "4096 ranges");
    assert_refused(decode(&X, &arena, "C300", "a,a,a,0", 0), MT_LIMIT, "limit of 256");
    assert_refused(decode(&X, &arena, "C2", "a,a,a,1", 1LL << 40), MT_LIMIT, "limit of 2^31");
    assert_refused(decode(&X, &arena, "C2", "a,a,a,1/99999999999", 0), MT_LIMIT, "limit of 2^31");
}

static void assert_label(const char *text, const char *expected)
{
    MT_SCRATCH(arena);
    mt_category X;
    mt_label label;
    assert_ok(mt_category_read(&X, &arena, text));
    assert_ok(mt_category_label(&label, &X));
    assert_string_equal(mt_label_format(label).text, expected);
}

TEST(categories_are_read_from_text)
{
    assert_int_equal(mt_label_length(" 8.3.15 x C2"), 8);
    assert_int_equal(mt_label_length("8.3."), 0);
    assert_label(" 8.3.5 ", "8.3.5");
    assert_label("[8,3]", "8.3.1");
    assert_label("C2 x [2,1]", "4.2.1");
    assert_label("1[]", "1.1.1");
    assert_label("ℤ₄ [ −1 ]", "4.1.4");
    assert_label("[4,1][6]", "4.1.3");
    assert_label("tests/data/files/klein.csv[1,1,1]", "4.2.4");
    assert_label("tests/data/files/category-version-1.json", "6.1.5");
    MT_SCRATCH(arena);
    mt_category X;
    assert_refused(mt_category_read(&X, &arena, "D8[1,0]"), MT_INVALID, "needs 3 coordinates");
    assert_refused(mt_category_read(&X, &arena, "8.3.99"), MT_INVALID, "orbits 1 to 12");
    assert_refused(mt_category_read(&X, &arena, "8.3.5x"), MT_INVALID, "column 6");
    assert_refused(mt_category_read(&X, &arena, "Z/4xZ/"), MT_INVALID, "expected a number");
    assert_refused(mt_category_read(&X, &arena, "missing.json"), MT_IO, "missing.json: No such");
    assert_refused(mt_category_read(&X, &arena, "tests"), MT_IO, "directory");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tables_are_read_in_every_style),
        cmocka_unit_test(tables_are_read_in_wide_encodings),
        cmocka_unit_test(names_of_a_table_name_its_elements),
        cmocka_unit_test(cocycles_are_read_in_every_form),
        cmocka_unit_test(signs_and_decimals_need_no_modulus),
        cmocka_unit_test(faults_are_named),
        cmocka_unit_test(limits_are_named),
        cmocka_unit_test(categories_are_read_from_text),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
