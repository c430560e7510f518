/* Replacements for the C library calls that differ between Linux and macOS, or exist on only one.
 * No other part of morita asks which system it runs on. */
#ifndef MT_BASE_PORTABLE_H
#define MT_BASE_PORTABLE_H

#include <stdio.h>

#include "base/base.h"

/* Before a loop: no iteration reads what another writes, so the compiler may vectorise it. */
#ifdef __clang__
#define MT_INDEPENDENT_ITERATIONS /* clang checks for overlap at run time */
#else
#define MT_INDEPENDENT_ITERATIONS _Pragma("GCC ivdep")
#endif

/* The first c in the text, or the text's end if it has none; as GNU's strchrnul. */
const char *mt_find_or_end(const char *text, char c);

/* The last c among the first `length` bytes of the text, or NULL; as GNU's memrchr. */
const char *mt_find_last(const char *text, char c, size_t length);

/* As fputs, but without locking the stream. putc_unlocked itself is in POSIX. */
static inline void mt_put_text(const char *text, FILE *out)
{
    for (; *text != '\0'; text++)
        putc_unlocked(*text, out);
}

/* The number of cores that this process may use. */
int mt_core_count(void);

/* Tunes malloc, where it can be tuned, for threads that allocate and free large tables. It affects
 * the whole process, so only a program calls it, never the library. */
void mt_tune_heap(void);

#endif
