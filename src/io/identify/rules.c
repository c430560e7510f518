/* Reads fusion rules in three layouts: rows a b c N, an array N[a][b][c], and the products that the
 * command fusion writes, as records or as rows such as "3 4 X5 + 2 X6". For a centre, which is
 * commutative, that command writes only the products with a <= b. */
#include <stdlib.h>

#include "io/identify/layouts.h"
#include "io/read/fusion_rules.h"

enum { SAMPLE_ROWS = 8 };

typedef struct {
    mt_arena *arena;
    int rank;
    mt_given_rule *rules;
    int64_t count, capacity;
} collector;

/* The simple objects are numbered from 0. */
static mt_status add_rule(collector *c, mt_node *place, const int64_t simples[3], int64_t N)
{
    for (int k = 0; k < 3; k++) {
        if (simples[k] < 0 || simples[k] >= MT_MAX_MODULAR_RANK || N < 0 || N > INT32_MAX)
            return MT_NODE_FAIL(place, "a number of this fusion rule is out of range");
        c->rank = MT_MAX(c->rank, (int)simples[k] + 1);
    }
    if (N == 0)
        return MT_OK;
    MT_RESERVE(c->rules, c->capacity, c->arena, c->count + 1);
    c->rules[c->count++] = (mt_given_rule){
        .a = (int)simples[0], .b = (int)simples[1], .c = (int)simples[2], .multiplicity = (int)N};
    return MT_OK;
}

static bool is_natural(int64_t *n, mt_node *node)
{
    return node != NULL && mt_node_text(node) != NULL && mt_text_integer(n, mt_node_text(node)) &&
           *n >= 0;
}

/* ---- Rows and arrays ---- */

/* Four rows of S and four of T would pass for rules, were it not for their signs. */
static bool has_rule_rows(mt_node *list)
{
    mt_node *row = mt_node_row(mt_node_first(list));
    int64_t n;
    for (int i = 0; i < SAMPLE_ROWS && row != NULL; i++, row = mt_node_row(mt_node_next(row)))
        for (mt_node *cell = mt_node_first(row); cell && !mt_row_is_text(row);
             cell = mt_node_next(cell))
            if (!is_natural(&n, cell))
                return false;
    return mt_fusion_rules_match(list);
}

static mt_status read_rows(collector *c, mt_node *list)
{
    MT_SCRATCH(scratch);
    mt_fusion_rules read;
    MT_TRY(mt_fusion_rules_read(&read, &scratch, list));
    for (const mt_fusion_rule *r = read.rules; r < read.rules + read.count; r++)
        MT_TRY(add_rule(c, r->row, (const int64_t[]){r->a, r->b, r->c}, r->multiplicity));
    return MT_OK;
}

/* Whether the node is an array of natural numbers, of this depth and with all sides of this size.
 */
static bool is_cube(mt_node *node, int depth, int64_t size)
{
    int64_t n;
    if (depth == 0)
        return is_natural(&n, node);
    if (mt_node_text(node) != NULL || mt_node_count(node) != size)
        return false;
    for (mt_node *item = mt_node_first(node); item != NULL; item = mt_node_next(item))
        if (!is_cube(item, depth - 1, size))
            return false;
    return true;
}

static mt_status read_cube(collector *c, mt_node *node, int depth, int64_t simples[3])
{
    int64_t N = 0;
    if (depth == 3)
        return is_natural(&N, node) ? add_rule(c, node, simples, N) : MT_OK;
    MT_POLL();
    simples[depth] = 0;
    for (mt_node *item = mt_node_first(node); item; item = mt_node_next(item), simples[depth]++)
        MT_TRY(read_cube(c, item, depth + 1, simples));
    return MT_OK;
}

/* ---- What the command fusion writes ---- */

static mt_node *field(mt_node *record, const char *keys)
{
    mt_node *item = mt_node_text(record) ? NULL : mt_node_first(record);
    while (item != NULL && !(mt_node_key(item) && mt_text_among(mt_node_key(item), keys)))
        item = mt_node_next(item);
    return item;
}

static mt_status read_product_record(collector *c, mt_node *product)
{
    int64_t a, b, simple, N;
    mt_node *summands = field(product, "summands");
    if (!is_natural(&a, field(product, "left")) || !is_natural(&b, field(product, "right")) ||
        summands == NULL || mt_node_text(summands) != NULL)
        return MT_NODE_FAIL(product, "a product needs the keys left, right and summands");
    for (mt_node *item = mt_node_first(summands); item != NULL; item = mt_node_next(item)) {
        if (!is_natural(&simple, field(item, "simple")) ||
            !is_natural(&N, field(item, "multiplicity")))
            return MT_NODE_FAIL(item, "a summand needs the keys simple and multiplicity");
        MT_TRY(add_rule(c, item, (const int64_t[]){a - 1, b - 1, simple - 1}, N));
    }
    return MT_OK;
}

