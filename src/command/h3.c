/* The command h3: the group H^3(G, C^x). */
#include "call/results/cohomology.h"

static mt_status run_h3(mt_call *call)
{
    return mt_put_cohomology(call, 3, &(mt_coefficients){.kind = MT_COEFFICIENTS_CIRCLE});
}

static const mt_command command = {
    .name = "h3",
    .topic = MT_TOPIC_COHOMOLOGY,
    .summary = "the third cohomology group of a group",
    .keywords = "twisting",
    .arguments = {{.name = "G", .takes = MT_TAKES_GROUP, .presence = MT_CURRENT}},
    .run = run_h3,
    .show = mt_show_cohomology,
};

MT_COMMAND(command)
