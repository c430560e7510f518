/* General classes from their coordinates and from classes with coefficients C^x; their sums, orders
 * and comparison. */
#include "cohomology/cochain.h"
#include "cohomology/general/formula.h"
#include "cohomology/general/general.h"

mt_status mt_general_class_from_coordinates(mt_general_class *result, mt_arena *arena,
                                            const mt_general_cohomology *H,
                                            const int64_t *coordinates)
{
    const mt_cohomology cyclic = {.rank = H->rank, .invariants = H->invariants};
    mt_class reduced;
    MT_TRY(mt_class_from_coordinates(&reduced, arena, &cyclic, coordinates));
    *result = (mt_general_class){.cohomology = H, .coordinates = reduced.coordinates};
    return MT_OK;
}

mt_status mt_general_class_from_class(mt_general_class *result, mt_arena *arena, const mt_class *c,
                                      const mt_cochain *cocycle)
{
    const mt_cohomology *T = c->cohomology;
    if (cocycle != NULL && (cocycle->group != T->group || cocycle->degree != T->degree))
        return MT_FAIL(MT_INVALID, "the cocycle differs from the class in its group or degree");
    const mt_coefficients circle = {.kind = MT_COEFFICIENTS_CIRCLE};
    *result = (mt_general_class){.coordinates = c->coordinates};
    MT_TRY(mt_group_general_cohomology(&result->cohomology, T->group, T->degree, &circle));
    return cocycle != NULL ? mt_formula_new(&result->carried, arena, cocycle, 0) : MT_OK;
}

mt_status mt_general_class_to_class(mt_class *result, const mt_general_class *c)
{
    const mt_coefficients *A = &c->cohomology->coefficients;
    if (A->kind != MT_COEFFICIENTS_CIRCLE || A->unitary != NULL)
        return MT_FAIL(MT_INVALID, "the class must have coefficients C^x, with the trivial action");
    *result =
        (mt_class){.cohomology = c->cohomology->private_data->upper, .coordinates = c->coordinates};
    return MT_OK;
}

static mt_status combine_values(const mt_formula **result, mt_arena *arena, int64_t x,
                                const mt_general_class *a, int64_t y, const mt_general_class *b)
{
    const mt_coefficients *A = &a->cohomology->coefficients;
    const bool circle = A->kind == MT_COEFFICIENTS_CIRCLE;
    *result = NULL;
    if (circle && a->carried == NULL && b->carried == NULL) /* these are additive in the class */
        return MT_OK;
    const mt_formula *of_a, *of_b = NULL;
    MT_TRY(mt_formula_of(&of_a, arena, a));
    if (y != 0)
        MT_TRY(mt_formula_of(&of_b, arena, b));
    int64_t modulus = circle ? of_a->values.modulus : A->modulus;
    if (circle && of_b != NULL && of_a->values.rule != NULL && of_b->values.rule != NULL) {
        const int64_t m = of_a->values.modulus, n = of_b->values.modulus;
        MT_TRY(mt_modulus_lcm(&modulus, m, n));
        x = mt_mod(x, m) * (modulus / m);
        y = mt_mod(y, n) * (modulus / n);
    }
    return mt_formula_combine(result, arena, x, of_a, y, of_b, modulus);
}

mt_status mt_general_class_combine(mt_general_class *result, mt_arena *arena, int64_t x,
                                   const mt_general_class *a, int64_t y, const mt_general_class *b)
{
    const mt_general_cohomology *H = a->cohomology;
    if (!mt_general_cohomology_equal(H, b->cohomology))
        return MT_FAIL(MT_INVALID,
                       "the classes differ in their group, degree, coefficients or action");
    mt_residue *sum;
    MT_NEW(sum, arena, H->rank);
    for (int j = 0; j < H->rank; j++)
        sum[j] = mt_mod_wide((mt_wide)x * a->coordinates[j] + (mt_wide)y * b->coordinates[j],
                             H->invariants[j]);
    const mt_formula *carried;
    MT_TRY(combine_values(&carried, arena, x, a, y, b));
    if (H->coefficients.unitary == NULL) /* Z/2 remembers the subgroup of either */
        H = b->cohomology;
    *result = (mt_general_class){.cohomology = H, .coordinates = sum, .carried = carried};
    return MT_OK;
}

int mt_general_class_order(const mt_general_class *c)
{
    const mt_cohomology cyclic = {.rank = c->cohomology->rank,
                                  .invariants = c->cohomology->invariants};
    return mt_class_order(&(mt_class){.cohomology = &cyclic, .coordinates = c->coordinates});
}

bool mt_general_class_equal(const mt_general_class *a, const mt_general_class *b)
{
    return mt_general_cohomology_equal(a->cohomology, b->cohomology) &&
           MT_SAME(a->coordinates, b->coordinates, a->cohomology->rank);
}
