/* Reads --out, --shard and --merge, and reports on a shard. */
#include "call/results/shards.h"

#include <stdlib.h>

enum { MAX_FILES_NAMED = 5 };

static mt_status parse_shard(mt_shard *shard, const char *text)
{
    char *slash, *end = NULL;
    const long index = strtol(text, &slash, 10);
    const long count = *slash == '/' ? strtol(slash + 1, &end, 10) : 0;
    if (end == NULL || *end != '\0' || index < 1 || index > count || count > INT32_MAX)
        return MT_FAIL(MT_INVALID, "--shard takes I/K with 1 <= I <= K, such as 2/8, not '%s'",
                       text);
    *shard = (mt_shard){.index = (int)index, .count = (int)count};
    return MT_OK;
}

mt_status mt_folder_options_read(mt_folder_options *options, mt_call *call)
{
    const char *shard = mt_call_option(call, "shard").string;
    *options = (mt_folder_options){.out = mt_call_option(call, "out").string,
                                   .merge = mt_call_option(call, "merge").string};
    if (options->merge != NULL && (options->out != NULL || shard != NULL))
        return MT_FAIL(MT_INVALID, "--merge only reads: it cannot go with --out or --shard");
    if (shard != NULL && options->out == NULL)
        return MT_FAIL(MT_INVALID, "--shard needs --out DIR, the folder for its parts");
    return shard != NULL ? parse_shard(&options->shard, shard) : MT_OK;
}

mt_status mt_note_other_files(mt_call *call, const char *folder, mt_file_lister *list)
{
    MT_SCRATCH(scratch);
    const char *const *names;
    int count;
    MT_TRY(list(&count, &names, &scratch, folder, call->orders.first, call->orders.last));
    const char *note = "foreign to this run, and left out:";
    for (int i = 0; i < MT_MIN(count, MAX_FILES_NAMED); i++)
        MT_TRY(mt_format(&note, &scratch, "%s %s", note, names[i]));
    if (count > MAX_FILES_NAMED)
        MT_TRY(mt_format(&note, &scratch, "%s and %d more", note, count - MAX_FILES_NAMED));
    if (count > 0)
        mt_call_note(call, "%s", note);
    return MT_OK;
}

void mt_put_shard(mt_call *call, const char *key, mt_shard shard, const mt_shard_report *report)
{
    mt_record_put(call->result, key, mt_value_integer(call->orders.order));
    mt_record_put(call->result, "shard", mt_value_integer(shard.index));
    mt_record_put(call->result, "shards", mt_value_integer(shard.count));
    mt_record_put(call->result, "parts", mt_value_integer(report->parts));
    mt_record_put(call->result, "shard_parts", mt_value_integer(report->own_parts));
}

void mt_show_shard(mt_call *call, const char *key)
{
    mt_show_line(call, "%s %d, shard %s/%s: %s of %s parts saved in %s", key, call->orders.order,
                 mt_result_text(call, "shard"), mt_result_text(call, "shards"),
                 mt_result_text(call, "shard_parts"), mt_result_text(call, "parts"),
                 mt_call_option(call, "out").string);
}
