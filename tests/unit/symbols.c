/* F and R symbols: the axioms, the invariants that they must give back, and published counts.
 * tests/slow/symbols.c makes the complete check for every class up to order 12. */
#include <morita/fusion_category.h>

#include "support/centre_identities.h"
#include "support/check.h"
#include "support/random.h"
#include "support/symbol_checks.h"

static mt_category category_of(mt_arena *arena, const char *text)
{
    mt_category X;
    assert_ok(mt_category_read(&X, arena, text));
    return X;
}

static mt_symbols centre_symbols(mt_arena *arena, const char *text)
{
    const mt_category X = category_of(arena, text);
    mt_centre Z;
    mt_symbols symbols;
    assert_ok(mt_category_centre(&Z, arena, &X));
    assert_ok(mt_centre_symbols(&symbols, arena, &Z));
    return symbols;
}

TEST(every_class_up_to_order_12)
{
    uint64_t seed = 1;
    const int step = getenv("MORITA_SANITIZED") ? 5 : 1;
    for (int order = 1; order <= 12; order++) {
        MT_SCRATCH(arena);
        mt_category *list;
        const int count = categories_of_order(&list, &arena, order);
        for (int i = count - 1; i >= 0; i -= step) {
            const bool small = order <= 4 || (order == 6 && !mt_category_group(&list[i])->abelian);
            check_centre_symbols(&list[i], small ? 0 : 4, &seed);
        }
    }
}

TEST(samples_up_to_order_32)
{
    uint64_t seed = 2;
    for (int k = getenv("MORITA_SANITIZED") ? 3 : 14; k > 0; k--) {
        MT_SCRATCH(arena);
        const int order = (const int[]){16, 18, 20, 24, 27, 32, 21}[k % 7];
        const mt_group *G =
            small_group(order, 1 + (int)mt_random(&seed, mt_catalogue_count(order)));
        const mt_category X = {.omega = random_class(&arena, &seed, G, 3)};
        check_centre_symbols(&X, 2, &seed);
    }
}

/* Their twists and S are not real, so a conjugation would show. */
TEST(centres_that_differ_from_their_conjugates)
{
    static const char *const names[] = {"C3[1]", "C5[1]", "C5[2]", "21.1.1", "21.1.2", "21.1.3"};
    uint64_t seed = 3;
    for (int k = 0; k < MT_LENGTH(names); k++) {
        MT_SCRATCH(arena);
        const mt_category X = category_of(&arena, names[k]);
        check_centre_symbols(&X, k < 2 ? 0 : 3, &seed);
    }
}

static mt_status count_symbol(void *count, const mt_symbol *symbol)
{
    (void)symbol;
    ++*(int64_t *)count;
    return MT_OK;
}

static int64_t count_listed(const mt_symbols *symbols, mt_symbol_kind kind)
{
    int64_t count = 0;
    assert_ok(mt_symbols_list(symbols, kind, (mt_symbol_block){0}, count_symbol, &count));
    return count;
}

/* S3 and D8 as in CategoryData.jl; A4 from a second program, in floating point. */
TEST(numbers_of_symbols)
{
    static const struct {
        const char *group;
        int F, R;
    } cases[] = {{"S3", 2948, 116}, {"D8", 36352, 736}, {"A4", 63974, 566}};
    for (int k = 0; k < MT_LENGTH(cases); k++) {
        MT_SCRATCH(arena);
        const mt_symbols symbols = centre_symbols(&arena, cases[k].group);
        int64_t count;
        assert_ok(mt_symbols_count(&count, &symbols));
        assert_int_equal(count, cases[k].F);
        assert_int_equal(count_listed(&symbols, MT_SYMBOL_F), cases[k].F);
        assert_int_equal(count_listed(&symbols, MT_SYMBOL_R), cases[k].R);
    }
}

TEST(duals_of_module_categories)
{
    static const char *const names[] = {"6.1.1",  "6.1.4",  "8.3.1",  "8.3.7",  "8.4.2", "9.1.2",
                                        "12.3.1", "12.3.2", "16.3.5", "18.3.4", "21.1.2"};
    uint64_t seed = 4;
    for (int k = 0; k < MT_LENGTH(names); k += getenv("MORITA_SANITIZED") ? 3 : 1) {
        MT_SCRATCH(arena);
        const mt_category X = category_of(&arena, names[k]);
        mt_module_list list;
        assert_ok(mt_category_modules(&list, &arena, &X));
        for (int i = list.count - 1; i >= 0; i -= 1 + list.count / 12) {
            mt_symbols symbols;
            int64_t count;
            check_dual_symbols(&list.modules[i], k < 8 ? 0 : 4, &seed);
            assert_ok(mt_module_dual_symbols(&symbols, &arena, &list.modules[i]));
            assert_ok(mt_symbols_count(&count, &symbols));
            assert_int_equal(count, count_listed(&symbols, MT_SYMBOL_F));
        }
    }
}

