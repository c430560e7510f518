/* Where the values of a cocycle stand: in a list nested three deep, in one flat list, in the table
 * that the command cocycle prints, or in sparse rows g,h,k,value, which in a sheet may have a
 * title, a header and notes around them. */
#include "io/read/read.h"

typedef struct {
    const mt_listed_group *over;
    int n;
    mt_value_visitor *visit;
    void *data;
} walker;

static mt_status walk_nested(const walker *w, mt_node *list, int depth, int64_t place)
{
    MT_POLL();
    if (mt_node_text(list) != NULL)
        return MT_NODE_FAIL(list, "expected a list of %d entries, not '%s'", w->n,
                            mt_node_excerpt(list).text);
    mt_node *item = mt_node_first(list);
    int i = 0;
    for (; i < w->n && item != NULL; i++, item = mt_node_next(item)) {
        const int64_t next = place * w->n + mt_listed_at(w->over, i);
        MT_TRY(depth > 1 ? walk_nested(w, item, depth - 1, next) : w->visit(w->data, next, item));
    }
    if (i < w->n || item != NULL)
        return MT_NODE_FAIL(list,
                            "this list of the cocycle has %lld entries, and the group has "
                            "%d elements",
                            (long long)mt_node_count(list), w->n);
    return MT_OK;
}

static mt_status walk_flat(const walker *w, mt_node *list)
{
    const int n = w->n;
    if (mt_node_count(list) != n * n * n)
        return MT_NODE_FAIL(list, "the cocycle has %lld values, and needs %d^3 = %d",
                            (long long)mt_node_count(list), n, n * n * n);
    mt_node *item = mt_node_first(list);
    for (int i = 0; item != NULL; i++, item = mt_node_next(item)) {
        MT_POLL();
        const int gh = mt_listed_at(w->over, i / n / n) * n + mt_listed_at(w->over, i / n % n);
        MT_TRY(w->visit(w->data, gh * n + mt_listed_at(w->over, i % n), item));
    }
    return MT_OK;
}

/* ---- A table with a row for each g and h, and a column for each k ---- */

static bool is_atom(mt_node *cell, const char *text)
{
    return cell != NULL && mt_node_text(cell) != NULL && mt_text_among(mt_node_text(cell), text);
}

/* Its header is g, h and the elements. */
static bool is_wide(const walker *w, mt_node *header)
{
    mt_node *g = mt_node_first(header);
    return mt_node_count(header) == w->n + 2 && is_atom(g, "g") && is_atom(mt_node_next(g), "h") &&
           !is_atom(mt_node_next(mt_node_next(g)), "k");
}

/* Reads elements, and moves the cell past them. */
static mt_status take_elements(mt_element *x, int count, const walker *w, mt_node **cell)
{
    for (int i = 0; i < count; i++, *cell = mt_node_next(*cell)) {
        const char *text = mt_node_text(*cell) ? mt_node_text(*cell) : "";
        MT_TRY(mt_node_blame(*cell, mt_printed_element(&x[i], w->over, text)));
    }
    return MT_OK;
}

static mt_status walk_wide(const walker *w, mt_node *header)
{
    const int n = w->n;
    mt_element k[MT_MAX_FILE_ORDER], gh[2];
    mt_node *cell = mt_node_next(mt_node_next(mt_node_first(header)));
    MT_TRY(take_elements(k, n, w, &cell));
    int64_t rows = 0;
    for (mt_node *r = header; (r = mt_node_row(mt_node_next(r))) != NULL; rows++) {
        MT_POLL();
        if (mt_node_count(r) != n + 2)
            return MT_NODE_FAIL(r, "this row needs g, h and %d values", n);
        cell = mt_node_first(r);
        MT_TRY(take_elements(gh, 2, w, &cell));
        for (int i = 0; i < n; i++, cell = mt_node_next(cell))
            MT_TRY(w->visit(w->data, (gh[0] * n + gh[1]) * n + k[i], cell));
    }
    return rows == n * n ? MT_OK : MT_NODE_FAIL(header, "the table needs %d rows below it", n * n);
}

/* ---- Sparse rows ---- */

enum { MAX_COLUMNS = 8, MAX_NOTES = 64, VALUE = 3 };

typedef struct {
    int width;
    mt_node *cells[MAX_COLUMNS];
} row;

typedef struct {
    int width, at[4]; /* of g, h, k and the value */
    bool named;
} columns;

/* A row with too many cells, or with a list among them, gets a width that fits no columns. */
static row cells_of(mt_node *list)
{
    row r = {0};
    for (mt_node *cell = mt_node_first(list); cell != NULL; cell = mt_node_next(cell)) {
        if (r.width == MAX_COLUMNS || mt_node_text(cell) == NULL)
            return (row){0};
        r.cells[r.width++] = cell;
    }
    return r;
}

static int find_column(const row *r, const char *names)
{
    for (int j = 0; j < r->width; j++)
        if (mt_text_among(mt_node_text(r->cells[j]), names))
            return j;
    return -1;
}

/* A header that names the column of the values, and perhaps those of g, h and k. */
static bool read_header(columns *c, const row *r)
{
    const int value = find_column(r, "value values val omega omega(g,h,k) w(g,h,k) \u03c9 "
                                     "\u03c9(g,h,k) phase cocycle");
    const columns by_name = {
        r->width, {find_column(r, "g"), find_column(r, "h"), find_column(r, "k"), value}, true};
    if (value >= 0 && by_name.at[0] >= 0 && by_name.at[1] >= 0 && by_name.at[2] >= 0)
        *c = by_name;
    else if (value >= 0 && r->width == 4)
        *c = (columns){4, {value < 1, 1 + (value < 2), 2 + (value < 3), value}, true};
    else
        return false;
    return true;
}

