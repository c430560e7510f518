/* A line is a command if it starts with a command's name, or with NAME = and one, and does not go
 * on as Lua would. Words end at spaces unless they are quoted. A word that starts with "#", or is
 * "--", starts a comment, and semicolons at the end are dropped. */
#include "shell/line.h"

#include <ctype.h>

static const char *skip_spaces(const char *text)
{
    return text + strspn(text, " \t\r\n\f\v");
}

static bool is_one_of(char c, const char *set)
{
    return c != '\0' && strchr(set, c) != NULL;
}

static bool ends_word(const char *text)
{
    return *text == '\0' || skip_spaces(text) > text;
}

size_t mt_lua_name_length(const char *text)
{
    size_t length = 0;
    while (isalnum((unsigned char)text[length]) || text[length] == '_')
        length++;
    return isdigit((unsigned char)*text) ? 0 : length;
}

/* Whether text that starts with "(" is a permutation or a factor, as in "(C2 x C2) : C3". */
static bool is_notation(const char *text)
{
    const char *end = text + 1 + strspn(text + 1, "0123456789, ");
    const char *first = skip_spaces(text + 1);
    const char *second = skip_spaces(first + strspn(first, "0123456789"));
    if (*end == ')' && second < end)
        return true;
    int depth = 1;
    for (end = text + 1; *end != '\0' && depth > 0; end++) {
        if (is_one_of(*end, "\"'{"))
            return false;
        depth += (*end == '(') - (*end == ')');
    }
    const char *next = skip_spaces(end);
    if (*next == ':')
        return !islower((unsigned char)*skip_spaces(next + 1));
    if (strncmp(next, "wr", 2) == 0 && !islower((unsigned char)next[2]))
        return true;
    const char *sign = strstr(text, " x ");
    if (*next == '[') /* (C2 x C3)[1], but orbits (G)[1] */
        return sign != NULL && sign < end && is_one_of(sign[-1], "0123456789)]");
    return depth > 0 || is_one_of(*next, "x^,(@") || (unsigned char)*next >= 0x80;
}

/* Whether what follows a command's name makes the line Lua. */
static bool goes_on_as_lua(const char *rest)
{
    const char *next = skip_spaces(rest);
    if (*rest == '[') /* group[8,3], but modules[1] */
        return rest[1 + strspn(rest + 1, "0123456789")] != ',';
    if (next == rest)
        return !ends_word(rest) && !is_one_of(*rest, ";\"'<");
    if (*next == '(')
        return !is_notation(next);
    return is_one_of(*next, "={:") || (*next == '.' && !is_one_of(next[1], "./"));
}

static bool is_end(const char *text)
{
    while (*text == ';')
        text = skip_spaces(text + 1);
    return *text == '\0' || *text == '#' || (strncmp(text, "--", 2) == 0 && ends_word(text + 2));
}

/* Copies a quoted word to `copy`, and gives what follows it; NULL if the quote is not closed. */
static const char *read_quoted(char *copy, const char *text)
{
    const char quote = *text++;
    for (; *text != quote; text++) {
        if (*text == '\0')
            return NULL;
        text += *text == '\\' && (text[1] == quote || text[1] == '\\');
        *copy++ = *text;
    }
    return text + 1;
}

/* Copies a bare word, in which a backslash keeps a space, and gives what follows it. */
static const char *read_bare(char *copy, const char *text)
{
    for (; !ends_word(text); text++) {
        if (*text == ';' && text[1] != ';' && is_end(text)) {
            while (copy[-1] == ';')
                *--copy = '\0';
            break;
        }
        text += *text == '\\' && text[1] == ' ';
        *copy++ = *text;
    }
    return text;
}

static mt_status read_words(mt_line *line, mt_arena *arena, const char *text, const char *rest)
{
    char *room; /* the words, each after a NUL */
    int64_t capacity = 0;
    MT_NEW(room, arena, 2 * (int64_t)strlen(rest) + 2);
    for (rest = skip_spaces(rest); !is_end(rest); rest = skip_spaces(rest)) {
        const bool quoted = is_one_of(*rest, "\"'");
        char *copy = ++room;
        const char *end = quoted ? read_quoted(copy, rest) : read_bare(copy, rest);
        if (end == NULL) {
            line->fault = (size_t)(rest - text);
            return MT_FAIL(MT_INVALID, "this quote is not closed");
        }
        if (quoted && !ends_word(end) && !is_end(end)) { /* center "Q8".rank */
            *line = (mt_line){.kind = MT_LINE_LUA};
            return MT_OK;
        }
        MT_RESERVE(line->words, capacity, arena, line->count + 1);
        line->words[line->count++] =
            (mt_word){.value = mt_value_string(copy), .bare = !quoted, .open = !quoted};
        room += strlen(copy);
        rest = end;
    }
    return MT_OK;
}

mt_status mt_line_parse(mt_line *line, mt_arena *arena, const char *text)
{
    *line = (mt_line){.kind = MT_LINE_EMPTY};
    if (strnlen(text, MT_MAX_LINE + 1) > MT_MAX_LINE)
        return MT_FAIL(MT_LIMIT, "the line is past the limit of %zu MiB", MT_MAX_LINE >> 20);
    const char *start = skip_spaces(text), *name = start;
    if (*start == '\0' || (*start == '#' && (ends_word(start + 1) || is_one_of(start[1], "!#"))))
        return MT_OK;

    const size_t variable = mt_lua_name_length(start);
    const char *equals = skip_spaces(start + variable);
    if (variable > 0 && equals[0] == '=' && equals[1] != '=')
        name = skip_spaces(equals + 1);
    const size_t length = mt_lua_name_length(name);
    const mt_command *command = mt_command_find(name, length);
    if (command == NULL || goes_on_as_lua(name + length)) {
        line->kind = MT_LINE_LUA;
        return MT_OK;
    }
    *line = (mt_line){.kind = MT_LINE_COMMAND, .command = command};
    if (name != start)
        MT_TRY(mt_format(&line->variable, arena, "%.*s", (int)variable, start));
    return read_words(line, arena, text, name + length);
}
