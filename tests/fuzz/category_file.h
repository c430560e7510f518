/* What the fuzz targets of the readers share: whatever is accepted must be a normalised cocycle,
 * and a numerical reading must be within the tolerance. */
#ifndef TESTS_FUZZ_CATEGORY_FILE_H
#define TESTS_FUZZ_CATEGORY_FILE_H

#include <morita/io.h>

#include "fuzz.h"

/* On the cyclic group of this order, or for 0 on the file's own group. */
static inline mt_status fuzz_category_file(mt_arena *arena, int order, const char *bytes,
                                           size_t size, int64_t modulus)
{
    mt_listed_group over = {0};
    if (order > 0)
        MT_TRY(mt_catalogue_group(&over.group, order, 1));
    mt_category X;
    mt_read_report report;
    MT_TRY(mt_category_decode_reporting(&X, &report, arena, order > 0 ? &over : NULL, bytes, size,
                                        modulus));
    MT_ENSURE(report.error <= MT_READ_TOLERANCE);
    if (X.given == NULL)
        return MT_OK;
    bool cocycle;
    MT_TRY(mt_cochain_is_cocycle(&cocycle, NULL, X.given));
    const mt_element g = (mt_element)(X.given->group->order - 1);
    MT_ENSURE(cocycle && mt_cochain_at3(X.given, g, 0, g) == 0);
    return MT_OK;
}

/* The text goes in place of the %s of a frame, which leads it to one reader. */
#define FUZZ_IN_FRAME(order, frame)                                     \
    mt_status fuzz(mt_arena *arena, const char *text, size_t size)      \
    {                                                                   \
        const char *file;                                               \
        MT_TRY(mt_format(&file, arena, frame, size > 0 ? text : ""));   \
        return fuzz_category_file(arena, order, file, strlen(file), 0); \
    }

#endif
