/* The class of a cocycle that a user gives. The cocycle is evaluated on the generators of the
 * resolution through the chain map psi. A table of values is first checked and normalised. */
#include <stdlib.h>

#include "cohomology/cochain.h"
#include "cohomology/general/formula.h"
#include "cohomology/general/general.h"

static mt_status check_shape(const mt_general_cohomology *H, const mt_cochain *c)
{
    if (c->group != H->group || c->degree != H->degree)
        return MT_FAIL(MT_INVALID, "the cochain differs from the classes in its group or degree");
    if (H->degree > MT_MAX_GIVEN_DEGREE)
        return MT_FAIL(MT_LIMIT, "a cocycle given by its values is limited to degree %d",
                       MT_MAX_GIVEN_DEGREE);
    if (H->coefficients.kind != MT_COEFFICIENTS_CIRCLE && c->modulus != H->coefficients.modulus)
        return MT_FAIL(MT_INVALID, "the modulus of the cochain must be m for Z/m, and 0 for Z");
    if (H->coefficients.kind == MT_COEFFICIENTS_CIRCLE &&
        (c->modulus < 1 || c->modulus > MT_MAX_MODULUS))
        return MT_FAIL(MT_INVALID, "the modulus must be an integer from 1 to 2^31");
    return MT_OK;
}

static mt_status class_of(mt_general_class *result, mt_arena *arena, const mt_general_cohomology *H,
                          const mt_cochain *cocycle, int64_t bound)
{
    MT_SCRATCH(scratch);
    const int64_t modulus = mt_general_modulus(H, cocycle->modulus);
    const mt_formula *carried, *reduced;
    MT_TRY(mt_formula_new(&carried, arena, cocycle, bound));
    MT_TRY(mt_formula_combine(&reduced, &scratch, 1, carried, 0, NULL, modulus));
    MT_ENSURE(reduced->values.rule != NULL);
    const mt_level *level;
    MT_TRY(mt_group_resolution(&level, H->group, H->degree));
    mt_residue *f;
    MT_NEW(f, &scratch, level->rank);
    for (int e = 0; H->rank > 0 && e < level->rank; e++) {
        MT_POLL();
        mt_element arguments[MT_MAX_GIVEN_DEGREE];
        f[e] = mt_cochain_on_psi(&reduced->values, arguments, level, e);
    }
    MT_TRY(mt_general_class_from_resolution(result, arena, H, f, modulus));
    result->carried = carried;
    return MT_OK;
}

mt_status mt_general_class_from_cocycle(mt_general_class *result, mt_arena *arena,
                                        const mt_general_cohomology *H, const mt_cochain *cocycle)
{
    MT_TRY(check_shape(H, cocycle));
    return class_of(result, arena, H, cocycle, MT_MAX_MODULUS);
}

static mt_status check_identity(const mt_cochain *c, const mt_subgroup *unitary)
{
    MT_SCRATCH(scratch);
    bool is_cocycle;
    mt_element witness[MT_MAX_GIVEN_DEGREE + 1];
    MT_TRY(mt_cochain_is_twisted_cocycle(&is_cocycle, witness, c, unitary));
    if (is_cocycle)
        return MT_OK;
    const char *tuple = "", *word;
    for (int i = 0; i <= c->degree; i++) {
        MT_TRY(mt_element_word(&word, c->group, witness[i]));
        MT_TRY(mt_format(&tuple, &scratch, "%s%s%s", tuple, i == 0 ? "" : ", ", word));
    }
    return MT_FAIL(MT_INVALID, "not a cocycle: the identity fails at (%s)", tuple);
}

/* Makes a cocycle that vanishes when one of its first i arguments is 1 vanish when the next is:
 * subtracts db, for b(g_1, ..., g_(k-1)) = (-1)^i c(g_1, ..., g_i, 1, g_(i+1), ...). */
static mt_status normalize_argument(mt_residue *values, const mt_cochain *c, int i,
                                    const mt_subgroup *unitary, int64_t count)
{
    MT_SCRATCH(scratch);
    const int n = c->group->order;
    int64_t later = 1; /* the number of tuples after argument i */
    for (int j = i + 1; j < c->degree; j++)
        later *= n;
    mt_residue *b;
    MT_NEW(b, &scratch, count / n);
    bool normal = true;
    for (int64_t at = 0; at < count / n; at++) {
        b[at] = (i % 2 == 0 ? 1 : -1) * values[at / later * later * n + at % later];
        normal = normal && b[at] == 0;
    }
    const mt_cochain correction = mt_cochain_from_values(c->group, c->degree - 1, c->modulus, b);
    mt_element tuple[MT_MAX_GIVEN_DEGREE] = {0};
    for (int64_t at = 0; !normal && at < count; at++, mt_next_tuple(tuple, c->degree, n)) {
        if (at % n == 0)
            MT_POLL();
        values[at] =
            mt_reduce(values[at] - mt_coboundary_sum(&correction, unitary, tuple), c->modulus);
    }
    return MT_OK;
}

static mt_status tabulate(mt_residue **values, int64_t *count, mt_arena *arena, const mt_cochain *c)
{
    const int n = c->group->order;
    *count = 1;
    for (int i = 0; i < c->degree; i++)
        *count *= n;
    if (*count > MT_MAX_GIVEN_VALUES)
        return MT_FAIL(MT_LIMIT, "a cocycle given by its values is limited to 2^24 of them");
    MT_NEW(*values, arena, *count);
    mt_element tuple[MT_MAX_GIVEN_DEGREE] = {0};
    for (int64_t at = 0; at < *count; at++, mt_next_tuple(tuple, c->degree, n)) {
        if (at % n == 0)
            MT_POLL();
        const int64_t value = mt_reduce(mt_cochain_at(c, tuple), c->modulus);
        if (value > MT_MAX_MODULUS || value < -MT_MAX_MODULUS)
            return MT_FAIL(MT_LIMIT, "the value %lld is past the limit of 2^31 on an integer",
                           (long long)value);
        (*values)[at] = value;
    }
    return MT_OK;
}

mt_status mt_general_class_from_values(mt_general_class *result, mt_arena *arena,
                                       const mt_general_cohomology *H, const mt_cochain *cochain)
{
    MT_TRY(check_shape(H, cochain));
    mt_residue *values;
    int64_t count, bound = 0;
    MT_TRY(tabulate(&values, &count, arena, cochain));
    const mt_cochain table = mt_cochain_from_values(H->group, H->degree, cochain->modulus, values);
    MT_TRY(check_identity(&table, H->private_data->unitary));
    for (int i = 0; i < H->degree; i++)
        MT_TRY(normalize_argument(values, &table, i, H->private_data->unitary, count));
    for (int64_t at = 0; at < count; at++)
        bound = MT_MAX(bound, llabs(values[at]));
    if (bound > MT_MAX_INTEGER_VALUE)
        return MT_FAIL(MT_LIMIT, "the normalised cocycle has a value past the limit of 2^40");
    return class_of(result, arena, H, &table, bound);
}
