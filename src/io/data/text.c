/* Turns the bytes of a file into plain text: unpacks them, converts them to UTF-8, folds special
 * characters to ASCII, joins continued lines and blanks comments. */
#include "base/portable.h"
#include "io/data/syntax.h"

typedef struct {
    int width; /* of a code unit, in bytes */
    bool big_endian;
} encoding;

/* From the byte-order mark or else from the zero bytes of a first character that is ASCII. */
static encoding detect(const char *bytes, size_t size)
{
    const unsigned char *b = (const unsigned char *)bytes;
    if (size < 2)
        return (encoding){.width = 1};
    const bool little = (b[0] == 0xFF && b[1] == 0xFE) || (b[0] != 0 && b[1] == 0);
    if (size >= 4 && (little ? b[2] == 0 && b[3] == 0 : b[0] == 0 && b[1] == 0))
        return (encoding){.width = 4, .big_endian = !little};
    const bool big = (b[0] == 0xFE && b[1] == 0xFF) || b[0] == 0;
    return (encoding){.width = little || big ? 2 : 1, .big_endian = big};
}

static uint32_t unit_at(const char *bytes, encoding e)
{
    uint32_t unit = 0;
    for (int i = 0; i < e.width; i++)
        unit = unit << 8 | (unsigned char)bytes[e.big_endian ? i : e.width - 1 - i];
    return unit;
}

static mt_status to_utf8(const char **bytes, size_t *size, mt_arena *arena, encoding e)
{
    const size_t step = (size_t)e.width;
    if (*size % step != 0)
        return MT_FAIL(MT_INVALID, "this is no text, or it ends within a UTF-%d character",
                       8 * e.width);
    char *out;
    MT_NEW(out, arena, (int64_t)(*size / 2 * 3));
    size_t length = 0;
    for (size_t i = 0; i < *size; i += step) {
        uint32_t code = unit_at(*bytes + i, e);
        if (code >> 10 == 0xD800 >> 10 && i + step < *size) {
            i += step;
            code = 0x10000 + ((code & 0x3FF) << 10 | (unit_at(*bytes + i, e) & 0x3FF));
        }
        length += (size_t)mt_utf8_encode(out + length, code <= 0x10FFFF ? code : 0);
    }
    *bytes = out;
    *size = length;
    return MT_OK;
}

/* Whether there is a control character besides \n and the tab. */
static bool has_controls(const char *text, size_t size)
{
    unsigned char found = 0;
    for (size_t i = 0; i < size; i++)
        found |= ((unsigned char)text[i] < ' ') & (text[i] != '\n') & (text[i] != '\t');
    return found != 0;
}

/* Makes all line ends \n. One after a backslash moves to the end of the continued line. */
static mt_status join_lines(char *text, size_t size)
{
    while (size > 0 && (text[size - 1] == '\x1A' || text[size - 1] == '\0'))
        size--;
    size_t length = 0;
    int line = 1, moved = 0;
    for (size_t i = 0; i < size; i++) {
        const char c = text[i];
        if (c != '\r' && c != '\n') {
            if ((unsigned char)c < ' ' && !mt_is_space(c))
                return MT_FAIL(MT_INVALID, "line %d: this is no text: it holds the byte %d", line,
                               c);
            text[length++] = c;
            continue;
        }
        i += c == '\r' && i + 1 < size && text[i + 1] == '\n';
        line++;
        moved++;
        if (length > 0 && text[length - 1] == '\\')
            length--;
        else
            for (; moved > 0; moved--)
                text[length++] = '\n';
    }
    text[length] = '\0';
    return MT_OK;
}

/* A # may also be the corner of a table, or a spreadsheet's error in a cell. */
static bool is_cell(const char *c, bool line_start)
{
    static const char *const errors[] = {"#N/A",  "#DIV/0!", "#VALUE!", "#REF!",
                                         "#NUM!", "#NAME?",  "#NULL!"};
    for (int i = 0; i < MT_LENGTH(errors); i++)
        if (strncmp(c, errors[i], strlen(errors[i])) == 0)
            return true;
    return line_start && (c[1] == ',' || c[1] == ';');
}

/* numpy.savetxt writes its header as a comment. One that names the columns g, h and k is kept, as
 * they may be in any order. */
static bool is_header(const char *c)
{
    int named = 0, words = 0;
    for (c++; *(c += strspn(c, " \t,;")) != '\n' && *c != '\0' && words <= 5; words++) {
        const size_t length = strcspn(c, " \t,;\n");
        if (length == 1 && strchr("ghk", *c) != NULL)
            named |= 1 << (*c - 'g');
        c += length;
    }
    return named == (1 | 1 << ('h' - 'g') | 1 << ('k' - 'g')) && (words == 4 || words == 5);
}

/* A // is no comment in Julia's fraction 1//3, or where Mathematica would change the data. */
static bool is_operator(const char *c, bool line_start)
{
    static const char *const functions[] = {"Conjugate", "Transpose", "Reverse", "Minus", "Exp"};
    const char *word = c + 2 + strspn(c + 2, " ");
    for (int i = 0; !line_start && i < MT_LENGTH(functions); i++) {
        const size_t length = strlen(functions[i]);
        if (strncmp(word, functions[i], length) == 0 && !mt_is_letter(word[length]))
            return true;
    }
    return !line_start && mt_is_digit(c[-1]) && mt_is_digit(c[2]);
}

