/* Builds stabiliser chains of groups of automorphisms by the random Schreier-Sims method. Orbits
 * are kept as Schreier trees, and sifting follows the images of the generators of G alone; an
 * automorphism is written out in full only when it becomes a generator of the chain. */
#include "group/search/chain.h"

/* So many random products in a row must sift to the identity before a chain seems complete. */
enum { QUIET_SIFTS = 10 };

mt_status mt_chain_init(mt_chain *chain, mt_arena *arena, const mt_plan *plan)
{
    *chain = (mt_chain){.plan = plan, .arena = arena};
    for (int i = 0; i < plan->generators.count; i++) {
        mt_chain_orbit *orbit = &chain->orbits[i];
        MT_NEW(orbit->points, arena, plan->colouring.group->order);
        MT_NEW(orbit->reached_by, arena, plan->colouring.group->order);
        orbit->points[orbit->size++] = plan->generators.elements[i];
        orbit->reached_by[plan->generators.elements[i]] = -1;
    }
    return MT_OK;
}

static void apply(mt_generators *images, const mt_element *permutation)
{
    for (int i = 0; i < images->count; i++)
        images->elements[i] = permutation[images->elements[i]];
}

/* Applies to the images the automorphism that the tree of a level has for taking y to its root. */
static void pull_back(mt_generators *images, const mt_chain *chain, int level, mt_element y)
{
    const int *reached_by = chain->orbits[level].reached_by;
    while (reached_by[y] > 0) {
        const mt_element *preimage = chain->generators[reached_by[y] - 1].preimage;
        apply(images, preimage);
        y = preimage[y];
    }
}

/* The old points are closed under all generators but the newest. */
static void grow_orbit(mt_chain *chain, int level)
{
    mt_chain_orbit *orbit = &chain->orbits[level];
    const int old_size = orbit->size;
    for (int k = 0; k < orbit->size; k++)
        for (int j = k < old_size ? chain->count - 1 : 0; j < chain->count; j++) {
            const mt_element y = chain->generators[j].image[orbit->points[k]];
            if (chain->generators[j].level >= level && orbit->reached_by[y] == 0) {
                orbit->reached_by[y] = j + 1;
                orbit->points[orbit->size++] = y;
            }
        }
}

static mt_status add_generator(mt_chain *chain, int level, const mt_generators *automorphism)
{
    const mt_group *G = chain->plan->colouring.group;
    mt_element *image;
    MT_NEW(image, chain->arena, 2 * G->order);
    mt_element *preimage = image + G->order;
    mt_plan_expand(image, chain->plan, G, automorphism->elements);
    for (mt_element x = 0; x < G->order; x++)
        preimage[image[x]] = x;
    MT_RESERVE(chain->generators, chain->capacity, chain->arena, chain->count + 1);
    chain->generators[chain->count++] =
        (mt_chain_generator){.level = level, .image = image, .preimage = preimage};
    for (int i = 0; i <= level; i++)
        grow_orbit(chain, i);
    return MT_OK;
}

mt_status mt_chain_insert(bool *grown, mt_chain *chain, mt_generators automorphism)
{
    for (int i = 0; i < automorphism.count; i++) {
        const mt_element y = automorphism.elements[i];
        if (chain->orbits[i].reached_by[y] == 0) {
            *grown = true;
            return add_generator(chain, i, &automorphism);
        }
        pull_back(&automorphism, chain, i, y);
    }
    *grown = false;
    return MT_OK;
}

bool mt_chain_reaches(const mt_chain *chain, const mt_chain *whole)
{
    for (int i = 0; i < chain->plan->generators.count; i++)
        if (chain->orbits[i].size != whole->orbits[i].size)
            return false;
    return true;
}

mt_status mt_chain_close(mt_chain *chain, uint64_t *seed, const mt_chain *whole)
{
    mt_generators walker = chain->plan->generators;
    for (int quiet = 0; quiet < QUIET_SIFTS && !mt_chain_reaches(chain, whole); quiet++) {
        uint64_t coins = 0;
        for (int k = 0; k < 2 * chain->count; k++, coins >>= 1) {
            if (k % 32 == 0)
                coins = (uint64_t)mt_random(seed, INT64_C(1) << 32);
            if (coins & 1)
                apply(&walker, chain->generators[k < chain->count ? k : k - chain->count].image);
        }
        bool grown;
        MT_TRY(mt_chain_insert(&grown, chain, walker));
        if (grown)
            quiet = -1;
    }
    return MT_OK;
}

mt_generators mt_chain_random(const mt_chain *chain, uint64_t *seed)
{
    mt_generators images = chain->plan->generators;
    for (int i = 0; i < images.count; i++) {
        const mt_chain_orbit *orbit = &chain->orbits[i];
        pull_back(&images, chain, i, orbit->points[mt_random(seed, orbit->size)]);
    }
    return images;
}
