/* Reads fusion rules from rows a b c N. The indices count from 0 if one of them is 0, else from 1.
 * A row without any number is a header or a note, and so is one that starts with a word above or
 * below the rules. */
#include "io/read/fusion_rules.h"

#include <morita/category.h>

enum { WIDTH = 4, MULTIPLICITY = 3 };

static bool read_row(int64_t cells[WIDTH], mt_node *row)
{
    mt_node *cell = mt_node_first(row);
    for (int j = 0; j < WIDTH; j++, cell = mt_node_next(cell))
        if (cell == NULL || mt_node_text(cell) == NULL ||
            !mt_text_integer(&cells[j], mt_node_text(cell)) || cells[j] < 0)
            return false;
    return cell == NULL;
}

bool mt_fusion_rules_match(mt_node *list)
{
    int64_t rules = 0, others = 0, cells[WIDTH];
    bool repeats = false; /* a product a a, which no row of a Cayley table without labels has */
    for (mt_node *row = mt_node_row(mt_node_first(list)); row != NULL && others <= rules + 64;
         row = mt_node_row(mt_node_next(row)))
        if (read_row(cells, row)) {
            rules++;
            repeats |= cells[0] == cells[1] && cells[1] == cells[2];
        } else {
            others += !mt_row_is_text(row);
        }
    return rules > others && (repeats || rules > WIDTH + 1);
}

static int compare_rules(const void *left, const void *right, void *context)
{
    (void)context;
    const mt_fusion_rule *x = left, *y = right;
    if (x->a != y->a)
        return MT_COMPARE(x->a, y->a);
    return x->b != y->b ? MT_COMPARE(x->b, y->b) : MT_COMPARE(x->c, y->c);
}

/* The rules in the order of the file, with its indices. */
static mt_status collect(mt_fusion_rule **rules, int64_t *count, mt_arena *arena, mt_node *list)
{
    int64_t capacity = 0, cells[WIDTH];
    for (mt_node *row = mt_node_row(mt_node_first(list)); row != NULL;
         row = mt_node_row(mt_node_next(row))) {
        MT_POLL();
        if (mt_row_is_text(row))
            continue;
        if (!read_row(cells, row))
            return MT_NODE_FAIL(row, "a fusion rule must be four natural numbers a b c N");
        if (MT_MAX(cells[0], MT_MAX(cells[1], cells[2])) > MT_MAX_MODULAR_RANK)
            return mt_node_blame(row, MT_FAIL(MT_LIMIT, "an index is past the limit of %d on rank",
                                              MT_MAX_MODULAR_RANK));
        MT_RESERVE(*rules, capacity, arena, *count + 1);
        (*rules)[(*count)++] = (mt_fusion_rule){.a = (int)cells[0],
                                                .b = (int)cells[1],
                                                .c = (int)cells[2],
                                                .multiplicity = cells[MULTIPLICITY],
                                                .row = row};
    }
    return *count > 0 ? MT_OK : MT_NODE_FAIL(list, "there are no fusion rules a b c N");
}

static mt_status check_complete(const mt_fusion_rules *r)
{
    int next = 0; /* the first pair (a, b) without a rule so far */
    for (int64_t i = 0; i < r->count; i++)
        next += r->rules[i].a * r->rank + r->rules[i].b == next;
    if (next == r->rank * r->rank)
        return MT_OK;
    return MT_FAIL(MT_INVALID, "as fusion rules a b c N, the rows lack the product of %d and %d",
                   next / r->rank + r->first_index, next % r->rank + r->first_index);
}

mt_status mt_fusion_rules_read(mt_fusion_rules *result, mt_arena *arena, mt_node *list)
{
    mt_fusion_rule *rules = NULL;
    int64_t count = 0;
    MT_TRY(collect(&rules, &count, arena, list));
    mt_sort(rules, (size_t)count, sizeof *rules, compare_rules, NULL);
    int first = 1, last = 0;
    for (int64_t i = 0; i < count; i++) {
        const mt_fusion_rule *r = &rules[i];
        first = MT_MIN(first, MT_MIN(r->a, MT_MIN(r->b, r->c)));
        last = MT_MAX(last, MT_MAX(r->a, MT_MAX(r->b, r->c)));
        if (i > 0 && compare_rules(r - 1, r, NULL) == 0 && r[-1].multiplicity != r->multiplicity)
            return MT_NODE_FAIL(r->row, "an earlier row gives this triple another multiplicity");
    }
    *result = (mt_fusion_rules){.rank = last + 1 - first, .first_index = first, .rules = rules};
    for (int64_t i = 0; i < count; i++) {
        mt_fusion_rule rule = rules[i];
        rule.a -= first;
        rule.b -= first;
        rule.c -= first;
        const int64_t kept = result->count;
        if (rule.multiplicity > 0 && (kept == 0 || compare_rules(&rules[kept - 1], &rule, NULL)))
            rules[result->count++] = rule;
    }
    return check_complete(result);
}
