/* Orbits of Aut(G) on H^3, without listing H^3. They form a tree with one level for each layer. A
 * node is an orbit on the quotient above its layer, with a representative `base` and generators of
 * its stabiliser. These act on the points of the layer, and each orbit there is a child, whose
 * representative is its least point. A Schreier vector leads from any point to that one. */
#include "cohomology/orbits.h"

#include <stdlib.h>

#include "cohomology/stabilizer.h"
#include "group/group.h"

enum { MAX_POINTS = 1 << 27, MAX_NODES = 1 << 17, AT_REPRESENTATIVE = 255 };

typedef struct node {
    const mt_digit *base;
    mt_action_list generators;
    uint64_t size;
    int32_t *child_of; /* for each point: an index into children, or into the unsorted orbits */
    uint8_t *towards;  /* for each point: the generator that leads towards the representative */
    struct node *children;
} node;

struct mt_orbits_private {
    const mt_cohomology *H;
    int layer_count;
    const mt_layer *layers;
    node root;
    const int *sorted; /* the index of each orbit, in the order in which they were found */
};

typedef struct {
    struct mt_orbits_private *tree;
    mt_arena *arena, *scratch;
    uint64_t automorphisms;
    int64_t points, nodes, count, capacity;
    mt_orbit *orbits;
} grower;

/* The orbits of one node on its layer. */
typedef struct {
    const node *at;
    int32_t **images; /* for each generator */
    int32_t count, *least, *lengths;
} partition;

static mt_status split_layer(partition *p, node *at, grower *g, mt_arena *arena,
                             const mt_layer *layer)
{
    MT_SCRATCH(scratch);
    const int generators = at->generators.count;
    int32_t **preimages, *queue;
    *p = (partition){.at = at};
    MT_NEW(p->images, arena, generators);
    MT_NEW(p->least, arena, layer->size);
    MT_NEW(p->lengths, arena, layer->size);
    MT_NEW(preimages, &scratch, generators);
    MT_NEW(queue, &scratch, layer->size);
    MT_NEW(at->child_of, g->arena, layer->size);
    MT_NEW(at->towards, g->arena, layer->size);
    for (int s = 0; s < generators; s++) {
        MT_POLL();
        MT_NEW(p->images[s], arena, layer->size);
        MT_NEW(preimages[s], &scratch, layer->size);
        mt_layer_permutation(p->images[s], layer, at->base, &at->generators.actions[s], g->tree->H);
        for (int32_t x = 0; x < layer->size; x++)
            preimages[s][p->images[s][x]] = x;
    }
    memset(at->child_of, -1, (size_t)layer->size * sizeof *at->child_of);
    for (int32_t least = 0; least < layer->size; least++) {
        if (at->child_of[least] >= 0)
            continue;
        int32_t length = 0;
        queue[length++] = least;
        at->child_of[least] = p->count;
        at->towards[least] = AT_REPRESENTATIVE;
        for (int32_t i = 0; i < length; i++) {
            if (i % 4096 == 4095)
                MT_POLL();
            for (int s = 0; s < generators; s++) {
                const int32_t x = preimages[s][queue[i]];
                if (at->child_of[x] < 0) {
                    at->child_of[x] = p->count;
                    at->towards[x] = (uint8_t)s;
                    queue[length++] = x;
                }
            }
        }
        p->least[p->count] = least;
        p->lengths[p->count++] = length;
    }
    return MT_OK;
}

/* A random walk from a representative. With the way back, each stop gives a stabilising member. */
typedef struct {
    const partition *p;
    int n;
    int32_t point;
    uint64_t seed;
    mt_element *image;
} walk;

static void sample_stabilizer(mt_element *image, void *data)
{
    walk *w = data;
    const node *at = w->p->at;
    for (int64_t steps = 4 + mt_random(&w->seed, 8); steps > 0; steps--) {
        const int64_t s = mt_random(&w->seed, at->generators.count);
        mt_permutation_compose(w->image, at->generators.actions[s].image, w->n);
        w->point = w->p->images[s][w->point];
    }
    MT_COPY(image, w->image, w->n);
    for (int32_t x = w->point; at->towards[x] != AT_REPRESENTATIVE;) {
        mt_permutation_compose(image, at->generators.actions[at->towards[x]].image, w->n);
        x = w->p->images[at->towards[x]][x];
    }
}

static mt_status make_child(node *child, grower *g, const partition *p, const mt_layer *layer,
                            int i)
{
    const mt_cohomology *H = g->tree->H;
    mt_digit *base;
    MT_NEW(base, g->arena, H->rank);
    MT_COPY(base, p->at->base, H->rank);
    mt_layer_lift(base, layer, p->least[i]);
    *child = (node){base, p->at->generators, .size = p->at->size * (uint64_t)p->lengths[i]};
    if (p->lengths[i] == 1)
        return MT_OK;
    MT_ENSURE(g->automorphisms % child->size == 0);
    mt_element image[MT_MAX_GROUP_ORDER];
    walk w = {p, H->group->order, p->least[i], .image = image};
    for (int x = 0; x < w.n; x++)
        image[x] = (mt_element)x;
    return mt_stabilizer_generators(&child->generators, g->arena, H->group,
                                    g->automorphisms / child->size, sample_stabilizer, &w);
}

