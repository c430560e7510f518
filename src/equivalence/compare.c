/* Decides whether X and Y are Morita equivalent, by listing the pointed duals of X and testing each
 * for tensor equivalence with Y. By the theorems of Ostrik and Naidu, they are equivalent exactly
 * when one of these tests succeeds. */
#include "base/dictionary.h"
#include "equivalence/certificate.h"
#include "equivalence/search.h"

typedef struct {
    mt_comparison *result;
    mt_certificate *certificate;
    mt_arena *arena, *scratch;
    const mt_category *Y;
    mt_cochain omega_Y;
    mt_dictionary refuted; /* coordinates of duals on the group of Y that are not Y */
} comparison;

/* An isomorphism from the group of Y to the dual group, if there is one. */
static mt_status match_groups(bool *found, mt_element *image, const mt_dual *dual,
                              const mt_group *K)
{
    MT_SCRATCH(scratch);
    const mt_identification *id;
    MT_TRY(mt_group_identify(&id, K));
    if (id->number != 0) {
        int number;
        mt_element from_catalogue[MT_MAX_CATALOGUE_ORDER];
        MT_TRY(mt_catalogue_identify_table(&number, from_catalogue, K->order, dual->table));
        *found = number == id->number;
        for (int k = 0; k < K->order; k++)
            image[k] = from_catalogue[id->to_catalogue.image[k]];
        return MT_OK;
    }
    const mt_group *G;
    mt_homomorphism map;
    MT_TRY(mt_group_assemble(&G, &scratch,
                             &(mt_group_parts){.order = K->order, .table = dual->table}));
    MT_TRY(mt_group_isomorphism(found, &map, &scratch, K, G));
    if (*found)
        MT_COPY(image, map.image, K->order);
    return MT_OK;
}

static mt_status try_dual(bool *done, void *data, const mt_subgroup *A, const mt_dual *dual)
{
    MT_SCRATCH(scratch);
    comparison *c = data;
    const mt_group *K = mt_category_group(c->Y);
    mt_element image[MT_MAX_GROUP_ORDER], corrected[MT_MAX_GROUP_ORDER];
    bool same_group;
    MT_TRY(match_groups(&same_group, image, dual, K));
    if (!same_group)
        return MT_OK;
    mt_cochain omega;
    mt_class found;
    MT_TRY(mt_dual_cocycle(&omega, &scratch, dual, K, image));
    MT_TRY(mt_class_from_cocycle(&found, &scratch, &omega));
    const int seen = c->refuted.count;
    int number;
    MT_TRY(mt_dictionary_add(&number, c->scratch, &c->refuted, found.coordinates,
                             (size_t)found.cohomology->rank * sizeof *found.coordinates));
    if (number < seen)
        return MT_OK;
    mt_homomorphism a;
    MT_TRY(mt_class_isomorphism(done, &a, &scratch, &c->Y->omega, &found));
    if (!*done)
        return MT_OK;
    c->result->morita_equivalent = true;
    MT_TRY(mt_subgroup_generate(&c->result->subgroup, c->arena, A->parent, A->generator_count,
                                A->generators));
    if (c->certificate == NULL)
        return MT_OK;
    for (int k = 0; k < K->order; k++)
        corrected[k] = image[a.image[k]];
    return mt_certificate_fill(c->certificate, c->arena, dual, &c->omega_Y, corrected);
}

mt_status mt_compare(mt_comparison *result, mt_certificate *certificate, mt_arena *arena,
                     const mt_category *X, const mt_category *Y)
{
    MT_SCRATCH(scratch);
    const mt_group *G = mt_category_group(X);
    *result = (mt_comparison){0};
    if (G->order != mt_category_group(Y)->order)
        return MT_OK;
    if (certificate != NULL && G->order > MT_MAX_CERTIFICATE_ORDER)
        return MT_FAIL(MT_LIMIT, "a certificate for order %d is past the limit of order %d",
                       G->order, MT_MAX_CERTIFICATE_ORDER);
    if (certificate != NULL)
        *certificate = (mt_certificate){.left = *X, .right = *Y};
    comparison c = {result, certificate, arena, &scratch, .Y = Y};
    mt_cochain omega_X;
    MT_TRY(mt_category_cocycle(&omega_X, &scratch, X));
    MT_TRY(mt_category_cocycle(&c.omega_Y, &scratch, Y));
    if (mt_cocycle_exponent(&omega_X) != mt_cocycle_exponent(&c.omega_Y)) /* a Morita invariant */
        return MT_OK;
    mt_homomorphism a;
    MT_TRY(mt_class_isomorphism(&result->tensor_equivalent, &a, &scratch, &X->omega, &Y->omega));
    if (!result->tensor_equivalent)
        return mt_duals_visit(&omega_X, try_dual, &c);
    if (certificate != NULL) {
        MT_TRY(mt_duals_visit_trivial(&omega_X, try_dual, &c));
        MT_ENSURE(result->morita_equivalent);
        return MT_OK;
    }
    result->morita_equivalent = true;
    return mt_subgroup_generate(&result->subgroup, arena, G, 0, NULL);
}
