/* Tables, category files and cocycles. The first byte picks a group, or none, and a modulus. What
 * is accepted must be a normalised cocycle. */
#include <morita/io.h>

#include "fuzz.h"

mt_status fuzz(mt_arena *arena, const char *text, size_t size)
{
    if (size == 0)
        return MT_OK;
    const int order = text[0] & 3;
    mt_listed_group over = {0};
    if (order > 0)
        MT_TRY(mt_catalogue_group(&over.group, order, 1));
    mt_category X;
    MT_TRY(mt_category_decode(&X, arena, order > 0 ? &over : NULL, text + 1, size - 1,
                              text[0] & 4 ? 6 : 0));
    if (X.given == NULL)
        return MT_OK;
    bool cocycle;
    MT_TRY(mt_cochain_is_cocycle(&cocycle, NULL, X.given));
    const mt_element g = (mt_element)(X.given->group->order - 1);
    MT_ENSURE(cocycle && mt_cochain_at3(X.given, g, 0, g) == 0);
    return MT_OK;
}
