/* The options of the program, and its ways of running. */
#include <errno.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "call/guess.h"
#include "shell/memory.h"
#include "shell/shell.h"
#include "shell/terminal.h"

static const char usage[] =
    "usage: morita [OPTION...]                        the shell, or the lines of standard input\n"
    "       morita [OPTION...] COMMAND ARG...         one command:  morita classify 8\n"
    "       morita [OPTION...] -c LINE [-c LINE]...   shell lines\n"
    "       morita [OPTION...] SCRIPT.lua [ARG...]    a script\n"
    "\n"
    "  --format F          text, json, csv, latex or gap\n"
    "  --json              the same as --format json\n"
    "  --threads N         use N threads, and not one for each core\n"
    "  --quiet             no greeting and no progress bar\n"
    "  -i, --interactive   then read standard input, and go on after errors\n"
    "  --complete LINE     list what the last word of LINE may become\n"
    "  --help, --version\n"
    "\n";

typedef struct {
    int argc;
    char **argv;
    int rest; /* the index of the command or the script */
    const char **lines;
    int line_count;
    const char *to_complete;
    bool help, version, interactive;
} invocation;

/* ---- Options ---- */

static mt_status set_threads(const char *text)
{
    char *end;
    const long count = strtol(text, &end, 10);
    if (*end != '\0' || count < 1 || count > MT_MAX_THREADS)
        return MT_FAIL(MT_INVALID, "--threads takes a number from 1 to %d, not '%.40s'",
                       MT_MAX_THREADS, text);
    mt_set_threads((int)count);
    return MT_OK;
}

enum { LINE, FORMAT, THREADS, COMPLETE, JSON, QUIET, INTERACTIVE, HELP, VERSION, OPTION_COUNT };

/* Those before JSON take a value. */
static const char *const option_names[OPTION_COUNT] = {
    "-c",      "--format",      "--threads", "--complete", "--json",
    "--quiet", "--interactive", "--help",    "--version"};

static mt_status find_option(int *option, const char *word, size_t length)
{
    mt_guess guess = {.typed = word};
    for (*option = 0; *option < OPTION_COUNT; ++*option) {
        const char *name = option_names[*option];
        const bool abbreviated = length == 2 && word[1] == name[2] && strchr("qih", word[1]);
        if (abbreviated || (strncmp(name, word, length) == 0 && name[length] == '\0'))
            return MT_OK;
        if (length > 2)
            mt_guess_consider(&guess, name);
    }
    if (guess.best != NULL)
        return MT_FAIL(MT_INVALID, "unknown option %.40s; did you mean %s?", word, guess.best);
    return MT_FAIL(MT_INVALID, "unknown option %.40s; see morita --help", word);
}

static mt_status read_option(invocation *run, mt_shell *shell)
{
    const char *word = run->argv[run->rest++], *equals = strchr(word, '=');
    int option;
    MT_TRY(find_option(&option, word, strcspn(word, "=")));
    if (option < JSON && equals == NULL && run->rest == run->argc)
        return MT_FAIL(MT_INVALID, "%s needs a value", word);
    if (option >= JSON && equals != NULL)
        return MT_FAIL(MT_INVALID, "%s takes no value", option_names[option]);
    const char *value = equals ? equals + 1 : option < JSON ? run->argv[run->rest++] : "";
    if (option == LINE)
        run->lines[run->line_count++] = value;
    if (option == COMPLETE)
        run->to_complete = value;
    shell->quiet |= option == QUIET;
    run->interactive |= option == INTERACTIVE;
    run->help |= option == HELP;
    run->version |= option == VERSION;
    if (option == FORMAT || option == JSON)
        return mt_format_parse(&shell->format, option == JSON ? "json" : value);
    return option == THREADS ? set_threads(value) : MT_OK;
}

