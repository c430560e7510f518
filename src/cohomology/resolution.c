/* Builds the free resolution R of resolution.h, degree by degree, by Ellis's method. A cell of the
 * degree below is called critical until it is matched. Each round adds a generator with the
 * boundary c - h(boundary(c)) for a critical cell c, and then matches every new cell that has just
 * one critical cell in its boundary, with the coefficient +-1. When all generators are there the
 * matching is made anew, with the pairs that give the shortest h first. Without that step the ranks
 * of the next degrees explode for some groups.
 *
 * Elements are always visited in the order of a breadth-first search of the Cayley graph, so the
 * result depends on the generators of G and not on its numbering. Coordinates of classes depend on
 * every choice made here. */
#include "cohomology/resolution.h"

#include <stdlib.h>

#include "group/group.h"

enum { MAX_RANK = 1200, SAMPLED_CELLS = 256 };

/* Limits on the terms handled and stored for one degree, which bound its time and memory. */
static const int64_t MAX_WORK = (int64_t)1 << 29, MAX_TERMS = (int64_t)1 << 24;

/* Where one generator of the degree below occurs in the boundaries. */
typedef struct {
    int64_t count, capacity;
    mt_term *uses; /* with x and e for a term x f in the boundary of e; the element is x^-1 */
} occurrences;

/* A new cell, and the term of its boundary that it could be matched with. The cost is the length
 * that h would have there if nothing cancelled. */
typedef struct {
    int64_t cost;
    int32_t serial, cell, term;
} candidate;

static const int64_t MAX_COST = (int64_t)1 << 42;

typedef struct {
    mt_level *level;
    mt_arena *arena, *scratch;
    mt_chain *boundaries;
    mt_pair *pairs;
    int32_t *position;
    int64_t boundary_capacity, terms;
    mt_homotopy h; /* into the level below */
    bool *critical;
    int32_t *critical_cells, critical_count; /* in the order of the tree; some may be stale */
    int32_t *length;                         /* of c - h(boundary(c)), or 0 if not yet known */
    occurrences *occurs;
    int32_t *open;         /* the number of critical cells in the boundary of each new cell */
    int64_t *cost;         /* of each matched cell */
    candidate *candidates; /* a heap */
    int32_t candidate_count, serial;
    int64_t open_capacity, candidate_capacity;
} builder;

static mt_status too_large(const mt_level *level, const char *what, int64_t limit)
{
    return MT_FAIL(MT_LIMIT, "the resolution in degree %d is past the limit of %lld %s",
                   level->degree, (long long)limit, what);
}

/* h(boundary(c)), which lies on cells that are matched downwards. */
static mt_status contracted_boundary(mt_chain *chain, builder *b, int32_t c)
{
    const int n = b->level->group->order;
    MT_POLL();
    mt_homotopy_add(&b->h, 1, (mt_element)(c % n), b->level->below->boundaries[c / n]);
    if (!mt_homotopy_apply(chain, &b->h))
        return too_large(b->level, "for a coefficient", MT_MAX_COEFFICIENT);
    return b->h.work > MAX_WORK ? too_large(b->level, "steps", MAX_WORK) : MT_OK;
}

/* The first critical cell c with the shortest h(boundary(c)), in an evenly spaced sample. */
static mt_status choose_cell(int32_t *best, builder *b)
{
    int count = 0;
    for (int i = 0; i < b->critical_count; i++)
        if (b->critical[b->critical_cells[i]])
            b->critical_cells[count++] = b->critical_cells[i];
    b->critical_count = count;
    b->h.work += count;
    *best = b->critical_cells[0];
    for (int i = 0; i < count; i += (count + SAMPLED_CELLS - 1) / SAMPLED_CELLS) {
        const int32_t c = b->critical_cells[i];
        if (b->length[c] == 0) {
            mt_chain chain;
            MT_TRY(contracted_boundary(&chain, b, c));
            b->length[c] = chain.count + 1;
        }
        if (b->length[c] < b->length[*best])
            *best = c;
    }
    return MT_OK;
}

static mt_status add_generator(builder *b, int32_t c)
{
    mt_level *level = b->level;
    const mt_group *G = level->group;
    const int n = G->order, e = level->rank;
    if (e == MAX_RANK)
        return too_large(level, "generators", MAX_RANK);
    if ((e + 1) * n > MT_MAX_CELLS)
        return too_large(level, "cells", MT_MAX_CELLS);
    mt_chain chain;
    MT_TRY(contracted_boundary(&chain, b, c));
    b->terms += chain.count + 1;
    b->h.work += 2 * (int64_t)n * (chain.count + 1);
    if (b->terms > MAX_TERMS)
        return too_large(level, "terms", MAX_TERMS);
    mt_term *terms;
    MT_NEW(terms, b->arena, chain.count + 1);
    terms[0] =
        (mt_term){.coefficient = 1, .element = (mt_element)(c % n), .generator = (uint16_t)(c / n)};
    for (int t = 0; t < chain.count; t++) {
        terms[t + 1] = chain.terms[t];
        terms[t + 1].coefficient *= -1;
    }
    for (int t = 0; t <= chain.count; t++) {
        occurrences *list = &b->occurs[terms[t].generator];
        MT_RESERVE(list->uses, list->capacity, b->scratch, list->count + 1);
        list->uses[list->count++] = (mt_term){
            .coefficient = 0, .element = G->inverse[terms[t].element], .generator = (uint16_t)e};
    }
    MT_RESERVE(b->boundaries, b->boundary_capacity, b->arena, e + 1);
    b->boundaries[level->rank++] = (mt_chain){.count = chain.count + 1, .terms = terms};
    return MT_OK;
}

