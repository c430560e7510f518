/* The command verify: checks a certificate of Morita equivalence. */
#include <morita/io.h>

#include "call/command.h"

static mt_status run_verify(mt_call *call)
{
    mt_verdict *verdict;
    MT_NEW(verdict, call->arena, 1);
    MT_TRY(mt_certificate_verify(verdict, call->arguments[0].string));
    mt_record_put(call->result, "valid", mt_value_boolean(verdict->valid));
    mt_record_put(call->result, "failure",
                  mt_value_string(verdict->valid ? NULL : verdict->failure));
    call->refuted = !verdict->valid;
    return MT_OK;
}

static mt_status show_verify(mt_call *call)
{
    if (call->refuted)
        mt_show_line(call, "not valid: %s", mt_result_text(call, "failure"));
    else
        mt_show_line(call, "valid: its two categories are Morita equivalent");
    return MT_OK;
}

static const mt_command command = {
    .name = "verify",
    .topic = MT_TOPIC_EQUIVALENCE,
    .summary = "check a certificate of Morita equivalence",
    .keywords = "check",
    .arguments = {{.name = "FILE", .takes = MT_TAKES_FILE}},
    .run = run_verify,
    .show = show_verify,
};

MT_COMMAND(command)
