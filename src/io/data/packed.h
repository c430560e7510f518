/* The packed form of a document, and the steps that make it. An atom is its text and a NUL; a key
 * is the same after a mark. Line ends are kept between items, so that a node can find its line. */
#ifndef MT_IO_DATA_PACKED_H
#define MT_IO_DATA_PACKED_H

#include "io/data/document.h"

enum { MT_PACK_START = 1, MT_PACK_OPEN, MT_PACK_CLOSE, MT_PACK_KEY, MT_PACK_LINE = '\n' };

typedef struct {
    mt_arena *arena;
    char *bytes;
    int64_t size, capacity;
    int line;
} mt_packer;

mt_status mt_pack_mark(mt_packer *p, char mark);

/* Without the spaces around it, and with each control character as a space. */
mt_status mt_pack_atom(mt_packer *p, const char *text, size_t length);

#define MT_PACK_FAIL(p, format, ...) MT_FAIL(MT_INVALID, "line %d: " format, (p)->line, __VA_ARGS__)

/* The bytes of a file as folded text, with \n for line ends, no comments and no continued lines. */
mt_status mt_text_decode(char **text, mt_arena *arena, const char *bytes, size_t size);

/* These may change the text. */
mt_status mt_pack_nested(mt_packer *p, char *text);
mt_status mt_pack_rows(mt_packer *p, char *text);

#endif
