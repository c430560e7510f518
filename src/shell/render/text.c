/* Text for people. On a terminal, a long last column of text wraps at its spaces, and any other
 * table that is too wide is cut into panels, each of which repeats the first column. */
#include "shell/render/render.h"

enum { GAP = 3, NARROW_GAP = 2, MANY_COLUMNS = 10, LEAST_WRAP = 20 };

int32_t mt_utf8_next(const char **text)
{
    static const int32_t least[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)(*text)++;
    if (bytes[0] < 0x80)
        return bytes[0];
    if (bytes[0] < 0xC0 || bytes[0] > 0xF4)
        return -1;
    const int more = bytes[0] < 0xE0 ? 1 : bytes[0] < 0xF0 ? 2 : 3;
    int32_t c = bytes[0] & (0x3F >> more);
    for (int i = 1; i <= more; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return -1;
        c = c << 6 | (bytes[i] & 0x3F);
    }
    if (c < least[more] || c > 0x10FFFF || (c >= 0xD800 && c < 0xE000))
        return -1;
    *text += more;
    return c;
}

static int span_width(const char *text, const char *end)
{
    int width = 0;
    while (text < end) {
        const int32_t c = mt_utf8_next(&text);
        width += c < 0x300 || c >= 0x370; /* combining accents take no room */
    }
    return width;
}

/* The number of columns that text takes on a terminal. */
static int text_width(const char *text)
{
    return span_width(text, strchr(text, '\0'));
}

static void write_span(FILE *out, const char *text, const char *end)
{
    while (text < end) {
        const char *start = text;
        const int32_t c = mt_utf8_next(&text);
        if (c < ' ' || (c >= 0x7F && c < 0xA0))
            putc_unlocked(c == '\t' ? ' ' : '?', out);
        else
            while (start < text)
                putc_unlocked(*start++, out);
    }
}

void mt_write_plain(FILE *out, const char *text)
{
    write_span(out, text, strchr(text, '\0'));
}

static void pad(FILE *out, int count)
{
    while (count-- > 0)
        putc_unlocked(' ', out);
}

void mt_write_wrapped(FILE *out, const char *text, int indent, int width)
{
    for (int column = indent; *text != '\0';) {
        const char *word = text + strspn(text, " "), *end = word + strcspn(word, " ,");
        end += *end == ',';
        if (column > indent && column + span_width(text, end) > width && *word != '\0') {
            putc('\n', out);
            pad(out, column = indent);
            text = word;
        }
        write_span(out, text, end);
        column += span_width(text, end);
        text = end;
    }
}

void mt_text_line(const mt_printer *printer, const char *text)
{
    if (printer->width > 0)
        mt_write_wrapped(printer->out, text, 0, printer->width);
    else
        mt_write_plain(printer->out, text);
    putc('\n', printer->out);
}

bool mt_column_is_numeric(const mt_block *table, int64_t column)
{
    for (int64_t i = column; i < mt_value_count(table->cells); i += table->count)
        if (!mt_kind_of(mt_value_at(table->cells, i))->numeric)
            return false;
    return true;
}

typedef struct {
    const mt_printer *printer;
    mt_call *call;
    const mt_block *table;
    bool *numeric;
    int gap;
    bool wraps;        /* the last column */
    int64_t from, end; /* the columns of the panel, after column 0 */
} layout;

/* Row -1 is the heading. */
static const char *cell_text(const layout *l, int64_t row, int64_t column, mt_digits *room)
{
    if (row < 0)
        return l->table->columns[column].heading;
    const mt_value cell = mt_value_at(l->table->cells, row * l->table->count + column);
    return mt_value_spell(l->call, cell, MT_FOR_PEOPLE, room);
}

static void write_row(const layout *l, int64_t row)
{
    FILE *out = l->printer->out;
    const bool bold = row < 0 && l->printer->colour;
    int owed = 0, position = 0; /* spaces are written only when text follows them */
    mt_put_text(bold ? "\033[1m" : "", out);
    for (int64_t j = 0; j < l->end; j = j == 0 ? l->from : j + 1) {
        mt_digits room;
        const char *text = cell_text(l, row, j, &room);
        const int width = l->printer->columns[j].width, slack = width - text_width(text);
        owed += l->numeric[j] ? slack : 0;
        if (*text != '\0') {
            pad(out, owed);
            owed = 0;
        }
        if (l->wraps && j == l->table->count - 1)
            mt_write_wrapped(out, text, position, l->printer->width);
        else
            mt_write_plain(out, text);
        owed += l->gap + (l->numeric[j] ? 0 : slack);
        position += width + l->gap;
    }
    mt_put_text(bold ? "\033[0m\n" : "\n", out);
}

/* Takes as many columns from l->from on as fit, and at least one. */
static void choose_panel(layout *l)
{
    const mt_column *columns = l->printer->columns;
    const int64_t count = l->table->count;
    int used = columns[0].width;
    for (l->end = l->from; l->end < count; l->end++) {
        const bool last_text = l->end == count - 1 && !l->numeric[l->end];
        used += l->gap +
                (last_text ? MT_MIN(columns[l->end].width, LEAST_WRAP) : columns[l->end].width);
        if (l->printer->width > 0 && used > l->printer->width && l->end > l->from)
            break;
    }
    l->wraps = l->printer->width > 0 && !l->numeric[count - 1];
}

mt_status mt_text_table(mt_printer *printer, mt_call *call, const mt_block *table, bool continued)
{
    layout l = {.printer = printer,
                .call = call,
                .table = table,
                .gap = table->count > MANY_COLUMNS ? NARROW_GAP : GAP};
    const int64_t rows = mt_value_count(table->cells) / table->count;
    MT_NEW(l.numeric, &printer->arena, table->count);
    for (int64_t j = 0; j < table->count; j++)
        l.numeric[j] = mt_column_is_numeric(table, j);
    for (int64_t i = -1; i < rows; i++) {
        MT_POLL();
        for (int64_t j = 0; j < table->count; j++) {
            mt_digits room;
            const int width = text_width(cell_text(&l, i, j, &room));
            printer->columns[j].width = MT_MAX(printer->columns[j].width, width);
        }
    }
    MT_TRY(mt_call_status(call));
    for (l.from = 1; l.from == 1 || l.from < table->count; l.from = MT_MAX(l.end, 2)) {
        choose_panel(&l);
        const bool whole = l.from == 1 && l.end == table->count;
        if (l.from > 1 || (continued && !whole))
            putc('\n', printer->out);
        for (int64_t i = continued && whole ? 0 : -1; i < rows; i++) {
            MT_POLL();
            write_row(&l, i);
        }
    }
    return MT_OK;
}
