/* Computes the Smith normal form U A V of an integer matrix, by Euclid's algorithm on rows and
 * columns. The pivot is always the first entry of least absolute value. Changes of sign go into U,
 * so V is the identity for a matrix that is already in Smith form up to signs. */
#include "arith/smith.h"

#include "arith/integer.h"

enum { MAX_BITS = 4096 };

typedef struct {
    mt_matrix *A;
    mt_smith *form;
    fmpz *factor;
    bool too_large;
} elimination;

static void matrix_clear(void *data)
{
    const mt_matrix *A = data;
    for (int64_t i = 0; i < (int64_t)A->rows * A->columns; i++)
        fmpz_clear(&A->entries[i]);
}

mt_status mt_matrix_init(mt_matrix *A, mt_arena *arena, int rows, int columns)
{
    mt_matrix *kept;
    MT_NEW(kept, arena, 1);
    *kept = (mt_matrix){.rows = rows, .columns = columns, .entries = NULL};
    MT_NEW(kept->entries, arena, (int64_t)rows * columns);
    *A = *kept;
    return mt_arena_defer(arena, matrix_clear, kept);
}

mt_residue mt_matrix_row_times(const mt_matrix *A, int i, const mt_residue *w, int64_t m)
{
    const fmpz *row = mt_matrix_row(A, i);
    mt_wide sum = 0; /* of at most 2^11 products below 2^112 */
    for (int c = 0; c < A->columns; c++)
        if (!fmpz_is_zero(&row[c]) && w[c] != 0)
            sum += (mt_wide)fmpz_fdiv_ui(&row[c], (ulong)m) * w[c];
    return mt_mod_wide(sum, m);
}

static mt_status identity(mt_matrix *A, mt_arena *arena, int size)
{
    MT_TRY(mt_matrix_init(A, arena, size, size));
    for (int i = 0; i < size; i++)
        fmpz_one(&mt_matrix_row(A, i)[i]);
    return MT_OK;
}

static fmpz *entry(const elimination *e, int i, int j)
{
    return &mt_matrix_row(e->A, i)[j];
}

/* Row i -= factor * row j, also for i = j. */
static void subtract_row(elimination *e, mt_matrix *A, int i, int j)
{
    fmpz *to = mt_matrix_row(A, i);
    const fmpz *from = mt_matrix_row(A, j);
    for (int c = 0; c < A->columns; c++)
        if (!fmpz_is_zero(&from[c])) {
            fmpz_submul(&to[c], e->factor, &from[c]);
            e->too_large |= COEFF_IS_MPZ(to[c]) && fmpz_bits(&to[c]) > MAX_BITS;
        }
}

static void row_operation(elimination *e, int i, int j)
{
    subtract_row(e, e->A, i, j);
    subtract_row(e, &e->form->U, i, j);
}

static void swap_rows(mt_matrix *A, int i, int j)
{
    for (int c = 0; i != j && c < A->columns; c++)
        fmpz_swap(&mt_matrix_row(A, i)[c], &mt_matrix_row(A, j)[c]);
}

/* Brings the least entry that is not 0, among rows and columns from t on, to (t, t). */
static bool choose_pivot(elimination *e, int t)
{
    const fmpz *least = NULL;
    int row = t, column = t;
    for (int i = t; i < e->A->rows && (least == NULL || !fmpz_is_pm1(least)); i++)
        for (int j = t; j < e->A->columns; j++)
            if (!fmpz_is_zero(entry(e, i, j)) &&
                (least == NULL || fmpz_cmpabs(entry(e, i, j), least) < 0)) {
                least = entry(e, i, j);
                row = i;
                column = j;
            }
    if (least == NULL)
        return false;
    swap_rows(e->A, t, row);
    swap_rows(&e->form->U, t, row);
    for (int i = t; i < e->A->rows; i++)
        fmpz_swap(entry(e, i, t), entry(e, i, column));
    swap_rows(&e->form->V_transposed, t, column);
    swap_rows(&e->form->V_inverse, t, column);
    fmpz_set_si(e->factor, 2);
    if (fmpz_sgn(entry(e, t, t)) < 0)
        row_operation(e, t, t);
    return true;
}

/* Reduces the rest of column t by the pivot, and says whether it is now zero. */
static bool clear_column(elimination *e, int t)
{
    bool clear = true;
    for (int i = t + 1; i < e->A->rows; i++) {
        if (fmpz_is_zero(entry(e, i, t)))
            continue;
        fmpz_tdiv_q(e->factor, entry(e, i, t), entry(e, t, t));
        row_operation(e, i, t);
        clear &= fmpz_is_zero(entry(e, i, t));
    }
    return clear;
}

/* The same for row t, once the column is clear. */
static bool clear_row(elimination *e, int t)
{
    bool clear = true;
    for (int j = t + 1; j < e->A->columns; j++) {
        if (fmpz_is_zero(entry(e, t, j)))
            continue;
        fmpz_tdiv_q(e->factor, entry(e, t, j), entry(e, t, t));
        fmpz_submul(entry(e, t, j), e->factor, entry(e, t, t));
        subtract_row(e, &e->form->V_transposed, j, t);
        fmpz_neg(e->factor, e->factor);
        subtract_row(e, &e->form->V_inverse, t, j);
        clear &= fmpz_is_zero(entry(e, t, j));
    }
    return clear;
}

/* Whether the pivot divides all later entries. If not, a row with such an entry is combined into
 * row t. */
static bool divides_rest(elimination *e, int t)
{
    for (int i = t + 1; !fmpz_is_one(entry(e, t, t)) && i < e->A->rows; i++)
        for (int j = t + 1; j < e->A->columns; j++)
            if (!fmpz_is_zero(entry(e, i, j)) && !fmpz_divisible(entry(e, i, j), entry(e, t, t))) {
                fmpz_set_si(e->factor, -1);
                row_operation(e, t, i);
                clear_row(e, t);
                return false;
            }
    return true;
}

mt_status mt_smith_form(mt_smith *form, mt_arena *arena, mt_matrix *A, bool with_U)
{
    *form = (mt_smith){0};
    MT_TRY(with_U ? identity(&form->U, arena, A->rows)
                  : mt_matrix_init(&form->U, arena, A->rows, 0));
    MT_TRY(identity(&form->V_transposed, arena, A->columns));
    MT_TRY(identity(&form->V_inverse, arena, A->columns));
    mt_matrix factor;
    MT_TRY(mt_matrix_init(&factor, arena, 1, 1));
    elimination e = {.A = A, .form = form, .factor = factor.entries, .too_large = false};
    while (!e.too_large && choose_pivot(&e, form->rank)) {
        MT_POLL();
        if (clear_column(&e, form->rank) && clear_row(&e, form->rank) &&
            divides_rest(&e, form->rank))
            form->rank++;
    }
    if (e.too_large)
        return MT_FAIL(MT_LIMIT, "the Smith form has entries past the limit of %d bits", MAX_BITS);
    return MT_OK;
}
