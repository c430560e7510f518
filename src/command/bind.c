/* Matches the words of a line, or the arguments of a Lua call, to a command's parameters.
 *
 * Notation may contain spaces, so a parameter takes a run of words: it goes on while a bracket is
 * open or an operator stands at the gap, and the last parameter takes all that is left. The first
 * argument counts as left out when the words do not fit otherwise. */
#include <ctype.h>
#include <stdio.h>

#include "command/private.h"

enum {
    GROUP_LIKE = MT_TAKES_GROUP | MT_TAKES_CATEGORY | MT_TAKES_CLASS,
    LIST_LIKE = MT_TAKES_INTEGERS | MT_TAKES_ELEMENTS,
    TAKES_THE_REST = GROUP_LIKE | LIST_LIKE | MT_TAKES_HOMOMORPHISM,
    SINGLE_WORD = MT_TAKES_FILE | MT_TAKES_WORD | MT_TAKES_INTEGER
};

typedef struct {
    const mt_word *words;
    int count;
} word_run;

static word_run after(word_run run, int count)
{
    return (word_run){run.words + count, run.count - count};
}

static mt_status misuse(mt_call *call, bool *misused)
{
    const char *usage;
    MT_TRY(mt_command_usage(&usage, call->arena, call->command));
    *misused = true;
    return MT_FAIL(MT_INVALID, "%s (usage: %s)", mt_error_message(), usage);
}

/* ---- Runs of words ---- */

static bool is_option(mt_word word)
{
    return word.bare && strncmp(word.value.string, "--", 2) == 0 &&
           isalpha((unsigned char)word.value.string[2]);
}

static int bracket_balance(const char *text)
{
    int balance = 0;
    for (const char *c = text; *c; c++)
        balance += (strchr("([{<", *c) != NULL) -
                   (strchr(")]}>", *c) != NULL && !(*c == '>' && c > text && c[-1] == '-'));
    return balance;
}

static bool has_end(const char *text, const char *end)
{
    const size_t length = strlen(text), size = strlen(end);
    return length >= size && strcmp(text + length - size, end) == 0;
}

/* Whether the text begins as a factor of a product of groups does, and as no element does. */
static bool starts_group(const char *text)
{
    const unsigned char c = (unsigned char)text[0];
    return isupper(c) || c >= 0x80 || strchr("(<[", c) || (isalnum(c) && isdigit(text[1])) ||
           (isdigit(c) && text[1] == '.');
}

/* Whether word i belongs with the one before it. */
static bool continues(word_run run, int i, unsigned takes)
{
    static const char *const operators[] = {",", "*", "^", "..", ":", "×", "⋊", "⋉"};
    const char *left = run.words[i - 1].value.string, *right = run.words[i].value.string;
    for (int k = 0; k < MT_LENGTH(operators); k++) {
        const size_t size = strlen(operators[k]);
        if (has_end(left, operators[k]) ||
            (strncmp(right, operators[k], size) == 0 && right[size] != '/'))
            return true;
    }
    if (!(takes & GROUP_LIKE))
        return false;
    if (strcmp(right, "x") == 0)
        return i + 1 < run.count && run.words[i + 1].open &&
               starts_group(run.words[i + 1].value.string);
    return (i > 1 && strcmp(left, "x") == 0) || (right[0] == 'x' && isupper(right[1]));
}

/* How many words the parameter takes from a run that is not empty. */
static int extent(word_run run, unsigned takes)
{
    if (!run.words[0].open || (takes & ~(unsigned)SINGLE_WORD) == 0)
        return 1;
    int count = 1, balance = bracket_balance(run.words[0].value.string);
    while (count < run.count && run.words[count].open && !is_option(run.words[count]) &&
           (balance > 0 || continues(run, count, takes)))
        balance += bracket_balance(run.words[count++].value.string);
    return count;
}

