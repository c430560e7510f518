/* What the shell sees of the call layer: the table, a session, and the life of a call. */
#ifndef MT_CALL_SESSION_H
#define MT_CALL_SESSION_H

#include "call/keep.h"
#include "call/kind.h"

/* ---- The table ---- */

/* The command with this name or alias, or NULL. */
const mt_command *mt_command_find(const char *name, size_t length);

/* The commands in alphabetical order: the first for NULL, and NULL after the last. */
const mt_command *mt_command_after(const mt_command *previous);

/* With or without the arguments that only Lua can give. */
int mt_command_argument_count(const mt_command *command, bool in_lua);

/* Its own options and then those of all commands; NULL past the last. */
const mt_parameter *mt_command_option(const mt_command *command, int i);

/* Such as "compare X Y [--certificate FILE]". */
mt_status mt_command_usage(const char **usage, mt_arena *arena, const mt_command *command);

/* Looks for the word that a typing error came from. Start it as {.typed = word}. */
typedef struct {
    const char *typed;
    const char *best; /* NULL if no candidate was close */
    int distance;
} mt_guess;

void mt_guess_consider(mt_guess *guess, const char *candidate);
void mt_guess_command(mt_guess *guess);

/* ---- Sessions ---- */

/* Gives the value of a variable or a path such as r.orbits[2], or null if the text is neither.
 * `takes` is that of the parameter. */
typedef mt_status mt_variable_hook(mt_value *value, mt_call *call, const char *text, unsigned takes,
                                   void *data);

/* A zeroed session is fresh. */
typedef struct {
    mt_kept current;
    struct mt_recent_group *recent;
    mt_call *results; /* a list, the latest first */
    bool single_use;  /* no second command will come, so no result is kept */
    bool previewing;  /* commands run only to be looked at, and must change nothing */
    bool finished;    /* by `quit` */
    struct {
        int64_t count; /* set it to 0 to have every note printed again */
        char texts[8][400];
    } notes; /* the latest that were printed */

    /* The hooks may be NULL. */
    void *hook_data;
    mt_variable_hook *variable;
    void (*print_note)(const char *note, void *data);
    void (*busy)(const char *command); /* told when work starts, and with NULL when it ends */
    const struct mt_condition_host *conditions; /* and the state that it gets, once Lua is open */
    void *lua;
} mt_session;

void mt_session_clear(mt_session *session);

/* mt_group_parse, but the same text gives the same group again, with all that is known of it, while
 * the group is recent or pinned. */
mt_status mt_session_parse_group(const mt_group **G, mt_arena *arena, mt_session *session,
                                 const char *text);

/* Pins G, if the session knows it, until the arena is cleared. */
mt_status mt_session_pin(mt_session *session, mt_arena *arena, const mt_group *G);

/* Sets what mt_group_listed gives, for a group that has just been made from a user's table. */
mt_status mt_group_remember_listing(const mt_listed_group *listed);

/* Where x stands in the listing of G, from 0. */
mt_status mt_group_position(int *position, const mt_group *G, mt_element x);

/* ---- Calls ---- */

/* `command` may be NULL for a call that only builds and reads values. */
mt_status mt_call_new(mt_call **call, mt_session *session, const mt_command *command);

/* The call lies in this arena. Releasing it ends the call. */
mt_shared *mt_call_home(const mt_call *call);
void mt_call_release(mt_call *call);

/* Tells the session's hook that the command of the call is at work, or no longer is. */
void mt_call_set_busy(const mt_call *call, bool busy);

/* One word of a line, or one argument in Lua. */
typedef struct {
    mt_value value;
    bool bare; /* a string that was not quoted: it may be an option or a variable */
    bool open; /* a string that may be only a part of an argument, such as the x of Z4 x Z2 */
} mt_word;

/* Gives an option its value, which mt_call_bind then checks. */
mt_status mt_call_set_option(mt_call *call, const char *name, mt_word word);

/* Reads the arguments and options from the words of a line. `misused` tells whether a failure was
 * one of usage: too few or too many arguments, or a wrong option. */
mt_status mt_call_bind(mt_call *call, bool *misused, int count, const mt_word *words);

/* The same from the arguments of a Lua function, among which nil is null. */
mt_status mt_call_bind_lua(mt_call *call, int count, const mt_word *words);

/* Reads one value as the parameter takes it. Elements and subgroups belong to `context`. */
mt_status mt_call_read(mt_value *value, mt_call *call, const mt_parameter *parameter,
                       const mt_group *context, mt_word word);

/* A bound call gives one result, or one for each order. Each comes as a call of its own, for the
 * caller to release. It may be an earlier one, which had another --format or --output. */
bool mt_call_pending(const mt_call *bound);
mt_status mt_call_run(mt_call **done, mt_call *bound);

/* Prints the presentation of a call that is still running; see mt_call_print_shown. */
typedef mt_status mt_call_watcher(mt_call *running, void *data);
void mt_call_watch(mt_call *bound, mt_call_watcher *watcher, void *data);

/* ---- Presentations ---- */

typedef struct {
    const char *heading;
    int width;
} mt_column;

typedef struct mt_block {
    enum { MT_BLOCK_LINE, MT_BLOCK_RAW, MT_BLOCK_TABLE } kind;
    char *text;
    mt_column *columns;
    int64_t count, capacity; /* of the bytes of raw text, or of the columns */
    mt_value cells;          /* a list, row by row; or a stream of rows */
    mt_value name, number;   /* the two sides, if the line is an equation */
    struct mt_block *next;
} mt_block;

/* The lines and tables of a call that has run. They are built on first use. */
mt_status mt_call_present(const mt_block **blocks, mt_call *done);

/* The line that names the categories among the arguments, or NULL if there is none to give. */
mt_status mt_call_caption(const char **caption, mt_call *done);

#endif
