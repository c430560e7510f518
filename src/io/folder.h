/* The folder of a computation that is saved in parts, so that it can be resumed or shared out.
 * Part k, from 1, is the file PREFIX-ORDER-part-KKK.json. Shard I of K has the parts I, I + K, ...
 */
#ifndef MT_IO_FOLDER_H
#define MT_IO_FOLDER_H

#include <morita/run.h>

typedef struct {
    const char *prefix;
    int order, parts;
    size_t max_bytes; /* of a part's file */
    const char *task; /* in progress reports */
    bool parallel;    /* whether several threads may compute parts at once */
    void *data;
    /* Checks and takes in the bytes of a part, and gives the K that it was made with. A message
     * continues a sentence that begins with the name of the file: "is damaged: ...". */
    mt_status (*decode)(int *shards, void *data, int part, const void *bytes, size_t size);
    /* Computes a part, and writes it whole (io/file.h). */
    mt_status (*compute)(void *data, const char *path, int part, int shards);
} mt_folder_job;

/* Refuses a shard that does not exist, and makes the folder if need be. mt_folder_fill does this
 * too; call it first if the job takes long to set up. */
mt_status mt_folder_prepare(const char *folder, mt_shard shard);

/* Refuses a folder that cannot be read, as mt_folder_load does. */
mt_status mt_folder_check(const char *folder);

/* Decodes the shard's parts that are there, and computes the others. The report's `categories` is
 * left 0. */
mt_status mt_folder_fill(mt_shard_report *report, const char *folder, const mt_folder_job *job,
                         mt_shard shard);

/* Decodes all parts. Fails if any are missing, and says which. */
mt_status mt_folder_load(const char *folder, const mt_folder_job *job);

/* The names in the folder, sorted, that are neither hidden nor parts of these orders. */
mt_status mt_folder_other_files(int *count, const char *const **names, mt_arena *arena,
                                const char *folder, const char *prefix, int first_order,
                                int last_order);

#endif
