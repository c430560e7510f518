/* The command class: the cohomology class that coordinates, or the values of a cocycle, give. */
#include <morita/coefficients_io.h>

#include "call/results/class.h"

static mt_status class_of_file(mt_value *c, mt_call *call, const mt_general_cohomology *H,
                               mt_value modulus)
{
    const mt_value elements = mt_call_option(call, "elements");
    mt_general_cochain_form form = {.cohomology = H};
    MT_TRY(mt_modulus_of_values(&modulus, call, H, modulus));
    if (H->coefficients.kind == MT_COEFFICIENTS_CIRCLE && modulus.kind == MT_VALUE_INTEGER)
        form.modulus = modulus.integer;
    MT_TRY(mt_group_listed(&form.over, H->group));
    if (elements.kind == MT_VALUE_STRING)
        MT_TRY(mt_listing_read(&form.over, call->arena, elements.string));
    mt_cochain values;
    mt_read_report report;
    MT_TRY(
        mt_general_cochain_read(&values, &report, call->arena, &form, call->arguments[2].string));
    const mt_read_note note = mt_read_report_format(&report);
    if (note.text[0] != '\0')
        mt_call_note(call, "%s", note.text);
    return mt_class_of_values(c, call, H, &values);
}

static mt_status run_class(mt_call *call)
{
    const mt_value given = call->arguments[2], modulus = mt_call_option(call, "modulus");
    mt_coefficients A;
    const mt_general_cohomology *H;
    mt_value c;
    MT_TRY(mt_call_coefficients(&A, call, "C^x"));
    MT_TRY(mt_command_general_cohomology(&H, call->arguments[0].group, call->arguments[1].integer,
                                         &A));
    if (given.kind == MT_VALUE_STRING)
        MT_TRY(class_of_file(&c, call, H, modulus));
    else if (mt_call_option(call, "elements").kind != MT_VALUE_NULL)
        return MT_FAIL(MT_INVALID, "--elements goes with a file of values");
    else
        MT_TRY(mt_class_of_argument(&c, call, H, given, modulus));
    return mt_put_class(call, c);
}

static const mt_command command = {
    .name = "class",
    .topic = MT_TOPIC_COHOMOLOGY,
    .summary = "the cohomology class of a cocycle that you give",
    .keywords = "coordinates cohomologous",
    .arguments = {{.name = "G", .takes = MT_TAKES_GROUP, .presence = MT_CURRENT},
                  {.name = "K", .takes = MT_TAKES_INTEGER},
                  {.name = "COCYCLE",
                   .takes = MT_TAKES_INTEGERS | MT_TAKES_COCHAIN | MT_TAKES_FILE}},
    .options = {MT_COEFFICIENT_OPTIONS,
                {.name = "modulus", .takes = MT_TAKES_INTEGER, .placeholder = "M"},
                {.name = "elements", .takes = MT_TAKES_FILE, .placeholder = "FILE"}},
    .run = run_class,
    .show = mt_show_class,
};

MT_COMMAND(command)
