/* Writes defining relations of a group as text. They are the relations of its mt_plan
 * (search/matcher.h), which present each subgroup <g_0, ..., g_i> by its cosets over the one
 * before. Each element is spelt by the word that defines it in the plan; with other words the
 * relations might not suffice. */
#include "group/search/matcher.h"

/* A word, with its last syllable g^exponent kept apart so that it can grow. */
typedef struct {
    const char *head; /* empty, or ending in "*" */
    int generator, exponent;
} word;

typedef struct {
    const mt_plan *plan;
    mt_arena *arena;
    word *words; /* of the coset representatives, by element */
    const char **texts;
    const char **relations;
    int count;
    bool order_stated[MT_MAX_FEW_GENERATORS]; /* whether g^o = 1 is among the relations */
} writer;

static mt_status spell(const char **text, const writer *w, word x)
{
    const char *name = w->plan->colouring.group->generator_names[x.generator];
    if (x.exponent == 1)
        return mt_format(text, w->arena, "%s%s", x.head, name);
    return mt_format(text, w->arena, "%s%s^%d", x.head, name, x.exponent);
}

/* The left side of a relation. */
static mt_status left_side(word *product, const writer *w, const mt_relation *relation)
{
    *product = (word){.head = "", .generator = relation->generator, .exponent = 1};
    if (relation->from == 0)
        return MT_OK;
    if (w->words[relation->from].generator != relation->generator)
        return mt_format(&product->head, w->arena, "%s*", w->texts[relation->from]);
    *product = w->words[relation->from];
    product->exponent++;
    return MT_OK;
}

static mt_status define_coset(writer *w, const mt_relation *relation, int level)
{
    const mt_element r = relation->to;
    MT_TRY(left_side(&w->words[r], w, relation));
    MT_TRY(spell(&w->texts[r], w, w->words[r]));
    for (int i = 1; i < w->plan->sizes[level]; i++) {
        const mt_element h = w->plan->elements[i];
        MT_TRY(mt_format(&w->texts[mt_group_mul(w->plan->colouring.group, h, r)], w->arena, "%s*%s",
                         w->texts[h], w->texts[r]));
    }
    return MT_OK;
}

/* A relation x g^o = x, for the order o of g, is stated as g^o = 1, and only once. */
static mt_status write_relation(writer *w, const mt_relation *relation)
{
    const mt_group *G = w->plan->colouring.group;
    mt_element right = mt_group_mul(G, relation->h, relation->to);
    word product;
    const char *left;
    MT_TRY(left_side(&product, w, relation));
    if (product.exponent == G->element_order[G->generators[product.generator]]) {
        if (w->order_stated[product.generator])
            return MT_OK;
        w->order_stated[product.generator] = true;
        product.head = "";
        right = 0;
    }
    MT_TRY(spell(&left, w, product));
    return mt_format(&w->relations[w->count++], w->arena, "%s = %s", left, w->texts[right]);
}

/* Where g_i normalises H_i, its action on the generators implies that of its powers. */
static mt_status write_level(writer *w, int level)
{
    const mt_plan *plan = w->plan;
    const mt_element g = plan->generators.elements[level];
    bool normalizes = true;
    for (int k = 0; k < plan->relation_count[level]; k++) {
        const mt_relation *relation = &plan->relations[level][k];
        if (relation->generator < level && relation->from == g)
            normalizes = normalizes && relation->to == g;
        if (relation->defines)
            MT_TRY(define_coset(w, relation, level));
        else if (!normalizes || relation->generator == level || relation->from == g)
            MT_TRY(write_relation(w, relation));
    }
    return MT_OK;
}

mt_status mt_group_relations(const char ***relations, int *count, mt_arena *arena,
                             const mt_group *G)
{
    writer w = {.arena = arena};
    MT_TRY(mt_group_plan(&w.plan, G));
    const mt_generators *generators = &w.plan->generators;
    *relations = NULL;
    *count = 0;
    if (generators->count != G->generator_count ||
        !MT_SAME(generators->elements, G->generators, generators->count))
        return MT_OK;
    MT_NEW(w.relations, arena, G->order * generators->count);
    MT_NEW(w.words, arena, G->order);
    MT_NEW(w.texts, arena, G->order);
    w.texts[0] = "1";
    for (int level = 0; level < generators->count; level++)
        MT_TRY(write_level(&w, level));
    *relations = w.relations;
    *count = w.count;
    return MT_OK;
}
