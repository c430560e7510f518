/* The readers of objects: elements, subgroups, homomorphisms, groups, categories and classes. Text
 * goes to the library's parsers, by way of the session's recent groups. */
#include <ctype.h>
#include <inttypes.h>

#include "command/cohomology.h"
#include "command/private.h"

/* A part of the text, such as an item of a list, which may again be a variable. */
static mt_status read_part(mt_value *value, const mt_reading *reading, unsigned takes,
                           mt_value part)
{
    mt_parameter parameter = *reading->parameter;
    parameter.takes = takes;
    return mt_call_read(value, reading->call, &parameter, reading->context,
                        (mt_word){.value = part, .bare = reading->bare});
}

/* Cuts "D8[1,0]" before its last bracket; false if the text does not end in one. */
static bool cut_list(mt_value *head, mt_value *list, mt_call *call, const char *text)
{
    const char *end = strchr(text, '\0');
    while (end > text && isspace((unsigned char)end[-1]))
        end--;
    const char *open = strrchr(text, '[');
    if (open == NULL || end[-1] != ']')
        return false;
    *list = mt_value_string(open);
    while (open > text && isspace((unsigned char)open[-1]))
        open--;
    *head = mt_value_format(call, "%.*s", (int)(open - text), text);
    return true;
}

/* ---- Inside a group ---- */

static mt_status check_belongs(const mt_reading *reading, const mt_group *G, mt_value given)
{
    if (mt_group_same_table(G, reading->context))
        return MT_OK;
    return MT_FAIL(MT_INVALID, "the %s %.60s belongs to another group",
                   mt_value_kind_name(given.kind), mt_value_text(reading->call, given));
}

static mt_status from_exponents(mt_element *x, const mt_reading *reading, mt_value given)
{
    const mt_group *G = reading->context;
    mt_value exponents;
    MT_TRY(mt_read_integers(&exponents, reading, given));
    if (!G->cyclic_factors)
        return MT_FAIL(MT_INVALID, "exponents need a product of cyclic groups, such as C4 x C2");
    if (mt_value_count(exponents) != G->generator_count)
        return MT_FAIL(MT_INVALID, "an element has %d exponents here, not %" PRId64,
                       G->generator_count, mt_value_count(exponents));
    for (int i = 0; i < G->generator_count; i++)
        *x = mt_group_mul(G, *x,
                          mt_group_power(G, G->generators[i], mt_value_at(exponents, i).integer));
    return MT_OK;
}

mt_status mt_read_element(mt_value *value, const mt_reading *reading, mt_value given)
{
    MT_ENSURE(reading->context != NULL);
    *value = mt_value_element(reading->context, 0);
    if (given.kind == MT_VALUE_STRING) {
        mt_listed_group listed;
        MT_TRY(mt_group_listed(&listed, reading->context));
        return mt_listed_element_parse(&value->element, &listed, given.string);
    }
    if (given.kind == MT_VALUE_LIST)
        return from_exponents(&value->element, reading, given);
    if (given.kind != MT_VALUE_ELEMENT)
        return mt_read_mismatch(reading, given);
    value->element = given.element;
    return check_belongs(reading, given.group, given);
}

mt_status mt_read_elements(mt_value *value, const mt_reading *reading, mt_value given)
{
    mt_value items, element;
    MT_TRY(mt_read_items(&items, reading, given));
    *value = mt_value_list(reading->call, mt_value_count(items));
    for (int64_t i = 0; i < mt_value_count(items); i++) {
        MT_TRY(read_part(&element, reading, MT_TAKES_ELEMENT, mt_value_at(items, i)));
        mt_list_add(*value, element);
    }
    return mt_call_status(reading->call);
}

static mt_status read_element_array(mt_element **elements, int *count, const mt_reading *reading,
                                    mt_value given)
{
    mt_value list;
    MT_TRY(mt_read_elements(&list, reading, given));
    *count = (int)mt_value_count(list);
    MT_NEW(*elements, reading->call->arena, *count);
    for (int i = 0; i < *count; i++)
        (*elements)[i] = mt_value_at(list, i).element;
    return MT_OK;
}

