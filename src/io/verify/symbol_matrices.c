/* Checks that each matrix F and R is unitary, by multiplying out, or else invertible, by
 * elimination. */
#include "io/verify/symbol_matrices.h"

/* A square matrix between two orthogonal bases, with the squared lengths of their vectors. */
typedef struct {
    int size;
    mt_checked *entries, *row_norms, *column_norms;
} matrix;

static mt_status new_matrix(matrix *M, mt_arena *arena, const mt_scalars *K, int size)
{
    if ((int64_t)size * size > MT_MAX_CHECKED_SYMBOLS)
        return MT_FAIL(MT_LIMIT, "a matrix of size %d is past the limit of %d symbols", size,
                       MT_MAX_CHECKED_SYMBOLS);
    M->size = size;
    MT_NEW(M->entries, arena, size * (size + 2));
    M->row_norms = M->entries + size * size;
    M->column_norms = M->row_norms + size;
    for (int k = 0; k < size * size; k++)
        M->entries[k] = mt_checked_of(K, 0);
    return MT_OK;
}

/* The sum over j of M_ij conj(M_kj) column_norms[j] is row_norms[i] for k = i, and else 0. */
static mt_status is_unitary(bool *unitary, mt_scalars *K, const matrix *M)
{
    MT_SCRATCH(scratch);
    mt_checked *dual;
    MT_NEW(dual, &scratch, M->size);
    *unitary = true;
    for (int k = 0; k < M->size && *unitary; k++) {
        MT_POLL();
        for (int j = 0; j < M->size; j++)
            dual[j] = mt_checked_multiply(K, mt_checked_conjugate(K, M->entries[k * M->size + j]),
                                          M->column_norms[j]);
        for (int i = 0; i <= k && *unitary; i++) {
            mt_checked sum = mt_checked_of(K, 0);
            for (int j = 0; j < M->size; j++)
                sum = mt_checked_add(K, sum,
                                     mt_checked_multiply(K, M->entries[i * M->size + j], dual[j]));
            *unitary = mt_checked_equal(K, sum, i == k ? M->row_norms[i] : mt_checked_of(K, 0));
        }
    }
    return K->status;
}

/* Sets `fault` to what the matrix is not, or to NULL. If `invert`, or if the matrix is not unitary,
 * its entries become those of its inverse. */
static mt_status judge(const char **fault, mt_symbol_table *table, const matrix *M, bool invert)
{
    mt_scalars *K = table->claim->scalars;
    bool unitary, invertible = true;
    MT_TRY(is_unitary(&unitary, K, M));
    table->result->unitary = table->result->unitary && unitary;
    *fault = !unitary && table->claim->unitary ? "unitary" : NULL;
    if (*fault == NULL && (invert || !unitary))
        MT_TRY(mt_checked_invert(&invertible, M->entries, K, M->size));
    *fault = invertible ? *fault : "invertible";
    return MT_OK;
}

/* ---- F ---- */

/* The vertices of a tree, and their places in their products. */
typedef struct {
    const mt_claimed_vertex *inner, *outer;
    int inner_place, outer_place;
} tree;

static int by_root_and_places(const void *left, const void *right, void *unused)
{
    (void)unused;
    const tree *s = left, *t = right;
    if (s->outer->c != t->outer->c)
        return MT_COMPARE(s->outer->c, t->outer->c);
    return s->inner_place != t->inner_place ? MT_COMPARE(s->inner_place, t->inner_place)
                                            : MT_COMPARE(s->outer_place, t->outer_place);
}

