/* Direct sums of simple objects, written as "X1 + X2 + 2 X3". */
#ifndef MT_CALL_RESULTS_SUM_H
#define MT_CALL_RESULTS_SUM_H

#include "call/command.h"

/* The simple objects of the summands are numbered from 0, and are written from X1. */
mt_value mt_sum_text(mt_call *call, int64_t count, const mt_summand *summands);

/* The same for a list with the multiplicity of each simple object. */
mt_value mt_multiplicities_text(mt_call *call, mt_value multiplicities);

#endif
