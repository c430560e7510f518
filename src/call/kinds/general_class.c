/* Classes with other coefficients than C^x with the trivial action. One is written as a group and
 * coordinates, D8[1,0], which the options `degree`, `coefficients` and `unitary` interpret. */
#include "call/carried.h"
#include "call/kinds/general.h"
#include "call/notation.h"
#include "call/private.h"
#include "call/results/cohomology.h"

mt_value mt_value_any_class(mt_call *call, const mt_general_class *c)
{
    if (!mt_coefficients_are_plain(&c->cohomology->coefficients))
        return mt_value_object(call, MT_VALUE_GENERAL_CLASS, c, sizeof *c);
    mt_class plain;
    mt_cochain *values = c->carried != NULL ? mt_call_alloc(call, 1, sizeof *values) : NULL;
    if (values != NULL)
        mt_call_check(call, mt_general_class_cocycle(values, call->arena, c));
    return mt_call_check(call, mt_general_class_to_class(&plain, c))
               ? mt_value_class_with(call, &plain, values)
               : mt_value_null();
}

bool mt_value_is_class(mt_value value)
{
    return value.kind == MT_VALUE_GENERAL_CLASS || mt_value_class_of(value) != NULL;
}

mt_status mt_value_as_general(mt_general_class *c, mt_arena *arena, mt_value value)
{
    if (value.kind != MT_VALUE_GENERAL_CLASS)
        return mt_general_class_from_class(c, arena, mt_value_class_of(value),
                                           mt_value_given(value));
    *c = *(const mt_general_class *)value.object;
    return MT_OK;
}

/* ---- Reading ---- */

/* The option as it was written. The binder reads a subgroup only after the arguments. */
static mt_word written_unitary(const mt_call *call)
{
    return call->private_data->written[mt_command_option_index(call->command, "unitary")];
}

/* Overwrites the parts of A for which an option is given. */
static mt_status apply_options(mt_coefficients *A, const mt_reading *reading, const mt_group *G)
{
    static const mt_parameter parameter = {
        .name = "unitary", .takes = MT_TAKES_SUBGROUP, .placeholder = "SUBGROUP"};
    const mt_word unitary = written_unitary(reading->call);
    const mt_value name = mt_call_option(reading->call, "coefficients");
    mt_value U = {.subgroup = A->unitary};
    if (name.kind == MT_VALUE_STRING)
        MT_TRY(mt_coefficients_parse(A, name.string));
    if (unitary.value.kind != MT_VALUE_NULL) {
        if (reading->context != NULL && !mt_group_same_table(G, reading->context))
            return MT_FAIL(MT_INVALID,
                           "--unitary is a subgroup of the first group, but %s lies on another",
                           reading->parameter->name);
        MT_TRY(mt_call_read(&U, reading->call, &parameter, G, unitary));
    }
    A->unitary = U.subgroup;
    return MT_OK;
}

/* A class knows its degree and coefficients, so the options can only agree. Z/2 takes any action.
 */
static mt_status read_object(mt_general_class *c, const mt_reading *reading, mt_value given)
{
    mt_call *call = reading->call;
    MT_TRY(mt_value_as_general(c, call->arena, given));
    const mt_general_cohomology *own = c->cohomology;
    const int64_t degree = mt_read_degree(reading);
    mt_coefficients A = own->coefficients;
    if (degree != 0 && degree != own->degree)
        return MT_FAIL(MT_INVALID, "%s must be a class of degree %lld, not %d",
                       reading->parameter->name, (long long)MT_MAX(degree, 0), own->degree);
    MT_TRY(apply_options(&A, reading, own->group));
    MT_TRY(mt_group_general_cohomology(&c->cohomology, own->group, own->degree, &A));
    if (mt_general_cohomology_equal(c->cohomology, own))
        return MT_OK;
    return MT_FAIL(MT_INVALID, "%s has coefficients %s%s, but the options say %s%s",
                   reading->parameter->name, mt_coefficients_name(call, &own->coefficients),
                   mt_action_text(call, &own->coefficients), mt_coefficients_name(call, &A),
                   mt_action_text(call, &A));
}

/* A label or a file names a class with coefficients C^x, so here the coordinates must be written.
 */
