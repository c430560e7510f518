/* Maps on cohomology. A homomorphism a: K -> G lifts to the chain map A(e) = h(A(boundary(e))) from
 * the resolution of K to that of G. Its coefficients matter only mod the exponent of H^k(G). */
#include "arith/echelon.h"
#include "arith/integer.h"
#include "cohomology/cohomology.h"

/* A on the generators of `from`, or only on those that are wanted. */
static mt_status lift(mt_chain **images, mt_arena *arena, const mt_homomorphism *a,
                      const mt_level *from, const mt_level *to, int64_t modulus, const bool *wanted)
{
    static const mt_term base_cell = {1, 0, 0};
    mt_chain in_degree_0 = {1, &base_cell}, *below = &in_degree_0;
    if (from->degree > 1)
        MT_TRY(lift(&below, arena, a, from->below, to->below, modulus, NULL));
    MT_SCRATCH(scratch);
    mt_homotopy h;
    MT_TRY(mt_homotopy_init(&h, &scratch, to, modulus));
    MT_NEW(*images, arena, from->rank);
    for (int e = 0; e < from->rank; e++) {
        if (wanted != NULL && !wanted[e])
            continue;
        MT_POLL();
        for (int t = 0; t < from->boundaries[e].count; t++) {
            const mt_term term = from->boundaries[e].terms[t];
            mt_homotopy_add(&h, term.coefficient, a->image[term.element], below[term.generator]);
        }
        mt_chain chain;
        MT_ENSURE(mt_homotopy_apply(&chain, &h));
        mt_term *terms;
        MT_NEW(terms, arena, chain.count);
        MT_COPY(terms, chain.terms, chain.count);
        (*images)[e] = (mt_chain){chain.count, terms};
    }
    return MT_OK;
}

mt_status mt_cohomology_induce(mt_induced_map *map, mt_arena *arena, const mt_homomorphism *a,
                               int degree)
{
    MT_SCRATCH(scratch);
    MT_TRY(mt_group_cohomology(&map->source, a->target, degree));
    MT_TRY(mt_group_cohomology(&map->target, a->source, degree));
    const struct mt_cohomology_private *of_G = map->source->private_data;
    const struct mt_cohomology_private *of_K = map->target->private_data;
    mt_residue *matrix, *w;
    MT_NEW(matrix, arena, map->source->rank * map->target->rank);
    map->matrix = matrix;
    if (map->source->rank == 0 || map->target->rank == 0)
        return MT_OK;
    mt_chain *images;
    MT_TRY(lift(&images, &scratch, a, of_K->level, of_G->level, of_G->exponent, of_K->used));
    MT_NEW(w, &scratch, of_K->level->rank);
    for (int i = 0; i < map->source->rank; i++) {
        const int *f = of_G->cocycles + i * of_G->level->rank;
        for (int e = 0; e < of_K->level->rank; e++) {
            w[e] = 0;
            for (int t = 0; t < images[e].count; t++)
                w[e] += images[e].terms[t].coefficient * f[images[e].terms[t].generator];
            w[e] = mt_mod(w[e], map->source->invariants[i]);
        }
        MT_TRY(mt_cohomology_coordinates(matrix + i * map->target->rank, map->target, w,
                                         map->source->invariants[i]));
    }
    return MT_OK;
}

mt_status mt_induced_map_apply(mt_class *image, mt_arena *arena, const mt_induced_map *map,
                               const mt_class *c)
{
    if (c->cohomology != map->source)
        return MT_FAIL(MT_INVALID, "the class is not in the source of the map");
    const int width = map->target->rank;
    mt_residue *sum;
    MT_NEW(sum, arena, width);
    for (int j = 0; j < width; j++) {
        for (int i = 0; i < map->source->rank; i++)
            sum[j] += c->coordinates[i] * map->matrix[i * width + j];
        sum[j] = mt_mod(sum[j], map->target->invariants[j]);
    }
    *image = (mt_class){map->target, sum};
    return MT_OK;
}

mt_status mt_induced_map_preimage(bool *found, mt_class *preimage, mt_arena *arena,
                                  const mt_induced_map *map, const mt_class *c)
{
    if (c->cohomology != map->target)
        return MT_FAIL(MT_INVALID, "the class is not in the target of the map");
    MT_SCRATCH(scratch);
    const int split = map->target->rank, rank = map->source->rank, width = split + rank;
    int *moduli;
    mt_digit *v;
    MT_NEW(moduli, &scratch, width);
    MT_NEW(v, &scratch, width);
    MT_COPY(moduli, map->target->invariants, split);
    MT_COPY(moduli + split, map->source->invariants, rank);
    mt_echelon graph;
    MT_TRY(mt_echelon_init(&graph, &scratch, width, moduli));
    for (int i = 0; i < rank; i++) {
        MT_POLL();
        for (int j = 0; j < width; j++)
            v[j] = (mt_digit)(j < split ? map->matrix[i * split + j] : j == split + i);
        mt_echelon_insert(&graph, v);
    }
    for (int j = 0; j < width; j++)
        v[j] = (mt_digit)(j < split ? mt_mod(-c->coordinates[j], moduli[j]) : 0);
    *found = mt_echelon_solve(v, &graph, split);
    if (!*found)
        return MT_OK;
    mt_residue *coordinates;
    MT_NEW(coordinates, arena, rank);
    for (int i = 0; i < rank; i++)
        coordinates[i] = v[split + i];
    *preimage = (mt_class){map->source, coordinates};
    return MT_OK;
}
