/* Cyclotomic numbers: against GAP's answers, the field axioms, and their stated forms and limits.
 */
#include <math.h>
#include <stdio.h>

#include "arith/root_sum.h"
#include "support/check.h"

static const mt_cyclotomic *number(mt_arena *arena, const char *text)
{
    const mt_cyclotomic *x;
    require(mt_cyclotomic_parse(&x, arena, text) == MT_OK, "%s: %s", text, mt_error_message());
    return x;
}

static const char *written(mt_arena *arena, const mt_cyclotomic *x, mt_cyclotomic_style style)
{
    const char *text;
    assert_ok(mt_cyclotomic_format(&text, arena, x, style));
    return text;
}

TEST(values_print_as_in_gap_and_read_back)
{
    FILE *file = fopen("tests/data/cyclotomics.txt", "r");
    require(file != NULL, "cannot open GAP's answers");
    static char expression[1 << 12], answer[1 << 16];
    int lines = 0;
    for (; fscanf(file, "%4095s %65535s", expression, answer) == 2; lines++) {
        MT_SCRATCH(arena);
        const mt_cyclotomic *x = number(&arena, expression);
        assert_string_equal(written(&arena, x, MT_CYCLOTOMIC_GAP), answer);
        assert_true(mt_cyclotomic_equal(x, number(&arena, answer)));
        assert_true(mt_cyclotomic_equal(x, number(&arena, written(&arena, x, MT_CYCLOTOMIC_TEXT))));
    }
    fclose(file);
    assert_true(lines >= 300);
}

TEST(people_get_short_forms)
{
    static const char *const forms[][3] = {
        {"1-1", "0", "0"},
        {"E(2)", "-1", "-1"},
        {"-2/4", "-1/2", "-\\frac{1}{2}"},
        {"E(4)+1", "1+i", "1+i"},
        {"2*E(4)^3", "-2*i", "-2i"},
        {"E(8)^3", "E(8)^3", "\\zeta_{8}^{3}"},
        {"-E(9)^4-E(9)^7", "E(9)", "\\zeta_{9}"},
        {"-E(12)^7", "E(12)", "\\zeta_{12}"},
        {"E(6)", "-E(3)^2", "-\\zeta_{3}^{2}"},
        {"2+E(3)", "2+E(3)", "2+\\zeta_{3}"},
        {"E(8)-E(8)^3", "sqrt(2)", "\\sqrt{2}"},
        {"-E(5)^2-E(5)^3", "(1+sqrt(5))/2", "\\frac{1+\\sqrt{5}}{2}"},
        {"E(7)+E(7)^2+E(7)^4", "(-1+sqrt(-7))/2", "\\frac{-1+\\sqrt{-7}}{2}"},
        {"E(7)+E(7)^6", "E(7)+E(7)^6", "\\zeta_{7}+\\zeta_{7}^{6}"},
        {"2^70*i/3", "1180591620717411303424*i/3", "\\frac{1180591620717411303424i}{3}"},
    };
    MT_SCRATCH(arena);
    for (int i = 0; i < MT_LENGTH(forms); i++) {
        const mt_cyclotomic *x = number(&arena, forms[i][0]);
        assert_string_equal(written(&arena, x, MT_CYCLOTOMIC_TEXT), forms[i][1]);
        assert_string_equal(written(&arena, x, MT_CYCLOTOMIC_LATEX), forms[i][2]);
    }
}

TEST(roots_of_unity_are_recognised_and_are_one_term)
{
    static const int64_t orders[] = {1,   2,    30,          105,         360,
                                     441, 1155, 2048 * 2048, 2039 * 2039, MT_MAX_CONDUCTOR};
    uint64_t seed = 1;
    for (int i = 0; i < 100 * MT_LENGTH(orders); i++) {
        MT_SCRATCH(arena);
        const int64_t n = orders[i / 100];
        const mt_phase phase = mt_phase_of(i % 100 == 0 ? 1 : mt_random(&seed, n), n);
        const mt_cyclotomic *x;
        assert_ok(mt_cyclotomic_from_phase(&x, &arena, phase));
        bool is_root;
        mt_phase found;
        assert_ok(mt_cyclotomic_to_phase(&is_root, &found, x));
        assert_true(is_root && MT_SAME(&found, &phase, 1));
        assert_null(strpbrk(written(&arena, x, MT_CYCLOTOMIC_TEXT) + 1, "+-"));
        assert_ok(mt_cyclotomic_to_phase(&is_root, &found, number(&arena, "(3+4*i)/5")));
        assert_false(is_root);
    }
}

static const mt_cyclotomic *random_number(mt_arena *arena, uint64_t *seed, int64_t n)
{
    mt_root_sum sum = {0};
    for (int k = 0; k < 4; k++) {
        const mt_root_term term = {mt_random(seed, n), mt_random(seed, 7) - 3};
        assert_ok(mt_root_sum_add(&sum, arena, mt_phase_of(k, 2), n, 1, &term));
    }
    const mt_cyclotomic *x;
    assert_ok(mt_root_sum_value(&x, arena, &sum, 1 + mt_random(seed, 3)));
    return x;
}