/* Words that are all open become one string, and others a list. */
static mt_status join(mt_word *joined, mt_call *call, word_run run)
{
    *joined = run.words[0];
    if (run.count == 1)
        return MT_OK;
    const mt_value list = mt_value_list(call, run.count);
    int64_t size = 0;
    for (int i = 0; i < run.count; i++) {
        mt_list_add(list, run.words[i].value);
        joined->open &= run.words[i].open;
        size += joined->open ? (int64_t)strlen(run.words[i].value.string) + 1 : 0;
    }
    joined->value = list;
    if (joined->open) {
        char *text;
        MT_NEW(text, call->arena, size);
        joined->value = mt_value_string(text);
        for (int i = 0; i < run.count; i++)
            text = stpcpy(stpcpy(text, i ? " " : ""), run.words[i].value.string);
    }
    return mt_call_status(call);
}

/* ---- Options ---- */

static mt_status find_option(int *index, const mt_command *command, const char *name)
{
    *index = mt_command_option_index(command, name);
    if (*index >= 0)
        return MT_OK;
    mt_guess guess = {.typed = name};
    for (int i = 0; mt_command_option(command, i) != NULL; i++)
        mt_guess_consider(&guess, mt_command_option(command, i)->name);
    if (guess.best != NULL)
        return MT_FAIL(MT_INVALID, "%s has no option --%.40s; did you mean --%s?", command->name,
                       name, guess.best);
    return MT_FAIL(MT_INVALID, "%s has no option --%.40s", command->name, name);
}

mt_status mt_call_set_option(mt_call *call, const char *name, mt_word word)
{
    int index;
    MT_TRY(find_option(&index, call->command, name));
    call->private_data->written[index] = word;
    return MT_OK;
}

/* Takes the option at the start of the run, with its value. */
static mt_status take_option(mt_call *call, word_run *run)
{
    const char *text = run->words[0].value.string + 2, *equals = strchr(text, '=');
    const char *name =
        equals ? mt_value_format(call, "%.*s", (int)(equals - text), text).string : text;
    int index;
    MT_TRY(find_option(&index, call->command, name));
    const mt_parameter *option = mt_command_option(call->command, index);
    mt_word *written = &call->private_data->written[index];
    *run = after(*run, 1);
    if (equals != NULL) {
        *written = (mt_word){mt_value_string(equals + 1), true, true};
    } else if (option->takes == MT_TAKES_FLAG) {
        *written = (mt_word){.value = mt_value_boolean(true)};
    } else if (run->count == 0 || is_option(run->words[0])) {
        return MT_FAIL(MT_INVALID, "--%s needs a value", name);
    } else {
        const int count = extent(*run, option->takes);
        MT_TRY(join(written, call, (word_run){run->words, count}));
        *run = after(*run, count);
    }
    return MT_OK;
}

static mt_status take_options(word_run *arguments, mt_call *call, word_run run)
{
    mt_word *kept;
    MT_NEW(kept, call->arena, run.count);
    int count = 0;
    while (run.count > 0) {
        if (is_option(run.words[0])) {
            MT_TRY(take_option(call, &run));
        } else {
            kept[count++] = run.words[0];
            run = after(run, 1);
        }
    }
    while (count > 0 && kept[count - 1].value.kind == MT_VALUE_NULL)
        count--;
    *arguments = (word_run){kept, count};
    return MT_OK;
}

/* Options that need no group are read before the arguments, which may depend on `degree`. */
static mt_status read_options(mt_call *call, bool plain, const mt_group *context)
{
    const mt_parameter *option;
    for (int i = 0; (option = mt_command_option(call->command, i)) != NULL; i++) {
        const mt_word word = call->private_data->written[i];
        const bool is_plain = (option->takes & ~(unsigned)(SINGLE_WORD | MT_TAKES_FLAG)) == 0;
        if (word.value.kind != MT_VALUE_NULL && is_plain == plain)
            MT_TRY(mt_call_read(mt_call_option_slot(call, i), call, option, context, word));
    }
    return MT_OK;
}

