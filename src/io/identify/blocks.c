/* Finds the blocks of numbers in a document. In nested lists a block is a matrix or a list, at any
 * depth of records. On a sheet it is the rows between two titles. Keys and titles say which block
 * is S and which is T. */
#include "io/identify/blocks.h"

#include <morita/category.h>

#include "io/data/number.h"

enum { SAMPLE = 4, MAX_BLOCKS = 4096, MAX_ROWS = 2 * MT_MAX_MODULAR_RANK + 1 };

typedef struct {
    mt_number_blocks *found;
    mt_arena *arena;
    mt_number_block open; /* the rows of a sheet so far */
} finder;

void mt_number_row_skip(mt_number_row *row)
{
    if (row->head == NULL)
        row->cell = mt_node_next(row->cell);
    row->head = NULL;
    row->width--;
}

const char *mt_number_row_text(mt_number_row row, int64_t column)
{
    if (column >= row.width)
        return "";
    for (; column > 0; column--)
        mt_number_row_skip(&row);
    const char *text = row.head ? row.head : mt_node_text(row.cell);
    return text ? text : "";
}

mt_block_role mt_block_role_of(const char *name)
{
    if (mt_text_among(name, "S smat smatrix s_matrix s-matrix modular_s"))
        return MT_ROLE_S;
    if (mt_text_among(name,
                      "T tmat tmatrix t_matrix t-matrix modular_t twist twists theta thetas θ "
                      "spin spins topological_spins h weights conformal_weights"))
        return MT_ROLE_T;
    return MT_ROLE_OTHER;
}

static bool is_number(const char *text)
{
    mt_approximation x;
    return mt_number_approximate(&x, text);
}

/* Rows past the limit are counted and not kept. */
static mt_status add_row(mt_number_block *block, mt_arena *arena, mt_number_row row)
{
    row.width = row.head != NULL;
    for (mt_node *cell = row.cell; cell != NULL; cell = mt_node_next(cell))
        row.width++;
    if (block->count < MAX_ROWS) {
        MT_RESERVE(block->rows, block->capacity, arena, block->count + 1);
        block->rows[block->count] = row;
    }
    block->count++;
    return MT_OK;
}

/* A single row called s holds spins. */
static mt_status add_block(finder *f, mt_number_block block)
{
    if (block.count == 0)
        return MT_OK;
    if (f->found->count == MAX_BLOCKS)
        return MT_FAIL(MT_LIMIT, "the file is past the limit of %d lists and matrices", MAX_BLOCKS);
    if (block.role == MT_ROLE_S && strcmp(block.name, "s") == 0 && block.count == 1)
        block.role = MT_ROLE_T;
    MT_RESERVE(f->found->blocks, f->found->capacity, f->arena, f->found->count + 1);
    f->found->blocks[f->found->count++] = block;
    return MT_OK;
}

static mt_status close_block(finder *f)
{
    MT_TRY(add_block(f, f->open));
    f->open = (mt_number_block){.t_column = -1};
    return MT_OK;
}

/* ---- Sheets ---- */

/* Whether most of the first cells from this one on are numbers. */
static bool are_numbers(mt_node *cell)
{
    int balance = 0;
    for (int i = 0; i < SAMPLE && cell != NULL; i++, cell = mt_node_next(cell))
        balance += mt_node_text(cell) == NULL || is_number(mt_node_text(cell)) ? 1 : -1;
    return balance > 0;
}

static int find_t_column(mt_node *header)
{
    int column = 0;
    for (mt_node *cell = mt_node_first(header); cell != NULL; cell = mt_node_next(cell), column++)
        if (mt_node_text(cell) != NULL && mt_block_role_of(mt_node_text(cell)) == MT_ROLE_T)
            return column;
    return -1;
}

/* A row that starts with the word `name`: a title, perhaps with numbers after it. */
static mt_status read_title(finder *f, mt_node *row, const char *name, const char *rest)
{
    mt_node *second = mt_node_next(mt_node_first(row));
    MT_TRY(close_block(f));
    f->open.name = name;
    f->open.role = mt_block_role_of(name);
    const mt_number_row numbers = {
        .node = row, .head = is_number(rest) ? rest : NULL, .cell = second};
    if (numbers.head == NULL && !are_numbers(second))
        return MT_OK;
    MT_TRY(add_row(&f->open, f->arena, numbers));
    mt_node *next = mt_node_next(row);
    if (f->open.rows[0].width == 1 && next != NULL && mt_node_count(next) > 1 &&
        are_numbers(mt_node_first(next)) && is_number(mt_node_excerpt(mt_node_first(next)).text)) {
        f->open.factor = numbers.head ? numbers.head : mt_node_text(second);
        f->open.count = 0;
    }
    return MT_OK;
}

/* Whether a table with labelled rows still lacks this one, whose label may be s or t. */
static bool continues_table(const mt_number_block *open, mt_node *row)
{
    const int64_t width = mt_node_count(row);
    if (open->count == 0)
        return open->t_column >= 0 && width > 2;
    return width == open->rows[0].width && open->count < width - 1;
}

