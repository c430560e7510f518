/* The command cocycle: the values of the cocycle of a category or a class. */
#include <inttypes.h>

#include "call/results/cochain.h"
#include "call/results/cohomology.h"

static mt_status run_cocycle(mt_call *call)
{
    const mt_value X = call->arguments[0], given = call->arguments[1];
    mt_general_class c;
    MT_TRY(mt_value_as_general(&c, call->arena, X));
    const int degree = c.cohomology->degree;
    if (mt_value_count(given) > degree)
        return MT_FAIL(MT_INVALID,
                       "a cocycle of degree %d takes at most %d element%s, not %" PRId64, degree,
                       degree, degree == 1 ? "" : "s", mt_value_count(given));
    mt_value_table *table;
    MT_NEW(table, call->arena, 1);
    table->fixed = (int)mt_value_count(given);
    for (int i = 0; i < table->fixed; i++)
        table->arguments[i] = mt_value_at(given, i).element;
    MT_TRY(mt_value_table_check(c.cohomology->group->order, degree - table->fixed,
                                "; give the first elements"));
    MT_TRY(mt_general_class_cocycle(&table->cochain, call->arena, &c));
    table->additive = c.cohomology->coefficients.kind != MT_COEFFICIENTS_CIRCLE;
    MT_TRY(mt_domain_of(&table->domain, call, X, NULL, NULL));
    mt_record_put(call->result, "arguments", given);
    return mt_put_value_table(call, table);
}

static const mt_command command = {
    .name = "cocycle",
    .topic = MT_TOPIC_COHOMOLOGY,
    .summary = "the values of a cocycle",
    .keywords = "omega associator cocycles",
    .arguments = {{.name = "X",
                   .takes = MT_TAKES_CATEGORY | MT_TAKES_CLASS,
                   .presence = MT_CURRENT},
                  {.name = "g", .takes = MT_TAKES_ELEMENT, .presence = MT_REPEATED}},
    .options = {MT_DEGREE_OPTION,
                MT_COEFFICIENT_OPTIONS,
                {.name = "sparse", .takes = MT_TAKES_FLAG}},
    .run = run_cocycle,
    .show = mt_show_value_table,
};

MT_COMMAND(command)
