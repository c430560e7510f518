/* "Did you mean": finds the word that a typing error came from, by edit distance. */
#include <ctype.h>

#include "call/session.h"

enum { LONGEST_GUESS = 32 };

static bool alike(char a, char b)
{
    return tolower((unsigned char)a) == tolower((unsigned char)b);
}

/* The fewest insertions, deletions, changes and swaps of neighbours that turn a into b. */
static int edit_distance(const char *a, int m, const char *b, int n)
{
    int d[LONGEST_GUESS + 1][LONGEST_GUESS + 1] = {{0}};
    for (int i = 0; i <= m; i++)
        for (int j = 0; j <= n; j++) {
            if (i == 0 || j == 0) {
                d[i][j] = i + j;
                continue;
            }
            d[i][j] = MT_MIN(d[i - 1][j], d[i][j - 1]) + 1;
            d[i][j] = MT_MIN(d[i][j], d[i - 1][j - 1] + !alike(a[i - 1], b[j - 1]));
            if (i > 1 && j > 1 && alike(a[i - 1], b[j - 2]) && alike(a[i - 2], b[j - 1]))
                d[i][j] = MT_MIN(d[i][j], d[i - 2][j - 2] + 1);
        }
    return d[m][n];
}

void mt_guess_consider(mt_guess *guess, const char *candidate)
{
    const int m = (int)strnlen(guess->typed, LONGEST_GUESS + 1), n = (int)strlen(candidate);
    if (m > LONGEST_GUESS || n > LONGEST_GUESS)
        return;
    const int allowed = m < 2 ? 0 : m < 5 ? 1 : 2;
    int distance = edit_distance(guess->typed, m, candidate, n);
    if (m >= 3 && strncmp(guess->typed, candidate, (size_t)m) == 0)
        distance = MT_MIN(distance, allowed);
    const bool better = guess->best == NULL || distance < guess->distance ||
                        (distance == guess->distance && strcmp(candidate, guess->best) < 0);
    if (distance <= allowed && better) {
        guess->best = candidate;
        guess->distance = distance;
    }
}

void mt_guess_command(mt_guess *guess)
{
    for (const mt_command *c = mt_command_after(NULL); c; c = mt_command_after(c))
        mt_guess_consider(guess, c->name);
}
