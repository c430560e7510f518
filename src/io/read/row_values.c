/* Walks through values that stand in rows. The header, if any, and the rows between the title and
 * the notes are found first. Rows that name their arguments then take two passes: one collects the
 * elements, whose numbers may count from 0 or 1, and one visits the values. */
#include "io/read/row_values.h"

#include <inttypes.h>

#include "io/data/number.h"
#include "io/read/columns.h"
#include "io/read/nested_values.h"
#include "io/read/unread.h"

enum { MAX_NOTES = 64 };

typedef struct {
    const mt_walk *walk;
    mt_columns columns;
    mt_node *first, *end;
    bool sheet;
} row_range;

/* The row from this item on. A sheet's settings and loose atoms are passed over. */
static mt_node *row_from(const row_range *r, mt_node *item)
{
    item = r->sheet ? mt_node_row(item) : item;
    return item == r->end ? NULL : item;
}

static mt_node *next_row(const row_range *r, mt_node *row)
{
    return row_from(r, mt_node_next(row));
}

static bool is_record(mt_node *row)
{
    mt_node *first = mt_node_first(row);
    return first != NULL && mt_node_key(first) != NULL;
}

/* ---- The title, the header and the notes ---- */

/* Below a header, a row of its width with a number in the column of the values is data. */
static mt_status is_data(bool *data, const row_range *r, mt_node *row)
{
    mt_cells cells;
    mt_approximation number;
    mt_cells_of(&cells, row, r->walk->degree);
    *data = cells.width < 0 || (mt_node_count(row) < cells.width) ||
            (r->columns.header != NULL && cells.width == r->columns.width &&
             mt_number_approximate(&number, cells.texts[r->columns.values[0]]));
    return *data ? MT_OK : mt_row_may_be_data(data, row, r->walk->domain, r->walk->degree);
}

static mt_status skip_title(row_range *r)
{
    mt_node *below_header = NULL;
    for (int skipped = 0; r->first != NULL && skipped < MAX_NOTES; skipped++) {
        bool header = false, data = !r->sheet;
        if (r->columns.header == NULL || r->sheet)
            MT_TRY(mt_columns_from_header(&header, &r->columns, r->walk, r->first));
        if (header && is_record(r->first))
            return MT_OK;
        if (!header && r->sheet)
            MT_TRY(is_data(&data, r, r->first));
        if (!header && data)
            return MT_OK;
        r->first = next_row(r, r->first);
        below_header = header ? r->first : below_header;
        if (header && r->columns.argument_count < r->walk->degree)
            return MT_OK;
    }
    if (r->first == NULL && below_header != NULL)
        return MT_NODE_FAIL(below_header, "no row below the header gives elements and a value");
    if (r->first == NULL && r->sheet && r->columns.header == NULL)
        return MT_FAIL(MT_INVALID, "the file holds no values of a cocycle");
    return MT_OK;
}

static mt_status skip_notes(row_range *r)
{
    mt_node *last[MAX_NOTES];
    int64_t count = 0;
    for (mt_node *row = next_row(r, r->first); row != NULL; row = next_row(r, row))
        last[count++ % MAX_NOTES] = row;
    bool data = false;
    for (int64_t i = count - 1; !data && i >= 0 && i >= count - MAX_NOTES; i--) {
        MT_TRY(is_data(&data, r, last[i % MAX_NOTES]));
        r->end = data ? r->end : last[i % MAX_NOTES];
    }
    return MT_OK;
}

/* pandas heads an index and a column of values without a name by ",0". */
static bool is_series_header(const row_range *r)
{
    mt_node *next = next_row(r, r->first);
    return next != NULL && mt_node_count(r->first) == 1 && mt_node_count(next) == 2 &&
           strcmp(mt_node_excerpt(mt_node_first(r->first)).text, "0") == 0 &&
           strcmp(mt_node_excerpt(mt_node_first(next)).text, "0") == 0;
}

/* ---- Values alone ---- */

/* The place of the tuple with this number in the user's order. */
static int64_t listed_place(const mt_walk *walk, int64_t number)
{
    int64_t place = 0, step = 1;
    for (int i = 0; i < walk->degree; i++, step *= walk->order, number /= walk->order)
        place += step * mt_listed_at(&walk->domain->listed, number % walk->order);
    return place;
}

static mt_status wrong_count(const mt_walk *walk, mt_node *node, int64_t count)
{
    return MT_NODE_FAIL(node, "the cocycle has %" PRId64 " values, and needs %d^%d = %" PRId64,
                        count, walk->order, walk->degree, mt_walk_size(walk, walk->degree));
}

static mt_status visit_list(const mt_walk *walk, mt_node *list, int64_t *number)
{
    for (mt_node *item = mt_node_first(list); item != NULL; item = mt_node_next(item)) {
        MT_POLL();
        mt_entry entry;
        MT_TRY(mt_entry_of(&entry, item));
        MT_TRY(walk->visit(walk->data, listed_place(walk, (*number)++), &entry));
    }
    return MT_OK;
}

