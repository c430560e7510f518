/* Modular data as a complete graph with coloured vertices and edges, compared up to relabelling. */
#ifndef MT_CENTRE_MODULAR_DATA_H
#define MT_CENTRE_MODULAR_DATA_H

#include <morita/category.h>

/* The limit on the graph that nauty gets, whose vertices number the rank times the bits needed to
 * number the distinct entries of S. */
enum { MT_MAX_NAUTY_VERTICES = 1 << 15 };

typedef struct {
    mt_s_matrix S;
    const mt_phase *twists;
    uint64_t *colours; /* of each simple object: a hash that no relabelling changes */
    uint64_t hash;     /* the same for the whole */
    const int *order;  /* NULL until it is needed: the simple objects in a canonical order */
} mt_modular_data;

/* The data point into S and the twists. */
mt_status mt_modular_data_init(mt_modular_data *data, mt_arena *arena, const mt_s_matrix *S,
                               const mt_phase *twists);

/* Whether one relabelling carries both S and T of a to those of b, whose S must be symmetric. If
 * so, simple object i of a is map[i] of b. Canonical orders that it has to find are kept in the
 * arena. */
mt_status mt_modular_data_match(bool *equal, int *map, mt_arena *arena, mt_modular_data *a,
                                mt_modular_data *b);

/* The same by nauty alone, without a first try by backtracking. */
mt_status mt_modular_data_match_canonically(bool *equal, int *map, mt_arena *arena,
                                            mt_modular_data *a, mt_modular_data *b);

#endif
