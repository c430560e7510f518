/* Maps between cohomology groups: pullbacks, changes of the coefficients, Bocksteins and cup
 * products. The class of the result is found on the resolution, which works in every degree. Its
 * cocycle comes from the textbook formula on G^k, in formula.c. */
#include "cohomology/chain_map.h"
#include "cohomology/general/formula.h"
#include "cohomology/general/general.h"

#include "arith/integer.h"

/* ---- Pullbacks ---- */

typedef struct {
    const mt_general_cohomology *target;
    int64_t modulus;
    int count;
    mt_chain *images; /* of the generators of the resolution of the source of the homomorphism */
} pullback;

static mt_status pull_back_action(const mt_subgroup **result, const mt_subgroup *unitary,
                                  const mt_homomorphism *a)
{
    const mt_sign_characters *characters;
    MT_TRY(mt_group_sign_characters(&characters, a->source));
    int number = 0;
    for (int i = 0; i < characters->basis.count; i++)
        number |= (mt_sign(unitary, a->image[characters->basis.elements[i]]) < 0) << i;
    return mt_group_sign_kernel(result, a->source, number);
}

static mt_status pullback_init(pullback *p, mt_arena *arena, const mt_general_cohomology *H,
                               const mt_homomorphism *a)
{
    if (a->target != H->group)
        return MT_FAIL(MT_INVALID, "the map does not end in the group of the class");
    *p = (pullback){0};
    mt_coefficients A = H->coefficients;
    MT_TRY(pull_back_action(&A.unitary, H->coefficients.unitary, a));
    MT_TRY(mt_group_general_cohomology(&p->target, a->source, H->degree, &A));
    if (H->rank == 0 || p->target->rank == 0)
        return MT_OK;
    p->modulus = mt_general_modulus(p->target, H->invariants[H->rank - 1]);
    const mt_level *from, *to;
    MT_TRY(mt_group_resolution(&from, a->source, H->degree));
    MT_TRY(mt_group_resolution(&to, a->target, H->degree));
    p->count = from->rank;
    const mt_chain_map map = {.image = a->image, .modulus = p->modulus};
    return mt_chain_map_lift(&p->images, arena, &map, from, to, NULL);
}

static mt_status pullback_apply(mt_general_class *result, mt_arena *arena, const pullback *p,
                                const mt_general_class *c)
{
    if (p->images == NULL)
        return mt_general_class_from_coordinates(result, arena, p->target, NULL);
    MT_SCRATCH(scratch);
    mt_residue *f, *pulled;
    MT_TRY(mt_general_class_on_resolution(&f, &scratch, c, p->modulus));
    MT_NEW(pulled, &scratch, p->count);
    mt_chains_evaluate(pulled, p->count, p->images, f, c->cohomology->private_data->unitary,
                       p->modulus);
    return mt_general_class_from_resolution(result, arena, p->target, pulled, p->modulus);
}

mt_status mt_general_class_pullback(mt_general_class *result, mt_arena *arena,
                                    const mt_general_class *c, const mt_homomorphism *a)
{
    MT_SCRATCH(scratch);
    pullback p;
    const mt_formula *values;
    MT_TRY(pullback_init(&p, &scratch, c->cohomology, a));
    MT_TRY(mt_formula_of(&values, arena, c));
    MT_TRY(pullback_apply(result, arena, &p, c));
    return mt_formula_pullback(&result->carried, arena, values, a);
}

mt_status mt_general_cohomology_induce(const mt_general_cohomology **target,
                                       const mt_residue **matrix, mt_arena *arena,
                                       const mt_general_cohomology *H, const mt_homomorphism *a)
{
    MT_SCRATCH(scratch);
    pullback p;
    MT_TRY(pullback_init(&p, &scratch, H, a));
    mt_residue *rows, *unit;
    MT_NEW(rows, arena, H->rank * p.target->rank);
    MT_NEW(unit, &scratch, H->rank);
    for (int i = 0; i < H->rank; i++) {
        const mt_general_class basis_class = {.cohomology = H, .coordinates = unit};
        mt_general_class image;
        unit[i] = 1;
        MT_TRY(pullback_apply(&image, &scratch, &p, &basis_class));
        unit[i] = 0;
        MT_COPY(rows + i * p.target->rank, image.coordinates, p.target->rank);
    }
    *target = p.target;
    *matrix = rows;
    return MT_OK;
}

