/* The Lua library `morita`: every command as a function, and the objects that they give.
 *
 * A Lua error unwinds the C stack, so no function here owns memory in a local variable. It pushes a
 * frame instead: an arena that Lua clears when the function returns or fails. */
#ifndef MT_SHELL_LUA_BRIDGE_H
#define MT_SHELL_LUA_BRIDGE_H

#include <lauxlib.h>
#include <lua.h>

#include "shell/render/render.h"

/* Pushes the table `morita`. The session must outlive the state. */
void mt_lua_open(lua_State *L, mt_session *session);

/* For a stock interpreter, with a session of its own. */
int luaopen_morita(lua_State *L);

/* ---- Frames and errors (frame.c) ---- */

void mt_lua_open_frames(lua_State *L, mt_session *session);
mt_session *mt_lua_session(lua_State *L);

/* Pushes a userdata whose arena is cleared when it is collected. */
typedef struct {
    mt_arena arena;
    mt_results results;
} mt_lua_holder;

mt_lua_holder *mt_lua_push_holder(lua_State *L);

/* The holder at the index, or NULL. */
mt_lua_holder *mt_lua_to_holder(lua_State *L, int index);

/* Pushes a frame. */
mt_arena *mt_lua_frame(lua_State *L);

/* Pushes a frame that owns a new call. */
mt_call *mt_lua_call(lua_State *L, const mt_command *command);

/* Raises an error that begins with the file and line of the user's code. */
_Noreturn void mt_lua_fail(lua_State *L, const char *format, ...) MT_PRINTF(2, 3);

/* Raises the library's error unless the status is MT_OK. */
static inline void mt_lua_check(lua_State *L, mt_status status)
{
    if (status != MT_OK)
        mt_lua_fail(L, "%s", mt_error_message());
}

/* Tells the collector of memory that it cannot see. */
void mt_lua_weigh(lua_State *L, size_t bytes);

/* ---- Values (convert.c) ---- */

/* All objects are userdata of this type. The first user value is nil or a table of further fields.
 * Equal groups, elements and cyclotomics are one userdata, so that they can be keys. */
typedef struct {
    mt_kept kept;
    const mt_cochain *cocycle; /* of a class or a category, once it has been evaluated */
} mt_lua_object;

#define MT_LUA_OBJECT "morita.object"

void mt_lua_open_values(lua_State *L);

/* The object at the index, or NULL. */
mt_lua_object *mt_lua_to_object(lua_State *L, int index);

/* Its value, or null. */
mt_value mt_lua_object_value(lua_State *L, int index);

/* The type for a message: "group", "nil", ... */
const char *mt_lua_type_name(lua_State *L, int index);

/* `call` owns the value; it may be NULL for a group or an element. */
void mt_lua_push(lua_State *L, mt_call *call, mt_value value);

/* Pushes an element of the group of the group or element at the index. */
void mt_lua_push_element(lua_State *L, int index, mt_element x);

/* Pushes what a command gives in Lua. */
void mt_lua_push_results(lua_State *L, const mt_results *results);

/* The results behind a table that a command gave, or NULL. */
const mt_results *mt_lua_to_results(lua_State *L, int index);

/* Pushes a frame, and then the text of the results. */
void mt_lua_push_rendered(lua_State *L, const mt_results *results, mt_format_kind format);

/* The Lua value at the index, which the call then keeps alive. Tables become lists. */
mt_status mt_lua_read(mt_value *value, lua_State *L, int index, mt_call *call);

/* ---- Fields and methods (object.c), declared by kind (groups.c, classes.c, numbers.c) ---- */

typedef struct {
    const char *name;
    mt_value_kind kind;
    enum { MT_FIELD, MT_METHOD, MT_METHOD_OF_TWO /* its result is a list of two values */ } form;
    /* Sets call->result, from call->arguments. NULL for a plain `function`. */
    mt_status (*run)(mt_call *call, mt_value self);
    mt_parameter parameters[2];
    lua_CFunction function;
} mt_lua_member;

/* Each ends with a NULL name. */
extern const mt_lua_member mt_lua_group_members[], mt_lua_class_members[], mt_lua_number_members[];

/* Needs the table `morita` on the stack, for the commands that are methods too. */
void mt_lua_open_objects(lua_State *L);

/* Pushes the table of the fields and methods of a kind. */
void mt_lua_push_members(lua_State *L, mt_value_kind kind);

/* The first argument of a method, which must have this kind. */
mt_value mt_lua_self(lua_State *L, mt_value_kind kind);

/* The argument at the index, read as the parameter takes it. */
mt_value mt_lua_argument(lua_State *L, int index, mt_call *call, const mt_parameter *parameter,
                         const mt_group *context);

/* Operators, with a LUA_OP code, on the values at 1 and 2. They give 0 if they do not apply. */
int mt_lua_group_operation(lua_State *L, int operation);
int mt_lua_class_operation(lua_State *L, int operation);
int mt_lua_number_operation(lua_State *L, int operation);

/* Pushes the exponent of generator i, from 1, in an element; nil if there is no such generator. */
void mt_lua_push_exponent(lua_State *L, mt_value x, lua_Integer i);

/* The value of the cocycle of the class or category at 1, at the elements that follow it. */
int mt_lua_evaluate(lua_State *L);

/* The cyclotomic that a number, a string or an object stands for. It may lie in the arena. */
mt_status mt_lua_read_cyclotomic(const mt_cyclotomic **x, lua_State *L, int index, mt_arena *arena);

int mt_lua_root_of_unity(lua_State *L);
int mt_lua_cyclotomic(lua_State *L);

/* ---- Users' tables and formulas (tabulate.c) ---- */

/* The group with the Cayley table at the index. */
mt_value mt_lua_read_cayley_table(lua_State *L, int index, mt_call *call);

/* Checks and normalises the cocycle of the function or table at the index. If `modulus_index` is
 * not 0, its values are integers over the modulus there; else they are roots of unity. */
const mt_cochain *mt_lua_read_cocycle(lua_State *L, int index, int modulus_index, mt_call *call,
                                      const mt_group *G, int degree);

/* Whether the value at the index is a function, or a table of tables. */
bool mt_lua_is_tabulated(lua_State *L, int index);

#endif
