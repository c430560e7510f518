/* Subgroups, written as <a^2,b> or given as their generators. */
#include "call/kinds/element.h"

static mt_status read_subgroup(mt_value *value, const mt_reading *reading, mt_value given)
{
    const mt_group *G = reading->context;
    mt_arena *arena = reading->call->arena;
    mt_subgroup H;
    MT_ENSURE(G != NULL);
    if (given.kind == MT_VALUE_STRING) {
        MT_TRY(mt_subgroup_parse(&H, arena, G, given.string));
        MT_TRY(mt_read_remark_on_elements(reading, given.string));
    } else if (given.kind == MT_VALUE_SUBGROUP) {
        MT_TRY(mt_read_check_group(reading, given.subgroup->parent, given));
        H = *given.subgroup;
        H.parent = G;
    } else if (given.kind == MT_VALUE_GROUP && mt_group_same_table(G, given.group)) {
        MT_TRY(mt_subgroup_generate(&H, arena, G, G->generator_count, G->generators));
    } else if (given.kind == MT_VALUE_LIST || given.kind == MT_VALUE_ELEMENT) {
        mt_element *elements;
        int count;
        MT_TRY(mt_read_element_array(&elements, &count, reading, given));
        MT_TRY(mt_subgroup_generate(&H, arena, G, count, elements));
    } else {
        return mt_read_mismatch(reading, given);
    }
    *value = mt_value_subgroup(reading->call, &H);
    return MT_OK;
}

const mt_reader mt_reader_subgroup = {.read = read_subgroup,
                                      .description = "a subgroup such as <a^2,b>",
                                      .spans = MT_SPANS_PHRASE,
                                      .marks = "<",
                                      .never_nil = true};

/* With the same generators, since they are printed. */
static bool same(mt_value a, mt_value b)
{
    const mt_subgroup *H = a.subgroup, *K = b.subgroup;
    return H->parent == K->parent && H->generator_count == K->generator_count &&
           (H->generator_count == 0 || MT_SAME(H->generators, K->generators, H->generator_count));
}

static bool equal(mt_value a, mt_value b)
{
    return b.kind == a.kind && a.subgroup->order == b.subgroup->order &&
           mt_subgroup_is_inside(a.subgroup, b.subgroup);
}

static mt_status spell(const char **text, mt_call *call, mt_value value, mt_spelling spelling)
{
    (void)spelling;
    return mt_subgroup_text(text, call->arena, value.subgroup);
}

static const mt_group *group_of(mt_value value)
{
    return value.subgroup->parent;
}

static mt_status keep(mt_value *value, mt_arena *arena, mt_call *call)
{
    (void)call;
    mt_subgroup *H;
    MT_NEW(H, arena, 1);
    *H = *value->subgroup;
    value->subgroup = H;
    MT_KEEP_ARRAY(H->members, arena, (H->parent->order + 63) / 64);
    MT_KEEP_ARRAY(H->elements, arena, H->order);
    MT_KEEP_ARRAY(H->generators, arena, H->generator_count);
    return MT_OK;
}

MT_OBJECT_KIND(subgroup, .name = "subgroup");