/* ---- Changes of the coefficients ---- */

static mt_status refuse_pair(const char *before, const mt_coefficients *A, const char *between,
                             const mt_coefficients *B, const char *after)
{
    MT_SCRATCH(scratch);
    const char *first, *second;
    MT_TRY(mt_coefficients_text(&first, &scratch, A));
    MT_TRY(mt_coefficients_text(&second, &scratch, B));
    return MT_FAIL(MT_INVALID, "%s %s %s %s: %s", before, first, between, second, after);
}

static mt_status check_conversion(const mt_general_cohomology *from,
                                  const mt_general_cohomology *to)
{
    const mt_coefficients *A = &from->coefficients, *B = &to->coefficients;
    const int64_t m = A->modulus, n = B->modulus;
    const bool same = A->kind == B->kind && m == n;
    const bool reduction = A->kind != MT_COEFFICIENTS_CIRCLE && n != 0 && m % n == 0;
    const bool inclusion = B->kind != MT_COEFFICIENTS_INTEGERS && m != 0 && n % m == 0;
    if (!same && !reduction && !inclusion)
        return refuse_pair("there is no map from", A, "to", B,
                           "the maps are Z -> Z/m, Z/dm -> Z/m, Z/m -> Z/dm and Z/m -> C^x");
    if (m != 2 && n != 2 && A->unitary != B->unitary)
        return refuse_pair("there is no map from", A, "to", B,
                           "the group acts on them differently");
    return MT_OK;
}

mt_status mt_general_class_convert(mt_general_class *result, mt_arena *arena,
                                   const mt_general_class *c, const mt_coefficients *B)
{
    MT_SCRATCH(scratch);
    const mt_general_cohomology *from = c->cohomology, *to;
    MT_TRY(mt_group_general_cohomology(&to, from->group, from->degree, B));
    MT_TRY(check_conversion(from, to));
    const mt_formula *values = c->carried;
    if (mt_general_cohomology_equal(from, to)) {
        *result = (mt_general_class){.cohomology = to, .coordinates = c->coordinates};
        return values == NULL ? MT_OK
                              : mt_formula_combine(&result->carried, arena, 1, values, 0, NULL,
                                                   values->values.modulus);
    }
    const int64_t m = from->coefficients.modulus, modulus = mt_general_modulus(to, m);
    const int64_t factor = m != 0 && m < modulus ? modulus / m : 1;
    const mt_level *level;
    mt_residue *f;
    MT_TRY(mt_group_resolution(&level, from->group, from->degree));
    MT_TRY(mt_formula_of(&values, arena, c));
    MT_TRY(mt_general_class_on_resolution(&f, &scratch, c, modulus / factor));
    for (int e = 0; e < level->rank; e++)
        f[e] *= factor;
    MT_TRY(mt_general_class_from_resolution(result, arena, to, f, modulus));
    return mt_formula_combine(&result->carried, arena, factor, values, 0, NULL, modulus);
}

/* Each Bockstein is a composite A -> C^x -> Z -> B, and the middle map keeps the coordinates. */
mt_status mt_general_class_bockstein(mt_general_class *result, mt_arena *arena,
                                     const mt_general_class *c, const mt_coefficients *B)
{
    const mt_general_cohomology *H = c->cohomology;
    const mt_coefficients *A = &H->coefficients;
    if (A->kind == MT_COEFFICIENTS_INTEGERS || B->kind == MT_COEFFICIENTS_CIRCLE)
        return refuse_pair("there is no Bockstein from", A, "to", B,
                           "it leads from Z/m or C^x to Z or Z/d");
    MT_TRY(mt_check_degree(H->degree + 1));
    const mt_subgroup *unitary = A->modulus == 2 ? B->unitary : A->unitary;
    const mt_coefficients circle = {.kind = MT_COEFFICIENTS_CIRCLE, .unitary = unitary};
    const mt_coefficients integers = {.kind = MT_COEFFICIENTS_INTEGERS, .unitary = unitary};
    mt_general_class in_circle;
    MT_TRY(mt_general_class_convert(&in_circle, arena, c, &circle));
    mt_general_class integral = {.coordinates = in_circle.coordinates};
    const mt_formula *values;
    MT_TRY(mt_group_general_cohomology(&integral.cohomology, H->group, H->degree + 1, &integers));
    MT_TRY(mt_formula_of(&values, arena, &in_circle));
    MT_TRY(mt_formula_bockstein(&integral.carried, arena, values,
                                integral.cohomology->private_data->unitary));
    return mt_general_class_convert(result, arena, &integral, B);
}

