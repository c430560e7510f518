/* Walks a presentation and hands each block to the renderer of the format. */
#include "call/kinds/stream.h"
#include "shell/render/render.h"

enum { ROWS_AT_ONCE = 4096 }; /* of a stream */

static const char *const format_names[] = {"text", "json", "csv", "latex", "gap"};
static const char *const extensions[] = {".txt", ".json", ".csv", ".tex", ".g"};

mt_status mt_format_parse(mt_format_kind *format, const char *name)
{
    for (int i = 0; i < MT_LENGTH(format_names); i++)
        if (strcmp(name, format_names[i]) == 0) {
            *format = (mt_format_kind)i;
            return MT_OK;
        }
    return MT_FAIL(MT_INVALID, "'%.40s' is not one of text|json|csv|latex|gap", name);
}

mt_format_kind mt_format_of(const mt_call *call, mt_format_kind usual)
{
    const mt_value name = mt_call_option(call, "format");
    mt_format_kind format;
    if (name.kind == MT_VALUE_STRING && mt_format_parse(&format, name.string) == MT_OK)
        return format;
    if (mt_call_flag(call, "json"))
        return MT_FORMAT_JSON;
    const mt_value path = mt_call_option(call, "output");
    const char *dot = path.kind == MT_VALUE_STRING ? strrchr(path.string, '.') : NULL;
    for (int i = 0; dot != NULL && usual == MT_FORMAT_TEXT && i < MT_LENGTH(extensions); i++)
        if (strcasecmp(dot, extensions[i]) == 0)
            return (mt_format_kind)i;
    return usual;
}

static void end_table(mt_printer *printer)
{
    if (printer->columns != NULL && printer->format == MT_FORMAT_LATEX)
        mt_latex_end_table(printer);
    printer->columns = NULL;
}

static bool has_open_headings(const mt_printer *printer, const mt_block *table)
{
    bool same = printer->columns != NULL && printer->column_count == table->count;
    for (int64_t j = 0; same && j < table->count; j++)
        same = strcmp(printer->columns[j].heading, table->columns[j].heading) == 0;
    return same;
}

/* The headings are copied, since the next result outlives this one. */
static mt_status start_table(mt_printer *printer, const mt_block *table)
{
    const bool after_table = printer->columns != NULL;
    end_table(printer);
    if (after_table && printer->format != MT_FORMAT_LATEX)
        putc('\n', printer->out);
    mt_column *columns;
    MT_NEW(columns, &printer->arena, table->count);
    for (int64_t j = 0; j < table->count; j++) {
        columns[j].width = table->columns[j].width;
        MT_TRY(mt_format(&columns[j].heading, &printer->arena, "%s", table->columns[j].heading));
    }
    printer->columns = columns;
    printer->column_count = table->count;
    return MT_OK;
}

static mt_status write_table(mt_printer *printer, mt_call *call, const mt_block *table,
                             bool continued)
{
    if (printer->format == MT_FORMAT_CSV)
        return mt_csv_table(printer, call, table, continued);
    if (printer->format == MT_FORMAT_LATEX)
        return mt_latex_table(printer, call, table, continued);
    return mt_text_table(printer, call, table, continued);
}

/* A stream is written in parts, each of which continues the table. */
typedef struct {
    mt_printer *printer;
    mt_call *call;
    mt_block part;
    mt_arena *arena; /* of what its cells point to */
    bool continued;
} table_parts;

static mt_status write_part(table_parts *parts)
{
    MT_TRY(write_table(parts->printer, parts->call, &parts->part, parts->continued));
    parts->continued = true;
    parts->part.cells.items->count = 0;
    mt_arena_clear(parts->arena);
    return ferror(parts->printer->out) ? MT_IO : MT_OK;
}

static mt_status add_row(void *data, mt_value row)
{
    table_parts *parts = data;
    mt_items *cells = parts->part.cells.items;
    MT_ENSURE(mt_value_count(row) == parts->part.count);
    if (cells->count == cells->capacity)
        MT_TRY(write_part(parts));
    for (int64_t j = 0; j < parts->part.count; j++) {
        cells->values[cells->count] = mt_value_at(row, j);
        MT_TRY(mt_stream_copy_item(&cells->values[cells->count++], parts->arena));
    }
    return MT_OK;
}

