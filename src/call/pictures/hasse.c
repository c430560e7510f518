/* The Hasse diagram of the condensable algebras, for Graphviz. It runs from left to right, with one
 * column for each dimension: boxes are wider than high, so many of them stack better than they line
 * up. */
#include "call/pictures/picture.h"
#include "call/results/phases.h"
#include "call/results/sum.h"

enum { MAX_ALGEBRA_NODES = 1024, SUMMANDS_IN_A_LINE = 5, MAX_LINES = 4 };

/* Symmetric phases are blue and broken ones orange, pale where gapless. Intrinsically gapless ones
 * stand out in green and purple. */
static mt_colour colour_of_phase(mt_phase_type type)
{
    static const struct {
        int hue, strength;
    } colours[] = {
        [MT_SPT] = {.hue = 210, .strength = 60},   [MT_SSB] = {.hue = 28, .strength = 60},
        [MT_GSPT] = {.hue = 210, .strength = 20},  [MT_GSSB] = {.hue = 36, .strength = 20},
        [MT_IGSPT] = {.hue = 130, .strength = 55}, [MT_IGSSB] = {.hue = 295, .strength = 45}};
    return mt_colour_of(colours[type].hue, colours[type].strength);
}

static const char *sum_text(mt_call *call, int count, const mt_summand *summands)
{
    return mt_value_text(call, mt_sum_text(call, count, summands));
}

/* A long sum is cut short. */
static void print_object(mt_picture *picture, mt_fusion object)
{
    const int shown = MT_MIN(object.count, SUMMANDS_IN_A_LINE * MAX_LINES);
    for (int s = 0; s < shown; s += SUMMANDS_IN_A_LINE)
        mt_picture_print(
            picture, "\\n%s%s", s > 0 ? "+ " : "",
            sum_text(picture->call, MT_MIN(SUMMANDS_IN_A_LINE, shown - s), object.summands + s));
    if (shown < object.count)
        mt_picture_print(picture, " + ...");
}

static void print_algebra(mt_picture *picture, const mt_phase_diagram *diagram, int i)
{
    const mt_algebra *A = &diagram->list.algebras[i];
    const mt_phase_type type = diagram->phases[i].type;
    mt_picture_print(picture, "        %d [label=\"%d: %s, dim %d", i + 1, i + 1,
                     mt_phase_type_name(type), A->dimension);
    if (A->module >= 0)
        mt_picture_print(picture, ", module %d", A->module + 1);
    else if (A->label.order != 0)
        mt_picture_print(picture, ", leaves %s", mt_label_format(A->label).text);
    print_object(picture, A->object);
    if (A->twins.count > 0)
        mt_picture_print(picture, "\\ntwin of %s",
                         mt_algebra_numbers_text(picture->call, &diagram->list, A->twins));
    mt_picture_print(picture, "\", fillcolor=\"%s\"%s];\n", colour_of_phase(type).text,
                     A->twins.count > 0 ? ", peripheries=2" : "");
}

/* Writes the number of each algebra's column. */
static void print_columns(int *column, mt_picture *picture, const mt_phase_diagram *diagram)
{
    const mt_algebra_list *list = &diagram->list;
    for (int i = 0, number = 0; i < list->count; number++) {
        const int dimension = list->algebras[i].dimension;
        mt_picture_print(picture, "    {\n        rank=same;\n");
        for (; i < list->count && list->algebras[i].dimension == dimension; i++) {
            column[i] = number;
            print_algebra(picture, diagram, i);
        }
        mt_picture_print(picture, "    }\n");
    }
}

/* The least length of each line keeps the columns in the order of their dimensions. Straight lines
 * are the easiest to follow, but one that passes a column must bend around its boxes. */
static void print_covers(mt_picture *picture, const mt_phase_diagram *diagram, const int *column)
{
    bool straight = true;
    for (int i = 0; i < diagram->list.count; i++)
        for (int c = 0; c < diagram->order.covers[i].count; c++) {
            const int lower = diagram->order.covers[i].places[c];
            const int length = column[i] - column[lower];
            mt_picture_print(picture, "    %d -- %d", lower + 1, i + 1);
            if (length > 1)
                mt_picture_print(picture, " [minlen=%d]", length);
            mt_picture_print(picture, ";\n");
            straight &= length == 1;
        }
    mt_picture_print(picture, straight ? "    splines=line; ranksep=1.8;\n" : "    ranksep=1.2;\n");
}

mt_status mt_draw_algebras(mt_picture *picture, mt_value subject)
{
    MT_SCRATCH(scratch);
    mt_phase_diagram diagram;
    bool too_many;
    const mt_status status =
        mt_phase_diagram_init(&diagram, &too_many, picture->call, subject, MAX_ALGEBRA_NODES);
    if (too_many)
        return MT_FAIL(MT_LIMIT, "the algebras are past the limit of %d for a picture",
                       MAX_ALGEBRA_NODES);
    MT_TRY(status);
    const char *caption;
    int *column;
    MT_TRY(mt_picture_caption(&caption, picture->call, mt_pointed_category_in(subject)));
    MT_NEW(column, &scratch, diagram.list.count);

    mt_picture_print(picture, "graph algebras {\n    label=\"Condensable algebras of ");
    mt_picture_dot_text(picture, caption);
    mt_picture_print(picture, "\\nPhases with the symmetry ");
    mt_picture_dot_text(picture, diagram.symmetry_name);
    mt_picture_print(picture, "\";\n");
    mt_picture_graph_style(picture);
    mt_picture_print(picture, "    rankdir=LR; nodesep=0.12;\n"
                              "    edge [penwidth=1, tailport=e, headport=w];\n");
    print_columns(column, picture, &diagram);
    print_covers(picture, &diagram, column);
    mt_picture_print(picture, "}\n");
    return MT_OK;
}
