/* The commands that give explicit values: of a cocycle, and of a cochain that trivialises it. */
#include "command/cohomology.h"

#include <inttypes.h>

#include "module/modules.h"

enum { MAX_PRINTED_VALUES = 1 << 21 };

/* The values of a cochain whose first arguments are fixed and whose others run through a list. */
typedef struct {
    mt_cochain cochain;
    int fixed;
    mt_element arguments[MT_MAX_DEGREE];
    const mt_element *listing; /* of all elements of the cochain's group */
    mt_value elements;         /* the same, as the user knows them */
} value_table;

/* The user's own cocycle of a category, or the standard one of a class. */
static mt_status cocycle_of(mt_cochain *cocycle, mt_call *call, mt_value X)
{
    if (X.kind == MT_VALUE_CATEGORY)
        return mt_category_cocycle(cocycle, call->arena, X.category);
    return mt_class_cocycle(cocycle, call->arena, X.cohomology_class);
}

static mt_status check_size(int order, int free_arguments, const char *advice)
{
    int64_t size = 1;
    for (int i = 0; i < free_arguments; i++) {
        size *= order;
        if (size > MAX_PRINTED_VALUES)
            return MT_FAIL(MT_LIMIT, "a table of %d^%d values is past the limit of %d values%s",
                           order, free_arguments, MAX_PRINTED_VALUES, advice);
    }
    return MT_OK;
}

/* Lists the elements of H in the order of the user's table. The cochain is on H as a group. */
static mt_status list_elements(value_table *table, mt_call *call, mt_value X, const mt_subgroup *H)
{
    const mt_group *G = mt_value_group_of(X);
    const mt_element *given = X.kind == MT_VALUE_CATEGORY ? X.category->listing : NULL;
    const int order = H != NULL ? H->order : G->order;
    mt_element *listing, *place;
    MT_NEW(listing, call->arena, order);
    MT_NEW(place, call->arena, G->order);
    for (int i = 0; i < order; i++)
        place[H != NULL ? H->elements[i] : i] = (mt_element)i;

    table->listing = listing;
    table->elements = mt_value_list(call, order);
    for (int i = 0; i < G->order; i++) {
        const mt_element x = given != NULL ? given[i] : (mt_element)i;
        if (H == NULL || mt_subgroup_contains(H, x)) {
            *listing++ = place[x];
            mt_list_add(table->elements, mt_value_element(G, x));
        }
    }
    return MT_OK;
}

/* Nested lists over the arguments from `position` on. */
static mt_status nest_values(mt_value *values, mt_call *call, value_table *table, int position)
{
    const mt_cochain *cochain = &table->cochain;
    if (position == cochain->degree) {
        *values = mt_value_root(call, mt_cochain_at(cochain, table->arguments), cochain->modulus);
        return MT_OK;
    }
    MT_POLL();
    *values = mt_value_list(call, cochain->group->order);
    for (int i = 0; i < cochain->group->order; i++) {
        table->arguments[position] = table->listing[i];
        mt_value inner;
        MT_TRY(nest_values(&inner, call, table, position + 1));
        mt_list_add(*values, inner);
    }
    return MT_OK;
}

static mt_status put_values(mt_call *call, value_table *table)
{
    mt_value values;
    MT_TRY(nest_values(&values, call, table, table->fixed));
    if (table->fixed == table->cochain.degree) {
        mt_record_put(call->result, "value", values);
    } else {
        mt_record_put(call->result, "elements", table->elements);
        mt_record_put(call->result, "values", values);
    }
    call->data = table;
    return MT_OK;
}

static mt_status run_cocycle(mt_call *call)
{
    const mt_value X = call->arguments[0], given = call->arguments[1];
    const mt_class *c = mt_value_class_of(X);
    const int degree = c->cohomology->degree;
    if (mt_value_count(given) > degree)
        return MT_FAIL(MT_INVALID,
                       "a cocycle of degree %d takes at most %d element%s, not %" PRId64, degree,
                       degree, degree == 1 ? "" : "s", mt_value_count(given));
    value_table *table;
    MT_NEW(table, call->arena, 1);
    table->fixed = (int)mt_value_count(given);
    for (int i = 0; i < table->fixed; i++)
        table->arguments[i] = mt_value_at(given, i).element;
    MT_TRY(check_size(c->cohomology->group->order, degree - table->fixed,
                      "; give the first elements"));
    MT_TRY(cocycle_of(&table->cochain, call, X));
    MT_TRY(list_elements(table, call, X, NULL));
    mt_record_put(call->result, "arguments", given);
    return put_values(call, table);
}

