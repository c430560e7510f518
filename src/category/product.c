/* Computes the product of two pointed categories: the direct product of their groups, with the sum
 * of their cocycles pulled back along the projections. */
#include <morita/product.h>

#include "group/group.h"

/* A name that is no plain factor, such as C3 : C4, gets brackets. */
static mt_status factor_name(const char **name, mt_arena *arena, const mt_group *G)
{
    MT_TRY(mt_group_name(name, G));
    const bool compound = strstr(*name, " : ") || strstr(*name, " . ") || strchr(*name, ',');
    return compound ? mt_format(name, arena, "(%s)", *name) : MT_OK;
}

/* Outside the catalogue, coordinates refer to the table and the generators. So a name is kept only
 * if it gives these back. */
static mt_status check_name(mt_group_parts *parts)
{
    MT_SCRATCH(scratch);
    const mt_group *named;
    const mt_status status = mt_group_parse(&named, &scratch, parts->name);
    if (status != MT_OK || named->order != parts->order ||
        named->generator_count != parts->generator_count ||
        !MT_SAME(named->generators, parts->generators, parts->generator_count) ||
        !MT_SAME(named->table, parts->table, parts->order * parts->order))
        parts->name = NULL;
    return status == MT_INVALID || status == MT_LIMIT ? MT_OK : status;
}

static mt_status direct_product(const mt_group **P, mt_arena *arena, const mt_group *G,
                                const mt_group *H)
{
    MT_SCRATCH(scratch);
    const int m = G->order, n = m * H->order;
    if (n > MT_MAX_GROUP_ORDER)
        return MT_FAIL(MT_LIMIT, "the product has order %d, past the limit of %d on group order", n,
                       MT_MAX_GROUP_ORDER);
    mt_element *table, *generators;
    MT_NEW(table, &scratch, n * n);
    for (int x = 0; x < n; x++)
        for (int y = 0; y < n; y++)
            table[x * n + y] =
                (mt_element)(G->table[x % m * m + y % m] + m * H->table[x / m * H->order + y / m]);
    mt_group_parts parts = {
        .order = n, .table = table, .generator_count = G->generator_count + H->generator_count};
    MT_NEW(generators, &scratch, parts.generator_count);
    for (int j = 0; j < parts.generator_count; j++)
        generators[j] = j < G->generator_count
                            ? G->generators[j]
                            : (mt_element)(m * H->generators[j - G->generator_count]);
    parts.generators = generators;
    const char *left, *right;
    MT_TRY(factor_name(&left, &scratch, G));
    MT_TRY(factor_name(&right, &scratch, H));
    MT_TRY(mt_format(&parts.name, &scratch, "%s x %s", left, right));
    if (n > MT_MAX_CATALOGUE_ORDER)
        MT_TRY(check_name(&parts));
    return mt_group_assemble(P, arena, &parts);
}

/* The cocycle of the factor whose elements are x / step mod its order, on the product P. */
static mt_status inflate(mt_cochain *inflated, mt_arena *arena, const mt_group *P,
                         const mt_category *factor, int step)
{
    const mt_group *G = mt_category_group(factor);
    mt_element *image;
    mt_cochain omega;
    MT_NEW(image, arena, P->order);
    for (int x = 0; x < P->order; x++)
        image[x] = (mt_element)(x / step % G->order);
    MT_TRY(mt_group_keep(arena, G));
    MT_TRY(mt_category_cocycle(&omega, arena, factor));
    return mt_cochain_pullback(inflated, arena, &omega,
                               &(mt_homomorphism){.source = P, .target = G, .image = image});
}

mt_status mt_category_product(mt_category *product, mt_arena *arena, const mt_category *X,
                              const mt_category *Y)
{
    const mt_group *P;
    mt_cochain left, right, *sum;
    MT_TRY(direct_product(&P, arena, mt_category_group(X), mt_category_group(Y)));
    MT_TRY(inflate(&left, arena, P, X, 1));
    MT_TRY(inflate(&right, arena, P, Y, mt_category_group(X)->order));
    MT_NEW(sum, arena, 1);
    MT_TRY(mt_cochain_combine(sum, arena, &left, 1, &right));
    *product = (mt_category){.given = sum};
    return mt_class_from_cocycle(&product->omega, arena, sum);
}
