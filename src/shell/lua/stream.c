/* Streams in Lua. A stream becomes a table of all its items. One that is deferred is left out of
 * its result until its key is first used, so a script that only writes it to a file, or reads
 * another key, never holds it. */
#include "call/kinds/stream.h"
#include "shell/lua/bridge.h"

/* The items are collected first, so that no error of Lua passes through the producer. */
static int push_collected(lua_State *L)
{
    const mt_value *stream = lua_touserdata(L, 1);
    mt_call *call = mt_lua_call(L, NULL);
    mt_value list;
    mt_lua_check(L, mt_stream_collect(&list, call, *stream));
    mt_lua_push(L, call, list);
    return 1;
}

void mt_lua_push_stream(lua_State *L, mt_value stream)
{
    lua_pushcfunction(L, push_collected);
    lua_pushlightuserdata(L, &stream);
    lua_call(L, 1, 1);
}

bool mt_lua_is_deferred(mt_value value)
{
    return value.kind == MT_VALUE_STREAM && mt_stream_of(value)->deferred;
}

/* Fills in the deferred keys that the result at index 1 still lacks: this one, or all for NULL. */
static void read_deferred(lua_State *L, const char *key)
{
    const mt_results *results = mt_lua_to_results(L, 1);
    luaL_argexpected(L, results != NULL && results->count == 1, 1, "result");
    const mt_items *fields = results->calls[0]->result.items;
    for (int64_t i = 0; i < fields->count; i++) {
        if (!mt_lua_is_deferred(fields->values[i]) || (key && strcmp(key, fields->keys[i]) != 0))
            continue;
        lua_pushstring(L, fields->keys[i]);
        const bool missing = lua_rawget(L, 1) == LUA_TNIL;
        lua_pop(L, 1);
        if (missing) {
            lua_pushstring(L, fields->keys[i]);
            mt_lua_push_stream(L, fields->values[i]);
            lua_rawset(L, 1);
        }
    }
}

static int index_result(lua_State *L)
{
    if (lua_type(L, 2) != LUA_TSTRING)
        return 0;
    read_deferred(L, lua_tostring(L, 2));
    lua_pushvalue(L, 2);
    lua_rawget(L, 1);
    return 1;
}

static int next_field(lua_State *L)
{
    luaL_checktype(L, 1, LUA_TTABLE);
    lua_settop(L, 2);
    return lua_next(L, 1) ? 2 : 0;
}

static int pairs_of_result(lua_State *L)
{
    read_deferred(L, NULL);
    lua_pushcfunction(L, next_field);
    lua_pushvalue(L, 1);
    return 2;
}

void mt_lua_defer_streams(lua_State *L, const mt_call *done)
{
    bool deferred = false;
    for (int64_t i = 0; i < mt_value_count(done->result); i++)
        deferred = deferred || mt_lua_is_deferred(mt_value_at(done->result, i));
    if (!deferred || !lua_getmetatable(L, -1))
        return;
    lua_pushcfunction(L, index_result);
    lua_setfield(L, -2, "__index");
    lua_pushcfunction(L, pairs_of_result);
    lua_setfield(L, -2, "__pairs");
    lua_pop(L, 1);
}
