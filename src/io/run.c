/* The folder of a run. It holds nothing but finished parts, each written whole, so there is no
 * state to repair after a crash and shards need no locks. */
#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <sys/stat.h>

#include "base/parallel.h"
#include "io/file.h"
#include "io/part.h"

#define PART_NAME "order-%d-part-%03d.json"

enum { MAX_PART_BYTES = 1 << 20, MAX_LISTED = 12 };

/* `*shards` is 0 if the file is not there. */
static mt_status load_part(int *shards, mt_run *run, const char *folder, int part)
{
    MT_SCRATCH(scratch);
    const char *path;
    MT_TRY(mt_format(&path, &scratch, "%s/" PART_NAME, folder, run->census.order, part));
    struct stat file;
    *shards = 0;
    const bool seen = stat(path, &file) == 0;
    if (!seen && errno == ENOENT)
        return MT_OK;
    if (seen && !S_ISREG(file.st_mode))
        return MT_FAIL(MT_INVALID, "%s is foreign: it is not a plain file", path);
    mt_bytes bytes;
    MT_TRY(mt_file_read(&bytes, &scratch, path, MAX_PART_BYTES));
    const mt_status status = mt_part_decode(shards, run, part, bytes.bytes, bytes.size);
    if (status == MT_OK)
        return MT_OK;
    return MT_FAIL(status, "%s %s; remove it, and --out computes that part again", path,
                   mt_error_message());
}

static mt_status make_folder(const char *folder)
{
    MT_SCRATCH(scratch);
    char *path;
    MT_NEW(path, &scratch, (int64_t)strlen(folder) + 1);
    for (size_t i = 0; i <= strlen(folder); i++) {
        const bool ends_name = folder[i] == '\0' || (i > 0 && folder[i] == '/');
        struct stat file;
        if (ends_name && mkdir(path, 0777) != 0) {
            const int cause = errno == EEXIST ? ENOTDIR : errno;
            if (stat(path, &file) != 0 || !S_ISDIR(file.st_mode))
                return MT_FAIL(MT_IO, "cannot make the folder '%s': %s", folder, strerror(cause));
        }
        path[i] = folder[i];
    }
    return MT_OK;
}

static mt_status compute_part(mt_run *run, const char *folder, int part, int shards)
{
    MT_SCRATCH(scratch);
    const char *path;
    MT_TRY(mt_format(&path, &scratch, "%s/" PART_NAME, folder, run->census.order, part));
    MT_TRY(mt_census_fill(&run->census, part - 1, run->parts, NULL));
    return mt_part_write(path, run, part, shards);
}

mt_status mt_run_shard(mt_shard_report *report, const char *folder, int order, mt_shard shard)
{
    MT_SCRATCH(scratch);
    if (shard.index < 1 || shard.index > shard.count)
        return MT_FAIL(MT_INVALID, "there is no shard %d/%d: shards are numbered from 1 to K",
                       shard.index, shard.count);
    mt_run run;
    MT_TRY(mt_classify_check(order));
    MT_TRY(make_folder(folder));
    MT_TRY(mt_run_init(&run, &scratch, order));
    *report = (mt_shard_report){.parts = run.parts};
    int *missing;
    MT_NEW(missing, &scratch, run.parts);
    for (int64_t part = shard.index; part <= run.parts; part += shard.count) {
        int shards;
        MT_TRY(load_part(&shards, &run, folder, (int)part));
        report->own_parts++;
        report->categories += mt_part_size(&run, (int)part);
        if (shards == 0)
            missing[report->computed++] = (int)part;
    }
    const char *task;
    MT_TRY(mt_format(&task, &scratch, "classifying order %d", order));
    mt_status status = MT_OK;
    for (int i = 0; status == MT_OK && i < report->computed; i++) {
        mt_progress(task, i, report->computed);
        status = compute_part(&run, folder, missing[i], shard.count);
    }
    mt_progress(task, report->computed, report->computed);
    return status;
}