/* ---- Arguments ---- */

static int current_index(const mt_command *command)
{
    for (int i = 0; i < MT_MAX_ARGUMENTS; i++)
        if (command->arguments[i].presence == MT_CURRENT)
            return i;
    return -1;
}

/* Gives each parameter but the one that is skipped its words. */
static mt_status split(word_run *runs, const mt_command *command, word_run run, int skipped)
{
    const int count = mt_command_argument_count(command);
    for (int i = 0; i < count; i++) {
        const mt_parameter *parameter = &command->arguments[i];
        runs[i] = (word_run){run.words, 0};
        if (i == skipped)
            continue;
        if (run.count == 0 &&
            (parameter->presence == MT_REQUIRED || parameter->presence == MT_CURRENT))
            return MT_FAIL(MT_INVALID, "%s is missing", parameter->name);
        if (run.count == 0)
            continue;
        const bool last = i == count - 1 || (i == count - 2 && skipped == count - 1);
        const unsigned greedy = run.words[run.count - 1].open && run.words[0].open
                                    ? TAKES_THE_REST
                                    : LIST_LIKE | MT_TAKES_HOMOMORPHISM;
        const bool rest = last && (parameter->presence == MT_REPEATED || parameter->takes & greedy);
        runs[i].count = rest ? run.count : extent(run, parameter->takes);
        run = after(run, runs[i].count);
    }
    if (run.count > 0 && run.words[0].value.kind == MT_VALUE_STRING)
        return MT_FAIL(MT_INVALID, "too many arguments, from '%.40s' on",
                       run.words[0].value.string);
    return run.count > 0 ? MT_FAIL(MT_INVALID, "too many arguments") : MT_OK;
}

static mt_status read_repeated(mt_value *list, mt_call *call, const mt_parameter *parameter,
                               const mt_group *context, word_run run)
{
    *list = mt_value_list(call, run.count);
    while (run.count > 0) {
        const int count = extent(run, parameter->takes);
        mt_word word;
        mt_value item;
        MT_TRY(join(&word, call, (word_run){run.words, count}));
        MT_TRY(mt_call_read(&item, call, parameter, context, word));
        mt_list_add(*list, item);
        run = after(run, count);
    }
    return mt_call_status(call);
}

static mt_status read_current(mt_value *value, mt_call *call, const mt_parameter *parameter)
{
    const mt_kept *current = &call->private_data->session->current;
    if (current->home == NULL)
        return MT_FAIL(MT_INVALID, "%s is missing, and there is no current group or category",
                       parameter->name);
    MT_TRY(mt_call_borrow(call, current));
    mt_word word = {.value = current->value};
    if (!(parameter->takes & MT_TAKES_CATEGORY) && parameter->degree != 0 && parameter->degree != 3)
        word.value = mt_value_group(mt_value_group_of(word.value));
    return mt_call_read(value, call, parameter, NULL, word);
}

static mt_status read_arguments(mt_call *call, const word_run *runs)
{
    const mt_group *first = NULL, *context = NULL;
    for (int i = 0; i < mt_command_argument_count(call->command); i++) {
        const mt_parameter *parameter = &call->command->arguments[i];
        mt_value *value = &call->arguments[i];
        mt_word word = {0};
        *value = mt_value_null();
        if (parameter->presence == MT_REPEATED)
            MT_TRY(read_repeated(value, call, parameter, context, runs[i]));
        else if (runs[i].count == 0 && parameter->presence == MT_CURRENT)
            MT_TRY(read_current(value, call, parameter));
        else if (runs[i].count > 0)
            MT_TRY(join(&word, call, runs[i]));
        const bool given = word.value.kind != MT_VALUE_NULL || parameter->presence != MT_OPTIONAL;
        if (runs[i].count > 0 && parameter->presence != MT_REPEATED && given)
            MT_TRY(mt_call_read(value, call, parameter, context, word));
        if (value->kind == MT_VALUE_GROUP || mt_value_class_of(*value) != NULL)
            context = mt_value_group_of(*value);
        first = first ? first : context;
    }
    return read_options(call, false, first);
}

