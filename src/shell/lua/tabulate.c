/* Copies all values of a cochain that a user gives as a Lua function or a nested table. */
#include "shell/lua/bridge.h"

#define MOST_VALUES ((int64_t)MT_MAX_FILE_ORDER * MT_MAX_FILE_ORDER * MT_MAX_FILE_ORDER)

typedef struct {
    lua_State *L;
    mt_call *call;
    const mt_group *G;
    int *position; /* of each element in the user's order, from 0 */
    int degree;
    int source, elements; /* stack indices of the function or table, and of a list of elements */
    bool additive;        /* whether the values are integers over a given modulus */
    bool unreduced;       /* whether they are integers without one */
    int64_t modulus, count;
    mt_residue *values;
    mt_element arguments[MT_MAX_DEGREE];
} tabulation;

static const char *tuple_text(const tabulation *t)
{
    return mt_tuple_text(t->call, t->G, t->degree, t->arguments);
}

/* A table is indexed by elements, or else by their positions from 1. */
static void push_entry(const tabulation *t)
{
    lua_State *L = t->L;
    lua_pushvalue(L, t->source);
    for (int i = 0; i < t->degree; i++) {
        if (!lua_istable(L, -1))
            mt_lua_fail(L, "the table has no value at %s", tuple_text(t));
        if (lua_rawgeti(L, -1, 0) != LUA_TNIL)
            mt_lua_fail(L, "the lists in the table must start at 1, not at 0");
        lua_pop(L, 1);
        if (lua_rawlen(L, -1) > (size_t)t->G->order)
            mt_lua_fail(L, "a list in the table is longer than the order %d", t->G->order);
        lua_rawgeti(L, t->elements, t->arguments[i] + 1);
        if (lua_gettable(L, -2) == LUA_TNIL) {
            lua_pop(L, 1);
            lua_geti(L, -1, t->position[t->arguments[i]] + 1);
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
    const int64_t factor = mt_phase_of(t->modulus, phase.denominator).denominator;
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
        return MT_FAIL(MT_INVALID, "%sthe values must be integers",
                       t->unreduced ? "" : "with a modulus, ");
    *residue = t->unreduced ? n : (n % t->modulus + t->modulus) % t->modulus;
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
            mt_lua_fail(L, "the value at %s is %.40s: %s", tuple_text(t),
                        luaL_tolstring(L, -1, NULL), cause);
        }
        t->values[n] = residue;
        lua_pop(L, 1);
    }
}

static mt_status make_room(tabulation *t)
{
    for (int i = 0; i < t->degree; i++)
        if ((t->count *= t->G->order) > MOST_VALUES)
            return MT_FAIL(MT_LIMIT, "a cocycle given by its values is limited to %d^3 of them",
                           MT_MAX_FILE_ORDER);
    if (t->modulus < 1 || t->modulus > MT_MAX_MODULUS)
        return MT_FAIL(MT_INVALID, "the modulus must be an integer from 1 to 2^31");
    MT_NEW(t->position, t->call->arena, t->G->order);
    MT_NEW(t->values, t->call->arena, t->count);
    return MT_OK;
}

mt_cochain mt_lua_tabulate(lua_State *L, mt_call *call, const mt_domain *domain, int degree,
                           mt_value modulus)
{
    const bool additive = modulus.kind != MT_VALUE_NULL;
    tabulation t = {.L = L,
                    .call = call,
                    .G = domain->group,
                    .degree = degree,
                    .source = lua_gettop(L),
                    .elements = lua_gettop(L) + 1,
                    .additive = additive,
                    .unreduced = modulus.kind == MT_NO_MODULUS.kind,
                    .modulus = modulus.kind == MT_VALUE_INTEGER ? modulus.integer : 1,
                    .count = 1};
    mt_lua_check(L, make_room(&t));
    lua_createtable(L, t.G->order, 0);
    for (int i = 0; i < t.G->order; i++) {
        t.position[domain->listing[i]] = i;
        mt_lua_push(L, call, mt_value_at(domain->elements, i));
        lua_rawseti(L, t.elements, domain->listing[i] + 1);
    }
    tabulate(&t);
    lua_pop(L, 1);
    return mt_cochain_from_values(t.G, degree, t.unreduced ? 0 : t.modulus, t.values);
}
