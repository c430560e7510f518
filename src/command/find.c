/* The command find: the Morita classes that satisfy a condition on their properties. */
#include <morita/find.h>

#include "call/command.h"
#include "call/kinds/condition.h"

#define BIT(NAME) (1U << MT_PROPERTY_##NAME)
#define LISTS (BIT(MEMBERS) | BIT(DIMS) | BIT(TWISTS))

/* A result has these only where the condition reached them, or --show asks for them. */
#define COUNTS (BIT(MODULES) | BIT(ALGEBRAS) | BIT(TWINS) | BIT(BRPIC) | BIT(HOPF))

enum { LABEL_WIDTH = 10 };

static const char *const synonyms[MT_PROPERTY_COUNT] = {[MT_PROPERTY_RANK] = "anyons",
                                                        [MT_PROPERTY_POINTED] = "abelian",
                                                        [MT_PROPERTY_DIMS] = "dimensions",
                                                        [MT_PROPERTY_TWISTS] = "spins",
                                                        [MT_PROPERTY_MODULES] = "boundaries"};

typedef struct {
    mt_call *call;
    const char *names[MT_PROPERTY_COUNT];
    mt_lazy_record fields;
    mt_property_set columns;  /* named, shown, or reached for some class so far */
    mt_value classes, groups; /* the records, and the name of the group in each label */
} search;

static mt_value list_of(mt_call *call, const mt_class_properties *p, mt_property property)
{
    const int count = property == MT_PROPERTY_MEMBERS ? p->members.count : p->rank;
    const mt_value list = mt_value_list(call, count);
    for (int i = 0; i < count; i++)
        mt_list_add(list,
                    property == MT_PROPERTY_MEMBERS ? mt_value_label(call, p->members.labels[i])
                    : property == MT_PROPERTY_DIMS
                        ? mt_value_integer(p->dims[i])
                        : mt_value_root(call, p->twists[i].numerator, p->twists[i].denominator));
    return list;
}

static mt_value value_of(mt_call *call, const void *data, int field)
{
    const mt_class_properties *p = data;
    switch ((mt_property)field) {
    case MT_PROPERTY_LABEL:
        return mt_value_label(call, p->label);
    case MT_PROPERTY_ORDER:
        return mt_value_integer(p->order);
    case MT_PROPERTY_RANK:
        return mt_value_integer(p->rank);
    case MT_PROPERTY_EXPONENT:
        return mt_value_integer(p->exponent);
    case MT_PROPERTY_POINTED:
        return mt_value_boolean(p->pointed);
    case MT_PROPERTY_UNTWISTED:
        return mt_value_boolean(p->untwisted);
    case MT_PROPERTY_MEMBERS:
    case MT_PROPERTY_DIMS:
    case MT_PROPERTY_TWISTS:
        return list_of(call, p, (mt_property)field);
    case MT_PROPERTY_MODULES:
        return mt_value_integer(p->modules);
    case MT_PROPERTY_ALGEBRAS:
        return mt_value_integer(p->algebras);
    case MT_PROPERTY_TWINS:
        return mt_value_integer(p->twins);
    case MT_PROPERTY_BRPIC:
        return mt_value_digits(mt_value_format(call, "%s", p->brpic.text).string);
    case MT_PROPERTY_HOPF:
        return mt_value_integer(p->hopf);
    case MT_PROPERTY_COUNT:
        break;
    }
    return mt_value_null();
}

/* ---- For people ---- */

/* "1 (x8), 2 (x14)". */
static mt_value runs_of(mt_call *call, mt_value list)
{
    char *text = NULL;
    int64_t length = 0, capacity = 0;
    for (int64_t i = 0, end = 0; i < mt_value_count(list); i = end) {
        const char *item = mt_value_text(call, mt_value_at(list, i));
        while (end < mt_value_count(list) &&
               strcmp(mt_value_text(call, mt_value_at(list, end)), item) == 0)
            end++;
        if (end > i + 1)
            item = mt_value_format(call, "%s (x%lld)", item, (long long)(end - i)).string;
        const int64_t needed = length + (int64_t)strlen(item) + 3;
        if (needed > capacity)
            text = mt_arena_grow(call->arena, text, &capacity, needed, 1);
        if (!mt_call_check(call, text ? MT_OK : MT_NO_MEMORY) || text == NULL)
            return mt_value_null();
        length = stpcpy(stpcpy(text + length, i > 0 ? ", " : ""), item) - text;
    }
    return mt_value_string(text);
}

/* The columns of one width come first, so that a table that is printed in parts stays aligned. */
static void show_rows(const search *s, int64_t first)
{
    mt_call *call = s->call;
    int order[MT_PROPERTY_COUNT + 1], count = 0; /* of the columns; -1 is the group */
    for (int lists = 0; lists < 2; lists++) {
        for (int p = 0; p < MT_PROPERTY_COUNT; p++)
            if (s->columns >> p & 1 && (int)(LISTS >> p & 1) == lists)
                order[count++] = p;
        if (!lists)
            order[count++] = -1;
    }
    mt_show_table(call);
    for (int k = 0; k < count; k++) {
        mt_show_column(call, "%s", order[k] < 0 ? "group" : s->names[order[k]]);
        mt_show_width(call, order[k] == MT_PROPERTY_LABEL ? LABEL_WIDTH : 0);
    }
    for (int64_t i = first; i < mt_value_count(s->classes); i++) {
        const mt_value record = mt_value_at(s->classes, i);
        for (int k = 0; k < count; k++) {
            const mt_value value = order[k] < 0 ? mt_value_at(s->groups, i)
                                                : mt_record_find(record, s->names[order[k]]);
            mt_show_cell(call, value.kind == MT_VALUE_LIST ? runs_of(call, value) : value);
        }
    }
}

