/* Reads a Cayley table: a square of entries, perhaps with a header above and labels to the left,
 * and in a sheet with a title or notes around it. The shape tells which of these are there. */
#include "io/read/read.h"

enum { MAX_SIDE = MT_MAX_GROUP_ORDER + 1, MAX_NOTES = 64 };

typedef struct {
    mt_node *node;
    int width;
    uint16_t *cells; /* symbols */
} row;

typedef struct {
    mt_symbols s;
    row *rows;
    int count;
    /* The layout: `rows` then starts at the square. */
    int order;
    const uint16_t *header;
    bool labelled;
} grid;

static mt_status too_large(void)
{
    return MT_FAIL(MT_LIMIT, "the table is past the limit of %d on group order",
                   MT_MAX_GROUP_ORDER);
}

static mt_status read_row(row *r, mt_symbols *s, mt_node *node)
{
    const int64_t width = mt_node_count(node);
    if (width > MAX_SIDE)
        return too_large();
    *r = (row){.node = node};
    MT_NEW(r->cells, s->arena, width);
    for (mt_node *cell = mt_node_first(node); cell != NULL; cell = mt_node_next(cell)) {
        int symbol;
        MT_TRY(mt_symbols_add(&symbol, s, cell));
        r->cells[r->width++] = (uint16_t)symbol;
    }
    return MT_OK;
}

static mt_status read_rows(grid *g, mt_node *table, bool sheet)
{
    MT_NEW(g->rows, g->s.arena, MAX_SIDE + MAX_NOTES);
    for (mt_node *item = mt_node_first(table); item != NULL; item = mt_node_next(item)) {
        MT_POLL();
        if (sheet && (item = mt_node_row(item)) == NULL)
            break;
        if (mt_node_text(item) != NULL)
            return MT_NODE_FAIL(item, "expected a row of the table, not '%s'",
                                mt_node_excerpt(item).text);
        if (g->count == MAX_SIDE + MAX_NOTES)
            return too_large();
        MT_TRY(read_row(&g->rows[g->count++], &g->s, item));
    }
    return g->count > 0 ? MT_OK : MT_NODE_FAIL(table, "the table has no rows");
}

/* Whether half of the cells stand nowhere else and are no numbers. */
static bool is_prose(const grid *g, const row *r)
{
    int strangers = 0;
    for (int j = 0; j < r->width; j++) {
        const mt_symbol *symbol = &g->s.symbols[r->cells[j]];
        strangers += symbol->count == 1 && symbol->number < 0;
    }
    return 2 * strangers >= r->width;
}

static mt_status trim(grid *g)
{
    for (; g->count > 0 && is_prose(g, g->rows); g->count--)
        g->rows++;
    while (g->count > 0 && is_prose(g, &g->rows[g->count - 1]))
        g->count--;
    if (g->count == 0 || (g->count == 1 && g->rows[0].width > 1))
        return MT_FAIL(MT_INVALID, "the file holds no Cayley table and no category");
    return MT_OK;
}

static bool occurs(uint16_t symbol, const uint16_t *cells, int count)
{
    for (int j = 0; j < count; j++)
        if (cells[j] == symbol)
            return true;
    return false;
}

static bool starts_with_repeat(const row *r)
{
    return r->width > 1 && occurs(r->cells[0], r->cells + 1, r->width - 1);
}

static const uint16_t *square_row(const grid *g, int i)
{
    return g->rows[i].cells + g->labelled;
}

/* Whether the square has as many different entries as rows, as that of a group has. */
static bool is_closed(const grid *g)
{
    bool seen[MT_MAX_SYMBOLS] = {false};
    int count = 0;
    for (int i = 0; i < g->order; i++)
        for (int j = 0; j < g->order; j++) {
            count += !seen[square_row(g, i)[j]];
            seen[square_row(g, i)[j]] = true;
        }
    return count == g->order;
}

/* That of most rows, by Boyer and Moore's vote. */
static int usual_width(const grid *g)
{
    int width = 0;
    for (int i = g->count - 1, lead = 0; i >= 0; i--) {
        width = lead == 0 ? g->rows[i].width : width;
        lead += g->rows[i].width == width ? 1 : -1;
    }
    return width;
}

