/* Results in Lua: tables whose metatable keeps the calls, so that they can be rendered. A stream
 * that is deferred is left out of the table until its key is first used, so a script that only
 * writes it to a file, or reads another key, never holds it. */
#include <stdlib.h>

#include "shell/lua/bridge.h"

static void free_text(void *text)
{
    free(*(char **)text);
}

static mt_status render(char ***text, mt_arena *arena, const mt_results *results,
                        mt_format_kind format)
{
    size_t size;
    MT_NEW(*text, arena, 1);
    MT_TRY(mt_arena_defer(arena, free_text, *text));
    mt_printer printer = {.out = open_memstream(*text, &size), .format = format};
    if (printer.out == NULL)
        return MT_FAIL(MT_NO_MEMORY, "out of memory");
    mt_status status = MT_OK;
    for (int64_t i = 0; i < results->count && status == MT_OK; i++)
        status = mt_printer_print(&printer, results->calls[i]);
    mt_printer_finish(&printer);
    const bool failed = ferror(printer.out);
    if (fclose(printer.out) != 0 || failed || **text == NULL)
        return MT_FAIL(MT_NO_MEMORY, "out of memory");
    while (size > 0 && (**text)[size - 1] == '\n')
        (**text)[--size] = '\0';
    return status;
}

void mt_lua_push_rendered(lua_State *L, const mt_results *results, mt_format_kind format)
{
    char **text;
    mt_lua_check(L, render(&text, mt_lua_frame(L), results, format));
    lua_pushstring(L, *text);
}

static int result_text(lua_State *L)
{
    const mt_results *results = mt_lua_to_results(L, 1);
    luaL_argexpected(L, results != NULL, 1, "result");
    mt_lua_push_rendered(L, results, results->format);
    return 1;
}

static int result_length(lua_State *L)
{
    luaL_getmetafield(L, 1, "__index");
    lua_len(L, -1);
    return 1;
}

static mt_status hold_calls(mt_lua_holder *holder, const mt_results *results)
{
    mt_call *const *calls = results->calls;
    const int64_t count = results->count;
    holder->results.format = results->format;
    MT_NEW(holder->results.calls, &holder->arena, count);
    for (int64_t i = 0; i < count; i++) {
        MT_TRY(mt_shared_hold(&holder->arena, mt_call_home(calls[i])));
        holder->results.calls[holder->results.count++] = calls[i];
    }
    return MT_OK;
}

static void mark_as_result(lua_State *L, const mt_results *results, const char *items)
{
    lua_createtable(L, 0, 4);
    mt_lua_check(L, hold_calls(mt_lua_push_holder(L), results));
    lua_rawsetp(L, -2, &mt_lua_results_key);
    lua_pushcfunction(L, result_text);
    lua_setfield(L, -2, "__tostring");
    if (items != NULL) {
        lua_pushcfunction(L, result_length);
        lua_setfield(L, -2, "__len");
        lua_getfield(L, -2, items);
        lua_setfield(L, -2, "__index");
    }
    lua_setmetatable(L, -2);
}

/* ---- Deferred streams ---- */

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
            mt_lua_push(L, results->calls[0], fields->values[i]);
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

/* Lets the result on top of the stack, which is that of the call, read its deferred streams. */
static void defer_streams(lua_State *L, const mt_call *done)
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

/* ---- Pushing results ---- */

static void push_result(lua_State *L, mt_call *done, mt_format_kind format)
{
    const char *items = done->command->items;
    const mt_value_kind kind = items ? mt_record_find(done->result, items).kind : MT_VALUE_NULL;
    const bool listed = kind == MT_VALUE_LIST || kind == MT_VALUE_STREAM;
    mt_lua_push(L, done, done->result);
    if (lua_istable(L, -1))
        mark_as_result(L, &(mt_results){.count = 1, .calls = &done, .format = format},
                       listed ? items : NULL);
    defer_streams(L, done);
    mt_lua_weigh(L, mt_arena_size(done->arena));
}

void mt_lua_push_results(lua_State *L, const mt_results *results)
{
    if (!results->range) {
        push_result(L, results->calls[0], results->format);
        return;
    }
    lua_createtable(L, (int)results->count, 0);
    for (int64_t i = 0; i < results->count; i++) {
        push_result(L, results->calls[i], results->format);
        lua_rawseti(L, -2, i + 1);
    }
    mark_as_result(L, results, NULL);
}
