/* The options of a command that can save its work in a folder, and share it out. */
#ifndef MT_CALL_RESULTS_SHARDS_H
#define MT_CALL_RESULTS_SHARDS_H

#include <morita/run.h>

#include "call/command.h"

#define MT_FOLDER_OPTIONS                                                \
    {.name = "out", .takes = MT_TAKES_FILE, .placeholder = "DIR"},       \
        {.name = "shard", .takes = MT_TAKES_WORD, .placeholder = "I/K"}, \
    {                                                                    \
        .name = "merge", .takes = MT_TAKES_FILE, .placeholder = "DIR"    \
    }

typedef struct {
    const char *out, *merge; /* NULL if not given */
    mt_shard shard;          /* its count is 0 if not given */
} mt_folder_options;

/* Refuses options that do not go together. */
mt_status mt_folder_options_read(mt_folder_options *options, mt_call *call);

/* As mt_run_other_files. */
typedef mt_status mt_file_lister(int *count, const char *const **names, mt_arena *arena,
                                 const char *folder, int first, int last);

/* Names them on stderr, so that the output of a merge stays that of a single run. */
mt_status mt_note_other_files(mt_call *call, const char *folder, mt_file_lister *list);

/* Puts the call's order under `key`, and "shard", "shards", "parts" and "shard_parts". */
void mt_put_shard(mt_call *call, const char *key, mt_shard shard, const mt_shard_report *report);
void mt_show_shard(mt_call *call, const char *key);

#endif
