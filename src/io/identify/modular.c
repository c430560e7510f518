/* Reads S and T from the blocks of a document. Names tell them apart, and else shapes: T is a list
 * or a diagonal matrix, and S is what is symmetric. Whether T holds twists or spins is told from
 * its values, as "spin" is used for both: the unit has the twist 1 and the spin 0. */
#include <math.h>

#include "io/identify/cells.h"
#include "io/identify/columns.h"
#include "io/identify/layouts.h"

enum { MAX_NAMED = 4 }; /* of the blocks that are left out */

/* Where the data are. With a column, T shares the rows of S. */
typedef struct {
    mt_number_block S, T;
    int t_column;
} layout;

static mt_number_block rows_of(const mt_number_block *block, int64_t first, int64_t count)
{
    return (mt_number_block){.rows = block->rows + first, .count = count, .t_column = -1};
}

/* In how many places the first row and the first column of a square agree. */
static int64_t symmetry(const mt_number_block *square, int64_t first_column)
{
    int64_t agreements = 0;
    for (int64_t i = 1; i < square->count; i++)
        agreements += strcmp(mt_number_row_text(square->rows[0], first_column + i),
                             mt_number_row_text(square->rows[i], first_column)) == 0;
    return agreements;
}

/* A list, a column, or a matrix with a 0 where the first row of S never has one. */
static bool looks_like_twists(const mt_number_block *block)
{
    if (block->count == 1 || block->rows[0].width != block->count)
        return true;
    bool zeros = true;
    for (int64_t j = 1; j < MT_MIN(block->count, 64); j++) {
        const char *text = mt_number_row_text(block->rows[0], j);
        zeros &= *text != '\0' && strpbrk(text, "123456789") == NULL && strchr(text, '0') != NULL;
    }
    return zeros;
}

static void assign(layout *l, mt_number_block first, mt_number_block second)
{
    const bool reversed = looks_like_twists(&first) && !looks_like_twists(&second);
    l->S = reversed ? second : first;
    l->T = reversed ? first : second;
}

/* One block that holds both: T is a column, a row, or as many rows as S has. */
static bool split(layout *l, const mt_number_block *block)
{
    const int64_t count = block->count;
    const int64_t width = MT_MAX(block->rows[0].width, block->rows[count - 1].width);
    if (block->t_column >= 0 || width == count + 1) {
        l->S = *block;
        l->t_column = block->t_column >= 0                      ? block->t_column
                      : symmetry(block, 1) > symmetry(block, 0) ? 0
                                                                : (int)count;
    } else if (count == width + 1) {
        const mt_number_block upper = rows_of(block, 0, width), lower = rows_of(block, 1, width);
        const bool t_first = symmetry(&lower, 0) > symmetry(&upper, 0);
        l->S = t_first ? lower : upper;
        l->T = rows_of(block, t_first ? 0 : width, 1);
    } else if (count == 2 * width) {
        assign(l, rows_of(block, 0, width), rows_of(block, width, width));
    }
    return l->S.count > 0;
}

static mt_status leave_out(const char **names, int *count, mt_arena *arena,
                           const mt_number_block *block)
{
    if (++*count > MAX_NAMED + 1)
        return MT_OK;
    const char *name = *count > MAX_NAMED ? "..."
                       : block->name      ? block->name
                                          : "a list with no name";
    return mt_format(names, arena, "%s%s%s", *names ? *names : "", *names ? ", " : "",
                     mt_excerpt_of(name, strlen(name)).text);
}

