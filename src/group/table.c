/* Fills in a multiplication table from the action of generators, and tests a table for
 * associativity by Light's test. Both work on plain arrays, a row at a time. */
#include "group/private.h"

/* Element i of a breadth-first walk is an earlier one, `from`, times a generator. */
typedef struct {
    mt_element element, from;
    int generator;
} step;

static int walk(step *steps, int order, int count, const mt_element *action)
{
    uint64_t seen[MT_SET_WORDS] = {1};
    int length = 1;
    for (int i = 0; i < length; i++)
        for (int j = 0; j < count; j++) {
            const mt_element next = action[j * order + steps[i].element];
            if (!mt_set_has(seen, next)) {
                mt_set_add(seen, next);
                steps[length++] = (step){.element = next, .from = steps[i].element, .generator = j};
            }
        }
    return length;
}

mt_status mt_table_from_action(mt_element **table, mt_arena *arena, int order, int count,
                               const mt_element *action)
{
    MT_SCRATCH(scratch);
    step *steps;
    MT_NEW(steps, &scratch, order);
    MT_ENSURE(walk(steps, order, count, action) == order);
    MT_NEW(*table, arena, order * order);
    for (int i = 0; i < order; i++) {
        mt_element *row = *table + steps[i].element * order;
        if (steps[i].from == 0) { /* the identity or a generator x: x(yg) = (xy)g */
            row[0] = steps[i].element;
            for (const step *s = steps + 1; s < steps + order; s++)
                row[s->element] = action[s->generator * order + row[s->from]];
        } else { /* (xg)y = x(gy) */
            const mt_element *x = *table + steps[i].from * order;
            const mt_element *g = *table + action[steps[i].generator * order] * order;
            for (int y = 0; y < order; y++)
                row[y] = x[g[y]];
        }
    }
    return MT_OK;
}

/* The y with (xy)z = x(yz) for all x and z are closed under products, and as they have inverses
 * they form a group. So only its generators need the test, and each at least doubles it. */
bool mt_table_associative(mt_element triple[3], int order, const mt_element *table)
{
    const mt_group magma = {.order = order, .table = table};
    mt_span proved;
    mt_span_init(&proved, &magma, 0, NULL);
    for (int y = 1; y < order; y++) {
        if (mt_set_has(proved.members, (mt_element)y))
            continue;
        for (int x = 1; x < order; x++) {
            const mt_element *by_x = table + x * order, *by_y = table + y * order;
            const mt_element *by_xy = table + by_x[y] * order;
            for (int z = 1; z < order; z++)
                if (by_xy[z] != by_x[by_y[z]]) {
                    triple[0] = (mt_element)x;
                    triple[1] = (mt_element)y;
                    triple[2] = (mt_element)z;
                    return false;
                }
        }
        mt_span_add(&proved, (mt_element)y);
    }
    return true;
}
