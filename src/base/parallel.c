/* The parallel loop, on POSIX threads. Each loop starts its own threads, the caller works beside
 * them, and all take their indices from one atomic counter. */
#include "base/parallel.h"

#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>

#include "base/portable.h"

/* A thread's stack is as large as Linux makes it; macOS would give only 512 KiB. */
enum { STACK_BYTES = 8 << 20 };

static atomic_int thread_count;
static _Thread_local bool inside_loop;

static pthread_mutex_t hook_lock = PTHREAD_MUTEX_INITIALIZER;
static mt_progress_hook *progress_hook;
static void *progress_data;

typedef struct {
    const char *task;
    int64_t count;
    mt_loop_body *body;
    void *data;
    atomic_int_fast64_t next;
    pthread_mutex_t lock; /* guards what follows */
    int64_t done, failed_index;
    mt_status status;
    char message[1024];
} loop;

void mt_set_threads(int count)
{
    atomic_store(&thread_count, MT_MIN(count, MT_MAX_THREADS));
}

int mt_threads(void)
{
    const int count = atomic_load(&thread_count);
    if (count > 0)
        return count;
    const int cores = mt_core_count();
    return MT_MIN(cores, MT_MAX_THREADS);
}

void mt_set_progress_hook(mt_progress_hook *hook, void *data)
{
    pthread_mutex_lock(&hook_lock);
    progress_hook = hook;
    progress_data = data;
    pthread_mutex_unlock(&hook_lock);
}

static void report(const char *task, int64_t done, int64_t total)
{
    pthread_mutex_lock(&hook_lock);
    if (progress_hook != NULL)
        progress_hook(progress_data, task, done, total);
    pthread_mutex_unlock(&hook_lock);
}

void mt_progress(const char *task, int64_t done, int64_t total)
{
    if (!inside_loop)
        report(task, done, total);
}

static mt_status step(const loop *l, int64_t index)
{
    MT_POLL();
    return l->body(l->data, index);
}

static void record(loop *l, int64_t index, mt_status status)
{
    pthread_mutex_lock(&l->lock);
    if (status == MT_OK) {
        if (++l->done < l->count)
            report(l->task, l->done, l->count);
    } else if (index < l->failed_index) {
        atomic_store(&l->next, l->count);
        l->failed_index = index;
        l->status = status;
        snprintf(l->message, sizeof l->message, "%s", mt_error_message());
    }
    pthread_mutex_unlock(&l->lock);
}

static void *work(void *argument)
{
    loop *l = argument;
    inside_loop = true;
    for (int64_t i = atomic_fetch_add(&l->next, 1); i < l->count;
         i = atomic_fetch_add(&l->next, 1)) {
        const mt_status status = step(l, i);
        if (status != MT_OK || l->task != NULL)
            record(l, i, status);
    }
    inside_loop = false;
    return NULL;
}

mt_status mt_parallel_for(const char *task, int64_t count, mt_loop_body *body, void *data)
{
    loop l = {.task = task, .count = count, .body = body, .data = data, .failed_index = count};
    if (inside_loop || count <= 1) {
        for (int64_t i = 0; i < count; i++)
            MT_TRY(step(&l, i));
        return MT_OK;
    }
    pthread_mutex_init(&l.lock, NULL);
    if (task != NULL)
        report(task, 0, count);
    pthread_t threads[MT_MAX_THREADS];
    const int64_t wanted = MT_MIN(mt_threads(), count) - 1;
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    int started = 0; /* a thread that cannot start only costs time */
    while (started < wanted && pthread_create(&threads[started], &attributes, work, &l) == 0)
        started++;
    pthread_attr_destroy(&attributes);
    work(&l);
    for (int i = 0; i < started; i++)
        pthread_join(threads[i], NULL);
    if (task != NULL)
        report(task, count, count);
    pthread_mutex_destroy(&l.lock);
    return l.status == MT_OK ? MT_OK : MT_FAIL(l.status, "%s", l.message);
}
