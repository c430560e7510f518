/* Smith forms against FLINT's, and subgroups in echelon form against plain lists. */
#include <flint/fmpz_mat.h>

#include "arith/echelon.h"
#include "arith/smith.h"
#include "support/check.h"

static void to_flint(fmpz_mat_t F, const mt_matrix *A)
{
    fmpz_mat_init(F, A->rows, A->columns);
    for (int i = 0; i < A->rows; i++)
        for (int j = 0; j < A->columns; j++)
            fmpz_set(fmpz_mat_entry(F, i, j), &mt_matrix_row(A, i)[j]);
}

TEST(smith_form_agrees_with_flint)
{
    uint64_t seed = 1;
    for (int trial = 0; trial < 300; trial++) {
        MT_SCRATCH(arena);
        mt_matrix A;
        assert_ok(
            mt_matrix_init(&A, &arena, 1 + (int)mt_random(&seed, 5), 1 + (int)mt_random(&seed, 4)));
        for (int i = 0; i < A.rows * A.columns; i++)
            fmpz_set_si(&A.entries[i],
                        (mt_random(&seed, 7) - 3) * (1 + i % A.columns) +
                            (trial % 4 == 0 ? mt_random(&seed, (int64_t)1 << 60) : 0));
        fmpz_mat_t F, S, U, V_t, V, W;
        to_flint(F, &A);
        mt_smith form;
        assert_ok(mt_smith_form(&form, &arena, &A, true));
        to_flint(U, &form.U);
        to_flint(V_t, &form.V_transposed);
        to_flint(W, &form.V_inverse);
        fmpz_mat_init(V, A.columns, A.columns);
        fmpz_mat_init(S, A.rows, A.columns);
        fmpz_mat_transpose(V, V_t);
        fmpz_mat_snf(S, F);
        fmpz_mat_mul(F, U, F);
        fmpz_mat_mul(F, F, V);
        fmpz_mat_mul(W, W, V);
        require(fmpz_mat_equal(F, S) && fmpz_mat_is_one(W), "trial %d", trial);
        assert_int_equal(form.rank, fmpz_mat_rank(S));
        for (int j = 0; j < form.rank; j++)
            assert_true(fmpz_equal(&mt_matrix_row(&A, j)[j], fmpz_mat_entry(S, j, j)));
        fmpz_mat_struct *all[] = {F, S, U, V_t, V, W};
        for (int i = 0; i < MT_LENGTH(all); i++)
            fmpz_mat_clear(all[i]);
    }
}

TEST(smith_form_refuses_huge_entries)
{
    MT_SCRATCH(arena);
    mt_matrix A;
    assert_ok(mt_matrix_init(&A, &arena, 2, 2));
    for (int i = 0; i < 4; i++)
        fmpz_setbit(&A.entries[i], i == 1 || i == 2 ? 3000 : 0);
    mt_smith form;
    assert_refused(mt_smith_form(&form, &arena, &A, false), MT_LIMIT, "4096 bits");
}

enum { WIDTH = 3, SIZE = 4 * 6 * 12 };
static const int MODULI[WIDTH] = {4, 6, 12};

static void to_digits(mt_digit *v, int index)
{
    for (int c = WIDTH - 1; c >= 0; index /= MODULI[c--])
        v[c] = (mt_digit)(index % MODULI[c]);
}

static int sum_of(int a, int b)
{
    mt_digit u[WIDTH], v[WIDTH];
    to_digits(u, a);
    to_digits(v, b);
    int index = 0;
    for (int c = 0; c < WIDTH; c++)
        index = index * MODULI[c] + (u[c] + v[c]) % MODULI[c];
    return index;
}

TEST(echelon_reduces_to_the_least_of_a_coset)
{
    uint64_t seed = 2;
    for (int trial = 0; trial < 60; trial++) {
        MT_SCRATCH(arena);
        mt_echelon E;
        assert_ok(mt_echelon_init(&E, &arena, WIDTH, MODULI));
        bool member[SIZE] = {true};
        mt_digit v[WIDTH], expected[WIDTH];
        for (int k = 0; k <= trial % 3; k++) {
            const int generator = (int)mt_random(&seed, SIZE);
            to_digits(v, generator);
            assert_int_equal(mt_echelon_insert(&E, v), !member[generator]);
            for (int round = 0; round < 12 * SIZE; round++)
                member[sum_of(round % SIZE, generator)] |= member[round % SIZE];
        }
        for (int a = 0; a < SIZE; a++) {
            int least = a;
            for (int b = 0; b < SIZE; b++)
                least = member[b] ? MT_MIN(least, sum_of(a, b)) : least;
            to_digits(v, a);
            to_digits(expected, least);
            mt_echelon_reduce(v, &E);
            assert_memory_equal(v, expected, sizeof v);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(smith_form_agrees_with_flint),
                                       cmocka_unit_test(smith_form_refuses_huge_entries),
                                       cmocka_unit_test(echelon_reduces_to_the_least_of_a_coset)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
