/* Reads the values of a cochain in floating point. */
#ifndef MT_IO_READ_NUMERICAL_H
#define MT_IO_READ_NUMERICAL_H

#include "io/read/source.h"

/* A cocycle may be in any gauge. Any other cochain must be close to roots of unity. With
 * `multiplicative`, real values are never taken as angles. */
mt_status mt_numerical_read(mt_cochain *cochain, mt_read_report *report, mt_arena *arena,
                            const mt_value_source *source, bool multiplicative);

#endif
