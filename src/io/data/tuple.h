/* The arguments in a key such as "a,b,c", "(1, 1, 2)", "omega(a,b,c)" or "w[1][2][3]". */
#ifndef MT_IO_DATA_TUPLE_H
#define MT_IO_DATA_TUPLE_H

#include <stddef.h>

enum { MT_MAX_TUPLE = 16, MT_MAX_TUPLE_LENGTH = 1000 };

/* The parts point into the struct, which must not be copied. */
typedef struct {
    int count; /* 0 if the text is past the limits */
    const char *parts[MT_MAX_TUPLE];
    size_t name_length; /* of the name before the brackets */
    char buffer[MT_MAX_TUPLE_LENGTH + 1];
} mt_tuple;

/* Splits at the commas outside inner brackets or, failing these, at bars, semicolons or spaces. */
void mt_tuple_split(mt_tuple *tuple, const char *text);

/* The length of a name with indices, such as omega(a,b,c), w[1][2][3] or [:, :, 1]; or 0. */
size_t mt_indexed_name_length(const char *text);

#endif
