/* Graphs for Graphviz: the module categories of a category, and the Morita classes of an order. */
#include <inttypes.h>

#include <morita/equivalence.h>

#include "call/pictures/picture.h"

enum { MAX_MODULE_NODES = 1024 };

/* A pale colour for each group of an order. Steps of the golden angle keep neighbours apart. */
static mt_colour colour_of_group(int number)
{
    return mt_colour_of((73 + 137 * (number % 360)) % 360, 40);
}

/* ---- Module categories ---- */

static mt_status print_module(mt_picture *picture, int i, const mt_module *M,
                              const mt_dual_summary *dual)
{
    mt_call *call = picture->call;
    const char *subgroup;
    MT_TRY(mt_subgroup_text(&subgroup, call->arena, M->subgroup));
    mt_picture_print(picture, "    %d [label=\"%d: ", i + 1, i + 1);
    mt_picture_dot_text(picture, subgroup);
    if (M->psi.cohomology->rank > 0)
        mt_picture_print(picture, " %s", mt_value_text(call, mt_value_coordinates(call, &M->psi)));
    if (dual->rank < M->subgroup->parent->order)
        mt_picture_print(picture, "\\nrank %d\"];\n", dual->rank);
    else
        mt_picture_print(picture, "\\n%s\", fillcolor=\"%s\"];\n",
                         dual->label.order != 0 ? mt_label_format(dual->label).text : "pointed",
                         colour_of_group(dual->label.group).text);
    return MT_OK;
}

static mt_status print_inclusions(mt_picture *picture, const mt_module_list *list)
{
    MT_SCRATCH(scratch);
    const bool *covers;
    MT_TRY(mt_module_list_covers(&covers, &scratch, list));
    for (int i = 0; i < list->count; i++)
        for (int j = i - 1; j >= 0; j--)
            if (covers[i * list->count + j])
                mt_picture_print(picture, "    %d -- %d;\n", i + 1, j + 1);
    return MT_OK;
}

mt_status mt_draw_modules(mt_picture *picture, const mt_category *X)
{
    MT_SCRATCH(scratch);
    mt_module_list list;
    MT_TRY(mt_category_modules(&list, &scratch, X));
    if (list.count > MAX_MODULE_NODES)
        return MT_FAIL(MT_LIMIT, "%d module categories are past the limit of %d for a picture",
                       list.count, MAX_MODULE_NODES);
    mt_centre Z;
    MT_TRY(mt_category_centre(&Z, &scratch, X));
    mt_dual_summary *duals;
    MT_NEW(duals, &scratch, list.count);
    MT_TRY(mt_module_list_duals(duals, NULL, &list, &Z));
    const char *caption;
    MT_TRY(mt_picture_caption(&caption, picture->call, X));

    mt_picture_print(picture, "graph modules {\n    label=\"Module categories of ");
    mt_picture_dot_text(picture, caption);
    mt_picture_print(picture, "\";\n");
    mt_picture_graph_style(picture);
    for (int i = 0; i < list.count; i++)
        MT_TRY(print_module(picture, i, &list.modules[i], &duals[i]));
    MT_TRY(print_inclusions(picture, &list));
    mt_picture_print(picture, "}\n");
    return MT_OK;
}

/* ---- Morita classes ---- */

/* Each class is a path: a connected component of the graph. */
static void print_class(mt_picture *picture, const mt_label_list *members)
{
    for (int i = 0; i < members->count; i++) {
        const mt_label label = members->labels[i];
        mt_picture_print(picture, "    \"%s\" [label=\"\\N\\n", mt_label_format(label).text);
        mt_picture_dot_text(picture, mt_catalogue_name(label.order, label.group));
        mt_picture_print(picture, "\", fillcolor=\"%s\"];\n", colour_of_group(label.group).text);
    }
    for (int i = 1; i < members->count; i++)
        mt_picture_print(picture, "    \"%s\" -- \"%s\";\n",
                         mt_label_format(members->labels[i - 1]).text,
                         mt_label_format(members->labels[i]).text);
}

/* Graphviz packs the components into rows, in the order given: here, the largest first. */
mt_status mt_draw_classes(mt_picture *picture, int64_t order)
{
    MT_SCRATCH(scratch);
    if (order < 1 || order > MT_MAX_CATALOGUE_ORDER)
        return MT_FAIL(order < 1 ? MT_INVALID : MT_LIMIT,
                       "order %" PRId64 " is outside the limits of the catalogue, 1 to %d", order,
                       MT_MAX_CATALOGUE_ORDER);
    mt_classification result;
    MT_TRY(mt_classify(&result, &scratch, (int)order));
    int columns = 1, largest = 0;
    while (columns * columns < result.category_count)
        columns++;
    mt_picture_print(picture,
                     "graph classes {\n    label=\"Morita classes of order %d\";\n"
                     "    ranksep=0.2; pack=24; packmode=\"array_it%d\";\n",
                     result.order, columns);
    mt_picture_graph_style(picture);
    for (int k = 0; k < result.class_count; k++)
        largest = MT_MAX(largest, result.classes[k].count);
    for (int size = largest; size > 0; size--)
        for (int k = 0; k < result.class_count; k++)
            if (result.classes[k].count == size)
                print_class(picture, &result.classes[k]);
    mt_picture_print(picture, "}\n");
    return MT_OK;
}
