/* Walks through a packed document, and reads its atoms as integers and keywords. */
#include <stdarg.h>
#include <stdio.h>
#include <strings.h>

#include "io/data/packer.h"

static const char *past_lines(const char *at)
{
    while (*at == MT_PACK_LINE)
        at++;
    return at;
}

static const char *past_atom(const char *at)
{
    return at + strlen(at) + 1;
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

bool mt_node_is_function(mt_node *node)
{
    return mt_node_text(node) != NULL && strcmp(mt_node_text(node), MT_FUNCTION_TEXT) == 0;
}

bool mt_row_is_text(mt_node *row)
{
    int64_t balance = 0, number;
    mt_node *first = mt_node_first(row);
    for (mt_node *cell = first; cell != NULL; cell = mt_node_next(cell)) {
        const bool numeric = !mt_node_text(cell) || mt_text_integer(&number, mt_node_text(cell));
        if (cell == first &&
            (numeric || !mt_node_text(cell)[strspn(mt_node_text(cell), "0123456789_.")]))
            return false;
        balance += numeric ? -1 : 1;
    }
    return first != NULL && balance >= 0;
}

int mt_key_page(const char *key)
{
    const char *c = key + strcspn(key, "([");
    for (const char *pattern = ":,:,"; *pattern != '\0'; pattern++)
        if (*c == '\0' || *(c += 1 + strspn(c + 1, " ")) != *pattern)
            return -1;
    c += 1 + strspn(c + 1, " ");
    const size_t digits = strspn(c, "0123456789");
    if (digits == 0 || digits > 4 || (c[digits] != ')' && c[digits] != ']'))
        return -1;
    int page = 0;
    for (size_t i = 0; i < digits; i++)
        page = 10 * page + (c[i] - '0');
    return page;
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
