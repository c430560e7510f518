/* From values to Lua and back.
 *
 * A group has one userdata, found by its address in a weak table, and keeps those of its elements
 * in its second user value. An element keeps its group there. A cyclotomic has one userdata too,
 * found by its canonical text; one that is a rational integer is a Lua integer, as in GAP. */
#include <math.h>

#include "call/kinds/stream.h"
#include "shell/lua/bridge.h"

enum { FIELDS = 1, LINK = 2, DEEPEST_LIST = 4, GROUP_WEIGHT = 16384 };

static const char interned_key = 0;
const char mt_lua_results_key = 0;

void mt_lua_open_values(lua_State *L)
{
    mt_lua_push_weak_table(L);
    lua_rawsetp(L, LUA_REGISTRYINDEX, &interned_key);
}

mt_lua_object *mt_lua_to_object(lua_State *L, int index)
{
    mt_lua_object *object = luaL_testudata(L, index, MT_LUA_OBJECT);
    return object != NULL && object->kept.home != NULL ? object : NULL;
}

mt_value mt_lua_object_value(lua_State *L, int index)
{
    const mt_lua_object *object = mt_lua_to_object(L, index);
    return object ? object->kept.value : mt_value_null();
}

const char *mt_lua_type_name(lua_State *L, int index)
{
    const mt_lua_object *object = mt_lua_to_object(L, index);
    return object ? mt_value_kind_name(object->kept.value.kind) : luaL_typename(L, index);
}

/* ---- Objects ---- */

/* The userdata comes first and is filled afterwards, so that a failure of either leaks nothing. */
static mt_kept *push_empty(lua_State *L)
{
    mt_lua_object *object = lua_newuserdatauv(L, sizeof *object, 2);
    *object = (mt_lua_object){0};
    luaL_setmetatable(L, MT_LUA_OBJECT);
    return &object->kept;
}

/* Replaces the key on the stack by its object and gives NULL; or by a new one, to be filled. */
static mt_kept *intern(lua_State *L)
{
    mt_kept *fresh = NULL;
    lua_rawgetp(L, LUA_REGISTRYINDEX, &interned_key);
    lua_pushvalue(L, -2);
    lua_rawget(L, -2);
    if (mt_lua_to_object(L, -1) == NULL) {
        lua_pop(L, 1);
        fresh = push_empty(L);
        lua_pushvalue(L, -3);
        lua_pushvalue(L, -2);
        lua_rawset(L, -4);
    }
    lua_replace(L, -3);
    lua_pop(L, 1);
    return fresh;
}

static void push_group(lua_State *L, const mt_group *G)
{
    lua_pushlightuserdata(L, (void *)G);
    mt_kept *fresh = intern(L);
    if (fresh == NULL)
        return;
    lua_newtable(L);
    lua_setiuservalue(L, -2, LINK);
    mt_lua_check(L, mt_value_keep(fresh, NULL, mt_value_group(G)));
    mt_lua_check(L, mt_session_pin(mt_lua_session(L), &fresh->home->arena, G));
    mt_lua_weigh(L, GROUP_WEIGHT + 8 * (size_t)G->order * (size_t)G->order);
}

void mt_lua_push_element(lua_State *L, int index, mt_element x)
{
    const mt_kept *source = &((const mt_lua_object *)lua_touserdata(L, index))->kept;
    if (source->value.kind == MT_VALUE_GROUP)
        lua_pushvalue(L, index);
    else
        lua_getiuservalue(L, index, LINK);
    lua_getiuservalue(L, -1, LINK);
    if (lua_rawgeti(L, -1, x + 1) == LUA_TNIL) {
        lua_pop(L, 1);
        mt_kept *element = push_empty(L);
        *element = (mt_kept){.value = mt_value_element(source->value.group, x),
                             .home = mt_shared_retain(source->home)};
        lua_pushvalue(L, -3);
        lua_setiuservalue(L, -2, LINK);
        lua_pushvalue(L, -1);
        lua_rawseti(L, -3, x + 1);
    }
    lua_replace(L, -3);
    lua_pop(L, 1);
}

static void push_cyclotomic(lua_State *L, mt_call *call, mt_value x)
{
    int64_t numerator, denominator;
    if (mt_cyclotomic_to_rational(&numerator, &denominator, x.cyclotomic) && denominator == 1) {
        lua_pushinteger(L, numerator);
        return;
    }
    mt_digits room;
    lua_pushstring(L, mt_value_spell(call, x, MT_FOR_GAP, &room));
    mt_lua_check(L, mt_call_status(call));
    mt_kept *fresh = intern(L);
    if (fresh != NULL)
        mt_lua_check(L, mt_value_keep(fresh, NULL, x));
}

