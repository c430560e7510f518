/* The command class: the cohomology class that coordinates, or the values of a cocycle, give. */
#include "call/results/class.h"

static mt_status run_class(mt_call *call)
{
    const mt_value given = call->arguments[2], modulus = mt_call_option(call, "modulus");
    mt_coefficients A;
    const mt_general_cohomology *H;
    mt_value c;
    MT_TRY(mt_call_coefficients(&A, call, "C^x"));
    MT_TRY(mt_command_general_cohomology(&H, call->arguments[0].group, call->arguments[1].integer,
                                         &A));
    MT_TRY(mt_class_of_argument(&c, call, H, given, modulus));
    return mt_put_class(call, c);
}

static const mt_command command = {
    .name = "class",
    .topic = MT_TOPIC_COHOMOLOGY,
    .summary = "the cohomology class of a cocycle that you give",
    .keywords = "coordinates cohomologous",
    .arguments = {{.name = "G", .takes = MT_TAKES_GROUP, .presence = MT_CURRENT},
                  {.name = "K", .takes = MT_TAKES_INTEGER},
                  {.name = "COCYCLE", .takes = MT_TAKES_INTEGERS | MT_TAKES_COCHAIN}},
    .options = {MT_COEFFICIENT_OPTIONS,
                {.name = "modulus", .takes = MT_TAKES_INTEGER, .placeholder = "M"}},
    .run = run_class,
    .show = mt_show_class,
};

MT_COMMAND(command)
