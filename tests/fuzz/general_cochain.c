/* Cochains with any coefficients. The first byte picks the degree and the coefficients, on C2. What
 * is accepted as a cocycle must become a coboundary when it is doubled. */
#include <morita/coefficients_io.h>

#include "fuzz.h"

mt_status fuzz(mt_arena *arena, const char *text, size_t size)
{
    static const char *const names[] = {"Z", "Z/2", "Z/4", "C^x"};
    if (size == 0)
        return MT_OK;
    mt_general_cochain_form form = {0};
    mt_coefficients A;
    mt_subgroup trivial;
    MT_TRY(mt_catalogue_group(&form.over.group, 2, 1));
    MT_TRY(mt_subgroup_generate(&trivial, arena, form.over.group, 0, NULL));
    MT_TRY(mt_coefficients_parse(&A, names[text[0] >> 2 & 3]));
    A.unitary = text[0] & 16 ? &trivial : NULL;
    MT_TRY(mt_group_general_cohomology(&form.cohomology, form.over.group, 1 + (text[0] & 3), &A));
    mt_cochain values;
    mt_read_report report;
    mt_general_class c;
    bool coboundary;
    MT_TRY(mt_general_cochain_decode(&values, &report, arena, &form, text + 1, size - 1));
    MT_TRY(mt_general_class_from_values(&c, arena, form.cohomology, &values));
    MT_TRY(mt_general_class_combine(&c, arena, 1, &c, 1, &c));
    MT_TRY(mt_general_class_trivialize(&coboundary, &values, arena, &c));
    MT_ENSURE(coboundary);
    return MT_OK;
}
