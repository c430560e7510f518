/* Builds the group that a name's tree describes. Direct and wreath products are built from their
 * parts. N : H and N . Q do not say how the parts fit together, so they are looked up among the
 * names of the catalogue. Failing that, N : H is any group of the catalogue that is such a
 * semidirect product and not the direct one. */
#include <stdio.h>

#include "arith/integer.h"
#include "group/notation/construct.h"

enum { MAX_LISTED = 24, MAX_SEARCHED = 300 };

/* The first factor runs fastest in the numbering, and the generators are those of the factors. */
static mt_status build_product(const mt_group **G, mt_arena *arena, const mt_name *name)
{
    MT_SCRATCH(scratch);
    const int n = name->order;
    mt_group_parts parts = {.order = n, .name = name->text};
    mt_element *action;
    MT_NEW(action, &scratch, (MT_MAX_GENERATORS + MT_MAX_FEW_GENERATORS) * n);
    for (int i = 0, step = 1; i < name->count; i++) {
        const mt_group *F;
        MT_TRY(mt_name_build(&F, &scratch, name->parts[i]));
        MT_ENSURE(parts.generator_count + F->generator_count <=
                  MT_MAX_GENERATORS + MT_MAX_FEW_GENERATORS);
        for (int j = 0; j < F->generator_count; j++, parts.generator_count++)
            for (int x = 0; x < n; x++) {
                const mt_element y = (mt_element)(x / step % F->order);
                action[parts.generator_count * n + x] =
                    (mt_element)(x + (mt_group_mul(F, y, F->generators[j]) - y) * step);
            }
        step *= F->order;
    }
    MT_TRY(mt_parts_from_action(&parts, &scratch, action));
    return mt_group_assemble(G, arena, &parts);
}

static mt_status build_wreath(const mt_group **G, mt_arena *arena, const mt_name *name)
{
    MT_SCRATCH(scratch);
    const mt_group *N = NULL, *H = NULL;
    MT_TRY(mt_name_build(&N, &scratch, name->parts[0]));
    MT_TRY(mt_name_build(&H, &scratch, name->parts[1]));
    return mt_wreath_build(G, arena, name, N, H);
}

/* Whether the names agree, up to the order of direct factors. */
static bool same_name(const mt_name *asked, const mt_name *known)
{
    if (asked->kind != known->kind || asked->n != known->n || asked->q != known->q ||
        asked->count != known->count)
        return false;
    if (asked->kind != MT_NAME_PRODUCT)
        return asked->count == 0 || (same_name(asked->parts[0], known->parts[0]) &&
                                     same_name(asked->parts[1], known->parts[1]));
    bool used[MT_MAX_GENERATORS] = {false};
    for (int i = 0; i < asked->count; i++) {
        int j = 0;
        while (j < known->count && (used[j] || !same_name(asked->parts[i], known->parts[j])))
            j++;
        if (j == known->count)
            return false;
        used[j] = true;
    }
    return true;
}

typedef struct {
    int count;
    int numbers[MAX_LISTED];
} matches;

static void add_match(matches *m, int number)
{
    if (m->count < MAX_LISTED)
        m->numbers[m->count] = number;
    m->count++;
}

static mt_status match_names(matches *m, const mt_name *name)
{
    for (int number = 1; number <= mt_catalogue_count(name->order); number++) {
        MT_SCRATCH(scratch);
        mt_scanner s;
        const mt_name *known;
        MT_TRY(mt_scanner_init(&s, &scratch, mt_catalogue_name(name->order, number), "a group"));
        MT_TRY(mt_name_scan(&known, &scratch, &s));
        if (same_name(name, known))
            add_match(m, number);
    }
    return MT_OK;
}

static mt_status is_copy(bool *same, const mt_subgroup *S, const mt_group *G)
{
    *same = false;
    if (S->order != G->order || S->abelian != G->abelian)
        return MT_OK;
    MT_SCRATCH(scratch);
    mt_homomorphism embedding, isomorphism;
    MT_TRY(mt_subgroup_embed(&embedding, &scratch, S));
    return mt_group_isomorphism(same, &isomorphism, &scratch, embedding.source, G);
}

static bool meet_trivially(const mt_subgroup *A, const mt_subgroup *B)
{
    for (int i = 1; i < B->order; i++)
        if (mt_subgroup_contains(A, B->elements[i]))
            return false;
    return true;
}

