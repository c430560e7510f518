/* Permutation groups as stabiliser chains, by the Schreier-Sims method.
 *
 * Level i is the orbit of base point i under the strong generators that fix the earlier base
 * points. Every strong generator is a product of the permutations that were added, so the product
 * of the lengths of the orbits never exceeds the order of their group. Chance helps the chain to
 * grow. It is complete once that product reaches a known bound on the order, or once every Schreier
 * generator sifts to the identity. */
#ifndef MT_GROUP_PERMUTATION_GROUP_H
#define MT_GROUP_PERMUTATION_GROUP_H

#include <flint/fmpz.h>

#include "base/base.h"

/* A permutation is the list of the images of the points 0, 1, ... */
typedef int32_t mt_point;

void mt_permutation_identity(mt_point *g, int degree);

/* Seeded random members of a group, by product replacement. A zeroed one needs only its degree. */
typedef struct {
    int degree, count;
    int64_t capacity;
    mt_point **pool, *product;
    uint64_t seed;
} mt_shaker;

/* Adds a generator, which is copied. */
mt_status mt_shaker_add(mt_shaker *shaker, mt_arena *arena, const mt_point *generator);

/* For a shaker that has a generator. The result is valid until the next call. */
const mt_point *mt_shaker_next(mt_shaker *shaker);

typedef struct {
    int level; /* of the first base point that it moves */
    const mt_point *image, *preimage;
} mt_strong_generator;

typedef struct {
    int length;
    mt_point *orbit; /* the base point first */
    int *reached_by; /* for each point: 1 + the strong generator that led to it, or 0 */
} mt_permutation_level;

typedef struct {
    mt_arena *arena;
    int degree, level_count, generator_count;
    int64_t level_capacity, generator_capacity;
    mt_permutation_level *levels;
    mt_strong_generator *generators;
    fmpz *order, *bound; /* the product of the lengths, and what it cannot pass */
    mt_shaker shaker;
    mt_point *work;
} mt_permutation_group;

/* An integer, at first 0, that the arena owns. */
mt_status mt_big_integer(fmpz **x, mt_arena *arena);

/* The trivial group, with `first` as its first base point. Its order will not pass the bound. */
mt_status mt_permutation_group_init(mt_permutation_group *P, mt_arena *arena, int degree,
                                    mt_point first, const fmpz_t bound);

/* If *grown is false, the permutation was in the group already. */
mt_status mt_permutation_group_add(bool *grown, mt_permutation_group *P, const mt_point *generator);

static inline bool mt_permutation_group_at_bound(const mt_permutation_group *P)
{
    return fmpz_equal(P->order, P->bound);
}

/* Completes the chain. Then P->order is the order of the group, and the strong generators of the
 * levels from i on generate the stabiliser of the first i base points. */
mt_status mt_permutation_group_complete(mt_permutation_group *P);

/* g(x), for one member g that carries `from` to the first base point. g depends on `from` alone,
 * which must lie in the first orbit. */
mt_point mt_permutation_group_carry(const mt_permutation_group *P, mt_point from, mt_point x);

/* The leader of a point is the least point of its orbit. These are those of the trivial group. */
void mt_leaders_init(mt_point *leader, int degree);

/* The leaders once the group has one more generator. */
void mt_leaders_join(mt_point *leader, int degree, const mt_point *image);

#endif
