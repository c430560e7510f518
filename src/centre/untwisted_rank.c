/* The rank of the centre of Vec_G, with no cohomology and no characters: it is the number of
 * commuting triples, divided by the order of G. Centralisers are sets of bits. */
#include <morita/category.h>

#include "base/base.h"

mt_status mt_group_centre_rank(int *rank, const mt_group *G)
{
    MT_SCRATCH(scratch);
    const int n = G->order, words = (n + 63) / 64;
    *rank = n * n;
    if (G->abelian)
        return MT_OK;
    uint64_t *centralizers;
    MT_NEW(centralizers, &scratch, n * words);
    for (mt_element g = 0; g < n; g++)
        for (mt_element h = 0; h < n; h++)
            if (mt_group_mul(G, g, h) == mt_group_mul(G, h, g))
                centralizers[g * words + h / 64] |= (uint64_t)1 << (h % 64);
    int64_t triples = 0;
    for (int g = 0; g < n; g++) {
        MT_POLL();
        const uint64_t *of_g = centralizers + g * words;
        for (int h = 0; h <= g; h++) {
            if (!(of_g[h / 64] >> (h % 64) & 1))
                continue;
            for (int w = 0; w < words; w++)
                triples +=
                    (h < g ? 2 : 1) * __builtin_popcountll(of_g[w] & centralizers[h * words + w]);
        }
    }
    *rank = (int)(triples / n);
    return MT_OK;
}
