/* Keeps the objects of the Lagrangian algebras as short lists of summands, and finds one by a hash
 * that does not depend on the order of the summands. A comparison confirms each match. */
#include "module/objects.h"

#include "base/parallel.h"

enum { BATCH = 256 };

typedef struct {
    const mt_module_list *list;
    const mt_centre *Z;
    mt_fusion *objects;
    mt_arena *arenas; /* one for each batch */
} object_job;

static mt_status find_objects(void *data, int64_t batch)
{
    MT_SCRATCH(scratch);
    const object_job *job = data;
    int *multiplicities;
    mt_summand *found, *kept;
    MT_NEW(multiplicities, &scratch, job->Z->rank);
    MT_NEW(found, &scratch, job->Z->group->order);
    for (int64_t i = batch * BATCH; i < MT_MIN((batch + 1) * BATCH, job->list->count); i++) {
        MT_TRY(mt_module_lagrangian(multiplicities, &job->list->modules[i], job->Z));
        int count = 0;
        for (int j = 0; j < job->Z->rank; j++)
            if (multiplicities[j] != 0)
                found[count++] = (mt_summand){.simple = j, .multiplicity = multiplicities[j]};
        MT_NEW(kept, &job->arenas[batch], count);
        MT_COPY(kept, found, count);
        job->objects[i] = (mt_fusion){.count = count, .summands = kept};
    }
    return MT_OK;
}

/* The bucket of the first module category whose object is the image of `object`, or else an empty
 * one. `dense` is zeroed room for the multiplicities, and stays so. */
static int64_t find_bucket(uint64_t *hash, const mt_lagrangians *L, int *dense, mt_fusion object,
                           const mt_point *anyons)
{
    *hash = 0;
    for (const mt_summand *s = object.summands; s < object.summands + object.count; s++) {
        dense[anyons[s->simple]] = s->multiplicity;
        *hash += (uint64_t)s->multiplicity * mt_mix((uint64_t)anyons[s->simple] + 1);
    }
    int64_t bucket = (int64_t)(*hash & (uint64_t)L->mask);
    for (; L->buckets[bucket] != 0; bucket = (bucket + 1) & L->mask) {
        const int other = L->buckets[bucket] - 1;
        const mt_summand *s = L->objects[other].summands;
        bool same = L->hashes[other] == *hash && L->objects[other].count == object.count;
        for (int k = 0; same && k < object.count; k++)
            same = dense[s[k].simple] == s[k].multiplicity;
        if (same)
            break;
    }
    for (int k = 0; k < object.count; k++)
        dense[anyons[object.summands[k].simple]] = 0;
    return bucket;
}

static mt_status index_objects(mt_lagrangians *L, mt_arena *arena)
{
    MT_SCRATCH(scratch);
    for (L->mask = 1; L->mask < 2 * L->count;)
        L->mask = 2 * L->mask + 1;
    int *buckets, *dense;
    bool *twin;
    uint64_t *hashes;
    mt_point *identity;
    MT_NEW(buckets, arena, L->mask + 1);
    MT_NEW(twin, arena, L->count);
    MT_NEW(hashes, arena, L->count);
    MT_NEW(dense, &scratch, L->rank);
    MT_NEW(identity, &scratch, L->rank);
    mt_permutation_identity(identity, L->rank);
    L->buckets = buckets;
    L->twin = twin;
    L->hashes = hashes;
    for (int i = 0; i < L->count; i++) {
        const int64_t bucket = find_bucket(&hashes[i], L, dense, L->objects[i], identity);
        if (buckets[bucket] == 0)
            buckets[bucket] = i + 1;
        else
            twin[i] = twin[buckets[bucket] - 1] = true;
    }
    return MT_OK;
}

mt_status mt_lagrangians_init(mt_lagrangians *L, mt_arena *arena, const mt_module_list *list,
                              const mt_centre *Z)
{
    const int batches = (list->count + BATCH - 1) / BATCH;
    object_job job = {.list = list, .Z = Z};
    MT_NEW(job.objects, arena, list->count);
    MT_NEW(job.arenas, arena, batches);
    const mt_status status = mt_parallel_for("Lagrangian algebras", batches, find_objects, &job);
    for (int batch = 0; batch < batches; batch++)
        mt_arena_adopt(arena, &job.arenas[batch]);
    MT_TRY(status);
    *L = (mt_lagrangians){.count = list->count, .rank = Z->rank, .objects = job.objects};
    return index_objects(L, arena);
}

int mt_lagrangians_product(const mt_lagrangians *L, int i, int j)
{
    const mt_fusion a = L->objects[i], b = L->objects[j];
    int product = 0;
    for (int k = 0, l = 0; k < a.count && l < b.count;) {
        const int order = MT_COMPARE(a.summands[k].simple, b.summands[l].simple);
        product += order == 0 ? a.summands[k].multiplicity * b.summands[l].multiplicity : 0;
        k += order <= 0;
        l += order >= 0;
    }
    return product;
}

mt_status mt_lagrangians_permute(mt_point *image, const mt_lagrangians *L, const mt_point *anyons)
{
    MT_SCRATCH(scratch);
    int *dense;
    MT_NEW(dense, &scratch, L->rank);
    for (int i = 0; i < L->count; i++) {
        MT_POLL();
        uint64_t hash;
        image[i] = L->buckets[find_bucket(&hash, L, dense, L->objects[i], anyons)] - 1;
        MT_ENSURE(image[i] >= 0);
    }
    return MT_OK;
}
