/* LaTeX that needs no package: a paragraph for each line and a tabular for each table. Numbers,
 * elements and subgroups are set as mathematics, and all other text is escaped. */
#include <ctype.h>

#include "shell/render/render.h"

static const char *const greek[] = {
    "alpha", "beta",   "gamma",   "delta", "epsilon", "zeta", "eta",  "theta", "iota",
    "kappa", "lambda", "mu",      "nu",    "xi",      NULL,   "pi",   "rho",   "varsigma",
    "sigma", "tau",    "upsilon", "phi",   "chi",     "psi",  "omega"};
static const char *const capitals[] = {
    "A",       "B",        "\\Gamma",   "\\Delta", "E",    "Z",     "H",      "\\Theta", "I",
    "K",       "\\Lambda", "M",         "N",       "\\Xi", "O",     "\\Pi",   "P",       NULL,
    "\\Sigma", "T",        "\\Upsilon", "\\Phi",   "X",    "\\Psi", "\\Omega"};
enum { GREEK_ALPHA = 0x3B1, CAPITAL_ALPHA = 0x391 };

typedef struct {
    char text[16];
} symbol;

/* A digit, or a Latin or Greek letter, for math mode; empty for any other character. */
static symbol symbol_of(int32_t c)
{
    const int32_t small = c - GREEK_ALPHA, capital = c - CAPITAL_ALPHA;
    symbol s = {""};
    if (c > 0 && c < 0x80 && isalnum(c))
        s.text[0] = (char)c;
    else if (small >= 0 && small < MT_LENGTH(greek))
        snprintf(s.text, sizeof s.text, "%s%s", greek[small] ? "\\" : "",
                 greek[small] ? greek[small] : "o");
    else if (capital >= 0 && capital < MT_LENGTH(capitals) && capitals[capital] != NULL)
        snprintf(s.text, sizeof s.text, "%s", capitals[capital]);
    return s;
}

/* The symbol that the text begins with; if there is one, the text moves past it. */
static symbol take_symbol(const char **text)
{
    const char *rest = *text;
    const symbol s = symbol_of(mt_utf8_next(&rest));
    if (s.text[0] != '\0')
        *text = rest;
    return s;
}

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
        const int32_t c = mt_utf8_next(&text);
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
        else if (symbol_of(c).text[0] != '\0')
            fprintf(out, "$%s$", symbol_of(c).text);
        else
            fprintf(out, "\\texttt{U+%04X}", (unsigned)c);
    }
}

/* Whether the text is made of names, exponents and brackets that math mode can set. */
static bool is_word(const char *word)
{
    for (const char *c = word; *c != '\0';) {
        const bool named = take_symbol(&c).text[0] != '\0';
        const char *after = c + (*c != '\0');
        if (named && *c == '_' && take_symbol(&after).text[0] != '\0')
            c = after;
        if (named)
            continue;
        const char *exponent = c + 1 + (c[1] == '-');
        const size_t digits = *c == '^' ? strspn(exponent, "0123456789") : 0;
        if (*c == '^' ? digits == 0 || exponent[digits] == '^' : strchr("*-,()<>/ ", *c) == NULL)
            return false;
        c++;
    }
    return true;
}

/* A name: letters, and as its subscript the digits or all that follows an underscore. */
static void write_name(FILE *out, const char **text)
{
    bool subscript = false, after_command = false;
    for (const char *start = *text;;) {
        const bool underscore = **text == '_';
        *text += underscore;
        const bool opens = !subscript && *text > start && !isdigit((unsigned char)*start) &&
                           (underscore || isdigit((unsigned char)**text));
        const symbol s = take_symbol(text);
        if (s.text[0] == '\0')
            break;
        fprintf(out, "%s%s", opens ? "_{" : underscore ? "," : after_command ? " " : "", s.text);
        subscript |= opens;
        after_command = s.text[0] == '\\';
    }
    fputs(subscript ? "}" : "", out);
}

/* "a^2*b^-1" and "<x_1,y>" as mathematics; false if the names of the generators do not allow it. */
static bool write_word(FILE *out, const char *word)
{
    if (!is_word(word))
        return false;
    putc('$', out);
    for (const char *c = word; *c != '\0';) {
        const char *probe = c;
        if (take_symbol(&probe).text[0] != '\0') {
            write_name(out, &c);
            continue;
        }
        if (*c == '^') {
            const int length = 1 + (int)strspn(c + 2, "0123456789");
            fprintf(out, "^{%.*s}", length, c + 1);
            c += length;
        } else if (*c == '<' || *c == '>') {
            fputs(*c == '<' ? "\\langle " : "\\rangle ", out);
        } else {
            putc(*c == '*' ? ' ' : *c, out);
        }
        c++;
    }
    putc('$', out);
    return true;
}

/* Whether the text begins with one letter, alone or with a subscript: g, x_1, S_3. */
static bool begins_with_variable(const char *text)
{
    if (isdigit((unsigned char)*text) || take_symbol(&text).text[0] == '\0')
        return false;
    return *text == '\0' || *text == '_';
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
    const char *space = strchr(heading, ' ');
    const bool mathematics = begins_with_variable(heading) || (!space && strpbrk(heading, "^*"));
    if (!mathematics || !write_word(out, heading))
        write_text(out, heading);
}

