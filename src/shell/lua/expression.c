/* Looks through the names in a Lua expression before it is evaluated. Lua would read a misspelt
 * name as nil, and only if the evaluation got that far. The text is split into tokens, not parsed,
 * so an expression that declares names of its own is left to the checks at run time. */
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

static bool is_keyword(const char *name)
{
    static const char *const keywords[] = {"and", "or", "not", "true", "false", "nil"};
    for (int i = 0; i < MT_LENGTH(keywords); i++)
        if (strcmp(name, keywords[i]) == 0)
            return true;
    return false;
}

/* A function that is not called, such as the command orbits, was meant as a property. */
static bool is_variable(lua_State *L, const char *name, const char *next)
{
    const int type = lua_getglobal(L, name);
    lua_pop(L, 1);
    return type != LUA_TNIL &&
           (type != LUA_TFUNCTION || (*next != '\0' && strchr("({\"'[,", *next)));
}

static bool is_compared_with_number(const char *next)
{
    const size_t sign = strspn(next, "=~<>");
    return sign > 0 && isdigit((unsigned char)*skip_spaces(next + sign));
}

unsigned mt_lua_check_names(lua_State *L, const char *expression, const mt_lazy_record *record)
{
    unsigned named = 0;
    bool declares = false;
    char before = '\0'; /* the last sign before a name; 0 for the operator .. */
    for (const char *at = skip_spaces(expression), *end; *at != '\0'; at = skip_spaces(end)) {
        for (end = at; isalnum((unsigned char)*end) || *end == '_';)
            end++;
        if (end == at || isdigit((unsigned char)*at)) {
            end = MT_MAX(MT_MAX(end, skip_literal(at)), at + 1);
            before = (char)(*at == '.' && before == '.' ? '\0' : *at);
            continue;
        }
        const char *name = lua_pushlstring(L, at, (size_t)(end - at)), *next = skip_spaces(end);
        const bool is_key = before == '.' || before == ':' || (next[0] == '=' && next[1] != '=');
        const int field = is_key ? -1 : mt_lazy_field(record, name);
        declares |= strcmp(name, "function") == 0;
        if (field >= 0 && record->lists >> field & 1 && before != '#' &&
            is_compared_with_number(next))
            mt_lua_fail(L, "%s is a list: #%s is its length, and %s:count(x) how often it holds x",
                        name, name, name);
        if (field >= 0)
            named |= 1U << field;
        else if (!is_key && !declares && !is_keyword(name) && !is_variable(L, name, next))
            mt_lua_check(L, mt_lazy_refuse(record, name));
        lua_pop(L, 1);
        before = '\0';
    }
    return named;
}
