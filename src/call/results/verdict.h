/* The verdict on F and R symbols, as the commands symbols and verify give it. */
#ifndef MT_CALL_RESULTS_VERDICT_H
#define MT_CALL_RESULTS_VERDICT_H

#include <morita/symbol_files.h>

#include "call/command.h"

/* Puts `valid` and `failure` in the result, and for symbols `rank`, `braided`, `unitary` and
 * `tolerance`. A verdict that is not valid sets the exit status. */
void mt_verdict_put(mt_call *call, const mt_symbols_verdict *verdict);

/* The line for symbols that are valid. `extent` says how much was checked, or is "". */
void mt_verdict_show(mt_call *call, const char *extent);

#endif