/* --threads and --quiet may also follow a command, and are then taken out of its arguments. */
static mt_status read_late_options(invocation *run, mt_shell *shell)
{
    const int command = run->rest;
    int kept = ++run->rest;
    while (run->rest < run->argc) {
        const char *word = run->argv[run->rest];
        if (strncmp(word, "--threads", strlen("--threads")) == 0 || strcmp(word, "--quiet") == 0)
            MT_TRY(read_option(run, shell));
        else
            run->argv[kept++] = run->argv[run->rest++];
    }
    run->argc = kept;
    run->rest = command;
    return MT_OK;
}

static mt_status read_options(invocation *run, mt_arena *arena, mt_shell *shell)
{
    MT_NEW(run->lines, arena, run->argc);
    while (run->rest < run->argc && run->argv[run->rest][0] == '-') {
        if (strcmp(run->argv[run->rest], "--") == 0) {
            run->rest++;
            break;
        }
        MT_TRY(read_option(run, shell));
    }
    if (run->line_count > 0 && run->rest < run->argc)
        return MT_FAIL(MT_INVALID, "'%.40s' is left over; put the whole line after -c in quotes",
                       run->argv[run->rest]);
    const char *name = run->rest < run->argc ? run->argv[run->rest] : "";
    return mt_command_find(name, strlen(name)) ? read_late_options(run, shell) : MT_OK;
}

/* ---- The ways of running ---- */

/* Data files are never run: a script is named *.lua, or is a plain file that begins with "#!". */
static bool is_script(const char *path)
{
    const char *dot = strrchr(path, '.');
    if (dot != NULL && strcmp(dot, ".lua") == 0)
        return true;
    struct stat status;
    char start[3] = "";
    FILE *file = strchr(path, '/') && stat(path, &status) == 0 && S_ISREG(status.st_mode)
                     ? fopen(path, "r")
                     : NULL;
    if (file == NULL)
        return false;
    const bool marked = fgets(start, sizeof start, file) != NULL && strcmp(start, "#!") == 0;
    fclose(file);
    return marked;
}

static mt_status advise(const char **advice, mt_arena *arena, const invocation *run)
{
    const char *name = run->argv[run->rest], *rest = "";
    *advice = "a whole line goes after -c";
    if (strchr(name, ' ') != NULL)
        return MT_OK;
    for (int i = run->rest + 1; i < run->argc; i++)
        MT_TRY(mt_format(&rest, arena, "%.60s%s%s", rest, *rest ? " " : "", run->argv[i]));
    return mt_command_advice(advice, arena, name, rest);
}

static mt_outcome refuse_command(const mt_shell *shell, mt_arena *arena, const invocation *run)
{
    const char *advice;
    if (advise(&advice, arena, run) != MT_OK || advice == NULL)
        advice = "see morita --help";
    mt_shell_error(shell, "unknown command '%.40s'; %s", run->argv[run->rest], advice);
    return MT_MISUSED;
}

static mt_outcome run_arguments(mt_shell *shell, mt_arena *arena, const invocation *run)
{
    const char *name = run->argv[run->rest];
    mt_line line = {.command = mt_command_find(name, strlen(name))};
    if (line.command == NULL)
        return is_script(name) ? mt_shell_run_script(shell, run->argc, run->argv, run->rest)
                               : refuse_command(shell, arena, run);
    shell->session.single_use = !run->interactive;
    line.words = mt_arena_alloc(arena, run->argc, sizeof *line.words);
    if (line.words == NULL)
        return mt_shell_error(shell, "%s", mt_error_message());
    for (int i = run->rest + 1; i < run->argc; i++)
        line.words[line.count++] =
            (mt_word){.value = mt_value_string(run->argv[i]), .bare = true, .open = true};
    return mt_shell_run_command(shell, &line);
}

/* The next line of standard input, in a buffer that grows; NULL at the end. */
static mt_status read_input_line(const char **line, char **buffer, int64_t *capacity,
                                 mt_arena *arena)
{
    int64_t length = 0;
    int c;
    while ((c = getchar_unlocked()) != EOF && c != '\n') {
        if (c == '\0')
            return MT_FAIL(MT_INVALID, "the input is not UTF-8 text: it holds a NUL byte");
        if ((size_t)length >= MT_MAX_LINE)
            return MT_FAIL(MT_LIMIT, "the line is past the limit of %zu MiB", MT_MAX_LINE >> 20);
        MT_RESERVE(*buffer, *capacity, arena, length + 2);
        (*buffer)[length++] = (char)c;
        (*buffer)[length] = '\0';
    }
    MT_POLL();
    if (ferror(stdin))
        return MT_FAIL(MT_IO, "cannot read standard input: %s", strerror(errno));
    *line = length > 0 ? *buffer : c == EOF ? NULL : "";
    return MT_OK;
}

