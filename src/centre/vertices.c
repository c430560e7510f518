/* Finds the embeddings of c into a b by projection.
 *
 * Let S be the stabiliser of the base point of c, and rho its representation. On the vectors of a b
 * at that point, P = degree/|S| sum of conj(rho(s)_00) s is the orthogonal projection onto the
 * images of the first basis vector of c. Gram-Schmidt on the projected basis vectors, with the
 * pivots whose lengths have the simplest square roots, gives one image for each vertex, and the
 * action of G gives its other columns. If a, b and c are monomial, all lengths are square roots of
 * integers. */
#include "centre/vertices.h"

enum { CACHE_BYTES = 1 << 27, MOST_SUMMANDS = 1 << 25 };

/* ---- The vector in hand ---- */

/* Its coefficients are sums of products, which are only collected until the vector is complete. */
struct mt_vector_draft {
    int slot_capacity, pending_count;
    int32_t *latest;         /* for each slot: 1 + the index of its latest summand, or 0 */
    mt_tensor_term *pending; /* the u and v of the slots that have one */
    int64_t count, capacity, pair_capacity;
    struct summand {
        mt_pooled_pair pair;
        int32_t previous; /* as in `latest` */
    } * summands;
    mt_pooled_pair *pairs; /* those of one sum */
};

typedef struct {
    mt_vertex_cache *cache;
    mt_pool *pool;
    const mt_bundle *a, *b;
} product;

static product product_of(mt_vertex_cache *cache, int a, int b)
{
    mt_bundles *C = cache->bundles;
    return (product){.cache = cache, .pool = &C->pool, .a = &C->simples[a], .b = &C->simples[b]};
}

/* At one point, the point of u determines that of v. */
static int slot_of(const product *ab, int u, int v)
{
    return u * ab->b->degree + v % ab->b->degree;
}

static int slot_count(const product *ab)
{
    return ab->a->orbit->size * ab->a->degree * ab->b->degree;
}

static mt_status reserve_slots(const product *ab)
{
    mt_vertex_cache *cache = ab->cache;
    if (cache->draft == NULL)
        MT_NEW(cache->draft, &cache->arena, 1);
    struct mt_vector_draft *draft = cache->draft;
    if (slot_count(ab) <= draft->slot_capacity)
        return MT_OK;
    draft->slot_capacity = 2 * slot_count(ab);
    MT_NEW(draft->latest, &cache->arena, draft->slot_capacity);
    MT_NEW(draft->pending, &cache->arena, draft->slot_capacity);
    return MT_OK;
}

/* Adds xy at u v. */
static mt_status add_term(const product *ab, int u, int v, mt_pooled x, mt_pooled y)
{
    struct mt_vector_draft *draft = ab->cache->draft;
    int32_t *latest = &draft->latest[slot_of(ab, u, v)];
    if (draft->count == MOST_SUMMANDS)
        return MT_FAIL(MT_LIMIT, "a vertex is past the limit of %d summands", MOST_SUMMANDS);
    MT_RESERVE(draft->summands, draft->capacity, &ab->cache->arena, draft->count + 1);
    if (*latest == 0)
        draft->pending[draft->pending_count++] = (mt_tensor_term){.u = u, .v = v};
    draft->summands[draft->count++] =
        (struct summand){.pair = {.x = x, .y = y}, .previous = *latest};
    *latest = (int32_t)draft->count;
    return MT_OK;
}

static mt_status subtract_multiple(const product *ab, mt_pooled factor, mt_tensor tensor)
{
    factor = mt_pool_subtract(ab->pool, mt_pooled_zero, factor);
    for (int k = 0; k < tensor.count && !mt_pooled_is_zero(factor); k++)
        MT_TRY(add_term(ab, tensor.terms[k].u, tensor.terms[k].v, factor, tensor.terms[k].value));
    return MT_OK;
}

