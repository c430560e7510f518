/* The command verify: checks a certificate of Morita equivalence, or a file of symbols. */
#include "call/results/verdict.h"

static mt_status run_verify(mt_call *call)
{
    mt_symbols_verdict verdict;
    MT_TRY(mt_path_verify(&verdict, call->arguments[0].string));
    mt_verdict_put(call, &verdict);
    return MT_OK;
}

static mt_status show_verify(mt_call *call)
{
    if (call->refuted)
        mt_show_line(call, "not valid: %s", mt_result_text(call, "failure"));
    else if (mt_record_find(call->result, "rank").kind != MT_VALUE_NULL)
        mt_verdict_show(call, "");
    else
        mt_show_line(call, "valid: its two categories are Morita equivalent");
    return MT_OK;
}

static const mt_command command = {
    .name = "verify",
    .topic = MT_TOPIC_EQUIVALENCE,
    .summary = "check a certificate or a file of symbols",
    .keywords = "check",
    .arguments = {{.name = "FILE", .takes = MT_TAKES_FILE}},
    .run = run_verify,
    .show = show_verify,
};

MT_COMMAND(command)
