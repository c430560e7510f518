/* Composites, kernels, images and preimages of homomorphisms, read off from their tables. */
#include "group/group.h"

mt_status mt_homomorphism_compose(mt_homomorphism *map, mt_arena *arena, const mt_homomorphism *f,
                                  const mt_homomorphism *g)
{
    if (!mt_group_same_table(f->source, g->target))
        return MT_FAIL(MT_INVALID, "in f * g, the target of g must be the source of f");
    mt_element *image;
    MT_NEW(image, arena, g->source->order);
    for (int x = 0; x < g->source->order; x++)
        image[x] = f->image[g->image[x]];
    *map = (mt_homomorphism){.source = g->source, .target = f->target, .image = image};
    return MT_OK;
}

bool mt_homomorphism_preimage(mt_element *x, const mt_homomorphism *map, mt_element y)
{
    for (*x = 0; *x < map->source->order; ++*x)
        if (map->image[*x] == y)
            return true;
    return false;
}

mt_status mt_homomorphism_kernel(mt_subgroup *kernel, mt_arena *arena, const mt_homomorphism *map)
{
    mt_element elements[MT_MAX_GROUP_ORDER];
    int count = 0;
    for (int x = 0; x < map->source->order; x++)
        if (map->image[x] == 0)
            elements[count++] = (mt_element)x;
    return mt_subgroup_generate(kernel, arena, map->source, count, elements);
}

mt_status mt_homomorphism_image(mt_subgroup *image, mt_arena *arena, const mt_homomorphism *map)
{
    return mt_subgroup_generate(image, arena, map->target, map->source->order, map->image);
}
