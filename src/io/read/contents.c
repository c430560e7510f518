/* Finds the group, the elements and the cochain in a document. A known key settles what its value
 * is. Other lists are told by their shape: a matrix is a table or sparse rows, and a list nested
 * three deep holds values. Everything else is collected as unread; see unread.c. */
#include "io/read/contents.h"

#include <morita/category.h>

#include "io/data/tuple.h"
#include "io/read/f_symbols.h"
#include "io/read/fusion_rules.h"

static const char table_keys[] = "table group cayley_table multiplication_table";
static const char element_keys[] = "elements names words";
static const char value_keys[] = "values cocycle omega \u03c9";
static const char modulus_keys[] = "modulus mod denominator";
/* Of lists that describe the group, and whose shape means nothing. */
static const char description_keys[] = "generators gens relations classes";

typedef struct {
    mt_contents *contents;
    bool group_known;
    mt_node *matrices[2], *cube, *extra; /* without a known key; extra is one too many */
    mt_node *row;                        /* the first list of atoms that stands bare in the root */
    int64_t rows;
    bool data_seen;
} finder;

mt_status mt_contents_add_unread(mt_contents *c, mt_node *node)
{
    MT_RESERVE(c->unread, c->unread_capacity, c->arena, c->unread_count + 1);
    c->unread[c->unread_count++] = node;
    return MT_OK;
}

/* Spaces separate arguments only if one of them is short, or no plain word. */
static bool is_phrase(const mt_tuple *tuple, const char *key)
{
    bool words = strpbrk(key, ",|;[(") == NULL;
    for (int i = 0; words && i < tuple->count; i++)
        for (const char *c = tuple->parts[i]; words && *c != '\0'; c++)
            words = mt_is_letter(*c) && tuple->parts[i][1] != '\0';
    return words;
}

bool mt_key_has_indices(const char *key, int degree)
{
    if (key == NULL || strpbrk(key, ",|;[( ") == NULL)
        return false;
    if (mt_key_page(key) >= 0)
        return degree == 3;
    mt_tuple tuple;
    mt_tuple_split(&tuple, key);
    return tuple.count == degree && !is_phrase(&tuple, key) && strncmp(key, "Out[", 4) != 0;
}

/* ---- Shapes ---- */

static bool is_record(mt_node *item)
{
    mt_node *first = mt_node_first(item);
    return first != NULL && mt_node_key(first) != NULL;
}

/* One of several flat records with the same keys, as in JSON Lines. */
static bool is_line_of_records(const finder *f, mt_node *record)
{
    mt_node *other = f->row ? f->row : mt_node_next(record);
    return other != NULL && is_record(other) && mt_node_depth(record) == 1 &&
           strcmp(mt_node_key(mt_node_first(record)), mt_node_key(mt_node_first(other))) == 0;
}

/* A list such as [elements, values]. */
static bool is_mixed(mt_node *item)
{
    mt_node *first = mt_node_first(item), *second = first ? mt_node_next(first) : NULL;
    return second != NULL && mt_node_depth(first) != mt_node_depth(second);
}

static bool is_known_key(const char *key)
{
    return mt_text_among(key, table_keys) || mt_text_among(key, element_keys) ||
           mt_text_among(key, value_keys) || mt_text_among(key, modulus_keys) ||
           mt_text_among(key, "presentation coordinates label format version mu \u03bc real imag");
}

/* Whether the items of a record have one depth, and keys that may be elements. */
static bool is_uniform(mt_node *record)
{
    const int depth = mt_node_depth(record) - 1;
    for (mt_node *item = mt_node_first(record); item != NULL; item = mt_node_next(item))
        if (mt_node_key(item) == NULL || is_known_key(mt_node_key(item)) ||
            mt_node_depth(item) != depth)
            return false;
    return true;
}

/* {"e": {"e": "e", "a": "a"}, "a": ...} or {"e,e": "e", ...}: the first product is an element. */
static bool is_keyed_table(mt_node *record)
{
    const int depth = mt_node_depth(record);
    mt_node *first = mt_node_first(record);
    if (depth > 2 || !is_uniform(record))
        return false;
    if (depth == 1)
        return mt_key_has_indices(mt_node_key(first), 2);
    mt_node *product = mt_node_first(first);
    for (mt_node *row = first; product != NULL && row != NULL; row = mt_node_next(row))
        if (strcmp(mt_node_key(row), mt_node_text(product)) == 0)
            return mt_node_count(first) == mt_node_count(record);
    return false;
}

