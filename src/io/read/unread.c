/* Decides whether the parts of a file that no reader took are harmless. Beside a cocycle, a part is
 * refused if it has the shape of more values. Without one the rule is turned round: a part is
 * refused unless it is plainly a description, such as a title, a date or a list of generators. */
#include "io/read/unread.h"

#include <strings.h>

#include "io/data/number.h"
#include "io/data/tuple.h"

enum { MAX_TOKEN = 80, MAX_ROW_CELLS = 12 };

/* Keys that describe the file, the size of the group, or its elements. */
static const char file_keys[] =
    "format version name title description comment comments note notes "
    "author authors date year created source url doi arxiv reference "
    "references license unitary degree coefficients structure exponent g";
static const char size_keys[] = "order size n rank id gap_id small_group";
static const char element_keys[] = "generators gens relations identity unit inverse inverses "
                                   "orders element_orders";

static const char cocycle_words[] = "omega \u03c9 cocycle twist class level coordinates associator "
                                    "anomaly label";

/* What a file calls the value of all triples that it does not list. */
static const char default_words[] = "default otherwise else other others rest";

static bool mentions_cocycle(const char *key)
{
    static const char *const stems[] = {"omega", "\u03c9", "cocy",  "twist", "assoc", "anomal",
                                        "class", "coord",  "level", "type",  "phase", "value"};
    for (const char *c = key; *c != '\0'; c++)
        for (int i = 0; i < MT_LENGTH(stems); i++)
            if (strncasecmp(c, stems[i], strlen(stems[i])) == 0)
                return true;
    return false;
}

/* ---- Text ---- */

/* A number that a title or a date would not hold: -1, 1/2, E(4) or 0.5+0.8i, but not 6 or i. */
static bool is_phase_like(const char *token)
{
    mt_approximation x;
    if (strpbrk(token, "0123456789") == NULL && *token != '-')
        return false;
    const char *slash = strchr(token, '/');
    return mt_number_approximate(&x, token) &&
           (x.is_complex || *token == '-' || *token == '(' || strncmp(token, "0.", 2) == 0 ||
            (slash != NULL && strchr(slash + 1, '/') == NULL));
}

/* Any number past the limit on group order stands for all of them. */
static int leading_number(const char *text)
{
    int number = 0;
    for (const char *c = text; mt_is_digit(*c) && number <= MT_MAX_GROUP_ORDER; c++)
        number = 10 * number + (*c - '0');
    return number;
}

static bool is_label_of_order(const char *token, int order)
{
    return leading_number(token) == order && mt_label_length(token) > 0;
}

static bool has_coordinates(const char *text)
{
    for (const char *c = text; (c = strchr(c, '[')) != NULL; c++)
        if ((c == text || !mt_is_space(c[-1])) && (mt_is_digit(c[1]) || c[1] == '-'))
            return true;
    return false;
}

/* Whether a line of text might give a cocycle: by a value, a label, coordinates, or a word such as
 * omega or k before a number. `armed` carries such a word from one cell to the next. */
static bool gives_cocycle(bool *armed, const char *text, int order)
{
    static const char separators[] = " ,;:=\"'{}";
    if (has_coordinates(text) || strstr(text, "function(") != NULL)
        return true;
    for (const char *c = text; *(c += strspn(c, separators)) != '\0';) {
        const size_t length = strcspn(c, separators);
        char token[MAX_TOKEN + 1] = "";
        memcpy(token, c, MT_MIN(length, MAX_TOKEN));
        c += length;
        if (is_phase_like(token) || is_label_of_order(token, order) ||
            (*armed && (mt_is_digit(*token) || strchr("[(", *token) != NULL)))
            return true;
        const size_t name = strcspn(token, "([");
        const bool defined = token[name] != '\0' || c[strspn(c, " :")] == '=';
        token[name] = '\0';
        const bool word = mt_text_among(token, cocycle_words);
        if ((word && defined) || mt_text_among(token, "twisted exp pi \u03c0"))
            return true;
        *armed = word || mt_text_among(token, "w k p u");
    }
    return false;
}

static bool names_file(const char *text)
{
    const char *dot = strrchr(text, '.');
    return dot != NULL && mt_text_among(dot + 1, "csv tsv txt json dat g gap gz m npy py jl");
}

