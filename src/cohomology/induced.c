/* The map on H^k(G, C^x) that a homomorphism a: K -> G induces, as a matrix, and preimages under
 * it. Each basis cocycle is composed with the chain map from the resolution of K to that of G,
 * whose coefficients matter only mod the exponent of H^k(G). */
#include "arith/integer.h"
#include "cohomology/chain_map.h"
#include "cohomology/cohomology.h"

mt_status mt_cohomology_induce(mt_induced_map *map, mt_arena *arena, const mt_homomorphism *a,
                               int degree)
{
    MT_SCRATCH(scratch);
    MT_TRY(mt_group_cohomology(&map->source, a->target, degree));
    MT_TRY(mt_group_cohomology(&map->target, a->source, degree));
    const struct mt_cohomology_private *of_G = map->source->private_data;
    const struct mt_cohomology_private *of_K = map->target->private_data;
    mt_residue *matrix, *f, *w;
    MT_NEW(matrix, arena, map->source->rank * map->target->rank);
    map->matrix = matrix;
    if (map->source->rank == 0 || map->target->rank == 0)
        return MT_OK;
    mt_chain *images;
    const mt_chain_map A = {.image = a->image, .modulus = of_G->exponent};
    MT_TRY(mt_chain_map_lift(&images, &scratch, &A, of_K->level, of_G->level, of_K->used));
    MT_NEW(f, &scratch, of_G->level->rank);
    MT_NEW(w, &scratch, of_K->level->rank);
    for (int i = 0; i < map->source->rank; i++) {
        for (int e = 0; e < of_G->level->rank; e++)
            f[e] = of_G->cocycles[i * of_G->level->rank + e];
        mt_chains_evaluate(w, of_K->level->rank, images, f, NULL, map->source->invariants[i]);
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
    *image = (mt_class){.cohomology = map->target, .coordinates = sum};
    return MT_OK;
}

mt_status mt_induced_map_graph(mt_echelon *graph, mt_arena *arena, const mt_induced_map *map)
{
    const int split = map->target->rank, rank = map->source->rank, width = split + rank;
    int *moduli;
    mt_digit *v;
    MT_NEW(moduli, arena, width);
    MT_NEW(v, arena, width);
    MT_COPY(moduli, map->target->invariants, split);
    MT_COPY(moduli + split, map->source->invariants, rank);
    MT_TRY(mt_echelon_init(graph, arena, width, moduli));
    for (int i = 0; i < rank; i++) {
        MT_POLL();
        for (int j = 0; j < width; j++)
            v[j] = (mt_digit)(j < split ? map->matrix[i * split + j] : j == split + i);
        mt_echelon_insert(graph, v);
    }
    return MT_OK;
}

mt_status mt_induced_map_preimage(bool *found, mt_class *preimage, mt_arena *arena,
                                  const mt_induced_map *map, const mt_class *c)
{
    if (c->cohomology != map->target)
        return MT_FAIL(MT_INVALID, "the class is not in the target of the map");
    MT_SCRATCH(scratch);
    const int split = map->target->rank, rank = map->source->rank;
    mt_echelon graph;
    mt_digit *v;
    MT_TRY(mt_induced_map_graph(&graph, &scratch, map));
    MT_NEW(v, &scratch, graph.width);
    for (int j = 0; j < split; j++)
        v[j] = (mt_digit)mt_mod(-c->coordinates[j], graph.moduli[j]);
    *found = mt_echelon_solve(v, &graph, split);
    if (!*found)
        return MT_OK;
    mt_residue *coordinates;
    MT_NEW(coordinates, arena, rank);
    for (int i = 0; i < rank; i++)
        coordinates[i] = v[split + i];
    *preimage = (mt_class){.cohomology = map->source, .coordinates = coordinates};
    return MT_OK;
}
