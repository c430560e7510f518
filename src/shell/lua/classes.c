/* The fields, values and operators of classes and categories. A category is a class of degree 3
 * with a listing of the elements, so the two share most of them. */
#include "call/carried.h"
#include "call/kinds/general.h"
#include "shell/lua/bridge.h"

static mt_status class_coordinates(mt_call *call, mt_value self)
{
    mt_general_class c;
    MT_TRY(mt_value_as_general(&c, call->arena, self));
    call->result = mt_value_integers(call, c.cohomology->rank, c.coordinates);
    return MT_OK;
}

static mt_status class_order(mt_call *call, mt_value self)
{
    mt_general_class c;
    MT_TRY(mt_value_as_general(&c, call->arena, self));
    call->result = mt_value_integer(mt_general_class_order(&c));
    return MT_OK;
}

/* The same class with its standard cocycle. */
static mt_status standard_class(mt_call *call, mt_value self)
{
    mt_general_class c;
    MT_TRY(mt_value_as_general(&c, call->arena, self));
    c.carried = NULL;
    call->result = mt_value_any_class(call, &c);
    return MT_OK;
}

static mt_status category_id(mt_call *call, mt_value X)
{
    call->result = mt_value_group_id(call, mt_category_group(X.category));
    return MT_OK;
}

static mt_status category_label(mt_call *call, mt_value X)
{
    mt_label label;
    MT_TRY(mt_category_label(&label, X.category));
    call->result = mt_value_label(call, label);
    return MT_OK;
}

static mt_status category_orbit_size(mt_call *call, mt_value X)
{
    uint64_t size;
    MT_TRY(mt_class_orbit_size(&size, &X.category->omega));
    call->result = size ? mt_value_unsigned(call, size) : mt_value_null();
    return MT_OK;
}

static mt_status category_exponent(mt_call *call, mt_value X)
{
    mt_cochain omega;
    MT_TRY(mt_category_cocycle(&omega, call->arena, X.category));
    call->result = mt_value_integer(mt_cocycle_exponent(&omega));
    return MT_OK;
}

static mt_status prepare_cocycle(mt_lua_object *object)
{
    mt_arena *arena = &object->kept.home->arena;
    mt_cochain *cocycle;
    MT_NEW(cocycle, arena, 1);
    mt_general_class c;
    MT_TRY(mt_value_as_general(&c, arena, object->kept.value));
    MT_TRY(mt_general_class_cocycle(cocycle, arena, &c));
    object->cocycle = cocycle;
    return MT_OK;
}

/* Whether the values of a class are integers, and not roots of unity. */
static bool is_additive(mt_value c)
{
    return c.kind == MT_VALUE_GENERAL_CLASS &&
           ((const mt_general_class *)c.object)->cohomology->coefficients.kind !=
               MT_COEFFICIENTS_CIRCLE;
}

/* The value of the class at 1 on the elements after it, as a residue over *modulus. */
static mt_residue evaluate(lua_State *L, int64_t *modulus)
{
    static const mt_parameter parameter = {.name = "an argument", .takes = MT_TAKES_ELEMENT};
    mt_lua_object *object = mt_lua_to_object(L, 1);
    if (object == NULL || !mt_value_is_class(object->kept.value))
        mt_lua_fail(L, "this is a method of a class: call it with ':'");
    if (object->cocycle == NULL) {
        mt_lua_check(L, prepare_cocycle(object));
        mt_lua_weigh(L, mt_arena_size(&object->kept.home->arena));
    }
    const mt_cochain *cocycle = object->cocycle;
    if (lua_gettop(L) != 1 + cocycle->degree)
        mt_lua_fail(L, "a cocycle of degree %d takes as many elements, not %d", cocycle->degree,
                    lua_gettop(L) - 1);
    mt_element arguments[MT_MAX_DEGREE];
    for (int i = 0; i < cocycle->degree; i++) {
        mt_value x = mt_lua_object_value(L, 2 + i);
        if (x.kind != MT_VALUE_ELEMENT || x.group != cocycle->group)
            x = mt_lua_argument(L, 2 + i, mt_lua_call(L, NULL), &parameter, cocycle->group);
        arguments[i] = x.element;
        luaL_checkstack(L, LUA_MINSTACK, NULL);
    }
    *modulus = cocycle->modulus;
    return mt_cochain_at(cocycle, arguments);
}