/* x (u v) = factor * left * right. */
typedef struct {
    mt_pooled factor;
    mt_bundle_vector left, right;
} tensor_image;

static tensor_image image_of(const product *ab, mt_element x, int u, int v)
{
    const mt_bundles *C = ab->cache->bundles;
    tensor_image image = {.left = mt_bundle_act(C, ab->a, x, u),
                          .right = mt_bundle_act(C, ab->b, x, v)};
    image.factor = mt_bundles_gamma(C, x, mt_bundle_point(ab->a, u), mt_bundle_point(ab->b, v));
    image.factor = mt_pool_turn(ab->pool, image.factor, image.left.factor.angle);
    image.factor = mt_pool_turn(ab->pool, image.factor, image.right.factor.angle);
    return image;
}

static mt_status add_image(const product *ab, mt_element x, mt_tensor_term term)
{
    const tensor_image image = image_of(ab, x, term.u, term.v);
    const mt_pooled factor = mt_pool_multiply(ab->pool, image.factor, term.value);
    for (int i = 0; i < ab->a->degree; i++) {
        const mt_pooled left = mt_pool_multiply(ab->pool, factor, image.left.column[i]);
        for (int j = 0; j < ab->b->degree && !mt_pooled_is_zero(left); j++)
            if (!mt_pooled_is_zero(image.right.column[j]))
                MT_TRY(add_term(ab, image.left.first + i, image.right.first + j, left,
                                image.right.column[j]));
    }
    return MT_OK;
}

static mt_status add_images(const product *ab, mt_element x, mt_tensor tensor)
{
    for (int k = 0; k < tensor.count; k++)
        MT_TRY(add_image(ab, x, tensor.terms[k]));
    return MT_OK;
}

/* Sums the coefficient at u v, and empties its slot. */
static mt_status take_coefficient(mt_tensor_term *term, const product *ab)
{
    struct mt_vector_draft *draft = ab->cache->draft;
    int32_t *latest = &draft->latest[slot_of(ab, term->u, term->v)];
    int64_t count = 0;
    for (; *latest != 0; *latest = draft->summands[*latest - 1].previous) {
        MT_RESERVE(draft->pairs, draft->pair_capacity, &ab->cache->arena, count + 1);
        draft->pairs[count++] = draft->summands[*latest - 1].pair;
    }
    term->value = mt_pool_sum_of_products(ab->pool, count, draft->pairs);
    return MT_OK;
}

/* Stores the vector in hand, divided by a number, and starts again from zero. */
static mt_status take_vector(mt_tensor *tensor, const product *ab, mt_pooled divisor)
{
    mt_vertex_cache *cache = ab->cache;
    struct mt_vector_draft *draft = cache->draft;
    int count = 0;
    for (int k = 0; k < draft->pending_count; k++) {
        mt_tensor_term term = draft->pending[k];
        MT_TRY(take_coefficient(&term, ab));
        term.value = mt_pool_divide(ab->pool, term.value, divisor);
        if (!mt_pooled_is_zero(term.value))
            draft->pending[count++] = term;
    }
    draft->pending_count = 0;
    draft->count = 0;
    MT_POOL_POLL(ab->pool);
    MT_ENSURE(count > 0);
    mt_tensor_term *terms;
    MT_NEW(terms, &cache->arena, count);
    MT_COPY(terms, draft->pending, count);
    cache->bytes += count * (int64_t)sizeof *terms;
    *tensor = (mt_tensor){.count = count, .terms = terms};
    return MT_OK;
}

/* ---- Projecting ---- */

typedef struct {
    mt_tensor_term basis; /* with the value 1 */
    mt_pooled weight;     /* its squared length */
    bool known;           /* whether `diagonal` is */
    mt_pooled diagonal;   /* its entry in the projection onto the images still to be found */
} candidate;

