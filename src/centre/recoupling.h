/* The F and R symbols of a category of bundles, as scalar products of trees of vertices. */
#ifndef MT_CENTRE_RECOUPLING_H
#define MT_CENTRE_RECOUPLING_H

#include <morita/symbols.h>

#include "centre/vertices.h"

/* Where symbols go. */
typedef struct {
    mt_symbol_sink *sink;
    void *data;
} mt_symbol_output;

/* Lists F for these a, b and c, and for one d, or for all if d is -1. */
mt_status mt_recoupling_f(mt_vertex_cache *cache, int a, int b, int c, int d,
                          mt_symbol_output output);

/* Whether the vertices of those symbols all have the length 1. */
mt_status mt_recoupling_is_unitary(bool *unitary, mt_vertex_cache *cache, int a, int b, int c,
                                   int d);

/* Lists R for these a and b of a centre, and for one c, or for all if c is -1. */
mt_status mt_recoupling_r(mt_vertex_cache *cache, int a, int b, int c, mt_symbol_output output);

#endif
