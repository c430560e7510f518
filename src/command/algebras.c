/* The command algebras: all condensable algebras of a centre, with their order and their phases. */
#include <inttypes.h>

#include "call/results/phases.h"
#include "call/results/sum.h"

enum { MAX_MULTIPLICITIES = 1 << 24 };

/* ---- Counts ---- */

static void add_count(mt_call *call, mt_value counts, int dimension, int64_t count)
{
    const mt_value record = mt_value_record(call);
    mt_record_put(record, "dim", mt_value_integer(dimension));
    mt_record_put(record, "count", mt_value_integer(count));
    mt_list_add(counts, record);
}

static void put_twin_counts(mt_call *call, mt_twin_counts twins)
{
    mt_record_put(call->result, "twin_count", mt_value_integer(twins.all));
    mt_record_put(call->result, "lagrangian_twin_count", mt_value_integer(twins.lagrangian));
}

static mt_status run_counts(mt_call *call)
{
    MT_SCRATCH(scratch);
    static const char *const others[] = {"symmetry", "brief", "covers"};
    for (int i = 0; i < MT_LENGTH(others); i++) {
        const mt_value option = mt_call_option(call, others[i]);
        if (option.kind == MT_VALUE_BOOLEAN ? option.boolean : option.kind != MT_VALUE_NULL)
            return MT_FAIL(MT_INVALID, "--%s goes with the list, not with --counts", others[i]);
    }
    const mt_category *X = mt_pointed_category_in(call->arguments[0]);
    mt_algebra_counts found;
    MT_TRY(mt_category_algebra_counts(&found, &scratch, X));
    const mt_value counts = mt_value_list(call, found.row_count);
    for (int r = 0; r < found.row_count; r++)
        add_count(call, counts, found.rows[r].dimension, found.rows[r].count);
    mt_record_put(call->result, "count", mt_value_integer(found.total));
    mt_record_put(call->result, "counts", counts);
    if (!mt_call_flag(call, "twins"))
        return MT_OK;
    mt_twin_counts twins;
    MT_TRY(mt_category_twin_counts(&twins, X));
    put_twin_counts(call, twins);
    return MT_OK;
}

static mt_value counts_of_list(mt_call *call, const mt_algebra_list *list)
{
    const mt_value counts = mt_value_list(call, 0);
    for (int first = 0, end = 0; first < list->count; first = end) {
        const int dimension = list->algebras[first].dimension;
        while (end < list->count && list->algebras[end].dimension == dimension)
            end++;
        add_count(call, counts, dimension, end - first);
    }
    return counts;
}

/* ---- The list ---- */

static mt_status find_diagram(mt_phase_diagram *diagram, mt_call *call)
{
    MT_SCRATCH(scratch);
    const mt_value subject = call->arguments[0];
    const mt_category *X = mt_pointed_category_in(subject);
    mt_centre Z = {.rank = 1};
    const mt_subgroup_list *subgroups; /* their limit is met sooner than that of the centre */
    MT_TRY(mt_group_subgroups(&subgroups, mt_category_group(X)));
    mt_status status = mt_call_flag(call, "brief") ? MT_OK : mt_category_centre(&Z, &scratch, X);
    if (status == MT_LIMIT)
        return MT_FAIL(MT_LIMIT, "%s; --brief lists the algebras without their objects",
                       mt_error_message());
    MT_TRY(status);
    const int limit = MT_MIN(MT_MAX_ALGEBRAS, MAX_MULTIPLICITIES / Z.rank);
    bool too_many;
    status = mt_phase_diagram_init(diagram, &too_many, call, subject, limit);
    if (too_many && limit < MT_MAX_ALGEBRAS)
        return MT_FAIL(MT_LIMIT,
                       "more than %d algebras in a centre of rank %d are past the limit of %d "
                       "multiplicities; --counts counts them, and --brief lists up to %d without "
                       "their objects",
                       limit, Z.rank, MAX_MULTIPLICITIES, MT_MAX_ALGEBRAS);
    if (too_many)
        return MT_FAIL(MT_LIMIT, "%s; --counts counts them", mt_error_message());
    return status;
}

