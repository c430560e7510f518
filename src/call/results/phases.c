/* Finds the symmetry that a call names, and gathers the algebras with their order and phases. */
#include "call/results/phases.h"

#include <inttypes.h>

const mt_category *mt_pointed_category_of(mt_value subject)
{
    return subject.category;
}

static mt_status choose_symmetry(mt_phase_diagram *diagram, mt_call *call, mt_value subject)
{
    const mt_value option = mt_call_option(call, "symmetry");
    const int count = diagram->list.algebras[diagram->list.count - 1].module + 1;
    const int64_t K = option.kind == MT_VALUE_NULL ? 1 : option.integer;
    if (K < 1 || K > count)
        return MT_FAIL(MT_INVALID, "there is no module category %" PRId64 ": they are 1 to %d", K,
                       count);
    diagram->symmetry = (int)K;
    diagram->symmetry_name = mt_value_text(call, subject);
    if (K == 1)
        return MT_OK;
    return mt_format(&diagram->symmetry_name, call->arena, "%s@%d", diagram->symmetry_name,
                     diagram->symmetry);
}

mt_status mt_phase_diagram_init(mt_phase_diagram *diagram, bool *too_many, mt_call *call,
                                mt_value subject, int limit)
{
    const mt_status status =
        mt_category_algebras(&diagram->list, call->arena, mt_pointed_category_of(subject), limit);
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
