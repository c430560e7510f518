/* Group-theoretical categories as values: their fusion rings against character tables, indicators
 * and the axioms, and their names and equivalences against indicators and each other. */
#include <morita/character.h>
#include <morita/inventory.h>
#include <morita/io.h>

#include "base/dictionary.h"
#include "support/check.h"
#include "support/groups.h"
#include "support/random.h"

/* N_ij^k at [(i * rank + j) * rank + k]. */
static int *fusion_rules(mt_arena *arena, const mt_fusion_ring *ring)
{
    const int r = ring->rank;
    int *N;
    TEST_NEW(N, arena, r * r * r);
    for (int ij = 0; ij < r * r; ij++) {
        mt_fusion product;
        assert_ok(mt_fusion_ring_product(&product, arena, ring, ij / r, ij % r));
        for (int s = 0; s < product.count; s++)
            N[ij * r + product.summands[s].simple] = product.summands[s].multiplicity;
    }
    return N;
}

TEST(representations_multiply_as_their_characters)
{
    static const char *const groups[] = {"C5", "S3", "Q8", "A4", "C7:C3", "SL(2,3)", "A5"};
    for (int g = 0; g < MT_LENGTH(groups); g++) {
        MT_SCRATCH(arena);
        const mt_group *G = parsed_group(&arena, groups[g]);
        mt_fusion_category C;
        mt_fusion_ring ring;
        mt_character_table table;
        assert_ok(mt_fusion_category_rep(&C, &arena, G));
        assert_ok(mt_fusion_ring_init(&ring, &arena, &C.module));
        assert_ok(mt_group_characters(&table, &arena, G, NULL));
        const int r = table.count, *N = fusion_rules(&arena, &ring);
        assert_int_equal(ring.rank, r);
        /* The two lists of characters may be in different orders, so traces are compared: that of
         * multiplication by chi is the sum of the values of chi. */
        int64_t expected = 0, found = 0;
        for (int i = 0; i < r; i++) {
            const mt_cyclotomic *sum = table.values[i * r];
            int64_t row_sum, denominator, trace = 0;
            for (int k = 1; k < r; k++)
                assert_ok(mt_cyclotomic_add(&sum, &arena, sum, table.values[i * r + k]));
            assert_true(mt_cyclotomic_to_rational(&row_sum, &denominator, sum));
            for (int j = 0; j < r; j++)
                trace += N[(i * r + j) * r + j];
            expected += (int64_t)(mt_mix(row_sum * 100 + table.degrees[i]) >> 8);
            found += (int64_t)(mt_mix(trace * 100 + ring.dimensions[i]) >> 8);
        }
        assert_int_equal(found, expected);
    }
}

static void check_associativity(const int *N, int r, uint64_t *seed)
{
    for (int round = 0; round < 20; round++) {
        const int64_t a = mt_random(seed, r), b = mt_random(seed, r), c = mt_random(seed, r);
        for (int d = 0; d < r; d++) {
            int difference = 0;
            for (int e = 0; e < r; e++)
                difference += N[(a * r + b) * r + e] * N[(e * r + c) * r + d] -
                              N[(b * r + c) * r + e] * N[(a * r + e) * r + d];
            assert_int_equal(difference, 0);
        }
    }
}

/* nu_m is a trace on Hom(1, X^m). So nu_2 finds the self-dual objects, and nu_3 needs X* in XX. */
static void check_ring(const mt_module *M, uint64_t *seed)
{
    MT_SCRATCH(arena);
    mt_fusion_ring ring;
    mt_gtc C;
    assert_ok(mt_fusion_ring_init(&ring, &arena, M));
    assert_ok(mt_module_dual(&C, &arena, M));
    const int r = ring.rank, *N = fusion_rules(&arena, &ring);
    assert_int_equal(r, C.rank);
    check_associativity(N, r, seed);
    for (int i = 0; i < r; i++) {
        const mt_cyclotomic *nu2, *nu3;
        assert_ok(mt_indicator_at(&nu2, &arena, &C.divisors, C.simples[i].indicators, 2));
        assert_ok(mt_indicator_at(&nu3, &arena, &C.divisors, C.simples[i].indicators, 3));
        int cubes = 0;
        for (int j = 0; j < r; j++)
            cubes += N[(i * r + i) * r + j] * N[(j * r + i) * r];
        assert_true(N[i * r + i] == 1 && N[i * r * r + i] == 1);
        assert_int_equal(N[(i * r + i) * r], !mt_cyclotomic_is_zero(nu2));
        assert_true(cubes > 1 || cubes == !mt_cyclotomic_is_zero(nu3));
    }
}

