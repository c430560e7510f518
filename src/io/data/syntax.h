/* The steps from the bytes of a file to a packed document. Each keeps the number of lines, so that
 * an error can name the line of the original. */
#ifndef MT_IO_DATA_SYNTAX_H
#define MT_IO_DATA_SYNTAX_H

#include "io/data/packer.h"

/* ---- From bytes to plain text ---- */

/* Replaces gzip data by what they hold, within the limit on file size. Other archives and binary
 * formats are refused by name, and any other bytes stay. */
mt_status mt_bytes_unpack(const char **bytes, size_t *size, mt_arena *arena, size_t limit);

/* Whether the text has a tabular or a matrix of LaTeX, or is a sentence that morita set in it. */
bool mt_text_is_latex(const char *text, size_t size);

/* Rewrites LaTeX as plain text, with each row of a table as a line of quoted cells. */
mt_status mt_latex_to_text(const char **text, size_t *size, mt_arena *arena);

/* The bytes of a file as folded text, with \n for line ends, no comments, no continued lines and no
 * spaces within complex numbers. `tabular` says whether they were a table of LaTeX. */
mt_status mt_text_decode(char **text, bool *tabular, mt_arena *arena, const char *bytes,
                         size_t size, size_t limit);

/* ---- From plain text to items. These may change the text. ---- */

mt_status mt_pack_nested(mt_packer *p, char *text);
mt_status mt_pack_rows(mt_packer *p, char *text);

/* The ] that closes the matrix of MATLAB or Julia whose entries start here; NULL if they are an
 * ordinary list. Line ends separate rows only in an `outermost` bracket. */
const char *mt_matrix_end(const char *start, bool outermost);

/* The matrix as a list of rows, or as a list of pages if it has three indices. */
mt_status mt_pack_matrix(mt_packer *p, const char *start, const char *end);

/* Where the function that starts here ends; `start` if there is none, NULL if it has no end. */
const char *mt_function_end(const char *start);

/* If the line is the sentence that morita prints for a category or a group, packs its facts. */
mt_status mt_pack_summary(bool *found, mt_packer *p, const char *line);

#endif
