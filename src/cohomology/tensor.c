/* Decides tensor equivalence: whether an isomorphism of groups carries one class of degree 3 to
 * another.
 *
 * If the orbits of Aut(G) on H^3 can be listed, each class is carried to the representative of its
 * orbit. Otherwise a backtrack search builds isomorphisms one generator at a time, and abandons a
 * partial map as soon as the two classes differ on the subgroup where it is defined. */
#include "cohomology/orbits.h"

#include "cohomology/cochain.h"
#include "group/search.h"

/* `*decided` stays false if the orbits are past the limits. */
static mt_status through_orbits(bool *decided, bool *found, mt_element *image, const mt_class *x,
                                const mt_class *y)
{
    const mt_group *G = x->cohomology->group;
    const mt_identification *of_x, *of_y;
    MT_TRY(mt_group_identify(&of_x, G));
    MT_TRY(mt_group_identify(&of_y, y->cohomology->group));
    *decided = of_x->number != of_y->number;
    if (*decided || of_x->number == 0)
        return MT_OK;
    mt_element a[MT_MAX_CATALOGUE_ORDER], b[MT_MAX_CATALOGUE_ORDER];
    for (int g = 0; g < G->order; g++)
        a[g] = b[g] = (mt_element)g;
    *found = MT_SAME(x->coordinates, y->coordinates, x->cohomology->rank);
    if (!*found) {
        int x_orbit, y_orbit;
        const mt_status status = mt_class_find_orbit(&x_orbit, NULL, x);
        if (status != MT_OK)
            return status == MT_LIMIT ? MT_OK : status;
        MT_TRY(mt_class_find_orbit(&y_orbit, NULL, y));
        *found = x_orbit == y_orbit;
        if (*found) { /* only then are the paths needed, which are dear */
            MT_TRY(mt_class_find_orbit(&x_orbit, a, x));
            MT_TRY(mt_class_find_orbit(&y_orbit, b, y));
        }
    }
    *decided = true;
    for (int g = 0; g < G->order; g++) /* a*x = b*y, so the map is b o a^-1 */
        image[of_x->from_catalogue.image[a[g]]] = of_y->from_catalogue.image[b[g]];
    return MT_OK;
}

/* A hash for each element, which an isomorphism between the classes must preserve. It starts from
 * the order o of g and pi_o(g), the class of omega on <g>. Two rounds then mix in the hashes of all
 * products with g. */
static mt_status colour_elements(uint64_t **colours, mt_arena *arena, const mt_cochain *omega)
{
    const mt_group *G = omega->group;
    uint64_t *old;
    MT_NEW(*colours, arena, G->order);
    MT_NEW(old, arena, G->order);
    for (mt_element g = 1; g < G->order; g++) {
        const int order = G->element_order[g];
        (*colours)[g] = mt_mix((uint64_t)(order * omega->modulus + mt_cochain_pi(omega, g, order)));
    }
    for (int round = 0; round < 2; round++) {
        MT_COPY(old, *colours, G->order);
        for (mt_element g = 0; g < G->order; g++)
            for (mt_element h = 0; h < G->order; h++)
                (*colours)[g] += mt_mix(old[h] + 3 * old[mt_group_mul(G, g, h)] + 5 * old[g]);
    }
    return MT_OK;
}

typedef struct {
    mt_cochain omega_y;
    /* At each depth: the domain of the partial maps, and the class of x on it. */
    mt_homomorphism embeddings[MT_MAX_FEW_GENERATORS + 1];
    mt_class restrictions[MT_MAX_FEW_GENERATORS + 1];
} matcher;

