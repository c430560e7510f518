/* Passes between the coordinates of a class and a cocycle on the resolution, through the upper and
 * lower parts of general.h. The upper part of a cocycle f mod m is the class of f/m in Q/Z. Once it
 * is subtracted, f/m = du for some u, and the lower part is the class of m u. */
#include "cohomology/general/general.h"

#include "cohomology/chain_map.h"

#include "arith/integer.h"

/* Adds d(lift of u)/N to f, where u/N is a cocycle of the lower part. */
static mt_status add_bockstein(mt_residue *f, const mt_level *level, const mt_class *lower,
                               int64_t modulus)
{
    MT_SCRATCH(scratch);
    const int N = mt_class_order(lower);
    mt_residue *u, *du;
    MT_NEW(u, &scratch, mt_level_rank(level->below));
    MT_NEW(du, &scratch, level->rank);
    mt_class_on_resolution(u, lower, N);
    mt_chains_evaluate(du, level->rank, level->boundaries, u,
                       lower->cohomology->private_data->unitary, N * modulus);
    for (int e = 0; e < level->rank; e++) {
        MT_ENSURE(du[e] % N == 0);
        f[e] = mt_mod(f[e] + du[e] / N, modulus);
    }
    return MT_OK;
}

mt_status mt_general_class_on_resolution(mt_residue **f, mt_arena *arena, const mt_general_class *c,
                                         int64_t modulus)
{
    MT_SCRATCH(scratch);
    const mt_general_cohomology *H = c->cohomology;
    const mt_level *level;
    MT_TRY(mt_group_resolution(&level, H->group, H->degree));
    MT_NEW(*f, arena, level->rank);
    mt_class upper, lower;
    MT_TRY(mt_general_class_split(&upper, &lower, &scratch, c));
    if (upper.cohomology != NULL)
        mt_class_on_resolution(*f, &upper, mt_general_modulus(H, modulus));
    return lower.cohomology != NULL ? add_bockstein(*f, level, &lower, modulus) : MT_OK;
}

int64_t mt_general_modulus(const mt_general_cohomology *H, int64_t denominator)
{
    if (H->coefficients.kind == MT_COEFFICIENTS_CIRCLE)
        return denominator;
    return H->coefficients.kind == MT_COEFFICIENTS_INTEGERS ? H->group->order
                                                            : H->coefficients.modulus;
}

/* The equation f/m = du has a solution whose denominator is m times the exponent of T^(k-1). */
static mt_status find_lower_part(mt_residue *lower, const mt_general_cohomology *H,
                                 const mt_class *upper, const mt_residue *f, int64_t m)
{
    MT_SCRATCH(scratch);
    const mt_cohomology *T = H->private_data->lower;
    const int exponent = T->private_data->exponent;
    const mt_level *level;
    MT_TRY(mt_group_resolution(&level, H->group, H->degree));
    mt_residue *rest, *u;
    MT_NEW(rest, &scratch, level->rank);
    MT_NEW(u, &scratch, mt_level_rank(level->below));
    if (upper->cohomology != NULL)
        mt_class_on_resolution(rest, upper, m);
    for (int e = 0; e < level->rank; e++)
        rest[e] = exponent * mt_mod(f[e] - rest[e], m);
    bool solved;
    MT_TRY(mt_solve_coboundary(&solved, u, H, rest, exponent * m));
    if (!solved)
        return MT_FAIL(MT_INVALID, "the cochain is not a normalised cocycle");
    return mt_cohomology_coordinates(lower, T, u, exponent);
}

mt_status mt_general_class_from_resolution(mt_general_class *result, mt_arena *arena,
                                           const mt_general_cohomology *H, const mt_residue *f,
                                           int64_t modulus)
{
    MT_SCRATCH(scratch);
    const struct mt_general_cohomology_private *data = H->private_data;
    mt_residue *coordinates, *upper = NULL, *lower = NULL;
    MT_NEW(coordinates, arena, H->rank);
    *result = (mt_general_class){.cohomology = H, .coordinates = coordinates};
    if (H->rank == 0)
        return MT_OK;
    if (data->upper != NULL) {
        MT_NEW(upper, &scratch, data->upper->rank);
        MT_TRY(mt_cohomology_coordinates(upper, data->upper, f, modulus));
    }
    if (data->lower != NULL) {
        const mt_class upper_part = {.cohomology = data->upper, .coordinates = upper};
        MT_NEW(lower, &scratch, data->lower->rank);
        MT_TRY(find_lower_part(lower, H, &upper_part, f, modulus));
    }
    mt_general_class_join(coordinates, H, upper, lower);
    return MT_OK;
}
