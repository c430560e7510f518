/* Plans. If f is a homomorphism on H_i, and f(hr) = f(h) f(r) for the coset representatives r, then
 * f is one on H_{i+1} as soon as f(r) f(g) = f(rg) for every r and every generator g so far. A plan
 * lists these relations in the order in which Dimino's algorithm meets them. */
#include "group/search/matcher.h"

static mt_status list_relations(mt_plan *plan, mt_arena *arena, const int *position, int i)
{
    const mt_group *G = plan->colouring.group;
    const int size = plan->sizes[i], end = plan->sizes[i + 1];
    mt_relation *relations;
    MT_NEW(relations, arena, end / size * (i + 1));
    int count = 0, reached = size;
    for (int r = 0; r < end; r += size)
        for (int j = r == 0 ? i : 0; j <= i; j++) {
            const mt_element from = plan->elements[r];
            const int at = position[mt_group_mul(G, from, plan->base.elements[j])], h = at % size;
            relations[count++] = (mt_relation){from, plan->elements[h], plan->elements[at - h],
                                               (uint8_t)j, at == reached};
            if (at == reached)
                reached += size;
        }
    plan->relations[i] = relations;
    plan->relation_count[i] = count;
    return MT_OK;
}

mt_status mt_plan_init(mt_plan *plan, mt_arena *arena, const mt_colouring *colouring)
{
    const mt_group *G = colouring->group;
    const mt_base *base;
    MT_TRY(mt_group_base(&base, G));
    mt_span span;
    mt_span_init(&span, G, base->count, base->elements);
    mt_element *elements;
    MT_NEW(elements, arena, G->order);
    MT_COPY(elements, span.elements, G->order);
    *plan = (mt_plan){*colouring, *base, .elements = elements, .colours = {colouring->colour}};
    for (int i = 0; i <= base->count; i++)
        plan->sizes[i] = span.sizes[i];
    int position[MT_MAX_GROUP_ORDER];
    for (int i = 0; i < G->order; i++)
        position[elements[i]] = i;
    for (int i = 0; i < base->count; i++)
        MT_TRY(list_relations(plan, arena, position, i));
    for (int i = 1; i < base->count; i++) {
        uint64_t *fine;
        MT_NEW(fine, arena, G->order);
        plan->digests[i] = mt_colouring_refine(fine, plan->colours[i - 1], colouring,
                                               plan->sizes[i], elements, base->elements[i - 1]);
        plan->colours[i] = fine;
    }
    return MT_OK;
}

static mt_status build_plan(const void **value, mt_arena *arena, const void *G, int64_t key)
{
    (void)key;
    const mt_colouring *colouring;
    MT_TRY(mt_group_colouring(&colouring, G));
    mt_plan *plan;
    MT_NEW(plan, arena, 1);
    *value = plan;
    return mt_plan_init(plan, arena, colouring);
}

mt_status mt_group_plan(const mt_plan **plan, const mt_group *G)
{
    return mt_group_memo((const void **)plan, G, build_plan, 0);
}

void mt_plan_expand(mt_element *image, const mt_plan *plan, const mt_group *target,
                    const mt_element *base_images)
{
    const mt_element *elements = plan->elements;
    image[0] = 0;
    for (int i = 0; i < plan->base.count; i++) {
        const int size = plan->sizes[i];
        for (int k = 0, r = size; k < plan->relation_count[i]; k++) {
            const mt_relation *relation = &plan->relations[i][k];
            if (!relation->defines)
                continue;
            const mt_element y =
                mt_group_mul(target, image[relation->from], base_images[relation->generator]);
            for (int h = 0; h < size; h++)
                image[elements[r++]] = mt_group_mul(target, image[elements[h]], y);
        }
    }
}
