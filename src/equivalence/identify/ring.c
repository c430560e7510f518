/* Checks that given rules are a fusion ring, finds its dimensions, and compares it with the ring of
 * a category. The dimensions are guessed by power iteration and then confirmed in integers, as the
 * only positive solution of d_a d_b = sum of N_ab^c d_c. */
#include "equivalence/identify/ring.h"

#include <math.h>

#include "centre/relabel.h"

enum { ITERATIONS = 200, LARGEST_DIMENSION = 1 << 20 };

static int multiplicity(const mt_ring *ring, int a, int b, int c)
{
    return ring->table[(a * ring->given.rank + b) * ring->given.rank + c];
}

static mt_status tabulate(mt_ring *ring, mt_arena *arena, const mt_given_fusion_rules *given)
{
    const int rank = given->rank;
    if (rank > MT_MAX_RING_RANK)
        return MT_FAIL(MT_LIMIT, "the rank %d is past the limit of %d for fusion rules", rank,
                       MT_MAX_RING_RANK);
    if (rank < 1 || given->count < 1)
        return MT_FAIL(MT_INVALID, "there are no fusion rules");
    uint16_t *table;
    mt_given_rule *rules;
    MT_NEW(table, arena, rank * rank * rank);
    MT_NEW(rules, arena, given->count);
    *ring = (mt_ring){.given = {.rank = rank, .rules = rules}, .table = table};
    for (const mt_given_rule *r = given->rules; r < given->rules + given->count; r++) {
        if (MT_MIN(MT_MIN(r->a, r->b), MT_MIN(r->c, r->multiplicity)) < 0 ||
            MT_MAX(MT_MAX(r->a, r->b), r->c) >= rank || multiplicity(ring, r->a, r->b, r->c) > 0)
            return MT_FAIL(MT_INVALID, "a fusion rule is out of range, or is given twice");
        if (r->multiplicity > UINT16_MAX)
            return MT_FAIL(MT_LIMIT, "a multiplicity is past the limit of %d", UINT16_MAX);
        table[(r->a * rank + r->b) * rank + r->c] = (uint16_t)r->multiplicity;
        if (r->multiplicity > 0)
            rules[ring->given.count++] = *r;
    }
    return MT_OK;
}

/* ---- Axioms ---- */

static bool is_unit(const mt_ring *ring, int u)
{
    for (int a = 0; a < ring->given.rank; a++)
        for (int c = 0; c < ring->given.rank; c++)
            if (multiplicity(ring, u, a, c) != (a == c) || multiplicity(ring, a, u, c) != (a == c))
                return false;
    return true;
}

static bool has_dual(const mt_ring *ring, int a)
{
    int sum = 0;
    for (int b = 0; b < ring->given.rank; b++) {
        if (multiplicity(ring, a, b, ring->unit) != multiplicity(ring, b, a, ring->unit))
            return false;
        sum += multiplicity(ring, a, b, ring->unit);
    }
    return sum == 1;
}

/* An element of the ring, with coefficients mod 2^64. */
typedef struct {
    uint64_t of[MT_MAX_RING_RANK];
} element;

static element multiply(const mt_ring *ring, const element *x, const element *y)
{
    element product = {{0}};
    for (const mt_given_rule *r = ring->given.rules; r < ring->given.rules + ring->given.count; r++)
        product.of[r->c] += x->of[r->a] * y->of[r->b] * (uint64_t)r->multiplicity;
    return product;
}

static bool associates(const mt_ring *ring, const element x[3])
{
    const element xy = multiply(ring, &x[0], &x[1]), yz = multiply(ring, &x[1], &x[2]);
    const element left = multiply(ring, &xy, &x[2]), right = multiply(ring, &x[0], &yz);
    return MT_SAME(left.of, right.of, ring->given.rank);
}

/* Tries three elements with random coefficients. If they do not associate, each in turn is replaced
 * by a simple object that still does not. A ring that passes wrongly matches no category. */
