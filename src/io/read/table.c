/* Reads a Cayley table: a square of entries, perhaps with a header above and labels to the left.
 * The shape of the rows tells which of these are there. */
#include "io/read/table.h"

#include "io/read/grid.h"

typedef struct {
    mt_cell_set set;
    mt_grid_row *rows; /* once the layout is found, they start at the square */
    int count;
    int order;
    const uint16_t *header;
    bool labelled;
} square;

static const char cocycle_hint[] = "; if it is a cocycle, use `category GROUP --cocycle FILE`";

static bool starts_with_repeat(const mt_grid_row *r)
{
    return r->width > 1 && mt_cell_occurs(r->cells[0], r->cells + 1, r->width - 1);
}

static const uint16_t *square_row(const square *g, int i)
{
    return g->rows[i].cells + g->labelled;
}

/* Whether the square has as many different entries as rows, as that of a group has. */
static bool is_closed(const square *g)
{
    bool seen[MT_MAX_DISTINCT_CELLS] = {false};
    int count = 0;
    for (int i = 0; i < g->order; i++)
        for (int j = 0; j < g->order; j++) {
            count += !seen[square_row(g, i)[j]];
            seen[square_row(g, i)[j]] = true;
        }
    return count == g->order;
}

/* That of most rows, by Boyer and Moore's vote. */
static int usual_width(const square *g)
{
    int width = 0;
    for (int i = g->count - 1, lead = 0; i >= 0; i--) {
        width = lead == 0 ? g->rows[i].width : width;
        lead += g->rows[i].width == width ? 1 : -1;
    }
    return width;
}

/* Whether the rows below the first are a square with a label in front of each row. */
static bool has_labels(const square *g)
{
    const square inner = {.rows = g->rows + 1, .order = g->count - 1, .labelled = true};
    bool even = g->count > 1;
    for (int i = 1; i < g->count; i++)
        even &= g->rows[i].width == g->count;
    return g->count > 1 && (starts_with_repeat(inner.rows) || (even && is_closed(&inner)));
}

/* Whether the first cell is a sign such as *, and not an entry. */
static bool has_corner(const square *g)
{
    const mt_grid_row *top = g->rows, *second = g->rows + 1;
    return has_labels(g) && g->set.cells[top->cells[0]].number < 0 &&
           (starts_with_repeat(top) ||
            !mt_cell_occurs(top->cells[0], second->cells, second->width));
}

static mt_status find_layout(square *g, bool sheet)
{
    const mt_grid_row *top = g->rows;
    const int count = g->count;
    const bool no_corner = top->width == count - 1 && has_labels(g) && top[1].width == count;
    const int width = no_corner ? count : usual_width(g);
    for (int i = no_corner; i < count; i++)
        if (g->rows[i].width != width || width == 0)
            return MT_NODE_FAIL(g->rows[i].node, "this row of the table has %d entries, not %d",
                                g->rows[i].width, width ? width : count);
    const bool named = g->set.cells[top->cells[0]].number < 0;
    const bool corner = count == width && !no_corner && has_corner(g);
    const bool headed = no_corner || corner || count == width + 1;
    g->labelled = no_corner || corner || count == width - 1;
    g->header = headed ? top->cells + corner : NULL;
    g->rows += headed;
    g->order = count - headed;
    if (count != width && (g->order != width - g->labelled || !(sheet || named) || !is_closed(g)))
        return MT_NODE_FAIL(top->node, "the table is not square: it has %d rows of %d entries%s",
                            count, width, count > width + 1 ? cocycle_hint : "");
    return MT_OK;
}

/* 0 or 1 if the first row of the square is made of the numbers that count from there; else -1. */
static int counts_from(const square *g)
{
    bool zero = false;
    for (int j = 0; j < g->order; j++) {
        const int64_t number = g->set.cells[square_row(g, 0)[j]].number;
        if (number < 0 || number > g->order)
            return -1;
        zero |= number == 0;
    }
    return zero ? 0 : 1;
}

/* For a table that may have faults: the entries count from 0 if any is 0. */
static int first_number(const square *g)
{
    int zeros = 0, tops = 0;
    for (int i = 0; i < g->order; i++)
        for (int j = 0; j < g->order; j++) {
            zeros += g->set.cells[square_row(g, i)[j]].number == 0;
            tops += g->set.cells[square_row(g, i)[j]].number == g->order;
        }
    return zeros > 0 && zeros >= tops ? 0 : 1;
}

/* Without a header, names are in the order of a first row that equals the first column. */
static bool heads_itself(const square *g)
{
    const uint16_t *first = square_row(g, 0);
    for (int j = 0; j < g->order; j++)
        if (first[j] != square_row(g, j)[0] || mt_cell_occurs(first[j], first, j))
            return false;
    return true;
}