/* Whether the text is made of names of groups and labels, as "H^3(C4 x C2, C^x) = Z/4" is, or is a
 * sum such as "X1 + 2 X3", or a list such as "1^4, 2". */
static bool is_formula(const char *text)
{
    bool named = false;
    for (const char *c = text; *c != '\0'; c++) {
        const size_t digits = c[1] == 'x' ? 1 : strspn(c + 1, "0123456789");
        if (*c == '^' && (digits == 0 || c[1 + digits] == '^' || c == text))
            return false;
        if (c == text + 1 && *c == '_' && *text == 'H' && isdigit((unsigned char)c[1]))
            continue;
        if (*c == 'x' ? c == text || strchr(" ^", c[-1]) == NULL
                      : !isupper((unsigned char)*c) && strchr("0123456789 ^(),.:/=+", *c) == NULL)
            return false;
        named |= *c == '^' && isdigit((unsigned char)c[-1]);
        named |= isupper((unsigned char)*c) && c[1] != '\0' && strchr("0123456789(^/", c[1]);
    }
    return named;
}

/* In math mode. */
static void write_formula(FILE *out, const char *text)
{
    for (const char *c = text; *c != '\0'; c++) {
        const int digits = (int)strspn(c + 1, "0123456789");
        const bool script = *c == '^' || *c == '_';
        if ((script || isupper((unsigned char)*c)) && digits > 0) {
            fprintf(out, "%c%s{%.*s}", *c, script ? "" : "_", digits, c + 1);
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
}

/* A group algebra C[G], or its dual C^G or C^(G). False for any other text. */
static bool write_group_algebra(FILE *out, const char *text)
{
    char group[80];
    const size_t length = strlen(text);
    if (length < 3 || length >= sizeof group || text[0] != 'C')
        return false;
    const bool dual = text[1] == '^', bracketed = dual && text[2] == '(';
    if (dual ? text[2] == 'x' : text[1] != '[' || text[length - 1] != ']')
        return false;
    snprintf(group, sizeof group, "%.*s", (int)length - 2 - !dual - 2 * bracketed,
             text + 2 + bracketed);
    if (!is_formula(group) && group[strspn(group, "0123456789.")] != '\0')
        return false;
    fputs(dual ? "$\\mathbf{C}^{" : "$\\mathbf{C}[", out);
    write_formula(out, group);
    fputs(dual ? "}$" : "]$", out);
    return true;
}

static void write_phrase(FILE *out, const char *text)
{
    if (write_group_algebra(out, text))
        return;
    if (!is_formula(text)) {
        write_text(out, text);
        return;
    }
    putc('$', out);
    write_formula(out, text);
    putc('$', out);
}

/* A formula with a clause, as in "H^2(C2, C^x) = Z/2, with inversion outside <1>". False for any
 * other text. */
static bool write_with_clause(FILE *out, const char *text)
{
    char part[400];
    const char *clause = strstr(text, ", with "), *subgroup = strchr(text, '<');
    if (clause == NULL || subgroup == NULL || subgroup < clause || strlen(text) >= sizeof part ||
        !is_word(subgroup))
        return false;
    snprintf(part, sizeof part, "%.*s", (int)(clause - text), text);
    if (!is_formula(part))
        return false;
    write_phrase(out, part);
    snprintf(part, sizeof part, "%.*s", (int)(subgroup - clause), clause);
    write_text(out, part);
    return write_word(out, subgroup);
}

/* A homomorphism, as in "C4 x C2 [a*b,a^2]". False if its generators are no mathematics. */
static bool write_map(FILE *out, const char *text)
{
    char source[400], images[400];
    const char *open = strrchr(text, '[');
    if (open == NULL || open == text || strlen(text) >= sizeof source)
        return false;
    snprintf(source, sizeof source, "%.*s", (int)(open - 1 - text), text);
    snprintf(images, sizeof images, "%.*s", (int)strcspn(open + 1, "]"), open + 1);
    if (*images == '\0' || !is_word(images))
        return false;
    write_phrase(out, source);
    fputs(" {[}", out);
    write_word(out, images);
    putc(']', out);
    return true;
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
    const bool in_group = cell.kind == MT_VALUE_ELEMENT || cell.kind == MT_VALUE_SUBGROUP;
    if (cell.kind == MT_VALUE_NULL)
        fputs("--", out);
    else if (numbers)
        fprintf(out, "$%s$", text);
    else if (cell.kind == MT_VALUE_HOMOMORPHISM && write_map(out, text))
        return;
    else if (cell.kind == MT_VALUE_STRING && strchr(text, '_') != NULL)
        write_heading(out, text);
    else if (!in_group || !write_word(out, text))
        write_phrase(out, text);
}

void mt_latex_line(const mt_printer *printer, mt_call *call, const mt_block *line)
{
    const char *text = line->text;
    if (*text == '\0')
        return;
    if (line->number.kind != MT_VALUE_NULL) {
        write_text(printer->out, mt_value_text(call, line->name));
        fputs(" = ", printer->out);
        write_cell(printer->out, call, line->number);
    } else if (!write_with_clause(printer->out, text)) {
        write_phrase(printer->out, text);
    }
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
