/* Lifts projective characters from a prime field to exact sums of roots of unity.
 *
 * The traces of the powers of rho(x) give its characteristic polynomial by Newton's identities. Its
 * roots are roots of unity, which the prime field tells apart, so they are known exactly. */
#include "character/residues.h"

typedef struct {
    int count;
    const mt_root_term *terms; /* as angles */
} spectrum;

struct mt_characters_private {
    const mt_residue_table *table;
    const spectrum *spectra; /* of tabulated character b on class k: [b * class_count + k] */
    const mt_residue *gauge; /* NULL, or chi(x) has the further factor e(gauge[x] / root_order) */
};

/* rho(x)^j = e(twist[j]) rho(power[j]), for the first powers of x, and rho(x)^order = e(period). */
typedef struct {
    int order;
    mt_angle period, twist[MT_MAX_CHARACTER_DEGREE + 1];
    mt_element power[MT_MAX_CHARACTER_DEGREE + 1];
} cycle;

static cycle cycle_of(const mt_residue_table *table, const mt_multiplier *alpha, mt_element x)
{
    const mt_group *G = table->shape->subgroup.parent;
    const int degree = table->degrees[table->count - 1];
    cycle c = {.order = G->element_order[x]};
    mt_angle twist = 0;
    mt_element power = x;
    for (int j = 1; j <= (degree == 1 ? 1 : MT_MAX(degree, c.order)); j++) {
        if (j <= degree) {
            c.twist[j] = twist;
            c.power[j] = power;
        }
        if (j == c.order)
            c.period = twist;
        twist = mt_angle_add(table->field, twist, mt_multiplier_at(alpha, power, x));
        power = mt_group_mul(G, power, x);
    }
    return c;
}

/* P[j] is the coefficient of t^(degree - j): j P[j] = -sum of P[j - i] trace(rho(x)^i). */
static void characteristic_polynomial(mt_scalar *P, const mt_residue_table *table,
                                      const mt_scalar *chi, const cycle *c)
{
    const mt_prime_field *F = table->field;
    mt_scalar trace[MT_MAX_CHARACTER_DEGREE + 1];
    P[0] = 1;
    for (mt_scalar j = 1; j <= chi[0]; j++) {
        const mt_element y = c->power[j];
        trace[j] = mt_scalar_mul(F, chi[table->shape->class_of[y]],
                                 F->root[mt_angle_add(F, c->twist[j], table->shift[y])]);
        mt_scalar sum = 0;
        for (mt_scalar i = 1; i <= j; i++)
            sum = mt_scalar_mul_add(F, P[j - i], trace[i], sum);
        P[j] = mt_scalar_mul(F, F->p - sum, j == 1 ? 1 : mt_scalar_inverse(F, j));
    }
}

/* Divides P by t - root, if that leaves no remainder. */
static bool deflate(mt_scalar *P, int degree, const mt_prime_field *F, mt_scalar root)
{
    mt_scalar value = 1;
    for (int j = 1; j <= degree; j++)
        value = mt_scalar_mul_add(F, value, root, P[j]);
    for (int j = 1; value == 0 && j < degree; j++)
        P[j] = mt_scalar_mul_add(F, P[j - 1], root, P[j]);
    return value == 0;
}

static mt_status find_spectrum(spectrum *result, mt_arena *arena, const mt_residue_table *table,
                               const mt_scalar *chi, const cycle *c)
{
    const mt_prime_field *F = table->field;
    mt_scalar P[MT_MAX_CHARACTER_DEGREE + 1] = {0};
    characteristic_polynomial(P, table, chi, c);
    const bool traceless = P[1] == 0;
    mt_root_term found[MT_MAX_CHARACTER_DEGREE], *terms;
    int count = 0;
    mt_angle angle = c->period / c->order;
    for (int degree = (int)chi[0]; degree > 0; degree--) {
        if (degree == 1)
            angle = mt_scalar_angle(F, F->p - P[1]);
        while (degree > 1 && angle < F->order && !deflate(P, degree, F, F->root[angle]))
            angle += F->order / c->order;
        MT_ENSURE(angle >= 0 && angle < F->order);
        if (count == 0 || found[count - 1].exponent != angle)
            found[count++] = (mt_root_term){angle, 0};
        found[count - 1].coefficient++;
    }
    if (traceless) {
        MT_SCRATCH(scratch);
        const mt_cyclotomic *trace;
        MT_TRY(mt_cyclotomic_from_roots(&trace, &scratch, F->order, count, found, 1));
        if (mt_cyclotomic_is_zero(trace))
            return MT_OK;
    }
    MT_NEW(terms, arena, count);
    MT_COPY(terms, found, count);
    *result = (spectrum){count, terms};
    return MT_OK;
}

mt_status mt_characters_lift(mt_characters *chi, mt_arena *arena, const mt_residue_table *table,
                             const mt_multiplier *alpha)
{
    const int classes = table->shape->class_count;
    struct mt_characters_private *data;
    spectrum *spectra;
    MT_NEW(data, arena, 1);
    MT_NEW(spectra, arena, table->tabulated_count * classes);
    for (int k = 0; k < classes; k++) {
        MT_POLL();
        if (!table->regular[k])
            continue;
        const cycle c = cycle_of(table, alpha, table->shape->representative[k]);
        for (int b = 0; b < table->tabulated_count; b++)
            MT_TRY(find_spectrum(&spectra[b * classes + k], arena, table,
                                 table->tabulated_values + b * classes, &c));
    }
    *data = (struct mt_characters_private){.table = table, .spectra = spectra, .gauge = NULL};
    *chi = (mt_characters){.count = table->count,
                           .degrees = table->degrees,
                           .root_order = table->field->order,
                           .private_data = data};
    return MT_OK;
}

