/* The fields, methods and operators of cohomology groups, classes and categories. A category is a
 * class of degree 3 with a listing of the elements, so the two share most of them. */
#include "call/carried.h"
#include "call/results/cohomology.h"
#include "shell/lua/bridge.h"

static const mt_cohomology *cohomology_in(mt_value self)
{
    const mt_class *c = mt_value_class_of(self);
    return c ? c->cohomology : self.cohomology;
}

static mt_status degree_of(mt_call *call, mt_value self)
{
    call->result = mt_value_integer(cohomology_in(self)->degree);
    return MT_OK;
}

static mt_status group_of(mt_call *call, mt_value self)
{
    call->result = mt_value_group(cohomology_in(self)->group);
    return MT_OK;
}

/* ---- Cohomology groups ---- */

static mt_status cohomology_invariants(mt_call *call, mt_value H)
{
    call->result = mt_value_ints(call, H.cohomology->rank, H.cohomology->invariants);
    return MT_OK;
}

static mt_status cohomology_order(mt_call *call, mt_value H)
{
    const uint64_t size = mt_cohomology_size(H.cohomology);
    if (size == 0)
        return MT_FAIL(MT_LIMIT, "the order is past the limit of 2^63; see the invariants");
    call->result = mt_value_unsigned(call, size);
    return MT_OK;
}

static mt_status give_class(mt_call *call, const mt_cohomology *H, const int64_t *coordinates)
{
    mt_class c;
    MT_TRY(mt_class_from_coordinates(&c, call->arena, H, coordinates));
    call->result = mt_value_class(call, &c);
    return mt_call_status(call);
}

static mt_status cohomology_zero(mt_call *call, mt_value H)
{
    return give_class(call, H.cohomology, NULL);
}

static mt_status cohomology_basis(mt_call *call, mt_value H)
{
    const mt_value basis = mt_value_list(call, H.cohomology->rank);
    int64_t *unit;
    MT_NEW(unit, call->arena, H.cohomology->rank);
    for (int j = 0; j < H.cohomology->rank; j++) {
        unit[j] = 1;
        MT_TRY(give_class(call, H.cohomology, unit));
        mt_list_add(basis, call->result);
        unit[j] = 0;
    }
    call->result = basis;
    return MT_OK;
}

static int cohomology_class(lua_State *L)
{
    static const mt_parameter parameters[] = {
        {.name = "the class", .takes = MT_TAKES_INTEGERS | MT_TAKES_COCHAIN},
        {.name = "the modulus", .takes = MT_TAKES_INTEGER}};
    const mt_value self = mt_lua_self(L, MT_VALUE_COHOMOLOGY);
    const int count = lua_gettop(L) - 1;
    lua_settop(L, 3);
    mt_call *call = mt_lua_call(L, NULL);
    const mt_value given = mt_lua_argument(L, 2, call, &parameters[0], NULL);
    if (count > (given.kind == MT_VALUE_FUNCTION ? 2 : 1))
        mt_lua_fail(L, "too many arguments to class; coordinates go in one list");
    mt_class c;
    if (given.kind == MT_VALUE_FUNCTION) {
        const mt_value modulus =
            lua_isnil(L, 3) ? mt_value_null() : mt_lua_argument(L, 3, call, &parameters[1], NULL);
        const mt_cochain *cocycle;
        mt_lua_check_call(L, mt_function_cocycle(&cocycle, call, given.function, self,
                                                 self.cohomology->degree, modulus));
        mt_lua_check(L, mt_class_from_cocycle(&c, call->arena, cocycle));
    } else {
        mt_lua_check(L, mt_command_class(&c, call, self.cohomology, given, "the group"));
    }
    const mt_value result = mt_value_class(call, &c);
    mt_lua_check(L, mt_call_status(call));
    mt_lua_push(L, call, result);
    return 1;
}

/* Class number n, with the last coordinate running fastest; null past the last. */
static mt_status numbered_class(mt_call *call, const mt_cohomology *H, int64_t n)
{
    int64_t *coordinates;
    MT_NEW(coordinates, call->arena, H->rank);
    for (int j = H->rank - 1; j >= 0; n /= H->invariants[j--])
        coordinates[j] = n % H->invariants[j];
    return n == 0 ? give_class(call, H, coordinates) : MT_OK;
}

static int next_class(lua_State *L)
{
    const mt_value H = mt_lua_object_value(L, lua_upvalueindex(1));
    const lua_Integer n = lua_tointeger(L, lua_upvalueindex(2));
    if (H.kind != MT_VALUE_COHOMOLOGY)
        return 0;
    lua_pushinteger(L, n + 1);
    lua_replace(L, lua_upvalueindex(2));
    mt_call *call = mt_lua_call(L, NULL);
    mt_lua_check(L, numbered_class(call, H.cohomology, n));
    mt_lua_push(L, call, call->result);
    return 1;
}

