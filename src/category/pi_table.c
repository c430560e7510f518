/* Computes pi_o(g), the class of omega on the cyclic group of g. It is linear in the class, so it
 * is tabulated once for each group, on a basis of H^3. */
#include "category/pi_table.h"

#include "arith/integer.h"
#include "group/group.h"

/* The numerator for conjugacy class k and basis element j is at [k * rank + j]. */
static mt_status build_table(const void **value, mt_arena *arena, const void *owner, int64_t key)
{
    (void)key;
    const mt_group *G = owner;
    const mt_cohomology *H;
    const mt_conjugacy *classes;
    int *table;
    MT_TRY(mt_group_cohomology(&H, G, 3));
    MT_TRY(mt_group_conjugacy(&classes, G));
    MT_NEW(table, arena, classes->count * H->rank + 1);
    for (int j = 0; j < H->rank; j++) {
        MT_SCRATCH(scratch);
        mt_cochain omega;
        MT_TRY(mt_basis_cocycle(&omega, &scratch, H, j));
        for (int k = 0; k < classes->count; k++) {
            const mt_element g = classes->representative[k];
            const int o = G->element_order[g];
            table[k * H->rank + j] = (int)(mt_cocycle_pi(&omega, g, o) * o / omega.modulus);
        }
    }
    *value = table;
    return MT_OK;
}

mt_status mt_basis_cocycle(mt_cochain *omega, mt_arena *arena, const mt_cohomology *H, int j)
{
    int64_t *coordinates;
    mt_class c;
    MT_NEW(coordinates, arena, H->rank);
    coordinates[j] = 1;
    MT_TRY(mt_class_from_coordinates(&c, arena, H, coordinates));
    return mt_class_cocycle(omega, arena, &c);
}

mt_status mt_class_pi(int *pi, const mt_class *omega)
{
    const mt_cohomology *H = omega->cohomology;
    const mt_conjugacy *classes;
    const int *table;
    MT_TRY(mt_group_conjugacy(&classes, H->group));
    MT_TRY(mt_group_memo((const void **)&table, H->group, build_table, 0));
    for (int k = 0; k < classes->count; k++) {
        int64_t sum = 0;
        for (int j = 0; j < H->rank; j++)
            sum += table[k * H->rank + j] * omega->coordinates[j];
        pi[k] = (int)(sum % H->group->element_order[classes->representative[k]]);
    }
    return MT_OK;
}

mt_status mt_class_exponent(int64_t *exponent, const mt_class *omega)
{
    const mt_group *G = omega->cohomology->group;
    const mt_conjugacy *classes;
    int pi[MT_MAX_GROUP_ORDER] = {0};
    MT_TRY(mt_group_conjugacy(&classes, G));
    MT_TRY(mt_class_pi(pi, omega));
    *exponent = 1;
    for (int k = 0; k < classes->count; k++) {
        const int64_t o = G->element_order[classes->representative[k]];
        *exponent = mt_lcm(*exponent, o * o / mt_gcd(pi[k], o));
    }
    return MT_OK;
}
