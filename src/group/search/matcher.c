/* Finds isomorphisms between two groups by a backtrack search over the images of the generators.
 * Images are tried in ascending order, and pruning removes only maps that cannot be the first to be
 * accepted, so the result does not depend on the colours. */
#include "group/search/matcher.h"

mt_status mt_matcher_init(mt_matcher *matcher, mt_arena *arena, mt_element *image,
                          const mt_plan *plan, const mt_colouring *target)
{
    const int n = target->group->order;
    *matcher = (mt_matcher){.plan = plan, .target = target, .image = image};
    MT_NEW(matcher->listed, arena, n);
    MT_NEW(matcher->colours, arena, MT_MAX(plan->generators.count, 1) * n);
    MT_COPY(matcher->colours, target->colour, n);
    image[0] = 0;
    return MT_OK;
}

static uint64_t *colours_at(const mt_matcher *m, int depth)
{
    return m->colours + depth * m->target->group->order;
}

/* Maps the coset representatives of H_depth, and checks the relations among them. */
static bool satisfies_relations(const mt_matcher *m, int depth)
{
    const mt_group *G = m->target->group;
    const mt_relation *relation = m->plan->relations[depth];
    for (int k = 0; k < m->plan->relation_count[depth]; k++, relation++) {
        const mt_element y =
            mt_group_mul(G, m->image[relation->from], m->chosen[relation->generator]);
        if (relation->defines)
            m->image[relation->to] = y;
        if (relation->defines ? colours_at(m, depth)[y] != m->plan->colours[depth][relation->to]
                              : y != mt_group_mul(G, m->image[relation->h], m->image[relation->to]))
            return false;
    }
    return true;
}

/* Maps the rest of the cosets, and checks that colours agree and that the kernel is trivial. */
static bool fills_cosets(const mt_matcher *m, int depth)
{
    const mt_plan *plan = m->plan;
    const uint64_t *theirs = plan->colours[depth], *ours = colours_at(m, depth);
    const uint64_t *source_given = m->options.source_colours;
    const int size = plan->sizes[depth];
    for (int r = size; r < plan->sizes[depth + 1]; r += size) {
        const mt_element representative = m->image[plan->elements[r]];
        for (int h = 0; h < size; h++) {
            const mt_element x = plan->elements[r + h];
            const mt_element y = mt_group_mul(m->target->group, m->listed[h], representative);
            if (y == 0 || theirs[x] != ours[y] ||
                (source_given != NULL && source_given[x] != m->options.target_colours[y]))
                return false;
            m->image[x] = m->listed[r + h] = y;
        }
    }
    return true;
}

bool mt_matcher_choose(mt_matcher *matcher, int depth, mt_element y)
{
    const mt_plan *plan = matcher->plan;
    matcher->chosen[depth] = y;
    if (!satisfies_relations(matcher, depth) || !fills_cosets(matcher, depth))
        return false;
    if (depth + 1 == plan->generators.count)
        return true;
    return mt_colouring_refine(colours_at(matcher, depth + 1), colours_at(matcher, depth),
                               matcher->target, plan->sizes[depth + 1], matcher->listed,
                               y) == plan->digests[depth + 1];
}

/* Adds to the set the conjugates of y under the centraliser of the images before `depth`. */
static void add_conjugates(uint64_t *set, const mt_matcher *m, int depth, mt_element y)
{
    const mt_group *G = m->target->group;
    for (mt_element g = 1; g < G->order; g++) {
        const mt_element conjugate = mt_group_conjugate(G, g, y);
        if (conjugate > y && !mt_set_has(set, conjugate) &&
            mt_group_centralizes(G, 1, &g, depth, m->chosen))
            mt_set_add(set, conjugate);
    }
}