/* Whether the rows below the first are a square with a label in front of each row. */
static bool has_labels(const grid *g)
{
    const grid inner = {.rows = g->rows + 1, .order = g->count - 1, .labelled = true};
    bool even = g->count > 1;
    for (int i = 1; i < g->count; i++)
        even &= g->rows[i].width == g->count;
    return g->count > 1 && (starts_with_repeat(inner.rows) || (even && is_closed(&inner)));
}

/* Whether the first cell is a sign such as *, and not an entry. */
static bool has_corner(const grid *g)
{
    const row *top = g->rows, *second = g->rows + 1;
    return has_labels(g) && g->s.symbols[top->cells[0]].number < 0 &&
           (starts_with_repeat(top) || !occurs(top->cells[0], second->cells, second->width));
}

static mt_status find_layout(grid *g, bool sheet)
{
    const row *top = g->rows;
    const int count = g->count;
    const bool no_corner = top->width == count - 1 && has_labels(g) && top[1].width == count;
    const int width = no_corner ? count : usual_width(g);
    for (int i = no_corner; i < count; i++)
        if (g->rows[i].width != width || width == 0)
            return MT_NODE_FAIL(g->rows[i].node, "this row of the table has %d entries, not %d",
                                g->rows[i].width, width ? width : count);
    const bool named = g->s.symbols[top->cells[0]].number < 0;
    const bool corner = count == width && !no_corner && has_corner(g);
    const bool headed = no_corner || corner || count == width + 1;
    g->labelled = no_corner || corner || count == width - 1;
    g->header = headed ? top->cells + corner : NULL;
    g->rows += headed;
    g->order = count - headed;
    if (count != width && (g->order != width - g->labelled || !(sheet || named) || !is_closed(g)))
        return MT_NODE_FAIL(top->node, "the table is not square: it has %d rows of %d entries",
                            count, width);
    return g->order > MT_MAX_GROUP_ORDER ? too_large() : MT_OK;
}

/* 0 or 1 if the first row of the square is made of the numbers that count from there; else -1. */
static int counts_from(const grid *g)
{
    bool zero = false;
    for (int j = 0; j < g->order; j++) {
        const int64_t number = g->s.symbols[square_row(g, 0)[j]].number;
        if (number < 0 || number > g->order)
            return -1;
        zero |= number == 0;
    }
    return zero ? 0 : 1;
}

/* For a table that may have faults: the entries count from 0 if any is 0. */
static int base_of(const grid *g)
{
    int zeros = 0, tops = 0;
    for (int i = 0; i < g->order; i++)
        for (int j = 0; j < g->order; j++) {
            zeros += g->s.symbols[square_row(g, i)[j]].number == 0;
            tops += g->s.symbols[square_row(g, i)[j]].number == g->order;
        }
    return zeros > 0 && zeros >= tops ? 0 : 1;
}

/* Without a header, names are in the order of a first row that equals the first column. */
static bool heads_itself(const grid *g)
{
    const uint16_t *first = square_row(g, 0);
    for (int j = 0; j < g->order; j++)
        if (first[j] != square_row(g, j)[0] || occurs(first[j], first, j))
            return false;
    return true;
}

/* The symbols that name the columns, or NULL if the entries are plain numbers. */
static mt_status find_heads(const uint16_t **heads, grid *g, mt_node *elements)
{
    *heads = g->header;
    if (*heads == NULL && g->labelled) {
        uint16_t *labels;
        MT_NEW(labels, g->s.arena, g->order);
        for (int i = 0; i < g->order; i++)
            labels[i] = g->rows[i].cells[0];
        *heads = labels;
    } else if (*heads == NULL && elements != NULL) {
        row r;
        MT_TRY(read_row(&r, &g->s, elements));
        if (r.width != g->order)
            return MT_NODE_FAIL(elements, "the list has %d elements, and the table has %d rows",
                                r.width, g->order);
        *heads = r.cells;
    } else if (*heads == NULL && counts_from(g) < 0 && heads_itself(g) && is_closed(g)) {
        *heads = square_row(g, 0);
    }
    for (int j = 0; *heads != NULL && j < g->order; j++)
        if (occurs((*heads)[j], *heads, j))
            return MT_NODE_FAIL(g->s.symbols[(*heads)[j]].node, "two elements are called '%s'",
                                mt_node_excerpt(g->s.symbols[(*heads)[j]].node).text);
    return MT_OK;
}

