/* The one metatable of all objects. Fields and methods are looked up by kind, in tables that are
 * made from the declarations of members and from the command table. */
#include "shell/lua/bridge.h"

static mt_lua_extension *extensions;

void mt_lua_extend(mt_lua_extension *extension)
{
    extension->next = extensions;
    extensions = extension;
}

/* ---- Members ---- */

mt_value mt_lua_self(lua_State *L, mt_value_kind kind)
{
    const mt_value self = mt_lua_object_value(L, 1);
    if (self.kind != kind)
        mt_lua_fail(L, "this is a method of a %s: call it with ':'", mt_value_kind_name(kind));
    return self;
}

mt_value mt_lua_argument(lua_State *L, int index, mt_call *call, const mt_parameter *parameter,
                         const mt_group *context)
{
    mt_word word = {0};
    mt_value value;
    mt_lua_check(L, mt_lua_read_for(&word.value, L, index, call, parameter->takes));
    mt_lua_check(L, mt_call_read(&value, call, parameter, context, word));
    return value;
}

/* A group among the arguments is the one that later elements belong to. */
static int run_member(lua_State *L, const mt_lua_member *member)
{
    const mt_value self = mt_lua_self(L, member->kind);
    const mt_group *context = mt_value_group_of(self);
    const int count = (member->parameters[0].name != NULL) + (member->parameters[1].name != NULL);
    if (member->form != MT_FIELD && lua_gettop(L) > 1 + count)
        mt_lua_fail(L, "too many arguments to %s", member->name);
    lua_settop(L, 1 + count);
    mt_call *call = mt_lua_call(L, NULL);
    for (int i = 0; i < count; i++) {
        call->arguments[i] = mt_lua_argument(L, 2 + i, call, &member->parameters[i], context);
        context = call->arguments[i].kind == MT_VALUE_GROUP ? call->arguments[i].group : context;
    }
    mt_lua_check_call(L, member->run(call, self));
    mt_lua_check(L, mt_call_status(call));
    if (member->form != MT_METHOD_OF_TWO) {
        mt_lua_push(L, call, call->result);
        return 1;
    }
    mt_lua_push(L, call, mt_value_at(call->result, 0));
    mt_lua_push(L, call, mt_value_at(call->result, 1));
    return 2;
}

static int call_method(lua_State *L)
{
    return run_member(L, lua_touserdata(L, lua_upvalueindex(1)));
}

void mt_lua_push_members(lua_State *L, mt_value_kind kind)
{
    luaL_getmetatable(L, MT_LUA_OBJECT);
    luaL_getsubtable(L, -1, "members");
    luaL_getsubtable(L, -1, mt_value_kind_name(kind));
    lua_replace(L, -3);
    lua_pop(L, 1);
}

static void add_members(lua_State *L, const mt_lua_member *members)
{
    for (const mt_lua_member *member = members; member->name != NULL; member++) {
        mt_lua_push_members(L, member->kind);
        if (member->function != NULL)
            lua_pushcfunction(L, member->function);
        else
            lua_pushlightuserdata(L, (void *)member);
        if (member->function == NULL && member->form != MT_FIELD)
            lua_pushcclosure(L, call_method, 1);
        lua_setfield(L, -2, member->name);
        lua_pop(L, 1);
    }
}

/* A command is a method of the objects that its first parameter takes. */
static void add_commands(lua_State *L, mt_value_kind kind)
{
    const unsigned takes = mt_kinds[kind]->methods;
    mt_lua_push_members(L, kind);
    for (const mt_command *c = mt_command_after(NULL); c; c = mt_command_after(c)) {
        const char *names[] = {c->name, c->alias};
        for (int i = 0; i < 2 && names[i] != NULL && c->arguments[0].takes & takes; i++) {
            lua_getfield(L, -2, c->name);
            lua_setfield(L, -2, names[i]);
        }
    }
    lua_pop(L, 1);
}

/* ---- Indexing ---- */

static bool push_stored_field(lua_State *L)
{
    if (lua_getiuservalue(L, 1, 1) != LUA_TTABLE)
        return false;
    lua_pushvalue(L, 2);
    return lua_rawget(L, -2) != LUA_TNIL;
}

static bool push_generator(lua_State *L, const mt_group *G)
{
    for (int i = 0; i < G->generator_count && lua_type(L, 2) == LUA_TSTRING; i++)
        if (strcmp(G->generator_names[i], lua_tostring(L, 2)) == 0) {
            mt_lua_push_element(L, 1, G->generators[i]);
            return true;
        }
    return false;
}

