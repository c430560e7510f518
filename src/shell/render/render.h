/* Renderers write results in one of five formats. JSON and GAP write the result itself; text, CSV
 * and LaTeX write its presentation. A printer takes all the results of one command, so that the
 * rows of a range of orders make one table. */
#ifndef MT_SHELL_RENDER_RENDER_H
#define MT_SHELL_RENDER_RENDER_H

#include <stdio.h>

#include "base/portable.h"
#include "call/session.h"

typedef enum {
    MT_FORMAT_TEXT,
    MT_FORMAT_JSON,
    MT_FORMAT_CSV,
    MT_FORMAT_LATEX,
    MT_FORMAT_GAP
} mt_format_kind;

mt_status mt_format_parse(mt_format_kind *format, const char *name);

/* What the options of a call ask for; else `usual`, or if that is text, what the name of the output
 * file suggests. */
mt_format_kind mt_format_of(const mt_call *call, mt_format_kind usual);

/* Set the first six fields, and leave the others zero. */
typedef struct {
    FILE *out;
    FILE *unheld; /* if `out` holds text back in memory: where a very long result goes instead */
    mt_format_kind format;
    int width;     /* that text must fit, or 0 */
    bool colour;   /* whether text may use bold */
    bool captions; /* whether text first names the categories that a result is about */

    mt_arena arena;
    bool listing;       /* whether GAP's list of a range of orders is open */
    mt_column *columns; /* of the table that was written last, if nothing has followed it */
    int64_t column_count;
} mt_printer;

mt_status mt_printer_print(mt_printer *printer, mt_call *done);

/* Ends what is open, and frees the printer. */
void mt_printer_finish(mt_printer *printer);

/* The results of one command: one, or one for each order of a range. */
typedef struct {
    int64_t count, capacity;
    mt_call **calls;
    bool range, refuted;
    mt_format_kind format; /* that the command was given, or text */
} mt_results;

/* Runs a bound call. Each result goes, as soon as it is there, to the file of --output or else to
 * `screen`, which may be NULL. With an arena, the results are also kept until it is cleared. */
mt_status mt_deliver(mt_results *results, mt_arena *arena, mt_call *bound, mt_printer *screen,
                     mt_format_kind format);

/* A value as JSON or as a GAP expression. */
mt_status mt_write_data(FILE *out, mt_call *call, mt_value value, bool for_gap);

/* Writes text with every control character and every faulty byte replaced by '?'. */
void mt_write_plain(FILE *out, const char *text);

/* The same from column `indent` on, with breaks after spaces or commas to stay in `width`. */
void mt_write_wrapped(FILE *out, const char *text, int indent, int width);

/* ---- Between the renderers ---- */

/* Decodes one character and moves past it. A byte that is not UTF-8 gives -1. */
int32_t mt_utf8_next(const char **text);

/* Whether every cell of the column that is not null is a number. */
bool mt_column_is_numeric(const mt_block *table, int64_t column);

/* The table has columns, and printer->columns are its own. If `continued`, it has no heading. */
typedef mt_status mt_table_writer(mt_printer *printer, mt_call *call, const mt_block *table,
                                  bool continued);
mt_table_writer mt_text_table, mt_csv_table, mt_latex_table;

void mt_text_line(const mt_printer *printer, const char *text);
void mt_latex_line(const mt_printer *printer, mt_call *call, const mt_block *line);
void mt_latex_end_table(const mt_printer *printer);

#endif
