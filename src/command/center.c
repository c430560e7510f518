/* The command center: the simple objects of a Drinfeld centre. Equal rows are one shared value, so
 * a centre of large rank costs little more than its list of simple objects. */
#include <inttypes.h>

#include "base/dictionary.h"
#include "call/kinds/fusion_category.h"
#include "call/results/indicators.h"

typedef struct {
    mt_centre Z;
    mt_indicator_columns columns;
    mt_value *indicators; /* of each row */
    mt_value *spins;      /* of each row, or NULL */
} centre;

/* The order depends on the rows alone, so Morita equivalent categories print one table. */
static int by_row(const void *left, const void *right, void *data)
{
    const mt_centre *Z = data;
    const mt_centre_row *a = &Z->rows[*(const int *)left], *b = &Z->rows[*(const int *)right];
    if (a->dimension != b->dimension)
        return MT_COMPARE(a->dimension, b->dimension);
    if (a->twist.denominator != b->twist.denominator)
        return MT_COMPARE(a->twist.denominator, b->twist.denominator);
    if (a->twist.numerator != b->twist.numerator)
        return MT_COMPARE(a->twist.numerator, b->twist.numerator);
    return mt_indicators_compare(a->indicators, b->indicators, Z->divisors.count);
}

/* Many rows differ in their twists alone. */
static mt_status make_indicators(mt_call *call, centre *c)
{
    MT_SCRATCH(scratch);
    mt_dictionary seen = {0};
    mt_value *records;
    MT_NEW(records, &scratch, c->Z.row_count);
    MT_NEW(c->indicators, call->arena, c->Z.row_count);
    for (int r = 0; r < c->Z.row_count; r++) {
        const mt_cyclotomic *const *nu = c->Z.rows[r].indicators;
        int number;
        MT_TRY(mt_dictionary_add(&number, &scratch, &seen, nu,
                                 (size_t)c->Z.divisors.count * sizeof *nu));
        if (records[number].kind == MT_VALUE_NULL)
            MT_TRY(mt_indicator_record(&records[number], call, &c->columns, nu));
        c->indicators[r] = records[number];
    }
    return MT_OK;
}

static mt_status make_spins(mt_call *call, centre *c)
{
    MT_NEW(c->spins, call->arena, c->Z.row_count);
    for (int r = 0; r < c->Z.row_count; r++) {
        MT_POLL();
        const mt_phase twist = c->Z.rows[r].twist;
        const mt_cyclotomic *spin;
        MT_TRY(mt_cyclotomic_from_rational(&spin, call->arena, twist.numerator, twist.denominator));
        c->spins[r] = mt_value_cyclotomic(spin);
    }
    return MT_OK;
}

static mt_value row_record(mt_call *call, const centre *c, int r)
{
    const mt_centre_row *row = &c->Z.rows[r];
    const mt_value record = mt_value_record(call);
    mt_record_put(record, "dim", mt_value_integer(row->dimension));
    mt_record_put(record, "twist",
                  mt_value_root(call, row->twist.numerator, row->twist.denominator));
    if (c->spins != NULL)
        mt_record_put(record, "spin", c->spins[r]);
    mt_record_put(record, "indicators", c->indicators[r]);
    return record;
}

static mt_status put_simples(mt_call *call, const centre *c)
{
    MT_SCRATCH(scratch);
    const mt_centre *Z = &c->Z;
    int *latest; /* for each row: 1 + the last simple object that had it, or 0 */
    MT_NEW(latest, &scratch, Z->row_count);
    const mt_value simples = mt_value_list(call, Z->rank);
    for (int i = 0; i < Z->rank; i++) {
        MT_POLL();
        const mt_centre_simple *simple = &Z->simples[i];
        const int previous = latest[simple->row] - 1;
        latest[simple->row] = i + 1;
        if (previous >= 0 && Z->simples[previous].element == simple->element) {
            mt_list_add(simples, mt_value_at(simples, previous));
            continue;
        }
        const mt_value record = row_record(call, c, simple->row);
        mt_record_put(record, "class", mt_value_element(Z->group, simple->element));
        mt_list_add(simples, record);
    }
    mt_record_put(call->result, "simples", simples);
    return MT_OK;
}

static mt_status put_rows(mt_call *call, centre *c)
{
    MT_SCRATCH(scratch);
    const int count = c->Z.row_count;
    int *sorted;
    MT_NEW(sorted, &scratch, count);
    for (int r = 0; r < count; r++)
        sorted[r] = r;
    mt_sort(sorted, (size_t)count, sizeof *sorted, by_row, &c->Z);
    const mt_value rows = mt_value_list(call, count);
    for (int r = 0; r < count; r++) {
        const mt_value record = row_record(call, c, sorted[r]);
        mt_record_put(record, "count", mt_value_integer(c->Z.rows[sorted[r]].count));
        mt_list_add(rows, record);
    }
    mt_record_put(call->result, "rows", rows);
    return MT_OK;
}

static mt_status run_centre(mt_call *call)
{
    centre *c;
    MT_NEW(c, call->arena, 1);
    call->data = c;
    const mt_centre *Z = &c->Z;
    MT_TRY(mt_category_centre(&c->Z, call->arena, mt_pointed_category_in(call->arguments[0])));
    MT_TRY(mt_indicator_columns_init(&c->columns, call, &Z->divisors,
                                     mt_call_flag(call, "all") ? Z->rank : Z->row_count));
    MT_TRY(make_indicators(call, c));
    if (mt_call_flag(call, "spins"))
        MT_TRY(make_spins(call, c));
    mt_record_put(call->result, "rank", mt_value_integer(Z->rank));
    mt_record_put(call->result, "exponent", mt_value_integer(Z->divisors.exponent));
    MT_TRY(put_simples(call, c));
    return put_rows(call, c);
}

static mt_status show_centre(mt_call *call)
{
    const centre *c = call->data;
    const mt_indicator_layout layout = {.numbered = true,
                                        .element = "class",
                                        .heading = "class",
                                        .keys = {"dim", c->spins != NULL ? "spin" : "twist"}};
    mt_indicator_columns columns = c->columns;
    if (mt_value_count(mt_call_option(call, "m")) == 0)
        columns.shown_count--; /* the indicator at the exponent is the dimension */
    mt_show_line(call, "rank %d, Frobenius-Schur exponent %" PRId64, c->Z.rank,
                 c->Z.divisors.exponent);
    return mt_show_indicators(call, &columns, &layout);
}

static const mt_command command = {
    .name = "center",
    .alias = "centre",
    .topic = MT_TOPIC_CENTRES,
    .summary = "dimensions, twists and indicators of the centre",
    .keywords = "anyons anyon twist twists spin spins dimensions drinfeld double dijkgraaf-witten "
                "excitations simples toric-code toric double-semion semion string-net levin-wen "
                "gauge gauging degeneracy",
    .arguments = {{.name = "X",
                   .takes = MT_TAKES_ANY_CATEGORY,
                   .presence = MT_CURRENT,
                   .most_anyons = MT_MAX_CENTRE_RANK}},
    .options = {MT_INDICATOR_OPTIONS, {.name = "spins", .takes = MT_TAKES_FLAG}},
    .run = run_centre,
    .show = show_centre,
    .items = "simples",
};

MT_COMMAND(command)
