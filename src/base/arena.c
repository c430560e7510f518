/* Arenas: memory that is allocated piece by piece and freed all at once.
 *
 * An arena is a list of blocks. Small requests are cut from the first block; a large one gets a
 * block of its own behind the first, so that the room left there is not lost. Under
 * AddressSanitizer every request counts as large, which lets it see each overrun. */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/base.h"

#if defined(__SANITIZE_ADDRESS__) || defined(MT_EXACT_ALLOCATION)
enum { LARGE = 0, ALIGNMENT = 1 };
#else
enum { LARGE = 2048, ALIGNMENT = _Alignof(max_align_t) };
#endif
enum { FIRST_BLOCK = 448, LAST_BLOCK = 16384 };

struct mt_arena_block {
    struct mt_arena_block *next;
    size_t size, used;
    _Alignas(max_align_t) unsigned char bytes[];
};

struct mt_arena_cleanup {
    struct mt_arena_cleanup *next;
    void (*run)(void *);
    void *data;
};

static void *no_memory(void)
{
    mt_error_set("out of memory");
    return NULL;
}

static void *alloc_large(mt_arena *arena, size_t bytes)
{
    struct mt_arena_block *block = calloc(1, sizeof *block + bytes);
    if (block == NULL)
        return no_memory();
    struct mt_arena_block **link = arena->blocks ? &arena->blocks->next : &arena->blocks;
    *block = (struct mt_arena_block){.next = *link, .size = bytes, .used = bytes};
    *link = block;
    return block->bytes;
}

static void *alloc_small(mt_arena *arena, size_t bytes)
{
    struct mt_arena_block *block = arena->blocks;
    if (block == NULL || block->size - block->used < bytes) {
        const size_t next = block ? MT_MIN(4 * block->size, (size_t)LAST_BLOCK) : FIRST_BLOCK;
        const size_t size = MT_MAX(next, bytes);
        block = malloc(sizeof *block + size);
        if (block == NULL)
            return no_memory();
        *block = (struct mt_arena_block){.next = arena->blocks, .size = size, .used = 0};
        arena->blocks = block;
    }
    void *room = block->bytes + block->used;
    block->used += bytes;
    return memset(room, 0, bytes);
}

void *mt_arena_alloc(mt_arena *arena, int64_t count, size_t size)
{
    size_t bytes;
    if (count < 0 || __builtin_mul_overflow((size_t)count, size, &bytes) || bytes > SIZE_MAX / 4)
        return no_memory();
    bytes = (bytes + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    return bytes + 1 > LARGE ? alloc_large(arena, bytes) : alloc_small(arena, bytes);
}

void *mt_arena_grow(mt_arena *arena, const void *old, int64_t *capacity, int64_t needed,
                    size_t size)
{
    const int64_t room = MT_MAX(needed, 2 * *capacity + 4);
    void *grown = mt_arena_alloc(arena, room, size);
    if (grown == NULL)
        return NULL;
    if (*capacity > 0)
        memcpy(grown, old, (size_t)*capacity * size);
    *capacity = room;
    return grown;
}

mt_status mt_arena_defer(mt_arena *arena, void (*cleanup)(void *), void *data)
{
    struct mt_arena_cleanup *entry = mt_arena_alloc(arena, 1, sizeof *entry);
    if (entry == NULL) {
        cleanup(data);
        return MT_NO_MEMORY;
    }
    *entry = (struct mt_arena_cleanup){.next = arena->cleanups, .run = cleanup, .data = data};
    arena->cleanups = entry;
    return MT_OK;
}

void mt_arena_adopt(mt_arena *arena, mt_arena *from)
{
    struct mt_arena_block **block = &from->blocks;
    while (*block != NULL)
        block = &(*block)->next;
    *block = arena->blocks;
    struct mt_arena_cleanup **cleanup = &from->cleanups;
    while (*cleanup != NULL)
        cleanup = &(*cleanup)->next;
    *cleanup = arena->cleanups;
    *arena = *from;
    *from = (mt_arena){0};
}

size_t mt_arena_size(const mt_arena *arena)
{
    size_t size = 0;
    for (const struct mt_arena_block *block = arena->blocks; block; block = block->next)
        size += sizeof *block + block->size;
    return size;
}

void mt_arena_clear(mt_arena *arena)
{
    const mt_arena old = *arena; /* the arena may lie in its own memory */
    *arena = (mt_arena){0};
    for (const struct mt_arena_cleanup *entry = old.cleanups; entry; entry = entry->next)
        entry->run(entry->data);
    for (struct mt_arena_block *block = old.blocks, *next; block; block = next) {
        next = block->next;
        free(block);
    }
}

mt_status mt_format(const char **text, mt_arena *arena, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    MT_ENSURE(length >= 0);
    char *room;
    MT_NEW(room, arena, (int64_t)length + 1);
    va_start(arguments, format);
    vsnprintf(room, (size_t)length + 1, format, arguments);
    va_end(arguments);
    *text = room;
    return MT_OK;
}
