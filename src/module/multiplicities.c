/* Multiplicities in induced algebras, computed in the centre's prime field. Each inner sum is an
 * integer below n^2, so its residue gives it. */
#include "module/multiplicities.h"

mt_status mt_bracket_angle(mt_angle *angle, const mt_prime_field *F, const mt_cochain *psi,
                           mt_element h, mt_element x)
{
    const mt_residue difference = mt_cochain_at2(psi, h, x) - mt_cochain_at2(psi, x, h);
    *angle = 0;
    if (difference == 0)
        return MT_OK;
    const mt_phase bracket = mt_phase_of(difference, psi->modulus);
    MT_ENSURE(F->order % bracket.denominator == 0);
    *angle = (mt_angle)(bracket.numerator * (F->order / bracket.denominator));
    return MT_OK;
}

mt_status mt_list_character_terms(mt_character_term *terms, int *count,
                                  const mt_centre_private *centre, const mt_element *embedding,
                                  const mt_cochain *psi, mt_element h)
{
    const mt_prime_field *F = centre->field;
    const mt_group *H = psi->group;
    const mt_angle scale = F->order / (mt_angle)centre->omega.modulus;
    *count = 0;
    for (mt_element x = 0; x < H->order; x++) {
        if (mt_group_mul(H, h, x) != mt_group_mul(H, x, h))
            continue;
        mt_angle bracket;
        MT_TRY(mt_bracket_angle(&bracket, F, psi, h, x));
        const mt_transport moved =
            mt_centre_transport(&centre->omega, centre->classes, embedding[h], embedding[x]);
        terms[(*count)++] = (mt_character_term){
            .y = moved.y, .angle = mt_angle_add(F, bracket, (mt_angle)moved.angle * scale)};
    }
    return MT_OK;
}

/* For a chi of degree 1 the terms are the values of a linear character, so their mean is 1 or 0. */
static bool all_terms_are_one(const mt_residue_table *table, int i, int count,
                              const mt_character_term *terms)
{
    for (int j = count - 1; j > 0; j--)
        if (mt_residue_table_value(table, i, terms[j].y, terms[j].angle) != 1)
            return false;
    return true;
}

mt_status mt_add_multiplicities(int *multiplicities, const mt_residue_table *table, int count,
                                const mt_character_term *terms)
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
