/* The fields and methods of cohomology groups, with any coefficients, and the fields that their
 * classes share with them. */
#include "call/results/class.h"
#include "shell/lua/bridge.h"

static mt_status degree_of(mt_call *call, mt_value self)
{
    const mt_general_cohomology *H;
    MT_TRY(mt_value_cohomology_of(&H, self));
    call->result = mt_value_integer(H->degree);
    return MT_OK;
}

static mt_status group_of(mt_call *call, mt_value self)
{
    call->result = mt_value_group(mt_value_group_of(self));
    return MT_OK;
}

static mt_status coefficients_of(mt_call *call, mt_value self)
{
    const mt_general_cohomology *H;
    MT_TRY(mt_value_cohomology_of(&H, self));
    call->result = mt_value_string(mt_coefficients_name(call, &H->coefficients));
    return MT_OK;
}

static mt_status unitary_of(mt_call *call, mt_value self)
{
    const mt_general_cohomology *H;
    MT_TRY(mt_value_cohomology_of(&H, self));
    const mt_subgroup *unitary = H->coefficients.unitary;
    call->result = unitary != NULL ? mt_value_subgroup(call, unitary) : mt_value_null();
    return MT_OK;
}

static mt_status cohomology_of(mt_call *call, mt_value self)
{
    const mt_general_cohomology *H;
    MT_TRY(mt_value_cohomology_of(&H, self));
    call->result = mt_value_any_cohomology(call, H);
    return MT_OK;
}

static mt_status invariants_of(mt_call *call, mt_value self)
{
    const mt_general_cohomology *H;
    MT_TRY(mt_value_cohomology_of(&H, self));
    call->result = mt_value_ints(call, H->rank, H->invariants);
    return MT_OK;
}

static mt_status order_of(mt_call *call, mt_value self)
{
    const mt_general_cohomology *H;
    MT_TRY(mt_value_cohomology_of(&H, self));
    const uint64_t size = mt_general_cohomology_size(H);
    if (size == 0)
        return MT_FAIL(MT_LIMIT, "the order is past the limit of 2^63; see the invariants");
    call->result = mt_value_unsigned(call, size);
    return MT_OK;
}

static mt_status give_class(mt_call *call, const mt_general_cohomology *H,
                            const int64_t *coordinates)
{
    mt_general_class c;
    MT_TRY(mt_general_class_from_coordinates(&c, call->arena, H, coordinates));
    call->result = mt_value_any_class(call, &c);
    return mt_call_status(call);
}

static mt_status zero_of(mt_call *call, mt_value self)
{
    const mt_general_cohomology *H;
    MT_TRY(mt_value_cohomology_of(&H, self));
    return give_class(call, H, NULL);
}

static mt_status basis_of(mt_call *call, mt_value self)
{
    const mt_general_cohomology *H;
    MT_TRY(mt_value_cohomology_of(&H, self));
    const mt_value basis = mt_value_list(call, H->rank);
    int64_t *unit;
    MT_NEW(unit, call->arena, H->rank);
    for (int j = 0; j < H->rank; j++) {
        unit[j] = 1;
        MT_TRY(give_class(call, H, unit));
        mt_list_add(basis, call->result);
        unit[j] = 0;
    }
    call->result = basis;
    return MT_OK;
}

/* The cohomology group at the index, of either kind; else NULL. */
static const mt_general_cohomology *cohomology_at(lua_State *L, int index)
{
    const mt_value value = mt_lua_object_value(L, index);
    const mt_general_cohomology *H = NULL;
    if (value.kind == MT_VALUE_COHOMOLOGY || value.kind == MT_VALUE_GENERAL_COHOMOLOGY)
        mt_lua_check(L, mt_value_cohomology_of(&H, value));
    return H;
}

static const mt_general_cohomology *check_self(lua_State *L)
{
    const mt_general_cohomology *H = cohomology_at(L, 1);
    if (H == NULL)
        mt_lua_fail(L, "this is a method of a cohomology: call it with ':'");
    return H;
}

