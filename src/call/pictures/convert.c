/* Turns DOT or SVG into another format by running dot or rsvg-convert. They read a temporary file
 * and write to the open output, so no name that a user gave reaches them. */
#include "call/pictures/convert.h"

#include <errno.h>
#include <signal.h>
#include <spawn.h>
#include <strings.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

static const struct {
    const char *ending, *format; /* no format if it cannot be written */
} endings[] = {{".svg", "svg"}, {".png", "png"}, {".pdf", "pdf"}, {".ps", "ps"},   {".eps", "eps"},
               {".dot", "dot"}, {".gv", "dot"},  {".jpg", NULL},  {".jpeg", NULL}, {".gif", NULL},
               {".tif", NULL},  {".tiff", NULL}, {".bmp", NULL},  {".webp", NULL}};

typedef struct {
    const char *program, *flag, *packages;
} converter;

static const converter from_dot = {
    .program = "dot", .flag = "-T", .packages = "Graphviz (the package graphviz)"};
static const converter from_svg = {
    .program = "rsvg-convert",
    .flag = "-f",
    .packages = "librsvg (the package librsvg2-bin in Debian, and librsvg elsewhere)"};

static int find_ending(const char *path)
{
    const char *dot = strrchr(path, '.');
    for (int i = 0; dot != NULL && i < MT_LENGTH(endings); i++)
        if (strcasecmp(dot, endings[i].ending) == 0)
            return i;
    return -1;
}

bool mt_is_picture_name(const char *path)
{
    return find_ending(path) >= 0;
}

/* Gives 0 or an error number. */
static int start(pid_t *child, const converter *tool, const char *format, FILE *in, FILE *out)
{
    const char *arguments[] = {tool->program, tool->flag, format, NULL};
    posix_spawn_file_actions_t files;
    int error = posix_spawn_file_actions_init(&files);
    if (error != 0)
        return error;
    error = posix_spawn_file_actions_adddup2(&files, fileno(in), STDIN_FILENO);
    if (error == 0)
        error = posix_spawn_file_actions_adddup2(&files, fileno(out), STDOUT_FILENO);
    if (error == 0)
        error = posix_spawnp(child, tool->program, &files, NULL, (char *const *)arguments, environ);
    posix_spawn_file_actions_destroy(&files);
    return error;
}

static mt_status run(const converter *tool, const char *format, FILE *in, FILE *out)
{
    enum { NOT_FOUND = 127 };
    pid_t child = 0;
    int status = 0;
    const int error = start(&child, tool, format, in, out);
    while (error == 0 && waitpid(child, &status, 0) < 0 && errno == EINTR)
        if (mt_cancel_pending())
            kill(child, SIGTERM);
    MT_POLL();
    if (error == ENOENT || (WIFEXITED(status) && WEXITSTATUS(status) == NOT_FOUND))
        return MT_FAIL(MT_IO, "this picture needs %s to become %s; install it, or write a .%s file",
                       tool->packages, format, tool == &from_dot ? "dot" : "svg");
    if (error != 0)
        return MT_FAIL(MT_IO, "cannot run %s: %s", tool->program, strerror(error));
    return status == 0 ? MT_OK : MT_FAIL(MT_IO, "%s could not make the picture", tool->program);
}

static void close_file(void *file)
{
    fclose(file);
}

mt_status mt_picture_convert(FILE *out, const char *path, const char *language, const char *text)
{
    MT_SCRATCH(scratch);
    const int i = find_ending(path);
    const char *format = i < 0 ? NULL : endings[i].format;
    const bool is_graph = strcmp(language, "dot") == 0;
    if (format == NULL || (!is_graph && strcmp(format, "dot") == 0))
        return MT_FAIL(MT_INVALID,
                       "%s: this picture can be written as %s.svg, .png, .pdf, .ps or .eps", path,
                       is_graph ? ".dot, " : "");
    if (strcmp(format, language) == 0) {
        fputs(text, out);
        return MT_OK;
    }
    FILE *in = tmpfile();
    if (in != NULL)
        MT_TRY(mt_arena_defer(&scratch, close_file, in));
    if (in == NULL || fputs(text, in) == EOF || fflush(in) != 0 ||
        lseek(fileno(in), 0, SEEK_SET) != 0)
        return MT_FAIL(MT_IO, "cannot write a temporary file: %s", strerror(errno));
    return run(is_graph ? &from_dot : &from_svg, format, in, out);
}
