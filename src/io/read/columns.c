/* Finds the columns of the arguments and of the values by their names in a header. Columns with
 * other names, such as an index or a comment, are passed over, unless the name suggests values. */
#include "io/read/columns.h"

#include <strings.h>

#include "io/data/number.h"

static const char value_names[] = "value values val omega omega(g,h,k) w(g,h,k) \u03c9 "
                                  "\u03c9(g,h,k) phase cocycle mu mu(g,h) \u03bc \u03bc(g,h)";

/* Ways to name the arguments. */
static const char *const argument_names[][MT_MAX_FILE_DEGREE] = {
    {"g", "h", "k", "l"}, {"g1 g_1", "g2 g_2", "g3 g_3", "g4 g_4"},
    {"a", "b", "c", "d"}, {"x", "y", "z", "t"},
    {"i", "j", "k", "l"},
};

static void add_cells(mt_cells *cells, mt_node *node)
{
    const char *text = mt_node_text(node);
    if (text != NULL && cells->width >= 0 && cells->width < MT_MAX_COLUMNS) {
        cells->nodes[cells->width] = node;
        cells->texts[cells->width++] = text;
    } else if (text != NULL) {
        cells->width = -1;
    }
    for (mt_node *item = mt_node_first(node); item && cells->width >= 0; item = mt_node_next(item))
        add_cells(cells, item);
}

void mt_cells_of(mt_cells *cells, mt_node *row, int degree)
{
    cells->width = 0;
    add_cells(cells, row);
    if (cells->width < 1 || cells->width > MT_MIN(degree, 3) || !strchr(cells->texts[0], ','))
        return;
    mt_tuple_split(&cells->tuple, cells->texts[0]);
    const int parts = cells->tuple.count;
    if (parts != degree + (cells->width == 1))
        return;
    for (int j = cells->width + parts - 2; j >= 0; j--) {
        const int from = MT_MAX(j - parts + 1, 0);
        cells->nodes[j] = cells->nodes[from];
        cells->texts[j] = from > 0 ? cells->texts[from] : cells->tuple.parts[j];
    }
    cells->width += parts - 1;
}

void mt_columns_default(mt_columns *c, int degree)
{
    *c = (mt_columns){.width = degree + 1,
                      .argument_count = degree,
                      .arguments = {0, 1, 2, 3},
                      .value_count = 1,
                      .values = {degree},
                      .imaginary = -1};
}

void mt_columns_shift(mt_columns *c)
{
    c->width++;
    c->shift++;
    c->imaginary += c->imaginary >= 0;
    for (int i = 0; i < c->argument_count; i++)
        c->arguments[i]++;
    for (int i = 0; i < c->value_count; i++)
        c->values[i]++;
}

/* morita's CSV heads a column "g (column 1)" if an element is called g too. */
static bool has_name(const char *heading, const char *names)
{
    if (heading[0] != '\0' && strncmp(heading + 1, " (column ", strlen(" (column ")) == 0)
        return mt_text_among((const char[]){heading[0], '\0'}, names);
    return mt_text_among(heading, names);
}

static int find_column(const mt_cells *header, const char *names)
{
    for (int j = 0; j < header->width; j++)
        if (has_name(header->texts[j], names))
            return j;
    return -1;
}

/* Tries the first `ways` ways to name the arguments. */
static bool find_arguments(mt_columns *c, const mt_cells *header, int ways)
{
    for (int way = 0; way < ways; way++) {
        bool all = true;
        for (int i = 0; all && i < c->argument_count; i++)
            all = (c->arguments[i] = find_column(header, argument_names[way][i])) >= 0;
        if (all)
            return true;
    }
    return false;
}

static bool is_argument(const mt_columns *c, int column)
{
    for (int i = 0; i < c->argument_count; i++)
        if (c->arguments[i] == column)
            return true;
    return false;
}

/* Either the arguments or the value may go without a known name, if no column is left over. */
static mt_status read_sparse_header(bool *found, mt_columns *c, const mt_cells *header,
                                    const mt_walk *walk)
{
    const int degree = walk->degree;
    c->imaginary = find_column(header, "im imag imaginary");
    int *value = &c->values[0];
    *value = c->imaginary >= 0 ? find_column(header, "re real") : -1;
    *value = *value >= 0 ? *value : find_column(header, value_names);
    const bool exact = header->width == degree + 1 + (c->imaginary >= 0);
    *found = *value >= 0;
    if (find_arguments(c, header, *found ? MT_LENGTH(argument_names) : 1)) {
        if (*found || !exact || c->imaginary >= 0)
            return MT_OK;
        for (*value = 0; is_argument(c, *value);)
            ++*value;
        MT_ENSURE(*value < header->width);
        mt_approximation number;
        bool element;
        MT_TRY(mt_file_domain_may_name(&element, walk->domain, header->texts[*value]));
        *found = !element && !mt_number_approximate(&number, header->texts[*value]);
        return MT_OK;
    }
    *found = *found && exact;
    for (int i = 0, j = 0; *found && j < header->width; j++)
        if (j != *value && j != c->imaginary)
            c->arguments[i++] = j;
    return MT_OK;
}

