/* Checks the degrees and coordinates that users give, and words cohomology groups. */
#include "call/results/cohomology.h"

#include <inttypes.h>

mt_status mt_command_cohomology(const mt_cohomology **H, const mt_group *G, int64_t degree)
{
    MT_TRY(mt_command_check_degree(degree));
    return mt_group_cohomology(H, G, (int)degree);
}

mt_status mt_command_general_class(mt_general_class *c, mt_call *call,
                                   const mt_general_cohomology *H, mt_value coordinates,
                                   const char *what)
{
    const mt_coefficients *A = &H->coefficients;
    if (!mt_coefficients_are_plain(A))
        what =
            mt_value_format(call, "%s with coefficients %s%s", what, mt_coefficients_name(call, A),
                            A->unitary != NULL ? " and this action" : "")
                .string;
    if (mt_value_count(coordinates) != H->rank)
        return MT_FAIL(MT_INVALID, "H^%d of %s is %s, so a class has %d coordinate%s, not %" PRId64,
                       H->degree, what, mt_invariants_text(call, H->rank, H->invariants), H->rank,
                       H->rank == 1 ? "" : "s", mt_value_count(coordinates));
    int64_t *integers;
    MT_NEW(integers, call->arena, H->rank);
    for (int j = 0; j < H->rank; j++)
        integers[j] = mt_value_at(coordinates, j).integer;
    return mt_general_class_from_coordinates(c, call->arena, H, integers);
}

mt_status mt_command_class(mt_class *c, mt_call *call, const mt_cohomology *H, mt_value coordinates,
                           const char *what)
{
    const mt_general_cohomology *general;
    mt_general_class read;
    MT_TRY(mt_group_general_cohomology(&general, H->group, H->degree, &(mt_coefficients){0}));
    MT_TRY(mt_command_general_class(&read, call, general, coordinates, what));
    return mt_general_class_to_class(c, &read);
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
    return mt_invariants_text(call, H->rank, H->invariants);
}

void mt_put_invariants(mt_call *call, int degree, int rank, const int *invariants)
{
    mt_record_put(call->result, "degree", mt_value_integer(degree));
    mt_record_put(call->result, "invariants", mt_value_ints(call, rank, invariants));
}

void mt_put_coefficients(mt_call *call, const mt_coefficients *A)
{
    mt_record_put(call->result, "coefficients", mt_value_string(mt_coefficients_name(call, A)));
    mt_record_put(call->result, "unitary",
                  A->unitary != NULL ? mt_value_subgroup(call, A->unitary) : mt_value_null());
}

mt_status mt_put_cohomology(mt_call *call, int64_t degree, const mt_coefficients *A)
{
    const mt_general_cohomology *H;
    MT_TRY(mt_command_general_cohomology(&H, call->arguments[0].group, degree, A));
    mt_put_invariants(call, H->degree, H->rank, H->invariants);
    mt_record_stands_for(call->result, mt_value_any_cohomology(call, H));
    return MT_OK;
}

mt_status mt_show_cohomology(mt_call *call)
{
    const mt_general_cohomology *H;
    MT_TRY(mt_value_cohomology_of(&H, call->result.items->object));
    mt_show_line(
        call, "H^%d(%s, %s) = %s%s", H->degree, mt_value_text(call, mt_value_group(H->group)),
        mt_coefficients_name(call, &H->coefficients),
        mt_invariants_text(call, H->rank, H->invariants), mt_action_text(call, &H->coefficients));
    return MT_OK;
}
