/* Computes the values of the standard cocycle of a class: f(phi[g1|...|gk]), where f is its cocycle
 * on the resolution R, and phi[g1|...|gk] = h(g1 phi[g2|...|gk]) is the chain map from the bar
 * resolution to R. Degrees 2 and 3 are tabulated; in the others each value applies h anew.
 *
 * Let F be f composed with h. phi[k] is the path to k in the spanning tree of the Cayley graph. So
 * omega(g,h,k) is the sum over the edges x s of that path of W[hx s][g], where W[c][g] = F(g h(c))
 * has only n^2 entries for each generator s. */
#include <pthread.h>

#include "arith/integer.h"
#include "base/portable.h"
#include "cohomology/cochain.h"
#include "cohomology/cohomology.h"

/* Up to this order, all n^3 values are tabulated. */
enum { MAX_PACKED_ORDER = 128 };

/* sum = a + b mod m, for rows of n residues. */
static inline void add_rows(int16_t *sum, const int16_t *a, const int16_t *b, int n, int16_t m)
{
    MT_INDEPENDENT_ITERATIONS
    for (int g = 0; g < n; g++) {
        const int16_t total = (int16_t)(a[g] + b[g]);
        sum[g] = (int16_t)(total - (total >= m ? m : 0));
    }
}

static inline void subtract_row(int16_t *restrict a, const int16_t *restrict b, int n, int16_t m)
{
    for (int g = 0; g < n; g++) {
        const int16_t difference = (int16_t)(a[g] - b[g]);
        a[g] = (int16_t)(difference + (difference < 0 ? m : 0));
    }
}

/* F on the cells of the degree below. */
static mt_status compose_with_h(mt_residue **F, mt_arena *arena, const mt_class *c, int order)
{
    MT_SCRATCH(scratch);
    const mt_cohomology *H = c->cohomology;
    const mt_level *level = H->private_data->level;
    mt_residue *f, *on_pairs;
    MT_NEW(f, &scratch, level->rank);
    MT_NEW(on_pairs, &scratch, level->pair_count);
    MT_NEW(*F, arena, (level->below ? level->below->rank : 1) * H->group->order);
    mt_class_on_resolution(f, c, order);
    for (int i = 0; i < level->pair_count; i++)
        on_pairs[i] = f[level->pairs[i].upper.generator] *
                      mt_sign(H->private_data->unitary, level->pairs[i].upper.element);
    mt_homotopy_pull(*F, level, on_pairs, order);
    return MT_OK;
}

/* ---- Degree 2 ---- */

static mt_residue degree_2_rule(const mt_cochain *alpha, const mt_element *arguments)
{
    return ((const int16_t *)alpha->data)[arguments[0] * alpha->group->order + arguments[1]];
}

/* alpha(g, x s) = alpha(g, x) + F(gx s), along the tree. */
static mt_status tabulate_degree_2(mt_cochain *alpha, mt_arena *arena, const mt_level *tree,
                                   const mt_residue *F)
{
    const mt_group *G = alpha->group;
    const int n = G->order;
    int16_t *values;
    MT_NEW(values, arena, n * n);
    for (int g = 1; g < n; g++)
        for (int i = 0; i < tree->pair_count; i++) {
            const mt_term edge = tree->pairs[i].upper;
            const int cell = edge.generator * n + mt_group_mul(G, (mt_element)g, edge.element);
            values[g * n + tree->pairs[i].lower] =
                (int16_t)mt_mod(values[g * n + edge.element] + F[cell], alpha->modulus);
        }
    alpha->rule = degree_2_rule;
    alpha->data = values;
    return MT_OK;
}

/* ---- Degree 3 ---- */

/* Computes W by the pass of mt_homotopy_pull, for all g at once. The boundary of a 2-cell is a
 * simple loop, so its coefficients are +-1. */
