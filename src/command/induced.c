/* The commands that carry a class along a homomorphism: restriction, inflation and pullback. */
#include "command/cohomology.h"

#include <morita/equivalence.h>

#include "base/parallel.h"
#include "cohomology/cochain.h"

static mt_value matrix_value(mt_call *call, const mt_induced_map *map)
{
    const int columns = map->target->rank;
    const mt_value rows = mt_value_list(call, map->source->rank);
    for (int i = 0; i < map->source->rank; i++)
        mt_list_add(rows, mt_value_integers(call, columns, map->matrix + i * columns));
    return rows;
}

/* The name, number and generators of a group, and so what coordinates on it mean. */
static mt_status put_group(mt_call *call, mt_value record, const mt_group *G)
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

/* The result is a*c. */
static mt_status put_pullback(mt_call *call, const mt_homomorphism *a, const mt_class *c)
{
    mt_induced_map *map;
    MT_NEW(map, call->arena, 1);
    MT_TRY(mt_cohomology_induce(map, call->arena, a, c->cohomology->degree));
    mt_class image;
    MT_TRY(mt_induced_map_apply(&image, call->arena, map, c));
    const mt_cohomology *H = image.cohomology;
    mt_label label = {0};
    if (H->degree == 3)
        MT_TRY(mt_category_label(&label, &(mt_category){.omega = image}));

    MT_TRY(put_group(call, call->result, a->source));
    mt_record_put(call->result, "degree", mt_value_integer(H->degree));
    mt_record_put(call->result, "invariants", mt_value_ints(call, H->rank, H->invariants));
    mt_record_put(call->result, "coordinates", mt_value_coordinates(call, &image));
    mt_record_put(call->result, "class_order", mt_value_integer(mt_class_order(&image)));
    mt_record_put(call->result, "label", mt_value_label(call, label));
    if (mt_call_flag(call, "matrix"))
        mt_record_put(call->result, "matrix", matrix_value(call, map));
    mt_record_put(call->result, "map", mt_value_homomorphism(call, a));
    mt_record_stands_for(call->result, mt_value_class(call, &image));
    call->data = map;
    return MT_OK;
}

static mt_status run_restrict(mt_call *call)
{
    mt_homomorphism embedding;
    MT_TRY(mt_subgroup_embed(&embedding, call->arena, call->arguments[1].subgroup));
    return put_pullback(call, &embedding, call->arguments[0].cohomology_class);
}

static mt_status run_pullback(mt_call *call)
{
    return put_pullback(call, call->arguments[1].homomorphism, call->arguments[0].cohomology_class);
}

/* A class that was given on another copy of the quotient keeps its coordinates. */
static mt_status class_on_quotient(mt_class *c, mt_call *call, const mt_group *Q,
                                   const mt_class *given)
{
    const mt_group *copy = given->cohomology->group;
    const mt_identification *id, *copy_id;
    MT_TRY(mt_group_identify(&id, Q));
    MT_TRY(mt_group_identify(&copy_id, copy));
    const bool same =
        copy->order == Q->order && copy_id->number == id->number &&
        (id->number != 0 || (copy->generator_count == Q->generator_count &&
                             MT_SAME(copy->generators, Q->generators, Q->generator_count) &&
                             MT_SAME(copy->table, Q->table, Q->order * Q->order)));
    if (!same) {
        const char *name, *copy_name;
        MT_TRY(mt_group_name(&name, Q));
        MT_TRY(mt_group_name(&copy_name, copy));
        return MT_FAIL(MT_INVALID, "the class is on %s, which is not the quotient, %s", copy_name,
                       name);
    }
    const mt_cohomology *H;
    MT_TRY(mt_group_cohomology(&H, Q, given->cohomology->degree));
    return mt_class_from_coordinates(c, call->arena, H, given->coordinates);
}

static mt_status run_inflate(mt_call *call)
{
    const mt_value given = call->arguments[2], degree = mt_call_option(call, "degree");
    mt_homomorphism projection;
    MT_TRY(mt_subgroup_quotient(&projection, call->arena, call->arguments[1].subgroup));
    mt_class c;
    if (given.kind == MT_VALUE_CLASS) {
        MT_TRY(class_on_quotient(&c, call, projection.target, given.cohomology_class));
    } else {
        const mt_cohomology *H;
        MT_TRY(mt_command_cohomology(&H, projection.target,
                                     degree.kind == MT_VALUE_INTEGER ? degree.integer : 3));
        MT_TRY(mt_command_class(&c, call, H, given, "the quotient"));
    }
    MT_TRY(put_pullback(call, &projection, &c));
    const mt_value quotient = mt_value_record(call);
    MT_TRY(put_group(call, quotient, projection.target));
    mt_record_stands_for(quotient, mt_value_group(projection.target));
    mt_record_put(call->result, "quotient", quotient);
    return MT_OK;
}

