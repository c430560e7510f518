#include "support/algebra_identities.h"

#include <morita/equivalence.h>

#include "base/dictionary.h"
#include "support/centre_identities.h"
#include "support/check.h"

/* A category with its algebras, and S v for a random vector v and the unitary S. */
typedef struct {
    mt_label_text name;
    mt_centre Z;
    mt_algebra_list list;
    double complex *v, *Sv;
} theory;

#define check(t, condition) require(condition, "%s: %s", (t)->name.text, #condition)

static const mt_centre_row *row_of(const mt_centre *Z, int i)
{
    return &Z->rows[Z->simples[i].row];
}

static void theory_init(theory *t, mt_arena *arena, const mt_category *X, uint64_t *seed)
{
    MT_SCRATCH(scratch);
    mt_label label;
    mt_s_matrix S;
    double complex *values;
    assert_ok(mt_category_label(&label, X));
    t->name = mt_label_format(label);
    assert_ok(mt_category_centre(&t->Z, arena, X));
    assert_ok(mt_category_algebras(&t->list, arena, X, MT_MAX_ALGEBRAS));
    assert_ok(mt_centre_s_matrix(&S, &scratch, &t->Z));
    TEST_NEW(values, &scratch, S.value_count);
    TEST_NEW(t->v, arena, S.rank);
    TEST_NEW(t->Sv, arena, S.rank);
    for (int k = 0; k < S.value_count; k++)
        values[k] = complex_value(S.values[k]) / t->Z.group->order;
    for (int i = 0; i < S.rank; i++)
        t->v[i] = complex_root(mt_random(seed, 1009), 1009);
    for (int i = 0; i < S.rank; i++)
        for (int j = 0; j < S.rank; j++)
            t->Sv[i] += values[S.entries[i * S.rank + j]] * t->v[j];
}

/* The condensed theories that have been met, by their labels. */
typedef struct {
    mt_arena *arena;
    mt_dictionary labels;
    theory *theories;
} known_theories;

static const theory *theory_of(known_theories *known, mt_label label, uint64_t *seed)
{
    const int count = known->labels.count;
    int number;
    assert_ok(mt_dictionary_add(&number, known->arena, &known->labels, &label, sizeof label));
    if (number == count) {
        mt_category X;
        assert_ok(mt_category_from_label(&X, label));
        theory_init(&known->theories[number], known->arena, &X, seed);
    }
    return &known->theories[number];
}

static void spread(int *multiplicities, int rank, mt_fusion object)
{
    MT_ZERO(multiplicities, rank);
    for (int s = 0; s < object.count; s++)
        multiplicities[object.summands[s].simple] = object.summands[s].multiplicity;
}

/* S is symmetric, so S W = W S' gives (S v) W v' = v W (S' v'). */
static void check_tunnelling(const theory *t, const theory *left, const int *W, mt_fusion object)
{
    MT_SCRATCH(scratch);
    int *column;
    TEST_NEW(column, &scratch, t->Z.rank);
    spread(column, t->Z.rank, object);
    double complex before = 0, after = 0;
    for (int i = 0; i < t->Z.rank; i++) {
        check(t, W[i * left->Z.rank] == column[i]);
        for (int j = 0; j < left->Z.rank; j++) {
            const int w = W[i * left->Z.rank + j];
            if (w == 0)
                continue;
            check(t, w > 0 && MT_SAME(&row_of(&t->Z, i)->twist, &row_of(&left->Z, j)->twist, 1));
            before += t->Sv[i] * w * left->v[j];
            after += t->v[i] * w * left->Sv[j];
        }
    }
    check(t, nearly_equal(before, after));
}

static int number_of(mt_dictionary *objects, mt_arena *arena, const int *multiplicities, int rank)
{
    int number;
    assert_ok(
        mt_dictionary_add(&number, arena, objects, multiplicities, (size_t)rank * sizeof(int)));
    return number;
}

static bool *algebras_above(mt_arena *arena, int count, const mt_algebra_order *order, int place)
{
    bool *above;
    TEST_NEW(above, arena, count);
    above[place] = true;
    for (int i = place + 1; i < count; i++)
        for (int c = 0; c < order->covers[i].count; c++)
            above[i] |= above[order->covers[i].places[c]];
    return above;
}

/* The two sets of objects are equal, and no object has more algebras above than it has preimages.
 */
static void check_above(const theory *t, const theory *left, const int *W, const bool *above)
{
    MT_SCRATCH(scratch);
    const int rank = t->Z.rank;
    mt_dictionary images = {0};
    int *object, *preimages, *met;
    TEST_NEW(object, &scratch, rank);
    TEST_NEW(preimages, &scratch, left->list.count);
    TEST_NEW(met, &scratch, left->list.count);
    for (const mt_algebra *B = left->list.algebras; B < left->list.algebras + left->list.count;
         B++) {
        MT_ZERO(object, rank);
        for (const mt_summand *s = B->object.summands; s < B->object.summands + B->object.count;
             s++)
            for (int i = 0; i < rank; i++)
                object[i] += W[i * left->Z.rank + s->simple] * s->multiplicity;
        preimages[number_of(&images, &scratch, object, rank)]++;
    }
    const int count = images.count;
    for (int i = 0; i < t->list.count; i++) {
        if (!above[i])
            continue;
        spread(object, rank, t->list.algebras[i].object);
        const int number = number_of(&images, &scratch, object, rank);
        check(t, number < count);
        met[number]++;
    }
    for (int k = 0; k < count; k++)
        check(t, met[k] >= 1 && met[k] <= preimages[k]);
}

