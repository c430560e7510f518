/* Counts the symbols of a category of bundles, and lists them block by block. */
#include "centre/symbols.h"

#include <inttypes.h>

#include "arith/integer.h"
#include "centre/recoupling.h"

struct mt_symbols_private {
    mt_arena arena;
    mt_bundles bundles;
    mt_vertex_cache cache;
    int64_t count; /* of the F symbols, or 0 while it is not known */
};

static void release(void *data)
{
    struct mt_symbols_private *symbols = data;
    mt_arena_clear(&symbols->cache.arena);
    mt_arena_clear(&symbols->arena);
}

mt_status mt_symbols_start(mt_symbols *symbols, mt_bundles **bundles, mt_arena *arena,
                           const mt_bundle_rules *rules)
{
    struct mt_symbols_private *data;
    MT_NEW(data, arena, 1);
    MT_TRY(mt_arena_defer(arena, release, data));
    *bundles = data->cache.bundles = &data->bundles;
    *symbols = (mt_symbols){.braided = rules->omega != NULL, .private_data = data};
    return mt_bundles_init(&data->bundles, &data->arena, rules);
}

/* The orbit of the unit has one point for each object of the groupoid. */
mt_status mt_symbols_finish(mt_symbols *symbols)
{
    const mt_bundles *C = &symbols->private_data->bundles;
    int *dimensions;
    MT_NEW(dimensions, C->arena, C->rank);
    for (int a = 0; a < C->rank; a++)
        dimensions[a] =
            C->simples[a].orbit->size * C->simples[a].degree / C->simples[0].orbit->size;
    symbols->rank = C->rank;
    symbols->root_order = C->pool.order;
    symbols->dimensions = dimensions;
    return MT_OK;
}

/* ---- Counting ---- */

/* By Verlinde's formula for genus 3, the sum of (|G|/d)^4. It is below 2^65. */
static mt_wide count_for_centre(const mt_symbols *symbols)
{
    const int n = symbols->private_data->bundles.rules.group->order;
    mt_wide count = 0;
    for (int a = 0; a < symbols->rank; a++) {
        const int64_t ratio = n / symbols->dimensions[a];
        count += ratio * ratio * ratio * ratio;
    }
    return count;
}

/* Calls visit(sums, weights, a, b, summand) for each summand of each product of simple objects. */
typedef void summand_visitor(int64_t *sums, const int64_t *weights, int a, int b, mt_summand c);

static mt_status visit_summands(int64_t *sums, const int64_t *weights, const mt_bundles *C,
                                summand_visitor *visit)
{
    for (int a = 0; a < C->rank; a++)
        for (int b = 0; b < C->rank && (weights == NULL || weights[a] != 0); b++) {
            MT_SCRATCH(scratch);
            mt_fusion product;
            MT_POLL();
            MT_TRY(C->rules.fuse(&product, &scratch, C->rules.data, a, b));
            for (int k = 0; k < product.count; k++)
                visit(sums, weights, a, b, product.summands[k]);
        }
    return MT_OK;
}

static void add_to_trace(int64_t *traces, const int64_t *unused, int a, int b, mt_summand c)
{
    (void)unused;
    traces[a] += c.simple == b ? c.multiplicity : 0;
}

static void add_to_cube(int64_t *cube, const int64_t *z, int a, int b, mt_summand c)
{
    *cube += z[a] * z[b] * z[c.simple] * c.multiplicity;
}

/* The element z = sum of a a* of the fusion ring is central, its coefficient at a is the trace of
 * multiplication by a, and the count is the coefficient of the unit in z^3: at most |G|^3. */
static mt_status count_by_fusion(mt_wide *count, const mt_bundles *C)
{
    MT_SCRATCH(scratch);
    int64_t *z, cube = 0;
    MT_NEW(z, &scratch, C->rank);
    MT_TRY(visit_summands(z, NULL, C, add_to_trace));
    MT_TRY(visit_summands(&cube, z, C, add_to_cube));
    *count = cube;
    return MT_OK;
}

mt_status mt_symbols_count(int64_t *count, const mt_symbols *symbols)
{
    struct mt_symbols_private *data = symbols->private_data;
    mt_wide size = data->count;
    const int64_t triples = (int64_t)symbols->rank * symbols->rank * symbols->rank;
    if (size == 0 && symbols->braided)
        size = count_for_centre(symbols);
    else if (size == 0 && triples <= MT_MAX_SYMBOLS)
        MT_TRY(count_by_fusion(&size, &data->bundles));
    if (size == 0 || size > MT_MAX_SYMBOLS)
        return MT_FAIL(MT_LIMIT,
                       "there are %s%" PRId64 " F symbols, past the limit of %" PRId64
                       "; single blocks have no such limit",
                       size == 0 || size > INT64_MAX ? "at least " : "",
                       size == 0 ? triples : (int64_t)MT_MIN(size, INT64_MAX), MT_MAX_SYMBOLS);
    *count = data->count = (int64_t)size;
    return MT_OK;
}

/* ---- Listing ---- */

static mt_status check_block(const mt_symbols *symbols, mt_symbol_block block, int most)
{
    if (block.count < 0 || block.count > most)
        return MT_FAIL(MT_INVALID, "a block of these symbols has at most %d simple objects", most);
    for (int k = 0; k < block.count; k++)
        if (block.simples[k] < 0 || block.simples[k] >= symbols->rank)
            return MT_FAIL(MT_INVALID, "there are only %d simple objects", symbols->rank);
    int64_t count;
    return block.count < most - 1 ? mt_symbols_count(&count, symbols) : MT_OK;
}

