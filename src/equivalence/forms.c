/* Lists the mu on an abelian normal subgroup whose duals are pointed, by solving the linear
 * equations of forms.h in echelon form. The unknown is the alternating form nu(a,b) - nu(b,a),
 * which determines a 2-cocycle nu on an abelian group up to a coboundary. */
#include "equivalence/forms.h"

#include "equivalence/dual.h"

static int digit_order(const mt_forms *forms, int d)
{
    return forms->A->model->orders[forms->first[d]];
}

static void choose_cosets(mt_forms *forms, const mt_generators *generators)
{
    const mt_abelian_normal *A = forms->A;
    const int size = A->cosets.size;
    for (int s = 0; s < generators->count; s++) {
        const mt_element y = A->cosets.coset[generators->elements[s]];
        if (y == 0)
            continue;
        forms->cosets[forms->coset_count++] = y;
        if (!MT_SAME(A->twist + y * size, A->twist, size)) {
            forms->cosets[forms->coset_count - 1] = forms->cosets[forms->moving];
            forms->cosets[forms->moving++] = y;
        }
    }
}

/* What the form with the digit d set to 1 adds to digit e of the obstruction at y. */
static mt_digit linear_part(const mt_forms *forms, int d, int e, int y)
{
    const mt_abelian_model *model = forms->A->model;
    const mt_cosets *X = &forms->A->cosets;
    const mt_element a = mt_cosets_kappa(X, X->elements[model->basis[forms->first[e]]], y);
    const mt_element b = mt_cosets_kappa(X, X->elements[model->basis[forms->second[e]]], y);
    const int i = forms->first[d], j = forms->second[d];
    const int minor = mt_abelian_exponent(model, a, i) * mt_abelian_exponent(model, b, j) -
                      mt_abelian_exponent(model, a, j) * mt_abelian_exponent(model, b, i);
    return (mt_digit)(mt_mod(minor - (d == e), digit_order(forms, d)) * digit_order(forms, e) /
                      digit_order(forms, d));
}

static mt_status build_graph(mt_forms *forms, mt_arena *arena)
{
    const int split = forms->moving * forms->digits, width = split + forms->digits;
    int *moduli;
    MT_NEW(moduli, arena, width);
    for (int c = 0; c < width; c++)
        moduli[c] = digit_order(forms, c % forms->digits);
    MT_TRY(mt_echelon_init(&forms->graph, arena, width, moduli));
    for (int d = 0; d < forms->digits; d++) {
        mt_digit v[(MT_MAX_FEW_GENERATORS + 1) * MT_MAX_FORM_DIGITS] = {0};
        for (int c = 0; c < split; c++)
            v[c] = linear_part(forms, d, c % forms->digits, forms->cosets[c / forms->digits]);
        v[split + d] = 1;
        mt_echelon_insert(&forms->graph, v);
    }
    return MT_OK;
}

/* The standard cocycles of a basis of H^2(G). */
typedef struct {
    int count;
    mt_cochain *cocycles;
} multipliers;

static mt_status build_multipliers(const void **value, mt_arena *arena, const void *owner,
                                   int64_t key)
{
    (void)key;
    const mt_cohomology *H;
    MT_TRY(mt_group_cohomology(&H, owner, 2));
    multipliers *result;
    mt_residue *coordinates;
    MT_NEW(result, arena, 1);
    MT_NEW(result->cocycles, arena, H->rank);
    MT_NEW(coordinates, arena, H->rank);
    for (; result->count < H->rank; result->count++) {
        coordinates[result->count] = 1;
        MT_TRY(
            mt_class_cocycle(&result->cocycles[result->count], arena, &(mt_class){H, coordinates}));
        coordinates[result->count] = 0;
    }
    *value = result;
    return MT_OK;
}

static mt_status count_choices(mt_forms *forms)
{
    MT_SCRATCH(scratch);
    const mt_cosets *X = &forms->A->cosets;
    const mt_element *basis = forms->A->model->basis;
    const int split = forms->moving * forms->digits;
    const void *value;
    MT_TRY(mt_group_memo(&value, X->group, build_multipliers, 0));
    const multipliers *of_G = value;
    mt_echelon restricted;
    MT_TRY(mt_echelon_init(&restricted, &scratch, forms->digits, forms->graph.moduli));
    for (const mt_cochain *alpha = of_G->cocycles; alpha < of_G->cocycles + of_G->count; alpha++) {
        mt_digit v[MT_MAX_FORM_DIGITS];
        for (int d = 0; d < forms->digits; d++) {
            const mt_element a = X->elements[basis[forms->first[d]]];
            const mt_element b = X->elements[basis[forms->second[d]]];
            const mt_residue form =
                mt_mod(mt_cochain_at2(alpha, a, b) - mt_cochain_at2(alpha, b, a), alpha->modulus);
            v[d] = (mt_digit)(form * digit_order(forms, d) / alpha->modulus);
        }
        mt_echelon_insert(&restricted, v);
    }
    for (int d = 0; d < forms->digits; d++) {
        const int pivot = mt_echelon_pivot(&forms->graph, split + d);
        MT_ENSURE(mt_echelon_pivot(&restricted, d) % pivot == 0);
        forms->radix[d] = mt_echelon_pivot(&restricted, d) / pivot;
    }
    return MT_OK;
}

