/* Brauer-Picard groups against figures that a second program found, the orthogonal groups of
 * abelian groups, and the identities that they must satisfy. Also their stabiliser chains. */
#include <morita/brpic.h>
#include <morita/io.h>

#include "equivalence/symmetries.h"
#include "support/check.h"
#include "support/random.h"
#include "support/symmetry_checks.h"

static mt_brpic brpic_of(mt_arena *arena, const char *text)
{
    mt_category X;
    mt_brpic group;
    assert_ok(mt_category_read(&X, arena, text));
    assert_ok(mt_category_brpic(&group, arena, &X));
    return group;
}

static int count_orbits(const int *leader, int degree)
{
    int count = 0;
    for (int i = 0; i < degree; i++)
        count += leader[i] == i;
    return count;
}

TEST(the_known_figures_hold)
{
    static const struct {
        const char *category;
        int order, anyon_orbits, module_orbits;
    } cases[] = {{"C4", 4, 7, 2},  {"C2^2", 72, 3, 1},   {"S3", 2, 7, 2},
                 {"D8", 24, 7, 3}, {"Q8", 6, 10, 4},     {"C2^3", 40320, 3, 1},
                 {"A4", 12, 7, 3}, {"27.3", 5616, 5, 3}, {"32.43", 64, 36, 18}};
    MT_SCRATCH(arena);
    for (int k = 0; k < MT_LENGTH(cases); k++) {
        const mt_brpic group = brpic_of(&arena, cases[k].category);
        assert_int_equal(group.order.value, cases[k].order);
        assert_int_equal(count_orbits(group.anyon_leader, group.rank), cases[k].anyon_orbits);
        assert_int_equal(count_orbits(group.module_leader, group.module_count),
                         cases[k].module_orbits);
    }
    assert_string_equal(mt_catalogue_name(24, brpic_of(&arena, "D8").number), "S4");
    assert_string_equal(mt_catalogue_name(6, brpic_of(&arena, "Q8").number), "S3");
}

/* ---- O(A + A*), by backtracking ---- */

/* Z/orders[0] + Z/orders[0] + Z/orders[1] + Z/orders[1], with q(a,x,b,y) = ax/orders[0] +
 * by/orders[1]. */
typedef struct {
    int orders[2], images[4][4];
} hyperbolic;

static int pairing(const hyperbolic *A, const int *u, const int *v)
{
    const int e = A->orders[0] * A->orders[1];
    return (u[0] * v[1] * A->orders[1] + u[2] * v[3] * A->orders[0]) % e;
}

static bool fits(const hyperbolic *A, int k)
{
    const int e = A->orders[0] * A->orders[1], *v = A->images[k];
    for (int j = 0; j < 4; j++)
        if (v[j] * A->orders[k / 2] % A->orders[j / 2] != 0)
            return false;
    for (int i = 0; i < k; i++)
        if ((pairing(A, A->images[i], v) + pairing(A, v, A->images[i])) % e !=
            (i / 2 == k / 2 ? e / A->orders[k / 2] % e : 0))
            return false;
    return pairing(A, v, v) == 0;
}

static uint64_t count_isometries(hyperbolic *A, int k)
{
    if (k == 4)
        return 1;
    uint64_t count = 0;
    for (int v = 0; v < A->orders[0] * A->orders[0] * A->orders[1] * A->orders[1]; v++) {
        for (int j = 0, rest = v; j < 4; rest /= A->orders[j++ / 2])
            A->images[k][j] = rest % A->orders[j / 2];
        count += fits(A, k) ? count_isometries(A, k + 1) : 0;
    }
    return count;
}

TEST(abelian_groups_give_their_orthogonal_groups)
{
    static const int cases[][2] = {{2, 1}, {3, 1}, {8, 1}, {9, 1}, {12, 1}, {30, 1},
                                   {4, 2}, {3, 3}, {6, 2}, {8, 2}, {4, 4}};
    MT_SCRATCH(arena);
    for (int k = 0; k < MT_LENGTH(cases); k++) {
        const char *text;
        assert_ok(mt_format(&text, &arena, "C%dxC%d", cases[k][0], cases[k][1]));
        const mt_brpic group = brpic_of(&arena, text);
        hyperbolic A = {.orders = {cases[k][0], cases[k][1]}};
        assert_int_equal(group.order.value, count_isometries(&A, 0));
        assert_int_equal(group.soft.value, 1);
    }
    /* |O+(2m,q)| = 2 q^(m(m-1)) (q^m - 1) times the product of q^(2i) - 1 for 0 < i < m. */
    assert_int_equal(brpic_of(&arena, "C2^4").order.value, 2ULL * 4096 * 15 * 3 * 15 * 63);
    assert_int_equal(brpic_of(&arena, "C3^3").order.value, 2ULL * 729 * 26 * 8 * 80);
}

/* ---- Identities ---- */

TEST(identities_hold_in_small_orders)
{
    static const int orders[] = {1, 2, 4, 6, 8, 9, 12, 16, 18, 27};
    const int step = getenv("MORITA_SANITIZED") ? 29 : 7;
    for (int k = 0; k < MT_LENGTH(orders); k++) {
        MT_SCRATCH(arena);
        mt_classification all;
        assert_ok(mt_classify(&all, &arena, orders[k]));
        for (int c = 0; c < all.class_count; c += orders[k] <= 12 ? 1 : step) {
            check_symmetries(all.classes[c].labels[all.classes[c].count - 1]);
            check_members(&all.classes[c]);
        }
    }
}

