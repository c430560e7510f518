/* The command cohomology: the group H^k(G, C^x). */
#include "call/results/cohomology.h"

static mt_status run_cohomology(mt_call *call)
{
    return mt_put_cohomology(call, call->arguments[1].integer);
}

static mt_status show_cohomology(mt_call *call)
{
    mt_show_line(call, "%s", mt_cohomology_equation(call, call->result.items->object.cohomology));
    return MT_OK;
}

static const mt_command command = {
    .name = "cohomology",
    .topic = MT_TOPIC_COHOMOLOGY,
    .summary = "the cohomology group of any degree",
    .keywords = "schur multiplier spt",
    .arguments = {{.name = "G", .takes = MT_TAKES_GROUP, .presence = MT_CURRENT},
                  {.name = "K", .takes = MT_TAKES_INTEGER}},
    .run = run_cohomology,
    .show = show_cohomology,
};

MT_COMMAND(command)
