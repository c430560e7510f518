/* Evaluates a condition on a record whose fields are computed on demand. The record is a userdata:
 * a function gets it as its argument, and an expression as its environment. Reading a field that is
 * not known yet raises an error, which ends the evaluation. The field is noted outside Lua, so a
 * pcall in the condition cannot hide it. */
#include "shell/lua/condition.h"

#include <math.h>
#include <stdlib.h>

#define RECORD "morita.properties"
#define LIST "morita.multiset"
#define ROOTS "morita.roots"

static const char compiled_key = 0;

typedef struct {
    mt_value condition;
    const mt_lazy_record *record;
    unsigned named, missing;
    bool holds;
} evaluation;

/* The user may keep the userdata, so it is cut off when the evaluation ends. */
typedef struct {
    evaluation *current;
} evaluation_link;

/* ---- Lists, which are equal if they hold the same items in any order ---- */

/* Refuses the value on the stack if the list could never hold it, as the twists cannot hold 1/2. */
static void check_item(lua_State *L, int list)
{
    const int index = lua_gettop(L);
    lua_rawgeti(L, list, 1);
    const bool strings = lua_type(L, -1) == LUA_TSTRING;
    const bool roots = luaL_getmetafield(L, list, "__name") == LUA_TSTRING &&
                       strcmp(lua_tostring(L, -1), ROOTS) == 0;
    lua_settop(L, index);
    const mt_value object = mt_lua_object_value(L, index);
    const bool cyclotomic = object.kind == MT_VALUE_CYCLOTOMIC,
               number = lua_type(L, index) == LUA_TNUMBER;
    if (strings ? lua_type(L, index) != LUA_TSTRING : !number && !cyclotomic)
        mt_lua_fail(L, "the list holds %s, and no %s", strings ? "labels in quotes" : "numbers",
                    mt_lua_type_name(L, index));
    int64_t numerator, denominator;
    if (roots && (number ? fabs(lua_tonumber(L, index)) != 1
                         : mt_cyclotomic_to_rational(&numerator, &denominator, object.cyclotomic)))
        mt_lua_fail(
            L,
            "twists are roots of unity, not spins: the spin 0 is 1, 1/2 is -1, and p/q is E(q)^p");
}

static int count_in_list(lua_State *L)
{
    luaL_checktype(L, 1, LUA_TTABLE);
    luaL_argcheck(L, !lua_isnoneornil(L, 2), 2, "a value to count is needed");
    lua_settop(L, 2);
    check_item(L, 1);
    lua_Integer count = 0;
    for (lua_Integer i = 1; lua_rawgeti(L, 1, i) != LUA_TNIL; i++, lua_pop(L, 1))
        count += lua_compare(L, 2, -1, LUA_OPEQ);
    lua_pushinteger(L, count);
    return 1;
}

/* Equal cyclotomics are one userdata, so items can be keys. */
static int compare_lists(lua_State *L)
{
    luaL_checktype(L, 1, LUA_TTABLE);
    luaL_checktype(L, 2, LUA_TTABLE);
    const int own = luaL_getmetafield(L, 1, "__eq") != LUA_TNIL ? 1 : 2, other = 3 - own;
    lua_settop(L, 2);
    for (lua_Integer i = 1; lua_rawgeti(L, other, i) != LUA_TNIL; i++, lua_pop(L, 1))
        check_item(L, own);
    lua_settop(L, 2);
    bool equal = lua_rawlen(L, 1) == lua_rawlen(L, 2);
    lua_newtable(L);
    for (int side = 1; side <= 2 && equal; side++)
        for (lua_Integer i = 1; i <= (lua_Integer)lua_rawlen(L, side); i++) {
            lua_rawgeti(L, side, i);
            lua_pushvalue(L, -1);
            lua_rawget(L, 3);
            const lua_Integer surplus = lua_tointeger(L, -1) + (side == 1 ? 1 : -1);
            equal &= surplus >= 0;
            lua_pop(L, 1);
            lua_pushinteger(L, surplus);
            lua_rawset(L, 3);
        }
    lua_pushboolean(L, equal);
    return 1;
}

static int index_list(lua_State *L)
{
    if (lua_type(L, 2) != LUA_TSTRING)
        return 0;
    if (strcmp(lua_tostring(L, 2), "count") != 0)
        mt_lua_fail(
            L, "a list has no field '%.40s': it has items [1], [2], ..., a length # and :count(x)",
            lua_tostring(L, 2));
    lua_pushcfunction(L, count_in_list);
    return 1;
}

/* ---- The record ---- */

/* An integer past 2^63 becomes a float, so that it can be compared. */
static void push_field(lua_State *L, const mt_lazy_record *record, int field)
{
    mt_call *call = mt_lua_call(L, NULL);
    const mt_value value = record->get(call, record->data, field);
    mt_lua_check(L, mt_call_status(call));
    if (value.kind == MT_VALUE_DIGITS)
        lua_pushnumber(L, strtod(value.string, NULL));
    else
        mt_lua_push(L, call, value);
    if (record->lists >> field & 1)
        luaL_setmetatable(L, record->roots >> field & 1 ? ROOTS : LIST);
}