TEST(arithmetic_agrees_with_the_complex_numbers)
{
    uint64_t seed = 2;
    for (int64_t n = 1; n <= 90; n++) {
        MT_SCRATCH(arena);
        const mt_cyclotomic *a = random_number(&arena, &seed, n), *product, *back;
        const mt_cyclotomic *b = random_number(&arena, &seed, n % 2 == 0 ? n / 2 : 4 * n);
        assert_ok(mt_cyclotomic_multiply(&product, &arena, a, b));
        double ar, ai, br, bi, pr, pi;
        assert_ok(mt_cyclotomic_to_doubles(&ar, &ai, a));
        assert_ok(mt_cyclotomic_to_doubles(&br, &bi, b));
        assert_ok(mt_cyclotomic_to_doubles(&pr, &pi, product));
        assert_true(hypot(ar * br - ai * bi - pr, ar * bi + ai * br - pi) < 1e-9);
        assert_int_equal(mt_cyclotomic_compare(a, b), -mt_cyclotomic_compare(b, a));
        if (mt_cyclotomic_is_zero(b))
            continue;
        assert_ok(mt_cyclotomic_divide(&back, &arena, product, b));
        assert_true(mt_cyclotomic_equal(back, a));
    }
}

TEST(reals_are_ordered_exactly)
{
    MT_SCRATCH(arena);
    const mt_cyclotomic *zero = number(&arena, "0");
    int sign;
    assert_ok(mt_cyclotomic_compare_real(&sign, number(&arena, "(1-sqrt(2))^1001"), zero));
    assert_int_equal(sign, -1);
    assert_ok(mt_cyclotomic_compare_real(&sign, number(&arena, "(1-sqrt(2))^1000"), zero));
    assert_int_equal(sign, 1);
    assert_ok(mt_cyclotomic_compare_real(&sign, number(&arena, "sqrt(2)*sqrt(3)"),
                                         number(&arena, "sqrt(6)")));
    assert_int_equal(sign, 0);
    assert_refused(mt_cyclotomic_compare_real(&sign, number(&arena, "i"), zero), MT_INVALID,
                   "real");
    double real, imaginary;
    assert_ok(mt_cyclotomic_to_doubles(&real, &imaginary, number(&arena, "E(3)-E(3)^2")));
    assert_true(real == 0 && imaginary == sqrt(3));
}

TEST(bad_and_huge_numbers_are_refused)
{
    static const struct {
        const char *text;
        mt_status status;
        const char *cause;
    } cases[] = {
        {"", MT_INVALID, "column 1"},
        {"1+", MT_INVALID, "column 3"},
        {"E(4", MT_INVALID, "')'"},
        {"1.5", MT_INVALID, "operator"},
        {"E(0)", MT_INVALID, "positive"},
        {"2^(1/2)", MT_INVALID, "integer"},
        {"1/(1+E(2))", MT_INVALID, "zero"},
        {"0^-1", MT_INVALID, "zero"},
        {"2^(2^40)", MT_LIMIT, "bits"},
        {"E(2^80)", MT_LIMIT, "63 bits"},
        {"E(2^40)*E(3^30)", MT_LIMIT, "conductors"},
        {"1+E(1000000007)", MT_LIMIT, "terms"},
        {"sqrt(1000000007)", MT_LIMIT, "terms"},
        {"1/(2+E(8192))", MT_LIMIT, "divide"},
    };
    MT_SCRATCH(arena);
    const mt_cyclotomic *x;
    for (int i = 0; i < MT_LENGTH(cases); i++)
        assert_refused(mt_cyclotomic_parse(&x, &arena, cases[i].text), cases[i].status,
                       cases[i].cause);
    static char brackets[50001];
    memset(brackets, '(', sizeof brackets - 1);
    assert_refused(mt_cyclotomic_parse(&x, &arena, brackets), MT_LIMIT, "nested");
    assert_refused(mt_cyclotomic_galois(&x, &arena, number(&arena, "i"), 2), MT_INVALID, "prime");
}

/* Sorted lists of values are compared place by place, so the order must be transitive. */
TEST(the_order_is_transitive)
{
    static const char *const texts[] = {"-1",
                                        "0",
                                        "1/2",
                                        "-E(9)^2",
                                        "-E(9)^2+E(9)^3",
                                        "-E(9)^2-E(9)^5",
                                        "-E(9)^2+E(9)^5",
                                        "-E(9)^2-E(9)^5+E(9)^6"};
    enum { COUNT = MT_LENGTH(texts) };
    MT_SCRATCH(arena);
    const mt_cyclotomic *x[COUNT];
    for (int i = 0; i < COUNT; i++)
        x[i] = number(&arena, texts[i]);
    assert_true(mt_cyclotomic_compare(x[0], x[1]) < 0 && mt_cyclotomic_compare(x[1], x[2]) < 0);
    for (int t = 0; t < COUNT * COUNT * COUNT; t++) {
        const int a = t / COUNT / COUNT, b = t / COUNT % COUNT, c = t % COUNT;
        if (mt_cyclotomic_compare(x[a], x[b]) < 0 && mt_cyclotomic_compare(x[b], x[c]) < 0)
            require(mt_cyclotomic_compare(x[a], x[c]) < 0, "%s, %s, %s", texts[a], texts[b],
                    texts[c]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(values_print_as_in_gap_and_read_back),
        cmocka_unit_test(people_get_short_forms),
        cmocka_unit_test(roots_of_unity_are_recognised_and_are_one_term),
        cmocka_unit_test(arithmetic_agrees_with_the_complex_numbers),
        cmocka_unit_test(reals_are_ordered_exactly),
        cmocka_unit_test(the_order_is_transitive),
        cmocka_unit_test(bad_and_huge_numbers_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
