/* Elements of a group, written as words, permutations, names from a table or exponents. */
#include "call/kinds/element.h"

#include <ctype.h>
#include <inttypes.h>

#include <morita/notation.h>

mt_status mt_read_remark_on_elements(const mt_reading *reading, const char *text)
{
    const char *remark;
    MT_TRY(mt_elements_remark(&remark, reading->call->arena, reading->context, text));
    if (remark != NULL)
        mt_call_note(reading->call, "%s", remark);
    return MT_OK;
}

static mt_status from_text(mt_value *value, const mt_reading *reading, const char *text)
{
    mt_listed_group listed;
    *value = mt_value_element(reading->context, 0);
    MT_TRY(mt_group_listed(&listed, reading->context));
    return mt_listed_element_parse(&value->element, &listed, text);
}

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
        MT_TRY(from_text(value, reading, given.string));
        return mt_read_remark_on_elements(reading, given.string);
    }
    /* A Lua integer is an exponent, as in G(1), which is the generator of a cyclic group. */
    if (given.kind == MT_VALUE_INTEGER && reading->context->cyclic_factors &&
        reading->context->generator_count == 1) {
        const char *text;
        MT_TRY(mt_format(&text, reading->call->arena, "%+" PRId64, given.integer));
        return mt_element_parse(&value->element, reading->context, text);
    }
    if (given.kind == MT_VALUE_LIST)
        return from_exponents(&value->element, reading, given);
    if (given.kind != MT_VALUE_ELEMENT)
        return mt_read_mismatch(reading, given);
    value->element = given.element;
    return mt_read_check_group(reading, given.group, given);
}

/* Only the items that are text can be doubtful. */
static mt_status remark_on_items(const mt_reading *reading, mt_value items)
{
    mt_call *call = reading->call;
    char *text = NULL;
    int64_t length = 0, capacity = 0;
    for (int64_t i = 0; i < mt_value_count(items); i++) {
        const mt_value item = mt_value_at(items, i);
        if (item.kind != MT_VALUE_STRING)
            continue;
        MT_RESERVE(text, capacity, call->arena, length + (int64_t)strlen(item.string) + 2);
        length = stpcpy(stpcpy(text + length, length > 0 ? "," : ""), item.string) - text;
    }
    return text == NULL ? MT_OK : mt_read_remark_on_elements(reading, text);
}

static mt_status read_elements(mt_value *value, const mt_reading *reading, mt_value given)
{
    mt_value items, element;
    MT_TRY(mt_read_items(&items, reading, given));
    *value = mt_value_list(reading->call, mt_value_count(items));
    for (int64_t i = 0; i < mt_value_count(items); i++) {
        const mt_value item = mt_value_at(items, i);
        /* Integers are remarked on below, where the other items tell whether they are doubtful. */
        if (item.kind == MT_VALUE_STRING && isdigit((unsigned char)item.string[0]))
            MT_TRY(from_text(&element, reading, item.string));
        else
            MT_TRY(mt_read_part(&element, reading, MT_TAKES_ELEMENT, item));
        mt_list_add(*value, element);
    }
    MT_TRY(remark_on_items(reading, items));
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