/* Of a record that put_group has filled. */
static void show_group(mt_call *call, const char *role, mt_value record)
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
        mt_show_column(call, "Z/%d", map->target->invariants[j]);
    for (int i = 0; i < map->source->rank; i++) {
        mt_show_cell(call, mt_value_integer(i + 1));
        mt_show_cell(call, mt_value_integer(map->source->invariants[i]));
        for (int j = 0; j < map->target->rank; j++)
            mt_show_cell(call, mt_value_integer(map->matrix[i * map->target->rank + j]));
    }
}

static mt_status show_pullback(mt_call *call)
{
    const mt_induced_map *map = call->data;
    const mt_value label = mt_record_get(call->result, "label");
    MT_TRY(mt_show_cohomology(call, map->target));
    mt_show_line(call, "class %s of order %s%s%s",
                 mt_value_text(call, mt_record_get(call->result, "coordinates")),
                 mt_value_text(call, mt_record_get(call->result, "class_order")),
                 label.kind == MT_VALUE_NULL ? "" : ", in the orbit ",
                 label.kind == MT_VALUE_NULL ? "" : label.string);
    if (mt_call_flag(call, "matrix"))
        show_matrix(call, map);
    return MT_OK;
}

static mt_status show_restrict(mt_call *call)
{
    show_group(call, "subgroup", call->result);
    return show_pullback(call);
}

static mt_status show_inflate(mt_call *call)
{
    show_group(call, "quotient", mt_record_get(call->result, "quotient"));
    return show_pullback(call);
}

/* ---- The abelian normal subgroups from whose quotients a class is inflated ---- */

static bool is_central(const mt_subgroup *A)
{
    const mt_group *G = A->parent;
    for (int i = 0; i < A->generator_count; i++) {
        for (int j = 0; j < G->generator_count; j++) {
            if (mt_group_conjugate(G, G->generators[j], A->generators[i]) != A->generators[i])
                return false;
        }
    }
    return true;
}

/* The inflated cocycle vanishes on A, so (A, 0) is a module category, and its dual is pointed. */
static mt_status dual_of_inflation(mt_label *label, const mt_subgroup *A,
                                   const mt_homomorphism *projection, const mt_class *zeta)
{
    MT_SCRATCH(scratch);
    mt_cochain on_quotient, omega;
    MT_TRY(mt_class_cocycle(&on_quotient, &scratch, zeta));
    MT_TRY(mt_cochain_pullback(&omega, &scratch, &on_quotient, projection));
    mt_homomorphism embedding;
    MT_TRY(mt_subgroup_embed(&embedding, &scratch, A));
    const mt_cochain mu = mt_cochain_zero(embedding.source, 2);
    bool pointed;
    mt_category dual;
    MT_TRY(mt_pointed_dual(&pointed, &dual, &scratch, &omega, A, &mu));
    MT_ENSURE(pointed);
    return mt_category_label(label, &dual);
}

static mt_status add_inflation(mt_call *call, mt_value rows, const mt_class *omega,
                               const mt_subgroup *A)
{
    MT_POLL();
    MT_SCRATCH(scratch);
    mt_homomorphism projection;
    mt_induced_map inflation;
    mt_class zeta;
    bool found;
    MT_TRY(mt_subgroup_quotient(&projection, &scratch, A));
    MT_TRY(mt_cohomology_induce(&inflation, &scratch, &projection, 3));
    MT_TRY(mt_induced_map_preimage(&found, &zeta, &scratch, &inflation, omega));
    if (!found)
        return MT_OK;
    mt_arena_adopt(call->arena, &scratch);
    mt_label dual;
    MT_TRY(dual_of_inflation(&dual, A, &projection, &zeta));

    const mt_value row = mt_value_record(call), quotient = mt_value_record(call);
    MT_TRY(put_group(call, quotient, projection.target));
    mt_record_stands_for(quotient, mt_value_group(projection.target));
    mt_record_put(row, "subgroup", mt_value_subgroup(call, A));
    mt_record_put(row, "subgroup_order", mt_value_integer(A->order));
    mt_record_put(row, "central", mt_value_boolean(is_central(A)));
    mt_record_put(row, "quotient", quotient);
    mt_record_put(row, "coordinates", mt_value_coordinates(call, &zeta));
    mt_record_put(row, "dual", mt_value_label(call, dual));
    mt_list_add(rows, row);
    return MT_OK;
}

