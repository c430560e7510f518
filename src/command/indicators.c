/* The command indicators: the Frobenius-Schur indicators of a pointed category, or of X@K. */
#include <inttypes.h>

#include "call/kinds/fusion_category.h"
#include "call/results/module.h"

typedef struct {
    const mt_group *G;
    mt_pointed_indicators table;
    mt_indicator_columns columns;
} pointed;

static mt_status run_pointed(mt_call *call)
{
    const mt_category *X = call->arguments[0].category;
    const mt_group *G = mt_category_group(X);
    pointed *p;
    mt_indicator_row *rows;
    MT_NEW(p, call->arena, 1);
    MT_NEW(rows, call->arena, G->order);
    call->data = p;
    p->G = G;
    MT_TRY(mt_category_indicators(&p->table, call->arena, X));
    MT_TRY(mt_indicator_columns_init(&p->columns, call, &p->table.divisors, G->order));
    const mt_value simples = mt_value_list(call, G->order);
    mt_record_put(call->result, "exponent", mt_value_integer(p->table.divisors.exponent));
    mt_record_put(call->result, "simples", simples);
    for (int g = 0; g < G->order; g++) {
        rows[g].size = G->element_order[g];
        rows[g].indicators = p->table.indicators + g * p->table.divisors.count;
    }
    MT_TRY(mt_indicator_rows_put(call, &p->columns, "order", G->order, rows));
    for (mt_element i = 0; i < G->order; i++) {
        const mt_element g = X->listing != NULL ? X->listing[i] : i;
        const mt_value simple = mt_value_record(call);
        mt_record_put(simple, "element", mt_value_element(G, g));
        mt_record_put(simple, "order", mt_value_integer(G->element_order[g]));
        mt_record_put(simple, "indicators", rows[g].record);
        mt_list_add(simples, simple);
    }
    return MT_OK;
}

static mt_status show_pointed(mt_call *call)
{
    static const mt_indicator_layout layout = {
        .element = "element", .heading = "element", .keys = {"order"}};
    const pointed *p = call->data;
    mt_show_line(call, "rank %d, Frobenius-Schur exponent %" PRId64, p->G->order,
                 p->table.divisors.exponent);
    return mt_show_indicators(call, &p->columns, &layout);
}

static mt_status run_indicators(mt_call *call)
{
    const mt_fusion_category *C = mt_fusion_category_in(call->arguments[0]);
    if (C == NULL)
        return run_pointed(call);
    mt_indicator_columns *columns;
    mt_gtc dual;
    MT_NEW(columns, call->arena, 1);
    call->data = columns;
    MT_TRY(mt_module_dual(&dual, call->arena, &C->module));
    mt_record_put(call->result, "rank", mt_value_integer(dual.rank));
    return mt_put_dual_indicators(columns, call, C->module.subgroup->parent, &dual);
}

static mt_status show_indicators(mt_call *call)
{
    if (mt_fusion_category_in(call->arguments[0]) == NULL)
        return show_pointed(call);
    mt_show_line(call, "rank %s, Frobenius-Schur exponent %s", mt_result_text(call, "rank"),
                 mt_result_text(call, "exponent"));
    return mt_show_dual_indicators(call, call->data);
}

static const mt_command command = {
    .name = "indicators",
    .topic = MT_TOPIC_CATEGORIES,
    .summary = "Frobenius-Schur indicators of a category",
    .keywords = "indicator frobenius-schur frobenius schur-indicator",
    .arguments = {{.name = "X", .takes = MT_TAKES_ANY_CATEGORY, .presence = MT_CURRENT}},
    .options = {MT_INDICATOR_OPTIONS},
    .run = run_indicators,
    .show = show_indicators,
    .items = "simples",
};

MT_COMMAND(command)
