/* The random Schreier-Sims method. Row i of a table holds, for each image x of base element i that
 * has been seen, a member that fixes the earlier base elements and sends x back. All entries are
 * products of the generators, so the product of the lengths of the rows is a lower bound on the
 * order of the group that these generate. */
#include "cohomology/stabilizer.h"

#include "group/group.h"

/* After so many products that teach nothing, a new generator is tried. */
enum { PATIENCE = 16, MAX_POOL = MT_MAX_STABILIZER_GENERATORS + MT_MAX_BASE + 2 };

typedef struct {
    int n;
    const mt_base *base;
    mt_arena *arena;
    const mt_element **table; /* [i * n + x] */
    int lengths[MT_MAX_BASE];
    uint64_t order;
    int pool_size;
    mt_element *pool[MAX_POOL], *product; /* for product replacement */
    uint64_t seed;
} sims;

void mt_permutation_compose(mt_element *a, const mt_element *b, int n)
{
    mt_element old[MT_MAX_GROUP_ORDER];
    MT_COPY(old, a, n);
    for (int x = 0; x < n; x++)
        a[x] = old[b[x]];
}

static mt_status sift(bool *is_new, sims *s, const mt_element *member)
{
    mt_element g[MT_MAX_GROUP_ORDER];
    MT_COPY(g, member, s->n);
    *is_new = false;
    for (int i = 0; i < s->base->count && !*is_new; i++) {
        const mt_element x = g[s->base->elements[i]];
        const mt_element *back = s->table[i * s->n + x];
        if (back != NULL) {
            for (int y = 0; y < s->n; y++)
                g[y] = back[g[y]];
        } else if (x != s->base->elements[i]) {
            mt_element *inverse;
            MT_NEW(inverse, s->arena, s->n);
            for (int y = 0; y < s->n; y++)
                inverse[g[y]] = (mt_element)y;
            s->table[i * s->n + x] = inverse;
            s->lengths[i]++;
            s->order = s->order / (uint64_t)s->lengths[i] * (uint64_t)(s->lengths[i] + 1);
            *is_new = true;
        }
    }
    return MT_OK;
}

/* The pool starts with the inner automorphisms, and two identities that give it room to mix. */
static mt_status sims_init(sims *s, mt_arena *arena, const mt_group *G)
{
    *s = (sims){.n = G->order, .arena = arena, .order = 1};
    MT_TRY(mt_group_base(&s->base, G));
    MT_NEW(s->table, arena, s->base->count * s->n);
    MT_NEW(s->product, arena, s->n);
    for (int i = G->abelian ? s->base->count : 0; i < s->base->count + 2; i++) {
        const mt_element g = i < s->base->count ? s->base->elements[i] : 0;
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

mt_status mt_stabilizer_generators(mt_action_list *generators, mt_arena *arena, const mt_group *G,
                                   uint64_t order, mt_sampler *sample, void *data)
{
    MT_SCRATCH(scratch);
    sims s;
    MT_TRY(sims_init(&s, &scratch, G));
    mt_action *actions = NULL;
    int64_t capacity = 0;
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
        mt_element member[MT_MAX_GROUP_ORDER], *kept;
        sample(member, data);
        MT_TRY(sift(&is_new, &s, member));
        idle = is_new ? 0 : PATIENCE / 2;
        if (!is_new)
            continue;
        MT_ENSURE(count < MT_MAX_STABILIZER_GENERATORS);
        MT_NEW(kept, arena, s.n);
        MT_NEW(s.pool[s.pool_size], &scratch, s.n);
        MT_COPY(kept, member, s.n);
        MT_COPY(s.pool[s.pool_size], member, s.n);
        s.pool_size++;
        MT_RESERVE(actions, capacity, arena, count + 1);
        MT_TRY(mt_action_init(&actions[count++], arena, G, kept));
    }
    MT_ENSURE(s.order == order);
    *generators = (mt_action_list){count, actions};
    return MT_OK;
}
