/* The Hasse diagram of the module categories, by transitive reduction of their order. */
#include <morita/category.h>

#include "base/base.h"

/* What lies below a module category comes before it in the list. So going down from i, the first
 * that is not yet known to be below i is covered by it. */
mt_status mt_module_list_covers(const bool **covers, mt_arena *arena, const mt_module_list *list)
{
    MT_SCRATCH(scratch);
    const int64_t count = list->count;
    bool *below, *reached, *directly_below;
    MT_NEW(below, &scratch, count * count);
    MT_NEW(reached, &scratch, count);
    MT_NEW(directly_below, arena, count * count);
    for (int i = 0; i < count; i++) {
        MT_POLL();
        MT_TRY(mt_module_list_below(below + i * count, list, i));
        MT_ZERO(reached, count);
        for (int j = i - 1; j >= 0; j--) {
            if (!below[i * count + j] || reached[j])
                continue;
            directly_below[i * count + j] = true;
            for (int k = 0; k < j; k++)
                reached[k] |= below[j * count + k];
        }
    }
    *covers = directly_below;
    return MT_OK;
}
