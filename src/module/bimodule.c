/* The simplest bimodule categories: autoequivalences, module categories and inverses. */
#include "module/bimodule.h"

#include "group/group.h"
#include "module/modules.h"

mt_status mt_fibres_init(mt_fibres *fibres, mt_arena *arena, const mt_group *G, const int *point)
{
    MT_SCRATCH(scratch);
    mt_element *place, *members, *count;
    MT_NEW(place, arena, G->order);
    MT_NEW(members, arena, G->order);
    MT_NEW(count, &scratch, G->order);
    *fibres = (mt_fibres){.group = G, .point = point, .place = place, .members = members};
    for (int g = 0; g < G->order; g++)
        if (point[g] >= 0) {
            place[g] = count[point[g]]++;
            fibres->points += place[g] == 0;
        }
    fibres->size = count[0];
    for (mt_element g = 0; g < G->order; g++)
        if (point[g] >= 0) {
            MT_ENSURE(count[point[g]] == fibres->size && point[g] < fibres->points);
            members[point[g] * fibres->size + place[g]] = g;
        }
    return MT_OK;
}

static mt_residue automorphism_rule(const mt_bimodule *B, mt_element_pair a, mt_element_pair b)
{
    return mt_cochain_at2(B->data, a.right, b.right);
}

mt_status mt_bimodule_from_automorphism(mt_bimodule *B, mt_arena *arena, const mt_element *a,
                                        const mt_cochain *eta)
{
    const mt_group *G = eta->group;
    int *left, *right;
    mt_cochain *kept;
    MT_NEW(left, arena, G->order);
    MT_NEW(right, arena, G->order);
    MT_NEW(kept, arena, 1);
    *kept = *eta;
    for (int p = 0; p < G->order; p++)
        left[a[p]] = right[p] = p;
    *B = (mt_bimodule){.modulus = eta->modulus, .psi = automorphism_rule, .data = kept};
    MT_TRY(mt_fibres_init(&B->left, arena, G, left));
    return mt_fibres_init(&B->right, arena, G, right);
}

static mt_residue module_rule(const mt_bimodule *B, mt_element_pair a, mt_element_pair b)
{
    return mt_cochain_at2(B->data, B->left.place[a.left], B->left.place[b.left]);
}

mt_status mt_bimodule_from_module(mt_bimodule *B, mt_arena *arena, const mt_module *M)
{
    const mt_group *G = M->subgroup->parent, *trivial;
    MT_TRY(mt_catalogue_group(&trivial, 1, 1));
    int *left, *right;
    mt_cochain *mu;
    MT_NEW(left, arena, G->order);
    MT_NEW(right, arena, 1);
    MT_NEW(mu, arena, 1);
    MT_TRY(mt_module_mu(mu, arena, M));
    for (mt_element g = 0; g < G->order; g++)
        left[g] = mt_subgroup_contains(M->subgroup, g) ? 0 : -1;
    *B = (mt_bimodule){.modulus = mu->modulus, .psi = module_rule, .data = mu};
    MT_TRY(mt_fibres_init(&B->left, arena, G, left));
    return mt_fibres_init(&B->right, arena, trivial, right);
}

static mt_residue inverse_rule(const mt_bimodule *inverse, mt_element_pair a, mt_element_pair b)
{
    const mt_bimodule *B = inverse->data;
    return mt_mod(-B->psi(B, (mt_element_pair){.left = a.right, .right = a.left},
                          (mt_element_pair){.left = b.right, .right = b.left}),
                  B->modulus);
}

mt_bimodule mt_bimodule_inverse(const mt_bimodule *B)
{
    return (mt_bimodule){
        .left = B->right, .right = B->left, .modulus = B->modulus, .psi = inverse_rule, .data = B};
}

static mt_residue left_rule(const mt_cochain *mu, const mt_element *arguments)
{
    const mt_bimodule *B = mu->data;
    return B->psi(B, (mt_element_pair){.left = arguments[0]},
                  (mt_element_pair){.left = arguments[1]});
}

mt_cochain mt_bimodule_on_left(const mt_bimodule *B)
{
    return (mt_cochain){
        .group = B->left.group, .degree = 2, .modulus = B->modulus, .rule = left_rule, .data = B};
}

static mt_element_pair pair_over(const mt_bimodule *B, mt_element p)
{
    return (mt_element_pair){.left = *mt_fibres_over(&B->left, B->right.point[p]), .right = p};
}

static mt_residue right_rule(const mt_cochain *eta, const mt_element *arguments)
{
    const mt_bimodule *B = eta->data;
    return B->psi(B, pair_over(B, arguments[0]), pair_over(B, arguments[1]));
}

mt_cochain mt_bimodule_on_right(const mt_bimodule *B)
{
    return (mt_cochain){
        .group = B->right.group, .degree = 2, .modulus = B->modulus, .rule = right_rule, .data = B};
}

mt_status mt_bimodule_find(int *index, const mt_module_list *list, const mt_bimodule *N)
{
    MT_SCRATCH(scratch);
    mt_subgroup H;
    MT_TRY(mt_subgroup_generate(&H, &scratch, N->left.group, N->left.size, N->left.members));
    MT_ENSURE(H.order == N->left.size && N->right.group->order == 1);
    const mt_cochain mu = mt_bimodule_on_left(N);
    return mt_module_list_find(index, list, &H, &mu);
}
