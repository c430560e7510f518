/* The simple equivariant bundles: orbits of points, and the action of the group on a basis, by
 * induction from the stabiliser. */
#include "centre/bundles.h"

mt_status mt_bundles_init(mt_bundles *C, mt_arena *arena, const mt_bundle_rules *rules)
{
    *C = (mt_bundles){.rules = *rules, .arena = arena};
    MT_NEW(C->orbit_of, arena, rules->point_count);
    MT_NEW(C->position, arena, rules->point_count);
    return mt_pool_init(&C->pool, arena,
                        mt_representation_root_order(rules->group, rules->modulus));
}

static mt_residue base_alpha(const mt_cochain *cochain, const mt_element *arguments)
{
    const mt_bundle_orbit *orbit = cochain->data;
    return orbit->rules->alpha(orbit->rules->data, orbit->base, arguments[0], arguments[1]);
}

static mt_status list_points(mt_bundle_orbit *orbit, mt_bundles *C)
{
    MT_SCRATCH(scratch);
    const mt_group *G = C->rules.group;
    mt_element *fixing, *carriers;
    mt_point *points;
    int count = 0;
    MT_NEW(fixing, &scratch, G->order);
    for (mt_element x = 0; x < G->order; x++)
        if (C->rules.act(C->rules.data, x, orbit->base) == orbit->base)
            fixing[count++] = x;
    MT_TRY(mt_subgroup_generate(&orbit->irreducibles.H, C->arena, G, count, fixing));
    MT_NEW(points, C->arena, G->order / orbit->irreducibles.H.order);
    MT_NEW(carriers, C->arena, G->order / orbit->irreducibles.H.order);
    for (mt_element x = 0; x < G->order; x++) {
        const mt_point p = C->rules.act(C->rules.data, x, orbit->base);
        if (C->orbit_of[p] != NULL)
            continue;
        C->orbit_of[p] = orbit;
        C->position[p] = (uint16_t)orbit->size;
        points[orbit->size] = p;
        carriers[orbit->size++] = x;
    }
    orbit->points = points;
    orbit->carriers = carriers;
    return MT_OK;
}

mt_status mt_bundles_add_orbit(mt_bundles *C, mt_point base, const mt_characters *chi)
{
    MT_POLL();
    mt_bundle_orbit *orbit;
    MT_NEW(orbit, C->arena, 1);
    *orbit = (mt_bundle_orbit){
        .rules = &C->rules,
        .base = base,
        .first = C->rank,
        .alpha = {.group = C->rules.group,
                  .degree = 2,
                  .modulus = C->rules.modulus,
                  .rule = base_alpha,
                  .data = orbit},
        .irreducibles = {.arena = C->arena, .alpha = &orbit->alpha, .characters = *chi}};
    MT_TRY(list_points(orbit, C));
    MT_RESERVE(C->simples, C->capacity, C->arena, C->rank + chi->count);
    for (int i = 0; i < chi->count; i++)
        C->simples[C->rank++] = (mt_bundle){.orbit = orbit, .degree = chi->degrees[i]};
    return MT_OK;
}

mt_status mt_bundles_prepare(mt_bundles *C, int simple)
{
    mt_bundle *a = &C->simples[simple];
    if (a->rho.matrices != NULL)
        return MT_OK;
    return mt_irreducible_init(&a->rho, C->arena, &C->pool, &a->orbit->irreducibles,
                               simple - a->orbit->first);
}

/* With xt = t's for a carrier t' and an s in the stabiliser,
 * x (t b) = e(alpha(x,t) - alpha(t',s)) t' (s b). */
mt_bundle_vector mt_bundle_act(const mt_bundles *C, const mt_bundle *a, mt_element x, int u)
{
    const mt_bundle_rules *rules = &C->rules;
    const mt_bundle_orbit *orbit = a->orbit;
    const mt_group *G = rules->group;
    const int from = u / a->degree;
    const int to = C->position[rules->act(rules->data, x, orbit->points[from])];
    const mt_element t = orbit->carriers[from], next = orbit->carriers[to];
    const mt_element s = mt_group_mul(G, G->inverse[next], mt_group_mul(G, x, t));
    mt_residue angle = 0;
    if (rules->modulus > 1 && t != 0)
        angle += rules->alpha(rules->data, orbit->base, x, t);
    if (rules->modulus > 1 && next != 0)
        angle -= rules->alpha(rules->data, orbit->base, next, s);
    return (mt_bundle_vector){.first = to * a->degree,
                              .factor = mt_pool_root(&C->pool, angle, rules->modulus),
                              .column = mt_irreducible_column(&a->rho, s, u % a->degree)};
}

/* gamma_x(g,h) = omega(x,g,h) - omega(x>g,x,h) + omega(x>g,x>h,x). */
mt_pooled mt_bundles_gamma(const mt_bundles *C, mt_element x, mt_point p, mt_point q)
{
    const mt_cochain *omega = C->rules.omega;
    if (omega == NULL || omega->modulus == 1)
        return mt_pooled_one;
    const mt_element g = (mt_element)p, h = (mt_element)q;
    const mt_element xg = mt_group_conjugate(omega->group, x, g);
    const mt_element xh = mt_group_conjugate(omega->group, x, h);
    const int64_t gamma = mt_cochain_at3(omega, x, g, h) - mt_cochain_at3(omega, xg, x, h) +
                          mt_cochain_at3(omega, xg, xh, x);
    return mt_pool_root(&C->pool, gamma, omega->modulus);
}
