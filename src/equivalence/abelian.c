/* Prepares an abelian normal subgroup A for the computation of duals: finds a basis, identifies A
 * with a standard product of cyclic groups, and tabulates its characters and the action of G/A on
 * them. Each standard product is built on first use, and kept until the process ends. */
#include "equivalence/abelian.h"

static mt_status build_model(const void **value, mt_arena *arena, const void *owner, int64_t key)
{
    (void)key;
    mt_abelian_model *model;
    MT_NEW(model, arena, 1);
    *model = *(const mt_abelian_model *)owner;
    MT_TRY(mt_group_cyclic_product(&model->group, arena, model->rank, model->orders));
    const int size = model->group->order;
    uint16_t *pairing;
    MT_NEW(pairing, arena, size * size);
    for (int i = 0; i < model->rank; i++) {
        const int unit = model->basis[i], step = model->exponent / model->orders[i];
        for (int chi = unit; chi < unit * model->orders[i]; chi++)
            for (mt_element a = 0; a < size; a++)
                pairing[chi * size + a] = (uint16_t)mt_mod(
                    pairing[(chi - unit) * size + a] + step * mt_abelian_exponent(model, a, i),
                    model->exponent);
    }
    model->pairing = pairing;
    *value = model;
    return MT_OK;
}

static mt_status model_of(const mt_abelian_model **model, const mt_group *G,
                          const mt_generators *basis)
{
    static mt_memo models;
    mt_abelian_model shape = {.rank = basis->count, .exponent = 1};
    int64_t key = 1; /* the orders in Elias's gamma code, which takes at most 33 bits */
    for (int i = 0, unit = 1; i < shape.rank; unit *= shape.orders[i++]) {
        shape.exponent = shape.orders[i] = G->element_order[basis->elements[i]];
        shape.basis[i] = (mt_element)unit;
        key = key << (2 * (32 - __builtin_clz((unsigned)shape.exponent)) - 1) | shape.exponent;
    }
    const void *value;
    MT_TRY(mt_memo_get(&value, &models, build_model, &shape, key));
    *model = value;
    return MT_OK;
}

static mt_status tabulate_twist(mt_abelian_normal *A, mt_arena *arena)
{
    const mt_abelian_model *model = A->model;
    const int size = A->cosets.size;
    mt_element *twist;
    MT_NEW(twist, arena, A->cosets.count * size);
    for (int y = 0; y < A->cosets.count; y++)
        for (int i = 0; i < model->rank; i++) {
            const mt_element moved =
                mt_cosets_kappa(&A->cosets, A->embedding.image[model->basis[i]], y);
            const int step = model->exponent / model->orders[i];
            for (int chi = 1; chi < size; chi++)
                twist[y * size + chi] +=
                    (mt_element)(model->pairing[moved * size + chi] / step * model->basis[i]);
        }
    A->twist = twist;
    return MT_OK;
}

mt_status mt_abelian_normal_init(mt_abelian_normal *A, mt_arena *arena, const mt_subgroup *H)
{
    const mt_group *G = H->parent;
    mt_generators basis;
    MT_TRY(mt_subgroup_abelian_basis(&basis, H));
    MT_TRY(model_of(&A->model, G, &basis));
    mt_element *image;
    MT_NEW(image, arena, H->order);
    for (int i = 0; i < basis.count; i++) {
        const int unit = A->model->basis[i];
        for (int a = unit; a < unit * A->model->orders[i]; a++)
            image[a] = mt_group_mul(G, image[a - unit], basis.elements[i]);
    }
    A->embedding = (mt_homomorphism){.source = A->model->group, .target = G, .image = image};
    MT_TRY(mt_cosets_init(&A->cosets, arena, G, H->order, image));
    return tabulate_twist(A, arena);
}
