/* Properties of groups and subgroups that one pass over elements or generators decides. */
#include "arith/integer.h"
#include "group/private.h"

int mt_group_exponent(const mt_group *G)
{
    int64_t exponent = 1;
    for (int x = 0; x < G->order; x++)
        exponent = mt_lcm(exponent, G->element_order[x]);
    return (int)exponent;
}

bool mt_group_same_table(const mt_group *G, const mt_group *H)
{
    return G == H || (G->order == H->order && MT_SAME(G->table, H->table, G->order * G->order));
}

bool mt_subgroup_is_inside(const mt_subgroup *H, const mt_subgroup *K)
{
    bool inside = mt_group_same_table(H->parent, K->parent);
    for (int i = 0; inside && i < H->generator_count; i++)
        inside = mt_subgroup_contains(K, H->generators[i]);
    return inside;
}

bool mt_subgroup_is_central(const mt_subgroup *H)
{
    const mt_group *G = H->parent;
    for (int i = 0; i < H->generator_count; i++)
        for (int j = 0; j < G->generator_count; j++)
            if (mt_group_conjugate(G, G->generators[j], H->generators[i]) != H->generators[i])
                return false;
    return true;
}

bool mt_group_centralizes(const mt_group *G, int x_count, const mt_element *x, int y_count,
                          const mt_element *y)
{
    for (int i = 0; i < x_count; i++)
        for (int j = 0; j < y_count; j++)
            if (mt_group_mul(G, x[i], y[j]) != mt_group_mul(G, y[j], x[i]))
                return false;
    return true;
}