static mt_status read_sheet_row(finder *f, mt_node *row)
{
    mt_node *first = mt_node_first(row), *second = mt_node_next(first);
    const char *text = mt_node_text(first), *name;
    const mt_number_row whole = {.node = row, .cell = first};
    const bool numbers = second == NULL || are_numbers(second);
    const bool under_header =
        f->open.header != NULL && mt_node_count(row) == mt_node_count(f->open.header);
    if (under_header || (numbers && (is_number(text) || continues_table(&f->open, row))))
        return add_row(&f->open, f->arena, whole);
    const size_t length = strcspn(text, " :=");
    MT_TRY(mt_format(&name, f->arena, "%.*s", (int)MT_MIN(length, 40), text));
    const char *rest = text + length + strspn(text + length, " :=");
    if (!numbers && mt_node_count(row) > 2 && find_t_column(row) >= 0) { /* a header */
        MT_TRY(close_block(f));
        f->open.header = row;
        f->open.t_column = find_t_column(row);
        return MT_OK;
    }
    if (mt_block_role_of(name) != MT_ROLE_OTHER || strpbrk(text, ":=") != NULL)
        return read_title(f, row, name, rest);
    if (numbers && second != NULL) /* a row with the name of its simple object */
        return add_row(&f->open, f->arena, whole);
    return f->open.count > 0 ? close_block(f) : MT_OK;
}

/* ---- Nested lists ---- */

static mt_status read_list(finder *f, mt_node *list)
{
    const char *key = mt_node_key(list);
    mt_number_block block = {
        .name = key, .role = key ? mt_block_role_of(key) : MT_ROLE_NONE, .t_column = -1};
    MT_TRY(close_block(f));
    if (mt_node_depth(list) == 1)
        MT_TRY(
            add_row(&block, f->arena, (mt_number_row){.node = list, .cell = mt_node_first(list)}));
    for (mt_node *row = mt_node_first(list); row != NULL && mt_node_depth(list) > 1;
         row = mt_node_next(row)) {
        MT_POLL();
        if (mt_node_text(row) != NULL)
            return MT_NODE_FAIL(row, "expected a row of a matrix, not '%s'",
                                mt_node_excerpt(row).text);
        MT_TRY(add_row(&block, f->arena, (mt_number_row){.node = row, .cell = mt_node_first(row)}));
    }
    return add_block(f, block);
}

/* T = diag(1, 1, -1) comes as an atom with the key, and further atoms without one. */
static mt_status read_loose_list(finder *f, mt_node *first)
{
    const char *key = mt_node_key(first);
    mt_number_row *row;
    MT_NEW(row, f->arena, 1);
    *row = (mt_number_row){.node = first, .cell = first, .width = 1};
    for (mt_node *next = mt_node_next(first); next && mt_node_text(next) && !mt_node_key(next);
         next = mt_node_next(next))
        row->width++;
    if (row->width == 1 && strcmp(key, "S") != 0 && strcmp(key, "T") != 0)
        return MT_OK; /* such as a parameter h or t of a model */
    if (mt_block_role_of(key) != MT_ROLE_T || row->width == 1)
        return MT_NODE_FAIL(first, "%.40s must be a list of numbers, not '%s'", key,
                            mt_node_excerpt(first).text);
    return add_block(
        f,
        (mt_number_block){.name = key, .role = MT_ROLE_T, .t_column = -1, .count = 1, .rows = row});
}

/* A record, a list of records, or a pair [S, T]. */
static bool holds_blocks(mt_node *list)
{
    const char *key = mt_node_key(list);
    mt_node *first = mt_node_first(list);
    if (mt_node_key(first) != NULL)
        return true;
    if (key != NULL && mt_block_role_of(key) != MT_ROLE_OTHER)
        return false;
    mt_node *inner = mt_node_text(first) ? NULL : mt_node_first(first);
    return (inner != NULL && mt_node_key(inner) != NULL) ||
           (mt_node_depth(list) == 3 && mt_node_count(list) == 2);
}

static mt_status walk(finder *f, mt_node *list)
{
    for (mt_node *item = mt_node_first(list); item != NULL; item = mt_node_next(item)) {
        MT_POLL();
        const char *key = mt_node_key(item);
        if (mt_node_text(item) != NULL && key != NULL && mt_block_role_of(key) != MT_ROLE_OTHER)
            MT_TRY(read_loose_list(f, item));
        if (mt_node_text(item) != NULL || mt_node_first(item) == NULL)
            continue;
        if (holds_blocks(item))
            MT_TRY(walk(f, item));
        else if (key != NULL || mt_node_depth(item) > 1)
            MT_TRY(read_list(f, item));
        else
            MT_TRY(read_sheet_row(f, item));
    }
    return close_block(f);
}

mt_status mt_blocks_find(mt_number_blocks *found, mt_arena *arena, mt_node *root)
{
    *found = (mt_number_blocks){.capacity = 2};
    MT_NEW(found->blocks, arena, found->capacity);
    return walk(&(finder){.found = found, .arena = arena, .open = {.t_column = -1}}, root);
}
