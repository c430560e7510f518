/* Numbers in floating point, F symbols, compressed files, and data that must not be passed over. */
#include <math.h>
#include <stdio.h>
#include <zlib.h>

#include <morita/io.h>
#include <morita/product.h>

#include "io/data/number.h"
#include "support/check.h"
#include "support/groups.h"
#include "support/random.h"

TEST(numbers_are_read_in_every_spelling)
{
    static const char *const spellings[] = {
        "-0.5+0.8660254037844387j",
        "(-5.000000000000000000e-01+8.660254037844386000e-01j)",
        "-0.5 + 0.8660254037844387im",
        "-.5 + 0.8660254037844387i",
        "-0.5`16. + 8.660254037844387`16.*^-1 I",
        "-0.5+0.8660254037844387*I",
        "(-5.0D-01,0.8660254037844387D+00)",
        "Complex[-0.5, 0.86602540378443864676372317075293618347]",
        "complex(-1/2, np.sqrt(3)/2)",
        "-1//2 + sqrt(3)*im/2",
        "np.exp(2j*np.pi/3)",
        "cispi(2/3)",
        "E^((2 I Pi)/3)",
        "(-1)^(2/3)",
        "-E(6)^5",
        "\u03b6_3",
        "cos(2pi/3) + i sin(2pi/3)",
    };
    MT_SCRATCH(arena);
    const mt_cyclotomic *root;
    assert_ok(mt_cyclotomic_from_phase(&root, &arena, mt_phase_of(1, 3)));
    int exact = 0;
    for (int i = 0; i < MT_LENGTH(spellings); i++) {
        mt_number x;
        assert_ok(mt_number_parse(&x, &arena, spellings[i]));
        require(hypot(x.approximate.real + 0.5, x.approximate.imaginary - sqrt(0.75)) < 1e-14 &&
                    (x.exact == NULL || mt_cyclotomic_equal(x.exact, root)),
                "%s", spellings[i]);
        exact += x.exact != NULL;
    }
    assert_int_equal(exact, 6);
    static const char *const others[] = {"",      "nan", "inf", "1e999", "j",     "1 2",
                                         "1.2.3", "1/0", "e",   "(1",    "E(0.5)"};
    mt_approximation x;
    for (int i = 0; i < MT_LENGTH(others); i++)
        require(!mt_number_approximate(&x, others[i]), "%s", others[i]);
    bool is_root;
    mt_phase phase;
    assert_ok(mt_number_root(&is_root, &phase, "exp(i/pi)"));
    assert_false(is_root);
}

static mt_status decode(mt_category *X, mt_read_report *report, mt_arena *arena, const char *group,
                        const char *text)
{
    const mt_listed_group over = {.group = group ? parsed_group(arena, group) : NULL};
    return mt_category_decode_reporting(X, report, arena, group ? &over : NULL, text, strlen(text),
                                        0);
}

static double uniform(uint64_t *seed)
{
    return (double)mt_random(seed, 1 << 30) / (1 << 29) - 1;
}

/* One value to a line, in a random gauge of the given size, with noise of the given size. */
static char *print_floats(mt_arena *arena, uint64_t *seed, const mt_cochain *omega, double gauge,
                          double noise)
{
    const mt_group *G = omega->group;
    const int n = G->order;
    double *mu;
    char *text;
    TEST_NEW(mu, arena, 2 * n * n);
    TEST_NEW(text, arena, 64 * n * n * n);
    for (int i = 0; i < 2 * n * n; i++)
        mu[i] = gauge * uniform(seed);
    for (int i = 0, length = 0; i < n * n * n; i++) {
        const mt_element g = (mt_element)(i / n / n), h = (mt_element)(i / n % n),
                         k = (mt_element)(i % n);
        double d[2];
        for (int part = 0; part < 2; part++) {
            const double *m = mu + part * n * n;
            d[part] = m[h * n + k] - m[mt_group_mul(G, g, h) * n + k] +
                      m[g * n + mt_group_mul(G, h, k)] - m[g * n + h] + noise * uniform(seed);
        }
        d[1] += 2 * M_PI * (double)mt_cochain_at3(omega, g, h, k) / (double)omega->modulus;
        length += snprintf(text + length, 64, "%.15e%+.15ej\n", exp(d[0]) * cos(d[1]),
                           exp(d[0]) * sin(d[1]));
    }
    return text;
}

