/* The command characters: ordinary and projective character tables. */
#include <morita/character.h>

#include "call/carried.h"
#include "call/command.h"

static mt_value list_classes(mt_call *call, const mt_character_table *table)
{
    const mt_value classes = mt_value_list(call, table->classes->count);
    for (int k = 0; k < table->classes->count; k++) {
        const mt_element g = table->classes->representative[k];
        const mt_value record = mt_value_record(call);
        mt_record_put(record, "element", mt_value_element(table->group, g));
        mt_record_put(record, "order", mt_value_integer(table->group->element_order[g]));
        mt_record_put(record, "size", mt_value_integer(table->classes->size[k]));
        mt_record_put(record, "regular", mt_value_boolean(table->regular[k]));
        mt_list_add(classes, record);
    }
    return classes;
}

static mt_value list_characters(mt_call *call, const mt_character_table *table)
{
    const int width = table->classes->count;
    const mt_value characters = mt_value_list(call, table->count);
    for (int i = 0; i < table->count; i++) {
        const mt_value record = mt_value_record(call), values = mt_value_list(call, width);
        for (int k = 0; k < width; k++)
            mt_list_add(values, mt_value_cyclotomic(table->values[i * width + k]));
        mt_record_put(record, "degree", mt_value_integer(table->degrees[i]));
        mt_record_put(record, "values", values);
        mt_list_add(characters, record);
    }
    return characters;
}

static mt_status run_characters(mt_call *call)
{
    const mt_class *c = mt_value_class_of(call->arguments[0]);
    const mt_group *G = mt_value_group_of(call->arguments[0]);
    mt_cochain alpha;
    if (c != NULL)
        MT_TRY(mt_value_cocycle(&alpha, call->arena, call->arguments[0]));
    mt_character_table table;
    MT_TRY(mt_group_characters(&table, call->arena, G, c != NULL ? &alpha : NULL));
    mt_record_put(call->result, "class_order", mt_value_integer(c ? mt_class_order(c) : 1));
    mt_record_put(call->result, "classes", list_classes(call, &table));
    mt_record_put(call->result, "characters", list_characters(call, &table));
    return MT_OK;
}

static mt_status show_heading(mt_call *call, int count, int classes)
{
    const char *name;
    MT_TRY(mt_group_name(&name, mt_value_group_of(call->arguments[0])));
    const int order = (int)mt_record_get(call->result, "class_order").integer;
    const char *plural = count == 1 ? "" : "s";
    if (order == 1)
        mt_show_line(call, "%s: %d irreducible character%s", name, count, plural);
    else
        mt_show_line(call,
                     "%s, cocycle of order %d: %d projective character%s, %d of %d classes regular",
                     name, order, count, plural, count, classes);
    return MT_OK;
}

static mt_status show_characters(mt_call *call)
{
    static const char *const class_rows[] = {"order", "size"};
    const mt_value classes = mt_record_get(call->result, "classes");
    const mt_value characters = mt_record_get(call->result, "characters");
    const int width = (int)mt_value_count(classes), count = (int)mt_value_count(characters);
    MT_TRY(show_heading(call, count, width));
    mt_show_table(call);
    mt_show_column(call, "class");
    for (int k = 0; k < width; k++)
        mt_show_column(call, "%s",
                       mt_value_text(call, mt_record_get(mt_value_at(classes, k), "element")));
    mt_show_rows(call, MT_LENGTH(class_rows) + count);
    for (int r = 0; r < MT_LENGTH(class_rows); r++) {
        mt_show_cell(call, mt_value_string(class_rows[r]));
        for (int k = 0; k < width; k++)
            mt_show_cell(call, mt_record_get(mt_value_at(classes, k), class_rows[r]));
    }
    for (int i = 0; i < count; i++) {
        MT_POLL();
        const mt_value values = mt_record_get(mt_value_at(characters, i), "values");
        mt_show_cell(call, mt_value_format(call, "chi_%d", i + 1));
        for (int k = 0; k < width; k++)
            mt_show_cell(call, mt_value_at(values, k));
    }
    return MT_OK;
}

static const mt_command command = {
    .name = "characters",
    .topic = MT_TOPIC_GROUPS,
    .summary = "ordinary and projective character tables",
    .keywords = "character irreps irreducible representations projective",
    .arguments = {{.name = "G",
                   .takes = MT_TAKES_GROUP | MT_TAKES_CLASS,
                   .presence = MT_CURRENT,
                   .degree = 2}},
    .run = run_characters,
    .show = show_characters,
    .items = "characters",
};

MT_COMMAND(command)
