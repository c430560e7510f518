/* Computes the order of Aut(G) and a short list of generators. An exhaustive search, from the last
 * generator of G to the first, gives a complete stabiliser chain and so the order. That chain has
 * many generators, and each would cost a matrix on cohomology, so a few seeded random automorphisms
 * replace them. Chance decides only how few: they are accepted when their own chain has the full
 * order. */
#include "group/search/chain.h"

/* How many random lists must fail to generate before no shorter one is sought. */
enum { ATTEMPTS = 3 };

/* Adds to the set the orbit of y under the chain's generators. */
static void add_orbit(uint64_t *set, const mt_chain *chain, mt_element y)
{
    mt_element queue[MT_MAX_GROUP_ORDER];
    queue[0] = y;
    mt_set_add(set, y);
    for (int k = 0, count = 1; k < count; k++)
        for (int j = 0; j < chain->count; j++) {
            const mt_element next = chain->generators[j].image[queue[k]];
            if (!mt_set_has(set, next)) {
                mt_set_add(set, next);
                queue[count++] = next;
            }
        }
}

/* The matcher is the identity on H_level, and the deeper levels of the chain are complete. */
static mt_status complete_level(mt_chain *chain, mt_matcher *matcher, int level)
{
    const mt_plan *plan = chain->plan;
    const uint64_t *colour = plan->colours[level];
    uint64_t failed[MT_SET_WORDS] = {0};
    for (mt_element y = 1; y < plan->colouring.group->order; y++) {
        if (colour[y] != colour[plan->generators.elements[level]] || mt_set_has(failed, y) ||
            chain->orbits[level].reached_by[y] != 0)
            continue;
        bool found = mt_matcher_choose(matcher, level, y);
        if (found)
            MT_TRY(mt_matcher_complete(&found, matcher, level + 1));
        if (found) {
            mt_generators automorphism = {.count = plan->generators.count};
            MT_COPY(automorphism.elements, matcher->chosen, automorphism.count);
            MT_TRY(mt_chain_insert(&found, chain, automorphism));
        } else {
            add_orbit(failed, chain, y);
        }
    }
    return MT_OK;
}

static mt_status search_chain(mt_chain *chain, mt_arena *arena, const mt_plan *plan)
{
    mt_element *image;
    mt_matcher matcher;
    MT_NEW(image, arena, plan->colouring.group->order);
    MT_TRY(mt_matcher_init(&matcher, arena, image, plan, &plan->colouring));
    matcher.options.up_to_conjugacy = true;
    MT_TRY(mt_chain_init(chain, arena, plan));
    for (int i = 0; i < plan->generators.count; i++)
        MT_ENSURE(mt_matcher_choose(&matcher, i, plan->generators.elements[i]));
    for (int i = plan->generators.count - 1; i >= 0; i--)
        MT_TRY(complete_level(chain, &matcher, i));
    return MT_OK;
}

/* ---- Few generators ---- */

typedef struct {
    const mt_chain *whole;
    mt_arena *arena;
    uint64_t seed;
    mt_generators *chosen;
    int64_t capacity;
    int count;
} selection;

/* Conjugation by generator j. */
static mt_generators inner(const mt_plan *plan, int j)
{
    mt_generators images = plan->generators;
    for (int i = 0; i < images.count; i++)
        images.elements[i] = mt_group_conjugate(plan->colouring.group, plan->generators.elements[j],
                                                images.elements[i]);
    return images;
}

/* The chain of the listed automorphisms and, if asked, of the inner ones. */
static mt_status generate(mt_chain *chain, mt_arena *arena, selection *s, int count,
                          const mt_generators *list, bool with_inner)
{
    const mt_plan *plan = s->whole->plan;
    bool grown;
    MT_POLL();
    MT_TRY(mt_chain_init(chain, arena, plan));
    for (int j = 0; j < count; j++)
        MT_TRY(mt_chain_insert(&grown, chain, list[j]));
    for (int j = 0; with_inner && j < plan->generators.count; j++)
        MT_TRY(mt_chain_insert(&grown, chain, inner(plan, j)));
    return mt_chain_close(chain, &s->seed, s->whole);
}

/* Replaces the selection by a list, if that and the inner automorphisms are seen to generate. */
static mt_status try_list(bool *enough, selection *s, int count, const mt_generators *list)
{
    MT_SCRATCH(scratch);
    mt_chain chain;
    MT_TRY(generate(&chain, &scratch, s, count, list, true));
    *enough = mt_chain_reaches(&chain, s->whole);
    if (*enough) {
        MT_COPY(s->chosen, list, count);
        s->count = count;
    }
    return MT_OK;
}

