/* Reads a braid from an argument, and describes it in a result. */
#include "call/results/braid.h"

#include <inttypes.h>

#include "call/session.h"

static mt_status refuse_name(mt_call *call, const char *name, const char *others)
{
    mt_guess guess = {.typed = name};
    const char *names = "";
    for (int i = 0; mt_braid_name(i) != NULL; i++) {
        mt_guess_consider(&guess, mt_braid_name(i));
        names = mt_value_format(call, "%s%s%s", names, i > 0 ? ", " : "", mt_braid_name(i)).string;
    }
    if (guess.best != NULL)
        return MT_FAIL(MT_INVALID, "no braid is called '%.40s'; did you mean %s?", name,
                       guess.best);
    return MT_FAIL(MT_INVALID, "'%.40s' is not %sa braid such as [1,-2,1,-2], or one of %s", name,
                   others, names);
}

mt_status mt_braid_argument(mt_braid *braid, mt_call *call, mt_value argument, const char *others)
{
    const mt_value strands = mt_call_option(call, "strands");
    if (strands.kind != MT_VALUE_NULL && strands.integer < 1)
        return MT_FAIL(MT_INVALID, "a braid has at least 1 strand");
    if (argument.kind == MT_VALUE_STRING) {
        int length;
        const int64_t *letters;
        if (!mt_braid_named(&length, &letters, argument.string))
            return refuse_name(call, argument.string, others);
        return mt_braid_from_letters(braid, call->arena, strands.integer, length, letters);
    }
    int64_t *letters;
    MT_NEW(letters, call->arena, mt_value_count(argument));
    for (int64_t k = 0; k < mt_value_count(argument); k++)
        letters[k] = mt_value_at(argument, k).integer;
    return mt_braid_from_letters(braid, call->arena, strands.integer, mt_value_count(argument),
                                 letters);
}

mt_status mt_braid_labels(mt_value *labels, mt_call *call, const mt_braid *braid, const char *noun,
                          mt_value lists)
{
    const int count = braid->component_count;
    *labels = mt_value_list(call, count);
    for (int64_t i = 0; i < mt_value_count(lists); i++)
        for (int64_t j = 0; j < mt_value_count(mt_value_at(lists, i)); j++)
            mt_list_add(*labels, mt_value_at(mt_value_at(lists, i), j));
    MT_TRY(mt_call_status(call));
    if (mt_value_count(*labels) == count)
        return MT_OK;
    return MT_FAIL(MT_INVALID, "the link has %d component%s and needs as many %ss, not %" PRId64,
                   count, count == 1 ? "" : "s", noun, mt_value_count(*labels));
}

const char *mt_braid_suggestion(mt_arena *arena, int i)
{
    (void)arena;
    return mt_braid_name(i);
}

void mt_braid_describe(mt_call *call, const mt_braid *braid)
{
    mt_record_put(call->result, "braid", mt_value_ints(call, braid->length, braid->letters));
    mt_record_put(call->result, "strands", mt_value_integer(braid->strands));
    mt_record_put(call->result, "components", mt_value_integer(braid->component_count));
}

const char *mt_braid_text(mt_call *call)
{
    const int components = (int)mt_record_get(call->result, "components").integer;
    return mt_value_format(call, "the closure of %s, with %d component%s",
                           mt_result_text(call, "braid"), components, components == 1 ? "" : "s")
        .string;
}