static bool row_gives_cocycle(mt_node *row, int order)
{
    bool armed = false, mentioned = false;
    for (mt_node *cell = mt_node_first(row); cell != NULL; cell = mt_node_next(cell)) {
        const char *text = mt_node_text(cell);
        if (text == NULL || gives_cocycle(&armed, text, order))
            return true;
        mentioned |= mt_text_among(text, cocycle_words);
        if (mentioned && names_file(text))
            return true;
    }
    return false;
}

/* ---- Rows ---- */

static bool is_long_word(const char *text)
{
    return mt_is_letter(text[0]) && mt_is_letter(text[1]);
}

mt_status mt_row_may_be_data(bool *may, mt_node *row, const mt_file_domain *domain, int degree)
{
    int width = 0, signs = 0, words = 0;
    bool number = false, phase = false, repeats = false, for_the_rest = false;
    const char *previous = "";
    for (mt_node *cell = mt_node_first(row); cell != NULL; cell = mt_node_next(cell), width++) {
        const char *text = mt_node_text(cell);
        *may = text == NULL;
        if (*may)
            return MT_OK;
        mt_approximation x;
        bool element = false;
        number = mt_number_approximate(&x, text);
        phase = is_phase_like(text);
        if (!number && width < MAX_ROW_CELLS)
            MT_TRY(mt_file_domain_may_name(&element, domain, text));
        signs += number || element;
        words += !number && !element && is_long_word(text);
        for_the_rest |= mt_text_among(text, default_words);
        repeats |= strcmp(text, previous) == 0;
        previous = text;
    }
    /* Names that are no elements, and then a value: x,x,x,-1. */
    const bool misnamed = width == degree + 1 && number && (phase || repeats || words == 0);
    *may = misnamed || (for_the_rest && number) || 2 * signs > width;
    return MT_OK;
}

/* Whether the first equation is for an entry of the array with this name. */
static bool is_array_of_equations(const char *name, const mt_contents *c)
{
    mt_node *item = mt_node_first(c->values);
    while (!mt_key_has_indices(mt_node_key(item), c->degree))
        item = mt_node_next(item);
    const char *key = mt_node_key(item);
    return strcspn(key, "([") == strlen(name) && strncmp(key, name, strlen(name)) == 0;
}

/* zeros(4,4,4), np.ones((4,4,4)) and the like, which give the values that equations leave out. */
static bool is_constant_array(const char *text)
{
    text += strncmp(text, "np.", 3) == 0 ? 3 : 0;
    return (strncmp(text, "zeros(", 6) == 0 || strncmp(text, "ones(", 5) == 0) &&
           mt_indexed_name_length(text) == strlen(text);
}

/* A line such as "w = twist(4)" before the equations for w. */
static bool fills_array(mt_node *row, const mt_contents *c)
{
    mt_node *name = mt_node_first(row), *value = name ? mt_node_next(name) : NULL;
    return c->scattered && value != NULL && is_array_of_equations(mt_node_excerpt(name).text, c) &&
           strchr(mt_node_excerpt(value).text, '(') != NULL &&
           !is_constant_array(mt_node_excerpt(value).text);
}

static bool has_number(mt_node *row)
{
    mt_approximation x;
    for (mt_node *cell = mt_node_first(row); cell != NULL; cell = mt_node_next(cell))
        if (mt_node_text(cell) == NULL || mt_number_approximate(&x, mt_node_text(cell)))
            return true;
    return false;
}

static mt_status check_row(mt_node *row, const mt_contents *c, const mt_file_domain *domain,
                           bool strict)
{
    bool data;
    MT_TRY(mt_row_may_be_data(&data, row, domain, c->degree));
    /* Above a table, a row of names without numbers is its header in another letter case. */
    const bool beside_table = c->table == c->root;
    data = data && (beside_table ? has_number(row) && mt_node_count(row) > c->degree
                                 : strict || mt_node_count(row) > c->degree);
    if (!data && !fills_array(row, c) &&
        !(strict && row_gives_cocycle(row, domain->listed.group->order)))
        return MT_OK;
    mt_node *first = mt_node_first(row);
    return MT_NODE_FAIL(row,
                        "the row that starts with '%s' might give %s, but is in no form that "
                        "morita reads there; remove it, or make it a comment",
                        mt_node_excerpt(first ? first : row).text,
                        strict ? "a cocycle" : "values of the cocycle");
}

/* ---- Items with keys ---- */

static int64_t count_atoms(mt_node *node)
{
    int64_t count = mt_node_text(node) != NULL;
    for (mt_node *item = mt_node_first(node); item != NULL; item = mt_node_next(item))
        count += count_atoms(item);
    return count;
}

