/* Builds stabiliser chains: random members are sifted first, and all Schreier generators only if
 * the order stays below its bound (Sims' test). */
#include "group/permutation_group.h"

enum {
    PATIENCE = 6,   /* so many random members that teach nothing end a round */
    SPARE_SLOTS = 3 /* identities in the pool of a shaker, which give it room to mix */
};

void mt_permutation_identity(mt_point *g, int degree)
{
    for (mt_point x = 0; x < degree; x++)
        g[x] = x;
}

/* g = s o g. */
static void then_apply(mt_point *restrict g, const mt_point *restrict s, int degree)
{
    for (mt_point x = 0; x < degree; x++)
        g[x] = s[g[x]];
}

static void invert(mt_point *inverse, const mt_point *g, int degree)
{
    for (mt_point x = 0; x < degree; x++)
        inverse[g[x]] = x;
}

/* ---- Random members ---- */

static mt_status add_slot(mt_shaker *shaker, mt_arena *arena, const mt_point *member)
{
    MT_RESERVE(shaker->pool, shaker->capacity, arena, shaker->count + 1);
    MT_NEW(shaker->pool[shaker->count], arena, shaker->degree);
    MT_COPY(shaker->pool[shaker->count], member, shaker->degree);
    shaker->count++;
    return MT_OK;
}

mt_status mt_shaker_add(mt_shaker *shaker, mt_arena *arena, const mt_point *generator)
{
    if (shaker->count == 0) {
        MT_NEW(shaker->product, arena, shaker->degree);
        mt_permutation_identity(shaker->product, shaker->degree);
        for (int i = 0; i < SPARE_SLOTS; i++)
            MT_TRY(add_slot(shaker, arena, shaker->product));
    }
    /* Half of the slots get the new generator as a factor, so that it shows at once. */
    for (int i = 0; i < shaker->count; i++)
        if (mt_random(&shaker->seed, 2) == 0)
            then_apply(shaker->pool[i], generator, shaker->degree);
    return add_slot(shaker, arena, generator);
}

const mt_point *mt_shaker_next(mt_shaker *shaker)
{
    for (int step = 0; step < 2; step++) {
        const int64_t i = mt_random(&shaker->seed, shaker->count);
        const int64_t j = (i + 1 + mt_random(&shaker->seed, shaker->count - 1)) % shaker->count;
        then_apply(shaker->pool[i], shaker->pool[j], shaker->degree);
        then_apply(shaker->product, shaker->pool[i], shaker->degree);
    }
    return shaker->product;
}

/* ---- The chain ---- */

static void clear_integer(void *x)
{
    fmpz_clear(x);
}

mt_status mt_big_integer(fmpz **x, mt_arena *arena)
{
    MT_NEW(*x, arena, 1);
    fmpz_init(*x);
    return mt_arena_defer(arena, clear_integer, *x);
}

static mt_status add_level(mt_permutation_group *P, mt_point base_point)
{
    MT_RESERVE(P->levels, P->level_capacity, P->arena, P->level_count + 1);
    mt_permutation_level *level = &P->levels[P->level_count++];
    *level = (mt_permutation_level){.length = 1};
    MT_NEW(level->orbit, P->arena, P->degree);
    MT_NEW(level->reached_by, P->arena, P->degree);
    level->orbit[0] = base_point;
    return MT_OK;
}

mt_status mt_permutation_group_init(mt_permutation_group *P, mt_arena *arena, int degree,
                                    mt_point first, const fmpz_t bound)
{
    *P = (mt_permutation_group){.arena = arena, .degree = degree, .shaker = {.degree = degree}};
    MT_NEW(P->work, arena, degree);
    MT_TRY(mt_big_integer(&P->order, arena));
    MT_TRY(mt_big_integer(&P->bound, arena));
    fmpz_one(P->order);
    fmpz_set(P->bound, bound);
    return add_level(P, first);
}

/* Breadth first and from the start, which keeps the tree shallow. */
static void find_orbit(mt_permutation_group *P, int i)
{
    mt_permutation_level *level = &P->levels[i];
    fmpz_divexact_si(P->order, P->order, level->length);
    for (; level->length > 1; level->length--)
        level->reached_by[level->orbit[level->length - 1]] = 0;
    for (int k = 0; k < level->length; k++)
        for (int s = 0; s < P->generator_count; s++) {
            if (P->generators[s].level < i)
                continue;
            const mt_point x = P->generators[s].image[level->orbit[k]];
            if (level->reached_by[x] == 0 && x != level->orbit[0]) {
                level->reached_by[x] = s + 1;
                level->orbit[level->length++] = x;
            }
        }
    fmpz_mul_si(P->order, P->order, level->length);
}

/* Multiplies g by strong generators until it sends x to the base point, if the orbit holds g(x). */
static bool walk_back(mt_point *g, const mt_permutation_group *P, int i, mt_point x)
{
    const mt_permutation_level *level = &P->levels[i];
    while (level->reached_by[g[x]] != 0)
        then_apply(g, P->generators[level->reached_by[g[x]] - 1].preimage, P->degree);
    return g[x] == level->orbit[0];
}

