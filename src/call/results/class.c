/* Describes a class by its cohomology group, coordinates and label, and finds the class of the
 * values that a user gives. */
#include "call/results/class.h"

mt_status mt_put_class(mt_call *call, mt_value c)
{
    MT_TRY(mt_call_status(call));
    mt_general_class general;
    MT_TRY(mt_value_as_general(&general, call->arena, c));
    const mt_general_cohomology *H = general.cohomology;
    mt_label label = {0};
    if (H->degree == 3 && mt_value_class_of(c) != NULL)
        MT_TRY(mt_category_label(&label, &(mt_category){.omega = *mt_value_class_of(c)}));
    mt_put_invariants(call, H->degree, H->rank, H->invariants);
    mt_record_put(call->result, "coordinates",
                  mt_value_integers(call, H->rank, general.coordinates));
    mt_record_put(call->result, "class_order", mt_value_integer(mt_general_class_order(&general)));
    mt_record_put(call->result, "label", mt_value_label(call, label));
    mt_put_coefficients(call, &H->coefficients);
    mt_record_stands_for(call->result, c);
    return MT_OK;
}

mt_status mt_show_class(mt_call *call)
{
    const mt_value label = mt_record_get(call->result, "label");
    MT_TRY(mt_show_cohomology(call));
    mt_show_line(call, "class %s of order %s%s%s", mt_result_text(call, "coordinates"),
                 mt_result_text(call, "class_order"),
                 label.kind == MT_VALUE_NULL ? "" : ", in the orbit ",
                 label.kind == MT_VALUE_NULL ? "" : label.string);
    return MT_OK;
}

/* Whether the value at the identity is 1, and all others are 1 or -1. A table of signs is like
 * that, and mod 2 it would be read as a constant, which is a cocycle in even degrees. */
static bool looks_like_signs(const mt_cochain *c)
{
    mt_element g[MT_MAX_GIVEN_DEGREE] = {0};
    if (mt_cochain_at(c, g) != 1)
        return false;
    for (int i = 0; i >= 0;) {
        const int64_t value = mt_cochain_at(c, g);
        if (value != 1 && value != c->modulus - 1)
            return false;
        for (i = c->degree - 1; i >= 0 && ++g[i] == c->group->order; i--)
            g[i] = 0;
    }
    return true;
}

mt_status mt_class_of_values(mt_value *c, mt_call *call, const mt_general_cohomology *H,
                             const mt_cochain *values)
{
    if (H->coefficients.kind != MT_COEFFICIENTS_CIRCLE && looks_like_signs(values))
        return MT_FAIL(MT_INVALID,
                       "the values look like signs, but those of %s are added: the value at the "
                       "identity is 0, not 1",
                       mt_coefficients_name(call, &H->coefficients));
    mt_general_class found;
    MT_TRY(mt_general_class_from_values(&found, call->arena, H, values));
    *c = mt_value_any_class(call, &found);
    return mt_call_status(call);
}

mt_status mt_modulus_of_values(mt_value *modulus, mt_call *call, const mt_general_cohomology *H,
                               mt_value given)
{
    const mt_coefficients *A = &H->coefficients;
    if (H->degree > MT_MAX_GIVEN_DEGREE)
        return MT_FAIL(MT_LIMIT, "a cocycle given by its values is limited to degree %d",
                       MT_MAX_GIVEN_DEGREE);
    *modulus = given;
    if (given.kind != MT_VALUE_NULL && (given.integer < 1 || given.integer > MT_MAX_MODULUS))
        return MT_FAIL(MT_INVALID, "the modulus must be an integer from 1 to 2^31");
    if (A->kind == MT_COEFFICIENTS_CIRCLE)
        return MT_OK;
    if (given.kind != MT_VALUE_NULL && given.integer != A->modulus)
        return MT_FAIL(MT_INVALID, "values in %s are integers, and take no other modulus",
                       mt_coefficients_name(call, A));
    *modulus = A->modulus != 0 ? mt_value_integer(A->modulus) : MT_NO_MODULUS;
    return MT_OK;
}

mt_status mt_class_of_argument(mt_value *c, mt_call *call, const mt_general_cohomology *H,
                               mt_value given, mt_value modulus)
{
    if (given.kind != MT_VALUE_FUNCTION) {
        mt_general_class found;
        if (modulus.kind != MT_VALUE_NULL)
            return MT_FAIL(MT_INVALID, "a modulus goes with values, not with coordinates");
        MT_TRY(mt_command_general_class(&found, call, H, given, "the group"));
        *c = mt_value_any_class(call, &found);
        return mt_call_status(call);
    }
    mt_domain domain;
    mt_cochain values;
    MT_TRY(mt_modulus_of_values(&modulus, call, H, modulus));
    MT_TRY(mt_domain_of(&domain, call, mt_value_group(H->group), NULL, NULL));
    MT_TRY(given.function->tabulate(&values, call, given.function, &domain, H->degree, modulus));
    return mt_class_of_values(c, call, H, &values);
}
