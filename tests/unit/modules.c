/* Module categories, their duals and their Lagrangian algebras, against the identities that they
 * must satisfy: for every category of order up to 16, and a seeded sample above. */
#include <complex.h>

#include <morita/equivalence.h>

#include "base/dictionary.h"
#include "module/modules.h"
#include "support/check.h"
#include "support/random.h"

/* A category with all that the checks compare. */
typedef struct {
    mt_arena *arena;
    const mt_category *X;
    const char *name;
    int order;
    mt_module_list list;
    mt_pointed_indicators pointed;
    mt_centre Z;
    mt_s_matrix S;
    double complex *s_values;
} subject;

#define check(s, condition) require(condition, "%s: %s", (s)->name, #condition)

static double complex approximate(const mt_cyclotomic *x)
{
    double real, imaginary;
    assert_ok(mt_cyclotomic_to_doubles(&real, &imaginary, x));
    return real + imaginary * I;
}

static bool is_integer(const mt_cyclotomic *x, int64_t expected)
{
    int64_t numerator, denominator;
    return mt_cyclotomic_to_rational(&numerator, &denominator, x) && denominator == 1 &&
           numerator == expected;
}

static const mt_cyclotomic *add_multiple(mt_arena *arena, const mt_cyclotomic *sum, int64_t factor,
                                         const mt_cyclotomic *x)
{
    const mt_cyclotomic *term;
    assert_ok(mt_cyclotomic_from_rational(&term, arena, factor, 1));
    assert_ok(mt_cyclotomic_multiply(&term, arena, term, x));
    if (sum != NULL)
        assert_ok(mt_cyclotomic_add(&term, arena, sum, term));
    return term;
}

/* The sum of dim(X) nu_m(X) is a Morita invariant; nu_1 finds the unit, and nu_N the dimension. */
static void check_sums(const subject *s, const mt_gtc *C)
{
    MT_SCRATCH(scratch);
    const int count = C->divisors.count;
    check(s, C->divisors.exponent == s->pointed.divisors.exponent);
    for (int k = 0; k < count; k++) {
        const mt_cyclotomic *sum = NULL;
        for (int g = 0; g < s->order; g++)
            sum = add_multiple(&scratch, sum, -1, s->pointed.indicators[g * count + k]);
        for (int i = 0; i < C->rank; i++)
            sum = add_multiple(&scratch, sum, C->simples[i].dimension, C->simples[i].indicators[k]);
        check(s, mt_cyclotomic_is_zero(sum));
    }
    for (int i = 0; i < C->rank; i++) {
        check(s, is_integer(C->simples[i].indicators[0], i == 0));
        check(s, is_integer(C->simples[i].indicators[count - 1], C->simples[i].dimension));
    }
}

static bool same_row(const mt_cyclotomic *const *a, const mt_cyclotomic *const *b, int count)
{
    for (int k = 0; k < count; k++)
        if (!mt_cyclotomic_equal(a[k], b[k]))
            return false;
    return true;
}

static bool has_indicators_of(const mt_gtc *C, const mt_category *X)
{
    MT_SCRATCH(scratch);
    mt_pointed_indicators table;
    assert_ok(mt_category_indicators(&table, &scratch, X));
    const int order = mt_category_group(X)->order, count = C->divisors.count;
    if (order != C->rank || table.divisors.exponent != C->divisors.exponent)
        return false;
    bool *used;
    TEST_NEW(used, &scratch, order);
    for (int i = 0; i < C->rank; i++) {
        int g = 0;
        while (g < order && (used[g] || !same_row(C->simples[i].indicators,
                                                  table.indicators + g * count, count)))
            g++;
        if (g == order)
            return false;
        used[g] = true;
    }
    return true;
}

static int count_modules(const mt_category *X)
{
    MT_SCRATCH(scratch);
    mt_module_list list;
    assert_ok(mt_category_modules(&list, &scratch, X));
    return list.count;
}

/* `counted` holds the labels of the duals whose module categories have been counted. */
static void check_pointed_dual(const subject *s, const mt_module *M, const mt_gtc *C,
                               mt_dictionary *counted)
{
    MT_SCRATCH(scratch);
    mt_cochain mu;
    assert_ok(mt_module_mu(&mu, &scratch, M));
    bool pointed;
    mt_category dual;
    assert_ok(mt_pointed_dual(&pointed, &dual, &scratch, M->omega, M->subgroup, &mu));
    check(s, pointed == (C->rank == s->order));
    if (!pointed)
        return;
    check(s, has_indicators_of(C, &dual));
    mt_label label;
    assert_ok(mt_category_label(&label, &dual));
    const int known = counted->count;
    int number;
    assert_ok(mt_dictionary_add(&number, s->arena, counted, &label, sizeof label));
    if (number == known)
        check(s, count_modules(&dual) == s->list.count);
}

