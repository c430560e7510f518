/* Splitting vertices: mutually orthogonal embeddings of simple bundles into a product of two. */
#ifndef MT_CENTRE_VERTICES_H
#define MT_CENTRE_VERTICES_H

#include "centre/bundles.h"

/* value times the product of the basis vectors u of a and v of b. */
typedef struct {
    int32_t u, v;
    mt_pooled value;
} mt_tensor_term;

/* A vector of a b that lies at one point. */
typedef struct {
    int count;
    const mt_tensor_term *terms;
} mt_tensor;

/* The vertex mu: c -> a b is `scale` times the map with these columns, and its squared length is
 * `norm`. That is 1 unless a square root is missing. */
typedef struct {
    int a, b, c, mu;
    mt_pooled scale, norm;
    mt_tensor *columns; /* for each basis vector of c; empty until mt_vertex_column fills it */
} mt_vertex;

/* All vertices into one product, ascending by c and mu. */
typedef struct {
    int count;
    const mt_vertex *vertices;
} mt_vertex_list;

/* The vertices that have been found. Set `bundles`, leave the rest zero, and clear the arena at the
 * end. */
typedef struct {
    mt_bundles *bundles;
    mt_arena arena;
    int64_t bytes;                 /* an estimate of what the arena holds */
    mt_vertex_list **lists;        /* [a][b]; a row is NULL, and a list empty, until it is needed */
    struct mt_vector_draft *draft; /* room for the vector in hand */
} mt_vertex_cache;

mt_status mt_vertices_of(mt_vertex_list *list, mt_vertex_cache *cache, int a, int b);

/* The image of basis vector w of c, without the scale. */
mt_status mt_vertex_column(mt_tensor *column, mt_vertex_cache *cache, const mt_vertex *vertex,
                           int w);

/* Forgets all vertices. They come out the same when they are found again. */
void mt_vertex_cache_clear(mt_vertex_cache *cache);

/* The same, but only if they take much memory. */
void mt_vertex_cache_trim(mt_vertex_cache *cache);

#endif