/* The gauge is not normalised, and changes the absolute values too. */
TEST(any_gauge_gives_the_exact_class)
{
    uint64_t seed = 5;
    for (int order = 1; order <= 16; order++) {
        MT_SCRATCH(arena);
        const int number = 1 + (int)mt_random(&seed, mt_catalogue_count(order));
        const mt_listed_group over = {.group = small_group(order, number)};
        const mt_class c = random_class(&arena, &seed, over.group, 3);
        mt_cochain omega;
        mt_category X;
        mt_read_report report;
        assert_ok(mt_class_cocycle(&omega, &arena, &c));
        const char *text = print_floats(&arena, &seed, &omega, 3, 1e-5);
        assert_ok(mt_category_decode_reporting(&X, &report, &arena, &over, text, strlen(text), 0));
        assert_true(mt_class_equal(&X.omega, &c) && report.numerical);
        assert_true(report.error > 1e-7 && report.error < 8e-5);
        assert_true(report.gauge_changed || order == 1);

        text = print_floats(&arena, &seed, &omega, 0, 1e-7);
        assert_ok(mt_category_decode_reporting(&X, &report, &arena, &over, text, strlen(text), 0));
        assert_true(!report.gauge_changed && report.error < 1.5e-7);
        for (int i = 0; i < order * order * order; i++) {
            const mt_element g[] = {(mt_element)(i / order / order),
                                    (mt_element)(i / order % order), (mt_element)(i % order)};
            assert_int_equal(mt_cochain_at(X.given, g) * omega.modulus,
                             mt_cochain_at(&omega, g) * X.given->modulus);
        }

        text = print_floats(&arena, &seed, &omega, 3, 0.05);
        assert_refused(mt_category_decode(&X, &arena, &over, text, strlen(text), 0), MT_INVALID,
                       "not close to one");
    }
}

#define C2 "\"table\": [[0,1],[1,0]]"
#define F2(last)                                                                            \
    "1 1 1 1 1 1 1 0\n1 1 2 2 1 2 1 0\n1 2 1 2 2 2 1 0\n1 2 2 1 2 1 1 0\n2 1 1 2 2 1 1 0\n" \
    "2 1 2 1 2 2 1 0\n2 2 1 1 1 2 1 0\n" last

