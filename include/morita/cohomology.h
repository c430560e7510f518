/* H^k(G, C^x), with C^x written additively as Q/Z: cochains, classes, induced maps and orbits.
 *
 *   d mu(g,h,k) = mu(h,k) - mu(gh,k) + mu(g,hk) - mu(g,h), and likewise in other degrees.
 *
 * Cochains are normalised: zero when an argument is the identity. */
#ifndef MORITA_COHOMOLOGY_H
#define MORITA_COHOMOLOGY_H

#include <morita/arith.h>
#include <morita/group.h>

#define MT_MAX_DEGREE 12

/* Of a cochain that a user gives. Derived cochains stay below 2^56, so short sums cannot overflow.
 */
#define MT_MAX_MODULUS ((int64_t)1 << 31)

/* ---- Cochains ---- */

typedef struct mt_cochain mt_cochain;
typedef mt_residue mt_cochain_rule(const mt_cochain *cochain, const mt_element *arguments);

/* A function from G^degree to Q/Z. Fill in all but `packed` to make one from a rule. */
struct mt_cochain {
    const mt_group *group;
    int degree;
    int64_t modulus;
    mt_cochain_rule *rule;
    const void *data;       /* for the rule */
    const uint16_t *packed; /* in degree 3, NULL or all values: (g,h,k) at (h n + k) n + g */
};

static inline mt_residue mt_cochain_at(const mt_cochain *cochain, const mt_element *arguments)
{
    return cochain->rule(cochain, arguments);
}

static inline mt_residue mt_cochain_at2(const mt_cochain *mu, mt_element g, mt_element h)
{
    const mt_element arguments[] = {g, h};
    return mu->rule(mu, arguments);
}

static inline mt_residue mt_cochain_at3(const mt_cochain *omega, mt_element g, mt_element h,
                                        mt_element k)
{
    if (omega->packed != NULL)
        return omega->packed[(h * omega->group->order + k) * omega->group->order + g];
    const mt_element arguments[] = {g, h, k};
    return omega->rule(omega, arguments);
}

/* The cochain with these residues, the last argument running fastest. They are not copied. */
mt_cochain mt_cochain_from_values(const mt_group *G, int degree, int64_t modulus,
                                  const mt_residue *values);

/* c(a., ..., a.) on the source of the map, evaluated on demand. */
mt_status mt_cochain_pullback(mt_cochain *result, mt_arena *arena, const mt_cochain *cochain,
                              const mt_homomorphism *map);

/* The pullback to the source of mt_subgroup_embed(H). */
mt_status mt_cochain_restrict(mt_cochain *restriction, mt_arena *arena, const mt_cochain *cocycle,
                              const mt_subgroup *H);

/* a + sign b for a sign of 1 or -1, evaluated on demand, over the lcm of the moduli. */
mt_status mt_cochain_combine(mt_cochain *result, mt_arena *arena, const mt_cochain *a, int sign,
                             const mt_cochain *b);

/* The coboundary, evaluated on demand. */
mt_status mt_cochain_coboundary(mt_cochain *result, mt_arena *arena, const mt_cochain *cochain);

/* Whether the coboundary vanishes. If not, `witness` gets degree + 1 arguments where it does not.
 * The cochain need not be normalised. */
mt_status mt_cochain_is_cocycle(bool *is_cocycle, mt_element *witness, const mt_cochain *cochain);

/* A normalised cocycle in the class of a cocycle of degree 1, 2 or 3 that need not be normalised,
 * evaluated on demand. A normalised one keeps its values. */
mt_status mt_cochain_normalize(mt_cochain *result, mt_arena *arena, const mt_cochain *cocycle);

/* Whether a cocycle of degree 2 or 3 is a coboundary and, if so, a tabulated mu with d mu equal to
 * it. The modulus of mu is a multiple of the cocycle's. The others are mu plus any cocycle. */
mt_status mt_cochain_trivialize(bool *trivial, mt_cochain *mu, mt_arena *arena,
                                const mt_cochain *cocycle);

/* Such a mu for the restriction to H, on the source of mt_subgroup_embed(H). If there is none, the
 * refusal gives the order of the restriction. */
