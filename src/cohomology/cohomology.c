/* Computes H^k(G, C^x) = Hom(H_k(G), Q/Z) from the Smith form of the boundaries in degree k of the
 * resolution. A class is a list of coordinates: its values on a basis of cycles. */
#include "cohomology/cohomology.h"

#include "arith/integer.h"
#include "group/group.h"

/* The degree above costs by far the most, and in a large group it may outgrow all limits. Only the
 * solver needs its generators. */
static mt_status find_boundaries(mt_matrix *D, struct mt_cohomology_private *data, mt_arena *arena,
                                 const mt_cohomology *H)
{
    if (H->degree > 0)
        MT_TRY(mt_group_resolution(&data->level, H->group, H->degree));
    if (H->degree > 2 && H->group->order > MT_MAX_CATALOGUE_ORDER)
        return mt_boundaries_of_cells(D, arena, data->level, data->unitary);
    MT_TRY(mt_group_resolution(&data->above, H->group, H->degree + 1));
    return mt_boundaries_of_generators(D, arena, data->above, data->unitary);
}

static int diagonal(const mt_matrix *S, int j)
{
    return (int)fmpz_get_si(&mt_matrix_row(S, j)[j]);
}

/* Overwrites U. */
static mt_status build_solver(mt_matrix *P, mt_arena *arena, const mt_matrix *S, mt_smith *form,
                              int exponent)
{
    MT_TRY(mt_matrix_init(P, arena, S->columns, S->rows));
    for (int j = 0; j < form->rank; j++) {
        fmpz *u = mt_matrix_row(&form->U, j);
        const fmpz *v = mt_matrix_row(&form->V_transposed, j);
        for (int i = 0; i < P->columns; i++) {
            fmpz_mul_si(&u[i], &u[i], exponent / diagonal(S, j));
            for (int e = 0; !fmpz_is_zero(&u[i]) && e < P->rows; e++)
                fmpz_addmul(&mt_matrix_row(P, e)[i], &v[e], &u[i]);
        }
    }
    return MT_OK;
}

static mt_status take_bases(mt_cohomology *H, struct mt_cohomology_private *data, mt_arena *arena,
                            const mt_matrix *S, const mt_smith *form)
{
    const int width = S->columns;
    int first = 0;
    while (first < form->rank && fmpz_is_one(&mt_matrix_row(S, first)[first]))
        first++;
    H->rank = form->rank - first;
    int *invariants, *cocycles;
    bool *used;
    MT_NEW(invariants, arena, H->rank);
    MT_NEW(used, arena, width);
    MT_TRY(mt_matrix_init(&data->cycles, arena, H->rank, width));
    MT_NEW(cocycles, arena, H->rank * width);
    data->exponent = 1;
    for (int j = 0; j < H->rank; j++) {
        MT_ENSURE(fmpz_cmp_si(&mt_matrix_row(S, first + j)[first + j], H->group->order) <= 0);
        data->exponent = invariants[j] = diagonal(S, first + j);
        MT_ENSURE(H->group->order % invariants[j] == 0);
        const fmpz *z = mt_matrix_row(&form->V_inverse, first + j);
        const fmpz *f = mt_matrix_row(&form->V_transposed, first + j);
        for (int e = 0; e < width; e++) {
            fmpz_set(&mt_matrix_row(&data->cycles, j)[e], &z[e]);
            cocycles[j * width + e] = (int)fmpz_fdiv_ui(&f[e], (ulong)invariants[j]);
            used[e] |= !fmpz_is_zero(&z[e]);
        }
    }
    data->cocycles = cocycles;
    H->invariants = invariants;
    data->used = used;
    return MT_OK;
}

static mt_status build_cohomology(const void **value, mt_arena *arena, const void *owner,
                                  int64_t key)
{
    MT_SCRATCH(scratch);
    const int degree = (int)(key % MT_DEGREES), action = (int)(key / MT_DEGREES);
    const bool with_solver = action == 0 && (degree == 1 || degree == 2);
    mt_cohomology *H;
    struct mt_cohomology_private *data;
    MT_NEW(H, arena, 1);
    MT_NEW(data, arena, 1);
    *H = (mt_cohomology){.group = owner, .degree = degree, .private_data = data};
    MT_TRY(mt_group_sign_kernel(&data->unitary, H->group, action));
    mt_matrix D;
    mt_smith form;
    MT_TRY(find_boundaries(&D, data, &scratch, H));
    MT_TRY(mt_smith_form(&form, &scratch, &D, with_solver));
    MT_TRY(take_bases(H, data, arena, &D, &form));
    *value = H;
    return with_solver ? build_solver(&data->solver, arena, &D, &form, data->exponent) : MT_OK;
}

mt_status mt_twisted_cohomology(const mt_cohomology **H, const mt_group *G, int degree, int action)
{
    return mt_group_memo((const void **)H, G, build_cohomology, action * MT_DEGREES + degree);
}

mt_status mt_check_degree(int degree)
{
    if (degree < 1)
        return MT_FAIL(MT_INVALID, "the degree must be at least 1, not %d", degree);
    if (degree > MT_MAX_DEGREE)
        return MT_FAIL(MT_LIMIT, "degree %d is past the limit of %d", degree, MT_MAX_DEGREE);
    return MT_OK;
}

mt_status mt_group_cohomology(const mt_cohomology **H, const mt_group *G, int degree)
{
    MT_TRY(mt_check_degree(degree));
    return mt_twisted_cohomology(H, G, degree, 0);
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
    for (int j = 0; j < H->rank; j++) {
        const mt_residue value = mt_matrix_row_times(&H->private_data->cycles, j, w, modulus);
        const mt_phase phase = mt_phase_of(value, modulus);
        if (H->invariants[j] % phase.denominator != 0)
            return MT_FAIL(MT_INVALID, "the cochain is not a normalised cocycle");
        coordinates[j] = phase.numerator * (H->invariants[j] / phase.denominator);
    }
    return MT_OK;
}

void mt_class_on_resolution(mt_residue *f, const mt_class *c, int64_t modulus)
{
    const mt_cohomology *H = c->cohomology;
    const int width = mt_level_rank(H->private_data->level);
    MT_ZERO(f, width);
    for (int j = 0; j < H->rank; j++) {
        const int64_t weight = c->coordinates[j] * modulus / H->invariants[j];
        for (int e = 0; weight != 0 && e < width; e++)
            f[e] = mt_mod(f[e] + weight * H->private_data->cocycles[j * width + e], modulus);
    }
}

mt_status mt_class_from_coordinates(mt_class *result, mt_arena *arena, const mt_cohomology *H,
                                    const int64_t *coordinates)
{
    mt_residue *reduced;
    MT_NEW(reduced, arena, H->rank);
    for (int j = 0; coordinates != NULL && j < H->rank; j++)
        reduced[j] = mt_mod(coordinates[j], H->invariants[j]);
    *result = (mt_class){.cohomology = H, .coordinates = reduced};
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
    *result = (mt_class){.cohomology = H, .coordinates = coordinates};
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
    *result = (mt_class){.cohomology = H, .coordinates = sum};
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
