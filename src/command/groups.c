/* The commands that describe groups. */
#include "command/command.h"

static mt_status run_group(mt_call *call)
{
    const mt_group *G = call->arguments[0].group;
    const char *name;
    MT_TRY(mt_group_name(&name, G));
    const mt_value generators = mt_value_list(call, G->generator_count);
    for (int i = 0; i < G->generator_count; i++)
        mt_list_add(generators, mt_value_element(G, G->generators[i]));

    mt_record_put(call->result, "order", mt_value_integer(G->order));
    mt_record_put(call->result, "id", mt_value_group_id(call, G));
    mt_record_put(call->result, "name", mt_value_string(name));
    mt_record_put(call->result, "generators", generators);
    mt_record_stands_for(call->result, mt_value_group(G));
    return MT_OK;
}

static mt_status show_group(mt_call *call)
{
    const mt_group *G = call->arguments[0].group;
    const mt_identification *id;
    MT_TRY(mt_group_identify(&id, G));
    const char *line = mt_value_text(call, mt_record_get(call->result, "name"));
    if (id->number != 0)
        MT_TRY(mt_format(&line, call->arena, "%s = SmallGroup(%d,%d)", line, G->order, id->number));
    MT_TRY(mt_format(&line, call->arena, "%s, order %d", line, G->order));
    for (int i = 0; i < G->generator_count; i++) {
        const char *lead = i > 0 ? "" : G->generator_count > 1 ? " generators" : " generator";
        MT_TRY(mt_format(&line, call->arena, "%s,%s %s", line, lead, G->generator_names[i]));
    }
    mt_show_line(call, "%s", line);
    return MT_OK;
}

static const mt_command commands[] = {
    {.name = "group",
     .topic = MT_TOPIC_GROUPS,
     .summary = "identify a group and make it the current one",
     .arguments = {{.name = "G", .takes = MT_TAKES_GROUP, .presence = MT_CURRENT}},
     .run = run_group,
     .show = show_group,
     .sets_current = true},
};

MT_COMMANDS(commands)
