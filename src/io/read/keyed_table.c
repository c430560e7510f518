/* Reads a Cayley table from a record: {"a": {"b": "ab", ...}, ...}, {"a": ["a", ...], ...} or
 * {"a,b": "ab", ...}. The elements are in the order in which they first stand as left factors. */
#include "io/data/tuple.h"
#include "io/read/elements.h"
#include "io/read/table.h"

typedef struct {
    mt_cell_set names;
    mt_magma *magma;
    bool *filled;
} keyed_table;

static mt_status find_name(int *place, keyed_table *t, mt_node *node, const char *text)
{
    MT_TRY(mt_cell_set_add(place, &t->names, node, text));
    if (*place >= t->magma->order)
        return MT_NODE_FAIL(node, "'%s' has no row in the table",
                            mt_excerpt_of(text, strlen(text)).text);
    return MT_OK;
}

static mt_status set_product(keyed_table *t, int x, int y, mt_node *cell)
{
    const int at = x * t->magma->order + y;
    int product;
    MT_TRY(find_name(&product, t, cell, mt_node_text(cell)));
    if (t->filled[at])
        return MT_NODE_FAIL(cell, "this is a second product of '%.60s' and '%.60s'",
                            t->magma->names[x], t->magma->names[y]);
    t->filled[at] = true;
    t->magma->products[at] = (mt_element)product;
    return MT_OK;
}

/* The left factor in the key of an item, and the right one if the item is a single product. */
static mt_status split_key(const char *factors[2], mt_tuple *tuple, mt_node *item)
{
    factors[0] = mt_node_key(item);
    factors[1] = NULL;
    if (mt_node_text(item) == NULL)
        return MT_OK;
    mt_tuple_split(tuple, factors[0]);
    if (tuple->count != 2)
        return MT_NODE_FAIL(item, "the key of a product must list two elements");
    factors[0] = tuple->parts[0];
    factors[1] = tuple->parts[1];
    return MT_OK;
}

static mt_status read_item(keyed_table *t, mt_node *item)
{
    mt_tuple tuple;
    const char *factors[2];
    int x, y = 0;
    MT_TRY(split_key(factors, &tuple, item));
    MT_TRY(find_name(&x, t, item, factors[0]));
    if (factors[1] != NULL) {
        MT_TRY(find_name(&y, t, item, factors[1]));
        return set_product(t, x, y, item);
    }
    for (mt_node *cell = mt_node_first(item); cell != NULL; cell = mt_node_next(cell), y++) {
        if (mt_node_key(cell) != NULL)
            MT_TRY(find_name(&y, t, cell, mt_node_key(cell)));
        if (y == t->magma->order)
            return MT_NODE_FAIL(item, "this row of the table has more than %d entries", y);
        MT_TRY(set_product(t, x, y, cell));
    }
    return MT_OK;
}

static mt_status read_names(keyed_table *t, mt_arena *arena, mt_node *record)
{
    for (mt_node *item = mt_node_first(record); item != NULL; item = mt_node_next(item)) {
        mt_tuple tuple;
        const char *factors[2];
        int place;
        MT_POLL();
        MT_TRY(split_key(factors, &tuple, item));
        MT_TRY(mt_cell_set_add(&place, &t->names, item, factors[0]));
    }
    const int n = t->names.dictionary.count;
    MT_TRY(mt_magma_numbered(t->magma, arena, n, 0));
    for (int x = 0; x < n; x++)
        MT_TRY(mt_format(&t->magma->names[x], arena, "%s", t->names.cells[x].text));
    return MT_OK;
}

mt_status mt_keyed_table_read(mt_magma *magma, mt_arena *arena, mt_node *record)
{
    MT_SCRATCH(scratch);
    keyed_table t = {.names = {.arena = &scratch}, .magma = magma};
    MT_TRY(read_names(&t, arena, record));
    const int n = magma->order;
    MT_NEW(t.filled, &scratch, n * n);
    for (mt_node *item = mt_node_first(record); item != NULL; item = mt_node_next(item)) {
        MT_POLL();
        MT_TRY(read_item(&t, item));
    }
    for (int i = 0; i < n * n; i++)
        if (!t.filled[i])
            return MT_NODE_FAIL(record, "the table lacks the product of '%.60s' and '%.60s'",
                                magma->names[i / n], magma->names[i % n]);
    return MT_OK;
}
