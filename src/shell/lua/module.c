/* The table `morita`. Each command becomes a function; a last table with names for keys holds its
 * options. The modules of lua/ are loaded on first use. */
#include "shell/lua/condition.h"

enum { MOST_ARGUMENTS = 1000000 }; /* more than Lua's stack holds, so a longer list is an error */

static bool has_named_key(lua_State *L, int index)
{
    for (lua_pushnil(L); lua_next(L, index); lua_pop(L, 1))
        if (lua_type(L, -2) == LUA_TSTRING) {
            lua_pop(L, 2);
            return true;
        }
    return false;
}

static bool is_empty(lua_State *L, int index)
{
    lua_pushnil(L);
    if (!lua_next(L, index))
        return true;
    lua_pop(L, 2);
    return false;
}

/* An empty table is a list only where the command can take one. */
static bool is_option_table(lua_State *L, int index, const mt_command *command)
{
    if (index == 0 || !lua_istable(L, index) || mt_lua_to_results(L, index) != NULL)
        return false;
    bool takes_list = false;
    for (int i = index - 1; i < mt_command_argument_count(command, true); i++)
        takes_list |= command->arguments[i].takes &
                      (MT_TAKES_INTEGERS | MT_TAKES_ELEMENTS | MT_TAKES_SUBGROUP);
    return has_named_key(L, index) || (is_empty(L, index) && !takes_list);
}

static unsigned option_takes(const mt_command *command, const char *name)
{
    const mt_parameter *option;
    for (int i = 0; (option = mt_command_option(command, i)) != NULL; i++)
        if (strcmp(option->name, name) == 0)
            return option->takes;
    return 0;
}

static void read_options(lua_State *L, int index, mt_call *call)
{
    for (lua_pushnil(L); lua_next(L, index); lua_pop(L, 1)) {
        const lua_Integer position = lua_isinteger(L, -2) ? lua_tointeger(L, -2) : 0;
        if (position >= 1 && (lua_Unsigned)position <= lua_rawlen(L, index))
            continue;
        if (lua_type(L, -2) != LUA_TSTRING)
            mt_lua_fail(L, "the keys of a table of options must be names");
        const char *name = luaL_gsub(L, lua_tostring(L, -2), "_", "-");
        mt_word word = {0};
        mt_lua_check(L,
                     mt_lua_read_for(&word.value, L, -2, call, option_takes(call->command, name)));
        mt_lua_check(L, mt_call_set_option(call, name, word));
        lua_pop(L, 1);
    }
}

/* A table of tables is a cochain if the parameter in its place takes one. Where the first argument
 * is left out, that is the next parameter; but a Cayley table may be the first argument itself. */
static unsigned takes_at(const mt_command *command, int position)
{
    unsigned takes = position < MT_MAX_ARGUMENTS ? command->arguments[position].takes : 0;
    if (position > 0 && position + 1 < MT_MAX_ARGUMENTS &&
        command->arguments[0].presence == MT_CURRENT)
        takes |= command->arguments[position + 1].takes;
    return takes;
}

static void bind_arguments(lua_State *L, int first, int count, mt_call *call)
{
    mt_word *words = mt_arena_alloc(call->arena, count + 1, sizeof *words);
    mt_lua_check(L, words ? MT_OK : MT_NO_MEMORY);
    for (int i = 0; i < count; i++)
        mt_lua_check(
            L, mt_lua_read_for(&words[i].value, L, first + i, call, takes_at(call->command, i)));
    mt_lua_check_call(L, mt_call_bind_lua(call, count, words));
}

/* By os.exit, which ends a script too. It gets the argument of the call that ended the session. */
static void leave(lua_State *L, mt_call *call)
{
    luaL_getsubtable(L, LUA_REGISTRYINDEX, LUA_LOADED_TABLE);
    luaL_getsubtable(L, -1, "os");
    lua_getfield(L, -1, "exit");
    mt_lua_push(L, call, call->arguments[0]);
    lua_call(L, 1, 0);
}

static int call_command(lua_State *L)
{
    const mt_command *command = lua_touserdata(L, lua_upvalueindex(1));
    int count = lua_gettop(L);
    const bool has_options = is_option_table(L, count, command);
    if (has_options) { /* it goes to the bottom; in classify{8, invariants = true}, 8 stays */
        const int listed = (int)MT_MIN(lua_rawlen(L, count), (lua_Unsigned)MOST_ARGUMENTS);
        luaL_checkstack(L, listed + LUA_MINSTACK, NULL);
        lua_insert(L, 1);
        for (int i = 1; i <= listed; i++)
            lua_rawgeti(L, 1, i);
        count += listed - 1;
    }
    mt_call *call = mt_lua_call(L, command);
    if (has_options)
        read_options(L, 1, call);
    bind_arguments(L, has_options ? 2 : 1, count, call);
    mt_results results;
    mt_lua_check_call(
        L, mt_deliver(&results, mt_lua_frame(L), call, NULL, mt_format_of(call, MT_FORMAT_TEXT)));
    if (mt_lua_session(L)->finished)
        leave(L, call);
    mt_lua_push_results(L, &results);
    return 1;
}

