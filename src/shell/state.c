/* The shell's Lua state: its globals, its variables as arguments of commands, and scripts. */
#include <lualib.h>
#include <stdatomic.h>
#include <stdlib.h>

#include "call/guess.h"
#include "shell/lua/bridge.h"
#include "shell/shell.h"
#include "shell/terminal.h"

/* ---- Ctrl-C ---- */

static lua_State *_Atomic interruptible;

/* It fires again and again while the request stands, so that pcall cannot swallow it. */
static void stop_if_asked(lua_State *L, lua_Debug *event)
{
    (void)event;
    if (!mt_cancel_pending())
        return;
    lua_sethook(L, stop_if_asked, LUA_MASKCOUNT, 1);
    lua_pushliteral(L, "interrupted");
    lua_error(L);
}

/* Lua allows lua_sethook in a signal handler. Until then, the main thread runs at full speed. */
static void hook_main_thread(void)
{
    lua_State *L = interruptible;
    if (L != NULL)
        lua_sethook(L, stop_if_asked, LUA_MASKCOUNT, 1);
}

/* coroutine.create and coroutine.wrap: the signal handler cannot find a coroutine, so it polls. */
static int hooked_coroutine(lua_State *L)
{
    luaL_checktype(L, 1, LUA_TFUNCTION);
    lua_pushvalue(L, lua_upvalueindex(1));
    lua_pushvalue(L, 1);
    lua_call(L, 1, 1);
    const int made = lua_gettop(L);
    if (lua_isfunction(L, made))
        lua_getupvalue(L, made, 1);
    if (lua_isthread(L, -1))
        lua_sethook(lua_tothread(L, -1), stop_if_asked, LUA_MASKCOUNT, 10000);
    lua_settop(L, made);
    return 1;
}

static void hook_coroutines(lua_State *L)
{
    static const char *const makers[] = {"create", "wrap"};
    lua_getglobal(L, "coroutine");
    for (int i = 0; i < MT_LENGTH(makers); i++) {
        lua_getfield(L, -1, makers[i]);
        lua_pushcclosure(L, hooked_coroutine, 1);
        lua_setfield(L, -2, makers[i]);
    }
    lua_pop(L, 1);
}

/* ---- Variables ---- */

void mt_shell_push_path(lua_State *L, const char *path, size_t length)
{
    const char *end = path + length;
    lua_pushglobaltable(L);
    for (bool first = true; path < end; first = false) {
        const char *name = path + !first;
        const size_t size = first || *path == '.' ? mt_lua_name_length(name) : 0;
        const size_t digits = !first && *path == '[' ? strspn(name, "0123456789") : 0;
        const bool indexable = lua_istable(L, -1) || mt_lua_to_object(L, -1) != NULL;
        if (indexable && size > 0) {
            lua_pushlstring(L, name, size);
            lua_gettable(L, -2);
            path = name + size;
        } else if (indexable && digits > 0 && name[digits] == ']') {
            lua_geti(L, -1, strtoll(name, NULL, 10));
            path = name + digits + 1;
        } else {
            lua_pushnil(L);
            path = end;
        }
        lua_replace(L, -2);
    }
}

typedef struct {
    mt_value *value;
    mt_call *call;
    const char *text;
    unsigned takes;
} lookup;

static int look_up(lua_State *L)
{
    const lookup *request = lua_touserdata(L, 1);
    mt_shell_push_path(L, request->text, strlen(request->text));
    if (!lua_isfunction(L, -1) || request->takes & (MT_TAKES_FUNCTION | MT_TAKES_COCHAIN))
        mt_lua_check(L, mt_lua_read_for(request->value, L, -1, request->call, request->takes));
    return 0;
}

/* A variable whose value is no argument counts as no variable. */
static mt_status find_variable(mt_value *value, mt_call *call, const char *text, unsigned takes,
                               void *shell)
{
    lua_State *L = ((mt_shell *)shell)->lua;
    lookup request = {.value = value, .call = call, .text = text, .takes = takes};
    *value = mt_value_null();
    if (mt_lua_name_length(text) == 0)
        return MT_OK;
    lua_pushcfunction(L, look_up);
    lua_pushlightuserdata(L, &request);
    if (lua_pcall(L, 1, 0, 0) != LUA_OK) {
        lua_pop(L, 1);
        *value = mt_value_null();
    }
    MT_POLL();
    return MT_OK;
}

/* ---- The state ---- */

/* Drops the places that Lua searches by itself and that depend on the current folder. */
static void drop_relative_paths(lua_State *L, const char *field, const char *variable)
{
    const char *versioned = lua_pushfstring(L, "%s" LUA_VERSUFFIX, variable);
    const char *asked = getenv(versioned) ? getenv(versioned) : getenv(variable);
    lua_getglobal(L, "package");
    lua_getfield(L, -1, field);
    const char *entry = lua_tostring(L, -1);
    luaL_Buffer kept;
    luaL_buffinit(L, &kept);
    for (size_t length; *entry != '\0'; entry += length + (entry[length] == ';')) {
        length = strcspn(entry, ";");
        if (*entry == '/' || (asked != NULL && memmem(asked, strlen(asked), entry, length))) {
            luaL_addstring(&kept, luaL_bufflen(&kept) > 0 ? ";" : "");
            luaL_addlstring(&kept, entry, length);
        }
    }
    luaL_pushresult(&kept);
    lua_setfield(L, -3, field);
    lua_pop(L, 3);
}