static int class_in(lua_State *L)
{
    static const mt_parameter parameters[] = {
        {.name = "the class", .takes = MT_TAKES_INTEGERS | MT_TAKES_COCHAIN},
        {.name = "the modulus", .takes = MT_TAKES_INTEGER}};
    const mt_general_cohomology *H = check_self(L);
    const int count = lua_gettop(L) - 1;
    lua_settop(L, 3);
    mt_call *call = mt_lua_call(L, NULL);
    const mt_value given = mt_lua_argument(L, 2, call, &parameters[0], NULL);
    if (count > (given.kind == MT_VALUE_FUNCTION ? 2 : 1))
        mt_lua_fail(L, "too many arguments to class; coordinates go in one list");
    const mt_value modulus =
        lua_isnil(L, 3) ? mt_value_null() : mt_lua_argument(L, 3, call, &parameters[1], NULL);
    mt_lua_check_call(L, mt_class_of_argument(&call->result, call, H, given, modulus));
    mt_lua_push(L, call, call->result);
    mt_lua_weigh(L, mt_arena_size(call->arena));
    return 1;
}

/* Class number n, with the last coordinate running fastest; null past the last. */
static mt_status numbered_class(mt_call *call, const mt_general_cohomology *H, int64_t n)
{
    int64_t *coordinates;
    MT_NEW(coordinates, call->arena, H->rank);
    for (int j = H->rank - 1; j >= 0; n /= H->invariants[j--])
        coordinates[j] = n % H->invariants[j];
    return n == 0 ? give_class(call, H, coordinates) : MT_OK;
}

static int next_class(lua_State *L)
{
    const mt_general_cohomology *H = cohomology_at(L, lua_upvalueindex(1));
    const lua_Integer n = lua_tointeger(L, lua_upvalueindex(2));
    if (H == NULL)
        return 0;
    lua_pushinteger(L, n + 1);
    lua_replace(L, lua_upvalueindex(2));
    mt_call *call = mt_lua_call(L, NULL);
    mt_lua_check(L, numbered_class(call, H, n));
    mt_lua_push(L, call, call->result);
    return 1;
}

static int all_classes(lua_State *L)
{
    check_self(L);
    lua_settop(L, 1);
    lua_pushinteger(L, 0);
    lua_pushcclosure(L, next_class, 2);
    return 1;
}

/* clang-format off */
#define SHARED_FIELDS(kind)                                    \
    {"degree", kind, MT_FIELD, .run = degree_of},              \
    {"group", kind, MT_FIELD, .run = group_of},                \
    {"coefficients", kind, MT_FIELD, .run = coefficients_of},  \
    {"unitary", kind, MT_FIELD, .run = unitary_of}

#define GROUP_MEMBERS(kind)                                    \
    SHARED_FIELDS(kind),                                       \
    {"invariants", kind, MT_FIELD, .run = invariants_of},      \
    {"order", kind, MT_FIELD, .run = order_of},                \
    {"zero", kind, MT_FIELD, .run = zero_of},                  \
    {"basis", kind, MT_FIELD, .run = basis_of},                \
    {"class", kind, MT_METHOD, .function = class_in},          \
    {"classes", kind, MT_METHOD, .function = all_classes}
/* clang-format on */

static const mt_lua_member members[] = {
    GROUP_MEMBERS(MT_VALUE_COHOMOLOGY),
    GROUP_MEMBERS(MT_VALUE_GENERAL_COHOMOLOGY),
    SHARED_FIELDS(MT_VALUE_CLASS),
    SHARED_FIELDS(MT_VALUE_GENERAL_CLASS),
    {"cohomology", MT_VALUE_CLASS, MT_FIELD, .run = cohomology_of},
    {"cohomology", MT_VALUE_GENERAL_CLASS, MT_FIELD, .run = cohomology_of},
    {"group", MT_VALUE_CATEGORY, MT_FIELD, .run = group_of},
    {0},
};

MT_LUA_EXTENSION(.members = members)
