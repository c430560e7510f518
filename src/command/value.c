/* Building values. After a failure every constructor gives null, and adding to null does nothing,
 * so a handler can build its whole result without a check. */
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>

#include "command/private.h"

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

mt_value mt_record_get(mt_value record, const char *key)
{
    for (int64_t i = 0; record.kind == MT_VALUE_RECORD && i < record.items->count; i++)
        if (strcmp(record.items->keys[i], key) == 0)
            return record.items->values[i];
    return mt_value_null();
}

void mt_record_stands_for(mt_value record, mt_value object)
{
    if (record.kind == MT_VALUE_RECORD)
        record.items->object = object;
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

mt_value mt_value_subgroup(mt_call *call, const mt_subgroup *H)
{
    H = copy(call, H, sizeof *H);
    return H ? (mt_value){.kind = MT_VALUE_SUBGROUP, .subgroup = H} : mt_value_null();
}

mt_value mt_value_homomorphism(mt_call *call, const mt_homomorphism *map)
{
    map = copy(call, map, sizeof *map);
    return map ? (mt_value){.kind = MT_VALUE_HOMOMORPHISM, .homomorphism = map} : mt_value_null();
}

mt_value mt_value_class(mt_call *call, const mt_class *c)
{
    c = copy(call, c, sizeof *c);
    return c ? (mt_value){.kind = MT_VALUE_CLASS, .cohomology_class = c} : mt_value_null();
}

mt_value mt_value_category(mt_call *call, const mt_category *X)
{
    X = copy(call, X, sizeof *X);
    return X ? (mt_value){.kind = MT_VALUE_CATEGORY, .category = X} : mt_value_null();
}

const mt_class *mt_value_class_of(mt_value value)
{
    if (value.kind == MT_VALUE_CATEGORY)
        return &value.category->omega;
    return value.kind == MT_VALUE_CLASS ? value.cohomology_class : NULL;
}

const mt_group *mt_value_group_of(mt_value value)
{
    switch (value.kind) {
    case MT_VALUE_GROUP:
    case MT_VALUE_ELEMENT:
        return value.group;
    case MT_VALUE_SUBGROUP:
        return value.subgroup->parent;
    case MT_VALUE_HOMOMORPHISM:
        return value.homomorphism->source;
    case MT_VALUE_COHOMOLOGY:
        return value.cohomology->group;
    case MT_VALUE_CLASS:
    case MT_VALUE_CATEGORY:
        return mt_value_class_of(value)->cohomology->group;
    default:
        return NULL;
    }
}

const char *mt_value_kind_name(mt_value_kind kind)
{
    static const char *const names[] = {"nil",        "boolean", "integer",  "integer",
                                        "string",     "list",    "record",   "cyclotomic",
                                        "group",      "element", "subgroup", "homomorphism",
                                        "cohomology", "class",   "category"};
    return names[kind];
}
