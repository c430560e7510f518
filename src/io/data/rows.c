/* Parses rows of cells: CSV, or a table as Sage, Markdown or a print statement lays it out. Each
 * line becomes a list, unless it is a setting or an equation, which becomes an atom with a key.
 * Empty cells are dropped, so a table may stand anywhere on a sheet; one that is missing from a row
 * makes that row too short. */
#include "group/notation/scanner.h"
#include "io/data/number.h"
#include "io/data/syntax.h"
#include "io/data/tuple.h"

/* The first of the characters outside quotes and round brackets, or the end of the line. */
static char *find_outside(char *c, const char *characters)
{
    if (characters[1] == '\0' && strchr(c, *characters) == NULL)
        return c + strlen(c);
    bool quoted = false;
    for (int open = 0; *c != '\0'; c++) {
        if (!quoted && open == 0 &&
            (*c == *characters ||
             (characters[1] != '\0' && !mt_is_digit(*c) && strchr(characters, *c) != NULL)))
            break;
        quoted ^= *c == '"';
        open += !quoted && *c == '(';
        open -= !quoted && open > 0 && *c == ')';
    }
    return c;
}

/* Whether the line has tabs, and its commas all stand between digits, as decimal commas do. */
static bool has_decimal_commas(const char *line)
{
    if (strchr(line + strspn(line, " \t"), '\t') == NULL)
        return false;
    for (const char *c = line; (c = strchr(c, ',')) != NULL; c++)
        if (c == line || !mt_is_digit(c[-1]) || !mt_is_digit(c[1]))
            return false;
    return true;
}

static const char *choose_separators(char *line)
{
    if (*find_outside(line, ";") != '\0')
        return ";";
    if (*find_outside(line, ",") != '\0')
        return has_decimal_commas(line) ? "\t" : ",";
    bool letters = false; /* only a name or a formula may hold a space */
    for (const char *c = line; *c != '\0'; c++)
        letters |= mt_is_letter(*c);
    return letters && strchr(line + strspn(line, " \t"), '\t') ? "\t" : " \t\f\v|&";
}

/* Takes off spaces and quotes, and the marks with which a spreadsheet keeps a cell as text. */
static mt_status pack_cell(bool *any, mt_packer *p, char *start, char *end)
{
    bool single = false;
    for (; start < end && strchr(" \t\"'=", *start) != NULL; start++)
        single |= *start == '\'';
    while (start < end && (strchr(" \t\"", end[-1]) != NULL || (single && end[-1] == '\'')))
        end--;
    const bool sign =
        (end - start == 1 && *start == ':') || (end - start == 2 && !memcmp(start, "->", 2));
    if (start == end || sign)
        return MT_OK;
    if (!*any)
        MT_TRY(mt_pack_mark(p, MT_PACK_OPEN));
    *any = true;
    return mt_pack_bare(p, start, (size_t)(end - start));
}

/* A line such as "modulus = 4", "modulus,4" or "group: D8". */
static mt_status pack_setting(bool *found, mt_packer *p, char *line)
{
    char key[16] = "";
    line += strspn(line, " \t\"");
    const size_t length = mt_name_length(line);
    if (length < sizeof key)
        memcpy(key, line, length);
    char *sign = line + length + strspn(line + length, " \t\"");
    char *value = sign + strspn(sign, " \t\":=,;");
    size_t size = strlen(value);
    while (size > 0 && strchr(" \t\",;", value[size - 1]) != NULL)
        size--;
    *found = mt_text_among(key, "modulus mod")
                 ? strspn(value, "0123456789.-") == size
                 : mt_text_among(key, "group presentation label coordinates") &&
                       (*sign == ':' || *sign == '=');
    if (!*found)
        return MT_OK;
    MT_TRY(mt_pack_key(p, key, length));
    return mt_pack_atom(p, value, size);
}

/* The length of arguments without brackets, as in "a,a,a^2: 1/2"; or 0. */
static size_t bare_arguments_length(const char *line)
{
    const char *c = line;
    while (*(c += strcspn(c, ", \t:=\"")) == ',')
        c += 1 + strspn(c + 1, " ");
    return memchr(line, ',', (size_t)(c - line)) ? (size_t)(c - line) : 0;
}

/* A line such as "omega(a,a,a^2) = 1/2". A formula in g, h and k is a title. */
static mt_status pack_equation(bool *found, mt_packer *p, char *line)
{
    *found = false;
    if (strpbrk(line, "=:>") == NULL)
        return MT_OK;
    line += strspn(line, " \t\"");
    const size_t indexed = mt_indexed_name_length(line);
    const size_t length = indexed > 0 ? indexed : bare_arguments_length(line);
    char *sign = line + length + strspn(line + length, " \t\"");
    const size_t sign_length = strncmp(sign, "->", 2) == 0 ? 2 : strspn(sign, ":=>");
    if (length == 0 || sign_length == 0)
        return MT_OK;
    char *value = sign + sign_length, *end = value + strlen(value);
    value += strspn(value, " \t\"");
    while (end > value && strchr(" \t\",;", end[-1]) != NULL)
        end--;
    const char kept = *end;
    mt_approximation number;
    *end = '\0';
    const bool formula = strstr(line, "g,h,k") != NULL || strstr(line, "g, h, k") != NULL;
    *found = mt_number_approximate(&number, value) ||
             (indexed > 0 && mt_is_letter(*line) && !formula && memchr(line, ',', length) != NULL);
    *end = kept;
    if (!*found)
        return MT_OK;
    MT_TRY(mt_pack_key(p, line, length));
    return mt_pack_bare(p, value, (size_t)(end - value));
}

