/* Lists the indecomposable module categories of Vec_G^omega up to equivalence, one conjugacy class
 * of subgroups H at a time (Ostrik). Those on H are the cochains mu0 + H^2(H). Moving the base
 * point of G/H to another point y that H fixes turns mu into m(.,.,y). This is an affine action of
 * the normaliser of H on H^2(H), and its orbits are the equivalence classes. */
#include "module/modules.h"

#include "base/parallel.h"
#include "cohomology/cochain.h"
#include "group/group.h"

/* The module categories on one subgroup. The classes of H^2 are numbered in the lexicographic order
 * of their coordinates. */
typedef struct {
    mt_module origin; /* with psi = 0 */
    int size;         /* of H^2 */
    int *number;      /* in the list, of the equivalence class of each psi */
} family;

typedef struct mt_module_list_private {
    int count;
    const family *families;
} mt_module_list_private;

/* ---- One module category ---- */

static mt_status origin_module(mt_module *M, mt_arena *arena, const mt_cochain *omega,
                               const mt_subgroup *H, const mt_cochain *mu0)
{
    const mt_cohomology *H2;
    MT_TRY(mt_group_cohomology(&H2, mu0->group, 2));
    *M = (mt_module){.omega = omega, .subgroup = H, .mu0 = mu0};
    return mt_class_from_coordinates(&M->psi, arena, H2, NULL);
}

mt_status mt_category_module(mt_module *M, mt_arena *arena, const mt_category *X,
                             const mt_subgroup *H)
{
    if (H->parent != mt_category_group(X))
        return MT_FAIL(MT_INVALID, "the subgroup does not belong to the group of the category");
    mt_cochain *omega, *mu0;
    MT_NEW(omega, arena, 1);
    MT_NEW(mu0, arena, 1);
    MT_TRY(mt_class_cocycle(omega, arena, &X->omega));
    MT_TRY(mt_subgroup_trivialize(mu0, arena, omega, H));
    return origin_module(M, arena, omega, H, mu0);
}

mt_status mt_module_mu(mt_cochain *mu, mt_arena *arena, const mt_module *M)
{
    if (mt_class_order(&M->psi) == 1) {
        *mu = *M->mu0;
        return MT_OK;
    }
    mt_cochain *psi;
    MT_NEW(psi, arena, 1);
    MT_TRY(mt_class_cocycle(psi, arena, &M->psi));
    return mt_cochain_combine(mu, arena, M->mu0, 1, psi);
}

mt_status mt_module_associativity(mt_module_cochain *m, mt_arena *arena, const mt_module *M)
{
    const mt_subgroup *H = M->subgroup;
    mt_cosets *X;
    MT_NEW(X, arena, 1);
    MT_TRY(mt_cosets_init(X, arena, H->parent, H->order, H->elements));
    mt_cochain mu;
    MT_TRY(mt_module_mu(&mu, arena, M));
    return mt_module_cochain_init(m, arena, M->omega, X, &mu);
}

/* ---- Reading a module category at another point ---- */

typedef struct {
    const mt_module_cochain *m;
    const mt_subgroup *subgroup;
    int y;
} point;

static mt_residue point_rule(const mt_cochain *cochain, const mt_element *arguments)
{
    const point *at = cochain->data;
    const mt_element *elements = at->subgroup->elements;
    return mt_module_cochain_at(at->m, elements[arguments[0]], elements[arguments[1]], at->y);
}

/* The class of m(.,.,y) - mu0 on the subgroup of the family, which fixes y. */
static mt_status class_at(mt_class *psi, mt_arena *arena, const family *F,
                          const mt_module_cochain *m, int y)
{
    const point at = {m, F->origin.subgroup, y};
    const mt_cochain mu = {F->origin.mu0->group, 2, m->modulus, point_rule, &at, NULL};
    mt_cochain difference;
    MT_TRY(mt_cochain_combine(&difference, arena, &mu, -1, F->origin.mu0));
    return mt_class_from_cocycle(psi, arena, &difference);
}

