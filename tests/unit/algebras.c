/* Condensable algebras: against published and independent figures, against the isotropic subgroups
 * of pointed centres, and by identities. tests/slow/algebras.c has the full sweeps. */
#include <limits.h>

#include <morita/equivalence.h>

#include "base/dictionary.h"
#include "support/algebra_identities.h"
#include "support/centre_identities.h"
#include "support/check.h"
#include "support/groups.h"
#include "support/random.h"

static bool sanitized(void)
{
    return getenv("MORITA_SANITIZED") != NULL;
}

static mt_category untwisted(mt_arena *arena, const char *group)
{
    const mt_cohomology *H3;
    mt_category X = {0};
    assert_ok(mt_group_cohomology(&H3, parsed_group(arena, group), 3));
    assert_ok(mt_class_from_coordinates(&X.omega, arena, H3, NULL));
    return X;
}

static mt_algebra_list algebras_of(mt_arena *arena, const mt_category *X)
{
    mt_algebra_list list;
    assert_ok(mt_category_algebras(&list, arena, X, MT_MAX_ALGEBRAS));
    return list;
}

/* ---- Figures ---- */

/* From a second program, in floating point. Those of C2^4 count the totally singular subspaces of
 * a hyperbolic quadratic form in dimension 8. */
TEST(counts_by_dimension_are_the_known_ones)
{
    static const struct {
        const char *group;
        int counts[7];
    } known[] = {{"C1", {1}},
                 {"C4", {1, 3, 3}},
                 {"C2^2", {1, 9, 6}},
                 {"S3", {1, 1, 2, 4}},
                 {"D8", {1, 7, 19, 11}},
                 {"Q8", {1, 7, 13, 6}},
                 {"C2^3", {1, 35, 105, 30}},
                 {"A4", {1, 1, 3, 3, 7}},
                 {"27.3", {1, 13, 65, 27}},
                 {"32.43", {1, 15, 63, 152, 222, 64}},
                 {"C2^4", {1, 135, 1575, 2025, 270}}};
    for (int i = 0; i < MT_LENGTH(known); i++) {
        MT_SCRATCH(arena);
        const mt_category X = untwisted(&arena, known[i].group);
        mt_algebra_counts counts;
        assert_ok(mt_category_algebra_counts(&counts, &arena, &X));
        for (int r = 0; r < MT_LENGTH(known[i].counts); r++)
            require((r < counts.row_count ? counts.rows[r].count : 0) == known[i].counts[r],
                    "%s: row %d", known[i].group, r);
    }
}

static int count_objects(const mt_algebra_list *list, bool lagrangian_only)
{
    int count = 0;
    for (int i = 0; i < list->count; i++) {
        const mt_algebra *A = &list->algebras[i];
        count +=
            (A->module >= 0 || !lagrangian_only) && (A->twins.count == 0 || A->twins.places[0] > i);
    }
    return count;
}

TEST(twins_are_told_apart)
{
    MT_SCRATCH(arena);
    mt_category X = untwisted(&arena, "32.43");
    mt_algebra_list list = algebras_of(&arena, &X);
    assert_int_equal(list.count, 517);
    assert_int_equal(count_objects(&list, false), 513);
    X = untwisted(&arena, "GL(2,3)");
    list = algebras_of(&arena, &X);
    assert_int_equal(list.algebras[list.count - 1].module + 1, 19);
    assert_int_equal(count_objects(&list, true), 18);
}

/* How many algebras have each type of phase, for the symmetry of the module category (H, 0) on the
 * whole group, or else for the category itself. */
static void count_phases(int *counts, const char *group, bool representations)
{
    MT_SCRATCH(arena);
    const mt_category X = untwisted(&arena, group);
    const mt_algebra_list list = algebras_of(&arena, &X);
    const mt_algebra *symmetry = list.algebras;
    while (symmetry->normal->order < mt_category_group(&X)->order)
        symmetry++;
    mt_algebra_order order;
    mt_algebra_phase *phases;
    TEST_NEW(phases, &arena, list.count);
    assert_ok(mt_algebra_list_order(&order, &arena, &list));
    assert_ok(
        mt_algebra_list_phases(phases, &list, &order, representations ? symmetry->module : 0));
    MT_ZERO(counts, MT_IGSSB + 1);
    for (int i = 0; i < list.count; i++)
        counts[phases[i].type]++;
}