static mt_status read_text(mt_general_class *c, const mt_reading *reading, mt_value given)
{
    static const mt_parameter coordinates = {.name = "the coordinates", .takes = MT_TAKES_INTEGERS};
    mt_call *call = reading->call;
    mt_value head, list, G;
    if (given.kind != MT_VALUE_STRING || !mt_text_has_coordinates(&head, &list, call, given.string))
        return MT_FAIL(
            MT_INVALID,
            "with --coefficients or --unitary, %s must be a group with coordinates, such as C2[1]",
            reading->parameter->name);
    MT_TRY(mt_read_part(&G, reading, MT_TAKES_GROUP, head));
    MT_TRY(mt_call_read(&list, call, &coordinates, NULL, (mt_word){.value = list}));
    const int64_t degree = mt_read_degree(reading);
    mt_coefficients A = {.kind = MT_COEFFICIENTS_CIRCLE};
    const mt_general_cohomology *H;
    MT_TRY(apply_options(&A, reading, G.group));
    MT_TRY(mt_command_general_cohomology(&H, G.group, degree != 0 ? MT_MAX(degree, 0) : 3, &A));
    return mt_command_general_class(c, call, H, list, head.string);
}

mt_status mt_read_general_class(mt_value *value, const mt_reading *reading, mt_value given)
{
    mt_general_class c;
    MT_TRY(mt_value_is_class(given) ? read_object(&c, reading, given)
                                    : read_text(&c, reading, given));
    *value = mt_value_any_class(reading->call, &c);
    return MT_OK;
}

bool mt_wants_general_class(const mt_reading *reading, mt_value given)
{
    const mt_call *call = reading->call;
    mt_coefficients A;
    if (call->command == NULL || mt_command_option_index(call->command, "coefficients") < 0)
        return false;
    const mt_value name = mt_call_option(call, "coefficients");
    return given.kind == MT_VALUE_GENERAL_CLASS ||
           written_unitary(call).value.kind != MT_VALUE_NULL ||
           (name.kind == MT_VALUE_STRING &&
            (mt_coefficients_parse(&A, name.string) != MT_OK || !mt_coefficients_are_plain(&A)));
}

/* ---- The kind ---- */

static const mt_general_class *class_in(mt_value value)
{
    return value.object;
}

static bool equal(mt_value a, mt_value b)
{
    return b.kind == a.kind && mt_general_class_equal(class_in(a), class_in(b));
}

static bool same(mt_value a, mt_value b)
{
    return class_in(a)->cohomology == class_in(b)->cohomology &&
           class_in(a)->carried == class_in(b)->carried && equal(a, b);
}

static mt_status spell(const char **text, mt_call *call, mt_value value, mt_spelling spelling)
{
    (void)spelling;
    const mt_general_class *c = class_in(value);
    *text = mt_value_text(call, mt_value_integers(call, c->cohomology->rank, c->coordinates));
    return MT_OK;
}

static mt_status caption(const char **text, mt_call *call, mt_value value)
{
    const mt_general_cohomology *H = class_in(value)->cohomology;
    return mt_format(text, call->arena, "class %s of H^%d(%s, %s)%s", mt_value_text(call, value),
                     H->degree, mt_value_text(call, mt_value_group(H->group)),
                     mt_coefficients_name(call, &H->coefficients),
                     mt_action_text(call, &H->coefficients));
}

static const mt_group *group_of(mt_value value)
{
    return class_in(value)->cohomology->group;
}

/* A carried cocycle lies in the call, which holds its operands in turn. The library gives up a
 * cocycle after 4096 operations, and so bounds the length of that chain. */
static mt_status keep(mt_value *value, mt_arena *arena, mt_call *call)
{
    mt_general_class *c;
    mt_cochain values;
    MT_NEW(c, arena, 1);
    *c = *class_in(*value);
    value->object = c;
    MT_KEEP_ARRAY(c->coordinates, arena, c->cohomology->rank);
    if (c->carried == NULL || mt_general_class_cocycle(&values, arena, c) == MT_LIMIT)
        return MT_OK;
    return mt_shared_hold(arena, mt_call_home(call));
}

MT_OBJECT_KIND(general_class, .name = "general class", .acts_as_group = true,
               .methods = MT_TAKES_CLASS, .caption = caption);