static bool comes_before(const candidate *a, const candidate *b)
{
    return a->cost != b->cost ? a->cost < b->cost : a->serial < b->serial;
}

/* Queues a cell to be matched with the one critical cell in its boundary, if that has the
 * coefficient +-1. */
static void push_candidate(builder *b, int32_t cell)
{
    const mt_group *G = b->level->group;
    const int n = G->order;
    const mt_chain boundary = b->boundaries[cell / n];
    candidate made = {.cost = 1, .serial = b->serial++, .cell = cell, .term = 0};
    for (int t = 0; t < boundary.count; t++) {
        const mt_term term = boundary.terms[t];
        const int c = term.generator * n + mt_group_mul(G, (mt_element)(cell % n), term.element);
        if (b->critical[c] && abs(term.coefficient) != 1)
            return;
        if (b->critical[c])
            made.term = t;
        made.cost = MT_MIN(made.cost + abs(term.coefficient) * b->cost[c], MAX_COST);
    }
    int at = b->candidate_count++;
    for (; at > 0 && comes_before(&made, &b->candidates[(at - 1) / 2]); at = (at - 1) / 2)
        b->candidates[at] = b->candidates[(at - 1) / 2];
    b->candidates[at] = made;
}

static candidate pop_candidate(builder *b)
{
    const candidate first = b->candidates[0], last = b->candidates[--b->candidate_count];
    int at = 0;
    for (int child = 1; child < b->candidate_count; at = child, child = 2 * at + 1) {
        child += child + 1 < b->candidate_count &&
                 comes_before(b->candidates + child + 1, b->candidates + child);
        if (!comes_before(&b->candidates[child], &last))
            break;
        b->candidates[at] = b->candidates[child];
    }
    b->candidates[at] = last;
    return first;
}

/* Counts the critical cells in the boundaries of the translates of a generator. */
static mt_status count_open(builder *b, int e)
{
    const mt_group *G = b->level->group;
    const int n = G->order;
    MT_POLL();
    MT_RESERVE(b->open, b->open_capacity, b->scratch, (e + 1) * n);
    MT_RESERVE(b->candidates, b->candidate_capacity, b->scratch, (e + 1) * n);
    const mt_chain boundary = b->boundaries[e];
    for (int i = 0; i < n; i++) {
        const mt_element g = b->level->tree_order[i];
        int open = 0;
        for (int t = 0; t < boundary.count; t++)
            open += b->critical[boundary.terms[t].generator * n +
                                mt_group_mul(G, g, boundary.terms[t].element)];
        b->open[e * n + g] = open;
        if (open == 1)
            push_candidate(b, e * n + g);
    }
    return MT_OK;
}

/* Takes the cheapest candidate until none is left. */
static mt_status match_cells(builder *b)
{
    const mt_group *G = b->level->group;
    const int n = G->order;
    while (b->candidate_count > 0) {
        const candidate best = pop_candidate(b);
        if (b->open[best.cell] != 1)
            continue;
        MT_POLL();
        const mt_term term = b->boundaries[best.cell / n].terms[best.term];
        const mt_element g = (mt_element)(best.cell % n), y = mt_group_mul(G, g, term.element);
        const int32_t lower = term.generator * n + y;
        b->critical[lower] = false;
        b->cost[lower] = best.cost;
        b->position[lower] = b->level->pair_count;
        b->pairs[b->level->pair_count++] =
            (mt_pair){.lower = lower,
                      .upper = {.coefficient = term.coefficient,
                                .element = g,
                                .generator = (uint16_t)(best.cell / n)}};
        const occurrences *list = &b->occurs[term.generator];
        for (const mt_term *use = list->uses; use < list->uses + list->count; use++) {
            const int32_t user = use->generator * n + mt_group_mul(G, y, use->element);
            if (--b->open[user] == 1)
                push_candidate(b, user);
        }
    }
    return MT_OK;
}

/* Matches all cells anew. Which cells can be matched does not depend on the order, so this succeeds
 * as the first matching did. */
static mt_status match_again(builder *b)
{
    const int count = b->level->pair_count;
    for (; b->level->pair_count > 0; b->level->pair_count--) {
        b->critical[b->pairs[b->level->pair_count - 1].lower] = true;
        b->cost[b->pairs[b->level->pair_count - 1].lower] = 0;
    }
    for (int e = 0; e < b->level->rank; e++)
        MT_TRY(count_open(b, e));
    MT_TRY(match_cells(b));
    MT_ENSURE(b->level->pair_count == count);
    return MT_OK;
}

