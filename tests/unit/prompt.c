/* The prompt, through a pseudo-terminal. Each test types at the program that $MORITA names and
 * waits for what must appear. Answers are computed, so that the echo of a line cannot pass. */
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/check.h"

enum { PATIENCE = 60000, COLUMNS = 60, ROWS = 30 };

static char folder[] = "/tmp/morita-prompt-XXXXXX";

static struct {
    int terminal;
    pid_t child;
    char seen[1 << 20];
    size_t size, mark; /* what lies before the mark has been matched */
} shell;

/* `setting` is one more variable for the environment. */
static void start(const char *setting)
{
    shell.size = shell.mark = 0;
    shell.seen[0] = '\0';
    shell.terminal = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
    assert_true(shell.terminal >= 0 && !grantpt(shell.terminal) && !unlockpt(shell.terminal));
    ioctl(shell.terminal, TIOCSWINSZ, &(struct winsize){.ws_row = ROWS, .ws_col = COLUMNS});
    shell.child = fork();
    assert_true(shell.child >= 0);
    if (shell.child > 0)
        return;
    char *program = realpath(getenv("MORITA") ? getenv("MORITA") : "build/morita", NULL);
    setsid();
    const int side = open(ptsname(shell.terminal), O_RDWR);
    for (int stream = 0; stream < 3; stream++)
        dup2(side, stream);
    signal(SIGINT, SIG_DFL);
    setenv("TERM", "xterm", 1);
    setenv("INPUTRC", "/dev/null", 1);
    setenv("XDG_STATE_HOME", folder, 1);
    setenv("MORITA_PAGER", "", 1);
    unsetenv("NO_COLOR");
    putenv((char *)setting);
    if (program != NULL && chdir(folder) == 0)
        execl(program, "morita", "--threads", "1", (char *)NULL);
    _exit(127);
}

static bool read_more(void)
{
    if (poll(&(struct pollfd){.fd = shell.terminal, .events = POLLIN}, 1, PATIENCE) != 1)
        return false;
    const ssize_t got =
        read(shell.terminal, shell.seen + shell.size, sizeof shell.seen - 1 - shell.size);
    shell.size += got > 0 ? (size_t)got : 0;
    shell.seen[shell.size] = '\0';
    return got > 0;
}

static void expect(const char *text)
{
    while (strstr(shell.seen + shell.mark, text) == NULL)
        if (!read_more())
            fail_msg("no '%s' from byte %zu of: %s", text, shell.mark, shell.seen);
    shell.mark = (size_t)(strstr(shell.seen + shell.mark, text) - shell.seen) + strlen(text);
}

static void type(const char *keys)
{
    assert_int_equal(write(shell.terminal, keys, strlen(keys)), strlen(keys));
}

/* Types at the next prompt. */
static void ask(const char *keys, const char *answer)
{
    expect("morita> ");
    type(keys);
    expect(answer);
}

/* Readline may draw the old prompt once more before it leaves paste mode and the line. */
static void abandon_line(void)
{
    type("\003");
    expect("\033[?2004l\r\r\n");
}

static void leave(void)
{
    int status;
    expect("morita> ");
    type("\004");
    while (read_more())
        continue;
    assert_int_equal(poll(&(struct pollfd){.fd = shell.terminal}, 1, 0), 1); /* it has hung up */
    assert_int_equal(waitpid(shell.child, &status, 0), shell.child);
    shell.child = 0;
    assert_int_equal(status, 0);
}

static int end_shell(void **state)
{
    (void)state;
    if (shell.child > 0 && kill(shell.child, SIGKILL) == 0)
        waitpid(shell.child, NULL, 0);
    return close(shell.terminal);
}

static void tab_completes(void **state)
{
    (void)state;
    start("A=");
    ask("cohomo\tQD3\t1\r", "H^1(QD32");
    ask("center 8.4.\t\t", "8.4.8");
    type("\025center C2 --for\tcs\t\r");
    expect("dim,twist");
    ask("quaternions = group Q8\r", "\n");
    ask("h3 quat\t\r", "Z/8");
    ask("100 + quat\t.ord\t\r", "108");
    ask("#quat\t:conjug\t() * 111\r", "555");
    ask("string.upp\t(h3('SL(2,3\t).invariants[1] .. 'x')\r", "24X");
    ask("save S3 symmetric.json\r", "\n");
    ask("h3 symm\t\r", "Z/6");
    ask("help qui\t\r", "morita-quit");
    ask("1000 + center(quaternions).ran\t\r", "1022");
    leave();
}