TEST(other_forms_give_their_labels)
{
    static const struct {
        const char *group, *text, *label;
    } rows[] = {
        {NULL, F2("2 2 2 2 1 1 -1 0"), "2.1.2"},
        {NULL, F2("2 2 2 2 1 1 -1 0\n2 2 2 2 2 2 0 0"), "2.1.2"},
        {"C2", F2("2 2 2 2 1 1 -1.0 0.0"), "2.1.2"},
        {NULL, "1 1 1 1 1 1 1 1 1 1 1.0 0.0", "1.1.1"},
        {NULL, "a b c N\n0 0 0 1\n0 1 1 1\n1 0 1 1\n1 1 0 1\n1 1 1 0", "2.1.1"},
        {NULL, ",0,1,2\n0,1,2,3\n1,2,3,1\n2,3,1,2", "3.1.1"},
        {NULL, "8.3.5\n", "8.3.5"},
        {NULL, "label: 8.3.5", "8.3.5"},
        {NULL, "{" C2 ", \"label\": \"2.1.2\"}", "2.1.2"},
        {"C4", "{\"coordinates\": [-1.0]}", "4.1.4"},
        {NULL, "id;name;coordinates\n[4,1];C4;[3]", "4.1.4"},
        {NULL, "*,E,A,B\ne,e,a,b\na,a,b,e\nb,b,e,a", "3.1.1"},
        {"C2", "1\t1\t1\t0,5", "2.1.2"},
        {NULL, "{" C2 ", \"name\": \"Z2\", \"order\": 2, \"tool\": \"GAP 4.12.1\", \"x\": null}",
         "2.1.1"},
        {NULL, "{\"e,e\": \"e\", \"e,s\": \"s\", \"s,e\": \"s\", \"s,s\": \"e\"}", "2.1.1"},
        {NULL, "{\"e\": [\"e\", \"s\"], \"s\": [\"s\", \"e\"]}", "2.1.1"},
        {NULL, "T = [1, 2, ...\n 3\n 2 3 1\n 3 1 2];", "3.1.1"},
        {NULL, "e,a,b,*\ne,a,b,e\nb,e,a,b\na,b,e,a", "3.1.1"},
        {NULL, "e,a,,b\ne,a,e,b\nb,e,b,a\na,b,a,e", "3.1.1"},
        {NULL, "row,x,e,a,b,note\n1,e,e,a,b,unit\n2,b,b,e,a,ok\n3,a,a,b,e,ok", "3.1.1"},
        {NULL,
         "\\[\\begin{array}{c|cc} \\cdot & e & \\sigma \\\\ \\hline e & e & \\sigma \\\\\n"
         "\\sigma & \\sigma & e \\end{array}\\]",
         "2.1.1"},
        {NULL, "{" C2 ", \"date\": \"2026-01-01\", \"exponent\": 2}", "2.1.1"},
        {NULL, "{\"group\": [4,1], \"coordinates\": [1]}", "4.1.2"},
        {NULL, "group = C4\ncoordinates = 1", "4.1.2"},
        {"C2", "w = ones(2,2,2);\nw(2,2,2) = -1;", "2.1.2"},
        {"C2", "a,a,a,1//2", "2.1.2"},
        {"C2", "a,a,a,-0.99999999", "2.1.2"},
        {"C2", "a,a,a,0.50000001", "2.1.2"},
        {"C2", "a,a,a,3.1415", "2.1.2"},
        {"C2", "a,a,a,pi", "2.1.2"},
        {"C2", "a,a,a: -1", "2.1.2"},
        {"C2", "modulus = 2\na,a,a,1.00000001", "2.1.2"},
        {"C2", "[[[1,2],[1,1/2]],[[1,2],[1,-1/2]]]", "2.1.2"},
        {"C2", "0 0\n0 0\n0 0\n0 1/2", "2.1.2"},
        {"C3", "1,1,2,.3333\n1,2,1,.3333\n1,2,2,.3333\n2,1,2,.6667\n2,2,1,.6667\n2,2,2,.6667",
         "3.1.2"},
    };
    for (int i = 0; i < MT_LENGTH(rows); i++) {
        MT_SCRATCH(arena);
        mt_category X;
        mt_read_report report;
        mt_label label;
        require(decode(&X, &report, &arena, rows[i].group, rows[i].text) == MT_OK, "%s\n%s",
                mt_error_message(), rows[i].text);
        assert_ok(mt_category_label(&label, &X));
        require(strcmp(mt_label_format(label).text, rows[i].label) == 0, "%s", rows[i].text);
    }
}

typedef struct {
    const char *group, *text, *cause;
} refusal;

static void assert_refusals(const refusal *rows, int count)
{
    int faults = 0;
    for (int i = 0; i < count; i++) {
        MT_SCRATCH(arena);
        mt_category X;
        mt_read_report report;
        mt_error_set("no error");
        const mt_status status = decode(&X, &report, &arena, rows[i].group, rows[i].text);
        if (status != MT_INVALID || strstr(mt_error_message(), rows[i].cause) == NULL) {
            print_error("%s\ngives: %s\n", rows[i].text, mt_error_message());
            faults++;
        }
    }
    assert_int_equal(faults, 0);
}

