/* Pulls a class back along a homomorphism, and describes the image and the matrix of the map. */
#include "call/results/pullback.h"

#include "call/carried.h"
#include "call/results/class.h"

mt_status mt_put_group(mt_call *call, mt_value record, const mt_group *G)
{
    const char *name;
    MT_TRY(mt_group_name(&name, G));
    mt_value generators;
    MT_TRY(mt_command_reference_generators(&generators, call, G));
    mt_record_put(record, "name", mt_value_string(name));
    mt_record_put(record, "id", mt_value_group_id(call, G));
    mt_record_put(record, "generators", generators);
    return MT_OK;
}

mt_status mt_value_pullback(mt_value *image, mt_call *call, mt_value c, const mt_homomorphism *a)
{
    if (c.kind == MT_VALUE_GENERAL_CLASS) {
        mt_general_class pulled;
        MT_TRY(mt_general_class_pullback(&pulled, call->arena, c.object, a));
        *image = mt_value_any_class(call, &pulled);
        return mt_call_status(call);
    }
    mt_induced_map map;
    mt_class pulled;
    const mt_cochain *values;
    MT_TRY(mt_cohomology_induce(&map, call->arena, a, c.cohomology_class->cohomology->degree));
    MT_TRY(mt_induced_map_apply(&pulled, call->arena, &map, c.cohomology_class));
    MT_TRY(mt_carried_pullback(&values, call, c, a));
    *image = mt_value_class_with(call, &pulled, values);
    return mt_call_status(call);
}

static mt_status put_matrix(mt_call *call, const mt_homomorphism *a, mt_value c)
{
    const mt_general_cohomology *source, *target;
    const mt_residue *matrix;
    MT_TRY(mt_value_cohomology_of(&source, c));
    MT_TRY(mt_general_cohomology_induce(&target, &matrix, call->arena, source, a));
    const mt_value rows = mt_value_list(call, source->rank);
    for (int i = 0; i < source->rank; i++)
        mt_list_add(rows, mt_value_integers(call, target->rank, matrix + i * target->rank));
    mt_record_put(call->result, "matrix", rows);
    call->data = (void *)source;
    return MT_OK;
}

mt_status mt_put_pullback(mt_call *call, const mt_homomorphism *a, mt_value c)
{
    mt_value image;
    MT_TRY(mt_value_pullback(&image, call, c, a));
    MT_TRY(mt_put_group(call, call->result, a->source));
    MT_TRY(mt_put_class(call, image));
    if (mt_call_flag(call, "matrix"))
        MT_TRY(put_matrix(call, a, c));
    mt_record_put(call->result, "map", mt_value_homomorphism(call, a));
    return MT_OK;
}

void mt_show_group(mt_call *call, const char *role, mt_value record)
{
    const mt_value id = mt_record_get(record, "id");
    const char *name = mt_value_text(call, mt_record_get(record, "name"));
    const char *generators = mt_value_text(call, mt_record_get(record, "generators"));
    if (id.kind == MT_VALUE_NULL)
        mt_show_line(call, "%s %s, with generators %s", role, name, generators);
    else
        mt_show_line(call, "%s %s = %s.%s, with generators %s", role, name,
                     mt_value_text(call, mt_value_at(id, 0)),
                     mt_value_text(call, mt_value_at(id, 1)), generators);
}

static void show_matrix(mt_call *call, const mt_general_cohomology *source)
{
    const mt_value rows = mt_record_get(call->result, "matrix");
    const mt_value invariants = mt_record_get(call->result, "invariants");
    mt_show_table(call);
    mt_show_column(call, "basis class");
    mt_show_column(call, "order");
    for (int j = 0; j < mt_value_count(invariants); j++)
        mt_show_column(call, "c_%d (Z/%d)", j + 1, (int)mt_value_at(invariants, j).integer);
    for (int i = 0; i < source->rank; i++) {
        mt_show_cell(call, mt_value_integer(i + 1));
        mt_show_cell(call, mt_value_integer(source->invariants[i]));
        for (int j = 0; j < mt_value_count(invariants); j++)
            mt_show_cell(call, mt_value_at(mt_value_at(rows, i), j));
    }
}

mt_status mt_show_pullback(mt_call *call)
{
    MT_TRY(mt_show_class(call));
    if (mt_call_flag(call, "matrix"))
        show_matrix(call, call->data);
    return MT_OK;
}
