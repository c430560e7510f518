/* Reads symbols from the output of the command symbols, or from tables in the layouts of other
 * programs, which are told apart by their widths and by the rows whose first object is the unit. */
#include "io/verify/symbol_load.h"

#include <inttypes.h>

#include "io/read/f_symbols.h"
#include "io/read/fusion_rules.h"

static const char *const kind_names[] = {"N", "F", "R", "norms"};

/* ---- Rows ---- */

/* Which index each leading column holds. The others are 1. Then come one or two columns of value.
 */
typedef struct {
    mt_symbol_kind kind;
    int count, index[MT_MAX_SYMBOL_INDICES];
} column_order;

static const column_order orders[] = {
    {.kind = MT_SYMBOL_F, .count = 10, .index = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9}},
    {.kind = MT_SYMBOL_F, .count = 6, .index = {0, 1, 2, 3, 4, 7}},
    {.kind = MT_SYMBOL_R, .count = 5, .index = {0, 1, 2, 3, 4}},
    {.kind = MT_SYMBOL_R, .count = 3, .index = {0, 1, 2}},
    {.kind = MT_SYMBOL_NORM, .count = 4, .index = {0, 1, 2, 3}}};

static const column_order categorydata = {
    .kind = MT_SYMBOL_F, .count = 10, .index = {0, 1, 2, 3, 5, 4, 6, 8, 7, 9}};

static bool is_data(mt_node *row)
{
    return mt_node_text(row) == NULL && mt_node_first(row) != NULL && !mt_row_is_text(row);
}

static mt_node *first_data_row(mt_node *list)
{
    mt_node *row = mt_node_first(list);
    while (row != NULL && !is_data(row))
        row = mt_node_next(row);
    return row;
}

/* Where a is the unit and b is not, e = b stands in column 5 or in column 6. */
static bool is_categorydata(mt_node *row)
{
    for (; row != NULL; row = mt_node_next(row)) {
        int64_t index[6] = {0};
        mt_node *cell = is_data(row) ? mt_node_first(row) : NULL;
        for (int k = 0; k < 6 && cell != NULL && mt_node_text(cell); k++, cell = mt_node_next(cell))
            if (!mt_text_integer(&index[k], mt_node_text(cell)))
                break;
        if (index[0] == 1 && index[1] > 1)
            return index[4] == 1 && index[5] == index[1];
    }
    return false;
}

/* NULL if the row is as wide as no layout. */
static const column_order *order_of(mt_symbol_kind kind, mt_node *row)
{
    const int64_t width = mt_node_count(row);
    for (const column_order *o = orders; o < orders + MT_LENGTH(orders); o++)
        if (o->kind == kind && (width == o->count + 1 || width == o->count + 2))
            return o->count == 10 && is_categorydata(row) ? &categorydata : o;
    return NULL;
}

static mt_status parse_value(mt_number *x, mt_arena *arena, const char *real, const char *imaginary)
{
    MT_TRY(mt_number_parse(x, arena, real));
    if (imaginary == NULL)
        return MT_OK;
    mt_number y;
    MT_TRY(mt_number_parse(&y, arena, imaginary));
    if (x->approximate.imaginary != 0 || y.approximate.imaginary != 0)
        return MT_FAIL(MT_INVALID, "the real and the imaginary part must be real numbers");
    x->approximate.imaginary = y.approximate.real;
    x->approximate.places = MT_MAX(x->approximate.places, y.approximate.places);
    if (x->exact == NULL || y.exact == NULL) {
        x->exact = NULL;
        return MT_OK;
    }
    const mt_cyclotomic *i;
    MT_TRY(mt_cyclotomic_from_phase(&i, arena, mt_phase_of(1, 4)));
    MT_TRY(mt_cyclotomic_multiply(&y.exact, arena, i, y.exact));
    return mt_cyclotomic_add(&x->exact, arena, x->exact, y.exact);
}

/* From the last one or two cells of a row. Each distinct text is parsed once. */
static mt_status read_value(int32_t *number, mt_loaded_symbols *loaded, mt_node *cell)
{
    MT_SCRATCH(scratch);
    mt_node *second = mt_node_next(cell);
    const char *real = mt_node_text(cell), *imaginary = second ? mt_node_text(second) : NULL;
    if (real == NULL || (second != NULL && imaginary == NULL))
        return MT_NODE_FAIL(cell, "a value must be a number, not a list");
    const char *key = real;
    if (imaginary != NULL)
        MT_TRY(mt_format(&key, &scratch, "%s\n%s", real, imaginary));
    const int known = loaded->texts.count;
    MT_TRY(mt_dictionary_add(number, loaded->arena, &loaded->texts, key, strlen(key)));
    if (*number < known)
        return MT_OK;
    MT_RESERVE(loaded->numbers, loaded->number_capacity, loaded->arena, known + 1);
    return mt_node_blame(cell,
                         parse_value(&loaded->numbers[known], loaded->arena, real, imaginary));
}

