/* The extension of G by Z/m that a 2-cocycle describes, as a multiplication table on pairs. */
#include <morita/extension.h>

#include "arith/integer.h"
#include "group/normal.h"

/* (x, g)(y, h) = (x + w(g) y + alpha(g,h), gh), where (x, g) is the element g m + x. */
static mt_status fill_table(mt_element *table, const mt_cochain *alpha, const mt_subgroup *unitary)
{
    const mt_group *G = alpha->group;
    const int m = (int)alpha->modulus, order = G->order * m;
    for (mt_element g = 0; g < G->order; g++) {
        MT_POLL();
        for (mt_element h = 0; h < G->order; h++) {
            const mt_residue carry = mt_cochain_at2(alpha, g, h);
            for (int x = 0; x < m; x++)
                for (int y = 0; y < m; y++)
                    table[(g * m + x) * order + h * m + y] =
                        (mt_element)(mt_group_mul(G, g, h) * m +
                                     mt_mod(x + mt_sign(unitary, g) * y + carry, m));
        }
    }
    return MT_OK;
}

static mt_status check_class(const mt_general_cohomology *H)
{
    MT_SCRATCH(scratch);
    const char *name;
    MT_TRY(mt_coefficients_text(&name, &scratch, &H->coefficients));
    if (H->degree != 2 || H->coefficients.kind != MT_COEFFICIENTS_RESIDUES)
        return MT_FAIL(MT_INVALID,
                       "an extension needs a class of H^2(G, Z/m), not one of H^%d(G, %s)",
                       H->degree, name);
    const int64_t order = H->group->order * H->coefficients.modulus;
    if (order > MT_MAX_GROUP_ORDER)
        return MT_FAIL(MT_LIMIT, "the extension has order %lld, which is past the limit of %d",
                       (long long)order, MT_MAX_GROUP_ORDER);
    return MT_OK;
}

static mt_status group_of_pairs(const mt_group **E, mt_arena *arena, const mt_general_class *c)
{
    MT_SCRATCH(scratch);
    const mt_group *G = c->cohomology->group;
    const int m = (int)c->cohomology->coefficients.modulus, order = G->order * m;
    mt_cochain alpha;
    MT_TRY(mt_general_class_cocycle(&alpha, &scratch, c));
    mt_element *table, *generators, triple[3];
    MT_NEW(table, &scratch, order * order);
    MT_NEW(generators, &scratch, G->generator_count + 1);
    MT_TRY(fill_table(table, &alpha, c->cohomology->coefficients.unitary));
    if (!mt_table_associative(triple, order, table))
        return MT_FAIL(MT_INVALID, "the cochain is not a normalised cocycle");
    for (int i = 0; i < G->generator_count; i++)
        generators[i] = (mt_element)(G->generators[i] * m);
    generators[G->generator_count] = 1;
    const mt_group_parts parts = {.order = order,
                                  .table = table,
                                  .generator_count = G->generator_count + 1,
                                  .generators = generators};
    return mt_group_assemble(E, arena, &parts);
}

mt_status mt_general_class_extension(mt_extension *extension, mt_arena *arena,
                                     const mt_general_class *c)
{
    MT_SCRATCH(scratch);
    MT_TRY(check_class(c->cohomology));
    const mt_group *G = c->cohomology->group, *pairs, *E;
    const mt_identification *id;
    MT_TRY(group_of_pairs(&pairs, &scratch, c));
    MT_TRY(mt_group_identify(&id, pairs));
    E = id->number != 0 ? id->from_catalogue.source : pairs;
    const mt_group_parts copy = {.order = E->order,
                                 .table = E->table,
                                 .generator_count = E->generator_count,
                                 .generators = E->generators};
    MT_TRY(mt_group_assemble(&E, arena, &copy));
    mt_element *image, *lifts;
    MT_NEW(image, arena, E->order);
    MT_NEW(lifts, arena, G->order);
    *extension =
        (mt_extension){.projection = {.source = E, .target = G, .image = image}, .lifts = lifts};
    const int m = E->order / G->order;
    for (mt_element e = 0; e < E->order; e++) {
        const int pair = id->number != 0 ? id->from_catalogue.image[e] : e;
        image[e] = (mt_element)(pair / m);
        if (pair % m == 0)
            lifts[pair / m] = e;
        if (pair == 1)
            extension->kernel = e;
    }
    return MT_OK;
}
