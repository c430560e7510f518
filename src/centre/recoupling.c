/* F and R symbols as scalar products.
 *
 * A tree of two vertices embeds d into the product of a, b and c. By Schur's lemma it is enough to
 * follow the first basis vector of d: F is the coefficient of a right tree's image of that vector
 * in a left tree's, after the associator. The images are sparse, so the terms of the right trees
 * are put in a hash table, in which those of each left tree are looked up. R is found likewise. */
#include "centre/recoupling.h"

/* On the left, outer: d -> e c and inner: e -> a b. On the right, d -> a f and f -> b c. */
typedef struct {
    const mt_vertex *inner, *outer;
} tree;

typedef struct {
    int count;
    int64_t capacity;
    tree *trees; /* ascending by d, e or f, and the numbers of the inner and the outer vertex */
} tree_list;

static int by_root(const void *left, const void *right, void *unused)
{
    (void)unused;
    return MT_COMPARE(((const tree *)left)->outer->c, ((const tree *)right)->outer->c);
}

static mt_status list_trees(tree_list *list, mt_arena *arena, mt_vertex_cache *cache, bool left,
                            const int *abc, int d)
{
    mt_vertex_list inner, outer;
    *list = (tree_list){0};
    MT_RESERVE(list->trees, list->capacity, arena, 1);
    MT_TRY(mt_vertices_of(&inner, cache, abc[left ? 0 : 1], abc[left ? 1 : 2]));
    for (const mt_vertex *v = inner.vertices; v < inner.vertices + inner.count; v++) {
        MT_TRY(mt_vertices_of(&outer, cache, left ? v->c : abc[0], left ? abc[2] : v->c));
        MT_RESERVE(list->trees, list->capacity, arena, list->count + outer.count);
        for (const mt_vertex *w = outer.vertices; w < outer.vertices + outer.count; w++)
            if (d < 0 || w->c == d)
                list->trees[list->count++] = (tree){.inner = v, .outer = w};
    }
    if (list->count > 1)
        mt_sort(list->trees, (size_t)list->count, sizeof *list->trees, by_root, NULL);
    return MT_OK;
}

/* One term of the image of a right tree, conjugated and times the squared length of u v w. */
typedef struct {
    int32_t u, v, w;
    int32_t column, next; /* the number of the tree; 1 + the next term in the bucket, or 0 */
    mt_pooled value;
} dual_term;

/* The products that make up one scalar product. */
typedef struct {
    int64_t count, capacity;
    mt_pooled_pair *pairs;
} product_list;

typedef struct {
    mt_vertex_cache *cache;
    mt_pool *pool;
    mt_arena *arena;
    const mt_bundle *a, *b, *c;
    int term_count;
    int64_t term_capacity, bucket_capacity;
    dual_term *terms;
    uint32_t mask;
    int32_t *buckets;
    product_list *row;  /* of the left tree in hand */
    mt_pooled *factors; /* for each right tree: its scale over its squared length */
} block_job;

static int32_t *bucket_of(const block_job *job, int u, int v, int w)
{
    const uint64_t key = ((uint64_t)u << 42) ^ ((uint64_t)v << 21) ^ (uint64_t)w;
    return &job->buckets[mt_mix(key) & job->mask];
}

static mt_status add_right_tree(block_job *job, tree t, int column)
{
    mt_pool *pool = job->pool;
    mt_tensor outer = t.outer->columns[0], inner;
    for (const mt_tensor_term *s = outer.terms; s < outer.terms + outer.count; s++) {
        MT_TRY(mt_vertex_column(&inner, job->cache, t.inner, s->v));
        const mt_pooled first = mt_pool_multiply(pool, s->value, mt_bundle_norm(job->a, s->u));
        for (const mt_tensor_term *r = inner.terms; r < inner.terms + inner.count; r++) {
            const mt_pooled weight =
                mt_pool_multiply(pool, mt_bundle_norm(job->b, r->u), mt_bundle_norm(job->c, r->v));
            const mt_pooled value =
                mt_pool_multiply(pool, mt_pool_multiply(pool, first, r->value), weight);
            MT_RESERVE(job->terms, job->term_capacity, job->arena, job->term_count + 1);
            job->terms[job->term_count++] = (dual_term){.u = s->u,
                                                        .v = r->u,
                                                        .w = r->v,
                                                        .column = column,
                                                        .value = mt_pool_conjugate(pool, value)};
        }
    }
    return MT_OK;
}

static mt_pooled scale_of(mt_pool *pool, tree t)
{
    return mt_pool_multiply(pool, t.inner->scale, t.outer->scale);
}

