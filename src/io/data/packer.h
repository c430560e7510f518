/* Builds the packed form of a document: one string in which marks open and close the lists. An atom
 * is its text and a NUL, and a key is the same after a mark. Line ends are kept between items, so
 * that a node can find its line. */
#ifndef MT_IO_DATA_PACKER_H
#define MT_IO_DATA_PACKER_H

#include "io/data/document.h"

enum { MT_PACK_START = 1, MT_PACK_OPEN, MT_PACK_CLOSE, MT_PACK_KEY, MT_PACK_LINE = '\n' };

typedef struct {
    mt_arena *arena;
    char *bytes;
    int64_t size, capacity;
    int line;
    size_t limit; /* on the size of the file */
} mt_packer;

/* Makes room for so many more bytes, within the limit on file size. */
mt_status mt_pack_reserve(mt_packer *p, int64_t more);

mt_status mt_pack_mark(mt_packer *p, char mark);

/* Without the spaces around it, and with each control character as a space. */
mt_status mt_pack_atom(mt_packer *p, const char *text, size_t length);

/* An atom that stood without quotes. NumPy's np.float64(0.5) becomes 0.5, and the dots that stand
 * for entries left out are refused. */
mt_status mt_pack_bare(mt_packer *p, const char *text, size_t length);

/* The key of the next item. */
mt_status mt_pack_key(mt_packer *p, const char *text, size_t length);

/* The key of page k of an array with three indices; see mt_key_page. */
mt_status mt_pack_page_key(mt_packer *p, int k);

/* A mark for each line end in the text. */
mt_status mt_pack_lines(mt_packer *p, const char *start, const char *end);

#define MT_PACK_FAIL(p, format, ...) MT_FAIL(MT_INVALID, "line %d: " format, (p)->line, __VA_ARGS__)

#endif
