/* Runs a classification whose parts are saved in a folder, so that it can be resumed or shared
 * among machines. part.c has the format of a part, and folder.c stores and finds the files. */
#include "io/folder.h"
#include "io/part.h"

static const char PREFIX[] = "order";

enum { MAX_BYTES_OF_LEADERS = 1 << 20, MAX_BYTES_OF_LINKS = 1 << 28 };

static mt_status decode(int *shards, void *run, int part, const void *bytes, size_t size)
{
    return mt_part_decode(shards, run, part, bytes, size);
}

static mt_status compute(void *run, const char *path, int part, int shards)
{
    return mt_part_compute(run, path, part, shards);
}

static mt_status start_job(mt_folder_job *job, mt_run *run, mt_arena *arena, int order)
{
    MT_TRY(mt_run_init(run, arena, order));
    *job = (mt_folder_job){.prefix = PREFIX,
                           .order = order,
                           .parts = run->parts,
                           .max_bytes = run->with_links ? MAX_BYTES_OF_LINKS : MAX_BYTES_OF_LEADERS,
                           .parallel = run->with_links,
                           .data = run,
                           .decode = decode,
                           .compute = compute};
    return mt_format(&job->task, arena, "classifying order %d", order);
}

static mt_status fill_shard(mt_shard_report *report, mt_run *run, mt_arena *arena,
                            const char *folder, int order, mt_shard shard)
{
    mt_folder_job job;
    MT_TRY(mt_classify_check(order));
    MT_TRY(mt_folder_prepare(folder, shard));
    MT_TRY(start_job(&job, run, arena, order));
    MT_TRY(mt_folder_fill(report, folder, &job, shard));
    for (int64_t part = shard.index; part <= run->parts; part += shard.count)
        report->categories += mt_part_size(run, (int)part);
    return MT_OK;
}

/* Once all parts are in the census. */
static mt_status list_classes(mt_classification *result, mt_arena *arena, mt_run *run,
                              const char *folder)
{
    if (run->with_links)
        mt_census_find_leaders(&run->census);
    const mt_status status = mt_census_classes(result, arena, &run->census);
    return status == MT_INVALID
               ? MT_FAIL(status, "the parts in %s are damaged: %s", folder, mt_error_message())
               : status;
}

mt_status mt_run_shard(mt_shard_report *report, const char *folder, int order, mt_shard shard)
{
    MT_SCRATCH(scratch);
    mt_run run;
    return fill_shard(report, &run, &scratch, folder, order, shard);
}

mt_status mt_run_classify(mt_classification *result, mt_arena *arena, const char *folder, int order)
{
    MT_SCRATCH(scratch);
    mt_run run;
    MT_TRY(fill_shard(&(mt_shard_report){0}, &run, &scratch, folder, order,
                      (mt_shard){.index = 1, .count = 1}));
    return list_classes(result, arena, &run, folder);
}

mt_status mt_run_merge(mt_classification *result, mt_arena *arena, const char *folder, int order)
{
    MT_SCRATCH(scratch);
    mt_run run;
    mt_folder_job job;
    MT_TRY(mt_folder_check(folder));
    MT_TRY(start_job(&job, &run, &scratch, order));
    MT_TRY(mt_folder_load(folder, &job));
    return list_classes(result, arena, &run, folder);
}

mt_status mt_run_other_files(int *count, const char *const **names, mt_arena *arena,
                             const char *folder, int first_order, int last_order)
{
    return mt_folder_other_files(count, names, arena, folder, PREFIX, first_order, last_order);
}