/* ---- Cup products ---- */

static mt_status tensor_product(mt_coefficients *C, const mt_group *G, const mt_coefficients *A,
                                const mt_coefficients *B)
{
    *C = A->kind == MT_COEFFICIENTS_INTEGERS ? *B : *A;
    if (A->kind != MT_COEFFICIENTS_INTEGERS && B->kind != MT_COEFFICIENTS_INTEGERS) {
        if (A->kind == MT_COEFFICIENTS_CIRCLE || B->kind == MT_COEFFICIENTS_CIRCLE)
            return refuse_pair("there is no cup product of", A, "with", B,
                               "C^x can be multiplied by Z alone; multiply classes with "
                               "coefficients Z/m, and convert the product to C^x");
        C->modulus = mt_gcd(A->modulus, B->modulus);
        if (C->modulus == 1)
            return refuse_pair("there is no cup product of", A, "with", B,
                               "their tensor product is 0");
    }
    int first, second;
    MT_TRY(mt_sign_number(&first, A->unitary));
    MT_TRY(mt_sign_number(&second, B->unitary));
    const bool remembered = A->modulus == 2 && B->modulus == 2 && first == second;
    return mt_group_sign_kernel(&C->unitary, G, remembered ? first : first ^ second);
}

/* The class of b extends to a chain map that lowers the degree, and a is composed with it. */
static mt_status cup_classes(mt_general_class *result, mt_arena *arena,
                             const mt_general_cohomology *H, const mt_general_class *a,
                             const mt_general_class *b)
{
    if (H->rank == 0)
        return mt_general_class_from_coordinates(result, arena, H, NULL);
    MT_SCRATCH(scratch);
    const int64_t modulus = mt_general_modulus(H, H->group->order);
    const mt_level *from, *to;
    mt_residue *of_a, *of_b, *product;
    MT_TRY(mt_group_resolution(&from, H->group, H->degree));
    MT_TRY(mt_group_resolution(&to, H->group, a->cohomology->degree));
    MT_TRY(mt_general_class_on_resolution(&of_a, &scratch, a, modulus));
    MT_TRY(mt_general_class_on_resolution(&of_b, &scratch, b, modulus));
    const mt_chain_map map = {
        .unitary = b->cohomology->private_data->unitary, .start = of_b, .modulus = modulus};
    mt_chain *images;
    MT_TRY(mt_chain_map_lift(&images, &scratch, &map, from, to, NULL));
    MT_NEW(product, &scratch, from->rank);
    mt_chains_evaluate(product, from->rank, images, of_a, a->cohomology->private_data->unitary,
                       modulus);
    return mt_general_class_from_resolution(result, arena, H, product, modulus);
}

mt_status mt_general_class_cup(mt_general_class *result, mt_arena *arena, const mt_general_class *a,
                               const mt_general_class *b)
{
    const mt_general_cohomology *left = a->cohomology, *right = b->cohomology, *H;
    if (left->group != right->group)
        return MT_FAIL(MT_INVALID, "the classes lie on different groups");
    mt_coefficients C;
    MT_TRY(tensor_product(&C, left->group, &left->coefficients, &right->coefficients));
    MT_TRY(mt_group_general_cohomology(&H, left->group, left->degree + right->degree, &C));
    const mt_formula *of_a, *of_b;
    MT_TRY(mt_formula_of(&of_a, arena, a));
    MT_TRY(mt_formula_of(&of_b, arena, b));
    MT_TRY(cup_classes(result, arena, H, a, b));
    const int64_t modulus = mt_gcd(of_a->values.modulus, of_b->values.modulus);
    return mt_formula_cup(&result->carried, arena, of_a, of_b, right->private_data->unitary,
                          modulus);
}