mt_status mt_read_subgroup(mt_value *value, const mt_reading *reading, mt_value given)
{
    const mt_group *G = reading->context;
    mt_arena *arena = reading->call->arena;
    mt_subgroup H;
    MT_ENSURE(G != NULL);
    if (given.kind == MT_VALUE_STRING) {
        MT_TRY(mt_subgroup_parse(&H, arena, G, given.string));
    } else if (given.kind == MT_VALUE_SUBGROUP) {
        MT_TRY(check_belongs(reading, given.subgroup->parent, given));
        H = *given.subgroup;
        H.parent = G;
    } else if (given.kind == MT_VALUE_GROUP && mt_group_same_table(G, given.group)) {
        MT_TRY(mt_subgroup_generate(&H, arena, G, G->generator_count, G->generators));
    } else if (given.kind == MT_VALUE_LIST || given.kind == MT_VALUE_ELEMENT) {
        mt_element *elements;
        int count;
        MT_TRY(read_element_array(&elements, &count, reading, given));
        MT_TRY(mt_subgroup_generate(&H, arena, G, count, elements));
    } else {
        return mt_read_mismatch(reading, given);
    }
    *value = mt_value_subgroup(reading->call, &H);
    return MT_OK;
}

/* Images with no source before them give an endomorphism. */
mt_status mt_read_homomorphism(mt_value *value, const mt_reading *reading, mt_value given)
{
    mt_call *call = reading->call;
    MT_ENSURE(reading->context != NULL);
    if (given.kind == MT_VALUE_HOMOMORPHISM) {
        mt_homomorphism map = *given.homomorphism;
        if (!mt_group_same_table(map.target, reading->context))
            return MT_FAIL(MT_INVALID, "the homomorphism goes to another group");
        map.target = reading->context;
        *value = mt_value_homomorphism(call, &map);
        return MT_OK;
    }
    mt_value head = mt_value_at(given, 0), list = mt_value_at(given, 1);
    if (given.kind == MT_VALUE_STRING ? !cut_list(&head, &list, call, given.string)
                                      : given.kind != MT_VALUE_LIST || mt_value_count(given) != 2)
        return mt_read_mismatch(reading, given);
    mt_value source = mt_value_group(reading->context);
    if (head.kind != MT_VALUE_STRING || head.string[0] != '\0')
        MT_TRY(read_part(&source, reading, MT_TAKES_GROUP, head));
    mt_element *images;
    int count;
    MT_TRY(read_element_array(&images, &count, reading, list));
    const int needed = source.group->generator_count;
    if (count != needed)
        return MT_FAIL(MT_INVALID, "the source has %d generator%s, and each needs an image: not %d",
                       needed, needed == 1 ? "" : "s", count);
    mt_homomorphism map;
    MT_TRY(mt_homomorphism_from_images(&map, call->arena, source.group, reading->context, images));
    *value = mt_value_homomorphism(call, &map);
    return MT_OK;
}

/* ---- Groups, categories and classes ---- */

/* Whether the text is three numbers with dots between them. */
static bool is_label(const char *text)
{
    const char *dot = strchr(text, '.');
    return text[strspn(text, "0123456789. ")] == '\0' && dot && strchr(dot + 1, '.');
}

/* Whether the text is a group and its coordinates, unlike "[8,3]" and "C2 x [8,3]". */
static bool has_coordinates(mt_value *head, mt_value *list, mt_call *call, const char *text)
{
    if (!cut_list(head, list, call, text) || head->string[0] == '\0')
        return false;
    const mt_group *G;
    mt_session *session = call->private_data->session;
    return mt_session_parse_group(&G, call->arena, session, text) != MT_OK;
}

static mt_status group_from_text(const mt_group **G, mt_call *call, const char *text)
{
    const mt_status parsed =
        mt_session_parse_group(G, call->arena, call->private_data->session, text);
    if (parsed != MT_INVALID)
        return parsed;
    mt_listed_group listed;
    MT_TRY(mt_listed_group_read(&listed, call->arena, text));
    *G = listed.group;
    return mt_group_remember_listing(&listed);
}

/* A category or a class stands for its group, and so does the list [8,3]. */
mt_status mt_read_group(mt_value *value, const mt_reading *reading, mt_value given)
{
    mt_call *call = reading->call;
    if (given.kind == MT_VALUE_LIST && mt_value_count(given) == 2 &&
        mt_value_at(given, 0).kind == MT_VALUE_INTEGER)
        given = mt_value_string(mt_value_text(call, given));
    if (given.kind == MT_VALUE_SUBGROUP) {
        mt_homomorphism embedding;
        MT_TRY(mt_subgroup_embed(&embedding, call->arena, given.subgroup));
        given = mt_value_group(embedding.source);
    }
    mt_value head, list;
    if (given.kind == MT_VALUE_STRING &&
        (is_label(given.string) || has_coordinates(&head, &list, call, given.string))) {
        if (reading->parameter->takes & (MT_TAKES_CATEGORY | MT_TAKES_CLASS))
            return mt_read_mismatch(reading, given);
        MT_TRY(mt_read_category(&given, reading, given));
    }
    *value = mt_value_group(mt_value_group_of(given));
    if (given.kind == MT_VALUE_STRING)
        return group_from_text(&value->group, call, given.string);
    const bool fits = given.kind == MT_VALUE_GROUP || given.kind >= MT_VALUE_COHOMOLOGY;
    return fits ? MT_OK : mt_read_mismatch(reading, given);
}

