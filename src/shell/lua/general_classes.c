/* The operators of classes with other coefficients than C^x with the trivial action: sums,
 * multiples, and * and ^ for cup products. classes.c has their fields and values. */
#include "call/kinds/general.h"
#include "shell/lua/bridge.h"

static mt_status power(mt_general_class *result, mt_arena *arena, const mt_general_class *c,
                       int64_t exponent)
{
    if (exponent < 1)
        return MT_FAIL(MT_INVALID, "the exponent of a class must be at least 1");
    *result = *c;
    for (int64_t i = 1; i < exponent; i++) { /* the limit on the degree ends it */
        const mt_general_class so_far = *result;
        MT_TRY(mt_general_class_cup(result, arena, &so_far, c));
    }
    return MT_OK;
}

/* Of two classes, or of a class and the integer n if b is null. */
static mt_status compute(mt_general_class *result, mt_call *call, int operation, mt_value a,
                         mt_value b, int64_t n)
{
    mt_general_class c, d;
    MT_TRY(mt_value_as_general(&c, call->arena, a));
    if (b.kind == MT_VALUE_NULL)
        return operation == LUA_OPPOW ? power(result, call->arena, &c, n)
                                      : mt_general_class_combine(result, call->arena, n, &c, 0, &c);
    MT_TRY(mt_value_as_general(&d, call->arena, b));
    if (operation == LUA_OPMUL)
        return mt_general_class_cup(result, call->arena, &c, &d);
    return mt_general_class_combine(result, call->arena, 1, &c, operation == LUA_OPADD ? 1 : -1,
                                    &d);
}

/* The result points into the operands, so the call must hold them. */
static int push_result(lua_State *L, int operation, int first, int second, int64_t n)
{
    mt_call *call = mt_lua_call(L, NULL);
    mt_value a, b = mt_value_null();
    mt_general_class result;
    mt_lua_check(L, mt_lua_read(&a, L, first, call));
    if (second != 0)
        mt_lua_check(L, mt_lua_read(&b, L, second, call));
    mt_lua_check(L, compute(&result, call, operation, a, b, n));
    call->result = mt_value_any_class(call, &result);
    mt_lua_check(L, mt_call_status(call));
    mt_lua_push(L, call, call->result);
    mt_lua_weigh(L, mt_arena_size(call->arena));
    return 1;
}

static int operate(lua_State *L, int operation)
{
    const mt_value a = mt_lua_object_value(L, 1), b = mt_lua_object_value(L, 2);
    const bool left = a.kind == MT_VALUE_GENERAL_CLASS;
    if (!left && b.kind != MT_VALUE_GENERAL_CLASS)
        return 0;
    if (operation == LUA_OPUNM)
        return push_result(L, LUA_OPMUL, 1, 0, -1);
    if (mt_value_is_class(a) && mt_value_is_class(b) &&
        (operation == LUA_OPADD || operation == LUA_OPSUB || operation == LUA_OPMUL))
        return push_result(L, operation, 1, 2, 0);
    int exact;
    const lua_Integer n = lua_tointegerx(L, left ? 2 : 1, &exact);
    if (exact && operation == LUA_OPPOW && left && n == 1) {
        lua_pushvalue(L, 1);
        return 1;
    }
    if (exact && (operation == LUA_OPMUL || (operation == LUA_OPPOW && left)))
        return push_result(L, operation, left ? 1 : 2, 0, n);
    return 0;
}

static const mt_lua_member no_members[] = {{0}};

MT_LUA_EXTENSION(.members = no_members, .operation = operate)
