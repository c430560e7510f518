/* The code that depends on the system. Each function has a version for any POSIX system. */
#include "base/portable.h"

#include <sched.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

const char *mt_find_or_end(const char *text, char c)
{
    const char *found = strchr(text, c);
    return found != NULL ? found : text + strlen(text);
}

const char *mt_find_last(const char *text, char c, size_t length)
{
    while (length > 0)
        if (text[--length] == c)
            return text + length;
    return NULL;
}

int mt_core_count(void)
{
#ifdef __linux__
    cpu_set_t allowed; /* a cluster's scheduler gives a job only some of the cores */
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return CPU_COUNT(&allowed);
#endif
    const long online = sysconf(_SC_NPROCESSORS_ONLN);
    return online > 0 ? (int)online : 1;
}

void mt_tune_heap(void)
{
#ifdef __GLIBC__
    /* Threads wait for the kernel if their heaps grow page by page. Setting the step turns off
     * malloc's adaptive thresholds, so they are set too, high enough to hold a cocycle's table. */
    mallopt(M_TOP_PAD, 16 << 20);
    mallopt(M_MMAP_THRESHOLD, 8 << 20);
    mallopt(M_TRIM_THRESHOLD, 32 << 20);
#endif
}
