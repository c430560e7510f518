/* Rewrites Unicode signs and LaTeX macros as ASCII ("folds" them), one character at a time, from
 * tables. A run of superscripts gets one ^ in front, and a space behind if a digit follows, so that
 * the digit does not join the exponent. */
#include "group/notation/fold.h"

#include <stdio.h>
#include <stdlib.h>

static const struct {
    uint32_t first, last;
    const char *ascii;
} symbols[] = {
    {0x0091, 0x0092, "'"},  {0x0093, 0x0094, "\""}, {0x0096, 0x0097, "-"},  {0x00A0, 0x00A0, " "},
    {0x00AD, 0x00AD, ""},   {0x00B7, 0x00B7, "*"},  {0x00D7, 0x00D7, "x"},  {0x02C6, 0x02C6, "^"},
    {0x2000, 0x200A, " "},  {0x200B, 0x200F, ""},   {0x2010, 0x2015, "-"},  {0x2018, 0x2019, "'"},
    {0x201C, 0x201E, "\""}, {0x2022, 0x2022, "*"},  {0x2028, 0x2029, "\n"}, {0x202A, 0x202E, ""},
    {0x202F, 0x202F, " "},  {0x2044, 0x2044, "/"},  {0x205F, 0x205F, " "},  {0x2060, 0x2064, ""},
    {0x2102, 0x2102, "C"},  {0x210E, 0x210E, "h"},  {0x211A, 0x211A, "Q"},  {0x2124, 0x2124, "Z"},
    {0x2147, 0x2147, "E"},  {0x2148, 0x2148, "i"},  {0x2212, 0x2212, "-"},  {0x2215, 0x2215, "/"},
    {0x2217, 0x2217, "*"},  {0x2219, 0x2219, "*"},  {0x2223, 0x2223, "|"},  {0x2295, 0x2295, "x"},
    {0x22C5, 0x22C5, "*"},  {0x22C9, 0x22C9, "|x"}, {0x22CA, 0x22CA, ":"},  {0x2329, 0x2329, "<"},
    {0x232A, 0x232A, ">"},  {0x2502, 0x2502, "|"},  {0x2715, 0x2715, "x"},  {0x27E8, 0x27E8, "<"},
    {0x27E9, 0x27E9, ">"},  {0x2A2F, 0x2A2F, "x"},  {0x3000, 0x3000, " "},  {0x3008, 0x3008, "<"},
    {0x3009, 0x3009, ">"},  {0xFE00, 0xFE0F, ""},   {0xFEFF, 0xFEFF, ""},
};

static const struct {
    const char *name, *ascii;
} macros[] = {
    {"times", "x"},  {"oplus", "x"}, {"rtimes", ":"}, {"ltimes", "|x"}, {"langle", "<"},
    {"rangle", ">"}, {"mid", "|"},   {"cdot", "*"},   {"mathbb", ""},   {"mathrm", ""},
};

int mt_utf8_encode(char out[4], uint32_t code)
{
    static const uint32_t lead[] = {0, 0, 0xC0, 0xE0, 0xF0};
    const int length = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    for (int i = length - 1; i > 0; i--, code >>= 6)
        out[i] = (char)(0x80 | (code & 0x3F));
    out[0] = (char)(lead[length] | code);
    return length;
}

/* The character at the start of the text, and its length. A stray byte stands for itself. */
static size_t decode(uint32_t *code, const char *text, size_t size)
{
    const unsigned char lead = (unsigned char)text[0];
    const size_t length = lead < 0xC2 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : lead < 0xF5 ? 4 : 1;
    uint32_t value = lead & (0xFFU >> (length + 1));
    size_t i = 1;
    for (; i < length && i < size && (text[i] & 0xC0) == 0x80; i++)
        value = value << 6 | (uint32_t)(text[i] & 0x3F);
    const bool valid = length > 1 && i == length && value >= 0x80 && value <= 0x10FFFF &&
                       (value < 0xD800 || value > 0xDFFF);
    *code = valid ? value : lead;
    return valid ? length : 1;
}

