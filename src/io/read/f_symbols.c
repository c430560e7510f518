/* Reads the F symbols of a pointed category. The layout follows from the width of the rows and from
 * the columns of the multiplicities, which never change in a pointed category. The group is read
 * off the indices, as e = ab, and is then checked against f = bc and d = abc. */
#include "io/read/f_symbols.h"

#include <inttypes.h>

#include "io/data/number.h"

enum { SHORT_INDICES = 6, LONG_INDICES = 10, MAX_CELLS = 12, MAX_INDEX = 1 << 20 };
enum { A, B, C, D };

typedef struct {
    int index_count;
    int indices[LONG_INDICES];
    mt_entry value;
} symbol_row;

typedef struct {
    int index_count;
    int e, f;        /* their columns */
    int first, rank; /* the indices run from `first` */
} symbol_layout;

static bool read_row(symbol_row *r, mt_node *row)
{
    const char *texts[MAX_CELLS];
    int width = 0;
    for (mt_node *cell = mt_node_first(row); cell != NULL; cell = mt_node_next(cell))
        if (width == MAX_CELLS || (texts[width++] = mt_node_text(cell)) == NULL)
            return false;
    const int count = r->index_count = width > LONG_INDICES ? LONG_INDICES : SHORT_INDICES;
    if (width != count + 1 && width != count + 2)
        return false;
    for (int j = 0; j < count; j++) {
        int64_t index;
        if (!mt_text_integer(&index, texts[j]) || index < 0 || index > MAX_INDEX)
            return false;
        r->indices[j] = (int)index;
    }
    r->value = (mt_entry){.node = row,
                          .text = texts[count],
                          .imaginary = width > count + 1 ? texts[count + 1] : NULL};
    return true;
}

/* The command symbols prints tables of N and R around that of F, under the headers a b c N and
 * a b c mu nu R. */
static bool heads_other_table(mt_node *row)
{
    const int64_t width = mt_node_count(row);
    mt_node *last = mt_node_first(row);
    for (int64_t j = 1; j < width; j++)
        last = mt_node_next(last);
    return strcmp(mt_node_excerpt(mt_node_first(row)).text, "a") == 0 &&
           mt_text_among(mt_node_excerpt(last).text, width == 4   ? "N"
                                                     : width == 6 ? "R"
                                                                  : "");
}

/* The first row of F symbols from this item on. */
static mt_node *data_from(mt_node *item)
{
    for (int64_t other_width = 0; (item = mt_node_row(item)) != NULL; item = mt_node_next(item))
        if (mt_row_is_text(item))
            other_width = heads_other_table(item) ? mt_node_count(item) : 0;
        else if (other_width == 0 || mt_node_count(item) != other_width)
            return item;
    return NULL;
}

static mt_node *first_row(mt_node *list)
{
    return data_from(mt_node_first(list));
}

static mt_node *next_row(mt_node *row)
{
    return data_from(mt_node_next(row));
}

/* A Cayley table has no row with a = b = c. Values alone may have such rows, but repeat them. */
bool mt_f_symbols_match(mt_node *list)
{
    int64_t rows = 0, others = 0, repeats = 0;
    bool diagonal = false;
    symbol_row r = {0}, previous = {0};
    for (mt_node *row = first_row(list); row != NULL && others <= rows + 8; row = next_row(row)) {
        if (!read_row(&r, row)) {
            others++;
            continue;
        }
        repeats += rows++ > 0 && MT_SAME(r.indices, previous.indices, r.index_count);
        diagonal |= r.indices[A] == r.indices[B] && r.indices[B] == r.indices[C];
        previous = r;
    }
    return diagonal && rows > others && repeats < 3 &&
           (rows > 1 || (r.index_count == LONG_INDICES && others == 0));
}

static bool is_zero(const mt_entry *value)
{
    mt_approximation x, y = {0};
    return mt_number_approximate(&x, value->text) &&
           (value->imaginary == NULL || mt_number_approximate(&y, value->imaginary)) &&
           x.real == 0 && x.imaginary == 0 && y.real == 0;
}

static mt_status checked_row(symbol_row *r, mt_node *row, int index_count)
{
    MT_POLL();
    if (!read_row(r, row) || (index_count > 0 && r->index_count != index_count))
        return MT_NODE_FAIL(row,
                            "a row of F symbols must have %s indices, and then a value or its "
                            "real and imaginary parts",
                            index_count == 0   ? "6 or 10"
                            : index_count == 6 ? "6"
                                               : "10");
    return MT_OK;
}

static mt_status find_layout(symbol_layout *layout, mt_node *list)
{
    enum { BONDERSON = 1 << 4 | 1 << 7, SMALL_RANK = 1 << 5 | 1 << 8 };
    symbol_row r, top = {0};
    int varying = 0, least = 1, greatest = 0;
    for (mt_node *row = first_row(list); row != NULL; row = next_row(row)) {
        MT_TRY(checked_row(&r, row, top.index_count));
        top = top.index_count == 0 ? r : top;
        if ((r.value.imaginary == NULL) != (top.value.imaginary == NULL))
            return MT_NODE_FAIL(row, "this row of F symbols is not as long as the first");
        for (int j = D + 1; j < r.index_count; j++)
            varying |= (r.indices[j] != top.indices[j]) << j;
        for (int j = A; j <= D; j++) {
            least = MT_MIN(least, r.indices[j]);
            greatest = MT_MAX(greatest, r.indices[j]);
        }
    }
    *layout = (symbol_layout){.index_count = top.index_count,
                              .e = 4,
                              .f = 5,
                              .first = least,
                              .rank = greatest + 1 - least};
    if (layout->rank > MT_MAX_FILE_ORDER)
        return MT_FAIL(MT_LIMIT, "rank %d is past the limit of %d for F symbols in a file",
                       layout->rank, MT_MAX_FILE_ORDER);
    if (top.index_count == SHORT_INDICES)
        return MT_OK;
    if (__builtin_popcount((unsigned)varying) > 2)
        return MT_FAIL(MT_INVALID,
                       "the category is not pointed: its F symbols have multiplicities");
    if ((varying & ~BONDERSON) != 0 && (varying & ~SMALL_RANK) != 0)
        return MT_FAIL(MT_INVALID, "the F symbols are in an unknown layout: e and f must be the "
                                   "indices 5 and 8, or 6 and 9");
    layout->e = varying & SMALL_RANK ? 5 : 4;
    layout->f = layout->e + 3;
    return MT_OK;
}

