/* Packing a document, and walking through it. */
#include <stdarg.h>
#include <stdio.h>
#include <strings.h>

#include <morita/io.h>

#include "io/data/packed.h"

static mt_status make_room(mt_packer *p, int64_t more)
{
    if (p->size + more > (int64_t)MT_MAX_FILE_SIZE * 5 / 4)
        return MT_FAIL(MT_LIMIT, "written out, the data are past the limit of %zu MiB on file size",
                       MT_MAX_FILE_SIZE >> 20);
    MT_RESERVE(p->bytes, p->capacity, p->arena, p->size + more);
    return MT_OK;
}

mt_status mt_pack_mark(mt_packer *p, char mark)
{
    MT_POLL();
    MT_TRY(make_room(p, 1));
    p->bytes[p->size++] = mark;
    p->line += mark == MT_PACK_LINE;
    return MT_OK;
}

mt_status mt_pack_atom(mt_packer *p, const char *text, size_t length)
{
    for (; length > 0 && (unsigned char)text[0] <= ' '; length--)
        text++;
    while (length > 0 && (unsigned char)text[length - 1] <= ' ')
        length--;
    MT_TRY(make_room(p, (int64_t)length + 1));
    for (size_t i = 0; i < length; i++)
        p->bytes[p->size++] = (char)((unsigned char)text[i] < ' ' ? ' ' : text[i]);
    p->bytes[p->size++] = '\0';
    return MT_OK;
}

/* Whether a list opens a line or stands where a value would, and not merely in some cell. */
static bool is_nested(const char *text)
{
    bool quoted = false;
    const char *before = "\n";
    for (const char *c = text; *c != '\0'; c++) {
        quoted = *c != '\n' && quoted != (*c == '"');
        if (!quoted && (*c == '[' || *c == '{') &&
            (strchr("\n=:>(;", *before) ||
             (before - text >= 5 && !strncmp(before - 5, "return", 6))))
            return true;
        if (*c != ' ' && *c != '\t')
            before = c;
    }
    return false;
}

mt_status mt_document_parse(mt_node **root, mt_arena *arena, const void *bytes, size_t size)
{
    MT_SCRATCH(scratch);
    char *text;
    MT_TRY(mt_text_decode(&text, &scratch, bytes, size));
    mt_packer p = {.arena = arena, .line = 1};
    MT_TRY(make_room(&p, (int64_t)MT_MIN(strlen(text) + strlen(text) / 4 + 16, MT_MAX_FILE_SIZE)));
    MT_TRY(mt_pack_mark(&p, MT_PACK_START));
    MT_TRY(mt_pack_mark(&p, MT_PACK_OPEN));
    MT_TRY(is_nested(text) ? mt_pack_nested(&p, text) : mt_pack_rows(&p, text));
    MT_TRY(mt_pack_mark(&p, MT_PACK_CLOSE));
    MT_TRY(mt_pack_mark(&p, MT_PACK_CLOSE));
    *root = (mt_node *)(p.bytes + 1);
    return MT_OK;
}

static const char *past_lines(const char *at)
{
    while (*at == MT_PACK_LINE)
        at++;
    return at;
}

static const char *past_atom(const char *at)
{
    while (*at++ != '\0')
        continue;
    return at;
}

static const char *value_of(mt_node *node)
{
    const char *at = (const char *)node;
    return *at == MT_PACK_KEY ? past_lines(past_atom(at)) : at;
}

static mt_node *item_at(const char *at)
{
    at = past_lines(at);
    return *at == MT_PACK_CLOSE ? NULL : (mt_node *)at;
}

const char *mt_node_key(mt_node *node)
{
    const char *at = (const char *)node;
    return *at == MT_PACK_KEY ? at + 1 : NULL;
}

const char *mt_node_text(mt_node *node)
{
    const char *at = value_of(node);
    return *at == MT_PACK_OPEN ? NULL : at;
}

mt_node *mt_node_first(mt_node *node)
{
    const char *at = value_of(node);
    return *at == MT_PACK_OPEN ? item_at(at + 1) : NULL;
}

mt_node *mt_node_next(mt_node *node)
{
    const char *at = value_of(node);
    if (*at++ != MT_PACK_OPEN)
        return item_at(past_atom(at - 1));
    for (int open = 1; open > 0; at++)
        open += (*at == MT_PACK_OPEN) - (*at == MT_PACK_CLOSE);
    return item_at(at);
}

int64_t mt_node_count(mt_node *node)
{
    int64_t count = 0;
    for (mt_node *item = mt_node_first(node); item != NULL; item = mt_node_next(item))
        count++;
    return count;
}

int mt_node_depth(mt_node *node)
{
    int depth = 0;
    for (; node != NULL && mt_node_text(node) == NULL; node = mt_node_first(node))
        depth++;
    return depth;
}

mt_node *mt_node_row(mt_node *item)
{
    while (item != NULL && (mt_node_key(item) != NULL || mt_node_text(item) != NULL))
        item = mt_node_next(item);
    return item;
}

bool mt_text_among(const char *text, const char *words)
{
    const size_t length = strlen(text);
    for (size_t span; *words != '\0'; words += span + (words[span] == ' ')) {
        span = strcspn(words, " ");
        if (span == length && strncasecmp(words, text, length) == 0)
            return true;
    }
    return false;
}

/* A spreadsheet's 1.2E+01. Only small numbers are taken, as it rounds large ones. */
static bool is_scientific(int64_t *value, const char *c)
{
    const char *fraction = c + (*c == '.'), *e = fraction + strspn(fraction, "0123456789");
    if (*value > 9 || (*e != 'E' && *e != 'e') || strncmp(e + 1, "+0", 2) != 0 || e[3] < '0' ||
        e[3] > '4' || e[4] != '\0')
        return false;
    for (int i = '0'; i < e[3]; i++)
        *value = 10 * *value + (fraction < e ? *fraction++ - '0' : 0);
    return fraction + strspn(fraction, "0") == e;
}

bool mt_text_integer(int64_t *n, const char *text)
{
    const bool negative = *text == '-';
    const char *digits = text + (negative || *text == '+'), *c = digits;
    int64_t value = 0;
    for (; mt_is_digit(*c) && c - digits < 18; c++)
        value = 10 * value + (*c - '0');
    if (c == digits)
        return false;
    const bool whole =
        *c == '\0' || (*c == '.' && c[1 + strspn(c + 1, "0")] == '\0') || is_scientific(&value, c);
    *n = negative ? -value : value;
    return whole;
}

mt_excerpt mt_node_excerpt(mt_node *node)
{
    const char *text = mt_node_text(node) ? mt_node_text(node) : "[...]";
    return mt_excerpt_of(text, strlen(text));
}

void mt_node_error(mt_node *node, const char *format, ...)
{
    char cause[800];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    int line = 1;
    for (const char *at = (const char *)node; *at != MT_PACK_START; at--)
        line += *at == MT_PACK_LINE;
    mt_error_set("line %d: %s", line, cause);
}
