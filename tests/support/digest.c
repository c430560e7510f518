/* Hashes a group's table, cohomology basis and orbits. The pinned data depend on every step. */
#include "support/digest.h"

#include <inttypes.h>
#include <stdio.h>

#include <morita/cohomology.h>

static void absorb(uint64_t *digest, int64_t number)
{
    *digest = (*digest ^ (uint64_t)number) * 0x100000001b3U;
    *digest ^= *digest >> 32;
}

static mt_status absorb_basis(uint64_t *digest, const mt_group *G, int degree)
{
    const mt_cohomology *H;
    MT_TRY(mt_group_cohomology(&H, G, degree));
    for (int j = 0; j < H->rank; j++) {
        MT_SCRATCH(arena);
        mt_residue *coordinates;
        MT_NEW(coordinates, &arena, H->rank);
        coordinates[j] = 1;
        mt_cochain cocycle;
        MT_TRY(mt_class_cocycle(&cocycle, &arena,
                                &(mt_class){.cohomology = H, .coordinates = coordinates}));
        absorb(digest, H->invariants[j]);
        for (int sample = 0; sample < 500; sample++) {
            mt_element arguments[MT_MAX_DEGREE];
            for (int i = 0; i < degree; i++) {
                absorb(digest, i);
                arguments[i] = (mt_element)(*digest % (uint64_t)G->order);
            }
            absorb(digest, mt_cochain_at(&cocycle, arguments));
        }
    }
    return MT_OK;
}

mt_status digest_line(char line[DIGEST_LINE], int order, int number)
{
    const mt_group *G;
    MT_TRY(mt_catalogue_group(&G, order, number));
    uint64_t digest = 1;
    for (int i = 0; i < order * order; i++)
        absorb(&digest, G->table[i]);
    for (int s = 0; s < G->generator_count; s++)
        absorb(&digest, G->generators[s]);
    for (int degree = 1; degree <= (order <= 16 ? 6 : 3); degree++)
        MT_TRY(absorb_basis(&digest, G, degree));
    const mt_orbits *orbits;
    MT_TRY(mt_group_orbits(&orbits, G));
    for (int i = 0; i < orbits->count; i++) {
        absorb(&digest, (int64_t)orbits->orbits[i].size);
        for (int j = 0; j < orbits->cohomology->rank; j++)
            absorb(&digest, orbits->orbits[i].representative.coordinates[j]);
    }
    snprintf(line, DIGEST_LINE, "%d.%d %d %016" PRIx64 "\n", order, number, orbits->count, digest);
    return MT_OK;
}