/* The class that a group, with or without coordinates, stands for. */
static mt_status class_on_group(mt_class *c, const mt_reading *reading, mt_value given,
                                int64_t degree)
{
    mt_call *call = reading->call;
    mt_value head = given, list = mt_value_null(), G = mt_value_null();
    if (given.kind == MT_VALUE_STRING && has_coordinates(&head, &list, call, given.string)) {
        mt_value inner, inner_list;
        if (has_coordinates(&inner, &inner_list, call, head.string) && strchr(inner.string, '['))
            return mt_read_mismatch(reading, given); /* rather than recur without end */
        MT_TRY(read_part(&G, reading, MT_TAKES_GROUP, head));
    } else {
        list = mt_value_null();
        MT_TRY(mt_read_group(&G, reading, given));
    }
    const mt_cohomology *H;
    MT_TRY(mt_command_cohomology(&H, G.group, degree));
    if (list.kind == MT_VALUE_NULL)
        return mt_class_from_coordinates(c, call->arena, H, NULL);
    const mt_parameter coordinates = {.name = "the coordinates", .takes = MT_TAKES_INTEGERS};
    MT_TRY(mt_call_read(&list, call, &coordinates, NULL, (mt_word){.value = list}));
    return mt_command_class(c, call, H, list, head.string);
}

/* Whether the text is a label or else, for all that the group parser knows, a file. */
static mt_status is_for_library(bool *verdict, mt_call *call, const char *text)
{
    mt_value head, list;
    const mt_group *G;
    *verdict = is_label(text);
    if (*verdict || cut_list(&head, &list, call, text))
        return MT_OK;
    const mt_status parsed =
        mt_session_parse_group(&G, call->arena, call->private_data->session, text);
    *verdict = parsed == MT_INVALID;
    return *verdict ? MT_OK : parsed;
}

mt_status mt_read_category(mt_value *value, const mt_reading *reading, mt_value given)
{
    mt_call *call = reading->call;
    mt_category X = {0};
    mt_listed_group listed;
    if (given.kind == MT_VALUE_CATEGORY) {
        *value = given;
        return MT_OK;
    }
    bool for_library = false;
    if (given.kind == MT_VALUE_STRING)
        MT_TRY(is_for_library(&for_library, call, given.string));
    if (for_library) {
        MT_TRY(mt_category_read(&X, call->arena, given.string));
        listed = (mt_listed_group){mt_category_group(&X), X.listing, X.names};
        MT_TRY(mt_group_remember_listing(&listed));
    } else {
        if (given.kind == MT_VALUE_CLASS)
            X.omega = *given.cohomology_class;
        else
            MT_TRY(class_on_group(&X.omega, reading, given, 3));
        MT_ENSURE(X.omega.cohomology != NULL);
        if (X.omega.cohomology->degree != 3)
            return MT_FAIL(MT_INVALID, "a category needs a class of degree 3, not %d",
                           X.omega.cohomology->degree);
        MT_TRY(mt_group_listed(&listed, mt_category_group(&X)));
        X.listing = listed.listing;
        X.names = listed.names;
    }
    *value = mt_value_category(call, &X);
    return mt_call_status(call);
}

mt_status mt_read_class(mt_value *value, const mt_reading *reading, mt_value given)
{
    const int64_t wanted = mt_read_degree(reading), degree = wanted ? MT_MAX(wanted, 0) : 3;
    if (given.kind == MT_VALUE_STRING && (degree == 3 || is_label(given.string)))
        MT_TRY(mt_read_category(&given, reading, given));
    mt_class c = {0};
    if (mt_value_class_of(given) != NULL)
        c = *mt_value_class_of(given);
    else
        MT_TRY(class_on_group(&c, reading, given, degree));
    MT_ENSURE(c.cohomology != NULL);
    if (wanted != 0 && c.cohomology->degree != degree)
        return MT_FAIL(MT_INVALID, "%s must be a class of degree %" PRId64 ", not %d",
                       reading->parameter->name, degree, c.cohomology->degree);
    *value = mt_value_class(reading->call, &c);
    return MT_OK;
}
