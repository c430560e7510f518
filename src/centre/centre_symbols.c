/* The centre as a category of bundles. The points are the elements of G, on which G acts by
 * conjugation, and the action is projective for alpha_g. */
#include "centre/centre.h"
#include "centre/centre_characters.h"
#include "centre/symbols.h"

static mt_point conjugate(const void *data, mt_element x, mt_point p)
{
    return mt_group_conjugate(((const mt_centre *)data)->group, x, (mt_element)p);
}

static mt_point quotient(const void *data, mt_point p, mt_point r)
{
    const mt_group *G = ((const mt_centre *)data)->group;
    return mt_group_mul(G, G->inverse[p], (mt_element)r);
}

static mt_residue alpha(const void *data, mt_point p, mt_element x, mt_element y)
{
    return mt_alpha(&((const mt_centre *)data)->private_data->omega, (mt_element)p, x, y);
}

static mt_status fuse(mt_fusion *product, mt_arena *arena, const void *data, int a, int b)
{
    return mt_centre_fusion(product, arena, data, a, b);
}

mt_status mt_centre_symbols(mt_symbols *symbols, mt_arena *arena, const mt_centre *Z)
{
    mt_centre *kept;
    mt_centre_characters chi;
    MT_NEW(kept, arena, 1);
    *kept = *Z;
    MT_TRY(mt_centre_characters_init(&chi, arena, Z));
    const mt_bundle_rules rules = {.group = Z->group,
                                   .point_count = Z->group->order,
                                   .modulus = chi.omega->modulus,
                                   .data = kept,
                                   .act = conjugate,
                                   .quotient = quotient,
                                   .alpha = alpha,
                                   .fuse = fuse,
                                   .omega = chi.omega};
    mt_bundles *C;
    MT_TRY(mt_symbols_start(symbols, &C, arena, &rules));
    for (int k = 0; k < chi.classes->count; k++)
        MT_TRY(mt_bundles_add_orbit(C, chi.classes->representative[k], &chi.characters[k]));
    return mt_symbols_finish(symbols);
}