static mt_status run_inflations(mt_call *call)
{
    const mt_category *X = call->arguments[0].category;
    const mt_subgroup_list *list;
    MT_TRY(mt_group_abelian_normal_subgroups(&list, mt_category_group(X)));
    const mt_value rows = mt_value_list(call, 0);
    mt_status status = MT_OK;
    for (int i = 1; i < list->count && status == MT_OK; i++) { /* the first is 1 */
        mt_progress("subgroups", i, list->count);
        status = add_inflation(call, rows, &X->omega, &list->subgroups[i]);
    }
    mt_progress("subgroups", list->count, list->count);
    MT_TRY(status);
    mt_record_put(call->result, "inflations", rows);
    return MT_OK;
}

static mt_status show_inflations(mt_call *call)
{
    static const char *const headings[] = {"subgroup",   "order", "central", "quotient",
                                           "generators", "class", "dual"};
    const mt_value rows = mt_record_get(call->result, "inflations");
    if (mt_value_count(rows) == 0) {
        mt_show_line(call, "not inflated from the quotient by any abelian normal subgroup but 1");
        return MT_OK;
    }
    mt_show_table(call);
    for (int k = 0; k < MT_LENGTH(headings); k++)
        mt_show_column(call, "%s", headings[k]);
    for (int64_t i = 0; i < mt_value_count(rows); i++) {
        const mt_value row = mt_value_at(rows, i), quotient = mt_record_get(row, "quotient");
        mt_show_cell(call, mt_record_get(row, "subgroup"));
        mt_show_cell(call, mt_record_get(row, "subgroup_order"));
        mt_show_cell(call, mt_record_get(row, "central"));
        mt_show_cell(call, mt_record_get(quotient, "name"));
        mt_show_cell(call, mt_record_get(quotient, "generators"));
        mt_show_cell(call, mt_record_get(row, "coordinates"));
        mt_show_cell(call, mt_record_get(row, "dual"));
    }
    return MT_OK;
}

static const mt_command commands[] = {
    {.name = "restrict",
     .topic = MT_TOPIC_COHOMOLOGY,
     .summary = "restrict a class to a subgroup",
     .arguments = {{.name = "X", .takes = MT_TAKES_CLASS, .presence = MT_CURRENT},
                   {.name = "H", .takes = MT_TAKES_SUBGROUP}},
     .options = {MT_DEGREE_OPTION, {.name = "matrix", .takes = MT_TAKES_FLAG}},
     .run = run_restrict,
     .show = show_restrict},
    {.name = "inflate",
     .topic = MT_TOPIC_COHOMOLOGY,
     .summary = "inflate a class from a quotient",
     .arguments = {{.name = "G", .takes = MT_TAKES_GROUP, .presence = MT_CURRENT},
                   {.name = "N", .takes = MT_TAKES_SUBGROUP},
                   {.name = "CLASS", .takes = MT_TAKES_INTEGERS | MT_TAKES_CLASS}},
     .options = {MT_DEGREE_OPTION, {.name = "matrix", .takes = MT_TAKES_FLAG}},
     .run = run_inflate,
     .show = show_inflate},
    {.name = "pullback",
     .topic = MT_TOPIC_COHOMOLOGY,
     .summary = "pull a class back along a homomorphism",
     .arguments = {{.name = "X", .takes = MT_TAKES_CLASS, .presence = MT_CURRENT},
                   {.name = "MAP", .takes = MT_TAKES_HOMOMORPHISM}},
     .options = {MT_DEGREE_OPTION, {.name = "matrix", .takes = MT_TAKES_FLAG}},
     .run = run_pullback,
     .show = show_pullback},
    {.name = "inflations",
     .topic = MT_TOPIC_COHOMOLOGY,
     .summary = "the quotients from which a cocycle is inflated",
     .arguments = {{.name = "X", .takes = MT_TAKES_CATEGORY, .presence = MT_CURRENT}},
     .run = run_inflations,
     .show = show_inflations,
     .items = "inflations"},
};

MT_COMMANDS(commands)
