/* One value of a cochain as it stands in a file, and the function that a layout hands it to. */
#ifndef MT_IO_READ_ENTRY_H
#define MT_IO_READ_ENTRY_H

#include "io/read/elements.h"

enum { MT_MAX_FILE_DEGREE = 4 };

typedef struct {
    mt_node *node;
    const char *text;      /* valid during the visit */
    const char *imaginary; /* NULL, unless the value is a real and an imaginary part */
} mt_entry;

/* `place` numbers the tuples of elements, with the last running fastest. */
typedef mt_status mt_entry_visitor(void *data, int64_t place, const mt_entry *entry);

typedef struct {
    const mt_file_domain *domain;
    int order, degree;
    mt_entry_visitor *visit;
    void *data;
} mt_walk;

/* The number of tuples of so many elements. */
static inline int64_t mt_walk_size(const mt_walk *walk, int length)
{
    int64_t size = 1;
    for (int i = 0; i < length; i++)
        size *= walk->order;
    return size;
}

#endif
