/* The command trivialize: a cochain whose coboundary is the cocycle on a subgroup. */
#include "call/results/cochain.h"
#include "call/results/cohomology.h"

static mt_status run_trivialize(mt_call *call)
{
    const mt_value X = call->arguments[0];
    const mt_group *G = mt_value_group_of(X);
    mt_general_class c;
    MT_TRY(mt_value_as_general(&c, call->arena, X));
    mt_subgroup H;
    if (call->arguments[1].kind == MT_VALUE_SUBGROUP)
        H = *call->arguments[1].subgroup;
    else
        MT_TRY(mt_subgroup_generate(&H, call->arena, G, G->generator_count, G->generators));
    if (c.cohomology->degree <= MT_MAX_GIVEN_DEGREE) /* else the library names that limit */
        MT_TRY(mt_value_table_check(H.order, c.cohomology->degree - 1, ""));

    mt_value_table *table;
    MT_NEW(table, call->arena, 1);
    MT_TRY(mt_general_class_trivialize_on(&table->cochain, call->arena, &c, &H));
    table->additive = c.cohomology->coefficients.kind != MT_COEFFICIENTS_CIRCLE;
    MT_TRY(mt_domain_of(&table->domain, call, X, &H, table->cochain.group));
    mt_record_put(call->result, "subgroup", mt_value_subgroup(call, &H));
    return mt_put_value_table(call, table);
}

static const mt_command command = {
    .name = "trivialize",
    .alias = "trivialise",
    .topic = MT_TOPIC_COHOMOLOGY,
    .summary = "write a cocycle as a coboundary on a subgroup",
    .keywords = "coboundary split",
    .arguments = {{.name = "X",
                   .takes = MT_TAKES_CATEGORY | MT_TAKES_CLASS,
                   .presence = MT_CURRENT},
                  {.name = "H", .takes = MT_TAKES_SUBGROUP, .presence = MT_OPTIONAL}},
    .options = {MT_DEGREE_OPTION,
                MT_COEFFICIENT_OPTIONS,
                {.name = "sparse", .takes = MT_TAKES_FLAG}},
    .run = run_trivialize,
    .show = mt_show_value_table,
};

MT_COMMAND(command)
