/* Computes conjugacy classes, by conjugating each representative with every element. For each
 * element it also records the least element that conjugates the representative to it. */
#include "group/private.h"

static mt_status build_classes(const void **value, mt_arena *arena, const void *owner, int64_t key)
{
    (void)key;
    const mt_group *G = owner;
    mt_conjugacy *classes;
    mt_element *representative, *conjugator;
    int *size, *class_of, count = 0;
    MT_NEW(classes, arena, 1);
    MT_NEW(representative, arena, G->order);
    MT_NEW(conjugator, arena, G->order);
    MT_NEW(size, arena, G->order);
    MT_NEW(class_of, arena, G->order);
    uint64_t seen[MT_SET_WORDS] = {0};
    for (mt_element x = 0; x < G->order; x++) {
        if (mt_set_has(seen, x))
            continue;
        for (mt_element g = 0; g != (G->abelian ? 1 : G->order); g++) {
            const mt_element y = mt_group_conjugate(G, g, x);
            if (!mt_set_has(seen, y)) {
                mt_set_add(seen, y);
                class_of[y] = count;
                conjugator[y] = g;
                size[count]++;
            }
        }
        representative[count++] = x;
    }
    *classes = (mt_conjugacy){.count = count,
                              .representative = representative,
                              .size = size,
                              .class_of = class_of,
                              .conjugator = conjugator};
    *value = classes;
    return MT_OK;
}

mt_status mt_group_conjugacy(const mt_conjugacy **classes, const mt_group *G)
{
    return mt_group_memo((const void **)classes, G, build_classes, 0);
}