/* Whether a list has as many entries as the cochain has values, or has the shape of its rows. */
static bool has_shape_of_values(mt_node *list, int order, int degree)
{
    int64_t size = 1;
    for (int i = 0; i < degree; i++)
        size *= order;
    const char *key = mt_node_key(list);
    if (count_atoms(list) >= size && order > 1 && degree > 1)
        return true;
    if (key != NULL && mt_text_among(key, "generators gens classes"))
        return false;
    mt_node *first = mt_node_first(list);
    mt_tuple tuple = {0};
    if (first != NULL && mt_node_text(first) != NULL && *mt_node_text(first) == '(')
        mt_tuple_split(&tuple, mt_node_text(first));
    return mt_node_depth(list) > 2 || (first != NULL && count_atoms(first) == degree + 1) ||
           (tuple.count == degree + 1 && mt_node_count(list) != order);
}

/* Whether the list is empty, or names each of the elements once. */
static mt_status is_list_of_names(bool *names, mt_node *list, int order)
{
    MT_SCRATCH(scratch);
    mt_cell_set set = {.arena = &scratch};
    const int64_t count = mt_node_count(list);
    *names = count == 0 || (count == order && order > 2);
    for (mt_node *item = mt_node_first(list); *names && item != NULL; item = mt_node_next(item)) {
        int index;
        const char *text = mt_node_text(item);
        *names = text != NULL && (*text == '(' || !is_phase_like(text));
        if (*names)
            MT_TRY(mt_cell_set_add(&index, &set, item, text));
        *names = *names && set.cells[index].count == 1;
    }
    return MT_OK;
}

/* Whether an atom, or each atom of a list, is text that gives no cocycle. Unless `numbers` are
 * expected, a number might be a coordinate. */
static bool is_plain_text(mt_node *node, int order, bool numbers)
{
    const char *text = mt_node_text(node);
    for (mt_node *item = mt_node_first(node); item != NULL; item = mt_node_next(item))
        if (mt_node_key(item) != NULL || !is_plain_text(item, order, numbers))
            return false;
    mt_approximation x;
    bool armed = false;
    if (text == NULL || (numbers && strpbrk(text, "/.\"") == NULL))
        return true;
    const char *sign = strpbrk(text, "-/");
    const bool date = mt_is_digit(*text) && sign != NULL && strchr(sign + 1, *sign) != NULL;
    return !gives_cocycle(&armed, text, order) && (date || !mt_number_approximate(&x, text)) &&
           !(*text == '(' && (mt_is_digit(text[1]) || text[1] == '('));
}

/* 8, [8, 3], "[8,3]" or "8.3". */
static bool starts_with_order(mt_node *item, int order)
{
    const char *text = mt_node_text(mt_node_first(item) ? mt_node_first(item) : item);
    if (text == NULL || (mt_node_text(item) == NULL && mt_node_count(item) != 2))
        return false;
    return leading_number(text + strspn(text, "[( ")) == order && mt_label_length(text) == 0;
}

/* For a file that gives no cocycle. */
static mt_status is_description(bool *plain, mt_node *item, const mt_contents *c, int order)
{
    const char *key = mt_node_key(item), *text = mt_node_text(item);
    int64_t number;
    if (text ? *text == '\0' || mt_text_among(text, "null none nothing fail false")
             : mt_node_first(item) == NULL) {
        *plain = true;
    } else if (mt_text_among(key, size_keys)) {
        *plain = starts_with_order(item, order) ||
                 (item == c->id && text != NULL &&
                  (mt_text_integer(&number, text) || is_plain_text(item, order, false)));
    } else if (mt_text_among(key, "degree coefficients")) {
        *plain = c->table != NULL; /* else they belong to a class that was not found */
    } else if (mt_text_among(key, element_keys)) {
        *plain = is_plain_text(item, order, c->table != NULL);
    } else if (mt_text_among(key, file_keys)) {
        *plain = is_plain_text(item, order, false) ||
                 (text != NULL && text[strspn(text, "0123456789.")] == '\0' &&
                  mt_text_among(key, "version date year created arxiv exponent") &&
                  !is_label_of_order(text, order));
    } else if (text == NULL) {
        MT_TRY(is_list_of_names(plain, item, order));
        *plain = *plain && !mentions_cocycle(key);
    } else {
        *plain = strlen(key) > 2 && !mentions_cocycle(key) && strpbrk(text, "*^=[") == NULL &&
                 !names_file(text) && is_plain_text(item, order, false);
    }
    return MT_OK;
}

