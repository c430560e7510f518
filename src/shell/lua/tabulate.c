/* Cayley tables and cocycles that a user gives in Lua. Both are copied and checked at once. */
#include <inttypes.h>

#include "arith/integer.h"
#include "shell/lua/bridge.h"

#define MOST_VALUES ((int64_t)MT_MAX_FILE_ORDER * MT_MAX_FILE_ORDER * MT_MAX_FILE_ORDER)

bool mt_lua_is_tabulated(lua_State *L, int index)
{
    if (!lua_istable(L, index))
        return lua_isfunction(L, index);
    lua_pushnil(L);
    if (!lua_next(L, index))
        return false;
    const bool nested = lua_istable(L, -1);
    lua_pop(L, 2);
    return nested;
}

/* The rows go to the reader of files as text, so that both accept and refuse the same tables. */
mt_value mt_lua_read_cayley_table(lua_State *L, int index, mt_call *call)
{
    mt_value rows;
    if (lua_rawlen(L, index) > MT_MAX_GROUP_ORDER)
        mt_lua_fail(L, "the table is past the limit of %d on the order of a group",
                    MT_MAX_GROUP_ORDER);
    mt_lua_check(L, mt_lua_read(&rows, L, index, call));
    for (int64_t i = 0; i < mt_value_count(rows); i++) {
        const mt_value row = mt_value_at(rows, i);
        for (int64_t j = 0; j < MT_MAX(mt_value_count(row), 1); j++)
            if (mt_value_at(row, j).kind != MT_VALUE_INTEGER)
                mt_lua_fail(L, "row %" PRId64 " of the table is not a list of integers", i + 1);
    }
    const char *text = mt_value_text(call, rows);
    mt_lua_check(L, mt_call_status(call));
    mt_listed_group listed;
    mt_lua_check(L, mt_listed_group_decode(&listed, call->arena, text, strlen(text)));
    mt_lua_check(L, mt_group_remember_listing(&listed));
    return mt_value_group(listed.group);
}

typedef struct {
    lua_State *L;
    mt_call *call;
    const mt_group *G;
    int degree;
    int source, elements; /* stack indices of the function or table, and of a list of elements */
    bool additive;        /* whether the values are integers over a given modulus */
    int64_t modulus, count;
    mt_residue *values;
    mt_element arguments[4];
} tabulation;

/* Such as "(a, b, a*b)". */
static const char *tuple_text(const tabulation *t, int count)
{
    const char *text = "";
    for (int i = 0; i < count; i++) {
        const char *word = mt_value_text(t->call, mt_value_element(t->G, t->arguments[i]));
        text = mt_value_format(t->call, "%s%s%s", text, i == 0 ? "(" : ", ", word).string;
    }
    return mt_value_format(t->call, "%s)", text).string;
}

/* A table is indexed by elements, or else by their positions from 1. */
static void push_entry(const tabulation *t)
{
    lua_State *L = t->L;
    lua_pushvalue(L, t->source);
    for (int i = 0; i < t->degree; i++) {
        int position;
        mt_lua_check(L, mt_group_position(&position, t->G, t->arguments[i]));
        if (!lua_istable(L, -1))
            mt_lua_fail(L, "the table has no value at %s", tuple_text(t, t->degree));
        if (lua_rawgeti(L, -1, 0) != LUA_TNIL)
            mt_lua_fail(L, "the lists in the table must start at 1, not at 0");
        lua_pop(L, 1);
        if (lua_rawlen(L, -1) > (size_t)t->G->order)
            mt_lua_fail(L, "a list in the table is longer than the order %d", t->G->order);
        lua_rawgeti(L, t->elements, t->arguments[i] + 1);
        if (lua_gettable(L, -2) == LUA_TNIL) {
            lua_pop(L, 1);
            lua_geti(L, -1, position + 1);
        }
        lua_replace(L, -2);
    }
}

static void push_value(const tabulation *t)
{
    if (lua_istable(t->L, t->source)) {
        push_entry(t);
        return;
    }
    lua_pushvalue(t->L, t->source);
    for (int i = 0; i < t->degree; i++)
        lua_rawgeti(t->L, t->elements, t->arguments[i] + 1);
    lua_call(t->L, t->degree, 1);
}

