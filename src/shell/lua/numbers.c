/* The operators and methods of cyclotomic numbers. Wherever one is wanted, an integer or a string
 * will do. */
#include <inttypes.h>

#include "shell/lua/bridge.h"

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

static int operate(lua_State *L, int operation)
{
    if (!mt_kind_of(mt_lua_object_value(L, 1))->numeric ||
        !mt_kind_of(mt_lua_object_value(L, 2))->numeric)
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

/* The square root of p/q is sqrt(p) sqrt(q)/q. */
static mt_status square_root(const mt_cyclotomic **root, mt_arena *arena, const mt_cyclotomic *x)
{
    int64_t p, q;
    if (!mt_cyclotomic_to_rational(&p, &q, x))
        return MT_FAIL(MT_INVALID,
                       "sqrt is exact, and needs a rational number; math.sqrt gives a float");
    const char *text;
    MT_TRY(mt_format(&text, arena, "sqrt(%" PRId64 ")*sqrt(%" PRId64 ")/%" PRId64, p, q, q));
    return mt_cyclotomic_parse(root, arena, text);
}

int mt_lua_square_root(lua_State *L)
{
    mt_call *call = begin(L, 1);
    const mt_cyclotomic *root;
    mt_lua_check(L, square_root(&root, call->arena, number_at(L, 1, call)));
    return give(L, call, root);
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

static const mt_lua_member members[] = {
    {"conjugate", MT_VALUE_CYCLOTOMIC, MT_METHOD, .function = number_conjugate},
    {"galois", MT_VALUE_CYCLOTOMIC, MT_METHOD, .function = number_galois},
    {"conductor", MT_VALUE_CYCLOTOMIC, MT_METHOD, .function = number_conductor},
    {"tofloat", MT_VALUE_CYCLOTOMIC, MT_METHOD, .function = number_tofloat},
    {"phase", MT_VALUE_CYCLOTOMIC, MT_METHOD, .function = number_phase},
    {"format", MT_VALUE_CYCLOTOMIC, MT_METHOD, .function = number_format},
    {0},
};

MT_LUA_EXTENSION(.members = members, .operation = operate)
