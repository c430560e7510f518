/* Pins the labels and coordinates of every group of order 101 to 255 that had labels in the first
 * release, which is all but 128.2325 to 128.2328. A failure here is a broken promise: mend the
 * code, and leave the data alone.
 *
 * Without arguments this checks every line of tests/data/digests-101-255.txt, and with ORDER [STEP]
 * every STEP-th line of that order. With `print ORDER` it prints the lines of an order, which is
 * how the data were made, against the library of the first release. */
#include "support/digest.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include <morita/group.h>

/* The catalogue keeps all that is computed for a group, which for order 128 would take gigabytes.
 * So each group gets a process, which prints its line, or compares it with `pinned`. */
static bool run_apart(int order, int number, const char *pinned)
{
    fflush(stdout);
    const pid_t child = fork();
    if (child == 0) {
        char line[DIGEST_LINE];
        const mt_status status = digest_line(line, order, number);
        const bool good = status == MT_OK && (pinned == NULL || strcmp(line, pinned) == 0);
        if (status != MT_OK)
            fprintf(stderr, "# %d.%d: %s\n", order, number, mt_error_message());
        else if (pinned == NULL || !good)
            fputs(line, stdout);
        exit(!good);
    }
    int status;
    return child > 0 && waitpid(child, &status, 0) == child && status == 0;
}

static int check(int only_order, int step)
{
    FILE *file = fopen("tests/data/digests-101-255.txt", "r");
    if (file == NULL)
        return 1;
    setvbuf(file, NULL, _IONBF, 0); /* a child's exit must not move the file's position */
    int seen = 0, failures = 0;
    for (char pinned[DIGEST_LINE], *rest; fgets(pinned, sizeof pinned, file) != NULL;) {
        const int order = (int)strtol(pinned, &rest, 10), number = (int)strtol(rest + 1, NULL, 10);
        if ((only_order != 0 && order != only_order) || seen++ % step != 0)
            continue;
        const bool good = run_apart(order, number, pinned);
        printf("%s - %s", good ? "ok" : "not ok", pinned);
        failures += !good;
    }
    fclose(file);
    return failures > 0 || seen == 0;
}

int main(int argc, char **argv)
{
    if (argc == 3 && strcmp(argv[1], "print") == 0) {
        const int order = (int)strtol(argv[2], NULL, 10);
        for (int number = 1; number <= mt_catalogue_count(order); number++)
            run_apart(order, number, NULL);
        return 0;
    }
    const int order = argc > 1 ? (int)strtol(argv[1], NULL, 10) : 0;
    const int step = argc > 2 ? (int)strtol(argv[2], NULL, 10) : 1;
    return check(order, MT_MAX(step, 1));
}