static int call_object(lua_State *L)
{
    const mt_value self = mt_lua_object_value(L, 1);
    if (!mt_value_is_class(self))
        return 0;
    int64_t modulus;
    const mt_residue value = evaluate(L, &modulus);
    if (is_additive(self)) {
        lua_pushinteger(L, value);
    } else if (value == 0 || 2 * value == modulus) {
        lua_pushinteger(L, value == 0 ? 1 : -1);
    } else {
        mt_call *call = mt_lua_call(L, NULL);
        const mt_value root = mt_value_root(call, value, modulus);
        mt_lua_check(L, mt_call_status(call));
        mt_lua_push(L, call, root);
    }
    return 1;
}

static int class_phase(lua_State *L)
{
    if (is_additive(mt_lua_object_value(L, 1)))
        mt_lua_fail(L, "the values of this class are integers, and have no phase");
    int64_t modulus;
    const mt_residue value = evaluate(L, &modulus);
    const mt_phase phase = mt_phase_of(value, modulus);
    lua_pushinteger(L, phase.numerator);
    lua_pushinteger(L, phase.denominator);
    return 2;
}

/* x a + y b, which is a category if a is one. */
static int push_combination(lua_State *L, int64_t x, mt_value a, int64_t y, mt_value b)
{
    const mt_class *c = mt_value_class_of(a), *d = mt_value_class_of(b);
    if (c->cohomology != d->cohomology)
        mt_lua_fail(L, "the classes lie in different cohomology groups");
    mt_call *call = mt_lua_call(L, NULL);
    mt_category X = a.kind == MT_VALUE_CATEGORY ? *a.category : (mt_category){0};
    mt_lua_check(L, mt_carried_combine(&X.given, call, x, a, y, b));
    mt_lua_check(L, mt_class_combine(&X.omega, call->arena, x % mt_class_order(c), c, y, d));
    const mt_value sum = a.kind == MT_VALUE_CATEGORY ? mt_value_category(call, &X)
                                                     : mt_value_class_with(call, &X.omega, X.given);
    mt_lua_check(L, mt_call_status(call));
    mt_lua_push(L, call, sum);
    return 1;
}

static int operate(lua_State *L, int operation)
{
    const mt_value a = mt_lua_object_value(L, 1), b = mt_lua_object_value(L, 2);
    const bool left = mt_value_class_of(a) != NULL, right = mt_value_class_of(b) != NULL;
    if (left && operation == LUA_OPUNM)
        return push_combination(L, -1, a, 0, a);
    if (left && right && (operation == LUA_OPADD || operation == LUA_OPSUB))
        return push_combination(L, 1, a, operation == LUA_OPADD ? 1 : -1, b);
    int exact;
    const lua_Integer n = lua_tointegerx(L, left ? 2 : 1, &exact);
    if ((left || right) && exact && operation == LUA_OPMUL)
        return push_combination(L, n, left ? a : b, 0, left ? a : b);
    return 0;
}

static const mt_lua_member members[] = {
    {"coordinates", MT_VALUE_GENERAL_CLASS, MT_FIELD, .run = class_coordinates},
    {"order", MT_VALUE_GENERAL_CLASS, MT_FIELD, .run = class_order},
    {"standard", MT_VALUE_GENERAL_CLASS, MT_FIELD, .run = standard_class},
    {"phase", MT_VALUE_GENERAL_CLASS, MT_METHOD, .function = class_phase},

    {"standard", MT_VALUE_CLASS, MT_FIELD, .run = standard_class},
    {"coordinates", MT_VALUE_CLASS, MT_FIELD, .run = class_coordinates},
    {"order", MT_VALUE_CLASS, MT_FIELD, .run = class_order},
    {"phase", MT_VALUE_CLASS, MT_METHOD, .function = class_phase},

    {"class", MT_VALUE_CATEGORY, MT_FIELD, .run = standard_class},
    {"id", MT_VALUE_CATEGORY, MT_FIELD, .run = category_id},
    {"label", MT_VALUE_CATEGORY, MT_FIELD, .run = category_label},
    {"coordinates", MT_VALUE_CATEGORY, MT_FIELD, .run = class_coordinates},
    {"class_order", MT_VALUE_CATEGORY, MT_FIELD, .run = class_order},
    {"orbit_size", MT_VALUE_CATEGORY, MT_FIELD, .run = category_orbit_size},
    {"exponent", MT_VALUE_CATEGORY, MT_FIELD, .run = category_exponent},
    {"phase", MT_VALUE_CATEGORY, MT_METHOD, .function = class_phase},
    {0},
};

MT_LUA_EXTENSION(.members = members, .operation = operate, .call = call_object)
