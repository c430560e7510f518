/* Writes a cocycle omega of degree 2 or 3 as a coboundary d mu. First the linear equations
 * u(boundary(e)) = omega(psi e) are solved for a cochain u on the resolution, which can be done
 * exactly when the class is trivial. Then mu is filled in from u, one value after another, along a
 * spanning tree of the Cayley graph. */
#include "arith/integer.h"
#include "cohomology/cochain.h"
#include "cohomology/cohomology.h"

typedef struct {
    const mt_cochain *cocycle;
    const mt_level *level;  /* where u lives, one degree below the cocycle */
    int64_t modulus, scale; /* of u; scale = modulus / cocycle->modulus */
    mt_residue *u;
} coboundary_problem;

static mt_status solve_on_resolution(bool *trivial, coboundary_problem *p, mt_arena *arena,
                                     const mt_cochain *cocycle)
{
    const mt_cohomology *H;
    MT_TRY(mt_group_cohomology(&H, cocycle->group, cocycle->degree - 1));
    const struct mt_cohomology_private *data = H->private_data;
    *p = (coboundary_problem){.cocycle = cocycle, .level = data->level, .scale = data->exponent};
    MT_TRY(mt_modulus_product(&p->modulus, cocycle->modulus, p->scale));
    mt_residue *w;
    MT_NEW(w, arena, data->above->rank);
    MT_NEW(p->u, arena, data->level->rank);
    for (int i = 0; i < data->above->rank; i++) {
        mt_element arguments[3];
        w[i] = mt_cochain_on_psi(cocycle, arguments, data->above, i);
    }
    for (int e = 0; e < data->level->rank; e++)
        p->u[e] = mt_matrix_row_times(&data->solver, e, w, p->modulus);
    *trivial = true;
    for (int i = 0; *trivial && i < data->above->rank; i++) {
        const mt_chain boundary = data->above->boundaries[i];
        mt_wide sum = -(mt_wide)p->scale * w[i];
        for (int t = 0; t < boundary.count; t++)
            sum += (mt_wide)boundary.terms[t].coefficient * p->u[boundary.terms[t].generator];
        *trivial = mt_mod_wide(sum, p->modulus) == 0;
    }
    return MT_OK;
}

/* mu(x s) = mu(x) + u(s) - alpha(x, s). */
static void split_degree_2(mt_residue *mu, const coboundary_problem *p)
{
    const mt_level *tree = p->level;
    for (int i = 0; i < tree->pair_count; i++) {
        const mt_term edge = tree->pairs[i].upper;
        const mt_residue alpha =
            mt_cochain_at2(p->cocycle, edge.element, tree->edges[edge.generator]);
        mu[tree->pairs[i].lower] =
            mt_mod(mu[edge.element] + p->u[edge.generator] - p->scale * alpha, p->modulus);
    }
}

/* mu(g, x s) = mu(g, x) + E(h(gx s)) + omega(g, x, s), with E(y e) = u(e) - omega[y | psi e]. */
static mt_status split_degree_3(mt_residue *mu, mt_arena *scratch, const coboundary_problem *p)
{
    const mt_level *faces = p->level, *tree = faces->below;
    const mt_group *G = faces->group;
    const int n = G->order;
    mt_residue *E, *on_edges;
    MT_NEW(E, scratch, faces->pair_count);
    MT_NEW(on_edges, scratch, tree->rank * n);
    for (int i = 0; i < faces->pair_count; i++) {
        const mt_term face = faces->pairs[i].upper;
        mt_element arguments[3] = {face.element};
        E[i] = p->u[face.generator] -
               p->scale * mt_cochain_on_psi(p->cocycle, arguments, faces, face.generator);
    }
    mt_homotopy_pull(on_edges, faces, E, p->modulus);
    for (mt_element g = 1; g < n; g++) {
        MT_POLL();
        for (int i = 0; i < tree->pair_count; i++) {
            const mt_element x = tree->pairs[i].upper.element;
            const int s = tree->pairs[i].upper.generator;
            mu[g * n + tree->pairs[i].lower] =
                mt_mod(mu[g * n + x] + on_edges[s * n + mt_group_mul(G, g, x)] +
                           p->scale * mt_cochain_at3(p->cocycle, g, x, tree->edges[s]),
                       p->modulus);
        }
    }
    return MT_OK;
}

mt_status mt_cochain_trivialize(bool *trivial, mt_cochain *mu, mt_arena *arena,
                                const mt_cochain *cocycle)
{
    if (cocycle->degree != 2 && cocycle->degree != 3)
        return MT_FAIL(MT_INVALID, "only cocycles of degree 2 and 3 can be trivialised, not %d",
                       cocycle->degree);
    MT_SCRATCH(scratch);
    coboundary_problem p;
    MT_TRY(solve_on_resolution(trivial, &p, &scratch, cocycle));
    if (!*trivial)
        return MT_OK;
    const int n = cocycle->group->order;
    mt_residue *values;
    MT_NEW(values, arena, cocycle->degree == 2 ? n : n * n);
    if (cocycle->degree == 2)
        split_degree_2(values, &p);
    else
        MT_TRY(split_degree_3(values, &scratch, &p));
    *mu = mt_cochain_from_values(cocycle->group, cocycle->degree - 1, p.modulus, values);
    return MT_OK;
}
