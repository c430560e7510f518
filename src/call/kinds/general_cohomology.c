/* The cohomology groups H^k(G, A) for other coefficients than C^x with the trivial action, and the
 * options that choose the coefficients. The groups live as long as G. */
#include <inttypes.h>

#include "call/kind.h"
#include "call/kinds/general.h"

const char *mt_suggest_coefficients(mt_arena *arena, int i)
{
    static const char *const names[] = {"C^x", "Z", "Z/2", "Z/3", "Z/4"};
    (void)arena;
    return i < MT_LENGTH(names) ? names[i] : NULL;
}

mt_status mt_call_coefficients(mt_coefficients *A, const mt_call *call, const char *usual)
{
    const mt_value name = mt_call_option(call, "coefficients");
    const mt_value unitary = mt_call_option(call, "unitary");
    MT_TRY(mt_coefficients_parse(A, name.kind == MT_VALUE_STRING ? name.string : usual));
    A->unitary = unitary.kind == MT_VALUE_SUBGROUP ? unitary.subgroup : NULL;
    return MT_OK;
}

const char *mt_coefficients_name(mt_call *call, const mt_coefficients *A)
{
    const char *name = "";
    return mt_call_check(call, mt_coefficients_text(&name, call->arena, A)) ? name : "";
}

const char *mt_action_text(mt_call *call, const mt_coefficients *A)
{
    if (A->unitary == NULL)
        return "";
    const char *subgroup = mt_value_text(call, mt_value_subgroup(call, A->unitary));
    return mt_value_format(call, ", with inversion outside %s", subgroup).string;
}

mt_status mt_command_check_degree(int64_t degree)
{
    if (degree < 1)
        return MT_FAIL(MT_INVALID, "the degree must be at least 1, not %" PRId64, degree);
    if (degree > MT_MAX_DEGREE)
        return MT_FAIL(MT_LIMIT, "degree %" PRId64 " is past the limit of %d on the degree", degree,
                       MT_MAX_DEGREE);
    return MT_OK;
}

const char *mt_invariants_text(mt_call *call, int rank, const int *invariants)
{
    const char *text = rank == 0 ? "0" : "";
    for (int j = 0, end = 0; j < rank; j = end) {
        while (end < rank && invariants[end] == invariants[j])
            end++;
        const char *times = j == 0 ? "" : " x ";
        const mt_value longer =
            end - j == 1
                ? mt_value_format(call, "%s%sZ/%d", text, times, invariants[j])
                : mt_value_format(call, "%s%s(Z/%d)^%d", text, times, invariants[j], end - j);
        text = mt_value_text(call, longer);
    }
    return text;
}

mt_status mt_command_general_cohomology(const mt_general_cohomology **H, const mt_group *G,
                                        int64_t degree, const mt_coefficients *A)
{
    MT_TRY(mt_command_check_degree(degree));
    return mt_group_general_cohomology(H, G, (int)degree, A);
}

mt_value mt_value_any_cohomology(mt_call *call, const mt_general_cohomology *H)
{
    const mt_cohomology *plain;
    if (!mt_coefficients_are_plain(&H->coefficients))
        return (mt_value){.kind = MT_VALUE_GENERAL_COHOMOLOGY, .object = H};
    return mt_call_check(call, mt_group_cohomology(&plain, H->group, H->degree))
               ? mt_value_cohomology(plain)
               : mt_value_null();
}

mt_status mt_value_cohomology_of(const mt_general_cohomology **H, mt_value value)
{
    if (value.kind == MT_VALUE_GENERAL_COHOMOLOGY || value.kind == MT_VALUE_GENERAL_CLASS) {
        *H = value.kind == MT_VALUE_GENERAL_COHOMOLOGY
                 ? value.object
                 : ((const mt_general_class *)value.object)->cohomology;
        return MT_OK;
    }
    const mt_class *c = mt_value_class_of(value);
    const mt_cohomology *plain = c != NULL ? c->cohomology : value.cohomology;
    const mt_coefficients circle = {.kind = MT_COEFFICIENTS_CIRCLE};
    return mt_group_general_cohomology(H, plain->group, plain->degree, &circle);
}

static bool same(mt_value a, mt_value b)
{
    return a.object == b.object;
}

static bool equal(mt_value a, mt_value b)
{
    return b.kind == a.kind && mt_general_cohomology_equal(a.object, b.object);
}

static mt_status spell(const char **text, mt_call *call, mt_value value, mt_spelling spelling)
{
    (void)spelling;
    const mt_general_cohomology *H = value.object;
    *text = mt_invariants_text(call, H->rank, H->invariants);
    return MT_OK;
}

static const mt_group *group_of(mt_value value)
{
    return ((const mt_general_cohomology *)value.object)->group;
}

static mt_status keep(mt_value *value, mt_arena *arena, mt_call *call)
{
    (void)value;
    (void)arena;
    (void)call;
    return MT_OK;
}

MT_OBJECT_KIND(general_cohomology, .name = "general cohomology");