static void check_lagrangian(const subject *s, const mt_module *M, const mt_gtc *C)
{
    MT_SCRATCH(scratch);
    const int rank = s->Z.rank;
    int *L, squares = 0, dimension = 0;
    double complex *image;
    TEST_NEW(L, &scratch, rank);
    TEST_NEW(image, &scratch, rank);
    assert_ok(mt_module_lagrangian(L, M, &s->Z));
    for (int i = 0; i < rank; i++) {
        if (L[i] == 0)
            continue;
        const mt_centre_row *row = &s->Z.rows[s->Z.simples[i].row];
        check(s, L[i] > 0 && row->twist.numerator == 0);
        squares += L[i] * L[i];
        dimension += L[i] * row->dimension;
        for (int j = 0; j < rank; j++)
            image[j] += L[i] * s->s_values[s->S.entries[i * rank + j]];
    }
    check(s, L[0] == 1 && dimension == s->order && squares == C->rank);
    for (int j = 0; j < rank; j++)
        check(s, cabs(image[j] - s->order * L[j]) < 1e-6);
}

/* Checks about `most` of the module categories, evenly spread. */
static void check_category(const mt_category *X, const char *name, int most)
{
    MT_SCRATCH(arena);
    subject s = {&arena, X, name, .order = mt_category_group(X)->order};
    assert_ok(mt_category_modules(&s.list, &arena, X));
    assert_ok(mt_category_indicators(&s.pointed, &arena, X));
    assert_ok(mt_category_centre(&s.Z, &arena, X));
    assert_ok(mt_centre_s_matrix(&s.S, &arena, &s.Z));
    TEST_NEW(s.s_values, &arena, s.S.value_count);
    for (int v = 0; v < s.S.value_count; v++)
        s.s_values[v] = approximate(s.S.values[v]);
    mt_dictionary counted = {0};
    for (int i = 0; i < s.list.count; i += 1 + s.list.count / most) {
        MT_SCRATCH(scratch);
        const mt_module *M = &s.list.modules[i];
        mt_gtc C;
        assert_ok(mt_module_dual(&C, &scratch, M));
        check(&s, i > 0 || has_indicators_of(&C, X));
        check_sums(&s, &C);
        check_pointed_dual(&s, M, &C, &counted);
        check_lagrangian(&s, M, &C);
    }
}

typedef void category_check(const mt_category *X, const char *name);

static void for_categories(int order, category_check *run)
{
    const int step = getenv("MORITA_SANITIZED") != NULL && order >= 16 ? 5 : 1;
    for (int number = 1; number <= mt_catalogue_count(order); number++) {
        const mt_orbits *orbits;
        assert_ok(mt_group_orbits(&orbits, small_group(order, number)));
        for (int i = 0; i < orbits->count; i += step)
            run(&(mt_category){.omega = orbits->orbits[i].representative},
                mt_label_format((mt_label){order, number, i + 1}).text);
    }
}

static void check_whole(const mt_category *X, const char *name)
{
    check_category(X, name, MT_MAX_MODULE_PAIRS);
}

TEST(identities_hold_up_to_order_16)
{
    for (int order = 1; order <= 16; order++)
        for_categories(order, check_whole);
}

/* Odd orders have indicators and S-matrices that are not real. */
TEST(identities_hold_in_orders_18_21_25_and_27)
{
    for_categories(18, check_whole);
    for_categories(21, check_whole);
    for_categories(25, check_whole);
    for_categories(27, check_whole);
}

/* A multiple of a class is trivial on more subgroups than the class itself. */
static mt_category random_category(mt_arena *arena, uint64_t *seed, const mt_group *G)
{
    mt_class c = random_class(arena, seed, G, 3), multiple;
    assert_ok(mt_class_combine(&multiple, arena, 1 + mt_random(seed, 4), &c, 0, &c));
    return (mt_category){.omega = multiple};
}

TEST(identities_hold_in_a_sample_with_shuffled_elements)
{
    static const int orders[] = {20, 24, 24, 32, 32, 36, 39, 40, 48, 54, 55, 60};
    uint64_t seed = 3;
    const int rounds = getenv("MORITA_SANITIZED") != NULL ? 1 : 3;
    for (int i = 0; i < rounds * MT_LENGTH(orders); i++) {
        MT_SCRATCH(arena);
        const int order = orders[i % MT_LENGTH(orders)];
        const int number = 1 + (int)mt_random(&seed, mt_catalogue_count(order));
        const mt_group *G = shuffled_copy(&arena, &seed, small_group(order, number)).source;
        const mt_category X = random_category(&arena, &seed, G);
        check_category(&X, mt_label_format((mt_label){order, number, 0}).text, 20);
    }
}

