/* The dual of a module category as a category of bundles.
 *
 * A module functor has a vector space V_xy for each pair of cosets, on which G acts projectively
 * for m(.,.,x) - m(.,.,y). Composition is (V W)_xz = sum over y of V_xy W_yz, and is strictly
 * associative. For the regular module category this gives the associator e(-omega), so the symbols
 * are conjugated. */
#include <morita/fusion_category.h>

#include "centre/symbols.h"
#include "module/double_cosets.h"

/* The pair (x,y) is the point x * count + y. */
typedef struct {
    mt_double_cosets D;
    int count; /* of the cosets */
    mt_fusion_ring ring;
} dual;

static mt_point act(const void *data, mt_element g, mt_point p)
{
    const dual *d = data;
    const mt_cosets *X = d->D.m.cosets;
    return mt_cosets_act(X, g, p / d->count) * d->count + mt_cosets_act(X, g, p % d->count);
}

static mt_point quotient(const void *data, mt_point p, mt_point r)
{
    const int count = ((const dual *)data)->count;
    return p / count == r / count ? p % count * count + r % count : -1;
}

static mt_residue alpha(const void *data, mt_point p, mt_element g, mt_element h)
{
    const dual *d = data;
    return mt_module_cochain_between(&d->D.m, g, h, p / d->count, p % d->count);
}

static mt_status fuse(mt_fusion *product, mt_arena *arena, const void *data, int a, int b)
{
    return mt_fusion_ring_product(product, arena, &((const dual *)data)->ring, a, b);
}

mt_status mt_module_dual_symbols(mt_symbols *symbols, mt_arena *arena, const mt_module *M)
{
    dual *d;
    MT_NEW(d, arena, 1);
    MT_TRY(mt_double_cosets_init(&d->D, arena, M));
    MT_TRY(mt_fusion_ring_init(&d->ring, arena, M));
    d->count = d->D.m.cosets->count;
    const mt_bundle_rules rules = {.group = M->subgroup->parent,
                                   .point_count = d->count * d->count,
                                   .modulus = d->D.m.modulus,
                                   .data = d,
                                   .act = act,
                                   .quotient = quotient,
                                   .alpha = alpha,
                                   .fuse = fuse,
                                   .conjugate = true};
    mt_bundles *C;
    MT_TRY(mt_symbols_start(symbols, &C, arena, &rules));
    for (int k = 0; k < d->D.count; k++)
        MT_TRY(mt_bundles_add_orbit(C, d->D.double_cosets[k].y, &d->D.double_cosets[k].characters));
    return mt_symbols_finish(symbols);
}