int mt_characters_value(mt_root_term *terms, const mt_characters *chi, int i, mt_element x)
{
    const struct mt_characters_private *data = chi->private_data;
    const mt_residue_table *table = data->table;
    const mt_prime_field *F = table->field;
    const int k = table->shape->class_of[x];
    const spectrum *tabulated =
        &data->spectra[table->factors[i].tabulated * table->shape->class_count + k];
    const mt_angle angle = mt_angle_add(F, table->shift[x], mt_residue_table_angle(table, i, k));
    for (int j = 0; j < tabulated->count; j++) {
        mt_residue exponent = mt_angle_add(F, (mt_angle)tabulated->terms[j].exponent, angle);
        if (data->gauge != NULL)
            exponent =
                mt_mod(exponent * (chi->root_order / F->order) + data->gauge[x], chi->root_order);
        terms[j] = (mt_root_term){exponent, tabulated->terms[j].coefficient};
    }
    return tabulated->count;
}

mt_status mt_characters_add(mt_root_sum *sum, mt_arena *arena, const mt_characters *chi, int i,
                            mt_element x, mt_phase shift)
{
    mt_root_term terms[MT_MAX_CHARACTER_DEGREE];
    const int count = mt_characters_value(terms, chi, i, x);
    return mt_root_sum_add(sum, arena, shift, chi->root_order, count, terms);
}

bool mt_characters_regular(const mt_characters *chi, mt_element x)
{
    const mt_residue_table *table = chi->private_data->table;
    return table->regular[table->shape->class_of[x]];
}

/* ---- Cocycles of any modulus ---- */

/* With T(x) the sum of alpha(x,y) over H, |H| alpha = dT. So alpha - d(T/|H|) has the modulus |H|,
 * and its characters, times e(T/|H|), are those of alpha. */
typedef struct {
    const mt_cochain *alpha;
    mt_residue *T;
} averaged;

static mt_residue averaged_rule(const mt_cochain *cochain, const mt_element *arguments)
{
    const averaged *a = cochain->data;
    const mt_element x = arguments[0], y = arguments[1];
    const int64_t dT = a->T[x] + a->T[y] - a->T[mt_group_mul(cochain->group, x, y)];
    const int64_t multiple = cochain->modulus * mt_cochain_at2(a->alpha, x, y) - dT;
    return mt_mod(multiple / a->alpha->modulus, cochain->modulus);
}

static mt_status average(averaged *a, mt_arena *arena, const mt_subgroup *H)
{
    MT_NEW(a->T, arena, H->parent->order);
    for (int i = 0; i < H->order; i++) {
        MT_POLL();
        const mt_element x = H->elements[i];
        for (int j = 0; j < H->order; j++)
            a->T[x] =
                mt_mod(a->T[x] + mt_cochain_at2(a->alpha, x, H->elements[j]), a->alpha->modulus);
    }
    return MT_OK;
}

/* For a modulus that divides the order of the parent. */
static mt_status small_characters(mt_characters *chi, mt_arena *arena, const mt_subgroup *H,
                                  const mt_cochain *alpha)
{
    const mt_prime_field *F;
    mt_shape *shape;
    mt_residue_table *table;
    MT_TRY(mt_group_prime_field(&F, H->parent, alpha == NULL ? 1 : alpha->modulus));
    MT_NEW(shape, arena, 1);
    MT_NEW(table, arena, 1);
    const mt_multiplier multiplier = mt_multiplier_of(F, alpha);
    MT_TRY(mt_shape_init(shape, arena, H));
    MT_TRY(mt_residue_table_init(table, arena, shape, &multiplier));
    return mt_characters_lift(chi, arena, table, &multiplier);
}

mt_status mt_subgroup_characters(mt_characters *chi, mt_arena *arena, const mt_subgroup *H,
                                 const mt_cochain *alpha)
{
    const mt_group *G = H->parent;
    if (alpha == NULL || G->order % alpha->modulus == 0)
        return small_characters(chi, arena, H, alpha);
    if (alpha->modulus > MT_MAX_CONDUCTOR / H->order / G->order)
        return MT_FAIL(MT_LIMIT, "the characters would pass the limit of 2^62 on conductors");
    averaged a = {.alpha = alpha};
    MT_TRY(average(&a, arena, H));
    const mt_cochain small = {.group = G,
                              .degree = 2,
                              .modulus = H->order,
                              .rule = averaged_rule,
                              .data = &a,
                              .packed = NULL};
    MT_TRY(small_characters(chi, arena, H, &small));

    struct mt_characters_private *data;
    MT_NEW(data, arena, 1);
    *data = *chi->private_data;
    data->gauge = a.T;
    chi->private_data = data;
    chi->root_order = mt_lcm(chi->root_order, alpha->modulus * H->order);
    for (int x = 0; x < G->order; x++)
        a.T[x] *= chi->root_order / (alpha->modulus * H->order);
    return MT_OK;
}
