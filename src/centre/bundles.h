/* Fusion categories whose objects are twisted G-equivariant vector bundles on a finite groupoid.
 *
 * An object has a vector space at each point p, and maps x: V_p -> V_xp with
 * x (y u) = e(alpha_p(x,y)) (xy) u. The tensor product has V_p W_q at the product pq. For the
 * centre the points are the elements of G, and for the dual of a module category the pairs of its
 * simple objects. A simple object is an orbit with an irreducible projective representation of the
 * stabiliser of its base point p0. Its basis vector number position * degree + i is t b_i, where t
 * is the least element that carries p0 to the point at that position in the orbit. */
#ifndef MT_CENTRE_BUNDLES_H
#define MT_CENTRE_BUNDLES_H

#include <morita/category.h>

#include "character/representation.h"

typedef int32_t mt_point;

/* What defines such a category. Each function gets `data` first. */
typedef struct {
    const mt_group *group;
    int point_count;
    int64_t modulus; /* of alpha */
    const void *data;
    mt_point (*act)(const void *data, mt_element x, mt_point p);
    /* The q with pq = r, or -1. */
    mt_point (*quotient)(const void *data, mt_point p, mt_point r);
    /* In [0, modulus). */
    mt_residue (*alpha)(const void *data, mt_point p, mt_element x, mt_element y);
    /* The summands of a product of simple objects, from their characters. */
    mt_status (*fuse)(mt_fusion *product, mt_arena *arena, const void *data, int a, int b);
    /* For the centre, its cocycle: the action on a product has the factor e(gamma), the associator
     * is e(-omega), and there is a braiding. With NULL all is strict. */
    const mt_cochain *omega;
    bool conjugate; /* whether the category meant is the complex conjugate of this one */
} mt_bundle_rules;

typedef struct {
    const mt_bundle_rules *rules;
    mt_point base;
    int size, first; /* its simple objects are first + i, for the characters i */
    const mt_point *points;
    const mt_element *carriers; /* the t of each position */
    mt_cochain alpha;           /* at the base point */
    mt_irreducibles irreducibles;
} mt_bundle_orbit;

typedef struct {
    mt_bundle_orbit *orbit;
    int degree;
    mt_irreducible rho; /* zero until mt_bundles_prepare */
} mt_bundle;

/* It points into itself, so it must stay in place. */
typedef struct {
    mt_bundle_rules rules;
    mt_arena *arena;
    mt_pool pool;
    int rank;
    int64_t capacity;
    mt_bundle *simples;
    const mt_bundle_orbit **orbit_of; /* for each point */
    uint16_t *position;               /* of each point in its orbit */
} mt_bundles;

/* Starts with no orbits. It grows in the arena, which must stay in place. */
mt_status mt_bundles_init(mt_bundles *C, mt_arena *arena, const mt_bundle_rules *rules);

/* Appends the simple objects on the orbit of a point, whose stabiliser has these characters. */
mt_status mt_bundles_add_orbit(mt_bundles *C, mt_point base, const mt_characters *chi);

/* Finds the matrices of a simple object, unless they are known. */
mt_status mt_bundles_prepare(mt_bundles *C, int simple);

static inline mt_point mt_bundle_point(const mt_bundle *a, int u)
{
    return a->orbit->points[u / a->degree];
}

/* The squared length of a basis vector. */
static inline mt_pooled mt_bundle_norm(const mt_bundle *a, int u)
{
    return a->rho.norms[u % a->degree];
}

/* The sum of factor * column[i] times the basis vector first + i, for i below the degree. */
typedef struct {
    int first;
    mt_pooled factor;
    const mt_pooled *column;
} mt_bundle_vector;

/* The image of basis vector u under x. */
mt_bundle_vector mt_bundle_act(const mt_bundles *C, const mt_bundle *a, mt_element x, int u);

/* The factor with which x acts on a product of vectors at p and q. */
mt_pooled mt_bundles_gamma(const mt_bundles *C, mt_element x, mt_point p, mt_point q);

#endif
