/* Chooses short lists of generators for groups and subgroups: greedily by descending order, and
 * then by trying seeded random tuples of fewer elements. Free resolutions are built on these
 * generators, so published coordinates depend on them, and no rule in this file may change. */
#include "arith/integer.h"
#include "group/private.h"

/* How many seeded random tuples must fail to generate a group before no shorter list is sought. */
enum { TUPLES = 400 };

static void leave_out(mt_span *span, const mt_group *G, const mt_generators *generators,
                      int omitted)
{
    mt_span_init(span, G, omitted, generators->elements);
    for (int i = omitted + 1; i < generators->count; i++)
        mt_span_add(span, generators->elements[i]);
}

static void drop_redundant(mt_span *span)
{
    mt_span rest;
    for (int i = span->generators.count - 2; i >= 0; i--) {
        leave_out(&rest, span->group, &span->generators, i);
        if (rest.order == span->order) {
            mt_span_init(span, rest.group, rest.generators.count, rest.generators.elements);
            i = MT_MIN(i, span->generators.count - 1);
        }
    }
}

void mt_span_cover(mt_span *span, const mt_group *G, int count, const mt_element *elements)
{
    mt_span_init(span, G, 0, NULL);
    while (span->order < count) {
        mt_element best = 0;
        for (int i = 0; i < count; i++)
            if (G->element_order[elements[i]] > G->element_order[best] &&
                !mt_set_has(span->members, elements[i]))
                best = elements[i];
        mt_span_add(span, best);
    }
    const mt_generators *generators = &span->generators;
    int product = 1; /* the factors of a direct product have no redundancy */
    for (int i = 0; i < generators->count && product <= count; i++)
        product *= G->element_order[generators->elements[i]];
    if (product != count || !mt_group_centralizes(G, generators->count, generators->elements,
                                                  generators->count, generators->elements))
        drop_redundant(span);
}

static bool meets_trivially(const mt_span *span, mt_element x)
{
    mt_element power = x;
    while (!mt_set_has(span->members, power))
        power = mt_group_mul(span->group, x, power);
    return power == 0;
}

/* If S is a direct factor of an abelian group, and x has the largest order among the elements with
 * S meet <x> = 1, then S x <x> is a direct factor too. The orders descend. */
static void span_invariant_factors(mt_span *S, const mt_group *G, int count,
                                   const mt_element *elements)
{
    mt_span_init(S, G, 0, NULL);
    while (S->order < count) {
        mt_element best = 0;
        for (int i = 0; i < count; i++)
            if (G->element_order[elements[i]] > G->element_order[best] &&
                meets_trivially(S, elements[i]))
                best = elements[i];
        mt_span_add(S, best);
    }
}

mt_status mt_subgroup_abelian_basis(mt_generators *basis, const mt_subgroup *A)
{
    MT_ENSURE(A->abelian);
    mt_span span;
    span_invariant_factors(&span, A->parent, A->order, A->elements);
    *basis = (mt_generators){.count = span.generators.count};
    for (int i = 0; i < basis->count; i++)
        basis->elements[i] = span.generators.elements[basis->count - 1 - i];
    return MT_OK;
}

/* For a group that is not cyclic. In a p-group, generators without redundancy are the fewest. */
static void shorten(mt_generators *generators, const mt_group *G)
{
    if (mt_prime_part(G->order, mt_least_prime(G->order)) == G->order)
        return;
    uint64_t seed = 0;
    for (int failures = 0; failures < TUPLES && generators->count > 2; failures++) {
        mt_span span;
        mt_span_init(&span, G, 0, NULL);
        for (int i = 1; i < generators->count; i++)
            mt_span_add(&span, (mt_element)mt_random(&seed, G->order));
        if (span.order == G->order) {
            *generators = span.generators;
            failures = 0;
        }
    }
}

/* Replaces generator i by the least element that can stand for it, of largest order if sign is 1
 * and of smallest order if it is -1. */
static void exchange(mt_generators *generators, const mt_group *G, int i, int sign)
{
    mt_span span;
    leave_out(&span, G, generators, i);
    const int others = span.generators.count;
    mt_element best = generators->elements[i];
    for (mt_element x = 1; x < G->order; x++) {
        const int gain = sign * (G->element_order[x] - G->element_order[best]);
        if (gain < 0 || (gain == 0 && x >= best) || mt_set_has(span.members, x))
            continue;
        mt_span_add(&span, x);
        if (span.order == G->order)
            best = x;
        mt_span_truncate(&span, others);
    }
    generators->elements[i] = best;
}

static void sort_by_descending_order(mt_generators *generators, const mt_group *G)
{
    for (int i = 1; i < generators->count; i++) {
        const mt_element x = generators->elements[i];
        int j = i;
        for (; j > 0 && G->element_order[generators->elements[j - 1]] < G->element_order[x]; j--)
            generators->elements[j] = generators->elements[j - 1];
        generators->elements[j] = x;
    }
}

void mt_group_choose_generators(mt_generators *generators, const mt_group *G)
{
    mt_element all[MT_MAX_GROUP_ORDER];
    for (mt_element x = 0; x < G->order; x++)
        all[x] = x;
    mt_span span;
    if (G->abelian) {
        span_invariant_factors(&span, G, G->order, all);
        *generators = span.generators;
        return;
    }
    mt_span_cover(&span, G, G->order, all);
    *generators = span.generators;
    shorten(generators, G);
    sort_by_descending_order(generators, G);
    for (int i = 0; i < generators->count; i++)
        exchange(generators, G, i, i == 0 ? 1 : -1);
    sort_by_descending_order(generators, G);
    mt_span_init(&span, G, generators->count, generators->elements);
    *generators = span.generators;
}

/* The named generators, without those that add nothing, unless fewer can be found. */
static mt_status build_few_generators(const void **value, mt_arena *arena, const void *owner,
                                      int64_t key)
{
    (void)key;
    const mt_group *G = owner;
    mt_generators *generators;
    MT_NEW(generators, arena, 1);
    mt_span named;
    mt_span_init(&named, G, G->generator_count, G->generators);
    *generators = named.generators;
    if (G->private_data->number == 0 && generators->count > (G->abelian ? 1 : 2)) {
        mt_generators chosen;
        mt_group_choose_generators(&chosen, G);
        if (chosen.count < generators->count)
            *generators = chosen;
    }
    *value = generators;
    return MT_OK;
}

mt_status mt_group_few_generators(const mt_generators **generators, const mt_group *G)
{
    return mt_group_memo((const void **)generators, G, build_few_generators, 0);
}
