/* From the values in a file to an exact cochain. */
#ifndef MT_IO_READ_VALUES_H
#define MT_IO_READ_VALUES_H

#include "io/read/contents.h"
#include "io/read/elements.h"

enum { MT_MAX_FILE_VALUES = MT_MAX_FILE_ORDER * MT_MAX_FILE_ORDER * MT_MAX_FILE_ORDER };

/* The cochain is not normalised. If it must be a `cocycle` that is checked, and values in floating
 * point may then be in any gauge. `modulus` is 0 if the file states it or needs none. */
mt_status mt_values_read(mt_cochain *cochain, mt_read_report *report, mt_arena *arena,
                         const mt_file_domain *domain, const mt_contents *contents, int64_t modulus,
                         bool cocycle);

#endif
