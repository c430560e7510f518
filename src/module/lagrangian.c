/* The Lagrangian algebra of a module category (H, mu). Its character at a commuting pair (g,x) is
 * the sum of e(m(x,g,y) - m(g,x,y)) over the cosets y that both fix. That is induced from H, so by
 * Frobenius reciprocity the simple object with the character chi~ has the multiplicity
 *
 *   sum over the classes h of H of  1/|C_H(h)| sum_{x in C_H(h)} e(mu(h,x) - mu(x,h)) chi~(h,x).
 *
 * Each inner sum is an integer below n^2, so its residue in the centre's prime field gives it. */
#include "centre/centre.h"

/* e(angle) chi(y): a term of the inner sum, for any chi on the class of h. */
typedef struct {
    mt_element y;
    mt_angle angle;
} term;

/* The terms for h, which has the place a in H. */
static mt_status list_terms(term *terms, int *count, const mt_centre_private *centre,
                            const mt_subgroup *H, const mt_cochain *mu, mt_element a)
{
    const mt_prime_field *F = centre->field;
    *count = 0;
    for (mt_element b = 0; b < H->order; b++) {
        if (mt_group_mul(mu->group, a, b) != mt_group_mul(mu->group, b, a))
            continue;
        const mt_phase bracket =
            mt_phase_of(mt_cochain_at2(mu, a, b) - mt_cochain_at2(mu, b, a), mu->modulus);
        MT_ENSURE(F->order % bracket.denominator == 0);
        const mt_transport moved =
            mt_centre_transport(&centre->omega, centre->classes, H->elements[a], H->elements[b]);
        const int64_t angle = bracket.numerator * (F->order / bracket.denominator) +
                              moved.angle * (F->order / centre->omega.modulus);
        terms[(*count)++] = (term){moved.y, (mt_angle)mt_mod(angle, F->order)};
    }
    return MT_OK;
}

/* For a chi of degree 1 the terms are the values of a linear character, so their mean is 1 or 0. */
static bool all_terms_are_one(const mt_residue_table *table, int i, int count, const term *terms)
{
    for (int j = count - 1; j > 0; j--)
        if (mt_residue_table_value(table, i, terms[j].y, terms[j].angle) != 1)
            return false;
    return true;
}

static mt_status add_multiplicities(int *multiplicities, const mt_residue_table *table, int count,
                                    const term *terms)
{
    MT_ENSURE(count > 0);
    for (int i = 0; i < table->count; i++) {
        if (table->degrees[i] == 1) {
            multiplicities[i] += all_terms_are_one(table, i, count, terms);
            continue;
        }
        uint64_t sum = 0;
        for (int j = 0; j < count; j++)
            sum += mt_residue_table_value(table, i, terms[j].y, terms[j].angle);
        const int32_t total = mt_scalar_integer(table->field, mt_scalar_reduce(table->field, sum));
        MT_ENSURE(total >= 0 && total % count == 0);
        multiplicities[i] += total / count;
    }
    return MT_OK;
}

mt_status mt_module_lagrangian(int *multiplicities, const mt_module *M, const mt_centre *Z)
{
    MT_SCRATCH(scratch);
    const mt_centre_private *centre = Z->private_data;
    const mt_subgroup *H = M->subgroup;
    if (H->parent != Z->group)
        return MT_FAIL(MT_INVALID, "the module category and the centre are on different groups");
    mt_cochain mu;
    MT_TRY(mt_module_mu(&mu, &scratch, M));
    const mt_conjugacy *classes;
    MT_TRY(mt_group_conjugacy(&classes, mu.group));
    term *terms;
    MT_NEW(terms, &scratch, H->order);
    MT_ZERO(multiplicities, Z->rank);
    for (int c = 0; c < classes->count; c++) {
        MT_POLL();
        const mt_element a = classes->representative[c];
        const int k = centre->classes->class_of[H->elements[a]];
        int count;
        MT_TRY(list_terms(terms, &count, centre, H, &mu, a));
        MT_TRY(add_multiplicities(multiplicities + centre->first[k], &centre->tables[k], count,
                                  terms));
    }
    int64_t dimension = 0;
    for (int i = 0; i < Z->rank; i++)
        dimension += multiplicities[i] * Z->rows[Z->simples[i].row].dimension;
    MT_ENSURE(dimension == Z->group->order);
    return MT_OK;
}
