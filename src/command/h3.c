/* The command h3: the group H^3(G, C^x). */
#include "call/results/cohomology.h"

static mt_status run_h3(mt_call *call)
{
    return mt_put_cohomology(call, 3);
}

static mt_status show_h3(mt_call *call)
{
    mt_show_line(call, "%s", mt_cohomology_equation(call, call->result.items->object.cohomology));
    return MT_OK;
}

static const mt_command command = {
    .name = "h3",
    .topic = MT_TOPIC_COHOMOLOGY,
    .summary = "the third cohomology group of a group",
    .keywords = "twisting",
    .arguments = {{.name = "G", .takes = MT_TAKES_GROUP, .presence = MT_CURRENT}},
    .run = run_h3,
    .show = show_h3,
};

MT_COMMAND(command)