/* After data, a % starts a comment of MATLAB if a word follows, and is else a remainder. */
static bool starts_percent_comment(const char *c, bool line_start)
{
    const char *word = c + strspn(c, "% ");
    return line_start || c[-1] == ';' ||
           (mt_is_space(c[-1]) && (c[-2] == ';' || (mt_is_letter(*word) && mt_is_letter(word[1]))));
}

/* What ends the comment that starts here, or NULL. A fence of Markdown counts as one. */
static const char *comment_end(const char *c, bool line_start)
{
    if (*c == '#')
        return is_cell(c, line_start) ? NULL : "\n";
    if ((*c == '%' && starts_percent_comment(c, line_start)) || (*c == '`' && line_start))
        return "\n";
    if (*c == '/' && c[1] == '/')
        return is_operator(c, line_start) ? NULL : "\n";
    if (*c == '/' && c[1] == '*')
        return "*/";
    return *c == '(' && c[1] == '*' && c[2] != ')' ? "*)" : NULL;
}

static mt_status blank_comments(char *text)
{
    bool quoted = false, line_start = true;
    const bool sheet = strpbrk(text, "[{") == NULL;
    for (char *c = text; *c != '\0'; c++) {
        if (*c == '#' && line_start && sheet && is_header(c))
            *c = ' ';
        const char *closer = quoted ? NULL : comment_end(c, line_start);
        if (closer != NULL) {
            const char *end = *closer == '\n' ? mt_find_or_end(c, '\n') : strstr(c + 2, closer);
            if (end == NULL)
                return MT_FAIL(MT_INVALID, "a comment is not closed by %s", closer);
            for (end += *closer == '\n' ? 0 : 2; c < end; c++)
                *c = *c == '\n' ? '\n' : ' ';
            c--;
        }
        if (quoted && *c == '\\' && (c[1] == '"' || c[1] == '\\'))
            c++;
        else
            quoted = *c != '\n' && quoted != (*c == '"');
        line_start = *c == '\n' || (line_start && mt_is_space(*c));
    }
    return MT_OK;
}

/* The length of an imaginary part such as 0.5i, 1.e-3j, 0.0im or 0.5 I; or 0. */
static size_t imaginary_length(const char *start)
{
    const char *c = start + strspn(start, "0123456789.");
    if (c == start)
        return 0;
    if ((*c == 'e' || *c == 'E') && (c[1] == '-' || c[1] == '+') && mt_is_digit(c[2]))
        c += 2 + strspn(c + 2, "0123456789");
    c += *c == ' ' && c[1] == 'I';
    if (*c != 'i' && *c != 'j' && *c != 'I')
        return 0;
    c += 1 + (*c == 'i' && c[1] == 'm');
    return mt_is_letter(*c) || mt_is_digit(*c) ? 0 : (size_t)(c - start);
}

static bool ends_in_decimal(const char *text, const char *end)
{
    while (end > text && (mt_is_digit(end[-1]) || strchr("e+-", end[-1]) != NULL))
        end--;
    return end > text && end[-1] == '.';
}

/* Closes up MATLAB's and Julia's "1.0 + 0.5i" and NumPy's "1.  +0.5j", so that spaces may separate
 * cells. Without a decimal point, "1 -1j" stays two numbers. */
static void close_up_complex(char *text)
{
    char *out = text;
    for (const char *c = text; *c != '\0';) {
        const char *part = *c == '+' || *c == '-' ? c + 1 + strspn(c + 1, " ") : NULL;
        const size_t length = part ? imaginary_length(part) : 0;
        char *real_end = out;
        while (length > 0 && real_end > text && real_end[-1] == ' ')
            real_end--;
        const bool after_number =
            length > 0 && real_end > text && (mt_is_digit(real_end[-1]) || real_end[-1] == '.');
        if (!after_number || (part == c + 1 && !ends_in_decimal(text, real_end))) {
            *out++ = *c++;
            continue;
        }
        out = real_end;
        *out++ = *c;
        for (c = part; c < part + length; c++)
            if (*c != ' ')
                *out++ = *c;
    }
    *out = '\0';
}

mt_status mt_text_decode(char **text, bool *tabular, mt_arena *arena, const char *bytes,
                         size_t size, size_t limit)
{
    MT_SCRATCH(scratch);
    MT_TRY(mt_bytes_unpack(&bytes, &size, &scratch, limit));
    const encoding e = detect(bytes, size);
    if (e.width > 1)
        MT_TRY(to_utf8(&bytes, &size, &scratch, e));
    *tabular = mt_text_is_latex(bytes, size);
    if (*tabular)
        MT_TRY(mt_latex_to_text(&bytes, &size, &scratch));
    const size_t length = mt_fold(NULL, NULL, bytes, size);
    MT_POLL();
    MT_NEW(*text, arena, (int64_t)length + 1);
    mt_fold(*text, NULL, bytes, size);
    MT_POLL();
    /* Each pass is slow, and most large files need none. */
    if (has_controls(*text, length) || strchr(*text, '\\') != NULL)
        MT_TRY(join_lines(*text, length));
    if (strpbrk(*text, "#%`/*") != NULL)
        MT_TRY(blank_comments(*text));
    if (strchr(*text, ' ') != NULL && strpbrk(*text, "ijI") != NULL)
        close_up_complex(*text);
    return MT_OK;
}
