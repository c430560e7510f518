/* The command restrict: the restriction of a class to a subgroup. */
#include "call/results/pullback.h"

static mt_status run_restrict(mt_call *call)
{
    mt_homomorphism embedding;
    MT_TRY(mt_subgroup_embed(&embedding, call->arena, call->arguments[1].subgroup));
    return mt_put_pullback(call, &embedding, call->arguments[0]);
}

static mt_status show_restrict(mt_call *call)
{
    mt_show_group(call, "subgroup", call->result);
    return mt_show_pullback(call);
}

static const mt_command command = {
    .name = "restrict",
    .topic = MT_TOPIC_COHOMOLOGY,
    .summary = "restrict a class to a subgroup",
    .keywords = "restriction",
    .arguments = {{.name = "X", .takes = MT_TAKES_CLASS, .presence = MT_CURRENT},
                  {.name = "H", .takes = MT_TAKES_SUBGROUP}},
    .options = {MT_DEGREE_OPTION,
                MT_COEFFICIENT_OPTIONS,
                {.name = "matrix", .takes = MT_TAKES_FLAG}},
    .run = run_restrict,
    .show = show_restrict,
};

MT_COMMAND(command)