static mt_status list_trees(tree **trees, int *count, mt_arena *arena, const mt_symbol_table *table,
                            const int *abc, bool left)
{
    const mt_claimed_product *inner = &table->products[abc[!left]][abc[1 + !left]];
    int64_t capacity = 0;
    *trees = NULL;
    *count = 0;
    for (int k = 0; k < inner->count; k++) {
        const int middle = inner->vertices[k].c;
        const mt_claimed_product *outer =
            left ? &table->products[middle][abc[2]] : &table->products[abc[0]][middle];
        for (int l = 0; l < outer->count; l++) {
            MT_RESERVE(*trees, capacity, arena, *count + 1);
            (*trees)[(*count)++] = (tree){.inner = &inner->vertices[k],
                                          .outer = &outer->vertices[l],
                                          .inner_place = k,
                                          .outer_place = l};
        }
    }
    if (*count > 1)
        mt_sort(*trees, (size_t)*count, sizeof **trees, by_root_and_places, NULL);
    return MT_OK;
}

static mt_checked norm_of(mt_scalars *K, const tree *t)
{
    return mt_checked_multiply(K, mt_checked_of(K, t->inner->norm),
                               mt_checked_of(K, t->outer->norm));
}

/* The moves of a left tree come in the order of the right trees. */
static void fill_f(const matrix *M, mt_scalars *K, const mt_move_table *moves, const tree *left,
                   const tree *right)
{
    for (int i = 0; i < M->size; i++) {
        M->row_norms[i] = norm_of(K, &left[i]);
        M->column_norms[i] = norm_of(K, &right[i]);
        mt_move_range row = mt_moves_from(moves, left[i].inner_place, left[i].outer_place);
        for (int j = 0; j < M->size && row.first < row.end; j++)
            if (row.first->inner == right[j].inner_place &&
                row.first->outer == right[j].outer_place)
                M->entries[i * M->size + j] = mt_checked_of(K, row.first++->value);
    }
}

static bool is_identity(mt_scalars *K, const matrix *M)
{
    for (int k = 0; k < M->size * M->size; k++)
        if (!mt_checked_equal(K, M->entries[k], mt_checked_of(K, k % (M->size + 1) == 0)))
            return false;
    return true;
}

static mt_status check_f(mt_symbol_table *table, const int *abc, const mt_move_table *moves,
                         int size, const tree *left, const tree *right)
{
    MT_SCRATCH(scratch);
    mt_scalars *K = table->claim->scalars;
    const int d = left->outer->c;
    matrix M;
    MT_TRY(new_matrix(&M, &scratch, K, size));
    fill_f(&M, K, moves, left, right);
    const bool has_unit = abc[0] == 0 || abc[1] == 0 || abc[2] == 0;
    const bool zigzag = abc[0] == d && abc[2] == d && left->inner->c == 0 && right->inner->c == 0;
    const char *fault = NULL;
    if (has_unit && table->claim->normalised && !is_identity(K, &M))
        fault = "1, though a, b or c is the unit,";
    else if (zigzag && mt_checked_size(K, M.entries[0]) == 0)
        fault = "rigid, since it is 0 where e and f are the unit,";
    else
        MT_TRY(judge(&fault, table, &M, false));
    if (fault != NULL)
        return mt_symbols_refute(table, "F is not %s at (a, b, c, d) = (%d, %d, %d, %d)", fault,
                                 abc[0] + 1, abc[1] + 1, abc[2] + 1, d + 1);
    return mt_scalars_tidy(K);
}

mt_status mt_check_f_matrices(mt_symbol_table *table, int a, int b, int c)
{
    MT_SCRATCH(scratch);
    const int abc[] = {a, b, c};
    const mt_move_table *moves;
    tree *left, *right;
    int count, right_count;
    MT_TRY(mt_move_table_of(&moves, table, a, b, c));
    MT_TRY(list_trees(&left, &count, &scratch, table, abc, true));
    MT_TRY(list_trees(&right, &right_count, &scratch, table, abc, false));
    MT_ENSURE(count == right_count);
    for (int k = 0; k < count; k++)
        if (left[k].outer->c != right[k].outer->c)
            return mt_symbols_refute(
                table, "the fusion rules are not associative at (a, b, c) = (%d, %d, %d)", a + 1,
                b + 1, c + 1);
    for (int start = 0, end = 0; start < count; start = end) {
        while (end < count && left[end].outer->c == left[start].outer->c)
            end++;
        MT_TRY(check_f(table, abc, moves, end - start, left + start, right + start));
    }
    return MT_OK;
}

