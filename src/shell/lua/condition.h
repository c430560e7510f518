/* Conditions in Lua; see call/kinds/condition.h. */
#ifndef MT_SHELL_LUA_CONDITION_H
#define MT_SHELL_LUA_CONDITION_H

#include "call/kinds/condition.h"
#include "shell/lua/bridge.h"

/* Lets the commands of the session evaluate conditions in this state. */
void mt_lua_open_conditions(lua_State *L, mt_session *session);

/* Raises an error for a slip in an expression that compiles: a name that is neither a field nor a
 * variable, a number that stands for a truth value, or a field that is compared with a constant of
 * another type. Gives the fields that it names. */
unsigned mt_lua_check_names(lua_State *L, const char *expression, const mt_lazy_record *record);

/* Pushes a function that the user gave. */
void mt_lua_push_function(lua_State *L, const mt_function *function);

/* Calls `function` with the light userdata `data`, in protected mode. An error becomes the status,
 * and is kept for mt_lua_check_call. */
mt_status mt_lua_protect(lua_State *L, lua_CFunction function, void *data);

#endif
