/* Turns a pointed dual into a pair (L, psi). L consists of the (g,p) with g x0 = x0 p, and
 *
 *     psi((g,p), (h,q)) = m(g,h,x0) - c_q(g,x0) + eta(p,q),
 *
 * where d eta = omega' - omega2 moves the dual's cocycle to the one that is wanted. */
#include "equivalence/dual_bimodule.h"

#include "equivalence/search.h"

typedef struct {
    mt_residue *m, *c; /* [g][h] and [g][q] */
    mt_cochain eta;
} tables;

static mt_residue dual_rule(const mt_bimodule *B, mt_element_pair a, mt_element_pair b)
{
    const tables *t = B->data;
    const int row = a.left * B->left.group->order;
    return mt_mod(t->m[row + b.left] - t->c[row + b.right] +
                      mt_cochain_at2(&t->eta, a.right, b.right),
                  B->modulus);
}

/* The element k of the group of omega2 is image[k] in the dual group. */
static mt_status tabulate(mt_bimodule *B, mt_arena *arena, const mt_dual *dual,
                          const mt_cochain *omega2, const mt_element *image)
{
    MT_SCRATCH(scratch);
    const mt_cosets *X = &dual->A->cosets;
    const int n = X->group->order;
    tables *t;
    int *left, *right;
    MT_NEW(t, arena, 1);
    MT_NEW(t->m, arena, n * n);
    MT_NEW(t->c, arena, n * n);
    MT_NEW(left, arena, n);
    MT_NEW(right, arena, n);
    mt_cochain omega1, difference;
    bool trivial;
    MT_TRY(mt_dual_cocycle(&omega1, &scratch, dual, omega2->group, image));
    MT_TRY(mt_cochain_combine(&difference, &scratch, &omega1, -1, omega2));
    MT_TRY(mt_cochain_trivialize(&trivial, &t->eta, arena, &difference));
    MT_ENSURE(trivial);
    *B = (mt_bimodule){.modulus = t->eta.modulus, .psi = dual_rule, .data = t};
    const int64_t m_scale = B->modulus / dual->m->modulus, c_scale = B->modulus / dual->modulus;
    for (mt_element g = 0; g < n; g++) {
        MT_POLL();
        left[g] = X->coset[g];
        right[g] = mt_dual_coset(dual, image[g]);
        for (mt_element h = 0; h < n; h++) {
            t->m[g * n + h] = m_scale * mt_module_cochain_at(dual->m, g, h, 0);
            t->c[g * n + h] = c_scale * mt_dual_c(dual, image[h], g, 0);
        }
    }
    MT_TRY(mt_fibres_init(&B->left, arena, X->group, left));
    return mt_fibres_init(&B->right, arena, omega2->group, right);
}

/* The category that a dual is to be, with its standard cocycle, and where the result goes. */
typedef struct {
    const mt_category *Y;
    const mt_cochain *omega;
    bool *found;
    mt_bimodule *B;
    mt_arena *arena;
} target;

static mt_status try_dual(bool *done, void *data, const mt_subgroup *A, const mt_dual *dual)
{
    (void)A;
    MT_SCRATCH(scratch);
    const target *t = data;
    mt_dual_class identified;
    mt_homomorphism a;
    MT_TRY(mt_dual_identify(&identified, &scratch, dual));
    MT_TRY(mt_class_isomorphism(done, &a, &scratch, &t->Y->omega, &identified.omega));
    *t->found = *done;
    if (!*done)
        return MT_OK;
    mt_element image[MT_MAX_GROUP_ORDER];
    for (int k = 0; k < a.source->order; k++)
        image[k] = identified.image[a.image[k]];
    return tabulate(t->B, t->arena, dual, t->omega, image);
}

mt_status mt_bimodule_from_self_dual(bool *found, mt_bimodule *B, mt_arena *arena,
                                     const mt_category *X, const mt_module *M)
{
    MT_SCRATCH(scratch);
    const mt_subgroup *H = M->subgroup;
    mt_abelian_normal A;
    MT_TRY(mt_abelian_normal_init(&A, &scratch, H));
    mt_element place_in_H[MT_MAX_GROUP_ORDER];
    for (mt_element i = 0; i < H->order; i++)
        place_in_H[A.cosets.place[H->elements[i]]] = i;
    mt_cochain mu, on_model;
    MT_TRY(mt_module_mu(&mu, &scratch, M));
    const mt_homomorphism renumbering = {
        .source = A.model->group, .target = mu.group, .image = place_in_H};
    MT_TRY(mt_cochain_pullback(&on_model, &scratch, &mu, &renumbering));
    mt_module_cochain m;
    mt_dual dual;
    MT_TRY(mt_module_cochain_init(&m, &scratch, M->omega, &A.cosets, &on_model));
    MT_TRY(mt_dual_init(&dual, &scratch, &A, &m));
    target t = {.Y = X, .omega = M->omega, .found = found, .B = B, .arena = arena};
    return try_dual(found, &t, H, &dual);
}

mt_status mt_bimodule_between(bool *found, mt_bimodule *B, mt_arena *arena, const mt_category *X,
                              const mt_category *Y)
{
    MT_SCRATCH(scratch);
    *found = false;
    if (mt_category_group(X)->order != mt_category_group(Y)->order)
        return MT_OK;
    mt_cochain omega_X, omega_Y;
    MT_TRY(mt_class_cocycle(&omega_X, &scratch, &X->omega));
    MT_TRY(mt_class_cocycle(&omega_Y, &scratch, &Y->omega));
    target t = {.Y = Y, .omega = &omega_Y, .found = found, .B = B, .arena = arena};
    MT_TRY(mt_duals_visit_trivial(&omega_X, try_dual, &t));
    return *found ? MT_OK : mt_duals_visit(&omega_X, try_dual, &t);
}