/* The exponent of generator i, from 1, in an element; nil if there is no such generator. */
static int push_exponent(lua_State *L, mt_value x, lua_Integer i)
{
    const int *exponents;
    mt_lua_check(L, mt_element_exponents(&exponents, x.group, x.element));
    if (i < 1 || i > x.group->generator_count)
        return 0;
    lua_pushinteger(L, exponents[i - 1]);
    return 1;
}

/* The fields of a result come first, except in a group, which many results may share. */
static int index_object(lua_State *L)
{
    const mt_value self = mt_lua_object_value(L, 1);
    if (self.kind == MT_VALUE_NULL)
        return 0;
    if (self.kind == MT_VALUE_ELEMENT && lua_isinteger(L, 2))
        return push_exponent(L, self, lua_tointeger(L, 2));
    if (self.kind != MT_VALUE_GROUP && push_stored_field(L))
        return 1;
    mt_lua_push_members(L, self.kind);
    lua_pushvalue(L, 2);
    const int type = lua_rawget(L, -2);
    if (type == LUA_TLIGHTUSERDATA)
        return run_member(L, lua_touserdata(L, -1));
    return type != LUA_TNIL ||
           (self.kind == MT_VALUE_GROUP && (push_stored_field(L) || push_generator(L, self.group)));
}

static int refuse_change(lua_State *L)
{
    mt_lua_fail(L, "the fields of this %s cannot be changed", mt_lua_type_name(L, 1));
}

/* Integers have the methods of cyclotomics, because a cyclotomic may turn out to be one. */
static int index_number(lua_State *L)
{
    mt_lua_push_members(L, MT_VALUE_CYCLOTOMIC);
    lua_pushvalue(L, 2);
    if (lua_rawget(L, -2) == LUA_TNIL)
        mt_lua_fail(L, "attempt to index a number value");
    return 1;
}

static int next_field(lua_State *L)
{
    lua_settop(L, 2);
    return lua_istable(L, 1) && lua_next(L, 1) ? 2 : 0;
}

static int pairs_of_object(lua_State *L)
{
    luaL_checkudata(L, 1, MT_LUA_OBJECT);
    lua_pushcfunction(L, next_field);
    lua_getiuservalue(L, 1, 1);
    return 2;
}

/* ---- Operators ---- */

static int operate(lua_State *L)
{
    static const char *const verbs[] = {
        [LUA_OPADD] = "add",   [LUA_OPSUB] = "subtract", [LUA_OPMUL] = "multiply",
        [LUA_OPPOW] = "raise", [LUA_OPDIV] = "divide",   [LUA_OPUNM] = "negate"};
    const int operation = (int)lua_tointeger(L, lua_upvalueindex(1));
    lua_settop(L, 2);
    for (const mt_lua_extension *e = extensions; e != NULL; e = e->next)
        if (e->operation != NULL && e->operation(L, operation))
            return 1;
    const bool additive = strcmp(mt_lua_type_name(L, 1), "class") == 0 && operation != LUA_OPADD &&
                          operation != LUA_OPSUB;
    mt_lua_fail(L, "cannot %s: the operands are %s and %s%s", verbs[operation],
                mt_lua_type_name(L, 1), mt_lua_type_name(L, 2),
                additive ? "; classes are written additively, as in x + y, 2 * x and -x" : "");
}

static int equal(lua_State *L)
{
    const mt_value a = mt_lua_object_value(L, 1), b = mt_lua_object_value(L, 2);
    lua_pushboolean(L,
                    mt_value_is_object(a) && mt_value_is_object(b) && mt_kind_of(a)->equal(a, b));
    return 1;
}

/* Subgroups by inclusion, elements by index, and real numbers by size. */
static int less(lua_State *L)
{
    const mt_value a = mt_lua_object_value(L, 1), b = mt_lua_object_value(L, 2);
    int sign = 1;
    if (a.kind == MT_VALUE_SUBGROUP && b.kind == a.kind) {
        if (mt_subgroup_is_inside(a.subgroup, b.subgroup))
            sign = MT_COMPARE(a.subgroup->order, b.subgroup->order);
    } else if (a.kind == MT_VALUE_ELEMENT && b.kind == a.kind && a.group == b.group) {
        int i, j;
        mt_lua_check(L, mt_group_position(&i, a.group, a.element));
        mt_lua_check(L, mt_group_position(&j, b.group, b.element));
        sign = MT_COMPARE(i, j);
    } else if (mt_kind_of(a)->numeric && mt_kind_of(b)->numeric) {
        const mt_cyclotomic *x, *y;
        mt_arena *arena = mt_lua_frame(L);
        mt_lua_check(L, mt_lua_read_cyclotomic(&x, L, 1, arena));
        mt_lua_check(L, mt_lua_read_cyclotomic(&y, L, 2, arena));
        mt_lua_check(L, mt_cyclotomic_compare_real(&sign, x, y));
    } else {
        mt_lua_fail(L, "cannot compare %s with %s", mt_lua_type_name(L, 1), mt_lua_type_name(L, 2));
    }
    lua_pushboolean(L, sign < lua_tointeger(L, lua_upvalueindex(1)));
    return 1;
}

