/* The command pullback: the pullback of a class along a homomorphism. */
#include "call/results/pullback.h"

static mt_status run_pullback(mt_call *call)
{
    return mt_put_pullback(call, call->arguments[1].homomorphism, call->arguments[0]);
}

static const mt_command command = {
    .name = "pullback",
    .topic = MT_TOPIC_COHOMOLOGY,
    .summary = "pull a class back along a homomorphism",
    .keywords = "homomorphism",
    .arguments = {{.name = "X", .takes = MT_TAKES_CLASS, .presence = MT_CURRENT},
                  {.name = "MAP", .takes = MT_TAKES_HOMOMORPHISM}},
    .options = {MT_DEGREE_OPTION,
                MT_COEFFICIENT_OPTIONS,
                {.name = "matrix", .takes = MT_TAKES_FLAG}},
    .run = run_pullback,
    .show = mt_show_pullback,
};

MT_COMMAND(command)
