/* Fetches claimed symbols as they are needed, and sorts each F by the left tree that it moves. */
#include "io/verify/symbol_table.h"

#include <stdarg.h>
#include <stdio.h>

mt_status mt_symbols_refute(const mt_symbol_table *table, const char *format, ...)
{
    MT_TRY(table->claim->scalars->status);
    mt_verdict *verdict = &table->result->verdict;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(verdict->failure, sizeof verdict->failure, format, arguments);
    va_end(arguments);
    return MT_INVALID;
}

int mt_claimed_vertex_place(const mt_claimed_product *product, int c, int mu)
{
    int low = 0, high = product->count;
    while (low < high) {
        const int middle = (low + high) / 2;
        if (product->vertices[middle].c < c)
            low = middle + 1;
        else
            high = middle;
    }
    return low + mu < product->count && product->vertices[low + mu].c == c ? low + mu : -1;
}

static mt_status fetch_norms(mt_claimed_product *product, mt_symbol_table *table, int a, int b)
{
    const mt_symbol_claim *claim = table->claim;
    mt_claimed_list list;
    MT_TRY(claim->fetch(&list, claim->data, MT_SYMBOL_NORM, (const int[]){a, b}));
    for (int64_t k = 0; k < list.count; k++) {
        const mt_claimed_symbol *s = &list.symbols[k];
        const int place = mt_claimed_vertex_place(product, s->index[2], s->index[3]);
        bool positive;
        MT_TRY(mt_checked_is_positive(&positive, claim->scalars,
                                      mt_checked_of(claim->scalars, s->value)));
        if (place < 0 || !positive)
            return mt_symbols_refute(table, "the norm at (a, b, c, mu) = (%d, %d, %d, %d) %s",
                                     a + 1, b + 1, s->index[2] + 1, s->index[3] + 1,
                                     place < 0 ? "has no vertex" : "is not positive");
        product->vertices[place].norm = s->value;
        table->result->unitary = table->result->unitary && s->value == 1;
    }
    return MT_OK;
}

static mt_status fetch_product(mt_claimed_product *product, mt_symbol_table *table, int a, int b)
{
    const mt_symbol_claim *claim = table->claim;
    mt_claimed_list list;
    MT_TRY(claim->fetch(&list, claim->data, MT_SYMBOL_N, (const int[]){a, b}));
    int64_t count = 0;
    for (int64_t k = 0; k < list.count; k++)
        count += list.symbols[k].value;
    if (count == 0)
        return mt_symbols_refute(table, "the product of %d and %d has no summand", a + 1, b + 1);
    if (count > MT_MAX_CHECKED_VERTICES)
        return MT_FAIL(MT_LIMIT, "the product of %d and %d is past the limit of %d summands", a + 1,
                       b + 1, MT_MAX_CHECKED_VERTICES);
    MT_NEW(product->vertices, table->arena, count);
    for (int64_t k = 0; k < list.count; k++)
        for (int mu = 0; mu < list.symbols[k].value; mu++)
            product->vertices[product->count++] =
                (mt_claimed_vertex){.c = list.symbols[k].index[2],
                                    .mu = mu,
                                    .multiplicity = list.symbols[k].value,
                                    .norm = 1};
    return fetch_norms(product, table, a, b);
}

mt_status mt_claimed_product_of(mt_claimed_product **product, mt_symbol_table *table, int a, int b)
{
    if (table->products[a] == NULL)
        MT_NEW(table->products[a], table->arena, table->claim->rank);
    *product = &table->products[a][b];
    return (*product)->count > 0 ? MT_OK : fetch_product(*product, table, a, b);
}

/* Fetches the products of the outer vertices, and counts the left trees or the right ones. */
static mt_status count_trees(int64_t *count, mt_symbol_table *table, const int *abc, bool left)
{
    mt_claimed_product *inner, *outer;
    MT_TRY(mt_claimed_product_of(&inner, table, abc[!left], abc[1 + !left]));
    *count = 0;
    for (int k = 0; k < inner->count; k++) {
        const int middle = inner->vertices[k].c;
        MT_TRY(
            mt_claimed_product_of(&outer, table, left ? middle : abc[0], left ? abc[2] : middle));
        *count += outer->count;
    }
    return MT_OK;
}