/* Whether a normal copy of N has a copy of H as a complement, and none has a normal one. */
static mt_status is_semidirect(bool *found, const mt_group *G, const mt_group *N, const mt_group *H)
{
    const mt_subgroup_list *list;
    *found = false;
    if (G->abelian)
        return MT_OK;
    MT_TRY(mt_group_subgroups(&list, G));
    const mt_subgroup *end = list->subgroups + list->count;
    for (const mt_subgroup *A = list->subgroups; A < end; A++) {
        bool kernel = false, complement;
        if (A->normal)
            MT_TRY(is_copy(&kernel, A, N));
        for (const mt_subgroup *B = list->subgroups; kernel && B < end; B++) {
            MT_POLL();
            if (B->order != H->order || !meet_trivially(A, B) || (*found && !B->normal))
                continue;
            MT_TRY(is_copy(&complement, B, H));
            if (!complement)
                break; /* all complements of A are isomorphic */
            *found = !B->normal;
            if (B->normal)
                return MT_OK;
        }
    }
    return MT_OK;
}

static mt_status match_structure(matches *m, const mt_name *name)
{
    MT_SCRATCH(scratch);
    const mt_group *N = NULL, *H = NULL, *G;
    MT_TRY(mt_name_build(&N, &scratch, name->parts[0]));
    MT_TRY(mt_name_build(&H, &scratch, name->parts[1]));
    MT_ENSURE(N != NULL && H != NULL);
    for (int number = 1; number <= mt_catalogue_count(name->order); number++) {
        bool found;
        MT_TRY(mt_catalogue_group(&G, name->order, number));
        MT_TRY(is_semidirect(&found, G, N, H));
        if (found)
            add_match(m, number);
    }
    return MT_OK;
}

static mt_status list_matches(const matches *m, const mt_name *name)
{
    char list[MAX_LISTED * 12];
    size_t length = 0;
    for (int i = 0; i < MT_MIN(m->count, MAX_LISTED); i++)
        length += (size_t)snprintf(list + length, sizeof list - length, "%s%d.%d", i ? ", " : "",
                                   name->order, m->numbers[i]);
    return MT_FAIL(MT_INVALID, "the name %s fits %d groups; choose one of %s%s", name->text,
                   m->count, list, m->count > MAX_LISTED ? ", ..." : "");
}

/* Cp : Ck for a prime p is one group if gcd(k, p - 1) is a prime. */
static mt_status build_beyond_catalogue(const mt_group **G, mt_arena *arena, const mt_name *name)
{
    const int p = name->parts[0]->order, k = name->parts[1]->order;
    const int64_t d = mt_gcd(k, p - 1);
    if (name->kind != MT_NAME_SPLIT || name->parts[0]->kind != MT_NAME_CYCLIC ||
        name->parts[1]->kind != MT_NAME_CYCLIC || p < 2 || mt_least_prime(p) != p || d < 2 ||
        mt_least_prime(d) != d)
        return MT_FAIL(MT_LIMIT,
                       "the name %s does not fix one group, and its order is past the catalogue's "
                       "limit of %d; give permutations or a presentation",
                       name->text, MT_MAX_CATALOGUE_ORDER);
    for (int r = 2;; r++) {
        int power = 1;
        for (int i = 0; i < d; i++)
            power = power * r % p;
        if (power == 1)
            return mt_metacyclic_build(G, arena, name->text, p, k, 0, r);
    }
}

static bool has_extension(const mt_name *name)
{
    bool found = name->kind == MT_NAME_SPLIT || name->kind == MT_NAME_EXTENSION;
    for (int i = 0; i < name->count; i++)
        found |= has_extension(name->parts[i]);
    return found;
}

mt_status mt_name_build(const mt_group **G, mt_arena *arena, const mt_name *name)
{
    if (name->order > MT_MAX_GROUP_ORDER)
        return mt_order_refuse(name->text);
    if (name->count == 0)
        return mt_family_build(G, arena, name);
    if (name->kind == MT_NAME_WREATH)
        return build_wreath(G, arena, name);
    matches m = {0};
    if (has_extension(name))
        MT_TRY(match_names(&m, name));
    if (name->kind == MT_NAME_PRODUCT && m.count == 0)
        return build_product(G, arena, name);
    if (name->order > MT_MAX_CATALOGUE_ORDER)
        return build_beyond_catalogue(G, arena, name);
    if (m.count == 0 && name->kind == MT_NAME_SPLIT &&
        mt_catalogue_count(name->order) <= MAX_SEARCHED)
        MT_TRY(match_structure(&m, name));
    if (m.count == 0)
        return MT_FAIL(MT_INVALID, "no group of order %d has the name %s; `groups %d` lists them",
                       name->order, name->text, name->order);
    return m.count == 1 ? mt_catalogue_group(G, name->order, m.numbers[0]) : list_matches(&m, name);
}
