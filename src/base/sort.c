/* A stable merge sort whose comparison takes a context.
 *
 * qsort_r takes its arguments in different orders on Linux and macOS, and leaves equal items in an
 * order that depends on the system. This sort gives the same result everywhere. It cannot fail:
 * without memory for a buffer it merges in place, by rotations. */
#include <stdlib.h>

#include "base/base.h"

typedef struct {
    size_t size; /* of an item */
    mt_ordering *compare;
    void *context;
    char *buffer; /* room for half of the items, or NULL */
} sorting;

/* The common sizes are spelt out, so that they compile to single moves. */
static inline void copy_item(char *to, const char *from, size_t size)
{
    if (size == 4)
        memcpy(to, from, 4);
    else if (size == 8)
        memcpy(to, from, 8);
    else
        memcpy(to, from, size);
}

static void merge_through_buffer(const sorting *s, char *start, char *middle, const char *end)
{
    const size_t size = s->size;
    const char *left = s->buffer, *left_end = left + (middle - start), *right = middle;
    memcpy(s->buffer, start, (size_t)(middle - start));
    for (; left < left_end && right < end; start += size) {
        if (s->compare(left, right, s->context) <= 0) {
            copy_item(start, left, size);
            left += size;
        } else {
            copy_item(start, right, size);
            right += size;
        }
    }
    memcpy(start, left, (size_t)(left_end - left));
}

static void reverse_bytes(char *start, char *end)
{
    for (; end - start > 1; start++) {
        const char byte = *start;
        *start = *--end;
        *end = byte;
    }
}

/* Moves the items of the right run that precede the left run's median in front of that median. The
 * median is then in its place, with two smaller merges on either side of it. */
static void merge_in_place(const sorting *s, char *start, char *middle, char *end)
{
    if (start == middle || middle == end)
        return;
    char *median = start + (size_t)(middle - start) / s->size / 2 * s->size, *cut = middle;
    while (cut < end && s->compare(median, cut, s->context) > 0)
        cut += s->size;
    reverse_bytes(median, middle);
    reverse_bytes(middle, cut);
    reverse_bytes(median, cut);
    char *placed = median + (cut - middle);
    merge_in_place(s, start, median, placed);
    merge_in_place(s, placed + s->size, cut, end);
}

static void merge_sort(const sorting *s, char *start, size_t count)
{
    const size_t half = count / 2;
    char *middle = start + half * s->size, *end = start + count * s->size;
    if (half > 1)
        merge_sort(s, start, half);
    if (count - half > 1)
        merge_sort(s, middle, count - half);
    if (s->buffer != NULL)
        merge_through_buffer(s, start, middle, end);
    else
        merge_in_place(s, start, middle, end);
}

void mt_sort_in_place(void *items, size_t count, size_t size, mt_ordering *compare, void *context)
{
    if (count > 1 && size > 0)
        merge_sort(&(sorting){.size = size, .compare = compare, .context = context}, items, count);
}

void mt_sort(void *items, size_t count, size_t size, mt_ordering *compare, void *context)
{
    if (count < 2)
        return;
    _Alignas(max_align_t) char small[1024];
    const size_t needed = count / 2 * size;
    char *large = needed > sizeof small ? malloc(needed) : NULL;
    const sorting s = {.size = size,
                       .compare = compare,
                       .context = context,
                       .buffer = needed > sizeof small ? large : small};
    merge_sort(&s, items, count);
    free(large);
}
