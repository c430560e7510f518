/* Rows of cells: CSV, or a table as Sage, Markdown or a print statement lays it out. Each line
 * becomes a list. Empty cells are dropped, so a table may stand anywhere on a sheet; one that is
 * missing from a row makes that row too short. */
#include "group/notation/scanner.h"
#include "io/data/packed.h"

/* The first of the characters outside quotes and round brackets, or the end of the line. */
static char *find_outside(char *c, const char *characters)
{
    bool quoted = false;
    for (int open = 0; *c != '\0'; c++) {
        if (!quoted && open == 0 && !mt_is_digit(*c) && strchr(characters, *c) != NULL)
            break;
        quoted ^= *c == '"';
        open += !quoted && *c == '(';
        open -= !quoted && open > 0 && *c == ')';
    }
    return c;
}

static const char *choose_separators(char *line)
{
    if (*find_outside(line, ";") != '\0')
        return ";";
    if (*find_outside(line, ",") != '\0')
        return ",";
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
    if (start == end)
        return MT_OK;
    if (!*any)
        MT_TRY(mt_pack_mark(p, MT_PACK_OPEN));
    *any = true;
    return mt_pack_atom(p, start, (size_t)(end - start));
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
                 : mt_text_among(key, "group presentation") && (*sign == ':' || *sign == '=');
    if (!*found)
        return MT_OK;
    MT_TRY(mt_pack_mark(p, MT_PACK_KEY));
    MT_TRY(mt_pack_atom(p, key, length));
    return mt_pack_atom(p, value, size);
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
    if (any)
        return MT_OK;
    const char *separators = choose_separators(line);
    for (char *cell = line, *end; cell < line + length; cell = end + 1) {
        end = find_outside(cell, separators);
        MT_TRY(pack_cell(&any, p, cell, end));
    }
    return any ? mt_pack_mark(p, MT_PACK_CLOSE) : MT_OK;
}

mt_status mt_pack_rows(mt_packer *p, char *text)
{
    for (char *line = text, *next; line != NULL; line = next) {
        next = strchr(line, '\n');
        if (next != NULL)
            *next++ = '\0';
        MT_TRY(pack_line(p, line));
        MT_TRY(mt_pack_mark(p, MT_PACK_LINE));
    }
    return MT_OK;
}
