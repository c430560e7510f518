/* The command inflate: the pullback of a class on G/N to G. */
#include "call/results/pullback.h"

/* The isomorphism from the quotient to the copy of it on which a class was given. It is the one
 * that keeps coordinates. */
static mt_status map_to_copy(mt_homomorphism *map, mt_call *call, const mt_group *Q,
                             const mt_group *copy)
{
    const mt_identification *id, *copy_id;
    MT_TRY(mt_group_identify(&id, Q));
    MT_TRY(mt_group_identify(&copy_id, copy));
    if (copy->order == Q->order && id->number != 0 && copy_id->number == id->number)
        return mt_homomorphism_compose(map, call->arena, &copy_id->from_catalogue,
                                       &id->to_catalogue);
    if (mt_group_same_table(copy, Q) && copy->generator_count == Q->generator_count &&
        MT_SAME(copy->generators, Q->generators, Q->generator_count))
        return mt_homomorphism_from_images(map, call->arena, Q, copy, copy->generators);
    return MT_FAIL(MT_INVALID, "the class is on %s, which is not the quotient, %s",
                   mt_value_text(call, mt_value_group(copy)),
                   mt_value_text(call, mt_value_group(Q)));
}

/* The coefficients of the options, with the image of the unitary subgroup in the quotient. */
static mt_status coefficients_on_quotient(mt_coefficients *A, mt_call *call,
                                          const mt_homomorphism *projection)
{
    MT_TRY(mt_call_coefficients(A, call, "C^x"));
    const mt_subgroup *U = A->unitary;
    if (U == NULL)
        return MT_OK;
    const mt_general_cohomology *checked;
    MT_TRY(mt_group_general_cohomology(&checked, projection->source, 1, A));
    if (!mt_subgroup_is_inside(call->arguments[1].subgroup, U))
        return MT_FAIL(MT_INVALID, "the quotient acts only if N lies in the unitary subgroup");
    mt_subgroup *image;
    mt_element *generators;
    MT_NEW(image, call->arena, 1);
    MT_NEW(generators, call->arena, U->generator_count);
    for (int i = 0; i < U->generator_count; i++)
        generators[i] = projection->image[U->generators[i]];
    A->unitary = image;
    return mt_subgroup_generate(image, call->arena, projection->target, U->generator_count,
                                generators);
}

/* The third argument as a class on the quotient itself, with the cocycle that it carries. */
static mt_status class_on_quotient(mt_value *value, mt_call *call,
                                   const mt_homomorphism *projection)
{
    const mt_value given = call->arguments[2], degree = mt_call_option(call, "degree");
    if (mt_value_is_class(given)) {
        mt_homomorphism map;
        MT_TRY(map_to_copy(&map, call, projection->target, mt_value_group_of(given)));
        return mt_value_pullback(value, call, given, &map);
    }
    mt_coefficients A;
    const mt_general_cohomology *H;
    mt_general_class c;
    MT_TRY(coefficients_on_quotient(&A, call, projection));
    MT_TRY(mt_command_general_cohomology(&H, projection->target,
                                         degree.kind == MT_VALUE_INTEGER ? degree.integer : 3, &A));
    MT_TRY(mt_command_general_class(&c, call, H, given, "the quotient"));
    *value = mt_value_any_class(call, &c);
    return mt_call_status(call);
}

static mt_status run_inflate(mt_call *call)
{
    mt_homomorphism projection;
    mt_value c;
    MT_TRY(mt_subgroup_quotient(&projection, call->arena, call->arguments[1].subgroup));
    MT_TRY(class_on_quotient(&c, call, &projection));
    MT_TRY(mt_put_pullback(call, &projection, c));
    const mt_value quotient = mt_value_record(call);
    MT_TRY(mt_put_group(call, quotient, projection.target));
    mt_record_stands_for(quotient, mt_value_group(projection.target));
    mt_record_put(call->result, "quotient", quotient);
    return MT_OK;
}

static mt_status show_inflate(mt_call *call)
{
    mt_show_group(call, "quotient", mt_record_get(call->result, "quotient"));
    return mt_show_pullback(call);
}

static const mt_command command = {
    .name = "inflate",
    .topic = MT_TOPIC_COHOMOLOGY,
    .summary = "inflate a class from a quotient",
    .keywords = "inflation quotient",
    .arguments = {{.name = "G", .takes = MT_TAKES_GROUP, .presence = MT_CURRENT},
                  {.name = "N", .takes = MT_TAKES_SUBGROUP},
                  {.name = "CLASS", .takes = MT_TAKES_INTEGERS | MT_TAKES_CLASS}},
    .options = {MT_DEGREE_OPTION,
                MT_COEFFICIENT_OPTIONS,
                {.name = "matrix", .takes = MT_TAKES_FLAG}},
    .run = run_inflate,
    .show = show_inflate,
};

MT_COMMAND(command)