static mt_status put_algebra(mt_value record, mt_call *call, const mt_phase_diagram *diagram, int i)
{
    const mt_algebra_list *list = &diagram->list;
    const mt_algebra *A = &list->algebras[i];
    const char *quotient;
    MT_TRY(mt_group_name(&quotient, mt_category_group(&A->condensed)));
    mt_record_put(record, "number", mt_value_integer(i + 1));
    mt_record_put(record, "dim", mt_value_integer(A->dimension));
    if (!mt_call_flag(call, "brief"))
        mt_record_put(record, "object", mt_value_multiplicities(call, A->object, list->rank));
    mt_record_put(record, "subgroup", mt_value_subgroup(call, A->subgroup));
    mt_record_put(record, "normal_subgroup", mt_value_subgroup(call, A->normal));
    mt_record_put(record, "quotient", mt_value_string(quotient));
    mt_record_put(record, "condensed", mt_value_label(call, A->label));
    mt_record_put(record, "module",
                  A->module < 0 ? mt_value_null() : mt_value_integer(A->module + 1));
    mt_record_put(record, "covers", mt_value_algebra_numbers(call, list, diagram->order.covers[i]));
    mt_record_put(record, "twins", mt_value_algebra_numbers(call, list, A->twins));
    mt_record_put(record, "phase", mt_value_string(mt_phase_type_name(diagram->phases[i].type)));
    mt_record_put(record, "vacua", mt_value_integer(diagram->phases[i].vacua));
    return MT_OK;
}

static mt_status run_algebras(mt_call *call)
{
    if (mt_call_flag(call, "counts"))
        return run_counts(call);
    mt_phase_diagram *diagram;
    MT_NEW(diagram, call->arena, 1);
    MT_TRY(find_diagram(diagram, call));
    call->data = diagram;
    const mt_value algebras = mt_value_list(call, diagram->list.count);
    mt_twin_counts twins = {0};
    for (int i = 0; i < diagram->list.count; i++) {
        MT_POLL();
        const mt_algebra *A = &diagram->list.algebras[i];
        twins.all += A->twins.count > 0;
        twins.lagrangian += A->twins.count > 0 && A->module >= 0;
        if (A->twins.count == 0 && mt_call_flag(call, "twins"))
            continue;
        const mt_value record = mt_value_record(call);
        MT_TRY(put_algebra(record, call, diagram, i));
        mt_list_add(algebras, record);
    }
    mt_record_put(call->result, "count", mt_value_integer(diagram->list.count));
    mt_record_put(call->result, "counts", counts_of_list(call, &diagram->list));
    put_twin_counts(call, twins);
    mt_record_put(call->result, "symmetry", mt_value_integer(diagram->symmetry));
    mt_record_put(call->result, "algebras", algebras);
    return MT_OK;
}

/* ---- For people ---- */

static void show_total(mt_call *call)
{
    const mt_value counts = mt_record_get(call->result, "counts");
    const mt_value twins = mt_record_find(call->result, "twin_count");
    const int64_t total = mt_record_get(call->result, "count").integer;
    const mt_value largest = mt_value_at(counts, mt_value_count(counts) - 1);
    mt_value remark = mt_value_string(twins.kind == MT_VALUE_NULL ? "" : "; no twins");
    if (twins.kind != MT_VALUE_NULL && twins.integer > 0)
        remark = mt_value_format(call, "; %" PRId64 " twins, %s of them Lagrangian", twins.integer,
                                 mt_result_text(call, "lagrangian_twin_count"));
    mt_show_line(call, "%" PRId64 " condensable algebra%s, %" PRId64 " Lagrangian%s", total,
                 total == 1 ? "" : "s", mt_record_get(largest, "count").integer,
                 mt_value_text(call, remark));
}

