/* Permutes the anyons by an invertible bimodule category (L, psi). With a = (g,p) and b = (h,u),
 * the linear map that sends a function chi on commuting pairs to
 *
 *     (p,u) -> 1/|A| sum over the commuting a and b in L of  e(psi(a,b) - psi(b,a)) chi(g,h)
 *
 * permutes the characters chi~_i of the anyons; |A| elements g lie over each point. So it is
 * applied just once, to the sum of i chi~_i, and the coefficient of chi~_j in the result is the
 * anyon that goes with j. The prime of the field is above the rank, so its residue gives it
 * exactly. */
#include "module/anyon_action.h"

static bool commute(const mt_group *G, mt_element g, mt_element h)
{
    return mt_group_mul(G, g, h) == mt_group_mul(G, h, g);
}

static mt_angle omega_angle(const mt_centre_private *centre, mt_residue angle)
{
    return (mt_angle)(angle * (centre->field->order / centre->omega.modulus));
}

/* The values at the representative g of class k. */
static void probe_class(mt_scalar *row, const mt_centre_private *centre, int k)
{
    const mt_residue_table *table = &centre->tables[k];
    const mt_subgroup *C = &table->shape->subgroup;
    for (int e = 0; e < C->order; e++)
        for (int i = 0; i < table->count; i++)
            row[C->elements[e]] = mt_scalar_mul_add(
                centre->field, (mt_scalar)(centre->first[k] + i),
                mt_residue_table_value(table, i, C->elements[e], 0), row[C->elements[e]]);
}

mt_status mt_anyon_probe_init(mt_anyon_probe *probe, mt_arena *arena, const mt_centre *Z)
{
    const mt_centre_private *centre = Z->private_data;
    const mt_group *G = Z->group;
    const int n = G->order;
    mt_scalar *values;
    MT_NEW(values, arena, n * n);
    *probe = (mt_anyon_probe){.centre = centre, .rank = Z->rank, .values = values};
    for (mt_element h = 0; h < n; h++) {
        MT_POLL();
        const int k = centre->classes->class_of[h];
        const mt_element g = centre->classes->representative[k];
        if (h == g)
            probe_class(values + g * n, centre, k);
        for (mt_element x = 0; h != g && x < n; x++) {
            if (!commute(G, h, x))
                continue;
            const mt_transport moved = mt_centre_transport(&centre->omega, centre->classes, h, x);
            values[h * n + x] =
                mt_scalar_mul(centre->field, values[g * n + moved.y],
                              centre->field->root[omega_angle(centre, moved.angle)]);
        }
    }
    return MT_OK;
}

typedef struct {
    const mt_anyon_probe *probe;
    const mt_bimodule *B;
    const mt_prime_field *F;
    int64_t step, scale; /* step / modulus of B is scale / order of the roots of F */
} transform;

/* psi(a,b) - psi(b,a). As a function of b it is a projective character, so it lies in the field. */
static mt_status bracket(mt_angle *angle, const transform *t, mt_element_pair a, mt_element_pair b)
{
    const mt_residue value = mt_mod(t->B->psi(t->B, a, b) - t->B->psi(t->B, b, a), t->B->modulus);
    MT_ENSURE(value % t->step == 0);
    *angle = (mt_angle)(value / t->step * t->scale);
    return MT_OK;
}

/* The sum over the h that lie over the point of u and commute with a.left, relative to the bracket
 * at the first of them, which goes to *first. It is the same for all u over one point. */
static mt_status sum_over_fibre(mt_scalar *sum, mt_element *first, const transform *t,
                                mt_element_pair a, mt_element u)
{
    const mt_fibres *left = &t->B->left;
    const mt_element *fibre = mt_fibres_over(left, t->B->right.point[u]);
    mt_angle origin = -1, angle;
    *sum = 0;
    for (int i = 0; i < left->size; i++) {
        const mt_scalar value = t->probe->values[a.left * left->group->order + fibre[i]];
        if (value == 0) /* as it is where the two do not commute */
            continue;
        MT_TRY(bracket(&angle, t, a, (mt_element_pair){.left = fibre[i], .right = u}));
        if (origin < 0) {
            origin = angle;
            *first = fibre[i];
        }
        *sum = mt_scalar_mul_add(t->F, value, t->F->root[mt_angle_sub(t->F, angle, origin)], *sum);
    }
    return MT_OK;
}