static int length(lua_State *L)
{
    const mt_value self = mt_lua_object_value(L, 1);
    if (self.kind == MT_VALUE_GROUP)
        lua_pushinteger(L, self.group->order);
    else if (self.kind == MT_VALUE_SUBGROUP)
        lua_pushinteger(L, self.subgroup->order);
    else if (self.kind == MT_VALUE_ELEMENT && self.group->cyclic_factors)
        lua_pushinteger(L, self.group->generator_count);
    else
        mt_lua_fail(L, "this %s has no length", mt_lua_type_name(L, 1));
    return 1;
}

static int call_object(lua_State *L)
{
    for (const mt_lua_extension *e = extensions; e != NULL; e = e->next)
        if (e->call != NULL && e->call(L))
            return 1;
    mt_lua_fail(L, "this %s cannot be called", mt_lua_type_name(L, 1));
}

static int to_string(lua_State *L)
{
    const mt_value self = mt_lua_object_value(L, 1);
    mt_call *call = mt_lua_call(L, NULL);
    const char *text = mt_value_text(call, self);
    mt_lua_check(L, mt_call_status(call));
    lua_pushstring(L, text);
    return 1;
}

static int concatenate(lua_State *L)
{
    for (int i = 1; i <= 2; i++) {
        if (!lua_isstring(L, i) && mt_lua_to_object(L, i) == NULL)
            mt_lua_fail(L, "attempt to concatenate a %s value", luaL_typename(L, i));
        luaL_tolstring(L, i, NULL);
    }
    lua_concat(L, 2);
    return 1;
}

static int collect(lua_State *L)
{
    mt_lua_object *object = luaL_checkudata(L, 1, MT_LUA_OBJECT);
    mt_shared_release(object->kept.home);
    *object = (mt_lua_object){0};
    return 0;
}

static void open_metatable(lua_State *L)
{
    static const struct {
        const char *event;
        lua_CFunction function;
        int upvalue;
    } events[] = {
        {"__index", index_object, 0},
        {"__newindex", refuse_change, 0},
        {"__pairs", pairs_of_object, 0},
        {"__call", call_object, 0},
        {"__tostring", to_string, 0},
        {"__concat", concatenate, 0},
        {"__len", length, 0},
        {"__gc", collect, 0},
        {"__eq", equal, 0},
        {"__lt", less, 0},
        {"__le", less, 1},
        {"__add", operate, LUA_OPADD},
        {"__sub", operate, LUA_OPSUB},
        {"__mul", operate, LUA_OPMUL},
        {"__div", operate, LUA_OPDIV},
        {"__pow", operate, LUA_OPPOW},
        {"__unm", operate, LUA_OPUNM},
    };
    luaL_newmetatable(L, MT_LUA_OBJECT);
    for (int i = 0; i < MT_LENGTH(events); i++) {
        lua_pushinteger(L, events[i].upvalue);
        lua_pushcclosure(L, events[i].function, 1);
        lua_setfield(L, -2, events[i].event);
    }
    lua_pop(L, 1);
}

void mt_lua_open_objects(lua_State *L)
{
    open_metatable(L);
    for (mt_value_kind kind = 0; kind < MT_KIND_COUNT; kind++)
        if (mt_kinds[kind]->methods != 0)
            add_commands(L, kind);
    for (const mt_lua_extension *e = extensions; e != NULL; e = e->next)
        add_members(L, e->members);

    lua_pushinteger(L, 0);
    if (!lua_getmetatable(L, -1)) { /* another library's is left alone */
        lua_createtable(L, 0, 1);
        lua_pushcfunction(L, index_number);
        lua_setfield(L, -2, "__index");
        lua_pushvalue(L, -1);
        lua_setmetatable(L, -3);
    }
    lua_pop(L, 2);
}
