/* Computes the fusion rules of a centre from the characters chi~ of its simple objects (centre.h),
 * without the S-matrix. The product of i and j has the character
 *
 *   chi~(g,x) = sum over ab = g, with a and b in C(x), of e(alpha_x(a,b)) chi~_i(a,x) chi~_j(b,x),
 *
 * and the multiplicities are its inner products on each C(g). They are at most n^2, so their
 * residues in the prime field give them exactly. */
#include "centre/centre.h"

typedef struct {
    const mt_centre_private *centre;
    int class_of[2], character[2]; /* of the two factors */
    int pair_count;
    mt_element *a; /* the a in the first class for which a^-1 g lies in the second */
    int64_t capacity;
    int count;
    mt_summand *summands;
} product_job;

static mt_angle as_angle(const mt_centre_private *centre, mt_residue value)
{
    return (mt_angle)value * (centre->field->order / (mt_angle)centre->omega.modulus);
}

static mt_scalar factor_value(const product_job *job, int which, mt_element h, mt_element x)
{
    const mt_centre_private *centre = job->centre;
    const mt_transport moved = mt_centre_transport(&centre->omega, centre->classes, h, x);
    return mt_residue_table_value(&centre->tables[job->class_of[which]], job->character[which],
                                  moved.y, as_angle(centre, moved.angle));
}

static mt_scalar product_value(const product_job *job, mt_element g, mt_element x)
{
    const mt_centre_private *centre = job->centre;
    const mt_prime_field *F = centre->field;
    const mt_group *G = centre->omega.group;
    mt_scalar sum = 0;
    for (int c = 0; c < job->pair_count; c++) {
        const mt_element a = job->a[c], b = mt_group_mul(G, G->inverse[a], g);
        if (mt_group_conjugate(G, x, a) != a)
            continue;
        const mt_scalar both =
            mt_scalar_mul(F, factor_value(job, 0, a, x), factor_value(job, 1, b, x));
        sum = mt_scalar_mul_add(F, both,
                                F->root[as_angle(centre, mt_alpha(&centre->omega, x, a, b))], sum);
    }
    return sum;
}

/* The conjugate of chi(x) is e(-alpha_g(x,x^-1)) chi(x^-1). */
static mt_status decompose_on_class(product_job *job, mt_arena *arena, int k)
{
    MT_SCRATCH(scratch);
    const mt_centre_private *centre = job->centre;
    const mt_prime_field *F = centre->field;
    const mt_residue_table *table = &centre->tables[k];
    const mt_shape *shape = table->shape;
    const mt_element g = centre->classes->representative[k];
    const mt_scalar inverse_order = mt_scalar_inverse(F, (mt_scalar)shape->subgroup.order);
    mt_scalar *multiplicity;
    MT_NEW(multiplicity, &scratch, table->count);
    for (int c = 0; c < shape->class_count; c++) {
        const mt_element x = shape->representative[c], y = centre->omega.group->inverse[x];
        const mt_scalar value = table->regular[c] ? product_value(job, g, x) : 0;
        if (value == 0)
            continue;
        const mt_scalar weight = mt_scalar_mul(
            F, value, mt_scalar_mul(F, (mt_scalar)shape->class_size[c], inverse_order));
        const mt_angle angle =
            mt_angle_sub(F, 0, as_angle(centre, mt_alpha(&centre->omega, g, x, y)));
        for (int i = 0; i < table->count; i++)
            multiplicity[i] = mt_scalar_mul_add(
                F, weight, mt_residue_table_value(table, i, y, angle), multiplicity[i]);
    }
    for (int i = 0; i < table->count; i++)
        if (multiplicity[i] != 0) {
            MT_RESERVE(job->summands, job->capacity, arena, job->count + 1);
            job->summands[job->count++] = (mt_summand){centre->first[k] + i, (int)multiplicity[i]};
        }
    return MT_OK;
}

static int64_t dimension_of(const mt_centre *Z, int simple)
{
    return Z->rows[Z->simples[simple].row].dimension;
}

mt_status mt_centre_fusion(mt_fusion *product, mt_arena *arena, const mt_centre *Z, int i, int j)
{
    if (MT_MIN(i, j) < 0 || MT_MAX(i, j) >= Z->rank)
        return MT_FAIL(MT_INVALID, "the centre has only %d simple objects", Z->rank);
    MT_SCRATCH(scratch);
    const mt_group *G = Z->group;
    const mt_conjugacy *classes = Z->private_data->classes;
    product_job job = {.centre = Z->private_data};
    for (int which = 0; which < 2; which++) {
        const int simple = which == 0 ? i : j;
        job.class_of[which] = classes->class_of[Z->simples[simple].element];
        job.character[which] = simple - job.centre->first[job.class_of[which]];
    }
    mt_element *members;
    int size = 0;
    MT_NEW(members, &scratch, classes->size[job.class_of[0]]);
    MT_NEW(job.a, &scratch, classes->size[job.class_of[0]]);
    for (mt_element a = 0; a < G->order; a++)
        if (classes->class_of[a] == job.class_of[0])
            members[size++] = a;
    for (int k = 0; k < classes->count; k++) {
        job.pair_count = 0;
        for (int c = 0; c < size; c++) {
            const mt_element b =
                mt_group_mul(G, G->inverse[members[c]], classes->representative[k]);
            if (classes->class_of[b] == job.class_of[1])
                job.a[job.pair_count++] = members[c];
        }
        if (job.pair_count > 0) {
            MT_POLL();
            MT_TRY(decompose_on_class(&job, arena, k));
        }
    }
    int64_t dimension = 0;
    for (int s = 0; s < job.count; s++)
        dimension += job.summands[s].multiplicity * dimension_of(Z, job.summands[s].simple);
    MT_ENSURE(dimension == dimension_of(Z, i) * dimension_of(Z, j));
    *product = (mt_fusion){job.count, job.summands};
    return MT_OK;
}