static const char *find_rival(const mt_columns *c, const mt_cells *header)
{
    static const char *const stems[] = {"value", "omega",   "\u03c9", "phase", "cocycle",
                                        "denom", "modulus", "imag",   "im(",   "im_"};
    for (int j = 0; j < header->width; j++) {
        const char *heading = header->texts[j];
        if (is_argument(c, j) || j == c->values[0] || j == c->imaginary)
            continue;
        for (int i = 0; i < MT_LENGTH(stems); i++)
            if (strncasecmp(heading, stems[i], strlen(stems[i])) == 0)
                return heading;
    }
    return NULL;
}

/* The columns that are headed by distinct elements, if they are as many as the group has. */
static mt_status find_heads(bool *found, mt_columns *c, const mt_cells *header, const mt_walk *walk)
{
    const bool spare = header->width > c->argument_count + walk->order;
    *found = false;
    c->value_count = 0;
    for (int j = 0; j < header->width; j++) {
        bool element = !is_argument(c, j) && !(spare && mt_text_among(header->texts[j], "id"));
        if (element)
            MT_TRY(mt_file_domain_may_name(&element, walk->domain, header->texts[j]));
        for (int i = 0; element && i < c->value_count; i++)
            if (strcmp(header->texts[c->values[i]], header->texts[j]) == 0)
                return MT_OK;
        if (element && c->value_count == walk->order)
            return MT_OK;
        if (element)
            c->values[c->value_count++] = j;
    }
    *found = c->value_count == walk->order;
    return MT_OK;
}

/* In degree 2 the corner may be missing, or hold anything but an element. */
static mt_status read_matrix_header(bool *found, mt_columns *c, const mt_cells *header,
                                    const mt_walk *walk, mt_node *row)
{
    const bool no_corner = header->width == walk->order;
    bool element = false;
    *found = false;
    if (header->width < 2 || mt_node_count(mt_node_next(row)) != header->width + no_corner)
        return MT_OK;
    if (!no_corner)
        MT_TRY(mt_file_domain_may_name(&element, walk->domain, header->texts[0]));
    c->arguments[0] = -no_corner;
    if (!element)
        MT_TRY(find_heads(found, c, header, walk));
    if (no_corner)
        mt_columns_shift(c);
    return MT_OK;
}

/* All arguments but the last, and then the elements. */
static mt_status read_wide_header(bool *found, mt_columns *c, const mt_cells *header,
                                  const mt_walk *walk, mt_node *row)
{
    mt_approximation number;
    c->argument_count = walk->degree - 1;
    c->imaginary = -1;
    *found = false;
    if (header->width < 1 || mt_node_next(row) == NULL || walk->order > MT_MAX_FILE_ORDER)
        return MT_OK;
    if (walk->degree == 1) /* a row that ends in a number holds values */
        return mt_number_approximate(&number, header->texts[header->width - 1]) && walk->order > 1
                   ? MT_OK
                   : find_heads(found, c, header, walk);
    if (!find_arguments(c, header, 2))
        return walk->degree == 2 ? read_matrix_header(found, c, header, walk, row) : MT_OK;
    MT_TRY(find_heads(found, c, header, walk));
    if (*found || walk->degree == 2 || header->width != c->argument_count + walk->order ||
        header->width <= walk->degree + 2)
        return MT_OK;
    /* A head with a slip in it is named when it is looked up. */
    *found = true;
    for (int j = c->value_count = 0; j < header->width; j++)
        if (!is_argument(c, j))
            c->values[c->value_count++] = j;
    return MT_OK;
}

mt_status mt_columns_from_header(bool *found, mt_columns *columns, const mt_walk *walk,
                                 mt_node *row)
{
    mt_cells header;
    mt_columns c;
    mt_cells_of(&header, row, 0);
    const bool record = header.width > 0 && mt_node_key(header.nodes[header.width - 1]) != NULL;
    for (int j = 0; record && j < header.width; j++)
        header.texts[j] = mt_node_key(header.nodes[j]) ? mt_node_key(header.nodes[j]) : "";
    mt_columns_default(&c, walk->degree);
    c.width = header.width;
    c.header = row;
    MT_TRY(read_sparse_header(found, &c, &header, walk));
    if (*found)
        c.rival = find_rival(&c, &header);
    else if (columns->header == NULL)
        MT_TRY(read_wide_header(found, &c, &header, walk, row));
    if (*found)
        *columns = c;
    return MT_OK;
}
