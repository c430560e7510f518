/* Cochains on the subgroup of order 2 in C4. The first byte picks the degree, and whether they must
 * be cocycles. */
#include <morita/io.h>

#include "fuzz.h"

mt_status fuzz(mt_arena *arena, const char *text, size_t size)
{
    if (size == 0)
        return MT_OK;
    mt_subgroup H;
    mt_cochain_form form = {.subgroup = &H, .degree = 1 + (text[0] & 3), .cocycle = text[0] & 4};
    MT_TRY(mt_catalogue_group(&form.over.group, 4, 1));
    MT_TRY(mt_subgroup_parse(&H, arena, form.over.group, "<a^2>"));
    mt_cochain c;
    mt_read_report report;
    MT_TRY(mt_cochain_decode(&c, &report, arena, &form, text + 1, size - 1));
    const mt_residue value = mt_cochain_at(&c, (const mt_element[]){1, 1, 1, 1});
    MT_ENSURE(c.degree == form.degree && value >= 0 && value < c.modulus);
    return MT_OK;
}