typedef struct {
    product ab;
    const mt_bundle *c;
    mt_pooled mean; /* degree/|S| */
    int candidate_count, found_count;
    candidate *candidates;
    mt_vertex *found;
    mt_pooled *lengths;    /* the squared length of the first column of each */
    mt_pooled_pair *pairs; /* room for one for each element of S */
} projector;

static mt_status list_candidates(projector *P, mt_arena *arena)
{
    const mt_bundles *C = P->ab.cache->bundles;
    const mt_bundle *a = P->ab.a, *b = P->ab.b;
    MT_NEW(P->candidates, arena, slot_count(&P->ab));
    for (int u = 0; u < a->orbit->size * a->degree; u++) {
        const mt_point q =
            C->rules.quotient(C->rules.data, mt_bundle_point(a, u), P->c->orbit->base);
        for (int j = 0; q >= 0 && C->orbit_of[q] == b->orbit && j < b->degree; j++) {
            const int v = C->position[q] * b->degree + j;
            P->candidates[P->candidate_count++] = (candidate){
                .basis = {.u = u, .v = v, .value = mt_pooled_one},
                .weight = mt_pool_multiply(P->ab.pool, mt_bundle_norm(a, u), mt_bundle_norm(b, v))};
        }
    }
    return MT_OK;
}

static mt_pooled coefficient_in(mt_tensor tensor, const candidate *w)
{
    for (const mt_tensor_term *t = tensor.terms; t < tensor.terms + tensor.count; t++)
        if (t->u == w->basis.u && t->v == w->basis.v)
            return t->value;
    return mt_pooled_zero;
}

/* The coefficient of the first column of vertex mu in the projection of w. */
static mt_pooled overlap(const projector *P, int mu, const candidate *w)
{
    mt_pool *pool = P->ab.pool;
    const mt_pooled dual = mt_pool_conjugate(pool, coefficient_in(P->found[mu].columns[0], w));
    return mt_pool_divide(pool, mt_pool_multiply(pool, dual, w->weight), P->lengths[mu]);
}

static mt_pooled coefficient_of(const projector *P, mt_element s)
{
    const mt_pooled entry = mt_irreducible_column(&P->c->rho, s, 0)[0];
    return mt_pooled_is_zero(entry) ? entry : mt_pool_conjugate(P->ab.pool, entry);
}

static void remove_overlap(candidate *w, const projector *P, int mu)
{
    mt_pool *pool = P->ab.pool;
    const mt_pooled entry = coefficient_in(P->found[mu].columns[0], w);
    w->diagonal =
        mt_pool_subtract(pool, w->diagonal, mt_pool_multiply(pool, entry, overlap(P, mu, w)));
}

static void find_diagonal(candidate *w, const projector *P)
{
    mt_pool *pool = P->ab.pool;
    const mt_bundle_rules *rules = &P->ab.cache->bundles->rules;
    const mt_subgroup *S = &P->c->orbit->irreducibles.H;
    const int u = w->basis.u, v = w->basis.v;
    const mt_point p = mt_bundle_point(P->ab.a, u);
    int count = 0;
    for (const mt_element *s = S->elements; s < S->elements + S->order; s++) {
        mt_pooled term = coefficient_of(P, *s);
        if (mt_pooled_is_zero(term) || rules->act(rules->data, *s, p) != p)
            continue;
        const tensor_image image = image_of(&P->ab, *s, u, v);
        term = mt_pool_multiply(pool, term, image.left.column[u - image.left.first]);
        P->pairs[count++] = (mt_pooled_pair){.x = mt_pool_multiply(pool, term, image.factor),
                                             .y = image.right.column[v - image.right.first]};
    }
    w->diagonal = mt_pool_multiply(pool, mt_pool_sum_of_products(pool, count, P->pairs), P->mean);
    w->known = true;
    for (int mu = 0; mu < P->found_count; mu++)
        remove_overlap(w, P, mu);
}

