/* Reads one argument. It comes as text or as a value from Lua, and its parameter allows one or more
 * kinds. Each kind has a reader; those of plain values are here, and the others in notation.c. */
#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <limits.h>
#include <stdlib.h>

#include "command/private.h"

static mt_status read_flag(mt_value *value, const mt_reading *reading, mt_value given)
{
    if (given.kind != MT_VALUE_BOOLEAN)
        return MT_FAIL(MT_INVALID, "--%s takes no value", reading->parameter->name);
    *value = given;
    return MT_OK;
}

/* Reads an integer and the spaces around it, and gives what follows; NULL if there is none. */
static const char *scan_integer(int64_t *integer, const char *text)
{
    char *end;
    errno = 0;
    *integer = strtoll(text, &end, 10);
    return end == text || errno == ERANGE ? NULL : end + strspn(end, " \t");
}

static mt_status read_integer(mt_value *value, const mt_reading *reading, mt_value given)
{
    *value = given;
    if (given.kind != MT_VALUE_STRING)
        return given.kind == MT_VALUE_INTEGER ? MT_OK : mt_read_mismatch(reading, given);
    *value = mt_value_integer(0);
    const char *rest = scan_integer(&value->integer, given.string);
    if (rest == NULL && errno == ERANGE)
        return MT_FAIL(MT_LIMIT, "%.40s is past the limit of 2^63 on integers", given.string);
    return rest != NULL && *rest == '\0' ? MT_OK : mt_read_mismatch(reading, given);
}

static mt_status read_orders(mt_value *value, const mt_reading *reading, mt_value given)
{
    int64_t first = 0, last = 0;
    const char *dots = given.kind == MT_VALUE_STRING ? strstr(given.string, "..") : NULL;
    if (dots == NULL) {
        MT_TRY(read_integer(value, reading, given));
        first = last = value->integer;
    } else {
        const char *end = scan_integer(&last, dots + 2);
        if (scan_integer(&first, given.string) != dots || end == NULL || *end != '\0')
            return mt_read_mismatch(reading, given);
    }
    if (first < 1)
        return MT_FAIL(MT_INVALID, "an order is at least 1, not %" PRId64, first);
    if (last < first)
        return MT_FAIL(MT_INVALID, "the range %" PRId64 "..%" PRId64 " is empty", first, last);
    if (last > INT_MAX)
        return MT_FAIL(MT_LIMIT,
                       "order %" PRId64 " is past the limit of %d on the order of a group", last,
                       MT_MAX_GROUP_ORDER);
    mt_call *call = reading->call;
    call->orders.order = call->orders.first = (int)first;
    call->orders.last = (int)last;
    call->orders.range = dots != NULL;
    *value = mt_value_integer(first);
    return MT_OK;
}

static mt_value trimmed(mt_call *call, const char *start, const char *end)
{
    while (start < end && isspace((unsigned char)*start))
        start++;
    while (end > start && isspace((unsigned char)end[-1]))
        end--;
    return mt_value_format(call, "%.*s", (int)(end - start), start);
}

mt_status mt_read_items(mt_value *items, const mt_reading *reading, mt_value given)
{
    mt_call *call = reading->call;
    *items = given.kind == MT_VALUE_LIST ? given : mt_value_list(call, 0);
    if (given.kind != MT_VALUE_STRING) {
        if (given.kind != MT_VALUE_LIST)
            mt_list_add(*items, given);
        return mt_call_status(call);
    }
    const char *start = trimmed(call, given.string, strchr(given.string, '\0')).string;
    const char *end = strchr(start, '\0');
    if (*start == '[' && end[-1] == ']') {
        start += 1 + strspn(start + 1, " \t");
        end--;
    }
    int depth = 0;
    for (const char *c = start; c < end; c++) {
        depth += (*c == '(' || *c == '[') - (*c == ')' || *c == ']');
        if (*c == ',' && depth == 0) {
            mt_list_add(*items, trimmed(call, start, c));
            start = c + 1;
        }
    }
    if (start < end || mt_value_count(*items) > 0)
        mt_list_add(*items, trimmed(call, start, end));
    return mt_call_status(call);
}

mt_status mt_read_integers(mt_value *value, const mt_reading *reading, mt_value given)
{
    mt_value items, integer;
    MT_TRY(mt_read_items(&items, reading, given));
    *value = mt_value_list(reading->call, mt_value_count(items));
    for (int64_t i = 0; i < mt_value_count(items); i++) {
        const mt_status status = read_integer(&integer, reading, mt_value_at(items, i));
        if (status != MT_OK)
            return status == MT_INVALID ? mt_read_mismatch(reading, given) : status;
        mt_list_add(*value, integer);
    }
    return mt_call_status(reading->call);
}

static mt_status read_word(mt_value *value, const mt_reading *reading, mt_value given)
{
    if (given.kind != MT_VALUE_STRING)
        return mt_read_mismatch(reading, given);
    *value = given;
    const char *choices = reading->parameter->choices;
    mt_guess guess = {.typed = given.string};
    for (const char *start = choices, *end; start != NULL; start = *end ? end + 1 : NULL) {
        end = strchrnul(start, '|');
        const char *choice = trimmed(reading->call, start, end).string;
        if (strcmp(choice, given.string) == 0)
            return MT_OK;
        mt_guess_consider(&guess, choice);
    }
    if (guess.best != NULL)
        return MT_FAIL(MT_INVALID, "'%.40s' is not one of %s; did you mean %s?", given.string,
                       choices, guess.best);
    return choices ? MT_FAIL(MT_INVALID, "'%.40s' is not one of %s", given.string, choices) : MT_OK;
}

