/* The command group: identifies a group and describes it. */
#include "call/results/group.h"

static mt_status put_details(mt_call *call, const mt_group *G)
{
    const char **relations;
    int count;
    MT_TRY(mt_group_relations(&relations, &count, call->arena, G));
    const mt_value texts = mt_value_list(call, count);
    for (int i = 0; i < count; i++)
        mt_list_add(texts, mt_value_string(relations[i]));
    mt_record_put(call->result, "relations", relations ? texts : mt_value_null());
    MT_TRY(mt_put_group_invariants(call->result, G));

    const mt_conjugacy *classes;
    MT_TRY(mt_group_conjugacy(&classes, G));
    const mt_value list = mt_value_list(call, classes->count);
    for (int c = 0; c < classes->count; c++) {
        const mt_element x = classes->representative[c];
        const mt_value record = mt_value_record(call);
        mt_record_put(record, "element", mt_value_element(G, x));
        mt_record_put(record, "order", mt_value_integer(G->element_order[x]));
        mt_record_put(record, "size", mt_value_integer(classes->size[c]));
        mt_list_add(list, record);
    }
    mt_record_put(call->result, "classes", list);
    return MT_OK;
}

static mt_status run_group(mt_call *call)
{
    const mt_group *G = call->arguments[0].group;
    MT_TRY(mt_put_group_identity(call, call->result, G));
    return mt_call_flag(call, "details") ? put_details(call, G) : MT_OK;
}

static void show_details(mt_call *call)
{
    const mt_value relations = mt_record_get(call->result, "relations");
    for (int64_t i = 0; i < mt_value_count(relations); i++)
        mt_show_line(call, "%-10s %s", i == 0 ? "relations" : "", mt_value_at(relations, i).string);
    mt_show_line(call, "exponent %s, |Z| = %s, |Aut| = %s", mt_result_text(call, "exponent"),
                 mt_result_text(call, "center_order"), mt_result_text(call, "automorphism_count"));
    const mt_keyed_column columns[] = {{.heading = "class of", .key = "element"},
                                       {.heading = "order", .key = "order"},
                                       {.heading = "size", .key = "size"}};
    mt_show_keyed(call, mt_record_get(call->result, "classes"), MT_LENGTH(columns), columns);
}

static mt_status show_group(mt_call *call)
{
    const mt_group *G = call->arguments[0].group;
    const mt_identification *id;
    MT_TRY(mt_group_identify(&id, G));
    const char *line = mt_result_text(call, "name");
    if (id->number != 0)
        MT_TRY(mt_format(&line, call->arena, "%s = SmallGroup(%d,%d)", line, G->order, id->number));
    if (strstr(line, " of order ") == NULL)
        MT_TRY(mt_format(&line, call->arena, "%s, order %d", line, G->order));
    for (int i = 0; i < G->generator_count; i++) {
        const char *lead = i > 0 ? "" : G->generator_count > 1 ? " generators" : " generator";
        MT_TRY(mt_format(&line, call->arena, "%s,%s %s", line, lead, G->generator_names[i]));
    }
    mt_show_line(call, "%s", line);
    if (mt_call_flag(call, "details"))
        show_details(call);
    return MT_OK;
}

static const mt_command command = {
    .name = "group",
    .topic = MT_TOPIC_GROUPS,
    .summary = "identify a group and make it the current one",
    .keywords = "presentation permutations cayley",
    .arguments = {{.name = "G", .takes = MT_TAKES_GROUP, .presence = MT_CURRENT}},
    .options = {{.name = "details", .takes = MT_TAKES_FLAG}},
    .run = run_group,
    .show = show_group,
    .sets_current = true,
};

MT_COMMAND(command)
