/* Streams: lists that are too long to hold. Their items are computed while they are written. */
#ifndef MT_CALL_KINDS_STREAM_H
#define MT_CALL_KINDS_STREAM_H

#include "call/command.h"

/* Takes one item. Its lists, records and strings need to last only until this returns, but the
 * objects in it, such as cyclotomics, must last as long as the call. */
typedef mt_status mt_item_sink(void *data, mt_value item);

typedef struct {
    /* Passes the items to the sink, and stops at a failure. It is called each time that the stream
     * is read, also after `run` has returned, so `source` must lie in the call's arena. */
    mt_status (*produce)(const void *source, mt_item_sink *sink, void *data);
    const void *source;
    /* Whether Lua, which gets a table of all items, reads the stream only when its key is first
     * used. For a key of the result itself, in a command without `items`. */
    bool deferred;
    int64_t count; /* a bound on the number of items, or 0 if there is none */
} mt_stream;

enum { MT_MAX_COLLECTED_ITEMS = 1 << 22 };

/* JSON and GAP write it as a list. */
mt_value mt_value_stream(mt_call *call, const mt_stream *stream);

static inline const mt_stream *mt_stream_of(mt_value value)
{
    return value.object;
}

/* An item: the list of these values, which allocates nothing and points into `room`. */
static inline mt_value mt_stream_row(mt_items *room, int64_t count, mt_value *values)
{
    *room = (mt_items){.count = count, .capacity = count, .values = values};
    return (mt_value){.kind = MT_VALUE_LIST, .items = room};
}

/* A copy of an item, with all its lists, records and strings, in the arena. */
mt_status mt_stream_copy_item(mt_value *item, mt_arena *arena);

/* All items, as a list in the call's arena. Refused past MT_MAX_COLLECTED_ITEMS. */
mt_status mt_stream_collect(mt_value *list, mt_call *call, mt_value stream);

/* In place of mt_show_cell: the rows of the table are the items, each a list or a record with one
 * value for each column. Text is aligned by the first few thousand rows, and by mt_show_width. */
void mt_show_stream(mt_call *call, mt_value stream);

#endif