static mt_status compare_restrictions(mt_search_verdict *verdict, void *data,
                                      const mt_partial_map *map)
{
    MT_SCRATCH(scratch);
    const matcher *m = data;
    const mt_homomorphism *embedding = &m->embeddings[map->depth];
    mt_element image[MT_MAX_GROUP_ORDER];
    for (int i = 0; i < embedding->source->order; i++)
        image[i] = map->image[embedding->image[i]];
    const mt_homomorphism composite = {
        .source = embedding->source, .target = m->omega_y.group, .image = image};
    mt_cochain pulled;
    mt_class c;
    MT_TRY(mt_cochain_pullback(&pulled, &scratch, &m->omega_y, &composite));
    MT_TRY(mt_class_from_cocycle(&c, &scratch, &pulled));
    if (!mt_class_equal(&c, &m->restrictions[map->depth]))
        *verdict = MT_SEARCH_PRUNE;
    return MT_OK;
}

static mt_status restrict_along_base(matcher *m, mt_arena *arena, const mt_class *x,
                                     const mt_cochain *omega_x)
{
    const mt_group *G = omega_x->group;
    const mt_generators *generators;
    MT_TRY(mt_group_few_generators(&generators, G));
    for (int depth = 1; depth < generators->count; depth++) {
        mt_subgroup H;
        mt_cochain restricted;
        MT_TRY(mt_subgroup_generate(&H, arena, G, depth, generators->elements));
        MT_TRY(mt_subgroup_embed(&m->embeddings[depth], arena, &H));
        MT_TRY(mt_cochain_pullback(&restricted, arena, omega_x, &m->embeddings[depth]));
        MT_TRY(mt_class_from_cocycle(&m->restrictions[depth], arena, &restricted));
    }
    mt_element *identity;
    MT_NEW(identity, arena, G->order);
    for (int g = 0; g < G->order; g++)
        identity[g] = (mt_element)g;
    m->embeddings[generators->count] =
        (mt_homomorphism){.source = G, .target = G, .image = identity};
    m->restrictions[generators->count] = *x;
    return MT_OK;
}

mt_status mt_class_search(bool *found, mt_element *image, const mt_class *x, const mt_class *y)
{
    MT_SCRATCH(scratch);
    matcher m;
    mt_cochain omega_x;
    MT_TRY(mt_class_cocycle(&omega_x, &scratch, x));
    MT_TRY(mt_class_cocycle(&m.omega_y, &scratch, y));
    uint64_t *colours_x, *colours_y;
    MT_TRY(colour_elements(&colours_x, &scratch, &omega_x));
    MT_TRY(colour_elements(&colours_y, &scratch, &m.omega_y));
    uint64_t difference = 0;
    for (int g = 0; g < omega_x.group->order; g++)
        difference += mt_mix(colours_x[g]) - mt_mix(colours_y[g]);
    *found = false;
    if (difference != 0)
        return MT_OK;
    MT_TRY(restrict_along_base(&m, &scratch, x, &omega_x));
    const mt_search search = {.source = omega_x.group,
                              .target = m.omega_y.group,
                              .source_colours = colours_x,
                              .target_colours = colours_y,
                              .visit = compare_restrictions,
                              .data = &m,
                              .up_to_conjugacy = true};
    return mt_search_isomorphisms(found, image, &search);
}

mt_status mt_class_isomorphism(bool *found, mt_homomorphism *a, mt_arena *arena, const mt_class *x,
                               const mt_class *y)
{
    const mt_cohomology *H_x = x->cohomology, *H_y = y->cohomology;
    if (H_x->degree != 3 || H_y->degree != 3)
        return MT_FAIL(MT_INVALID, "only classes of degree 3 can be compared under isomorphisms");
    *found = false;
    if (H_x->group->order != H_y->group->order || H_x->rank != H_y->rank ||
        !MT_SAME(H_x->invariants, H_y->invariants, H_x->rank) ||
        mt_class_order(x) != mt_class_order(y))
        return MT_OK;
    mt_element *image;
    MT_NEW(image, arena, H_x->group->order);
    *a = (mt_homomorphism){.source = H_x->group, .target = H_y->group, .image = image};
    bool decided;
    MT_TRY(through_orbits(&decided, found, image, x, y));
    return decided ? MT_OK : mt_class_search(found, image, x, y);
}
