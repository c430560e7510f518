/* The prompt, on GNU Readline: editing, history and completion. Readline's hooks take no argument,
 * so what they need is static. */
#include <errno.h>
#include <fcntl.h>
#include <locale.h>
#include <poll.h>
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include <readline/history.h>
#include <readline/readline.h>

#include "shell/shell.h"
#include "shell/terminal.h"

enum { HISTORY_LINES = 5000 };
enum { MISSED_SIGNAL_DELAY = 100 }; /* milliseconds, for a signal that comes just before the wait */

static mt_shell *prompting;
static mt_completion offered;
static jmp_buf abandon_line;

/* ---- History ---- */

/* The file has one line for each entry, so there this stands for a line break within a block. */
static const char saved_break = '\x1e';

static void replace_all(char *text, char from, char to)
{
    for (char *c = strchr(text, from); c != NULL; c = strchr(c + 1, from))
        *c = to;
}

/* $XDG_STATE_HOME/morita/history, with its folders made; NULL if it cannot be kept. */
static const char *open_history(mt_arena *arena)
{
    const char *state = getenv("XDG_STATE_HOME"), *home = getenv("HOME"), *path;
    const bool has_state = state != NULL && state[0] == '/';
    if ((!has_state && (home == NULL || home[0] != '/')) ||
        mt_format(&path, arena, "%s%s/morita/history", has_state ? state : home,
                  has_state ? "" : "/.local/state") != MT_OK)
        return NULL;
    for (char *slash = strchr(path + 1, '/'); slash != NULL; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(path, 0700);
        *slash = '/';
    }
    const int file = open(path, O_WRONLY | O_CREAT | O_CLOEXEC, 0600);
    if (file < 0)
        return NULL;
    close(file);
    read_history(path);
    for (int i = 0; i < history_length; i++)
        replace_all(history_get(history_base + i)->line, saved_break, '\n');
    if (history_length > 2 * HISTORY_LINES)
        history_truncate_file(path, HISTORY_LINES);
    return path;
}

/* Each entry is saved at once, so that several shells can share the file. */
static void remember(const char *line, const char *path)
{
    const HIST_ENTRY *last = history_get(history_base + history_length - 1);
    if (line[strspn(line, " \t\n")] == '\0' || (last != NULL && strcmp(last->line, line) == 0))
        return;
    add_history(line);
    const HIST_ENTRY *entry = history_get(history_base + history_length - 1);
    if (path == NULL || entry == NULL)
        return;
    replace_all(entry->line, '\n', saved_break);
    append_history(1, path);
    replace_all(entry->line, saved_break, '\n');
}

/* A block of Lua is one entry, so it is remembered when it ends. `block` holds its lines so far. */
static void add_to_block(char **block, const char *line)
{
    char *longer;
    if (asprintf(&longer, "%s%s%s", *block ? *block : "", *block ? "\n" : "", line) < 0)
        longer = NULL;
    free(*block);
    *block = longer;
}

static void end_block(char **block, const char *path)
{
    if (*block != NULL)
        remember(*block, path);
    free(*block);
    *block = NULL;
}

/* ---- Completion ---- */

/* Our candidates, and after them those of the file system. */
static char *next_candidate(const char *word, int state)
{
    static int64_t next;
    next = state == 0 ? 0 : next + 1;
    if (next < offered.count)
        return strdup(offered.candidates[next]);
    char *file = offered.files ? rl_filename_completion_function(word, next > offered.count) : NULL;
    if (file == NULL && next == offered.count)
        rl_filename_completion_desired = 0;
    return file;
}

static char **complete(const char *word, int start, int end)
{
    MT_SCRATCH(scratch);
    const char *line;
    rl_attempted_completion_over = 1;
    if (mt_format(&line, &scratch, "%.*s", end, rl_line_buffer) != MT_OK)
        return NULL;
    offered = (mt_completion){.arena = &scratch, .word = line + start};
    const char *newline = mt_find_last(line, '\n', (size_t)start);
    char **matches = NULL;
    if (mt_shell_complete(&offered, prompting, newline ? newline + 1 : line) == MT_OK)
        matches = rl_completion_matches(word, next_candidate);
    const bool may_go_on = matches != NULL && mt_lua_name_length(matches[0]) == 0 &&
                           offered.count > 0 && matches[0][0] != '-';
    rl_completion_suppress_append = offered.code || may_go_on;
    offered = (mt_completion){0};
    return matches;
}