/* Fills `products`, in which 0 is unknown and 1 + x is x, from two indices and their product. */
static bool note_product(mt_element *products, const symbol_layout *l, int x, int y, int product)
{
    mt_element *entry = &products[(x - l->first) * l->rank + y - l->first];
    const int old = *entry;
    *entry = (mt_element)(product - l->first + 1);
    return old == 0 || old == *entry;
}

/* Whether the column holds a function of the indices in the columns x and x + 1. */
static mt_status is_product(mt_node **witness, mt_element *products, const symbol_layout *l,
                            mt_node *list, int x, int column)
{
    symbol_row r;
    *witness = NULL;
    MT_ZERO(products, l->rank * l->rank);
    for (mt_node *row = first_row(list); row != NULL; row = next_row(row)) {
        MT_TRY(checked_row(&r, row, l->index_count));
        const int *i = r.indices;
        if (i[column] < l->first || i[column] >= l->first + l->rank)
            return MT_NODE_FAIL(row, "the index %d is not among the objects %d to %d", i[column],
                                l->first, l->first + l->rank - 1);
        if (!is_zero(&r.value) && !note_product(products, l, i[x], i[x + 1], i[column])) {
            *witness = row;
            break;
        }
    }
    return MT_OK;
}

static mt_status read_products(mt_element *products, const symbol_layout *l, mt_node *list)
{
    mt_node *witness, *swapped;
    symbol_row r;
    MT_TRY(is_product(&witness, products, l, list, A, l->e));
    if (witness == NULL)
        return MT_OK;
    MT_TRY(is_product(&swapped, products, l, list, B, l->e));
    if (swapped == NULL)
        return MT_FAIL(MT_INVALID, "the F symbols are in an unknown layout: e must be in ab and f "
                                   "in bc, not the other way round");
    MT_TRY(checked_row(&r, witness, l->index_count));
    return MT_NODE_FAIL(witness,
                        "the category is not pointed: the product of %d and %d is not a "
                        "simple object",
                        r.indices[A], r.indices[B]);
}

/* Each triple has a symbol, and its d and f agree with the products. */
static mt_status check_rows(const mt_element *products, const symbol_layout *l, mt_node *list)
{
    MT_SCRATCH(scratch);
    const int n = l->rank, first = l->first;
    bool *seen;
    symbol_row r;
    MT_NEW(seen, &scratch, n * n * n);
    for (mt_node *row = first_row(list); row != NULL; row = next_row(row)) {
        MT_TRY(checked_row(&r, row, l->index_count));
        if (is_zero(&r.value))
            continue;
        const int a = r.indices[A] - first, b = r.indices[B] - first, c = r.indices[C] - first;
        const int bc = products[b * n + c], abc = products[(products[a * n + b] - 1) * n + c];
        if ((bc > 0 && bc - 1 + first != r.indices[l->f]) ||
            (abc > 0 && abc - 1 + first != r.indices[D]))
            return MT_NODE_FAIL(row, "the indices d and f of this F symbol are not abc and bc");
        seen[(a * n + b) * n + c] = true;
    }
    for (int i = 0; i < n * n * n; i++)
        if (!seen[i])
            return MT_FAIL(MT_INVALID,
                           "there is no F symbol other than 0 for (a, b, c) = "
                           "(%d, %d, %d)",
                           i / n / n + first, i / n % n + first, i % n + first);
    return MT_OK;
}

mt_status mt_f_symbols_magma(mt_magma *magma, mt_arena *arena, mt_node *list)
{
    symbol_layout layout;
    MT_TRY(find_layout(&layout, list));
    MT_TRY(mt_magma_numbered(magma, arena, layout.rank, layout.first));
    MT_TRY(read_products(magma->products, &layout, list));
    MT_TRY(check_rows(magma->products, &layout, list));
    for (int i = 0; i < layout.rank * layout.rank; i++)
        magma->products[i]--;
    return MT_OK;
}

mt_status mt_f_symbols_walk(const mt_walk *walk, mt_node *list)
{
    symbol_layout layout;
    symbol_row r;
    MT_TRY(find_layout(&layout, list));
    MT_ENSURE(layout.rank == walk->order);
    for (mt_node *row = first_row(list); row != NULL; row = next_row(row)) {
        MT_TRY(checked_row(&r, row, layout.index_count));
        int64_t place = 0;
        for (int j = A; j <= C; j++)
            place = place * walk->order +
                    mt_listed_at(&walk->domain->listed, r.indices[j] - layout.first);
        if (!is_zero(&r.value))
            MT_TRY(walk->visit(walk->data, place, &r.value));
    }
    return MT_OK;
}
