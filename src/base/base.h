/* What all of morita's source uses: early return on failure, scoped arenas, sorting and hashing.
 *
 * A function keeps its temporaries in one MT_SCRATCH arena, which is freed on every way out of its
 * scope. That is its one cleanup path, so MT_TRY and MT_NEW may simply return. */
#ifndef MT_BASE_BASE_H
#define MT_BASE_BASE_H

#include <string.h>

#include <morita/base.h>

#define MT_PRINTF(string, first) __attribute__((format(printf, string, first)))

/* Sets this thread's error message. The arguments may include mt_error_message(). */
void mt_error_set(const char *format, ...) MT_PRINTF(1, 2);

/* return MT_FAIL(MT_INVALID, "no group has order %d", n); */
#define MT_FAIL(status, ...) (mt_error_set(__VA_ARGS__), (status))

#define MT_TRY(call)                     \
    do {                                 \
        const mt_status tried_ = (call); \
        if (tried_ != MT_OK)             \
            return tried_;               \
    } while (0)

/* A self-check of something that the mathematics guarantees. */
#define MT_ENSURE(condition)                                                                    \
    do {                                                                                        \
        if (!(condition))                                                                       \
            return MT_FAIL(MT_INTERNAL, "internal error, please report it: %s:%d: %s is false", \
                           __FILE__, __LINE__, #condition);                                     \
    } while (0)

/* Returns if the user has asked to stop. Every loop that can run for long has one. */
#define MT_POLL()                                        \
    do {                                                 \
        if (mt_cancel_pending())                         \
            return MT_FAIL(MT_CANCELLED, "interrupted"); \
    } while (0)

/* Declares an arena that is freed when its scope ends. A longjmp past it would leak. */
#define MT_SCRATCH(name) mt_arena name __attribute__((cleanup(mt_arena_clear))) = {0}

/* Points `pointer` at count zeroed objects. */
#define MT_NEW(pointer, arena, count)                                     \
    do {                                                                  \
        (pointer) = mt_arena_alloc((arena), (count), sizeof(*(pointer))); \
        if ((pointer) == NULL)                                            \
            return MT_NO_MEMORY;                                          \
    } while (0)

/* The copy of `old`, which has room for *capacity objects, with room for at least `needed`. */
void *mt_arena_grow(mt_arena *arena, const void *old, int64_t *capacity, int64_t needed,
                    size_t size);

/* Makes room for `needed` objects in a growing array; `capacity` is an int64_t variable. */
#define MT_RESERVE(pointer, capacity, arena, needed)                                          \
    do {                                                                                      \
        if ((needed) > (capacity)) {                                                          \
            void *grown_ =                                                                    \
                mt_arena_grow((arena), (pointer), &(capacity), (needed), sizeof(*(pointer))); \
            if (grown_ == NULL)                                                               \
                return MT_NO_MEMORY;                                                          \
            (pointer) = grown_;                                                               \
        }                                                                                     \
    } while (0)

/* Moves everything that `from` owns to `arena`. */
void mt_arena_adopt(mt_arena *arena, mt_arena *from);

/* A formatted string that the arena owns. */
mt_status mt_format(const char **text, mt_arena *arena, const char *format, ...) MT_PRINTF(3, 4);

#define MT_COPY(to, from, count) memcpy((to), (from), (size_t)(count) * sizeof(*(to)))
#define MT_ZERO(to, count) memset((to), 0, (size_t)(count) * sizeof(*(to)))
#define MT_SAME(a, b, count) (memcmp((a), (b), (size_t)(count) * sizeof(*(a))) == 0)
#define MT_LENGTH(array) ((int)(sizeof(array) / sizeof((array)[0])))
#define MT_MIN(a, b) ((a) < (b) ? (a) : (b))
#define MT_MAX(a, b) ((a) > (b) ? (a) : (b))
#define MT_COMPARE(a, b) (((a) > (b)) - ((a) < (b)))

/* Negative, zero or positive as the item `a` comes before, ties with, or comes after `b`. */
typedef int mt_ordering(const void *a, const void *b, void *context);

/* Sorts `count` items of `size` bytes. Items that tie keep their order. */
void mt_sort(void *items, size_t count, size_t size, mt_ordering *compare, void *context);

/* The same by the slower method that mt_sort uses when memory is short. */
void mt_sort_in_place(void *items, size_t count, size_t size, mt_ordering *compare, void *context);

/* A mixing function on 64 bits. Hashes narrow a search; a comparison confirms the result. */
static inline uint64_t mt_mix(uint64_t x)
{
    x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9U;
    x = (x ^ (x >> 27)) * 0x94d049bb133111ebU;
    return x ^ (x >> 31);
}

uint64_t mt_hash(const void *bytes, size_t size);

/* A seeded pseudo-random number in [0, bound), by SplitMix64. */
static inline int64_t mt_random(uint64_t *state, int64_t bound)
{
    *state += 0x9e3779b97f4a7c15U;
    return (int64_t)(mt_mix(*state) % (uint64_t)bound);
}

#endif