static mt_status add_strong_generator(mt_permutation_group *P, int level)
{
    mt_point *image, *preimage;
    MT_NEW(image, P->arena, P->degree);
    MT_NEW(preimage, P->arena, P->degree);
    MT_COPY(image, P->work, P->degree);
    invert(preimage, image, P->degree);
    MT_RESERVE(P->generators, P->generator_capacity, P->arena, P->generator_count + 1);
    P->generators[P->generator_count++] =
        (mt_strong_generator){.level = level, .image = image, .preimage = preimage};
    for (int i = 0; i <= level; i++)
        find_orbit(P, i);
    MT_ENSURE(fmpz_cmp(P->order, P->bound) <= 0);
    return MT_OK;
}

/* Sifts P->work, and makes a strong generator of what is left of it, if anything is. */
static mt_status sift(bool *grown, mt_permutation_group *P)
{
    MT_POLL();
    *grown = true;
    for (int i = 0; i < P->level_count; i++)
        if (!walk_back(P->work, P, i, P->levels[i].orbit[0]))
            return add_strong_generator(P, i);
    for (mt_point x = 0; x < P->degree; x++)
        if (P->work[x] != x) {
            MT_TRY(add_level(P, x));
            return add_strong_generator(P, P->level_count - 1);
        }
    *grown = false;
    return MT_OK;
}

static mt_status sift_random_members(mt_permutation_group *P, int patience)
{
    for (int idle = 0; idle < patience && !mt_permutation_group_at_bound(P);) {
        bool grown;
        MT_COPY(P->work, mt_shaker_next(&P->shaker), P->degree);
        MT_TRY(sift(&grown, P));
        idle = grown ? 0 : idle + 1;
    }
    return MT_OK;
}

mt_status mt_permutation_group_add(bool *grown, mt_permutation_group *P, const mt_point *generator)
{
    MT_COPY(P->work, generator, P->degree);
    MT_TRY(sift(grown, P));
    if (!*grown)
        return MT_OK;
    MT_TRY(mt_shaker_add(&P->shaker, P->arena, generator));
    return sift_random_members(P, PATIENCE);
}

/* Sifts s o u, for each strong generator s of the level and each way u from its base point to a
 * point of its orbit. It stops when the chain grows. */
static mt_status sift_schreier_generators(bool *grown, mt_permutation_group *P, int i)
{
    MT_SCRATCH(scratch);
    mt_point *way;
    MT_NEW(way, &scratch, P->degree);
    *grown = false;
    for (int k = 0; k < P->levels[i].length && !*grown; k++) {
        const mt_point x = P->levels[i].orbit[k];
        mt_permutation_identity(P->work, P->degree);
        walk_back(P->work, P, i, x);
        invert(way, P->work, P->degree);
        for (int s = 0; s < P->generator_count && !*grown; s++) {
            const mt_strong_generator *generator = &P->generators[s];
            if (generator->level < i || P->levels[i].reached_by[generator->image[x]] == s + 1)
                continue;
            MT_COPY(P->work, way, P->degree);
            then_apply(P->work, generator->image, P->degree);
            MT_TRY(sift(grown, P));
        }
    }
    return MT_OK;
}

mt_status mt_permutation_group_complete(mt_permutation_group *P)
{
    if (P->generator_count > 0)
        MT_TRY(sift_random_members(P, 2 * PATIENCE));
    for (int i = P->level_count - 1; i >= 0 && !mt_permutation_group_at_bound(P);) {
        bool grown;
        MT_TRY(sift_schreier_generators(&grown, P, i));
        i = grown ? P->generators[P->generator_count - 1].level : i - 1;
    }
    return MT_OK;
}

mt_point mt_permutation_group_carry(const mt_permutation_group *P, mt_point from, mt_point x)
{
    for (const int *reached_by = P->levels[0].reached_by; reached_by[from] != 0;) {
        const mt_point *back = P->generators[reached_by[from] - 1].preimage;
        from = back[from];
        x = back[x];
    }
    return x;
}

/* ---- Orbits ---- */

void mt_leaders_init(mt_point *leader, int degree)
{
    mt_permutation_identity(leader, degree);
}

static mt_point find_leader(mt_point *leader, mt_point x)
{
    while (leader[x] != x)
        x = leader[x] = leader[leader[x]];
    return x;
}

void mt_leaders_join(mt_point *leader, int degree, const mt_point *image)
{
    for (mt_point x = 0; x < degree; x++) {
        const mt_point a = find_leader(leader, x), b = find_leader(leader, image[x]);
        leader[MT_MAX(a, b)] = MT_MIN(a, b);
    }
    for (mt_point x = 0; x < degree; x++)
        leader[x] = leader[leader[x]];
}