static mt_status run_trivialize(mt_call *call)
{
    const mt_value X = call->arguments[0];
    const mt_group *G = mt_value_group_of(X);
    const int degree = mt_value_class_of(X)->cohomology->degree;
    if (degree != 2 && degree != 3)
        return MT_FAIL(MT_INVALID, "only cocycles of degree 2 or 3 can be trivialised, not %d",
                       degree);
    mt_subgroup H;
    if (call->arguments[1].kind == MT_VALUE_SUBGROUP)
        H = *call->arguments[1].subgroup;
    else
        MT_TRY(mt_subgroup_generate(&H, call->arena, G, G->generator_count, G->generators));
    MT_TRY(check_size(H.order, degree - 1, ""));

    mt_cochain cocycle;
    MT_TRY(cocycle_of(&cocycle, call, X));
    value_table *table;
    MT_NEW(table, call->arena, 1);
    MT_TRY(mt_subgroup_trivialize(&table->cochain, call->arena, &cocycle, &H));
    MT_TRY(list_elements(table, call, X, &H));
    mt_record_put(call->result, "subgroup", mt_value_subgroup(call, &H));
    return put_values(call, table);
}

/* ---- Showing a table ---- */

typedef struct {
    mt_call *call;
    const value_table *table;
    bool sparse;
    int keys; /* the arguments that have a column of their own */
    mt_value key[MT_MAX_DEGREE];
} table_layout;

static void show_rows(table_layout *layout, mt_value values, int position)
{
    mt_call *call = layout->call;
    if (position < layout->keys) {
        for (int64_t i = 0; i < mt_value_count(values); i++) {
            layout->key[position] = mt_value_at(layout->table->elements, i);
            show_rows(layout, mt_value_at(values, i), position + 1);
        }
        return;
    }
    if (layout->sparse &&
        mt_cyclotomic_equal(values.cyclotomic, mt_value_root(call, 0, 1).cyclotomic))
        return;
    for (int k = 0; k < layout->keys; k++)
        mt_show_cell(call, layout->key[k]);
    if (layout->sparse)
        mt_show_cell(call, values);
    for (int64_t i = 0; i < mt_value_count(values); i++)
        mt_show_cell(call, mt_value_at(values, i));
}

static mt_status show_values(mt_call *call)
{
    const value_table *table = call->data;
    const int degree = table->cochain.degree;
    if (table->fixed == degree) {
        mt_show_line(call, "%s", mt_value_text(call, mt_record_get(call->result, "value")));
        return MT_OK;
    }
    table_layout layout = {.call = call, .table = table, .sparse = mt_call_flag(call, "sparse")};
    layout.keys = layout.sparse ? degree : degree - 1;
    mt_show_table(call);
    for (int k = 0; k < layout.keys; k++) {
        if (degree <= 3)
            mt_show_column(call, "%c", "ghk"[k]);
        else
            mt_show_column(call, "g_%d", k + 1);
        layout.key[k] = mt_value_at(mt_record_get(call->result, "arguments"), k);
    }
    if (layout.sparse)
        mt_show_column(call, "value");
    for (int64_t i = 0; !layout.sparse && i < mt_value_count(table->elements); i++)
        mt_show_column(call, "%s", mt_value_text(call, mt_value_at(table->elements, i)));
    show_rows(&layout, mt_record_get(call->result, "values"), table->fixed);
    return MT_OK;
}

static const mt_command commands[] = {
    {.name = "cocycle",
     .topic = MT_TOPIC_COHOMOLOGY,
     .summary = "the values of a cocycle",
     .arguments = {{.name = "X",
                    .takes = MT_TAKES_CATEGORY | MT_TAKES_CLASS,
                    .presence = MT_CURRENT},
                   {.name = "g", .takes = MT_TAKES_ELEMENT, .presence = MT_REPEATED}},
     .options = {MT_DEGREE_OPTION, {.name = "sparse", .takes = MT_TAKES_FLAG}},
     .run = run_cocycle,
     .show = show_values},
    {.name = "trivialize",
     .alias = "trivialise",
     .topic = MT_TOPIC_COHOMOLOGY,
     .summary = "write a cocycle as a coboundary on a subgroup",
     .arguments = {{.name = "X",
                    .takes = MT_TAKES_CATEGORY | MT_TAKES_CLASS,
                    .presence = MT_CURRENT},
                   {.name = "H", .takes = MT_TAKES_SUBGROUP, .presence = MT_OPTIONAL}},
     .options = {MT_DEGREE_OPTION, {.name = "sparse", .takes = MT_TAKES_FLAG}},
     .run = run_trivialize,
     .show = show_values},
};

MT_COMMANDS(commands)