/* "2, 5, 8", cut short if there are many. */
static mt_status list_numbers(const char **text, mt_arena *arena, const bool *wanted, int last,
                              const char *suffix)
{
    *text = "";
    for (int number = 1, listed = 0; number <= last && listed <= MAX_LISTED; number++) {
        if (!wanted[number])
            continue;
        if (listed++ == MAX_LISTED)
            return mt_format(text, arena, "%s, ...", *text);
        MT_TRY(mt_format(text, arena, "%s%s%d%s", *text, listed > 1 ? ", " : "", number, suffix));
    }
    return MT_OK;
}

/* `shards` is the number of shards that the other parts were made with, or below 2. */
static mt_status refuse_missing(const mt_run *run, const char *folder, const bool *missing,
                                int shards)
{
    MT_SCRATCH(scratch);
    bool *unfinished;
    MT_NEW(unfinished, &scratch, run->parts + 1);
    int count = 0, first = 0;
    for (int part = run->parts; part >= 1; part--)
        if (missing[part]) {
            count++;
            first = part;
            unfinished[(part - 1) % MT_MAX(shards, 1) + 1] = true;
        }
    const char *parts, *of_shards = "", *suffix;
    MT_TRY(list_numbers(&parts, &scratch, missing, run->parts, ""));
    if (shards > 1) {
        MT_TRY(mt_format(&suffix, &scratch, "/%d", shards));
        MT_TRY(list_numbers(&of_shards, &scratch, unfinished, run->parts, suffix));
    }
    return MT_FAIL(MT_INVALID,
                   "order %d is missing %d of its %d parts (%s), first %s/" PART_NAME "%s%s",
                   run->census.order, count, run->parts, parts, folder, run->census.order, first,
                   shards > 1 ? "; still to run: --shard " : "", of_shards);
}

static mt_status unreadable(const char *folder)
{
    return MT_FAIL(MT_IO, "cannot read the folder '%s': %s", folder, strerror(errno));
}

mt_status mt_run_merge(mt_classification *result, mt_arena *arena, const char *folder, int order)
{
    MT_SCRATCH(scratch);
    DIR *listing = opendir(folder);
    if (listing == NULL)
        return unreadable(folder);
    closedir(listing);
    mt_run run;
    bool *missing, complete = true;
    MT_TRY(mt_run_init(&run, &scratch, order));
    MT_NEW(missing, &scratch, run.parts + 1);
    int common_shards = 0;
    for (int part = 1; part <= run.parts; part++) {
        int shards;
        MT_TRY(load_part(&shards, &run, folder, part));
        missing[part] = shards == 0;
        complete &= shards != 0;
        if (shards != 0)
            common_shards = common_shards == 0 || common_shards == shards ? shards : 1;
    }
    if (!complete)
        return refuse_missing(&run, folder, missing, common_shards);
    const mt_status status = mt_census_classes(result, arena, &run.census);
    return status == MT_INVALID
               ? MT_FAIL(status, "the parts in %s are damaged: %s", folder, mt_error_message())
               : status;
}

static bool is_part_name(const char *name, int first_order, int last_order)
{
    const char *dash = strrchr(name, '-');
    if (dash == NULL)
        return false;
    const long order = strtol(strchr(name, '-') + 1, NULL, 10), part = strtol(dash + 1, NULL, 10);
    char expected[64];
    snprintf(expected, sizeof expected, PART_NAME, (int)order, (int)part);
    return order >= first_order && order <= last_order && strcmp(name, expected) == 0;
}

mt_status mt_run_other_files(int *count, const char *const **names, mt_arena *arena,
                             const char *folder, int first_order, int last_order)
{
    struct dirent **entries;
    const int total = scandir(folder, &entries, NULL, alphasort);
    if (total < 0)
        return unreadable(folder);
    const char **others = mt_arena_alloc(arena, total, sizeof *others);
    mt_status status = others == NULL ? MT_NO_MEMORY : MT_OK;
    *names = others;
    *count = 0;
    for (int i = 0; i < total; i++) {
        const char *name = entries[i]->d_name;
        if (status == MT_OK && name[0] != '.' && !is_part_name(name, first_order, last_order))
            status = mt_format(&others[(*count)++], arena, "%s", name);
        free(entries[i]);
    }
    free(entries);
    return status;
}