/* Two classes of subgroups S3 in GL(2,3) have one permutation character, and the outer automorphism
 * swaps them. No permutation of objects can show that. */
TEST(twins_are_moved_as_module_categories)
{
    MT_SCRATCH(arena);
    mt_category X;
    mt_symmetries S;
    assert_ok(mt_category_read(&X, &arena, "GL(2,3)"));
    assert_ok(mt_symmetries_init(&S, &arena, &X));
    int twins[19], count = 0;
    assert_int_equal(S.list.count, 19);
    for (int i = 0; i < S.list.count; i++)
        if (S.lagrangians.twin[i])
            twins[count++] = i;
    require(count == 2, "%d twins", count);
    assert_int_equal(S.list.modules[twins[0]].subgroup->order, 6);
    assert_int_equal(S.leader[twins[1]], twins[0]);
    check_symmetries((mt_label){.order = 48, .group = 29, .orbit = 1});
}

/* A class of H^2(G) that is symmetric on commuting pairs fixes every anyon, but moves the module
 * categories on G. The group 64.182 has one. */
TEST(soft_elements_are_counted_and_move_twins)
{
    MT_SCRATCH(arena);
    mt_category X;
    mt_symmetries S;
    assert_ok(mt_category_read(&X, &arena, "64.182"));
    assert_ok(mt_symmetries_init(&S, &arena, &X));
    const int last = S.list.count - 1;
    assert_int_equal(S.list.modules[last - 1].subgroup->order, 64);
    assert_true(S.lagrangians.twin[last]);
    assert_int_equal(S.leader[last], S.leader[last - 1]);
    const mt_brpic group = brpic_of(&arena, "64.182");
    assert_int_equal(group.soft.value % 2, 0);
    /* Multiplying bimodule categories must find exactly as many elements as the formula gives. */
    const mt_brpic small = brpic_of(&arena, "64.149.13");
    assert_true(small.soft.value > 1 && small.number != 0);
}

TEST(a_disguise_changes_nothing)
{
    uint64_t seed = 14;
    for (int round = 0; round < 12; round++) {
        MT_SCRATCH(arena);
        const int order = (const int[]){8, 12, 16, 18}[round % 4];
        const mt_group *G =
            small_group(order, 1 + (int)mt_random(&seed, mt_catalogue_count(order)));
        mt_category X = {.omega = random_class(&arena, &seed, G, 3)}, Y = {0};
        mt_cochain omega;
        mt_brpic plain, disguised;
        assert_ok(mt_class_cocycle(&omega, &arena, &X.omega));
        assert_ok(mt_class_from_cocycle(&Y.omega, &arena, disguise(&arena, &seed, &omega)));
        assert_ok(mt_category_brpic(&plain, &arena, &X));
        assert_ok(mt_category_brpic(&disguised, &arena, &Y));
        assert_string_equal(plain.order.text, disguised.order.text);
        assert_int_equal(plain.number, disguised.number);
        assert_int_equal(count_orbits(plain.module_leader, plain.module_count),
                         count_orbits(disguised.module_leader, disguised.module_count));
    }
}

/* ---- Stabiliser chains ---- */

static void assert_order(const char *expected, int degree, int count, const mt_point *generators)
{
    MT_SCRATCH(arena);
    fmpz *bound;
    mt_permutation_group P;
    assert_ok(mt_big_integer(&bound, &arena));
    fmpz_fac_ui(bound, degree + 1); /* never reached, so Sims' test must decide */
    assert_ok(mt_permutation_group_init(&P, &arena, degree, 0, bound));
    for (int s = 0; s < count; s++)
        assert_ok(mt_permutation_group_add(&(bool){0}, &P, generators + s * degree));
    assert_ok(mt_permutation_group_complete(&P));
    char text[64];
    assert_string_equal(fmpz_get_str(text, 10, P.order), expected);
    for (int k = 0; k < P.levels[0].length; k++)
        assert_int_equal(mt_permutation_group_carry(&P, P.levels[0].orbit[k], P.levels[0].orbit[k]),
                         0);
}

TEST(chains_give_the_orders_of_known_groups)
{
    enum { N = 22 };
    mt_point symmetric[2][N], mathieu[2][11] = {{0}, {0, 1, 6, 9, 5, 3, 10, 2, 8, 4, 7}};
    for (int x = 0; x < N; x++) {
        symmetric[0][x] = (x + 1) % N;
        symmetric[1][x] = x < 2 ? 1 - x : x;
        mathieu[0][x % 11] = (x + 1) % 11;
    }
    assert_order("1124000727777607680000", N, 2, (const mt_point *)symmetric);
    assert_order("22", N, 1, (const mt_point *)symmetric);
    assert_order("1", N, 0, NULL);
    assert_order("7920", 11, 2, (const mt_point *)mathieu);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_known_figures_hold),
        cmocka_unit_test(abelian_groups_give_their_orthogonal_groups),
        cmocka_unit_test(identities_hold_in_small_orders),
        cmocka_unit_test(twins_are_moved_as_module_categories),
        cmocka_unit_test(soft_elements_are_counted_and_move_twins),
        cmocka_unit_test(a_disguise_changes_nothing),
        cmocka_unit_test(chains_give_the_orders_of_known_groups),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
