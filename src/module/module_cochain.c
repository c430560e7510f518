/* Numbers the left cosets G/H, and tabulates mu for the associativity m of module_cochain.h. */
#include "module/module_cochain.h"

#include "base/base.h"
#include "cohomology/cochain.h"

mt_status mt_cosets_init(mt_cosets *X, mt_arena *arena, const mt_group *G, int size,
                         const mt_element *elements)
{
    mt_element *representative, *coset, *place;
    MT_NEW(representative, arena, G->order / size);
    MT_NEW(coset, arena, G->order);
    MT_NEW(place, arena, G->order);
    int count = 0;
    for (int g = 0; g < G->order; g++) {
        if (place[g] != 0) /* in an earlier coset */
            continue;
        for (int i = 0; i < size; i++) {
            const mt_element member = mt_group_mul(G, (mt_element)g, elements[i]);
            coset[member] = (mt_element)count;
            place[member] = (mt_element)i;
        }
        representative[count++] = (mt_element)g;
    }
    *X = (mt_cosets){.group = G,
                     .count = count,
                     .size = size,
                     .elements = elements,
                     .representative = representative,
                     .coset = coset,
                     .place = place};
    return MT_OK;
}

mt_status mt_module_cochain_init(mt_module_cochain *m, mt_arena *arena, const mt_cochain *omega,
                                 const mt_cosets *X, const mt_cochain *mu)
{
    int64_t modulus;
    MT_TRY(mt_modulus_lcm(&modulus, omega->modulus, mu->modulus));
    const int64_t scale = modulus / mu->modulus;
    mt_residue *table;
    MT_NEW(table, arena, X->size * X->size);
    for (int a = 0; a < X->size; a++)
        for (int b = 0; b < X->size; b++)
            table[a * X->size + b] = scale * mt_cochain_at2(mu, (mt_element)a, (mt_element)b);
    *m = (mt_module_cochain){.omega = omega,
                             .cosets = X,
                             .modulus = modulus,
                             .omega_scale = modulus / omega->modulus,
                             .mu = table};
    return MT_OK;
}
