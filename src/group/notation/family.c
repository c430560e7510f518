/* Builds a member of a family of groups, at any order within the limit. Cyclic groups keep their
 * generator, and symmetric and alternating groups their permutations. Any other member that the
 * catalogue holds is the catalogue's group. */
#include "group/notation/construct.h"

/* The element i is a^i. */
static mt_status build_cyclic(const mt_group **G, mt_arena *arena, const mt_name *name)
{
    MT_SCRATCH(scratch);
    mt_element *action;
    MT_NEW(action, &scratch, name->order);
    for (int i = 0; i < name->order; i++)
        action[i] = (mt_element)((i + 1) % name->order);
    mt_group_parts parts = {.order = name->order, .generator_count = 1, .name = name->text};
    MT_TRY(mt_parts_from_action(&parts, &scratch, action));
    return mt_group_assemble(G, arena, &parts);
}

/* The cycle (first, ..., last), on points from 0. */
static void set_cycle(uint16_t *image, int degree, int first, int last)
{
    for (int point = 0; point < degree; point++)
        image[point] = (uint16_t)(point < first || point > last ? point
                                  : point == last               ? first
                                                                : point + 1);
}

/* GAP's generators: (1,...,n) and (1,2); or the longest even cycle from 1, and (n-2,n-1,n). */
static mt_status build_on_points(const mt_group **G, mt_arena *arena, const mt_name *name)
{
    MT_SCRATCH(scratch);
    const int n = (int)name->n;
    const bool even = name->kind == MT_NAME_ALTERNATING;
    uint16_t images[2 * 6];
    MT_ENSURE(2 * n <= MT_LENGTH(images));
    set_cycle(images, n, 0, even && n % 2 == 0 ? n - 2 : n - 1);
    const int count = name->order == 1 ? 0 : name->order <= 3 ? 1 : 2;
    if (count == 2)
        set_cycle(images + n, n, even ? n - 3 : 0, even ? n - 1 : 1);
    mt_group_parts parts;
    MT_TRY(mt_permutations_close(&parts, &scratch, name->text, count, n, images));
    MT_ENSURE(parts.order == name->order);
    return mt_group_assemble(G, arena, &parts);
}

mt_status mt_family_build(const mt_group **G, mt_arena *arena, const mt_name *name)
{
    const int half = name->order / 2;
    switch (name->kind) {
    case MT_NAME_CYCLIC:
        return build_cyclic(G, arena, name);
    case MT_NAME_DIHEDRAL:
        return mt_metacyclic_build(G, arena, name->text, half, 2, 0, half - 1);
    case MT_NAME_QUATERNION:
        return mt_metacyclic_build(G, arena, name->text, half, 2, half / 2, half - 1);
    case MT_NAME_QUASIDIHEDRAL:
        return mt_metacyclic_build(G, arena, name->text, half, 2, 0, half / 2 - 1);
    case MT_NAME_SYMMETRIC:
    case MT_NAME_ALTERNATING:
        return build_on_points(G, arena, name);
    case MT_NAME_SMALL_GROUP:
        return mt_catalogue_group(G, name->order, (int)name->q);
    case MT_NAME_DELTA:
        return mt_delta_build(G, arena, name);
    case MT_NAME_PAULI:
    case MT_NAME_EXTRASPECIAL_PLUS:
    case MT_NAME_EXTRASPECIAL_MINUS:
        return mt_extraspecial_build(G, arena, name);
    case MT_NAME_HEISENBERG:
    case MT_NAME_HEISENBERG_FIELD:
        return mt_heisenberg_build(G, arena, name);
    default: /* the linear groups, which are cyclic in dimension 1 */
        return name->n == 1 ? build_cyclic(G, arena, name) : mt_linear_build(G, arena, name);
    }
}
