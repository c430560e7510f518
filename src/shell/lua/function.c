/* Lets a command call a Lua function that is one of its arguments.
 *
 * The function is found through a table with weak values, so the call, which may outlive the Lua
 * state, owns nothing of it. It runs in protected mode, because an error must not unwind the
 * command's C frames; the error is kept, and raised again when the command has returned. */
#include "shell/lua/condition.h"

static const char functions_key = 0, error_key = 0;

typedef struct {
    mt_call *call;
    const mt_function *function;
    mt_cochain *cochain;
    const mt_domain *domain;
    int degree;
    mt_value modulus;
} request;

static void push_functions(lua_State *L)
{
    if (lua_rawgetp(L, LUA_REGISTRYINDEX, &functions_key) == LUA_TTABLE)
        return;
    lua_pop(L, 1);
    mt_lua_push_weak_table(L);
    lua_pushvalue(L, -1);
    lua_rawsetp(L, LUA_REGISTRYINDEX, &functions_key);
}

void mt_lua_push_function(lua_State *L, const mt_function *function)
{
    push_functions(L);
    lua_rawgetp(L, -1, function);
    lua_remove(L, -2);
}

static int serve(lua_State *L)
{
    const request *r = lua_touserdata(L, 1);
    mt_lua_push_function(L, r->function);
    *r->cochain = mt_lua_tabulate(L, r->call, r->domain, r->degree, r->modulus);
    return 0;
}

mt_status mt_lua_protect(lua_State *L, lua_CFunction function, void *data)
{
    if (!lua_checkstack(L, 3))
        return MT_FAIL(MT_NO_MEMORY, "out of memory");
    lua_pushcfunction(L, function);
    lua_pushlightuserdata(L, data);
    if (lua_pcall(L, 1, 0, 0) == LUA_OK)
        return MT_OK;
    mt_error_set("%s", lua_type(L, -1) == LUA_TSTRING ? lua_tostring(L, -1) : "error in Lua");
    lua_rawsetp(L, LUA_REGISTRYINDEX, &error_key);
    MT_POLL();
    return MT_INVALID;
}

static mt_status tabulate(mt_cochain *cochain, mt_call *call, const mt_function *f,
                          const mt_domain *domain, int degree, mt_value modulus)
{
    request r = {.call = call,
                 .function = f,
                 .cochain = cochain,
                 .domain = domain,
                 .degree = degree,
                 .modulus = modulus};
    return mt_lua_protect(f->state, serve, &r);
}

/* The slot is false when no error is kept, so that setting it needs no memory. */
static void forget_error(lua_State *L)
{
    lua_pushboolean(L, false);
    lua_rawsetp(L, LUA_REGISTRYINDEX, &error_key);
}

void mt_lua_check_call(lua_State *L, mt_status status)
{
    if (status == MT_OK)
        return;
    const int type = lua_rawgetp(L, LUA_REGISTRYINDEX, &error_key);
    forget_error(L);
    const char *cause = type == LUA_TSTRING ? lua_tostring(L, -1) : "error in Lua";
    if (lua_toboolean(L, -1) && strncmp(cause, mt_error_message(), strlen(mt_error_message())) == 0)
        lua_error(L);
    mt_lua_check(L, status);
}

static bool is_nested_table(lua_State *L, int index)
{
    if (!lua_istable(L, index))
        return false;
    lua_pushnil(L);
    if (!lua_next(L, index))
        return false;
    const bool nested = lua_istable(L, -1);
    lua_pop(L, 2);
    return nested;
}

mt_status mt_lua_read_for(mt_value *value, lua_State *L, int index, mt_call *call, unsigned takes)
{
    index = lua_absindex(L, index);
    const bool is_table = takes & MT_TAKES_COCHAIN && is_nested_table(L, index);
    if (takes == MT_TAKES_WORD && lua_type(L, index) == LUA_TNUMBER && !lua_isinteger(L, index)) {
        *value = mt_value_format(call, "%.14g", lua_tonumber(L, index)); /* such as a tolerance */
        return mt_call_status(call);
    }
    if (!is_table && !lua_isfunction(L, index))
        return mt_lua_read(value, L, index, call);
    const mt_function f = {.tabulate = tabulate, .is_table = is_table, .state = L};
    *value = mt_value_object(call, MT_VALUE_FUNCTION, &f, sizeof f);
    MT_TRY(mt_call_status(call));
    forget_error(L);
    push_functions(L);
    lua_pushvalue(L, index);
    lua_rawsetp(L, -2, value->function);
    lua_pop(L, 1);
    return MT_OK;
}
