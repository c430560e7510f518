/* Matrix identities are applied to a random vector, which takes quadratic time. */
#include "support/centre_identities.h"

#include <math.h>

#include "centre/centre_characters.h"
#include "support/check.h"
#include "support/random.h"

double complex complex_root(int64_t numerator, int64_t denominator)
{
    return cexp(2 * M_PI * I * (double)(numerator % denominator) / (double)denominator);
}

double complex complex_sum(int64_t order, int count, const mt_root_term *terms)
{
    double complex sum = 0;
    for (int j = 0; j < count; j++)
        sum += (double)terms[j].coefficient * complex_root(terms[j].exponent, order);
    return sum;
}

double complex complex_value(const mt_cyclotomic *x)
{
    double real, imaginary;
    assert_ok(mt_cyclotomic_to_doubles(&real, &imaginary, x));
    return real + imaginary * I;
}

bool nearly_equal(double complex a, double complex b)
{
    return fabs(creal(a - b)) + fabs(cimag(a - b)) < 1e-7;
}

int categories_of_order(mt_category **list, mt_arena *arena, int order)
{
    int count = 0;
    int64_t capacity = 0;
    *list = NULL;
    for (int number = 1; number <= mt_catalogue_count(order); number++) {
        const mt_orbits *orbits;
        assert_ok(mt_group_orbits(&orbits, small_group(order, number)));
        if (count + orbits->count > capacity)
            *list = mt_arena_grow(arena, *list, &capacity, count + orbits->count, sizeof **list);
        require(*list != NULL, "out of memory");
        for (int i = 0; i < orbits->count; i++)
            (*list)[count++] = (mt_category){.omega = orbits->orbits[i].representative};
    }
    return count;
}

int count_signatures(int order, signer *sign)
{
    MT_SCRATCH(arena);
    mt_category *list;
    mt_dictionary distinct = {0};
    for (int i = categories_of_order(&list, &arena, order) - 1, number; i >= 0; i--) {
        mt_signature signature;
        assert_ok(sign(&signature, &arena, &list[i]));
        assert_ok(mt_dictionary_add(&number, &arena, &distinct, signature.bytes, signature.size));
    }
    return distinct.count;
}

typedef struct {
    const mt_category *X;
    mt_arena *arena;
    mt_centre Z;
    int rank;
    double complex *S, *T; /* S is unitary */
} modular;