static int cohomology_classes(lua_State *L)
{
    mt_lua_self(L, MT_VALUE_COHOMOLOGY);
    lua_settop(L, 1);
    lua_pushinteger(L, 0);
    lua_pushcclosure(L, next_class, 2);
    return 1;
}

/* ---- Classes and categories ---- */

static mt_status class_coordinates(mt_call *call, mt_value self)
{
    call->result = mt_value_coordinates(call, mt_value_class_of(self));
    return MT_OK;
}

static mt_status class_order(mt_call *call, mt_value self)
{
    call->result = mt_value_integer(mt_class_order(mt_value_class_of(self)));
    return MT_OK;
}

static mt_status class_cohomology(mt_call *call, mt_value self)
{
    call->result = mt_value_cohomology(cohomology_in(self));
    return MT_OK;
}

static mt_status category_class(mt_call *call, mt_value X)
{
    call->result = mt_value_class(call, &X.category->omega);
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
    MT_TRY(mt_value_cocycle(cocycle, arena, object->kept.value));
    object->cocycle = cocycle;
    return MT_OK;
}

static mt_phase evaluate(lua_State *L)
{
    static const mt_parameter parameter = {.name = "an argument", .takes = MT_TAKES_ELEMENT};
    mt_lua_object *object = mt_lua_to_object(L, 1);
    if (object == NULL || mt_value_class_of(object->kept.value) == NULL)
        mt_lua_fail(L, "this is a method of a class: call it with ':'");
    const mt_cohomology *H = cohomology_in(object->kept.value);
    if (lua_gettop(L) != 1 + H->degree)
        mt_lua_fail(L, "a cocycle of degree %d takes as many elements, not %d", H->degree,
                    lua_gettop(L) - 1);
    if (object->cocycle == NULL) {
        mt_lua_check(L, prepare_cocycle(object));
        mt_lua_weigh(L, mt_arena_size(&object->kept.home->arena));
    }
    mt_element arguments[MT_MAX_DEGREE];
    for (int i = 0; i < H->degree; i++) {
        mt_value x = mt_lua_object_value(L, 2 + i);
        if (x.kind != MT_VALUE_ELEMENT || x.group != H->group)
            x = mt_lua_argument(L, 2 + i, mt_lua_call(L, NULL), &parameter, H->group);
        arguments[i] = x.element;
        luaL_checkstack(L, LUA_MINSTACK, NULL);
    }
    return mt_phase_of(mt_cochain_at(object->cocycle, arguments), object->cocycle->modulus);
}

static int call_object(lua_State *L)
{
    if (mt_value_class_of(mt_lua_object_value(L, 1)) == NULL)
        return 0;
    const mt_phase phase = evaluate(L);
    if (phase.denominator <= 2) {
        lua_pushinteger(L, phase.denominator == 1 ? 1 : -1);
        return 1;
    }
    mt_call *call = mt_lua_call(L, NULL);
    const mt_value root = mt_value_root(call, phase.numerator, phase.denominator);
    mt_lua_check(L, mt_call_status(call));
    mt_lua_push(L, call, root);
    return 1;
}

static int class_phase(lua_State *L)
{
    const mt_phase phase = evaluate(L);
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
    {"degree", MT_VALUE_COHOMOLOGY, MT_FIELD, .run = degree_of},
    {"group", MT_VALUE_COHOMOLOGY, MT_FIELD, .run = group_of},
    {"invariants", MT_VALUE_COHOMOLOGY, MT_FIELD, .run = cohomology_invariants},
    {"order", MT_VALUE_COHOMOLOGY, MT_FIELD, .run = cohomology_order},
    {"zero", MT_VALUE_COHOMOLOGY, MT_FIELD, .run = cohomology_zero},
    {"basis", MT_VALUE_COHOMOLOGY, MT_FIELD, .run = cohomology_basis},
    {"class", MT_VALUE_COHOMOLOGY, MT_METHOD, .function = cohomology_class},
    {"classes", MT_VALUE_COHOMOLOGY, MT_METHOD, .function = cohomology_classes},

    {"degree", MT_VALUE_CLASS, MT_FIELD, .run = degree_of},
    {"group", MT_VALUE_CLASS, MT_FIELD, .run = group_of},
    {"cohomology", MT_VALUE_CLASS, MT_FIELD, .run = class_cohomology},
    {"coordinates", MT_VALUE_CLASS, MT_FIELD, .run = class_coordinates},
    {"order", MT_VALUE_CLASS, MT_FIELD, .run = class_order},
    {"phase", MT_VALUE_CLASS, MT_METHOD, .function = class_phase},

    {"group", MT_VALUE_CATEGORY, MT_FIELD, .run = group_of},
    {"class", MT_VALUE_CATEGORY, MT_FIELD, .run = category_class},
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
