/* Finds the columns of S in a table. Headings S_1, S_2, ... name them, in any order and among any
 * others, as in the output of the command modular after a spreadsheet has handled it. Without these
 * they stand in order, perhaps after a column of labels. */
#include "io/identify/columns.h"

#include "io/data/number.h"

/* The k of a heading S_k or Sk, or 0. */
static int64_t s_index(const char *heading)
{
    int64_t k;
    if (heading == NULL || *heading != 'S')
        return 0;
    return mt_text_integer(&k, heading + 1 + (heading[1] == '_')) && k > 0 ? k : 0;
}

static bool names_columns(mt_node *header)
{
    mt_node *cell = header ? mt_node_first(header) : NULL;
    while (cell != NULL && s_index(mt_node_text(cell)) != 1)
        cell = mt_node_next(cell);
    return cell != NULL;
}

static mt_status from_headings(mt_s_columns *columns, mt_arena *arena, const mt_number_block *S)
{
    bool *seen;
    int64_t found = 0;
    MT_NEW(seen, arena, S->count);
    MT_NEW(columns->holds, arena, mt_node_count(S->header));
    for (mt_node *cell = mt_node_first(S->header); cell != NULL; cell = mt_node_next(cell)) {
        const char *heading = mt_node_text(cell) ? mt_node_text(cell) : "";
        const int64_t k = s_index(heading);
        if (k > S->count || (k > 0 && seen[k - 1]))
            return MT_NODE_FAIL(cell, "S has %d rows, so the column S_%lld is one too many",
                                (int)S->count, (long long)k);
        int holds = (int)k - 1;
        if (k > 0)
            found += seen[k - 1] = true;
        else if (columns->count == S->t_column)
            holds = MT_COLUMN_T;
        else
            holds = mt_text_among(heading, "simple") ? MT_COLUMN_NUMBER : MT_COLUMN_OTHER;
        if (holds == MT_COLUMN_OTHER && columns->other == NULL)
            columns->other = heading;
        columns->holds[columns->count++] = holds;
    }
    if (found < S->count)
        return MT_NODE_FAIL(S->header, "S has %d rows, but only %d columns", (int)S->count,
                            (int)found);
    return MT_OK;
}

/* Whether each row starts with the name of its simple object, or with its number from 0 or 1. */
static bool has_labels(const mt_number_block *S, int column)
{
    const int first = strcmp(mt_number_row_text(S->rows[0], column), "0") != 0;
    for (int i = 0; i < S->count; i++) {
        const char *text = mt_number_row_text(S->rows[i], column);
        mt_approximation x;
        int64_t number;
        if (mt_text_integer(&number, text)
                ? number != i + first
                : mt_number_approximate(&x, text) && !mt_is_letter(*text))
            return false;
    }
    return true;
}

mt_status mt_s_columns_find(mt_s_columns *columns, mt_arena *arena, const mt_number_block *S,
                            int t_column)
{
    *columns = (mt_s_columns){0};
    if (names_columns(S->header))
        return from_headings(columns, arena, S);
    columns->count = (int)S->count + (t_column >= 0);
    const bool labelled = S->rows[0].width == columns->count + 1 && has_labels(S, t_column == 0);
    columns->count += labelled;
    if (t_column >= columns->count)
        return MT_NODE_FAIL(S->rows[0].node, "S has %d rows, but more columns", (int)S->count);
    MT_NEW(columns->holds, arena, columns->count);
    for (int j = 0, next = labelled ? -1 : 0; j < columns->count; j++) {
        columns->holds[j] = j == t_column ? MT_COLUMN_T : next < 0 ? MT_COLUMN_OTHER : next;
        next += j != t_column;
    }
    return MT_OK;
}
