/* The command save: writes a category file. */
#include <morita/io.h>

#include "call/command.h"

static mt_status run_save(mt_call *call)
{
    MT_TRY(mt_category_write(call->arguments[1].string, call->arguments[0].category));
    mt_record_put(call->result, "file", call->arguments[1]);
    return MT_OK;
}

static mt_status show_save(mt_call *call)
{
    mt_show_line(call, "category written to %s", call->arguments[1].string);
    return MT_OK;
}

static const mt_command command = {
    .name = "save",
    .topic = MT_TOPIC_CATEGORIES,
    .summary = "write a category file",
    .keywords = "write export",
    .arguments = {{.name = "X", .takes = MT_TAKES_CATEGORY, .presence = MT_CURRENT},
                  {.name = "FILE", .takes = MT_TAKES_FILE}},
    .run = run_save,
    .show = show_save,
};

MT_COMMAND(command)
