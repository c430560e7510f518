/* Operations on a value of any kind, which hand it to the functions of its kind. */
#include "call/kind.h"

const mt_kind *mt_kinds[MT_KIND_COUNT];

const char *mt_value_kind_name(mt_value_kind kind)
{
    return mt_kinds[kind]->name;
}

const mt_group *mt_value_group_of(mt_value value)
{
    return mt_value_is_object(value) ? mt_kind_of(value)->group(value) : NULL;
}

const mt_class *mt_value_class_of(mt_value value)
{
    const mt_cochain *given;
    return mt_kind_of(value)->as_class ? mt_kind_of(value)->as_class(&given, value) : NULL;
}

bool mt_values_same(const mt_value *a, const mt_value *b, int64_t count)
{
    for (int64_t i = 0; i < count; i++)
        if (a[i].kind != b[i].kind || !mt_kind_of(a[i])->same(a[i], b[i]))
            return false;
    return true;
}

static const char *text_as(mt_call *call, mt_value value, mt_spelling spelling)
{
    const char *text = "";
    const mt_status status = mt_kind_of(value)->spell(&text, call, value, spelling);
    return status == MT_OK || mt_call_check(call, status) ? text : "";
}

/* Large tables are mostly integers, which would otherwise fill the call's arena with their texts.
 */
const char *mt_value_spell(mt_call *call, mt_value value, mt_spelling spelling, mt_digits *room)
{
    if (value.kind != MT_VALUE_INTEGER)
        return text_as(call, value, spelling);
    char *text = room->text + sizeof room->text;
    uint64_t rest = value.integer < 0 ? -(uint64_t)value.integer : (uint64_t)value.integer;
    *--text = '\0';
    do
        *--text = (char)('0' + rest % 10);
    while ((rest /= 10) > 0);
    if (value.integer < 0)
        *--text = '-';
    return text;
}

const char *mt_value_text(mt_call *call, mt_value value)
{
    return text_as(call, value, MT_FOR_PEOPLE);
}

const char *mt_result_text(mt_call *call, const char *key)
{
    return mt_value_text(call, mt_record_get(call->result, key));
}
