/* Linear algebra on the coordinates of H^3. Where all invariants are powers of 2, a product of a
 * vector and a matrix works on eight columns at once, modulo 2^16, and masks the result. */
#include "cohomology/action.h"

#include "arith/integer.h"

enum { LANES = 8 };
typedef uint16_t lanes __attribute__((vector_size(2 * LANES)));

mt_status mt_space_init(mt_space *space, const mt_group *G)
{
    const mt_cohomology *H;
    MT_TRY(mt_group_cohomology(&H, G, 3));
    *space = (mt_space){.H = H,
                        .rank = H->rank,
                        .stride = H->rank > 5 * LANES ? MT_VECTOR_ROOM
                                                      : (H->rank + LANES - 1) / LANES * LANES,
                        .size = 1,
                        .binary = true};
    for (int j = 0; j < H->rank; j++) {
        if (__builtin_mul_overflow(space->size, (uint64_t)H->invariants[j], &space->size) ||
            space->size > (uint64_t)1 << 63)
            return MT_FAIL(MT_LIMIT,
                           "H^3 is too large for a list of orbits: the limit is 2^63 classes");
        space->masks[j] = (uint16_t)(H->invariants[j] - 1);
        space->binary &= (H->invariants[j] & space->masks[j]) == 0;
    }
    return MT_OK;
}

static inline lanes load(const void *from)
{
    lanes value;
    memcpy(&value, from, sizeof value);
    return value;
}

/* Called with a constant number of blocks of columns, so that the sums stay in registers. */
__attribute__((always_inline)) static inline void combine_binary(mt_digit *sum,
                                                                 const mt_space *space, int count,
                                                                 const mt_digit *factors,
                                                                 const mt_digit *rows, int blocks)
{
    lanes sums[MT_VECTOR_ROOM / LANES];
#pragma GCC unroll 8
    for (int b = 0; b < blocks; b++)
        sums[b] = (lanes){0};
    for (int i = 0; i < count; i++, rows += blocks * LANES) {
#pragma GCC unroll 8
        for (int b = 0; b < blocks; b++)
            sums[b] += load(rows + b * LANES) * (uint16_t)factors[i];
    }
#pragma GCC unroll 8
    for (int b = 0; b < blocks; b++) {
        const lanes reduced = sums[b] & load(space->masks + b * LANES);
        memcpy(sum + b * LANES, &reduced, sizeof reduced);
    }
}

/* Entries are below 2^11, the largest order of a group, so 64 products fit in 32 bits. */
static void combine_general(mt_digit *sum, const mt_space *space, int count,
                            const mt_digit *factors, const mt_digit *rows)
{
    int32_t sums[MT_VECTOR_ROOM];
    MT_ZERO(sums, space->stride);
    for (int i = 0; i < count; i++, rows += space->stride) {
        const mt_digit factor = factors[i];
        for (int b = 0; factor != 0 && b < space->stride; b += LANES)
            for (int j = b; j < b + LANES; j++)
                sums[j] += factor * rows[j];
    }
    for (int j = 0; j < space->stride; j++)
        sum[j] = (mt_digit)mt_mod(sums[j], space->masks[j] + 1);
}

void mt_space_combine(mt_digit *sum, const mt_space *space, int count, const mt_digit *factors,
                      const mt_digit *rows)
{
    switch (space->binary ? space->stride / LANES : 0) {
    case 1:
        combine_binary(sum, space, count, factors, rows, 1);
        break;
    case 2:
        combine_binary(sum, space, count, factors, rows, 2);
        break;
    case 3:
        combine_binary(sum, space, count, factors, rows, 3);
        break;
    case 4:
        combine_binary(sum, space, count, factors, rows, 4);
        break;
    case 5:
        combine_binary(sum, space, count, factors, rows, 5);
        break;
    case 8:
        combine_binary(sum, space, count, factors, rows, 8);
        break;
    default:
        combine_general(sum, space, count, factors, rows);
    }
}

uint64_t mt_space_encode(const mt_space *space, const mt_digit *v)
{
    uint64_t place = 0;
    for (int j = 0; j < space->rank; j++)
        place = place * (space->masks[j] + 1U) + (uint64_t)v[j];
    return place;
}