static mt_outcome run_input(mt_shell *shell, mt_arena *arena)
{
    static const char byte_order_mark[] = "\xEF\xBB\xBF";
    char *buffer = NULL;
    int64_t capacity = 0;
    while (!shell->session.finished) {
        const char *line;
        shell->line_number++;
        if (read_input_line(&line, &buffer, &capacity, arena) != MT_OK)
            return mt_shell_error(shell, "%s", mt_error_message());
        if (line == NULL)
            break;
        if (strncmp(line, byte_order_mark, strlen(byte_order_mark)) == 0)
            line += strlen(byte_order_mark);
        if (mt_shell_run_lines(shell, line) != MT_DONE && !shell->interactive)
            return MT_FAILED;
    }
    shell->line_number--;
    return mt_shell_end_input(shell);
}

static mt_outcome list_completions(mt_shell *shell, mt_arena *arena, const char *line)
{
    const char *breaks = mt_completion_breaks(line), *word = strchr(line, '\0');
    while (word > line && strchr(breaks, word[-1]) == NULL)
        word--;
    mt_completion completion = {.arena = arena, .word = word};
    if (mt_shell_complete(&completion, shell, line) != MT_OK)
        return mt_shell_error(shell, "%s", mt_error_message());
    for (int64_t i = 0; i < completion.count; i++)
        puts(completion.candidates[i]);
    return MT_DONE;
}

static mt_outcome run_all(mt_shell *shell, mt_arena *arena, const invocation *run)
{
    mt_outcome outcome = MT_DONE;
    for (int i = 0; i < run->line_count && outcome == MT_DONE && !shell->session.finished; i++)
        outcome = mt_shell_run_lines(shell, run->lines[i]);
    if (outcome == MT_DONE)
        outcome =
            run->rest < run->argc ? run_arguments(shell, arena, run) : mt_shell_end_input(shell);
    if (run->to_complete != NULL)
        return list_completions(shell, arena, run->to_complete);
    if (!run->interactive && (run->line_count > 0 || run->rest < run->argc))
        return outcome;
    shell->interactive = run->interactive || isatty(STDIN_FILENO);
    if (!isatty(STDIN_FILENO))
        return run_input(shell, arena);
    mt_shell_prompt(shell);
    return MT_DONE;
}

/* At exit, so that it also covers os.exit in Lua. */
static void check_output(void)
{
    if (mt_stdout_check() == MT_IO) {
        fprintf(stderr, "morita: %s\n", mt_error_message());
        fflush(stderr);
        _exit(MT_FAILED);
    }
}

int main(int argc, char **argv)
{
    MT_SCRATCH(arena);
    static mt_shell shell;
    invocation run = {.argc = argc, .argv = argv, .rest = 1};
    shell.session = (mt_session){.hook_data = &shell, .print_note = mt_shell_note};
    mt_memory_start();
    mt_signals_start();
    atexit(check_output);
    if (read_options(&run, &arena, &shell) != MT_OK) {
        mt_shell_error(&shell, "%s", mt_error_message());
        return MT_MISUSED;
    }
    mt_outcome outcome = MT_DONE;
    if (!shell.quiet)
        mt_progress_start(&shell.session);
    if (run.help) {
        fputs(usage, stdout);
        shell.format = MT_FORMAT_TEXT;
        outcome = mt_shell_run_lines(&shell, "help");
    } else if (run.version) {
        printf("morita %s\n", mt_version());
    } else {
        outcome = run_all(&shell, &arena, &run);
    }
    mt_shell_clear(&shell);
    fflush(stdout);
    mt_signals_pass_on();
    return (int)outcome;
}
