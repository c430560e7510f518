/* Extensions from classes of degree 2, against the known lists of groups; and the smallest groups
 * on which a class of degree 3 dies, against a search through all maps. */
#include <morita/extension.h>

#include "cohomology/cochain.h"
#include "group/normal.h"
#include "support/check.h"
#include "support/extensions.h"
#include "support/general.h"
#include "support/groups.h"
#include "support/random.h"

static int number_of(const mt_group *G)
{
    const mt_identification *id;
    assert_ok(mt_group_identify(&id, G));
    return id->number;
}

/* The lifts multiply by the cocycle, and conjugate the kernel by the action. */
static void assert_has_cocycle(const mt_extension *extension, const mt_general_class *c)
{
    MT_SCRATCH(arena);
    const mt_group *E = extension->projection.source, *G = extension->projection.target;
    const mt_element *lift = extension->lifts, z = extension->kernel;
    mt_cochain alpha;
    assert_ok(mt_general_class_cocycle(&alpha, &arena, c));
    assert_int_equal(E->element_order[z], alpha.modulus);
    mt_element g[2] = {0};
    do {
        assert_int_equal(mt_group_mul(E, lift[g[0]], lift[g[1]]),
                         mt_group_mul(E, mt_group_power(E, z, mt_cochain_at(&alpha, g)),
                                      lift[mt_group_mul(G, g[0], g[1])]));
        assert_int_equal(mt_group_conjugate(E, lift[g[0]], z),
                         mt_group_power(E, z, mt_sign(c->cohomology->coefficients.unitary, g[0])));
    } while (mt_next_tuple(g, 2, G->order));
}

/* How many classes of H^2(G, A) give each of the groups 1 to 5 of their order. */
static void assert_extensions(const mt_group *G, const char *name, int action, const int *expected)
{
    const mt_general_cohomology *H = general_cohomology(G, 2, coefficients_on(G, name, action));
    const int p = H->invariants[0];
    int counts[5] = {0};
    mt_element digits[3] = {0};
    do {
        MT_SCRATCH(arena);
        const int64_t coordinates[] = {digits[0], digits[1], digits[2]};
        mt_general_class c = {.cohomology = H, .coordinates = coordinates};
        mt_extension E;
        assert_ok(mt_general_class_extension(&E, &arena, &c));
        assert_homomorphism(&E.projection);
        assert_true(is_onto(&E.projection));
        assert_has_cocycle(&E, &c);
        counts[number_of(E.projection.source) - 1]++;
        assert_ok(mt_general_class_pullback(&c, &arena, &c, &E.projection));
        assert_int_equal(mt_general_class_order(&c), 1);
    } while (mt_next_tuple(digits, H->rank, p));
    assert_memory_equal(counts, expected, sizeof counts);
}

TEST(extensions_of_small_groups)
{
    /* C8, C4 x C2, D8, Q8, C2^3; and C27, C9 x C3, He3, C9 : C3, C3^3. */
    assert_extensions(small_group(4, 2), "Z/2", 0, (int[]){0, 3, 3, 1, 1});
    assert_extensions(small_group(2, 1), "Z/4", 0, (int[]){1, 1, 0, 0, 0});
    assert_extensions(small_group(2, 1), "Z/4", 1, (int[]){0, 0, 1, 1, 0});
    assert_extensions(small_group(9, 2), "Z/3", 0, (int[]){0, 8, 2, 16, 1});
}

TEST(the_binary_icosahedral_group)
{
    MT_SCRATCH(arena);
    const mt_group *G = parsed_group(&arena, "A5");
    const int64_t one = 1;
    mt_general_class c = {general_cohomology(G, 2, coefficients_on(G, "Z/2", 0)), &one, NULL};
    mt_extension E;
    assert_ok(mt_general_class_extension(&E, &arena, &c));
    assert_int_equal(number_of(E.projection.source), number_of(parsed_group(&arena, "SL(2,5)")));
    c.cohomology = general_cohomology(G, 2, coefficients_on(G, "Z/64", 0));
    assert_refused(mt_general_class_extension(&E, &arena, &c), MT_LIMIT, "order 3840");
    c.cohomology = general_cohomology(G, 2, coefficients_on(G, "C^x", 0));
    assert_refused(mt_general_class_extension(&E, &arena, &c), MT_INVALID, "H^2(G, C^x)");
}

TEST(the_search_agrees_with_trying_all_maps)
{
    uint64_t seed = 1;
    for (int order = 1; order <= 12; order++)
        for (int number = 1; number <= mt_catalogue_count(order); number++) {
            MT_SCRATCH(arena);
            const mt_homomorphism copy = shuffled_copy(&arena, &seed, small_group(order, number));
            for (int trial = 0; trial < 3; trial++) {
                const mt_class c = random_class(&arena, &seed, copy.source, 3);
                assert_smallest(&c, order == 8 ? 32 : 54);
            }
        }
}

/* The generator of H^3(Cn) is x^2 for the x of H^2(Cn, Z), and x becomes k y on Ckn. */
TEST(cyclic_groups)
{
    for (int n = 2; n <= 16; n++) {
        MT_SCRATCH(arena);
        const mt_group *G;
        const char *name;
        const mt_cohomology *H;
        mt_trivializing_extensions found;
        assert_ok(mt_format(&name, &arena, "C%d", n));
        G = parsed_group(&arena, name);
        assert_ok(mt_group_cohomology(&H, G, 3));
        assert_ok(mt_class_trivializing_extensions(&found, &arena, &(mt_class){H, (int64_t[]){1}},
                                                   MT_MAX_CATALOGUE_ORDER));
        assert_int_equal(found.order_divisor, n * n);
        assert_int_equal(found.count, n < 16);
        if (n < 16)
            assert_true(found.maps[0].source->order == n * n && found.maps[0].source->abelian);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(extensions_of_small_groups),
        cmocka_unit_test(the_binary_icosahedral_group),
        cmocka_unit_test(the_search_agrees_with_trying_all_maps),
        cmocka_unit_test(cyclic_groups),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
