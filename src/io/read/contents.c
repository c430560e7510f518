/* Finds the group, the elements and the cocycle in a document. A known key settles what its value
 * is. Other lists are told by their depth: 1 for elements, 2 for a table or sparse rows, 3 for
 * values. Data that could be the cocycle are never passed over in silence. */
#include "io/read/read.h"

typedef struct {
    mt_contents *contents;
    mt_node *matrices[2], *cube, *extra; /* without a known key; extra is one too many */
    mt_node *row;                        /* the first list of atoms that stands bare in the root */
    int64_t rows;
    bool data_seen;
} finder;

static mt_status fill(mt_node **slot, mt_node *item, const char *what)
{
    if (*slot != NULL)
        return MT_NODE_FAIL(item, "the file gives %s twice", what);
    *slot = item;
    return MT_OK;
}

static mt_status check_header(mt_node *item, const char *key)
{
    const char *text = mt_node_text(item) ? mt_node_text(item) : "";
    int64_t version;
    if (mt_text_among(key, "format") && !mt_text_among(text, "morita-category"))
        return MT_NODE_FAIL(item, "the format is '%s', not 'morita-category'",
                            mt_node_excerpt(item).text);
    if (mt_text_among(key, "version") && (!mt_text_integer(&version, text) || version != 1))
        return MT_NODE_FAIL(item, "the file has version %s, and this morita reads version 1",
                            mt_node_excerpt(item).text);
    return MT_OK;
}

static bool is_record(mt_node *item)
{
    mt_node *first = mt_node_first(item);
    return first != NULL && mt_node_key(first) != NULL;
}

/* A list such as [elements, values]. */
static bool is_mixed(mt_node *item)
{
    mt_node *first = mt_node_first(item), *second = first ? mt_node_next(first) : NULL;
    return second != NULL && mt_node_depth(first) != mt_node_depth(second);
}

static void add_spare(mt_contents *c, mt_node *item)
{
    if (c->spare_count < MT_LENGTH(c->spare))
        c->spare[c->spare_count++] = item;
}

static void add_matrix(finder *f, mt_node *item)
{
    *(!f->matrices[0] ? &f->matrices[0] : !f->matrices[1] ? &f->matrices[1] : &f->extra) = item;
}

static mt_status search(finder *f, mt_node *list);

static mt_status place_by_shape(finder *f, mt_node *item, mt_node *list)
{
    const int depth = mt_node_depth(item);
    const bool bare = mt_node_key(item) == NULL, top = list == f->contents->root;
    if (depth == 0 && bare && (f->data_seen || !top))
        return MT_NODE_FAIL(item, "unexpected '%s'", mt_node_excerpt(item).text);
    f->contents->loose += depth == 0 && bare;
    if (depth == 0)
        return MT_OK;
    f->data_seen = true;
    if (is_mixed(item))
        return search(f, item);
    if (depth == 1 && bare && top)
        f->row = f->rows++ == 0 ? item : f->row;
    else if (depth == 1)
        add_spare(f->contents, item);
    else if (depth == 2)
        add_matrix(f, item);
    else
        *(f->cube == NULL ? &f->cube : &f->extra) = item;
    return MT_OK;
}

static mt_status place(finder *f, mt_node *item, mt_node *list)
{
    mt_contents *c = f->contents;
    const char *key = mt_node_key(item) ? mt_node_key(item) : "";
    const bool atom = mt_node_text(item) != NULL;
    MT_TRY(check_header(item, key));
    if (is_record(item))
        return search(f, item);
    if (mt_text_among(key, "modulus mod") || (atom && mt_text_among(key, "m")))
        return fill(&c->modulus, item, "the modulus");
    if (atom && mt_text_among(key, "group presentation"))
        return fill(&c->notation, item, "the group");
    if (mt_text_among(key, "table group cayley_table multiplication_table"))
        return fill(&c->table, item, "the table");
    if (mt_text_among(key, "elements names words"))
        return fill(&c->elements, item, "the elements");
    if (mt_text_among(key, "values cocycle omega \u03c9") && !(is_mixed(item) && *key != 'v'))
        return fill(&c->values, item, "the cocycle");
    return place_by_shape(f, item, list);
}

static mt_status search(finder *f, mt_node *list)
{
    for (mt_node *item = mt_node_first(list); item != NULL; item = mt_node_next(item)) {
        MT_POLL();
        MT_TRY(place(f, item, list));
    }
    return MT_OK;
}

/* Whether most rows have the four cells of g,h,k,value. */
static bool looks_sparse(mt_node *matrix)
{
    int64_t balance = 0;
    for (mt_node *row = mt_node_row(mt_node_first(matrix)); row != NULL;
         row = mt_node_row(mt_node_next(row)))
        balance += mt_node_count(row) == 4 ? 1 : -1;
    return balance >= 0;
}

mt_status mt_contents_find(mt_contents *c, mt_node *root, bool group_known)
{
    *c = (mt_contents){.root = root};
    finder f = {.contents = c};
    MT_TRY(search(&f, root));
    const bool keyed = c->values != NULL;
    if (!keyed)
        c->values = f.cube;
    if (f.rows == 1 && (c->values != NULL || f.matrices[0] != NULL))
        add_spare(c, f.row);
    else if (f.rows > 0)
        add_matrix(&f, root);
    mt_node **matrix = f.matrices;
    if (c->table == NULL && *matrix != NULL &&
        (c->values || (!group_known && (!c->notation || !looks_sparse(*matrix)))))
        c->table = *matrix++;
    if (c->values == NULL)
        c->values = *matrix++;
    if (!keyed && matrix < f.matrices + 2 && *matrix != NULL)
        f.extra = *matrix;
    if (!keyed && f.extra != NULL)
        return MT_NODE_FAIL(f.extra, "several lists could be the cocycle; keep one, or call it "
                                     "'values'");
    if (c->modulus != NULL && c->values == NULL)
        return MT_NODE_FAIL(c->modulus, "the file has a modulus but no values of a cocycle");
    return MT_OK;
}
