/* The search by properties, against the classification and the tables of centres. */
#include <morita/find.h>

#include "category/pi_table.h"
#include "centre/rank.h"
#include "support/check.h"
#include "support/random.h"

TEST(the_quick_rank_and_exponent_are_those_of_the_centre)
{
    uint64_t seed = 1;
    for (int order = 1; order <= (getenv("MORITA_SANITIZED") ? 16 : 48); order++)
        for (int number = 1; number <= mt_catalogue_count(order); number++) {
            MT_SCRATCH(arena);
            const mt_category X = {.omega =
                                       random_class(&arena, &seed, small_group(order, number), 3)};
            mt_centre Z;
            int rank;
            assert_ok(mt_category_centre(&Z, &arena, &X));
            assert_ok(mt_centre_rank(&rank, &X));
            require(rank == Z.rank, "%d.%d: %d, not %d", order, number, rank, Z.rank);
            int64_t exponent;
            assert_ok(mt_class_exponent(&exponent, &X.omega));
            assert_int_equal(exponent, Z.divisors.exponent);
        }
}

typedef struct {
    int count, counted_modules;
    mt_label labels[1024];
} findings;

static mt_status collect(void *data, int count, const mt_class_properties *classes)
{
    findings *f = data;
    for (int i = 0; i < count; i++) {
        assert_true(f->count < MT_LENGTH(f->labels) && classes[i].known & 1U << MT_PROPERTY_LABEL);
        f->labels[f->count++] = classes[i].label;
    }
    return MT_OK;
}

TEST(without_a_condition_all_classes_are_found)
{
    for (int threads = 1; threads <= 3; threads += 2) {
        findings f = {0};
        mt_set_threads(threads);
        assert_ok(mt_find_classes(
            &(mt_class_query){.first_order = 1, .last_order = 20, .receive = collect, .data = &f}));
        int k = 0;
        for (int order = 1; order <= 20; order++) {
            MT_SCRATCH(arena);
            mt_classification c;
            assert_ok(mt_classify(&c, &arena, order));
            for (int i = 0; i < c.class_count; i++)
                assert_int_equal(mt_label_compare(f.labels[k++], c.classes[i].labels[0]), 0);
        }
        assert_int_equal(k, f.count);
    }
    mt_set_threads(0);
}

/* order == 8 and rank == 22 and modules > 0 */
static mt_status has_22_simples(bool *holds, mt_property_set *missing, void *data,
                                const mt_class_properties *p)
{
    static const mt_property steps[] = {MT_PROPERTY_ORDER, MT_PROPERTY_RANK, MT_PROPERTY_MODULES};
    const bool passes[] = {p->order == 8, p->rank == 22, p->modules > 0};
    ((findings *)data)->counted_modules += (p->known & 1U << MT_PROPERTY_MODULES) != 0;
    *holds = true;
    for (int k = 0; k < MT_LENGTH(steps) && *holds && *missing == 0; k++) {
        *missing = ~p->known & 1U << steps[k];
        *holds = passes[k];
    }
    return MT_OK;
}

/* Goff, Mason and Ng found 20 such doubles. The other orders would take hours. */
TEST(only_what_the_condition_reaches_is_computed)
{
    findings all = {0}, some = {0};
    mt_class_query query = {.first_order = 1,
                            .last_order = 255,
                            .condition = has_22_simples,
                            .receive = collect,
                            .data = &all};
    assert_ok(mt_find_classes(&query));
    assert_int_equal(all.count, 20);
    assert_int_equal(all.counted_modules, 20);
    query.limit = 7;
    query.data = &some;
    assert_ok(mt_find_classes(&query));
    assert_int_equal(some.count, 7);
    assert_true(MT_SAME(some.labels, all.labels, 7));
}

static mt_status never_content(bool *holds, mt_property_set *missing, void *data,
                               const mt_class_properties *p)
{
    (void)data, (void)p;
    *holds = false;
    *missing = 1U << MT_PROPERTY_RANK;
    return MT_OK;
}

TEST(bad_queries_are_refused)
{
    mt_class_query query = {.first_order = 2, .last_order = 256, .condition = never_content};
    assert_refused(mt_find_classes(&query), MT_LIMIT, "limit of 255");
    query.last_order = 2;
    assert_refused(mt_find_classes(&query), MT_INVALID, "a property that it has");
    assert_null(mt_property_name(MT_PROPERTY_COUNT));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_quick_rank_and_exponent_are_those_of_the_centre),
        cmocka_unit_test(without_a_condition_all_classes_are_found),
        cmocka_unit_test(only_what_the_condition_reaches_is_computed),
        cmocka_unit_test(bad_queries_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
