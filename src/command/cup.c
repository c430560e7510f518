/* The command cup: the cup product of two or more classes. */
#include "call/results/class.h"

static mt_status multiply(mt_general_class *product, mt_call *call, mt_value factor)
{
    const mt_general_class left = *product;
    mt_general_class right;
    MT_TRY(mt_value_as_general(&right, call->arena, factor));
    return mt_general_class_cup(product, call->arena, &left, &right);
}

static mt_status run_cup(mt_call *call)
{
    mt_general_class product;
    MT_TRY(mt_value_as_general(&product, call->arena, call->arguments[0]));
    MT_TRY(multiply(&product, call, call->arguments[1]));
    for (int64_t i = 0; i < mt_value_count(call->arguments[2]); i++)
        MT_TRY(multiply(&product, call, mt_value_at(call->arguments[2], i)));
    return mt_put_class(call, mt_value_any_class(call, &product));
}

static const mt_command command = {
    .name = "cup",
    .topic = MT_TOPIC_COHOMOLOGY,
    .summary = "the cup product of classes",
    .keywords = "ring multiply",
    .arguments = {{.name = "X", .takes = MT_TAKES_CLASS},
                  {.name = "Y", .takes = MT_TAKES_CLASS},
                  {.name = "Z", .takes = MT_TAKES_CLASS, .presence = MT_REPEATED}},
    .options = {MT_DEGREE_OPTION, MT_COEFFICIENT_OPTIONS},
    .run = run_cup,
    .show = mt_show_class,
};

MT_COMMAND(command)
