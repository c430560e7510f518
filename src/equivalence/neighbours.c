/* Finds the duals over a minimal normal abelian subgroup A for many classes omega at once.
 *
 * Let K = G/A. Adding to omega the inflation of a class epsilon on K changes neither mu nor the
 * dual group G', which is again an extension of K, and adds the inflation of epsilon to omega'. So
 * the duals are computed, by the plain method of dual.c, for one class in each coset of the
 * inflated classes; and only for one pair (A, coset) in each orbit of Aut(G). Every other category
 * costs a few products of a vector and a matrix.
 *
 * Of the two ends of a step, the group with fewer solutions of x^p = 1 takes it, where A is a
 * p-group; on a tie both do. A direct factor A of order p needs no work at all: G' then has at most
 * as many solutions as G, and if its factor is direct too, the dual is the category itself. */
#include "equivalence/neighbours.h"

#include "base/dictionary.h"
#include "equivalence/search.h"

/* A minimal normal abelian subgroup A. */
typedef struct {
    mt_subgroup subgroup;
    mt_prepared_subgroup prepared;
    int prime;
    mt_space own_space;    /* H^3(A) */
    mt_digit *restriction; /* into that */
    int *moved_to;         /* for each generator a of Aut(G): the number of a^-1(A) */
    const mt_group *K;     /* the catalogue's copy of G/A */
    mt_element *in_K;      /* for each coset of A */
    int K_rank;            /* of H^3(K) */
    mt_echelon inflations; /* the pairs (inflation of epsilon, -epsilon) */
} minimal_subgroup;

/* One dual of the classes omega_0 + inflation of epsilon, as an affine function of epsilon. */
typedef struct dual_family {
    int group;
    const mt_digit *rows; /* the matrix of inflation to G', and then the dual of omega_0 */
    const struct dual_family *next;
} dual_family;

/* A subgroup with a coset of the inflated classes, which is named by its least member. */
typedef struct {
    uint64_t subgroup, least;
} pair_key;

enum { FIRST_OF_ORBIT = -1 };

typedef struct {
    int generator;            /* whose inverse leads towards the first pair of the orbit */
    int previous;             /* the pair that it leads to */
    const dual_family *duals; /* those of the first pair */
} pair_entry;

typedef struct {
    mt_arena *arena;
    const mt_orbit_table *const *tables;
    const mt_orbit_table *own;
    const mt_group *G;
    mt_action *inverses; /* of the generators of Aut(G) */
    int subgroup_count;
    minimal_subgroup *subgroups;
    mt_dictionary pairs;
    pair_entry *entries;
    int64_t capacity;
} neighbour_search;

/* ---- The subgroups ---- */

/* The subgroup that the conjugates of x generate. */
static mt_status normal_closure(mt_subgroup *N, mt_arena *arena, const mt_group *G, mt_element x)
{
    mt_element conjugates[MT_MAX_CATALOGUE_ORDER];
    for (mt_element g = 0; g < G->order; g++)
        conjugates[g] = mt_group_conjugate(G, g, x);
    return mt_subgroup_generate(N, arena, G, G->order, conjugates);
}

/* Whether a central subgroup of prime order is a direct factor: then it lies outside [G,G] G^p. */
static mt_status is_direct_factor(bool *direct, const mt_subgroup *A)
{
    MT_SCRATCH(scratch);
    const mt_group *G = A->parent;
    const mt_element a = A->elements[1];
    *direct = A->order == G->element_order[a];
    for (int s = 0; s < G->generator_count; s++)
        *direct &= mt_group_conjugate(G, G->generators[s], a) == a;
    if (!*direct)
        return MT_OK;
    mt_subgroup whole, derived, product;
    mt_element members[2 * MT_MAX_CATALOGUE_ORDER];
    MT_TRY(mt_subgroup_generate(&whole, &scratch, G, G->generator_count, G->generators));
    MT_TRY(mt_subgroup_derived(&derived, &scratch, &whole));
    MT_COPY(members, derived.elements, derived.order);
    for (int s = 0; s < G->generator_count; s++)
        members[derived.order + s] = mt_group_power(G, G->generators[s], A->order);
    MT_TRY(
        mt_subgroup_generate(&product, &scratch, G, derived.order + G->generator_count, members));
    *direct = !mt_subgroup_contains(&product, a);
    return MT_OK;
}

