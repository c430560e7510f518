/* The command bockstein: the image of a class under the connecting map, one degree higher. */
#include "call/results/class.h"

static mt_status run_bockstein(mt_call *call)
{
    const mt_value name = call->arguments[1];
    mt_general_class c, image;
    mt_coefficients B;
    MT_TRY(mt_value_as_general(&c, call->arena, call->arguments[0]));
    MT_TRY(mt_coefficients_parse(&B, name.kind == MT_VALUE_STRING ? name.string : "Z"));
    B.unitary = c.cohomology->coefficients.unitary;
    MT_TRY(mt_general_class_bockstein(&image, call->arena, &c, &B));
    return mt_put_class(call, mt_value_any_class(call, &image));
}

static const mt_command command = {
    .name = "bockstein",
    .topic = MT_TOPIC_COHOMOLOGY,
    .summary = "the Bockstein of a class, one degree higher",
    .keywords = "connecting sq1 steenrod",
    .arguments = {{.name = "X", .takes = MT_TAKES_CLASS},
                  {.name = "B",
                   .takes = MT_TAKES_WORD,
                   .presence = MT_OPTIONAL,
                   .suggestion = mt_suggest_coefficients}},
    .options = {MT_DEGREE_OPTION, MT_COEFFICIENT_OPTIONS},
    .run = run_bockstein,
    .show = mt_show_class,
};

MT_COMMAND(command)
