/* Finds the smallest groups E of the catalogue with a map onto G along which a class omega of
 * degree 3 pulls back to zero. Orders are tried in turn, and two facts narrow the search.
 *
 *   - The order of omega divides that of the kernel K. By the Lyndon-Hochschild-Serre spectral
 *     sequence it divides exp H^1(K, C^x) exp H^2(K, C^x), and that divides |K|.
 *   - No proper subgroup of a smallest E maps onto G, so K lies in the Frattini subgroup of E. Then
 *     E needs no more generators than G, and its order has no other primes.
 *
 * For each such normal K with E/K = G, the maps with the kernel K differ by automorphisms of G. So
 * one of them serves exactly if the kernel of inflation meets the orbit of omega under Aut(G). */
#include <morita/extension.h>

#include "arith/integer.h"
#include "base/parallel.h"
#include "cohomology/cochain.h"
#include "cohomology/cohomology.h"

typedef struct {
    const mt_class *omega;
    const mt_identification *id; /* of G */
    const mt_orbits *orbits;
    int orbit;          /* of omega */
    int frattini_index; /* the index of mt_group_frattini_bound, which E shares with G */
    /* For each element g, the order of omega on <g>. */
    int cyclic_order[MT_MAX_CATALOGUE_ORDER];
    int order;          /* of the groups that are being tried */
    bool *found;        /* for each of them */
    mt_element *images; /* its map, at [index * order] */
} search;

/* Steps v to the next member of the subgroup that the rows from `first` on span; `digits` counts
 * the steps with each row. False after the last. */
static bool next_member(mt_digit *v, int *digits, const mt_echelon *E, int first)
{
    for (int c = E->width - 1; c >= first; c--) {
        const bool wraps = digits[c] + 1 == E->moduli[c] / mt_echelon_pivot(E, c);
        const int step = wraps ? -digits[c] : 1;
        mt_echelon_add_row(v, step, E, c);
        digits[c] += step;
        if (!wraps)
            return true;
    }
    return false;
}

/* A class in the orbit of omega that the map kills, if there is one. */
static mt_status find_killed(bool *found, mt_residue *coordinates, const search *s,
                             const mt_homomorphism *map)
{
    MT_SCRATCH(scratch);
    mt_induced_map inflation;
    mt_echelon graph;
    MT_TRY(mt_cohomology_induce(&inflation, &scratch, map, 3));
    MT_TRY(mt_induced_map_graph(&graph, &scratch, &inflation));
    const int split = inflation.target->rank;
    const mt_class c = {.cohomology = s->omega->cohomology, .coordinates = coordinates};
    mt_digit *v;
    int *digits;
    MT_NEW(v, &scratch, graph.width);
    MT_NEW(digits, &scratch, graph.width);
    *found = false;
    while (!*found && next_member(v, digits, &graph, split)) {
        MT_POLL();
        for (int j = split; j < graph.width; j++)
            coordinates[j - split] = v[j];
        *found = mt_class_order(&c) == mt_class_order(s->omega) &&
                 mt_orbits_find(s->orbits, &c) == s->orbit;
    }
    return MT_OK;
}

/* A quick test that spares most groups their resolution. A class of order r on <g> dies on <x>, for
 * a lift x of g, exactly if r divides |x|/|g|. So for each r there must be as many g whose lifts
 * all allow r as there are g that need it. */
static bool suits_cyclic_subgroups(const search *s, const mt_homomorphism *projection)
{
    const mt_group *E = projection->source, *Q = projection->target;
    int64_t allowed[MT_MAX_CATALOGUE_ORDER] = {0};
    for (int x = 0; x < E->order; x++) {
        const mt_element g = projection->image[x];
        allowed[g] = mt_gcd(allowed[g], E->element_order[x] / Q->element_order[g]);
    }
    for (int r = 2; r <= Q->order; r++) {
        int spare = 0;
        for (int g = 0; Q->order % r == 0 && g < Q->order; g++)
            spare += (allowed[g] % r == 0) - (s->cyclic_order[g] % r == 0);
        if (spare < 0)
            return false;
    }
    return true;
}

static mt_status try_kernel(bool *found, mt_element *image, const search *s, const mt_subgroup *K)
{
    MT_SCRATCH(scratch);
    const mt_cohomology *H = s->omega->cohomology;
    mt_homomorphism projection, a;
    const mt_identification *of_quotient;
    MT_TRY(mt_subgroup_quotient(&projection, &scratch, K));
    if (!suits_cyclic_subgroups(s, &projection))
        return MT_OK;
    MT_TRY(mt_group_identify(&of_quotient, projection.target));
    if (of_quotient->number != s->id->number)
        return MT_OK;
    for (int x = 0; x < s->order; x++)
        image[x] =
            s->id->from_catalogue.image[of_quotient->to_catalogue.image[projection.image[x]]];
    const mt_homomorphism onto_G = {.source = K->parent, .target = H->group, .image = image};
    mt_residue *coordinates;
    MT_NEW(coordinates, &scratch, H->rank);
    MT_TRY(find_killed(found, coordinates, s, &onto_G));
    if (!*found)
        return MT_OK;
    const mt_class killed = {.cohomology = H, .coordinates = coordinates};
    MT_TRY(mt_class_isomorphism(found, &a, &scratch, &killed, s->omega));
    MT_ENSURE(*found);
    for (int x = 0; x < s->order; x++)
        image[x] = a.image[image[x]];
    return MT_OK;
}