/* Every object pins its group, so that the same text goes on giving the same group. */
static void push_object(lua_State *L, mt_call *call, mt_value value)
{
    push_group(L, mt_value_group_of(value));
    if (value.kind == MT_VALUE_GROUP)
        return;
    if (value.kind == MT_VALUE_ELEMENT) {
        mt_lua_push_element(L, -1, value.element);
    } else {
        mt_lua_check(L, mt_value_keep(push_empty(L), call, value));
        lua_pushvalue(L, -2);
        lua_setiuservalue(L, -2, LINK);
    }
    lua_replace(L, -2);
}

/* ---- Lists and records ---- */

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

static void push_stream(lua_State *L, mt_value stream)
{
    lua_pushcfunction(L, push_collected);
    lua_pushlightuserdata(L, &stream);
    lua_call(L, 1, 1);
}

bool mt_lua_is_deferred(mt_value value)
{
    return value.kind == MT_VALUE_STREAM && mt_stream_of(value)->deferred;
}

/* Sets the keys of the record in the table on the stack. */
static void put_fields(lua_State *L, mt_call *call, const mt_items *fields)
{
    for (int64_t i = 0; i < fields->count; i++) {
        const char *key = fields->keys[i];
        if (mt_lua_is_deferred(fields->values[i]))
            continue;
        if (key[strspn(key, "-0123456789")] != '\0' || lua_stringtonumber(L, key) == 0)
            lua_pushstring(L, key);
        mt_lua_push(L, call, fields->values[i]);
        lua_rawset(L, -3);
    }
}

static void push_record(lua_State *L, mt_call *call, const mt_items *fields)
{
    if (mt_value_group_of(fields->object) == NULL || fields->stays_table) {
        lua_createtable(L, 0, (int)fields->count);
        put_fields(L, call, fields);
        return;
    }
    push_object(L, call, fields->object);
    if (lua_getiuservalue(L, -1, FIELDS) != LUA_TTABLE) {
        lua_pop(L, 1);
        lua_createtable(L, 0, (int)fields->count);
    }
    put_fields(L, call, fields);
    lua_setiuservalue(L, -2, FIELDS);
}

/* A null item becomes false, so that the list has no hole. */
static void push_list(lua_State *L, mt_call *call, const mt_items *items)
{
    if (mt_cancel_pending())
        mt_lua_fail(L, "interrupted");
    lua_createtable(L, (int)MT_MIN(items->count, INT32_MAX), 0);
    for (int64_t i = 0; i < items->count; i++) {
        const mt_value item = items->values[i];
        mt_lua_push(L, call, item.kind == MT_VALUE_NULL ? mt_value_boolean(false) : item);
        lua_rawseti(L, -2, i + 1);
    }
}

void mt_lua_push(lua_State *L, mt_call *call, mt_value value)
{
    luaL_checkstack(L, 12, NULL);
    if (value.kind == MT_VALUE_NULL)
        lua_pushnil(L);
    else if (value.kind == MT_VALUE_BOOLEAN)
        lua_pushboolean(L, value.boolean);
    else if (value.kind == MT_VALUE_INTEGER)
        lua_pushinteger(L, value.integer);
    else if (value.kind == MT_VALUE_DIGITS || value.kind == MT_VALUE_STRING ||
             value.kind == MT_VALUE_GAP_CODE)
        lua_pushstring(L, value.string);
    else if (value.kind == MT_VALUE_LIST)
        push_list(L, call, value.items);
    else if (value.kind == MT_VALUE_STREAM)
        push_stream(L, value);
    else if (value.kind == MT_VALUE_RECORD)
        push_record(L, call, value.items);
    else if (value.kind == MT_VALUE_CYCLOTOMIC)
        push_cyclotomic(L, call, value);
    else if (mt_value_group_of(value) != NULL)
        push_object(L, call, value);
    else
        mt_lua_fail(L, "a %s has no form in Lua", mt_value_kind_name(value.kind));
}

const mt_results *mt_lua_to_results(lua_State *L, int index)
{
    if (!lua_istable(L, index) || !lua_getmetatable(L, index))
        return NULL;
    lua_rawgetp(L, -1, &mt_lua_results_key);
    const mt_lua_holder *holder = mt_lua_to_holder(L, -1);
    lua_pop(L, 2);
    return holder ? &holder->results : NULL;
}

/* ---- From Lua ---- */

static mt_status read_value(mt_value *value, lua_State *L, int index, mt_call *call, int depth);

