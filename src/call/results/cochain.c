/* Lists the values of a cochain as nested lists, and lays them out as a table. */
#include "call/results/cochain.h"

enum { MAX_PRINTED_VALUES = 1 << 21 };

mt_status mt_value_table_check(int order, int free_arguments, const char *advice)
{
    int64_t size = 1;
    for (int i = 0; i < free_arguments; i++) {
        size *= order;
        if (size > MAX_PRINTED_VALUES)
            return MT_FAIL(MT_LIMIT, "a table of %d^%d values is past the limit of %d values%s",
                           order, free_arguments, MAX_PRINTED_VALUES, advice);
    }
    return MT_OK;
}

/* Nested lists over the arguments from `position` on. */
static mt_status nest_values(mt_value *values, mt_call *call, mt_value_table *table, int position)
{
    const mt_cochain *cochain = &table->cochain;
    if (position == cochain->degree) {
        const mt_residue value = mt_cochain_at(cochain, table->arguments);
        *values = table->additive ? mt_value_integer(value)
                                  : mt_value_root(call, value, cochain->modulus);
        return MT_OK;
    }
    MT_POLL();
    *values = mt_value_list(call, cochain->group->order);
    for (int i = 0; i < cochain->group->order; i++) {
        table->arguments[position] = table->domain.listing[i];
        mt_value inner;
        MT_TRY(nest_values(&inner, call, table, position + 1));
        mt_list_add(*values, inner);
    }
    return MT_OK;
}

mt_status mt_put_value_table(mt_call *call, mt_value_table *table)
{
    mt_value values;
    MT_TRY(nest_values(&values, call, table, table->fixed));
    if (table->fixed == table->cochain.degree) {
        mt_record_put(call->result, "value", values);
    } else {
        mt_record_put(call->result, "elements", table->domain.elements);
        mt_record_put(call->result, "values", values);
    }
    call->data = table;
    return MT_OK;
}

/* ---- Showing a table ---- */

typedef struct {
    mt_call *call;
    const mt_value_table *table;
    bool sparse;
    int keys; /* the arguments that have a column of their own */
    mt_value key[MT_MAX_DEGREE];
} table_layout;

static void show_rows(table_layout *layout, mt_value values, int position)
{
    mt_call *call = layout->call;
    if (position < layout->keys) {
        for (int64_t i = 0; i < mt_value_count(values); i++) {
            layout->key[position] = mt_value_at(layout->table->domain.elements, i);
            show_rows(layout, mt_value_at(values, i), position + 1);
        }
        return;
    }
    if (layout->sparse &&
        (layout->table->additive
             ? values.integer == 0
             : mt_cyclotomic_equal(values.cyclotomic, mt_value_root(call, 0, 1).cyclotomic)))
        return;
    for (int k = 0; k < layout->keys; k++)
        mt_show_cell(call, layout->key[k]);
    if (layout->sparse)
        mt_show_cell(call, values);
    for (int64_t i = 0; i < mt_value_count(values); i++)
        mt_show_cell(call, mt_value_at(values, i));
}

mt_status mt_show_value_table(mt_call *call)
{
    const mt_value_table *table = call->data;
    const int degree = table->cochain.degree;
    if (table->fixed == degree) {
        mt_show_line(call, "%s", mt_value_text(call, mt_record_get(call->result, "value")));
        return MT_OK;
    }
    table_layout layout = {.call = call, .table = table, .sparse = mt_call_flag(call, "sparse")};
    layout.keys = layout.sparse ? degree : degree - 1;
    mt_show_table(call);
    for (int k = 0; k < layout.keys; k++) {
        if (degree <= 3)
            mt_show_column(call, "%c", "ghk"[k]);
        else
            mt_show_column(call, "g_%d", k + 1);
        layout.key[k] = mt_value_at(mt_record_find(call->result, "arguments"), k);
    }
    if (layout.sparse)
        mt_show_column(call, "value");
    for (int64_t i = 0; !layout.sparse && i < mt_value_count(table->domain.elements); i++)
        mt_show_column(call, "%s", mt_value_text(call, mt_value_at(table->domain.elements, i)));
    show_rows(&layout, mt_record_get(call->result, "values"), table->fixed);
    return MT_OK;
}
