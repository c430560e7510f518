/* Invariants of links and 3-manifolds from the centre of a pointed category. */
#ifndef MORITA_LINK_H
#define MORITA_LINK_H

#include <morita/category.h>

#define MT_MAX_STRANDS 64
#define MT_MAX_CROSSINGS 100000

/* The letter i > 0 is the braiding R of the strands i and i + 1, and -i is its inverse. The first
 * letter acts first. The components of the closure are numbered from 0, by their first strands. */
typedef struct {
    int strands, length;
    const int *letters;
    int component_count;
    const int *component_of; /* for each strand, by its place at the start */
} mt_braid;

/* With 0 for `strands`, the braid has as few as its letters need. */
mt_status mt_braid_from_letters(mt_braid *braid, mt_arena *arena, int64_t strands, int64_t length,
                                const int64_t *letters);

/* Name number i, or NULL past the last: unknot, hopf, trefoil, figure-eight, whitehead, borromean.
 */
const char *mt_braid_name(int i);

/* The letters of the braid with one of those names, in any letter case. */
bool mt_braid_named(int *length, const int64_t **letters, const char *name);

/* The number of ways to label the strands with elements of the group, times the length. */
#define MT_MAX_BRAID_STEPS ((int64_t)1 << 32)
#define MT_MAX_LINK_VALUES (1 << 24)

/* The invariant of the closure, with framing 0 on each component and with these simple objects,
 * numbered from 0, as their colours. The unknot gives the dimension. */
mt_status mt_centre_link(const mt_cyclotomic **value, mt_arena *arena, const mt_centre *Z,
                         const mt_braid *braid, const int *colours);

/* The same for all colourings. That of the last component runs fastest. */
typedef struct {
    int rank, component_count, value_count;
    const mt_cyclotomic *const *values; /* distinct, and ascending by mt_cyclotomic_compare */
    int64_t entry_count;                /* rank^component_count */
    const int32_t *entries;             /* each is an index into `values` */
} mt_link_table;

mt_status mt_centre_link_table(mt_link_table *table, mt_arena *arena, const mt_centre *Z,
                               const mt_braid *braid);

/* ---- Dijkgraaf-Witten invariants, scaled so that the 3-sphere gives 1/|G| ---- */

/* Of surgery on the closure of the braid, with one framing for each component. */
mt_status mt_category_surgery(const mt_cyclotomic **value, mt_arena *arena, const mt_category *X,
                              const mt_braid *braid, const int64_t *framings);

/* Of L(p,q), which is p/q surgery on the unknot, for coprime p and q. L(1,0) is the 3-sphere. */
mt_status mt_category_lens_space(const mt_cyclotomic **value, mt_arena *arena, const mt_category *X,
                                 int64_t p, int64_t q);

/* Of the 3-torus. */
mt_status mt_category_torus(const mt_cyclotomic **value, mt_arena *arena, const mt_category *X);

#endif