/* The header of a category or a group that morita prints as CSV, or of a like record. */
static bool is_record_header(char *line)
{
    if (strpbrk(line, "lLrR") == NULL)
        return false;
    const char *separators = choose_separators(line);
    bool coordinates = false, label = false, group = false;
    for (char *cell = line, *end; *cell != '\0'; cell = end + (*end != '\0')) {
        char name[16] = "";
        end = find_outside(cell, separators);
        cell += strspn(cell, " \"");
        memcpy(name, cell, MT_MIN(mt_name_length(cell), sizeof name - 1));
        coordinates |= mt_text_among(name, "coordinates");
        label |= mt_text_among(name, "label generators dims");
        group |= mt_text_among(name, "name group");
    }
    return *separators != ' ' && coordinates + label + group >= 2;
}

/* The cells of a line below such a header, with their names as keys. */
static mt_status pack_record(mt_packer *p, char *header, char *line)
{
    const char *separators = choose_separators(header);
    for (char *cell = line, *key = header; *cell != '\0';) {
        char *closer = cell[strspn(cell, " ")] == '[' ? strchr(cell, ']') : NULL;
        char *end = find_outside(closer ? closer : cell, separators),
             *key_end = find_outside(key, separators);
        char *next = end + (*end != '\0');
        key += strspn(key, " \"");
        cell += strspn(cell, " \"");
        while (end > cell && strchr(" \"", end[-1]) != NULL)
            end--;
        if (cell < end && *key == '\0')
            return MT_PACK_FAIL(p, "the cell '%s' has no heading",
                                mt_excerpt_of(cell, (size_t)(end - cell)).text);
        if (cell < end) {
            MT_TRY(mt_pack_key(p, key, mt_name_length(key)));
            MT_TRY(mt_pack_atom(p, cell, (size_t)(end - cell)));
        }
        cell = next;
        key = key_end + (*key_end != '\0');
    }
    return MT_OK;
}

static mt_status pack_line(mt_packer *p, char *line)
{
    size_t length = strlen(line);
    while (length > 0 && (mt_is_space(line[length - 1]) || line[length - 1] == ';'))
        line[--length] = '\0';
    const bool rule =
        strspn(line, "-=+|: \t") == length && (strstr(line, "--") || strstr(line, "=="));
    if (rule || strncmp(line, "sep=", 4) == 0)
        return MT_OK;
    bool any = false;
    MT_TRY(pack_setting(&any, p, line));
    if (!any)
        MT_TRY(pack_equation(&any, p, line));
    if (!any)
        MT_TRY(mt_pack_summary(&any, p, line));
    if (any)
        return MT_OK;
    const char *separators = choose_separators(line);
    for (char *cell = line, *end; cell < line + length; cell = end + 1) {
        end = find_outside(cell, separators);
        MT_TRY(pack_cell(&any, p, cell, end));
    }
    return any ? mt_pack_mark(p, MT_PACK_CLOSE) : MT_OK;
}

/* A line such as "omega(:,:,2) =" opens a list of the rows below it. */
static mt_status pack_page_heading(bool *found, bool *in_page, mt_packer *p, const char *line)
{
    line += strspn(line, " \t");
    const size_t length = mt_indexed_name_length(line);
    const char *rest = line + length;
    *found = length > 0 && mt_key_page(line) >= 0 && rest[strspn(rest, " \t=")] == '\0';
    if (!*found)
        return MT_OK;
    if (*in_page)
        MT_TRY(mt_pack_mark(p, MT_PACK_CLOSE));
    *in_page = true;
    MT_TRY(mt_pack_key(p, line, length));
    return mt_pack_mark(p, MT_PACK_OPEN);
}

mt_status mt_pack_rows(mt_packer *p, char *text)
{
    bool in_page = false, heading;
    char *header = NULL; /* of a record */
    for (char *line = text, *next; line != NULL; line = next) {
        next = strchr(line, '\n');
        if (next != NULL)
            *next++ = '\0';
        MT_TRY(pack_page_heading(&heading, &in_page, p, line));
        if (header != NULL && *find_outside(line, choose_separators(header)) != '\0')
            MT_TRY(pack_record(p, header, line));
        else if (is_record_header(line))
            header = line;
        else if (!heading)
            MT_TRY(pack_line(p, line));
        MT_TRY(mt_pack_mark(p, MT_PACK_LINE));
    }
    return in_page ? mt_pack_mark(p, MT_PACK_CLOSE) : MT_OK;
}
