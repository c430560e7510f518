/* Cyclotomic numbers. A large table repeats few of them, so a call keeps their texts by their
 * addresses. */
#include "call/private.h"

struct mt_spelt {
    const char *text[MT_SPELLINGS];
};

static mt_status spell(const char **text, mt_call *call, mt_value value, mt_spelling spelling)
{
    static const mt_cyclotomic_style styles[] = {MT_CYCLOTOMIC_TEXT, MT_CYCLOTOMIC_GAP,
                                                 MT_CYCLOTOMIC_LATEX};
    struct mt_call_private *state = call->private_data;
    const uintptr_t address = (uintptr_t)value.cyclotomic;
    int number;
    MT_TRY(mt_dictionary_add(&number, call->arena, &state->numbers, &address, sizeof address));
    MT_RESERVE(state->spelt, state->spelt_capacity, call->arena, number + 1);
    const char **known = &state->spelt[number].text[spelling];
    if (*known == NULL)
        MT_TRY(mt_cyclotomic_format(known, call->arena, value.cyclotomic, styles[spelling]));
    *text = *known;
    return MT_OK;
}

static bool same(mt_value a, mt_value b)
{
    return mt_cyclotomic_equal(a.cyclotomic, b.cyclotomic);
}

static bool equal(mt_value a, mt_value b)
{
    return b.kind == a.kind && same(a, b);
}

static const mt_group *group_of(mt_value value)
{
    (void)value;
    return NULL;
}

static mt_status keep(mt_value *value, mt_arena *arena, mt_call *call)
{
    (void)call;
    return mt_cyclotomic_copy(&value->cyclotomic, arena, value->cyclotomic);
}

MT_OBJECT_KIND(cyclotomic, .name = "cyclotomic", .numeric = true);