static int type_of(lua_State *L)
{
    luaL_checkany(L, 1);
    lua_pushstring(L, mt_lua_type_name(L, 1));
    return 1;
}

static int render(lua_State *L)
{
    const mt_results *results = mt_lua_to_results(L, 1);
    luaL_argexpected(L, results != NULL, 1, "a table that a command gave");
    mt_format_kind format;
    mt_lua_check(L, mt_format_parse(&format, luaL_optstring(L, 2, "text")));
    mt_lua_push_rendered(L, results, format);
    return 1;
}

/* ---- The modules of lua/ ---- */

static int load_module(lua_State *L)
{
    const mt_embedded *file = lua_touserdata(L, lua_upvalueindex(1));
    const char *name = lua_pushfstring(L, "=morita.%s", file->name);
    if (luaL_loadbufferx(L, file->text, strlen(file->text), name, "t") != LUA_OK)
        return lua_error(L);
    lua_call(L, 0, 1);
    return 1;
}

/* morita.NAME is require "morita.NAME". */
static int index_library(lua_State *L)
{
    if (lua_type(L, 2) != LUA_TSTRING)
        return 0;
    const char *name = lua_pushfstring(L, "morita.%s", lua_tostring(L, 2));
    luaL_getsubtable(L, LUA_REGISTRYINDEX, LUA_PRELOAD_TABLE);
    if (lua_getfield(L, -1, name) == LUA_TNIL)
        return 0;
    lua_getglobal(L, "require");
    lua_pushstring(L, name);
    lua_call(L, 1, 1);
    return 1;
}

static void offer_modules(lua_State *L)
{
    luaL_getsubtable(L, LUA_REGISTRYINDEX, LUA_PRELOAD_TABLE);
    for (const mt_embedded *file = mt_lua_modules; file->name != NULL; file++) {
        lua_pushliteral(L, "morita.");
        lua_pushlstring(L, file->name, strcspn(file->name, "."));
        lua_concat(L, 2);
        lua_pushlightuserdata(L, (void *)file);
        lua_pushcclosure(L, load_module, 1);
        lua_rawset(L, -3);
    }
    lua_pop(L, 1);
    lua_createtable(L, 0, 1);
    lua_pushcfunction(L, index_library);
    lua_setfield(L, -2, "__index");
    lua_setmetatable(L, -2);
}

/* The functions beside the commands that are global in the shell. */
static const luaL_Reg number_functions[] = {{"E", mt_lua_root_of_unity},
                                            {"cyclotomic", mt_lua_cyclotomic},
                                            {"sqrt", mt_lua_square_root},
                                            {0}};

static void set_global(lua_State *L, const char *name)
{
    lua_getfield(L, -1, name);
    lua_setglobal(L, name);
}

void mt_lua_set_globals(lua_State *L)
{
    for (const mt_command *c = mt_command_after(NULL); c; c = mt_command_after(c)) {
        set_global(L, c->name);
        set_global(L, c->alias ? c->alias : c->name);
    }
    for (const luaL_Reg *f = number_functions; f->name != NULL; f++)
        set_global(L, f->name);
    set_global(L, "i");
}

void mt_lua_open(lua_State *L, mt_session *session)
{
    static const luaL_Reg functions[] = {{"type", type_of}, {"render", render}, {0}};
    mt_lua_open_frames(L, session);
    mt_lua_open_values(L);
    mt_lua_open_conditions(L, session);
    lua_newtable(L);
    for (const mt_command *c = mt_command_after(NULL); c; c = mt_command_after(c)) {
        lua_pushlightuserdata(L, (void *)c);
        lua_pushcclosure(L, call_command, 1);
        lua_pushvalue(L, -1);
        lua_setfield(L, -3, c->name);
        lua_setfield(L, -2, c->alias ? c->alias : c->name);
    }
    luaL_setfuncs(L, functions, 0);
    luaL_setfuncs(L, number_functions, 0);
    lua_pushstring(L, mt_version());
    lua_setfield(L, -2, "version");
    mt_lua_open_objects(L);
    lua_pushcfunction(L, mt_lua_root_of_unity);
    lua_pushinteger(L, 4);
    lua_call(L, 1, 1);
    lua_setfield(L, -2, "i");
    offer_modules(L);
}

static void clear_session(void *session)
{
    mt_session_clear(session);
}

/* The registry keeps the session, a holder that clears it, and the table for a second `require`. */
int luaopen_morita(lua_State *L)
{
    static const char library_key = 0, holder_key = 0;
    luaL_checkversion(L);
    if (lua_rawgetp(L, LUA_REGISTRYINDEX, &library_key) == LUA_TTABLE)
        return 1;
    mt_session *session = lua_newuserdatauv(L, sizeof *session, 0);
    *session = (mt_session){0};
    lua_rawsetp(L, LUA_REGISTRYINDEX, session);
    mt_lua_open(L, session);
    mt_lua_check(L, mt_arena_defer(&mt_lua_push_holder(L)->arena, clear_session, session));
    lua_rawsetp(L, LUA_REGISTRYINDEX, &holder_key);
    lua_pushvalue(L, -1);
    lua_rawsetp(L, LUA_REGISTRYINDEX, &library_key);
    return 1;
}