static mt_status add_symbol(mt_loaded_symbols *loaded, mt_symbol_kind kind,
                            mt_claimed_symbol symbol)
{
    struct mt_loaded_rows *rows = &loaded->rows[kind];
    MT_POLL();
    MT_RESERVE(rows->symbols, rows->capacity, loaded->arena, rows->count + 1);
    rows->symbols[rows->count++] = symbol;
    return MT_OK;
}

static mt_status read_row(mt_loaded_symbols *loaded, const column_order *order, mt_node *row)
{
    mt_claimed_symbol symbol = {0};
    mt_node *cell = mt_node_first(row);
    for (int k = 0; k < order->count; k++, cell = mt_node_next(cell)) {
        int64_t index;
        if (mt_node_text(cell) == NULL || !mt_text_integer(&index, mt_node_text(cell)) || index < 1)
            return MT_NODE_FAIL(cell, "the index %s is not an integer from 1 on",
                                mt_node_excerpt(cell).text);
        if (index > MT_MAX_CHECKED_RANK)
            return mt_node_blame(cell,
                                 MT_FAIL(MT_LIMIT, "the index %" PRId64 " is past the limit of %d",
                                         index, MT_MAX_CHECKED_RANK));
        symbol.index[order->index[k]] = (uint16_t)(index - 1);
    }
    MT_TRY(read_value(&symbol.value, loaded, cell));
    return add_symbol(loaded, order->kind, symbol);
}

static mt_status read_rules(mt_loaded_symbols *loaded, mt_node *list)
{
    MT_SCRATCH(scratch);
    mt_fusion_rules N;
    MT_TRY(mt_fusion_rules_read(&N, &scratch, list));
    if (N.first_index != 1)
        return MT_NODE_FAIL(list, "the indices of N must count from 1");
    for (const mt_fusion_rule *r = N.rules; r < N.rules + N.count; r++) {
        if (N.rank > MT_MAX_CHECKED_RANK || r->multiplicity > MT_MAX_CHECKED_RANK)
            return MT_FAIL(MT_LIMIT, "the rank or a multiplicity is past the limit of %d",
                           MT_MAX_CHECKED_RANK);
        const mt_claimed_symbol symbol = {.index = {(uint16_t)r->a, (uint16_t)r->b, (uint16_t)r->c},
                                          .value = (int32_t)r->multiplicity};
        MT_TRY(add_symbol(loaded, MT_SYMBOL_N, symbol));
    }
    return MT_OK;
}

/* Titles and notes may stand before the first row and after the last. */
static mt_status read_rows(mt_loaded_symbols *loaded, mt_symbol_kind kind, mt_node *list)
{
    if (mt_node_text(list) != NULL)
        return MT_NODE_FAIL(list, "%s must be a list of rows", kind_names[kind]);
    if (kind == MT_SYMBOL_N)
        return read_rules(loaded, list);
    loaded->braided = loaded->braided || kind == MT_SYMBOL_R;
    mt_node *row = first_data_row(list), *note = NULL;
    if (row == NULL && mt_node_first(list) != NULL)
        return MT_NODE_FAIL(list, "%s has no rows of numbers", kind_names[kind]);
    const column_order *order = row != NULL ? order_of(kind, row) : NULL;
    const int64_t width = row != NULL ? mt_node_count(row) : 0;
    for (; row != NULL; row = mt_node_next(row)) {
        if (!is_data(row)) {
            note = note != NULL ? note : row;
            continue;
        }
        if (note != NULL)
            return MT_NODE_FAIL(note, "this is no row of %s", kind_names[kind]);
        if (order == NULL)
            return MT_NODE_FAIL(row, "no layout of %s has %" PRId64 " columns", kind_names[kind],
                                width);
        if (mt_node_count(row) != width)
            return MT_NODE_FAIL(row,
                                "this row of %s has %" PRId64 " columns, and the first %" PRId64,
                                kind_names[kind], mt_node_count(row), width);
        MT_TRY(read_row(loaded, order, row));
    }
    return MT_OK;
}

/* ---- The object ---- */

static bool is_word(mt_node *node, const char *words)
{
    return mt_node_text(node) != NULL && mt_text_among(mt_node_text(node), words);
}