static mt_pooled norm_of(mt_pool *pool, tree t)
{
    return mt_pool_multiply(pool, t.inner->norm, t.outer->norm);
}

static mt_status index_right_trees(block_job *job, int size, const tree *right)
{
    job->term_count = 0;
    for (int j = 0; j < size; j++) {
        MT_POLL();
        MT_TRY(add_right_tree(job, right[j], j));
        job->factors[j] =
            mt_pool_divide(job->pool, scale_of(job->pool, right[j]), norm_of(job->pool, right[j]));
    }
    int64_t count = 1;
    while (count < 2 * (int64_t)job->term_count)
        count *= 2;
    MT_RESERVE(job->buckets, job->bucket_capacity, job->arena, count);
    MT_ZERO(job->buckets, count);
    job->mask = (uint32_t)count - 1;
    for (int k = 0; k < job->term_count; k++) {
        dual_term *term = &job->terms[k];
        int32_t *bucket = bucket_of(job, term->u, term->v, term->w);
        term->next = *bucket;
        *bucket = k + 1;
    }
    return MT_OK;
}

static mt_pooled associator(const block_job *job, int u, int v, int w)
{
    const mt_cochain *omega = job->cache->bundles->rules.omega;
    if (omega == NULL || omega->modulus == 1)
        return mt_pooled_one;
    const mt_residue value = mt_cochain_at3(omega, (mt_element)mt_bundle_point(job->a, u),
                                            (mt_element)mt_bundle_point(job->b, v),
                                            (mt_element)mt_bundle_point(job->c, w));
    return mt_pool_root(job->pool, -value, omega->modulus);
}

/* The scalar products of a left tree with all right trees, without the scales. */
static mt_status find_row(block_job *job, int size, tree t)
{
    mt_pool *pool = job->pool;
    for (int j = 0; j < size; j++)
        job->row[j].count = 0;
    mt_tensor outer = t.outer->columns[0], inner;
    for (const mt_tensor_term *s = outer.terms; s < outer.terms + outer.count; s++) {
        MT_TRY(mt_vertex_column(&inner, job->cache, t.inner, s->u));
        for (const mt_tensor_term *r = inner.terms; r < inner.terms + inner.count; r++) {
            const mt_pooled value = mt_pool_turn(pool, mt_pool_multiply(pool, s->value, r->value),
                                                 associator(job, r->u, r->v, s->v).angle);
            for (int32_t k = *bucket_of(job, r->u, r->v, s->v); k != 0;) {
                const dual_term *term = &job->terms[k - 1];
                product_list *list = &job->row[term->column];
                k = term->next;
                if (term->u != r->u || term->v != r->v || term->w != s->v)
                    continue;
                MT_RESERVE(list->pairs, list->capacity, job->arena, list->count + 1);
                list->pairs[list->count++] = (mt_pooled_pair){.x = value, .y = term->value};
            }
        }
    }
    return MT_OK;
}

/* Sends a coefficient between embeddings with these squared lengths. */
static mt_status send(mt_symbol *symbol, mt_bundles *C, mt_pooled value, mt_pooled from,
                      mt_pooled to, mt_symbol_output output)
{
    mt_pool *pool = &C->pool;
    const mt_pooled ratio = mt_pool_divide(pool, to, from);
    if (C->rules.conjugate && !mt_pooled_is_zero(value))
        value = mt_pool_conjugate(pool, value);
    symbol->value = mt_pool_value(pool, value);
    symbol->rescaling = mt_pooled_is_one(ratio) ? NULL : mt_pool_value(pool, ratio);
    MT_TRY(pool->status);
    return output.sink(output.data, symbol);
}

static mt_status list_block(block_job *job, int size, const tree *left, const tree *right,
                            mt_symbol_output output)
{
    mt_pool *pool = job->pool;
    MT_TRY(index_right_trees(job, size, right));
    for (const tree *t = left; t < left + size; t++) {
        MT_POLL();
        MT_TRY(find_row(job, size, *t));
        const mt_pooled scale = scale_of(pool, *t), norm = norm_of(pool, *t);
        for (int j = 0; j < size; j++) {
            mt_symbol symbol = {.index = {t->inner->a, t->inner->b, t->outer->b, t->outer->c,
                                          t->inner->c, t->inner->mu, t->outer->mu,
                                          right[j].inner->c, right[j].inner->mu,
                                          right[j].outer->mu}};
            const mt_pooled sum =
                mt_pool_sum_of_products(pool, job->row[j].count, job->row[j].pairs);
            const mt_pooled value =
                mt_pool_multiply(pool, sum, mt_pool_multiply(pool, scale, job->factors[j]));
            MT_TRY(
                send(&symbol, job->cache->bundles, value, norm, norm_of(pool, right[j]), output));
        }
    }
    return MT_OK;
}

