/* Finds the symmetry that a call names, and gathers the algebras with their order and phases. */
#include "call/results/phases.h"

#include <inttypes.h>

/* A name such as 8.3.5@2 would not do: it counts the module categories of the label's own cocycle.
 */
static mt_status name_symmetry(const char **name, mt_arena *arena, const mt_fusion_category *C)
{
    const mt_group *G = mt_category_group(&C->pointed);
    const bool twisted = mt_class_order(&C->pointed.omega) > 1;
    const char *group;
    MT_TRY(mt_group_name(&group, G));
    if (C->number == 1)
        return mt_format(name, arena, "Vec(%s)%s", group, twisted ? " with its twist" : "");
    if (!twisted && C->module.subgroup->order == G->order && mt_class_order(&C->module.psi) == 1)
        return mt_format(name, arena, "Rep(%s), module %d", group, C->number);
    return mt_format(name, arena, "of module %d", C->number);
}

static mt_status choose_symmetry(mt_phase_diagram *diagram, mt_call *call, mt_value subject)
{
    MT_SCRATCH(scratch);
    const mt_value option = mt_call_option(call, "symmetry");
    mt_fusion_category C = {.pointed = *mt_pointed_category_in(subject), .number = 1};
    if (option.kind != MT_VALUE_NULL) {
        MT_TRY(mt_fusion_category_from_number(&C, &scratch, mt_pointed_category_in(subject),
                                              option.integer));
    } else if (!mt_value_is_plain(subject)) {
        C = *mt_fusion_category_in(subject);
        MT_TRY(mt_fusion_category_number(&C.number, mt_fusion_category_in(subject)));
    }
    diagram->symmetry = C.number;
    return name_symmetry(&diagram->symmetry_name, call->arena, &C);
}

mt_status mt_phase_diagram_init(mt_phase_diagram *diagram, bool *too_many, mt_call *call,
                                mt_value subject, int limit)
{
    *too_many = false;
    if (mt_call_option(call, "symmetry").kind == MT_VALUE_STRING)
        return MT_FAIL(MT_INVALID, "--symmetry takes a number from modules; a symmetry with a name "
                                   "stands in place of X, as in algebras Rep(D8)");
    if (!mt_value_is_plain(subject) && mt_call_option(call, "symmetry").kind != MT_VALUE_NULL)
        return MT_FAIL(MT_INVALID, "X@K and Rep(G) name the symmetry themselves: leave out "
                                   "--symmetry, or give the pointed category X");
    const mt_status status =
        mt_category_algebras(&diagram->list, call->arena, mt_pointed_category_in(subject), limit);
    *too_many = status == MT_LIMIT && diagram->list.count > limit;
    MT_TRY(status);
    MT_TRY(choose_symmetry(diagram, call, subject));
    MT_TRY(mt_algebra_list_order(&diagram->order, call->arena, &diagram->list));
    MT_NEW(diagram->phases, call->arena, diagram->list.count);
    return mt_algebra_list_phases(diagram->phases, &diagram->list, &diagram->order,
                                  diagram->symmetry - 1);
}

mt_value mt_value_multiplicities(mt_call *call, mt_fusion object, int rank)
{
    const mt_value multiplicities = mt_value_list(call, rank);
    for (int i = 0, s = 0; i < rank; i++) {
        const bool occurs = s < object.count && object.summands[s].simple == i;
        mt_list_add(multiplicities,
                    mt_value_integer(occurs ? object.summands[s++].multiplicity : 0));
    }
    return multiplicities;
}

mt_value mt_value_algebra_numbers(mt_call *call, const mt_algebra_list *list, mt_algebra_set set)
{
    const mt_value numbers = mt_value_list(call, set.count);
    for (int i = 0; i < set.count; i++)
        mt_list_add(numbers, mt_value_integer(list->offset + set.places[i] + 1));
    return numbers;
}

const char *mt_algebra_numbers_text(mt_call *call, const mt_algebra_list *list, mt_algebra_set set)
{
    const char *text = "";
    for (int i = 0; i < set.count; i++) {
        const char *separator = i == 0 ? "" : i + 1 < set.count ? ", " : " and ";
        mt_call_check(call, mt_format(&text, call->arena, "%s%s%" PRId64, text, separator,
                                      list->offset + set.places[i] + 1));
    }
    return text;
}
