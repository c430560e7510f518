/* The readers of an expression and of a list of names, and the way from a command to the Lua
 * bridge, which evaluates conditions. */
#include "call/kinds/condition.h"

#include "call/private.h"
#include "call/read.h"

static mt_status read_expression(mt_value *value, const mt_reading *reading, mt_value given)
{
    *value = given;
    return given.kind == MT_VALUE_STRING ? MT_OK : mt_read_mismatch(reading, given);
}

static mt_status read_names(mt_value *value, const mt_reading *reading, mt_value given)
{
    MT_TRY(mt_read_items(value, reading, given));
    for (int64_t i = 0; i < mt_value_count(*value); i++)
        if (mt_value_at(*value, i).kind != MT_VALUE_STRING)
            return mt_read_mismatch(reading, given);
    return MT_OK;
}

const mt_reader mt_reader_expression = {.read = read_expression,
                                        .description = "a Lua expression in quotes",
                                        .spans = MT_SPANS_LIST,
                                        .never_nil = true};

const mt_reader mt_reader_names = {
    .read = read_names, .description = "a list of names", .spans = MT_SPANS_PHRASE};

mt_status mt_condition_check(unsigned *named, mt_call *call, mt_value condition,
                             const mt_lazy_record *record)
{
    const mt_session *session = call->private_data->session;
    *named = 0;
    MT_ENSURE(session->conditions != NULL);
    if (condition.kind != MT_VALUE_STRING)
        return MT_OK;
    return session->conditions->check(named, session->lua, condition.string, record);
}

mt_status mt_condition_test(bool *holds, unsigned *missing, mt_call *call, mt_value condition,
                            const mt_lazy_record *record)
{
    const mt_session *session = call->private_data->session;
    MT_ENSURE(session->conditions != NULL);
    return session->conditions->test(holds, missing, session->lua, condition, record);
}

int mt_lazy_field(const mt_lazy_record *record, const char *name)
{
    for (int i = 0; i < record->count; i++)
        if (strcmp(record->names[i], name) == 0)
            return i;
    return -1;
}

mt_status mt_lazy_refuse(const mt_lazy_record *record, const char *name)
{
    MT_SCRATCH(scratch);
    mt_guess guess = {.typed = name};
    const char *list = "";
    for (int i = 0; i < record->count; i++) {
        mt_guess_consider(&guess, record->names[i]);
        MT_TRY(mt_format(&list, &scratch, "%s%s%s", list, i > 0 ? ", " : "", record->names[i]));
    }
    for (int i = 0; i < record->count; i++)
        if (record->synonyms[i] != NULL && strcmp(record->synonyms[i], name) == 0)
            guess.best = record->names[i];
    if (guess.best != NULL)
        return MT_FAIL(MT_INVALID,
                       "there is no property '%.40s'; did you mean %s? The properties are %s", name,
                       guess.best, list);
    return MT_FAIL(MT_INVALID, "there is no property '%.40s'; the properties are %s", name, list);
}
