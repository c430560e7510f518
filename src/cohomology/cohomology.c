/* H^k(G, C^x) = Hom(H_k(G), Q/Z), from the Smith form of one boundary; and its classes. */
#include "cohomology/cohomology.h"

#include "arith/integer.h"
#include "group/group.h"

static mt_status boundary_matrix(mt_matrix *D, mt_arena *arena, const mt_level *above)
{
    MT_TRY(mt_matrix_init(D, arena, above->rank, above->below->rank));
    for (int e = 0; e < above->rank; e++)
        for (int t = 0; t < above->boundaries[e].count; t++) {
            const mt_term term = above->boundaries[e].terms[t];
            mt_matrix_row(D, e)[term.generator] += term.coefficient;
        }
    return MT_OK;
}

static mt_status build_solver(mt_matrix *P, mt_arena *arena, const mt_smith *form, int exponent)
{
    MT_TRY(mt_matrix_init(P, arena, form->V_transposed.columns, form->U.columns));
    bool overflow = false;
    for (int j = 0; j < form->rank; j++)
        for (int e = 0; e < P->rows; e++) {
            int64_t factor, product, *row = mt_matrix_row(P, e);
            overflow |= __builtin_mul_overflow(mt_matrix_row(&form->V_transposed, j)[e],
                                               exponent / form->diagonal[j], &factor);
            for (int i = 0; factor != 0 && i < P->columns; i++)
                overflow |=
                    __builtin_mul_overflow(factor, mt_matrix_row(&form->U, j)[i], &product) ||
                    __builtin_add_overflow(row[i], product, &row[i]);
        }
    return overflow ? MT_FAIL(MT_LIMIT, "the Smith form has entries past the limit of 64 bits")
                    : MT_OK;
}

static mt_status take_bases(mt_cohomology *H, struct mt_cohomology_private *data, mt_arena *arena,
                            const mt_smith *form)
{
    const int width = data->level->rank;
    int first = 0;
    while (first < form->rank && form->diagonal[first] == 1)
        first++;
    H->rank = form->rank - first;
    int *invariants;
    bool *used;
    MT_NEW(invariants, arena, H->rank);
    MT_NEW(used, arena, width);
    MT_TRY(mt_matrix_init(&data->cycles, arena, H->rank, width));
    MT_TRY(mt_matrix_init(&data->cocycles, arena, H->rank, width));
    data->exponent = 1;
    for (int j = 0; j < H->rank; j++) {
        MT_ENSURE(H->group->order % form->diagonal[first + j] == 0);
        data->exponent = invariants[j] = (int)form->diagonal[first + j];
        for (int e = 0; e < width; e++) {
            mt_matrix_row(&data->cycles, j)[e] = mt_matrix_row(&form->V_inverse, first + j)[e];
            mt_matrix_row(&data->cocycles, j)[e] =
                mt_mod(mt_matrix_row(&form->V_transposed, first + j)[e], invariants[j]);
            used[e] |= mt_matrix_row(&data->cycles, j)[e] != 0;
        }
    }
    H->invariants = invariants;
    data->used = used;
    return MT_OK;
}

static mt_status build_cohomology(const void **value, mt_arena *arena, const void *owner,
                                  int64_t degree)
{
    MT_SCRATCH(scratch);
    mt_cohomology *H;
    struct mt_cohomology_private *data;
    MT_NEW(H, arena, 1);
    MT_NEW(data, arena, 1);
    *H = (mt_cohomology){.group = owner, .degree = (int)degree, .private_data = data};
    MT_TRY(mt_group_resolution(&data->above, H->group, H->degree + 1));
    data->level = data->above->below;
    mt_matrix D;
    mt_smith form;
    MT_TRY(boundary_matrix(&D, &scratch, data->above));
    MT_TRY(mt_smith_form(&form, &scratch, &D, degree <= 2));
    MT_TRY(take_bases(H, data, arena, &form));
    *value = H;
    return degree <= 2 ? build_solver(&data->solver, arena, &form, data->exponent) : MT_OK;
}

