/* The terminal and the signals: Ctrl-C, the progress bar, colour, fitting and paging. */
#ifndef MT_SHELL_TERMINAL_H
#define MT_SHELL_TERMINAL_H

#include "shell/render/render.h"

/* From now on Ctrl-C cancels computations, and then calls `also` if that is not NULL. */
void mt_signals_start(void);
void mt_signals_notify(void (*also)(void));

/* Cancels what is running after so many seconds, as Ctrl-C would; 0 takes that back. */
void mt_signals_set_deadline(unsigned seconds);

/* Ends the process as Ctrl-C would have, if it was pressed. */
void mt_signals_pass_on(void);

/* Whether the stream is a terminal that may have colour, and a person is at the keys. */
bool mt_terminal_has_colour(FILE *stream);

/* Its columns, or 0 if the stream is no terminal. */
int mt_terminal_width(FILE *stream);

/* Shows long work on stderr, if that is a terminal. */
void mt_progress_start(mt_session *session);

/* Clears that line, so that something else can be written there. */
void mt_progress_erase(void);

/* Standard output for one command. When paging, the text is held back until it is all there, unless
 * it is a stream of millions of rows. */
typedef struct {
    mt_printer printer;
    FILE *holder; /* or NULL */
    char *held;
    size_t size;
} mt_screen;

void mt_screen_open(mt_screen *screen, mt_format_kind format, bool paging);

/* Passes on the status of the work, but a failure to write comes first: it cuts the work short. */
mt_status mt_screen_close(mt_screen *screen, mt_status status);

/* Flushes standard output; MT_IO if anything written since the last check was lost. */
mt_status mt_stdout_check(void);

#endif