static mt_status check_associativity(const char **fault, mt_arena *arena, const mt_ring *ring)
{
    element x[3] = {{{0}}};
    for (int k = 0; k < 3; k++)
        for (int a = 0; a < ring->given.rank; a++)
            x[k].of[a] = mt_mix((uint64_t)(1 + 3 * a + k));
    if (associates(ring, x))
        return MT_OK;
    int simples[3] = {0};
    for (int k = 0; k < 3; k++)
        do {
            MT_POLL();
            MT_ENSURE(simples[k] < ring->given.rank);
            x[k] = (element){{0}};
            x[k].of[simples[k]++] = 1;
        } while (associates(ring, x));
    return mt_format(fault, arena,
                     "not a fusion ring: the product of the simples %d, %d and %d, counted from 1, "
                     "is not associative",
                     simples[0], simples[1], simples[2]);
}

static mt_status check_axioms(const char **fault, mt_arena *arena, mt_ring *ring)
{
    while (ring->unit < ring->given.rank && !is_unit(ring, ring->unit))
        ring->unit++;
    if (ring->unit == ring->given.rank)
        return mt_format(fault, arena, "not a fusion ring: no simple is a unit");
    for (int a = 0; a < ring->given.rank; a++)
        if (!has_dual(ring, a))
            return mt_format(fault, arena,
                             "not a fusion ring: simple %d, counted from 1, does not have one dual",
                             a + 1);
    return check_associativity(fault, arena, ring);
}

/* ---- Dimensions ---- */

/* The positive eigenvector of multiplication by the sum of all simple objects. */
static mt_status approximate_dimensions(double *d, const mt_ring *ring)
{
    MT_SCRATCH(scratch);
    const int rank = ring->given.rank;
    double *sum, next[MT_MAX_RING_RANK];
    MT_NEW(sum, &scratch, rank * rank);
    for (const mt_given_rule *r = ring->given.rules; r < ring->given.rules + ring->given.count; r++)
        sum[r->b * rank + r->c] += r->multiplicity;
    for (int a = 0; a < rank; a++)
        d[a] = 1;
    for (int step = 0; step < ITERATIONS; step++) {
        for (int b = 0; b < rank; b++) {
            next[b] = 0;
            for (int c = 0; c < rank; c++)
                next[b] += sum[b * rank + c] * d[c];
        }
        for (int a = 0; a < rank; a++)
            d[a] = next[a] / next[ring->unit];
    }
    return MT_OK;
}

static mt_status find_dimensions(const char **fault, mt_arena *arena, mt_ring *ring)
{
    MT_SCRATCH(scratch);
    const int rank = ring->given.rank;
    double d[MT_MAX_RING_RANK] = {0};
    int *dims, farthest = 0; /* from an integer */
    int64_t *products;
    MT_TRY(approximate_dimensions(d, ring));
    MT_NEW(dims, arena, rank);
    MT_NEW(products, &scratch, rank * rank);
    for (int a = 0; a < rank; a++) {
        if (!(d[a] < (double)LARGEST_DIMENSION))
            return MT_FAIL(MT_LIMIT, "a dimension is past the limit of %d", LARGEST_DIMENSION);
        dims[a] = (int)fmax(round(d[a]), 1);
        ring->dimension += (int64_t)dims[a] * dims[a];
        if (fabs(d[a] - dims[a]) > fabs(d[farthest] - dims[farthest]))
            farthest = a;
    }
    ring->dims = dims;
    for (const mt_given_rule *r = ring->given.rules; r < ring->given.rules + ring->given.count; r++)
        products[r->a * rank + r->b] += (int64_t)r->multiplicity * dims[r->c];
    for (int pair = 0; pair < rank * rank; pair++)
        if (products[pair] != (int64_t)dims[pair / rank] * dims[pair % rank])
            return mt_format(fault, arena, "the dimensions are not integers: one is %.6g",
                             d[farthest]);
    return MT_OK;
}

mt_status mt_ring_init(mt_ring *ring, mt_obstacle *obstacle, mt_arena *arena,
                       const mt_given_fusion_rules *rules)
{
    *obstacle = (mt_obstacle){.kind = MT_NOT_A_FUSION_RING};
    MT_TRY(tabulate(ring, arena, rules));
    MT_TRY(check_axioms(&obstacle->text, arena, ring));
    if (obstacle->text != NULL)
        return MT_OK;
    obstacle->kind = MT_DIMENSIONS;
    return find_dimensions(&obstacle->text, arena, ring);
}