mt_status mt_recoupling_f(mt_vertex_cache *cache, int a, int b, int c, int d,
                          mt_symbol_output output)
{
    MT_SCRATCH(scratch);
    mt_bundles *C = cache->bundles;
    const int abc[] = {a, b, c};
    tree_list left, right;
    MT_TRY(list_trees(&left, &scratch, cache, true, abc, d));
    MT_TRY(list_trees(&right, &scratch, cache, false, abc, d));
    MT_ENSURE(left.count == right.count);
    block_job job = {.cache = cache,
                     .pool = &C->pool,
                     .arena = &scratch,
                     .a = &C->simples[a],
                     .b = &C->simples[b],
                     .c = &C->simples[c]};
    MT_NEW(job.row, &scratch, left.count);
    MT_NEW(job.factors, &scratch, left.count);
    for (int start = 0, end = 0; start < left.count; start = end) {
        for (; end < left.count && left.trees[end].outer->c == left.trees[start].outer->c; end++)
            MT_ENSURE(right.trees[end].outer->c == left.trees[end].outer->c);
        MT_TRY(list_block(&job, end - start, left.trees + start, right.trees + start, output));
    }
    return MT_OK;
}

mt_status mt_recoupling_is_unitary(bool *unitary, mt_vertex_cache *cache, int a, int b, int c,
                                   int d)
{
    MT_SCRATCH(scratch);
    *unitary = true;
    for (int side = 0; side < 2; side++) {
        tree_list list;
        MT_TRY(list_trees(&list, &scratch, cache, side == 0, (const int[]){a, b, c}, d));
        for (int k = 0; k < list.count; k++)
            *unitary = *unitary && mt_pooled_is_one(list.trees[k].inner->norm) &&
                       mt_pooled_is_one(list.trees[k].outer->norm);
    }
    return MT_OK;
}

/* The braiding takes u v to (g v) u, where g is the point of u. This is the scalar product of the
 * first column of `to` with the braided first column of `from`, without the scales. */
static mt_pooled braided_product(mt_bundles *C, const mt_vertex *from, const mt_vertex *to)
{
    mt_pool *pool = &C->pool;
    const mt_bundle *a = &C->simples[from->a], *b = &C->simples[from->b];
    const mt_tensor source = from->columns[0], target = to->columns[0];
    mt_pooled sum = mt_pooled_zero;
    for (const mt_tensor_term *s = source.terms; s < source.terms + source.count; s++) {
        const mt_bundle_vector moved =
            mt_bundle_act(C, b, (mt_element)mt_bundle_point(a, s->u), s->v);
        const mt_pooled factor = mt_pool_turn(
            pool, mt_pool_multiply(pool, s->value, mt_bundle_norm(a, s->u)), moved.factor.angle);
        for (const mt_tensor_term *t = target.terms; t < target.terms + target.count; t++) {
            if (t->v != s->u)
                continue;
            const mt_pooled dual =
                mt_pool_multiply(pool, mt_pool_conjugate(pool, t->value), mt_bundle_norm(b, t->u));
            const mt_pooled entry = mt_pool_multiply(pool, factor, moved.column[t->u % b->degree]);
            sum = mt_pool_add(pool, sum, mt_pool_multiply(pool, dual, entry));
        }
    }
    return sum;
}

mt_status mt_recoupling_r(mt_vertex_cache *cache, int a, int b, int c, mt_symbol_output output)
{
    mt_bundles *C = cache->bundles;
    mt_vertex_list ab, ba;
    MT_TRY(mt_vertices_of(&ab, cache, a, b));
    MT_TRY(mt_vertices_of(&ba, cache, b, a));
    for (const mt_vertex *from = ab.vertices; from < ab.vertices + ab.count; from++)
        for (const mt_vertex *to = ba.vertices; to < ba.vertices + ba.count; to++) {
            if (to->c != from->c || (c >= 0 && from->c != c))
                continue;
            MT_POLL();
            mt_symbol symbol = {.index = {a, b, from->c, from->mu, to->mu}};
            const mt_pooled scale = mt_pool_divide(
                &C->pool, mt_pool_multiply(&C->pool, from->scale, to->scale), to->norm);
            const mt_pooled value = mt_pool_multiply(&C->pool, braided_product(C, from, to), scale);
            MT_TRY(send(&symbol, C, value, from->norm, to->norm, output));
        }
    return MT_OK;
}