mt_status mt_subgroup_trivialize(mt_cochain *mu, mt_arena *arena, const mt_cochain *cocycle,
                                 const mt_subgroup *H);

/* ---- Classes ---- */

/* H^degree(G, C^x) as the sum of the cyclic groups Z/invariants[j]. A group that the catalogue
 * holds has the basis of the catalogue's group, carried over by mt_group_identify. */
typedef struct {
    const mt_group *group;
    int degree;
    int rank;
    const int *invariants; /* above 1, each dividing the next */
    const struct mt_cohomology_private *private_data;
} mt_cohomology;

/* For 1 <= degree <= MT_MAX_DEGREE. It lives as long as the group. */
mt_status mt_group_cohomology(const mt_cohomology **H, const mt_group *G, int degree);

/* The number of classes, or 0 if it is 2^63 or more. */
uint64_t mt_cohomology_size(const mt_cohomology *H);

typedef struct {
    const mt_cohomology *cohomology;
    const mt_residue *coordinates; /* coordinate j is mod invariants[j] */
} mt_class;

/* The class with these `rank` coordinates, which are reduced; zero if they are NULL. */
mt_status mt_class_from_coordinates(mt_class *result, mt_arena *arena, const mt_cohomology *H,
                                    const int64_t *coordinates);

/* The class of a normalised cocycle of degree at most 4. Few of its values are read. */
mt_status mt_class_from_cocycle(mt_class *result, mt_arena *arena, const mt_cochain *cocycle);

/* The standard cocycle of a class. It is additive in the class, and its modulus is the order of the
 * class. */
mt_status mt_class_cocycle(mt_cochain *cocycle, mt_arena *arena, const mt_class *c);

/* x a + y b, for classes of one cohomology group. */
mt_status mt_class_combine(mt_class *result, mt_arena *arena, int64_t x, const mt_class *a,
                           int64_t y, const mt_class *b);

int mt_class_order(const mt_class *c);
bool mt_class_equal(const mt_class *a, const mt_class *b);

/* ---- Induced maps: restriction, inflation, the action of Aut(G) ---- */

typedef struct {
    const mt_cohomology *source, *target;
    const mt_residue *matrix; /* row i holds the coordinates of the image of basis class i */
} mt_induced_map;

/* a*: H^degree(target of a) -> H^degree(source of a). */
mt_status mt_cohomology_induce(mt_induced_map *map, mt_arena *arena, const mt_homomorphism *a,
                               int degree);

mt_status mt_induced_map_apply(mt_class *image, mt_arena *arena, const mt_induced_map *map,
                               const mt_class *c);

/* A class that the map sends to c, if there is one. */
mt_status mt_induced_map_preimage(bool *found, mt_class *preimage, mt_arena *arena,
                                  const mt_induced_map *map, const mt_class *c);

/* ---- Orbits of Aut(G) on H^3 ---- */

#define MT_MAX_ORBITS 4000000

typedef struct {
    mt_class representative;
    uint64_t size;
} mt_orbit;

/* Ordered by the coordinates of their representatives, so the trivial class comes first. Orbit i
 * has the number i + 1 in labels. */
typedef struct {
    const mt_cohomology *cohomology;
    uint64_t automorphisms;
    int count;
    const mt_orbit *orbits;
    const struct mt_orbits_private *private_data;
} mt_orbits;

/* They live as long as the group. MT_LIMIT if they are too many, or H^3 is too large to search. */
mt_status mt_group_orbits(const mt_orbits **orbits, const mt_group *G);

/* The index of the orbit that holds c. */
int mt_orbits_find(const mt_orbits *orbits, const mt_class *c);

/* The size of the orbit of a class of degree 3: 1 for the trivial class, and otherwise 0 where the
 * orbits are past the limits. */
mt_status mt_class_orbit_size(uint64_t *size, const mt_class *c);

/* Whether some isomorphism a, from the group of x to the group of y, has a*y = x; and one such. For
 * classes of degree 3, on any groups. */
mt_status mt_class_isomorphism(bool *found, mt_homomorphism *a, mt_arena *arena, const mt_class *x,
                               const mt_class *y);

#endif