static mt_status find_layout(layout *l, const char **left_out, mt_arena *arena,
                             mt_number_blocks found)
{
    mt_number_block unnamed[2];
    int unnamed_count = 0, others = 0;
    for (const mt_number_block *b = found.blocks; b < found.blocks + found.count; b++) {
        mt_number_block *slot = b->role == MT_ROLE_S ? &l->S : b->role == MT_ROLE_T ? &l->T : NULL;
        if (slot != NULL && slot->count > 0 && (slot == &l->S || strcmp(slot->name, b->name) == 0))
            return MT_NODE_FAIL(b->rows[0].node, "this is a second %s: give one theory at a time",
                                slot == &l->S ? "S" : "T");
        if (slot != NULL && slot->count == 0)
            *slot = *b;
        else if (b->role == MT_ROLE_NONE && unnamed_count < 2)
            unnamed[unnamed_count++] = *b;
        else
            MT_TRY(leave_out(left_out, &others, arena, b));
    }
    const int missing = (l->S.count == 0) + (l->T.count == 0);
    if (missing == 2 && unnamed_count == 2)
        assign(l, unnamed[0], unnamed[1]);
    else if (missing == 2 && unnamed_count == 1 && !split(l, &unnamed[0]))
        l->S = unnamed[0];
    else if (missing == 1 && unnamed_count > 0)
        *(l->S.count == 0 ? &l->S : &l->T) = unnamed[0];
    for (int i = missing; i < unnamed_count; i++)
        MT_TRY(leave_out(left_out, &others, arena, &unnamed[i]));
    if (l->S.count == 0)
        return MT_FAIL(MT_INVALID,
                       "the file holds neither modular data, under names such as S and T, "
                       "nor fusion rules as rows a b c N");
    if (l->T.count == 0 && l->t_column < 0)
        return MT_FAIL(MT_INVALID, "the file has S but no T: add the twists or the spins");
    return MT_OK;
}

/* ---- Reading the numbers ---- */

typedef struct {
    int rank;
    mt_s_columns columns;
    bool *filled; /* for each row of S */
    mt_cell_values s_values, t_values;
    int32_t *entries, *twists;
} reading;

/* A column of numbers says which row of S this is. */
static mt_status place_row(int *i, reading *r, mt_number_row row)
{
    for (int j = 0; j < r->columns.count; j++) {
        int64_t number;
        if (r->columns.holds[j] != MT_COLUMN_NUMBER)
            continue;
        if (!mt_text_integer(&number, mt_number_row_text(row, j)) || number < 1 ||
            number > r->rank || r->filled[number - 1])
            return MT_NODE_FAIL(row.node, "the column simple must hold each of 1 to %d once",
                                r->rank);
        *i = (int)number - 1;
        r->filled[*i] = true;
    }
    return MT_OK;
}

static mt_status read_s_row(reading *r, mt_number_row row, int i)
{
    if (row.width != r->columns.count)
        return MT_NODE_FAIL(row.node, "S has %d rows, so row %d needs %d entries, but it has %lld",
                            r->rank, i + 1, r->columns.count, (long long)row.width);
    MT_TRY(place_row(&i, r, row));
    for (const int *holds = r->columns.holds; row.width > 0; holds++)
        if (*holds >= 0)
            MT_TRY(mt_cell_read(&r->entries[i * r->rank + *holds], &r->s_values, &row));
        else if (*holds == MT_COLUMN_T)
            MT_TRY(mt_cell_read(&r->twists[i], &r->t_values, &row));
        else
            mt_number_row_skip(&row);
    return MT_OK;
}

static mt_status read_diagonal_row(reading *r, mt_number_row row, int i, double tolerance)
{
    for (int j = 0; j < r->rank; j++) {
        int32_t number;
        MT_TRY(mt_cell_read(&number, &r->t_values, &row));
        const mt_given_number x = r->t_values.numbers[number];
        if (j == i)
            r->twists[i] = number;
        else if (hypot(x.real, x.imaginary) > mt_cell_tolerance(&r->t_values, tolerance))
            return MT_NODE_FAIL(row.node, "T is not diagonal: see row %d, column %d", i + 1, j + 1);
    }
    return MT_OK;
}

/* Whether each row is the real and the imaginary part of a twist, unlike a diagonal 2 x 2 matrix.
 */
static bool has_pairs(const reading *r, const mt_number_block *T)
{
    return T->rows[0].width == 2 && mt_node_text(T->rows[0].node) == NULL &&
           (r->rank != 2 || strpbrk(mt_number_row_text(T->rows[1], 0), "123456789") != NULL);
}

static mt_status read_t(reading *r, const mt_number_block *T, double tolerance)
{
    mt_number_row list = T->rows[0];
    const int64_t count = T->count == 1 ? list.width : T->count;
    if (count != r->rank)
        return MT_NODE_FAIL(list.node, "S has %d rows, but T has %lld entries", r->rank,
                            (long long)count);
    const bool pairs = T->count > 1 && has_pairs(r, T);
    for (int i = 0; i < r->rank; i++) {
        MT_POLL();
        mt_number_row row = T->rows[T->count == 1 ? 0 : i];
        if (pairs)
            row = (mt_number_row){.node = row.node, .cell = row.node, .width = 1};
        if (T->count == 1 || row.width == 1)
            MT_TRY(mt_cell_read(&r->twists[i], &r->t_values, T->count == 1 ? &list : &row));
        else if (row.width == r->rank)
            MT_TRY(read_diagonal_row(r, row, i, tolerance));
        else
            return MT_NODE_FAIL(row.node, "T must be a list, or a diagonal matrix as large as S");
    }
    return MT_OK;
}