/* Under a header that the entries do not use, they are still numbers: this is their base, or -1. */
static int numbering_base(const grid *g, const uint16_t *heads)
{
    bool used = heads != NULL;
    for (int j = 0; used && j < g->order; j++)
        used = occurs(square_row(g, 0)[j], heads, g->order);
    return heads == NULL || (!used && counts_from(g) >= 0) ? base_of(g) : -1;
}

static mt_status name_elements(mt_magma *m, mt_arena *arena, const grid *g, const uint16_t *heads,
                               int base)
{
    MT_NEW(m->names, arena, m->order);
    for (int j = 0; j < m->order; j++)
        if (heads != NULL && (base < 0 || g->s.symbols[heads[0]].number < 0))
            MT_TRY(mt_format(&m->names[j], arena, "%s", g->s.symbols[heads[j]].text));
        else
            MT_TRY(mt_format(&m->names[j], arena, "%d", j + base));
    return MT_OK;
}

static mt_status no_element(const grid *g, const row *r, uint16_t symbol, int base)
{
    const mt_excerpt text = mt_node_excerpt(g->s.symbols[symbol].node);
    if (base < 0)
        return MT_NODE_FAIL(r->node, "'%s' is not among the elements that head the table",
                            text.text);
    if (g->s.symbols[symbol].number < 0 && g->s.symbols[symbol].count > 1)
        return MT_NODE_FAIL(r->node,
                            "the table holds names such as '%s', and needs a header that "
                            "lists them",
                            text.text);
    return MT_NODE_FAIL(r->node, "'%s' is not among the elements %d to %d", text.text, base,
                        g->order - 1 + base);
}

/* Labels may put the rows in another order than the columns. */
static mt_status find_row(int *place, const grid *g, const uint16_t *heads, int i)
{
    *place = i;
    if (!g->labelled || heads == NULL)
        return MT_OK;
    const mt_symbol *label = &g->s.symbols[g->rows[i].cells[0]];
    for (int j = 0; j < g->order; j++)
        if (heads[j] == g->rows[i].cells[0]) {
            *place = j;
            return MT_OK;
        }
    if (label->count == 1 && label->number >= 0 && counts_from(g) >= 0)
        return MT_OK; /* the sheet's own row numbers */
    return no_element(g, &g->rows[i], g->rows[i].cells[0], -1);
}

static mt_status fill_products(mt_magma *m, const grid *g, const uint16_t *heads, int base)
{
    const int n = m->order;
    int *place;
    bool *filled;
    MT_NEW(place, g->s.arena, g->s.dictionary.count);
    MT_NEW(filled, g->s.arena, n);
    for (int k = 0; k < g->s.dictionary.count; k++) {
        const mt_symbol *symbol = &g->s.symbols[k];
        place[k] = base < 0                    ? mt_names_find(n, m->names, symbol->text)
                   : symbol->number - base < n ? (int)(symbol->number - base)
                                               : -1;
    }
    for (int i = 0, x; i < n; i++) {
        x = g->labelled && base < 0 ? place[g->rows[i].cells[0]] : -1;
        if (x < 0)
            MT_TRY(find_row(&x, g, heads, i));
        if (filled[x])
            return MT_NODE_FAIL(g->rows[i].node, "this is a second row for '%.60s'", m->names[x]);
        filled[x] = true;
        for (int j = 0; j < n; j++) {
            if (place[square_row(g, i)[j]] < 0)
                return no_element(g, &g->rows[i], square_row(g, i)[j], base);
            m->products[x * n + j] = (mt_element)place[square_row(g, i)[j]];
        }
    }
    return MT_OK;
}

mt_status mt_magma_read(mt_magma *magma, mt_arena *arena, const mt_contents *contents)
{
    MT_SCRATCH(scratch);
    const bool sheet = contents->table == contents->root;
    grid g = {.s = {.arena = &scratch}};
    MT_TRY(read_rows(&g, contents->table, sheet));
    if (sheet)
        MT_TRY(trim(&g));
    MT_TRY(find_layout(&g, sheet));
    const uint16_t *heads;
    MT_TRY(find_heads(&heads, &g, contents->elements));
    const int base = numbering_base(&g, heads);
    *magma = (mt_magma){.order = g.order};
    MT_NEW(magma->products, arena, g.order * g.order);
    MT_TRY(name_elements(magma, arena, &g, heads, base));
    return fill_products(magma, &g, heads, base);
}
