/* The command category: identifies a category, whose cocycle may come from a file or from Lua. */
#include <morita/io.h>

#include "call/kinds/function.h"
#include "call/kinds/fusion_category.h"
#include "call/notation.h"
#include "call/results/inventory.h"

/* category(G, cocycle [, modulus]) in Lua. */
static mt_status category_of_function(mt_value *value, mt_call *call)
{
    mt_category X = *call->arguments[0].category;
    MT_TRY(mt_function_cocycle(&X.given, call, call->arguments[1].function, call->arguments[0], 3,
                               call->arguments[2]));
    MT_TRY(mt_class_from_cocycle(&X.omega, call->arena, X.given));
    *value = mt_value_category(call, &X);
    return mt_call_status(call);
}

/* The argument, or the category of the cocycle that the options give on its group. */
static mt_status chosen_category(mt_value *value, mt_call *call)
{
    const mt_category *X = call->arguments[0].category;
    const char *cocycle = mt_call_option(call, "cocycle").string;
    const char *elements = mt_call_option(call, "elements").string;
    const mt_value modulus = mt_call_option(call, "modulus");
    *value = call->arguments[0];
    if (cocycle == NULL && (elements != NULL || modulus.kind != MT_VALUE_NULL))
        return MT_FAIL(MT_INVALID, "--%s goes with --cocycle FILE",
                       elements ? "elements" : "modulus");
    const bool in_lua = call->arguments[1].kind == MT_VALUE_FUNCTION;
    if (in_lua && cocycle != NULL)
        return MT_FAIL(MT_INVALID, "there are two cocycles: one in Lua, and a file");
    if (in_lua)
        return category_of_function(value, call);
    if (cocycle == NULL)
        return MT_OK;
    if (modulus.kind != MT_VALUE_NULL && modulus.integer < 1)
        return MT_FAIL(MT_INVALID, "the modulus must be a positive integer");
    mt_listed_group listed = {
        .group = mt_category_group(X), .listing = X->listing, .names = X->names};
    if (elements != NULL)
        MT_TRY(mt_listing_read(&listed, call->arena, elements));
    mt_category Y;
    mt_read_report report;
    MT_TRY(mt_cocycle_read_reporting(&Y, &report, call->arena, &listed, cocycle, modulus.integer));
    mt_note_reading(call, cocycle, &report);
    *value = mt_value_category(call, &Y);
    return value->kind == MT_VALUE_CATEGORY ? MT_OK : MT_NO_MEMORY;
}

/* X@K gets its canonical name, where it has one. */
static mt_status run_dual(mt_call *call, const mt_fusion_category *C)
{
    bool has_cocycle = call->arguments[1].kind != MT_VALUE_NULL;
    for (int i = 0; i < MT_MAX_OPTIONS && call->command->options[i].name != NULL; i++)
        has_cocycle |= call->options[i].kind != MT_VALUE_NULL;
    if (has_cocycle)
        return MT_FAIL(MT_INVALID, "a cocycle goes with a group, not with X@K, Rep(G) or Vec(G)");
    mt_fusion_value value = {.category = *C};
    mt_dimensions simples;
    MT_TRY(mt_fusion_value_find_name(&value));
    MT_TRY(mt_module_dimensions(&simples, call->arena, &C->module));
    const int dimension = C->module.subgroup->parent->order;
    mt_record_put(call->result, "name", mt_value_fusion_name(call, value.name));
    mt_record_put(call->result, "dimension", mt_value_integer(dimension));
    mt_record_put(call->result, "rank", mt_value_integer(simples.count));
    mt_record_put(call->result, "dims", mt_value_ints(call, simples.count, simples.dimensions));
    mt_record_put(call->result, "pointed", mt_value_boolean(simples.count == dimension));
    mt_record_stands_for(call->result, mt_value_fusion_category(call, &value));
    return MT_OK;
}

static void show_dual(mt_call *call)
{
    const mt_value name = mt_record_get(call->result, "name");
    mt_show_line(call, "%s: dimension %s, rank %s, %s, simple objects of dimensions %s",
                 name.kind == MT_VALUE_NULL ? "past the limits of names" : name.string,
                 mt_result_text(call, "dimension"), mt_result_text(call, "rank"),
                 mt_record_get(call->result, "pointed").boolean ? "pointed" : "not pointed",
                 mt_dimensions_text(call, mt_record_get(call->result, "dims")).string);
}

static mt_status run_category(mt_call *call)
{
    if (call->arguments[0].kind == MT_VALUE_FUSION_CATEGORY)
        return run_dual(call, mt_fusion_category_in(call->arguments[0]));
    mt_value value;
    MT_TRY(chosen_category(&value, call));
    const mt_category *X = value.category;
    const mt_group *G = mt_category_group(X);
    mt_label label;
    mt_cochain omega;
    const char *name;
    uint64_t size;
    MT_TRY(mt_category_label(&label, X));
    MT_TRY(mt_class_orbit_size(&size, &X->omega));
    MT_TRY(mt_category_cocycle(&omega, call->arena, X));
    MT_TRY(mt_group_name(&name, G));
    mt_record_put(call->result, "id", mt_value_group_id(call, G));
    mt_record_put(call->result, "name", mt_value_string(name));
    mt_record_put(call->result, "label", mt_value_label(call, label));
    mt_record_put(call->result, "coordinates", mt_value_coordinates(call, &X->omega));
    mt_record_put(call->result, "class_order", mt_value_integer(mt_class_order(&X->omega)));
    mt_record_put(call->result, "orbit_size",
                  size ? mt_value_unsigned(call, size) : mt_value_null());
    mt_record_put(call->result, "exponent", mt_value_integer(mt_cocycle_exponent(&omega)));
    mt_record_stands_for(call->result, value);
    return MT_OK;
}

static mt_status show_category(mt_call *call)
{
    if (call->arguments[0].kind == MT_VALUE_FUSION_CATEGORY) {
        show_dual(call);
        return MT_OK;
    }
    const bool labelled = mt_record_get(call->result, "label").kind != MT_VALUE_NULL;
    const bool counted = mt_record_get(call->result, "orbit_size").kind != MT_VALUE_NULL;
    mt_show_line(call, "%s%s%s, class %s of order %s%s%s, Frobenius-Schur exponent %s",
                 labelled ? mt_result_text(call, "label") : "", labelled ? " on " : "",
                 mt_result_text(call, "name"), mt_result_text(call, "coordinates"),
                 mt_result_text(call, "class_order"), counted ? ", orbit size " : "",
                 counted ? mt_result_text(call, "orbit_size") : "",
                 mt_result_text(call, "exponent"));
    return MT_OK;
}

static const mt_command command = {
    .name = "category",
    .topic = MT_TOPIC_CATEGORIES,
    .summary = "identify a category and make it the current one",
    .keywords = "label load read open import product stack stacking",
    .arguments = {{.name = "X", .takes = MT_TAKES_ANY_CATEGORY, .presence = MT_CURRENT},
                  {.name = "the cocycle", .takes = MT_TAKES_COCHAIN, .presence = MT_IN_LUA},
                  {.name = "the modulus", .takes = MT_TAKES_INTEGER, .presence = MT_IN_LUA}},
    .options = {{.name = "cocycle", .takes = MT_TAKES_FILE, .placeholder = "FILE"},
                {.name = "modulus", .takes = MT_TAKES_INTEGER, .placeholder = "M"},
                {.name = "elements", .takes = MT_TAKES_FILE, .placeholder = "FILE"}},
    .run = run_category,
    .show = show_category,
    .sets_current = true,
};

MT_COMMAND(command)
