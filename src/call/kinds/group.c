/* Groups. Text goes to the library's parser, by way of the session's recent groups, and else names
 * a file. In Lua a group may also be a Cayley table, a list of matrices, or its order and number.
 */
#include <inttypes.h>

#include <morita/notation.h>

#include "call/notation.h"
#include "call/private.h"

/* Says on stderr what a name such as D4 was taken for. */
static mt_status remark_on(mt_call *call, const char *text)
{
    const char *remark;
    MT_TRY(mt_group_remark(&remark, call->arena, text));
    if (remark != NULL)
        mt_call_note(call, "%s", remark);
    return MT_OK;
}

static mt_status group_from_text(const mt_group **G, mt_call *call, const char *text)
{
    const mt_status parsed =
        mt_session_parse_group(G, call->arena, call->private_data->session, text);
    if (parsed != MT_INVALID)
        return parsed == MT_OK ? remark_on(call, text) : parsed;
    mt_listed_group listed;
    MT_TRY(mt_listed_group_read(&listed, call->arena, text));
    *G = listed.group;
    return mt_group_remember_listing(&listed);
}

/* The rows go to the reader of files as text, so that both accept and refuse the same tables. */
static mt_status group_from_rows(const mt_group **G, mt_call *call, mt_value rows)
{
    if (mt_value_count(rows) > MT_MAX_GROUP_ORDER)
        return MT_FAIL(MT_LIMIT, "the table is past the limit of %d on the order of a group",
                       MT_MAX_GROUP_ORDER);
    for (int64_t i = 0; i < mt_value_count(rows); i++) {
        const mt_value row = mt_value_at(rows, i);
        for (int64_t j = 0; j < MT_MAX(mt_value_count(row), 1); j++)
            if (mt_value_at(row, j).kind != MT_VALUE_INTEGER)
                return MT_FAIL(MT_INVALID, "row %" PRId64 " of the table is not a list of integers",
                               i + 1);
    }
    const char *text = mt_value_text(call, rows);
    MT_TRY(mt_call_status(call));
    mt_listed_group listed;
    MT_TRY(mt_listed_group_decode(&listed, call->arena, text, strlen(text)));
    *G = listed.group;
    return mt_group_remember_listing(&listed);
}

/* A category or a class stands for its group, and so does the list [8,3]. */
static mt_status read_group(mt_value *value, const mt_reading *reading, mt_value given)
{
    mt_call *call = reading->call;
    if (given.kind == MT_VALUE_GENERAL_CLASS) /* it must not pass for an untwisted category */
        return MT_FAIL(MT_INVALID,
                       "%s is a class whose coefficients are not C^x with the trivial action; "
                       "'convert' takes Z/m into C^x, and the field 'group' is its group",
                       reading->parameter->name);
    const mt_value first = mt_value_at(given, 0);
    const bool number = mt_value_count(given) == 2 && first.kind == MT_VALUE_INTEGER;
    const bool matrices = mt_value_at(first, 0).kind == MT_VALUE_LIST;
    if (given.kind == MT_VALUE_LIST && (number || matrices))
        given = mt_value_string(mt_value_text(call, given));
    if (given.kind == MT_VALUE_SUBGROUP) {
        mt_homomorphism embedding;
        MT_TRY(mt_subgroup_embed(&embedding, call->arena, given.subgroup));
        given = mt_value_group(embedding.source);
    }
    mt_value head, list;
    if (given.kind == MT_VALUE_STRING &&
        (mt_text_is_label(given.string) || mt_text_is_product(given.string) ||
         mt_text_has_coordinates(&head, &list, call, given.string))) {
        if (reading->parameter->takes & (MT_TAKES_CATEGORY | MT_TAKES_CLASS))
            return mt_read_mismatch(reading, given);
        MT_TRY(mt_read_as(&given, reading, MT_READER_CATEGORY, given));
    }
    *value = mt_value_group(mt_value_group_of(given));
    if (given.kind == MT_VALUE_STRING)
        return group_from_text(&value->group, call, given.string);
    if (given.kind == MT_VALUE_LIST && mt_value_at(given, 0).kind == MT_VALUE_LIST)
        return group_from_rows(&value->group, call, given);
    return mt_kind_of(given)->acts_as_group ? MT_OK : mt_read_mismatch(reading, given);
}

static bool would_drop_class(const mt_reading *reading, mt_value given)
{
    return mt_value_class_of(given) != NULL &&
           reading->parameter->takes & (MT_TAKES_CATEGORY | MT_TAKES_CLASS);
}

const mt_reader mt_reader_group = {.read = read_group,
                                   .description = "a group",
                                   .spans = MT_SPANS_GROUP,
                                   .never_nil = true,
                                   .declines = would_drop_class};

static bool same(mt_value a, mt_value b)
{
    return a.group == b.group;
}

static bool equal(mt_value a, mt_value b)
{
    return b.kind == a.kind && same(a, b);
}

static mt_status spell(const char **text, mt_call *call, mt_value value, mt_spelling spelling)
{
    (void)call;
    (void)spelling;
    return mt_group_name(text, value.group);
}

static const mt_group *group_of(mt_value value)
{
    return value.group;
}

static mt_status keep(mt_value *value, mt_arena *arena, mt_call *call)
{
    (void)value;
    (void)arena;
    (void)call;
    return MT_OK;
}

MT_OBJECT_KIND(group, .name = "group", .acts_as_group = true, .methods = MT_TAKES_GROUP);
