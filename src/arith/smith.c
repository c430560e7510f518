/* Euclid's algorithm on rows and columns, always with the first least entry as the pivot. Signs go
 * into U, so that V is the identity for a matrix that is diagonal already. */
#include "arith/smith.h"

#include <stdlib.h>

typedef struct {
    mt_matrix *A;
    mt_smith *form;
    bool overflow;
} elimination;

mt_status mt_matrix_init(mt_matrix *A, mt_arena *arena, int rows, int columns)
{
    *A = (mt_matrix){rows, columns, NULL};
    MT_NEW(A->entries, arena, (int64_t)rows * columns);
    return MT_OK;
}

static mt_status identity(mt_matrix *A, mt_arena *arena, int size)
{
    MT_TRY(mt_matrix_init(A, arena, size, size));
    for (int i = 0; i < size; i++)
        mt_matrix_row(A, i)[i] = 1;
    return MT_OK;
}

/* Row i += factor * row j, also for i = j. */
static void add_row(elimination *e, mt_matrix *A, int i, int64_t factor, int j)
{
    int64_t *to = mt_matrix_row(A, i);
    const int64_t *from = mt_matrix_row(A, j);
    for (int c = 0; c < A->columns; c++) {
        int64_t product;
        if (from[c] != 0 &&
            (__builtin_mul_overflow(factor, from[c], &product) ||
             __builtin_add_overflow(to[c], product, &to[c]) || to[c] == INT64_MIN)) {
            e->overflow = true;
            to[c] = 0;
        }
    }
}

static void row_operation(elimination *e, int i, int64_t factor, int j)
{
    add_row(e, e->A, i, factor, j);
    add_row(e, &e->form->U, i, factor, j);
}

static void swap(int64_t *a, int64_t *b)
{
    const int64_t old = *a;
    *a = *b;
    *b = old;
}

static void swap_rows(mt_matrix *A, int i, int j)
{
    for (int c = 0; i != j && c < A->columns; c++)
        swap(&mt_matrix_row(A, i)[c], &mt_matrix_row(A, j)[c]);
}

/* Brings the least entry that is not 0, among rows and columns from t on, to (t, t). */
static bool choose_pivot(elimination *e, int t)
{
    mt_matrix *A = e->A;
    int64_t least = 0;
    int row = t, column = t;
    for (int i = t; i < A->rows && least != 1; i++)
        for (int j = t; j < A->columns && least != 1; j++) {
            const int64_t size = llabs(mt_matrix_row(A, i)[j]);
            if (size != 0 && (least == 0 || size < least)) {
                least = size;
                row = i;
                column = j;
            }
        }
    if (least == 0)
        return false;
    swap_rows(A, t, row);
    swap_rows(&e->form->U, t, row);
    for (int i = t; i < A->rows; i++)
        swap(&mt_matrix_row(A, i)[t], &mt_matrix_row(A, i)[column]);
    swap_rows(&e->form->V_transposed, t, column);
    swap_rows(&e->form->V_inverse, t, column);
    if (mt_matrix_row(A, t)[t] < 0)
        row_operation(e, t, -2, t);
    return true;
}

/* Reduces the rest of column t by the pivot, and says whether it is now zero. */
static bool clear_column(elimination *e, int t)
{
    const int64_t pivot = mt_matrix_row(e->A, t)[t];
    bool clear = true;
    for (int i = t + 1; i < e->A->rows; i++) {
        const int64_t *entry = &mt_matrix_row(e->A, i)[t];
        if (*entry != 0)
            row_operation(e, i, -(*entry / pivot), t);
        clear &= *entry == 0;
    }
    return clear;
}

/* The same for row t, once the column is clear. */
static bool clear_row(elimination *e, int t)
{
    int64_t *row = mt_matrix_row(e->A, t);
    bool clear = true;
    for (int j = t + 1; j < e->A->columns; j++) {
        if (row[j] == 0)
            continue;
        const int64_t quotient = row[j] / row[t];
        row[j] %= row[t];
        add_row(e, &e->form->V_transposed, j, -quotient, t);
        add_row(e, &e->form->V_inverse, t, quotient, j);
        clear &= row[j] == 0;
    }
    return clear;
}

/* Whether the pivot divides all later entries. If not, row t takes in one that it does not. */
static bool divides_rest(elimination *e, int t)
{
    const int64_t pivot = mt_matrix_row(e->A, t)[t];
    for (int i = t + 1; pivot > 1 && i < e->A->rows; i++)
        for (int j = t + 1; j < e->A->columns; j++) {
            const int64_t entry = mt_matrix_row(e->A, i)[j];
            if (entry != 0 && entry % pivot != 0) {
                row_operation(e, t, 1, i);
                clear_row(e, t);
                return false;
            }
        }
    return true;
}

mt_status mt_smith_form(mt_smith *form, mt_arena *arena, mt_matrix *A, bool with_U)
{
    *form = (mt_smith){0};
    MT_NEW(form->diagonal, arena, A->columns);
    MT_TRY(with_U ? identity(&form->U, arena, A->rows)
                  : mt_matrix_init(&form->U, arena, A->rows, 0));
    MT_TRY(identity(&form->V_transposed, arena, A->columns));
    MT_TRY(identity(&form->V_inverse, arena, A->columns));
    elimination e = {A, form, false};
    int t = 0;
    while (choose_pivot(&e, t)) {
        MT_POLL();
        if (!e.overflow && clear_column(&e, t) && !e.overflow && clear_row(&e, t) &&
            divides_rest(&e, t)) {
            form->diagonal[t] = mt_matrix_row(A, t)[t];
            t++;
        }
        if (e.overflow)
            return MT_FAIL(MT_LIMIT, "the Smith form has entries past the limit of 64 bits");
    }
    form->rank = t;
    return MT_OK;
}