static mt_status too_many_orbits(void)
{
    return MT_FAIL(MT_LIMIT, "the orbits on H^3 are more than the limit of %d", MT_MAX_ORBITS);
}

static mt_status add_leaves(node *at, grower *g, const partition *p, const mt_layer *layer)
{
    const mt_cohomology *H = g->tree->H;
    if (g->count + p->count > MT_MAX_ORBITS)
        return too_many_orbits();
    for (int32_t x = 0; x < layer->size; x++)
        at->child_of[x] += (int32_t)g->count;
    MT_RESERVE(g->orbits, g->capacity, g->scratch, g->count + p->count);
    for (int i = 0; i < p->count; i++) {
        mt_digit v[MT_MAX_ORBIT_RANK];
        MT_COPY(v, at->base, H->rank);
        mt_layer_lift(v, layer, p->least[i]);
        mt_residue *coordinates;
        MT_NEW(coordinates, g->arena, H->rank);
        for (int j = 0; j < H->rank; j++)
            coordinates[j] = v[j];
        g->orbits[g->count++] = (mt_orbit){{H, coordinates}, at->size * (uint64_t)p->lengths[i]};
    }
    return MT_OK;
}

static mt_status grow(node *at, grower *g, int depth)
{
    MT_SCRATCH(scratch);
    const mt_layer *layer = &g->tree->layers[depth];
    partition p;
    MT_TRY(split_layer(&p, at, g, &scratch, layer));
    if (depth == g->tree->layer_count - 1)
        return add_leaves(at, g, &p, layer);
    g->nodes += p.count;
    g->points += (int64_t)p.count * layer[1].size;
    if (g->nodes > MAX_NODES || g->points > MAX_POINTS)
        return MT_FAIL(MT_LIMIT, "the search for orbits on H^3 is past the limit of 2^17 "
                                 "stabilisers or 2^27 classes visited");
    MT_NEW(at->children, g->arena, p.count);
    for (int i = 0; i < p.count; i++) {
        MT_TRY(make_child(&at->children[i], g, &p, layer, i));
        MT_TRY(grow(&at->children[i], g, depth + 1));
    }
    return MT_OK;
}

static int by_coordinates(const void *first, const void *second)
{
    const mt_class *a = &(*(const mt_orbit *const *)first)->representative;
    const mt_class *b = &(*(const mt_orbit *const *)second)->representative;
    for (int j = 0; j < a->cohomology->rank; j++)
        if (a->coordinates[j] != b->coordinates[j])
            return MT_COMPARE(a->coordinates[j], b->coordinates[j]);
    return 0;
}

static mt_status sort_orbits(mt_orbits *result, grower *g)
{
    const mt_orbit **order;
    mt_orbit *orbits;
    int *sorted;
    MT_NEW(order, g->scratch, g->count);
    MT_NEW(orbits, g->arena, g->count);
    MT_NEW(sorted, g->arena, g->count);
    for (int i = 0; i < g->count; i++)
        order[i] = &g->orbits[i];
    qsort(order, (size_t)g->count, sizeof *order, by_coordinates);
    uint64_t total = 0;
    for (int i = 0; i < g->count; i++) {
        orbits[i] = *order[i];
        sorted[order[i] - g->orbits] = i;
        total += orbits[i].size;
        MT_ENSURE(g->automorphisms % orbits[i].size == 0);
    }
    MT_ENSURE(total == mt_cohomology_size(g->tree->H));
    g->tree->sorted = sorted;
    *result = (mt_orbits){g->tree->H, g->automorphisms, (int)g->count, orbits, g->tree};
    return MT_OK;
}

/* There are at least |H^3| / |Out(G)| orbits. */
static mt_status check_limits(const mt_group *G)
{
    MT_SCRATCH(scratch);
    const mt_cohomology *H;
    MT_TRY(mt_group_cohomology(&H, G, 3));
    if (mt_cohomology_size(H) == 0)
        return MT_FAIL(MT_LIMIT, "H^3 is too large for a list of orbits: the limit is fewer than "
                                 "2^63 classes");
    const mt_automorphisms *aut;
    MT_TRY(mt_group_automorphisms(&aut, G));
    if (aut->order == 0)
        return MT_FAIL(MT_LIMIT, "Aut(G) is too large for a list of orbits: the limit is fewer "
                                 "than 2^63 automorphisms");
    mt_subgroup center;
    MT_TRY(mt_subgroup_center(&center, &scratch, G));
    const uint64_t outer = aut->order / (uint64_t)(G->order / center.order);
    return mt_cohomology_size(H) / outer > MT_MAX_ORBITS ? too_many_orbits() : MT_OK;
}

