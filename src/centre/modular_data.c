/* Decides whether two modular data (S,T) are equal up to a relabelling of the simple objects.
 *
 * Colour refinement gives hashes that do not depend on the labels, so different hashes prove that
 * the data differ. Otherwise a relabelling is sought by backtracking (relabel.h), which is quick
 * where one exists. If that takes long, nauty puts both in a canonical order. Either way the data
 * are then compared entry by entry.
 *
 * nauty has no edge colours, so the distinct entries of S are numbered, and the graph has a layer
 * for each bit b of these numbers. Layer b has a copy of each simple object, with an edge from i to
 * j where bit b of the number of S_ij is set, and the copies of one object form a path. */
#include "centre/modular_data.h"

#include <pthread.h>
#include <stdlib.h>

#include <nauty.h>

#include "base/base.h"
#include "centre/centre.h"
#include "centre/invariants.h"
#include "centre/relabel.h"

enum { REFINEMENTS = 3 };
enum { BACKTRACKING_WORK = 1 << 18 }; /* choices times the rank */

mt_status mt_modular_data_init(mt_modular_data *data, mt_arena *arena, const mt_s_matrix *S,
                               const mt_phase *twists)
{
    const int rank = S->rank;
    uint64_t *colours, *next;
    MT_NEW(colours, arena, rank);
    MT_NEW(next, arena, rank);
    for (int i = 0; i < rank; i++)
        colours[i] = mt_hash(&twists[i], sizeof *twists) + (uint64_t)S->entries[i * rank + i];
    for (int round = 0; round < REFINEMENTS; round++) {
        for (int i = 0; i < rank; i++) {
            MT_POLL();
            uint64_t sum = colours[i];
            for (int j = 0; j < rank; j++)
                sum += mt_mix(colours[j] + ((uint64_t)S->entries[i * rank + j] << 32));
            next[i] = mt_mix(sum);
        }
        MT_COPY(colours, next, rank);
    }
    *data =
        (mt_modular_data){.S = *S, .twists = twists, .colours = colours, .hash = 0, .order = NULL};
    for (int i = 0; i < rank; i++)
        data->hash += colours[i];
    return MT_OK;
}

/* ---- The canonical order ---- */

/* The twist and the diagonal are compared as well, in case hashes collide. */
static int by_colour(const void *left, const void *right, void *context)
{
    const mt_modular_data *data = context;
    const int i = *(const int *)left, j = *(const int *)right, diagonal = data->S.rank + 1;
    if (data->colours[i] != data->colours[j])
        return MT_COMPARE(data->colours[i], data->colours[j]);
    const int twists = memcmp(&data->twists[i], &data->twists[j], sizeof *data->twists);
    return twists != 0 ? twists
                       : MT_COMPARE(data->S.entries[i * diagonal], data->S.entries[j * diagonal]);
}

typedef struct {
    int layers, vertices, words; /* words in a row of the adjacency matrix */
    graph *edges, *canonical;
    int *lab, *ptn, *orbits;
} layered_graph;

static void add_edge(const layered_graph *g, int from, int to)
{
    g->edges[(int64_t)from * g->words + to / WORDSIZE] |= bit[to % WORDSIZE];
}

static mt_status add_edges(const layered_graph *g, const mt_s_matrix *S)
{
    for (int v = 0; v < g->vertices; v++) {
        MT_POLL();
        const int layer = v / S->rank, i = v % S->rank;
        for (int j = 0; j < S->rank; j++)
            if (j != i && (S->entries[i * S->rank + j] >> layer & 1))
                add_edge(g, v, layer * S->rank + j);
        if (layer > 0) {
            add_edge(g, v, v - S->rank);
            add_edge(g, v - S->rank, v);
        }
    }
    return MT_OK;
}

/* The cells are the colours in each layer. */
static void add_cells(const layered_graph *g, mt_modular_data *data)
{
    const int rank = data->S.rank;
    for (int i = 0; i < rank; i++)
        g->lab[i] = i;
    mt_sort(g->lab, (size_t)rank, sizeof *g->lab, by_colour, data);
    for (int v = 0; v < g->vertices; v++) {
        const int i = v % rank;
        g->lab[v] = v - i + g->lab[i];
        g->ptn[v] = i + 1 < rank && by_colour(&g->lab[i], &g->lab[i + 1], data) == 0;
    }
}

static void poll_at_node(graph *g, int *lab, int *ptn, int level, int cells, int target, int code,
                         int m, int n)
{
    (void)g, (void)lab, (void)ptn, (void)level, (void)cells, (void)target, (void)code, (void)m;
    (void)n;
    if (mt_cancel_pending())
        nauty_kill_request = 1;
}

/* nauty has global state, so it runs on one thread at a time. */
static mt_status run_nauty(const layered_graph *g)
{
    static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
    DEFAULTOPTIONS_GRAPH(options);
    options.getcanon = TRUE;
    options.defaultptn = FALSE;
    options.usernodeproc = poll_at_node;
    statsblk statistics;
    pthread_mutex_lock(&lock);
    densenauty(g->edges, g->lab, g->ptn, g->orbits, &options, &statistics, g->words, g->vertices,
               g->canonical);
    nauty_kill_request = 0;
    nauty_freedyn();
    nautil_freedyn();
    naugraph_freedyn();
    pthread_mutex_unlock(&lock);
    MT_POLL();
    MT_ENSURE(statistics.errstatus == 0);
    return MT_OK;
}