/* The multiset of the dimensions and indicators of the simple objects, as a sum of hashes. */
static uint64_t indicator_hash(const mt_module *M)
{
    MT_SCRATCH(arena);
    mt_gtc C;
    assert_ok(mt_module_dual(&C, &arena, M));
    uint64_t sum = 0;
    for (int i = 0; i < C.rank; i++) {
        uint64_t row = C.simples[i].dimension;
        for (int k = 0; k < C.divisors.count; k++) {
            const char *text;
            assert_ok(
                mt_cyclotomic_format(&text, &arena, C.simples[i].indicators[k], MT_CYCLOTOMIC_GAP));
            row = mt_mix(row + mt_hash(text, strlen(text)));
        }
        sum += row;
    }
    return sum;
}

static mt_fusion_category named(mt_arena *arena, mt_fusion_name name)
{
    mt_category X;
    mt_fusion_category C;
    assert_ok(mt_category_from_label(&X, name.label));
    assert_ok(mt_fusion_category_from_number(&C, arena, &X, name.module));
    return C;
}

/* Each dual has the name of one entry in the list of its class, and is equivalent to that entry. */
static void check_names(const mt_category *X, uint64_t *seed)
{
    MT_SCRATCH(arena);
    mt_module_list list;
    mt_inventory inventory;
    mt_dictionary seen = {0};
    assert_ok(mt_category_modules(&list, &arena, X));
    assert_ok(mt_class_inventory(&inventory, &arena, X, MT_LIST_CATEGORIES));
    for (int k = 0; k < list.count; k++) {
        const mt_fusion_category C = {.pointed = *X, .module = list.modules[k]};
        mt_fusion_name name;
        int number;
        bool equivalent;
        assert_ok(mt_fusion_category_number(&number, &C));
        assert_int_equal(number, k + 1);
        assert_ok(mt_fusion_category_name(&name, &C));
        assert_ok(mt_dictionary_add(&number, &arena, &seen, &name, sizeof name));
        const mt_fusion_category entry = named(&arena, name);
        assert_int_equal(indicator_hash(&C.module), indicator_hash(&entry.module));
        assert_ok(mt_fusion_category_equivalent(&equivalent, &C, &entry));
        assert_true(equivalent);
        const mt_fusion_name other =
            inventory.categories[mt_random(seed, inventory.category_count)].name;
        const mt_fusion_category D = named(&arena, other);
        assert_ok(mt_fusion_category_equivalent(&equivalent, &C, &D));
        assert_int_equal(equivalent, memcmp(&name, &other, sizeof name) == 0);
        check_ring(&C.module, seed);
    }
    assert_int_equal(seen.count, inventory.category_count);
    for (int i = 0; i < inventory.category_count; i++)
        assert_true(
            mt_dictionary_find(&seen, &inventory.categories[i].name, sizeof(mt_fusion_name)) >= 0);
}

TEST(names_rings_and_equivalences_agree_on_shuffled_groups)
{
    static const char *const categories[] = {"S3[2]", "D8",   "8.5.4", "A4",   "A4[2]", "18.4",
                                             "C7:C3", "16.7", "16.13", "27.4", "S4"};
    uint64_t seed = 14;
    for (int k = 0; k < MT_LENGTH(categories) - (getenv("MORITA_SANITIZED") ? 3 : 0); k++) {
        MT_SCRATCH(arena);
        mt_category X, Y = {0};
        mt_cochain omega;
        assert_ok(mt_category_read(&X, &arena, categories[k]));
        assert_ok(mt_class_cocycle(&omega, &arena, &X.omega));
        assert_ok(mt_class_from_cocycle(&Y.omega, &arena, disguise(&arena, &seed, &omega)));
        check_names(&Y, &seed);
    }
}

TEST(the_regular_module_category_gives_the_group)
{
    MT_SCRATCH(arena);
    mt_category X;
    mt_fusion_category C;
    mt_fusion_ring ring;
    const mt_group *units;
    assert_ok(mt_category_read(&X, &arena, "S3[1]"));
    assert_ok(mt_fusion_category_from_number(&C, &arena, &X, 1));
    assert_ok(mt_fusion_ring_init(&ring, &arena, &C.module));
    assert_ok(mt_fusion_ring_units(&units, &arena, &ring));
    assert_memory_equal(units->table, mt_category_group(&X)->table, 36 * sizeof(mt_element));
    assert_refused(mt_fusion_ring_product(&(mt_fusion){0}, &arena, &ring, 0, 6), MT_INVALID,
                   "0 to 5");
    assert_refused(mt_fusion_category_from_number(&C, &arena, &X, 2), MT_INVALID, "no module");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(representations_multiply_as_their_characters),
        cmocka_unit_test(names_rings_and_equivalences_agree_on_shuffled_groups),
        cmocka_unit_test(the_regular_module_category_gives_the_group),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
