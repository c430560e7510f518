/* The command orbits: the categories on one group. */
#include "call/command.h"

static mt_status run_orbits(mt_call *call)
{
    const mt_group *G = call->arguments[0].group;
    const mt_orbits *orbits;
    const mt_identification *id;
    MT_TRY(mt_group_orbits(&orbits, G));
    MT_TRY(mt_group_identify(&id, G));
    const mt_value list = mt_value_list(call, orbits->count);
    for (int i = 0; i < orbits->count; i++) {
        MT_POLL();
        const mt_class *c = &orbits->orbits[i].representative;
        const mt_label label =
            id->number ? (mt_label){.order = G->order, .group = id->number, .orbit = i + 1}
                       : (mt_label){0};
        const mt_value record = mt_value_record(call);
        mt_record_put(record, "label", mt_value_label(call, label));
        mt_record_put(record, "coordinates", mt_value_coordinates(call, c));
        mt_record_put(record, "size", mt_value_unsigned(call, orbits->orbits[i].size));
        mt_record_put(record, "class_order", mt_value_integer(mt_class_order(c)));
        mt_record_stands_for(record, mt_value_category(call, &(mt_category){.omega = *c}));
        mt_list_add(list, record);
    }
    const mt_cohomology *H = orbits->cohomology;
    mt_record_put(call->result, "automorphisms", mt_value_unsigned(call, orbits->automorphisms));
    mt_record_put(call->result, "invariants", mt_value_ints(call, H->rank, H->invariants));
    mt_record_put(call->result, "orbits", list);
    return MT_OK;
}

static mt_status show_orbits(mt_call *call)
{
    static const mt_keyed_column columns[] = {{.heading = "label", .key = "label"},
                                              {.heading = "class", .key = "coordinates"},
                                              {.heading = "size", .key = "size"},
                                              {.heading = "order", .key = "class_order"}};
    const mt_group *G = call->arguments[0].group;
    const mt_orbits *orbits;
    const char *name;
    MT_TRY(mt_group_orbits(&orbits, G));
    MT_TRY(mt_group_name(&name, G));
    unsigned long long classes = 0; /* up to 2^63, which mt_cohomology_size does not reach */
    for (int i = 0; i < orbits->count; i++)
        classes += orbits->orbits[i].size;
    mt_show_line(call, "%s: %d orbit%s on %llu class%s, |Aut| = %llu", name, orbits->count,
                 orbits->count == 1 ? "" : "s", classes, classes == 1 ? "" : "es",
                 (unsigned long long)orbits->automorphisms);
    mt_show_keyed(call, mt_record_get(call->result, "orbits"), MT_LENGTH(columns), columns);
    return MT_OK;
}

static const mt_command command = {
    .name = "orbits",
    .topic = MT_TOPIC_CATEGORIES,
    .summary = "list the categories on a group, with labels",
    .keywords = "automorphisms inequivalent",
    .arguments = {{.name = "G", .takes = MT_TAKES_GROUP, .presence = MT_CURRENT}},
    .run = run_orbits,
    .show = show_orbits,
    .items = "orbits",
};

MT_COMMAND(command)
