/* One number of a data file. It is finite, and exact only without decimals. */
#include <math.h>

#include "fuzz.h"
#include "io/data/number.h"

mt_status fuzz(mt_arena *arena, const char *text, size_t size)
{
    (void)size;
    mt_number x;
    MT_TRY(mt_number_parse(&x, arena, text));
    MT_ENSURE(isfinite(x.approximate.real) && isfinite(x.approximate.imaginary));
    MT_ENSURE(x.exact == NULL || !x.approximate.decimal);
    return MT_OK;
}
