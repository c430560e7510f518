/* The file that the option --output names. It is written whole or not at all. */
#ifndef MT_CALL_OUTPUT_H
#define MT_CALL_OUTPUT_H

#include <stdio.h>

#include "call/command.h"

typedef struct mt_call_output mt_call_output;

/* Gives the stream to print to. Clearing the arena before the commit leaves no file behind. */
mt_status mt_call_output_open(mt_call_output **output, FILE **stream, mt_arena *arena,
                              const char *path);
mt_status mt_call_output_commit(mt_call_output *output);

#endif