#define expect(data, condition)                                                           \
    do {                                                                                  \
        if (!(condition)) {                                                               \
            mt_label label;                                                               \
            assert_ok(mt_category_label(&label, (data)->X));                              \
            require(false, "%s, on a group of order %d: %s", mt_label_format(label).text, \
                    (data)->Z.group->order, #condition);                                  \
        }                                                                                 \
    } while (0)

static const mt_centre_row *row_of(const modular *data, int simple)
{
    return &data->Z.rows[data->Z.simples[simple].row];
}

static double complex *new_vector(const modular *data, int size)
{
    double complex *v;
    TEST_NEW(v, data->arena, size);
    return v;
}

static void load(modular *data, mt_arena *arena, const mt_category *X)
{
    mt_s_matrix S;
    *data = (modular){.X = X, .arena = arena};
    assert_ok(mt_category_centre(&data->Z, arena, X));
    assert_ok(mt_centre_s_matrix(&S, arena, &data->Z));
    const int rank = data->rank = S.rank;
    double complex *values = new_vector(data, S.value_count);
    data->S = new_vector(data, rank * rank);
    data->T = new_vector(data, rank);
    for (int v = 0; v < S.value_count; v++) {
        expect(data, v == 0 || mt_cyclotomic_compare(S.values[v - 1], S.values[v]) < 0);
        values[v] = complex_value(S.values[v]) / data->Z.group->order;
    }
    for (int i = 0; i < rank; i++) {
        data->T[i] =
            complex_root(row_of(data, i)->twist.numerator, row_of(data, i)->twist.denominator);
        for (int j = 0; j < rank; j++)
            data->S[i * rank + j] = values[S.entries[i * rank + j]];
    }
}

/* S T^m v. */
static double complex *apply(const modular *data, int64_t m, const double complex *v)
{
    double complex *image = new_vector(data, data->rank);
    for (int j = 0; j < data->rank; j++) {
        const mt_phase twist = row_of(data, j)->twist;
        const double complex factor = v[j] * complex_root(m * twist.numerator, twist.denominator);
        const double complex *column = data->S + j * data->rank;
        for (int i = 0; i < data->rank; i++)
            image[i] += column[i] * factor;
    }
    return image;
}

static double complex *conjugated(const modular *data, double complex *v)
{
    for (int i = 0; i < data->rank; i++)
        v[i] = conj(v[i]);
    return v;
}

static void check_relations(const modular *data, uint64_t *seed)
{
    double complex *v = new_vector(data, data->rank);
    for (int i = 0; i < data->rank; i++)
        v[i] = complex_root(mt_random(seed, 1000003), 1000003);
    const double complex *square = apply(data, 0, apply(data, 0, v));
    const double complex *cube = apply(data, 1, apply(data, 1, apply(data, 1, v)));
    const double complex *back = apply(data, 0, conjugated(data, apply(data, 0, v)));
    for (int i = 0; i < data->rank; i++) {
        expect(data, nearly_equal(square[i], cube[i]));
        expect(data, nearly_equal(conj(back[i]), v[i]));
        expect(data, nearly_equal(data->S[i] * data->Z.group->order, row_of(data, i)->dimension));
        for (int j = 0; j < i; j++)
            expect(data, data->S[i * data->rank + j] == data->S[j * data->rank + i]);
    }
}

static double complex indicator(const modular *data, int row, int64_t m)
{
    MT_SCRATCH(scratch);
    const mt_cyclotomic *nu;
    assert_ok(mt_indicator_at(&nu, &scratch, &data->Z.divisors, data->Z.rows[row].indicators, m));
    return complex_value(nu);
}

/* nu_m(k) = sum of N_ij^k S_0i S_0j (theta_i / theta_j)^m, with N from Verlinde's formula. */
static void check_indicators(const modular *data, int64_t m)
{
    double complex *up = apply(data, m, data->S), *down = apply(data, -m, data->S);
    for (int l = 0; l < data->rank; l++)
        up[l] *= down[l] / data->S[l];
    const double complex *nu = apply(data, 0, conjugated(data, up));
    double complex *expected = new_vector(data, data->Z.row_count);
    for (int r = 0; r < data->Z.row_count; r++)
        expected[r] = indicator(data, r, m);
    for (int k = 0; k < data->rank; k++)
        expect(data, nearly_equal(conj(nu[k]), expected[data->Z.simples[k].row]));
}

/* S_il S_jl / S_0l = sum of N_ij^k S_kl, which is Verlinde's formula as S is unitary. */
static void check_product(const modular *data, int i, int j)
{
    MT_SCRATCH(scratch);
    mt_fusion product;
    assert_ok(mt_centre_fusion(&product, &scratch, &data->Z, i, j));
    const int rank = data->rank;
    for (int l = 0; l < rank; l++) {
        double complex sum = 0;
        for (int s = 0; s < product.count; s++)
            sum +=
                product.summands[s].multiplicity * data->S[product.summands[s].simple * rank + l];
        expect(data, nearly_equal(sum, data->S[i * rank + l] * data->S[j * rank + l] /
                                           creal(data->S[l])));
    }
}

void check_modular_identities(const mt_category *X, int pairs, uint64_t *seed)
{
    MT_SCRATCH(arena);
    modular data;
    load(&data, &arena, X);
    check_relations(&data, seed);
    for (int d = 0; d < data.Z.divisors.count; d++)
        check_indicators(&data, data.Z.divisors.m[d]);
    check_indicators(&data, mt_random(seed, 2001) - 1000);
    const int all = data.rank * data.rank;
    for (int k = 0; k < MT_MIN(all, pairs); k++) {
        const int pair = all <= pairs ? k : (int)mt_random(seed, all);
        check_product(&data, pair / data.rank, pair % data.rank);
    }
}

/* ---- The defining sums ---- */

static double complex character(const mt_centre_characters *chi, int simple, mt_element h,
                                mt_element x)
{
    mt_root_term terms[MT_MAX_CHARACTER_DEGREE];
    const int count = mt_centre_characters_value(terms, chi, simple, h, x);
    return complex_sum(chi->characters[0].root_order, count, terms);
}

static double complex plain_indicator(const mt_centre_characters *chi, int simple, mt_element g,
                                      int64_t m)
{
    const mt_cochain *omega = chi->omega;
    const mt_group *G = omega->group;
    double complex sum = 0;
    for (int i = 0; i < G->order; i++) {
        const mt_element x = (mt_element)i, gx = mt_group_mul(G, g, x), y = mt_group_power(G, x, m);
        if (mt_group_power(G, gx, m) != y)
            continue;
        const mt_residue alpha = mt_cochain_at3(omega, g, x, y) - mt_cochain_at3(omega, g, y, x) +
                                 mt_cochain_at3(omega, y, g, x);
        const mt_residue angle = alpha + mt_cocycle_pi(omega, gx, m) - mt_cocycle_pi(omega, x, m);
        sum += complex_root(angle, omega->modulus) * character(chi, simple, g, y);
    }
    return sum * chi->classes->size[chi->classes->class_of[g]] / G->order;
}

static double complex plain_entry(const mt_centre_characters *chi, const mt_centre *Z, int i, int j)
{
    const mt_group *G = Z->group;
    const int *class_of = chi->classes->class_of;
    double complex sum = 0;
    for (int h = 0; h < G->order; h++)
        for (int x = 0; x < G->order && class_of[h] == class_of[Z->simples[i].element]; x++)
            if (class_of[x] == class_of[Z->simples[j].element] && mt_group_conjugate(G, h, x) == x)
                sum += conj(character(chi, i, h, x) * character(chi, j, x, h));
    return sum / G->order;
}

void check_plain_formulas(const mt_category *X, int samples, uint64_t *seed)
{
    MT_SCRATCH(arena);
    modular data;
    load(&data, &arena, X);
    mt_centre_characters chi;
    assert_ok(mt_centre_characters_init(&chi, &arena, &data.Z));
    for (int k = 0; k < samples; k++) {
        const int i = (int)mt_random(seed, data.rank), j = (int)mt_random(seed, data.rank);
        const mt_centre_simple *simple = &data.Z.simples[i];
        const mt_element g = simple->element;
        const int64_t m =
            data.Z.divisors.m[mt_random(seed, data.Z.divisors.count)] * (mt_random(seed, 15) - 7);
        expect(&data, nearly_equal(character(&chi, i, g, 0), simple->degree));
        expect(&data, nearly_equal(character(&chi, i, g, g), simple->degree * data.T[i]));
        expect(&data,
               nearly_equal(plain_indicator(&chi, i, g, m), indicator(&data, simple->row, m)));
        expect(&data, nearly_equal(plain_entry(&chi, &data.Z, i, j), data.S[i * data.rank + j]));
    }
}