/* The user value of the userdata holds the fields that have been read. */
static int index_record(lua_State *L)
{
    evaluation *e = ((evaluation_link *)luaL_checkudata(L, 1, RECORD))->current;
    if (e == NULL)
        mt_lua_fail(L, "the properties of a class can be read only while the condition runs");
    const char *name = luaL_checkstring(L, 2);
    const int field = mt_lazy_field(e->record, name);
    if (field < 0 && e->condition.kind == MT_VALUE_STRING && lua_getglobal(L, name) != LUA_TNIL)
        return 1;
    if (field < 0)
        mt_lua_check(L, mt_lazy_refuse(e->record, name));
    if ((e->record->known >> field & 1) == 0) {
        e->missing = e->missing ? e->missing : 1U << field;
        lua_pushliteral(L, "this property is yet to be computed");
        return lua_error(L);
    }
    lua_getiuservalue(L, 1, 1);
    const int cache = lua_gettop(L);
    if (lua_rawgeti(L, cache, field + 1) != LUA_TNIL)
        return 1;
    push_field(L, e->record, field);
    lua_pushvalue(L, -1);
    lua_rawseti(L, cache, field + 1);
    return 1;
}

/* ---- Evaluating ---- */

/* Pushes the expression as a function of its environment. The table of these has weak values. */
static void push_expression(lua_State *L, const char *text)
{
    lua_rawgetp(L, LUA_REGISTRYINDEX, &compiled_key);
    if (lua_getfield(L, -1, text) != LUA_TNIL)
        return;
    const char *source = lua_pushfstring(L, "local _ENV = ... return %s", text);
    if (luaL_loadbufferx(L, source, strlen(source), "=the condition", "t") != LUA_OK) {
        const char *cause = strstr(lua_tostring(L, -1), ": ");
        mt_lua_fail(
            L, "the condition is no Lua expression: %s (its signs are ==, ~=, <, <=, and, or, not)",
            cause ? cause + 2 : lua_tostring(L, -1));
    }
    lua_pushvalue(L, -1);
    lua_setfield(L, -5, text);
}

static int run_check(lua_State *L)
{
    evaluation *e = lua_touserdata(L, 1);
    const char *text = e->condition.string;
    if (text[strspn(text, " \t\r\n")] == '\0')
        mt_lua_fail(L, "the condition is empty");
    push_expression(L, text);
    e->named = mt_lua_check_names(L, text, e->record);
    return 0;
}

/* The link stays on the stack until it is cut, so that it is not collected before. */
static int run_test(lua_State *L)
{
    evaluation *e = lua_touserdata(L, 1);
    evaluation_link *link = lua_newuserdatauv(L, sizeof *link, 1);
    link->current = NULL;
    luaL_setmetatable(L, RECORD);
    lua_newtable(L);
    lua_setiuservalue(L, 2, 1);
    if (e->condition.kind == MT_VALUE_STRING)
        push_expression(L, e->condition.string);
    else
        mt_lua_push_function(L, e->condition.function);
    const int before = lua_gettop(L) - 1;
    lua_pushvalue(L, 2);
    link->current = e;
    const int status = lua_pcall(L, 1, LUA_MULTRET, 0);
    link->current = NULL;
    if (e->missing != 0)
        return 0;
    if (status != LUA_OK)
        return lua_error(L);
    if (lua_gettop(L) > before + 1 && e->condition.kind == MT_VALUE_STRING)
        mt_lua_fail(L,
                    "the condition has several values: join its parts with and, not with commas");
    if (!lua_isnoneornil(L, before + 1) && !lua_isboolean(L, before + 1))
        mt_lua_fail(L, "the condition gives a %s, not true or false; compare it with something",
                    mt_lua_type_name(L, before + 1));
    e->holds = lua_toboolean(L, before + 1);
    return 0;
}

static mt_status check(unsigned *named, void *lua, const char *expression,
                       const mt_lazy_record *record)
{
    evaluation e = {.condition = mt_value_string(expression), .record = record};
    MT_TRY(mt_lua_protect(lua, run_check, &e));
    *named = e.named;
    return MT_OK;
}

static mt_status test(bool *holds, unsigned *missing, void *lua, mt_value condition,
                      const mt_lazy_record *record)
{
    evaluation e = {.condition = condition, .record = record};
    MT_TRY(mt_lua_protect(condition.kind == MT_VALUE_FUNCTION ? condition.function->state : lua,
                          run_test, &e));
    *holds = e.holds;
    *missing = e.missing;
    return MT_OK;
}

void mt_lua_open_conditions(lua_State *L, mt_session *session)
{
    static const mt_condition_host host = {.check = check, .test = test};
    static const luaL_Reg record_events[] = {{"__index", index_record}, {0}};
    static const luaL_Reg list_events[] = {{"__eq", compare_lists}, {"__index", index_list}, {0}};
    luaL_newmetatable(L, RECORD);
    luaL_setfuncs(L, record_events, 0);
    luaL_newmetatable(L, LIST);
    luaL_setfuncs(L, list_events, 0);
    luaL_newmetatable(L, ROOTS);
    luaL_setfuncs(L, list_events, 0);
    mt_lua_push_weak_table(L);
    lua_rawsetp(L, LUA_REGISTRYINDEX, &compiled_key);
    lua_rawgeti(L, LUA_REGISTRYINDEX, LUA_RIDX_MAINTHREAD);
    session->lua = lua_tothread(L, -1);
    session->conditions = &host;
    lua_pop(L, 4);
}
