/* The command draw: pictures, as SVG or in the language of Graphviz. */
#include "call/pictures/picture.h"
#include "call/results/phases.h"

static mt_status draw(mt_picture *picture, const char *what, mt_value subject)
{
    const bool classes = strcmp(what, "classes") == 0, algebras = strcmp(what, "algebras") == 0;
    if (!algebras && mt_call_option(picture->call, "symmetry").kind != MT_VALUE_NULL)
        return MT_FAIL(MT_INVALID, "--symmetry goes with draw algebras");
    if (classes && subject.kind == MT_VALUE_INTEGER)
        return mt_draw_classes(picture, subject.integer);
    if (subject.kind == MT_VALUE_INTEGER)
        return MT_FAIL(MT_INVALID, "draw %s needs a category, not an order", what);
    if (algebras)
        return mt_draw_algebras(picture, subject);
    const mt_category *X = mt_pointed_category_in(subject);
    if (strcmp(what, "modular") == 0)
        return mt_draw_s_matrix(picture, X);
    if (!mt_value_is_plain(subject))
        return MT_FAIL(MT_INVALID, "draw %s needs a pointed category X, not a dual X@K", what);
    return classes ? mt_draw_classes(picture, mt_category_group(X)->order)
                   : mt_draw_modules(picture, X);
}

static mt_status run_draw(mt_call *call)
{
    const char *what = call->arguments[0].string;
    mt_picture picture = {.call = call};
    MT_TRY(draw(&picture, what, call->arguments[1]));
    MT_TRY(picture.status);
    const char *language = strcmp(what, "modular") == 0 ? "svg" : "dot";
    mt_record_put(call->result, "language", mt_value_string(language));
    mt_record_put(call->result, "text", mt_value_string(picture.text));
    return MT_OK;
}

static mt_status show_draw(mt_call *call)
{
    mt_show_raw(call, "%s", mt_result_text(call, "text"));
    return MT_OK;
}

static const mt_command command = {
    .name = "draw",
    .topic = MT_TOPIC_SHELL,
    .summary = "draw an S-matrix, modules, algebras or classes",
    .keywords = "picture plot graph svg dot png pdf hasse",
    .arguments =
        {{.name = "WHAT", .takes = MT_TAKES_WORD, .choices = "modular|modules|algebras|classes"},
         {.name = "X", .takes = MT_TAKES_INTEGER | MT_TAKES_ANY_CATEGORY, .presence = MT_CURRENT}},
    .options = {MT_SYMMETRY_OPTION},
    .draws = true,
    .run = run_draw,
    .show = show_draw,
};

MT_COMMAND(command)
