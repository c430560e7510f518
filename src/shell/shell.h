/* The program: it takes lines from the arguments, a pipe or the prompt, and runs each as a command
 * or as Lua. Lua and Readline start only when they are first needed. */
#ifndef MT_SHELL_SHELL_H
#define MT_SHELL_SHELL_H

#include "shell/line.h"
#include "shell/render/render.h"

/* The exit statuses. */
typedef enum { MT_DONE, MT_FAILED, MT_MISUSED } mt_outcome;

typedef struct {
    mt_session session;
    mt_format_kind format;
    bool quiet;
    bool interactive; /* errors do not end the run */
    bool paging;
    int64_t line_number; /* of standard input, or 0 */
    struct lua_State *lua;
    char *unfinished; /* the lines of a Lua chunk that is not yet whole, or NULL */
} mt_shell;

/* ---- shell.c ---- */

/* Runs lines until one fails. */
mt_outcome mt_shell_run_lines(mt_shell *shell, const char *text);

/* Fails if a chunk is unfinished. */
mt_outcome mt_shell_end_input(mt_shell *shell);

mt_outcome mt_shell_run_command(mt_shell *shell, const mt_line *line);

void mt_shell_clear(mt_shell *shell);

/* ---- report.c ---- */

/* Prints results that are already there. */
mt_status mt_shell_print(mt_shell *shell, const mt_results *results);

/* Both write to stderr and give MT_FAILED. The second also shows the line of the text that holds
 * the byte at `offset`, and points at it. */
mt_outcome mt_shell_error(const mt_shell *shell, const char *format, ...) MT_PRINTF(2, 3);
mt_outcome mt_shell_error_at(const mt_shell *shell, const char *message, const char *text,
                             size_t offset);

/* The session's hook for notes. */
void mt_shell_note(const char *note, void *shell);

/* ---- state.c: the Lua state ---- */

/* Calls the function in protected mode with `data` as its argument, and reports an error. */
mt_outcome mt_shell_protect(mt_shell *shell, int (*function)(struct lua_State *), void *data);

mt_outcome mt_shell_assign(mt_shell *shell, const char *name, const mt_results *results);

/* The script is argv[index], and the arguments after it are its own. */
mt_outcome mt_shell_run_script(mt_shell *shell, int argc, char **argv, int index);

/* Pushes the value of a path such as r.orbits[2], or nil. It may raise a Lua error. */
void mt_shell_push_path(struct lua_State *L, const char *path, size_t length);

void mt_shell_close_lua(mt_shell *shell);

/* Starts Lua unless it runs. False if memory is short. */
bool mt_shell_start_lua(mt_shell *shell);

/* ---- evaluate.c ---- */

/* Adds a line to the unfinished chunk, and runs the chunk if it is then whole. */
mt_outcome mt_shell_run_lua(mt_shell *shell, const char *line);

/* ---- complete.c ---- */

typedef struct {
    mt_arena *arena;
    const char *word;
    int64_t count, capacity;
    const char **candidates;
    bool files; /* whether names of files fit too */
    bool code;  /* whether the word is Lua, and so is not followed by a space */
} mt_completion;

/* The characters that separate words in a line that begins so. */
const char *mt_completion_breaks(const char *line);

/* What the last word of the line may become. Set `arena` and `word`, a suffix of the line. */
mt_status mt_shell_complete(mt_completion *completion, mt_shell *shell, const char *line);

/* ---- prompt.c ---- */

void mt_shell_prompt(mt_shell *shell);

#endif