static void history_persists_and_is_searched(void **state)
{
    start("A=");
    ask("1234 * 2\r", "2468");
    ask("1111 * 3\r", "3333");
    leave();
    end_shell(state);
    start("A=");
    ask("\033[A\r", "3333");
    ask("\0221234\r", "2468");
    leave();
}

static void blocks_are_recalled_whole(void **state)
{
    start("A=");
    ask("for k = 4, 4 do -- once\r", "...> ");
    type("print(k * 111)\r");
    expect("...> ");
    type("end\r");
    expect("444");
    ask("\033[A\r", "444");
    leave();
    end_shell(state);
    start("A=");
    ask("\033[A\r", "444");
    leave();
}

static void results_name_their_category_and_errors_wrap(void **state)
{
    (void)state;
    start("NO_COLOR=1");
    ask("category 8.3.5\r", "orbit size");
    ask("center\r", "for 8.3.5: D8 of order 8, class [");
    ask("error(('sevens '):rep(12))\r", " sevens\r\n       sevens ");
    ask("center D4\r", "note: D4");
    expect("for 4.2.1: C2^2 of order 4, untwisted");
    leave();
}

static void chunks_continue_and_blocks_paste(void **state)
{
    (void)state;
    start("A=");
    ask("for i = 7, 7 do\r", "...> ");
    type("print(i * 111) end\r");
    expect("777");
    ask("\033[200~local G = group 'C5'\nif G then\n\tprint(G.order * 111)\nend\nh3 G\033[201~\r",
        "555");
    expect("Z/5");
    ask("if true then\r", "...> ");
    type("\004");
    ask("centr Q8\r", "did you mean center?");
    ask("x = 1 +* 2\r", "at column 8");
    leave();
}

static void ctrl_c_stops_and_keeps_variables(void **state)
{
    static const char *const endless[] = {
        "while true do end", "while true do pcall(function() while true do end end) end",
        "coroutine.wrap(function() while true do end end)()", "classify(64)"};
    (void)state;
    start("A=");
    ask("kept = 111\r", "\n");
    for (size_t i = 0; i < sizeof endless / sizeof *endless; i++) {
        ask("print(kept * 2) ", "2) ");
        type(endless[i]);
        type("\r");
        expect("222");
        type("\003");
        expect("interrupted");
    }
    ask("half a line", "line");
    abandon_line();
    for (int i = 0; i < 200; i++) { /* Ctrl-C arrives while the keys are still being read */
        ask("\022search", "reverse-i-search");
        abandon_line();
    }
    ask("if kept then\r", "...> ");
    abandon_line();
    ask("kept * 3\r", "333");
    leave();
}

static void long_work_shows_progress(void **state)
{
    (void)state;
    start("A=");
    ask("classify 64\r", " left");
    type("\003");
    expect("interrupted");
    ask("os.execute 'mkfifo slow'\r", "true");
    ask("group slow\r", "group: working for");
    type("\003");
    expect("error");
    ask("h3 Q8\r", "Z/8");
    leave();
}

static void tables_fit_and_page(void **state)
{
    (void)state;
    start("NO_COLOR=1");
    ask("modular C5\r", "rank 25");
    ask("", "");
    const char *end = shell.seen + shell.mark;
    assert_non_null(strstr(shell.seen, "S_25"));
    assert_null(strstr(shell.seen, "\033[1m"));
    for (const char *line = strstr(shell.seen, "rank 25"); strchr(line, '\n');) {
        assert_true(line < end && strcspn(line, "\r") <= COLUMNS);
        line = strchr(line, '\n') + 1;
    }
    type("\r");
    leave();
    end_shell(state);

    start("MORITA_PAGER=tr a-z A-Z | head -n 3");
    ask("center Q8\r", "\033[1mdim");
    ask("modular C2^4\r", "RANK 256");
    leave();
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_teardown(tab_completes, end_shell),
        cmocka_unit_test_teardown(history_persists_and_is_searched, end_shell),
        cmocka_unit_test_teardown(blocks_are_recalled_whole, end_shell),
        cmocka_unit_test_teardown(results_name_their_category_and_errors_wrap, end_shell),
        cmocka_unit_test_teardown(chunks_continue_and_blocks_paste, end_shell),
        cmocka_unit_test_teardown(ctrl_c_stops_and_keeps_variables, end_shell),
        cmocka_unit_test_teardown(long_work_shows_progress, end_shell),
        cmocka_unit_test_teardown(tables_fit_and_page, end_shell),
    };
    char command[80];
    if (mkdtemp(folder) == NULL)
        return 1;
    const int failed = cmocka_run_group_tests(tests, NULL, NULL);
    snprintf(command, sizeof command, "rm -r %s", folder);
    return system(command) != 0 || failed;
}