mt_status mt_group_cohomology(const mt_cohomology **H, const mt_group *G, int degree)
{
    if (degree < 1)
        return MT_FAIL(MT_INVALID, "the degree must be at least 1, not %d", degree);
    if (degree > MT_MAX_DEGREE)
        return MT_FAIL(MT_LIMIT, "degree %d is past the limit of %d", degree, MT_MAX_DEGREE);
    const void *value;
    MT_TRY(mt_group_memo(&value, G, build_cohomology, degree));
    *H = value;
    return MT_OK;
}

uint64_t mt_cohomology_size(const mt_cohomology *H)
{
    int64_t size = 1;
    for (int j = 0; j < H->rank; j++)
        if (__builtin_mul_overflow(size, H->invariants[j], &size))
            return 0;
    return (uint64_t)size;
}

mt_status mt_cohomology_coordinates(mt_residue *coordinates, const mt_cohomology *H,
                                    const mt_residue *w, int64_t modulus)
{
    const mt_matrix *cycles = &H->private_data->cycles;
    for (int j = 0; j < H->rank; j++) {
        const int64_t *z = mt_matrix_row(cycles, j);
        mt_residue value = 0;
        for (int e = 0; e < cycles->columns; e++)
            if (z[e] != 0)
                value = mt_mod_wide(value + (mt_wide)z[e] * w[e], modulus);
        const mt_phase phase = mt_phase_of(value, modulus);
        if (H->invariants[j] % phase.denominator != 0)
            return MT_FAIL(MT_INVALID, "the cochain is not a normalised cocycle");
        coordinates[j] = phase.numerator * (H->invariants[j] / phase.denominator);
    }
    return MT_OK;
}

mt_status mt_class_from_coordinates(mt_class *result, mt_arena *arena, const mt_cohomology *H,
                                    const int64_t *coordinates)
{
    mt_residue *reduced;
    MT_NEW(reduced, arena, H->rank);
    for (int j = 0; coordinates != NULL && j < H->rank; j++)
        reduced[j] = mt_mod(coordinates[j], H->invariants[j]);
    *result = (mt_class){H, reduced};
    return MT_OK;
}

mt_status mt_class_from_cocycle(mt_class *result, mt_arena *arena, const mt_cochain *cocycle)
{
    enum { MAX_DEGREE = 4 }; /* psi(e) grows as the product of the lengths of the boundaries */
    if (cocycle->degree > MAX_DEGREE)
        return MT_FAIL(MT_LIMIT, "the class of a cocycle is found up to the limit of degree %d",
                       MAX_DEGREE);
    MT_SCRATCH(scratch);
    const mt_cohomology *H;
    MT_TRY(mt_group_cohomology(&H, cocycle->group, cocycle->degree));
    const mt_level *level = H->private_data->level;
    mt_residue *w, *coordinates;
    MT_NEW(w, &scratch, level->rank);
    MT_NEW(coordinates, arena, H->rank);
    for (int e = 0; e < level->rank; e++) {
        MT_POLL();
        mt_element arguments[MAX_DEGREE];
        if (H->private_data->used[e])
            w[e] = mt_cochain_on_psi(cocycle, arguments, level, e);
    }
    *result = (mt_class){H, coordinates};
    return mt_cohomology_coordinates(coordinates, H, w, cocycle->modulus);
}

mt_status mt_class_combine(mt_class *result, mt_arena *arena, int64_t x, const mt_class *a,
                           int64_t y, const mt_class *b)
{
    const mt_cohomology *H = a->cohomology;
    if (b->cohomology != H)
        return MT_FAIL(MT_INVALID, "the classes differ in their group or degree");
    mt_residue *sum;
    MT_NEW(sum, arena, H->rank);
    for (int j = 0; j < H->rank; j++)
        sum[j] = mt_mod_wide((mt_wide)x * a->coordinates[j] + (mt_wide)y * b->coordinates[j],
                             H->invariants[j]);
    *result = (mt_class){H, sum};
    return MT_OK;
}

int mt_class_order(const mt_class *c)
{
    int64_t order = 1;
    for (int j = 0; j < c->cohomology->rank; j++)
        if (c->coordinates[j] != 0)
            order = mt_lcm(
                order, mt_phase_of(c->coordinates[j], c->cohomology->invariants[j]).denominator);
    return (int)order;
}

bool mt_class_equal(const mt_class *a, const mt_class *b)
{
    return a->cohomology == b->cohomology &&
           MT_SAME(a->coordinates, b->coordinates, a->cohomology->rank);
}
