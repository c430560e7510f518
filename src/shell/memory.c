/* GMP and FLINT cannot go on after a failed allocation, and would abort. They get allocators that
 * end the program with its own message and status instead. */
#include "shell/memory.h"

#include <stdio.h>
#include <stdlib.h>

#include <gmp.h>

#include <flint/flint.h>

#include "base/portable.h"

static void *checked(void *room, size_t size)
{
    if (room != NULL || size == 0)
        return room;
    fputs("morita: out of memory for a large number\n", stderr);
    fflush(NULL);
    _Exit(EXIT_FAILURE);
}

static void *allocate(size_t size)
{
    return checked(malloc(size), size);
}

static void *allocate_zeroed(size_t count, size_t size)
{
    return checked(calloc(count, size), count == 0 ? 0 : size);
}

static void *resize(void *old, size_t size)
{
    return checked(realloc(old, size), size);
}

static void *resize_for_gmp(void *old, size_t old_size, size_t size)
{
    (void)old_size;
    return resize(old, size);
}

void mt_memory_start(void)
{
    mt_tune_heap();
    mp_set_memory_functions(allocate, resize_for_gmp, NULL);
    __flint_set_memory_functions(allocate, allocate_zeroed, resize, free);
}