static void show_count(const search *s, int64_t limit)
{
    const long long count = mt_value_count(s->classes);
    if (count == 0)
        mt_show_line(s->call, "no Morita class satisfies the condition");
    else
        mt_show_line(s->call, "%lld Morita class%s%s", count, count == 1 ? "" : "es",
                     count == limit ? "; the search stopped there" : "");
}

static int64_t limit_of(const mt_call *call)
{
    return mt_call_flag(call, "first") ? 1 : mt_call_option(call, "limit").integer;
}

static mt_status show_find(mt_call *call)
{
    const search *s = call->data;
    show_rows(s, 0);
    show_count(s, limit_of(call));
    return MT_OK;
}

/* ---- The search ---- */

static mt_status test_class(bool *holds, mt_property_set *missing, void *data,
                            const mt_class_properties *properties)
{
    const search *s = data;
    mt_lazy_record record = s->fields;
    record.known = properties->known;
    record.data = properties;
    return mt_condition_test(holds, missing, s->call, s->call->arguments[1], &record);
}

static mt_status add_classes(void *data, int count, const mt_class_properties *classes)
{
    search *s = data;
    mt_call *call = s->call;
    for (const mt_class_properties *p = classes; p < classes + count; p++) {
        const mt_value record = mt_value_record(call);
        s->columns |= p->known;
        for (int field = 0; field < MT_PROPERTY_COUNT; field++)
            if (s->columns >> field & 1)
                mt_record_put(record, s->names[field],
                              p->known >> field & 1 ? value_of(call, p, field) : mt_value_null());
        mt_list_add(s->groups, mt_value_string(mt_catalogue_name(p->label.order, p->label.group)));
        mt_list_add(s->classes, record);
    }
    if (!mt_call_is_watched(call))
        return mt_call_status(call);
    show_rows(s, mt_value_count(s->classes) - count);
    return mt_call_print_shown(call);
}

static mt_status read_request(mt_class_query *query, search *s)
{
    mt_call *call = s->call;
    const mt_value shown = mt_call_option(call, "show"), limit = mt_call_option(call, "limit");
    if (limit.kind != MT_VALUE_NULL && mt_call_flag(call, "first"))
        return MT_FAIL(MT_INVALID, "--first is --limit 1: give only one of them");
    if (limit.kind != MT_VALUE_NULL && limit.integer < 1)
        return MT_FAIL(MT_INVALID, "--limit must be at least 1");
    *query = (mt_class_query){.first_order = call->orders.first,
                              .last_order = call->orders.last,
                              .limit = limit_of(call),
                              .receive = add_classes,
                              .data = s};
    if (call->arguments[1].kind != MT_VALUE_NULL) {
        MT_TRY(mt_condition_check(&s->columns, call, call->arguments[1], &s->fields));
        query->condition = test_class;
        query->wanted = s->columns & ~COUNTS;
    }
    for (int64_t i = 0; i < mt_value_count(shown); i++) {
        const int field = mt_lazy_field(&s->fields, mt_value_at(shown, i).string);
        if (field < 0)
            return mt_lazy_refuse(&s->fields, mt_value_at(shown, i).string);
        query->wanted |= 1U << field;
    }
    s->columns |= query->wanted | BIT(LABEL);
    return MT_OK;
}

static mt_status run_find(mt_call *call)
{
    search *s;
    MT_NEW(s, call->arena, 1);
    *s = (search){.call = call,
                  .fields = {.count = MT_PROPERTY_COUNT,
                             .names = s->names,
                             .synonyms = synonyms,
                             .lists = LISTS,
                             .booleans = BIT(POINTED) | BIT(UNTWISTED),
                             .strings = BIT(LABEL),
                             .roots = BIT(TWISTS),
                             .get = value_of},
                  .classes = mt_value_list(call, 0),
                  .groups = mt_value_list(call, 0)};
    for (mt_property p = 0; p < MT_PROPERTY_COUNT; p++)
        s->names[p] = mt_property_name(p);
    call->data = s;
    mt_class_query query;
    MT_TRY(read_request(&query, s));
    MT_TRY(mt_find_classes(&query));
    mt_record_put(call->result, "count", mt_value_integer(mt_value_count(s->classes)));
    mt_record_put(call->result, "classes", s->classes);
    if (!mt_call_is_watched(call))
        return MT_OK;
    show_count(s, query.limit);
    return mt_call_print_shown(call);
}

static const char *suggest_property(mt_arena *arena, int i)
{
    (void)arena;
    return mt_property_name((mt_property)i);
}

static const mt_command command = {
    .name = "find",
    .topic = MT_TOPIC_EQUIVALENCE,
    .always_runs = true,
    .whole_range = true,
    .summary = "search for Morita classes by their properties",
    .keywords = "search query filter which",
    .arguments = {{.name = "N", .takes = MT_TAKES_ORDERS},
                  {.name = "CONDITION",
                   .takes = MT_TAKES_FUNCTION | MT_TAKES_EXPRESSION,
                   .presence = MT_OPTIONAL,
                   .suggestion = suggest_property}},
    .options = {{.name = "first", .takes = MT_TAKES_FLAG},
                {.name = "limit", .takes = MT_TAKES_INTEGER, .placeholder = "K"},
                {.name = "show",
                 .takes = MT_TAKES_NAMES,
                 .placeholder = "PROPERTIES",
                 .suggestion = suggest_property}},
    .run = run_find,
    .show = show_find,
    .items = "classes",
};

MT_COMMAND(command)