static void check_condensation(const theory *t, known_theories *known,
                               const mt_algebra_order *order, int place, uint64_t *seed)
{
    MT_SCRATCH(scratch);
    const mt_algebra *A = &t->list.algebras[place];
    mt_condensation result;
    assert_ok(mt_algebra_list_condense(&result, &scratch, &t->list, place));
    const theory *left = theory_of(known, A->label, seed);
    check(t, result.centre.rank == left->Z.rank);
    check(t, A->dimension * A->label.order == t->Z.group->order);
    check(t, A->normal->order * A->label.order == A->subgroup->order);
    check_tunnelling(t, left, result.tunnelling, A->object);
    const bool *above = algebras_above(&scratch, t->list.count, order, place);
    check_above(t, left, result.tunnelling, above);
    for (int i = place + 1; i < t->list.count; i++) {
        int covers_above = 0;
        bool covers_it = false;
        for (int c = 0; c < order->covers[i].count; c++) {
            covers_above += above[order->covers[i].places[c]];
            covers_it |= order->covers[i].places[c] == place;
        }
        check(t, !covers_it || covers_above == 1);
    }
}

static void check_lagrangians(const theory *t, const mt_category *X)
{
    MT_SCRATCH(scratch);
    mt_module_list modules;
    int *expected, *found;
    assert_ok(mt_category_modules(&modules, &scratch, X));
    TEST_NEW(expected, &scratch, t->Z.rank);
    TEST_NEW(found, &scratch, t->Z.rank);
    int count = 0;
    for (const mt_algebra *A = t->list.algebras; A < t->list.algebras + t->list.count; A++) {
        check(t, A->module == (A->dimension == t->Z.group->order ? count++ : -1));
        if (A->module < 0)
            continue;
        check(t, A->module < modules.count);
        assert_ok(mt_module_lagrangian(expected, &modules.modules[A->module], &t->Z));
        spread(found, t->Z.rank, A->object);
        check(t, MT_SAME(expected, found, t->Z.rank));
    }
    check(t, count == modules.count);
}

static void check_counts(const theory *t, const mt_category *X)
{
    MT_SCRATCH(scratch);
    mt_algebra_counts counts;
    mt_twin_counts twins;
    assert_ok(mt_category_algebra_counts(&counts, &scratch, X));
    assert_ok(mt_category_twin_counts(&twins, X));
    check(t, counts.total == t->list.count);
    const mt_algebra *A = t->list.algebras;
    for (int r = 0; r < counts.row_count; r++)
        for (int i = 0; i < counts.rows[r].count; i++, A++) {
            check(t, A->dimension == counts.rows[r].dimension);
            twins.all -= A->twins.count > 0;
            twins.lagrangian -= A->twins.count > 0 && A->module >= 0;
        }
    check(t, twins.all == 0 && twins.lagrangian == 0);
}

void check_algebra_identities(const mt_category *X, int samples, uint64_t *seed)
{
    MT_SCRATCH(arena);
    theory t;
    mt_algebra_order order;
    known_theories known = {.arena = &arena};
    theory_init(&t, &arena, X, seed);
    assert_ok(mt_algebra_list_order(&order, &arena, &t.list));
    TEST_NEW(known.theories, &arena, t.list.count);
    check_counts(&t, X);
    check_lagrangians(&t, X);
    for (int k = 0; k < MT_MIN(samples, t.list.count); k++) {
        const int place = samples >= t.list.count ? k : (int)mt_random(seed, t.list.count);
        check_condensation(&t, &known, &order, place, seed);
    }
}

static uint64_t hash_of_algebra(const mt_algebra *A, const mt_centre *Z)
{
    uint64_t hash = mt_mix((uint64_t)A->dimension << 32 | (uint64_t)A->twins.count);
    for (const mt_summand *s = A->object.summands; s < A->object.summands + A->object.count; s++)
        hash += mt_mix((uint64_t)row_of(Z, s->simple)->dimension << 32 | (uint64_t)s->multiplicity);
    return hash;
}

/* Each algebra takes in the hashes of those below it, and then of those above it. */
uint64_t hash_of_algebras(const mt_category *X)
{
    MT_SCRATCH(arena);
    mt_centre Z;
    mt_algebra_list list;
    mt_algebra_order order;
    uint64_t *hashes, total = 0;
    assert_ok(mt_category_centre(&Z, &arena, X));
    assert_ok(mt_category_algebras(&list, &arena, X, MT_MAX_ALGEBRAS));
    assert_ok(mt_algebra_list_order(&order, &arena, &list));
    TEST_NEW(hashes, &arena, list.count);
    for (int i = 0; i < list.count; i++) {
        hashes[i] = hash_of_algebra(&list.algebras[i], &Z);
        for (int c = 0; c < order.covers[i].count; c++)
            hashes[i] += mt_mix(hashes[order.covers[i].places[c]]);
    }
    for (int i = list.count - 1; i >= 0; i--) {
        for (int c = 0; c < order.covers[i].count; c++)
            hashes[order.covers[i].places[c]] += mt_mix(~hashes[i]);
        total += mt_mix(hashes[i]);
    }
    return total;
}

void check_algebras_of_order(int order, int samples, uint64_t *seed)
{
    MT_SCRATCH(arena);
    mt_classification all;
    assert_ok(mt_classify(&all, &arena, order));
    for (const mt_label_list *c = all.classes; c < all.classes + all.class_count; c++) {
        mt_category first, other;
        assert_ok(mt_category_from_label(&first, c->labels[0]));
        check_algebra_identities(&first, samples, seed);
        const uint64_t hash = c->count > 1 ? hash_of_algebras(&first) : 0;
        for (int i = 1; i < c->count; i++) {
            assert_ok(mt_category_from_label(&other, c->labels[i]));
            require(hash_of_algebras(&other) == hash, "%s and %s have different algebras",
                    mt_label_format(c->labels[0]).text, mt_label_format(c->labels[i]).text);
        }
    }
}