static mt_status show_phases(mt_call *call, const mt_phase_diagram *diagram)
{
    int counts[MT_IGSSB + 1] = {0};
    for (int i = 0; i < diagram->list.count; i++)
        counts[diagram->phases[i].type]++;
    const char *text = "";
    for (int type = 0; type < MT_LENGTH(counts); type++)
        if (counts[type] > 0)
            MT_TRY(mt_format(&text, call->arena, "%s%s%d %s", text, *text ? ", " : "", counts[type],
                             mt_phase_type_name((mt_phase_type)type)));
    mt_show_line(call, "phases with the symmetry %s: %s", diagram->symmetry_name, text);
    return MT_OK;
}

static mt_status show_table(mt_call *call, const mt_phase_diagram *diagram)
{
    const struct {
        const char *heading, *key;
        bool shown;
    } columns[] = {{"number", "number", true},
                   {"dim", "dim", true},
                   {"H", "subgroup", true},
                   {"N", "normal_subgroup", true},
                   {"H/N", "quotient", true},
                   {"leaves", "condensed", true},
                   {"module", "module", true},
                   {"phase", "phase", true},
                   {"vacua", "vacua", true},
                   {"twins", "twins", mt_record_get(call->result, "twin_count").integer > 0},
                   {"covers", "covers", mt_call_flag(call, "covers")}};
    const bool objects = !mt_call_flag(call, "brief");
    const mt_value algebras = mt_record_get(call->result, "algebras");
    mt_show_table(call);
    for (int k = 0; k < MT_LENGTH(columns); k++)
        if (columns[k].shown)
            mt_show_column(call, "%s", columns[k].heading);
    if (objects)
        mt_show_column(call, "object");
    for (int64_t i = 0; i < mt_value_count(algebras); i++) {
        MT_POLL();
        const mt_value record = mt_value_at(algebras, i);
        for (int k = 0; k < MT_LENGTH(columns); k++) {
            const mt_value cell = mt_record_get(record, columns[k].key);
            const bool empty = cell.kind == MT_VALUE_LIST && mt_value_count(cell) == 0;
            if (columns[k].shown)
                mt_show_cell(call, empty ? mt_value_null() : cell);
        }
        const mt_fusion object =
            diagram->list.algebras[mt_record_get(record, "number").integer - 1].object;
        if (objects)
            mt_show_cell(call, mt_sum_text(call, object.count, object.summands));
    }
    return MT_OK;
}

static mt_status show_algebras(mt_call *call)
{
    static const mt_keyed_column count_columns[] = {{.heading = "dim", .key = "dim"},
                                                    {.heading = "algebras", .key = "count"}};
    const mt_phase_diagram *diagram = call->data;
    show_total(call);
    if (diagram == NULL) {
        mt_show_keyed(call, mt_record_get(call->result, "counts"), MT_LENGTH(count_columns),
                      count_columns);
        return MT_OK;
    }
    MT_TRY(show_phases(call, diagram));
    return show_table(call, diagram);
}

static const mt_command command = {
    .name = "algebras",
    .topic = MT_TOPIC_MODULES,
    .summary = "condensable algebras, their order and phases",
    .keywords = "condensable etale phases twins spt ssb gspt igspt gapless symtft",
    .arguments = {{.name = "X", .takes = MT_TAKES_ANY_CATEGORY, .presence = MT_CURRENT}},
    .options = {MT_SYMMETRY_OPTION,
                {.name = "counts", .takes = MT_TAKES_FLAG},
                {.name = "twins", .takes = MT_TAKES_FLAG},
                {.name = "covers", .takes = MT_TAKES_FLAG},
                {.name = "brief", .takes = MT_TAKES_FLAG}},
    .run = run_algebras,
    .show = show_algebras,
    .items = "algebras",
};

MT_COMMAND(command)
