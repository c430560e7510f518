/* Finds the orbits of Aut(G) on a large layer by joining the orbits of a subgroup.
 *
 * The subgroup P is the stabiliser of the least central element z other than 1. It has a small
 * index, and leaves more subgroups of H^3 invariant than Aut(G) does: for C2^7 the index is 127,
 * and the layer of 2^35 points splits into two of 2^15 and 2^20. So a tree finds the orbits of P.
 * The orbit of a class c under Aut(G) is the union of the P-orbits of the t*c, where t runs through
 * one automorphism for each image of z. Its representative is that of the first of these P-orbits
 * in the tree, and labels depend on this choice. */
#include "cohomology/wide_layer.h"

#include "cohomology/stabilizer.h"

/* The cosets of P, and a source of random automorphisms. */
typedef struct {
    const mt_space *space;
    mt_action_list generators;
    mt_element z;
    int count;
    mt_action *representatives;
    int *coset_of; /* for each image of z: 1 + the number of its coset */
    mt_element *random;
    uint64_t seed;
} coset_list;

static mt_status list_cosets(coset_list *cosets, mt_arena *arena, const mt_space *space,
                             mt_action_list generators)
{
    const mt_group *G = space->H->group;
    mt_subgroup center;
    MT_TRY(mt_subgroup_center(&center, arena, G));
    *cosets = (coset_list){.space = space,
                           .generators = generators,
                           .z = center.elements[center.order > 1],
                           .count = 1};
    MT_NEW(cosets->representatives, arena, center.order);
    MT_NEW(cosets->coset_of, arena, G->order);
    MT_NEW(cosets->random, arena, G->order);
    MT_TRY(mt_action_identity(&cosets->representatives[0], arena, space));
    MT_COPY(cosets->random, cosets->representatives[0].image, G->order);
    cosets->coset_of[cosets->z] = 1;
    for (const mt_action *t = cosets->representatives; t < cosets->representatives + cosets->count;
         t++)
        for (int s = 0; s < generators.count; s++) {
            const mt_element moved = generators.actions[s].image[t->image[cosets->z]];
            if (cosets->coset_of[moved] != 0)
                continue;
            mt_action *next = &cosets->representatives[cosets->count++];
            cosets->coset_of[moved] = cosets->count;
            MT_TRY(mt_action_copy(next, arena, space, &generators.actions[s]));
            mt_action_compose(next, t, space);
        }
    return MT_OK;
}

static void next_random(coset_list *cosets)
{
    for (int64_t steps = 32 + mt_random(&cosets->seed, 32); steps > 0; steps--) {
        const int64_t s = mt_random(&cosets->seed, cosets->generators.count);
        mt_permutation_compose(cosets->random, cosets->generators.actions[s].image,
                               cosets->space->H->group->order);
    }
}

static void invert(mt_element *inverse, const mt_element *a, int n)
{
    for (int x = 0; x < n; x++)
        inverse[a[x]] = (mt_element)x;
}

static mt_status set_member(mt_action *member, const mt_space *space, const mt_element *image)
{
    MT_SCRATCH(scratch);
    mt_action action;
    MT_TRY(mt_action_init(&action, &scratch, space, image));
    MT_COPY(member->image, image, space->H->group->order);
    MT_COPY(member->matrix, action.matrix, space->rank * space->stride);
    return MT_OK;
}

/* t^-1 o g lies in P if g and t agree at z. */
static mt_status sample_subgroup(mt_action *member, void *data)
{
    coset_list *cosets = data;
    const int n = cosets->space->H->group->order;
    mt_element image[MT_MAX_GROUP_ORDER];
    next_random(cosets);
    invert(image, cosets->representatives[cosets->coset_of[cosets->random[cosets->z]] - 1].image,
           n);
    mt_permutation_compose(image, cosets->random, n);
    return set_member(member, cosets->space, image);
}

typedef struct {
    coset_list *cosets;
    const mt_wide_orbits *wide;
    const mt_digit *representative;
} orbit_sampler;

