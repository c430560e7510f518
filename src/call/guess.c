/* "Did you mean": finds the word that a typing error came from, by edit distance, and the command
 * that an everyday word asks for, by the keywords of the command table. */
#include "call/guess.h"

#include <ctype.h>

#include <morita/coefficients.h>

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

/* ---- Keywords ---- */

static bool is_keyword(const char *keyword, size_t length, const char *word)
{
    size_t typed = strlen(word);
    length -= length > 3 && keyword[length - 1] == 's';
    typed -= typed > 3 && alike(word[typed - 1], 's');
    bool same = typed == length;
    for (size_t i = 0; same && i < length; i++)
        same = alike(keyword[i], word[i]) || (keyword[i] == '-' && word[i] == '_');
    return same;
}

bool mt_command_has_keyword(const mt_command *command, const char *word)
{
    for (const char *k = command->keywords; k != NULL && *k != '\0'; k += strspn(k, " ")) {
        const size_t length = strcspn(k, " ");
        if (is_keyword(k, length, word))
            return true;
        k += length;
    }
    return false;
}

/* The digits of h2, H^2 and their like, or NULL. */
static const char *degree_in(const char *word)
{
    if (!alike(word[0], 'h'))
        return NULL;
    const char *digits = word + 1 + (word[1] == '^');
    return *digits != '\0' && digits[strspn(digits, "0123456789")] == '\0' ? digits : NULL;
}

bool mt_word_has_meaning(const char *word)
{
    bool known = degree_in(word) != NULL;
    for (const mt_command *c = mt_command_after(NULL); c && !known; c = mt_command_after(c))
        known = mt_command_has_keyword(c, word);
    return known;
}

mt_status mt_formula_advice(const char **advice, mt_arena *arena, const char *line)
{
    *advice = NULL;
    if (line[0] != 'H')
        return MT_OK;
    const char *degree = line + 1 + strspn(line + 1, "^_{");
    const int digits = (int)strspn(degree, "0123456789");
    const char *open = degree + digits + (degree[digits] == '}'), *close = strrchr(line, ')');
    if (digits == 0 || *open != '(' || close == NULL || close[1 + strspn(close + 1, " ;")] != '\0')
        return MT_OK;
    const char *comma = close, *name, *option = "";
    while (comma > open && *comma != ',' && *comma != ';')
        comma--;
    const char *start = comma + 1 + strspn(comma + 1, " ");
    MT_TRY(mt_format(&name, arena, "%.*s", (int)MT_MIN(close - start, 40), start));
    if (comma > open && mt_coefficients_parse(&(mt_coefficients){0}, name) == MT_OK) {
        MT_TRY(mt_format(&option, arena, " --coefficients %s", name));
        close = comma;
    }
    return mt_format(advice, arena, "try '%s %.*s %.*s%s'",
                     line[1] == '_' ? "homology" : "cohomology", (int)MT_MIN(close - open - 1, 60),
                     open + 1, MT_MIN(digits, 20), degree, option);
}

mt_status mt_command_advice(const char **advice, mt_arena *arena, const char *word,
                            const char *rest)
{
    const char *degree = degree_in(word);
    if (degree != NULL)
        return mt_format(advice, arena, "try 'cohomology %.60s %.20s'", *rest ? rest : "G", degree);
    *advice = NULL;
    for (const mt_command *c = mt_command_after(NULL); c; c = mt_command_after(c))
        if (mt_command_has_keyword(c, word))
            MT_TRY(mt_format(advice, arena, "%s%s '%s%s%.60s' (%s)", *advice ? *advice : "try",
                             *advice ? " or" : "", c->name, *rest ? " " : "", rest, c->summary));
    mt_guess guess = {.typed = word};
    mt_guess_command(&guess);
    if (*advice == NULL && guess.best != NULL)
        return mt_format(advice, arena, "did you mean %s?", guess.best);
    return MT_OK;
}