static mt_status builder_init(builder *b)
{
    const mt_level *below = b->level->below;
    const int n = below->group->order, cells = below->rank * n;
    MT_TRY(mt_homotopy_init(&b->h, b->scratch, below, 0));
    MT_NEW(b->pairs, b->arena, cells - below->pair_count);
    MT_NEW(b->position, b->arena, cells);
    MT_NEW(b->critical, b->scratch, cells);
    MT_NEW(b->critical_cells, b->scratch, cells);
    MT_NEW(b->length, b->scratch, cells);
    MT_NEW(b->cost, b->scratch, cells);
    MT_NEW(b->occurs, b->scratch, below->rank);
    for (int c = 0; c < cells; c++) {
        b->position[c] = -1;
        b->critical[c] = true;
        b->critical_cells[c] = c / n * n + below->tree_order[c % n];
    }
    b->critical_count = cells;
    for (int i = 0; i < below->pair_count; i++)
        b->critical[below->pairs[i].upper.generator * n + below->pairs[i].upper.element] = false;
    return MT_OK;
}

static mt_status build_above(mt_level *level, mt_arena *arena, const mt_level *below)
{
    MT_SCRATCH(scratch);
    *level = (mt_level){.group = below->group,
                        .degree = below->degree + 1,
                        .below = below,
                        .edges = below->edges,
                        .tree_order = below->tree_order};
    builder b = {.level = level, .arena = arena, .scratch = &scratch};
    MT_TRY(builder_init(&b));
    while (level->pair_count < below->rank * below->group->order - below->pair_count) {
        int32_t c;
        MT_TRY(choose_cell(&c, &b));
        MT_TRY(add_generator(&b, c));
        MT_TRY(count_open(&b, level->rank - 1));
        MT_TRY(match_cells(&b));
    }
    MT_TRY(match_again(&b));
    level->boundaries = b.boundaries;
    level->pairs = b.pairs;
    level->position = b.position;
    return MT_OK;
}

/* The generators of the catalogue's group, carried to G, if G is in the catalogue. */
static mt_status choose_edges(mt_generators *edges, const mt_group *G)
{
    const mt_identification *id;
    MT_TRY(mt_group_identify(&id, G));
    const mt_generators *generators;
    MT_TRY(mt_group_few_generators(&generators, id->number != 0 ? id->from_catalogue.source : G));
    *edges = *generators;
    for (int s = 0; id->number != 0 && s < generators->count; s++)
        edges->elements[s] = id->from_catalogue.image[generators->elements[s]];
    return MT_OK;
}

static mt_status build_tree(mt_level *level, mt_arena *arena, const mt_group *G)
{
    const int n = G->order;
    mt_generators *edges;
    MT_NEW(edges, arena, 1);
    MT_TRY(choose_edges(edges, G));
    mt_chain *boundaries;
    mt_term *terms;
    mt_pair *pairs;
    int32_t *position;
    mt_element *order;
    MT_NEW(boundaries, arena, edges->count);
    MT_NEW(terms, arena, 2 * edges->count);
    MT_NEW(pairs, arena, n - 1);
    MT_NEW(position, arena, n);
    MT_NEW(order, arena, n);
    for (int s = 0; s < edges->count; s++) {
        terms[2 * s] = (mt_term){.coefficient = 1, .element = edges->elements[s], .generator = 0};
        terms[2 * s + 1] = (mt_term){.coefficient = -1, .element = 0, .generator = 0};
        boundaries[s] = (mt_chain){.count = 2, .terms = terms + 2 * s};
    }
    memset(position, -1, (size_t)n * sizeof *position);
    int count = 0;
    for (int i = 0; i <= count; i++)
        for (int s = 0; s < edges->count; s++) {
            const mt_element y = mt_group_mul(G, order[i], edges->elements[s]);
            if (y != 0 && position[y] < 0) {
                position[y] = count;
                pairs[count++] = (mt_pair){
                    .lower = y,
                    .upper = {.coefficient = 1, .element = order[i], .generator = (uint16_t)s}};
                order[count] = y;
            }
        }
    MT_ENSURE(count == n - 1);
    *level = (mt_level){.group = G,
                        .degree = 1,
                        .rank = edges->count,
                        .boundaries = boundaries,
                        .pair_count = count,
                        .pairs = pairs,
                        .position = position,
                        .edges = edges->elements,
                        .tree_order = order};
    return MT_OK;
}

static mt_status build_level(const void **value, mt_arena *arena, const void *owner, int64_t degree)
{
    mt_level *level;
    MT_NEW(level, arena, 1);
    *value = level;
    if (degree == 1)
        return build_tree(level, arena, owner);
    const mt_level *below;
    MT_TRY(mt_group_resolution(&below, owner, (int)degree - 1));
    return build_above(level, arena, below);
}

mt_status mt_group_resolution(const mt_level **level, const mt_group *G, int degree)
{
    const void *value;
    MT_TRY(mt_group_memo(&value, G, build_level, degree));
    *level = value;
    return MT_OK;
}
