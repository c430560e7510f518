/* Describes a module category by its subgroup and class, and its dual by rank and label. */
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
