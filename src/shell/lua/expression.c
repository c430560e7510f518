/* Looks through a Lua expression for slips, before it is evaluated. Lua would read a misspelt name
 * as nil, take the number 0 as true, and find "22" different from 22, all in silence. The text is
 * split into tokens, not parsed, so the names in an expression that declares some of its own are
 * left to the checks at run time. */
#include <ctype.h>

#include "shell/lua/condition.h"

static const char *skip_spaces(const char *text)
{
    return text + strspn(text, " \t\r\n");
}

/* Past a string or a comment, or the text itself if none starts it. The expression compiles, so
 * they are closed. */
static const char *skip_literal(const char *text)
{
    if (*text == '"' || *text == '\'') {
        const char *end = text + 1;
        while (*end != '\0' && *end != *text)
            end += *end == '\\' && end[1] != '\0' ? 2 : 1;
        return end + (*end != '\0');
    }
    const bool comment = strncmp(text, "--", 2) == 0;
    const char *open = comment ? text + 2 : text;
    const size_t level = *open == '[' ? strspn(open + 1, "=") : 0;
    if (*open != '[' || open[1 + level] != '[')
        return comment ? text + strcspn(text, "\n") : text;
    for (const char *end = strchr(open, ']'); end != NULL; end = strchr(end + 1, ']'))
        if (strspn(end + 1, "=") == level && end[1 + level] == ']')
            return end + level + 2;
    return strchr(text, '\0');
}

/* ---- Tokens ---- */

/* So many empty tokens stand before and after those of an expression. */
enum { MARGIN = 4 };

typedef struct {
    const char *start;
    size_t length;
} token;

static const char *token_end(const char *at)
{
    const bool number = isdigit((unsigned char)at[*at == '.']);
    const char *end = at;
    while (isalnum((unsigned char)*end) || *end == '_' || (number && *end == '.'))
        end++;
    if (end > at)
        return end;
    if ((strchr("=~<>", *at) != NULL && at[1] == '=') || (at[0] == '.' && at[1] == '.'))
        return at + 2;
    return MT_MAX(skip_literal(at), at + 1);
}

static mt_status split(const token **first, mt_arena *arena, const char *text)
{
    token *tokens;
    MT_NEW(tokens, arena, (int64_t)strlen(text) + 2 * MARGIN);
    *first = tokens += MARGIN;
    for (const char *at = skip_spaces(text), *end; *at != '\0'; at = skip_spaces(end)) {
        end = token_end(at);
        if (strncmp(at, "--", 2) != 0)
            *tokens++ = (token){.start = at, .length = (size_t)(end - at)};
    }
    return MT_OK;
}

/* Whether the token is one of the words, which spaces separate. */
static bool is(token t, const char *words)
{
    for (size_t length; *words != '\0'; words += length + (words[length] == ' ')) {
        length = strcspn(words, " ");
        if (length == t.length && strncmp(words, t.start, length) == 0)
            return true;
    }
    return false;
}

static bool starts_operand(const token *t)
{
    return t[-1].length == 0 || is(t[-1], "( and or return");
}

static bool ends_operand(const token *t)
{
    return t[1].length == 0 || is(t[1], ") and or end");
}

/* ---- Types ---- */

typedef enum { UNKNOWN, NUMBER, BOOLEAN, STRING, LIST } value_type;

static value_type type_of_field(const mt_lazy_record *record, int field)
{
    return record->lists >> field & 1      ? LIST
           : record->booleans >> field & 1 ? BOOLEAN
           : record->strings >> field & 1  ? STRING
                                           : NUMBER;
}

static value_type type_of_constant(token t)
{
    if (t.length == 0)
        return UNKNOWN;
    if (isdigit((unsigned char)*t.start))
        return NUMBER;
    return is(t, "true false") ? BOOLEAN : strchr("\"'", *t.start) != NULL ? STRING : UNKNOWN;
}

/* The type of what the name at t is compared with, where that is plain to see. */
static value_type type_opposite(const token *t)
{
    static const char signs[] = "== ~= < <= > >=";
    if (starts_operand(t) && is(t[1], signs)) {
        if (is(t[2], "- { E") || (is(t[2], "i") && ends_operand(t + 2)))
            return is(t[2], "{") ? LIST : NUMBER;
        return ends_operand(t + 2) ? type_of_constant(t[2]) : UNKNOWN;
    }
    return ends_operand(t) && is(t[-1], signs) && starts_operand(t - 2) ? type_of_constant(t[-2])
                                                                        : UNKNOWN;
}

/* In `a and b or c`, b and c may be numbers that are chosen between. */
static bool stands_for_truth(const token *t)
{
    if (is(t[-1], "not"))
        return true;
    return starts_operand(t) && (is(t[1], "and") || (is(t[1], "or") && !is(t[-1], "and")) ||
                                 (is(t[-1], "and or") && is(t[1], ")") && is(t[2], "and")));
}

static void check_use(lua_State *L, const token *t, const char *name, value_type type)
{
    const value_type opposite = type_opposite(t);
    if (type != BOOLEAN && is(t[-1], "not") && is(t[1], "== ~="))
        mt_lua_fail(L, "not applies to %s alone: write ~=, or not (%s == ...)", name, name);
    if (type == NUMBER && stands_for_truth(t))
        mt_lua_fail(L, "%s is a number, and Lua takes even 0 as true: write %s > 0 or %s == 0",
                    name, name, name);
    if (opposite == UNKNOWN || opposite == type)
        return;
    if (type == LIST)
        mt_lua_fail(L, "%s is a list: #%s is its length, and %s:count(x) how often it holds x",
                    name, name, name);
    if (type == BOOLEAN)
        mt_lua_fail(L, "%s is true or false: write %s, or not %s", name, name, name);
    mt_lua_fail(L, "%s is a %s, so it is compared with one %s quotes", name,
                type == NUMBER ? "number" : "string", type == NUMBER ? "without" : "in");
}

/* ---- Names ---- */

/* A function that is not called, such as the command orbits, was meant as a property. */
static bool is_variable(lua_State *L, const char *name, token next)
{
    const int type = lua_getglobal(L, name);
    lua_pop(L, 1);
    return type != LUA_TNIL &&
           (type != LUA_TFUNCTION || (next.length > 0 && strchr("({\"'[,", *next.start)));
}

unsigned mt_lua_check_names(lua_State *L, const char *expression, const mt_lazy_record *record)
{
    unsigned named = 0;
    bool declares = false;
    const token *t = NULL;
    mt_lua_check(L, split(&t, mt_lua_frame(L), expression));
    for (; t->length > 0; t++) {
        const bool is_name = isalpha((unsigned char)*t->start) || *t->start == '_';
        const bool is_key = is(t[-1], ". :") || is(t[1], "=");
        if (!is_name || is_key || is(*t, "and or not true false nil"))
            continue;
        const char *name = lua_pushlstring(L, t->start, t->length);
        const int field = mt_lazy_field(record, name);
        declares |= is(*t, "function");
        if (field >= 0) {
            check_use(L, t, name, type_of_field(record, field));
            named |= 1U << field;
        } else if (!declares && !is_variable(L, name, t[1])) {
            mt_lua_check(L, mt_lazy_refuse(record, name));
        }
        lua_pop(L, 1);
    }
    return named;
}
