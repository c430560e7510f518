/* Lists the subgroups of a group up to conjugacy, and its abelian normal subgroups, by extending
 * those already found by one element at a time (the cyclic extension method).
 *
 * Every subgroup K other than 1 is <H, x> for a maximal subgroup H of K and an x of prime-power
 * order p^k with x^p in H. If K is solvable, H can be taken normal in it. A dictionary holds the
 * members of every subgroup found, conjugates included, and only one of each class is extended. */
#include <stdlib.h>

#include "arith/integer.h"
#include "base/dictionary.h"
#include "group/private.h"

typedef struct {
    mt_subgroup subgroup;
    int conjugates;
} entry;

typedef struct {
    const mt_group *group;
    mt_arena *arena, *scratch;
    const char *kind;  /* of the subgroups, for messages */
    mt_element *lower; /* x^p, for an x whose order is a power of a prime p; else x */
    mt_dictionary seen;
    entry *entries;
    int64_t capacity;
    int count;
} lattice;

static size_t set_size(const lattice *L)
{
    return (size_t)mt_set_words(L->group) * sizeof(uint64_t);
}

/* Of two sets of one size, the one that lists first has the least element that is not shared. */
static int compare_sets(const mt_group *G, const uint64_t *a, const uint64_t *b)
{
    for (int w = 0; w < mt_set_words(G); w++) {
        const uint64_t differ = a[w] ^ b[w];
        if (differ != 0)
            return a[w] & differ & -differ ? -1 : 1;
    }
    return 0;
}

static mt_status remember(lattice *L, const uint64_t *members)
{
    int number;
    MT_TRY(mt_dictionary_add(&number, L->scratch, &L->seen, members, set_size(L)));
    if (L->seen.count > MT_MAX_SUBGROUPS)
        return MT_FAIL(MT_LIMIT, "the group has more %s than the limit of %d", L->kind,
                       MT_MAX_SUBGROUPS);
    return MT_OK;
}

/* Remembers the conjugates of the subgroups from number `first` on. */
static mt_status remember_conjugates(lattice *L, int first)
{
    const mt_group *G = L->group;
    const mt_generators *generators;
    MT_TRY(mt_group_few_generators(&generators, G));
    for (int k = first; k < L->seen.count; k++) {
        mt_element elements[MT_MAX_GROUP_ORDER];
        const int order = mt_set_list(elements, G, L->seen.keys[k].bytes);
        for (int j = 0; j < generators->count; j++) {
            uint64_t conjugate[MT_SET_WORDS] = {0};
            for (int i = 0; i < order; i++)
                mt_set_add(conjugate, mt_group_conjugate(G, generators->elements[j], elements[i]));
            MT_TRY(remember(L, conjugate));
        }
    }
    return MT_OK;
}

/* Adds the conjugacy class of a subgroup, if it is new. `normal` is only a hint that saves work: it
 * may be false for a normal subgroup. */
static mt_status add_class(lattice *L, const uint64_t *members, bool normal)
{
    const int first = L->seen.count;
    MT_TRY(remember(L, members));
    if (L->seen.count == first)
        return MT_OK;
    if (!normal)
        MT_TRY(remember_conjugates(L, first));
    for (int k = first + 1; k < L->seen.count; k++)
        if (compare_sets(L->group, L->seen.keys[k].bytes, members) < 0)
            members = L->seen.keys[k].bytes;
    MT_RESERVE(L->entries, L->capacity, L->scratch, L->count + 1);
    entry *e = &L->entries[L->count++];
    e->conjugates = L->seen.count - first;
    return mt_subgroup_from_set(&e->subgroup, L->arena, L->group, members);
}

static mt_status start(lattice *L)
{
    const mt_group *G = L->group;
    MT_NEW(L->lower, L->scratch, G->order);
    for (mt_element x = 1; x < G->order; x++) {
        const int64_t order = G->element_order[x], p = mt_least_prime(order);
        L->lower[x] = mt_prime_part(order, p) == order ? mt_group_power(G, x, p) : x;
    }
    const uint64_t trivial[MT_SET_WORDS] = {1};
    return add_class(L, trivial, true);
}

static int compare_entries(const void *a, const void *b)
{
    const mt_subgroup *H = &((const entry *)a)->subgroup, *K = &((const entry *)b)->subgroup;
    if (H->order != K->order)
        return MT_COMPARE(H->order, K->order);
    return compare_sets(H->parent, H->members, K->members);
}

static mt_status finish(const void **value, lattice *L)
{
    mt_subgroup_list *list;
    mt_subgroup *subgroups;
    int *conjugates;
    MT_NEW(list, L->arena, 1);
    MT_NEW(subgroups, L->arena, L->count);
    MT_NEW(conjugates, L->arena, L->count);
    qsort(L->entries, (size_t)L->count, sizeof *L->entries, compare_entries);
    for (int i = 0; i < L->count; i++) {
        subgroups[i] = L->entries[i].subgroup;
        conjugates[i] = L->entries[i].conjugates;
    }
    *list = (mt_subgroup_list){.count = L->count, .subgroups = subgroups, .conjugates = conjugates};
    *value = list;
    return MT_OK;
}

static void add_coset(uint64_t *set, mt_element x, const mt_subgroup *H)
{
    for (int i = 0; i < H->order; i++)
        mt_set_add(set, mt_group_mul(H->parent, x, H->elements[i]));
}