TEST(what_might_be_a_cocycle_is_named)
{
    static const refusal rows[] = {
        {NULL, "{" C2 ", \"k\": 1}", "'k' might give a cocycle"},
        {NULL, "{" C2 ", \"w\": [1]}", "'w' might give"},
        {NULL, "{" C2 ", \"twist\": \"semion\"}", "'twist' might give"},
        {NULL, "{" C2 ", \"name\": \"C2[1]\"}", "'name' might give"},
        {NULL, "{" C2 ", \"omega\": {\"type\": \"I\"}}", "'type' might give"},
        {NULL, "{" C2 ", \"omega\": {\"name\": \"semion\"}}", "'omega' holds no values"},
        {NULL, "{" C2 ", \"values\": [], \"w\": [0,0,0,0,0,0,0,1]}", "'w' might hold further"},
        {NULL, "{" C2 ", \"omega\": {\"1,1,1\": -1, \"else\": -1}}", "'else' might hold further"},
        {NULL, "{" C2 ", \"values\": [], \"label\": \"2.1.2\"}", "its cocycle has 2.1.1"},
        {NULL, "{" C2 ", \"values\": [], \"coordinates\": [1]}", "other coordinates"},
        {NULL, "{" C2 ", \"label\": \"3.1.2\"}", "not one of this group"},
        {NULL, "t := [[1,2],[2,1]];\nw := function(g,h,k) return -1; end;",
         "line 2: this function"},
        {NULL, "t = [[1,2],[2,1]]\ndef w(g, h, k):\n    return [-1][0]\n", "never run"},
        {NULL, "t = [[1,2],[2,1]]\nw = lambda g, h, k: -1", "never run"},
        {NULL, "t = {{1,2},{2,1}};\nw[g_, h_, k_] := -1", "never run"},
        {NULL, "t := [[1,2],[2,1]];\nw := function(g) if g then", "no 'end'"},
        {NULL, "1 2\n2 1\nomega = -1", "starts with 'omega'"},
        {NULL, "twist 1\n1 2\n2 1", "line 1"},
        {NULL, "1 2\n2 1\nomega(g,h,k) = (-1)^(ghk)", "line 3"},
        {NULL, "*,e,a,omega\ne,e,a,1\na,a,e,-1", "the column 'omega'"},
        {"C2", "g,h,k,value\nx,x,x,-1", "no generator 'x'"},
        {"C2", "g,h,k,value\nall are minus one", "no row below the header"},
        {"C2", "x,x,x,-1\n1,1,1,1\n1,1,a,1", "no generator 'x'"},
        {"C2", "omega(a,a,a) = minus one\nomega(1,a,a) = 1", "'minus one' is not"},
        {"C2", "omega(1,a,a) = 1\na,a,a,-1", "line 2: the row"},
        {"C2", "omega(1,a,a) = 1\nalpha(a,a,a) = -1", "not values of one function"},
        {"C2", "w := [[[1,1],[1,1]],[[1,1],[1,1]]];\nw[2][2][2] := -1;", "further values"},
        {"C2", "w := [[[1,1],[1,1]],[[1,1],[1,-1]]];\nw := -w;", "line 2"},
        {"C2", "{{{1,1},{1,1}},{{1,1},{1,-1}}} // Conjugate", "expected the end"},
        {"C4", "{\"group\": \"C2^2\", \"values\": []}", "for the group C2^2"},
        {NULL, "1 2\n2 1\nexp(i pi a b c)", "line 3"},
        {NULL, "1 2\n2 1\ncocycle in w.csv", "line 3"},
        {NULL, "{" C2 ", \"data\": \"w.csv\"}", "'data' might give"},
        {NULL, "{\"id\": [2,1], \"name\": \"2.1.2\"}", "'name' might give"},
        {NULL, "8.3.5@3: dimension 8, rank 5", "the dual 8.3.5@3"},
        {"C2", "g,h,k,value\n1,1,1,1\notherwise,-1", "line 3"},
        {"C2", "{\"values\": [], \"default\": -1}", "'default' might hold"},
        {"C2", "w = twist(2);\nw(1,1,1) = 0;", "starts with 'w'"},
        {NULL, "t = [[1,2],[2,1]]\nw = twist(2)\nw[1][1][1] = 0", "'w' might hold"},
        {NULL, "1 1 1 1\n1 2 2 1\n2 1 2 1\n2 2 1 1\nomega = -1", "line 5"},
        {NULL, "H^3(C3, C^x) = Z/3\nits generator", "'degree' might give"},
        {"C2", "omlab := [\"1\", \"g1\"]; values := [];", "by a presentation"},
        {"C4", "a,a,3,1/2", "3 is no element"},
    };
    assert_refusals(rows, MT_LENGTH(rows));
}

