/* The Hopf algebras of a dimension through a folder. Each part is one batch of Morita classes. */
#include <morita/hopf_run.h>

#include "equivalence/inventory.h"
#include "io/folder.h"
#include "io/hopf_part.h"

static const char PREFIX[] = "hopf";
static const mt_part_format FORMAT = {
    .name = "morita-hopf-run", .newest = 1, .list_names = (const char *const[]){[1] = "classes"}};

enum { MAX_PART_BYTES = 1 << 24 };

typedef struct {
    mt_classification classes;
    mt_folder_job job;
    uint64_t fingerprint;
    mt_inventory *inventories; /* of each class */
    mt_arena *arenas;          /* for each part, from 1 */
} hopf_run;

static int first_class(const hopf_run *run, int64_t part)
{
    return mt_batch_start(&run->classes, part - 1, run->job.parts);
}

static mt_part_header header_of(const hopf_run *run, int part)
{
    return (mt_part_header){.format = &FORMAT,
                            .version = 1,
                            .order = run->job.order,
                            .part = part,
                            .parts = run->job.parts,
                            .fingerprint = run->fingerprint};
}

static mt_status decode(int *shards, void *data, int part, const void *bytes, size_t size)
{
    MT_SCRATCH(scratch);
    const hopf_run *run = data;
    const mt_part_header header = header_of(run, part);
    mt_part_contents rest;
    MT_TRY(mt_part_parse(&rest, &scratch, &header, bytes, size));
    *shards = rest.shards;
    for (int k = first_class(run, part); k < first_class(run, part + 1); k++)
        MT_TRY(mt_hopf_part_take(&run->inventories[k], &run->arenas[part], &rest,
                                 run->classes.classes[k].labels[0]));
    return rest.count == 0 ? MT_OK : mt_part_refuse_foreign();
}

static mt_status compute(void *data, const char *path, int part, int shards)
{
    MT_SCRATCH(scratch);
    const hopf_run *run = data;
    const mt_part_header header = header_of(run, part);
    MT_TRY(mt_inventories_fill(run->inventories, &run->arenas[part], &run->classes, part - 1,
                               run->job.parts, MT_LIST_HOPF_ALGEBRAS));
    mt_part_writer writer;
    MT_TRY(mt_part_open(&writer, &scratch, path, &header, shards));
    for (int k = first_class(run, part); k < first_class(run, part + 1); k++)
        mt_hopf_part_put(&writer, &run->inventories[k]);
    return mt_part_commit(&writer);
}

static mt_status digest_labels(uint64_t *state, const mt_classification *classes)
{
    *state = MT_EMPTY_DIGEST;
    for (int k = 0; k < classes->class_count; k++) {
        MT_POLL();
        mt_category X;
        MT_TRY(mt_category_from_label(&X, classes->classes[k].labels[0]));
        mt_digest(state, (uint64_t)classes->classes[k].labels[0].group);
        for (int j = 0; j < X.omega.cohomology->rank; j++)
            mt_digest(state, (uint64_t)X.omega.coordinates[j]);
    }
    return MT_OK;
}

static mt_status start_run(hopf_run *run, mt_arena *arena, int dimension)
{
    MT_TRY(mt_classify(&run->classes, arena, dimension));
    const int count = run->classes.class_count;
    run->job = (mt_folder_job){.prefix = PREFIX,
                               .order = dimension,
                               .parts = mt_part_count(count),
                               .max_bytes = MAX_PART_BYTES,
                               .parallel = true,
                               .data = run,
                               .decode = decode,
                               .compute = compute};
    MT_NEW(run->inventories, arena, count);
    MT_NEW(run->arenas, arena, run->job.parts + 1);
    MT_TRY(digest_labels(&run->fingerprint, &run->classes));
    return mt_format(&run->job.task, arena, "Morita classes of dimension %d", dimension);
}

/* Computes the missing parts of the shard or, with none, reads all. Then joins the classes into the
 * result, unless that is NULL. */
static mt_status use_folder(mt_inventory *result, mt_shard_report *report, mt_arena *arena,
                            const char *folder, int dimension, const mt_shard *shard)
{
    MT_SCRATCH(scratch);
    hopf_run run;
    MT_TRY(mt_inventory_check(dimension));
    MT_TRY(shard != NULL ? mt_folder_prepare(folder, *shard) : mt_folder_check(folder));
    MT_TRY(start_run(&run, &scratch, dimension));
    const mt_status status = shard != NULL ? mt_folder_fill(report, folder, &run.job, *shard)
                                           : mt_folder_load(folder, &run.job);
    for (int part = 1; part <= run.job.parts; part++)
        mt_arena_adopt(arena, &run.arenas[part]);
    MT_TRY(status);
    if (shard != NULL)
        for (int64_t part = shard->index; part <= run.job.parts; part += shard->count)
            report->categories += first_class(&run, part + 1) - first_class(&run, part);
    if (result == NULL)
        return MT_OK;
    return mt_inventories_join(result, arena, run.classes.class_count, run.inventories,
                               MT_LIST_HOPF_ALGEBRAS);
}

mt_status mt_hopf_run_shard(mt_shard_report *report, const char *folder, int dimension,
                            mt_shard shard)
{
    MT_SCRATCH(scratch);
    return use_folder(NULL, report, &scratch, folder, dimension, &shard);
}

mt_status mt_hopf_run(mt_inventory *result, mt_arena *arena, const char *folder, int dimension)
{
    return use_folder(result, &(mt_shard_report){0}, arena, folder, dimension,
                      &(mt_shard){.index = 1, .count = 1});
}

mt_status mt_hopf_run_merge(mt_inventory *result, mt_arena *arena, const char *folder,
                            int dimension)
{
    return use_folder(result, NULL, arena, folder, dimension, NULL);
}

mt_status mt_hopf_run_other_files(int *count, const char *const **names, mt_arena *arena,
                                  const char *folder, int first, int last)
{
    return mt_folder_other_files(count, names, arena, folder, PREFIX, first, last);
}
