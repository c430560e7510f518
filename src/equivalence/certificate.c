/* Builds the invertible bimodule category that proves a category Morita equivalent to a pointed
 * dual of it, in the form that morita(5) describes.
 *
 * Its simple objects are the cosets x of the abelian normal subgroup. An element p of the dual
 * group, with coset y_p, acts on the right by x p = x y_p. The right associativity is t(p,q,x) =
 * c_q(r(x), y_p) + eta(p,q), where d eta = omega' - omega2 is the difference between the dual's
 * cocycle and the one that was asked for. */
#include "equivalence/certificate.h"

static mt_status fill_actions(mt_certificate *certificate, mt_arena *arena, const mt_dual *dual,
                              const mt_element *image)
{
    const mt_cosets *X = &dual->A->cosets;
    const int n = X->group->order;
    mt_element *left, *right;
    MT_NEW(left, arena, n * X->count);
    MT_NEW(right, arena, X->count * n);
    for (mt_element g = 0; g < n; g++)
        for (int x = 0; x < X->count; x++) {
            left[g * X->count + x] = (mt_element)mt_cosets_act(X, g, x);
            right[x * n + g] =
                (mt_element)mt_cosets_act(X, X->representative[x], mt_dual_coset(dual, image[g]));
        }
    certificate->points = X->count;
    certificate->left_action = left;
    certificate->right_action = right;
    return MT_OK;
}

/* Divides the values and their modulus by all that they have in common. */
static void cancel_factor(int64_t *modulus, mt_residue *values, int64_t count)
{
    int64_t common = *modulus;
    for (int64_t i = 0; i < count && common > 1; i++)
        common = mt_gcd(values[i], common);
    for (int64_t i = 0; i < count; i++)
        values[i] /= common;
    *modulus /= common;
}

mt_status mt_certificate_fill(mt_certificate *certificate, mt_arena *arena, const mt_dual *dual,
                              const mt_cochain *omega2, const mt_element *image)
{
    MT_SCRATCH(scratch);
    mt_cochain omega1, difference, eta;
    bool trivial;
    MT_TRY(mt_dual_cocycle(&omega1, &scratch, dual, omega2->group, image));
    MT_TRY(mt_cochain_combine(&difference, &scratch, &omega1, -1, omega2));
    MT_TRY(mt_cochain_trivialize(&trivial, &eta, &scratch, &difference));
    MT_ENSURE(trivial);
    MT_TRY(fill_actions(certificate, arena, dual, image));

    const mt_cosets *X = &dual->A->cosets;
    const int n = X->group->order, size = n * n * X->count;
    const int64_t m_scale = eta.modulus / dual->m->modulus, c_scale = eta.modulus / dual->modulus;
    mt_residue *m;
    MT_NEW(m, arena, 3 * size);
    mt_residue *c = m + size, *t = c + size;
    for (mt_element a = 0; a < n; a++) {
        MT_POLL();
        for (mt_element b = 0; b < n; b++)
            for (int x = 0, at = (a * n + b) * X->count; x < X->count; x++, at++) {
                m[at] = m_scale * mt_module_cochain_at(dual->m, a, b, x);
                c[at] = c_scale * mt_dual_c(dual, image[a], b, x);
                const mt_residue plain =
                    mt_dual_c(dual, image[b], X->representative[x], mt_dual_coset(dual, image[a]));
                t[at] = mt_mod(c_scale * plain + mt_cochain_at2(&eta, a, b), eta.modulus);
            }
    }
    certificate->modulus = eta.modulus;
    cancel_factor(&certificate->modulus, m, 3 * size);
    certificate->m = m;
    certificate->c = c;
    certificate->t = t;
    return MT_OK;
}