TEST(faults_of_the_new_forms_are_named)
{
    static const refusal rows[] = {
        {NULL, F2("2 2 2 2 1 1 0.6 0\n2 2 2 2 2 1 0.8 0"), "line 9: the category is not pointed"},
        {NULL, "1 1 1 1 1 1 1 1 1 1 1 0\n2 2 2 2 2 2 1 2 1 1 1 0", "not pointed"},
        {NULL, F2(""), "no F symbol other than 0 for (a, b, c) = (2, 2, 2)"},
        {NULL, F2("2 2 2 1 1 1 -1 0"), "line 8: the indices d and f"},
        {NULL, F2("2 2 2 2 1 1 -1"), "line 8"},
        {NULL, F2("2 2 2 2 1 1 0 1"), "not close to one"},
        {NULL, F2("2 2 2 2 1 1 nan 0"), "line 8: 'nan'"},
        {"C3", F2("2 2 2 2 1 1 -1 0"), "table of its own"},
        {NULL, "1 1 1 1\n1 2 2 1\n2 1 2 1\n2 2 1 1\n2 2 2 1", "rules are not pointed"},
        {NULL, "1 1 1 1\n1 2 2 1\n2 1 2 1", "lack the product of 2 and 2"},
        {NULL, "{\"e\": {\"e\": \"e\", \"s\": \"s\"}, \"s\": {\"e\": \"s\"}}", "lacks the product"},
        {"C2", "[[[0. 0.]\n  ...\n  [0. 0.]]]", "cut short with '...'"},
        {"C2", "array([0, 0, ..., 0, 1], shape=(8,))", "cut short"},
        {"C2", "0 0 \u2026 0", "cut short"},
        {"C2", "0\n0\n0\n1/2", "has 4 values, and needs 2^3 = 8"},
        {"C2", "[1,1,1,1,1,1,-0.9999999,0.9999999]", "not a cocycle"},
        {"C2", "[1,1,1,1,1,1,1,-0.99+0j]", "off by 0.01 at (a, a, a)"},
        {"C2", "[1,1,1,1,1,1,1,0.0j]", "cannot be 0"},
        {"C2", "[0,0,0,0,0,0,0,1.0000001]", "need a modulus"},
        {"C4", "g,h,1,a,b,a^3\n1,1,1,1,1,1", "line 1: cannot read 'b'"},
        {NULL, "0\n0\n0\n0\n0\n0\n0\n0.5", "--cocycle FILE"},
        {"C2", "w(:,:,1) = [1 1; 1 1];", "has 1 pages"},
        {"C2", "g,h,1,a\n1,1,1,1\n1,a,1,1\na,1,1,1\n1,1,1,1", "no value at (a, a, 1)"},
        {"C3", "0 0 0 0 0 0 0 0 0\n0 0 0 0 0 0 0 0 0\n0 0 0 0 0 0 0 0 0", "NumPy and MATLAB"},
        {"C2", "\\begin{tabular}{l} a & a & a & -1", "before the \\end"},
        {"C2", "\\begin{tabular}{l} a & a & a & \\bar{i} \\end{tabular}", "\\bar"},
        {"C2", "\x93NUMPY", "binary array of NumPy"},
        {"C2", "\x1F\x8B\x08", "cut short"},
    };
    assert_refusals(rows, MT_LENGTH(rows));
}

