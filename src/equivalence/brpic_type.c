/* Finds a small Brauer-Picard group in the catalogue, from the action of its generators on its
 * elements. An element is kept as a key of integers.
 *
 * In a faithful action, the key is the list of the images of the base points. Otherwise one
 * bimodule category T_k is fixed for each self-dual module category k. Every element is T_k o for
 * one k and one o in Out, and a generator s acts by s T_k = T_s(k) o(s,k). */
#include "base/dictionary.h"
#include "cohomology/cochain.h"
#include "equivalence/dual_bimodule.h"
#include "equivalence/outer.h"
#include "equivalence/symmetries.h"
#include "group/group.h"
#include "module/modules.h"

typedef struct {
    int order, generator_count, key_length;
    const int32_t *identity;
    /* The key of the product of generator s with an element. */
    mt_status (*multiply)(int32_t *product, const void *data, int s, const int32_t *key);
    const void *data;
} keyed_group;

static mt_status identify(int *number, const keyed_group *K)
{
    MT_SCRATCH(scratch);
    const size_t size = (size_t)K->key_length * sizeof *K->identity;
    mt_dictionary elements = {0};
    mt_element *action, *table, image[MT_MAX_CATALOGUE_ORDER];
    int32_t *product;
    int index;
    MT_NEW(action, &scratch, K->generator_count * K->order);
    MT_NEW(product, &scratch, K->key_length);
    MT_TRY(mt_dictionary_add(&index, &scratch, &elements, K->identity, size));
    for (int x = 0; x < elements.count; x++)
        for (int s = 0; s < K->generator_count; s++) {
            MT_POLL();
            MT_TRY(K->multiply(product, K->data, s, elements.keys[x].bytes));
            MT_TRY(mt_dictionary_add(&index, &scratch, &elements, product, size));
            MT_ENSURE(index < K->order);
            action[s * K->order + x] = (mt_element)index;
        }
    MT_ENSURE(elements.count == K->order);
    /* This is the table of the opposite group, which is isomorphic. */
    MT_TRY(mt_table_from_action(&table, &scratch, K->order, K->generator_count, action));
    return mt_catalogue_identify_table(number, image, K->order, table);
}

/* ---- By permutations ---- */

static mt_status permute_key(int32_t *product, const void *data, int s, const int32_t *key)
{
    const mt_permutation_group *P = data;
    for (int i = 0; i < P->level_count; i++)
        product[i] = P->generators[s].image[key[i]];
    return MT_OK;
}

mt_status mt_identify_by_permutations(int *number, const mt_permutation_group *P)
{
    MT_SCRATCH(scratch);
    int32_t *base_points;
    MT_NEW(base_points, &scratch, P->level_count);
    for (int i = 0; i < P->level_count; i++)
        base_points[i] = P->levels[i].orbit[0];
    return identify(number, &(keyed_group){.order = (int)fmpz_get_si(P->order),
                                           .generator_count = P->generator_count,
                                           .key_length = P->level_count,
                                           .identity = base_points,
                                           .multiply = permute_key,
                                           .data = P});
}

/* ---- By bimodule categories ---- */

/* A key holds k, then the images under the automorphism of o, and then the coordinates of its eta
 * relative to that of mt_outer_lift. Of the conjugates of o by elements of G, the least is taken.
 */
typedef struct {
    const mt_symmetries *S;
    const mt_cochain *omega;
    const mt_cohomology *H2;
    int n, key_length;
    mt_bimodule **corrections; /* o(s,k) at [k][s] */
} framing;

typedef struct {
    const mt_cochain *omega, *eta, *reference;
    const mt_element *a;
    mt_element z;
} conjugate;

