/* The commands that describe groups: group, groups and subgroups. */
#include "arith/integer.h"
#include "command/command.h"
#include "group/group.h"

static const char *plural(int64_t count, const char *ending)
{
    return count == 1 ? "" : ending;
}

/* The keys that `group` always has. */
static mt_status put_identity(mt_call *call, mt_value record, const mt_group *G)
{
    const char *name;
    MT_TRY(mt_group_name(&name, G));
    const mt_value generators = mt_value_list(call, G->generator_count);
    for (int i = 0; i < G->generator_count; i++)
        mt_list_add(generators, mt_value_element(G, G->generators[i]));
    mt_record_put(record, "order", mt_value_integer(G->order));
    mt_record_put(record, "id", mt_value_group_id(call, G));
    mt_record_put(record, "name", mt_value_string(name));
    mt_record_put(record, "generators", generators);
    mt_record_stands_for(record, mt_value_group(G));
    return MT_OK;
}

static mt_status put_invariants(mt_value record, const mt_group *G)
{
    const mt_conjugacy *classes;
    const mt_automorphisms *aut;
    MT_TRY(mt_group_conjugacy(&classes, G));
    MT_TRY(mt_group_automorphisms(&aut, G));
    int64_t exponent = 1, central = 0;
    for (int c = 0; c < classes->count; c++) {
        exponent = mt_lcm(exponent, G->element_order[classes->representative[c]]);
        central += classes->size[c] == 1;
    }
    mt_record_put(record, "abelian", mt_value_boolean(G->abelian));
    mt_record_put(record, "exponent", mt_value_integer(exponent));
    mt_record_put(record, "center_order", mt_value_integer(central));
    mt_record_put(record, "class_count", mt_value_integer(classes->count));
    mt_record_put(record, "automorphism_count", mt_value_digits(aut->order_text));
    return MT_OK;
}

/* ---- group ---- */

static mt_status put_details(mt_call *call, const mt_group *G)
{
    const char **relations;
    int count;
    MT_TRY(mt_group_relations(&relations, &count, call->arena, G));
    const mt_value texts = mt_value_list(call, count);
    for (int i = 0; i < count; i++)
        mt_list_add(texts, mt_value_string(relations[i]));
    mt_record_put(call->result, "relations", relations ? texts : mt_value_null());
    MT_TRY(put_invariants(call->result, G));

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
    MT_TRY(put_identity(call, call->result, G));
    return mt_call_flag(call, "details") ? put_details(call, G) : MT_OK;
}

static const char *text_of(mt_call *call, const char *key)
{
    return mt_value_text(call, mt_record_get(call->result, key));
}

static void show_details(mt_call *call)
{
    const mt_value relations = mt_record_get(call->result, "relations");
    for (int64_t i = 0; i < mt_value_count(relations); i++)
        mt_show_line(call, "%-10s %s", i == 0 ? "relations" : "", mt_value_at(relations, i).string);
    mt_show_line(call, "exponent %s, |Z| = %s, |Aut| = %s", text_of(call, "exponent"),
                 text_of(call, "center_order"), text_of(call, "automorphism_count"));
    static const mt_keyed_column columns[] = {
        {"class of", "element", 0}, {"order", "order", 0}, {"size", "size", 0}};
    mt_show_keyed(call, mt_record_get(call->result, "classes"), MT_LENGTH(columns), columns);
}

