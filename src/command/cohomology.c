/* The commands that give cohomology groups, and the wording that all commands use for them. */
#include "command/cohomology.h"

#include <inttypes.h>

mt_status mt_command_cohomology(const mt_cohomology **H, const mt_group *G, int64_t degree)
{
    if (degree < 1)
        return MT_FAIL(MT_INVALID, "the degree must be at least 1, not %" PRId64, degree);
    if (degree > MT_MAX_DEGREE)
        return MT_FAIL(MT_LIMIT, "degree %" PRId64 " is past the limit of %d on the degree", degree,
                       MT_MAX_DEGREE);
    return mt_group_cohomology(H, G, (int)degree);
}

mt_status mt_command_class(mt_class *c, mt_call *call, const mt_cohomology *H, mt_value coordinates,
                           const char *what)
{
    if (mt_value_count(coordinates) != H->rank)
        return MT_FAIL(MT_INVALID, "H^%d of %s is %s, so a class has %d coordinate%s, not %" PRId64,
                       H->degree, what, mt_cohomology_text(call, H), H->rank,
                       H->rank == 1 ? "" : "s", mt_value_count(coordinates));
    int64_t *integers;
    MT_NEW(integers, call->arena, H->rank);
    for (int j = 0; j < H->rank; j++)
        integers[j] = mt_value_at(coordinates, j).integer;
    return mt_class_from_coordinates(c, call->arena, H, integers);
}

mt_status mt_command_reference_generators(mt_value *generators, mt_call *call, const mt_group *G)
{
    const mt_identification *id;
    MT_TRY(mt_group_identify(&id, G));
    const mt_group *model = id->number != 0 ? id->from_catalogue.source : G;
    *generators = mt_value_list(call, model->generator_count);
    for (int i = 0; i < model->generator_count; i++) {
        const mt_element x = model->generators[i];
        mt_list_add(*generators,
                    mt_value_element(G, id->number != 0 ? id->from_catalogue.image[x] : x));
    }
    return MT_OK;
}

const char *mt_cohomology_text(mt_call *call, const mt_cohomology *H)
{
    const char *text = H->rank == 0 ? "0" : "";
    for (int j = 0, end = 0; j < H->rank; j = end) {
        while (end < H->rank && H->invariants[end] == H->invariants[j])
            end++;
        const char *times = j == 0 ? "" : " x ";
        const mt_value longer =
            end - j == 1
                ? mt_value_format(call, "%s%sZ/%d", text, times, H->invariants[j])
                : mt_value_format(call, "%s%s(Z/%d)^%d", text, times, H->invariants[j], end - j);
        text = mt_value_text(call, longer);
    }
    return text;
}

mt_status mt_show_cohomology(mt_call *call, const mt_cohomology *H)
{
    const char *name;
    MT_TRY(mt_group_name(&name, H->group));
    mt_show_line(call, "H^%d(%s, C^x) = %s", H->degree, name, mt_cohomology_text(call, H));
    return MT_OK;
}

static mt_status put_cohomology(mt_call *call, int64_t degree)
{
    const mt_cohomology *H;
    MT_TRY(mt_command_cohomology(&H, call->arguments[0].group, degree));
    mt_record_put(call->result, "degree", mt_value_integer(H->degree));
    mt_record_put(call->result, "invariants", mt_value_ints(call, H->rank, H->invariants));
    mt_record_stands_for(call->result, mt_value_cohomology(H));
    return MT_OK;
}

static mt_status run_h3(mt_call *call)
{
    return put_cohomology(call, 3);
}

static mt_status run_cohomology(mt_call *call)
{
    return put_cohomology(call, call->arguments[1].integer);
}

static mt_status show_cohomology(mt_call *call)
{
    return mt_show_cohomology(call, call->result.items->object.cohomology);
}

static const mt_command commands[] = {
    {.name = "h3",
     .topic = MT_TOPIC_COHOMOLOGY,
     .summary = "the third cohomology group of a group",
     .arguments = {{.name = "G", .takes = MT_TAKES_GROUP, .presence = MT_CURRENT}},
     .run = run_h3,
     .show = show_cohomology},
    {.name = "cohomology",
     .topic = MT_TOPIC_COHOMOLOGY,
     .summary = "the cohomology group of any degree",
     .arguments = {{.name = "G", .takes = MT_TAKES_GROUP, .presence = MT_CURRENT},
                   {.name = "K", .takes = MT_TAKES_INTEGER}},
     .run = run_cohomology,
     .show = show_cohomology},
};

MT_COMMANDS(commands)