/* Replaces the spin h by e(h). */
static mt_status exponentiate(mt_given_number *x, mt_arena *arena, bool exact)
{
    int64_t numerator, denominator;
    const double angle = 2 * acos(-1.0) * fmod(x->real, 1);
    if (!exact) {
        *x = (mt_given_number){.real = cos(angle), .imaginary = sin(angle)};
        return MT_OK;
    }
    if (!mt_cyclotomic_to_rational(&numerator, &denominator, x->exact))
        return MT_FAIL(MT_INVALID, "T has neither twists, of absolute value 1, nor rational spins");
    MT_TRY(mt_cyclotomic_from_phase(&x->exact, arena, mt_phase_of(numerator, denominator)));
    return mt_cyclotomic_to_doubles(&x->real, &x->imaginary, x->exact);
}

static mt_status list_twists(mt_given_data *data, mt_arena *arena, const reading *r, double asked)
{
    const double tolerance = mt_cell_tolerance(&r->t_values, asked);
    mt_given_number *twists;
    MT_NEW(twists, arena, r->rank);
    bool real = true, on_circle = true;
    for (int i = 0; i < r->rank; i++) {
        twists[i] = r->t_values.numbers[r->twists[i]];
        real &= fabs(twists[i].imaginary) <= tolerance;
        on_circle &= fabs(fabs(twists[i].real) - 1) <= fmax(tolerance, 0.05);
    }
    data->spins = real && !on_circle;
    for (int i = 0; i < r->rank && data->spins; i++)
        MT_TRY(exponentiate(&twists[i], arena, tolerance == 0));
    data->modular.twists =
        (mt_given_numbers){.count = r->rank,
                           .numbers = twists,
                           .tolerance = data->spins ? tolerance * 2 * acos(-1.0) : tolerance};
    return MT_OK;
}

mt_status mt_modular_layout_read(mt_given_data *data, mt_arena *arena, mt_number_blocks found,
                                 double tolerance)
{
    MT_SCRATCH(scratch);
    for (const mt_number_block *b = found.blocks; b < found.blocks + found.count; b++)
        if (b->role != MT_ROLE_OTHER &&
            MT_MAX(b->count, b->rows[0].width) > 2 * MT_MAX_MODULAR_RANK)
            return mt_node_blame(b->rows[0].node,
                                 MT_FAIL(MT_LIMIT, "the matrix is past the limit of %d on the rank",
                                         MT_MAX_MODULAR_RANK));
    layout l = {.t_column = -1};
    MT_TRY(find_layout(&l, &data->left_out, arena, found));
    if (l.S.count > MT_MAX_MODULAR_RANK)
        return MT_FAIL(MT_LIMIT, "S is past the limit of %d on the rank", MT_MAX_MODULAR_RANK);
    reading r = {.rank = (int)l.S.count,
                 .s_values = {.arena = arena, .scratch = &scratch, .factor = l.S.factor},
                 .t_values = {.arena = arena, .scratch = &scratch, .factor = l.T.factor}};
    MT_TRY(mt_s_columns_find(&r.columns, &scratch, &l.S, l.t_column));
    if (r.columns.other != NULL)
        MT_TRY(leave_out(&data->left_out, &(int){0}, arena,
                         &(mt_number_block){.name = r.columns.other}));
    MT_NEW(r.filled, &scratch, r.rank);
    MT_NEW(r.entries, arena, r.rank * r.rank);
    MT_NEW(r.twists, &scratch, r.rank);
    for (int i = 0; i < r.rank; i++) {
        MT_POLL();
        MT_TRY(read_s_row(&r, l.S.rows[i], i));
    }
    if (l.t_column < 0)
        MT_TRY(read_t(&r, &l.T, tolerance));
    data->modular =
        (mt_given_modular_data){.rank = r.rank,
                                .values = {.count = r.s_values.texts.count,
                                           .numbers = r.s_values.numbers,
                                           .tolerance = mt_cell_tolerance(&r.s_values, tolerance)},
                                .entries = r.entries};
    return list_twists(data, arena, &r, tolerance);
}
