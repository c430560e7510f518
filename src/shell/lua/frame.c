/* Memory that Lua owns on behalf of C, and errors. A frame is a to-be-closed holder. */
#include <limits.h>
#include <stdarg.h>

#include "shell/lua/bridge.h"

#define HOLDER "morita.holder"

static const char session_key = 0;

static int clear_holder(lua_State *L)
{
    mt_lua_holder *holder = luaL_checkudata(L, 1, HOLDER);
    mt_arena_clear(&holder->arena);
    holder->results = (mt_results){0};
    return 0;
}

void mt_lua_open_frames(lua_State *L, mt_session *session)
{
    static const luaL_Reg events[] = {{"__gc", clear_holder}, {"__close", clear_holder}, {0}};
    luaL_newmetatable(L, HOLDER);
    luaL_setfuncs(L, events, 0);
    lua_pop(L, 1);
    lua_pushlightuserdata(L, session);
    lua_rawsetp(L, LUA_REGISTRYINDEX, &session_key);
}

mt_session *mt_lua_session(lua_State *L)
{
    lua_rawgetp(L, LUA_REGISTRYINDEX, &session_key);
    mt_session *session = lua_touserdata(L, -1);
    lua_pop(L, 1);
    return session;
}

mt_lua_holder *mt_lua_push_holder(lua_State *L)
{
    mt_lua_holder *holder = lua_newuserdatauv(L, sizeof *holder, 0);
    *holder = (mt_lua_holder){0};
    luaL_setmetatable(L, HOLDER);
    return holder;
}

mt_lua_holder *mt_lua_to_holder(lua_State *L, int index)
{
    return luaL_testudata(L, index, HOLDER);
}

mt_arena *mt_lua_frame(lua_State *L)
{
    mt_lua_holder *holder = mt_lua_push_holder(L);
    lua_toclose(L, -1);
    return &holder->arena;
}

static void release_call(void *call)
{
    mt_call_release(call);
}

mt_call *mt_lua_call(lua_State *L, const mt_command *command)
{
    mt_arena *frame = mt_lua_frame(L);
    mt_call *call;
    mt_lua_check(L, mt_call_new(&call, mt_lua_session(L), command));
    mt_lua_check(L, mt_arena_defer(frame, release_call, call));
    return call;
}

/* The innermost caller that is written in Lua and is not one of the built-in modules. */
static int users_level(lua_State *L)
{
    lua_Debug caller;
    for (int level = 1; level < 100 && lua_getstack(L, level, &caller); level++) {
        lua_getinfo(L, "Sl", &caller);
        if (caller.currentline > 0 && strncmp(caller.source, "=morita.", 8) != 0)
            return level;
    }
    return 1;
}

void mt_lua_fail(lua_State *L, const char *format, ...)
{
    char message[1100];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    luaL_checkstack(L, 2, NULL);
    luaL_where(L, users_level(L));
    lua_pushstring(L, message);
    lua_concat(L, 2);
    lua_error(L);
    __builtin_unreachable();
}

void mt_lua_weigh(lua_State *L, size_t bytes)
{
    const size_t kibibytes = bytes >> 10;
    if (kibibytes == 0 || lua_gc(L, LUA_GCISRUNNING) != 1)
        return;
    if (LUA_VERSION_NUM >= 505) /* a step is measured in bytes from Lua 5.5 on */
        lua_gc(L, LUA_GCSTEP, bytes);
    else
        lua_gc(L, LUA_GCSTEP, (int)MT_MIN(kibibytes, (size_t)INT_MAX >> 10));
}

void mt_lua_push_weak_table(lua_State *L)
{
    lua_newtable(L);
    lua_createtable(L, 0, 1);
    lua_pushliteral(L, "v");
    lua_setfield(L, -2, "__mode");
    lua_setmetatable(L, -2);
}
