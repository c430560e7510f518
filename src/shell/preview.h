/* The value of an unfinished line of Lua, for completion. */
#ifndef MT_SHELL_PREVIEW_H
#define MT_SHELL_PREVIEW_H

#include "shell/shell.h"

/* Pushes the value of the call with which the first `length` bytes of the line end. Gives false,
 * and pushes nothing, if it fails, takes long, or might change anything. */
bool mt_shell_push_preview(struct lua_State *L, const char *line, size_t length);

#endif