static mt_status find_order(mt_modular_data *data, mt_arena *arena)
{
    if (data->order != NULL)
        return MT_OK;
    layered_graph g = {.layers = 1};
    while (data->S.value_count > 1 << g.layers)
        g.layers++;
    g.vertices = g.layers * data->S.rank;
    g.words = SETWORDSNEEDED(g.vertices);
    if (g.vertices > MT_MAX_NAUTY_VERTICES)
        return MT_FAIL(MT_LIMIT,
                       "comparing the modular data needs %d vertices, past the limit of %d",
                       g.vertices, MT_MAX_NAUTY_VERTICES);
    MT_SCRATCH(scratch);
    int *order;
    MT_NEW(order, arena, data->S.rank);
    MT_NEW(g.edges, &scratch, g.vertices * g.words);
    MT_NEW(g.canonical, &scratch, g.vertices * g.words);
    MT_NEW(g.lab, &scratch, g.vertices);
    MT_NEW(g.ptn, &scratch, g.vertices);
    MT_NEW(g.orbits, &scratch, g.vertices);
    MT_TRY(add_edges(&g, &data->S));
    add_cells(&g, data);
    MT_TRY(run_nauty(&g));
    MT_COPY(order, g.lab, data->S.rank);
    data->order = order;
    return MT_OK;
}

/* ---- Comparing ---- */

static bool look_alike(const mt_modular_data *a, const mt_modular_data *b)
{
    bool alike =
        a->hash == b->hash && a->S.rank == b->S.rank && a->S.value_count == b->S.value_count;
    for (int v = 0; alike && v < a->S.value_count; v++)
        alike = mt_cyclotomic_equal(a->S.values[v], b->S.values[v]);
    return alike;
}

/* For these two functions, the data are a pair of pointers to modular data. */
static void refine_by_row(uint64_t *colours, const void *data, int side, int chosen)
{
    const mt_s_matrix *S = &((const mt_modular_data *const *)data)[side]->S;
    for (int j = 0; j < S->rank; j++)
        colours[j] = mt_mix(colours[j] + (uint64_t)S->entries[chosen * S->rank + j]);
}

static bool confirm(const int *map, const void *data)
{
    const mt_modular_data *const *pair = data, *a = pair[0], *b = pair[1];
    const int rank = a->S.rank;
    bool same = true;
    for (int i = 0; i < rank && same; i++) {
        const int32_t *left = a->S.entries + i * rank, *right = b->S.entries + map[i] * rank;
        same = MT_SAME(&a->twists[i], &b->twists[map[i]], 1);
        for (int j = 0; j < rank; j++)
            same &= left[j] == right[map[j]];
    }
    return same;
}

static bool is_symmetric(const mt_s_matrix *S)
{
    bool symmetric = true;
    for (int i = 0; i < S->rank && symmetric; i++)
        for (int j = 0; j < i; j++)
            symmetric &= S->entries[i * S->rank + j] == S->entries[j * S->rank + i];
    return symmetric;
}

mt_status mt_modular_data_match_canonically(bool *equal, int *map, mt_arena *arena,
                                            mt_modular_data *a, mt_modular_data *b)
{
    *equal = look_alike(a, b) && is_symmetric(&a->S);
    if (!*equal)
        return MT_OK;
    MT_TRY(find_order(a, arena));
    MT_TRY(find_order(b, arena));
    for (int i = 0; i < a->S.rank; i++)
        map[a->order[i]] = b->order[i];
    *equal = confirm(map, (const mt_modular_data *[]){a, b});
    return MT_OK;
}

mt_status mt_modular_data_match(bool *equal, int *map, mt_arena *arena, mt_modular_data *a,
                                mt_modular_data *b)
{
    *equal = look_alike(a, b);
    if (!*equal)
        return MT_OK;
    const int rank = a->S.rank;
    const mt_modular_data *pair[] = {a, b};
    const mt_relabelling_problem problem = {.size = rank,
                                            .colours = {a->colours, b->colours},
                                            .refine = refine_by_row,
                                            .confirm = confirm,
                                            .data = pair,
                                            .budget = BACKTRACKING_WORK / rank + 4 * rank};
    mt_relabelling_outcome outcome;
    MT_TRY(mt_relabelling_find(&outcome, map, &problem));
    *equal = outcome == MT_RELABELLED;
    return outcome == MT_OUT_OF_BUDGET ? mt_modular_data_match_canonically(equal, map, arena, a, b)
                                       : MT_OK;
}

static mt_status modular_data_of(mt_modular_data *data, mt_arena *arena, const mt_category *X,
                                 int limit)
{
    MT_SCRATCH(scratch);
    mt_centre Z;
    mt_s_matrix S;
    mt_phase *twists;
    MT_TRY(mt_category_centre(&Z, &scratch, X));
    MT_TRY(mt_centre_s_matrix_within(&S, arena, &Z, limit));
    MT_NEW(twists, arena, Z.rank);
    for (int i = 0; i < Z.rank; i++)
        twists[i] = Z.rows[Z.simples[i].row].twist;
    return mt_modular_data_init(data, arena, &S, twists);
}

mt_status mt_modular_data_partition(int *first, int count, const mt_category *X, int limit)
{
    MT_SCRATCH(scratch);
    mt_modular_data *data;
    MT_NEW(data, &scratch, count);
    for (int i = 0; i < count; i++) {
        first[i] = i;
        if (count > 1)
            MT_TRY(modular_data_of(&data[i], &scratch, &X[i], limit));
        int *map;
        MT_NEW(map, &scratch, data[i].S.rank);
        for (int j = 0; j < i && first[i] == i; j++) {
            bool equal = false;
            if (first[j] == j)
                MT_TRY(mt_modular_data_match(&equal, map, &scratch, &data[j], &data[i]));
            if (equal)
                first[i] = j;
        }
    }
    return MT_OK;
}
