/* The F symbols of a pointed category, as rows in one of the published layouts:
 *
 *   a b c d e f                     AnyonWiki
 *   a b c d e mu nu f rho sigma     TensorCategories.jl, after Bonderson
 *   a b c d alpha e beta mu f nu    smallRankUnitaryFusionData and CategoryData.jl
 *
 * One value follows, or its real and imaginary parts. e is in ab, f in bc and d in abc. */
#ifndef MT_IO_READ_F_SYMBOLS_H
#define MT_IO_READ_F_SYMBOLS_H

#include "io/read/entry.h"
#include "io/read/magma.h"

/* Whether the rows of the list have this form, and cannot be a table or other values. */
bool mt_f_symbols_match(mt_node *list);

/* The products of the simple objects, named by their indices. Refused unless they are pointed. */
mt_status mt_f_symbols_magma(mt_magma *magma, mt_arena *arena, mt_node *list);

/* Visits F(a,b,c), on a domain that is listed as the magma is. */
mt_status mt_f_symbols_walk(const mt_walk *walk, mt_node *list);

#endif
