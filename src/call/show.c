/* A presentation is a list of blocks: lines, raw text and tables. Cells stay values, so that each
 * format can spell them in its own way. */
#include <stdio.h>

#include "call/kinds/stream.h"
#include "call/private.h"

static mt_block *add_block(mt_call *call, mt_block block)
{
    struct mt_call_private *state = call->private_data;
    mt_block *added = mt_call_alloc(call, 1, sizeof *added);
    if (added == NULL)
        return NULL;
    *added = block;
    *(state->last ? &state->last->next : &state->first) = added;
    return state->last = added;
}

void mt_show_line(mt_call *call, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *text = mt_call_vformat(call, format, arguments);
    va_end(arguments);
    add_block(call, (mt_block){.kind = MT_BLOCK_LINE, .text = text});
}

void mt_show_equation(mt_call *call, mt_value name, mt_value number)
{
    mt_show_line(call, "%s = %s", mt_value_text(call, name), mt_value_text(call, number));
    if (!mt_call_check(call, MT_OK))
        return;
    call->private_data->last->name = name;
    call->private_data->last->number = number;
}

static mt_status append_raw(mt_call *call, mt_block *raw, const char *format, va_list arguments)
{
    va_list again;
    va_copy(again, arguments);
    const int length = vsnprintf(NULL, 0, format, again);
    va_end(again);
    MT_ENSURE(length >= 0);
    MT_RESERVE(raw->text, raw->capacity, call->arena, raw->count + length + 1);
    raw->count += vsnprintf(raw->text + raw->count, (size_t)length + 1, format, arguments);
    return MT_OK;
}

void mt_show_raw(mt_call *call, const char *format, ...)
{
    mt_block *raw = call->private_data->last;
    if (raw == NULL || raw->kind != MT_BLOCK_RAW)
        raw = add_block(call, (mt_block){.kind = MT_BLOCK_RAW});
    if (raw == NULL || !mt_call_check(call, MT_OK))
        return;
    va_list arguments;
    va_start(arguments, format);
    mt_call_check(call, append_raw(call, raw, format, arguments));
    va_end(arguments);
}

void mt_show_table(mt_call *call)
{
    add_block(call, (mt_block){.kind = MT_BLOCK_TABLE, .cells = mt_value_list(call, 0)});
}

/* The table that is being filled, or NULL after a failure. */
static mt_block *open_table(mt_call *call)
{
    mt_block *last = call->private_data->last;
    if (last == NULL || last->kind != MT_BLOCK_TABLE)
        mt_call_check(call, MT_FAIL(MT_INTERNAL, "internal error: a cell outside a table"));
    return call->private_data->status == MT_OK ? last : NULL;
}

static mt_status add_column(mt_call *call, mt_block *table, const char *heading)
{
    MT_RESERVE(table->columns, table->capacity, call->arena, table->count + 1);
    table->columns[table->count++].heading = heading;
    return MT_OK;
}

void mt_show_column(mt_call *call, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *heading = mt_call_vformat(call, format, arguments);
    va_end(arguments);
    mt_block *table = open_table(call);
    if (table != NULL)
        mt_call_check(call, add_column(call, table, heading));
}

void mt_show_width(mt_call *call, int width)
{
    mt_block *table = open_table(call);
    if (table != NULL && table->count > 0)
        table->columns[table->count - 1].width = width;
}

void mt_show_rows(mt_call *call, int64_t count)
{
    mt_block *table = open_table(call);
    if (table != NULL && mt_value_count(table->cells) == 0)
        table->cells = mt_value_list(call, count * table->count);
}

void mt_show_cell(mt_call *call, mt_value value)
{
    const mt_block *table = open_table(call);
    if (table != NULL)
        mt_list_add(table->cells, value);
}

void mt_show_stream(mt_call *call, mt_value stream)
{
    mt_block *table = open_table(call);
    if (table != NULL)
        table->cells = stream;
}

void mt_show_keyed(mt_call *call, mt_value records, int count, const mt_keyed_column *columns)
{
    mt_show_table(call);
    for (int j = 0; j < count; j++) {
        mt_show_column(call, "%s", columns[j].heading);
        if (call->orders.range)
            mt_show_width(call, columns[j].width);
    }
    for (int64_t i = 0; i < mt_value_count(records); i++)
        for (int j = 0; j < count; j++)
            mt_show_cell(call, mt_record_get(mt_value_at(records, i), columns[j].key));
}

static void show_records(mt_call *call, mt_value records)
{
    const mt_value first = mt_value_at(records, 0);
    if (first.kind != MT_VALUE_RECORD)
        return;
    mt_show_table(call);
    for (int64_t j = 0; j < first.items->count; j++)
        mt_show_column(call, "%s", first.items->keys[j]);
    for (int64_t i = 0; i < mt_value_count(records); i++)
        for (int64_t j = 0; j < first.items->count; j++)
            mt_show_cell(call, mt_record_get(mt_value_at(records, i), first.items->keys[j]));
}

static mt_status show_fields(mt_call *call)
{
    const mt_items *fields = call->result.items;
    for (int64_t i = 0; i < fields->count; i++) {
        const mt_value value = fields->values[i];
        if (value.kind == MT_VALUE_LIST && mt_value_at(value, 0).kind == MT_VALUE_RECORD)
            show_records(call, value);
        else
            mt_show_line(call, "%s: %s", fields->keys[i], mt_value_text(call, value));
    }
    return MT_OK;
}

static mt_status present(mt_call *call)
{
    MT_TRY(call->command->show ? call->command->show(call) : show_fields(call));
    MT_TRY(mt_call_status(call));
    for (const mt_block *block = call->private_data->first; block; block = block->next)
        MT_ENSURE(block->kind != MT_BLOCK_TABLE || block->count == 0 ||
                  mt_value_count(block->cells) % block->count == 0);
    return MT_OK;
}

mt_status mt_call_present(const mt_block **blocks, mt_call *done)
{
    struct mt_call_private *state = done->private_data;
    state->status = MT_OK;
    if (!state->presented) {
        /* An attempt that was interrupted leaves nothing behind. */
        state->first = state->last = NULL;
        MT_TRY(present(done));
        state->presented = true;
    }
    *blocks = state->first;
    return MT_OK;
}

mt_status mt_call_caption(const char **caption, mt_call *done)
{
    *caption = NULL;
    for (int i = 0; i < MT_MAX_ARGUMENTS && !done->command->sets_current; i++) {
        const mt_value argument = done->arguments[i];
        if (mt_kind_of(argument)->caption == NULL)
            continue;
        const char *name;
        MT_TRY(mt_kind_of(argument)->caption(&name, done, argument));
        MT_TRY(*caption ? mt_format(caption, done->arena, "%s; and %s", *caption, name)
                        : mt_format(caption, done->arena, "for %s", name));
    }
    return MT_OK;
}