/* The sum may be cut into cells anywhere between its terms and factors. */
static mt_status read_product_row(collector *c, mt_node *row)
{
    int64_t a, b, N = 1;
    mt_node *cell = mt_node_first(row);
    if (!is_natural(&a, cell) || !is_natural(&b, mt_node_next(cell)))
        return MT_NODE_FAIL(row, "expected two simple objects and their product");
    for (cell = mt_node_next(mt_node_next(cell)); cell != NULL; cell = mt_node_next(cell))
        for (const char *at = mt_node_text(cell);;) {
            if (at == NULL)
                return MT_NODE_FAIL(row, "expected a sum such as X1 + 2 X3");
            at += strspn(at, " +*");
            if (*at == '\0')
                break;
            const bool simple = *at == 'X';
            at += simple ? 1 + (at[1] == '_') : 0;
            char *end;
            const long long n = strtoll(at, &end, 10);
            if (simple && mt_is_digit(*at))
                MT_TRY(add_rule(c, row, (const int64_t[]){a - 1, b - 1, n - 1}, N));
            N = simple ? 1 : n;
            at = mt_is_digit(*at) ? end : NULL;
        }
    return MT_OK;
}

static mt_status add_other_order(collector *c)
{
    const int64_t count = c->count;
    for (int64_t i = 0; i < count; i++)
        if (c->rules[i].a > c->rules[i].b) /* then both orders were written */
            return MT_OK;
    for (int64_t i = 0; i < count; i++) {
        const mt_given_rule r = c->rules[i];
        if (r.a != r.b)
            MT_TRY(add_rule(c, NULL, (const int64_t[]){r.b, r.a, r.c}, r.multiplicity));
    }
    return MT_OK;
}

static mt_status read_products(collector *c, mt_node *first, bool records)
{
    for (mt_node *item = first; item != NULL; item = mt_node_next(item)) {
        MT_POLL();
        if (records || mt_node_text(item) == NULL)
            MT_TRY(records ? read_product_record(c, item) : read_product_row(c, item));
    }
    return add_other_order(c);
}

/* The place of the cell with this text in the row, or -1. */
static int column_of(mt_node *row, const char *heading)
{
    int column = 0;
    for (mt_node *cell = mt_node_first(row); cell != NULL; cell = mt_node_next(cell), column++)
        if (mt_text_among(mt_node_excerpt(cell).text, heading))
            return column;
    return -1;
}

static bool is_usual_header(mt_node *row)
{
    return mt_node_count(row) == 3 && column_of(row, "product") == 2;
}

/* The header "i j product" among the first rows, perhaps in another order or with more columns; or
 * NULL. */
static mt_node *find_header(mt_node *list)
{
    mt_node *row = mt_node_row(mt_node_first(list));
    for (int i = 0; i < SAMPLE_ROWS && row != NULL; i++, row = mt_node_row(mt_node_next(row)))
        if (is_usual_header(row) || (column_of(row, "product") >= 0 && column_of(row, "i") >= 0 &&
                                     column_of(row, "j") >= 0))
            return row;
    return NULL;
}

/* With i and j exchanged, the rules would be those of the opposite category. */
static mt_status read_product_table(collector *c, mt_node *header)
{
    if (!is_usual_header(header) || column_of(header, "j") == 0)
        return MT_NODE_FAIL(header, "a table of products must have just the columns i, j and "
                                    "product, in this order");
    return read_products(c, mt_node_next(header), false);
}

/* ---- Choosing the layout ---- */

/* Looks at the list, then under a key that names rules, then into the list's only list. */
static mt_status read_layout(collector *c, mt_node *list)
{
    if (mt_node_text(list) != NULL || mt_node_first(list) == NULL)
        return MT_OK;
    if (field(mt_node_first(list), "summands") != NULL)
        return read_products(c, mt_node_first(list), true);
    if (find_header(list) != NULL)
        return read_product_table(c, find_header(list));
    if (is_cube(list, 3, mt_node_count(list)))
        return read_cube(c, list, 0, (int64_t[3]){0});
    if (has_rule_rows(list))
        return read_rows(c, list);
    mt_node *inner = field(list, "N Nijk Nabc fusion rules fusion_rules products");
    if (inner == NULL && mt_node_count(list) == 1)
        inner = mt_node_first(list);
    return inner != NULL ? read_layout(c, inner) : MT_OK;
}

mt_status mt_rules_layout_read(mt_given_fusion_rules *rules, mt_arena *arena, mt_node *root)
{
    collector c = {.arena = arena};
    MT_TRY(read_layout(&c, root));
    *rules = (mt_given_fusion_rules){.rank = c.rank, .count = c.count, .rules = c.rules};
    return MT_OK;
}