/* {"a": {"b": {"c": value}}}, or {"a": [[...]], "b": [[...]]}. */
static bool is_keyed_cochain(mt_node *record, int degree, bool named)
{
    const int depth = mt_node_depth(record);
    if (depth < degree || depth > degree + 1 || !is_uniform(record) ||
        mt_key_has_indices(mt_node_key(mt_node_first(record)), degree))
        return false;
    int levels = 0;
    for (mt_node *level = record; is_record(level) && (level == record || is_uniform(level));
         level = mt_node_first(level))
        levels++;
    if (depth > degree) { /* only if the values are pairs */
        mt_node *value = record;
        for (int i = 0; i < degree; i++)
            value = mt_node_first(value);
        if (mt_node_count(value) != 2)
            return false;
    }
    return levels >= degree || mt_node_count(record) >= (named ? 2 : 3);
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

/* Whether the widest rows are about as many as their cells, as in a Cayley table. */
static bool looks_square(mt_node *matrix)
{
    int64_t width = 0, rows = 0;
    for (mt_node *row = mt_node_row(mt_node_first(matrix)); row != NULL;
         row = mt_node_row(mt_node_next(row))) {
        const int64_t count = mt_node_count(row);
        rows = count > width ? 1 : rows + (count == width);
        width = MT_MAX(width, count);
    }
    return rows > 1 && rows >= width - 1 && rows <= width + 1;
}

/* ---- The search ---- */

static mt_status fill(mt_node **slot, mt_node *item, const char *what)
{
    if (*slot != NULL)
        return MT_NODE_FAIL(item, "the file gives %s twice", what);
    *slot = item;
    return MT_OK;
}

/* The keys that say what kind of data the file holds. */
static mt_status check_kind(mt_node *item, const char *key)
{
    const char *text = mt_node_text(item) ? mt_node_text(item) : "";
    int64_t number;
    if (mt_text_among(key, "format") && !mt_text_among(text, "morita-category morita-symbols"))
        return MT_NODE_FAIL(item, "the format is '%s', not 'morita-category'",
                            mt_node_excerpt(item).text);
    if (mt_text_among(key, "version") && (!mt_text_integer(&number, text) || number != 1))
        return MT_NODE_FAIL(item, "the file has version %s, and this morita reads version 1",
                            mt_node_excerpt(item).text);
    if (mt_text_among(key, "arguments") && mt_node_first(item) != NULL)
        return MT_NODE_FAIL(item, "these are the values for fixed arguments, not the whole table");
    return MT_OK;
}

static void add_matrix(finder *f, mt_node *item)
{
    *(!f->matrices[0] ? &f->matrices[0] : !f->matrices[1] ? &f->matrices[1] : &f->extra) = item;
}

static void add_cube(finder *f, mt_node *item)
{
    *(f->cube == NULL ? &f->cube : &f->extra) = item;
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
        return bare ? MT_OK : mt_contents_add_unread(f->contents, item);
    f->data_seen = true;
    if (is_mixed(item))
        return search(f, item);
    if (depth == 1 && bare && top)
        f->row = f->rows++ == 0 ? item : f->row;
    else if (depth == 1)
        return mt_contents_add_unread(f->contents, item);
    else if (depth == 2)
        add_matrix(f, item);
    else
        add_cube(f, item);
    return MT_OK;
}

static mt_status place_record(finder *f, mt_node *record, const char *key)
{
    mt_contents *c = f->contents;
    const bool named = mt_text_among(key, value_keys);
    if (!named && c->degree == 3 && is_keyed_table(record))
        return fill(&c->table, record, "the table");
    if (is_keyed_cochain(record, c->degree, named)) {
        if (named)
            return fill(&c->values, record, "the cocycle");
        add_cube(f, record);
        return MT_OK;
    }
    c->heading = named ? record : c->heading;
    return search(f, record);
}

static bool is_label(mt_node *item)
{
    const char *text = mt_node_text(item);
    return text != NULL && *text != '\0' && text[mt_label_length(text)] == '\0';
}

/* X@K, as the command category prints it for a group-theoretical category. */
static bool is_dual_name(mt_node *item)
{
    const char *text = mt_node_text(item);
    return text != NULL && mt_label_length(text) > 0 && text[mt_label_length(text)] == '@';
}

static bool is_null(mt_node *item)
{
    const char *text = mt_node_text(item);
    return text != NULL && (*text == '\0' || mt_text_among(text, "null fail none nothing"));
}

/* The slot of an item with a known key, or NULL. */
static mt_node **slot_of(const char **what, mt_contents *c, mt_node *item, const char *key)
{
    const bool atom = mt_node_text(item) != NULL;
    const struct {
        bool fits;
        const char *keys, *what;
        mt_node **slot;
    } parts[] = {
        {true, modulus_keys, "the modulus", &c->modulus},
        {atom, "m", "the modulus", &c->modulus},
        {atom || (mt_node_depth(item) == 1 && mt_node_count(item) == 2), "group presentation",
         "the group", &c->notation},
        {true, table_keys, "the table", &c->table},
        {is_label(item), "label category omega cocycle", "the label", &c->label},
        {is_dual_name(item), "name", "the label", &c->label},
        {true, element_keys, "the elements", &c->elements},
        {!is_mixed(item) || *key == 'v', value_keys, "the cocycle", &c->values},
        {c->degree == 2 && !atom, "mu \u03bc", "the cochain", &c->values},
        {!atom, "re real", "the cocycle", &c->values},
        {!atom, "im imag imaginary", "the imaginary parts", &c->imaginary},
        {!is_null(item), "coordinates", "the coordinates", &c->coordinates},
    };
    for (int i = 0; i < MT_LENGTH(parts); i++)
        if (parts[i].fits && mt_text_among(key, parts[i].keys)) {
            *what = parts[i].what;
            return parts[i].slot;
        }
    return NULL;
}

static mt_status place(finder *f, mt_node *item, mt_node *list)
{
    mt_contents *c = f->contents;
    const char *key = mt_node_key(item), *what;
    if (key == NULL && is_record(item) && !(list == c->root && is_line_of_records(f, item)))
        return place_record(f, item, "");
    if (key == NULL)
        return place_by_shape(f, item, list);
    if (mt_node_is_function(item)) {
        c->function = c->function ? c->function : item;
        return MT_OK;
    }
    if (mt_key_has_indices(key, c->degree)) {
        const bool again = c->scattered && c->values == list;
        c->scattered = true;
        if (c->values != NULL && !again)
            return MT_NODE_FAIL(item, "the file gives the cocycle twice");
        c->values = list;
        return MT_OK;
    }
    MT_TRY(check_kind(item, key));
    if (mt_text_among(key, description_keys) && !is_record(item))
        return mt_contents_add_unread(c, item);
    if (is_record(item))
        return place_record(f, item, key);
    mt_node **slot = slot_of(&what, c, item, key);
    if (slot != NULL)
        return fill(slot, item, what);
    if (c->id == NULL && !is_null(item) && mt_text_among(key, "id"))
        c->id = item;
    if (c->name == NULL && !is_null(item) && mt_node_text(item) && mt_text_among(key, "name g"))
        c->name = item;
    if (c->degree != 3 || mt_node_depth(item) != 2)
        return place_by_shape(f, item, list);
    if (mt_f_symbols_match(item))
        return fill(&c->f_symbols, item, "the F symbols");
    if (mt_text_among(key, "N Nabc fusion fusion_rules rules") && mt_fusion_rules_match(item))
        return fill(&c->fusion_rules, item, "the fusion rules");
    /* A braiding says nothing about the associator. */
    return strcmp(key, "R") == 0 && c->f_symbols ? MT_OK : place_by_shape(f, item, list);
}

static mt_status search(finder *f, mt_node *list)
{
    for (mt_node *item = mt_node_first(list); item != NULL; item = mt_node_next(item)) {
        MT_POLL();
        MT_TRY(place(f, item, list));
    }
    return MT_OK;
}

/* The rows in the root are the elements, a matrix or notes. */
static mt_status place_rows(finder *f)
{
    mt_contents *c = f->contents;
    if (f->rows == 1 && mt_node_count(f->row) == 1 && is_label(mt_node_first(f->row)))
        return fill(&c->label, mt_node_first(f->row), "the label");
    const bool described = c->label != NULL || c->coordinates != NULL || c->name != NULL;
    if (f->rows == 1 && !c->scattered && (c->values != NULL || f->matrices[0] != NULL))
        return mt_contents_add_unread(c, f->row);
    if (f->rows == 0)
        return MT_OK;
    const bool notes = c->scattered || (described && f->rows <= 4 && mt_row_is_text(f->row));
    if (notes && !looks_square(c->root))
        return mt_contents_add_unread(c, c->root);
    add_matrix(f, c->root);
    return MT_OK;
}

/* Gives a matrix without a known key its part, if one is still open. */
static bool place_matrix(finder *f, mt_node *matrix)
{
    mt_contents *c = f->contents;
    const bool has_group = f->group_known || c->notation || c->table || c->fusion_rules;
    if (c->degree == 3 && !c->values && !c->f_symbols && mt_f_symbols_match(matrix))
        c->f_symbols = matrix;
    else if (c->degree == 3 && !has_group && !c->values && mt_fusion_rules_match(matrix))
        c->fusion_rules = matrix;
    else if (c->degree == 3 && !c->table && !c->f_symbols &&
             (c->values || !has_group ||
              (!f->group_known && !looks_sparse(matrix) && looks_square(matrix))))
        c->table = matrix;
    else if (!c->values && !c->f_symbols)
        c->values = matrix;
    else
        return false;
    return true;
}

mt_status mt_contents_find(mt_contents *c, mt_arena *arena, mt_node *root, int degree,
                           bool group_known)
{
    *c = (mt_contents){.arena = arena, .root = root, .degree = degree};
    finder f = {.contents = c, .group_known = group_known};
    MT_TRY(search(&f, root));
    const bool keyed = c->values != NULL || c->f_symbols != NULL;
    if (f.cube != NULL && keyed)
        MT_TRY(mt_contents_add_unread(c, f.cube));
    else if (f.cube != NULL)
        c->values = f.cube;
    MT_TRY(place_rows(&f));
    for (int i = 0; i < MT_LENGTH(f.matrices) && f.matrices[i] != NULL; i++)
        if (!place_matrix(&f, f.matrices[i])) {
            MT_TRY(mt_contents_add_unread(c, f.matrices[i]));
            f.extra = keyed ? f.extra : f.matrices[i];
        }
    if (c->imaginary != NULL &&
        (c->values == NULL || mt_node_key(c->values) == NULL || c->scattered))
        return MT_NODE_FAIL(c->imaginary,
                            "the file has imaginary parts, but no list of real parts");
    if (f.extra != NULL || (c->values != NULL && c->f_symbols != NULL))
        return MT_NODE_FAIL(f.extra ? f.extra : c->f_symbols,
                            "several lists could be the cocycle; keep one, %s it 'values'",
                            keyed ? "and call" : "or call");
    return MT_OK;
}

/* Removes the first flat list of this length from the unread ones. A list of elements without a key
 * may have any length, so that a wrong one is named. */
static mt_node *take_list(mt_contents *c, int64_t length, bool any_if_bare)
{
    for (int64_t i = 0; i < c->unread_count; i++) {
        mt_node *list = c->unread[i];
        const char *key = mt_node_key(list);
        if (list == c->root || mt_node_depth(list) != 1 ||
            (key != NULL && mt_text_among(key, description_keys)) || list == c->id ||
            (mt_node_count(list) != length && (!any_if_bare || key != NULL)))
            continue;
        c->unread_count--;
        memmove(&c->unread[i], &c->unread[i + 1], (size_t)(c->unread_count - i) * sizeof list);
        return list;
    }
    return NULL;
}

void mt_contents_settle(mt_contents *c, int order, bool has_table)
{
    int64_t size = 1;
    for (int i = 0; i < c->degree; i++)
        size *= order;
    if (c->values == NULL && c->f_symbols == NULL && order > 1)
        c->values = take_list(c, size, false);
    if (c->elements != NULL || c->values == NULL || has_table)
        return;
    c->elements = take_list(c, order, true);
    if (c->elements == NULL && c->loose > 1) { /* a single loose atom is a title */
        c->elements = c->root;
        c->loose = 0;
    }
}
