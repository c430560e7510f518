/* Elements and subgroups of S4, C4 x C2 and C6. An element's word must give it back. */
#include <morita/notation.h>

#include "fuzz.h"

static mt_status read_in(mt_arena *arena, const char *group, const char *text)
{
    const mt_group *G;
    const char *word;
    MT_TRY(mt_group_parse(&G, arena, group));
    MT_TRY(mt_elements_remark(&word, arena, G, text));
    mt_subgroup H;
    if (*text == '<')
        return mt_subgroup_parse(&H, arena, G, text);
    mt_element x, y;
    MT_TRY(mt_element_parse(&x, G, text));
    fuzz_unlimited();
    MT_ENSURE(mt_element_word(&word, G, x) == MT_OK);
    MT_ENSURE(mt_element_parse(&y, G, word) == MT_OK && x == y);
    return MT_OK;
}

mt_status fuzz(mt_arena *arena, const char *text, size_t size)
{
    (void)size;
    static const char *const groups[] = {"S4", "C4xC2", "C6"};
    mt_status status = MT_OK;
    for (int i = 0; i < MT_LENGTH(groups) && status != MT_INTERNAL; i++)
        status = read_in(arena, groups[i], text);
    return status;
}
