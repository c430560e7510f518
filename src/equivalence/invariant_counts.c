/* Counts the distinct indicator tables and modular data among the Morita classes of an order.
 * Tables are compared by their signatures (centre/invariants.h). (S,T) determines the table of the
 * centre, so modular data are compared only among classes that share that table. */
#include <pthread.h>
#include <stdlib.h>

#include <morita/equivalence.h>

#include "base/dictionary.h"
#include "base/parallel.h"
#include "centre/invariants.h"

/* Numbers the distinct tables. Which number a table gets depends on the threads. */
typedef struct {
    const mt_classification *classification;
    mt_arena *arena;
    pthread_mutex_t lock;
    mt_dictionary pointed, centres;
    int *centre_of; /* for each class */
} table_numbering;

static mt_status record(int *number, table_numbering *s, mt_dictionary *tables,
                        mt_signature signature)
{
    pthread_mutex_lock(&s->lock);
    const mt_status status =
        mt_dictionary_add(number, s->arena, tables, signature.bytes, signature.size);
    pthread_mutex_unlock(&s->lock);
    return status;
}

static mt_status number_tables(void *data, int64_t index)
{
    table_numbering *s = data;
    const mt_label_list *members = &s->classification->classes[index];
    for (int i = 0; i < members->count; i++) {
        MT_SCRATCH(scratch);
        mt_category X;
        mt_signature signature;
        int number;
        MT_TRY(mt_category_from_label(&X, members->labels[i]));
        MT_TRY(mt_pointed_signature(&signature, &scratch, &X));
        MT_TRY(record(&number, s, &s->pointed, signature));
        if (i == 0) {
            MT_TRY(mt_centre_signature(&signature, &scratch, &X));
            MT_TRY(record(&s->centre_of[index], s, &s->centres, signature));
        }
    }
    return MT_OK;
}

/* Of the S-matrices that are compared. Order 224 needs 4900. */
enum { LARGEST_RANK = 2 * MT_MAX_MODULAR_RANK };

/* Classes with one table form a list, in ascending order. */
typedef struct {
    const mt_classification *classification;
    int *heads, *next; /* the lists of more than one class; -1 ends a list */
    int *first_alike;  /* for each class, the first class with its modular data */
} shared_tables;

static mt_status compare_list(void *data, int64_t index)
{
    MT_SCRATCH(scratch);
    const shared_tables *c = data;
    int count = 0;
    for (int k = c->heads[index]; k >= 0; k = c->next[k])
        count++;
    mt_category *X;
    int *classes, *first;
    MT_NEW(X, &scratch, count);
    MT_NEW(classes, &scratch, count);
    MT_NEW(first, &scratch, count);
    for (int i = 0, k = c->heads[index]; k >= 0; i++, k = c->next[k]) {
        classes[i] = k;
        MT_TRY(mt_category_from_label(&X[i], c->classification->classes[k].labels[0]));
    }
    MT_TRY(mt_modular_data_partition(first, count, X, LARGEST_RANK));
    for (int i = 0; i < count; i++)
        c->first_alike[classes[i]] = classes[first[i]];
    return MT_OK;
}

static mt_status match_modular_data(int **first_alike, mt_arena *arena, const table_numbering *s)
{
    const int count = s->classification->class_count;
    shared_tables c = {.classification = s->classification};
    int *head;
    MT_NEW(head, arena, count);
    MT_NEW(c.heads, arena, count);
    MT_NEW(c.next, arena, count);
    MT_NEW(c.first_alike, arena, count);
    memset(head, -1, (size_t)count * sizeof *head);
    for (int k = count - 1; k >= 0; k--) {
        c.first_alike[k] = k;
        c.next[k] = head[s->centre_of[k]];
        head[s->centre_of[k]] = k;
    }
    int lists = 0;
    for (int k = 0; k < count; k++)
        if (head[s->centre_of[k]] == k && c.next[k] >= 0)
            c.heads[lists++] = k;
    *first_alike = c.first_alike;
    return mt_parallel_for("comparing modular data", lists, compare_list, &c);
}

static mt_status list_shared(mt_invariant_counts *counts, mt_arena *arena,
                             const mt_classification *classification, const int *first_alike)
{
    MT_SCRATCH(scratch);
    int *sizes;
    MT_NEW(sizes, &scratch, classification->class_count);
    for (int k = 0; k < classification->class_count; k++) {
        counts->modular_data += first_alike[k] == k;
        counts->shared_count += ++sizes[first_alike[k]] == 2;
    }
    mt_label_list *shared;
    MT_NEW(shared, arena, counts->shared_count);
    counts->shared = shared;
    for (int k = 0; k < classification->class_count; k++) {
        if (sizes[k] < 2)
            continue;
        mt_label *labels;
        MT_NEW(labels, arena, sizes[k]);
        *shared++ = (mt_label_list){sizes[k], labels};
        for (int other = k, found = 0; found < sizes[k]; other++)
            if (first_alike[other] == k)
                labels[found++] = classification->classes[other].labels[0];
    }
    return MT_OK;
}

mt_status mt_classification_invariants(mt_invariant_counts *counts, mt_arena *arena,
                                       const mt_classification *classification)
{
    MT_SCRATCH(scratch);
    table_numbering s = {
        .classification = classification, .arena = &scratch, .lock = PTHREAD_MUTEX_INITIALIZER};
    MT_NEW(s.centre_of, &scratch, classification->class_count);
    MT_TRY(mt_parallel_for("computing centres", classification->class_count, number_tables, &s));
    *counts =
        (mt_invariant_counts){.pointed_tables = s.pointed.count, .centre_tables = s.centres.count};
    int *first_alike;
    MT_TRY(match_modular_data(&first_alike, &scratch, &s));
    return list_shared(counts, arena, classification, first_alike);
}
