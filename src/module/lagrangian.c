/* Computes the Lagrangian algebra of a module category (H, mu), as multiplicities of the simple
 * objects of the centre. Its character at a commuting pair (g,x) is the sum of e(m(x,g,y) -
 * m(g,x,y)) over the cosets y that both fix. That character is induced from H, with psi = mu and
 * all of H as its degrees. */
#include "module/multiplicities.h"

mt_status mt_module_lagrangian(int *multiplicities, const mt_module *M, const mt_centre *Z)
{
    MT_SCRATCH(scratch);
    const mt_centre_private *centre = Z->private_data;
    const mt_subgroup *H = M->subgroup;
    if (H->parent != Z->group)
        return MT_FAIL(MT_INVALID, "the module category and the centre are on different groups");
    mt_cochain mu;
    MT_TRY(mt_module_mu(&mu, &scratch, M));
    const mt_conjugacy *classes;
    MT_TRY(mt_group_conjugacy(&classes, mu.group));
    mt_character_term *terms;
    MT_NEW(terms, &scratch, H->order);
    MT_ZERO(multiplicities, Z->rank);
    for (int c = 0; c < classes->count; c++) {
        MT_POLL();
        const mt_element a = classes->representative[c];
        const int k = centre->classes->class_of[H->elements[a]];
        int count;
        MT_TRY(mt_list_character_terms(terms, &count, centre, H->elements, &mu, a));
        MT_TRY(mt_add_multiplicities(multiplicities + centre->first[k], &centre->tables[k], count,
                                     terms));
    }
    int64_t dimension = 0;
    for (int i = 0; i < Z->rank; i++)
        dimension += multiplicities[i] * Z->rows[Z->simples[i].row].dimension;
    MT_ENSURE(dimension == Z->group->order);
    return MT_OK;
}
