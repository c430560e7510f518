/* Runs lines, each as a command or as Lua. */
#include "shell/shell.h"

#include <stdlib.h>

#include "shell/terminal.h"

static mt_outcome deliver(mt_shell *shell, const char *variable, mt_call *call)
{
    MT_SCRATCH(scratch);
    mt_results results;
    const mt_format_kind format = mt_format_of(call, shell->format);
    if (variable != NULL) {
        if (mt_deliver(&results, &scratch, call, NULL, format) != MT_OK)
            return mt_shell_error(shell, "%s", mt_error_message());
        return mt_shell_assign(shell, variable, &results);
    }
    mt_screen screen;
    mt_screen_open(&screen, format,
                   shell->paging && !call->orders.range && !call->command->whole_range);
    if (mt_screen_close(&screen, mt_deliver(&results, NULL, call, &screen.printer, format)) !=
        MT_OK)
        return mt_shell_error(shell, "%s", mt_error_message());
    return results.refuted ? MT_FAILED : MT_DONE;
}

static bool asks_for_help(const mt_line *line)
{
    for (int i = 0; i < line->count; i++)
        if (line->words[i].bare && strcmp(line->words[i].value.string, "--help") == 0)
            return true;
    return false;
}

/* Lua starts when it is first used, and such a command needs it. */
static bool takes_expression(const mt_command *command)
{
    unsigned takes = 0;
    for (int i = 0; i < MT_MAX_ARGUMENTS; i++)
        takes |= command->arguments[i].takes;
    return takes & MT_TAKES_EXPRESSION;
}

mt_outcome mt_shell_run_command(mt_shell *shell, const mt_line *line)
{
    if (asks_for_help(line)) {
        mt_word name = {.value = mt_value_string(line->command->name)};
        const mt_line help = {.command = mt_command_find("help", 4), .count = 1, .words = &name};
        return mt_shell_run_command(shell, &help);
    }
    if (takes_expression(line->command) && !mt_shell_start_lua(shell))
        return mt_shell_error(shell, "out of memory");
    mt_call *call;
    if (mt_call_new(&call, &shell->session, line->command) != MT_OK)
        return mt_shell_error(shell, "%s", mt_error_message());
    bool misused;
    mt_outcome outcome;
    if (mt_call_bind(call, &misused, line->count, line->words) == MT_OK) {
        outcome = deliver(shell, line->variable, call);
    } else {
        mt_shell_error(shell, "%s", mt_error_message());
        outcome = misused ? MT_MISUSED : MT_FAILED;
    }
    mt_call_release(call);
    return outcome;
}

/* At the prompt, no other shell has replaced the ~ of a path. */
static mt_status expand_home(mt_line *line, mt_arena *arena)
{
    const char *home = getenv("HOME");
    for (int i = 0; home != NULL && i < line->count; i++) {
        const char **text = &line->words[i].value.string;
        if (line->words[i].bare && strncmp(*text, "~/", 2) == 0)
            MT_TRY(mt_format(text, arena, "%s%s", home, *text + 1));
    }
    return MT_OK;
}

static mt_outcome run_line(mt_shell *shell, const char *start, size_t length)
{
    MT_SCRATCH(scratch);
    mt_line line = {.kind = MT_LINE_LUA};
    shell->session.notes.count = 0;
    char *text = mt_arena_alloc(&scratch, (int64_t)length + 1, 1);
    if (text == NULL)
        return mt_shell_error(shell, "%s", mt_error_message());
    memcpy(text, start, length - (length > 0 && start[length - 1] == '\r'));
    const mt_status status = shell->unfinished ? MT_OK : mt_line_parse(&line, &scratch, text);
    if (status == MT_INVALID)
        return mt_shell_error_at(shell, mt_error_message(), text, line.fault);
    if (status != MT_OK || expand_home(&line, &scratch) != MT_OK)
        return mt_shell_error(shell, "%s", mt_error_message());
    if (line.kind == MT_LINE_COMMAND)
        return mt_shell_run_command(shell, &line) == MT_DONE ? MT_DONE : MT_FAILED;
    return line.kind == MT_LINE_LUA ? mt_shell_run_lua(shell, text) : MT_DONE;
}

mt_outcome mt_shell_run_lines(mt_shell *shell, const char *text)
{
    mt_outcome outcome;
    do {
        const size_t length = strcspn(text, "\n");
        outcome = run_line(shell, text, length);
        text += length + (text[length] != '\0');
    } while (outcome == MT_DONE && *text != '\0' && !shell->session.finished);
    return outcome;
}

mt_outcome mt_shell_end_input(mt_shell *shell)
{
    if (shell->unfinished == NULL)
        return MT_DONE;
    return mt_shell_error_at(shell, "the input ends inside unfinished Lua", shell->unfinished,
                             strlen(shell->unfinished));
}

void mt_shell_clear(mt_shell *shell)
{
    mt_shell_close_lua(shell);
    mt_session_clear(&shell->session);
    free(shell->unfinished);
    shell->unfinished = NULL;
}
