/* Computes single subgroups (generated ones, centralisers, the centre, derived subgroups and
 * normalisers) as sets of elements, and builds the multiplication table of a subgroup or a quotient
 * as a group of its own. */
#include "group/private.h"

bool mt_subgroup_normalized_by(const mt_subgroup *H, mt_element g)
{
    for (int i = 0; i < H->generator_count; i++)
        if (!mt_subgroup_contains(H, mt_group_conjugate(H->parent, g, H->generators[i])))
            return false;
    return true;
}

/* The members of the span as a subgroup, with the span's generators. */
static mt_status from_span(mt_subgroup *H, mt_arena *arena, const mt_span *span)
{
    const mt_group *G = span->group;
    const int count = span->generators.count;
    mt_element *elements;
    uint64_t *members;
    MT_NEW(elements, arena, span->order + count);
    MT_NEW(members, arena, mt_set_words(G));
    mt_element *generators = elements + span->order;
    mt_set_list(elements, G, span->members);
    MT_COPY(members, span->members, mt_set_words(G));
    MT_COPY(generators, span->generators.elements, count);
    *H = (mt_subgroup){.parent = G,
                       .order = span->order,
                       .elements = elements,
                       .members = members,
                       .generator_count = count,
                       .generators = generators,
                       .abelian = true,
                       .normal = true};
    if (G->abelian)
        return MT_OK;
    H->abelian = mt_group_centralizes(G, count, generators, count, generators);
    for (int i = 0; i < G->generator_count; i++)
        H->normal = H->normal && mt_subgroup_normalized_by(H, G->generators[i]);
    return MT_OK;
}

mt_status mt_subgroup_from_set(mt_subgroup *H, mt_arena *arena, const mt_group *G,
                               const uint64_t *members)
{
    mt_element elements[MT_MAX_GROUP_ORDER];
    mt_span span;
    const int order = mt_set_list(elements, G, members);
    if (order == G->order) {
        const mt_generators *few;
        MT_TRY(mt_group_few_generators(&few, G));
        mt_span_init(&span, G, few->count, few->elements);
    } else {
        mt_span_cover(&span, G, order, elements);
    }
    return from_span(H, arena, &span);
}

mt_status mt_subgroup_generate(mt_subgroup *H, mt_arena *arena, const mt_group *G, int count,
                               const mt_element *elements)
{
    for (int i = 0; i < count; i++)
        MT_TRY(mt_element_check(G, elements[i]));
    mt_span span;
    mt_span_init(&span, G, count, elements);
    return from_span(H, arena, &span);
}

static mt_status centralizer(mt_subgroup *C, mt_arena *arena, const mt_group *G, int count,
                             const mt_element *elements)
{
    uint64_t members[MT_SET_WORDS] = {0};
    for (mt_element x = 0; x < G->order; x++)
        if (mt_group_centralizes(G, 1, &x, count, elements))
            mt_set_add(members, x);
    return mt_subgroup_from_set(C, arena, G, members);
}

mt_status mt_subgroup_centralizer(mt_subgroup *C, mt_arena *arena, const mt_group *G, mt_element g)
{
    MT_TRY(mt_element_check(G, g));
    return centralizer(C, arena, G, 1, &g);
}

mt_status mt_subgroup_center(mt_subgroup *Z, mt_arena *arena, const mt_group *G)
{
    return centralizer(Z, arena, G, G->generator_count, G->generators);
}

/* The [x, g] for generators g span a normal subgroup, since y>[x,g] = [yx,g][y,g]^-1. */
mt_status mt_subgroup_derived(mt_subgroup *D, mt_arena *arena, const mt_subgroup *H)
{
    mt_span span;
    mt_span_init(&span, H->parent, 0, NULL);
    for (int i = 0; i < H->order; i++)
        for (int j = 0; j < H->generator_count; j++)
            mt_span_add(&span, mt_group_commutator(H->parent, H->elements[i], H->generators[j]));
    return mt_subgroup_from_set(D, arena, H->parent, span.members);
}

