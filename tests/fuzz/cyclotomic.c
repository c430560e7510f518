/* Cyclotomic numbers. Either printed form of a number must give it back. */
#include <morita/arith.h>

#include "fuzz.h"

mt_status fuzz(mt_arena *arena, const char *text, size_t size)
{
    const mt_cyclotomic *x, *y;
    MT_TRY(mt_cyclotomic_parse(&x, arena, text));
    if (mt_cyclotomic_conductor(x) > 1000)
        return MT_OK;
    MT_TRY(
        mt_cyclotomic_format(&text, arena, x, size % 2 ? MT_CYCLOTOMIC_GAP : MT_CYCLOTOMIC_TEXT));
    const mt_status status = mt_cyclotomic_parse(&y, arena, text);
    MT_ENSURE(status != MT_INVALID && (status != MT_OK || mt_cyclotomic_equal(x, y)));
    return status;
}
