/* Computes the pointed dual of a module category (A, mu) by the formulas of morita(7): the
 * multiplication table of the dual group, and the dual cocycle as a rule that is evaluated on
 * demand. Also identifies that group in the catalogue, and reads off the class of the cocycle. */
#include "equivalence/dual.h"

#include "cohomology/cochain.h"

/* beta_y(a,b,x0), not reduced. On A, m(a,b,x0) is mu(a,b). */
static inline int64_t beta(const mt_module_cochain *m, int a, int b, int y)
{
    const mt_cosets *X = m->cosets;
    return mt_module_cochain_sum(m, X->elements[a], X->elements[b], y) - m->mu[a * X->size + b];
}

mt_residue mt_dual_obstruction(const mt_module_cochain *m, mt_element a, mt_element b, int y)
{
    return mt_mod(beta(m, a, b, y) - beta(m, b, a, y), m->modulus);
}

/* On a basis element a of order o, o b(a) is the sum of beta(a^k, a); the rest follows. */
static void split_beta(mt_residue *b, const mt_dual *dual, int y)
{
    const mt_abelian_model *model = dual->A->model;
    for (int i = 0; i < model->rank; i++) {
        const int unit = model->basis[i], order = model->orders[i];
        mt_residue sum = 0;
        for (int k = 1; k < order; k++)
            sum = mt_mod(sum + beta(dual->m, k * unit, unit, y), dual->m->modulus);
        b[unit] = sum * (model->exponent / order);
        for (int a = unit + 1; a < unit * order; a++)
            b[a] =
                mt_mod(b[a - unit] + b[unit] - model->exponent * beta(dual->m, a - unit, unit, y),
                       dual->modulus);
    }
}

/* c_p(g,x) = c0(kappa) + m(g,r(x),y) - m(r(gx),kappa,y) with kappa = kappa(g,x); here for chi = 0,
 * and not reduced. The terms of beta_y with x0 in place of y vanish. */
static inline int64_t plain_c(const mt_dual *dual, int y, mt_element g, int x)
{
    const mt_cosets *X = &dual->A->cosets;
    const mt_element product = mt_group_mul(X->group, g, X->representative[x]);
    const mt_element kappa = X->place[product], r_gx = X->representative[X->coset[product]];
    return dual->b[y * X->size + kappa] +
           dual->A->model->exponent * (mt_module_cochain_sum(dual->m, g, X->representative[x], y) -
                                       mt_module_cochain_sum(dual->m, r_gx, X->elements[kappa], y));
}

mt_residue mt_dual_c(const mt_dual *dual, mt_element p, mt_element g, int x)
{
    const mt_cosets *X = &dual->A->cosets;
    const int y = mt_dual_coset(dual, p), chi = p - y * X->size;
    const int value = dual->A->model->pairing[chi * X->size + mt_cosets_kappa(X, g, x)];
    return mt_mod(plain_c(dual, y, g, x) + value * dual->m->modulus, dual->modulus);
}

/* The product pq has c0(a) = c_p(a,x0) + c_q(a,y_p). So (y,0) (z,0) = (yz, this character). */
static mt_status extension_character(mt_element *chi, const mt_dual *dual, int y, int z, int yz)
{
    const mt_abelian_model *model = dual->A->model;
    const mt_cosets *X = &dual->A->cosets;
    *chi = 0;
    for (int i = 0; y != 0 && z != 0 && i < model->rank; i++) {
        const mt_element a = model->basis[i];
        const mt_residue value = mt_mod(dual->b[y * X->size + a] - dual->b[yz * X->size + a] +
                                            plain_c(dual, z, X->elements[a], y),
                                        dual->modulus);
        if (value == 0)
            continue;
        const int64_t step = dual->modulus / model->orders[i];
        MT_ENSURE(value % step == 0);
        *chi += (mt_element)(value / step * a);
    }
    return MT_OK;
}

static mt_status fill_table(mt_element *table, const mt_dual *dual)
{
    const mt_cosets *X = &dual->A->cosets;
    const mt_group *characters = dual->A->model->group;
    const int n = X->group->order, size = X->size;
    for (int y = 0; y < X->count; y++) {
        const mt_element *twist = dual->A->twist + y * size;
        for (int z = 0; z < X->count; z++) {
            const int yz = mt_cosets_act(X, X->representative[y], z);
            mt_element extension;
            MT_TRY(extension_character(&extension, dual, y, z, yz));
            for (mt_element chi = 0; chi < size; chi++) {
                const mt_element *plus =
                    characters->table + mt_group_mul(characters, extension, chi) * size;
                mt_element *row = table + (y * size + chi) * n + z * size;
                for (int psi = 0; psi < size; psi++)
                    row[psi] = (mt_element)(yz * size + plus[twist[psi]]);
            }
        }
    }
    return MT_OK;
}

