/* The Lua library `morita`: every command as a function, and the objects that they give.
 *
 * A Lua error unwinds the C stack, so no function here owns memory in a local variable. It pushes a
 * frame instead: an arena that Lua clears when the function returns or fails. */
#ifndef MT_SHELL_LUA_BRIDGE_H
#define MT_SHELL_LUA_BRIDGE_H

#include <lauxlib.h>
#include <lua.h>

#include "call/embedded.h"
#include "call/kinds/function.h"
#include "shell/render/render.h"

/* Pushes the table `morita`. The session must outlive the state. */
void mt_lua_open(lua_State *L, mt_session *session);

/* Makes globals of the commands and the numbers in that table, which is on the stack. */
void mt_lua_set_globals(lua_State *L);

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

/* Pushes a table whose values are weak. */
void mt_lua_push_weak_table(lua_State *L);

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

/* What one file adds to the objects. It ends with MT_LUA_EXTENSION(.members = ..., ...). */
typedef struct mt_lua_extension {
    const mt_lua_member *members; /* ended by a NULL name */
    /* NULL, or applies the operator with this LUA_OP code to the values at 1 and 2. It gives 0 if
     * they are not of its kinds. */
    int (*operation)(lua_State *L, int operation);
    /* NULL, or calls the object at 1 with the values after it. It gives 0 for other kinds. */
    lua_CFunction call;
    struct mt_lua_extension *next;
} mt_lua_extension;

void mt_lua_extend(mt_lua_extension *extension);

#define MT_LUA_EXTENSION(...)                                 \
    __attribute__((constructor)) static void extend_lua(void) \
    {                                                         \
        static mt_lua_extension extension = {__VA_ARGS__};    \
        mt_lua_extend(&extension);                            \
    }

/* Needs the table `morita` on the stack, for the commands that are methods too. */
void mt_lua_open_objects(lua_State *L);

/* Pushes the table of the fields and methods of a kind. */
void mt_lua_push_members(lua_State *L, mt_value_kind kind);

/* The first argument of a method, which must have this kind. */
mt_value mt_lua_self(lua_State *L, mt_value_kind kind);

/* The argument at the index, read as the parameter takes it. */
mt_value mt_lua_argument(lua_State *L, int index, mt_call *call, const mt_parameter *parameter,
                         const mt_group *context);

/* The cyclotomic that a number, a string or an object stands for. It may lie in the arena. */
mt_status mt_lua_read_cyclotomic(const mt_cyclotomic **x, lua_State *L, int index, mt_arena *arena);

int mt_lua_root_of_unity(lua_State *L);
int mt_lua_cyclotomic(lua_State *L);
int mt_lua_square_root(lua_State *L);

/* ---- Users' functions and tables of values (function.c, tabulate.c) ---- */

/* As mt_lua_read, but a function becomes a value too, and so does a table of tables where the
 * parameter takes a cochain. The caller must keep it alive while the call runs. */
mt_status mt_lua_read_for(mt_value *value, lua_State *L, int index, mt_call *call, unsigned takes);

/* As mt_lua_check, but if the cause was an error in such a function, raises that very error. */
void mt_lua_check_call(lua_State *L, mt_status status);

/* What mt_function's `tabulate` gives for the function or table on the stack. It raises errors. */
mt_cochain mt_lua_tabulate(lua_State *L, mt_call *call, const mt_domain *domain, int degree,
                           mt_value modulus);

/* Whether the value is a stream that is read only when its key is used. */
bool mt_lua_is_deferred(mt_value value);

/* Its address is the key under which the metatable of a result keeps the calls. */
extern const char mt_lua_results_key;

#endif
