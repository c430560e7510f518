/* Checks the classification of the orders 101 to 255 without an outside figure.
 *
 * Burnside's lemma confirms the number of categories on every group. The plain search over all
 * abelian normal subgroups, which classify does not use, must find the same class from each member
 * of a seeded sample of classes. For a smaller sample, members get certificates that must verify,
 * and their centres must agree. The totals must be those of man/counts.csv.
 *
 * Arguments pick orders. MORITA_RUN may name a folder that holds their finished runs. */
#include <stdio.h>

#include <morita/run.h>

#include "base/parallel.h"
#include "support/burnside.h"
#include "support/check.h"
#include "support/inside.h"

enum { UNIFORM_SAMPLE = 300 };

static void check_totals(const mt_classification *c)
{
    char expected[80], line[200];
    const int length = snprintf(expected, sizeof expected, "%d,%d,%d,%d,", c->order, c->group_count,
                                c->category_count, c->class_count);
    FILE *file = fopen("man/counts.csv", "r");
    require(file != NULL, "cannot read man/counts.csv");
    bool found = false;
    while (!found && fgets(line, sizeof line, file) != NULL)
        found = strncmp(line, expected, (size_t)length) == 0;
    fclose(file);
    require(found, "man/counts.csv has no row %s", expected);
}

/* For each group: its number of categories, at counts[number], and the class of a random one of
 * them. */
static void survey_groups(int *counts, int *chosen, uint64_t *seed, const mt_classification *c)
{
    for (int k = 0; k < c->class_count; k++)
        for (int i = 0; i < c->classes[k].count; i++) {
            const int group = c->classes[k].labels[i].group;
            if (mt_random(seed, ++counts[group]) == 0)
                chosen[group - 1] = k;
        }
}

/* Classes are checked on all threads. A failure there ends the program with its message. */
typedef struct {
    const mt_classification *c;
    int *counts;
    int *chosen; /* classes: one for each group, and then a uniform sample */
} sample;

static mt_status check_group(void *data, int64_t index)
{
    const sample *s = data;
    const int number = s->c->group_count - (int)index;
    check_by_burnside(s->c->order, number, s->counts[number]);
    return MT_OK;
}

static mt_status check_class(void *data, int64_t index)
{
    const sample *s = data;
    check_from_each_member(&s->c->classes[s->chosen[index]]);
    return MT_OK;
}

/* A random class with several members, if there is one: its first member, and one other. */
static mt_status check_proof(void *data, int64_t index)
{
    const mt_classification *c = ((const sample *)data)->c;
    uint64_t seed = (uint64_t)(1000 * c->order + index);
    const mt_label_list *members;
    do
        members = &c->classes[mt_random(&seed, c->class_count)];
    while (members->count == 1);
    const mt_label pair[] = {members->labels[0],
                             members->labels[1 + mt_random(&seed, members->count - 1)]};
    check_proofs_and_centres(&seed, &(mt_label_list){.count = 2, .labels = pair});
    return MT_OK;
}

static void check_order(void **state)
{
    MT_SCRATCH(arena);
    const int order = *(const int *)*state;
    const char *folder = getenv("MORITA_RUN");
    uint64_t seed = (uint64_t)order;
    mt_classification c;
    assert_ok(folder != NULL ? mt_run_merge(&c, &arena, folder, order)
                             : mt_classify(&c, &arena, order));
    sample s = {.c = &c};
    TEST_NEW(s.counts, &arena, c.group_count + 1);
    TEST_NEW(s.chosen, &arena, c.group_count + c.class_count);
    survey_groups(s.counts, s.chosen, &seed, &c);
    int chosen = c.group_count;
    for (int k = 0; k < c.class_count; k++)
        if (mt_random(&seed, c.class_count) < UNIFORM_SAMPLE)
            s.chosen[chosen++] = k;
    const int proofs = order == 128 ? 20 : order == 192 ? 6 : c.class_count < c.category_count;
    assert_ok(mt_parallel_for(NULL, c.group_count, check_group, &s));
    assert_ok(mt_parallel_for(NULL, chosen, check_class, &s));
    assert_ok(mt_parallel_for(NULL, proofs, check_proof, &s));
    printf("# order %d: %d classes searched, %d certificates\n", order, chosen, proofs);
    fflush(stdout);
    check_totals(&c);
}

int main(int argc, char **argv)
{
    int failed = 0;
    const int count = argc > 1 ? argc - 1 : MT_MAX_CATALOGUE_ORDER - 100;
    for (int i = 0; i < count; i++) {
        int order = argc > 1 ? (int)strtol(argv[i + 1], NULL, 10) : 101 + i;
        char name[32];
        snprintf(name, sizeof name, "order_%d", order);
        const struct CMUnitTest tests[] = {
            {.name = name, .test_func = check_order, .initial_state = &order}};
        failed += cmocka_run_group_tests(tests, NULL, NULL);
    }
    return failed != 0;
}
