/* The inventory of a dimension: the pointed categories are sorted into Morita classes, and the
 * first member of each class is examined. Also the names of Hopf algebras. */
#include "equivalence/inventory.h"

#include "base/parallel.h"

static mt_status label_inventory(mt_inventory *result, mt_arena *arena, mt_label label,
                                 mt_listing listing)
{
    mt_category X;
    MT_TRY(mt_category_from_label(&X, label));
    return mt_member_inventory(result, arena, &X, label, listing);
}

mt_status mt_class_inventory(mt_inventory *result, mt_arena *arena, const mt_category *X,
                             mt_listing listing)
{
    MT_SCRATCH(scratch);
    mt_label_list members;
    MT_TRY(mt_morita_class(&members, &scratch, X));
    return label_inventory(result, arena, members.labels[0], listing);
}

/* ---- All classes ---- */

typedef struct {
    mt_inventory *inventories;
    const mt_classification *classes;
    int start, stride;
    mt_listing listing;
    mt_arena *arenas; /* one for each index */
} class_job;

static mt_status examine_class(void *data, int64_t index)
{
    const class_job *job = data;
    const int64_t k = job->start + index * job->stride;
    return label_inventory(&job->inventories[k], &job->arenas[index],
                           job->classes->classes[k].labels[0], job->listing);
}

mt_status mt_inventories_fill(mt_inventory *inventories, mt_arena *arena,
                              const mt_classification *classes, int start, int stride,
                              mt_listing listing, const char *task)
{
    MT_SCRATCH(scratch);
    const int count = (classes->class_count - start + stride - 1) / stride;
    class_job job = {.inventories = inventories,
                     .classes = classes,
                     .start = start,
                     .stride = stride,
                     .listing = listing};
    MT_NEW(job.arenas, &scratch, count);
    const mt_status status = mt_parallel_for(task, count, examine_class, &job);
    for (int i = 0; i < count; i++)
        mt_arena_adopt(arena, &job.arenas[i]);
    return status;
}

mt_status mt_inventories_join(mt_inventory *result, mt_arena *arena, int count,
                              const mt_inventory *inventories, mt_listing listing)
{
    *result = (mt_inventory){.dimension = inventories[0].dimension, .class_count = count};
    for (const mt_inventory *one = inventories; one < inventories + count; one++) {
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
    if (dimension > MT_MAX_INVENTORY_DIMENSION)
        return MT_FAIL(MT_LIMIT, "dimension %d is past the limit of %d", dimension,
                       MT_MAX_INVENTORY_DIMENSION);
    return MT_OK;
}

mt_status mt_dimension_inventory(mt_inventory *result, mt_arena *arena, int dimension,
                                 mt_listing listing)
{
    MT_SCRATCH(scratch);
    mt_classification classes;
    mt_inventory *inventories;
    const char *task;
    MT_TRY(mt_inventory_check(dimension));
    MT_TRY(mt_classify(&classes, &scratch, dimension));
    MT_NEW(inventories, &scratch, classes.class_count);
    MT_TRY(mt_format(&task, &scratch, "Morita classes of dimension %d", dimension));
    MT_TRY(mt_inventories_fill(inventories, arena, &classes, 0, 1, listing, task));
    return mt_inventories_join(result, arena, classes.class_count, inventories, listing);
}

/* ---- Names ---- */

/* The name of a group of the catalogue, or its number where another has the same name. */
static mt_status group_text(const char **text, mt_arena *arena, int order, int number)
{
    *text = mt_catalogue_name(order, number);
    for (int other = 1; other <= mt_catalogue_count(order); other++)
        if (other != number && strcmp(mt_catalogue_name(order, other), *text) == 0)
            return mt_format(text, arena, "%d.%d", order, number);
    return MT_OK;
}

mt_status mt_hopf_algebra_name(const char **name, mt_arena *arena, const mt_listed_hopf_algebra *H)
{
    MT_SCRATCH(scratch);
    const int n = H->morita_class.order;
    const char *group;
    if (H->dual.unit_count == n) { /* spanned by its group-likes */
        MT_TRY(group_text(&group, &scratch, n, H->dual.unit_group));
        return mt_format(name, arena, "C[%s]", group);
    }
    if (H->algebra.unit_count == n) {
        MT_TRY(group_text(&group, &scratch, n, H->algebra.unit_group));
        return mt_format(name, arena, strpbrk(group, " ^") != NULL ? "C^(%s)" : "C^%s", group);
    }
    if (n == 8) /* the only one there that is neither commutative nor cocommutative */
        return mt_format(name, arena, "H8 (Kac-Paljutkin)");
    return mt_format(name, arena, "%s/%d", mt_fusion_name_format(H->algebra.category).text,
                     H->dual.module);
}
