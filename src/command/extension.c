/* The command extension: the group that a class of H^2(G, Z/m) describes, with its projection. */
#include <morita/extension.h>

#include "call/kinds/function.h"
#include "call/kinds/general.h"
#include "call/results/group.h"

static mt_status run_extension(mt_call *call)
{
    mt_general_class c;
    mt_extension extension;
    mt_domain domain;
    MT_TRY(mt_value_as_general(&c, call->arena, call->arguments[0]));
    MT_TRY(mt_general_class_extension(&extension, call->arena, &c));
    MT_TRY(mt_domain_of(&domain, call, call->arguments[0], NULL, NULL));
    const mt_group *E = extension.projection.source;
    mt_subgroup kernel;
    MT_TRY(mt_subgroup_generate(&kernel, call->arena, E, 1, &extension.kernel));
    const mt_value lifts = mt_value_list(call, domain.group->order);
    for (int i = 0; i < domain.group->order; i++)
        mt_list_add(lifts, mt_value_element(E, extension.lifts[domain.listing[i]]));
    MT_TRY(mt_put_group_identity(call, call->result, E));
    mt_record_put(call->result, "projection", mt_value_homomorphism(call, &extension.projection));
    mt_record_put(call->result, "kernel", mt_value_subgroup(call, &kernel));
    mt_record_put(call->result, "central", mt_value_boolean(mt_subgroup_is_central(&kernel)));
    mt_record_put(call->result, "split", mt_value_boolean(mt_general_class_order(&c) == 1));
    mt_record_put(call->result, "lifts", lifts);
    return MT_OK;
}

static mt_status show_extension(mt_call *call)
{
    const mt_value id = mt_record_get(call->result, "id");
    const mt_homomorphism *projection = mt_record_get(call->result, "projection").homomorphism;
    const char *name = mt_result_text(call, "name");
    if (id.kind != MT_VALUE_NULL)
        MT_TRY(mt_format(&name, call->arena, "%s = %s.%s", name,
                         mt_value_text(call, mt_value_at(id, 0)),
                         mt_value_text(call, mt_value_at(id, 1))));
    mt_show_line(call, "%s, a %s %s extension of %s by Z/%d", name,
                 mt_record_get(call->result, "split").boolean ? "split" : "non-split",
                 mt_record_get(call->result, "central").boolean ? "central" : "non-central",
                 mt_value_text(call, mt_value_group(projection->target)),
                 projection->source->order / projection->target->order);
    mt_show_line(call, "projection %s, with kernel %s", mt_result_text(call, "projection"),
                 mt_result_text(call, "kernel"));
    return MT_OK;
}

static const mt_command command = {
    .name = "extension",
    .topic = MT_TOPIC_COHOMOLOGY,
    .summary = "the central extension of a class of degree 2",
    .keywords = "central cover",
    .arguments = {{.name = "X", .takes = MT_TAKES_CLASS, .degree = 2}},
    .options = {MT_COEFFICIENT_OPTIONS},
    .run = run_extension,
    .show = show_extension,
};

MT_COMMAND(command)
