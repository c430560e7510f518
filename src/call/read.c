/* Reads one argument, by trying the readers that its parameter allows on its text, or on the
 * variable of that name. */
#include "call/read.h"
#include "call/misnomer.h"

#include <ctype.h>

#include "call/private.h"

const mt_reader *mt_readers[MT_READER_COUNT];

unsigned mt_takes_spanning(mt_span_rule rule)
{
    unsigned takes = 0;
    for (int k = 0; k < MT_READER_COUNT; k++)
        takes |= (unsigned)(mt_readers[k]->spans == rule) << k;
    return takes;
}

mt_status mt_read_as(mt_value *value, const mt_reading *reading, mt_reader_index reader,
                     mt_value given)
{
    return mt_readers[reader]->read(value, reading, given);
}

mt_status mt_read_part(mt_value *value, const mt_reading *reading, unsigned takes, mt_value part)
{
    mt_parameter parameter = *reading->parameter;
    parameter.takes = takes;
    return mt_call_read(value, reading->call, &parameter, reading->context,
                        (mt_word){.value = part, .bare = reading->bare});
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

mt_status mt_read_element_array(mt_element **elements, int *count, const mt_reading *reading,
                                mt_value given)
{
    mt_value list;
    MT_TRY(mt_read_as(&list, reading, MT_READER_ELEMENTS, given));
    *count = (int)mt_value_count(list);
    MT_NEW(*elements, reading->call->arena, *count);
    for (int i = 0; i < *count; i++)
        (*elements)[i] = mt_value_at(list, i).element;
    return MT_OK;
}

mt_status mt_read_check_group(const mt_reading *reading, const mt_group *G, mt_value given)
{
    if (mt_group_same_table(G, reading->context))
        return MT_OK;
    return MT_FAIL(MT_INVALID, "the %s %.60s belongs to another group",
                   mt_value_kind_name(given.kind), mt_value_text(reading->call, given));
}

mt_status mt_read_mismatch(const mt_reading *reading, mt_value given)
{
    mt_call *call = reading->call;
    const mt_parameter *parameter = reading->parameter;
    const char *expected = "";
    for (int k = 0; k < MT_READER_COUNT; k++)
        if (parameter->takes >> k & 1)
            expected = mt_value_format(call, "%s%s%s", expected, *expected ? " or " : "",
                                       mt_readers[k]->description)
                           .string;
    const char *dashes = parameter->placeholder ? "--" : "", *kind = mt_value_kind_name(given.kind);
    if (given.kind == MT_VALUE_STRING)
        return MT_FAIL(MT_INVALID, "%s%s must be %s, not '%.60s'", dashes, parameter->name,
                       expected, given.string);
    if (given.kind == MT_VALUE_NULL)
        return MT_FAIL(MT_INVALID,
                       "%s%s is nil, but must be %s: is it an unset variable, or a name that "
                       "needs quotes?",
                       dashes, parameter->name, expected);
    const char *article = strchr("aeiou", *kind) ? "an " : "a ";
    return MT_FAIL(MT_INVALID, "%s%s must be %s, not %s%s", dashes, parameter->name, expected,
                   article, kind);
}

int64_t mt_read_degree(const mt_reading *reading)
{
    if (reading->parameter->degree != 0 || reading->call->command == NULL)
        return reading->parameter->degree;
    if (mt_command_option_index(reading->call->command, "degree") < 0)
        return 0;
    const mt_value option = mt_call_option(reading->call, "degree");
    if (option.kind != MT_VALUE_INTEGER)
        return 0;
    return option.integer == 0 ? -1 : option.integer;
}

static mt_status read_any(mt_value *value, const mt_reading *reading, mt_value given)
{
    if (given.kind == MT_VALUE_NULL)
        return mt_read_mismatch(reading, given);
    for (int k = 0; k < MT_READER_COUNT; k++)
        if (mt_readers[k]->claims != NULL && mt_readers[k]->claims(reading, given))
            return mt_read_as(value, reading, (mt_reader_index)k, given);
    const char *text = given.kind == MT_VALUE_STRING ? given.string : "", *message = NULL;
    for (int k = 0; k < MT_READER_COUNT; k++) {
        const mt_reader *reader = mt_readers[k];
        if (!(reading->parameter->takes >> k & 1) ||
            (reader->declines != NULL && reader->declines(reading, given)))
            continue;
        mt_value read;
        const mt_status status = reader->read(&read, reading, given);
        if (status == MT_OK)
            *value = read;
        if (status != MT_INVALID)
            return status == MT_OK ? mt_call_status(reading->call) : status;
        if (message == NULL && *text != '\0' && reader->marks && strchr(reader->marks, *text))
            message = mt_value_format(reading->call, "%s", mt_error_message()).string;
    }
    const char *advice = reading->parameter->takes & mt_takes_spanning(MT_SPANS_GROUP)
                             ? mt_misnomer_advice(text)
                             : NULL;
    if (advice != NULL)
        return MT_FAIL(MT_INVALID, "cannot read '%.60s' as a group: %s", text, advice);
    return message ? MT_FAIL(MT_INVALID, "%s", message) : MT_INVALID;
}

/* A variable hides the notation of the same name, but never a generator. */
mt_status mt_call_read(mt_value *value, mt_call *call, const mt_parameter *parameter,
                       const mt_group *context, mt_word word)
{
    const mt_session *session = call->private_data->session;
    mt_reading reading = {
        .call = call, .parameter = parameter, .context = context, .bare = word.bare};
    mt_value variable = mt_value_null();
    if (word.bare && word.value.kind == MT_VALUE_STRING && session->variable != NULL &&
        parameter->takes != MT_TAKES_WORD)
        MT_TRY(session->variable(&variable, call, word.value.string, parameter->takes,
                                 session->hook_data));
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
