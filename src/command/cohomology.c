/* The command cohomology: the group H^k(G, A). */
#include "call/results/cohomology.h"

static mt_status run_cohomology(mt_call *call)
{
    mt_coefficients A;
    MT_TRY(mt_call_coefficients(&A, call, "C^x"));
    MT_TRY(mt_put_cohomology(call, call->arguments[1].integer, &A));
    if (!mt_coefficients_are_plain(&A))
        mt_put_coefficients(call, &A);
    return MT_OK;
}

static const mt_command command = {
    .name = "cohomology",
    .topic = MT_TOPIC_COHOMOLOGY,
    .summary = "the cohomology group of any degree",
    .keywords = "schur multiplier spt antiunitary reversal",
    .arguments = {{.name = "G", .takes = MT_TAKES_GROUP, .presence = MT_CURRENT},
                  {.name = "K", .takes = MT_TAKES_INTEGER}},
    .options = {MT_COEFFICIENT_OPTIONS},
    .run = run_cohomology,
    .show = mt_show_cohomology,
};

MT_COMMAND(command)
