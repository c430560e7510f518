/* The command link: the coloured invariant of the closure of a braid. Colours are simple objects of
 * the centre, numbered from 1 in the order of the command center. */
#include <inttypes.h>

#include "call/kinds/fusion_category.h"
#include "call/kinds/stream.h"
#include "call/results/braid.h"

static mt_status put_value(mt_call *call, const mt_centre *Z, const mt_braid *braid)
{
    mt_value given;
    MT_TRY(mt_braid_labels(&given, call, braid, "colour", call->arguments[2]));
    int colours[MT_MAX_STRANDS];
    for (int c = 0; c < braid->component_count; c++) {
        const int64_t colour = mt_value_at(given, c).integer;
        if (colour < 1 || colour > Z->rank)
            return MT_FAIL(MT_INVALID, "there is no colour %" PRId64 ": they are 1 to %d", colour,
                           Z->rank);
        colours[c] = (int)colour - 1;
    }
    const mt_cyclotomic *value;
    MT_TRY(mt_centre_link(&value, call->arena, Z, braid, colours));
    mt_record_put(call->result, "colours", given);
    mt_record_put(call->result, "value", mt_value_cyclotomic(value));
    return MT_OK;
}

/* The values whose first `depth` colours are given by the number `prefix`. */
static mt_value nested_values(mt_call *call, const mt_link_table *table, int depth, int64_t prefix)
{
    if (depth == table->component_count)
        return mt_value_cyclotomic(table->values[table->entries[prefix]]);
    const mt_value list = mt_value_list(call, table->rank);
    for (int i = 0; i < table->rank; i++)
        mt_list_add(list, nested_values(call, table, depth + 1, prefix * table->rank + i));
    return list;
}

static mt_status run_link(mt_call *call)
{
    MT_SCRATCH(scratch);
    mt_braid braid;
    mt_centre Z;
    MT_TRY(mt_braid_argument(&braid, call, call->arguments[1], ""));
    MT_TRY(mt_category_centre(&Z, &scratch, mt_pointed_category_in(call->arguments[0])));
    mt_braid_describe(call, &braid);
    if (mt_value_count(call->arguments[2]) > 0)
        return put_value(call, &Z, &braid);
    mt_link_table *table;
    MT_NEW(table, call->arena, 1);
    MT_TRY(mt_centre_link_table(table, call->arena, &Z, &braid));
    mt_record_put(call->result, "values", nested_values(call, table, 0, 0));
    call->data = table;
    return MT_OK;
}

static mt_status produce_rows(const void *source, mt_item_sink *sink, void *data)
{
    const mt_link_table *table = source;
    const int count = table->component_count;
    for (int64_t entry = 0; entry < table->entry_count; entry++) {
        mt_value cells[MT_MAX_STRANDS + 1];
        int64_t rest = entry;
        for (int c = count - 1; c >= 0; c--, rest /= table->rank)
            cells[c] = mt_value_integer(rest % table->rank + 1);
        cells[count] = mt_value_cyclotomic(table->values[table->entries[entry]]);
        mt_items room;
        MT_TRY(sink(data, mt_stream_row(&room, count + 1, cells)));
    }
    return MT_OK;
}

static mt_status show_link(mt_call *call)
{
    const int count = (int)mt_record_get(call->result, "components").integer;
    mt_show_line(call, "%s and framing 0", mt_braid_text(call));
    mt_show_table(call);
    for (int c = 0; c < count; c++)
        mt_show_column(call, count == 1 ? "colour" : "colour %d", c + 1);
    mt_show_column(call, "value");
    if (call->data != NULL) {
        const mt_stream rows = {.produce = produce_rows, .source = call->data};
        mt_show_stream(call, mt_value_stream(call, &rows));
        return MT_OK;
    }
    for (int c = 0; c < count; c++)
        mt_show_cell(call, mt_value_at(mt_record_get(call->result, "colours"), c));
    mt_show_cell(call, mt_record_get(call->result, "value"));
    return MT_OK;
}

static const mt_command command = {
    .name = "link",
    .topic = MT_TOPIC_CENTRES,
    .summary = "the coloured invariant of a knot or link",
    .keywords = "knot knots links braid braids borromean trefoil whitehead wilson",
    .arguments =
        {{.name = "X", .takes = MT_TAKES_ANY_CATEGORY, .presence = MT_CURRENT},
         {.name = "BRAID",
          .takes = MT_TAKES_INTEGERS | MT_TAKES_WORD,
          .suggestion = mt_braid_suggestion},
         {.name = "COLOUR", .takes = MT_TAKES_INTEGERS, .presence = MT_REPEATED, .simples = true}},
    .options = {{.name = "strands", .takes = MT_TAKES_INTEGER, .placeholder = "N"}},
    .run = run_link,
    .show = show_link,
};

MT_COMMAND(command)