/* The projection of w, scaled to have the coefficient 1 at w, has this squared length. */
static mt_pooled length_for(const projector *P, const candidate *w)
{
    return mt_pool_divide(P->ab.pool, w->weight, w->diagonal);
}

static mt_status choose_pivot(const candidate **pivot, const projector *P)
{
    const int n = P->ab.cache->bundles->rules.group->order;
    int least = MT_ROOT_OTHER + 1;
    *pivot = NULL;
    for (int k = 0; k < P->candidate_count && least > MT_ROOT_OF_DIVISOR; k++) {
        candidate *w = &P->candidates[k];
        if (!w->known)
            find_diagonal(w, P);
        MT_POOL_POLL(P->ab.pool);
        if (mt_pooled_is_zero(w->diagonal))
            continue;
        const int cost = (int)mt_pool_root_cost(P->ab.pool, length_for(P, w), n);
        if (cost < least) {
            least = cost;
            *pivot = w;
        }
    }
    MT_ENSURE(*pivot != NULL);
    return MT_OK;
}

static mt_status find_first_column(mt_tensor *column, const projector *P, const candidate *w)
{
    mt_pool *pool = P->ab.pool;
    const mt_subgroup *S = &P->c->orbit->irreducibles.H;
    if (P->candidate_count == 1) {
        MT_TRY(add_term(&P->ab, w->basis.u, w->basis.v, mt_pooled_one, mt_pooled_one));
        return take_vector(column, &P->ab, mt_pooled_one);
    }
    for (const mt_element *s = S->elements; s < S->elements + S->order; s++) {
        mt_tensor_term term = w->basis;
        term.value = coefficient_of(P, *s);
        if (!mt_pooled_is_zero(term.value))
            MT_TRY(add_image(&P->ab, *s, term));
    }
    for (int mu = 0; mu < P->found_count; mu++) {
        const mt_pooled part = mt_pool_divide(pool, overlap(P, mu, w), P->mean);
        MT_TRY(subtract_multiple(&P->ab, part, P->found[mu].columns[0]));
    }
    return take_vector(column, &P->ab, mt_pool_divide(pool, w->diagonal, P->mean));
}

/* The pivot g of basis vector j gives T b_j = (g T b_0 - sum of rho(g)_i0 T b_i) / rho(g)_j0. */
static mt_status find_base_columns(mt_tensor *columns, const projector *P)
{
    for (int j = 1; j < P->c->degree; j++) {
        const mt_element g = P->c->rho.pivots[j];
        const mt_pooled *pivot = mt_irreducible_column(&P->c->rho, g, 0);
        MT_TRY(add_images(&P->ab, g, columns[0]));
        for (int i = 0; i < j; i++)
            MT_TRY(subtract_multiple(&P->ab, pivot[i], columns[i]));
        MT_TRY(take_vector(&columns[j], &P->ab, pivot[j]));
    }
    return MT_OK;
}

static mt_status add_vertex(projector *P)
{
    mt_pool *pool = P->ab.pool;
    mt_vertex *vertex = &P->found[P->found_count];
    const candidate *pivot;
    const int size = P->c->orbit->size * P->c->degree;
    MT_TRY(choose_pivot(&pivot, P));
    MT_NEW(vertex->columns, &P->ab.cache->arena, size);
    P->ab.cache->bytes += (int64_t)(sizeof *vertex + (size_t)size * sizeof *vertex->columns);
    MT_TRY(find_first_column(&vertex->columns[0], P, pivot));
    MT_TRY(find_base_columns(vertex->columns, P));
    const mt_pooled length = P->lengths[P->found_count] = length_for(P, pivot);
    const mt_pooled root = mt_pool_square_root(pool, length, 0);
    const bool missing = mt_pooled_is_zero(root);
    vertex->norm = missing ? length : mt_pooled_one;
    vertex->scale = missing ? mt_pooled_one : mt_pool_divide(pool, mt_pooled_one, root);
    for (int k = 0; k < P->candidate_count; k++)
        if (P->candidates[k].known)
            remove_overlap(&P->candidates[k], P, P->found_count);
    P->found_count++;
    return pool->status;
}

