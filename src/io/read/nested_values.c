/* Walks through values that are nested by their arguments. An argument is given by the place of an
 * item in its list, or by its key: one element, or all that remain. A first pass collects the keys,
 * since their numbers may count from 0 or 1, and a second visits the values. */
#include "io/read/nested_values.h"

#include <inttypes.h>

#include "io/data/tuple.h"
#include "io/read/contents.h"

typedef struct {
    const mt_walk *walk;
    mt_cell_set keys;
    const mt_element *elements; /* of the keys; NULL until they are resolved */
    bool visiting;
} nested_walk;

static bool has_key_among(mt_node *node, const char *keys)
{
    return mt_node_key(node) != NULL && mt_text_among(mt_node_key(node), keys);
}

mt_status mt_entry_of(mt_entry *entry, mt_node *node)
{
    static const char real[] = "re real r", imaginary[] = "im imag imaginary i";
    *entry = (mt_entry){.node = node, .text = mt_node_text(node)};
    if (entry->text != NULL)
        return MT_OK;
    mt_node *first = mt_node_first(node), *second = first ? mt_node_next(first) : NULL;
    if (second != NULL && mt_node_next(second) == NULL) {
        const bool swapped = has_key_among(first, imaginary) && has_key_among(second, real);
        const bool named = has_key_among(first, real) && has_key_among(second, imaginary);
        if (swapped || named || (!mt_node_key(first) && !mt_node_key(second))) {
            entry->text = mt_node_text(swapped ? second : first);
            entry->imaginary = mt_node_text(swapped ? first : second);
        }
    }
    if (entry->text == NULL || entry->imaginary == NULL)
        return MT_NODE_FAIL(node, "expected a value of the cocycle, not a list");
    return MT_OK;
}

static mt_status walk_level(nested_walk *w, mt_node *node, int remaining, int64_t place);

static mt_status check_length(const mt_walk *walk, mt_node *list)
{
    if (mt_node_text(list) != NULL)
        return MT_NODE_FAIL(list, "expected a list of %d entries, not '%s'", walk->order,
                            mt_node_excerpt(list).text);
    const int64_t count = mt_node_count(list);
    if (count != walk->order)
        return MT_NODE_FAIL(
            list, "this list of the cocycle has %" PRId64 " entries, and the group has %d elements",
            count, walk->order);
    return MT_OK;
}

static mt_status walk_list(nested_walk *w, mt_node *list, int remaining, int64_t place)
{
    const int n = w->walk->order;
    mt_node *item = mt_node_first(list);
    int i = 0;
    for (; i < n && item != NULL; i++, item = mt_node_next(item)) {
        if (mt_node_key(item) != NULL)
            return MT_NODE_FAIL(item, "an entry with a key stands among entries without");
        const int64_t next = place * n + mt_listed_at(&w->walk->domain->listed, i);
        MT_TRY(walk_level(w, item, remaining - 1, next));
    }
    return i < n || item != NULL ? check_length(w->walk, list) : MT_OK;
}

/* How many arguments a key gives. (1,2) may also be one element, and then a list follows. */
static int arguments_in(const mt_tuple *key, mt_node *item, int remaining)
{
    const int depth = mt_node_depth(item);
    if (depth == 0 || (depth == 1 && key->count == remaining && mt_node_count(item) == 2))
        return remaining;
    return key->count == remaining - depth ? key->count : 1;
}

static mt_status walk_keyed(nested_walk *w, mt_node *item, int remaining, int64_t place)
{
    const char *key = mt_node_key(item);
    if (key == NULL)
        return MT_NODE_FAIL(item, "an entry without a key stands among entries with keys");
    mt_tuple tuple;
    mt_tuple_split(&tuple, key);
    const int count = arguments_in(&tuple, item, remaining);
    if (count > 1 && tuple.count != count)
        return MT_NODE_FAIL(item, "the key '%s' must list %d elements",
                            mt_excerpt_of(key, strlen(key)).text, count);
    const bool whole = count == 1 && (w->walk->degree > 1 || tuple.name_length == 0);
    for (int i = 0, index; i < count; i++) {
        MT_TRY(mt_cell_set_add(&index, &w->keys, item, whole ? key : tuple.parts[i]));
        place = place * w->walk->order + (w->elements ? w->elements[index] : 0);
    }
    return walk_level(w, item, remaining - count, place);
}

static mt_status walk_level(nested_walk *w, mt_node *node, int remaining, int64_t place)
{
    if (remaining == 0) {
        mt_entry entry;
        MT_TRY(mt_entry_of(&entry, node));
        return w->visiting ? w->walk->visit(w->walk->data, place, &entry) : MT_OK;
    }
    MT_POLL();
    mt_node *first = mt_node_first(node);
    if (first == NULL || mt_node_key(first) == NULL)
        return first == NULL && mt_node_key(node) != NULL && mt_node_text(node) == NULL
                   ? MT_OK /* an empty record */
                   : walk_list(w, node, remaining, place);
    for (mt_node *item = first; item != NULL; item = mt_node_next(item))
        MT_TRY(walk_keyed(w, item, remaining, place));
    return MT_OK;
}

