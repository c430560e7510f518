/* Finds the module category of a subgroup H and a cochain mu that a user gives.
 *
 * The user's mu splits the user's cocycle omega'. If d eta = omega' - omega on the whole group, for
 * the standard cocycle omega, then mu - eta splits omega on H, and so differs from mu0 by a
 * cocycle. Another eta would move the module category by an autoequivalence, and leave its dual as
 * it is. */
#include <morita/category.h>

#include "base/base.h"

/* Names the first triple at which d mu is not omega. Both are on one group. */
static mt_status check_splits(const mt_cochain *mu, const mt_cochain *omega)
{
    MT_SCRATCH(scratch);
    mt_cochain d_mu, error;
    MT_TRY(mt_cochain_coboundary(&d_mu, &scratch, mu));
    MT_TRY(mt_cochain_combine(&error, &scratch, &d_mu, -1, omega));
    const mt_group *H = mu->group;
    for (mt_element g = 0; g < H->order; g++)
        for (mt_element h = 0; h < H->order; h++) {
            MT_POLL();
            for (mt_element k = 0; k < H->order; k++) {
                if (mt_cochain_at3(&error, g, h, k) == 0)
                    continue;
                const char *words[3];
                MT_TRY(mt_element_word(&words[0], H, g));
                MT_TRY(mt_element_word(&words[1], H, h));
                MT_TRY(mt_element_word(&words[2], H, k));
                return MT_FAIL(MT_INVALID,
                               "the coboundary of mu is not the cocycle at (%s, %s, %s)", words[0],
                               words[1], words[2]);
            }
        }
    return MT_OK;
}

/* Subtracts eta, restricted to H, from mu. */
static mt_status carry_to_standard(mt_cochain *mu, mt_arena *arena, const mt_cochain *given,
                                   const mt_cochain *standard, const mt_homomorphism *embedding)
{
    mt_cochain difference, eta, restriction;
    bool trivial;
    MT_TRY(mt_cochain_combine(&difference, arena, given, -1, standard));
    MT_TRY(mt_cochain_trivialize(&trivial, &eta, arena, &difference));
    MT_ENSURE(trivial);
    MT_TRY(mt_cochain_pullback(&restriction, arena, &eta, embedding));
    return mt_cochain_combine(mu, arena, mu, -1, &restriction);
}

mt_status mt_module_from_cochain(mt_module *M, mt_arena *arena, const mt_category *X,
                                 const mt_subgroup *H, const mt_cochain *mu)
{
    MT_SCRATCH(scratch);
    MT_TRY(mt_category_module(M, arena, X, H));
    const mt_group *source = M->mu0->group;
    if (mu->degree != 2 || !mt_group_same_table(mu->group, source))
        return MT_FAIL(MT_INVALID, "mu must be a cochain of degree 2 on the subgroup");
    const mt_homomorphism embedding = {.source = source, .target = H->parent, .image = H->elements};
    mt_cochain own = *mu, restriction, difference, psi;
    own.group = source;
    MT_TRY(mt_cochain_pullback(&restriction, &scratch, X->given ? X->given : M->omega, &embedding));
    MT_TRY(check_splits(&own, &restriction));
    if (X->given != NULL)
        MT_TRY(carry_to_standard(&own, &scratch, X->given, M->omega, &embedding));
    MT_TRY(mt_cochain_combine(&difference, &scratch, &own, -1, M->mu0));
    MT_TRY(mt_cochain_normalize(&psi, &scratch, &difference));
    return mt_class_from_cocycle(&M->psi, arena, &psi);
}
