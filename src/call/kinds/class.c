/* Cohomology classes of any degree, written as a group and coordinates: D8[1,0]. A class may carry
 * the values of one of its cocycles. */
#include <inttypes.h>

#include "call/carried.h"
#include "call/kinds/category.h"
#include "call/kinds/general.h"
#include "call/notation.h"

static mt_status read_class(mt_value *value, const mt_reading *reading, mt_value given)
{
    if (mt_wants_general_class(reading, given))
        return mt_read_general_class(value, reading, given);
    const int64_t wanted = mt_read_degree(reading), degree = wanted ? MT_MAX(wanted, 0) : 3;
    if (given.kind == MT_VALUE_STRING && (degree == 3 || mt_text_is_label(given.string)))
        MT_TRY(mt_read_as(&given, reading, MT_READER_CATEGORY, given));
    mt_class c = {0};
    if (mt_value_class_of(given) != NULL)
        c = *mt_value_class_of(given);
    else
        MT_TRY(mt_read_class_on_group(&c, reading, given, degree));
    MT_ENSURE(c.cohomology != NULL);
    if (wanted != 0 && c.cohomology->degree != degree)
        return MT_FAIL(MT_INVALID, "%s must be a class of degree %" PRId64 ", not %d",
                       reading->parameter->name, degree, c.cohomology->degree);
    *value = mt_value_class_with(reading->call, &c, mt_value_given(given));
    return MT_OK;
}

const mt_reader mt_reader_class = {.read = read_class,
                                   .description = "a cohomology class",
                                   .spans = MT_SPANS_GROUP,
                                   .never_nil = true};

static const mt_class *as_class(const mt_cochain **given, mt_value value)
{
    const mt_class_value *c = value.object;
    *given = c->given;
    return &c->of;
}

static bool equal(mt_value a, mt_value b)
{
    return mt_value_has_class(b, a.cohomology_class);
}

static bool same(mt_value a, mt_value b)
{
    return equal(a, b) && mt_value_given(a) == mt_value_given(b);
}

static mt_status spell(const char **text, mt_call *call, mt_value value, mt_spelling spelling)
{
    (void)spelling;
    *text = mt_value_text(call, mt_value_coordinates(call, value.cohomology_class));
    return MT_OK;
}

static mt_status caption(const char **text, mt_call *call, mt_value value)
{
    return mt_class_caption(text, call, value.cohomology_class);
}

static const mt_group *group_of(mt_value value)
{
    return value.cohomology_class->cohomology->group;
}

static mt_status keep(mt_value *value, mt_arena *arena, mt_call *call)
{
    const mt_class_value *c = value->object;
    mt_class_value *copy;
    MT_NEW(copy, arena, 1);
    copy->given = c->given;
    value->object = copy;
    MT_TRY(mt_carried_keep(&copy->given, arena, call));
    return mt_class_from_coordinates(&copy->of, arena, c->of.cohomology, c->of.coordinates);
}

MT_OBJECT_KIND(class, .name = "class", .acts_as_group = true,
               .methods = MT_TAKES_CATEGORY | MT_TAKES_CLASS, .as_class = as_class,
               .caption = caption);