/* The row of the left tree of a symbol and its move, or -1 if N does not admit it. */
static int32_t locate(mt_move *move, const mt_symbol_table *table, const mt_move_table *moves,
                      const mt_claimed_symbol *s)
{
    const int a = s->index[0], b = s->index[1], c = s->index[2], d = s->index[3];
    const int e = s->index[4], f = s->index[7];
    const int ab = mt_claimed_vertex_place(&table->products[a][b], e, s->index[5]);
    const int bc = mt_claimed_vertex_place(&table->products[b][c], f, s->index[8]);
    if (ab < 0 || bc < 0)
        return -1;
    const int ec = mt_claimed_vertex_place(&table->products[e][c], d, s->index[6]);
    const int af = mt_claimed_vertex_place(&table->products[a][f], d, s->index[9]);
    *move = (mt_move){.inner = (uint16_t)bc, .outer = (uint16_t)af, .value = s->value};
    return ec < 0 || af < 0 ? -1 : moves->first_row[ab] + ec;
}

/* A counting sort. starts[r + 1] first runs ahead as the next free place of row r. */
static mt_status sort_moves(mt_move_table *moves, mt_symbol_table *table, int64_t rows,
                            mt_claimed_list list)
{
    int32_t *starts;
    mt_move move, *sorted;
    MT_NEW(starts, table->arena, rows + 2);
    for (const mt_claimed_symbol *s = list.symbols; s < list.symbols + list.count; s++) {
        const int32_t row = locate(&move, table, moves, s);
        const uint16_t *i = s->index;
        if (row < 0 && s->value != 0)
            return mt_symbols_refute(
                table,
                "the fusion rules do not admit the F at (%d, %d, %d, %d, %d, %d, %d, %d, %d, %d)",
                i[0] + 1, i[1] + 1, i[2] + 1, i[3] + 1, i[4] + 1, i[5] + 1, i[6] + 1, i[7] + 1,
                i[8] + 1, i[9] + 1);
        starts[row + 2] += s->value != 0;
    }
    for (int64_t r = 2; r < rows + 2; r++)
        starts[r] += starts[r - 1];
    MT_NEW(sorted, table->arena, starts[rows + 1]);
    for (const mt_claimed_symbol *s = list.symbols; s < list.symbols + list.count; s++)
        if (s->value != 0) {
            const int32_t row = locate(&move, table, moves, s);
            sorted[starts[row + 1]++] = move;
        }
    moves->starts = starts;
    moves->moves = sorted;
    return MT_OK;
}

static mt_status fetch_moves(const mt_move_table **result, mt_symbol_table *table, const int *abc)
{
    const mt_symbol_claim *claim = table->claim;
    int64_t rows, columns;
    mt_claimed_list list;
    MT_TRY(count_trees(&rows, table, abc, true));
    MT_TRY(count_trees(&columns, table, abc, false));
    MT_TRY(claim->fetch(&list, claim->data, MT_SYMBOL_F, abc));
    if (rows != columns || list.count < rows)
        return mt_symbols_refute(table, "%s at (a, b, c) = (%d, %d, %d)",
                                 rows != columns ? "the fusion rules are not associative"
                                                 : "F symbols are missing",
                                 abc[0] + 1, abc[1] + 1, abc[2] + 1);
    if ((table->move_count += list.count) > MT_MAX_CHECKED_SYMBOLS)
        return MT_FAIL(MT_LIMIT, "the check is past the limit of %d F symbols",
                       MT_MAX_CHECKED_SYMBOLS);
    const mt_claimed_product *ab = &table->products[abc[0]][abc[1]];
    mt_move_table *moves =
        mt_arena_alloc(table->arena, 1, sizeof *moves + (size_t)ab->count * sizeof(int32_t));
    if (moves == NULL)
        return MT_NO_MEMORY;
    for (int k = 1; k < ab->count; k++)
        moves->first_row[k] =
            moves->first_row[k - 1] + table->products[ab->vertices[k - 1].c][abc[2]].count;
    MT_TRY(sort_moves(moves, table, rows, list));
    *result = moves;
    return MT_OK;
}

mt_status mt_move_table_of(const mt_move_table **moves, mt_symbol_table *table, int a, int b, int c)
{
    mt_claimed_product *ab;
    MT_TRY(mt_claimed_product_of(&ab, table, a, b));
    if (ab->moves == NULL)
        MT_NEW(ab->moves, table->arena, table->claim->rank);
    if (ab->moves[c] == NULL)
        MT_TRY(fetch_moves(&ab->moves[c], table, (const int[]){a, b, c}));
    *moves = ab->moves[c];
    return MT_OK;
}
