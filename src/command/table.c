/* The command table is the list of the families that registered themselves at start-up. */
#include <ctype.h>

#include "command/private.h"

static mt_command_family *families;

static const mt_parameter common_options[MT_COMMON_OPTIONS] = {
    {.name = "format",
     .takes = MT_TAKES_WORD,
     .placeholder = "F",
     .choices = "text|json|csv|latex|gap"},
    {.name = "json", .takes = MT_TAKES_FLAG},
    {.name = "output", .takes = MT_TAKES_FILE, .placeholder = "FILE"},
};

void mt_command_register(mt_command_family *family)
{
    family->next = families;
    families = family;
}

static bool is_named(const char *name, const char *text, size_t length)
{
    return name != NULL && strncmp(name, text, length) == 0 && name[length] == '\0';
}

const mt_command *mt_command_find(const char *name, size_t length)
{
    for (const mt_command_family *family = families; family; family = family->next)
        for (const mt_command *c = family->commands; c < family->commands + family->count; c++)
            if (is_named(c->name, name, length) || is_named(c->alias, name, length))
                return c;
    return NULL;
}

const mt_command *mt_command_after(const mt_command *previous)
{
    const mt_command *next = NULL;
    for (const mt_command_family *family = families; family; family = family->next)
        for (const mt_command *c = family->commands; c < family->commands + family->count; c++)
            if ((previous == NULL || strcmp(c->name, previous->name) > 0) &&
                (next == NULL || strcmp(c->name, next->name) < 0))
                next = c;
    return next;
}

static int count_named(const mt_parameter *parameters, int limit)
{
    int count = 0;
    while (count < limit && parameters[count].name != NULL)
        count++;
    return count;
}

int mt_command_argument_count(const mt_command *command)
{
    return count_named(command->arguments, MT_MAX_ARGUMENTS);
}

const mt_parameter *mt_command_option(const mt_command *command, int i)
{
    const int own = count_named(command->options, MT_MAX_OPTIONS);
    if (i < own)
        return &command->options[i];
    return i < own + MT_COMMON_OPTIONS ? &common_options[i - own] : NULL;
}

int mt_command_option_index(const mt_command *command, const char *name)
{
    const mt_parameter *option;
    for (int i = 0; (option = mt_command_option(command, i)) != NULL; i++)
        if (strcmp(option->name, name) == 0)
            return i;
    return -1;
}

mt_value *mt_call_option_slot(mt_call *call, int index)
{
    const int own = count_named(call->command->options, MT_MAX_OPTIONS);
    return index < own ? &call->options[index] : &call->private_data->common[index - own];
}

mt_value mt_call_option(const mt_call *call, const char *name)
{
    const int index = mt_command_option_index(call->command, name);
    return index < 0 ? mt_value_null() : *mt_call_option_slot((mt_call *)call, index);
}

bool mt_call_flag(const mt_call *call, const char *name)
{
    const mt_value flag = mt_call_option(call, name);
    return flag.kind == MT_VALUE_BOOLEAN && flag.boolean;
}

mt_status mt_command_usage(const char **usage, mt_arena *arena, const mt_command *command)
{
    *usage = command->name;
    for (int i = 0; i < mt_command_argument_count(command); i++) {
        const mt_parameter *argument = &command->arguments[i];
        const bool required = argument->presence == MT_REQUIRED;
        MT_TRY(mt_format(usage, arena, "%s %s%s%s%s", *usage, required ? "" : "[", argument->name,
                         argument->presence == MT_REPEATED ? " ..." : "", required ? "" : "]"));
    }
    for (int i = 0; i < count_named(command->options, MT_MAX_OPTIONS); i++) {
        const char *placeholder = command->options[i].placeholder;
        MT_TRY(mt_format(usage, arena, "%s [--%s%s%s]", *usage, command->options[i].name,
                         placeholder ? " " : "", placeholder ? placeholder : ""));
    }
    return MT_OK;
}

/* ---- "Did you mean" ---- */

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