/* A minimal normal subgroup is the normal closure of each of its elements but 1. */
static mt_status list_subgroups(neighbour_search *search)
{
    const mt_group *G = search->G;
    const mt_conjugacy *classes;
    mt_subgroup *closures;
    MT_TRY(mt_group_conjugacy(&classes, G));
    MT_NEW(closures, search->arena, classes->count);
    MT_NEW(search->subgroups, search->arena, classes->count);
    for (int c = 1; c < classes->count; c++) {
        const int order = G->element_order[classes->representative[c]];
        if (mt_least_prime(order) == order)
            MT_TRY(normal_closure(&closures[c], search->arena, G, classes->representative[c]));
    }
    for (int c = 1; c < classes->count; c++) {
        const mt_subgroup *A = &closures[c];
        bool wanted = A->abelian && A->elements[1] == classes->representative[c], direct;
        for (int i = 1; wanted && i < A->order; i++)
            wanted = closures[classes->class_of[A->elements[i]]].order == A->order;
        if (!wanted)
            continue;
        MT_TRY(is_direct_factor(&direct, A));
        if (!direct)
            search->subgroups[search->subgroup_count++].subgroup = *A;
    }
    return MT_OK;
}

static mt_status identify_quotient(minimal_subgroup *A, mt_arena *arena)
{
    MT_SCRATCH(scratch);
    const mt_cosets *X = &A->prepared.A.cosets;
    mt_element *table, from_K[MT_MAX_CATALOGUE_ORDER];
    MT_NEW(table, &scratch, X->count * X->count);
    MT_NEW(A->in_K, arena, X->count);
    for (int x = 0; x < X->count; x++)
        for (int y = 0; y < X->count; y++)
            table[x * X->count + y] = (mt_element)mt_cosets_act(X, X->representative[x], y);
    int number;
    MT_TRY(mt_catalogue_identify_table(&number, from_K, X->count, table));
    for (int k = 0; k < X->count; k++)
        A->in_K[from_K[k]] = (mt_element)k;
    return mt_catalogue_group(&A->K, X->count, number);
}

static mt_status span_inflations(minimal_subgroup *A, mt_arena *arena, const mt_space *space)
{
    MT_SCRATCH(scratch);
    const mt_group *G = space->H->group;
    const mt_cohomology *of_K;
    mt_element projection[MT_MAX_CATALOGUE_ORDER];
    mt_digit *matrix;
    int *moduli;
    MT_TRY(identify_quotient(A, arena));
    for (int g = 0; g < G->order; g++)
        projection[g] = A->in_K[A->prepared.A.cosets.coset[g]];
    MT_TRY(mt_space_induce(&matrix, &scratch, space,
                           &(mt_homomorphism){.source = G, .target = A->K, .image = projection}));
    MT_TRY(mt_group_cohomology(&of_K, A->K, 3));
    A->K_rank = of_K->rank;
    MT_ENSURE(A->K_rank < MT_VECTOR_ROOM);
    MT_NEW(moduli, arena, space->rank + A->K_rank);
    MT_COPY(moduli, space->H->invariants, space->rank);
    MT_COPY(moduli + space->rank, of_K->invariants, A->K_rank);
    MT_TRY(mt_echelon_init(&A->inflations, arena, space->rank + A->K_rank, moduli));
    for (int i = 0; i < A->K_rank; i++) {
        mt_digit row[2 * MT_VECTOR_ROOM] = {0};
        MT_COPY(row, matrix + i * space->stride, space->rank);
        row[space->rank + i] = (mt_digit)(of_K->invariants[i] - 1);
        mt_echelon_insert(&A->inflations, row);
    }
    return MT_OK;
}

static mt_status prepare_subgroup(minimal_subgroup *A, neighbour_search *search)
{
    const mt_action_list generators = search->own->generators;
    const mt_element member = A->subgroup.elements[1];
    A->prime = search->G->element_order[member];
    MT_TRY(mt_prepared_subgroup_init(&A->prepared, search->arena, &A->subgroup));
    MT_TRY(mt_space_init(&A->own_space, A->prepared.A.model->group));
    MT_TRY(
        mt_space_induce(&A->restriction, search->arena, &A->own_space, &A->prepared.A.embedding));
    MT_NEW(A->moved_to, search->arena, generators.count);
    for (int s = 0; s < generators.count; s++)
        for (int i = 0; i < search->subgroup_count; i++)
            if (mt_subgroup_contains(&search->subgroups[i].subgroup,
                                     search->inverses[s].image[member]))
                A->moved_to[s] = i;
    return span_inflations(A, search->arena, &search->own->space);
}

