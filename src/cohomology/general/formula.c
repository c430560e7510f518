/* The values of general classes: the standard cocycles of general.h, and the formulas for sums,
 * pullbacks, Bocksteins and cup products of cocycles. */
#include "cohomology/general/formula.h"

#include "cohomology/cochain.h"
#include "cohomology/general/general.h"

enum { MAX_STEPS = 4096 };

/* Any formula with this operand is past the limits too. */
static const mt_formula too_long = {.steps = MAX_STEPS + 1};

typedef struct {
    mt_cochain a, b;
    int64_t x, y;
    const mt_subgroup *unitary;
} operands;

static mt_status keep(const mt_formula **result, mt_arena *arena, mt_cochain values, int64_t steps,
                      mt_wide bound)
{
    *result = &too_long;
    if (values.modulus != 0)
        bound = 0;
    if (steps > MAX_STEPS || bound > MT_MAX_INTEGER_VALUE)
        return MT_OK;
    mt_formula *kept;
    MT_NEW(kept, arena, 1);
    *kept = (mt_formula){.values = values, .steps = steps, .bound = (int64_t)bound};
    *result = kept;
    return MT_OK;
}

/* The cochain on the group of the first operand that a rule computes from the operands. */
static mt_status formula(mt_cochain *values, mt_arena *arena, mt_cochain_rule *rule, int degree,
                         int64_t modulus, operands parts)
{
    operands *kept;
    MT_NEW(kept, arena, 1);
    *kept = parts;
    *values = (mt_cochain){
        .group = parts.a.group, .degree = degree, .modulus = modulus, .rule = rule, .data = kept};
    return MT_OK;
}

mt_status mt_formula_new(const mt_formula **result, mt_arena *arena, const mt_cochain *values,
                         int64_t bound)
{
    return keep(result, arena, *values, 1, bound);
}

static mt_residue combine_rule(const mt_cochain *c, const mt_element *arguments)
{
    const operands *parts = c->data;
    mt_wide sum = (mt_wide)parts->x * mt_cochain_at(&parts->a, arguments);
    if (parts->y != 0)
        sum += (mt_wide)parts->y * mt_cochain_at(&parts->b, arguments);
    return mt_reduce(sum, c->modulus);
}

static mt_wide size_of(int64_t x)
{
    return x < 0 ? -(mt_wide)x : x;
}

mt_status mt_formula_combine(const mt_formula **result, mt_arena *arena, int64_t x,
                             const mt_formula *a, int64_t y, const mt_formula *b, int64_t modulus)
{
    operands parts = {.a = a->values, .x = x};
    int64_t steps = 1 + a->steps;
    mt_wide bound = size_of(x) * a->bound;
    if (b != NULL) {
        parts.b = b->values;
        parts.y = y;
        steps += b->steps;
        bound += size_of(y) * b->bound;
    }
    mt_cochain values;
    MT_TRY(formula(&values, arena, combine_rule, a->values.degree, modulus, parts));
    return keep(result, arena, values, steps, bound);
}

mt_status mt_formula_pullback(const mt_formula **result, mt_arena *arena, const mt_formula *a,
                              const mt_homomorphism *map)
{
    mt_cochain values = a->values;
    if (values.rule != NULL)
        MT_TRY(mt_cochain_pullback(&values, arena, &a->values, map));
    return keep(result, arena, values, 1 + a->steps, a->bound);
}

static mt_residue bockstein_rule(const mt_cochain *c, const mt_element *arguments)
{
    const operands *parts = c->data;
    return mt_coboundary_sum(&parts->a, parts->unitary, arguments) / parts->a.modulus;
}

mt_status mt_formula_bockstein(const mt_formula **result, mt_arena *arena, const mt_formula *a,
                               const mt_subgroup *unitary)
{
    const int faces = a->values.degree + 2;
    mt_cochain values;
    MT_TRY(formula(&values, arena, bockstein_rule, a->values.degree + 1, 0,
                   (operands){.a = a->values, .unitary = unitary}));
    return keep(result, arena, values, 1 + faces * a->steps, faces);
}

static mt_residue cup_rule(const mt_cochain *c, const mt_element *arguments)
{
    const operands *parts = c->data;
    mt_wide product = mt_cochain_at(&parts->a, arguments);
    if (product == 0)
        return 0;
    for (int i = 0; i < parts->a.degree; i++)
        product *= mt_sign(parts->unitary, arguments[i]);
    return mt_reduce(product * mt_cochain_at(&parts->b, arguments + parts->a.degree), c->modulus);
}

mt_status mt_formula_cup(const mt_formula **result, mt_arena *arena, const mt_formula *a,
                         const mt_formula *b, const mt_subgroup *unitary, int64_t modulus)
{
    mt_cochain values;
    MT_TRY(formula(&values, arena, cup_rule, a->values.degree + b->values.degree, modulus,
                   (operands){.a = a->values, .b = b->values, .unitary = unitary}));
    return keep(result, arena, values, 1 + a->steps + b->steps, (mt_wide)a->bound * b->bound);
}

/* The standard cocycle of a class of T^k. In degree 0 it is the constant 0 or 1/2. */
static mt_status cocycle_of_part(const mt_formula **result, mt_arena *arena, const mt_class *part)
{
    const mt_cohomology *T = part->cohomology;
    mt_cochain values = mt_cochain_zero(T->group, 0);
    if (T->degree > 0)
        MT_TRY(mt_class_cocycle(&values, arena, part));
    else if (T->rank > 0)
        values = mt_cochain_from_values(T->group, 0, T->invariants[0], part->coordinates);
    return mt_formula_new(result, arena, &values, 0);
}

mt_status mt_formula_of(const mt_formula **result, mt_arena *arena, const mt_general_class *c)
{
    *result = c->carried;
    if (c->carried != NULL)
        return MT_OK;
    mt_class upper, lower;
    MT_TRY(mt_general_class_split(&upper, &lower, arena, c));
    if (lower.cohomology == NULL)
        return cocycle_of_part(result, arena, &upper);
    const mt_formula *of_lower, *of_upper;
    MT_TRY(cocycle_of_part(&of_lower, arena, &lower));
    MT_TRY(mt_formula_bockstein(result, arena, of_lower, c->cohomology->private_data->unitary));
    if (upper.cohomology == NULL)
        return MT_OK;
    MT_TRY(cocycle_of_part(&of_upper, arena, &upper));
    const int64_t m = c->cohomology->coefficients.modulus;
    return mt_formula_combine(result, arena, m / of_upper->values.modulus, of_upper,
                              mt_class_order(&lower) > 1, *result, m);
}

mt_status mt_general_class_cocycle(mt_cochain *cocycle, mt_arena *arena, const mt_general_class *c)
{
    const mt_formula *carried;
    MT_TRY(mt_formula_of(&carried, arena, c));
    if (carried->values.rule == NULL)
        return MT_FAIL(MT_LIMIT,
                       "the cocycle that this class carries is past the limit of %d operations for "
                       "a value, or of 2^40 on an integer; take the standard cocycle of the class",
                       MAX_STEPS);
    *cocycle = carried->values;
    return MT_OK;
}