/* Adds <H, x> for the x that normalise H or, if `normalizing` is false, for those that do not. */
static mt_status extend(lattice *L, mt_subgroup H, bool normalizing)
{
    const mt_group *G = L->group;
    mt_span span;
    mt_span_init(&span, G, H.generator_count, H.generators);
    uint64_t done[MT_SET_WORDS];
    MT_COPY(done, span.members, MT_SET_WORDS);
    for (mt_element x = 1; x < G->order; x++) {
        if (mt_set_has(done, x) || !mt_subgroup_contains(&H, L->lower[x]) ||
            (H.normal || mt_subgroup_normalized_by(&H, x)) != normalizing)
            continue;
        mt_span_add(&span, x);
        MT_TRY(add_class(L, span.members, G->abelian));
        if (normalizing) /* H has prime index, so any new element gives the same */
            for (int w = 0; w < mt_set_words(G); w++)
                done[w] |= span.members[w];
        else
            for (int i = 0; i < H.order; i++)
                add_coset(done, mt_group_mul(G, H.elements[i], x), &H);
        mt_span_truncate(&span, H.generator_count);
    }
    return MT_OK;
}

static mt_status build_classes(const void **value, mt_arena *arena, const void *owner, int64_t key)
{
    (void)key;
    MT_SCRATCH(scratch);
    lattice L = {.group = owner, .arena = arena, .scratch = &scratch, .kind = "subgroups"};
    MT_TRY(start(&L));
    bool solvable = false;
    for (int i = 0; i < L.count; i++) {
        MT_POLL();
        solvable |= L.entries[i].subgroup.order == L.group->order;
        MT_TRY(extend(&L, L.entries[i].subgroup, true));
    }
    const int solvable_count = L.count;
    for (int i = 0; i < L.count && !solvable; i++) {
        MT_POLL();
        MT_TRY(extend(&L, L.entries[i].subgroup, false));
        if (i >= solvable_count)
            MT_TRY(extend(&L, L.entries[i].subgroup, true));
    }
    return finish(value, &L);
}

mt_status mt_group_subgroups(const mt_subgroup_list **list, const mt_group *G)
{
    return mt_group_memo((const void **)list, G, build_classes, 0);
}

/* A conjugacy class whose elements commute. */
typedef struct {
    mt_element representative;
    mt_subgroup closure;
} commuting_class;

static mt_status list_commuting_classes(commuting_class **list, int *count, const lattice *L)
{
    const mt_group *G = L->group;
    const mt_conjugacy *classes;
    MT_TRY(mt_group_conjugacy(&classes, G));
    MT_NEW(*list, L->scratch, classes->count);
    *count = 0;
    for (int c = 1; c < classes->count; c++) {
        const mt_element x = classes->representative[c];
        if (L->lower[x] == x)
            continue;
        mt_element members[MT_MAX_GROUP_ORDER];
        int size = 0;
        for (mt_element y = x; size < classes->size[c]; y++)
            if (classes->class_of[y] == c)
                members[size++] = y;
        if (!mt_group_centralizes(G, 1, &x, size, members))
            continue;
        commuting_class *next = &(*list)[(*count)++];
        next->representative = x;
        MT_TRY(mt_subgroup_generate(&next->closure, L->scratch, G, size, members));
    }
    return MT_OK;
}

/* An abelian normal subgroup that is minimal above A is generated by A and one conjugacy class,
 * whose elements have prime order modulo A. */
static mt_status extend_normal(lattice *L, mt_subgroup A, int count, const commuting_class *classes)
{
    const mt_group *G = L->group;
    mt_span span;
    mt_span_init(&span, G, A.generator_count, A.generators);
    uint64_t done[MT_SET_WORDS];
    MT_COPY(done, span.members, MT_SET_WORDS);
    for (const commuting_class *c = classes; c < classes + count; c++) {
        const mt_element x = c->representative;
        if (mt_set_has(done, x) || !mt_subgroup_contains(&A, L->lower[x]) ||
            !mt_group_centralizes(G, 1, &x, A.generator_count, A.generators))
            continue;
        for (int i = 0; i < c->closure.generator_count; i++)
            mt_span_add(&span, c->closure.generators[i]);
        MT_TRY(add_class(L, span.members, true));
        add_coset(done, x, &A);
        mt_span_truncate(&span, A.generator_count);
    }
    return MT_OK;
}

static mt_status build_abelian_normal(const void **value, mt_arena *arena, const void *owner,
                                      int64_t key)
{
    (void)key;
    MT_SCRATCH(scratch);
    lattice L = {
        .group = owner, .arena = arena, .scratch = &scratch, .kind = "abelian normal subgroups"};
    commuting_class *classes;
    int count;
    MT_TRY(start(&L));
    MT_TRY(list_commuting_classes(&classes, &count, &L));
    for (int i = 0; i < L.count; i++) {
        MT_POLL();
        MT_TRY(extend_normal(&L, L.entries[i].subgroup, count, classes));
    }
    return finish(value, &L);
}

mt_status mt_group_abelian_normal_subgroups(const mt_subgroup_list **list, const mt_group *G)
{
    return mt_group_memo((const void **)list, G, build_abelian_normal, 0);
}
