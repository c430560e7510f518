/* A module category and its dual, as the keys of a record. */
#ifndef MT_CALL_RESULTS_MODULE_H
#define MT_CALL_RESULTS_MODULE_H

#include <morita/equivalence.h>

#include "call/command.h"

/* Puts "subgroup", "subgroup_order", "mu", "rank", "pointed" and "dual". */
void mt_put_module(mt_call *call, mt_value record, const mt_module *M, mt_dual_summary dual);

#endif
