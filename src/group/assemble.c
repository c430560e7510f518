/* Creates groups from multiplication tables: checks a table, copies it, and chooses and names the
 * generators. */
#include "group/private.h"

static mt_status set_table(mt_group *G, mt_arena *arena, const mt_group_parts *parts)
{
    const int n = parts->order;
    mt_element *table, *inverse;
    int *element_order;
    MT_NEW(table, arena, n * n);
    MT_NEW(inverse, arena, n);
    MT_NEW(element_order, arena, n);
    MT_COPY(table, parts->table, n * n);
    G->order = n;
    G->table = table;
    mt_group_measure(G, inverse, element_order);
    return MT_OK;
}

static mt_status name_generators(mt_group *G, mt_arena *arena, const char *const *given)
{
    const char **names;
    MT_NEW(names, arena, G->generator_count);
    for (int i = 0; i < G->generator_count; i++)
        if (given != NULL)
            MT_TRY(mt_format(&names[i], arena, "%s", given[i]));
        else if (G->generator_count <= 26)
            MT_TRY(mt_format(&names[i], arena, "%c", 'a' + i));
        else
            MT_TRY(mt_format(&names[i], arena, "g%d", i + 1));
    G->generator_names = names;
    return MT_OK;
}

static mt_status set_generators(mt_group *G, mt_arena *arena, const mt_group_parts *parts)
{
    mt_generators chosen = {0};
    if (parts->generators == NULL)
        mt_group_choose_generators(&chosen, G);
    const int count = parts->generators ? parts->generator_count : chosen.count;
    mt_element *generators;
    MT_NEW(generators, arena, count);
    MT_COPY(generators, parts->generators ? parts->generators : chosen.elements, count);
    G->generator_count = count;
    G->generators = generators;

    mt_span span;
    mt_span_init(&span, G, count, generators);
    MT_ENSURE(span.order == G->order);
    int product = 1;
    for (int i = 0; i < count && product <= G->order; i++)
        product *= G->element_order[generators[i]];
    G->cyclic_factors = G->abelian && product == G->order;
    return name_generators(G, arena, parts->generators ? parts->generator_names : NULL);
}

static mt_status set_origin(struct mt_group_private *own, mt_arena *arena,
                            const mt_group_parts *parts)
{
    if (parts->name != NULL)
        MT_TRY(mt_format(&own->name, arena, "%s", parts->name));
    if (parts->degree > 0) {
        uint16_t *permutations;
        MT_NEW(permutations, arena, (int64_t)parts->order * parts->degree);
        MT_COPY(permutations, parts->permutations, (int64_t)parts->order * parts->degree);
        own->degree = parts->degree;
        own->permutations = permutations;
    }
    return MT_OK;
}

static mt_status check_order(int64_t order)
{
    if (order < 1)
        return MT_FAIL(MT_INVALID, "a group has at least one element");
    if (order > MT_MAX_GROUP_ORDER)
        return MT_FAIL(MT_LIMIT, "the group's order is past the limit of %d", MT_MAX_GROUP_ORDER);
    return MT_OK;
}

mt_status mt_group_assemble(const mt_group **G, mt_arena *arena, const mt_group_parts *parts)
{
    MT_TRY(check_order(parts->order));
    MT_SCRATCH(home);
    mt_group *group;
    MT_NEW(group, &home, 1);
    MT_NEW(group->private_data, &home, 1);
    MT_TRY(set_table(group, &home, parts));
    MT_TRY(set_generators(group, &home, parts));
    MT_TRY(set_origin(group->private_data, &home, parts));
    mt_arena_adopt(&group->private_data->arena, &home);
    MT_TRY(mt_group_keep(arena, group));
    *G = group;
    return MT_OK;
}

static mt_status check_table(int n, const mt_element *table)
{
    for (int x = 0; x < n; x++) {
        bool invertible = false;
        for (int y = 0; y < n; y++) {
            if (table[x * n + y] >= n)
                return MT_FAIL(MT_INVALID,
                               "not a group: the product of %d and %d is %d, which is "
                               "not among the elements 0 to %d",
                               x, y, table[x * n + y], n - 1);
            invertible |= table[x * n + y] == 0;
        }
        if (table[x] != x || table[x * n] != x)
            return MT_FAIL(MT_INVALID, "the identity must be 0, but 0*%d is %d and %d*0 is %d", x,
                           table[x], x, table[x * n]);
        if (!invertible)
            return MT_FAIL(MT_INVALID, "not a group: the element %d has no inverse", x);
    }
    mt_element t[3];
    if (!mt_table_associative(t, n, table))
        return MT_FAIL(MT_INVALID,
                       "not a group: (xy)z differs from x(yz) for (x, y, z) = "
                       "(%d, %d, %d)",
                       t[0], t[1], t[2]);
    return MT_OK;
}

mt_status mt_group_from_table(const mt_group **G, mt_arena *arena, int order,
                              const mt_element *table)
{
    MT_TRY(check_order(order));
    MT_TRY(check_table(order, table));
    return mt_group_assemble(G, arena, &(mt_group_parts){.order = order, .table = table});
}

mt_status mt_group_cyclic_product(const mt_group **G, mt_arena *arena, int count, const int *orders)
{
    MT_SCRATCH(scratch);
    int n = 1;
    for (int j = 0; j < count; j++) {
        MT_TRY(check_order((int64_t)n * orders[j]));
        n *= orders[j];
    }
    mt_element *action, *generators, *table;
    MT_NEW(action, &scratch, (int64_t)count * n);
    MT_NEW(generators, &scratch, count);
    for (int j = 0, step = 1; j < count; step *= orders[j++]) {
        const int period = step * orders[j];
        for (int x = 0; x < n; x++)
            action[j * n + x] = (mt_element)(x - x % period + (x + step) % period);
        generators[j] = action[j * n];
    }
    MT_TRY(mt_table_from_action(&table, &scratch, n, count, action));
    const mt_group_parts parts = {
        .order = n, .table = table, .generator_count = count, .generators = generators};
    return mt_group_assemble(G, arena, &parts);
}
