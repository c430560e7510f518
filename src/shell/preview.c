/* Evaluates the call before the cursor, so that Tab after center(X). can offer the fields of its
 * result. Only commands are called, none may touch a file or the session, and all must be quick. */
#include "shell/preview.h"

#include <ctype.h>

#include "shell/lua/bridge.h"
#include "shell/terminal.h"

enum { DEEPEST = 32, PATIENCE = 2 /* seconds */ };

/* The closing quote of the string that opens here, or the end of the text. */
static const char *string_end(const char *quote, const char *end)
{
    const char *c = quote + 1;
    while (c < end && *c != *quote)
        c += *c == '\\' && c + 1 < end ? 2 : 1;
    return c;
}

/* Where the chain of names, fields and calls that ends at `end` begins. */
static const char *chain_start(const char *line, const char *end)
{
    const char *starts[DEEPEST] = {line};
    int depth = 0;
    for (const char *c = line; c < end; c++) {
        if (*c == '"' || *c == '\'')
            c = string_end(c, end);
        else if (strchr("([{", *c) != NULL && depth + 1 < DEEPEST)
            starts[++depth] = c + 1;
        else if (strchr(")]}", *c) != NULL)
            depth -= depth > 0;
        else if (!isalnum((unsigned char)*c) && strchr("_.:", *c) == NULL)
            starts[depth] = c + 1;
    }
    return starts[depth];
}

/* Whether each call in the text is one of a command. `name` is the name just before c, or NULL. */
static bool calls_only_commands(const char *text, const char *end)
{
    const char *name = NULL;
    bool after_value = false;
    for (const char *c = text; c < end; c++) {
        const size_t length = mt_lua_name_length(c);
        if (*c == ' ')
            continue;
        if (after_value && strchr("({\"'", *c) != NULL &&
            (name == NULL || (name > text && name[-1] == '.') ||
             mt_command_find(name, mt_lua_name_length(name)) == NULL))
            return false;
        if (c[0] == '[' &&
            (c[1] == '[' || c[1] == '=')) /* a long string, which may be an argument */
            return false;
        name = length > 0 ? c : NULL;
        after_value = length > 0 || strchr(")]}\"'", *c) != NULL;
        c = *c == '"' || *c == '\'' ? string_end(c, end) : c + MT_MAX(length, 1U) - 1;
    }
    return true;
}

bool mt_shell_push_preview(lua_State *L, const char *line, size_t length)
{
    const char *end = line + length, *start = chain_start(line, end);
    if (start >= end || !calls_only_commands(start, end))
        return false;
    lua_pushliteral(L, "return ");
    lua_pushlstring(L, start, (size_t)(end - start));
    lua_concat(L, 2);
    int status = luaL_loadbufferx(L, lua_tostring(L, -1), lua_rawlen(L, -1), "=input", "t");
    lua_remove(L, -2);
    mt_session *session = mt_lua_session(L);
    session->previewing = true;
    mt_signals_set_deadline(PATIENCE);
    if (status == LUA_OK)
        status = lua_pcall(L, 0, 1, 0);
    mt_signals_set_deadline(0);
    mt_cancel_clear();
    session->previewing = false;
    if (status != LUA_OK)
        lua_pop(L, 1);
    return status == LUA_OK;
}