/* Adds the terms of one a = (g,p) to the values at (p,u), for the classes u of the centraliser. */
static mt_status add_terms(mt_scalar *values, const transform *t, const mt_residue_table *table,
                           mt_element_pair a)
{
    const mt_fibres *right = &t->B->right;
    bool known[MT_MAX_GROUP_ORDER];
    mt_scalar sums[MT_MAX_GROUP_ORDER];
    mt_element firsts[MT_MAX_GROUP_ORDER];
    MT_ZERO(known, right->points);
    for (int c = 0; c < table->shape->class_count; c++) {
        const mt_element u = table->shape->representative[c];
        const int y = right->point[u];
        if (!table->regular[c])
            continue;
        if (!known[y])
            MT_TRY(sum_over_fibre(&sums[y], &firsts[y], t, a, u));
        known[y] = true;
        if (sums[y] == 0)
            continue;
        mt_angle angle;
        MT_TRY(bracket(&angle, t, a, (mt_element_pair){.left = firsts[y], .right = u}));
        values[c] = mt_scalar_mul_add(t->F, sums[y], t->F->root[angle], values[c]);
    }
    return MT_OK;
}

/* The coefficients on class k, by orthogonality: conj chi(u) = e(-alpha_p(u,u^-1)) chi(u^-1). */
static mt_status transform_class(mt_point *image, const transform *t, int k)
{
    const mt_centre_private *centre = t->probe->centre;
    const mt_residue_table *table = &centre->tables[k];
    const mt_shape *shape = table->shape;
    const mt_fibres *left = &t->B->left;
    const mt_element p = centre->classes->representative[k];
    mt_scalar values[MT_MAX_GROUP_ORDER], coefficients[MT_MAX_GROUP_ORDER];
    MT_ZERO(values, shape->class_count);
    MT_ZERO(coefficients, table->count);
    for (int i = 0; i < left->size; i++) {
        const mt_element g = mt_fibres_over(left, t->B->right.point[p])[i];
        MT_TRY(add_terms(values, t, table, (mt_element_pair){.left = g, .right = p}));
    }
    for (int c = 0; c < shape->class_count; c++) {
        const mt_element u = shape->representative[c], inverse = left->group->inverse[u];
        const mt_angle angle =
            mt_angle_sub(t->F, 0, omega_angle(centre, mt_alpha(&centre->omega, p, u, inverse)));
        const mt_scalar weight = mt_scalar_mul(t->F, values[c], (mt_scalar)shape->class_size[c]);
        for (int j = 0; weight != 0 && j < table->count; j++)
            coefficients[j] = mt_scalar_mul_add(
                t->F, weight, mt_residue_table_value(table, j, inverse, angle), coefficients[j]);
    }
    const mt_scalar share =
        mt_scalar_inverse(t->F, (mt_scalar)(left->size * shape->subgroup.order));
    for (int j = 0; j < table->count; j++)
        image[j] = (mt_point)mt_scalar_mul(t->F, coefficients[j], share);
    return MT_OK;
}

mt_status mt_bimodule_on_anyons(mt_point *image, const mt_anyon_probe *probe, const mt_bimodule *B)
{
    MT_SCRATCH(scratch);
    const mt_centre_private *centre = probe->centre;
    const int64_t common = mt_gcd(B->modulus, centre->field->order);
    const transform t = {.probe = probe,
                         .B = B,
                         .F = centre->field,
                         .step = B->modulus / common,
                         .scale = centre->field->order / common};
    for (int k = 0; k < centre->classes->count; k++) {
        MT_POLL();
        MT_TRY(transform_class(image + centre->first[k], &t, k));
    }
    bool *hit;
    MT_NEW(hit, &scratch, probe->rank);
    for (int j = 0; j < probe->rank; j++) {
        MT_ENSURE(image[j] < probe->rank && !hit[image[j]]);
        hit[image[j]] = true;
    }
    return MT_OK;
}
