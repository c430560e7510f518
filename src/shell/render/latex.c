/* LaTeX that needs no package: a paragraph for each line and a tabular for each table. Numbers,
 * elements and subgroups are set as mathematics, and all other text is escaped. */
#include <ctype.h>

#include "shell/render/render.h"

static const char *const greek[] = {
    "alpha", "beta",   "gamma",   "delta", "epsilon", "zeta", "eta",  "theta", "iota",
    "kappa", "lambda", "mu",      "nu",    "xi",      NULL,   "pi",   "rho",   "varsigma",
    "sigma", "tau",    "upsilon", "phi",   "chi",     "psi",  "omega"};
enum { GREEK_ALPHA = 0x3B1 };

static const char *escape_of(int32_t c)
{
    static const struct {
        int32_t character;
        const char *escape;
    } escapes[] = {{'\\', "\\textbackslash{}"},
                   {'^', "\\textasciicircum{}"},
                   {'~', "\\textasciitilde{}"},
                   {'<', "\\textless{}"},
                   {'>', "\\textgreater{}"},
                   {'|', "\\textbar{}"},
                   {'[', "{[}"},
                   {'*', "{*}"},
                   {'"', "\\texttt{\\char34}"},
                   {'`', "{}`"},
                   {0xD7, "$\\times$"}};
    for (int i = 0; i < MT_LENGTH(escapes); i++)
        if (escapes[i].character == c)
            return escapes[i].escape;
    return NULL;
}

/* A character that pdfLaTeX may not know is given by its number. */
static void write_text(FILE *out, const char *text)
{
    while (*text != '\0') {
        const char *start = text;
        const int32_t c = mt_utf8_next(&text), letter = c - GREEK_ALPHA;
        const bool accented = c > 0xBF && c <= 0xFF && (c | 0x20) != 0xF0 && (c | 0x20) != 0xFE;
        if (escape_of(c) != NULL)
            fputs(escape_of(c), out);
        else if (c < ' ' || c == 0x7F)
            putc(c < 0 ? '?' : ' ', out);
        else if (c < 0x80 && strchr("#$%&_{}", c) != NULL)
            fprintf(out, "\\%c", c);
        else if (c == '-' && *text == '-')
            fputs("-{}", out);
        else if (c < 0x80 || accented)
            fwrite(start, 1, (size_t)(text - start), out);
        else if (letter >= 0 && letter < MT_LENGTH(greek) && greek[letter] != NULL)
            fprintf(out, "$\\%s$", greek[letter]);
        else
            fprintf(out, "\\texttt{U+%04X}", (unsigned)c);
    }
}

/* "a^2*b^-1" and "<a,b>" as mathematics; false if the names of the generators do not allow it. */
static bool write_word(FILE *out, const char *word)
{
    for (const char *c = word; *c != '\0'; c++) {
        const char *exponent = c + 1 + (c[1] == '-');
        const size_t digits = *c == '^' ? strspn(exponent, "0123456789") : 0;
        if (*c == '^' ? digits == 0 || exponent[digits] == '^'
                      : !isalnum((unsigned char)*c) && strchr("*-,()<> ", *c) == NULL)
            return false;
    }
    putc('$', out);
    for (const char *c = word; *c != '\0'; c++) {
        const bool subscript = isalpha((unsigned char)*c) && isdigit((unsigned char)c[1]);
        if (*c == '^' || subscript) {
            const int length = 1 + (int)strspn(c + 2, "0123456789");
            fprintf(out, "%c%s{%.*s}", *c, subscript ? "_" : "", length, c + 1);
            c += length;
            if (subscript && (isalnum((unsigned char)c[1])))
                fputs("{}", out);
        } else if (*c == '<' || *c == '>') {
            fputs(*c == '<' ? "\\langle " : "\\rangle ", out);
        } else {
            putc(*c == '*' ? ' ' : *c, out);
        }
    }
    putc('$', out);
    return true;
}

/* "nu_2", "chi_10" and "S_3" are mathematics, and so is a word such as "a^2*b". */
static void write_heading(FILE *out, const char *heading)
{
    const size_t stem = strspn(heading, "abcdefghijklmnopqrstuvwxyz");
    const char *index = heading + stem + 1;
    if (heading[stem] == '_' && *index != '\0' && index[strspn(index, "-0123456789")] == '\0') {
        for (int i = 0; i < MT_LENGTH(greek); i++)
            if (greek[i] && strlen(greek[i]) == stem && strncmp(greek[i], heading, stem) == 0) {
                fprintf(out, "$\\%s_{%s}$", greek[i], index);
                return;
            }
    }
    if (isupper((unsigned char)heading[0]) && heading[1] == '_' && heading[2] != '\0' &&
        heading[2 + strspn(heading + 2, "0123456789")] == '\0') {
        fprintf(out, "$%c_{%s}$", heading[0], heading + 2);
        return;
    }
    const bool is_word = strpbrk(heading, "^*") != NULL || (stem == 1 && heading[1] == '\0');
    if (!is_word || strchr(heading, ' ') != NULL || !write_word(out, heading))
        write_text(out, heading);
}