mt_status mt_flat_values_walk(const mt_walk *walk, mt_node *list)
{
    int64_t number = 0;
    if (mt_node_count(list) != mt_walk_size(walk, walk->degree))
        return wrong_count(walk, list, mt_node_count(list));
    return visit_list(walk, list, &number);
}

typedef struct {
    int64_t rows, cells, width; /* the width is that of the first row */
    bool even;                  /* all rows have that width */
    bool counted;               /* the first column counts the rows */
} row_shape;

static row_shape measure(const row_range *r)
{
    row_shape s = {.width = mt_node_count(r->first), .even = true, .counted = true};
    int64_t start = 0, number;
    for (mt_node *row = r->first; row != NULL; row = next_row(r, row), s.rows++) {
        const int64_t width = mt_node_count(row);
        const char *text = width > 0 ? mt_node_text(mt_node_first(row)) : NULL;
        s.cells += width;
        s.even &= width == s.width;
        s.counted = s.counted && text != NULL && mt_text_integer(&number, text);
        start = s.counted && s.rows == 0 ? number : start;
        s.counted = s.counted && number == start + s.rows && start <= 1;
    }
    return s;
}

/* A value to a row: perhaps an index, and then a number or its two parts. */
static mt_status walk_column(const row_range *r, bool counted)
{
    int64_t number = 0;
    for (mt_node *row = r->first; row != NULL; row = next_row(r, row)) {
        MT_POLL();
        mt_entry entry;
        mt_node *cell = counted ? mt_node_next(mt_node_first(row)) : row;
        MT_TRY(mt_entry_of(&entry, cell));
        if (counted && mt_node_next(cell) != NULL)
            entry.imaginary =
                mt_node_text(mt_node_next(cell)) ? mt_node_text(mt_node_next(cell)) : "[...]";
        MT_TRY(r->walk->visit(r->walk->data, listed_place(r->walk, number++), &entry));
    }
    return MT_OK;
}

/* For rows as wide as sparse ones: whether they must be values alone. A normalised cochain starts
 * with equal values, and an element is no negative number or fraction. */
static bool cannot_be_sparse(const row_range *r)
{
    mt_cells first, second;
    mt_node *next = next_row(r, r->first);
    mt_cells_of(&first, r->first, 0);
    mt_cells_of(&second, next ? next : r->first, 0);
    bool repeated = next != NULL && first.width == second.width, constant = true, numbers = true;
    for (int j = 0; j < first.width; j++) {
        mt_approximation x;
        repeated =
            repeated && (j == r->walk->degree || strcmp(first.texts[j], second.texts[j]) == 0);
        constant &= strcmp(first.texts[j], first.texts[0]) == 0;
        numbers &= mt_number_approximate(&x, first.texts[j]);
    }
    int64_t number;
    const bool natural = first.width > 0 && mt_text_integer(&number, first.texts[0]);
    return numbers && (repeated || !natural || (constant && r->walk->degree < 3));
}

static mt_status walk_values_alone(bool *found, const row_range *r)
{
    const mt_walk *walk = r->walk;
    mt_cells first;
    mt_cells_of(&first, r->first, walk->degree);
    *found = false;
    if (first.width != mt_node_count(r->first) && first.width > walk->degree &&
        first.nodes[0] == first.nodes[1]) /* it starts with a tuple of arguments */
        return MT_OK;
    if (first.width == walk->degree + 1 && !cannot_be_sparse(r))
        return MT_OK;
    const row_shape s = measure(r);
    const int64_t size = mt_walk_size(walk, walk->degree);
    const bool sparse_width = s.width == walk->degree + 1;
    *found =
        s.rows == size && s.even && !sparse_width && (s.width == 2 || (s.width == 3 && s.counted));
    if (*found)
        return walk_column(r, s.counted);
    *found = s.cells == size;
    if (!*found)
        return s.width == 1 && s.even && mt_node_text(r->first) == NULL &&
                       !strchr(mt_node_excerpt(mt_node_first(r->first)).text, ',')
                   ? wrong_count(walk, r->first, s.cells)
                   : MT_OK;
    if (walk->degree > 2 && s.rows == walk->order && s.rows > 1 && s.even)
        return MT_NODE_FAIL(r->first, "in a row for each first argument, NumPy and MATLAB order "
                                      "the others differently; nest the values, or list triples");
    int64_t number = 0;
    for (mt_node *row = r->first; row != NULL; row = next_row(r, row))
        MT_TRY(visit_list(walk, row, &number));
    return MT_OK;
}

/* ---- Rows that name their arguments ---- */

static bool repeats_header(const mt_cells *cells, const mt_cells *header)
{
    bool same = cells->width == header->width;
    for (int j = 0; same && j < cells->width; j++)
        same = strcmp(cells->texts[j], header->texts[j]) == 0;
    return same;
}

static mt_status wrong_width(const mt_columns *c, const mt_walk *walk, mt_node *row, int width)
{
    static const char *const arguments[] = {"", "g", "g,h", "g,h,k", "g,h,k,l"};
    if (mt_node_text(row) != NULL)
        return MT_NODE_FAIL(row, "expected a row %s,value, not '%s'", arguments[walk->degree],
                            mt_node_excerpt(row).text);
    if (c->argument_count < walk->degree)
        return MT_NODE_FAIL(row, "this row needs %s and %d values", arguments[walk->degree - 1],
                            walk->order);
    return MT_NODE_FAIL(row, "a row %s,value of the cocycle has %" PRId64 " entries, not %d",
                        arguments[walk->degree], width < 0 ? mt_node_count(row) : width, c->width);
}

