/* The command subgroups: one subgroup from each conjugacy class. */
#include "call/command.h"

static const char *plural(int64_t count, const char *ending)
{
    return count == 1 ? "" : ending;
}

static mt_status describe_subgroup(mt_call *call, mt_value record, const mt_subgroup *H)
{
    MT_SCRATCH(scratch);
    mt_homomorphism embedding = {.source = H->parent};
    const char *name;
    if (H->order < H->parent->order)
        MT_TRY(mt_subgroup_embed(&embedding, &scratch, H));
    MT_TRY(mt_group_name(&name, embedding.source));
    const mt_value subgroup = mt_value_subgroup(call, H);
    mt_record_put(record, "subgroup", subgroup);
    mt_record_put(record, "order", mt_value_integer(H->order));
    mt_record_put(record, "id", mt_value_group_id(call, embedding.source));
    mt_record_put(record, "name", mt_value_format(call, "%s", name));
    mt_record_put(record, "abelian", mt_value_boolean(H->abelian));
    mt_record_put(record, "normal", mt_value_boolean(H->normal));
    mt_record_stands_for(record, subgroup);
    return MT_OK;
}

static mt_status run_subgroups(mt_call *call)
{
    const mt_group *G = call->arguments[0].group;
    const bool abelian = mt_call_flag(call, "abelian"), normal = mt_call_flag(call, "normal");
    const mt_subgroup_list *list;
    MT_TRY(abelian && normal ? mt_group_abelian_normal_subgroups(&list, G)
                             : mt_group_subgroups(&list, G));
    const mt_value subgroups = mt_value_list(call, list->count);
    int64_t total = 0;
    for (int i = 0; i < list->count; i++) {
        MT_POLL();
        const mt_subgroup *H = &list->subgroups[i];
        if ((abelian && !H->abelian) || (normal && !H->normal))
            continue;
        const mt_value record = mt_value_record(call);
        MT_TRY(describe_subgroup(call, record, H));
        mt_record_put(record, "conjugates", mt_value_integer(list->conjugates[i]));
        mt_list_add(subgroups, record);
        total += list->conjugates[i];
    }
    mt_record_put(call->result, "count", mt_value_integer(total));
    mt_record_put(call->result, "classes", mt_value_integer(mt_value_count(subgroups)));
    mt_record_put(call->result, "subgroups", subgroups);
    return MT_OK;
}

static mt_status show_subgroups(mt_call *call)
{
    const mt_value subgroups = mt_record_get(call->result, "subgroups");
    const int64_t count = mt_record_get(call->result, "count").integer;
    const int64_t classes = mt_value_count(subgroups);
    const bool normal = mt_call_flag(call, "normal");
    const char *line;
    MT_TRY(mt_group_name(&line, call->arguments[0].group));
    MT_TRY(mt_format(&line, call->arena, "%s: %d %s%ssubgroup%s", line, (int)count,
                     mt_call_flag(call, "abelian") ? "abelian " : "", normal ? "normal " : "",
                     plural(count, "s")));
    if (normal)
        mt_show_line(call, "%s", line);
    else
        mt_show_line(call, "%s in %d conjugacy class%s", line, (int)classes, plural(classes, "es"));
    static const mt_keyed_column columns[] = {{.heading = "subgroup", .key = "subgroup"},
                                              {.heading = "order", .key = "order"},
                                              {.heading = "name", .key = "name"},
                                              {.heading = "normal", .key = "normal"},
                                              {.heading = "conjugates", .key = "conjugates"}};
    mt_show_keyed(call, subgroups, MT_LENGTH(columns) - (normal ? 2 : 0), columns);
    return MT_OK;
}

static const mt_command command = {
    .name = "subgroups",
    .topic = MT_TOPIC_GROUPS,
    .summary = "list the subgroups up to conjugacy",
    .keywords = "subgroup lattice",
    .arguments = {{.name = "G", .takes = MT_TAKES_GROUP, .presence = MT_CURRENT}},
    .options = {{.name = "abelian", .takes = MT_TAKES_FLAG},
                {.name = "normal", .takes = MT_TAKES_FLAG}},
    .run = run_subgroups,
    .show = show_subgroups,
    .items = "subgroups",
};

MT_COMMAND(command)