TEST(phases_are_the_known_ones)
{
    int counts[MT_IGSSB + 1];
    count_phases(counts, "C4", false);
    assert_int_equal(counts[MT_IGSPT], 1);
    assert_int_equal(counts[MT_SPT], 1);
    count_phases(counts, "D8", true);
    assert_int_equal(counts[MT_SPT], 3);
    assert_int_equal(counts[MT_SSB], 8);
    count_phases(counts, "C2^3", false); /* the SPT phases of a group are its H^2 */
    assert_int_equal(counts[MT_SPT], 8);
    assert_int_equal(counts[MT_IGSPT] + counts[MT_IGSSB], 0);
}

/* With the symmetry Vec_G^omega, an algebra (H, N) has |G|/|H| vacua. Above it lies a Lagrangian
 * algebra on all of H exactly when the cocycle of the condensed theory is trivial. */
TEST(phases_of_a_group_symmetry_follow_from_the_anomaly)
{
    for (int order = 2; order <= 12; order++) {
        MT_SCRATCH(arena);
        mt_category *categories;
        const int count = categories_of_order(&categories, &arena, order);
        for (int k = 0; k < count; k++) {
            const mt_algebra_list list = algebras_of(&arena, &categories[k]);
            mt_algebra_order below;
            mt_algebra_phase *phases;
            TEST_NEW(phases, &arena, list.count);
            assert_ok(mt_algebra_list_order(&below, &arena, &list));
            assert_ok(mt_algebra_list_phases(phases, &list, &below, 0));
            for (int i = 0; i < list.count; i++) {
                const mt_algebra *A = &list.algebras[i];
                assert_int_equal(phases[i].vacua, order / A->subgroup->order);
                assert_int_equal(phases[i].type == MT_IGSPT || phases[i].type == MT_IGSSB,
                                 A->label.orbit != 1);
            }
        }
    }
}

/* ---- Pointed centres ---- */

enum { MAX_POINTED_RANK = 256 };

typedef struct {
    int size;
    uint64_t members[MAX_POINTED_RANK / 64];
} anyon_set;

static bool has(const anyon_set *set, int i)
{
    return (set->members[i / 64] >> (i % 64)) & 1;
}

static void put(anyon_set *set, int i)
{
    set->size += !has(set, i);
    set->members[i / 64] |= (uint64_t)1 << (i % 64);
}

static int number_of(mt_dictionary *sets, mt_arena *arena, const anyon_set *set)
{
    int number;
    assert_ok(mt_dictionary_add(&number, arena, sets, set->members, sizeof set->members));
    return number;
}

/* The bosons of a pointed centre, and their products. */
typedef struct {
    int rank;
    bool boson[MAX_POINTED_RANK];
    uint8_t product[MAX_POINTED_RANK][MAX_POINTED_RANK];
} bosons;

static void find_bosons(bosons *B, const mt_centre *Z)
{
    B->rank = Z->rank;
    for (int i = 0; i < Z->rank; i++) {
        MT_SCRATCH(scratch);
        B->boson[i] = Z->rows[Z->simples[i].row].twist.numerator == 0;
        for (int j = 0; j <= i && B->boson[i]; j++) {
            mt_fusion product;
            if (!B->boson[j])
                continue;
            assert_ok(mt_centre_fusion(&product, &scratch, Z, i, j));
            B->product[i][j] = B->product[j][i] = (uint8_t)product.summands[0].simple;
        }
    }
}

/* The subgroup that A and x generate, or the empty set if it is not isotropic. */
static anyon_set extend(const bosons *B, mt_fusion A, int x)
{
    anyon_set result = {0};
    for (int s = 0; s < A.count; s++)
        for (int y = A.summands[s].simple; !has(&result, y); y = B->product[y][x]) {
            if (!B->boson[y])
                return (anyon_set){0};
            put(&result, y);
        }
    return result;
}

static bool is_prime(int n)
{
    int d = 2;
    while (d < n && n % d != 0)
        d++;
    return d == n;
}

/* The list starts with the unit, and holds each isotropic subgroup that is one generator larger
 * than one of its own. Those of prime index are the covers. */