/* eta(p,q) - gamma_z(a(p),a(q)) goes with z>a(.); this is its difference from the reference. */
static mt_residue conjugate_rule(const mt_cochain *psi, const mt_element *arguments)
{
    const conjugate *c = psi->data;
    const int64_t gamma = mt_gamma(c->omega, c->z, c->a[arguments[0]], c->a[arguments[1]]);
    return mt_mod(psi->modulus / c->eta->modulus * mt_cochain_at(c->eta, arguments) -
                      psi->modulus / c->omega->modulus * gamma -
                      psi->modulus / c->reference->modulus * mt_cochain_at(c->reference, arguments),
                  psi->modulus);
}

/* The order of z>a(.) and w>a(.) as lists of images. */
static int compare_conjugates(const mt_group *G, const mt_element *a, mt_element z, mt_element w)
{
    for (int p = 0; p < G->order; p++)
        if (mt_group_conjugate(G, z, a[p]) != mt_group_conjugate(G, w, a[p]))
            return MT_COMPARE(mt_group_conjugate(G, z, a[p]), mt_group_conjugate(G, w, a[p]));
    return 0;
}

static mt_status lower_coordinates(int32_t *least, bool first, const conjugate *c)
{
    MT_SCRATCH(scratch);
    mt_cochain difference = {
        .group = c->omega->group, .degree = 2, .rule = conjugate_rule, .data = c};
    MT_TRY(mt_modulus_lcm(&difference.modulus, c->eta->modulus, c->reference->modulus));
    mt_class psi;
    MT_TRY(mt_class_from_cocycle(&psi, &scratch, &difference));
    int j = 0;
    while (!first && j < psi.cohomology->rank && psi.coordinates[j] == least[j])
        j++;
    if (first || (j < psi.cohomology->rank && psi.coordinates[j] < least[j]))
        for (; j < psi.cohomology->rank; j++)
            least[j] = (int32_t)psi.coordinates[j];
    return MT_OK;
}

/* All of the key but k. */
static mt_status write_key(int32_t *key, const framing *f, const mt_bimodule *o)
{
    MT_SCRATCH(scratch);
    const mt_group *G = f->omega->group;
    MT_ENSURE(o->left.size == 1);
    mt_element a[MT_MAX_GROUP_ORDER] = {0}, least[MT_MAX_GROUP_ORDER], best = 0;
    for (int p = 0; p < f->n; p++)
        a[p] = *mt_fibres_over(&o->left, o->right.point[p]);
    for (mt_element z = 1; z < f->n; z++)
        best = compare_conjugates(G, a, z, best) < 0 ? z : best;
    for (int p = 0; p < f->n; p++)
        key[1 + p] = least[p] = mt_group_conjugate(G, best, a[p]);
    if (f->H2->rank == 0)
        return MT_OK;
    const mt_cochain eta = mt_bimodule_on_right(o);
    mt_cochain reference;
    MT_TRY(mt_outer_lift(&reference, &scratch, f->omega, least));
    conjugate c = {.omega = f->omega, .eta = &eta, .reference = &reference, .a = a};
    for (c.z = best; c.z < f->n; c.z++)
        if (compare_conjugates(G, a, c.z, best) == 0)
            MT_TRY(lower_coordinates(key + 1 + f->n, c.z == best, &c));
    return MT_OK;
}

static mt_status read_key(mt_bimodule *o, mt_arena *arena, const framing *f, const int32_t *key)
{
    mt_element a[MT_MAX_GROUP_ORDER];
    mt_residue *coordinates;
    mt_cochain *parts, eta;
    MT_NEW(coordinates, arena, f->H2->rank);
    MT_NEW(parts, arena, 2);
    for (int p = 0; p < f->n; p++)
        a[p] = (mt_element)key[1 + p];
    for (int j = 0; j < f->H2->rank; j++)
        coordinates[j] = key[1 + f->n + j];
    MT_TRY(mt_outer_lift(&parts[0], arena, f->omega, a));
    MT_TRY(mt_class_cocycle(&parts[1], arena,
                            &(mt_class){.cohomology = f->H2, .coordinates = coordinates}));
    MT_TRY(mt_cochain_combine(&eta, arena, &parts[0], 1, &parts[1]));
    return mt_bimodule_from_automorphism(o, arena, a, &eta);
}

