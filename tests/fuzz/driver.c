/* The entry point of every target. The linker sends mt_cancel_pending here, so that long work is
 * interrupted after a fixed number of polls. That keeps a seeded run the same on any machine, tries
 * the paths of Ctrl-C, and makes a time-out mean a loop that never polls. */
#include <stdio.h>
#include <stdlib.h>

#include "fuzz.h"

enum { POLLS = 3000 };

static int64_t polls_left;

bool counted_poll(void) __asm__("__wrap_mt_cancel_pending");

bool counted_poll(void)
{
    return --polls_left < 0;
}

void fuzz_unlimited(void)
{
    polls_left = INT64_MAX;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    MT_SCRATCH(arena);
    char *text = mt_arena_alloc(&arena, (int64_t)size + 1, 1);
    if (text == NULL)
        abort();
    memcpy(text, bytes, size);
    mt_set_threads(1);
    mt_error_set("%s", "");
    polls_left = POLLS;
    const mt_status status = fuzz(&arena, text, size);
    if (status == MT_INTERNAL || (status != MT_OK && *mt_error_message() == '\0')) {
        fprintf(stderr, "status %d: %s\n", status, mt_error_message());
        abort();
    }
    return 0;
}
