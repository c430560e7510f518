/* Finds orbits on H^3 without listing H^3, by lifting them through a chain of invariant subgroups.
 *
 * The orbits form a tree with one level for each layer. A node is an orbit on the quotient above
 * its layer. The stabiliser of its representative acts affinely on the points of the layer, and
 * each orbit there is a child, whose representative is its least point. A Schreier vector leads
 * from any point to that one. */
#include "cohomology/orbit_tree.h"

#include "cohomology/stabilizer.h"

enum { MAX_POINTS = 1 << 28, MAX_NODES = 1 << 19, AT_REPRESENTATIVE = 255 };

/* Without paths, a node of the last layer keeps its representative and `child_of` alone. */
typedef struct node {
    mt_coarse_orbit orbit;
    int32_t *child_of; /* for each point: an index into children, or into the list of orbits */
    uint8_t *towards;  /* for each point: the generator that leads towards the representative */
    int32_t *next;     /* the point that it leads to */
    struct node *children;
} node;

struct mt_orbit_tree {
    const mt_space *space;
    const mt_layer *layers;
    node root;
};

/* The orbits of one node on its layer. */
typedef struct {
    const node *at;
    int32_t **images; /* for each generator */
    int32_t count, *least, *lengths;
} partition;

/* Lists each orbit breadth first, against the direction of the generators. */
static mt_status split_layer(partition *p, node *at, mt_arena *arena, const mt_space *space,
                             const mt_layer *layer)
{
    MT_SCRATCH(scratch);
    const int generators = at->orbit.stabilizer.count;
    int32_t **preimages, *queue;
    *p = (partition){.at = at};
    MT_NEW(p->images, arena, generators);
    MT_NEW(p->least, arena, layer->size);
    MT_NEW(p->lengths, arena, layer->size);
    MT_NEW(preimages, &scratch, generators);
    MT_NEW(queue, &scratch, layer->size);
    for (int s = 0; s < generators; s++) {
        MT_POLL();
        MT_NEW(p->images[s], arena, layer->size);
        MT_NEW(preimages[s], &scratch, layer->size);
        mt_layer_permutation(p->images[s], layer, at->orbit.representative,
                             &at->orbit.stabilizer.actions[s], space);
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

static mt_status link_points(node *at, mt_arena *arena, const partition *p, const mt_layer *layer)
{
    MT_NEW(at->next, arena, layer->size);
    for (int32_t x = 0; x < layer->size; x++)
        if (at->towards[x] != AT_REPRESENTATIVE)
            at->next[x] = p->images[at->towards[x]][x];
    return MT_OK;
}

/* A random walk from a representative. With the way back, each stop gives a stabilising member. */
typedef struct {
    const partition *p;
    const mt_space *space;
    int32_t point;
    uint64_t seed;
    mt_action so_far;
} random_walk;

static mt_status sample_stabilizer(mt_action *member, void *data)
{
    random_walk *walk = data;
    const mt_space *space = walk->space;
    const node *at = walk->p->at;
    const mt_action_list generators = at->orbit.stabilizer;
    for (int64_t steps = 4 + mt_random(&walk->seed, 8); steps > 0; steps--) {
        const int64_t s = mt_random(&walk->seed, generators.count);
        mt_action_compose(&walk->so_far, &generators.actions[s], space);
        walk->point = walk->p->images[s][walk->point];
    }
    MT_COPY(member->image, walk->so_far.image, space->H->group->order);
    MT_COPY(member->matrix, walk->so_far.matrix, space->rank * space->stride);
    for (int32_t x = walk->point; at->towards[x] != AT_REPRESENTATIVE; x = at->next[x])
        mt_action_compose(member, &generators.actions[at->towards[x]], space);
    return MT_OK;
}

/* Generators of the stabiliser of child i, which has this size. */
static mt_status find_stabilizer(mt_action_list *generators, mt_arena *arena,
                                 const mt_orbit_search *search, const partition *p, int i,
                                 uint64_t size)
{
    *generators = p->at->orbit.stabilizer;
    if (p->lengths[i] == 1)
        return MT_OK;
    MT_SCRATCH(scratch);
    MT_ENSURE(search->group_order % size == 0);
    random_walk walk = {.p = p, .space = search->space, .point = p->least[i]};
    MT_TRY(mt_action_identity(&walk.so_far, &scratch, search->space));
    return mt_stabilizer_generators(generators, arena, search->space, search->group_order / size,
                                    sample_stabilizer, &walk);
}

mt_status mt_too_many_orbits(void)
{
    return MT_FAIL(MT_LIMIT, "the orbits on H^3 are more than the limit of %d", MT_MAX_ORBITS);
}

static mt_status add_leaves(node *at, mt_orbit_search *search, const partition *p,
                            const mt_layer *layer)
{
    if (search->count + p->count > MT_MAX_ORBITS)
        return mt_too_many_orbits();
    for (int32_t x = 0; x < layer->size; x++)
        at->child_of[x] += (int32_t)search->count;
    MT_RESERVE(search->orbits, search->capacity, search->orbit_arena, search->count + p->count);
    for (int i = 0; i < p->count; i++) {
        mt_digit v[MT_VECTOR_ROOM];
        MT_COPY(v, at->orbit.representative, search->space->rank);
        mt_layer_lift(v, layer, p->least[i]);
        search->orbits[search->count++] =
            (mt_encoded_orbit){.place = mt_space_encode(search->space, v),
                               .size = at->orbit.size * (uint64_t)p->lengths[i]};
    }
    return MT_OK;
}

static mt_status build_node(node *at, mt_arena *arena, mt_orbit_search *search, int depth)
{
    MT_SCRATCH(scratch);
    const mt_layer *layer = &search->layers.layers[depth];
    const int below = search->layers.count - 1 - depth;
    partition p;
    MT_NEW(at->child_of, arena, layer->size);
    MT_NEW(at->towards, below > 0 || search->with_paths ? arena : &scratch, layer->size);
    MT_TRY(split_layer(&p, at, &scratch, search->space, layer));
    if (below > 0 || search->with_paths)
        MT_TRY(link_points(at, arena, &p, layer));
    if (below == 0)
        return add_leaves(at, search, &p, layer);
    search->nodes += p.count;
    search->points += (int64_t)p.count * layer[1].size;
    if (search->nodes > MAX_NODES || search->points > MAX_POINTS)
        return MT_FAIL(MT_LIMIT, "the search for orbits on H^3 is past the limit of 2^19 "
                                 "stabilisers or 2^28 classes visited");
    MT_NEW(at->children, arena, p.count);
    for (int i = 0; i < p.count; i++) {
        MT_SCRATCH(for_child);
        mt_coarse_orbit *child = &at->children[i].orbit;
        mt_digit *representative;
        MT_NEW(representative, arena, search->space->rank);
        MT_COPY(representative, at->orbit.representative, search->space->rank);
        mt_layer_lift(representative, layer, p.least[i]);
        child->representative = representative;
        child->size = at->orbit.size * (uint64_t)p.lengths[i];
        MT_TRY(find_stabilizer(&child->stabilizer,
                               below > 1 || search->with_paths ? arena : &for_child, search, &p, i,
                               child->size));
        MT_TRY(build_node(&at->children[i], arena, search, depth + 1));
    }
    return MT_OK;
}

mt_status mt_orbit_tree_build(const mt_orbit_tree **tree, mt_arena *arena, mt_orbit_search *search,
                              const mt_coarse_orbit *root)
{
    MT_TRY(mt_layers_check(search->layers));
    MT_ENSURE(search->layers.count > 0 && root->stabilizer.count <= MT_MAX_STABILIZER_GENERATORS);
    mt_orbit_tree *result;
    MT_NEW(result, arena, 1);
    *result = (mt_orbit_tree){
        .space = search->space, .layers = search->layers.layers, .root = {.orbit = *root}};
    *tree = result;
    return build_node(&result->root, arena, search, 0);
}

int mt_orbit_tree_find(mt_element *a, mt_digit *v, const mt_orbit_tree *tree)
{
    const node *at = &tree->root;
    for (const mt_layer *layer = tree->layers;; layer++) {
        int32_t point = mt_layer_point(layer, v, at->orbit.representative);
        const int32_t child = at->child_of[point];
        while ((a != NULL || at->children != NULL) && at->towards[point] != AT_REPRESENTATIVE) {
            const mt_action *step = &at->orbit.stabilizer.actions[at->towards[point]];
            mt_action_apply(v, step, tree->space);
            if (a != NULL)
                mt_permutation_compose(a, step->image, tree->space->H->group->order);
            point = at->next[point];
        }
        if (at->children == NULL)
            return child;
        at = &at->children[child];
    }
}
