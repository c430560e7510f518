/* Compares the twists and the values of the Hopf link and the Borromean rings of two centres, up to
 * one relabelling (Kulkarni, Mignard and Schauenburg, arXiv:1806.03158).
 *
 * Each simple object gets a hash of all that it takes part in, which no relabelling changes. So
 * different lists of hashes prove that there is no relabelling. While several objects share a hash,
 * one is matched with each candidate in turn. A complete matching is checked entry by entry. */
#include "centre/borromean.h"

#include <morita/link.h>

#include "base/base.h"

enum { REFINEMENTS = 2 };
#define MOST_STEPS ((int64_t)1 << 31)

typedef struct {
    mt_centre Z;
    mt_link_table hopf, rings;
} link_data;

typedef struct {
    int rank;
    link_data sides[2];
    int64_t steps;
} search;

static mt_phase twist_of(const link_data *d, int i)
{
    return d->Z.rows[d->Z.simples[i].row].twist;
}

static mt_status tabulate(mt_link_table *table, mt_arena *arena, const mt_centre *Z,
                          const char *name)
{
    int length;
    const int64_t *letters;
    mt_braid braid;
    MT_ENSURE(mt_braid_named(&length, &letters, name));
    MT_TRY(mt_braid_from_letters(&braid, arena, 0, length, letters));
    return mt_centre_link_table(table, arena, Z, &braid);
}

/* Then equal entries of the two tables mean equal values. */
static bool same_values(const mt_link_table *a, const mt_link_table *b)
{
    bool same = a->value_count == b->value_count;
    for (int v = 0; same && v < a->value_count; v++)
        same = mt_cyclotomic_equal(a->values[v], b->values[v]);
    return same;
}

static mt_status refine(uint64_t *hashes, const link_data *d, int rank)
{
    MT_SCRATCH(scratch);
    uint64_t *next;
    MT_NEW(next, &scratch, rank);
    const int32_t *entry = d->rings.entries;
    for (int i = 0; i < rank; i++) {
        MT_POLL();
        uint64_t sum = hashes[i];
        for (int j = 0; j < rank; j++) {
            const uint64_t pair = mt_mix(hashes[j] + (uint64_t)d->hopf.entries[i * rank + j]);
            for (int k = 0; k < rank; k++)
                sum += mt_mix(pair + hashes[k] + (uint64_t)*entry++);
        }
        next[i] = mt_mix(sum);
    }
    MT_COPY(hashes, next, rank);
    return MT_OK;
}

static int occurrences(const uint64_t *hashes, int rank, uint64_t hash)
{
    int count = 0;
    for (int i = 0; i < rank; i++)
        count += hashes[i] == hash;
    return count;
}

/* For two lists of the same distinct hashes. */
static mt_status check_matching(bool *equal, const search *s, const uint64_t *hashes)
{
    MT_SCRATCH(scratch);
    const int rank = s->rank;
    const link_data *a = &s->sides[0], *b = &s->sides[1];
    int *image;
    MT_NEW(image, &scratch, rank);
    for (int i = 0; i < rank; i++)
        while (hashes[rank + image[i]] != hashes[i])
            image[i]++;
    *equal = true;
    for (int i = 0; i < rank && *equal; i++) {
        const mt_phase twists[] = {twist_of(a, i), twist_of(b, image[i])};
        *equal = MT_SAME(&twists[0], &twists[1], 1);
        for (int j = 0; j < rank && *equal; j++) {
            const int from = i * rank + j, to = image[i] * rank + image[j];
            *equal = a->hopf.entries[from] == b->hopf.entries[to];
            for (int k = 0; k < rank && *equal; k++)
                *equal =
                    a->rings.entries[from * rank + k] == b->rings.entries[to * rank + image[k]];
        }
    }
    return MT_OK;
}

/* Whether some relabelling keeps the hashes, of which those of the second side follow the first. */
static mt_status find_matching(bool *found, search *s, uint64_t *hashes)
{
    const int rank = s->rank;
    *found = false;
    s->steps += 2 * REFINEMENTS * s->sides[0].rings.entry_count;
    if (s->steps > MOST_STEPS)
        return MT_FAIL(MT_LIMIT, "comparing the Borromean tensors is past the limit of 2^31 steps");
    for (int round = 0; round < 2 * REFINEMENTS; round++)
        MT_TRY(refine(hashes + round % 2 * rank, &s->sides[round % 2], rank));
    int open = -1, fewest = rank + 1;
    for (int i = 0; i < rank; i++) {
        const int count = occurrences(hashes, rank, hashes[i]);
        if (count != occurrences(hashes + rank, rank, hashes[i]))
            return MT_OK;
        if (count > 1 && count < fewest) {
            fewest = count;
            open = i;
        }
    }
    if (open < 0)
        return check_matching(found, s, hashes);
    MT_SCRATCH(scratch);
    uint64_t *tried;
    MT_NEW(tried, &scratch, 2 * rank);
    for (int j = 0; j < rank && !*found; j++) {
        if (hashes[rank + j] != hashes[open])
            continue;
        MT_COPY(tried, hashes, 2 * rank);
        tried[open] = tried[rank + j] = mt_mix(hashes[open] + 1);
        MT_TRY(find_matching(found, s, tried));
    }
    return MT_OK;
}

mt_status mt_borromean_separates(bool *separates, const mt_category *X, const mt_category *Y)
{
    MT_SCRATCH(scratch);
    search s = {0};
    for (int side = 0; side < 2; side++) {
        link_data *d = &s.sides[side];
        MT_TRY(mt_category_centre(&d->Z, &scratch, side == 0 ? X : Y));
        MT_TRY(tabulate(&d->rings, &scratch, &d->Z, "borromean"));
        MT_TRY(tabulate(&d->hopf, &scratch, &d->Z, "hopf"));
    }
    s.rank = s.sides[0].Z.rank;
    *separates = s.rank != s.sides[1].Z.rank || !same_values(&s.sides[0].hopf, &s.sides[1].hopf) ||
                 !same_values(&s.sides[0].rings, &s.sides[1].rings);
    if (*separates)
        return MT_OK;
    uint64_t *hashes;
    MT_NEW(hashes, &scratch, 2 * s.rank);
    for (int i = 0; i < 2 * s.rank; i++) {
        const mt_phase twist = twist_of(&s.sides[i / s.rank], i % s.rank);
        hashes[i] = mt_hash(&twist, sizeof twist);
    }
    bool found;
    MT_TRY(find_matching(&found, &s, hashes));
    *separates = !found;
    return MT_OK;
}
