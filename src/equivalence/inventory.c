/* The inventory of a dimension: the pointed categories are sorted into Morita classes, and the
 * first member of each class is examined. Also the names of Hopf algebras. */
#include "equivalence/inventory.h"

#include <morita/notation.h>

#include "base/parallel.h"
#include "module/modules.h"

enum { MOST_BATCHES = 720, LEAST_BATCH = 24 };

mt_status mt_class_inventory(mt_inventory *result, mt_arena *arena, const mt_category *X,
                             mt_listing listing)
{
    MT_SCRATCH(scratch);
    mt_label_list members;
    MT_TRY(mt_morita_class(&members, &scratch, X));
    return mt_member_inventory(result, arena, members.labels[0], NULL, listing);
}

/* ---- All classes ---- */

mt_status mt_inventories_fill(mt_inventory *inventories, mt_arena *arena,
                              const mt_classification *classes, int b, int batches,
                              mt_listing listing)
{
    MT_SCRATCH(of_group);
    const mt_homomorphism *embeddings = NULL;
    const int end = mt_batch_start(classes, b + 1, batches);
    for (int k = mt_batch_start(classes, b, batches), group = 0; k < end; k++) {
        const mt_label label = classes->classes[k].labels[0];
        if (label.group != group) {
            const mt_group *G;
            group = label.group;
            mt_arena_clear(&of_group);
            MT_TRY(mt_catalogue_group(&G, label.order, group));
            MT_TRY(mt_embed_subgroups(&embeddings, &of_group, G));
        }
        MT_TRY(mt_member_inventory(&inventories[k], arena, label, embeddings, listing));
    }
    return MT_OK;
}

typedef struct {
    mt_classification classes;
    int batches;
    mt_listing listing;
    mt_inventory *inventories;
    mt_arena *arenas; /* one for each batch */
} batch_job;

/* The last groups have the most module categories, so they go first. */
static mt_status examine_batch(void *data, int64_t index)
{
    const batch_job *job = data;
    return mt_inventories_fill(job->inventories, &job->arenas[index], &job->classes,
                               job->batches - 1 - (int)index, job->batches, job->listing);
}

mt_status mt_inventories_join(mt_inventory *result, mt_arena *arena, int count,
                              const mt_inventory *inventories, mt_listing listing)
{
    *result = (mt_inventory){.dimension = inventories[0].dimension, .class_count = count};
    for (const mt_inventory *one = inventories; one < inventories + count; one++) {
        if (one->category_count > INT32_MAX - result->category_count ||
            one->algebra_count > INT32_MAX - result->algebra_count)
            return MT_FAIL(MT_LIMIT, "a count is past the limit of 2^31");
        result->category_count += one->category_count;
        result->algebra_count += one->algebra_count;
    }
    mt_listed_category *categories = NULL;
    mt_listed_hopf_algebra *algebras = NULL;
    if (listing == MT_LIST_CATEGORIES)
        MT_NEW(categories, arena, result->category_count);
    if (listing == MT_LIST_HOPF_ALGEBRAS)
        MT_NEW(algebras, arena, result->algebra_count);
    result->categories = categories;
    result->algebras = algebras;
    for (const mt_inventory *one = inventories; one < inventories + count; one++) {
        for (int i = 0; categories != NULL && i < one->category_count; i++)
            *categories++ = one->categories[i];
        for (int i = 0; algebras != NULL && i < one->algebra_count; i++, algebras++) {
            *algebras = one->algebras[i];
            algebras->dual_index += (int)(algebras - result->algebras) - i;
        }
    }
    return MT_OK;
}

mt_status mt_inventory_check(int dimension)
{
    if (dimension < 1)
        return MT_FAIL(MT_INVALID, "the dimension must be at least 1, not %d", dimension);
    if (dimension > MT_MAX_CATALOGUE_ORDER)
        return MT_FAIL(MT_LIMIT, "dimension %d is past the limit of %d, where the catalogue ends",
                       dimension, MT_MAX_CATALOGUE_ORDER);
    if (mt_catalogue_count(dimension) > MT_MAX_INVENTORY_GROUPS)
        return MT_FAIL(MT_LIMIT,
                       "dimension %d has %d groups, past the limit of %d; name a category to list "
                       "its Morita class",
                       dimension, mt_catalogue_count(dimension), MT_MAX_INVENTORY_GROUPS);
    return MT_OK;
}

mt_status mt_dimension_inventory(mt_inventory *result, mt_arena *arena, int dimension,
                                 mt_listing listing)
{
    MT_SCRATCH(scratch);
    batch_job job = {.listing = listing};
    const char *task;
    MT_TRY(mt_inventory_check(dimension));
    MT_TRY(mt_classify(&job.classes, &scratch, dimension));
    job.batches = MT_MIN(job.classes.class_count / LEAST_BATCH + 1, MOST_BATCHES);
    MT_NEW(job.inventories, &scratch, job.classes.class_count);
    MT_NEW(job.arenas, &scratch, job.batches);
    MT_TRY(mt_format(&task, &scratch, "Morita classes of dimension %d", dimension));
    const mt_status status = mt_parallel_for(task, job.batches, examine_batch, &job);
    for (int b = 0; b < job.batches; b++)
        mt_arena_adopt(arena, &job.arenas[b]);
    MT_TRY(status);
    return mt_inventories_join(result, arena, job.classes.class_count, job.inventories, listing);
}

/* ---- Names ---- */

mt_status mt_hopf_algebra_name(const char **name, mt_arena *arena, const mt_listed_hopf_algebra *H)
{
    MT_SCRATCH(scratch);
    const int n = H->morita_class.order;
    const char *group;
    if (H->dual.unit_count == n) { /* spanned by its group-likes */
        MT_TRY(mt_catalogue_unique_name(&group, &scratch, n, H->dual.unit_group));
        return mt_format(name, arena, "C[%s]", group);
    }
    if (H->algebra.unit_count == n) {
        MT_TRY(mt_catalogue_unique_name(&group, &scratch, n, H->algebra.unit_group));
        return mt_format(name, arena, strpbrk(group, " ^") != NULL ? "C^(%s)" : "C^%s", group);
    }
    if (n == 8) /* the only one there that is neither commutative nor cocommutative */
        return mt_format(name, arena, "H8 (Kac-Paljutkin)");
    return mt_format(name, arena, "%s/%d", mt_fusion_name_format(H->algebra.category).text,
                     H->dual.module);
}