typedef struct {
    mt_cell_set names;
    const mt_element *elements;   /* of the names; NULL in the first pass */
    int heads[MT_MAX_FILE_ORDER]; /* the names above the columns of a wide table */
} row_elements;

static mt_status visit_row(row_elements *e, const mt_walk *walk, const mt_columns *c,
                           const mt_cells *cells)
{
    int64_t place = 0;
    for (int i = 0, index; i < c->argument_count; i++) {
        const int j = c->arguments[i];
        MT_TRY(mt_cell_set_add(&index, &e->names, cells->nodes[j], cells->texts[j]));
        place = place * walk->order + (e->elements ? e->elements[index] : 0);
    }
    const bool wide = c->argument_count < walk->degree;
    for (int i = 0; e->elements != NULL && i < c->value_count; i++) {
        const mt_entry entry = {.node = cells->nodes[c->values[i]],
                                .text = cells->texts[c->values[i]],
                                .imaginary = c->imaginary < 0 ? NULL : cells->texts[c->imaginary]};
        MT_TRY(walk->visit(walk->data,
                           wide ? place * walk->order + e->elements[e->heads[i]] : place, &entry));
    }
    return MT_OK;
}

static mt_status pass_rows(row_elements *e, const row_range *r, const mt_cells *header)
{
    mt_columns c = r->columns;
    const bool records = r->first != NULL && is_record(r->first);
    for (mt_node *row = r->first; row != NULL; row = next_row(r, row)) {
        MT_POLL();
        mt_cells cells;
        bool named = true;
        mt_cells_of(&cells, row, r->walk->degree);
        if (records)
            MT_TRY(mt_columns_from_header(&named, &c, r->walk, row));
        if (!named || records != is_record(row) || (records && c.argument_count < r->walk->degree))
            return MT_NODE_FAIL(row, "a record must name its arguments g, h and k, and its value");
        if (c.rival != NULL)
            return MT_NODE_FAIL(c.header,
                                "'%s' might hold further values of the cocycle; remove it",
                                mt_excerpt_of(c.rival, strlen(c.rival)).text);
        if (!records && repeats_header(&cells, header))
            continue;
        if (cells.width != c.width)
            return wrong_width(&c, r->walk, row, cells.width);
        MT_TRY(visit_row(e, r->walk, &c, &cells));
    }
    return MT_OK;
}

/* A row that is one cell wider than expected starts with an index if it has a header, and else ends
 * with an imaginary part if that is a decimal. */
static void fit_first_row(row_range *r)
{
    mt_cells cells;
    mt_cells_of(&cells, r->first, r->walk->degree);
    if (cells.width != r->columns.width + 1)
        return;
    mt_approximation real, imaginary;
    if (r->columns.header != NULL) {
        mt_columns_shift(&r->columns);
    } else if (mt_number_approximate(&real, cells.texts[cells.width - 2]) &&
               mt_number_approximate(&imaginary, cells.texts[cells.width - 1]) &&
               (real.decimal || mt_node_count(r->first) < cells.width)) {
        r->columns.imaginary = r->columns.width++;
    }
}

static mt_status walk_named_rows(row_range *r)
{
    MT_SCRATCH(scratch);
    const mt_columns *c = &r->columns;
    row_elements e = {.names = {.arena = &scratch}};
    mt_cells header = {.width = -2};
    if (r->first != NULL)
        fit_first_row(r);
    if (c->header != NULL)
        mt_cells_of(&header, c->header, 0);
    for (int i = 0; c->argument_count < r->walk->degree && i < c->value_count; i++) {
        const int j = c->values[i] - c->shift;
        MT_TRY(mt_cell_set_add(&e.heads[i], &e.names, header.nodes[j], header.texts[j]));
    }
    mt_element *elements;
    MT_TRY(pass_rows(&e, r, &header));
    MT_TRY(mt_file_domain_resolve(&elements, r->walk->domain, &e.names));
    e.elements = elements;
    return pass_rows(&e, r, &header);
}

mt_status mt_row_values_walk(bool *sparse, const mt_walk *walk, mt_node *list, bool sheet)
{
    row_range r = {.walk = walk, .sheet = sheet};
    mt_columns_default(&r.columns, walk->degree);
    r.first = row_from(&r, mt_node_first(list));
    MT_TRY(skip_title(&r));
    if (sheet && r.first != NULL)
        MT_TRY(skip_notes(&r));
    if (sheet && r.columns.header == NULL && r.first != NULL && is_series_header(&r))
        r.first = next_row(&r, r.first);
    bool alone = false;
    if (r.columns.header == NULL && r.first != NULL)
        MT_TRY(walk_values_alone(&alone, &r));
    *sparse = !alone && r.columns.argument_count == walk->degree;
    return alone ? MT_OK : walk_named_rows(&r);
}
