/* Pointed categories, written as a label, a group with or without coordinates, or a file. They are
 * spelt as their labels. */
#include "call/kinds/category.h"

#include "call/carried.h"
#include "call/kinds/general.h"
#include "call/notation.h"
#include "call/private.h"

/* Whether the text is a label, a product or else, for all that the group parser knows, a file. */
static mt_status is_for_library(bool *verdict, mt_call *call, const char *text)
{
    mt_value head, list;
    const mt_group *G;
    *verdict = mt_text_is_label(text) || mt_text_is_product(text);
    if (*verdict || mt_text_cut_list(&head, &list, call, text))
        return MT_OK;
    const mt_status parsed =
        mt_session_parse_group(&G, call->arena, call->private_data->session, text);
    *verdict = parsed == MT_INVALID;
    return *verdict ? MT_OK : parsed;
}

/* In `category FILE --cocycle FILE --modulus M` the values cannot be read without the option. */
static bool is_cocycle_file(const mt_call *call, const char *text)
{
    if (call->command == NULL || mt_command_option_index(call->command, "cocycle") < 0)
        return false;
    const mt_value file = mt_call_option(call, "cocycle");
    return file.kind != MT_VALUE_NULL && strcmp(file.string, text) == 0;
}

static mt_status read_group_alone(mt_category *X, mt_arena *arena, const char *path)
{
    mt_listed_group listed;
    const mt_cohomology *H;
    MT_TRY(mt_listed_group_read(&listed, arena, path));
    MT_TRY(mt_group_cohomology(&H, listed.group, 3));
    *X = (mt_category){.listing = listed.listing, .names = listed.names};
    return mt_class_from_coordinates(&X->omega, arena, H, NULL);
}

static mt_status read_category(mt_value *value, const mt_reading *reading, mt_value given)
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
        mt_read_report report = {0};
        MT_TRY(is_cocycle_file(call, given.string)
                   ? read_group_alone(&X, call->arena, given.string)
                   : mt_category_read_reporting(&X, &report, call->arena, given.string));
        mt_note_reading(call, given.string, &report);
        listed = (mt_listed_group){
            .group = mt_category_group(&X), .listing = X.listing, .names = X.names};
        MT_TRY(mt_group_remember_listing(&listed));
    } else {
        X.given = given.kind == MT_VALUE_CLASS ? mt_value_given(given) : NULL;
        if (given.kind == MT_VALUE_CLASS)
            X.omega = *given.cohomology_class;
        else
            MT_TRY(mt_read_class_on_group(&X.omega, reading, given, 3));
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

static bool wants_other_class(const mt_reading *reading, mt_value given)
{
    const int64_t degree = mt_read_degree(reading);
    return reading->parameter->takes & MT_TAKES_CLASS &&
           ((degree != 0 && degree != 3) || mt_wants_general_class(reading, given));
}

const mt_reader mt_reader_category = {.read = read_category,
                                      .description = "a category",
                                      .spans = MT_SPANS_GROUP,
                                      .never_nil = true,
                                      .declines = wants_other_class};

bool mt_value_has_class(mt_value value, const mt_class *c)
{
    const mt_class *own = mt_value_class_of(value);
    return own != NULL && own->cohomology == c->cohomology && mt_class_equal(own, c);
}

bool mt_category_same(const mt_category *X, const mt_category *Y)
{
    if (X->omega.cohomology != Y->omega.cohomology || !mt_class_equal(&X->omega, &Y->omega) ||
        X->given != Y->given || X->names != Y->names)
        return false;
    const int order = mt_category_group(X)->order;
    return X->listing && Y->listing ? MT_SAME(X->listing, Y->listing, order)
                                    : X->listing == Y->listing;
}

static bool same(mt_value a, mt_value b)
{
    return mt_category_same(a.category, b.category);
}

static bool equal(mt_value a, mt_value b)
{
    return mt_value_has_class(b, &a.category->omega);
}

static mt_status spell(const char **text, mt_call *call, mt_value value, mt_spelling spelling)
{
    (void)spelling;
    const mt_category *X = value.category;
    mt_label label;
    MT_TRY(mt_category_label(&label, X));
    if (label.order != 0)
        return mt_format(text, call->arena, "%s", mt_label_format(label).text);
    MT_TRY(mt_group_name(text, mt_category_group(X)));
    return mt_format(text, call->arena, "%s%s", *text,
                     mt_value_text(call, mt_value_coordinates(call, &X->omega)));
}

mt_status mt_class_caption(const char **text, mt_call *call, const mt_class *c)
{
    enum { QUICK_LABELS = 63 };
    const mt_group *G = c->cohomology->group;
    const bool trivial = mt_class_order(c) == 1;
    const int degree = c->cohomology->degree;
    mt_label label = {0};
    if (degree == 3 && (trivial || G->order <= QUICK_LABELS))
        MT_TRY(mt_category_label(&label, &(mt_category){.omega = *c}));
    MT_TRY(mt_group_name(text, G));
    if (strstr(*text, " of order ") == NULL)
        MT_TRY(mt_format(text, call->arena, "%s of order %d", *text, G->order));
    if (label.order != 0)
        MT_TRY(mt_format(text, call->arena, "%s: %s", mt_label_format(label).text, *text));
    if (trivial)
        MT_TRY(mt_format(text, call->arena, "%s, untwisted", *text));
    else
        MT_TRY(mt_format(text, call->arena, "%s, class %s", *text,
                         mt_value_text(call, mt_value_coordinates(call, c))));
    return degree == 3 ? MT_OK : mt_format(text, call->arena, "%s in degree %d", *text, degree);
}

static mt_status caption(const char **text, mt_call *call, mt_value value)
{
    return mt_class_caption(text, call, &value.category->omega);
}

static const mt_class *as_class(const mt_cochain **given, mt_value value)
{
    *given = value.category->given;
    return &value.category->omega;
}

static const mt_group *group_of(mt_value value)
{
    return mt_category_group(value.category);
}

static mt_status copy_names(const char *const **names, mt_arena *arena, int count)
{
    const char **copy;
    MT_NEW(copy, arena, count);
    for (int i = 0; i < count; i++)
        MT_TRY(mt_format(&copy[i], arena, "%s", (*names)[i]));
    *names = copy;
    return MT_OK;
}

mt_status mt_category_keep(mt_category *X, mt_arena *arena, mt_call *call)
{
    const mt_class omega = X->omega;
    const int order = omega.cohomology->group->order;
    MT_TRY(mt_carried_keep(&X->given, arena, call));
    if (X->names != NULL)
        MT_TRY(copy_names(&X->names, arena, order));
    if (X->listing != NULL)
        MT_KEEP_ARRAY(X->listing, arena, order);
    return mt_class_from_coordinates(&X->omega, arena, omega.cohomology, omega.coordinates);
}

static mt_status keep(mt_value *value, mt_arena *arena, mt_call *call)
{
    mt_category *X;
    MT_NEW(X, arena, 1);
    *X = *value->category;
    value->category = X;
    return mt_category_keep(X, arena, call);
}

MT_OBJECT_KIND(category, .name = "category", .acts_as_group = true,
               .methods = MT_TAKES_CATEGORY | MT_TAKES_CLASS, .as_class = as_class,
               .caption = caption);