/* ---- The duals of one coset ---- */

/* The number of solutions of x^p = 1. */
static int count_roots(const mt_element *table, int n, int p)
{
    int count = 0;
    for (int x = 0; x < n; x++) {
        int power = x;
        for (int k = 1; k < p; k++)
            power = table[power * n + x];
        count += power == 0;
    }
    return count;
}

typedef struct {
    neighbour_search *search;
    const minimal_subgroup *A;
    const dual_family *duals;
} family_list;

static mt_status add_family(bool *done, void *data, const mt_subgroup *subgroup,
                            const mt_dual *dual)
{
    (void)done;
    (void)subgroup;
    MT_SCRATCH(scratch);
    family_list *list = data;
    const minimal_subgroup *A = list->A;
    const int n = list->search->G->order;
    if (count_roots(dual->table, n, A->prime) < count_roots(list->search->G->table, n, A->prime))
        return MT_OK;
    mt_dual_class found;
    mt_element projection[MT_MAX_CATALOGUE_ORDER];
    MT_TRY(mt_dual_identify(&found, &scratch, dual));
    for (int p = 0; p < n; p++)
        projection[p] = A->in_K[mt_dual_coset(dual, found.image[p])];
    const mt_space *space = &list->search->tables[found.number]->space;
    const mt_homomorphism to_K = {.source = space->H->group, .target = A->K, .image = projection};
    mt_digit *rows;
    dual_family *family;
    MT_TRY(mt_space_induce(&rows, list->search->arena, space, &to_K));
    for (int j = 0; j < space->rank; j++)
        rows[A->K_rank * space->stride + j] = (mt_digit)found.omega.coordinates[j];
    MT_NEW(family, list->search->arena, 1);
    *family = (dual_family){.group = found.number, .rows = rows, .next = list->duals};
    list->duals = family;
    return MT_OK;
}

static mt_status find_families(const dual_family **duals, neighbour_search *search, pair_key pair)
{
    MT_SCRATCH(scratch);
    const mt_space *space = &search->own->space;
    mt_digit v[MT_VECTOR_ROOM];
    mt_residue coordinates[MT_VECTOR_ROOM];
    mt_cochain omega;
    mt_space_decode(v, space, pair.least);
    for (int j = 0; j < space->rank; j++)
        coordinates[j] = v[j];
    MT_TRY(mt_class_cocycle(&omega, &scratch,
                            &(mt_class){.cohomology = space->H, .coordinates = coordinates}));
    family_list list = {.search = search, .A = &search->subgroups[pair.subgroup]};
    MT_TRY(mt_duals_visit_subgroup(&omega, &list.A->prepared, add_family, &list));
    *duals = list.duals;
    return MT_OK;
}

/* ---- Pairs ---- */

/* Writes omega = omega_0 + inflation of epsilon, with the least omega_0, as (omega_0, epsilon). */
static pair_key split_class(mt_digit *parts, const neighbour_search *search, int subgroup,
                            const mt_digit *omega)
{
    const mt_space *space = &search->own->space;
    const minimal_subgroup *A = &search->subgroups[subgroup];
    MT_COPY(parts, omega, space->rank);
    MT_ZERO(parts + space->rank, A->K_rank);
    mt_echelon_reduce(parts, &A->inflations);
    return (pair_key){.subgroup = (uint64_t)subgroup, .least = mt_space_encode(space, parts)};
}

static pair_key key_of(const neighbour_search *search, int pair)
{
    return *(const pair_key *)search->pairs.keys[pair].bytes;
}

/* Enters a pair, unless it is known. */
static mt_status add_pair(neighbour_search *search, pair_key key, pair_entry entry)
{
    const int known = search->pairs.count;
    int number;
    MT_TRY(mt_dictionary_add(&number, search->arena, &search->pairs, &key, sizeof key));
    if (number < known)
        return MT_OK;
    MT_RESERVE(search->entries, search->capacity, search->arena, known + 1);
    search->entries[number] = entry;
    return MT_OK;
}