/* The next item with indices, from this one on. */
static mt_node *next_indexed(mt_node *item, int degree)
{
    while (item != NULL && !mt_key_has_indices(mt_node_key(item), degree))
        item = mt_node_next(item);
    return item;
}

/* Equations must all be for one function. */
static mt_status check_same_name(mt_node *item, mt_node *first)
{
    const char *key = mt_node_key(item), *first_key = mt_node_key(first);
    const size_t length = strcspn(first_key, "([{");
    if (mt_indexed_name_length(first_key) == 0 || strncmp(key, first_key, length + 1) == 0)
        return MT_OK;
    return MT_NODE_FAIL(item, "'%s' and '%s' are not values of one function",
                        mt_excerpt_of(first_key, strlen(first_key)).text,
                        mt_excerpt_of(key, strlen(key)).text);
}

static mt_status walk_scattered(nested_walk *w, mt_node *first)
{
    const int degree = w->walk->degree;
    for (mt_node *item = first; item != NULL; item = next_indexed(mt_node_next(item), degree)) {
        MT_POLL();
        MT_TRY(check_same_name(item, first));
        MT_TRY(walk_keyed(w, item, degree, 0));
    }
    return MT_OK;
}

/* Page k holds omega(g, h, k) in row g and column h. */
static mt_status walk_page(const mt_walk *walk, mt_node *page, mt_element k)
{
    const mt_listed_group *listed = &walk->domain->listed;
    MT_TRY(check_length(walk, page));
    mt_node *row = mt_node_first(page);
    for (int i = 0; row != NULL; i++, row = mt_node_next(row)) {
        MT_POLL();
        MT_TRY(check_length(walk, row));
        mt_node *cell = mt_node_first(row);
        for (int j = 0; cell != NULL; j++, cell = mt_node_next(cell)) {
            const int64_t gh = mt_listed_at(listed, i) * walk->order + mt_listed_at(listed, j);
            mt_entry entry;
            MT_TRY(mt_entry_of(&entry, cell));
            MT_TRY(walk->visit(walk->data, gh * walk->order + k, &entry));
        }
    }
    return MT_OK;
}

static mt_status walk_pages(const mt_walk *walk, mt_node *first)
{
    const int start = mt_key_page(mt_node_key(first));
    int k = 0;
    for (mt_node *page = first; page != NULL; page = next_indexed(mt_node_next(page), 3), k++) {
        MT_TRY(check_same_name(page, first));
        if (start > 1 || k == walk->order || mt_key_page(mt_node_key(page)) != start + k)
            return MT_NODE_FAIL(page, "the pages must be numbered 1 to %d, in order", walk->order);
        MT_TRY(walk_page(walk, page, mt_listed_at(&walk->domain->listed, k)));
    }
    if (k < walk->order)
        return MT_NODE_FAIL(first, "the array has %d pages, and the group has %d elements", k,
                            walk->order);
    return MT_OK;
}

/* Whether the first entry of some level has a key. Else one pass is enough. */
static bool has_keys(mt_node *list, int degree)
{
    for (int i = 0; i < degree && (list = mt_node_first(list)) != NULL; i++)
        if (mt_node_key(list) != NULL)
            return true;
    return false;
}

mt_status mt_nested_values_walk(bool *sparse, const mt_walk *walk, mt_node *list, bool scattered)
{
    MT_SCRATCH(scratch);
    mt_node *first = scattered ? next_indexed(mt_node_first(list), walk->degree) : NULL;
    *sparse = false;
    if (first != NULL && mt_key_page(mt_node_key(first)) >= 0)
        return walk_pages(walk, first);
    nested_walk w = {.walk = walk, .keys = {.arena = &scratch}};
    *sparse = first != NULL || has_keys(list, walk->degree);
    if (*sparse) {
        mt_element *elements;
        MT_TRY(first ? walk_scattered(&w, first) : walk_level(&w, list, walk->degree, 0));
        MT_TRY(mt_file_domain_resolve(&elements, walk->domain, &w.keys));
        w.elements = elements;
    }
    w.visiting = true;
    MT_TRY(first ? walk_scattered(&w, first) : walk_level(&w, list, walk->degree, 0));
    if (!*sparse && w.keys.dictionary.count > 0)
        return MT_NODE_FAIL(w.keys.cells[0].node, "entries with keys stand among entries without");
    return MT_OK;
}
