/* The command trivialize: a cochain whose coboundary is the cocycle on a subgroup. */
#include "call/carried.h"
#include "call/results/cochain.h"
#include "call/results/cohomology.h"

static mt_status run_trivialize(mt_call *call)
{
    const mt_value X = call->arguments[0];
    const mt_group *G = mt_value_group_of(X);
    const int degree = mt_value_class_of(X)->cohomology->degree;
    if (degree != 2 && degree != 3)
        return MT_FAIL(MT_INVALID, "only cocycles of degree 2 or 3 can be trivialised, not %d",
                       degree);
    mt_subgroup H;
    if (call->arguments[1].kind == MT_VALUE_SUBGROUP)
        H = *call->arguments[1].subgroup;
    else
        MT_TRY(mt_subgroup_generate(&H, call->arena, G, G->generator_count, G->generators));
    MT_TRY(mt_value_table_check(H.order, degree - 1, ""));

    mt_cochain cocycle;
    MT_TRY(mt_value_cocycle(&cocycle, call->arena, X));
    mt_value_table *table;
    MT_NEW(table, call->arena, 1);
    MT_TRY(mt_subgroup_trivialize(&table->cochain, call->arena, &cocycle, &H));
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
    .options = {MT_DEGREE_OPTION, {.name = "sparse", .takes = MT_TAKES_FLAG}},
    .run = run_trivialize,
    .show = mt_show_value_table,
};

MT_COMMAND(command)
