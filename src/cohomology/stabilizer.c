/* Finds generators of a group of automorphisms by the random Schreier-Sims method.
 *
 * An automorphism is known by its images of the generators g_0, g_1, ... of G
 * (mt_group_few_generators). Row i of a table holds, for each image x of g_i that has been seen, a
 * member that fixes the earlier g_j and sends x back. All entries are products of the members found
 * so far, so the product of the lengths of the rows is a lower bound on the order of the group that
 * these generate. */
#include "cohomology/stabilizer.h"

#include "group/group.h"

/* After so many products that teach nothing, a new generator is tried. */
enum { PATIENCE = 16, MAX_POOL = MT_MAX_STABILIZER_GENERATORS + MT_MAX_FEW_GENERATORS + 2 };

typedef struct {
    int n;
    const mt_generators *generators;
    mt_arena *arena;
    const mt_element **table; /* [i * n + x] */
    int lengths[MT_MAX_FEW_GENERATORS];
    uint64_t order;
    int pool_size;
    mt_element *pool[MAX_POOL], *product; /* for product replacement */
    uint64_t seed;
} sims;

/* Divides a member by entries of the table until it is the identity, or else enters what is left.
 * Until then only the images of the g_i are followed. */
static mt_status sift(bool *is_new, sims *s, const mt_element *member)
{
    const mt_element *divisors[MT_MAX_FEW_GENERATORS];
    int count = 0;
    *is_new = false;
    for (int i = 0; i < s->generators->count; i++) {
        mt_element x = member[s->generators->elements[i]];
        for (int k = 0; k < count; k++)
            x = divisors[k][x];
        if (x == s->generators->elements[i])
            continue;
        divisors[count] = s->table[i * s->n + x];
        if (divisors[count] != NULL) {
            count++;
            continue;
        }
        mt_element *inverse;
        MT_NEW(inverse, s->arena, s->n);
        for (int y = 0; y < s->n; y++) {
            mt_element image = member[y];
            for (int k = 0; k < count; k++)
                image = divisors[k][image];
            inverse[image] = (mt_element)y;
        }
        s->table[i * s->n + x] = inverse;
        s->lengths[i]++;
        s->order = s->order / (uint64_t)s->lengths[i] * (uint64_t)(s->lengths[i] + 1);
        *is_new = true;
        break;
    }
    return MT_OK;
}

/* The pool starts with the inner automorphisms, and two identities that give it room to mix. */
static mt_status sims_init(sims *s, mt_arena *arena, const mt_group *G)
{
    *s = (sims){.n = G->order, .arena = arena, .order = 1};
    MT_TRY(mt_group_few_generators(&s->generators, G));
    MT_NEW(s->table, arena, s->generators->count * s->n);
    MT_NEW(s->product, arena, s->n);
    for (int i = G->abelian ? s->generators->count : 0; i < s->generators->count + 2; i++) {
        const mt_element g = i < s->generators->count ? s->generators->elements[i] : 0;
        MT_NEW(s->pool[s->pool_size], arena, s->n);
        for (int x = 0; x < s->n; x++) {
            s->pool[s->pool_size][x] = mt_group_conjugate(G, g, (mt_element)x);
            s->product[x] = (mt_element)x;
        }
        s->pool_size++;
    }
    return MT_OK;
}

static void next_product(sims *s)
{
    const int64_t i = mt_random(&s->seed, s->pool_size);
    const int64_t j = (i + 1 + mt_random(&s->seed, s->pool_size - 1)) % s->pool_size;
    mt_permutation_compose(s->pool[i], s->pool[j], s->n);
    mt_permutation_compose(s->product, s->pool[i], s->n);
}

mt_status mt_stabilizer_generators(mt_action_list *generators, mt_arena *arena,
                                   const mt_space *space, uint64_t order, mt_sampler *sample,
                                   void *data)
{
    MT_SCRATCH(scratch);
    sims s;
    mt_action member, found[MT_MAX_STABILIZER_GENERATORS], *actions;
    MT_TRY(sims_init(&s, &scratch, space->H->group));
    MT_TRY(mt_action_identity(&member, &scratch, space));
    int count = 0;
    for (int idle = 0; s.order < order;) {
        bool is_new;
        if (idle < PATIENCE) {
            next_product(&s);
            MT_TRY(sift(&is_new, &s, s.product));
            idle = is_new ? 0 : idle + 1;
            continue;
        }
        MT_POLL();
        MT_TRY(sample(&member, data));
        MT_TRY(sift(&is_new, &s, member.image));
        idle = is_new ? 0 : PATIENCE / 2;
        if (!is_new)
            continue;
        MT_ENSURE(count < MT_MAX_STABILIZER_GENERATORS);
        MT_TRY(mt_action_copy(&found[count++], arena, space, &member));
        MT_NEW(s.pool[s.pool_size], &scratch, s.n);
        MT_COPY(s.pool[s.pool_size], member.image, s.n);
        s.pool_size++;
    }
    MT_ENSURE(s.order == order);
    MT_NEW(actions, arena, count);
    MT_COPY(actions, found, count);
    *generators = (mt_action_list){.count = count, .actions = actions};
    return MT_OK;
}
