/* Cyclotomic numbers. A large table repeats few of them, so a call keeps the texts of recent ones
 * by their addresses. */
#include "call/private.h"

enum { SPELT_SLOTS = 1024 };

struct mt_spelt {
    const mt_cyclotomic *number;
    const char *text[MT_SPELLINGS];
};

/* An open-addressed table, which stops taking numbers where a probe gets long. */
static mt_status spell(const char **text, mt_call *call, mt_value value, mt_spelling spelling)
{
    static const mt_cyclotomic_style styles[] = {MT_CYCLOTOMIC_TEXT, MT_CYCLOTOMIC_GAP,
                                                 MT_CYCLOTOMIC_LATEX};
    const mt_cyclotomic *x = value.cyclotomic;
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
