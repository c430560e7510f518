/* Elements of a group, written as words, permutations, names from a table or lists of exponents. */
#include "call/read.h"

static mt_status from_exponents(mt_element *x, const mt_reading *reading, mt_value given)
{
    mt_value list;
    MT_TRY(mt_read_as(&list, reading, MT_READER_INTEGERS, given));
    int64_t *exponents;
    MT_NEW(exponents, reading->call->arena, mt_value_count(list));
    for (int64_t i = 0; i < mt_value_count(list); i++)
        exponents[i] = mt_value_at(list, i).integer;
    return mt_element_from_exponents(x, reading->context, mt_value_count(list), exponents);
}

static mt_status read_element(mt_value *value, const mt_reading *reading, mt_value given)
{
    MT_ENSURE(reading->context != NULL);
    *value = mt_value_element(reading->context, 0);
    if (given.kind == MT_VALUE_STRING) {
        mt_listed_group listed;
        MT_TRY(mt_group_listed(&listed, reading->context));
        return mt_listed_element_parse(&value->element, &listed, given.string);
    }
    if (given.kind == MT_VALUE_LIST)
        return from_exponents(&value->element, reading, given);
    if (given.kind != MT_VALUE_ELEMENT)
        return mt_read_mismatch(reading, given);
    value->element = given.element;
    return mt_read_check_group(reading, given.group, given);
}

static mt_status read_elements(mt_value *value, const mt_reading *reading, mt_value given)
{
    mt_value items, element;
    MT_TRY(mt_read_items(&items, reading, given));
    *value = mt_value_list(reading->call, mt_value_count(items));
    for (int64_t i = 0; i < mt_value_count(items); i++) {
        MT_TRY(mt_read_part(&element, reading, MT_TAKES_ELEMENT, mt_value_at(items, i)));
        mt_list_add(*value, element);
    }
    return mt_call_status(reading->call);
}

const mt_reader mt_reader_element = {
    .read = read_element, .description = "an element", .spans = MT_SPANS_PHRASE};

const mt_reader mt_reader_elements = {.read = read_elements,
                                      .description = "a list of elements",
                                      .spans = MT_SPANS_LIST,
                                      .marks = "["};

static bool same(mt_value a, mt_value b)
{
    return a.group == b.group && a.element == b.element;
}

static bool equal(mt_value a, mt_value b)
{
    return b.kind == a.kind && same(a, b);
}

static mt_status spell(const char **text, mt_call *call, mt_value value, mt_spelling spelling)
{
    (void)call;
    (void)spelling;
    return mt_element_word(text, value.group, value.element);
}

static const mt_group *group_of(mt_value value)
{
    return value.group;
}

static mt_status keep(mt_value *value, mt_arena *arena, mt_call *call)
{
    (void)value;
    (void)arena;
    (void)call;
    return MT_OK;
}

MT_OBJECT_KIND(element, .name = "element");
