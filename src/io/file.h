/* Reads a whole file under a limit on its size, and writes a file atomically. */
#ifndef MT_IO_FILE_H
#define MT_IO_FILE_H

#include <stdio.h>

#include "base/base.h"

typedef struct {
    char *bytes; /* followed by a NUL */
    size_t size;
} mt_bytes;

/* All of a file, pipe or device; MT_LIMIT if it has more than `limit` bytes. */
mt_status mt_file_read(mt_bytes *contents, mt_arena *arena, const char *path, size_t limit);

/* Returns the status. If it says that the contents are invalid or past a limit, the path is put in
 * front of the error message. */
static inline mt_status mt_file_blame(const char *path, mt_status status)
{
    if (status == MT_INVALID || status == MT_LIMIT)
        mt_error_set("%s: %s", path, mt_error_message());
    return status;
}

/* A file that is being written. Print to `stream`; errors show in mt_output_commit. */
typedef struct {
    FILE *stream;
    const char *path;      /* as the user wrote it */
    const char *target;    /* with symbolic links followed */
    const char *temporary; /* NULL for a pipe or device, which is written directly */
} mt_output;

/* Starts a temporary file beside the target. Clearing the arena before the commit removes it. */
mt_status mt_output_open(mt_output **result, mt_arena *arena, const char *path);

/* Flushes to the disk and renames. On failure, MT_IO, and an earlier file of that name is whole. */
mt_status mt_output_commit(mt_output *output);

#endif