/* ---- Isomorphisms ---- */

typedef struct {
    const mt_ring *ring;
    mt_given_fusion_rules sides[2];
} ring_pair;

/* Each rule adds a hash of its colours to those of its three simples, until no more colours part.
 */
static void refine(uint64_t *colours, const void *data, int side, int chosen)
{
    (void)chosen; /* its colour is its own already */
    const mt_given_fusion_rules *rules = &((const ring_pair *)data)->sides[side];
    for (int before = 0, distinct = 1; distinct > before;) {
        uint64_t sums[MT_MAX_RING_RANK] = {0};
        for (const mt_given_rule *r = rules->rules; r < rules->rules + rules->count; r++) {
            const uint64_t shape =
                (uint64_t)(4 * r->multiplicity + 2 * (r->a == r->b) + (r->a == r->c));
            const uint64_t hash =
                mt_mix(colours[r->a] + mt_mix(colours[r->b] + mt_mix(colours[r->c] + shape)));
            sums[r->a] += hash;
            sums[r->b] += mt_mix(hash + 1);
            sums[r->c] += mt_mix(hash + 2);
        }
        before = distinct;
        distinct = 0;
        for (int a = 0; a < rules->rank; a++) {
            colours[a] = mt_mix(colours[a] + sums[a]);
            int first = 0;
            while (colours[first] != colours[a])
                first++;
            distinct += first == a;
        }
    }
}

static bool confirm(const int *map, const void *data)
{
    const ring_pair *pair = data;
    const mt_given_fusion_rules *other = &pair->sides[1];
    int inverse[MT_MAX_RING_RANK];
    for (int a = 0; a < other->rank; a++)
        inverse[map[a]] = a;
    for (const mt_given_rule *r = other->rules; r < other->rules + other->count; r++)
        if (multiplicity(pair->ring, inverse[r->a], inverse[r->b], inverse[r->c]) !=
            r->multiplicity)
            return false;
    return other->count == pair->sides[0].count;
}

static mt_status list_rules(mt_given_fusion_rules *list, mt_arena *arena,
                            const mt_fusion_ring *ring)
{
    mt_given_rule *rules;
    int64_t count = 0, capacity = ring->rank * ring->rank;
    MT_NEW(rules, arena, capacity);
    for (int a = 0; a < ring->rank; a++)
        for (int b = 0; b < ring->rank; b++) {
            mt_fusion product;
            MT_TRY(mt_fusion_ring_product(&product, arena, ring, a, b));
            MT_RESERVE(rules, capacity, arena, count + product.count);
            for (const mt_summand *s = product.summands; s < product.summands + product.count; s++)
                rules[count++] = (mt_given_rule){
                    .a = a, .b = b, .c = s->simple, .multiplicity = s->multiplicity};
        }
    *list = (mt_given_fusion_rules){.rank = ring->rank, .count = count, .rules = rules};
    return MT_OK;
}

mt_status mt_ring_isomorphism(bool *found, int *map, const mt_ring *ring,
                              const mt_fusion_ring *other)
{
    MT_SCRATCH(scratch);
    MT_ENSURE(other->rank == ring->given.rank);
    ring_pair pair = {.ring = ring, .sides = {ring->given}};
    MT_TRY(list_rules(&pair.sides[1], &scratch, other));
    uint64_t colours[2][MT_MAX_RING_RANK] = {{0}};
    for (int side = 0; side < 2; side++) {
        for (int a = 0; a < other->rank; a++)
            colours[side][a] = (uint64_t)(side == 0 ? ring->dims : other->dimensions)[a];
        refine(colours[side], &pair, side, 0);
    }
    const mt_relabelling_problem problem = {.size = other->rank,
                                            .colours = {colours[0], colours[1]},
                                            .refine = refine,
                                            .confirm = confirm,
                                            .data = &pair};
    mt_relabelling_outcome outcome;
    MT_TRY(mt_relabelling_find(&outcome, map, &problem));
    *found = outcome == MT_RELABELLED;
    return MT_OK;
}