static mt_status try_group(void *data, int64_t index)
{
    MT_SCRATCH(scratch);
    const search *s = data;
    const mt_group *G = s->id->from_catalogue.source, *E;
    MT_TRY(mt_catalogue_group(&E, s->order, (int)index + 1));
    if (E->generator_count != G->generator_count)
        return MT_OK;
    mt_subgroup M;
    MT_TRY(mt_group_frattini_bound(&M, &scratch, E));
    if (E->order / M.order != s->frattini_index)
        return MT_OK;
    int count;
    const mt_subgroup *kernels;
    MT_TRY(mt_normal_subgroups_inside(&count, &kernels, &scratch, &M, E->order / G->order));
    for (int i = 0; i < count && !s->found[index]; i++) {
        MT_POLL();
        MT_TRY(try_kernel(&s->found[index], s->images + index * s->order, s, &kernels[i]));
    }
    return MT_OK;
}

static mt_status try_order(mt_trivializing_extensions *extensions, mt_arena *arena, search *s)
{
    MT_SCRATCH(scratch);
    const int count = mt_catalogue_count(s->order);
    const char *task;
    MT_NEW(s->found, &scratch, count);
    MT_NEW(s->images, &scratch, count * s->order);
    MT_TRY(mt_format(&task, &scratch, "groups of order %d", s->order));
    MT_TRY(mt_parallel_for(task, count, try_group, s));
    mt_homomorphism *maps = NULL;
    int64_t capacity = 0;
    for (int i = 0; i < count; i++) {
        if (!s->found[i])
            continue;
        MT_RESERVE(maps, capacity, arena, extensions->count + 1);
        mt_homomorphism *map = &maps[extensions->count++];
        mt_element *image;
        MT_NEW(image, arena, s->order);
        MT_COPY(image, s->images + i * s->order, s->order);
        *map = (mt_homomorphism){.target = s->omega->cohomology->group, .image = image};
        MT_TRY(mt_catalogue_group(&map->source, s->order, i + 1));
    }
    extensions->maps = maps;
    return MT_OK;
}

/* Finds what the search needs to know of G and omega. */
static mt_status prepare(search *s)
{
    MT_SCRATCH(scratch);
    const mt_group *G = s->omega->cohomology->group;
    mt_subgroup M;
    mt_cochain omega;
    MT_TRY(mt_group_frattini_bound(&M, &scratch, G));
    s->frattini_index = G->order / M.order;
    MT_TRY(mt_class_cocycle(&omega, &scratch, s->omega));
    for (mt_element g = 0; g < G->order; g++)
        s->cyclic_order[g] =
            (int)mt_phase_of(mt_cochain_pi(&omega, g, G->element_order[g]), omega.modulus)
                .denominator;
    MT_TRY(mt_group_orbits(&s->orbits, G));
    s->orbit = mt_orbits_find(s->orbits, s->omega);
    return MT_OK;
}

static bool has_no_other_primes(int64_t k, int64_t n)
{
    while (mt_gcd(k, n) > 1)
        k /= mt_gcd(k, n);
    return k == 1;
}

mt_status mt_class_trivializing_extensions(mt_trivializing_extensions *extensions, mt_arena *arena,
                                           const mt_class *omega, int largest_order)
{
    if (omega->cohomology->degree != 3)
        return MT_FAIL(MT_INVALID, "the class must have degree 3, not %d",
                       omega->cohomology->degree);
    if (largest_order > MT_MAX_CATALOGUE_ORDER)
        return MT_FAIL(MT_LIMIT, "order %d is past the catalogue's limit of %d", largest_order,
                       MT_MAX_CATALOGUE_ORDER);
    const mt_group *G = omega->cohomology->group;
    const int step = G->order * mt_class_order(omega);
    *extensions = (mt_trivializing_extensions){.order_divisor = step};
    if (step > largest_order)
        return MT_OK;
    search s = {.omega = omega};
    MT_TRY(mt_group_identify(&s.id, G));
    if (step == G->order) {
        extensions->count = 1;
        extensions->maps = &s.id->from_catalogue;
        return MT_OK;
    }
    MT_TRY(prepare(&s));
    for (s.order = step; s.order <= largest_order && extensions->count == 0; s.order += step)
        if (has_no_other_primes(s.order, G->order))
            MT_TRY(try_order(extensions, arena, &s));
    return MT_OK;
}
