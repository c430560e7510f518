/* Finds a short word in the generators for each element of a group. An element is written
 * a^i*b^j*..., with the generators in their order, if it can be. The others are reached by a
 * breadth-first search that appends further powers of generators. All words of a group are made
 * together, and memoised. */
#include <stdio.h>

#include "group/private.h"

typedef struct {
    const mt_group *group;
    mt_arena *arena;
    const char **words;
    mt_element *found; /* the elements that have a word */
    int count;
} word_search;

/* Gives words to the products of found[first], ..., found[end - 1] with powers of generator j. */
static mt_status append_powers(word_search *s, int first, int end, int j)
{
    const mt_group *G = s->group;
    const mt_element g = G->generators[j];
    mt_element power = g;
    for (int k = 1; power != 0 && s->count < G->order; k++, power = mt_group_mul(G, g, power))
        for (int i = first; i < end; i++) {
            const mt_element x = s->found[i], y = mt_group_mul(G, x, power);
            if (s->words[y] != NULL)
                continue;
            char exponent[16] = "";
            if (k > 1)
                snprintf(exponent, sizeof exponent, "^%d", k);
            MT_TRY(mt_format(&s->words[y], s->arena, "%s%s%s%s", x ? s->words[x] : "", x ? "*" : "",
                             G->generator_names[j], exponent));
            s->found[s->count++] = y;
        }
    return MT_OK;
}

static mt_status build_words(const void **value, mt_arena *arena, const void *owner, int64_t key)
{
    (void)key;
    const mt_group *G = owner;
    word_search s = {.group = G, .arena = arena, .count = 1};
    MT_NEW(s.words, arena, G->order);
    MT_NEW(s.found, arena, G->order);
    s.words[0] = "1";
    for (int j = 0; j < G->generator_count; j++)
        MT_TRY(append_powers(&s, 0, s.count, j));
    for (int j = G->generator_count - 1; j >= 0; j--) /* a redundant generator keeps its name */
        if (G->generators[j] != 0)
            s.words[G->generators[j]] = G->generator_names[j];
    for (int first = 0, end; s.count < G->order; first = end) {
        end = s.count;
        for (int j = 0; j < G->generator_count; j++)
            MT_TRY(append_powers(&s, first, end, j));
    }
    *value = s.words;
    return MT_OK;
}

mt_status mt_element_word(const char **word, const mt_group *G, mt_element x)
{
    MT_TRY(mt_element_check(G, x));
    const void *words = G->private_data->words;
    if (words == NULL)
        MT_TRY(mt_group_memo(&words, G, build_words, 0));
    *word = ((const char *const *)words)[x];
    return MT_OK;
}

mt_status mt_subgroup_text(const char **text, mt_arena *arena, const mt_subgroup *H)
{
    MT_SCRATCH(scratch);
    const char *list = "1", *word;
    for (int i = 0; i < H->generator_count; i++) {
        MT_TRY(mt_element_word(&word, H->parent, H->generators[i]));
        MT_TRY(mt_format(&list, &scratch, "%s%s%s", i ? list : "", i ? ", " : "", word));
    }
    return mt_format(text, arena, "<%s>", list);
}
