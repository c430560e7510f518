#include "support/random.h"

#include "support/check.h"

mt_class random_class(mt_arena *arena, uint64_t *seed, const mt_group *G, int degree)
{
    const mt_cohomology *H;
    assert_ok(mt_group_cohomology(&H, G, degree));
    int64_t *coordinates;
    TEST_NEW(coordinates, arena, H->rank);
    for (int j = 0; j < H->rank; j++)
        coordinates[j] = mt_random(seed, H->invariants[j]);
    return (mt_class){H, coordinates};
}

static mt_cochain random_cochain(mt_arena *arena, uint64_t *seed, const mt_group *G, int degree)
{
    const int64_t modulus = 2 + mt_random(seed, 2 * G->order);
    int count = 1;
    for (int i = 0; i < degree; i++)
        count *= G->order;
    mt_residue *values;
    TEST_NEW(values, arena, count);
    for (int index = 0; index < count; index++) {
        bool has_identity = false;
        for (int i = 0, rest = index; i < degree; i++, rest /= G->order)
            has_identity |= rest % G->order == 0;
        values[index] = has_identity ? 0 : mt_random(seed, modulus);
    }
    return mt_cochain_from_values(G, degree, modulus, values);
}

const mt_cochain *disguise(mt_arena *arena, uint64_t *seed, const mt_cochain *cocycle)
{
    const mt_homomorphism map = shuffled_copy(arena, seed, cocycle->group);
    const mt_cochain noise = random_cochain(arena, seed, map.source, cocycle->degree - 1);
    mt_cochain moved, coboundary, *sum;
    TEST_NEW(sum, arena, 1);
    assert_ok(mt_cochain_pullback(&moved, arena, cocycle, &map));
    assert_ok(mt_cochain_coboundary(&coboundary, arena, &noise));
    assert_ok(mt_cochain_combine(sum, arena, &moved, 1, &coboundary));
    return sum;
}
