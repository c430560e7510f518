/* A group as the keys of a record. */
#ifndef MT_CALL_RESULTS_GROUP_H
#define MT_CALL_RESULTS_GROUP_H

#include "call/command.h"

/* Puts "order", "id", "name" and "generators". In Lua the record is then the group. */
mt_status mt_put_group_identity(mt_call *call, mt_value record, const mt_group *G);

/* Puts "abelian", "exponent", "center_order", "class_count" and "automorphism_count". */
mt_status mt_put_group_invariants(mt_value record, const mt_group *G);

#endif