TEST(trivial_cocycles_have_the_known_counts)
{
    static const struct {
        int order, number, count;
    } known[] = {{1, 1, 1},  {4, 2, 6},  {6, 1, 4},    {8, 3, 11},   {8, 4, 6},
                 {8, 5, 30}, {12, 3, 7}, {24, 12, 16}, {16, 14, 270}};
    for (int i = 0; i < MT_LENGTH(known); i++) {
        mt_category X;
        assert_ok(mt_category_from_label(&X, (mt_label){known[i].order, known[i].number, 1}));
        assert_int_equal(count_modules(&X), known[i].count);
    }
}

/* ---- The list, against the definition of equivalence ---- */

/* Whether m(.,.,y) of M, less the mu of N, is a coboundary for some y that N's subgroup fixes. */
static bool plainly_below(const mt_module *N, const mt_module *M)
{
    MT_SCRATCH(scratch);
    const mt_subgroup *K = N->subgroup;
    mt_module_cochain m;
    mt_cochain mu, difference, primitive;
    assert_ok(mt_module_associativity(&m, &scratch, M));
    assert_ok(mt_module_mu(&mu, &scratch, N));
    mt_residue *values;
    TEST_NEW(values, &scratch, K->order * K->order);
    bool found = false;
    for (int y = 0; y < m.cosets->count && !found; y++) {
        bool fixed = true;
        for (int a = 0; a < K->order; a++)
            fixed &= mt_cosets_act(m.cosets, K->elements[a], y) == y;
        if (!fixed)
            continue;
        for (int a = 0; a < K->order; a++)
            for (int b = 0; b < K->order; b++)
                values[a * K->order + b] =
                    mt_module_cochain_at(&m, K->elements[a], K->elements[b], y);
        const mt_cochain moved = mt_cochain_from_values(mu.group, 2, m.modulus, values);
        assert_ok(mt_cochain_combine(&difference, &scratch, &moved, -1, &mu));
        assert_ok(mt_cochain_trivialize(&found, &primitive, &scratch, &difference));
    }
    return found;
}

static void check_list(const mt_category *X, const char *name)
{
    MT_SCRATCH(arena);
    uint64_t seed = 5;
    mt_module_list list;
    assert_ok(mt_category_modules(&list, &arena, X));
    bool *below;
    TEST_NEW(below, &arena, list.count);
    for (int i = 0; i < list.count; i++) {
        mt_module other = list.modules[i];
        other.psi = random_class(&arena, &seed, other.mu0->group, 2);
        assert_ok(mt_module_list_below(below, &list, i));
        int matches = 0;
        for (int j = 0; j < list.count; j++) {
            const mt_module *N = &list.modules[j];
            require(below[j] == plainly_below(N, &list.modules[i]), "%s: %d, %d", name, i, j);
            if (N->subgroup->order != other.subgroup->order)
                continue;
            require(below[j] == (i == j), "%s: %d and %d are equivalent", name, i, j);
            matches += plainly_below(N, &other);
        }
        require(matches == 1, "%s: a mu on the subgroup of %d is listed %d times", name, i,
                matches);
    }
}

TEST(each_module_category_is_listed_once)
{
    for_categories(8, check_list);
    for_categories(12, check_list);
    for_categories(18, check_list);
}

TEST(a_subgroup_on_which_omega_is_not_trivial_is_refused)
{
    MT_SCRATCH(arena);
    const mt_group *G = small_group(8, 1);
    const mt_cohomology *H3;
    assert_ok(mt_group_cohomology(&H3, G, 3));
    mt_category X = {0};
    assert_ok(mt_class_from_coordinates(&X.omega, &arena, H3, (const int64_t[]){1}));
    mt_subgroup H;
    const mt_element square = mt_group_power(G, G->generators[0], 2);
    assert_ok(mt_subgroup_generate(&H, &arena, G, 1, &square));
    mt_module M;
    assert_refused(mt_category_module(&M, &arena, &X, &H), MT_INVALID, "restriction has order 4");
    assert_ok(mt_category_from_label(&X, (mt_label){8, 3, 1}));
    assert_refused(mt_category_module(&M, &arena, &X, &H), MT_INVALID, "does not belong");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(trivial_cocycles_have_the_known_counts),
        cmocka_unit_test(identities_hold_up_to_order_16),
        cmocka_unit_test(identities_hold_in_orders_18_21_25_and_27),
        cmocka_unit_test(identities_hold_in_a_sample_with_shuffled_elements),
        cmocka_unit_test(each_module_category_is_listed_once),
        cmocka_unit_test(a_subgroup_on_which_omega_is_not_trivial_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