static mt_status consult(mt_search_verdict *verdict, const mt_matcher *m, int depth)
{
    const mt_plan *plan = m->plan;
    const bool complete = depth == plan->generators.count;
    *verdict = MT_SEARCH_ACCEPT;
    if (m->options.visit == NULL || (depth == 0 && !complete))
        return MT_OK;
    const mt_partial_map map = {.depth = depth,
                                .complete = complete,
                                .order = plan->sizes[depth],
                                .elements = plan->elements,
                                .image = m->image};
    return m->options.visit(verdict, m->options.data, &map);
}

mt_status mt_matcher_complete(bool *found, mt_matcher *matcher, int depth)
{
    const mt_plan *plan = matcher->plan;
    const mt_group *G = matcher->target->group;
    mt_search_verdict verdict;
    MT_TRY(consult(&verdict, matcher, depth));
    *found = verdict == MT_SEARCH_ACCEPT && depth == plan->generators.count;
    if (*found || verdict != MT_SEARCH_ACCEPT)
        return MT_OK;
    MT_POLL();
    const uint64_t wanted = plan->colours[depth][plan->generators.elements[depth]];
    uint64_t failed[MT_SET_WORDS] = {0};
    for (mt_element y = 1; y < G->order; y++) {
        if (colours_at(matcher, depth)[y] != wanted || mt_set_has(failed, y) ||
            !mt_matcher_choose(matcher, depth, y))
            continue;
        MT_TRY(mt_matcher_complete(found, matcher, depth + 1));
        if (*found)
            break;
        if (matcher->options.up_to_conjugacy && !G->abelian)
            add_conjugates(failed, matcher, depth, y);
    }
    return MT_OK;
}

static mt_status match(bool *found, mt_element *image, const mt_plan *plan,
                       const mt_colouring *target, const mt_search *options)
{
    *found = false;
    if (plan->colouring.fingerprint != target->fingerprint)
        return MT_OK;
    MT_SCRATCH(scratch);
    mt_matcher matcher;
    MT_TRY(mt_matcher_init(&matcher, &scratch, image, plan, target));
    matcher.options = *options;
    return mt_matcher_complete(found, &matcher, 0);
}

mt_status mt_match_least(bool *found, mt_element *image, const mt_group *source,
                         const mt_colouring *target)
{
    const mt_plan *plan;
    MT_TRY(mt_group_plan(&plan, source));
    return match(found, image, plan, target, &(mt_search){.up_to_conjugacy = true});
}

static mt_status match_coloured(bool *found, mt_element *image, const mt_search *search,
                                mt_colouring source, mt_colouring target)
{
    if (search->source_colours[0] != search->target_colours[0])
        return MT_OK;
    MT_SCRATCH(scratch);
    mt_plan plan;
    MT_TRY(mt_colouring_join(&source, &scratch, search->source_colours));
    MT_TRY(mt_colouring_join(&target, &scratch, search->target_colours));
    MT_TRY(mt_plan_init(&plan, &scratch, &source));
    return match(found, image, &plan, &target, search);
}

mt_status mt_search_isomorphisms(bool *found, mt_element *image, const mt_search *search)
{
    *found = false;
    if (search->source->order != search->target->order)
        return MT_OK;
    const mt_plan *plan;
    const mt_colouring *target;
    MT_TRY(mt_group_plan(&plan, search->source));
    MT_TRY(mt_group_colouring(&target, search->target));
    if (search->source_colours != NULL)
        return match_coloured(found, image, search, plan->colouring, *target);
    return match(found, image, plan, target, search);
}

mt_status mt_group_isomorphism(bool *found, mt_homomorphism *map, mt_arena *arena,
                               const mt_group *G, const mt_group *H)
{
    mt_element *image;
    MT_NEW(image, arena, G->order);
    const mt_search search = {.source = G, .target = H, .up_to_conjugacy = true};
    MT_TRY(mt_search_isomorphisms(found, image, &search));
    if (*found)
        *map = (mt_homomorphism){.source = G, .target = H, .image = image};
    return MT_OK;
}
