/* Values as people write them. A large table repeats few cyclotomics, so a call keeps the texts of
 * recent ones by their addresses. */
#include <inttypes.h>
#include <stdio.h>

#include "command/cohomology.h"
#include "command/private.h"

enum { SPELT_SLOTS = 1024 };

struct mt_spelt {
    const mt_cyclotomic *number;
    const char *text[MT_SPELLINGS];
};

/* An open-addressed table, which stops taking numbers where a probe gets long. */
static mt_status spell_cyclotomic(const char **text, mt_call *call, const mt_cyclotomic *x,
                                  mt_spelling spelling)
{
    static const mt_cyclotomic_style styles[] = {MT_CYCLOTOMIC_TEXT, MT_CYCLOTOMIC_GAP,
                                                 MT_CYCLOTOMIC_LATEX};
    struct mt_call_private *state = call->private_data;
    if (state->spelt == NULL)
        MT_NEW(state->spelt, call->arena, SPELT_SLOTS);
    const uint64_t hash = mt_mix((uintptr_t)x);
    for (uint64_t probe = 0; probe < 16; probe++) {
        struct mt_spelt *slot = &state->spelt[(hash + probe) % SPELT_SLOTS];
        if (slot->number != NULL && slot->number != x)
            continue;
        slot->number = x;
        if (slot->text[spelling] == NULL)
            MT_TRY(mt_cyclotomic_format(&slot->text[spelling], call->arena, x, styles[spelling]));
        *text = slot->text[spelling];
        return MT_OK;
    }
    return mt_cyclotomic_format(text, call->arena, x, styles[spelling]);
}

static mt_status spell_items(const char **text, mt_call *call, mt_value value, mt_spelling spelling)
{
    const bool keyed = value.kind == MT_VALUE_RECORD;
    char *joined = NULL;
    int64_t size = 1, capacity = 0;
    MT_RESERVE(joined, capacity, call->arena, 3);
    joined[0] = keyed ? '{' : '[';
    for (int64_t i = 0; i < value.items->count; i++) {
        mt_digits room;
        const char *item = mt_value_spell(call, value.items->values[i], spelling, &room);
        const char *key = keyed ? value.items->keys[i] : "";
        MT_RESERVE(joined, capacity, call->arena, size + (int64_t)(strlen(key) + strlen(item)) + 6);
        size += sprintf(joined + size, "%s%s%s%s",
                        i == 0  ? ""
                        : keyed ? ", "
                                : ",",
                        key, keyed ? ": " : "", item);
    }
    joined[size] = keyed ? '}' : ']';
    joined[size + 1] = '\0';
    *text = joined;
    return MT_OK;
}

static mt_status spell_homomorphism(const char **text, mt_call *call, const mt_homomorphism *map)
{
    const mt_group *G = map->source;
    const mt_value images = mt_value_list(call, G->generator_count);
    for (int i = 0; i < G->generator_count; i++)
        mt_list_add(images, mt_value_element(map->target, map->image[G->generators[i]]));
    MT_TRY(mt_group_name(text, G));
    return mt_format(text, call->arena, "%s %s", *text, mt_value_text(call, images));
}

static mt_status spell_category(const char **text, mt_call *call, const mt_category *X)
{
    mt_label label;
    MT_TRY(mt_category_label(&label, X));
    if (label.order != 0)
        return mt_format(text, call->arena, "%s", mt_label_format(label).text);
    MT_TRY(mt_group_name(text, mt_category_group(X)));
    return mt_format(text, call->arena, "%s%s", *text,
                     mt_value_text(call, mt_value_coordinates(call, &X->omega)));
}

static mt_status spell_built(const char **text, mt_call *call, mt_value value, mt_spelling spelling)
{
    switch (value.kind) {
    case MT_VALUE_CYCLOTOMIC:
        return spell_cyclotomic(text, call, value.cyclotomic, spelling);
    case MT_VALUE_GROUP:
        return mt_group_name(text, value.group);
    case MT_VALUE_ELEMENT:
        return mt_element_word(text, value.group, value.element);
    case MT_VALUE_SUBGROUP:
        return mt_subgroup_text(text, call->arena, value.subgroup);
    case MT_VALUE_HOMOMORPHISM:
        return spell_homomorphism(text, call, value.homomorphism);
    case MT_VALUE_COHOMOLOGY:
        *text = mt_cohomology_text(call, value.cohomology);
        return MT_OK;
    case MT_VALUE_CLASS:
        *text = mt_value_text(call, mt_value_coordinates(call, value.cohomology_class));
        return MT_OK;
    case MT_VALUE_CATEGORY:
        return spell_category(text, call, value.category);
    default:
        return spell_items(text, call, value, spelling);
    }
}

const char *mt_value_spell(mt_call *call, mt_value value, mt_spelling spelling, mt_digits *room)
{
    const char *text = "";
    switch (value.kind) {
    case MT_VALUE_NULL:
        return "-";
    case MT_VALUE_BOOLEAN:
        return value.boolean ? "yes" : "no";
    case MT_VALUE_INTEGER:
        snprintf(room->text, sizeof room->text, "%" PRId64, value.integer);
        return room->text;
    case MT_VALUE_DIGITS:
    case MT_VALUE_STRING:
        return value.string;
    default:
        return mt_call_check(call, spell_built(&text, call, value, spelling)) ? text : "";
    }
}

const char *mt_value_text(mt_call *call, mt_value value)
{
    mt_digits room;
    if (value.kind == MT_VALUE_INTEGER)
        return mt_value_format(call, "%" PRId64, value.integer).string;
    return mt_value_spell(call, value, MT_FOR_PEOPLE, &room);
}
