/* Tells the layout of the values of a cochain from the shape of their list. */
#include "io/read/layout.h"

#include "io/data/tuple.h"
#include "io/read/f_symbols.h"
#include "io/read/nested_values.h"
#include "io/read/row_values.h"

/* Python's [(g, h, k, value), ...], whose rows are atoms. */
static bool is_list_of_tuples(mt_node *list, int degree)
{
    const char *text = mt_node_text(mt_node_first(list));
    mt_tuple tuple;
    mt_tuple_split(&tuple, text);
    return *text == '(' && tuple.count == degree + 1;
}

/* [[[g, h, k], value], ...] or [[g, h, k, [re, im]], ...]. */
static bool has_grouped_rows(mt_node *list)
{
    mt_node *first = mt_node_first(mt_node_first(list));
    mt_node *second = first ? mt_node_next(first) : NULL;
    return second != NULL && mt_node_next(second) == NULL && mt_node_depth(first) == 1 &&
           (mt_node_depth(second) == 0 || (mt_node_count(first) > 2 && mt_node_count(second) == 2));
}

mt_status mt_values_walk(bool *sparse, const mt_file_domain *domain, const mt_contents *contents,
                         mt_entry_visitor *visit, void *data)
{
    const int degree = contents->degree;
    const mt_walk walk = {.domain = domain,
                          .order = domain->listed.group->order,
                          .degree = degree,
                          .visit = visit,
                          .data = data};
    mt_node *list = contents->values;
    *sparse = false;
    if (contents->f_symbols != NULL)
        return mt_f_symbols_walk(&walk, contents->f_symbols);
    mt_node *first = mt_node_first(list);
    const bool sheet = list == contents->root;
    if (contents->scattered || (!sheet && first != NULL && mt_node_key(first) != NULL))
        return mt_nested_values_walk(sparse, &walk, list, contents->scattered);
    const int depth = sheet ? 2 : mt_node_depth(list);
    if (depth == 1 && first != NULL && !is_list_of_tuples(list, degree))
        return mt_flat_values_walk(&walk, list);
    if (depth == 1 || depth == 2 || (depth == 3 && has_grouped_rows(list)))
        return mt_row_values_walk(sparse, &walk, list, sheet);
    if (depth == degree || depth == degree + 1)
        return mt_nested_values_walk(sparse, &walk, list, false);
    static const char *const counts[] = {"", "one", "two", "three", "four"};
    return MT_NODE_FAIL(list,
                        "the cocycle must be one list nested %s deep, or rows of elements "
                        "and a value",
                        counts[degree]);
}
