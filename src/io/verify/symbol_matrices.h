/* The conditions on single matrices F and R. */
#ifndef MT_IO_VERIFY_SYMBOL_MATRICES_H
#define MT_IO_VERIFY_SYMBOL_MATRICES_H

#include "io/verify/symbol_table.h"

/* For each d, F is square, and unitary or else invertible. Where the claim says so, it is the
 * identity if a, b or c is the unit. If b is the dual of a = c = d, it is not 0 at e = f = 1. */
mt_status mt_check_f_matrices(mt_symbol_table *table, int a, int b, int c);

/* The same first condition for R of a b and of b a. It fills in the braiding of their vertices. */
mt_status mt_check_r_matrices(mt_symbol_table *table, int a, int b);

#endif
