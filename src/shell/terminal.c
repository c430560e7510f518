/* Signals, the progress bar and the pager. Their state belongs to the process, and so is static. */
#include "shell/terminal.h"

#include <errno.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
}

/* ---- Ctrl-C ---- */

enum { PATIENCE = 3 }; /* seconds after which another Ctrl-C ends a process that has not stopped */

static void (*_Atomic on_interrupt)(void);
static atomic_long interrupted_at;

static void interrupt(int number)
{
    (void)number;
    const int saved = errno;
    if (!mt_cancel_pending())
        interrupted_at = (long)now();
    else if ((long)now() - interrupted_at > PATIENCE)
        mt_signals_pass_on();
    mt_cancel_request();
    void (*also)(void) = on_interrupt;
    if (also != NULL)
        also();
    errno = saved;
}

/* Without SA_RESTART, so that Ctrl-C also ends a wait for input. */
void mt_signals_start(void)
{
    struct sigaction action;
    if (sigaction(SIGINT, NULL, &action) != 0 || action.sa_handler != SIG_IGN) {
        action = (struct sigaction){.sa_handler = interrupt};
        sigaction(SIGINT, &action, NULL);
    }
    signal(SIGPIPE, SIG_DFL);
    signal(SIGXFSZ, SIG_IGN);
}

void mt_signals_notify(void (*also)(void))
{
    on_interrupt = also;
}

void mt_signals_set_deadline(unsigned seconds)
{
    sigaction(SIGALRM, &(struct sigaction){.sa_handler = interrupt}, NULL);
    alarm(seconds);
}

void mt_signals_pass_on(void)
{
    if (!mt_cancel_pending())
        return;
    signal(SIGINT, SIG_DFL);
    raise(SIGINT);
}

/* ---- The terminal ---- */

static bool is_smart(FILE *stream)
{
    const char *name = getenv("TERM");
    return isatty(fileno(stream)) && (name == NULL || strcmp(name, "dumb") != 0);
}

bool mt_terminal_has_colour(FILE *stream)
{
    const char *refusal = getenv("NO_COLOR");
    return (refusal == NULL || *refusal == '\0') && is_smart(stream) && isatty(STDIN_FILENO);
}

/* All zero if the stream is no terminal. */
static struct winsize size_of(FILE *stream)
{
    struct winsize size = {0};
    if (ioctl(fileno(stream), TIOCGWINSZ, &size) != 0)
        return (struct winsize){0};
    return size.ws_col > 0 ? size : (struct winsize){.ws_row = 24, .ws_col = 80};
}

int mt_terminal_width(FILE *stream)
{
    return size_of(stream).ws_col;
}

/* ---- Progress: a bar for the outermost task, and a clock for work that reports none ---- */

static struct {
    pthread_mutex_t lock;
    pthread_cond_t wake;
    const char *command; /* that is running, or NULL */
    char task[64];       /* empty between tasks */
    double command_started, task_started, drawn;
    bool visible, ticking;
} bar = {.lock = PTHREAD_MUTEX_INITIALIZER, .wake = PTHREAD_COND_INITIALIZER};

static void erase_bar(void)
{
    fputs(bar.visible ? "\r\033[K" : "", stderr);
    bar.visible = false;
}

static void draw_bar(int64_t done, int64_t total, double elapsed)
{
    const int columns = size_of(stderr).ws_col, room = columns - (int)strlen(bar.task) - 28;
    const int cells = MT_MAX(MT_MIN(room, 24), 0);
    const double part = (double)done / (double)total;
    const long left = done > 0 ? (long)(elapsed * (1 - part) / part) + 1 : 0;
    char estimate[48] = "", line[200];
    if (left > 0)
        snprintf(estimate, sizeof estimate, "  about %ld %s left",
                 left < 100    ? left
                 : left < 6000 ? (left + 30) / 60
                               : (left + 1800) / 3600,
                 left < 100    ? "s"
                 : left < 6000 ? "min"
                               : "h");
    snprintf(line, sizeof line, "%s [%-*.*s] %d%%%s", bar.task, cells, (int)(part * cells),
             "########################", (int)(part * 100), estimate);
    fprintf(stderr, "\r%.*s\033[K", columns - 1, line);
    bar.visible = true;
}

static void report(void *data, const char *task, int64_t done, int64_t total)
{
    (void)data;
    const double time = now();
    pthread_mutex_lock(&bar.lock);
    if (bar.task[0] == '\0') {
        snprintf(bar.task, sizeof bar.task, "%s", task);
        bar.task_started = time;
    }
    const bool outermost = strncmp(bar.task, task, sizeof bar.task - 1) == 0;
    if (outermost && done >= total) {
        bar.task[0] = '\0';
        if (bar.command == NULL)
            erase_bar();
    } else if (outermost && time - bar.task_started >= 0.5 && time - bar.drawn >= 0.1) {
        bar.drawn = time;
        draw_bar(done, total, time - bar.task_started);
    }
    pthread_mutex_unlock(&bar.lock);
}

