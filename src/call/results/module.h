/* A module category and its dual, as the keys of a record. */
#ifndef MT_CALL_RESULTS_MODULE_H
#define MT_CALL_RESULTS_MODULE_H

#include <morita/equivalence.h>

#include "call/results/indicators.h"

/* Puts "subgroup", "subgroup_order", "mu", "rank", "pointed" and "dual". */
void mt_put_module(mt_call *call, mt_value record, const mt_module *M, mt_dual_summary dual);

/* Puts "exponent", "simples" and "rows" of a dual on the group G into the result. */
mt_status mt_put_dual_indicators(mt_indicator_columns *columns, mt_call *call, const mt_group *G,
                                 const mt_gtc *C);
mt_status mt_show_dual_indicators(mt_call *call, const mt_indicator_columns *columns);

#endif