static void check_isotropic(const mt_category *X, const mt_centre *Z, bosons *B)
{
    MT_SCRATCH(arena);
    const mt_algebra_list list = algebras_of(&arena, X);
    mt_algebra_order order;
    mt_dictionary sets = {0}, covers = {0};
    assert_ok(mt_algebra_list_order(&order, &arena, &list));
    find_bosons(B, Z);
    for (int i = 0, number; i < list.count; i++) {
        const anyon_set set = extend(B, list.algebras[i].object, 0);
        assert_int_equal(set.size, list.algebras[i].dimension);
        assert_int_equal(number_of(&sets, &arena, &set), i);
        for (int c = 0; c < order.covers[i].count; c++)
            assert_ok(mt_dictionary_add(&number, &arena, &covers,
                                        (const int[]){i, order.covers[i].places[c]}, 2 * sizeof i));
    }
    bool *reached, *confirmed;
    TEST_NEW(reached, &arena, list.count);
    TEST_NEW(confirmed, &arena, covers.count);
    for (int i = 0; i < list.count; i++) {
        assert_true(i == 0 ? list.algebras[0].dimension == 1 : reached[i]);
        for (int x = 1; x < B->rank; x++) {
            const anyon_set set =
                B->boson[x] ? extend(B, list.algebras[i].object, x) : (anyon_set){0};
            if (set.size == 0)
                continue;
            const int pair[] = {number_of(&sets, &arena, &set), i};
            assert_in_range(pair[0], i, list.count - 1);
            reached[pair[0]] = true;
            const int cover = mt_dictionary_find(&covers, pair, sizeof pair);
            assert_int_equal(cover >= 0, is_prime(set.size / list.algebras[i].dimension));
            if (cover >= 0)
                confirmed[cover] = true;
        }
    }
    for (int c = 0; c < covers.count; c++)
        assert_true(confirmed[c]);
}

TEST(pointed_centres_have_their_isotropic_subgroups)
{
    int checked = 0;
    for (int order = 1; order <= (sanitized() ? 12 : 16); order++) {
        MT_SCRATCH(arena);
        mt_category *categories;
        bosons *B;
        TEST_NEW(B, &arena, 1);
        const int count = categories_of_order(&categories, &arena, order);
        for (int k = 0; k < count; k++) {
            mt_centre Z;
            assert_ok(mt_category_centre(&Z, &arena, &categories[k]));
            if (Z.rank != order * order)
                continue;
            check_isotropic(&categories[k], &Z, B);
            checked++;
        }
    }
    assert_true(checked > 50);
}

/* ---- Identities ---- */

TEST(identities_hold_in_each_class_up_to_order_12)
{
    uint64_t seed = 1;
    for (int order = 1; order <= 12; order++)
        check_algebras_of_order(order, sanitized() ? 2 : INT_MAX, &seed);
}

TEST(identities_hold_with_twins_and_without_solvability)
{
    static const char *const groups[] = {"32.43", "GL(2,3)", "A5"};
    uint64_t seed = 2;
    for (int i = 0; i < MT_LENGTH(groups); i++) {
        MT_SCRATCH(arena);
        const mt_category X = untwisted(&arena, groups[i]);
        check_algebra_identities(&X, sanitized() ? 3 : 30, &seed);
    }
}

/* Twins that lie on one pair (H, N) in one category may lie on two in an equivalent one. */
TEST(equivalent_categories_order_their_twins_alike)
{
    MT_SCRATCH(arena);
    const mt_category X = untwisted(&arena, "32.43");
    const uint64_t hash = hash_of_algebras(&X);
    mt_label_list members;
    assert_ok(mt_morita_class(&members, &arena, &X));
    assert_true(members.count > 1);
    for (int i = 0; i < members.count; i++) {
        mt_category Y;
        assert_ok(mt_category_from_label(&Y, members.labels[i]));
        assert_true(hash_of_algebras(&Y) == hash);
    }
}

/* A multiple of a random class, since most classes leave few algebras. */
TEST(identities_hold_in_a_sample_with_shuffled_elements)
{
    static const int orders[] = {16, 18, 20, 21, 24, 27, 16, 24, 32, 36};
    uint64_t seed = 3;
    for (int i = 0; i < (sanitized() ? 6 : 40); i++) {
        MT_SCRATCH(arena);
        const int order = orders[i % MT_LENGTH(orders)];
        const int number = 1 + (int)mt_random(&seed, mt_catalogue_count(order));
        const mt_group *G = shuffled_copy(&arena, &seed, small_group(order, number)).source;
        const mt_class c = random_class(&arena, &seed, G, 3);
        mt_category X = {0}, standard;
        mt_label label;
        assert_ok(mt_class_combine(&X.omega, &arena, 1 + mt_random(&seed, 3), &c, 0, &c));
        check_algebra_identities(&X, 6, &seed);
        assert_ok(mt_category_label(&label, &X));
        assert_ok(mt_category_from_label(&standard, label));
        assert_true(hash_of_algebras(&X) == hash_of_algebras(&standard));
    }
}

/* ---- One algebra ---- */

