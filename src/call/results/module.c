/* Describes a module category by its subgroup and class, and its dual by rank, label and
 * indicators. */
#include "call/results/module.h"

void mt_put_module(mt_call *call, mt_value record, const mt_module *M, mt_dual_summary dual)
{
    mt_record_put(record, "subgroup", mt_value_subgroup(call, M->subgroup));
    mt_record_put(record, "subgroup_order", mt_value_integer(M->subgroup->order));
    mt_record_put(record, "mu", mt_value_coordinates(call, &M->psi));
    mt_record_put(record, "rank", mt_value_integer(dual.rank));
    mt_record_put(record, "pointed", mt_value_boolean(dual.rank == M->subgroup->parent->order));
    mt_record_put(record, "dual", mt_value_label(call, dual.label));
}

mt_status mt_put_dual_indicators(mt_indicator_columns *columns, mt_call *call, const mt_group *G,
                                 const mt_gtc *C)
{
    MT_TRY(mt_indicator_columns_init(columns, call, &C->divisors, C->rank));
    const mt_value simples = mt_value_list(call, C->rank);
    mt_record_put(call->result, "exponent", mt_value_integer(C->divisors.exponent));
    mt_record_put(call->result, "simples", simples);
    mt_indicator_row *rows;
    MT_NEW(rows, call->arena, C->rank);
    for (int i = 0; i < C->rank; i++) {
        rows[i].size = C->simples[i].dimension;
        rows[i].indicators = C->simples[i].indicators;
    }
    MT_TRY(mt_indicator_rows_put(call, columns, "dim", C->rank, rows));
    for (int i = 0; i < C->rank; i++) {
        const mt_value simple = mt_value_record(call);
        mt_record_put(simple, "dim", mt_value_integer(C->simples[i].dimension));
        mt_record_put(simple, "indicators", rows[i].record);
        mt_record_put(simple, "element", mt_value_element(G, C->simples[i].element));
        mt_list_add(simples, simple);
    }
    return MT_OK;
}

mt_status mt_show_dual_indicators(mt_call *call, const mt_indicator_columns *columns)
{
    static const mt_indicator_layout layout = {
        .element = "element", .heading = "double coset", .keys = {"dim"}};
    return mt_show_indicators(call, columns, &layout);
}
