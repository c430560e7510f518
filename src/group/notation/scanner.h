/* A cursor on a text, with functions that read its tokens. It reads the text as mt_fold rewrites
 * it, and its errors name the column in the text as it was typed. */
#ifndef MT_GROUP_NOTATION_SCANNER_H
#define MT_GROUP_NOTATION_SCANNER_H

#include "group/notation/fold.h"

enum { MT_MAX_NESTING = 100, MT_MAX_NOTATION = 1 << 20 };

typedef struct {
    const char *original, *what; /* what: "a group", for messages */
    const char *start, *at;      /* in the folded text */
    const int *columns;
    int depth;
} mt_scanner;

mt_status mt_scanner_init(mt_scanner *s, mt_arena *arena, const char *text, const char *what);

/* Passes over spaces, and returns the next character. */
char mt_scan_peek(mt_scanner *s);

/* Passes over the token if it is next, in any letter case. */
bool mt_scan_accept(mt_scanner *s, const char *token);
mt_status mt_scan_expect(mt_scanner *s, const char *token);
mt_status mt_scan_end(mt_scanner *s);

/* Digits. A number of more than 18 is refused. */
mt_status mt_scan_natural(int64_t *n, mt_scanner *s);

/* The same, perhaps in brackets: 4, {4} or (4). */
mt_status mt_scan_index(int64_t *n, mt_scanner *s);

/* The length of the name at the start of the text: a letter, then letters, digits and _. */
size_t mt_name_length(const char *text);

/* Counts one more open bracket, and refuses too many. The caller lowers `depth` again. */
mt_status mt_scan_descend(mt_scanner *s);

void mt_scan_error(const mt_scanner *s, const char *format, ...) MT_PRINTF(2, 3);

/* As MT_FAIL(MT_INVALID, ...), with the text and the cursor's column. */
#define MT_SCAN_FAIL(s, ...) (mt_scan_error((s), __VA_ARGS__), MT_INVALID)

#endif