static char superscript(uint32_t code)
{
    if (code == 0xB9)
        return '1';
    if (code == 0xB2 || code == 0xB3 || code == 0x2070 || (code >= 0x2074 && code <= 0x2079))
        return (char)('0' + (code & 0xF));
    return code == 0x207B ? '-' : '\0';
}

/* Subscripts, full-width forms and the mathematical alphabets, as plain characters. */
static uint32_t plain(uint32_t code)
{
    if (code >= 0x2080 && code <= 0x2089)
        return '0' + (code & 0xF);
    if (code >= 0xFF01 && code <= 0xFF5E)
        return code - 0xFF01 + '!';
    if (code >= 0x1D7CE && code <= 0x1D7FF)
        return '0' + (code - 0x1D7CE) % 10;
    if (code < 0x1D400 || code > 0x1D6A3)
        return code;
    const uint32_t letter = (code - 0x1D400) % 52;
    return letter < 26 ? 'A' + letter : 'a' + letter - 26;
}

typedef struct {
    char bytes[8];
    size_t used; /* of the original */
    int width;   /* in columns of the original */
    bool raised;
} replacement;

static replacement fold_one(const char *text, size_t size)
{
    replacement p = {.width = 1};
    for (int i = 0; text[0] == '\\' && i < MT_LENGTH(macros); i++) {
        const size_t length = strlen(macros[i].name);
        if (length < size && memcmp(text + 1, macros[i].name, length) == 0) {
            snprintf(p.bytes, sizeof p.bytes, "%s", macros[i].ascii);
            p.used = length + 1;
            p.width = (int)p.used;
            return p;
        }
    }
    uint32_t code;
    p.used = decode(&code, text, size);
    for (int i = 0; i < MT_LENGTH(symbols); i++)
        if (code >= symbols[i].first && code <= symbols[i].last) {
            snprintf(p.bytes, sizeof p.bytes, "%s", symbols[i].ascii);
            return p;
        }
    p.raised = superscript(code) != '\0';
    mt_utf8_encode(p.bytes, p.raised ? (uint32_t)superscript(code) : plain(code));
    return p;
}

typedef struct {
    char *out;
    int *columns;
    size_t length;
    int column;
} folded;

static inline void put(folded *f, char c)
{
    if (f->out != NULL)
        f->out[f->length] = c;
    if (f->columns != NULL)
        f->columns[f->length] = f->column;
    f->length++;
}

/* Whether the text is ASCII without a backslash, so that folding keeps it. */
static bool is_plain(const char *text, size_t size)
{
    unsigned char bits = 0;
    for (size_t i = 0; i < size; i++)
        bits |= (unsigned char)text[i];
    return (bits & 0x80) == 0 && memchr(text, '\\', size) == NULL;
}

size_t mt_fold(char *out, int *columns, const char *text, size_t size)
{
    if (columns == NULL && size > 0 && is_plain(text, size)) {
        if (out != NULL)
            memcpy(out, text, size);
        return size;
    }
    folded f = {.out = out, .columns = columns, .column = 1};
    bool raised = false;
    for (size_t i = 0; i < size;) {
        if (!raised && (text[i] & 0x80) == 0 && text[i] != '\\') {
            put(&f, text[i++]);
            f.column++;
            continue;
        }
        const replacement p = fold_one(text + i, size - i);
        if (p.raised && !raised)
            put(&f, '^');
        if (raised && !p.raised && mt_is_digit(p.bytes[0]))
            put(&f, ' ');
        for (const char *c = p.bytes; *c != '\0'; c++)
            put(&f, *c);
        raised = p.raised;
        i += p.used;
        f.column += p.width;
    }
    if (columns != NULL)
        columns[f.length] = f.column;
    return f.length;
}

mt_excerpt mt_excerpt_of(const char *text, size_t size)
{
    mt_excerpt excerpt = {0};
    size_t length = 0, i = 0;
    while (i < size && length + 4 <= sizeof excerpt.text - sizeof "...") {
        uint32_t code;
        i += decode(&code, text + i, size - i);
        const bool control = code < ' ' || (code >= 0x7F && code < 0xA0);
        length += (size_t)mt_utf8_encode(excerpt.text + length, control ? ' ' : code);
    }
    if (i < size)
        memcpy(excerpt.text + length, "...", sizeof "...");
    return excerpt;
}