void mt_space_decode(mt_digit *v, const mt_space *space, uint64_t place)
{
    for (int j = space->rank - 1; j >= 0; j--) {
        const unsigned modulus = space->masks[j] + 1U;
        v[j] = (mt_digit)(space->binary ? place & space->masks[j] : place % modulus);
        place = space->binary ? place >> __builtin_ctz(modulus) : place / modulus;
    }
}

mt_status mt_space_induce(mt_digit **matrix, mt_arena *arena, const mt_space *space,
                          const mt_homomorphism *a)
{
    MT_SCRATCH(scratch);
    mt_induced_map map;
    MT_TRY(mt_cohomology_induce(&map, &scratch, a, 3));
    MT_NEW(*matrix, arena, (map.source->rank + 1) * space->stride);
    for (int i = 0; i < map.source->rank; i++)
        for (int j = 0; j < space->rank; j++)
            (*matrix)[i * space->stride + j] = (mt_digit)map.matrix[i * space->rank + j];
    return MT_OK;
}

/* ---- Automorphisms ---- */

mt_status mt_action_init(mt_action *action, mt_arena *arena, const mt_space *space,
                         const mt_element *image)
{
    const mt_group *G = space->H->group;
    MT_NEW(action->image, arena, G->order);
    MT_COPY(action->image, image, G->order);
    return mt_space_induce(&action->matrix, arena, space,
                           &(mt_homomorphism){.source = G, .target = G, .image = image});
}

mt_status mt_action_generators(mt_action_list *generators, mt_arena *arena, const mt_space *space)
{
    const mt_automorphisms *aut;
    mt_action *actions;
    MT_TRY(mt_group_automorphisms(&aut, space->H->group));
    MT_NEW(actions, arena, aut->outer_count);
    for (int s = 0; s < aut->outer_count; s++)
        MT_TRY(mt_action_init(&actions[s], arena, space, aut->generators[s].image));
    *generators = (mt_action_list){.count = aut->outer_count, .actions = actions};
    return MT_OK;
}

mt_status mt_action_identity(mt_action *action, mt_arena *arena, const mt_space *space)
{
    MT_NEW(action->image, arena, space->H->group->order);
    MT_NEW(action->matrix, arena, space->rank * space->stride);
    for (int x = 0; x < space->H->group->order; x++)
        action->image[x] = (mt_element)x;
    for (int i = 0; i < space->rank; i++)
        action->matrix[i * space->stride + i] = 1;
    return MT_OK;
}

mt_status mt_action_copy(mt_action *action, mt_arena *arena, const mt_space *space,
                         const mt_action *original)
{
    MT_NEW(action->image, arena, space->H->group->order);
    MT_NEW(action->matrix, arena, space->rank * space->stride);
    MT_COPY(action->image, original->image, space->H->group->order);
    MT_COPY(action->matrix, original->matrix, space->rank * space->stride);
    return MT_OK;
}

static bool undoes(const mt_element *a, const mt_element *b, int n)
{
    int x = 0;
    while (x < n && a[b[x]] == x)
        x++;
    return x == n;
}

/* The last power of the automorphism before the identity. */
mt_status mt_action_inverse(mt_action *inverse, mt_arena *arena, const mt_space *space,
                            const mt_action *action)
{
    MT_TRY(mt_action_identity(inverse, arena, space));
    while (!undoes(inverse->image, action->image, space->H->group->order))
        mt_action_compose(inverse, action, space);
    return MT_OK;
}

void mt_action_compose(mt_action *a, const mt_action *b, const mt_space *space)
{
    mt_permutation_compose(a->image, b->image, space->H->group->order);
    for (int i = 0; i < space->rank; i++)
        mt_action_apply(a->matrix + i * space->stride, b, space);
}

void mt_permutation_compose(mt_element *a, const mt_element *b, int n)
{
    mt_element old[MT_MAX_GROUP_ORDER];
    MT_COPY(old, a, n);
    for (int x = 0; x < n; x++)
        a[x] = old[b[x]];
}