static char *word_breaks(void)
{
    char *line = strndup(rl_line_buffer, (size_t)rl_point);
    const char *breaks = line ? mt_completion_breaks(line) : NULL;
    free(line);
    return (char *)breaks;
}

static int is_escaped(char *line, int index)
{
    return index > 0 && line[index - 1] == '\\';
}

/* ---- Reading ---- */

/* Ctrl-C discards what was typed ahead, so a read may find nothing even after a poll. */
static ssize_t read_at_once(int descriptor, unsigned char *key)
{
    const int flags = fcntl(descriptor, F_GETFL);
    fcntl(descriptor, F_SETFL, flags | O_NONBLOCK);
    const ssize_t count = read(descriptor, key, 1);
    const bool later = count < 0 && (errno == EAGAIN || errno == EINTR);
    fcntl(descriptor, F_SETFL, flags);
    return later ? -1 : MT_MAX(count, 0);
}

/* Readline goes on waiting after a signal, so the wait is ours, and Ctrl-C leaves it by a jump.
 * The handler is ours too: that of Readline 8.3 frees a search of the history while it is in use.
 */
static int read_key(FILE *in)
{
    for (;;) {
        rl_check_signals();
        mt_signals_start();
        if (mt_cancel_pending() && RL_ISSTATE(RL_STATE_ISEARCH))
            return CTRL('G'); /* ends the search, which frees its memory */
        if (mt_cancel_pending())
            longjmp(abandon_line, 1);
        unsigned char key;
        const ssize_t count = read_at_once(fileno(in), &key);
        if (count >= 0)
            return count > 0 ? key : EOF;
        poll(&(struct pollfd){.fd = fileno(in), .events = POLLIN}, 1, MISSED_SIGNAL_DELAY);
    }
}

/* NULL at the end of the input, and after Ctrl-C. */
static char *read_line(const char *prompt)
{
    if (setjmp(abandon_line) == 0)
        return readline(prompt);
    RL_UNSETSTATE((unsigned long)RL_STATE_NSEARCH | RL_STATE_NUMERICARG | RL_STATE_MULTIKEY |
                  RL_STATE_COMPLETING | RL_STATE_MOREINPUT | RL_STATE_DISPATCHING);
    rl_echo_signal_char(SIGINT);
    rl_free_line_state();
    rl_cleanup_after_signal();
    return NULL;
}

static void start_readline(void)
{
    setlocale(LC_CTYPE, "");
    rl_readline_name = "morita";
    rl_outstream = isatty(STDOUT_FILENO) ? stdout : stderr;
    rl_getc_function = read_key;
    rl_attempted_completion_function = complete;
    rl_completion_word_break_hook = word_breaks;
    rl_completer_quote_characters = "\"'";
    rl_filename_quote_characters = " ";
    rl_char_is_quoted_p = is_escaped;
    rl_change_environment = 0;
    using_history();
}

void mt_shell_prompt(mt_shell *shell)
{
    MT_SCRATCH(scratch);
    prompting = shell;
    shell->paging = true;
    start_readline();
    const char *history = open_history(&scratch);
    if (!shell->quiet)
        fprintf(rl_outstream,
                "morita %s: 'help' lists the commands, Tab completes, Ctrl-D leaves\n",
                mt_version());
    char *block = NULL;
    while (!shell->session.finished) {
        mt_cancel_clear();
        char *line = read_line(shell->unfinished ? "   ...> " : "morita> ");
        if (line != NULL) {
            add_to_block(&block, line);
            mt_shell_run_lines(shell, line);
            if (shell->unfinished == NULL)
                end_block(&block, history);
            free(line);
            continue;
        }
        end_block(&block, history);
        putc('\n', rl_outstream);
        shell->session.finished = !mt_cancel_pending() && shell->unfinished == NULL;
        free(shell->unfinished);
        shell->unfinished = NULL;
    }
    end_block(&block, history);
    mt_cancel_clear();
    prompting = NULL;
}