/* The key of the product of B and C, which must lie in Out. C may report to the same `failure`. */
static mt_status key_of_product(int32_t *key, mt_status *failure, const framing *f,
                                const mt_bimodule *B, const mt_bimodule *C)
{
    MT_SCRATCH(scratch);
    mt_bimodule o;
    mt_status status = mt_bimodule_product(&o, failure, &scratch, B, C);
    if (status == MT_OK)
        status = write_key(key, f, &o);
    return *failure != MT_OK ? *failure : status;
}

static mt_status multiply_key(int32_t *product, const void *data, int s, const int32_t *key)
{
    MT_SCRATCH(scratch);
    const framing *f = data;
    mt_bimodule o;
    MT_TRY(read_key(&o, &scratch, f, key));
    product[0] = f->S->generators[s].modules[key[0]];
    return key_of_product(product, &(mt_status){MT_OK}, f, &f->corrections[key[0]][s], &o);
}

/* o(s,k) = T_s(k)^-1 s T_k. */
static mt_status find_correction(mt_arena *arena, const framing *f, const mt_bimodule *T, int s,
                                 int k)
{
    MT_SCRATCH(scratch);
    const mt_symmetry *generator = &f->S->generators[s];
    const mt_bimodule back = mt_bimodule_inverse(&T[generator->modules[k]]);
    mt_bimodule moved;
    mt_status failure = MT_OK;
    int32_t *key;
    MT_NEW(key, &scratch, f->key_length);
    MT_TRY(mt_bimodule_product(&moved, &failure, &scratch, &generator->bimodule, &T[k]));
    MT_TRY(key_of_product(key, &failure, f, &back, &moved));
    return read_key(&f->corrections[k][s], arena, f, key);
}

static mt_status find_corrections(framing *f, mt_arena *arena)
{
    MT_SCRATCH(scratch);
    const mt_symmetries *S = f->S;
    mt_bimodule *T;
    MT_NEW(T, &scratch, S->list.count);
    MT_NEW(f->corrections, arena, S->list.count);
    for (int k = 0; k < S->list.count; k++) {
        bool found = true;
        if (S->leader[k] == 0)
            MT_TRY(mt_bimodule_from_self_dual(&found, &T[k], &scratch, S->X, &S->list.modules[k]));
        MT_ENSURE(found);
    }
    for (int k = 0; k < S->list.count; k++) {
        if (S->leader[k] != 0)
            continue;
        MT_NEW(f->corrections[k], arena, S->count);
        for (int s = 0; s < S->count; s++)
            MT_TRY(find_correction(arena, f, T, s, k));
    }
    return MT_OK;
}

mt_status mt_identify_by_bimodules(int *number, const mt_symmetries *S)
{
    MT_SCRATCH(scratch);
    framing f = {.S = S, .omega = S->list.modules[0].omega, .n = S->Z.group->order};
    MT_TRY(mt_group_cohomology(&f.H2, S->Z.group, 2));
    f.key_length = 1 + f.n + f.H2->rank;
    MT_TRY(find_corrections(&f, &scratch));
    /* Any element will do as a start, since the group acts regularly on them. Here o is 1. */
    int32_t *start;
    MT_NEW(start, &scratch, f.key_length);
    mt_permutation_identity(start + 1, f.n);
    mt_bimodule one;
    MT_TRY(read_key(&one, &scratch, &f, start));
    MT_TRY(write_key(start, &f, &one));
    return identify(number, &(keyed_group){.order = (int)fmpz_get_si(S->order),
                                           .generator_count = S->count,
                                           .key_length = f.key_length,
                                           .identity = start,
                                           .multiply = multiply_key,
                                           .data = &f});
}