mt_status mt_subgroup_normalizer(mt_subgroup *N, mt_arena *arena, const mt_subgroup *H)
{
    uint64_t members[MT_SET_WORDS] = {0};
    for (mt_element g = 0; g < H->parent->order; g++)
        if (mt_subgroup_normalized_by(H, g))
            mt_set_add(members, g);
    return mt_subgroup_from_set(N, arena, H->parent, members);
}

/* The group whose element i is elements[i], where `number` turns elements of G into its own. The
 * order, the generators (as elements of G) and their names are taken from `parts`. */
static mt_status section(const mt_group **K, mt_arena *arena, const mt_group *G,
                         const mt_element *elements, const mt_element *number, mt_group_parts parts)
{
    MT_SCRATCH(scratch);
    const int n = parts.order;
    mt_element *table, *generators;
    MT_NEW(table, &scratch, n * n);
    MT_NEW(generators, &scratch, parts.generator_count);
    for (int i = 0; i < n; i++)
        for (int j = 0; j < n; j++)
            table[i * n + j] = number[mt_group_mul(G, elements[i], elements[j])];
    for (int i = 0; i < parts.generator_count; i++)
        generators[i] = number[parts.generators[i]];
    parts.table = table;
    parts.generators = generators;
    return mt_group_assemble(K, arena, &parts);
}

/* The words are copied, so that K need not keep the parent, whose memo may well keep K. */
static mt_status inherit_words(const mt_group *K, const mt_subgroup *H)
{
    mt_arena *home = &K->private_data->arena;
    const char **words, *word;
    MT_NEW(words, home, H->order);
    for (int i = 0; i < H->order; i++) {
        char *copy;
        MT_TRY(mt_element_word(&word, H->parent, H->elements[i]));
        const size_t size = strlen(word) + 1;
        MT_NEW(copy, home, (int64_t)size);
        words[i] = memcpy(copy, word, size);
    }
    K->private_data->words = words;
    return MT_OK;
}

mt_status mt_subgroup_embed(mt_homomorphism *embedding, mt_arena *arena, const mt_subgroup *H)
{
    MT_SCRATCH(scratch);
    const mt_group *G = H->parent, *K;
    mt_element *number, *image;
    const char **names;
    MT_NEW(number, &scratch, G->order);
    MT_NEW(names, &scratch, H->generator_count);
    MT_NEW(image, arena, H->order);
    MT_COPY(image, H->elements, H->order);
    for (int i = 0; i < H->order; i++)
        number[image[i]] = (mt_element)i;
    for (int i = 0; i < H->generator_count; i++)
        MT_TRY(mt_element_word(&names[i], G, H->generators[i]));
    const mt_group_parts parts = {.order = H->order,
                                  .generator_count = H->generator_count,
                                  .generators = H->generators,
                                  .generator_names = names};
    MT_TRY(section(&K, arena, G, image, number, parts));
    MT_TRY(inherit_words(K, H));
    *embedding = (mt_homomorphism){.source = K, .target = G, .image = image};
    return MT_OK;
}

mt_status mt_subgroup_quotient(mt_homomorphism *projection, mt_arena *arena, const mt_subgroup *N)
{
    const mt_group *G = N->parent, *Q;
    MT_SCRATCH(scratch);
    if (!N->normal) {
        const char *text;
        MT_TRY(mt_subgroup_text(&text, &scratch, N));
        return MT_FAIL(MT_INVALID, "the subgroup %s is not normal", text);
    }
    mt_element *coset, *coset_rep, count = 1;
    MT_NEW(coset, arena, G->order);
    MT_NEW(coset_rep, &scratch, G->order / N->order);
    for (mt_element x = 0; x < G->order; x++) {
        if (coset[x] != 0 || mt_subgroup_contains(N, x))
            continue;
        for (int i = 0; i < N->order; i++)
            coset[mt_group_mul(G, x, N->elements[i])] = count;
        coset_rep[count++] = x;
    }
    const mt_group_parts parts = {.order = count,
                                  .generator_count = G->generator_count,
                                  .generators = G->generators,
                                  .generator_names = G->generator_names};
    MT_TRY(section(&Q, arena, G, coset_rep, coset, parts));
    *projection = (mt_homomorphism){.source = G, .target = Q, .image = coset};
    return MT_OK;
}