mt_status mt_dual_init(mt_dual *dual, mt_arena *arena, const mt_abelian_normal *A,
                       const mt_module_cochain *m)
{
    const int n = A->cosets.group->order;
    mt_residue *b;
    mt_element *table;
    MT_NEW(b, arena, n);
    MT_NEW(table, arena, n * n);
    *dual = (mt_dual){.A = A, .m = m, .b = b, .table = table};
    MT_TRY(mt_modulus_product(&dual->modulus, m->modulus, A->model->exponent));
    for (int y = 1; y < A->cosets.count; y++)
        split_beta(b + y * A->cosets.size, dual, y);
    return fill_table(table, dual);
}

typedef struct {
    const mt_dual *dual;
    const mt_element *image;
    mt_element cosets[]; /* y_p, for each element of K */
} carried_dual;

/* omega'(p,q,r) = -c_r(r(y_p), y_q). */
static mt_residue cocycle_rule(const mt_cochain *omega, const mt_element *arguments)
{
    const carried_dual *carried = omega->data;
    const int y_p = carried->cosets[arguments[0]], y_q = carried->cosets[arguments[1]];
    if (y_p == 0 || y_q == 0)
        return 0;
    const mt_residue c = mt_dual_c(carried->dual, carried->image[arguments[2]],
                                   carried->dual->A->cosets.representative[y_p], y_q);
    return c == 0 ? 0 : omega->modulus - c;
}

mt_status mt_dual_cocycle(mt_cochain *omega, mt_arena *arena, const mt_dual *dual,
                          const mt_group *K, const mt_element *image)
{
    carried_dual *carried =
        mt_arena_alloc(arena, 1, sizeof *carried + (size_t)K->order * sizeof(mt_element));
    if (carried == NULL)
        return MT_NO_MEMORY;
    carried->dual = dual;
    carried->image = image;
    for (int k = 0; k < K->order; k++)
        carried->cosets[k] = (mt_element)mt_dual_coset(dual, image[k]);
    *omega = (mt_cochain){.group = K,
                          .degree = 3,
                          .modulus = dual->modulus,
                          .rule = cocycle_rule,
                          .data = carried,
                          .packed = NULL};
    return MT_OK;
}

mt_status mt_dual_identify(mt_dual_class *result, mt_arena *arena, const mt_dual *dual)
{
    const int n = dual->A->cosets.group->order;
    const mt_group *K;
    mt_element *image;
    MT_NEW(image, arena, n);
    *result = (mt_dual_class){.image = image};
    if (n <= MT_MAX_CATALOGUE_ORDER) {
        MT_TRY(mt_catalogue_identify_table(&result->number, image, n, dual->table));
        MT_TRY(mt_catalogue_group(&K, n, result->number));
    } else {
        MT_TRY(mt_group_assemble(&K, arena, &(mt_group_parts){.order = n, .table = dual->table}));
        for (int p = 0; p < n; p++)
            image[p] = (mt_element)p;
    }
    mt_cochain omega;
    MT_TRY(mt_dual_cocycle(&omega, arena, dual, K, image));
    return mt_class_from_cocycle(&result->omega, arena, &omega);
}

static bool is_pointed(const mt_abelian_normal *A, const mt_module_cochain *m)
{
    for (int y = 1; y < A->cosets.count; y++)
        for (int j = 0; j < A->model->rank; j++)
            for (int i = 0; i < j; i++)
                if (mt_dual_obstruction(m, A->model->basis[i], A->model->basis[j], y) != 0)
                    return false;
    return true;
}

/* mu on the model of A. It numbers H by its ascending list of elements. */
static mt_status carry_mu(mt_cochain *carried, mt_arena *arena, const mt_abelian_normal *A,
                          const mt_subgroup *H, const mt_cochain *mu)
{
    if (mu->degree != 2 || mu->group->order != H->order)
        return MT_FAIL(MT_INVALID, "mu is not a 2-cochain on the subgroup");
    mt_element *image;
    MT_NEW(image, arena, H->order);
    for (int i = 0; i < H->order; i++)
        image[A->cosets.place[H->elements[i]]] = (mt_element)i;
    return mt_cochain_pullback(
        carried, arena, mu,
        &(mt_homomorphism){.source = A->model->group, .target = mu->group, .image = image});
}

mt_status mt_pointed_dual(bool *pointed, mt_category *dual, mt_arena *arena,
                          const mt_cochain *omega, const mt_subgroup *H, const mt_cochain *mu)
{
    *pointed = false;
    if (!H->abelian || !H->normal)
        return MT_OK;
    MT_SCRATCH(scratch);
    mt_abelian_normal A;
    mt_cochain carried;
    mt_module_cochain m;
    MT_TRY(mt_abelian_normal_init(&A, &scratch, H));
    MT_TRY(carry_mu(&carried, &scratch, &A, H, mu));
    MT_TRY(mt_module_cochain_init(&m, &scratch, omega, &A.cosets, &carried));
    *pointed = is_pointed(&A, &m);
    if (!*pointed)
        return MT_OK;
    mt_dual parts;
    mt_dual_class found;
    MT_TRY(mt_dual_init(&parts, &scratch, &A, &m));
    MT_TRY(mt_dual_identify(&found, arena, &parts));
    *dual = (mt_category){.omega = found.omega};
    return MT_OK;
}