static mt_status tabulate_edges(int16_t *W, const mt_level *faces, const mt_residue *F, int16_t m)
{
    const mt_group *G = faces->group;
    const int n = G->order;
    for (int i = 0; i < faces->pair_count; i++) {
        MT_POLL();
        const mt_term upper = faces->pairs[i].upper;
        int16_t *row = W + (int64_t)faces->pairs[i].lower * n;
        for (int g = 0; g < n; g++) {
            const int16_t value = (int16_t)F[upper.generator * n + G->table[g * n + upper.element]];
            row[g] = (int16_t)(upper.coefficient > 0 || value == 0 ? value : m - value);
        }
        const mt_chain loop = faces->boundaries[upper.generator];
        for (int t = 0; t < loop.count; t++) {
            const mt_term term = loop.terms[t];
            const int cell = term.generator * n + mt_group_mul(G, upper.element, term.element);
            if (faces->position[cell] < 0 || faces->position[cell] == i)
                continue;
            if (term.coefficient == upper.coefficient)
                subtract_row(row, W + (int64_t)cell * n, n, m);
            else
                add_rows(row, row, W + (int64_t)cell * n, n, m);
        }
    }
    return MT_OK;
}

static mt_residue packed_rule(const mt_cochain *omega, const mt_element *arguments)
{
    return mt_cochain_at3(omega, arguments[0], arguments[1], arguments[2]);
}

static mt_status pack(mt_cochain *omega, mt_arena *arena, const mt_level *tree, const int16_t *W)
{
    const mt_group *G = omega->group;
    const int n = G->order;
    int16_t *values;
    MT_NEW(values, arena, n * n * n);
    for (int h = 1; h < n; h++)
        for (int i = 0; i < tree->pair_count; i++) {
            const mt_term edge = tree->pairs[i].upper;
            const int cell = edge.generator * n + mt_group_mul(G, (mt_element)h, edge.element);
            add_rows(values + (h * n + tree->pairs[i].lower) * n,
                     values + (h * n + edge.element) * n, W + cell * n, n, (int16_t)omega->modulus);
        }
    omega->rule = packed_rule;
    omega->packed = (const uint16_t *)values;
    return MT_OK;
}

/* For larger groups, a path is summed one power of a generator at a time. The edges of a generator
 * s form the cycles y<s>, and the row of y s holds the sum of W from the start of its cycle to
 * the end of that edge. */
typedef struct {
    mt_element start, last; /* the last power in the path to k has the edges start s, ..., last s */
    uint16_t generator;
} syllable;

typedef struct {
    mt_element before, end; /* the edge before this one, and the last edge of the cycle */
    uint16_t step;          /* its place in the cycle */
} cycle_place;

typedef struct {
    const int16_t *sums;
    const syllable *syllables;
    const cycle_place *places; /* for each cell */
} path_sums;

static mt_residue path_rule(const mt_cochain *omega, const mt_element *arguments)
{
    const path_sums *paths = omega->data;
    const int64_t n = omega->group->order;
    const mt_element *times_h = omega->group->table + arguments[1] * n;
    int64_t sum = 0;
    for (mt_element k = arguments[2]; k != 0; k = paths->syllables[k].start) {
        const syllable power = paths->syllables[k];
        const int16_t *sums = paths->sums + power.generator * n * n + arguments[0];
        const cycle_place *places = paths->places + power.generator * n;
        const mt_element last = times_h[power.last];
        const cycle_place first = places[times_h[power.start]];
        sum += sums[last * n];
        if (first.step != 0)
            sum -= sums[first.before * n];
        if (places[last].step < first.step)
            sum += sums[first.end * n];
    }
    return mt_mod(sum, omega->modulus);
}

static void sum_cycles(int16_t *W, cycle_place *places, const mt_group *G, mt_element s, int16_t m)
{
    const int n = G->order;
    for (int start = 0; start < n; start++) {
        if (places[start].step != 0)
            continue;
        const mt_element end = mt_group_mul(G, (mt_element)start, G->inverse[s]);
        places[start].end = end;
        for (mt_element y = (mt_element)start; y != end; y = mt_group_mul(G, y, s)) {
            const mt_element next = mt_group_mul(G, y, s);
            places[next] =
                (cycle_place){.before = y, .end = end, .step = (uint16_t)(places[y].step + 1)};
            add_rows(W + next * n, W + next * n, W + y * n, n, m);
        }
    }
}