/* For a file that gives one. An item with indices, or with the key of the values, may change it. */
static bool may_add_values(mt_node *item, const mt_contents *c, int order)
{
    const char *key = mt_node_key(item), *text = mt_node_text(item);
    const char *values_key = c->values ? mt_node_key(c->values) : NULL;
    if ((*key != '\0' && mt_indexed_name_length(key) == strlen(key) &&
         strncmp(key, "In[", 3) != 0) ||
        (values_key != NULL && strcmp(key, values_key) == 0))
        return true;
    if (text == NULL)
        return has_shape_of_values(item, order, c->degree);
    mt_approximation x;
    if (c->scattered && is_array_of_equations(key, c))
        return !is_constant_array(text);
    const bool described = mt_text_among(key, file_keys) || mt_text_among(key, size_keys);
    return ((c->scattered && !described) || mt_text_among(key, default_words)) &&
           mt_number_approximate(&x, text);
}

static mt_status check_item(mt_node *item, const mt_contents *c, int order, bool strict)
{
    const char *key = mt_node_key(item);
    bool plain = !may_add_values(item, c, order);
    if (plain && strict)
        MT_TRY(is_description(&plain, item, c, order));
    if (plain || (item == c->name && !c->table && !c->notation && !c->id && !c->fusion_rules))
        return MT_OK;
    const mt_excerpt name = mt_excerpt_of(key, strlen(key));
    if (strict)
        return MT_NODE_FAIL(item,
                            "'%s' might give a cocycle, but morita does not know this key; use "
                            "'values', 'coordinates' or 'label', or remove it",
                            name.text);
    return MT_NODE_FAIL(item, "'%s' might hold further values of the cocycle; remove it",
                        name.text);
}

/* ---- The whole file ---- */

static mt_status check_loose(const mt_contents *c, int order)
{
    bool armed = false;
    for (mt_node *item = mt_node_first(c->root); item != NULL; item = mt_node_next(item)) {
        mt_approximation x;
        const char *text = mt_node_key(item) == NULL ? mt_node_text(item) : NULL;
        if (text != NULL && (gives_cocycle(&armed, text, order) ||
                             (c->loose > c->degree && mt_number_approximate(&x, text))))
            return MT_NODE_FAIL(item, "'%s' might give a cocycle, but stands outside all lists",
                                mt_node_excerpt(item).text);
    }
    return MT_OK;
}

static mt_status check_part(mt_node *part, const mt_contents *c, const mt_file_domain *domain,
                            bool strict)
{
    const int order = domain->listed.group->order;
    if (part == c->root) {
        for (mt_node *row = mt_node_row(mt_node_first(part)); row != NULL;
             row = mt_node_row(mt_node_next(row)))
            MT_TRY(check_row(row, c, domain, strict));
        return MT_OK;
    }
    if (mt_node_key(part) != NULL)
        return check_item(part, c, order, strict);
    const char *column = mt_node_text(part); /* the head of a column beside a table */
    if (column != NULL && (mentions_cocycle(column) || mt_text_among(column, "w f")))
        return MT_NODE_FAIL(part, "the column '%s' might give a cocycle; remove it",
                            mt_node_excerpt(part).text);
    if (column != NULL)
        return MT_OK;
    bool names;
    MT_TRY(is_list_of_names(&names, part, order));
    return names && c->table != c->root && c->fusion_rules == NULL
               ? MT_OK
               : check_row(part, c, domain, strict);
}

mt_status mt_unread_check(const mt_contents *c, const mt_file_domain *domain)
{
    const bool strict = !c->values && !c->f_symbols && !c->label && !c->coordinates;
    if (strict && c->function != NULL)
        return MT_NODE_FAIL(c->function, "this function might be the cocycle, but files are never "
                                         "run; list its values");
    for (int64_t i = 0; i < c->unread_count; i++) {
        MT_POLL();
        MT_TRY(check_part(c->unread[i], c, domain, strict));
    }
    if (c->modulus != NULL && strict)
        return MT_NODE_FAIL(c->modulus, "the file has a modulus but no values of a cocycle");
    if (c->heading != NULL && strict)
        return MT_NODE_FAIL(c->heading, "'%s' holds no values in a form that morita reads",
                            mt_node_key(c->heading));
    return c->loose > (strict ? 0 : c->degree) ? check_loose(c, domain->listed.group->order)
                                               : MT_OK;
}
