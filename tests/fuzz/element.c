/* Elements and subgroups of S4. An element's word must give it back. */
#include <morita/group.h>

#include "fuzz.h"

mt_status fuzz(mt_arena *arena, const char *text, size_t size)
{
    (void)size;
    const mt_group *G;
    MT_TRY(mt_group_parse(&G, arena, "S4"));
    mt_subgroup H;
    if (*text == '<')
        return mt_subgroup_parse(&H, arena, G, text);
    mt_element x, y;
    const char *word;
    MT_TRY(mt_element_parse(&x, G, text));
    fuzz_unlimited();
    MT_ENSURE(mt_element_word(&word, G, x) == MT_OK);
    MT_ENSURE(mt_element_parse(&y, G, word) == MT_OK && x == y);
    return MT_OK;
}
