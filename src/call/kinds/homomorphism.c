/* Homomorphisms, written as their source and the images of its generators: C2xC2 [a^2,b]. */
#include "call/notation.h"

/* Images with no source before them give an endomorphism. */
static mt_status read_homomorphism(mt_value *value, const mt_reading *reading, mt_value given)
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
    if (given.kind == MT_VALUE_STRING ? !mt_text_cut_list(&head, &list, call, given.string)
                                      : given.kind != MT_VALUE_LIST || mt_value_count(given) != 2)
        return mt_read_mismatch(reading, given);
    mt_value source = mt_value_group(reading->context);
    if (head.kind != MT_VALUE_STRING || head.string[0] != '\0')
        MT_TRY(mt_read_part(&source, reading, MT_TAKES_GROUP, head));
    mt_element *images;
    int count;
    MT_TRY(mt_read_element_array(&images, &count, reading, list));
    const int needed = source.group->generator_count;
    if (count != needed)
        return MT_FAIL(MT_INVALID, "the source has %d generator%s, and each needs an image: not %d",
                       needed, needed == 1 ? "" : "s", count);
    mt_homomorphism map;
    MT_TRY(mt_homomorphism_from_images(&map, call->arena, source.group, reading->context, images));
    *value = mt_value_homomorphism(call, &map);
    return MT_OK;
}

const mt_reader mt_reader_homomorphism = {.read = read_homomorphism,
                                          .description = "a homomorphism such as C2xC2 [a^2,b]",
                                          .spans = MT_SPANS_LIST,
                                          .never_nil = true};

static bool same(mt_value a, mt_value b)
{
    const mt_homomorphism *f = a.homomorphism, *g = b.homomorphism;
    return f->source == g->source && f->target == g->target &&
           MT_SAME(f->image, g->image, f->source->order);
}

static bool equal(mt_value a, mt_value b)
{
    return b.kind == a.kind && same(a, b);
}

/* Whether G has the table and the generators of the catalogue's group, but its name would be read
 * as a group with other generators. Only its number then gives the same map when it is typed in. */
static mt_status needs_number(bool *needed, const mt_identification *id, const mt_group *G,
                              const char *name)
{
    MT_SCRATCH(scratch);
    const mt_group *model = id->from_catalogue.source, *named;
    *needed = id->number != 0 && mt_group_same_table(G, model) &&
              G->generator_count == model->generator_count &&
              MT_SAME(G->generators, model->generators, G->generator_count);
    if (!*needed || mt_group_parse(&named, &scratch, name) != MT_OK || named->order != G->order ||
        named->generator_count != G->generator_count)
        return MT_OK;
    mt_homomorphism renaming;
    const mt_status status =
        mt_homomorphism_from_images(&renaming, &scratch, named, G, G->generators);
    *needed = status != MT_OK;
    return status == MT_INVALID ? MT_OK : status;
}

static mt_status spell(const char **text, mt_call *call, mt_value value, mt_spelling spelling)
{
    (void)spelling;
    const mt_homomorphism *map = value.homomorphism;
    const mt_group *G = map->source;
    const mt_value images = mt_value_list(call, G->generator_count);
    for (int i = 0; i < G->generator_count; i++)
        mt_list_add(images, mt_value_element(map->target, map->image[G->generators[i]]));
    const mt_identification *id;
    bool by_number;
    MT_TRY(mt_group_name(text, G));
    MT_TRY(mt_group_identify(&id, G));
    MT_TRY(needs_number(&by_number, id, G, *text));
    if (by_number)
        MT_TRY(mt_format(text, call->arena, "%d.%d", G->order, id->number));
    return mt_format(text, call->arena, "%s %s", *text, mt_value_text(call, images));
}

static const mt_group *group_of(mt_value value)
{
    return value.homomorphism->source;
}

static mt_status keep(mt_value *value, mt_arena *arena, mt_call *call)
{
    (void)call;
    mt_homomorphism *map;
    MT_NEW(map, arena, 1);
    *map = *value->homomorphism;
    value->homomorphism = map;
    MT_KEEP_ARRAY(map->image, arena, map->source->order);
    return mt_group_keep(arena, map->target);
}

MT_OBJECT_KIND(homomorphism, .name = "homomorphism");
