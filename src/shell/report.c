/* Writes errors and notes to stderr, and results that are already there to stdout. */
#include <inttypes.h>
#include <stdarg.h>

#include "shell/shell.h"
#include "shell/terminal.h"

/* Writes a message to stderr, after a label of `indent` columns. On a terminal its first line wraps
 * at words. The others quote the input, and stay as they are. */
static void write_message(char *message, int indent)
{
    const int width = mt_terminal_width(stderr);
    for (char *rest = message; rest != NULL; putc('\n', stderr)) {
        const char *line = strsep(&rest, "\n");
        if (line == message && width > 2 * indent)
            mt_write_wrapped(stderr, line, indent, width);
        else
            mt_write_plain(stderr, line);
    }
    fflush(stderr);
}

mt_outcome mt_shell_error(const mt_shell *shell, const char *format, ...)
{
    char message[4096];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    fflush(stdout);
    if (shell->paging && mt_cancel_pending())
        fputs("\r", stderr); /* over the terminal's ^C */
    int indent = (int)strlen("error: ");
    if (shell->interactive)
        fputs(mt_terminal_has_colour(stderr) ? "\033[1;31merror:\033[0m " : "error: ", stderr);
    else if (shell->line_number > 0)
        indent = fprintf(stderr, "morita: line %" PRId64 ": ", shell->line_number);
    else
        indent = fprintf(stderr, "morita: ");
    write_message(message, indent);
    return MT_FAILED;
}

void mt_shell_note(const char *note, void *shell)
{
    char message[4096];
    snprintf(message, sizeof message, "%s", note);
    mt_progress_erase();
    const char *label = ((const mt_shell *)shell)->interactive ? "note" : "morita";
    write_message(message, fprintf(stderr, "%s: ", label));
}

mt_outcome mt_shell_error_at(const mt_shell *shell, const char *message, const char *text,
                             size_t offset)
{
    enum { BEFORE = 50, AFTER = 22 };
    const char *fault = text + offset, *line = fault;
    while (line > text && line[-1] != '\n')
        line--;
    int column = 1, indent = 0;
    for (const char *c = line; c < fault; column++)
        mt_utf8_next(&c);
    for (indent = column - 1; indent > BEFORE; indent--)
        mt_utf8_next(&line);
    const char *end = fault;
    for (int i = 0; i < AFTER + BEFORE - indent && *end != '\0' && *end != '\n'; i++)
        mt_utf8_next(&end);
    return mt_shell_error(shell, "%s, at column %d\n  %.*s\n  %*s^", message, column,
                          (int)(end - line), line, indent, "");
}

mt_status mt_shell_print(mt_shell *shell, const mt_results *results)
{
    mt_screen screen;
    const bool chosen = results->format != MT_FORMAT_TEXT;
    mt_screen_open(&screen, chosen ? results->format : shell->format, shell->paging);
    mt_status status = MT_OK;
    for (int64_t i = 0; i < results->count && status == MT_OK; i++)
        status = mt_printer_print(&screen.printer, results->calls[i]);
    return mt_screen_close(&screen, status);
}