/* The words that do not fit with the first argument may fit without it. If they fit neither way,
 * the failure that is reported is that of the reading which got further. */
static mt_status read_with_or_without(mt_call *call, const word_run *with, const word_run *without)
{
    const int index = current_index(call->command);
    const mt_status status = read_arguments(call, with);
    if (status == MT_OK || status == MT_LIMIT || status == MT_CANCELLED || status == MT_NO_MEMORY ||
        call->arguments[index].kind != MT_VALUE_NULL)
        return status;
    const mt_value message = mt_value_format(call, "%s", mt_error_message());
    const mt_status second = read_arguments(call, without);
    if (second != MT_INVALID || call->arguments[index + 1].kind != MT_VALUE_NULL)
        return second;
    return MT_FAIL(status, "%s", message.string);
}

/* Words that fit only without the first argument. If they begin with it after all, then a later one
 * is missing. */
static mt_status read_without(mt_call *call, bool *misused, word_run run, const word_run *without)
{
    const mt_status status = read_arguments(call, without);
    if (status != MT_INVALID)
        return status;
    if (run.count == 0)
        return call->private_data->session->current.home ? status : misuse(call, misused);
    const mt_parameter *first = &call->command->arguments[0];
    const mt_value message = mt_value_format(call, "%s", mt_error_message());
    word_run with[MT_MAX_ARGUMENTS];
    mt_word word;
    mt_value value;
    MT_TRY(join(&word, call, (word_run){run.words, extent(run, first->takes)}));
    if (mt_call_read(&value, call, first, NULL, word) == MT_OK &&
        split(with, call->command, run, -1) != MT_OK)
        return misuse(call, misused);
    return MT_FAIL(status, "%s", message.string);
}

/* A result may point into the words, and may outlive the line that they came from. */
static mt_status copy_words(word_run *run, mt_call *call, int count, const mt_word *words)
{
    mt_word *copies;
    MT_NEW(copies, call->arena, count);
    for (int i = 0; i < count; i++) {
        copies[i] = words[i];
        if (words[i].value.kind == MT_VALUE_STRING)
            copies[i].value = mt_value_format(call, "%s", words[i].value.string);
    }
    *run = (word_run){copies, count};
    return mt_call_status(call);
}

static mt_status bind_words(mt_call *call, bool *misused, int count, const mt_word *words)
{
    const mt_command *command = call->command;
    word_run run, with[MT_MAX_ARGUMENTS] = {0}, without[MT_MAX_ARGUMENTS] = {0};
    *misused = false;
    MT_TRY(copy_words(&run, call, count, words));
    if (take_options(&run, call, run) != MT_OK || read_options(call, true, NULL) != MT_OK)
        return misuse(call, misused);

    const int index = current_index(command);
    const bool has_current = call->private_data->session->current.home != NULL;
    const bool fits_without = index >= 0 && (has_current || run.count == 0) &&
                              split(without, command, run, index) == MT_OK;
    const bool fits_with = split(with, command, run, -1) == MT_OK;
    if (fits_with && fits_without && index + 1 < MT_MAX_ARGUMENTS)
        return read_with_or_without(call, with, without);
    if (fits_with)
        return read_arguments(call, with);
    if (!fits_without)
        return misuse(call, misused);
    return read_without(call, misused, run, without);
}

/* Reading a category computes its cohomology group, which may be most of the work. */
mt_status mt_call_bind(mt_call *call, bool *misused, int count, const mt_word *words)
{
    mt_call_set_busy(call, true);
    const mt_status status = bind_words(call, misused, count, words);
    mt_call_set_busy(call, false);
    return status;
}
