/* The command homology: the group H_k(G, A). */
#include "call/results/cohomology.h"

static mt_status run_homology(mt_call *call)
{
    const int64_t degree = call->arguments[1].integer;
    mt_coefficients A;
    int rank;
    const int *invariants;
    MT_TRY(mt_call_coefficients(&A, call, "Z"));
    MT_TRY(mt_command_check_degree(degree));
    MT_TRY(mt_group_homology(&rank, &invariants, call->arguments[0].group, (int)degree, &A));
    mt_put_invariants(call, (int)degree, rank, invariants);
    mt_put_coefficients(call, &A);
    const mt_value equation =
        mt_value_format(call, "H_%d(%s, %s) = %s%s", (int)degree,
                        mt_value_text(call, call->arguments[0]), mt_coefficients_name(call, &A),
                        mt_invariants_text(call, rank, invariants), mt_action_text(call, &A));
    call->data = (void *)equation.string;
    return MT_OK;
}

static mt_status show_homology(mt_call *call)
{
    mt_show_line(call, "%s", (const char *)call->data);
    return MT_OK;
}

static const mt_command command = {
    .name = "homology",
    .topic = MT_TOPIC_COHOMOLOGY,
    .summary = "the homology group of any degree",
    .keywords = "abelianization abelianisation integral",
    .arguments = {{.name = "G", .takes = MT_TAKES_GROUP, .presence = MT_CURRENT},
                  {.name = "K", .takes = MT_TAKES_INTEGER}},
    .options = {MT_COEFFICIENT_OPTIONS},
    .run = run_homology,
    .show = show_homology,
};

MT_COMMAND(command)
