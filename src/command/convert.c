/* The command convert: the image of a class under a reduction or an inclusion of coefficients. */
#include "call/results/class.h"

static mt_status run_convert(mt_call *call)
{
    mt_general_class c, image;
    mt_coefficients B;
    MT_TRY(mt_value_as_general(&c, call->arena, call->arguments[0]));
    MT_TRY(mt_coefficients_parse(&B, call->arguments[1].string));
    B.unitary = c.cohomology->coefficients.unitary;
    MT_TRY(mt_general_class_convert(&image, call->arena, &c, &B));
    return mt_put_class(call, mt_value_any_class(call, &image));
}

static const mt_command command = {
    .name = "convert",
    .topic = MT_TOPIC_COHOMOLOGY,
    .summary = "carry a class to other coefficients",
    .keywords = "reduce reduction coefficients",
    .arguments = {{.name = "X", .takes = MT_TAKES_CLASS},
                  {.name = "B", .takes = MT_TAKES_WORD, .suggestion = mt_suggest_coefficients}},
    .options = {MT_DEGREE_OPTION, MT_COEFFICIENT_OPTIONS},
    .run = run_convert,
    .show = mt_show_class,
};

MT_COMMAND(command)