/* A fault of the output ends the stream early, and the owner of the output reports it. */
static mt_status write_stream(mt_printer *printer, mt_call *call, const mt_block *table,
                              bool continued)
{
    MT_SCRATCH(scratch);
    MT_SCRATCH(arena);
    const mt_stream *stream = mt_stream_of(table->cells);
    table_parts parts = {
        .printer = printer, .call = call, .part = *table, .arena = &arena, .continued = continued};
    mt_items cells = {.capacity = ROWS_AT_ONCE * table->count};
    MT_NEW(cells.values, &scratch, cells.capacity);
    parts.part.cells = (mt_value){.kind = MT_VALUE_LIST, .items = &cells};
    mt_status status = stream->produce(stream->source, add_row, &parts);
    if (status == MT_OK)
        status = write_part(&parts);
    return ferror(printer->out) ? MT_OK : status;
}

static mt_status print_table(mt_printer *printer, mt_call *call, const mt_block *table, bool first)
{
    if (table->count == 0)
        return MT_OK;
    const bool continued = first && has_open_headings(printer, table);
    if (!continued)
        MT_TRY(start_table(printer, table));
    if (table->cells.kind == MT_VALUE_STREAM)
        return write_stream(printer, call, table, continued);
    return write_table(printer, call, table, continued);
}

/* CSV of a result that has only lines: its list of records, or else its keys as one row. */
static mt_status print_fields(mt_printer *printer, mt_call *call)
{
    const mt_items *fields = call->result.items;
    const mt_value only = mt_value_at(call->result, 0);
    const bool listed = fields->count == 1 && only.kind == MT_VALUE_LIST &&
                        mt_value_at(only, 0).kind == MT_VALUE_RECORD;
    const mt_items *first = listed ? mt_value_at(only, 0).items : fields;
    mt_block table = {.count = first->count, .cells = mt_value_list(call, first->count)};
    MT_NEW(table.columns, call->arena, table.count);
    for (int64_t j = 0; j < table.count; j++)
        table.columns[j].heading = first->keys[j];
    for (int64_t i = 0; i < (listed ? mt_value_count(only) : 1); i++)
        for (int64_t j = 0; j < table.count; j++)
            mt_list_add(table.cells, mt_record_get(listed ? mt_value_at(only, i) : call->result,
                                                   first->keys[j]));
    MT_TRY(mt_call_status(call));
    return print_table(printer, call, &table, true);
}

static mt_status print_blocks(mt_printer *printer, mt_call *call)
{
    const mt_block *blocks;
    MT_TRY(mt_call_present(&blocks, call));
    const char *caption = NULL;
    if (printer->captions && printer->format == MT_FORMAT_TEXT)
        MT_TRY(mt_call_caption(&caption, call));
    if (caption != NULL)
        mt_text_line(printer, caption);
    bool first = true;
    for (const mt_block *block = blocks; block != NULL; block = block->next) {
        if (block->kind == MT_BLOCK_LINE && printer->format == MT_FORMAT_CSV)
            continue;
        if (block->kind != MT_BLOCK_TABLE)
            end_table(printer);
        if (block->kind == MT_BLOCK_TABLE)
            MT_TRY(print_table(printer, call, block, first));
        else if (block->kind == MT_BLOCK_RAW)
            fwrite(block->text, 1, (size_t)block->count, printer->out);
        else if (printer->format == MT_FORMAT_LATEX)
            mt_latex_line(printer, call, block);
        else
            mt_text_line(printer, block->text);
        first = false;
    }
    return first && printer->format == MT_FORMAT_CSV ? print_fields(printer, call) : MT_OK;
}

mt_status mt_printer_print(mt_printer *printer, mt_call *done)
{
    const bool for_gap = printer->format == MT_FORMAT_GAP;
    if (!for_gap && printer->format != MT_FORMAT_JSON) {
        MT_TRY(print_blocks(printer, done));
        return mt_call_status(done);
    }
    if (for_gap && done->orders.range) {
        fputs(printer->listing ? "" : "[\n", printer->out);
        printer->listing = true;
    }
    MT_TRY(mt_write_data(printer->out, done, done->result, for_gap));
    const bool more = printer->listing && done->orders.order < done->orders.last;
    fputs(more ? ",\n" : for_gap && !printer->listing ? ";\n" : "\n", printer->out);
    return MT_OK;
}

void mt_printer_finish(mt_printer *printer)
{
    end_table(printer);
    if (printer->listing)
        fputs("];\n", printer->out);
    mt_arena_clear(&printer->arena);
}
