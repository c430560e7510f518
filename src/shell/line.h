/* The line parser: decides whether a line is a command or Lua, and cuts a command into words. It
 * reads nothing but its text and the names in the command table. */
#ifndef MT_SHELL_LINE_H
#define MT_SHELL_LINE_H

#include "call/session.h"

#define MT_MAX_LINE ((size_t)16 << 20)

typedef struct {
    enum { MT_LINE_EMPTY, MT_LINE_COMMAND, MT_LINE_LUA } kind;
    const mt_command *command;
    const char *variable; /* of NAME = command ..., else NULL */
    int count;
    mt_word *words;
    size_t fault; /* after a failure: the offset of the byte that caused it */
} mt_line;

mt_status mt_line_parse(mt_line *line, mt_arena *arena, const char *text);

/* The length of the Lua name that the text begins with, or 0. */
size_t mt_lua_name_length(const char *text);

#endif
