#include "support/extensions.h"

#include "cohomology/cochain.h"
#include "support/check.h"
#include "support/groups.h"
#include "support/random.h"

bool is_onto(const mt_homomorphism *map)
{
    int kernel = 0;
    for (int x = 0; x < map->source->order; x++)
        kernel += map->image[x] == 0;
    return kernel * map->target->order == map->source->order;
}

static bool kills(const mt_homomorphism *map, const mt_cochain *omega)
{
    MT_SCRATCH(arena);
    mt_cochain pulled, mu;
    bool trivial;
    assert_ok(mt_cochain_pullback(&pulled, &arena, omega, map));
    assert_ok(mt_cochain_trivialize(&trivial, &mu, &arena, &pulled));
    return trivial;
}

static bool some_map_kills(const mt_group *E, const mt_cochain *omega)
{
    mt_element images[8] = {0};
    do {
        MT_SCRATCH(arena);
        mt_homomorphism map;
        if (mt_homomorphism_from_images(&map, &arena, E, omega->group, images) == MT_OK &&
            is_onto(&map) && kills(&map, omega))
            return true;
    } while (mt_next_tuple(images, E->generator_count, omega->group->order));
    return false;
}

void assert_smallest(const mt_class *c, int largest_order)
{
    MT_SCRATCH(arena);
    const mt_group *G = c->cohomology->group;
    mt_trivializing_extensions found;
    mt_cochain omega;
    assert_ok(mt_class_trivializing_extensions(&found, &arena, c, largest_order));
    assert_ok(mt_class_cocycle(&omega, &arena, c));
    int count = 0;
    for (int order = G->order; order <= largest_order && count == 0; order += G->order)
        for (int number = 1; number <= mt_catalogue_count(order); number++) {
            const mt_group *E = small_group(order, number);
            if (!some_map_kills(E, &omega))
                continue;
            require(count < found.count && found.maps[count].source == E, "%d.%d is missing", order,
                    number);
            const mt_homomorphism *map = &found.maps[count++];
            assert_homomorphism(map);
            assert_true(map->target == G && is_onto(map) && kills(map, &omega));
        }
    assert_int_equal(found.count, count);
}