static mt_status find_orbits(mt_orbits *result, mt_arena *arena, const mt_group *G)
{
    MT_SCRATCH(scratch);
    MT_TRY(check_limits(G));
    const mt_automorphisms *aut;
    MT_TRY(mt_group_automorphisms(&aut, G));
    struct mt_orbits_private *tree;
    MT_NEW(tree, arena, 1);
    MT_TRY(mt_group_cohomology(&tree->H, G, 3));
    mt_action *actions;
    mt_digit *zero;
    MT_NEW(actions, arena, aut->outer_count);
    MT_NEW(zero, arena, tree->H->rank);
    MT_ENSURE(aut->outer_count <= MT_MAX_STABILIZER_GENERATORS);
    for (int s = 0; s < aut->outer_count; s++)
        MT_TRY(mt_action_init(&actions[s], arena, G, aut->generators[s].image));
    tree->root = (node){zero, {aut->outer_count, actions}, .size = 1};
    MT_TRY(
        mt_layers_build(&tree->layer_count, &tree->layers, arena, tree->H, tree->root.generators));
    grower g = {tree, arena, &scratch, .automorphisms = aut->order};
    MT_TRY(grow(&tree->root, &g, 0));
    return sort_orbits(result, &g);
}

/* A copy of a group of the catalogue has the same coordinates, and so shares its tree. */
static mt_status borrow_orbits(mt_orbits *result, mt_arena *arena, const mt_group *G,
                               const mt_group *original)
{
    const mt_orbits *shared;
    MT_TRY(mt_group_orbits(&shared, original));
    *result = *shared;
    MT_TRY(mt_group_cohomology(&result->cohomology, G, 3));
    mt_orbit *orbits;
    MT_NEW(orbits, arena, shared->count);
    for (int i = 0; i < shared->count; i++) {
        orbits[i] = shared->orbits[i];
        orbits[i].representative.cohomology = result->cohomology;
    }
    result->orbits = orbits;
    return MT_OK;
}

/* A refusal may have taken seconds, so it is remembered too. */
typedef struct {
    mt_orbits orbits;
    const char *refusal;
} outcome;

static mt_status build_outcome(const void **value, mt_arena *arena, const void *owner, int64_t key)
{
    (void)key;
    MT_SCRATCH(attempt);
    const mt_group *G = owner;
    const mt_identification *id;
    MT_TRY(mt_group_identify(&id, G));
    outcome *result;
    MT_NEW(result, arena, 1);
    *value = result;
    const mt_status status =
        id->number != 0 && id->from_catalogue.source != G
            ? borrow_orbits(&result->orbits, &attempt, G, id->from_catalogue.source)
            : find_orbits(&result->orbits, &attempt, G);
    if (status == MT_LIMIT)
        return mt_format(&result->refusal, arena, "%s", mt_error_message());
    mt_arena_adopt(arena, &attempt);
    return status;
}

mt_status mt_group_orbits(const mt_orbits **orbits, const mt_group *G)
{
    const void *value;
    MT_TRY(mt_group_memo(&value, G, build_outcome, 0));
    const outcome *result = value;
    *orbits = &result->orbits;
    return result->refusal != NULL ? MT_FAIL(MT_LIMIT, "%s", result->refusal) : MT_OK;
}

int mt_orbits_carry(mt_element *a, const mt_orbits *orbits, const mt_class *c)
{
    const struct mt_orbits_private *tree = orbits->private_data;
    const int n = tree->H->group->order;
    mt_digit v[MT_MAX_ORBIT_RANK];
    for (int j = 0; j < tree->H->rank; j++)
        v[j] = (mt_digit)c->coordinates[j];
    for (int x = 0; a != NULL && x < n; x++)
        a[x] = (mt_element)x;
    const node *at = &tree->root;
    for (const mt_layer *layer = tree->layers;; layer++) {
        int32_t point = mt_layer_point(layer, v, at->base);
        const int32_t child = at->child_of[point];
        while ((a != NULL || at->children != NULL) && at->towards[point] != AT_REPRESENTATIVE) {
            const mt_action *step = &at->generators.actions[at->towards[point]];
            mt_action_apply(v, step, tree->H);
            if (a != NULL)
                mt_permutation_compose(a, step->image, n);
            point = mt_layer_point(layer, v, at->base);
        }
        if (at->children == NULL)
            return tree->sorted[child];
        at = &at->children[child];
    }
}

int mt_orbits_find(const mt_orbits *orbits, const mt_class *c)
{
    return mt_orbits_carry(NULL, orbits, c);
}
