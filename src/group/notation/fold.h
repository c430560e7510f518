/* Text as it is pasted from a PDF or from LaTeX, turned into the ASCII that the parsers read. */
#ifndef MT_GROUP_NOTATION_FOLD_H
#define MT_GROUP_NOTATION_FOLD_H

#include "base/base.h"

/* Writes the folded text, without a NUL, and returns its length; `out` may be NULL. Unless it is
 * NULL, `columns` gets for each byte, and for the end, its column in the original. The result is
 * UTF-8: characters with no ASCII form stay, and a stray byte is read as Windows-1252. */
size_t mt_fold(char *out, int *columns, const char *text, size_t size);

/* Writes a code point as UTF-8, and returns the number of bytes. */
int mt_utf8_encode(char out[4], uint32_t code);

/* The start of a text, for a message: one line of at most 60 bytes, and "..." if there is more. */
typedef struct {
    char text[64];
} mt_excerpt;

mt_excerpt mt_excerpt_of(const char *text, size_t size);

static inline bool mt_is_digit(char c)
{
    return c >= '0' && c <= '9';
}

/* Characters beyond ASCII count as letters, so that generators may be Greek. */
static inline bool mt_is_letter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c & 0x80) != 0;
}

static inline bool mt_is_space(char c)
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

#endif