static mt_status show_group(mt_call *call)
{
    const mt_group *G = call->arguments[0].group;
    const mt_identification *id;
    MT_TRY(mt_group_identify(&id, G));
    const char *line = text_of(call, "name");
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

/* ---- groups ---- */

static mt_status describe_small_group(mt_call *call, mt_value record, int order, int number)
{
    const mt_group *G;
    MT_TRY(mt_catalogue_group(&G, order, number));
    mt_record_put(record, "label", mt_value_format(call, "%d.%d", order, number));
    MT_TRY(put_identity(call, record, G));
    MT_TRY(put_invariants(record, G));
    if (mt_call_flag(call, "h3")) {
        const mt_cohomology *H;
        MT_TRY(mt_group_cohomology(&H, G, 3));
        mt_record_put(record, "h3_invariants", mt_value_ints(call, H->rank, H->invariants));
    }
    return MT_OK;
}

static mt_status run_groups(mt_call *call)
{
    const mt_group *last;
    MT_TRY(mt_catalogue_group(&last, call->orders.last, 1)); /* refuses a range before it starts */
    const int order = call->orders.order, count = mt_catalogue_count(order);
    const mt_value groups = mt_value_list(call, count);
    for (int number = 1; number <= count; number++) {
        MT_POLL();
        const mt_value record = mt_value_record(call);
        MT_TRY(describe_small_group(call, record, order, number));
        mt_list_add(groups, record);
    }
    mt_record_put(call->result, "order", mt_value_integer(order));
    mt_record_put(call->result, "count", mt_value_integer(count));
    mt_record_put(call->result, "groups", groups);
    return MT_OK;
}

static int longest_name(int first_order, int last_order)
{
    size_t longest = 0;
    for (int order = first_order; order <= last_order; order++)
        for (int number = 1; number <= mt_catalogue_count(order); number++)
            longest = MT_MAX(longest, strlen(mt_catalogue_name(order, number)));
    return (int)longest;
}

static mt_status show_groups(mt_call *call)
{
    const int first = call->orders.first, last = call->orders.last;
    const mt_keyed_column columns[] = {{"group", "label", last < 64 ? 0 : 8},
                                       {"name", "name", longest_name(first, last)},
                                       {"exponent", "exponent", 0},
                                       {"|Z|", "center_order", 0},
                                       {"classes", "class_count", 0},
                                       {"|Aut|", "automorphism_count", last < 64 ? 7 : 15},
                                       {"H^3", "h3_invariants", 0}};
    mt_show_keyed(call, mt_record_get(call->result, "groups"),
                  MT_LENGTH(columns) - !mt_call_flag(call, "h3"), columns);
    return MT_OK;
}

/* ---- subgroups ---- */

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
    static const mt_keyed_column columns[] = {{"subgroup", "subgroup", 0},
                                              {"order", "order", 0},
                                              {"name", "name", 0},
                                              {"normal", "normal", 0},
                                              {"conjugates", "conjugates", 0}};
    mt_show_keyed(call, subgroups, MT_LENGTH(columns) - (normal ? 2 : 0), columns);
    return MT_OK;
}

static const mt_command commands[] = {
    {.name = "group",
     .topic = MT_TOPIC_GROUPS,
     .summary = "identify a group and make it the current one",
     .arguments = {{.name = "G", .takes = MT_TAKES_GROUP, .presence = MT_CURRENT}},
     .options = {{.name = "details", .takes = MT_TAKES_FLAG}},
     .run = run_group,
     .show = show_group,
     .sets_current = true},
    {.name = "groups",
     .topic = MT_TOPIC_GROUPS,
     .summary = "list the groups of an order",
     .arguments = {{.name = "N", .takes = MT_TAKES_ORDERS}},
     .options = {{.name = "h3", .takes = MT_TAKES_FLAG}},
     .run = run_groups,
     .show = show_groups,
     .items = "groups"},
    {.name = "subgroups",
     .topic = MT_TOPIC_GROUPS,
     .summary = "list the subgroups up to conjugacy",
     .arguments = {{.name = "G", .takes = MT_TAKES_GROUP, .presence = MT_CURRENT}},
     .options = {{.name = "abelian", .takes = MT_TAKES_FLAG},
                 {.name = "normal", .takes = MT_TAKES_FLAG}},
     .run = run_subgroups,
     .show = show_subgroups,
     .items = "subgroups"},
};

MT_COMMANDS(commands)