TEST(an_algebra_is_found_by_its_number_and_by_its_object)
{
    MT_SCRATCH(arena);
    const mt_category X = untwisted(&arena, "S4");
    const mt_algebra_list all = algebras_of(&arena, &X);
    mt_centre Z;
    mt_algebra_list some;
    int place;
    assert_ok(mt_category_centre(&Z, &arena, &X));
    for (int i = 0; i < all.count; i++) {
        int *multiplicities;
        TEST_NEW(multiplicities, &arena, Z.rank);
        assert_ok(mt_category_algebra_numbered(&some, &place, &arena, &X, i + 1));
        const mt_fusion object = some.algebras[place].object;
        assert_int_equal(some.algebras[place].module, all.algebras[i].module);
        assert_true(object.count == all.algebras[i].object.count &&
                    MT_SAME(object.summands, all.algebras[i].object.summands, object.count));
        for (int s = 0; s < object.count; s++)
            multiplicities[object.summands[s].simple] = object.summands[s].multiplicity;
        assert_ok(mt_category_algebra_on(&some, &place, &arena, &X, &Z, multiplicities));
        assert_int_equal(some.offset + place, i);
    }
}

TEST(the_unit_leaves_every_anyon_as_it_is)
{
    MT_SCRATCH(arena);
    mt_category X;
    mt_condensation result;
    assert_ok(mt_category_from_label(&X, (mt_label){21, 1, 2}));
    const mt_algebra_list list = algebras_of(&arena, &X);
    assert_ok(mt_algebra_list_condense(&result, &arena, &list, 0));
    for (int i = 0; i < list.rank; i++) {
        assert_int_equal(result.tunnelling[i * list.rank + i], 1);
        assert_int_equal(result.fates[i].first_alike, i);
        assert_false(result.fates[i].confined || result.fates[i].splits);
    }
}

TEST(bad_requests_are_refused)
{
    MT_SCRATCH(arena);
    const mt_category X = untwisted(&arena, "S3");
    mt_algebra_list list;
    mt_algebra_order order;
    mt_algebra_phase phases[8];
    mt_condensation result;
    mt_centre Z;
    int place;
    assert_ok(mt_category_centre(&Z, &arena, &X));
    assert_refused(mt_category_algebras(&list, &arena, &X, 7), MT_LIMIT, "limit of 7");
    assert_refused(mt_category_algebra_numbered(&list, &place, &arena, &X, 9), MT_INVALID,
                   "1 to 8");
    assert_refused(mt_category_algebra_numbered(&list, &place, &arena, &X, 0), MT_INVALID,
                   "from 1");
    static const struct {
        int multiplicities[8];
        const char *cause;
    } sums[] = {{{0, 1}, "the unit"},
                {{1, -1}, "negative"},
                {{1, 0, 0, 0, 1}, "X5 is no boson"},
                {{1, 1, 1}, "dimension 4 does not divide 6"},
                {{1, 2}, "none of dimension 3"}};
    for (int i = 0; i < MT_LENGTH(sums); i++)
        assert_refused(
            mt_category_algebra_on(&list, &place, &arena, &X, &Z, sums[i].multiplicities),
            MT_INVALID, sums[i].cause);
    assert_ok(mt_category_algebra_numbered(&list, &place, &arena, &X, 8));
    assert_refused(mt_algebra_list_order(&order, &arena, &list), MT_INVALID, "list of all");
    assert_refused(mt_algebra_list_condense(&result, &arena, &list, 4), MT_INVALID, "0 to 3");
    assert_ok(mt_category_algebras(&list, &arena, &X, 8));
    assert_ok(mt_algebra_list_order(&order, &arena, &list));
    assert_refused(mt_algebra_list_phases(phases, &list, &order, 4), MT_INVALID, "0 to 3");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(counts_by_dimension_are_the_known_ones),
        cmocka_unit_test(twins_are_told_apart),
        cmocka_unit_test(phases_are_the_known_ones),
        cmocka_unit_test(phases_of_a_group_symmetry_follow_from_the_anomaly),
        cmocka_unit_test(pointed_centres_have_their_isotropic_subgroups),
        cmocka_unit_test(identities_hold_in_each_class_up_to_order_12),
        cmocka_unit_test(identities_hold_with_twins_and_without_solvability),
        cmocka_unit_test(equivalent_categories_order_their_twins_alike),
        cmocka_unit_test(identities_hold_in_a_sample_with_shuffled_elements),
        cmocka_unit_test(an_algebra_is_found_by_its_number_and_by_its_object),
        cmocka_unit_test(the_unit_leaves_every_anyon_as_it_is),
        cmocka_unit_test(bad_requests_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
