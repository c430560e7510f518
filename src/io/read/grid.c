/* Reads the rows of a Cayley table, and clears away what a sheet has around it: a title, notes, and
 * columns that belong neither to the square nor to its labels. */
#include "io/read/grid.h"

enum { MAX_SIDE = MT_MAX_GROUP_ORDER + 1, MAX_NOTES = 64, MAX_EXTRA_COLUMNS = 16 };

static mt_status too_large(void)
{
    return MT_FAIL(MT_LIMIT, "the table is past the limit of %d on group order",
                   MT_MAX_GROUP_ORDER);
}

bool mt_cell_occurs(uint16_t cell, const uint16_t *cells, int count)
{
    for (int j = 0; j < count; j++)
        if (cells[j] == cell)
            return true;
    return false;
}

mt_status mt_grid_read_row(mt_grid_row *r, mt_cell_set *set, mt_node *node)
{
    const int64_t width = mt_node_count(node);
    if (width > MAX_SIDE + MAX_EXTRA_COLUMNS)
        return too_large();
    *r = (mt_grid_row){.node = node};
    MT_NEW(r->cells, set->arena, width + 1);
    for (mt_node *cell = mt_node_first(node); cell != NULL; cell = mt_node_next(cell)) {
        int index;
        MT_TRY(mt_cell_set_add(&index, set, cell, mt_node_text(cell)));
        r->cells[r->width++] = (uint16_t)index;
    }
    return MT_OK;
}

static mt_status read_rows(mt_grid *g, mt_node *table, bool sheet)
{
    MT_NEW(g->rows, g->set.arena, MAX_SIDE + MAX_NOTES);
    for (mt_node *item = mt_node_first(table); item != NULL; item = mt_node_next(item)) {
        MT_POLL();
        if (sheet && (item = mt_node_row(item)) == NULL)
            break;
        if (mt_node_text(item) != NULL)
            return MT_NODE_FAIL(item, "expected a row of the table, not '%s'",
                                mt_node_excerpt(item).text);
        if (g->count == MAX_SIDE + MAX_NOTES)
            return too_large();
        MT_TRY(mt_grid_read_row(&g->rows[g->count++], &g->set, item));
    }
    return g->count > 0 ? MT_OK : MT_NODE_FAIL(table, "the table has no rows");
}

/* Whether half of the cells stand nowhere else and are no numbers. A header with extra columns may
 * be like that too, but is as wide as the row next to it. */
static bool is_prose(const mt_grid *g, const mt_grid_row *r, int step)
{
    int strangers = 0;
    for (int j = 0; j < r->width; j++) {
        const mt_distinct_cell *cell = &g->set.cells[r->cells[j]];
        strangers += cell->count == 1 && cell->number < 0;
    }
    const bool header =
        g->count > 2 && r[step].width == r->width && r->width - strangers >= g->count - 1;
    return 2 * strangers >= r->width && !header;
}

static mt_status trim(mt_grid *g, mt_contents *contents)
{
    for (; g->count > 0 && is_prose(g, g->rows, 1); g->count--)
        MT_TRY(mt_contents_add_unread(contents, g->rows++->node));
    while (g->count > 0 && is_prose(g, &g->rows[g->count - 1], -1))
        MT_TRY(mt_contents_add_unread(contents, g->rows[--g->count].node));
    if (g->count == 0 || (g->count == 1 && g->rows[0].width > 1))
        return MT_FAIL(MT_INVALID, "the file holds no Cayley table and no category");
    return MT_OK;
}

/* ---- Columns that are moved or extra ---- */

/* Below the header. */
static uint16_t body_cell(const mt_grid *g, int i, int column)
{
    return g->rows[i + 1].cells[column];
}

static bool column_holds(const mt_grid *g, int column, uint16_t cell)
{
    for (int i = 0; i < g->count - 1; i++)
        if (body_cell(g, i, column) == cell)
            return true;
    return false;
}

/* Whether the column counts the rows, as the index of a spreadsheet does. */
static bool column_counts(const mt_grid *g, int column)
{
    const int64_t start = g->set.cells[body_cell(g, 0, column)].number;
    for (int i = 0; i < g->count - 1; i++)
        if (start < 0 || g->set.cells[body_cell(g, i, column)].number != start + i)
            return false;
    return true;
}