TEST(representations_that_are_not_monomial)
{
    static const char *const groups[] = {"SL(2,3)", "GL(2,3)", "A5"};
    uint64_t seed = 5;
    for (int k = 0; k < MT_LENGTH(groups); k++) {
        MT_SCRATCH(arena);
        const mt_category X = category_of(&arena, groups[k]);
        mt_fusion_category C;
        assert_ok(mt_fusion_category_rep(&C, &arena, mt_category_group(&X)));
        check_dual_symbols(&C.module, k < 2 ? 0 : 2, &seed);
    }
    MT_SCRATCH(arena);
    const mt_category X = category_of(&arena, "24.3.2");
    check_centre_symbols(&X, 2, &seed);
}

static mt_status compare_with_omega(void *omega, const mt_symbol *F)
{
    const mt_cochain *c = omega;
    const mt_residue value = mt_cochain_at3(c, F->index[0], F->index[1], F->index[2]);
    assert_int_equal(F->index[4], mt_group_mul(c->group, F->index[0], F->index[1]));
    assert_true(nearly_equal(complex_value(F->value), complex_root(value, c->modulus)));
    return MT_OK;
}

TEST(the_regular_module_gives_omega)
{
    static const char *const names[] = {"C3[1]", "C5[2]", "S3[1]"};
    for (int k = 0; k < MT_LENGTH(names); k++) {
        MT_SCRATCH(arena);
        const mt_category X = category_of(&arena, names[k]);
        mt_fusion_category C;
        mt_symbols symbols;
        assert_ok(mt_fusion_category_from_number(&C, &arena, &X, 1));
        assert_ok(mt_module_dual_symbols(&symbols, &arena, &C.module));
        assert_ok(mt_symbols_list(&symbols, MT_SYMBOL_F, (mt_symbol_block){0}, compare_with_omega,
                                  (void *)C.module.omega));
    }
}

static mt_status cancel_at_once(void *unused, const mt_symbol *symbol)
{
    (void)unused;
    (void)symbol;
    mt_cancel_request();
    return MT_OK;
}

TEST(an_interrupted_listing_can_be_repeated)
{
    MT_SCRATCH(arena);
    const mt_symbols symbols = centre_symbols(&arena, "S3[1]");
    const mt_symbol_block block = {.count = 2, .simples = {6, 7}};
    const mt_status status = mt_symbols_list(&symbols, MT_SYMBOL_F, block, cancel_at_once, NULL);
    mt_cancel_clear();
    assert_int_equal(status, MT_CANCELLED);
    assert_true(check_axioms(&symbols, 0, 0));
}

TEST(refusals)
{
    MT_SCRATCH(arena);
    const mt_symbols symbols = centre_symbols(&arena, "C32");
    mt_symbols_verdict verdict;
    int64_t count = 0;
    assert_refused(mt_symbols_count(&count, &symbols), MT_LIMIT, "1073741824 F symbols");
    assert_refused(mt_symbols_check(&verdict, &symbols, 0, 0), MT_LIMIT, "1073741824");
    mt_symbol_block block = {.count = 3, .simples = {1023, 1024, 0}};
    assert_refused(mt_symbols_list(&symbols, MT_SYMBOL_F, block, count_symbol, &count), MT_INVALID,
                   "1024 simple objects");
    block.simples[1] = 77;
    assert_ok(mt_symbols_list(&symbols, MT_SYMBOL_F, block, count_symbol, &count));
    assert_int_equal(count, 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_class_up_to_order_12),
        cmocka_unit_test(samples_up_to_order_32),
        cmocka_unit_test(centres_that_differ_from_their_conjugates),
        cmocka_unit_test(numbers_of_symbols),
        cmocka_unit_test(duals_of_module_categories),
        cmocka_unit_test(representations_that_are_not_monomial),
        cmocka_unit_test(the_regular_module_gives_omega),
        cmocka_unit_test(an_interrupted_listing_can_be_repeated),
        cmocka_unit_test(refusals),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
