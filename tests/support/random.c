#include "support/random.h"

#include "support/check.h"

const mt_group *small_group(int order, int number)
{
    const mt_group *G;
    assert_ok(mt_catalogue_group(&G, order, number));
    return G;
}

mt_homomorphism shuffled_copy(mt_arena *arena, uint64_t *seed, const mt_group *G)
{
    const int n = G->order;
    mt_element *image, *place, *table;
    TEST_NEW(image, arena, n);
    TEST_NEW(place, arena, n);
    TEST_NEW(table, arena, n * n);
    for (int i = 1; i < n; i++) {
        const int64_t j = 1 + mt_random(seed, i);
        image[i] = image[j];
        image[j] = (mt_element)i;
    }
    for (int i = 0; i < n; i++)
        place[image[i]] = (mt_element)i;
    for (int a = 0; a < n; a++)
        for (int b = 0; b < n; b++)
            table[a * n + b] = place[mt_group_mul(G, image[a], image[b])];
    mt_homomorphism map = {.target = G, .image = image};
    assert_ok(mt_group_from_table(&map.source, arena, n, table));
    return map;
}
