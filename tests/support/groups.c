#include "support/groups.h"

#include "support/check.h"

const mt_group *parsed_group(mt_arena *arena, const char *text)
{
    const mt_group *G;
    assert_ok(mt_group_parse(&G, arena, text));
    return G;
}

void assert_homomorphism(const mt_homomorphism *map)
{
    const mt_element *image = map->image;
    for (int x = 0; x < map->source->order; x++)
        for (int y = 0; y < map->source->order; y++)
            require(image[mt_group_mul(map->source, x, y)] ==
                        mt_group_mul(map->target, image[x], image[y]),
                    "the map does not preserve the product of %d and %d", x, y);
}

void assert_isomorphism(const mt_homomorphism *map)
{
    assert_int_equal(map->source->order, map->target->order);
    assert_homomorphism(map);
    for (int x = 1; x < map->source->order; x++)
        require(map->image[x] != 0, "%d is in the kernel", x);
}
