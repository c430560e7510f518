/* Generates subgroups by Dimino's algorithm. The subgroup <H, x> is a union of cosets H r, and only
 * the representatives r need be multiplied by the generators. The cost is about one product for
 * each element. */
#include "group/private.h"

int mt_set_list(mt_element *elements, const mt_group *G, const uint64_t *set)
{
    int count = 0;
    for (int w = 0; w < mt_set_words(G); w++)
        for (uint64_t bits = set[w]; bits != 0; bits &= bits - 1)
            elements[count++] = (mt_element)(64 * w + __builtin_ctzll(bits));
    return count;
}

void mt_span_init(mt_span *span, const mt_group *G, int count, const mt_element *elements)
{
    span->group = G;
    span->order = span->sizes[0] = 1;
    span->generators = (mt_generators){0};
    MT_ZERO(span->members, MT_SET_WORDS);
    span->elements[0] = 0;
    mt_set_add(span->members, 0);
    for (int i = 0; i < count; i++)
        mt_span_add(span, elements[i]);
}

void mt_span_add(mt_span *span, mt_element x)
{
    if (mt_set_has(span->members, x))
        return;
    const mt_group *G = span->group;
    const int size = span->order;
    int order = size;
    span->generators.elements[span->generators.count++] = x;
    for (int r = 0; r < order && order < G->order; r += size)
        for (int j = 0; j < span->generators.count; j++) {
            const mt_element next =
                mt_group_mul(G, span->elements[r], span->generators.elements[j]);
            if (mt_set_has(span->members, next))
                continue;
            for (int h = 0; h < size; h++) {
                const mt_element y = mt_group_mul(G, span->elements[h], next);
                span->elements[order++] = y;
                mt_set_add(span->members, y);
            }
        }
    span->order = span->sizes[span->generators.count] = order;
}

void mt_span_truncate(mt_span *span, int count)
{
    span->generators.count = count;
    span->order = span->sizes[count];
    MT_ZERO(span->members, mt_set_words(span->group));
    for (int i = 0; i < span->order; i++)
        mt_set_add(span->members, span->elements[i]);
}
