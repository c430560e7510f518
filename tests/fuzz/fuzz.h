/* What the fuzz targets share. A target defines fuzz(), which gets one input, followed by a NUL,
 * and an arena that is cleared after it. Any status but MT_INTERNAL is a fair answer. */
#ifndef TESTS_FUZZ_FUZZ_H
#define TESTS_FUZZ_FUZZ_H

#include "base/base.h"

mt_status fuzz(mt_arena *arena, const char *text, size_t size);

/* Ends the interruptions of long work, for set-up that must succeed. */
void fuzz_unlimited(void);

#endif
