/* The check of claimed symbols. It uses no group, cocycle or representation. */
#ifndef MT_IO_VERIFY_SYMBOL_AXIOMS_H
#define MT_IO_VERIFY_SYMBOL_AXIOMS_H

#include "io/verify/symbol_table.h"

/* With `samples` 0 the check is complete; else it is made at so many random quadruples. */
mt_status mt_symbol_claim_check(mt_symbols_verdict *result, const mt_symbol_claim *claim,
                                int64_t samples, uint64_t seed);

#endif