/* Selects automorphisms until the chain is whole: the inner ones first if asked, then random. */
static mt_status select_more(selection *s, mt_chain *chain, bool inner_first)
{
    const mt_plan *plan = s->whole->plan;
    for (int j = inner_first ? 0 : plan->generators.count; !mt_chain_reaches(chain, s->whole);
         j++) {
        const mt_generators next =
            j < plan->generators.count ? inner(plan, j) : mt_chain_random(s->whole, &s->seed);
        bool grown;
        MT_TRY(mt_chain_insert(&grown, chain, next));
        if (!grown)
            continue;
        MT_RESERVE(s->chosen, s->capacity, s->arena, s->count + 1);
        s->chosen[s->count++] = next;
        MT_TRY(mt_chain_close(chain, &s->seed, s->whole));
    }
    return MT_OK;
}

static mt_status shorten(selection *s)
{
    mt_generators *list;
    MT_NEW(list, s->arena, s->count);
    bool enough;
    for (int omitted = s->count - 2; omitted >= 0; omitted--) {
        for (int j = 0; j < s->count - 1; j++)
            list[j] = s->chosen[j + (j >= omitted)];
        MT_TRY(try_list(&enough, s, s->count - 1, list));
    }
    for (int failures = 0; failures < ATTEMPTS && s->count > 2;) {
        for (int j = 0; j < s->count - 1; j++)
            list[j] = mt_chain_random(s->whole, &s->seed);
        MT_TRY(try_list(&enough, s, s->count - 1, list));
        failures = enough ? 0 : failures + 1;
    }
    return MT_OK;
}

static mt_status choose_generators(mt_automorphisms *aut, mt_arena *arena, const mt_chain *whole)
{
    MT_SCRATCH(scratch);
    const mt_group *G = whole->plan->colouring.group;
    selection s = {.whole = whole, .arena = &scratch};
    mt_chain chain;
    MT_TRY(generate(&chain, &scratch, &s, 0, NULL, true));
    MT_TRY(select_more(&s, &chain, false));
    MT_TRY(shorten(&s));
    aut->outer_count = s.count;
    if (!G->abelian) {
        MT_TRY(generate(&chain, &scratch, &s, s.count, s.chosen, false));
        MT_TRY(select_more(&s, &chain, true));
    }
    mt_homomorphism *generators;
    MT_NEW(generators, arena, s.count);
    for (int j = 0; j < s.count; j++) {
        mt_element *image;
        MT_NEW(image, arena, G->order);
        mt_plan_expand(image, whole->plan, G, s.chosen[j].elements);
        generators[j] = (mt_homomorphism){.source = G, .target = G, .image = image};
    }
    aut->generator_count = s.count;
    aut->generators = generators;
    return MT_OK;
}

/* The product of the orbit sizes, each of which has at most four digits. */
static mt_status set_order(mt_automorphisms *aut, mt_arena *arena, const mt_chain *whole)
{
    enum { DIGITS = 4 * MT_MAX_FEW_GENERATORS };
    char *text;
    MT_NEW(text, arena, DIGITS + 1);
    memset(text, '0', DIGITS);
    text[DIGITS - 1] = '1';
    int64_t order = 1;
    for (int i = 0; i < whole->plan->generators.count; i++) {
        const int size = whole->orbits[i].size;
        if (__builtin_mul_overflow(order, size, &order))
            order = 0;
        for (int k = DIGITS - 1, carry = 0; k >= 0; k--, carry /= 10) {
            carry += (text[k] - '0') * size;
            text[k] = (char)('0' + carry % 10);
        }
    }
    aut->order = (uint64_t)order;
    aut->order_text = text + strspn(text, "0");
    return MT_OK;
}

static mt_status build_automorphisms(const void **value, mt_arena *arena, const void *G,
                                     int64_t key)
{
    (void)key;
    MT_SCRATCH(scratch);
    const mt_plan *plan;
    mt_chain whole;
    mt_automorphisms *aut;
    MT_TRY(mt_group_plan(&plan, G));
    MT_TRY(search_chain(&whole, &scratch, plan));
    MT_NEW(aut, arena, 1);
    MT_TRY(set_order(aut, arena, &whole));
    *value = aut;
    return choose_generators(aut, arena, &whole);
}

mt_status mt_group_automorphisms(const mt_automorphisms **aut, const mt_group *G)
{
    return mt_group_memo((const void **)aut, G, build_automorphisms, 0);
}
