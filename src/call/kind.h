/* What the rest of the program knows about a kind of value: how one is compared, spelt and copied.
 *
 * A kind is one file in call/kinds/ and one line in call/kind_list.h. The file defines static
 * functions with the names that its macro lists, so one that is forgotten does not compile. */
#ifndef MT_CALL_KIND_H
#define MT_CALL_KIND_H

#include "call/command.h"

typedef enum { MT_FOR_PEOPLE, MT_FOR_GAP, MT_FOR_LATEX, MT_SPELLINGS } mt_spelling;

typedef struct {
    const char *name; /* in messages, and for morita.type */
    /* Whether every command would answer alike for both values, so that a result can be reused. */
    bool (*same)(mt_value a, mt_value b);
    mt_status (*spell)(const char **text, mt_call *call, mt_value value, mt_spelling spelling);

    /* Objects alone have these three. An object is a userdata in Lua, and a string in JSON. */
    const mt_group *(*group)(mt_value value); /* that it lives on, or NULL */
    /* Copies all that the value points to into the arena, which already keeps its group. */
    mt_status (*keep)(mt_value *value, mt_arena *arena, mt_call *call);
    bool (*equal)(mt_value a, mt_value b); /* Lua's ==, where b may be an object of any kind */

    /* The rest is optional. */
    bool numeric;       /* a column of such values is set to the right */
    bool acts_as_group; /* it is taken for its group, and later elements belong to that */
    unsigned methods;   /* commands whose first parameter takes one of these are its methods */
    /* If it is a class or has one: that class, and the cocycle that it carries or NULL. */
    const mt_class *(*as_class)(const mt_cochain **given, mt_value value);
    /* Names it for the line that says, at the prompt, what a result is about. */
    mt_status (*caption)(const char **text, mt_call *call, mt_value value);
} mt_kind;

#define MT_PLAIN_KIND(id, ...) \
    const mt_kind mt_kind_##id = {.same = same, .spell = spell, __VA_ARGS__}

#define MT_OBJECT_KIND(id, ...) \
    MT_PLAIN_KIND(id, .group = group_of, .keep = keep, .equal = equal, __VA_ARGS__)

/* By mt_value_kind. call/registry.c fills it at start-up. */
extern const mt_kind *mt_kinds[MT_KIND_COUNT];

static inline const mt_kind *mt_kind_of(mt_value value)
{
    return mt_kinds[value.kind];
}

static inline bool mt_value_is_object(mt_value value)
{
    return mt_kind_of(value)->keep != NULL;
}

/* "group", "cyclotomic", ... */
const char *mt_value_kind_name(mt_value_kind kind);

bool mt_values_same(const mt_value *a, const mt_value *b, int64_t count);

typedef struct {
    char text[24];
} mt_digits;

/* mt_value_text with a choice of spelling. An integer is written in `room`. */
const char *mt_value_spell(mt_call *call, mt_value value, mt_spelling spelling, mt_digits *room);

#endif
