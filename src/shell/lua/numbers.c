/* Cyclotomic numbers in Lua. Wherever one is wanted, an integer or a string will do. A float will
 * do only if it is plainly exact, such as (-1)^k or 1/2. */
#include <math.h>

#include "shell/lua/bridge.h"

enum { FLOAT_UNIT = 1 << 16 };

mt_status mt_lua_read_cyclotomic(const mt_cyclotomic **x, lua_State *L, int index, mt_arena *arena)
{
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
    const double real = lua_tonumber(L, index), units = real * FLOAT_UNIT;
    if (real == floor(real) && fabs(real) < 0x1p53)
        return mt_cyclotomic_from_rational(x, arena, (int64_t)real, 1);
    if (units == floor(units) && fabs(real) < FLOAT_UNIT)
        return mt_cyclotomic_from_rational(x, arena, (int64_t)units, FLOAT_UNIT);
    return MT_FAIL(MT_INVALID, "the float %.14g is not exact; for a/b write cyclotomic(a, b)",
                   real);
}

static const mt_cyclotomic *number_at(lua_State *L, int index, mt_call *call)
{
    const mt_cyclotomic *x;
    mt_lua_check(L, mt_lua_read_cyclotomic(&x, L, index, call->arena));
    return x;
}

/* Starts a function of `count` arguments. */
static mt_call *begin(lua_State *L, int count)
{
    lua_settop(L, count);
    return mt_lua_call(L, NULL);
}

static int give(lua_State *L, mt_call *call, const mt_cyclotomic *x)
{
    mt_lua_push(L, call, mt_value_cyclotomic(x));
    return 1;
}

static mt_status calculate(const mt_cyclotomic **x, mt_arena *arena, int operation,
                           const mt_cyclotomic *a, const mt_cyclotomic *b)
{
    int64_t m, denominator;
    switch (operation) {
    case LUA_OPADD:
        return mt_cyclotomic_add(x, arena, a, b);
    case LUA_OPSUB:
        return mt_cyclotomic_subtract(x, arena, a, b);
    case LUA_OPMUL:
        return mt_cyclotomic_multiply(x, arena, a, b);
    case LUA_OPDIV:
        return mt_cyclotomic_divide(x, arena, a, b);
    case LUA_OPUNM:
        return mt_cyclotomic_negate(x, arena, a);
    default:
        if (!mt_cyclotomic_to_rational(&m, &denominator, b) || denominator != 1)
            return MT_FAIL(MT_INVALID, "an exponent must be an integer");
        return mt_cyclotomic_power(x, arena, a, m);
    }
}

int mt_lua_number_operation(lua_State *L, int operation)
{
    if (mt_lua_object_value(L, 1).kind > MT_VALUE_CYCLOTOMIC ||
        mt_lua_object_value(L, 2).kind > MT_VALUE_CYCLOTOMIC)
        return 0;
    mt_call *call = begin(L, 2);
    const mt_cyclotomic *a = number_at(L, 1, call), *b = number_at(L, 2, call), *x;
    mt_lua_check(L, calculate(&x, call->arena, operation, a, b));
    return give(L, call, x);
}

int mt_lua_root_of_unity(lua_State *L)
{
    const lua_Integer n = luaL_checkinteger(L, 1), k = luaL_optinteger(L, 2, 1);
    luaL_argcheck(L, n > 0, 1, "the order of a root must be positive");
    mt_call *call = begin(L, 2);
    const mt_cyclotomic *x;
    mt_lua_check(L, mt_cyclotomic_from_phase(&x, call->arena, mt_phase_of(k, n)));
    return give(L, call, x);
}

int mt_lua_cyclotomic(lua_State *L)
{
    mt_call *call = begin(L, 2);
    const mt_cyclotomic *x = number_at(L, 1, call);
    if (!lua_isnil(L, 2))
        mt_lua_check(L, mt_cyclotomic_divide(&x, call->arena, x, number_at(L, 2, call)));
    return give(L, call, x);
}

static int number_conjugate(lua_State *L)
{
    mt_call *call = begin(L, 1);
    const mt_cyclotomic *x;
    mt_lua_check(L, mt_cyclotomic_conjugate(&x, call->arena, number_at(L, 1, call)));
    return give(L, call, x);
}

static int number_galois(lua_State *L)
{
    const lua_Integer k = luaL_checkinteger(L, 2);
    mt_call *call = begin(L, 2);
    const mt_cyclotomic *x;
    mt_lua_check(L, mt_cyclotomic_galois(&x, call->arena, number_at(L, 1, call), k));
    return give(L, call, x);
}

static int number_conductor(lua_State *L)
{
    lua_pushinteger(L, mt_cyclotomic_conductor(number_at(L, 1, begin(L, 1))));
    return 1;
}

static int number_tofloat(lua_State *L)
{
    double real, imaginary;
    mt_lua_check(L, mt_cyclotomic_to_doubles(&real, &imaginary, number_at(L, 1, begin(L, 1))));
    lua_pushnumber(L, real);
    lua_pushnumber(L, imaginary);
    return 2;
}

static int number_phase(lua_State *L)
{
    bool is_root;
    mt_phase phase;
    mt_lua_check(L, mt_cyclotomic_to_phase(&is_root, &phase, number_at(L, 1, begin(L, 1))));
    if (!is_root) {
        lua_pushnil(L);
        return 1;
    }
    lua_pushinteger(L, phase.numerator);
    lua_pushinteger(L, phase.denominator);
    return 2;
}

static int number_format(lua_State *L)
{
    static const char *const styles[] = {"gap", "text", "latex", NULL};
    const mt_cyclotomic_style style = (mt_cyclotomic_style)luaL_checkoption(L, 2, "text", styles);
    mt_call *call = begin(L, 2);
    const char *text;
    mt_lua_check(L, mt_cyclotomic_format(&text, call->arena, number_at(L, 1, call), style));
    lua_pushstring(L, text);
    return 1;
}

const mt_lua_member mt_lua_number_members[] = {
    {"conjugate", MT_VALUE_CYCLOTOMIC, MT_METHOD, .function = number_conjugate},
    {"galois", MT_VALUE_CYCLOTOMIC, MT_METHOD, .function = number_galois},
    {"conductor", MT_VALUE_CYCLOTOMIC, MT_METHOD, .function = number_conductor},
    {"tofloat", MT_VALUE_CYCLOTOMIC, MT_METHOD, .function = number_tofloat},
    {"phase", MT_VALUE_CYCLOTOMIC, MT_METHOD, .function = number_phase},
    {"format", MT_VALUE_CYCLOTOMIC, MT_METHOD, .function = number_format},
    {0},
};
