/* The files that are built into the program: the rendered manual, and the modules of lua/. */
#ifndef MT_CALL_EMBEDDED_H
#define MT_CALL_EMBEDDED_H

#include <stddef.h>

typedef struct {
    const char *name; /* "morita-group.1", "cocycles.lua" */
    const char *text;
} mt_embedded;

/* Each list ends with a NULL name. */
extern const mt_embedded mt_manual_pages[], mt_lua_modules[];

#endif
