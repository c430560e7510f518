/* Splits a key or an atom into the arguments that it lists. */
#include "io/data/tuple.h"

#include "group/notation/scanner.h"

static int bracket_step(char c)
{
    return (c == '(' || c == '[' || c == '{') - (c == ')' || c == ']' || c == '}');
}

size_t mt_indexed_name_length(const char *text)
{
    const char *indices = text + mt_name_length(text), *c = indices;
    for (int open = 0; open > 0 || bracket_step(*c) > 0; c++) {
        if (*c == '\0' || *c == '\n' || c - indices > MT_MAX_TUPLE_LENGTH)
            return 0;
        open += bracket_step(*c);
    }
    return c > indices ? (size_t)(c - text) : 0;
}

/* The first separator outside brackets, or the end of the text. */
static char *find_separator(char *c, char separator)
{
    for (int open = 0; *c != '\0' && (open > 0 || *c != separator); c++)
        open += bracket_step(*c);
    return c;
}

/* Takes off brackets that enclose the whole text, and reads [a][b] as [a,b]. */
static char *strip_brackets(char *text)
{
    const size_t length = strlen(text);
    if (mt_indexed_name_length(text) != length || bracket_step(*text) <= 0)
        return text;
    int open = 0;
    for (char *c = text; c[1] != '\0'; c++) {
        open += bracket_step(*c);
        if (open == 0 && (*c != ']' || c[1] != '['))
            return text;
        if (open == 0) {
            *c++ = ',';
            *c = ' ';
            open = 1;
        }
    }
    text[length - 1] = '\0';
    return text + 1;
}

static const char *trimmed(char *start, char *end)
{
    start += strspn(start, " '\"");
    while (end > start && strchr(" '\"", end[-1]) != NULL)
        end--;
    *end = '\0';
    return MT_MIN(start, end);
}

void mt_tuple_split(mt_tuple *tuple, const char *text)
{
    const size_t length = strlen(text);
    tuple->count = 0;
    tuple->name_length = mt_indexed_name_length(text) == length ? mt_name_length(text) : 0;
    if (length > MT_MAX_TUPLE_LENGTH)
        return;
    memcpy(tuple->buffer, text, length + 1);
    char *part = strip_brackets(tuple->buffer + tuple->name_length);
    if (*part == '[')
        part = strip_brackets(part);
    const char *separator = ",|; ";
    while (separator[1] != '\0' && *find_separator(part, *separator) == '\0')
        separator++;
    for (bool more = true; more;) {
        char *end = find_separator(part += strspn(part, " "), *separator);
        more = *end != '\0';
        if (tuple->count == MT_MAX_TUPLE) {
            tuple->count = 0;
            return;
        }
        tuple->parts[tuple->count++] = trimmed(part, end);
        part = end + more;
    }
}
