/* Gives each element of a group a colour: a hash of properties that every isomorphism preserves. It
 * starts from the element's order and its numbers of p^k-th roots, which in an abelian group
 * determine its orbit under Aut(G) (Ulm). In other groups the colour of x then takes in, for every
 * y, the colours of y, xy and [x,y]. The catalogue's fingerprints come from here, so after a change
 * to mt_colouring_init they must be made again, by `make catalogue`. */
#include "arith/integer.h"
#include "group/search/matcher.h"

enum { ROUNDS = 2 };

/* Depends on the order of its arguments. It is linear, so mt_mix must follow before any sum. */
static inline uint64_t blend(uint64_t a, uint64_t b, uint64_t c, uint64_t d)
{
    return a * 0x9e3779b97f4a7c15U + b * 0xc2b2ae3d27d4eb4fU + c * 0x165667b19e3779f9U + d;
}

static uint64_t digest(const uint64_t *colour, int order)
{
    uint64_t sum = 0;
    for (int x = 0; x < order; x++)
        sum += colour[x];
    return sum;
}

/* Sets `power` to the p-th powers, and adds the numbers of p^k-th roots to the colours. */
static void count_roots(uint64_t *colour, mt_element *power, const mt_group *G, int p)
{
    const int n = G->order;
    mt_element iterate[MT_MAX_GROUP_ORDER], roots[MT_MAX_GROUP_ORDER];
    for (mt_element x = 0; x < n; x++)
        iterate[x] = power[x] = p == 2 ? mt_group_mul(G, x, x) : mt_group_power(G, x, p);
    for (int rest = n; rest % p == 0; rest /= p) {
        MT_ZERO(roots, n);
        for (int x = 0; x < n; x++) {
            roots[iterate[x]]++;
            iterate[x] = power[iterate[x]];
        }
        for (int x = 0; x < n; x++)
            colour[x] = blend(colour[x], 0, 0, roots[x]);
    }
}

static void first_colours(uint64_t *colour, mt_element *least_power, const mt_group *G)
{
    mt_element power[MT_MAX_GROUP_ORDER];
    for (int x = 0; x < G->order; x++)
        colour[x] = (uint64_t)G->element_order[x];
    for (int rest = G->order, p; rest > 1; rest /= (int)mt_prime_part(rest, p)) {
        p = (int)mt_least_prime(rest);
        count_roots(colour, rest == G->order ? least_power : power, G, p);
    }
    for (int x = 0; x < G->order; x++)
        colour[x] = mt_mix(colour[x]);
}

/* leader[x] is the least conjugate of x, and size[leader] the size of the class. Both start at 0.
 */
static void find_classes(mt_element *leader, int *size, const mt_group *G)
{
    size[0] = 1;
    for (mt_element x = 1; x < G->order; x++) {
        if (leader[x] != 0)
            continue;
        for (mt_element g = 0; g < G->order; g++)
            leader[mt_group_conjugate(G, g, x)] = x;
    }
    for (int x = 1; x < G->order; x++)
        size[leader[x]]++;
}

/* Colours are class functions, so x runs through the leaders only. `sums` has 2n entries: what a
 * class gathers as x, and what it gathers as [x,y]. */
static void gather_pairs(uint64_t *sums, const mt_colouring *c, const mt_element *leader,
                         const int *size)
{
    const mt_group *G = c->group;
    const int n = G->order;
    const uint64_t *colour = c->colour;
    const mt_element *power = c->power;
    MT_ZERO(sums, 2 * n);
    for (mt_element x = 1; x < n; x++) {
        if (size[x] == 0)
            continue;
        uint64_t sum = 0;
        for (mt_element y = 1; y < n; y++) {
            const mt_element xy = mt_group_mul(G, x, y), z = mt_group_commutator(G, x, y);
            const int equal = (z == power[x]) + 2 * (z == power[y]) + 4 * (z == power[xy]) +
                              8 * (power[x] == power[y]);
            const uint64_t term = mt_mix(blend(colour[y], colour[xy], colour[z], (uint64_t)equal));
            sum += term;
            if (z != 0)
                sums[n + leader[z]] += term * (colour[x] | 1) * (uint64_t)size[x];
        }
        sums[x] = sum;
    }
}

