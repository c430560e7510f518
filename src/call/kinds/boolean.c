/* True and false, and the options that are flags. */
#include "call/read.h"

static mt_status read_flag(mt_value *value, const mt_reading *reading, mt_value given)
{
    if (given.kind != MT_VALUE_BOOLEAN)
        return MT_FAIL(MT_INVALID, "--%s takes no value", reading->parameter->name);
    *value = given;
    return MT_OK;
}

const mt_reader mt_reader_flag = {
    .read = read_flag, .description = "true or false", .spans = MT_SPANS_WORD};

static bool same(mt_value a, mt_value b)
{
    return a.boolean == b.boolean;
}

static mt_status spell(const char **text, mt_call *call, mt_value value, mt_spelling spelling)
{
    (void)call;
    (void)spelling;
    *text = value.boolean ? "yes" : "no";
    return MT_OK;
}

MT_PLAIN_KIND(boolean, .name = "boolean");
