/* A small free ZG-resolution R of Z with a contracting homotopy h (G. Ellis, "Computing group
 * resolutions", 2004). All cohomology is computed on R, since the bar resolution is too large.
 *
 * A cell is an element g e of the Z-basis of R, for g in G and a free generator e; it has the
 * number e n + g, where n = |G|. A level is one degree of R. Every cell but the identity in degree
 * 0 is paired with one cell of the degree above or of the degree below. If c is paired with the
 * higher cell C, in whose boundary it has the coefficient s = +-1, then h(c) = s (C - h(boundary(C)
 * - s c)). On the higher cell of a pair, h = 0. The pairs are ordered so that this recursion refers
 * to earlier pairs only. So h is never stored: one pass over the pairs applies it. */
#ifndef MT_COHOMOLOGY_RESOLUTION_H
#define MT_COHOMOLOGY_RESOLUTION_H

#include <morita/cohomology.h>

#include "base/base.h"

/* With these, a sum of products of two coefficients over all cells fits in 64 bits. */
enum { MT_MAX_CELLS = 1 << 21, MT_MAX_COEFFICIENT = 1 << 20 };

typedef struct {
    int32_t coefficient;
    mt_element element;
    uint16_t generator;
} mt_term;

/* A sum of distinct cells. */
typedef struct {
    int count;
    const mt_term *terms;
} mt_chain;

typedef struct {
    int32_t lower; /* a cell of the degree below */
    mt_term upper; /* its coefficient is the sign s */
} mt_pair;

/* One degree of R. In degree 1, generator s has the boundary edges[s] - 1, and the pairs are a
 * breadth-first tree: the cell x s leads from x to the element `lower` = x edges[s]. */
typedef struct mt_level {
    const mt_group *group;
    int degree, rank;
    const struct mt_level *below;
    const mt_chain *boundaries;
    int pair_count;
    const mt_pair *pairs;
    const int32_t *position; /* of the pair of each cell of the degree below, or -1 */
    const mt_element *edges;
    const mt_element *tree_order; /* the elements, as the tree reaches them */
} mt_level;

/* The number of free generators, also in degree 0, whose level is NULL. */
static inline int mt_level_rank(const mt_level *level)
{
    return level != NULL ? level->rank : 1;
}

/* For degree >= 1. Isomorphic groups of the catalogue's orders get the same resolution, through
 * mt_group_identify. */
mt_status mt_group_resolution(const mt_level **level, const mt_group *G, int degree);

/* ---- The homotopy h, from the degree below a level into that level ---- */

/* Collects a chain of the degree below, and then applies h to it. */
typedef struct {
    const mt_level *level;
    int64_t modulus;   /* of the coefficients, or 0 to work over Z */
    int64_t *values;   /* by position */
    uint64_t *pending; /* one bit for each position */
    mt_term *result;
    int64_t work; /* terms handled so far */
} mt_homotopy;

mt_status mt_homotopy_init(mt_homotopy *h, mt_arena *arena, const mt_level *level, int64_t modulus);

/* Collects coefficient * g * chain. */
void mt_homotopy_add(mt_homotopy *h, int64_t coefficient, mt_element g, mt_chain chain);

/* h of what was collected, valid until the next call. Over Z it is false, with the result cut short
 * and h unusable, if a coefficient passes MT_MAX_COEFFICIENT. */
bool mt_homotopy_apply(mt_chain *result, mt_homotopy *h);

/* Writes f(h(c)) for each cell c of the degree below into `on_cells`, which must be zeroed. The
 * linear function f is given by its value on_pairs[i] at the higher cell of each pair i. */
void mt_homotopy_pull(mt_residue *on_cells, const mt_level *level, const mt_residue *on_pairs,
                      int64_t modulus);

/* ---- The chain map psi from R to the bar resolution ---- */

/* c[g_1 | ... | g_given | psi(e)] for a generator e of the level, where psi(e) is the sum of
 * k [x | psi(f)] over the terms k x f of its boundary. `arguments` begins with the g_i, and the
 * rest of its c->degree entries are overwritten. */
mt_residue mt_cochain_on_psi(const mt_cochain *c, mt_element *arguments, const mt_level *level,
                             int e);

#endif
