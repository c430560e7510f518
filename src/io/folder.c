/* Saves, resumes and merges the parts of a computation. The folder holds nothing but finished
 * parts, each written whole, so there is no state to repair after a crash and shards need no locks.
 */
#include "io/folder.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <sys/stat.h>

#include "base/parallel.h"
#include "io/file.h"

#define PART_NAME "%s-%d-part-%03d.json"

enum { MAX_LISTED = 12 };

static mt_status part_path(const char **path, mt_arena *arena, const char *folder,
                           const mt_folder_job *job, int part)
{
    return mt_format(path, arena, "%s/" PART_NAME, folder, job->prefix, job->order, part);
}

/* `*shards` is 0 if the file is not there. */
static mt_status load_part(int *shards, const char *folder, const mt_folder_job *job, int part)
{
    MT_SCRATCH(scratch);
    const char *path;
    MT_TRY(part_path(&path, &scratch, folder, job, part));
    struct stat file;
    *shards = 0;
    const bool seen = stat(path, &file) == 0;
    if (!seen && errno == ENOENT)
        return MT_OK;
    if (seen && !S_ISREG(file.st_mode))
        return MT_FAIL(MT_INVALID, "%s is foreign: it is not a plain file", path);
    mt_bytes bytes;
    MT_TRY(mt_file_read(&bytes, &scratch, path, job->max_bytes));
    const mt_status status = job->decode(shards, job->data, part, bytes.bytes, bytes.size);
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

mt_status mt_folder_prepare(const char *folder, mt_shard shard)
{
    if (shard.index < 1 || shard.index > shard.count)
        return MT_FAIL(MT_INVALID, "there is no shard %d/%d: shards are numbered from 1 to K",
                       shard.index, shard.count);
    return make_folder(folder);
}

typedef struct {
    const char *folder;
    const mt_folder_job *job;
    int shards;
    int *parts;
} missing_parts;

static mt_status compute_part(void *data, int64_t index)
{
    MT_SCRATCH(scratch);
    const missing_parts *missing = data;
    const mt_folder_job *job = missing->job;
    const char *path;
    MT_TRY(part_path(&path, &scratch, missing->folder, job, missing->parts[index]));
    return job->compute(job->data, path, missing->parts[index], missing->shards);
}

mt_status mt_folder_fill(mt_shard_report *report, const char *folder, const mt_folder_job *job,
                         mt_shard shard)
{
    MT_SCRATCH(scratch);
    MT_TRY(mt_folder_prepare(folder, shard));
    *report = (mt_shard_report){.parts = job->parts};
    missing_parts missing = {.folder = folder, .job = job, .shards = shard.count};
    MT_NEW(missing.parts, &scratch, job->parts);
    for (int64_t part = shard.index; part <= job->parts; part += shard.count) {
        int shards;
        MT_POLL();
        MT_TRY(load_part(&shards, folder, job, (int)part));
        report->own_parts++;
        if (shards == 0)
            missing.parts[report->computed++] = (int)part;
    }
    if (job->parallel)
        return mt_parallel_for(job->task, report->computed, compute_part, &missing);
    mt_status status = MT_OK;
    for (int i = 0; status == MT_OK && i < report->computed; i++) {
        mt_progress(job->task, i, report->computed);
        status = compute_part(&missing, i);
    }
    mt_progress(job->task, report->computed, report->computed);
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
static mt_status refuse_missing(const char *folder, const mt_folder_job *job, const bool *missing,
                                int shards)
{
    MT_SCRATCH(scratch);
    bool *unfinished;
    MT_NEW(unfinished, &scratch, job->parts + 1);
    int count = 0, first = 0;
    for (int part = job->parts; part >= 1; part--)
        if (missing[part]) {
            count++;
            first = part;
            unfinished[(part - 1) % MT_MAX(shards, 1) + 1] = true;
        }
    const char *parts, *of_shards = "", *suffix;
    MT_TRY(list_numbers(&parts, &scratch, missing, job->parts, ""));
    if (shards > 1) {
        MT_TRY(mt_format(&suffix, &scratch, "/%d", shards));
        MT_TRY(list_numbers(&of_shards, &scratch, unfinished, job->parts, suffix));
    }
    return MT_FAIL(MT_INVALID,
                   "order %d is missing %d of its %d parts (%s), first %s/" PART_NAME "%s%s",
                   job->order, count, job->parts, parts, folder, job->prefix, job->order, first,
                   shards > 1 ? "; still to run: --shard " : "", of_shards);
}

static mt_status unreadable(const char *folder)
{
    return MT_FAIL(MT_IO, "cannot read the folder '%s': %s", folder, strerror(errno));
}

mt_status mt_folder_check(const char *folder)
{
    DIR *listing = opendir(folder);
    if (listing == NULL)
        return unreadable(folder);
    closedir(listing);
    return MT_OK;
}

mt_status mt_folder_load(const char *folder, const mt_folder_job *job)
{
    MT_SCRATCH(scratch);
    bool *missing, complete = true;
    MT_TRY(mt_folder_check(folder));
    MT_NEW(missing, &scratch, job->parts + 1);
    int common_shards = 0;
    for (int part = 1; part <= job->parts; part++) {
        int shards;
        MT_POLL();
        MT_TRY(load_part(&shards, folder, job, part));
        missing[part] = shards == 0;
        complete &= shards != 0;
        if (shards != 0)
            common_shards = common_shards == 0 || common_shards == shards ? shards : 1;
    }
    return complete ? MT_OK : refuse_missing(folder, job, missing, common_shards);
}

static bool is_part_name(const char *name, const char *prefix, int first_order, int last_order)
{
    const char *dash = strrchr(name, '-');
    if (dash == NULL)
        return false;
    const long order = strtol(strchr(name, '-') + 1, NULL, 10), part = strtol(dash + 1, NULL, 10);
    char expected[64];
    snprintf(expected, sizeof expected, PART_NAME, prefix, (int)order, (int)part);
    return order >= first_order && order <= last_order && strcmp(name, expected) == 0;
}

mt_status mt_folder_other_files(int *count, const char *const **names, mt_arena *arena,
                                const char *folder, const char *prefix, int first_order,
                                int last_order)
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
        if (status == MT_OK && name[0] != '.' &&
            !is_part_name(name, prefix, first_order, last_order))
            status = mt_format(&others[(*count)++], arena, "%s", name);
        free(entries[i]);
    }
    free(entries);
    return status;
}