/* Simple object k of the block, or -1 if it is left open. */
static int chosen(mt_symbol_block block, int k)
{
    return k < block.count ? block.simples[k] : -1;
}

/* How many ways there are to fill in the first `width` simple objects of a block. */
static int64_t choice_count(mt_symbol_block block, int width, int rank)
{
    int64_t count = 1;
    for (int k = block.count; k < width; k++)
        count *= rank;
    return count;
}

static void fill_choice(int *simples, mt_symbol_block block, int width, int rank, int64_t choice)
{
    MT_COPY(simples, block.simples, 4);
    for (int k = width - 1; k >= block.count; k--, choice /= rank)
        simples[k] = (int)(choice % rank);
}

static mt_status list_products(mt_bundles *C, int a, int b, int c, mt_symbol_output output)
{
    MT_SCRATCH(scratch);
    mt_fusion product;
    MT_TRY(C->rules.fuse(&product, &scratch, C->rules.data, a, b));
    for (const mt_summand *s = product.summands; s < product.summands + product.count; s++) {
        const mt_symbol symbol = {
            .index = {a, b, s->simple},
            .value = mt_pool_value(&C->pool, mt_pool_rational(&C->pool, s->multiplicity, 1))};
        MT_TRY(C->pool.status);
        if (c < 0 || s->simple == c)
            MT_TRY(output.sink(output.data, &symbol));
    }
    return MT_OK;
}

static mt_status list_norms(mt_vertex_cache *cache, int a, int b, int c, mt_symbol_output output)
{
    mt_pool *pool = &cache->bundles->pool;
    mt_vertex_list list;
    MT_TRY(mt_vertices_of(&list, cache, a, b));
    for (const mt_vertex *v = list.vertices; v < list.vertices + list.count; v++) {
        if (mt_pooled_is_one(v->norm) || (c >= 0 && v->c != c))
            continue;
        const mt_symbol symbol = {.index = {a, b, v->c, v->mu},
                                  .value = mt_pool_value(pool, v->norm)};
        MT_TRY(pool->status);
        MT_TRY(output.sink(output.data, &symbol));
    }
    return MT_OK;
}

/* Drops what a failure has left half done, so that the symbols can be listed again. */
static mt_status recover(mt_vertex_cache *cache, mt_status status)
{
    if (status != MT_OK) {
        mt_vertex_cache_clear(cache);
        cache->bundles->pool.status = MT_OK;
    }
    return status;
}

static mt_status list_choice(mt_vertex_cache *cache, mt_symbol_kind kind, const int *s,
                             mt_symbol_block block, mt_symbol_output output)
{
    MT_POLL();
    mt_vertex_cache_trim(cache);
    switch (kind) {
    case MT_SYMBOL_N:
        return list_products(cache->bundles, s[0], s[1], chosen(block, 2), output);
    case MT_SYMBOL_F:
        return mt_recoupling_f(cache, s[0], s[1], s[2], chosen(block, 3), output);
    case MT_SYMBOL_R:
        return mt_recoupling_r(cache, s[0], s[1], chosen(block, 2), output);
    case MT_SYMBOL_NORM:
        return list_norms(cache, s[0], s[1], chosen(block, 2), output);
    }
    return MT_FAIL(MT_INVALID, "there is no such kind of symbol");
}

mt_status mt_symbols_list(const mt_symbols *symbols, mt_symbol_kind kind, mt_symbol_block block,
                          mt_symbol_sink *sink, void *data)
{
    const int width = kind == MT_SYMBOL_F ? 3 : 2;
    MT_TRY(check_block(symbols, block, width + 1));
    if (kind == MT_SYMBOL_R && !symbols->braided)
        return MT_OK;
    mt_vertex_cache *cache = &symbols->private_data->cache;
    const mt_symbol_output output = {.sink = sink, .data = data};
    const int64_t count = choice_count(block, width, symbols->rank);
    for (int64_t choice = 0; choice < count; choice++) {
        int simples[4];
        fill_choice(simples, block, width, symbols->rank, choice);
        MT_TRY(recover(cache, list_choice(cache, kind, simples, block, output)));
    }
    return MT_OK;
}

static mt_status note_norm(void *unitary, const mt_symbol *norm)
{
    (void)norm;
    *(bool *)unitary = false;
    return MT_OK;
}

mt_status mt_symbols_unitary(bool *unitary, const mt_symbols *symbols, mt_symbol_block block)
{
    const int *s = block.simples;
    *unitary = true;
    if (block.count >= 3) {
        MT_TRY(check_block(symbols, block, 4));
        mt_vertex_cache *cache = &symbols->private_data->cache;
        return recover(
            cache, mt_recoupling_is_unitary(unitary, cache, s[0], s[1], s[2], chosen(block, 3)));
    }
    if (block.count < 2)
        return mt_symbols_list(symbols, MT_SYMBOL_NORM, (mt_symbol_block){0}, note_norm, unitary);
    MT_TRY(mt_symbols_list(symbols, MT_SYMBOL_NORM, block, note_norm, unitary));
    const mt_symbol_block swapped = {.count = 2, .simples = {s[1], s[0]}};
    return mt_symbols_list(symbols, MT_SYMBOL_NORM, swapped, note_norm, unitary);
}