/* Writes one gzip member, and returns its size. */
static size_t gzip(char *out, size_t room, char *text, size_t size)
{
    z_stream z = {.next_in = (Bytef *)text,
                  .avail_in = (uInt)size,
                  .next_out = (Bytef *)out,
                  .avail_out = (uInt)room};
    assert_int_equal(deflateInit2(&z, 1, Z_DEFLATED, 16 + MAX_WBITS, 8, Z_DEFAULT_STRATEGY), Z_OK);
    assert_int_equal(deflate(&z, Z_FINISH), Z_STREAM_END);
    deflateEnd(&z);
    return room - z.avail_out;
}

TEST(gzip_is_read_within_the_limits)
{
    enum { MIB = 1 << 20, ROOM = 4 * MIB };
    MT_SCRATCH(arena);
    char *packed, *text;
    mt_category X;
    TEST_NEW(packed, &arena, ROOM);
    TEST_NEW(text, &arena, MIB);
    size_t size = gzip(packed, ROOM, (char[]){"label: 8."}, 9);
    size += gzip(packed + size, ROOM - size, (char[]){"3.5"}, 3);
    assert_ok(mt_category_decode(&X, &arena, NULL, packed, size, 0));
    assert_int_equal(mt_category_group(&X)->order, 8);
    assert_refused(mt_category_decode(&X, &arena, NULL, packed, size - 1, 0), MT_INVALID, "short");
    packed[size - 6] ^= 1;
    assert_refused(mt_category_decode(&X, &arena, NULL, packed, size, 0), MT_INVALID, "damaged");

    memset(text, '[', MIB);
    size = gzip(packed, ROOM, text, MIB);
    assert_refused(mt_category_decode(&X, &arena, NULL, packed, size, 0), MT_LIMIT, "nested past");
    for (size_t i = 1; i < 257; i++)
        memcpy(packed + i * size, packed, size);
    assert_refused(mt_category_decode(&X, &arena, NULL, packed, 257 * size, 0), MT_LIMIT,
                   "unpacked, the data are past the limit of 256 MiB");
}

TEST(cochains_are_read_on_subgroups)
{
    static const char *const texts[] = {"[[0, 0], [0, 1/4]]",
                                        "g,h,value\na^2,a^2,i",
                                        "{\"mu\": {\"a^2,a^-2\": \"E(4)\"}}",
                                        "1,a^2\n1,1,1\na^2,1,i",
                                        "[1 1; 1 0.00000+1.0000i]",
                                        "0 0\n0 1.57079633",
                                        "g,h,value\na^2,1,1\na^2,a^2,i",
                                        "a^2,a^2,1/4\n1,a^2,0",
                                        "a^2,1,0\na^2,a^2,1/4",
                                        "mu(a^2,a^2) = exp(i*pi/2)"};
    MT_SCRATCH(arena);
    mt_subgroup H;
    const mt_cochain_form form = {
        .over = {.group = parsed_group(&arena, "C4")}, .subgroup = &H, .degree = 2};
    assert_ok(mt_subgroup_parse(&H, &arena, form.over.group, "<a^2>"));
    mt_cochain mu;
    mt_read_report report;
    for (int i = 0; i < MT_LENGTH(texts); i++) {
        require(mt_cochain_decode(&mu, &report, &arena, &form, texts[i], strlen(texts[i])) == MT_OK,
                "%s\n%s", mt_error_message(), texts[i]);
        require(mu.modulus == 4 && mt_cochain_at2(&mu, 1, 1) == 1 && mt_cochain_at2(&mu, 0, 1) == 0,
                "%s", texts[i]);
    }
    const char *far = "[[1, 1], [1, 0.6000000000+0.8000000000j]]";
    assert_refused(mt_cochain_decode(&mu, &report, &arena, &form, far, strlen(far)), MT_INVALID,
                   "not close to roots of unity");
}