/* The residue of the root of unity on the stack. The modulus grows to hold it. */
static mt_status root_residue(mt_residue *residue, tabulation *t)
{
    MT_SCRATCH(scratch);
    const mt_cyclotomic *x;
    bool is_root;
    mt_phase phase;
    MT_TRY(mt_lua_read_cyclotomic(&x, t->L, -1, &scratch));
    MT_TRY(mt_cyclotomic_to_phase(&is_root, &phase, x));
    if (!is_root)
        return MT_FAIL(MT_INVALID, "it is no root of unity; for exponents, give a modulus too");
    const int64_t factor = phase.denominator / mt_gcd(phase.denominator, t->modulus);
    if (factor > MT_MAX_MODULUS / t->modulus)
        return MT_FAIL(MT_LIMIT, "the orders of the roots are past the limit of 2^31 on a modulus");
    for (int64_t i = 0; factor > 1 && i < t->count; i++)
        t->values[i] *= factor;
    t->modulus *= factor;
    *residue = phase.numerator * (t->modulus / phase.denominator);
    return MT_OK;
}

static mt_status read_residue(mt_residue *residue, tabulation *t)
{
    if (!t->additive)
        return root_residue(residue, t);
    int exact;
    const lua_Integer n = lua_tointegerx(t->L, -1, &exact);
    if (!exact || (!lua_isinteger(t->L, -1) && (n > (1LL << 53) || n < -(1LL << 53))))
        return MT_FAIL(MT_INVALID, "with a modulus, the values must be integers");
    *residue = (n % t->modulus + t->modulus) % t->modulus;
    return MT_OK;
}

static void tabulate(tabulation *t)
{
    lua_State *L = t->L;
    for (int64_t n = 0; n < t->count; n++) {
        if (mt_cancel_pending())
            mt_lua_fail(L, "interrupted");
        int64_t rest = n;
        for (int i = t->degree - 1; i >= 0; i--, rest /= t->G->order)
            t->arguments[i] = (mt_element)(rest % t->G->order);
        push_value(t);
        mt_residue residue = 0;
        if (read_residue(&residue, t) != MT_OK) {
            const char *cause = mt_value_format(t->call, "%s", mt_error_message()).string;
            mt_lua_fail(L, "the value at %s is %.40s: %s", tuple_text(t, t->degree),
                        luaL_tolstring(L, -1, NULL), cause);
        }
        t->values[n] = residue;
        lua_pop(L, 1);
    }
}

static mt_status check_and_normalize(const mt_cochain **cocycle, tabulation *t)
{
    mt_cochain *cochains;
    MT_NEW(cochains, t->call->arena, 2);
    cochains[0] = mt_cochain_from_values(t->G, t->degree, t->modulus, t->values);
    bool is_cocycle;
    MT_TRY(mt_cochain_is_cocycle(&is_cocycle, t->arguments, &cochains[0]));
    if (!is_cocycle)
        return MT_FAIL(MT_INVALID, "not a cocycle: the identity fails at %s",
                       tuple_text(t, t->degree + 1));
    *cocycle = &cochains[1];
    return mt_cochain_normalize(&cochains[1], t->call->arena, &cochains[0]);
}

static mt_status make_room(tabulation *t)
{
    if (t->degree > 3)
        return MT_FAIL(MT_LIMIT, "a cocycle given by its values is limited to degree 3");
    for (int i = 0; i < t->degree; i++)
        t->count *= t->G->order;
    if (t->count > MOST_VALUES)
        return MT_FAIL(MT_LIMIT, "a cocycle given by its values is limited to %d^3 of them",
                       MT_MAX_FILE_ORDER);
    if (t->modulus < 1 || t->modulus > MT_MAX_MODULUS)
        return MT_FAIL(MT_INVALID, "the modulus must be an integer from 1 to 2^31");
    MT_NEW(t->values, t->call->arena, t->count);
    return MT_OK;
}

const mt_cochain *mt_lua_read_cocycle(lua_State *L, int index, int modulus_index, mt_call *call,
                                      const mt_group *G, int degree)
{
    tabulation t = {L,         call, G, degree, .source = index, .additive = modulus_index != 0,
                    .count = 1};
    t.modulus = t.additive ? lua_tointeger(L, modulus_index) : 1;
    mt_lua_check(L, make_room(&t));
    lua_createtable(L, G->order, 0);
    t.elements = lua_gettop(L);
    for (int x = 0; x < G->order; x++) {
        mt_lua_push(L, NULL, mt_value_element(G, (mt_element)x));
        lua_rawseti(L, t.elements, x + 1);
    }
    tabulate(&t);
    lua_pop(L, 1);
    const mt_cochain *cocycle = NULL;
    mt_lua_check(L, check_and_normalize(&cocycle, &t));
    return cocycle;
}