/* In the order of the MT_TAKES bits. Text that begins with one of `marks` is meant as that kind. */
static const struct {
    mt_reader *read;
    const char *description, *marks;
} kinds[] = {
    {read_flag, "true or false", ""},
    {read_integer, "an integer", ""},
    {read_orders, "an order or a range such as 2..31", ""},
    {mt_read_integers, "a list of integers such as [1,0]", "["},
    {mt_read_subgroup, "a subgroup such as <a^2,b>", "<"},
    {mt_read_element, "an element", ""},
    {mt_read_elements, "a list of elements", "["},
    {mt_read_homomorphism, "a homomorphism such as C2xC2 [a^2,b]", ""},
    {mt_read_group, "a group", ""},
    {mt_read_category, "a category", ""},
    {mt_read_class, "a cohomology class", ""},
    {read_word, "the name of a file", ""},
    {read_word, "a word", ""},
};

mt_status mt_read_mismatch(const mt_reading *reading, mt_value given)
{
    mt_call *call = reading->call;
    const mt_parameter *parameter = reading->parameter;
    const char *expected = "";
    for (int k = 0; k < MT_LENGTH(kinds); k++)
        if (parameter->takes >> k & 1)
            expected = mt_value_format(call, "%s%s%s", expected, *expected ? " or " : "",
                                       kinds[k].description)
                           .string;
    const char *dashes = parameter->placeholder ? "--" : "", *kind = mt_value_kind_name(given.kind);
    if (given.kind == MT_VALUE_STRING)
        return MT_FAIL(MT_INVALID, "%s%s must be %s, not '%.60s'", dashes, parameter->name,
                       expected, given.string);
    const char *article = given.kind == MT_VALUE_NULL ? "" : strchr("aeiou", *kind) ? "an " : "a ";
    return MT_FAIL(MT_INVALID, "%s%s must be %s, not %s%s", dashes, parameter->name, expected,
                   article, kind);
}

int64_t mt_read_degree(const mt_reading *reading)
{
    if (reading->parameter->degree != 0 || reading->call->command == NULL)
        return reading->parameter->degree;
    const mt_value option = mt_call_option(reading->call, "degree");
    if (option.kind != MT_VALUE_INTEGER)
        return 0;
    return option.integer == 0 ? -1 : option.integer;
}

/* The kinds that are worth trying: none that would drop a part of what was given. */
static unsigned kinds_to_try(const mt_reading *reading, mt_value given)
{
    unsigned takes = reading->parameter->takes;
    const mt_class *c = mt_value_class_of(given);
    const int64_t degree = mt_read_degree(reading);
    if (c != NULL && takes & (MT_TAKES_CATEGORY | MT_TAKES_CLASS))
        takes &= ~(unsigned)MT_TAKES_GROUP;
    if (takes & MT_TAKES_CLASS && degree != 0 && degree != 3)
        takes &= ~(unsigned)MT_TAKES_CATEGORY;
    return takes;
}

static mt_status read_any(mt_value *value, const mt_reading *reading, mt_value given)
{
    const unsigned takes = kinds_to_try(reading, given);
    const char *text = given.kind == MT_VALUE_STRING ? given.string : "", *message = NULL;
    for (int k = 0; k < MT_LENGTH(kinds); k++) {
        if (!(takes >> k & 1))
            continue;
        mt_value read;
        const mt_status status = kinds[k].read(&read, reading, given);
        if (status == MT_OK)
            *value = read;
        if (status != MT_INVALID)
            return status == MT_OK ? mt_call_status(reading->call) : status;
        if (message == NULL && *text != '\0' && strchr(kinds[k].marks, *text) != NULL)
            message = mt_value_format(reading->call, "%s", mt_error_message()).string;
    }
    return message ? MT_FAIL(MT_INVALID, "%s", message) : MT_INVALID;
}

/* A variable hides the notation of the same name, but never a generator. */
mt_status mt_call_read(mt_value *value, mt_call *call, const mt_parameter *parameter,
                       const mt_group *context, mt_word word)
{
    const mt_session *session = call->private_data->session;
    mt_reading reading = {call, parameter, context, word.bare};
    mt_value variable = mt_value_null();
    if (word.bare && word.value.kind == MT_VALUE_STRING && session->variable != NULL &&
        parameter->takes != MT_TAKES_WORD)
        MT_TRY(session->variable(&variable, call, word.value.string, session->variable_data));
    if (variable.kind == MT_VALUE_NULL)
        return read_any(value, &reading, word.value);

    const bool text_first = parameter->takes & (MT_TAKES_ELEMENT | MT_TAKES_ELEMENTS);
    if (text_first && read_any(value, &reading, word.value) == MT_OK)
        return MT_OK;
    reading.bare = false;
    const mt_status status = read_any(value, &reading, variable);
    if (status != MT_INVALID)
        return status;
    const char *message = mt_value_format(call, "%s", mt_error_message()).string;
    if (read_any(value, &reading, word.value) == MT_OK)
        return MT_OK;
    return MT_FAIL(MT_INVALID, "the variable %.40s: %s", word.value.string, message);
}