static int open_state(lua_State *L)
{
    mt_shell *shell = lua_touserdata(L, 1);
    luaL_openlibs(L);
    drop_relative_paths(L, "path", "LUA_PATH");
    drop_relative_paths(L, "cpath", "LUA_CPATH");
    hook_coroutines(L);
    luaL_getsubtable(L, LUA_REGISTRYINDEX, LUA_LOADED_TABLE);
    mt_lua_open(L, &shell->session);
    mt_lua_set_globals(L);
    lua_pushvalue(L, -1);
    lua_setglobal(L, "morita");
    lua_setfield(L, -2, "morita");
    return 0;
}

bool mt_shell_start_lua(mt_shell *shell)
{
    if (shell->lua != NULL)
        return true;
    lua_State *L = luaL_newstate();
    if (L == NULL)
        return false;
    lua_pushcfunction(L, open_state);
    lua_pushlightuserdata(L, shell);
    if (lua_pcall(L, 1, 0, 0) != LUA_OK) {
        lua_close(L);
        return false;
    }
    shell->lua = L;
    interruptible = L;
    shell->session.variable = find_variable;
    mt_signals_notify(hook_main_thread);
    return true;
}

void mt_shell_close_lua(mt_shell *shell)
{
    interruptible = NULL;
    if (shell->lua != NULL)
        lua_close(shell->lua);
    shell->lua = NULL;
}

/* Makes a string of the error, and suggests a name for an unknown global. */
static int explain(lua_State *L)
{
    static const char unknown[] = "a nil value (global '";
    const char *message = luaL_tolstring(L, 1, NULL), *name = strstr(message, unknown);
    if (name == NULL)
        return 1;
    name += strlen(unknown);
    mt_guess guess = {.typed = lua_pushlstring(L, name, mt_lua_name_length(name))};
    lua_pushglobaltable(L);
    for (lua_pushnil(L); lua_next(L, -2); lua_pop(L, 1))
        if (lua_type(L, -2) == LUA_TSTRING)
            mt_guess_consider(&guess, lua_tostring(L, -2));
    for (const mt_command *c = mt_command_after(NULL); c; c = mt_command_after(c))
        if (mt_command_has_keyword(c, guess.typed))
            guess.best = c->name;
    lua_pushfstring(L, guess.best ? "%s; did you mean %s?" : "%s", message, guess.best);
    return 1;
}

mt_outcome mt_shell_protect(mt_shell *shell, lua_CFunction function, void *data)
{
    static const char first_line[] = "input:1: ";
    if (!mt_shell_start_lua(shell))
        return mt_shell_error(shell, "out of memory");
    lua_State *L = shell->lua;
    const int top = lua_gettop(L);
    if (lua_gethook(L) == stop_if_asked && !mt_cancel_pending())
        lua_sethook(L, NULL, 0, 0);
    lua_pushcfunction(L, explain);
    lua_pushcfunction(L, function);
    lua_pushlightuserdata(L, data);
    mt_outcome outcome = MT_DONE;
    if (lua_pcall(L, 1, 0, top + 1) != LUA_OK) {
        const char *message = lua_type(L, -1) == LUA_TSTRING ? lua_tostring(L, -1) : "error in Lua";
        if (strncmp(message, first_line, strlen(first_line)) == 0)
            message += strlen(first_line);
        outcome = mt_shell_error(shell, "%s", mt_cancel_pending() ? "interrupted" : message);
    } else if (mt_stdout_check() != MT_OK) {
        outcome = mt_shell_error(shell, "%s", mt_error_message());
    }
    lua_settop(L, top);
    return outcome;
}

typedef struct {
    const char *name;
    const mt_results *results;
} assignment;

static int assign(lua_State *L)
{
    const assignment *request = lua_touserdata(L, 1);
    mt_lua_push_results(L, request->results);
    lua_setglobal(L, request->name);
    return 0;
}

mt_outcome mt_shell_assign(mt_shell *shell, const char *name, const mt_results *results)
{
    return mt_shell_protect(shell, assign, &(assignment){name, results});
}

/* ---- Scripts ---- */

typedef struct {
    int argc;
    char **argv;
    int index;
} invocation;

static int run_script(lua_State *L)
{
    const invocation *script = lua_touserdata(L, 1);
    lua_newtable(L);
    for (int i = 0; i < script->argc; i++) {
        lua_pushstring(L, script->argv[i]);
        lua_rawseti(L, -2, i - script->index);
    }
    lua_setglobal(L, "arg");
    if (luaL_loadfilex(L, script->argv[script->index], "t") != LUA_OK)
        return lua_error(L);
    luaL_checkstack(L, script->argc, "too many arguments");
    for (int i = script->index + 1; i < script->argc; i++)
        lua_pushstring(L, script->argv[i]);
    lua_call(L, script->argc - script->index - 1, 0);
    return 0;
}

mt_outcome mt_shell_run_script(mt_shell *shell, int argc, char **argv, int index)
{
    return mt_shell_protect(shell, run_script, &(invocation){argc, argv, index});
}
