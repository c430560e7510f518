/* Direct sums of simple objects, written as "X1 + X2 + 2 X3". */
#ifndef MT_CALL_RESULTS_SUM_H
#define MT_CALL_RESULTS_SUM_H

#include "call/command.h"

/* The simple objects of the summands are numbered from 0, and are written from X1. */
mt_value mt_sum_text(mt_call *call, int64_t count, const mt_summand *summands);

/* The same for a list with the multiplicity of each simple object. */
mt_value mt_multiplicities_text(mt_call *call, mt_value multiplicities);

/* The same with another letter than X, for the simple objects of a second category. */
mt_value mt_lettered_sum_text(mt_call *call, char letter, mt_value multiplicities);

/* Reads such a sum of X1 to X`rank` into zeroed multiplicities. The unit may also be written 1. */
mt_status mt_sum_parse(int *multiplicities, int rank, const char *text);

#endif
