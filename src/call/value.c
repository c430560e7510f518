/* Building values. After a failure every constructor gives null, and adding to null does nothing,
 * so a handler can build its whole result without a check. */
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>

#include "call/private.h"

mt_value mt_value_format(mt_call *call, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *text = mt_call_vformat(call, format, arguments);
    va_end(arguments);
    return mt_value_string(text);
}

mt_value mt_value_digits(const char *digits)
{
    errno = 0;
    const int64_t integer = strtoll(digits, NULL, 10);
    return errno == ERANGE ? (mt_value){.kind = MT_VALUE_DIGITS, .string = digits}
                           : mt_value_integer(integer);
}

mt_value mt_value_unsigned(mt_call *call, uint64_t integer)
{
    if (integer <= INT64_MAX)
        return mt_value_integer((int64_t)integer);
    return mt_value_digits(mt_value_format(call, "%" PRIu64, integer).string);
}

static void *copy(mt_call *call, const void *object, size_t size)
{
    void *room = mt_call_alloc(call, 1, size);
    return room ? memcpy(room, object, size) : NULL;
}

mt_value mt_value_label(mt_call *call, mt_label label)
{
    if (label.order == 0)
        return mt_value_null();
    const mt_label_text text = mt_label_format(label);
    return mt_value_string(copy(call, text.text, strlen(text.text) + 1));
}

mt_value mt_value_group_id(mt_call *call, const mt_group *G)
{
    const mt_identification *id;
    if (!mt_call_check(call, mt_group_identify(&id, G)) || id->number == 0)
        return mt_value_null();
    return mt_value_ints(call, 2, (const int[]){G->order, id->number});
}

/* ---- Lists and records ---- */

static mt_status make_room(mt_items *items, bool keyed)
{
    MT_TRY(mt_call_status(items->call));
    int64_t key_capacity = items->capacity;
    if (keyed)
        MT_RESERVE(items->keys, key_capacity, items->call->arena, items->count + 1);
    MT_RESERVE(items->values, items->capacity, items->call->arena, items->count + 1);
    return MT_OK;
}

static mt_value container(mt_call *call, mt_value_kind kind, int64_t capacity)
{
    mt_items *items = mt_call_alloc(call, 1, sizeof *items);
    mt_value *values = capacity > 0 ? mt_call_alloc(call, capacity, sizeof *values) : NULL;
    if (items == NULL)
        return mt_value_null();
    *items = (mt_items){.call = call, .capacity = values ? capacity : 0, .values = values};
    return (mt_value){.kind = kind, .items = items};
}

mt_value mt_value_list(mt_call *call, int64_t expected)
{
    return container(call, MT_VALUE_LIST, expected);
}

mt_value mt_value_record(mt_call *call)
{
    return container(call, MT_VALUE_RECORD, 0);
}

void mt_list_add(mt_value list, mt_value item)
{
    if (list.kind != MT_VALUE_LIST)
        return;
    mt_items *items = list.items;
    if (items->count < items->capacity || mt_call_check(items->call, make_room(items, false)))
        items->values[items->count++] = item;
}

void mt_record_put(mt_value record, const char *key, mt_value value)
{
    if (record.kind != MT_VALUE_RECORD)
        return;
    mt_items *items = record.items;
    if (items->count < items->capacity || mt_call_check(items->call, make_room(items, true))) {
        items->keys[items->count] = key;
        items->values[items->count++] = value;
    }
}

static const mt_value *value_of_key(mt_value record, const char *key)
{
    for (int64_t i = 0; record.kind == MT_VALUE_RECORD && i < record.items->count; i++)
        if (strcmp(record.items->keys[i], key) == 0)
            return &record.items->values[i];
    return NULL;
}

mt_value mt_record_find(mt_value record, const char *key)
{
    const mt_value *value = value_of_key(record, key);
    return value ? *value : mt_value_null();
}

mt_value mt_record_get(mt_value record, const char *key)
{
    const mt_value *value = value_of_key(record, key);
    if (value == NULL && record.kind == MT_VALUE_RECORD)
        mt_call_check(record.items->call,
                      MT_FAIL(MT_INTERNAL, "internal error: a record has no key '%s'", key));
    return value ? *value : mt_value_null();
}

void mt_record_stands_for(mt_value record, mt_value object)
{
    if (record.kind == MT_VALUE_RECORD)
        record.items->object = object;
}

void mt_record_carries(mt_value record, mt_value object)
{
    mt_record_stands_for(record, object);
    if (record.kind == MT_VALUE_RECORD)
        record.items->stays_table = true;
}

mt_value mt_value_ints(mt_call *call, int64_t count, const int *integers)
{
    const mt_value list = mt_value_list(call, count);
    for (int64_t i = 0; i < count; i++)
        mt_list_add(list, mt_value_integer(integers[i]));
    return list;
}

mt_value mt_value_integers(mt_call *call, int64_t count, const int64_t *integers)
{
    const mt_value list = mt_value_list(call, count);
    for (int64_t i = 0; i < count; i++)
        mt_list_add(list, mt_value_integer(integers[i]));
    return list;
}

mt_value mt_value_coordinates(mt_call *call, const mt_class *c)
{
    return mt_value_integers(call, c->cohomology->rank, c->coordinates);
}

/* ---- Objects ---- */

mt_value mt_value_object(mt_call *call, mt_value_kind kind, const void *object, size_t size)
{
    object = copy(call, object, size);
    return object ? (mt_value){.kind = kind, .object = object} : mt_value_null();
}

mt_value mt_value_subgroup(mt_call *call, const mt_subgroup *H)
{
    return mt_value_object(call, MT_VALUE_SUBGROUP, H, sizeof *H);
}

mt_value mt_value_homomorphism(mt_call *call, const mt_homomorphism *map)
{
    return mt_value_object(call, MT_VALUE_HOMOMORPHISM, map, sizeof *map);
}

mt_value mt_value_category(mt_call *call, const mt_category *X)
{
    return mt_value_object(call, MT_VALUE_CATEGORY, X, sizeof *X);
}

mt_value mt_value_class_with(mt_call *call, const mt_class *c, const mt_cochain *given)
{
    const mt_class_value value = {.of = *c, .given = given};
    return mt_value_object(call, MT_VALUE_CLASS, &value, sizeof value);
}

mt_value mt_value_class(mt_call *call, const mt_class *c)
{
    return mt_value_class_with(call, c, NULL);
}

static mt_status find_root(int *number, mt_call *call, mt_phase phase)
{
    struct mt_call_private *state = call->private_data;
    if (state->roots.kind == MT_VALUE_NULL)
        state->roots = mt_value_list(call, 0);
    MT_TRY(mt_call_status(call));
    MT_TRY(mt_dictionary_add(number, call->arena, &state->phases, &phase, sizeof phase));
    if (*number == mt_value_count(state->roots)) {
        const mt_cyclotomic *root;
        MT_TRY(mt_cyclotomic_from_phase(&root, call->arena, phase));
        mt_list_add(state->roots, mt_value_cyclotomic(root));
    }
    return MT_OK;
}

mt_value mt_value_root(mt_call *call, int64_t numerator, int64_t denominator)
{
    int number = 0;
    if (!mt_call_check(call, find_root(&number, call, mt_phase_of(numerator, denominator))))
        return mt_value_null();
    return mt_value_at(call->private_data->roots, number);
}