static mt_status read_list(mt_value *list, lua_State *L, int index, mt_call *call, int depth)
{
    const int64_t count = (int64_t)lua_rawlen(L, index);
    if (depth == DEEPEST_LIST)
        return MT_FAIL(MT_INVALID, "the table is nested too deeply for an argument");
    luaL_checkstack(L, 4, NULL);
    for (lua_pushnil(L); lua_next(L, index); lua_pop(L, 1))
        if (!lua_isinteger(L, -2) || lua_tointeger(L, -2) < 1 || lua_tointeger(L, -2) > count) {
            lua_pop(L, 2);
            return MT_FAIL(MT_INVALID, "a table must be a list from 1, with no other keys");
        }
    *list = mt_value_list(call, 0);
    for (int64_t i = 1; i <= count; i++) {
        MT_POLL();
        mt_value item;
        lua_rawgeti(L, index, i);
        const mt_status status = read_value(&item, L, lua_gettop(L), call, depth + 1);
        lua_pop(L, 1);
        MT_TRY(status);
        if (item.kind == MT_VALUE_NULL)
            return MT_FAIL(MT_INVALID, "the list has a hole");
        mt_list_add(*list, item);
    }
    return mt_call_status(call);
}

/* A result that carries an object is that object; any other table is a list. */
static mt_status read_table(mt_value *value, lua_State *L, int index, mt_call *call, int depth)
{
    luaL_checkstack(L, 4, NULL);
    const mt_results *results = mt_lua_to_results(L, index);
    if (results == NULL || results->count != 1 || !results->calls[0]->result.items->stays_table)
        return read_list(value, L, index, call, depth);
    *value = results->calls[0]->result.items->object;
    return mt_shared_hold(call->arena, mt_call_home(results->calls[0]));
}

static mt_status read_value(mt_value *value, lua_State *L, int index, mt_call *call, int depth)
{
    const mt_lua_object *object = mt_lua_to_object(L, index);
    int exact;
    size_t size;
    if (object != NULL) {
        *value = object->kept.value;
        return mt_call_borrow(call, &object->kept);
    }
    switch (lua_type(L, index)) {
    case LUA_TNONE:
    case LUA_TNIL:
        *value = mt_value_null();
        return MT_OK;
    case LUA_TBOOLEAN:
        *value = mt_value_boolean(lua_toboolean(L, index));
        return MT_OK;
    case LUA_TNUMBER: /* 16.10 and 16.1 are different groups, but the same float */
        *value = mt_value_integer(lua_tointegerx(L, index, &exact));
        return exact ? MT_OK
                     : MT_FAIL(MT_INVALID, "%g is a float; the number of a group needs quotes",
                               lua_tonumber(L, index));
    case LUA_TSTRING:
        *value = mt_value_format(call, "%s", lua_tolstring(L, index, &size));
        MT_TRY(mt_call_status(call));
        return strlen(value->string) == size ? MT_OK
                                             : MT_FAIL(MT_INVALID, "the string holds a NUL");
    case LUA_TTABLE:
        return read_table(value, L, index, call, depth);
    default:
        return MT_FAIL(MT_INVALID, "a %s is no argument here", luaL_typename(L, index));
    }
}

mt_status mt_lua_read(mt_value *value, lua_State *L, int index, mt_call *call)
{
    return read_value(value, L, index < 0 ? lua_absindex(L, index) : index, call, 0);
}

/* A float will do only if it is plainly exact, such as (-1)^k or 1/2. */
mt_status mt_lua_read_cyclotomic(const mt_cyclotomic **x, lua_State *L, int index, mt_arena *arena)
{
    const double unit = 0x1p16;
    const mt_value value = mt_lua_object_value(L, index);
    if (value.kind == MT_VALUE_CYCLOTOMIC) {
        *x = value.cyclotomic;
        return MT_OK;
    }
    if (lua_isinteger(L, index))
        return mt_cyclotomic_from_rational(x, arena, lua_tointeger(L, index), 1);
    if (lua_type(L, index) == LUA_TSTRING)
        return mt_cyclotomic_parse(x, arena, lua_tostring(L, index));
    if (lua_type(L, index) != LUA_TNUMBER)
        return MT_FAIL(MT_INVALID, "a number is needed, not this %s", mt_lua_type_name(L, index));
    const double real = lua_tonumber(L, index), units = real * unit;
    if (real == floor(real) && fabs(real) < 0x1p53)
        return mt_cyclotomic_from_rational(x, arena, (int64_t)real, 1);
    if (units == floor(units) && fabs(real) < unit)
        return mt_cyclotomic_from_rational(x, arena, (int64_t)units, (int64_t)unit);
    return MT_FAIL(MT_INVALID, "the float %.14g is not exact; for a/b write cyclotomic(a, b)",
                   real);
}