static mt_status embed_summand(mt_vertex *vertices, mt_vertex_cache *cache, int a, int b,
                               mt_summand summand)
{
    MT_SCRATCH(scratch);
    mt_bundles *C = cache->bundles;
    MT_TRY(mt_bundles_prepare(C, summand.simple));
    const mt_bundle *c = &C->simples[summand.simple];
    projector P = {.ab = product_of(cache, a, b),
                   .c = c,
                   .mean = mt_pool_rational(&C->pool, c->degree, c->orbit->irreducibles.H.order),
                   .found = vertices};
    MT_NEW(P.lengths, &scratch, summand.multiplicity);
    MT_NEW(P.pairs, &scratch, c->orbit->irreducibles.H.order);
    MT_TRY(list_candidates(&P, &scratch));
    for (int mu = 0; mu < summand.multiplicity; mu++) {
        vertices[mu] = (mt_vertex){.a = a, .b = b, .c = summand.simple, .mu = mu};
        MT_TRY(add_vertex(&P));
    }
    return MT_OK;
}

static mt_status decompose(mt_vertex_list *list, mt_vertex_cache *cache, int a, int b)
{
    MT_SCRATCH(scratch);
    mt_bundles *C = cache->bundles;
    const product ab = product_of(cache, a, b);
    mt_fusion fusion;
    MT_TRY(mt_bundles_prepare(C, a));
    MT_TRY(mt_bundles_prepare(C, b));
    MT_TRY(reserve_slots(&ab));
    MT_TRY(C->rules.fuse(&fusion, &scratch, C->rules.data, a, b));
    int count = 0;
    for (int k = 0; k < fusion.count; k++)
        count += fusion.summands[k].multiplicity;
    mt_vertex *vertices;
    MT_NEW(vertices, &cache->arena, count);
    for (int k = 0, at = 0; k < fusion.count; at += fusion.summands[k++].multiplicity)
        MT_TRY(embed_summand(vertices + at, cache, a, b, fusion.summands[k]));
    *list = (mt_vertex_list){.count = count, .vertices = vertices};
    return MT_OK;
}

/* ---- The cache ---- */

mt_status mt_vertices_of(mt_vertex_list *list, mt_vertex_cache *cache, int a, int b)
{
    const int rank = cache->bundles->rank;
    if (cache->lists == NULL)
        MT_NEW(cache->lists, &cache->arena, rank);
    if (cache->lists[a] == NULL) {
        MT_NEW(cache->lists[a], &cache->arena, rank);
        cache->bytes += rank * (int64_t)sizeof *list;
    }
    if (cache->lists[a][b].count == 0)
        MT_TRY(decompose(&cache->lists[a][b], cache, a, b));
    *list = cache->lists[a][b];
    return MT_OK;
}

mt_status mt_vertex_column(mt_tensor *column, mt_vertex_cache *cache, const mt_vertex *vertex,
                           int w)
{
    if (vertex->columns[w].count == 0) {
        const mt_bundle *c = &cache->bundles->simples[vertex->c];
        const product ab = product_of(cache, vertex->a, vertex->b);
        MT_TRY(add_images(&ab, c->orbit->carriers[w / c->degree], vertex->columns[w % c->degree]));
        MT_TRY(take_vector(&vertex->columns[w], &ab, mt_pooled_one));
    }
    *column = vertex->columns[w];
    return MT_OK;
}

void mt_vertex_cache_clear(mt_vertex_cache *cache)
{
    mt_arena_clear(&cache->arena);
    *cache = (mt_vertex_cache){.bundles = cache->bundles};
}

void mt_vertex_cache_trim(mt_vertex_cache *cache)
{
    if (cache->bytes >= CACHE_BYTES)
        mt_vertex_cache_clear(cache);
}
