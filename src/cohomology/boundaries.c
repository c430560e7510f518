/* Integer matrices whose rows span the boundaries in one degree of the resolution tensored with Z.
 * One comes from the generators of the degree above. The other needs only the contracting homotopy,
 * and serves large groups, where the degree above is too costly to build. */
#include <stdlib.h>

#include "base/dictionary.h"
#include "cohomology/cohomology.h"

enum { MAX_TABLE = 1 << 26, MAX_MATRIX = 1 << 23 };

mt_status mt_boundaries_of_generators(mt_matrix *D, mt_arena *arena, const mt_level *level,
                                      const mt_subgroup *unitary)
{
    MT_TRY(mt_matrix_init(D, arena, level->rank, mt_level_rank(level->below)));
    for (int e = 0; e < level->rank; e++)
        for (int t = 0; t < level->boundaries[e].count; t++) {
            const mt_term term = level->boundaries[e].terms[t];
            fmpz *sum = &mt_matrix_row(D, e)[term.generator];
            fmpz_add_si(sum, sum, (slong)term.coefficient * mt_sign(unitary, term.element));
        }
    return MT_OK;
}

static mt_status too_large(const mt_level *level)
{
    return MT_FAIL(MT_LIMIT,
                   "the boundaries in degree %d are past the limit of 2^23 entries of size 2^20",
                   level->degree);
}

/* c - h(boundary(c)) tensored with Z, for a term c, given h on the cells below. */
static mt_status cycle_of(int32_t *row, int64_t *sum, const mt_level *level,
                          const mt_subgroup *unitary, const int32_t *h, mt_term c)
{
    const int n = level->group->order, width = level->rank;
    const mt_chain boundary = level->boundaries[c.generator];
    MT_POLL();
    MT_ZERO(sum, width);
    sum[c.generator] = mt_sign(unitary, c.element);
    for (const mt_term *term = boundary.terms; term < boundary.terms + boundary.count; term++) {
        const int cell = term->generator * n + mt_group_mul(level->group, c.element, term->element);
        for (int j = 0; level->position[cell] >= 0 && j < width; j++)
            sum[j] -= (int64_t)term->coefficient * h[level->position[cell] * width + j];
    }
    for (int j = 0; j < width; j++) {
        if (llabs(sum[j]) > MT_MAX_COEFFICIENT)
            return too_large(level);
        row[j] = (int32_t)(c.coefficient * sum[j]);
    }
    return MT_OK;
}

mt_status mt_boundaries_of_cells(mt_matrix *D, mt_arena *arena, const mt_level *level,
                                 const mt_subgroup *unitary)
{
    MT_SCRATCH(scratch);
    const int width = level->rank;
    if ((int64_t)level->pair_count * width > MAX_TABLE)
        return too_large(level);
    int32_t *h, *row;
    int64_t *sum;
    MT_NEW(h, &scratch, level->pair_count * width);
    MT_NEW(row, &scratch, width);
    MT_NEW(sum, &scratch, width);
    for (int i = 0; i < level->pair_count; i++) /* its own row of h is still 0 */
        MT_TRY(cycle_of(h + i * width, sum, level, unitary, h, level->pairs[i].upper));
    mt_dictionary rows = {0};
    for (uint16_t e = 0; e < width; e++)
        for (int i = 0; i < level->group->order; i++) {
            int number;
            MT_TRY(cycle_of(
                row, sum, level, unitary, h,
                (mt_term){.coefficient = 1, .element = level->tree_order[i], .generator = e}));
            MT_TRY(mt_dictionary_add(&number, &scratch, &rows, row, (size_t)width * sizeof *row));
            if (rows.count * width > MAX_MATRIX)
                return too_large(level);
        }
    MT_TRY(mt_matrix_init(D, arena, rows.count, width));
    for (int i = 0; i < rows.count; i++)
        for (int j = 0; j < width; j++)
            fmpz_set_si(&mt_matrix_row(D, i)[j], ((const int32_t *)rows.keys[i].bytes)[j]);
    return MT_OK;
}
