/* The condensable (connected etale) algebras in the centre of Vec_G^omega, their order, the phases
 * that they stand for, and what is left when one condenses.
 *
 * An algebra is given by a subgroup H, a normal subgroup N of H, a 3-cocycle varpi on Q = H/N and a
 * 2-cochain psi on H with d psi = omega - varpi (Davydov and Simmons, arXiv:1603.04650). Its
 * dimension is |G|/|Q|, and condensing it leaves the centre of Vec_Q^varpi. Simple objects are
 * numbered as in mt_category_centre. All functions may be called from any thread. */
#ifndef MORITA_ALGEBRA_H
#define MORITA_ALGEBRA_H

#include <morita/category.h>

#define MT_MAX_SECTIONS (1 << 18) /* conjugacy classes of pairs (H, N) */
#define MT_MAX_ALGEBRAS (1 << 18) /* in one list */

/* ---- Counts ---- */

typedef struct {
    int dimension;
    int64_t count;
} mt_algebra_count;

typedef struct {
    int64_t total;
    int row_count;
    const mt_algebra_count *rows; /* one for each dimension that occurs, ascending */
} mt_algebra_counts;

/* The algebras up to isomorphism. No list is made, so MT_MAX_ALGEBRAS does not apply. */
mt_status mt_category_algebra_counts(mt_algebra_counts *counts, mt_arena *arena,
                                     const mt_category *X);

/* Twins are algebras that are isomorphic as objects, but not as algebras. */
typedef struct {
    int64_t all, lagrangian; /* how many algebras have a twin */
} mt_twin_counts;

/* MT_MAX_ALGEBRAS applies to each dimension, unless the centre is pointed. */
mt_status mt_category_twin_counts(mt_twin_counts *counts, const mt_category *X);

/* ---- Lists ---- */

/* Places in a list of algebras, ascending. */
typedef struct {
    int count;
    const int *places;
} mt_algebra_set;

typedef struct {
    int dimension;
    const mt_subgroup *subgroup, *normal; /* H and N, both as subgroups of G */
    mt_fusion object;
    mt_category condensed; /* (Q, varpi), on the catalogue's group if there is one */
    mt_label label;        /* of that */
    int module;            /* of a Lagrangian algebra, its place in mt_category_modules; else -1 */
    mt_algebra_set twins;
} mt_algebra;

/* One algebra from each isomorphism class: by dimension, then by H in the order of
 * mt_group_subgroups. The Lagrangian ones come in the order of their module categories. */
typedef struct {
    int count;
    const mt_algebra *algebras;
    int64_t offset; /* how many algebras come before these in the list of all */
    int rank;       /* of the centre */
    const struct mt_algebra_list_private *private_data;
} mt_algebra_list;

/* All algebras. As soon as they prove to be more than `limit`, or than MT_MAX_ALGEBRAS, it fails
 * with MT_LIMIT and sets list->count to one more than that. Any other failure leaves it 0. */
mt_status mt_category_algebras(mt_algebra_list *list, mt_arena *arena, const mt_category *X,
                               int limit);

/* The algebra with this number, from 1, in the list of all. It is list->algebras[*place], and the
 * list holds only the algebras of its dimension. */
mt_status mt_category_algebra_numbered(mt_algebra_list *list, int *place, mt_arena *arena,
                                       const mt_category *X, int64_t number);

/* Likewise the first algebra with these Z->rank multiplicities, where Z is the centre of X. If
 * there is none, the refusal says why. */
mt_status mt_category_algebra_on(mt_algebra_list *list, int *place, mt_arena *arena,
                                 const mt_category *X, const mt_centre *Z,
                                 const int *multiplicities);

/* ---- The order, and phases ---- */

/* A lies below B if it is isomorphic to a subalgebra of B. B covers the largest that lie below. */
typedef struct {
    const mt_algebra_set *covers; /* for each algebra */
} mt_algebra_order;

/* For the list of all algebras. */
mt_status mt_algebra_list_order(mt_algebra_order *order, mt_arena *arena,
                                const mt_algebra_list *list);

/* After Bhardwaj, Pajer, Schaefer-Nameki and Warman, arXiv:2403.00905. A Lagrangian algebra is SPT
 * if it has one vacuum, and else SSB. Any other is gapless: gSPT or gSSB by the same rule, and
 * intrinsically so if each Lagrangian algebra above it has more vacua. */
typedef enum { MT_SPT, MT_SSB, MT_GSPT, MT_IGSPT, MT_GSSB, MT_IGSSB } mt_phase_type;

typedef struct {
    mt_phase_type type;
    int vacua; /* the scalar product of the object with that of the symmetry */
} mt_algebra_phase;

/* "SPT", "SSB", "gSPT", "igSPT", "gSSB" or "igSSB". */
const char *mt_phase_type_name(mt_phase_type type);

/* Writes the phase of each algebra. The symmetry is the dual of the module category with this place
 * in mt_category_modules, so 0 stands for X itself. */
mt_status mt_algebra_list_phases(mt_algebra_phase *phases, const mt_algebra_list *list,
                                 const mt_algebra_order *order, int module);

/* ---- Condensation ---- */

#define MT_MAX_TUNNELLING_ENTRIES (1 << 24)

/* What becomes of one simple object. */
typedef struct {
    bool condenses;         /* it is a summand of the algebra */
    bool confined;          /* nothing of it is left */
    bool splits;            /* something is left, and that is not all of it or not simple */
    int confined_dimension; /* of the part that is not left */
    int first_alike;        /* the first of its dimension of which the same is left */
} mt_anyon_fate;

typedef struct {
    mt_category condensed; /* that of the algebra's label, or without one its own */
    mt_centre centre;      /* of that */
    /* The multiplicity of simple j of that centre in what is left of simple i, at
     * [i * centre.rank + j]. The algebra fixes it up to a symmetry of the condensed theory. */
    const int *tunnelling;
    const mt_anyon_fate *fates; /* for each i */
} mt_condensation;

/* Condenses list->algebras[place]. */
mt_status mt_algebra_list_condense(mt_condensation *result, mt_arena *arena,
                                   const mt_algebra_list *list, int place);

#endif