/* The product restricts to its factors, and its centre has the product of their ranks. */
TEST(products_stack_their_factors)
{
    uint64_t seed = 3;
    for (int round = 0; round < 8; round++) {
        MT_SCRATCH(arena);
        mt_category factors[2], P;
        mt_centre Z;
        int rank = 1;
        for (int i = 0; i < 2; i++) {
            const int order = 1 + (int)mt_random(&seed, 8);
            const mt_group *G =
                small_group(order, 1 + (int)mt_random(&seed, mt_catalogue_count(order)));
            factors[i] = (mt_category){.omega = random_class(&arena, &seed, G, 3)};
            assert_ok(mt_category_centre(&Z, &arena, &factors[i]));
            rank *= Z.rank;
        }
        assert_ok(mt_category_product(&P, &arena, &factors[0], &factors[1]));
        assert_ok(mt_category_centre(&Z, &arena, &P));
        assert_int_equal(Z.rank, rank);
        for (int i = 0, step = 1; i < 2; step *= mt_category_group(&factors[i++])->order) {
            mt_element image[8];
            const mt_homomorphism embedding = {.source = mt_category_group(&factors[i]),
                                               .target = mt_category_group(&P),
                                               .image = image};
            for (int x = 0; x < embedding.source->order; x++)
                image[x] = (mt_element)(x * step);
            mt_induced_map map;
            mt_class restriction;
            assert_homomorphism(&embedding);
            assert_ok(mt_cohomology_induce(&map, &arena, &embedding, 3));
            assert_ok(mt_induced_map_apply(&restriction, &arena, &map, &P.omega));
            assert_true(mt_class_equal(&restriction, &factors[i].omega));
        }
    }
}

TEST(products_are_read_from_text)
{
    static const char *const pairs[][2] = {
        {"C2[1] x C2[1]", "C2xC2[1,1,0]"},
        {"2.1.2\u22a02.1.2", "C2xC2[1,1,0]"},
        {"C2[1] \u00d7 C2", "C2xC2[1,0,0]"},
        {"C2 x (C2[1])", "C2xC2[0,1,0]"},
        {"(C2[1] x C2) x C2[1]", "C2xC2xC2[1,0,1,0,0,0,0]"},
        {"C2xC2[1,1,0] x C2", "C2xC2xC2[1,1,0,0,0,0,0]"},
        {"C2[1] x C2 x C2[1]", "C2xC2xC2[1,0,1,0,0,0,0]"},
    };
    MT_SCRATCH(arena);
    mt_category X, Y;
    for (int i = 0; i < MT_LENGTH(pairs); i++) {
        assert_ok(mt_category_read(&X, &arena, pairs[i][0]));
        assert_ok(mt_category_read(&Y, &arena, pairs[i][1]));
        require(mt_category_group(&X)->order == mt_category_group(&Y)->order &&
                    MT_SAME(X.omega.coordinates, Y.omega.coordinates, Y.omega.cohomology->rank),
                "%s", pairs[i][0]);
    }
    bool product;
    assert_ok(mt_category_is_product(&product, "C3 x C2[1]"));
    assert_false(product);
    assert_refused(mt_category_read(&X, &arena, "C2[1] x C3 x C2[1]"), MT_INVALID, "put brackets");
    assert_refused(mt_category_read(&X, &arena, "C64[1] x C64[1]"), MT_LIMIT, "limit of 2048");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbers_are_read_in_every_spelling),
        cmocka_unit_test(any_gauge_gives_the_exact_class),
        cmocka_unit_test(other_forms_give_their_labels),
        cmocka_unit_test(what_might_be_a_cocycle_is_named),
        cmocka_unit_test(faults_of_the_new_forms_are_named),
        cmocka_unit_test(gzip_is_read_within_the_limits),
        cmocka_unit_test(cochains_are_read_on_subgroups),
        cmocka_unit_test(products_stack_their_factors),
        cmocka_unit_test(products_are_read_from_text),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
