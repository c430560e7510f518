/* Reads whole files under a limit on their size, and replaces files atomically.
 *
 * A file is replaced by writing a temporary one in its folder and renaming that, so a reader, a
 * crash or a full disk never sees half of it. What cannot be replaced (a pipe, a device, an open
 * descriptor such as /dev/stdout) is written in place. */
#include "io/file.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum { FIRST_READ = 1 << 16, MAX_LINKS = 40, MAX_ATTEMPTS = 100 };

static mt_status system_failure(const char *verb, const char *path)
{
    if (errno == EINTR)
        MT_POLL();
    return MT_FAIL(errno == ENOMEM ? MT_NO_MEMORY : MT_IO, "cannot %s %s: %s", verb, path,
                   strerror(errno));
}

/* ---- Reading ---- */

static mt_status too_large(const char *path, size_t limit)
{
    const bool mebibytes = limit % (1 << 20) == 0;
    return MT_FAIL(MT_LIMIT, "%s is past the limit of %zu %s on file size", path,
                   mebibytes ? limit >> 20 : limit, mebibytes ? "MiB" : "bytes");
}

/* The buffer is not the arena's, so that growing it for a pipe leaves no copies behind. */
static mt_status read_all(mt_bytes *contents, int descriptor, const char *path, size_t limit)
{
    struct stat status;
    if (fstat(descriptor, &status) != 0)
        return system_failure("read", path);
    const size_t expected = S_ISREG(status.st_mode) ? (size_t)status.st_size : 0;
    if (expected > limit)
        return too_large(path, limit);
    for (size_t room = 0; contents->size <= limit;) {
        MT_POLL();
        if (contents->size == room) {
            room = MT_MIN(MT_MAX(expected + 1, 2 * room + FIRST_READ), limit + 1);
            char *grown = realloc(contents->bytes, room);
            if (grown == NULL)
                return MT_FAIL(MT_NO_MEMORY, "out of memory");
            contents->bytes = grown;
        }
        const ssize_t got =
            read(descriptor, contents->bytes + contents->size, room - contents->size);
        if (got == 0) {
            contents->bytes[contents->size] = '\0';
            return MT_OK;
        }
        if (got < 0 && errno != EINTR)
            return system_failure("read", path);
        contents->size += (size_t)MT_MAX(got, 0);
    }
    return too_large(path, limit);
}

mt_status mt_file_read(mt_bytes *contents, mt_arena *arena, const char *path, size_t limit)
{
    *contents = (mt_bytes){0};
    const int descriptor = open(path, O_RDONLY | O_CLOEXEC | O_NOCTTY);
    if (descriptor < 0)
        return system_failure("read", path);
    const mt_status status = read_all(contents, descriptor, path, limit);
    close(descriptor);
    if (status == MT_OK)
        return mt_arena_defer(arena, free, contents->bytes);
    free(contents->bytes);
    *contents = (mt_bytes){0};
    return status;
}

/* ---- Writing ---- */

static void discard(void *data)
{
    mt_output *output = data;
    if (output->stream != NULL)
        fclose(output->stream);
    if (output->temporary != NULL)
        unlink(output->temporary);
    output->stream = NULL;
    output->temporary = NULL;
}

/* The length of the path up to and including its last slash. */
static int folder_length(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? (int)(slash + 1 - path) : 0;
}

/* The descriptor of this process that the path names, or -1. */
static int named_descriptor(const char *path)
{
    static const char *const folders[] = {"/dev/fd/", "/proc/self/fd/"};
    for (int i = 0; i < MT_LENGTH(folders); i++) {
        const size_t length = strlen(folders[i]);
        if (strncmp(path, folders[i], length) != 0)
            continue;
        char *end;
        const long number = strtol(path + length, &end, 10);
        if (end > path + length && *end == '\0' && number >= 0 && number <= INT_MAX)
            return (int)number;
    }
    return -1;
}

