/* Counts the references to a group, and computes inverses, orders and powers from its table. Each
 * group has an arena of its own, which also holds all that has been memoised for it, and which is
 * freed with the last reference. */
#include "group/private.h"

static void release(void *data)
{
    struct mt_group_private *own = data;
    if (atomic_fetch_sub(&own->references, 1) == 1) {
        mt_memo_clear(&own->memo);
        mt_arena_clear(&own->arena);
    }
}

mt_status mt_group_keep(mt_arena *arena, const mt_group *G)
{
    if (G->private_data->number != 0)
        return MT_OK;
    atomic_fetch_add(&G->private_data->references, 1);
    return mt_arena_defer(arena, release, G->private_data);
}

mt_status mt_group_memo(const void **value, const mt_group *G, mt_memo_builder *build, int64_t key)
{
    return mt_memo_get(value, &G->private_data->memo, build, G, key);
}

const uint16_t *mt_group_permutations(int *degree, const mt_group *G)
{
    *degree = G->private_data->degree;
    return G->private_data->permutations;
}

mt_status mt_element_check(const mt_group *G, mt_element x)
{
    if (x >= G->order)
        return MT_FAIL(MT_INVALID, "a group of order %d has no element %d", G->order, x);
    return MT_OK;
}

mt_element mt_group_power(const mt_group *G, mt_element x, int64_t m)
{
    const int order = G->element_order[x];
    mt_element power = 0;
    for (m = (m % order + order) % order; m > 0; m /= 2, x = mt_group_mul(G, x, x))
        if (m % 2 == 1)
            power = mt_group_mul(G, power, x);
    return power;
}

static bool is_symmetric(const mt_group *G)
{
    for (mt_element x = 1; x < G->order; x++)
        for (mt_element y = 1; y < x; y++)
            if (mt_group_mul(G, x, y) != mt_group_mul(G, y, x))
                return false;
    return true;
}

void mt_group_measure(mt_group *G, mt_element *inverse, int *element_order)
{
    for (int x = 0; x < G->order; x++) {
        const mt_element *by_x = G->table + x * G->order;
        mt_element last = 0;
        int order = 1;
        for (mt_element power = by_x[0]; power != 0; power = by_x[power]) {
            last = power;
            order++;
        }
        inverse[x] = last;
        element_order[x] = order;
    }
    G->inverse = inverse;
    G->element_order = element_order;
    G->abelian = is_symmetric(G);
}
