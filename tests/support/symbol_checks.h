/* Checks of F and R symbols against what morita computes without them. */
#ifndef TESTS_SUPPORT_SYMBOL_CHECKS_H
#define TESTS_SUPPORT_SYMBOL_CHECKS_H

#include <morita/symbol_files.h>

/* The axioms hold: everywhere if `samples` is 0. Returns whether the gauge is unitary. */
bool check_axioms(const mt_symbols *symbols, int samples, uint64_t seed);

/* The axioms for the centre of X. At `samples` random objects, or at all for 0, the twists, S and
 * the second indicators that the symbols give are those of the centre. */
void check_centre_symbols(const mt_category *X, int samples, uint64_t *seed);

/* The axioms for the dual of M, and its dimensions and second indicators against mt_module_dual. */
void check_dual_symbols(const mt_module *M, int samples, uint64_t *seed);

#endif
