/* Lists and records, which are spelt as [a,b] and {key: a, other: b}. */
#include <stdio.h>

#include "call/kind.h"

static bool same(mt_value a, mt_value b)
{
    if (a.items->count != b.items->count)
        return false;
    for (int64_t i = 0; a.kind == MT_VALUE_RECORD && i < a.items->count; i++)
        if (strcmp(a.items->keys[i], b.items->keys[i]) != 0)
            return false;
    return mt_values_same(a.items->values, b.items->values, a.items->count);
}

static mt_status spell(const char **text, mt_call *call, mt_value value, mt_spelling spelling)
{
    const bool keyed = value.kind == MT_VALUE_RECORD;
    char *joined = NULL;
    int64_t size = 1, capacity = 0;
    MT_RESERVE(joined, capacity, call->arena, 3);
    joined[0] = keyed ? '{' : '[';
    for (int64_t i = 0; i < value.items->count; i++) {
        mt_digits room;
        const char *item = mt_value_spell(call, value.items->values[i], spelling, &room);
        const char *key = keyed ? value.items->keys[i] : "";
        MT_RESERVE(joined, capacity, call->arena, size + (int64_t)(strlen(key) + strlen(item)) + 6);
        size += sprintf(joined + size, "%s%s%s%s",
                        i == 0  ? ""
                        : keyed ? ", "
                                : ",",
                        key, keyed ? ": " : "", item);
    }
    joined[size] = keyed ? '}' : ']';
    joined[size + 1] = '\0';
    *text = joined;
    return MT_OK;
}

MT_PLAIN_KIND(list, .name = "list");
MT_PLAIN_KIND(record, .name = "record");
