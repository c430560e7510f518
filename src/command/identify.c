/* The command identify: the categories that have the modular data or the fusion rules in a file. */
#include <stdlib.h>

#include <morita/identify.h>

#include "call/kinds/fusion_category.h"

typedef struct {
    bool modular;
    int rank;
    mt_identified found;
} findings;

static mt_status read_tolerance(double *tolerance, const mt_call *call)
{
    const char *text = mt_call_option(call, "tolerance").string;
    char *end = NULL;
    *tolerance = text ? strtod(text, &end) : 0;
    if (text != NULL && (*end != '\0' || !(*tolerance > 0)))
        return MT_FAIL(MT_INVALID, "--tolerance takes a positive number such as 1e-3, not '%.40s'",
                       text);
    return MT_OK;
}

static const char *describe_tolerance(mt_call *call, const mt_given_numbers *numbers)
{
    if (numbers->tolerance == 0)
        return "exactly";
    return mt_value_format(call, "within %.2g", numbers->tolerance).string;
}

static void note_reading(mt_call *call, const mt_given_data *data, const mt_identified *found)
{
    const mt_given_modular_data *given = &data->modular;
    if (data->left_out != NULL)
        mt_call_note(call, "only S and T are compared; left out: %s", data->left_out);
    if (data->spins)
        mt_call_note(call, "T was read as spins h, with the twists exp(2 pi i h)");
    if (found->rephased)
        mt_call_note(call, "T was divided by its value at the unit, which is not 1");
    if (given->values.tolerance == 0 && given->twists.tolerance == 0) {
        if (mt_call_option(call, "tolerance").kind != MT_VALUE_NULL)
            mt_call_note(call, "the data are exact, so the tolerance is not used");
        return;
    }
    const char *outcome =
        found->count > 0
            ? mt_value_format(call, "the largest error is %.2g", found->deviation).string
            : "--tolerance allows for larger errors";
    mt_call_note(call, "read numerically: S is compared %s and T %s; %s",
                 describe_tolerance(call, &given->values), describe_tolerance(call, &given->twists),
                 outcome);
}

static mt_value name_of(mt_call *call, const findings *f, const mt_match *match)
{
    return f->modular ? mt_value_label(call, match->name.label)
                      : mt_value_fusion_name(call, match->name);
}

static void put_result(mt_call *call, const findings *f)
{
    static const char *const kinds[] = {[MT_NOT_MODULAR] = "not modular",
                                        [MT_NOT_A_FUSION_RING] = "not a fusion ring",
                                        [MT_CENTRAL_CHARGE] = "central charge",
                                        [MT_DIMENSIONS] = "dimensions",
                                        [MT_NO_SUCH_CATEGORY] = "no such category"};
    const mt_identified *found = &f->found;
    const mt_value matches = mt_value_list(call, found->count);
    const mt_value simples = mt_value_list(call, found->count), reasons = mt_value_list(call, 0);
    for (int k = 0; k < found->count; k++) {
        const mt_match *match = &found->matches[k];
        const bool shared = k > 0 && match->simples == match[-1].simples;
        const mt_value numbers =
            shared ? mt_value_at(simples, k - 1) : mt_value_list(call, f->rank);
        for (int i = 0; i < f->rank && !shared; i++)
            mt_list_add(numbers, mt_value_integer(match->simples[i] + 1));
        mt_list_add(matches, name_of(call, f, match));
        mt_list_add(simples, numbers);
    }
    for (int i = 0; i < found->obstacle_count; i++) {
        const mt_value reason = mt_value_record(call);
        mt_record_put(reason, "kind", mt_value_string(kinds[found->obstacles[i].kind]));
        mt_record_put(reason, "text", mt_value_string(found->obstacles[i].text));
        mt_list_add(reasons, reason);
    }
    mt_record_put(call->result, "data", mt_value_string(f->modular ? "modular" : "fusion"));
    mt_record_put(call->result, "rank", mt_value_integer(f->rank));
    mt_record_put(call->result, "matches", matches);
    mt_record_put(call->result, "simples", simples);
    mt_record_put(call->result, "conjugate", mt_value_boolean(found->conjugate));
    mt_record_put(call->result, "reasons", reasons);
}

static mt_status run_identify(mt_call *call)
{
    MT_SCRATCH(scratch);
    double tolerance;
    mt_given_data data;
    findings *f;
    MT_TRY(read_tolerance(&tolerance, call));
    MT_TRY(mt_given_data_read(&data, &scratch, call->arguments[0].string, tolerance));
    MT_NEW(f, call->arena, 1);
    f->modular = data.modular.rank > 0;
    f->rank = f->modular ? data.modular.rank : data.fusion.rank;
    MT_TRY(f->modular ? mt_identify_modular_data(&f->found, call->arena, &data.modular)
                      : mt_identify_fusion_rules(&f->found, call->arena, &data.fusion));
    note_reading(call, &data, &f->found);
    put_result(call, f);
    call->data = f;
    return MT_OK;
}

static mt_status show_identify(mt_call *call)
{
    const findings *f = call->data;
    const int count = f->found.count;
    if (count == 0) {
        static const mt_keyed_column column = {.heading = "no match, because", .key = "text"};
        mt_show_keyed(call, mt_record_get(call->result, "reasons"), 1, &column);
        return MT_OK;
    }
    if (f->found.conjugate)
        mt_show_line(call, "only the complex conjugate of S matches, with T as it is");
    mt_show_line(call, "%d %s %s", count,
                 f->modular   ? (count == 1 ? "Morita class has" : "Morita classes have")
                 : count == 1 ? "group-theoretical category has"
                              : "group-theoretical categories have",
                 f->modular ? "these modular data" : "these fusion rules");
    mt_show_table(call);
    mt_show_column(call, f->modular ? "label" : "name");
    mt_show_column(call, "group");
    mt_show_column(call, "its simples, in the order of the file");
    for (int k = 0; k < count; k++) {
        const mt_label label = f->found.matches[k].name.label;
        mt_show_cell(call, mt_value_at(mt_record_get(call->result, "matches"), k));
        mt_show_cell(call, mt_value_string(mt_catalogue_name(label.order, label.group)));
        mt_show_cell(call, mt_value_at(mt_record_get(call->result, "simples"), k));
    }
    return MT_OK;
}

static const mt_command command = {
    .name = "identify",
    .topic = MT_TOPIC_EQUIVALENCE,
    .summary = "recognise modular data or fusion rules",
    .keywords = "recognise recognize match lookup categorify central-charge",
    .arguments = {{.name = "FILE", .takes = MT_TAKES_FILE}},
    .options = {{.name = "tolerance", .takes = MT_TAKES_WORD, .placeholder = "E"}},
    .run = run_identify,
    .show = show_identify,
    .items = "matches",
};

MT_COMMAND(command)
