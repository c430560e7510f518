/* From a word that is no command to the command that was meant. */
#ifndef MT_CALL_GUESS_H
#define MT_CALL_GUESS_H

#include "call/session.h"

/* Whether the word is one of the command's keywords, in any letter case, in the singular or the
 * plural, and with _ for -. */
bool mt_command_has_keyword(const mt_command *command, const char *word);

/* Whether the word is a keyword of some command, or names a cohomology group as h2 does. */
bool mt_word_has_meaning(const char *word);

/* The command for a line such as H^2(D8, Z/2) or H_3(S4), as "try '...'". NULL for other lines. */
mt_status mt_formula_advice(const char **advice, mt_arena *arena, const char *line);

/* What to tell someone who typed the word as a command, with `rest` after it: "did you mean
 * center?", or a line to try. NULL if nothing comes to mind. */
mt_status mt_command_advice(const char **advice, mt_arena *arena, const char *word,
                            const char *rest);

#endif