static int index_of(const mt_class *psi)
{
    int64_t index = 0;
    for (int j = 0; j < psi->cohomology->rank; j++)
        index = index * psi->cohomology->invariants[j] + psi->coordinates[j];
    return (int)index;
}

static mt_status class_of(mt_class *psi, mt_arena *arena, const family *F, int index)
{
    const mt_cohomology *H2 = F->origin.psi.cohomology;
    mt_residue *coordinates;
    MT_NEW(coordinates, arena, H2->rank);
    for (int j = H2->rank - 1; j >= 0; j--) {
        coordinates[j] = index % H2->invariants[j];
        index /= H2->invariants[j];
    }
    *psi = (mt_class){H2, coordinates};
    return MT_OK;
}

/* ---- Orbits of the normaliser ---- */

/* Union-find. The root of a set is its least member. */
static int find_root(int *parent, int i)
{
    while (parent[i] != i)
        i = parent[i] = parent[parent[i]];
    return i;
}

/* Joins each psi to its image at y. m is linear in mu, through kappa(.,y): so the image is that of
 * zero plus the pullback of psi along kappa(.,y). */
static mt_status join_images(int *parent, const family *F, const mt_module_cochain *m, int y)
{
    MT_SCRATCH(scratch);
    const mt_subgroup *H = F->origin.subgroup;
    mt_element *kappa;
    MT_NEW(kappa, &scratch, H->order);
    for (int a = 0; a < H->order; a++)
        kappa[a] = mt_cosets_kappa(m->cosets, H->elements[a], y);
    const mt_homomorphism conjugation = {F->origin.mu0->group, F->origin.mu0->group, kappa};
    mt_induced_map linear;
    MT_TRY(mt_cohomology_induce(&linear, &scratch, &conjugation, 2));
    mt_class shift;
    MT_TRY(class_at(&shift, &scratch, F, m, y));
    for (int i = 0; i < F->size; i++) {
        MT_POLL();
        MT_SCRATCH(step);
        mt_class psi, moved, image;
        MT_TRY(class_of(&psi, &step, F, i));
        MT_TRY(mt_induced_map_apply(&moved, &step, &linear, &psi));
        MT_TRY(mt_class_combine(&image, &step, 1, &moved, 1, &shift));
        const int a = find_root(parent, i), b = find_root(parent, index_of(&image));
        parent[MT_MAX(a, b)] = MT_MIN(a, b);
    }
    return MT_OK;
}

/* Each psi but the least of its orbit gets a lesser one of the orbit as its parent. */
static mt_status find_orbits(int *parent, const family *F)
{
    MT_SCRATCH(scratch);
    for (int i = 0; i < F->size; i++)
        parent[i] = i;
    if (F->size == 1)
        return MT_OK;
    mt_subgroup N;
    MT_TRY(mt_subgroup_normalizer(&N, &scratch, F->origin.subgroup));
    mt_module_cochain m;
    MT_TRY(mt_module_associativity(&m, &scratch, &F->origin));
    for (int i = 0; i < N.generator_count; i++) {
        const int y = m.cosets->coset[N.generators[i]];
        if (y != 0)
            MT_TRY(join_images(parent, F, &m, y));
    }
    return MT_OK;
}

/* ---- The list ---- */

/* Leaves the size 0 if omega is not trivial on H. `pairs` counts the classes psi so far. */
static mt_status start_family(family *F, int64_t *pairs, mt_arena *arena, const mt_cochain *omega,
                              const mt_subgroup *H, const mt_homomorphism *embedding)
{
    MT_POLL();
    MT_SCRATCH(own);
    mt_cochain restriction, *mu0;
    MT_NEW(mu0, &own, 1);
    MT_TRY(embedding != NULL ? mt_cochain_pullback(&restriction, &own, omega, embedding)
                             : mt_cochain_restrict(&restriction, &own, omega, H));
    bool trivial;
    MT_TRY(mt_cochain_trivialize(&trivial, mu0, &own, &restriction));
    if (!trivial)
        return MT_OK;
    mt_arena_adopt(arena, &own);
    MT_TRY(origin_module(&F->origin, arena, omega, H, mu0));
    const uint64_t size = mt_cohomology_size(F->origin.psi.cohomology);
    if (size == 0 || size > (uint64_t)(MT_MAX_MODULE_PAIRS - *pairs))
        return MT_FAIL(MT_LIMIT,
                       "the module categories are past the limit of %d pairs of a subgroup and mu",
                       MT_MAX_MODULE_PAIRS);
    F->size = (int)size;
    *pairs += F->size;
    return MT_OK;
}