/* Whether the text is made of names of groups and labels, as "H^3(C4 x C2, C^x) = Z/4" is. */
static bool is_formula(const char *text)
{
    bool named = false;
    for (const char *c = text; *c != '\0'; c++) {
        const size_t digits = c[1] == 'x' ? 1 : strspn(c + 1, "0123456789");
        if (*c == '^' && (digits == 0 || c[1 + digits] == '^' || c == text))
            return false;
        if (*c == 'x' ? c == text || strchr(" ^", c[-1]) == NULL
                      : !isupper((unsigned char)*c) && strchr("0123456789 ^(),.:/=", *c) == NULL)
            return false;
        named |= isupper((unsigned char)*c) && c[1] != '\0' && strchr("0123456789(^/", c[1]);
    }
    return named;
}

static void write_formula(FILE *out, const char *text)
{
    putc('$', out);
    for (const char *c = text; *c != '\0'; c++) {
        const int digits = (int)strspn(c + 1, "0123456789");
        if ((*c == '^' || isupper((unsigned char)*c)) && digits > 0) {
            fprintf(out, "%c%s{%.*s}", *c, *c == '^' ? "" : "_", digits, c + 1);
            c += digits;
        } else if (*c == 'x') {
            fputs(c[-1] == '^' ? "{\\times}" : "\\times", out);
            fputs(isalpha((unsigned char)c[1]) ? " " : "", out);
        } else {
            fputs(*c == ' ' && c[1] == '(' && c > text && isdigit((unsigned char)c[-1]) ? "\\" : "",
                  out);
            putc(*c, out);
        }
    }
    putc('$', out);
}

static void write_phrase(FILE *out, const char *text)
{
    if (is_formula(text))
        write_formula(out, text);
    else
        write_text(out, text);
}

static bool holds_only_numbers(mt_value value)
{
    for (int64_t i = 0; value.kind == MT_VALUE_LIST && i < mt_value_count(value); i++)
        if (!holds_only_numbers(mt_value_at(value, i)))
            return false;
    return value.kind == MT_VALUE_LIST || value.kind == MT_VALUE_CYCLOTOMIC ||
           value.kind == MT_VALUE_INTEGER;
}

static void write_cell(FILE *out, mt_call *call, mt_value cell)
{
    mt_digits room;
    const bool numbers = holds_only_numbers(cell);
    const char *text = mt_value_spell(call, cell, numbers ? MT_FOR_LATEX : MT_FOR_PEOPLE, &room);
    const bool is_word = cell.kind == MT_VALUE_ELEMENT || cell.kind == MT_VALUE_SUBGROUP;
    if (cell.kind == MT_VALUE_NULL)
        fputs("--", out);
    else if (numbers)
        fprintf(out, "$%s$", text);
    else if (cell.kind == MT_VALUE_STRING && strchr(text, '_') != NULL)
        write_heading(out, text);
    else if (!is_word || !write_word(out, text))
        write_phrase(out, text);
}

void mt_latex_line(const mt_printer *printer, const char *text)
{
    if (*text == '\0')
        return;
    write_phrase(printer->out, text);
    fputs("\n\n", printer->out);
}

mt_status mt_latex_table(mt_printer *printer, mt_call *call, const mt_block *table, bool continued)
{
    FILE *out = printer->out;
    if (!continued) {
        fputs("\\begin{tabular}{", out);
        for (int64_t j = 0; j < table->count; j++)
            putc(mt_column_is_numeric(table, j) ? 'r' : 'l', out);
        fputs("}\n\\hline\n", out);
        for (int64_t j = 0; j < table->count; j++) {
            write_heading(out, table->columns[j].heading);
            fputs(j + 1 < table->count ? " & " : " \\\\\n\\hline\n", out);
        }
    }
    for (int64_t i = 0; i < mt_value_count(table->cells); i++) {
        MT_POLL();
        write_cell(out, call, mt_value_at(table->cells, i));
        fputs((i + 1) % table->count != 0 ? " & " : " \\\\\n", out);
    }
    return MT_OK;
}

void mt_latex_end_table(const mt_printer *printer)
{
    fputs("\\hline\n\\end{tabular}\n\n", printer->out);
}
