/* The command characters: ordinary and projective character tables, and matrices. */
#include <morita/representation.h>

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

static mt_value matrix_of(mt_call *call, const mt_representation *rho, mt_element x)
{
    const mt_cyclotomic *const *entry = rho->entries + x * rho->degree * rho->degree;
    const mt_value matrix = mt_value_list(call, rho->degree);
    for (int i = 0; i < rho->degree; i++) {
        const mt_value row = mt_value_list(call, rho->degree);
        for (int j = 0; j < rho->degree; j++)
            mt_list_add(row, mt_value_cyclotomic(*entry++));
        mt_list_add(matrix, row);
    }
    return matrix;
}

/* Those of the option --at, or of --matrices, which are the generators. */
static mt_value chosen_elements(mt_call *call, const mt_group *G)
{
    if (mt_call_option(call, "at").kind != MT_VALUE_NULL)
        return mt_call_option(call, "at");
    const mt_value elements = mt_value_list(call, G->generator_count);
    for (int s = 0; s < G->generator_count; s++)
        mt_list_add(elements, mt_value_element(G, G->generators[s]));
    return elements;
}

static mt_status add_matrices(mt_call *call, const mt_group *G, const mt_cochain *alpha)
{
    mt_representation_list list;
    MT_TRY(mt_group_representations(&list, call->arena, G, alpha));
    const mt_value elements = chosen_elements(call, G);
    mt_record_put(call->result, "elements", elements);
    for (int i = 0; i < list.count; i++) {
        MT_POLL();
        const mt_representation *rho = &list.representations[i];
        const mt_value record = mt_value_at(mt_record_get(call->result, "characters"), i);
        const mt_value norms = mt_value_list(call, rho->degree), matrices = mt_value_list(call, 0);
        for (int j = 0; j < rho->degree; j++)
            mt_list_add(norms, mt_value_cyclotomic(rho->norms[j]));
        for (int64_t k = 0; k < mt_value_count(elements); k++)
            mt_list_add(matrices, matrix_of(call, rho, mt_value_at(elements, k).element));
        mt_record_put(record, "monomial", mt_value_boolean(rho->monomial));
        mt_record_put(record, "unitary", mt_value_boolean(rho->unitary));
        mt_record_put(record, "norms", norms);
        mt_record_put(record, "matrices", matrices);
    }
    return MT_OK;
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
    if (mt_call_flag(call, "matrices") || mt_call_option(call, "at").kind != MT_VALUE_NULL)
        return add_matrices(call, G, c != NULL ? &alpha : NULL);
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

/* One table for a representation: the rows of its matrices, one element below the other. */
static void show_representation(mt_call *call, mt_value character, int number, mt_value elements)
{
    const int degree = (int)mt_record_get(character, "degree").integer;
    mt_show_line(call, "%s", "");
    if (mt_record_get(character, "unitary").boolean)
        mt_show_line(call, "chi_%d: unitary%s", number,
                     mt_record_get(character, "monomial").boolean ? " and monomial" : "");
    else
        mt_show_line(call, "chi_%d: in an orthogonal basis with the squared lengths %s", number,
                     mt_value_text(call, mt_record_get(character, "norms")));
    mt_show_table(call);
    mt_show_column(call, "element");
    for (int j = 0; j < degree; j++)
        mt_show_column(call, "%d", j + 1);
    for (int64_t k = 0; k < mt_value_count(elements); k++)
        for (int i = 0; i < degree; i++) {
            const mt_value matrix = mt_value_at(mt_record_get(character, "matrices"), k);
            mt_show_cell(call, i == 0 ? mt_value_at(elements, k) : mt_value_string(""));
            for (int j = 0; j < degree; j++)
                mt_show_cell(call, mt_value_at(mt_value_at(matrix, i), j));
        }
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
    const mt_value elements = mt_record_find(call->result, "elements");
    for (int i = 0; i < count && elements.kind != MT_VALUE_NULL; i++)
        show_representation(call, mt_value_at(characters, i), i + 1, elements);
    return MT_OK;
}

static const mt_command command = {
    .name = "characters",
    .topic = MT_TOPIC_GROUPS,
    .summary = "ordinary and projective character tables",
    .keywords = "character irreps irreducible representations projective matrices",
    .arguments = {{.name = "G",
                   .takes = MT_TAKES_GROUP | MT_TAKES_CLASS,
                   .presence = MT_CURRENT,
                   .degree = 2}},
    .options = {{.name = "matrices", .takes = MT_TAKES_FLAG},
                {.name = "at", .takes = MT_TAKES_ELEMENTS, .placeholder = "ELEMENTS"}},
    .run = run_characters,
    .show = show_characters,
    .items = "characters",
};

MT_COMMAND(command)
