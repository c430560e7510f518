/* Matrices of projective representations: they multiply as the cocycle says, keep the form, and
 * have the characters as traces. The checks use complex doubles. Also exact square roots. */
#include <morita/representation.h>

#include "arith/cyclotomic/square_root.h"
#include "support/centre_identities.h"
#include "support/check.h"
#include "support/groups.h"
#include "support/random.h"

static double complex *matrix_at(mt_arena *arena, const mt_representation *rho, mt_element x)
{
    const int size = rho->degree * rho->degree;
    double complex *matrix;
    TEST_NEW(matrix, arena, size);
    for (int k = 0; k < size; k++)
        matrix[k] = complex_value(rho->entries[x * size + k]);
    return matrix;
}

static void check_product(const mt_representation *rho, const mt_group *G, const mt_cochain *alpha,
                          mt_element x, mt_element y)
{
    MT_SCRATCH(arena);
    const int d = rho->degree;
    const double complex *A = matrix_at(&arena, rho, x), *B = matrix_at(&arena, rho, y);
    const double complex *C = matrix_at(&arena, rho, mt_group_mul(G, x, y));
    const double complex factor =
        alpha == NULL ? 1 : complex_root(mt_cochain_at2(alpha, x, y), alpha->modulus);
    double complex norms[64];
    for (int i = 0; i < d; i++) {
        norms[i] = complex_value(rho->norms[i]);
        assert_true(creal(norms[i]) > 0 && (!rho->unitary || nearly_equal(norms[i], 1)));
    }
    for (int i = 0; i < d; i++)
        for (int j = 0; j < d; j++) {
            double complex product = 0, form = 0;
            for (int k = 0; k < d; k++) {
                product += A[i * d + k] * B[k * d + j];
                form += conj(A[k * d + i]) * norms[k] * A[k * d + j];
            }
            assert_true(nearly_equal(product, factor * C[i * d + j]));
            assert_true(nearly_equal(form, i == j ? norms[i] : 0));
        }
}

/* Returns one letter for each representation: monomial, unitary or neither. */
static const char *check_group(mt_arena *arena, const mt_group *G, const mt_cochain *alpha,
                               uint64_t *seed)
{
    mt_character_table table;
    mt_representation_list list;
    char *kinds;
    assert_ok(mt_group_characters(&table, arena, G, alpha));
    assert_ok(mt_group_representations(&list, arena, G, alpha));
    assert_int_equal(list.count, table.count);
    TEST_NEW(kinds, arena, list.count + 1);
    for (int i = 0; i < list.count; i++) {
        const mt_representation *rho = &list.representations[i];
        const int d = rho->degree;
        kinds[i] = "-um"[rho->unitary + rho->monomial];
        for (int k = 0; k < table.classes->count; k++) {
            const mt_cyclotomic *const *A = rho->entries + table.classes->representative[k] * d * d;
            const mt_cyclotomic *trace = A[0];
            for (int j = 1; j < d; j++)
                assert_ok(mt_cyclotomic_add(&trace, arena, trace, A[j * d + j]));
            assert_true(mt_cyclotomic_equal(trace, table.values[i * table.classes->count + k]));
        }
        for (int k = d == 1 ? 1 : 3; k > 0; k--)
            check_product(rho, G, alpha, mt_random(seed, G->order), mt_random(seed, G->order));
    }
    return kinds;
}

TEST(groups_up_to_order_32_with_disguised_cocycles)
{
    uint64_t seed = 1;
    for (int order = 1; order <= 32; order++)
        for (int number = 1; number <= mt_catalogue_count(order); number += order == 32 ? 7 : 2) {
            MT_SCRATCH(arena);
            const mt_class c = random_class(&arena, &seed, small_group(order, number), 2);
            mt_cochain alpha;
            assert_ok(mt_class_cocycle(&alpha, &arena, &c));
            const mt_cochain *disguised = disguise(&arena, &seed, &alpha);
            const char *kinds = check_group(&arena, disguised->group, disguised, &seed);
            /* Supersolvable groups have only monomial representations, also projective ones. */
            assert_true(order % 12 == 0 || kinds[strspn(kinds, "m")] == '\0');
        }
}

/* A character is monomial only if a subgroup has its degree as index. SL(2,3) has none of index 2,
 * and A5 none of index 2, 3 or 4. */
TEST(representations_that_are_not_monomial)
{
    static const struct {
        const char *group;
        int64_t coordinate;
        const char *kinds;
    } cases[] = {{"SL(2,3)", 0, "mmmuuum"}, {"A5", 0, "muuum"}, {"A5", 1, "uuum"},
                 {"A4", 1, "uuu"},          {"S4", 0, "mmmmm"}, {"PSL(2,7)", 0, "muuumm"}};
    uint64_t seed = 2;
    for (int k = 0; k < MT_LENGTH(cases); k++) {
        MT_SCRATCH(arena);
        const mt_group *G = parsed_group(&arena, cases[k].group);
        const mt_cohomology *H;
        mt_cochain alpha;
        assert_ok(mt_group_cohomology(&H, G, 2));
        const mt_class c = {.cohomology = H, .coordinates = &cases[k].coordinate};
        assert_ok(mt_class_cocycle(&alpha, &arena, &c));
        assert_string_equal(check_group(&arena, G, &alpha, &seed), cases[k].kinds);
    }
}

TEST(square_roots_are_found_if_they_are_cyclotomic)
{
    static const char *const cases[][2] = {{"8/27", "2*sqrt(6)/9"},
                                           {"(3+sqrt(5))/2", "(1+sqrt(5))/2"},
                                           {"2+sqrt(2)", "E(16)+E(16)^15"},
                                           {"7*(5+sqrt(5))/2", "sqrt(7)*(E(20)+E(20)^19)"},
                                           {"2-sqrt(3)", "(sqrt(6)-sqrt(2))/2"},
                                           {"sqrt(2)", NULL},
                                           {"3+sqrt(2)", NULL},
                                           {"4099", NULL}};
    for (int k = 0; k < MT_LENGTH(cases); k++) {
        MT_SCRATCH(arena);
        const mt_cyclotomic *q, *root, *expected;
        assert_ok(mt_cyclotomic_parse(&q, &arena, cases[k][0]));
        assert_ok(mt_cyclotomic_positive_root(&root, &arena, q, 0));
        require((root == NULL) == (cases[k][1] == NULL), "the root of %s", cases[k][0]);
        if (root == NULL)
            continue;
        assert_ok(mt_cyclotomic_parse(&expected, &arena, cases[k][1]));
        assert_true(mt_cyclotomic_equal(root, expected));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(groups_up_to_order_32_with_disguised_cocycles),
        cmocka_unit_test(representations_that_are_not_monomial),
        cmocka_unit_test(square_roots_are_found_if_they_are_cyclotomic),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