/* A random automorphism, followed by the way back to the representative. */
static mt_status sample_stabilizer(mt_action *member, void *data)
{
    const orbit_sampler *sampler = data;
    const mt_space *space = sampler->wide->space;
    mt_digit v[MT_VECTOR_ROOM];
    mt_element image[MT_MAX_GROUP_ORDER];
    next_random(sampler->cosets);
    MT_TRY(set_member(member, space, sampler->cosets->random));
    MT_COPY(image, member->image, space->H->group->order);
    MT_COPY(v, sampler->representative, space->rank);
    mt_action_apply(v, member, space);
    mt_wide_orbits_find(image, v, sampler->wide);
    return set_member(member, space, image);
}

/* Joins the orbits of P that lie in the orbit of its representative, and sums their sizes. */
static mt_status join_suborbits(mt_coarse_orbit *orbit, mt_wide_orbits *wide, mt_arena *arena,
                                const coset_list *cosets, const mt_encoded_orbit *suborbits)
{
    const mt_space *space = wide->space;
    const int n = space->H->group->order;
    for (int k = 0; k < cosets->count; k++) {
        mt_digit v[MT_VECTOR_ROOM];
        mt_element there[MT_MAX_GROUP_ORDER], back[MT_MAX_GROUP_ORDER];
        MT_COPY(v, orbit->representative, space->rank);
        MT_COPY(there, cosets->representatives[k].image, n);
        mt_action_apply(v, &cosets->representatives[k], space);
        const int met = mt_orbit_tree_find(there, v, wide->suborbits);
        if (wide->transporters[met].image != NULL)
            continue;
        invert(back, there, n);
        MT_TRY(mt_action_init(&wide->transporters[met], arena, space, back));
        wide->part_of[met] = wide->count;
        orbit->size += suborbits[met].size;
    }
    return MT_OK;
}

mt_status mt_wide_orbits_init(mt_wide_orbits *wide, mt_arena *arena, const mt_space *space,
                              const mt_coarse_orbit *whole, const mt_layer *layer)
{
    MT_SCRATCH(scratch);
    const mt_automorphisms *aut;
    coset_list cosets;
    MT_TRY(mt_group_automorphisms(&aut, space->H->group));
    MT_TRY(list_cosets(&cosets, &scratch, space, whole->stabilizer));
    mt_orbit_search search = {.space = space,
                              .group_order = aut->order / (uint64_t)cosets.count,
                              .with_paths = true,
                              .orbit_arena = &scratch};
    mt_coarse_orbit root = *whole;
    MT_TRY(mt_stabilizer_generators(&root.stabilizer, arena, space, search.group_order,
                                    sample_subgroup, &cosets));
    MT_TRY(mt_layers_refine(&search.layers, arena, space, root.stabilizer, layer));
    mt_coarse_orbit *orbits;
    *wide = (mt_wide_orbits){.space = space};
    MT_TRY(mt_orbit_tree_build(&wide->suborbits, arena, &search, &root));
    MT_NEW(orbits, arena, search.count);
    MT_NEW(wide->part_of, arena, search.count);
    MT_NEW(wide->transporters, arena, search.count);
    wide->orbits = orbits;
    for (int i = 0; i < search.count; i++) {
        if (wide->transporters[i].image != NULL)
            continue;
        mt_coarse_orbit *orbit = &orbits[wide->count];
        mt_digit *representative;
        MT_NEW(representative, arena, space->rank);
        mt_space_decode(representative, space, search.orbits[i].place);
        orbit->representative = representative;
        MT_TRY(join_suborbits(orbit, wide, arena, &cosets, search.orbits));
        MT_ENSURE(aut->order % orbit->size == 0);
        orbit_sampler sampler = {.cosets = &cosets, .wide = wide, .representative = representative};
        MT_TRY(mt_stabilizer_generators(&orbit->stabilizer, arena, space, aut->order / orbit->size,
                                        sample_stabilizer, &sampler));
        wide->count++;
    }
    return MT_OK;
}

int mt_wide_orbits_find(mt_element *a, mt_digit *v, const mt_wide_orbits *wide)
{
    const int n = wide->space->H->group->order;
    mt_element unwanted[MT_MAX_GROUP_ORDER];
    if (a == NULL) {
        MT_ZERO(unwanted, n);
        a = unwanted;
    }
    const int suborbit = mt_orbit_tree_find(a, v, wide->suborbits);
    mt_action_apply(v, &wide->transporters[suborbit], wide->space);
    mt_permutation_compose(a, wide->transporters[suborbit].image, n);
    return wide->part_of[suborbit];
}