/* The largest subgroups go first: they have the largest H^2, so a refusal comes early. */
static mt_status start_families(family *families, mt_arena *arena, const mt_cochain *omega,
                                const mt_subgroup_list *subgroups,
                                const mt_homomorphism *embeddings)
{
    int64_t pairs = 0;
    mt_status status = MT_OK;
    for (int i = subgroups->count - 1; i >= 0 && status == MT_OK; i--) {
        mt_progress("subgroups", subgroups->count - 1 - i, subgroups->count);
        status = start_family(&families[i], &pairs, arena, omega, &subgroups->subgroups[i],
                              embeddings != NULL ? &embeddings[i] : NULL);
    }
    mt_progress("subgroups", subgroups->count, subgroups->count);
    return status;
}

/* Numbers the orbits from *count on, and appends their least members to `modules`. */
static mt_status list_family(mt_module *modules, int *count, mt_arena *arena, family *F)
{
    MT_NEW(F->number, arena, F->size);
    MT_TRY(find_orbits(F->number, F));
    for (int i = 0; i < F->size; i++) {
        if (F->number[i] < i) {
            F->number[i] = F->number[F->number[i]];
            continue;
        }
        modules[*count] = F->origin;
        MT_TRY(class_of(&modules[*count].psi, arena, F, i));
        F->number[i] = (*count)++;
    }
    return MT_OK;
}

mt_status mt_embed_subgroups(const mt_homomorphism **embeddings, mt_arena *arena, const mt_group *G)
{
    const mt_subgroup_list *subgroups;
    mt_homomorphism *made;
    MT_TRY(mt_group_subgroups(&subgroups, G));
    MT_NEW(made, arena, subgroups->count);
    for (int i = 0; i < subgroups->count; i++) {
        MT_POLL();
        MT_TRY(mt_subgroup_embed(&made[i], arena, &subgroups->subgroups[i]));
    }
    *embeddings = made;
    return MT_OK;
}

mt_status mt_category_modules(mt_module_list *list, mt_arena *arena, const mt_category *X)
{
    return mt_category_modules_with(list, arena, X, NULL);
}

mt_status mt_category_modules_with(mt_module_list *list, mt_arena *arena, const mt_category *X,
                                   const mt_homomorphism *embeddings)
{
    const mt_subgroup_list *subgroups;
    MT_TRY(mt_group_subgroups(&subgroups, mt_category_group(X)));
    mt_cochain *omega;
    family *families;
    MT_NEW(omega, arena, 1);
    MT_NEW(families, arena, subgroups->count);
    MT_TRY(mt_class_cocycle(omega, arena, &X->omega));
    MT_TRY(start_families(families, arena, omega, subgroups, embeddings));

    int kept = 0, pairs = 0, count = 0;
    for (int i = 0; i < subgroups->count; i++) {
        pairs += families[i].size;
        if (families[i].size > 0)
            families[kept++] = families[i];
    }
    mt_module *modules;
    mt_module_list_private *private_data;
    MT_NEW(modules, arena, pairs);
    MT_NEW(private_data, arena, 1);
    for (int i = 0; i < kept; i++)
        MT_TRY(list_family(modules, &count, arena, &families[i]));
    *private_data = (mt_module_list_private){kept, families};
    *list = (mt_module_list){count, modules, private_data};
    return MT_OK;
}

