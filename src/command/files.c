/* The commands that read, describe and write categories, and the one that checks a certificate. */
#include <morita/io.h>

#include "command/command.h"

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
    if (cocycle == NULL)
        return MT_OK;
    if (modulus.kind != MT_VALUE_NULL && modulus.integer < 1)
        return MT_FAIL(MT_INVALID, "the modulus must be a positive integer");
    mt_listed_group listed = {mt_category_group(X), X->listing, X->names};
    if (elements != NULL)
        MT_TRY(mt_listing_read(&listed, call->arena, elements));
    mt_category Y;
    MT_TRY(mt_cocycle_read(&Y, call->arena, &listed, cocycle, modulus.integer));
    *value = mt_value_category(call, &Y);
    return value->kind == MT_VALUE_CATEGORY ? MT_OK : MT_NO_MEMORY;
}

/* Null if the orbits are past the limits. */
static mt_status orbit_size(mt_value *size, mt_call *call, const mt_class *omega)
{
    *size = mt_value_integer(1);
    if (mt_class_order(omega) == 1)
        return MT_OK;
    const mt_orbits *orbits;
    const mt_status status = mt_group_orbits(&orbits, omega->cohomology->group);
    *size = status == MT_OK
                ? mt_value_unsigned(call, orbits->orbits[mt_orbits_find(orbits, omega)].size)
                : mt_value_null();
    return status == MT_LIMIT ? MT_OK : status;
}

static mt_status run_category(mt_call *call)
{
    mt_value value, size;
    MT_TRY(chosen_category(&value, call));
    const mt_category *X = value.category;
    const mt_group *G = mt_category_group(X);
    mt_label label;
    mt_cochain omega;
    const char *name;
    MT_TRY(mt_category_label(&label, X));
    MT_TRY(orbit_size(&size, call, &X->omega));
    MT_TRY(mt_category_cocycle(&omega, call->arena, X));
    MT_TRY(mt_group_name(&name, G));
    mt_record_put(call->result, "id", mt_value_group_id(call, G));
    mt_record_put(call->result, "name", mt_value_string(name));
    mt_record_put(call->result, "label", mt_value_label(call, label));
    mt_record_put(call->result, "coordinates", mt_value_coordinates(call, &X->omega));
    mt_record_put(call->result, "class_order", mt_value_integer(mt_class_order(&X->omega)));
    mt_record_put(call->result, "orbit_size", size);
    mt_record_put(call->result, "exponent", mt_value_integer(mt_cocycle_exponent(&omega)));
    mt_record_stands_for(call->result, value);
    return MT_OK;
}

static const char *field(mt_call *call, const char *key)
{
    return mt_value_text(call, mt_record_get(call->result, key));
}

static mt_status show_category(mt_call *call)
{
    const bool labelled = mt_record_get(call->result, "label").kind != MT_VALUE_NULL;
    const bool counted = mt_record_get(call->result, "orbit_size").kind != MT_VALUE_NULL;
    mt_show_line(call, "%s%s%s, class %s of order %s%s%s, Frobenius-Schur exponent %s",
                 labelled ? field(call, "label") : "", labelled ? " on " : "", field(call, "name"),
                 field(call, "coordinates"), field(call, "class_order"),
                 counted ? ", orbit size " : "", counted ? field(call, "orbit_size") : "",
                 field(call, "exponent"));
    return MT_OK;
}

static mt_status run_save(mt_call *call)
{
    MT_TRY(mt_category_write(call->arguments[1].string, call->arguments[0].category));
    mt_record_put(call->result, "file", call->arguments[1]);
    return MT_OK;
}

static mt_status show_save(mt_call *call)
{
    mt_show_line(call, "category written to %s", call->arguments[1].string);
    return MT_OK;
}

static mt_status run_verify(mt_call *call)
{
    mt_verdict *verdict;
    MT_NEW(verdict, call->arena, 1);
    MT_TRY(mt_certificate_verify(verdict, call->arguments[0].string));
    mt_record_put(call->result, "valid", mt_value_boolean(verdict->valid));
    mt_record_put(call->result, "failure",
                  mt_value_string(verdict->valid ? NULL : verdict->failure));
    call->refuted = !verdict->valid;
    return MT_OK;
}

static mt_status show_verify(mt_call *call)
{
    if (call->refuted)
        mt_show_line(call, "not valid: %s", field(call, "failure"));
    else
        mt_show_line(call, "valid: its two categories are Morita equivalent");
    return MT_OK;
}

static const mt_command commands[] = {
    {.name = "category",
     .topic = MT_TOPIC_CATEGORIES,
     .summary = "identify a category and make it the current one",
     .arguments = {{.name = "X", .takes = MT_TAKES_CATEGORY, .presence = MT_CURRENT}},
     .options = {{.name = "cocycle", .takes = MT_TAKES_FILE, .placeholder = "FILE"},
                 {.name = "modulus", .takes = MT_TAKES_INTEGER, .placeholder = "M"},
                 {.name = "elements", .takes = MT_TAKES_FILE, .placeholder = "FILE"}},
     .run = run_category,
     .show = show_category,
     .sets_current = true},
    {.name = "save",
     .topic = MT_TOPIC_CATEGORIES,
     .summary = "write a category file",
     .arguments = {{.name = "X", .takes = MT_TAKES_CATEGORY, .presence = MT_CURRENT},
                   {.name = "FILE", .takes = MT_TAKES_FILE}},
     .run = run_save,
     .show = show_save},
    {.name = "verify",
     .topic = MT_TOPIC_EQUIVALENCE,
     .summary = "check a certificate of Morita equivalence",
     .arguments = {{.name = "FILE", .takes = MT_TAKES_FILE}},
     .run = run_verify,
     .show = show_verify},
};

MT_COMMANDS(commands)