/* Enters a new pair with its duals, and the rest of its orbit. */
static mt_status add_orbit(neighbour_search *search, pair_key first)
{
    const mt_space *space = &search->own->space;
    const mt_action_list generators = search->own->generators;
    pair_entry entry = {.generator = FIRST_OF_ORBIT};
    MT_TRY(find_families(&entry.duals, search, first));
    MT_TRY(add_pair(search, first, entry));
    for (int pair = search->pairs.count - 1; pair < search->pairs.count; pair++) {
        MT_POLL();
        const pair_key key = key_of(search, pair);
        for (int s = 0; s < generators.count; s++) {
            mt_digit v[MT_VECTOR_ROOM], parts[2 * MT_VECTOR_ROOM];
            mt_space_decode(v, space, key.least);
            mt_action_apply(v, &generators.actions[s], space);
            const int moved = search->subgroups[key.subgroup].moved_to[s];
            MT_TRY(add_pair(search, split_class(parts, search, moved, v),
                            (pair_entry){.generator = s, .previous = pair, .duals = entry.duals}));
        }
    }
    return MT_OK;
}

/* ---- One category ---- */

static bool is_trivial_on(const minimal_subgroup *A, const mt_space *space, const mt_digit *omega)
{
    mt_digit restricted[MT_VECTOR_ROOM];
    mt_space_combine(restricted, &A->own_space, space->rank, omega, A->restriction);
    return mt_space_encode(&A->own_space, restricted) == 0;
}

static mt_status visit_duals(neighbour_search *search, mt_label label, const mt_digit *omega,
                             int subgroup, mt_neighbour_visitor *visit, void *data)
{
    const mt_space *space = &search->own->space;
    mt_digit v[MT_VECTOR_ROOM], parts[2 * MT_VECTOR_ROOM];
    const pair_key key = split_class(parts, search, subgroup, omega);
    int pair = mt_dictionary_find(&search->pairs, &key, sizeof key);
    if (pair < 0) {
        pair = search->pairs.count;
        MT_TRY(add_orbit(search, key));
    }
    const dual_family *duals = search->entries[pair].duals;
    if (duals != NULL && search->entries[pair].generator != FIRST_OF_ORBIT) {
        MT_COPY(v, omega, space->rank);
        for (; search->entries[pair].generator != FIRST_OF_ORBIT;
             pair = search->entries[pair].previous)
            mt_action_apply(v, &search->inverses[search->entries[pair].generator], space);
        subgroup = (int)key_of(search, pair).subgroup;
        MT_ENSURE(split_class(parts, search, subgroup, v).least == key_of(search, pair).least);
    }
    const int K_rank = search->subgroups[subgroup].K_rank;
    mt_digit *epsilon = parts + space->rank;
    epsilon[K_rank] = 1;
    for (; duals != NULL; duals = duals->next) {
        const mt_orbit_table *table = search->tables[duals->group];
        mt_space_combine(v, &table->space, K_rank + 1, epsilon, duals->rows);
        const mt_label dual = {.order = label.order,
                               .group = duals->group,
                               .orbit = mt_orbit_table_find(NULL, v, table) + 1};
        MT_TRY(visit(data, label, dual));
    }
    return MT_OK;
}

mt_status mt_neighbours_visit(const mt_orbit_table *const *tables, int number,
                              mt_neighbour_visitor *visit, void *data)
{
    MT_SCRATCH(scratch);
    const mt_orbit_table *own = tables[number];
    const mt_space *space = &own->space;
    neighbour_search search = {
        .arena = &scratch, .tables = tables, .own = own, .G = space->H->group};
    MT_TRY(list_subgroups(&search));
    MT_NEW(search.inverses, &scratch, own->generators.count);
    for (int s = 0; s < own->generators.count; s++)
        MT_TRY(
            mt_action_inverse(&search.inverses[s], &scratch, space, &own->generators.actions[s]));
    for (int i = 0; i < search.subgroup_count; i++)
        MT_TRY(prepare_subgroup(&search.subgroups[i], &search));
    for (int orbit = 0; orbit < own->count; orbit++) {
        MT_POLL();
        const mt_label label = {.order = search.G->order, .group = number, .orbit = orbit + 1};
        mt_digit omega[MT_VECTOR_ROOM];
        mt_space_decode(omega, space, own->orbits[orbit].place);
        for (int i = 0; i < search.subgroup_count; i++)
            if (is_trivial_on(&search.subgroups[i], space, omega))
                MT_TRY(visit_duals(&search, label, omega, i, visit, data));
    }
    return MT_OK;
}
