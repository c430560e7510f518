#include "support/symmetry_checks.h"

#include <morita/brpic.h>

#include "equivalence/inventory.h"
#include "equivalence/symmetries.h"
#include "support/check.h"

#define check(label, condition) \
    require(condition, "%s: %s", mt_label_format(label).text, #condition)

static void check_modular_data(mt_label label, const mt_centre *Z, const mt_s_matrix *S,
                               const int *image)
{
    for (int i = 0; i < Z->rank; i++) {
        /* A row holds the dimension, the twist and the indicators. */
        check(label, Z->simples[image[i]].row == Z->simples[i].row);
        for (int j = 0; j < Z->rank; j++)
            check(label, S->entries[image[i] * Z->rank + image[j]] == S->entries[i * Z->rank + j]);
    }
}

/* The plain method for the Hopf algebras: orbits on all pairs, without a stabiliser chain. */
static void check_pairs(mt_label label, const mt_symmetries *S)
{
    MT_SCRATCH(arena);
    const int m = S->list.count;
    mt_point *leader, *image;
    TEST_NEW(leader, &arena, m * m);
    TEST_NEW(image, &arena, m * m);
    mt_leaders_init(leader, m * m);
    for (const mt_symmetry *s = S->generators; s < S->generators + S->count; s++) {
        for (int pair = 0; pair < m * m; pair++)
            image[pair] = s->modules[pair / m] * m + s->modules[pair % m];
        mt_leaders_join(leader, m * m, image);
    }
    mt_inventory I;
    assert_ok(mt_member_inventory(&I, &arena, label, NULL, MT_LIST_HOPF_ALGEBRAS));
    int *pairs, count = 0;
    TEST_NEW(pairs, &arena, m * m);
    for (int pair = 0; pair < m * m; pair++)
        if (leader[pair] == pair &&
            mt_lagrangians_product(&S->lagrangians, pair / m, pair % m) == 1)
            pairs[count++] = pair;
    check(label, count == I.algebra_count);
    for (int i = 0; i < count; i++) {
        const int K = I.algebras[i].algebra.module - 1, L = I.algebras[i].dual.module - 1;
        check(label, pairs[i] == K * m + L);
        check(label, pairs[I.algebras[i].dual_index] == leader[L * m + K]);
    }
}

void check_symmetries(mt_label label)
{
    MT_SCRATCH(arena);
    mt_category X;
    mt_symmetries symmetries;
    mt_brpic group;
    mt_s_matrix S;
    assert_ok(mt_category_from_label(&X, label));
    assert_ok(mt_symmetries_init(&symmetries, &arena, &X));
    assert_ok(mt_category_brpic(&group, &arena, &X));
    assert_ok(mt_centre_s_matrix(&S, &arena, &symmetries.Z));
    for (int s = 0; s < group.generator_count; s++)
        check_modular_data(label, &symmetries.Z, &S, group.generators + s * group.rank);
    const int step = 1 + symmetries.list.count / 100;
    for (int s = 0; s < symmetries.count; s++)
        for (int i = s % step; i < symmetries.list.count; i += step) {
            int image;
            assert_ok(mt_bimodule_carry(&image, &symmetries.list,
                                        &symmetries.generators[s].bimodule,
                                        &symmetries.list.modules[i]));
            check(label, image == symmetries.generators[s].modules[i]);
        }
    if (symmetries.list.count <= 500)
        check_pairs(label, &symmetries);
    check(label, (group.number != 0) == (group.order.value - 1 < MT_MAX_CATALOGUE_ORDER));
    int number = 0;
    if (group.number != 0)
        assert_ok(mt_identify_by_bimodules(&number, &symmetries));
    check(label, number == group.number);
}

/* Sums of hashes, which do not depend on any numbering. */
typedef struct {
    uint64_t group, anyon_orbits, module_orbits, categories, algebras;
} summary;

static uint64_t orbit_lengths(const int *leader, int count)
{
    MT_SCRATCH(arena);
    uint64_t *lengths, sum = 0;
    TEST_NEW(lengths, &arena, count);
    for (int i = 0; i < count; i++)
        lengths[leader[i]]++;
    for (int i = 0; i < count; i++)
        sum += mt_mix(lengths[i]);
    return sum;
}

static uint64_t hash_of(mt_dimensions d, int first, int second)
{
    return mt_mix(mt_hash(d.dimensions, d.count * sizeof(int)) + 1000 * first + second);
}

static summary summarize(mt_label label)
{
    MT_SCRATCH(arena);
    mt_category X;
    mt_brpic group;
    mt_inventory I;
    assert_ok(mt_category_from_label(&X, label));
    assert_ok(mt_category_brpic(&group, &arena, &X));
    summary s = {.group = mt_hash(group.order.text, strlen(group.order.text)) +
                          mt_mix(group.soft.value) + group.number,
                 .anyon_orbits = orbit_lengths(group.anyon_leader, group.rank),
                 .module_orbits = orbit_lengths(group.module_leader, group.module_count)};
    assert_ok(mt_member_inventory(&I, &arena, label, NULL, MT_LIST_CATEGORIES));
    for (const mt_listed_category *C = I.categories; C < I.categories + I.category_count; C++)
        s.categories += hash_of(C->simples, C->fiber_functors, 0);
    assert_ok(mt_member_inventory(&I, &arena, label, NULL, MT_LIST_HOPF_ALGEBRAS));
    for (int i = 0; i < I.algebra_count; i++) {
        const mt_listed_hopf_algebra *H = &I.algebras[i];
        s.algebras += hash_of(H->algebra.irreducibles, H->algebra.unit_group, H->dual_index == i) *
                      hash_of(H->dual.irreducibles, H->dual.unit_group, 2);
    }
    return s;
}

void check_members(const mt_label_list *members)
{
    if (members->count == 1)
        return;
    const summary first = summarize(members->labels[0]);
    for (int i = 1; i < members->count; i++) {
        const summary other = summarize(members->labels[i]);
        check(members->labels[i], memcmp(&first, &other, sizeof first) == 0);
    }
}

static bool same_side(const mt_hopf_side *a, const mt_hopf_side *b)
{
    return mt_label_compare(a->category.label, b->category.label) == 0 &&
           a->category.module == b->category.module && a->unit_group == b->unit_group;
}

void check_hopf_algebras(const mt_inventory *inventory)
{
    MT_SCRATCH(arena);
    const int n = inventory->dimension;
    int *group_algebras, *duals;
    TEST_NEW(group_algebras, &arena, mt_catalogue_count(n) + 1);
    TEST_NEW(duals, &arena, mt_catalogue_count(n) + 1);
    for (int i = 0; i < inventory->algebra_count; i++) {
        const mt_listed_hopf_algebra *H = &inventory->algebras[i];
        const mt_listed_hopf_algebra *dual = &inventory->algebras[H->dual_index];
        check(H->morita_class, dual->dual_index == i);
        check(H->morita_class, same_side(&H->algebra, &dual->dual));
        check(H->morita_class, n % H->dual.unit_count == 0); /* Nichols and Zoeller */
        group_algebras[H->dual.unit_count == n ? H->dual.unit_group : 0]++;
        duals[H->algebra.unit_count == n ? H->algebra.unit_group : 0]++;
        if (H->algebra.unit_count == n) /* Rep is Vec_G, without a twist */
            check(H->morita_class, H->algebra.category.label.orbit == 1);
    }
    for (int number = 1; number <= mt_catalogue_count(n); number++)
        require(group_algebras[number] == 1 && duals[number] == 1, "group %d.%d", n, number);
}
