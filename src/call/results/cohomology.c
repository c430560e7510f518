/* Checks the degrees and coordinates that users give, and words cohomology groups. */
#include "call/results/cohomology.h"

#include <inttypes.h>

mt_status mt_command_cohomology(const mt_cohomology **H, const mt_group *G, int64_t degree)
{
    if (degree < 1)
        return MT_FAIL(MT_INVALID, "the degree must be at least 1, not %" PRId64, degree);
    if (degree > MT_MAX_DEGREE)
        return MT_FAIL(MT_LIMIT, "degree %" PRId64 " is past the limit of %d on the degree", degree,
                       MT_MAX_DEGREE);
    return mt_group_cohomology(H, G, (int)degree);
}

mt_status mt_command_class(mt_class *c, mt_call *call, const mt_cohomology *H, mt_value coordinates,
                           const char *what)
{
    if (mt_value_count(coordinates) != H->rank)
        return MT_FAIL(MT_INVALID, "H^%d of %s is %s, so a class has %d coordinate%s, not %" PRId64,
                       H->degree, what, mt_cohomology_text(call, H), H->rank,
                       H->rank == 1 ? "" : "s", mt_value_count(coordinates));
    int64_t *integers;
    MT_NEW(integers, call->arena, H->rank);
    for (int j = 0; j < H->rank; j++)
        integers[j] = mt_value_at(coordinates, j).integer;
    return mt_class_from_coordinates(c, call->arena, H, integers);
}

mt_status mt_command_reference_generators(mt_value *generators, mt_call *call, const mt_group *G)
{
    const mt_identification *id;
    MT_TRY(mt_group_identify(&id, G));
    const mt_group *model = id->number != 0 ? id->from_catalogue.source : G;
    *generators = mt_value_list(call, model->generator_count);
    for (int i = 0; i < model->generator_count; i++) {
        const mt_element x = model->generators[i];
        mt_list_add(*generators,
                    mt_value_element(G, id->number != 0 ? id->from_catalogue.image[x] : x));
    }
    return MT_OK;
}

const char *mt_cohomology_text(mt_call *call, const mt_cohomology *H)
{
    const char *text = H->rank == 0 ? "0" : "";
    for (int j = 0, end = 0; j < H->rank; j = end) {
        while (end < H->rank && H->invariants[end] == H->invariants[j])
            end++;
        const char *times = j == 0 ? "" : " x ";
        const mt_value longer =
            end - j == 1
                ? mt_value_format(call, "%s%sZ/%d", text, times, H->invariants[j])
                : mt_value_format(call, "%s%s(Z/%d)^%d", text, times, H->invariants[j], end - j);
        text = mt_value_text(call, longer);
    }
    return text;
}

const char *mt_cohomology_equation(mt_call *call, const mt_cohomology *H)
{
    return mt_value_format(call, "H^%d(%s, C^x) = %s", H->degree,
                           mt_value_text(call, mt_value_group(H->group)),
                           mt_cohomology_text(call, H))
        .string;
}

mt_status mt_put_cohomology(mt_call *call, int64_t degree)
{
    const mt_cohomology *H;
    MT_TRY(mt_command_cohomology(&H, call->arguments[0].group, degree));
    mt_record_put(call->result, "degree", mt_value_integer(H->degree));
    mt_record_put(call->result, "invariants", mt_value_ints(call, H->rank, H->invariants));
    mt_record_stands_for(call->result, mt_value_cohomology(H));
    return MT_OK;
}