static mt_status refine_by_pairs(uint64_t *colour, const mt_colouring *c)
{
    MT_SCRATCH(scratch);
    const int n = c->group->order;
    mt_element *leader;
    int *size;
    uint64_t *sums;
    MT_NEW(leader, &scratch, n);
    MT_NEW(size, &scratch, n);
    MT_NEW(sums, &scratch, 2 * n);
    find_classes(leader, size, c->group);
    for (int x = 0; x < n; x++)
        colour[x] = mt_mix(colour[x] + (uint64_t)size[leader[x]]);
    for (int round = 0; round < ROUNDS; round++) {
        gather_pairs(sums, c, leader, size);
        for (int x = 0; x < n; x++)
            if (size[x] != 0)
                sums[x] = mt_mix(blend(colour[x], colour[c->power[x]], sums[n + x], sums[x]));
        for (int x = 0; x < n; x++)
            colour[x] = sums[leader[x]];
    }
    return MT_OK;
}

mt_status mt_colouring_init(mt_colouring *colouring, mt_arena *arena, const mt_group *G)
{
    uint64_t *colour;
    mt_element *power;
    MT_NEW(colour, arena, G->order);
    MT_NEW(power, arena, G->order);
    first_colours(colour, power, G);
    *colouring = (mt_colouring){.group = G, .colour = colour, .power = power, .fingerprint = 0};
    if (!G->abelian)
        MT_TRY(refine_by_pairs(colour, colouring));
    colouring->fingerprint = digest(colour, G->order);
    return MT_OK;
}

static mt_status build_colouring(const void **value, mt_arena *arena, const void *G, int64_t key)
{
    (void)key;
    mt_colouring *colouring;
    MT_NEW(colouring, arena, 1);
    *value = colouring;
    return mt_colouring_init(colouring, arena, G);
}

mt_status mt_group_colouring(const mt_colouring **colouring, const mt_group *G)
{
    return mt_group_memo((const void **)colouring, G, build_colouring, 0);
}

mt_status mt_colouring_join(mt_colouring *colouring, mt_arena *arena, const uint64_t *extra)
{
    const int n = colouring->group->order;
    uint64_t *colour;
    MT_NEW(colour, arena, n);
    for (int x = 0; x < n; x++)
        colour[x] = mt_mix(colouring->colour[x] + mt_mix(extra[x]));
    colouring->colour = colour;
    colouring->fingerprint = digest(colour, n);
    return MT_OK;
}

uint64_t mt_colouring_refine(uint64_t *fine, const uint64_t *coarse, const mt_colouring *colouring,
                             int count, const mt_element *fixed, mt_element g)
{
    const mt_group *G = colouring->group;
    const int n = G->order;
    uint64_t marked[MT_MAX_GROUP_ORDER];
    mt_element commutator[MT_MAX_GROUP_ORDER];
    MT_COPY(marked, coarse, n);
    for (int i = 0; i < count; i++)
        marked[fixed[i]] = mt_mix((uint64_t)i + 1);
    MT_ZERO(fine, n);
    for (mt_element y = 0; y < n; y++) {
        commutator[y] = mt_group_commutator(G, g, y);
        fine[commutator[y]] += marked[y];
    }
    for (int y = 0; y < n; y++)
        marked[y] = blend(fine[y], 0, 0, marked[y]);
    for (mt_element y = 0; y < n; y++)
        fine[y] = mt_mix(blend(marked[mt_group_mul(G, g, y)], marked[commutator[y]],
                               marked[colouring->power[y]], marked[y]));
    return digest(fine, n);
}
