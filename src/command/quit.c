/* The command quit: leaves the shell. */
#include "call/command.h"

static mt_status run_quit(mt_call *call)
{
    mt_call_finish_session(call);
    return MT_OK;
}

static const mt_command command = {
    .name = "quit",
    .alias = "exit",
    .topic = MT_TOPIC_SHELL,
    .summary = "leave the shell",
    .keywords = "bye leave",
    .arguments = {{.name = "the status",
                   .takes = MT_TAKES_FLAG | MT_TAKES_INTEGER,
                   .presence = MT_IN_LUA}},
    .always_runs = true,
    .run = run_quit,
};

MT_COMMAND(command)
