/* Matches the words of a line, or the arguments of a Lua call, to a command's parameters. Options
 * are taken out first. Then each parameter gets a run of words, and the last one all that is left.
 * The first argument counts as left out when the words do not fit otherwise. */
#include "call/private.h"
#include "call/read.h"
#include "call/words.h"

static mt_status misuse(mt_call *call, bool *misused)
{
    const char *usage;
    MT_TRY(mt_command_usage(&usage, call->arena, call->command));
    *misused = true;
    return MT_FAIL(MT_INVALID, "%s (usage: %s)", mt_error_message(), usage);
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
static mt_status take_option(mt_call *call, mt_word_run *run)
{
    const char *text = run->words[0].value.string + 2, *equals = strchr(text, '=');
    const char *name =
        equals ? mt_value_format(call, "%.*s", (int)(equals - text), text).string : text;
    int index;
    MT_TRY(find_option(&index, call->command, name));
    const mt_parameter *option = mt_command_option(call->command, index);
    mt_word *written = &call->private_data->written[index];
    if (written->value.kind != MT_VALUE_NULL && option->takes != MT_TAKES_FLAG)
        mt_call_note(call, "--%s is given more than once, and only the last one counts", name);
    *run = mt_words_after(*run, 1);
    if (equals != NULL) {
        *written = (mt_word){.value = mt_value_string(equals + 1), .bare = true, .open = true};
    } else if (option->takes == MT_TAKES_FLAG) {
        *written = (mt_word){.value = mt_value_boolean(true)};
    } else if (run->count == 0 || mt_word_is_option(run->words[0])) {
        return MT_FAIL(MT_INVALID, "--%s needs a value", name);
    } else {
        const int count = mt_words_extent(*run, option->takes);
        MT_TRY(mt_words_join(written, call, mt_words_first(*run, count)));
        *run = mt_words_after(*run, count);
    }
    return MT_OK;
}

static mt_status take_options(mt_word_run *arguments, mt_call *call, mt_word_run run)
{
    mt_word *kept;
    MT_NEW(kept, call->arena, run.count);
    int count = 0;
    while (run.count > 0) {
        if (mt_word_is_option(run.words[0])) {
            MT_TRY(take_option(call, &run));
        } else {
            kept[count++] = run.words[0];
            run = mt_words_after(run, 1);
        }
    }
    *arguments = (mt_word_run){.words = kept, .count = count};
    return MT_OK;
}

/* Options that need no group are read before the arguments, which may depend on `degree`. */
static mt_status read_options(mt_call *call, bool plain, const mt_group *context)
{
    const mt_parameter *option;
    for (int i = 0; (option = mt_command_option(call->command, i)) != NULL; i++) {
        const mt_word word = call->private_data->written[i];
        const bool is_plain = (option->takes & ~mt_takes_spanning(MT_SPANS_WORD)) == 0;
        if (word.value.kind != MT_VALUE_NULL && is_plain == plain)
            MT_TRY(mt_call_read(mt_call_option_slot(call, i), call, option, context, word));
    }
    return MT_OK;
}

static void note_two_formats(mt_call *call)
{
    const char *format = mt_call_option(call, "format").string;
    if (format != NULL && strcmp(format, "json") != 0 && mt_call_flag(call, "json"))
        mt_call_note(call, "--json is left out, since --format %s is given too", format);
}

/* ---- Arguments ---- */

static int current_index(const mt_command *command)
{
    for (int i = 0; i < MT_MAX_ARGUMENTS; i++)
        if (command->arguments[i].presence == MT_CURRENT)
            return i;
    return -1;
}

/* Whether a last parameter takes all of the run. In group(16, 10), two integers are one group. */
static bool takes_the_rest(const mt_parameter *parameter, mt_word_run run)
{
    const mt_word first = run.words[0], last = run.words[run.count - 1];
    const bool is_pair = run.count == 2 && first.value.kind == MT_VALUE_INTEGER &&
                         last.value.kind == MT_VALUE_INTEGER;
    return parameter->presence == MT_REPEATED ||
           parameter->takes & mt_takes_spanning(MT_SPANS_LIST) ||
           (first.open && last.open && parameter->takes & mt_takes_spanning(MT_SPANS_GROUP)) ||
           (is_pair && parameter->takes == MT_TAKES_GROUP);
}

/* Gives each parameter but the one that is skipped its words. */
static mt_status split(mt_word_run *runs, const mt_call *call, mt_word_run run, int skipped)
{
    const mt_command *command = call->command;
    const int count = mt_command_argument_count(command, call->private_data->in_lua);
    for (int i = 0; i < count; i++) {
        const mt_parameter *parameter = &command->arguments[i];
        runs[i] = mt_words_first(run, 0);
        if (i == skipped)
            continue;
        if (run.count == 0 &&
            (parameter->presence == MT_REQUIRED || parameter->presence == MT_CURRENT))
            return MT_FAIL(MT_INVALID, "%s is missing", parameter->name);
        if (run.count == 0)
            continue;
        const bool last = i == count - 1 || (i == count - 2 && skipped == count - 1);
        const bool rest = last && takes_the_rest(parameter, run);
        runs[i].count = rest ? run.count : mt_words_extent(run, parameter->takes);
        run = mt_words_after(run, runs[i].count);
    }
    if (run.count > 0 && run.words[0].value.kind == MT_VALUE_STRING)
        return MT_FAIL(MT_INVALID, "too many arguments, from '%.40s' on",
                       run.words[0].value.string);
    return run.count > 0 ? MT_FAIL(MT_INVALID, "too many arguments") : MT_OK;
}

static mt_status read_repeated(mt_value *list, mt_call *call, const mt_parameter *parameter,
                               const mt_group *context, mt_word_run run)
{
    *list = mt_value_list(call, run.count);
    while (run.count > 0) {
        const int count = mt_words_extent(run, parameter->takes);
        mt_word word;
        mt_value item;
        MT_TRY(mt_words_join(&word, call, mt_words_first(run, count)));
        MT_TRY(mt_call_read(&item, call, parameter, context, word));
        mt_list_add(*list, item);
        run = mt_words_after(run, count);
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
    if (mt_kind_of(word.value)->acts_as_group && !(parameter->takes & MT_TAKES_CATEGORY) &&
        parameter->degree != 0 && parameter->degree != 3)
        word.value = mt_value_group(mt_value_group_of(word.value));
    return mt_call_read(value, call, parameter, NULL, word);
}

static bool refuses_nil(const mt_parameter *parameter)
{
    for (int k = 0; k < MT_READER_COUNT; k++)
        if (parameter->takes >> k & 1 && mt_readers[k]->never_nil)
            return true;
    return false;
}

static mt_status read_arguments(mt_call *call, const mt_word_run *runs)
{
    const mt_group *first = NULL, *context = NULL;
    for (int i = 0; i < mt_command_argument_count(call->command, true); i++) {
        const mt_parameter *parameter = &call->command->arguments[i];
        mt_value *value = &call->arguments[i];
        mt_word word = {0};
        *value = mt_value_null();
        if (parameter->presence == MT_REPEATED)
            MT_TRY(read_repeated(value, call, parameter, context, runs[i]));
        else if (runs[i].count == 0 && parameter->presence == MT_CURRENT)
            MT_TRY(read_current(value, call, parameter));
        else if (runs[i].count > 0)
            MT_TRY(mt_words_join(&word, call, runs[i]));
        const bool optional =
            parameter->presence == MT_OPTIONAL || parameter->presence == MT_IN_LUA;
        const bool given = word.value.kind != MT_VALUE_NULL || !optional || refuses_nil(parameter);
        if (runs[i].count > 0 && parameter->presence != MT_REPEATED && given)
            MT_TRY(mt_call_read(value, call, parameter, context, word));
        if (mt_kind_of(*value)->acts_as_group)
            context = mt_value_group_of(*value);
        first = first ? first : context;
    }
    return read_options(call, false, first);
}

/* The words that do not fit with the first argument may fit without it. If they fit neither way,
 * the failure that is reported is that of the reading which got further. */
static mt_status read_with_or_without(mt_call *call, const mt_word_run *with,
                                      const mt_word_run *without)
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

/* Whether the words begin with a value for the first parameter. */
static bool begins_with_first(mt_call *call, mt_word_run run)
{
    const mt_parameter *first = &call->command->arguments[0];
    const mt_word_run words = mt_words_first(run, mt_words_extent(run, first->takes));
    mt_word word;
    mt_value value;
    return mt_words_join(&word, call, words) == MT_OK &&
           mt_call_read(&value, call, first, NULL, word) == MT_OK;
}

/* Words that fit only without the first argument. If they begin with it after all, then a later one
 * is missing. */
static mt_status read_without(mt_call *call, bool *misused, mt_word_run run,
                              const mt_word_run *without)
{
    const mt_status status = read_arguments(call, without);
    if (status != MT_INVALID)
        return status;
    if (run.count == 0)
        return call->private_data->session->current.home ? status : misuse(call, misused);
    const mt_value message = mt_value_format(call, "%s", mt_error_message());
    mt_word_run with[MT_MAX_ARGUMENTS];
    if (begins_with_first(call, run) && split(with, call, run, -1) != MT_OK)
        return misuse(call, misused);
    return MT_FAIL(status, "%s", message.string);
}

/* Too few words, and no current group or category. In "link trefoil" it is the first argument that
 * is missing, and not the last. */
static mt_status name_missing(mt_call *call, bool *misused, mt_word_run run)
{
    const mt_parameter *first = &call->command->arguments[0];
    mt_word_run runs[MT_MAX_ARGUMENTS];
    mt_value value;
    if (split(runs, call, run, 0) == MT_OK && !begins_with_first(call, run))
        (void)read_current(&value, call, first);
    else
        (void)split(runs, call, run, -1);
    return misuse(call, misused);
}

/* A result may point into the words, and may outlive the line that they came from. */
static mt_status copy_words(mt_word_run *run, mt_call *call, int count, const mt_word *words)
{
    mt_word *copies;
    MT_NEW(copies, call->arena, count);
    for (int i = 0; i < count; i++) {
        copies[i] = words[i];
        if (words[i].value.kind == MT_VALUE_STRING)
            copies[i].value = mt_value_format(call, "%s", words[i].value.string);
    }
    *run = (mt_word_run){.words = copies, .count = count};
    return mt_call_status(call);
}

static mt_status bind_words(mt_call *call, bool *misused, int count, const mt_word *words)
{
    const mt_command *command = call->command;
    mt_word_run run, with[MT_MAX_ARGUMENTS] = {0}, without[MT_MAX_ARGUMENTS] = {0};
    *misused = false;
    MT_TRY(copy_words(&run, call, count, words));
    if (take_options(&run, call, run) != MT_OK || read_options(call, true, NULL) != MT_OK)
        return misuse(call, misused);

    note_two_formats(call);
    const int index = current_index(command);
    const bool has_current = call->private_data->session->current.home != NULL;
    const bool fits_without =
        index >= 0 && (has_current || run.count == 0) && split(without, call, run, index) == MT_OK;
    const bool fits_with = split(with, call, run, -1) == MT_OK;
    if (fits_with && fits_without && index + 1 < MT_MAX_ARGUMENTS)
        return read_with_or_without(call, with, without);
    if (fits_with)
        return read_arguments(call, with);
    if (!fits_without)
        return index == 0 && !has_current ? name_missing(call, misused, run)
                                          : misuse(call, misused);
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

/* An unset variable is nil, and must not pass for an argument that was left out. So a nil is
 * refused wherever it could have been meant as an object. */
static mt_status check_nils(mt_call *call, int count, const mt_word *words)
{
    const mt_parameter *parameters = call->command->arguments;
    const int declared = mt_command_argument_count(call->command, true);
    for (int i = 0; i < count && i < declared; i++) {
        if (words[i].value.kind != MT_VALUE_NULL)
            continue;
        const mt_parameter *parameter = &parameters[i];
        if (refuses_nil(parameter))
            return mt_read_mismatch(&(mt_reading){.call = call, .parameter = parameter},
                                    words[i].value);
    }
    return MT_OK;
}

static bool may_have_effects(mt_call *call)
{
    bool effects = call->command->always_runs;
    const mt_parameter *option;
    for (int i = 0; i < MT_MAX_ARGUMENTS; i++)
        effects |= call->command->arguments[i].takes & MT_TAKES_FILE &&
                   call->arguments[i].kind == MT_VALUE_STRING;
    for (int i = 0; (option = mt_command_option(call->command, i)) != NULL; i++)
        effects |=
            option->takes & MT_TAKES_FILE && mt_call_option_slot(call, i)->kind != MT_VALUE_NULL;
    return effects;
}

mt_status mt_call_bind_lua(mt_call *call, int count, const mt_word *words)
{
    const int declared = mt_command_argument_count(call->command, true);
    const bool repeats =
        declared > 0 && call->command->arguments[declared - 1].presence == MT_REPEATED;
    MT_TRY(check_nils(call, count, words));
    /* Last nils are numbers, words or options that were left out. After a list there is only one.
     */
    const int fewest = repeats ? MT_MAX(count - 1, 0) : 0;
    while (count > fewest && words[count - 1].value.kind == MT_VALUE_NULL)
        count--;
    call->private_data->in_lua = true;
    bool misused;
    MT_TRY(mt_call_bind(call, &misused, count, words));
    if (call->private_data->session->previewing && may_have_effects(call))
        return MT_FAIL(MT_INVALID, "%s is not run for a preview", call->command->name);
    return MT_OK;
}
