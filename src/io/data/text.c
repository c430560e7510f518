/* From the bytes of a file to plain text. Each step keeps the number of lines. */
#include "io/data/packed.h"

typedef struct {
    int width; /* of a code unit, in bytes */
    bool big_endian;
} encoding;

/* From the byte-order mark or else from the zero bytes of a first character that is ASCII. */
static encoding detect(const char *bytes, size_t size)
{
    const unsigned char *b = (const unsigned char *)bytes;
    if (size < 2)
        return (encoding){1, false};
    const bool little = (b[0] == 0xFF && b[1] == 0xFE) || (b[0] != 0 && b[1] == 0);
    if (size >= 4 && (little ? b[2] == 0 && b[3] == 0 : b[0] == 0 && b[1] == 0))
        return (encoding){4, !little};
    const bool big = (b[0] == 0xFE && b[1] == 0xFF) || b[0] == 0;
    return (encoding){little || big ? 2 : 1, big};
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

static mt_status refuse_packed(const char *bytes, size_t size)
{
    if (size >= 4 && (memcmp(bytes, "PK\3\4", 4) == 0 || memcmp(bytes, "\xD0\xCF\x11\xE0", 4) == 0))
        return MT_FAIL(MT_INVALID, "this is a workbook or an archive; save the sheet as CSV");
    if (size >= 2 && memcmp(bytes, "\x1F\x8B", 2) == 0)
        return MT_FAIL(MT_INVALID, "this is a compressed file; unpack it with gunzip");
    return MT_OK;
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

/* What ends the comment that starts here, or NULL. A fence of Markdown counts as one. */
static const char *comment_end(const char *c, bool line_start)
{
    if (*c == '#')
        return is_cell(c, line_start) ? NULL : "\n";
    if (((*c == '%' || *c == '`') && line_start) || (*c == '/' && c[1] == '/'))
        return "\n";
    if (*c == '/' && c[1] == '*')
        return "*/";
    return *c == '(' && c[1] == '*' && c[2] != ')' ? "*)" : NULL;
}

static mt_status blank_comments(char *text)
{
    bool quoted = false, line_start = true;
    for (char *c = text; *c != '\0'; c++) {
        const char *closer = quoted ? NULL : comment_end(c, line_start);
        if (closer != NULL) {
            const char *end = *closer == '\n' ? strchrnul(c, '\n') : strstr(c + 2, closer);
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

mt_status mt_text_decode(char **text, mt_arena *arena, const char *bytes, size_t size)
{
    MT_SCRATCH(scratch);
    MT_TRY(refuse_packed(bytes, size));
    const encoding e = detect(bytes, size);
    if (e.width > 1)
        MT_TRY(to_utf8(&bytes, &size, &scratch, e));
    const size_t length = mt_fold(NULL, NULL, bytes, size);
    MT_POLL();
    MT_NEW(*text, arena, (int64_t)length + 1);
    mt_fold(*text, NULL, bytes, size);
    MT_POLL();
    MT_TRY(join_lines(*text, length));
    return blank_comments(*text);
}
