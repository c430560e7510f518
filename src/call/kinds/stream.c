/* Streams as values, and their collection into a list. */
#include "call/kinds/stream.h"

#include <inttypes.h>

#include "call/keep.h"
#include "call/kind.h"

mt_value mt_value_stream(mt_call *call, const mt_stream *stream)
{
    return mt_value_object(call, MT_VALUE_STREAM, stream, sizeof *stream);
}

mt_status mt_stream_copy_item(mt_value *item, mt_arena *arena)
{
    if (item->kind == MT_VALUE_STRING || item->kind == MT_VALUE_DIGITS) {
        item->string = mt_copy_array(arena, item->string, (int64_t)strlen(item->string) + 1, 1);
        return item->string != NULL ? MT_OK : MT_NO_MEMORY;
    }
    if (item->kind != MT_VALUE_LIST && item->kind != MT_VALUE_RECORD)
        return MT_OK;
    const mt_items *old = item->items;
    mt_items *items;
    MT_NEW(items, arena, 1);
    *items = (mt_items){.count = old->count, .capacity = old->count, .object = old->object};
    MT_NEW(items->values, arena, old->count);
    if (old->keys != NULL)
        MT_NEW(items->keys, arena, old->count);
    for (int64_t i = 0; i < old->count; i++) {
        items->values[i] = old->values[i];
        MT_TRY(mt_stream_copy_item(&items->values[i], arena));
        if (old->keys != NULL)
            MT_TRY(mt_format(&items->keys[i], arena, "%s", old->keys[i]));
    }
    item->items = items;
    return MT_OK;
}

static mt_status refuse_length(const char *qualifier, int64_t count)
{
    return MT_FAIL(MT_LIMIT,
                   "the list has %s %" PRId64 " items, and Lua takes at most %d; "
                   "write it to a file with the option output",
                   qualifier, count, MT_MAX_COLLECTED_ITEMS);
}

static mt_status collect_item(void *data, mt_value item)
{
    const mt_value *list = data;
    mt_call *call = list->items->call;
    if (mt_value_count(*list) == MT_MAX_COLLECTED_ITEMS)
        return refuse_length("over", MT_MAX_COLLECTED_ITEMS);
    MT_TRY(mt_stream_copy_item(&item, call->arena));
    mt_list_add(*list, item);
    return mt_call_status(call);
}

mt_status mt_stream_collect(mt_value *list, mt_call *call, mt_value stream)
{
    const mt_stream *s = mt_stream_of(stream);
    if (s->count > MT_MAX_COLLECTED_ITEMS)
        return refuse_length("up to", s->count);
    *list = mt_value_list(call, 0);
    MT_TRY(mt_call_status(call));
    return s->produce(s->source, collect_item, list);
}

static bool same(mt_value a, mt_value b)
{
    return a.object == b.object;
}

static mt_status spell(const char **text, mt_call *call, mt_value value, mt_spelling spelling)
{
    mt_value list;
    MT_TRY(mt_stream_collect(&list, call, value));
    return mt_kind_of(list)->spell(text, call, list, spelling);
}

MT_PLAIN_KIND(stream, .name = "list");
