/* The elements of a product of cyclic groups as lists of exponents, one for each factor. */
#include <inttypes.h>

#include "group/group.h"

static mt_status check_cyclic_factors(const mt_group *G)
{
    if (G->cyclic_factors)
        return MT_OK;
    return MT_FAIL(MT_INVALID, "exponents need a product of cyclic groups, such as C4 x C2");
}

/* The exponent of generator i in x is at [x * generator_count + i]. */
static mt_status build_exponents(const void **value, mt_arena *arena, const void *owner,
                                 int64_t key)
{
    (void)key;
    const mt_group *G = owner;
    const int count = G->generator_count;
    int *exponents;
    MT_NEW(exponents, arena, (int64_t)(G->order + 1) * count);
    int *digits = exponents + G->order * count;
    for (int n = 0; n < G->order; n++) {
        mt_element x = 0;
        for (int i = 0, rest = n; i < count; rest /= G->element_order[G->generators[i++]]) {
            digits[i] = rest % G->element_order[G->generators[i]];
            x = mt_group_mul(G, x, mt_group_power(G, G->generators[i], digits[i]));
        }
        MT_COPY(exponents + x * count, digits, count);
    }
    *value = exponents;
    return MT_OK;
}

mt_status mt_element_exponents(const int **exponents, const mt_group *G, mt_element x)
{
    MT_TRY(check_cyclic_factors(G));
    MT_TRY(mt_element_check(G, x));
    const void *all;
    MT_TRY(mt_group_memo(&all, G, build_exponents, 0));
    *exponents = (const int *)all + x * G->generator_count;
    return MT_OK;
}

mt_status mt_element_from_exponents(mt_element *x, const mt_group *G, int64_t count,
                                    const int64_t *exponents)
{
    MT_TRY(check_cyclic_factors(G));
    if (count != G->generator_count)
        return MT_FAIL(MT_INVALID, "an element has %d exponents here, not %" PRId64,
                       G->generator_count, count);
    *x = 0;
    for (int i = 0; i < G->generator_count; i++)
        *x = mt_group_mul(G, *x, mt_group_power(G, G->generators[i], exponents[i]));
    return MT_OK;
}