mt_status mt_forms_init(mt_forms *forms, mt_arena *arena, const mt_abelian_normal *A)
{
    *forms = (mt_forms){.A = A};
    for (uint8_t j = 0; j < A->model->rank; j++)
        for (uint8_t i = 0; i < j; i++) {
            forms->first[forms->digits] = i;
            forms->second[forms->digits++] = j;
        }
    if (forms->digits == 0)
        return MT_OK;
    const mt_generators *generators;
    MT_TRY(mt_group_few_generators(&generators, A->cosets.group));
    choose_cosets(forms, generators);
    MT_TRY(build_graph(forms, arena));
    return count_choices(forms);
}

bool mt_forms_first(mt_form_cursor *cursor, const mt_forms *forms, const mt_module_cochain *m)
{
    const mt_element *basis = forms->A->model->basis;
    MT_ZERO(cursor->vector, forms->graph.width);
    MT_ZERO(cursor->counter, forms->digits);
    for (int s = 0; s < forms->coset_count; s++)
        for (int d = 0; d < forms->digits; d++) {
            const mt_residue value = mt_dual_obstruction(m, basis[forms->first[d]],
                                                         basis[forms->second[d]], forms->cosets[s]);
            if (value != 0 && s >= forms->moving)
                return false;
            if (value != 0)
                cursor->vector[s * forms->digits + d] =
                    (mt_digit)(value / (m->modulus / digit_order(forms, d)));
        }
    return mt_echelon_solve(cursor->vector, &forms->graph, forms->moving * forms->digits);
}

bool mt_forms_next(mt_form_cursor *cursor, const mt_forms *forms)
{
    for (int d = 0; d < forms->digits; d++) {
        const bool carry = ++cursor->counter[d] == forms->radix[d];
        mt_echelon_add_row(cursor->vector, carry ? 1 - forms->radix[d] : 1, &forms->graph,
                           forms->moving * forms->digits + d);
        if (!carry)
            return true;
        cursor->counter[d] = 0;
    }
    return false;
}

/* nu(a, .) is a character, and is additive in a. */
mt_status mt_forms_add(mt_module_cochain *shifted, mt_arena *arena, const mt_module_cochain *m,
                       const mt_forms *forms, const mt_form_cursor *cursor)
{
    const mt_abelian_model *model = forms->A->model;
    const mt_digit *nu = cursor->vector + forms->moving * forms->digits;
    const int size = model->group->order;
    mt_element of_basis[MT_MAX_FEW_GENERATORS] = {0}, of_element[MT_MAX_GROUP_ORDER];
    bool zero = true;
    for (int d = 0; d < forms->digits; d++) {
        const int i = forms->first[d], j = forms->second[d];
        of_basis[i] +=
            (mt_element)(nu[d] * (model->orders[j] / model->orders[i]) * model->basis[j]);
        zero &= nu[d] == 0;
    }
    *shifted = *m;
    if (zero)
        return MT_OK;
    const int order = model->orders[model->rank - 2], step = model->exponent / order;
    MT_ENSURE(m->modulus % order == 0);
    mt_residue *mu, phases[MT_MAX_GROUP_ORDER];
    MT_NEW(mu, arena, size * size);
    for (int k = 0; k < order; k++)
        phases[k * step] = k * (m->modulus / order);
    of_element[0] = 0;
    for (int i = 0; i < model->rank; i++)
        for (int a = model->basis[i]; a < model->basis[i] * model->orders[i]; a++) {
            of_element[a] =
                mt_group_mul(model->group, of_element[a - model->basis[i]], of_basis[i]);
            const uint16_t *values = model->pairing + of_element[a] * size;
            for (int b = 0; b < size; b++)
                mu[a * size + b] = mt_mod(m->mu[a * size + b] + phases[values[b]], m->modulus);
        }
    shifted->mu = mu;
    return MT_OK;
}