/* Counts an element, or a value in its column, as a sign of data; a slip leaves the others. */
static mt_status is_data(bool *data, const walker *w, const columns *c, const row *r)
{
    int signs = 0;
    for (int i = 0; i < 4; i++) {
        const char *text = c->at[i] < r->width ? mt_node_text(r->cells[c->at[i]]) : "";
        mt_element x;
        mt_written value;
        const mt_status status = mt_is_digit(*text) ? MT_OK
                                 : i == VALUE       ? mt_written_parse(&value, text)
                                                    : mt_listed_element(&x, w->over, text);
        if (status != MT_OK && status != MT_INVALID && status != MT_LIMIT)
            return status;
        signs += status == MT_OK;
    }
    *data = r->width == 0 || 2 * signs > MT_MIN(r->width, 4);
    return MT_OK;
}

typedef struct {
    columns c;
    mt_node *first, *end;
} sheet;

static mt_node *next_row(mt_node *node, const sheet *s)
{
    mt_node *next = mt_node_row(mt_node_next(node));
    return next == s->end ? NULL : next;
}

/* Finds the rows of data between the title and the notes. */
static mt_status trim(sheet *s, const walker *w)
{
    bool data = false;
    for (int skipped = 0; s->first != NULL; s->first = next_row(s->first, s), skipped++) {
        const row r = cells_of(s->first);
        if (!read_header(&s->c, &r))
            MT_TRY(is_data(&data, w, &s->c, &r));
        if (data || skipped == MAX_NOTES)
            break;
    }
    if (s->first == NULL)
        return s->c.named ? MT_OK : MT_FAIL(MT_INVALID, "the file holds no values of a cocycle");
    if (s->c.named && cells_of(s->first).width == s->c.width + 1) { /* rows are numbered */
        s->c.width++;
        for (int i = 0; i < 4; i++)
            s->c.at[i]++;
    }
    mt_node *last[MAX_NOTES];
    int64_t count = 0;
    for (mt_node *node = next_row(s->first, s); node != NULL; node = next_row(node, s))
        last[count++ % MAX_NOTES] = node;
    for (int64_t i = count - 1; i >= 0 && i >= count - MAX_NOTES; i--) {
        const row r = cells_of(last[i % MAX_NOTES]);
        MT_TRY(is_data(&data, w, &s->c, &r));
        if (data)
            break;
        s->end = last[i % MAX_NOTES];
    }
    return MT_OK;
}

/* Collects the symbols, and visits the values if their `elements` are known. */
static mt_status pass(const walker *w, const sheet *s, mt_symbols *symbols,
                      const mt_element *elements)
{
    for (mt_node *node = s->first; node != NULL; node = next_row(node, s)) {
        MT_POLL();
        const row r = cells_of(node);
        if (r.width != s->c.width)
            return MT_NODE_FAIL(node, "a row g,h,k,value of the cocycle has %lld entries, not %d",
                                (long long)mt_node_count(node), s->c.width);
        int64_t place = 0;
        for (int i = 0, symbol; i < VALUE; i++) {
            MT_TRY(mt_symbols_add(&symbol, symbols, r.cells[s->c.at[i]]));
            place = place * w->n + (elements ? elements[symbol] : 0);
        }
        if (elements != NULL)
            MT_TRY(w->visit(w->data, place, r.cells[s->c.at[VALUE]]));
    }
    return MT_OK;
}

static mt_status walk_sparse(const walker *w, mt_node *list, bool whole_file)
{
    MT_SCRATCH(scratch);
    sheet s = {.c = {4, {0, 1, 2, 3}, false}, .first = mt_node_row(mt_node_first(list))};
    for (mt_node *item = mt_node_first(list); !whole_file && item; item = mt_node_next(item))
        if (mt_node_row(item) != item)
            return MT_NODE_FAIL(item, "expected a row g,h,k,value, not '%s'",
                                mt_node_excerpt(item).text);
    if (whole_file) {
        MT_TRY(trim(&s, w));
    } else if (s.first != NULL) {
        const row r = cells_of(s.first);
        s.first = read_header(&s.c, &r) ? next_row(s.first, &s) : s.first;
    }
    mt_symbols symbols = {.arena = &scratch};
    mt_element *elements;
    MT_TRY(pass(w, &s, &symbols, NULL));
    MT_TRY(mt_symbols_resolve(&elements, &symbols, w->over));
    return pass(w, &s, &symbols, elements);
}

mt_status mt_values_walk(bool *sparse, const mt_listed_group *over, const mt_contents *contents,
                         mt_value_visitor *visit, void *data)
{
    const walker w = {over, over->group->order, visit, data};
    mt_node *list = contents->values;
    const bool whole_file = list == contents->root;
    mt_node *top = whole_file ? mt_node_row(mt_node_first(list)) : NULL;
    *sparse = false;
    if (top != NULL && is_wide(&w, top))
        return walk_wide(&w, top);
    if (top != NULL && !mt_node_row(mt_node_next(top)) && mt_node_count(top) == w.n * w.n * w.n)
        list = top;
    const int depth = list == contents->root ? 2 : mt_node_depth(list);
    *sparse = depth == 2 || (depth == 1 && mt_node_first(list) == NULL);
    if (*sparse)
        return walk_sparse(&w, list, whole_file);
    if (depth == 0 || depth > 3)
        return MT_NODE_FAIL(list, "the cocycle must be one list nested three deep, or rows "
                                  "g,h,k,value");
    return depth == 1 ? walk_flat(&w, list) : walk_nested(&w, list, 3, 0);
}