static mt_status read_field(mt_loaded_symbols *loaded, mt_node *field, const char *key)
{
    int64_t number = 0;
    const bool is_integer = mt_node_text(field) && mt_text_integer(&number, mt_node_text(field));
    for (int kind = 0; kind < MT_LENGTH(kind_names); kind++)
        if (strcmp(key, kind_names[kind]) == 0)
            return kind >= MT_SYMBOL_R && is_word(field, "null fail none")
                       ? MT_OK
                       : read_rows(loaded, (mt_symbol_kind)kind, field);
    if (strcmp(key, "block") == 0 || strcmp(key, "only") == 0)
        return MT_NODE_FAIL(field, "the file was written with --%s, and a check needs all symbols",
                            key);
    bool fits;
    if (strcmp(key, "format") == 0) {
        fits = is_word(field, "morita-symbols");
    } else if (strcmp(key, "version") == 0) {
        if (!is_integer || number != 1)
            return MT_NODE_FAIL(field,
                                "the symbols have version %s, and this morita reads version 1",
                                mt_node_excerpt(field).text);
        fits = true;
    } else if (strcmp(key, "rank") == 0) {
        fits = is_integer && number >= 1 && number <= MT_MAX_CHECKED_RANK;
        loaded->rank = fits ? (int)number : 0;
    } else if (strcmp(key, "unitary") == 0) {
        fits = is_word(field, "true false");
        loaded->unitary = is_word(field, "true");
    } else {
        return MT_NODE_FAIL(field, "a file of symbols has no key '%.40s'", key);
    }
    return fits ? MT_OK : MT_NODE_FAIL(field, "%s cannot be %s", key, mt_node_excerpt(field).text);
}

static mt_node *field_of(mt_node *object, const char *key)
{
    mt_node *field = mt_node_text(object) == NULL ? mt_node_first(object) : NULL;
    while (field != NULL && (mt_node_key(field) == NULL || strcmp(mt_node_key(field), key) != 0))
        field = mt_node_next(field);
    return field;
}

static mt_status read_object(mt_loaded_symbols *loaded, mt_node *object)
{
    MT_SCRATCH(scratch);
    mt_dictionary keys = {0};
    for (mt_node *field = mt_node_first(object); field != NULL; field = mt_node_next(field)) {
        const char *key = mt_node_key(field);
        const int known = keys.count;
        int number;
        if (key == NULL)
            return MT_NODE_FAIL(field, "%s has no key", mt_node_excerpt(field).text);
        MT_TRY(mt_dictionary_add(&number, &scratch, &keys, key, strlen(key)));
        if (number < known)
            return MT_NODE_FAIL(field, "the key '%.40s' comes twice", key);
        MT_TRY(read_field(loaded, field, key));
    }
    if (loaded->unitary && loaded->rows[MT_SYMBOL_NORM].count > 0)
        return MT_NODE_FAIL(object, "the symbols are said to be unitary, but there are norms");
    loaded->normalised = field_of(object, "format") != NULL;
    loaded->unitary = loaded->unitary || loaded->rows[MT_SYMBOL_NORM].count > 0;
    return MT_OK;
}

/* ---- Files ---- */

static mt_status parse(mt_node **root, mt_arena *arena, mt_bytes file)
{
    static const char packed[] = "symbol_convention=column_major_packing";
    const size_t length = sizeof packed - 1;
    for (size_t at = 0; at < 200 && at + length <= file.size; at++)
        if (memcmp(file.bytes + at, packed, length) == 0)
            return MT_FAIL(MT_INVALID, "the symbols are in TensorCategories' column-major packing; "
                                       "write them with convention=:bonderson");
    return mt_document_parse(root, arena, file.bytes, file.size);
}

mt_status mt_symbols_load_table(mt_loaded_symbols *loaded, mt_symbol_kind kind, mt_bytes file)
{
    MT_SCRATCH(scratch);
    mt_node *root;
    MT_TRY(parse(&root, &scratch, file));
    return read_rows(loaded, kind, root);
}

mt_status mt_symbols_load(bool *found, mt_loaded_symbols *loaded, mt_bytes file)
{
    MT_SCRATCH(scratch);
    mt_node *root;
    *found = true;
    MT_TRY(parse(&root, &scratch, file));
    mt_node *object = mt_node_count(root) == 1 && !field_of(root, "F") ? mt_node_first(root) : root;
    mt_node *format = field_of(object, "format");
    if (format != NULL ? is_word(format, "morita-symbols") : field_of(object, "F") != NULL)
        return read_object(loaded, object);
    *found = mt_f_symbols_match(root);
    return *found ? read_rows(loaded, MT_SYMBOL_F, root) : MT_OK;
}