/* Where a header without a corner has its gap: the row of the identity repeats the header, with its
 * label in that column. -1 if there is no such row. */
static int find_gap(const mt_grid *g)
{
    const mt_grid_row *header = g->rows;
    int found = -1;
    for (int i = 1; i < g->count; i++) {
        const uint16_t *cells = g->rows[i].cells;
        int last = 0; /* the gap is at most here */
        while (last < header->width && cells[last] == header->cells[last])
            last++;
        if (!MT_SAME(cells + last + 1, header->cells + last, header->width - last) ||
            !mt_cell_occurs(cells[last], header->cells, header->width))
            continue;
        while (last > 0 && cells[last - 1] == cells[last])
            last--;
        found = found < 0 ? last : MT_MIN(found, last);
    }
    return found;
}

/* Gives the header a corner, unless that belongs in front of the square alone. */
static mt_status fill_gap(mt_grid *g)
{
    mt_grid_row *header = g->rows;
    const int gap = header->width == g->count - 1 ? find_gap(g) : 0;
    int corner;
    if (gap <= 0 && header->width == g->count - 1)
        return MT_OK;
    MT_TRY(mt_cell_set_add(&corner, &g->set, header->node, ""));
    memmove(header->cells + gap + 1, header->cells + gap,
            (size_t)(header->width++ - gap) * sizeof *header->cells);
    header->cells[gap] = (uint16_t)corner;
    return MT_OK;
}

/* Of the columns outside the square, the one that holds each element; or -1. */
static int find_labels(const mt_grid *g, const bool *in_square)
{
    const mt_grid_row *header = g->rows;
    int found = -1;
    for (int j = 0; j < header->width; j++) {
        bool all = !in_square[j];
        for (int k = 0; all && k < header->width; k++)
            all = !in_square[k] || column_holds(g, j, header->cells[k]);
        if (all && (found < 0 || column_counts(g, found)))
            found = j;
    }
    return found;
}

static mt_status keep_columns(mt_grid *g, const bool *in_square, int labels)
{
    for (int i = 0; i < g->count; i++) {
        mt_grid_row *r = &g->rows[i], kept = {.node = r->node};
        MT_NEW(kept.cells, g->set.arena, r->width);
        if (labels >= 0)
            kept.cells[kept.width++] = r->cells[labels];
        for (int j = 0; j < r->width; j++)
            if (in_square[j])
                kept.cells[kept.width++] = r->cells[j];
        *r = kept;
    }
    return MT_OK;
}

/* A column of the square holds the element that heads it. */
static mt_status arrange_columns(mt_grid *g, mt_contents *contents)
{
    const int order = g->count - 1, width = g->rows[order].width;
    bool even = order > 1 && width > order;
    for (int i = 1; even && i < g->count; i++)
        even = g->rows[i].width == width;
    if (even && g->rows[0].width == width - 1)
        MT_TRY(fill_gap(g));
    if (!even || g->rows[0].width != width)
        return MT_OK;
    bool *in_square;
    MT_NEW(in_square, g->set.arena, width);
    int square = 0;
    for (int j = 0; j < width; j++)
        square += in_square[j] = column_holds(g, j, g->rows[0].cells[j]);
    if (square != order || (width == order + 1 && !in_square[0]))
        return MT_OK;
    const int labels = find_labels(g, in_square);
    for (int j = 0; j < width; j++) {
        const mt_distinct_cell *head = &g->set.cells[g->rows[0].cells[j]];
        if (!in_square[j] && head->number >= 0) /* a square with a slip in it */
            return MT_OK;
        if (!in_square[j] && j != labels && *head->text != '\0')
            MT_TRY(mt_contents_add_unread(contents, head->node));
    }
    return keep_columns(g, in_square, labels);
}

mt_status mt_grid_read(mt_grid *g, mt_contents *contents)
{
    const bool sheet = contents->table == contents->root;
    MT_TRY(read_rows(g, contents->table, sheet));
    if (sheet)
        MT_TRY(trim(g, contents));
    return arrange_columns(g, contents);
}