static bool fixes(const mt_subgroup *H, const mt_cosets *X, int y)
{
    for (int i = 0; i < H->generator_count; i++)
        if (mt_cosets_act(X, H->generators[i], y) != y)
            return false;
    return true;
}

/* Up to conjugacy, the graded subalgebras are the (K, m(.,.,y)) for a K that fixes the point y. */
mt_status mt_module_list_below(bool *below, const mt_module_list *list, int i)
{
    MT_SCRATCH(scratch);
    if (i < 0 || i >= list->count)
        return MT_FAIL(MT_INVALID, "the module categories are 0 to %d, not %d", list->count - 1, i);
    mt_module_cochain m;
    MT_TRY(mt_module_associativity(&m, &scratch, &list->modules[i]));
    MT_ZERO(below, list->count);
    for (int k = 0; k < list->private_data->count; k++) {
        MT_POLL();
        const family *F = &list->private_data->families[k];
        for (int y = 0; y < m.cosets->count; y++) {
            if (!fixes(F->origin.subgroup, m.cosets, y))
                continue;
            mt_class psi;
            MT_TRY(class_at(&psi, &scratch, F, &m, y));
            below[F->number[index_of(&psi)]] = true;
        }
    }
    return MT_OK;
}

/* ---- Finding a module category in the list ---- */

typedef struct {
    const mt_module *origin;
    const mt_cochain *mu;
    mt_element g;
} conjugate;

/* mu(g>x,g>y) + gamma_g(x,y) - mu0(x,y), on the subgroup of a family. */
static mt_residue conjugate_rule(const mt_cochain *psi, const mt_element *arguments)
{
    const conjugate *c = psi->data;
    const mt_cochain *omega = c->origin->omega, *mu0 = c->origin->mu0;
    const mt_element x = c->origin->subgroup->elements[arguments[0]];
    const mt_element y = c->origin->subgroup->elements[arguments[1]];
    const mt_residue moved = mt_cochain_at2(c->mu, mt_group_conjugate(omega->group, c->g, x),
                                            mt_group_conjugate(omega->group, c->g, y));
    return mt_mod(psi->modulus / c->mu->modulus * moved +
                      psi->modulus / omega->modulus * mt_gamma(omega, c->g, x, y) -
                      psi->modulus / mu0->modulus * mt_cochain_at(mu0, arguments),
                  psi->modulus);
}

static bool conjugates_into(const mt_subgroup *K, mt_element g, const mt_subgroup *H)
{
    for (int i = 0; i < K->generator_count; i++)
        if (!mt_subgroup_contains(H, mt_group_conjugate(H->parent, g, K->generators[i])))
            return false;
    return true;
}

static mt_status find_in_family(int *index, const family *F, const mt_cochain *mu, mt_element g)
{
    MT_SCRATCH(scratch);
    const conjugate c = {.origin = &F->origin, .mu = mu, .g = g};
    mt_cochain difference = {
        .group = F->origin.mu0->group, .degree = 2, .rule = conjugate_rule, .data = &c};
    MT_TRY(mt_modulus_lcm(&difference.modulus, mu->modulus, F->origin.mu0->modulus));
    mt_class psi;
    MT_TRY(mt_class_from_cocycle(&psi, &scratch, &difference));
    *index = F->number[index_of(&psi)];
    return MT_OK;
}

mt_status mt_module_list_find(int *index, const mt_module_list *list, const mt_subgroup *H,
                              const mt_cochain *mu)
{
    for (int k = 0; k < list->private_data->count; k++) {
        const family *F = &list->private_data->families[k];
        if (F->origin.subgroup->order != H->order || F->origin.subgroup->normal != H->normal)
            continue;
        for (int g = 0; g < (H->normal ? 1 : H->parent->order); g++)
            if (conjugates_into(F->origin.subgroup, (mt_element)g, H))
                return find_in_family(index, F, mu, (mt_element)g);
    }
    return MT_FAIL(MT_INVALID, "the cocycle is not trivial on the subgroup");
}