static void *tick(void *unused)
{
    (void)unused;
    for (;; nanosleep(&(struct timespec){.tv_nsec = 250000000}, NULL)) {
        pthread_mutex_lock(&bar.lock);
        while (bar.command == NULL)
            pthread_cond_wait(&bar.wake, &bar.lock);
        const double time = now();
        const bool has_bar = bar.task[0] != '\0' && bar.drawn > bar.task_started;
        if (time - bar.command_started >= 1 && time - bar.drawn >= 0.5 && !has_bar) {
            fprintf(stderr, "\r%s: working for %d s\033[K", bar.command,
                    (int)(time - bar.command_started));
            bar.visible = true;
        }
        pthread_mutex_unlock(&bar.lock);
    }
    return NULL;
}

/* The clock's thread takes no signals, which must wake the main thread. */
static void start_ticking(void)
{
    sigset_t all, before;
    pthread_t thread;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    bar.ticking = pthread_create(&thread, NULL, tick, NULL) == 0;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    if (bar.ticking)
        pthread_detach(thread);
}

static void set_busy(const char *command)
{
    pthread_mutex_lock(&bar.lock);
    if (!bar.ticking)
        start_ticking();
    erase_bar();
    bar.task[0] = '\0';
    bar.command = command;
    bar.command_started = now();
    pthread_cond_signal(&bar.wake);
    pthread_mutex_unlock(&bar.lock);
}

void mt_progress_erase(void)
{
    pthread_mutex_lock(&bar.lock);
    erase_bar();
    pthread_mutex_unlock(&bar.lock);
}

void mt_progress_start(mt_session *session)
{
    if (!is_smart(stderr))
        return;
    mt_set_progress_hook(report, NULL);
    session->busy = set_busy;
}

/* ---- Standard output ---- */

mt_status mt_stdout_check(void)
{
    const int earlier = errno;
    const bool flushed = fflush(stdout) == 0;
    if (flushed && !ferror(stdout))
        return MT_OK;
    const int cause = flushed ? earlier : errno;
    clearerr(stdout);
    if (mt_cancel_pending())
        return MT_FAIL(MT_CANCELLED, "interrupted");
    const bool known = !flushed || cause == ENOSPC || cause == EFBIG || cause == EDQUOT;
    return MT_FAIL(MT_IO, "cannot write to standard output%s%s", known ? ": " : "",
                   known ? strerror(cause) : "");
}

void mt_screen_open(mt_screen *screen, mt_format_kind format, bool paging)
{
    const int width = format == MT_FORMAT_TEXT ? size_of(stdout).ws_col : 0;
    *screen = (mt_screen){.printer = {.format = format, .width = width}};
    screen->printer.captions = paging;
    screen->printer.colour = mt_terminal_has_colour(stdout);
    if (paging && is_smart(stdout))
        screen->holder = open_memstream(&screen->held, &screen->size);
    screen->printer.out = screen->holder != NULL ? screen->holder : stdout;
    screen->printer.unheld = stdout;
}

static bool fills_screen(const char *text, size_t size)
{
    const struct winsize screen = size_of(stdout);
    int rows = 0;
    for (size_t i = 0, column = 0; i < size && rows < screen.ws_row; i++) {
        const bool breaks = text[i] == '\n' || ++column > screen.ws_col + 8U;
        rows += breaks;
        column = breaks ? 0 : column;
    }
    return rows >= screen.ws_row;
}

/* False if there is no pager to be had. While it runs, Ctrl-C is its own. */
static bool page(const char *text, size_t size)
{
    const char *command = getenv("MORITA_PAGER") ? getenv("MORITA_PAGER") : getenv("PAGER");
    if (command == NULL)
        command = "command -v less >/dev/null && exec less -FRX; exec more";
    fflush(stdout);
    FILE *pager = *command != '\0' ? popen(command, "w") : NULL;
    if (pager == NULL)
        return false;
    const struct sigaction ignore = {.sa_handler = SIG_IGN};
    struct sigaction on_pipe, on_key;
    sigaction(SIGPIPE, &ignore, &on_pipe);
    sigaction(SIGINT, &ignore, &on_key);
    fwrite(text, 1, size, pager);
    const int status = pclose(pager);
    sigaction(SIGPIPE, &on_pipe, NULL);
    sigaction(SIGINT, &on_key, NULL);
    return !WIFEXITED(status) || WEXITSTATUS(status) < 126;
}

static mt_status flush_screen(mt_screen *screen)
{
    FILE *out = screen->holder;
    mt_printer_finish(&screen->printer);
    if (out == NULL)
        return mt_stdout_check();
    const bool failed = ferror(out), whole = fclose(out) == 0 && !failed && screen->held != NULL;
    if (whole && !mt_cancel_pending() &&
        !(fills_screen(screen->held, screen->size) && page(screen->held, screen->size)))
        fwrite(screen->held, 1, screen->size, stdout);
    free(screen->held);
    if (!whole)
        return MT_FAIL(MT_NO_MEMORY, "out of memory");
    return mt_stdout_check();
}

mt_status mt_screen_close(mt_screen *screen, mt_status status)
{
    MT_TRY(flush_screen(screen));
    return status;
}