static mt_status sum_paths(mt_cochain *omega, mt_arena *arena, const mt_level *tree, int16_t *W)
{
    const int n = omega->group->order;
    path_sums *paths;
    syllable *syllables;
    cycle_place *places;
    MT_NEW(paths, arena, 1);
    MT_NEW(syllables, arena, n);
    MT_NEW(places, arena, tree->rank * n);
    for (int s = 0; s < tree->rank; s++)
        sum_cycles(W + (int64_t)s * n * n, places + s * n, omega->group, tree->edges[s],
                   (int16_t)omega->modulus);
    for (int i = 0; i < tree->pair_count; i++) {
        const mt_term edge = tree->pairs[i].upper;
        const mt_element x = edge.element;
        const bool longer = x != 0 && syllables[x].generator == edge.generator;
        syllables[tree->pairs[i].lower] = (syllable){
            .start = longer ? syllables[x].start : x, .last = x, .generator = edge.generator};
    }
    *paths = (path_sums){.sums = W, .syllables = syllables, .places = places};
    omega->rule = path_rule;
    omega->data = paths;
    return MT_OK;
}

static mt_status tabulate_degree_3(mt_cochain *omega, mt_arena *arena, const mt_level *faces,
                                   const mt_residue *F)
{
    MT_SCRATCH(scratch);
    const int n = omega->group->order;
    int16_t *W;
    MT_NEW(W, n <= MAX_PACKED_ORDER ? &scratch : arena, (int64_t)faces->below->rank * n * n);
    MT_TRY(tabulate_edges(W, faces, F, (int16_t)omega->modulus));
    return n <= MAX_PACKED_ORDER ? pack(omega, arena, faces->below, W)
                                 : sum_paths(omega, arena, faces->below, W);
}

/* ---- Any degree ---- */

typedef struct {
    pthread_mutex_t lock;
    mt_homotopy h[MT_MAX_DEGREE]; /* into degrees 1, 2, ... */
    const mt_residue *F;
} homotopies;

typedef struct {
    homotopies *shared;
} homotopies_handle;

static mt_residue any_degree_rule(const mt_cochain *c, const mt_element *arguments)
{
    static const mt_term identity_cell = {.coefficient = 1, .element = 0, .generator = 0};
    homotopies *shared = ((const homotopies_handle *)c->data)->shared;
    pthread_mutex_lock(&shared->lock);
    mt_chain phi = {1, &identity_cell};
    for (int i = c->degree - 1; i > 0; i--) {
        mt_homotopy *h = &shared->h[c->degree - 1 - i];
        mt_homotopy_add(h, 1, arguments[i], phi);
        mt_homotopy_apply(&phi, h);
    }
    int64_t sum = 0;
    for (int t = 0; t < phi.count; t++)
        sum += phi.terms[t].coefficient *
               shared->F[phi.terms[t].generator * c->group->order +
                         mt_group_mul(c->group, arguments[0], phi.terms[t].element)];
    pthread_mutex_unlock(&shared->lock);
    return mt_mod(sum, c->modulus);
}

static mt_status prepare_any_degree(mt_cochain *c, mt_arena *arena, const mt_level *top,
                                    const mt_residue *F)
{
    homotopies_handle *handle;
    MT_NEW(handle, arena, 1);
    MT_NEW(handle->shared, arena, 1);
    *handle->shared = (homotopies){.lock = PTHREAD_MUTEX_INITIALIZER, .F = F};
    for (const mt_level *level = top->below; level != NULL; level = level->below)
        MT_TRY(mt_homotopy_init(&handle->shared->h[level->degree - 1], arena, level, c->modulus));
    c->rule = any_degree_rule;
    c->data = handle;
    return MT_OK;
}

mt_status mt_class_cocycle(mt_cochain *cocycle, mt_arena *arena, const mt_class *c)
{
    MT_SCRATCH(scratch);
    const mt_cohomology *H = c->cohomology;
    const mt_level *level = H->private_data->level;
    const int order = mt_class_order(c);
    *cocycle = mt_cochain_zero(H->group, H->degree);
    if (order == 1)
        return MT_OK;
    cocycle->modulus = order;
    const bool tabulated = H->degree == 2 || H->degree == 3;
    mt_residue *F;
    MT_TRY(compose_with_h(&F, tabulated ? &scratch : arena, c, order));
    if (!tabulated)
        return prepare_any_degree(cocycle, arena, level, F);
    return H->degree == 2 ? tabulate_degree_2(cocycle, arena, level->below, F)
                          : tabulate_degree_3(cocycle, arena, level->below, F);
}
