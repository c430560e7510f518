/* Lists Out(G) breadth first from the generators of Aut(G), and then splits it into conjugacy
 * classes. An outer automorphism is named by the least images of the generators of G that it has
 * among its composites with the inner ones, packed into one word. */
#include "support/outer_classes.h"

#include "group/search/matcher.h"
#include "support/check.h"

enum { ROOM = MT_MAX_CATALOGUE_ORDER };

typedef struct {
    const mt_group *G;
    const mt_plan *plan;
    int inner_count;
    mt_element (*inner)[ROOM];
    int64_t count, mask;
    uint64_t *names;
    int *buckets;       /* 1 + the number of a member, or 0 */
    int *parent, *step; /* a member is generator `step`, composed with its parent */
} outer_group;

static void list_inner(outer_group *out, mt_arena *arena)
{
    const mt_group *G = out->G;
    mt_subgroup center;
    bool met[ROOM] = {false};
    assert_ok(mt_subgroup_center(&center, arena, G));
    TEST_NEW(out->inner, arena, G->order / center.order);
    for (mt_element g = 0; g < G->order; g++) {
        if (met[g])
            continue;
        for (int i = 0; i < center.order; i++)
            met[mt_group_mul(G, g, center.elements[i])] = true;
        for (mt_element x = 0; x < G->order; x++)
            out->inner[out->inner_count][x] = mt_group_conjugate(G, g, x);
        out->inner_count++;
    }
}

static uint64_t name_of(const outer_group *out, const mt_element *images)
{
    uint64_t least = UINT64_MAX;
    for (int k = 0; k < out->inner_count; k++) {
        uint64_t name = 0;
        for (int i = 0; i < out->plan->generators.count; i++)
            name = name << 8 | out->inner[k][images[i]];
        least = MT_MIN(least, name);
    }
    return least;
}

static void unpack(mt_element *images, const outer_group *out, uint64_t name)
{
    for (int i = out->plan->generators.count - 1; i >= 0; i--, name >>= 8)
        images[i] = name & 255;
}

static int *bucket_of(const outer_group *out, uint64_t name)
{
    int64_t i = (int64_t)(mt_mix(name) >> 1) & out->mask;
    while (out->buckets[i] != 0 && out->names[out->buckets[i] - 1] != name)
        i = (i + 1) & out->mask;
    return &out->buckets[i];
}

static void list_members(outer_group *out, mt_arena *arena, const mt_automorphisms *aut)
{
    const int64_t order = (int64_t)aut->order / out->inner_count;
    for (out->mask = 1; out->mask < 2 * order;)
        out->mask = 2 * out->mask + 1;
    TEST_NEW(out->names, arena, order);
    TEST_NEW(out->parent, arena, order);
    TEST_NEW(out->step, arena, order);
    TEST_NEW(out->buckets, arena, out->mask + 1);
    out->names[out->count++] = name_of(out, out->plan->generators.elements);
    *bucket_of(out, out->names[0]) = 1;
    for (int k = 0; k < out->count; k++)
        for (int s = 0; s < aut->outer_count; s++) {
            mt_element images[MT_MAX_FEW_GENERATORS];
            unpack(images, out, out->names[k]);
            for (int i = 0; i < out->plan->generators.count; i++)
                images[i] = aut->generators[s].image[images[i]];
            const uint64_t name = name_of(out, images);
            int *bucket = bucket_of(out, name);
            if (*bucket != 0)
                continue;
            require(out->count < order, "more outer automorphisms than |Aut| allows");
            out->names[out->count] = name;
            out->parent[out->count] = k;
            out->step[out->count] = s;
            *bucket = (int)++out->count;
        }
}

/* Marks the conjugates of a member, and returns how many there are. */
static int mark_class(bool *marked, int *queue, const outer_group *out, const mt_automorphisms *aut,
                      const mt_generators *preimages, int first)
{
    int size = 1;
    queue[0] = first;
    marked[first] = true;
    for (int k = 0; k < size; k++) {
        mt_element images[MT_MAX_FEW_GENERATORS], a[ROOM];
        unpack(images, out, out->names[queue[k]]);
        mt_plan_expand(a, out->plan, out->G, images);
        for (int s = 0; s < aut->outer_count; s++) {
            for (int i = 0; i < out->plan->generators.count; i++)
                images[i] = aut->generators[s].image[a[preimages[s].elements[i]]];
            const int conjugate = *bucket_of(out, name_of(out, images)) - 1;
            require(conjugate >= 0, "a conjugate of an automorphism was not listed");
            if (!marked[conjugate]) {
                marked[conjugate] = true;
                queue[size++] = conjugate;
            }
        }
    }
    return size;
}

/* (s o a)* = a* s*, and matrices act on rows: so the product runs from the member to the root. */
static void multiply_out(mt_residue *matrix, const outer_group *out, const mt_induced_map *steps,
                         const mt_cohomology *H, int member)
{
    const int rank = H->rank;
    for (int i = 0; i < rank; i++) {
        mt_residue *row = matrix + i * rank;
        for (int j = 0; j < rank; j++)
            row[j] = i == j;
        for (int k = member; k != 0; k = out->parent[k]) {
            mt_residue sum[64] = {0};
            for (int l = 0; l < rank; l++)
                for (int j = 0; row[l] != 0 && j < rank; j++)
                    sum[j] += row[l] * steps[out->step[k]].matrix[l * rank + j];
            for (int j = 0; j < rank; j++)
                row[j] = (int)sum[j] % H->invariants[j];
        }
    }
}

void visit_outer_classes(const mt_group *G, outer_class_visitor *visit, void *data)
{
    MT_SCRATCH(arena);
    const mt_automorphisms *aut;
    const mt_cohomology *H;
    outer_group out = {.G = G};
    assert_ok(mt_group_automorphisms(&aut, G));
    assert_ok(mt_group_cohomology(&H, G, 3));
    assert_ok(mt_group_plan(&out.plan, G));
    list_inner(&out, &arena);
    list_members(&out, &arena, aut);
    mt_induced_map *steps;
    mt_generators *preimages;
    TEST_NEW(steps, &arena, aut->outer_count);
    TEST_NEW(preimages, &arena, aut->outer_count);
    for (int s = 0; s < aut->outer_count; s++) {
        assert_ok(mt_cohomology_induce(&steps[s], &arena, &aut->generators[s], 3));
        for (int i = 0; i < out.plan->generators.count; i++)
            while (aut->generators[s].image[preimages[s].elements[i]] !=
                   out.plan->generators.elements[i])
                preimages[s].elements[i]++;
    }
    bool *marked;
    int *queue;
    mt_residue *matrix;
    TEST_NEW(marked, &arena, out.count);
    TEST_NEW(queue, &arena, out.count);
    TEST_NEW(matrix, &arena, H->rank * H->rank);
    for (int member = 0; member < out.count; member++) {
        if (marked[member])
            continue;
        const int64_t size = mark_class(marked, queue, &out, aut, preimages, member);
        multiply_out(matrix, &out, steps, H, member);
        visit(data, &(mt_induced_map){.source = H, .target = H, .matrix = matrix},
              size * out.inner_count);
    }
}