/* The cells that name the columns, or NULL if the entries are plain numbers. */
static mt_status find_heads(const uint16_t **heads, square *g, mt_node *elements)
{
    *heads = g->header;
    if (*heads == NULL && g->labelled) {
        uint16_t *labels;
        MT_NEW(labels, g->set.arena, g->order);
        for (int i = 0; i < g->order; i++)
            labels[i] = g->rows[i].cells[0];
        *heads = labels;
    } else if (*heads == NULL && elements != NULL) {
        mt_grid_row r;
        MT_TRY(mt_grid_read_row(&r, &g->set, elements));
        if (r.width != g->order)
            return MT_NODE_FAIL(elements, "the list has %d elements, and the table has %d rows",
                                r.width, g->order);
        *heads = r.cells;
    } else if (*heads == NULL && counts_from(g) < 0 && heads_itself(g) && is_closed(g)) {
        *heads = square_row(g, 0);
    }
    for (int j = 0; *heads != NULL && j < g->order; j++)
        if (mt_cell_occurs((*heads)[j], *heads, j))
            return MT_NODE_FAIL(g->set.cells[(*heads)[j]].node, "two elements are called '%s'",
                                mt_node_excerpt(g->set.cells[(*heads)[j]].node).text);
    return MT_OK;
}

/* Under a header that the entries do not use, they are still numbers: this is where they start, or
 * -1. */
static int numbering_start(const square *g, const uint16_t *heads)
{
    bool used = heads != NULL;
    for (int j = 0; used && j < g->order; j++)
        used = mt_cell_occurs(square_row(g, 0)[j], heads, g->order);
    return heads == NULL || (!used && counts_from(g) >= 0) ? first_number(g) : -1;
}

static mt_status name_elements(mt_magma *m, mt_arena *arena, const square *g, const uint16_t *heads,
                               int first)
{
    MT_TRY(mt_magma_numbered(m, arena, g->order, first));
    const bool named = heads != NULL && (first < 0 || g->set.cells[heads[0]].number < 0);
    for (int j = 0; named && j < m->order; j++)
        MT_TRY(mt_format(&m->names[j], arena, "%s", g->set.cells[heads[j]].text));
    return MT_OK;
}

static mt_status no_element(const square *g, const mt_grid_row *r, uint16_t cell, int first)
{
    const mt_excerpt text = mt_node_excerpt(g->set.cells[cell].node);
    if (first < 0)
        return MT_NODE_FAIL(r->node, "'%s' is not among the elements that head the table",
                            text.text);
    if (g->set.cells[cell].number < 0 && g->set.cells[cell].count > 1)
        return MT_NODE_FAIL(r->node,
                            "the table holds names such as '%s', and needs a header that "
                            "lists them",
                            text.text);
    return MT_NODE_FAIL(r->node, "'%s' is not among the elements %d to %d", text.text, first,
                        g->order - 1 + first);
}

/* Labels may put the rows in another order than the columns. */
static mt_status find_row(int *place, const square *g, const uint16_t *heads, int i)
{
    *place = i;
    if (!g->labelled || heads == NULL)
        return MT_OK;
    const mt_distinct_cell *label = &g->set.cells[g->rows[i].cells[0]];
    for (int j = 0; j < g->order; j++)
        if (heads[j] == g->rows[i].cells[0]) {
            *place = j;
            return MT_OK;
        }
    if (label->count == 1 && label->number >= 0 && counts_from(g) >= 0)
        return MT_OK; /* the sheet's own row numbers */
    return no_element(g, &g->rows[i], g->rows[i].cells[0], -1);
}

static mt_status fill_products(mt_magma *m, const square *g, const uint16_t *heads, int first)
{
    const int n = m->order;
    int *place;
    bool *filled;
    MT_NEW(place, g->set.arena, g->set.dictionary.count);
    MT_NEW(filled, g->set.arena, n);
    for (int k = 0; k < g->set.dictionary.count; k++) {
        const mt_distinct_cell *cell = &g->set.cells[k];
        place[k] = first < 0                  ? mt_names_find(n, m->names, cell->text)
                   : cell->number - first < n ? (int)(cell->number - first)
                                              : -1;
    }
    for (int i = 0, x; i < n; i++) {
        x = g->labelled && first < 0 ? place[g->rows[i].cells[0]] : -1;
        if (x < 0)
            MT_TRY(find_row(&x, g, heads, i));
        if (filled[x])
            return MT_NODE_FAIL(g->rows[i].node, "this is a second row for '%.60s'", m->names[x]);
        filled[x] = true;
        for (int j = 0; j < n; j++) {
            if (place[square_row(g, i)[j]] < 0)
                return no_element(g, &g->rows[i], square_row(g, i)[j], first);
            m->products[x * n + j] = (mt_element)place[square_row(g, i)[j]];
        }
    }
    return MT_OK;
}

mt_status mt_table_read(mt_magma *magma, mt_arena *arena, mt_contents *contents)
{
    MT_SCRATCH(scratch);
    mt_grid grid = {.set = {.arena = &scratch}};
    MT_TRY(mt_grid_read(&grid, contents));
    square g = {.set = grid.set, .rows = grid.rows, .count = grid.count};
    MT_TRY(find_layout(&g, contents->table == contents->root));
    const uint16_t *heads;
    MT_TRY(find_heads(&heads, &g, contents->elements));
    if (g.header == NULL && !g.labelled)
        contents->elements = NULL;
    const int first = numbering_start(&g, heads);
    MT_TRY(name_elements(magma, arena, &g, heads, first));
    return fill_products(magma, &g, heads, first);
}
