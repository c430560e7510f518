/* Status codes, arenas and the controls of long computations.
 *
 * Three rules hold for all of libmorita.
 *
 *   - A function that can fail returns an mt_status, and mt_error_message() then names the cause.
 *   - A function that returns memory takes an arena, which owns the result. A result may point
 *     into the inputs, so these must outlive it.
 *   - Results are immutable, and any number of threads may read them. An arena belongs to one
 *     thread at a time. */
#ifndef MORITA_BASE_H
#define MORITA_BASE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define MT_VERSION "1.1.0"

/* The version of the library that is linked. */
const char *mt_version(void);

typedef enum {
    MT_OK,
    MT_INVALID,   /* the input is wrong */
    MT_LIMIT,     /* the input is past a stated limit */
    MT_NO_MEMORY, /* an allocation failed */
    MT_IO,        /* a file could not be read or written */
    MT_CANCELLED, /* mt_cancel_request was called */
    MT_INTERNAL   /* a self-check failed: a fault in morita */
} mt_status;

/* The cause of this thread's last failure: one line, with no full stop. */
const char *mt_error_message(void);

/* An arena owns allocations, and frees them all at once. Start it as `mt_arena arena = {0}`. It
 * may be moved by assignment. */
typedef struct {
    struct mt_arena_block *blocks;
    struct mt_arena_cleanup *cleanups;
} mt_arena;

/* Zeroed room for count objects of the given size, or NULL with the error message set. */
void *mt_arena_alloc(mt_arena *arena, int64_t count, size_t size);

/* Has mt_arena_clear call cleanup(data), the latest first. On failure it is called at once. */
mt_status mt_arena_defer(mt_arena *arena, void (*cleanup)(void *), void *data);

/* The bytes that the arena holds. */
size_t mt_arena_size(const mt_arena *arena);

/* Frees everything, and leaves the arena empty and usable. */
void mt_arena_clear(mt_arena *arena);

/* Makes every running and later computation fail with MT_CANCELLED, until mt_cancel_clear. Safe in
 * a signal handler. */
void mt_cancel_request(void);
void mt_cancel_clear(void);
bool mt_cancel_pending(void);

#define MT_MAX_THREADS 1024

/* Sets the number of threads; 0, the default, means one for each core. No result depends on it. */
void mt_set_threads(int count);
int mt_threads(void);

/* Long computations report `done` of `total` steps of a task, from any thread but one call at a
 * time. A task ends with done == total, also when it fails. NULL turns reports off. */
typedef void mt_progress_hook(void *data, const char *task, int64_t done, int64_t total);
void mt_set_progress_hook(mt_progress_hook *hook, void *data);

#endif
