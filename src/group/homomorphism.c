/* Extends images of the generators to a homomorphism. It sets f(x s) = f(x) f(s) along the edges of
 * the Cayley graph, and f is a homomorphism exactly if no two edges give different values. */
#include "group/private.h"

static mt_status refuse_edge(const mt_homomorphism *map, mt_element x, int j, mt_element product)
{
    const mt_group *G = map->source;
    const mt_element y = mt_group_mul(G, x, G->generators[j]);
    const char *x_word, *y_word, *first, *second;
    MT_TRY(mt_element_word(&x_word, G, x));
    MT_TRY(mt_element_word(&y_word, G, y));
    MT_TRY(mt_element_word(&first, map->target, product));
    MT_TRY(mt_element_word(&second, map->target, map->image[y]));
    return MT_FAIL(MT_INVALID,
                   "no homomorphism has these images: (%s)*%s = %s, but the left side "
                   "would go to %s and the right side to %s",
                   x_word, G->generator_names[j], y_word, first, second);
}

mt_status mt_homomorphism_from_images(mt_homomorphism *map, mt_arena *arena, const mt_group *source,
                                      const mt_group *target, const mt_element *images)
{
    for (int j = 0; j < source->generator_count; j++)
        MT_TRY(mt_element_check(target, images[j]));
    mt_element *image, queue[MT_MAX_GROUP_ORDER] = {0};
    uint64_t reached[MT_SET_WORDS] = {1};
    MT_NEW(image, arena, source->order);
    const mt_homomorphism result = {.source = source, .target = target, .image = image};
    for (int i = 0, count = 1; i < count; i++)
        for (int j = 0; j < source->generator_count; j++) {
            const mt_element x = queue[i], y = mt_group_mul(source, x, source->generators[j]);
            const mt_element product = mt_group_mul(target, image[x], images[j]);
            if (!mt_set_has(reached, y)) {
                mt_set_add(reached, y);
                image[y] = product;
                queue[count++] = y;
            } else if (image[y] != product)
                return refuse_edge(&result, x, j, product);
        }
    *map = result;
    return MT_OK;
}