/* Follows links by hand, because the last one may point at a file that does not exist yet. */
static mt_status follow_links(mt_output *output, mt_arena *arena)
{
    output->target = output->path;
    for (int links = 0; links < MAX_LINKS; links++) {
        char link[PATH_MAX];
        const char *from = output->target;
        const ssize_t length = readlink(from, link, sizeof link);
        if (length <= 0 || named_descriptor(from) >= 0)
            return MT_OK;
        MT_TRY(mt_format(&output->target, arena, "%.*s%.*s",
                         link[0] == '/' ? 0 : folder_length(from), from, (int)length, link));
    }
    errno = ELOOP;
    return system_failure("write", output->path);
}

static mt_status create_temporary(int *descriptor, mt_output *output, mt_arena *arena)
{
    static atomic_uint serial;
    for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
        const char *name;
        MT_TRY(mt_format(&name, arena, "%.*s.morita-%ld-%u.tmp", folder_length(output->target),
                         output->target, (long)getpid(), serial++));
        *descriptor = open(name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (*descriptor >= 0)
            output->temporary = name;
        if (*descriptor >= 0 || errno != EEXIST)
            break;
    }
    return MT_OK;
}

/* A negative descriptor leaves the cause in errno. */
static mt_status open_descriptor(int *descriptor, mt_output *output, mt_arena *arena)
{
    struct stat old;
    const bool exists = stat(output->target, &old) == 0;
    const int named = named_descriptor(output->target);
    *descriptor = -1;
    if (named >= 0) {
        fflush(NULL); /* what was printed earlier comes first */
        *descriptor = fcntl(named, F_DUPFD_CLOEXEC, 0);
    } else if (output->target[0] == '\0' || (exists && !S_ISREG(old.st_mode))) {
        *descriptor = open(output->target, O_WRONLY | O_CLOEXEC | O_NOCTTY);
    } else if (!exists || access(output->target, W_OK) == 0) {
        MT_TRY(create_temporary(descriptor, output, arena));
        if (exists && *descriptor >= 0)
            fchmod(*descriptor, old.st_mode & 0777); /* some file systems have no modes */
    }
    return MT_OK;
}

mt_status mt_output_open(mt_output **result, mt_arena *arena, const char *path)
{
    mt_output *output;
    MT_NEW(output, arena, 1);
    MT_TRY(mt_arena_defer(arena, discard, output));
    MT_TRY(mt_format(&output->path, arena, "%s", path));
    MT_TRY(follow_links(output, arena));
    int descriptor;
    MT_TRY(open_descriptor(&descriptor, output, arena));
    output->stream = descriptor < 0 ? NULL : fdopen(descriptor, "w");
    if (output->stream == NULL) {
        const mt_status status = system_failure("write", path);
        if (descriptor >= 0)
            close(descriptor);
        discard(output);
        return status;
    }
    *result = output;
    return MT_OK;
}

/* Makes the rename last, where the file system allows it. */
static void sync_folder(const char *path)
{
    char folder[PATH_MAX];
    snprintf(folder, sizeof folder, "%.*s.", folder_length(path), path);
    const int descriptor = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (descriptor >= 0) {
        fsync(descriptor);
        close(descriptor);
    }
}

/* On failure errno holds the cause. */
static bool finish(mt_output *output)
{
    FILE *stream = output->stream;
    errno = errno ? errno : EIO; /* of an earlier write, if the flush has nothing left to do */
    if (fflush(stream) != 0 || ferror(stream))
        return false;
    if (output->temporary != NULL && fsync(fileno(stream)) != 0 && errno != EINVAL)
        return false;
    output->stream = NULL;
    if (fclose(stream) != 0)
        return false;
    if (output->temporary == NULL)
        return true;
    if (rename(output->temporary, output->target) != 0)
        return false;
    output->temporary = NULL;
    sync_folder(output->target);
    return true;
}

mt_status mt_output_commit(mt_output *output)
{
    const mt_status status = finish(output) ? MT_OK : system_failure("write", output->path);
    discard(output);
    return status;
}
