/* Pulls a class back with the matrix of the induced map, and describes the image. */
#include "call/results/pullback.h"

#include "call/carried.h"

static mt_value matrix_value(mt_call *call, const mt_induced_map *map)
{
    const int columns = map->target->rank;
    const mt_value rows = mt_value_list(call, map->source->rank);
    for (int i = 0; i < map->source->rank; i++)
        mt_list_add(rows, mt_value_integers(call, columns, map->matrix + i * columns));
    return rows;
}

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

mt_status mt_put_pullback(mt_call *call, const mt_homomorphism *a, mt_value c)
{
    const mt_class *given = c.cohomology_class;
    mt_induced_map *map;
    MT_NEW(map, call->arena, 1);
    MT_TRY(mt_cohomology_induce(map, call->arena, a, given->cohomology->degree));
    mt_class image;
    MT_TRY(mt_induced_map_apply(&image, call->arena, map, given));
    const mt_cochain *values;
    MT_TRY(mt_carried_pullback(&values, call, c, a));
    const mt_cohomology *H = image.cohomology;
    mt_label label = {0};
    if (H->degree == 3)
        MT_TRY(mt_category_label(&label, &(mt_category){.omega = image}));

    MT_TRY(mt_put_group(call, call->result, a->source));
    mt_record_put(call->result, "degree", mt_value_integer(H->degree));
    mt_record_put(call->result, "invariants", mt_value_ints(call, H->rank, H->invariants));
    mt_record_put(call->result, "coordinates", mt_value_coordinates(call, &image));
    mt_record_put(call->result, "class_order", mt_value_integer(mt_class_order(&image)));
    mt_record_put(call->result, "label", mt_value_label(call, label));
    if (mt_call_flag(call, "matrix"))
        mt_record_put(call->result, "matrix", matrix_value(call, map));
    mt_record_put(call->result, "map", mt_value_homomorphism(call, a));
    mt_record_stands_for(call->result, mt_value_class_with(call, &image, values));
    call->data = map;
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

static void show_matrix(mt_call *call, const mt_induced_map *map)
{
    mt_show_table(call);
    mt_show_column(call, "basis class");
    mt_show_column(call, "order");
    for (int j = 0; j < map->target->rank; j++)
        mt_show_column(call, "c_%d (Z/%d)", j + 1, map->target->invariants[j]);
    for (int i = 0; i < map->source->rank; i++) {
        mt_show_cell(call, mt_value_integer(i + 1));
        mt_show_cell(call, mt_value_integer(map->source->invariants[i]));
        for (int j = 0; j < map->target->rank; j++)
            mt_show_cell(call, mt_value_integer(map->matrix[i * map->target->rank + j]));
    }
}

mt_status mt_show_pullback(mt_call *call)
{
    const mt_induced_map *map = call->data;
    const mt_value label = mt_record_get(call->result, "label");
    mt_show_line(call, "%s", mt_cohomology_equation(call, map->target));
    mt_show_line(call, "class %s of order %s%s%s", mt_result_text(call, "coordinates"),
                 mt_result_text(call, "class_order"),
                 label.kind == MT_VALUE_NULL ? "" : ", in the orbit ",
                 label.kind == MT_VALUE_NULL ? "" : label.string);
    if (mt_call_flag(call, "matrix"))
        show_matrix(call, map);
    return MT_OK;
}