/* ---- R ---- */

/* Makes the rows of the matrix one of the two braidings of these vertices. */
static mt_status keep_rows(mt_claimed_vertex *vertices, int which, mt_symbol_table *table,
                           const matrix *M)
{
    int32_t *ids;
    MT_NEW(ids, table->arena, M->size * M->size);
    for (int k = 0; k < M->size * M->size; k++)
        MT_TRY(mt_scalars_keep(&ids[k], table->claim->scalars, M->entries[k]));
    for (int mu = 0; mu < M->size; mu++)
        vertices[mu].braiding[which] = ids + mu * M->size;
    return MT_OK;
}

/* `from` and `to` are the vertices of one summand in a b and in b a. */
static mt_status check_r(const char **fault, mt_symbol_table *table, mt_claimed_list list,
                         mt_claimed_vertex *from, mt_claimed_vertex *to)
{
    MT_SCRATCH(scratch);
    mt_scalars *K = table->claim->scalars;
    matrix M;
    MT_TRY(new_matrix(&M, &scratch, K, from->multiplicity));
    for (int mu = 0; mu < M.size; mu++) {
        M.row_norms[mu] = mt_checked_of(K, from[mu].norm);
        M.column_norms[mu] = mt_checked_of(K, to[mu].norm);
    }
    for (const mt_claimed_symbol *s = list.symbols; s < list.symbols + list.count; s++)
        if (s->index[2] == from->c && s->value != 0)
            M.entries[s->index[3] * M.size + s->index[4]] = mt_checked_of(K, s->value);
    MT_TRY(keep_rows(from, 0, table, &M));
    MT_TRY(judge(fault, table, &M, true));
    return keep_rows(to, 1, table, &M);
}

static mt_status check_r_of(mt_symbol_table *table, int a, int b)
{
    const mt_claimed_product *ab = &table->products[a][b], *ba = &table->products[b][a];
    mt_claimed_list list;
    MT_TRY(table->claim->fetch(&list, table->claim->data, MT_SYMBOL_R, (const int[]){a, b}));
    for (const mt_claimed_symbol *s = list.symbols; s < list.symbols + list.count; s++)
        if (s->value != 0 &&
            mt_claimed_vertex_place(ab, s->index[2], MT_MAX(s->index[3], s->index[4])) < 0)
            return mt_symbols_refute(
                table, "the fusion rules do not admit the R at (%d, %d, %d, %d, %d)", a + 1, b + 1,
                s->index[2] + 1, s->index[3] + 1, s->index[4] + 1);
    for (int k = 0; k < ab->count; k += ab->vertices[k].multiplicity) {
        const char *fault;
        MT_TRY(check_r(&fault, table, list, &ab->vertices[k], &ba->vertices[k]));
        if (fault != NULL)
            return mt_symbols_refute(table, "R is not %s at (a, b, c) = (%d, %d, %d)", fault, a + 1,
                                     b + 1, ab->vertices[k].c + 1);
    }
    return MT_OK;
}

mt_status mt_check_r_matrices(mt_symbol_table *table, int a, int b)
{
    mt_claimed_product *ab, *ba;
    MT_TRY(mt_claimed_product_of(&ab, table, a, b));
    if (ab->vertices[0].braiding[0] != NULL)
        return MT_OK;
    MT_TRY(mt_claimed_product_of(&ba, table, b, a));
    bool commute = ab->count == ba->count;
    for (int k = 0; commute && k < ab->count; k++)
        commute = ab->vertices[k].c == ba->vertices[k].c;
    if (!commute)
        return mt_symbols_refute(table, "there is no braiding: %d and %d do not commute", a + 1,
                                 b + 1);
    MT_TRY(check_r_of(table, a, b));
    return a == b ? MT_OK : check_r_of(table, b, a);
}
