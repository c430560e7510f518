/* Rewrites the tables of LaTeX as rows of quoted cells, and its mathematics in the plain notation
 * of the other files: \zeta_{8}^{3} as zeta_8^3, \frac{1}{2} as 1/2, a^{2} b as a^2 b. Rules and
 * fonts are dropped. An unknown macro stays, so that a cell that holds one is refused. */
#include <morita/io.h>

#include "io/data/syntax.h"

enum { MAX_BRACES = 100, MAX_SENTENCES = 4096 };

typedef struct {
    mt_arena *arena;
    const char *at, *end;
    char *out;
    int64_t length, capacity;
    int owed_lines; /* line ends that were passed within a row; negative if rows shared a line */
    bool in_table, in_cell;
    int depth;
    const char *closers[MAX_BRACES]; /* what each open brace becomes when it closes */
} converter;

static const char tables[] = "tabular tabular* tabularx longtable array matrix pmatrix bmatrix "
                             "smallmatrix";

/* With the number of arguments that go with them. */
static const struct {
    const char *names;
    int arguments;
} dropped[] = {
    {"hline toprule midrule bottomrule centering small footnotesize scriptsize tiny left right "
     "mathrm mathit mathbf mathsf mathtt text textbf textit textrm texttt emph operatorname bm "
     "boldsymbol displaystyle ensuremath quad qquad noindent caption endhead endfirsthead endfoot "
     "endlastfoot allowbreak par newpage medskip bigskip",
     0},
    {"cline cmidrule label documentclass usepackage vspace hspace phantom rowcolor cellcolor "
     "pagestyle",
     1},
    {"multicolumn setlength renewcommand", 2},
};

static const struct {
    const char *name, *text;
} replaced[] = {
    {"zeta", "\u03b6"},  {"pi", "\u03c0"},     {"alpha", "\u03b1"}, {"beta", "\u03b2"},
    {"gamma", "\u03b3"}, {"delta", "\u03b4"},  {"eta", "\u03b7"},   {"epsilon", "\u03b5"},
    {"theta", "\u03b8"}, {"iota", "\u03b9"},   {"kappa", "\u03ba"}, {"lambda", "\u03bb"},
    {"mu", "\u03bc"},    {"nu", "\u03bd"},     {"xi", "\u03be"},    {"rho", "\u03c1"},
    {"sigma", "\u03c3"}, {"tau", "\u03c4"},    {"phi", "\u03c6"},   {"upsilon", "\u03c5"},
    {"chi", "\u03c7"},   {"psi", "\u03c8"},    {"omega", "\u03c9"}, {"varepsilon", "\u03b5"},
    {"Gamma", "\u0393"}, {"Delta", "\u0394"},  {"Theta", "\u0398"}, {"Lambda", "\u039b"},
    {"Xi", "\u039e"},    {"Pi", "\u03a0"},     {"Sigma", "\u03a3"}, {"Upsilon", "\u03a5"},
    {"Phi", "\u03a6"},   {"Psi", "\u03a8"},    {"Omega", "\u03a9"}, {"varphi", "\u03c6"},
    {"exp", "exp"},      {"circ", "*"},        {"ast", "*"},        {"otimes", "*"},
    {"star", "*"},       {"dots", "..."},      {"ldots", "..."},    {"cdots", "..."},
    {"vdots", "..."},    {"ddots", "..."},     {"imath", "i"},      {"textasciicircum", "^"},
    {"textless", "<"},   {"textgreater", ">"}, {"textbar", "|"},
};

typedef struct {
    char text[24];
} macro_name;

/* The letters here, or nothing if they are too many for any known name. */
static macro_name name_at(const char *c, const char *end)
{
    macro_name name = {0};
    for (size_t i = 0; c + i < end && mt_is_letter(c[i]) && (c[i] & 0x80) == 0; i++) {
        if (i + 1 == sizeof name.text)
            return (macro_name){0};
        name.text[i] = c[i];
    }
    return name;
}

static bool holds(const char *c, const char *end, const char *part)
{
    for (const size_t length = strlen(part); (size_t)(end - c) >= length; c++)
        if (memcmp(c, part, length) == 0)
            return true;
    return false;
}

bool mt_text_is_latex(const char *text, size_t size)
{
    const char *end = text + size;
    if (size <= MAX_SENTENCES &&
        (holds(text, end, "class {[}") || holds(text, end, "\\textasciicircum")))
        return true;
    for (const char *c = text; (c = memchr(c, '\\', (size_t)(end - c))) != NULL; c++) {
        if (end - c > 7 && memcmp(c, "\\begin{", 7) == 0 &&
            mt_text_among(name_at(c + 7, end).text, tables))
            return true;
    }
    return false;
}

static mt_status put(converter *v, const char *text, size_t length)
{
    if (v->length > (int64_t)MT_MAX_FILE_SIZE)
        return MT_FAIL(MT_LIMIT, "written out, the table is past the limit of %zu MiB on file size",
                       MT_MAX_FILE_SIZE >> 20);
    MT_RESERVE(v->out, v->capacity, v->arena, v->length + (int64_t)length + 1);
    memcpy(v->out + v->length, text, length);
    v->length += (int64_t)length;
    return MT_OK;
}

/* Text of a cell, or of a line outside the tables. */
static mt_status put_text(converter *v, const char *text)
{
    if (v->in_table && !v->in_cell && *text != '\0') {
        if (*text == ' ')
            return MT_OK;
        v->in_cell = true;
        MT_TRY(put(v, "\"", 1));
    }
    return put(v, text, strlen(text));
}

static mt_status end_cell(converter *v)
{
    const bool open = v->in_cell;
    v->in_cell = false;
    return open ? put(v, "\",", 2) : MT_OK;
}

static bool at_line_start(const converter *v)
{
    return v->length == 0 || v->out[v->length - 1] == '\n';
}

static mt_status end_row(converter *v)
{
    MT_TRY(end_cell(v));
    if (at_line_start(v))
        return MT_OK;
    v->owed_lines--;
    return put(v, "\n", 1);
}

static mt_status pass_line_end(converter *v)
{
    v->owed_lines++;
    if (!v->in_table)
        MT_TRY(end_row(v));
    if (!at_line_start(v))
        return put_text(v, " ");
    for (; v->owed_lines > 0; v->owed_lines--)
        MT_TRY(put(v, "\n", 1));
    return MT_OK;
}

static bool next_is(const converter *v, char c)
{
    return v->at < v->end && *v->at == c;
}

/* Passes over one argument in the given brackets, if it is there. */
static void skip_argument(converter *v, char opener, char closer)
{
    for (int open = 0; v->at < v->end && (open > 0 || *v->at == opener);) {
        v->owed_lines += *v->at == '\n';
        open += (*v->at == opener) - (*v->at == closer);
        v->at++;
        if (open == 0)
            return;
    }
}

/* Whether the braces here hold one number, one letter or one macro, and so need no brackets. */
static bool is_simple_group(const converter *v, const char *c)
{
    c += 1 + (c + 1 < v->end && c[1] == '-');
    if (c < v->end && *c == '\\')
        c += strlen(name_at(c + 1, v->end).text);
    const bool digits = c < v->end && mt_is_digit(*c);
    for (int length = 0; c < v->end && (digits ? mt_is_digit(*c) : length == 0 && *c != '}');
         length++)
        c++;
    return c < v->end && *c == '}';
}

/* Digits on the two sides of a brace, as in 2\frac{1}{3} or \frac{1}{3}2, are not one number. */
static mt_status keep_digits_apart(converter *v)
{
    const bool digits = v->length > 0 && mt_is_digit(v->out[v->length - 1]) && v->at < v->end &&
                        mt_is_digit(*v->at);
    return digits ? put_text(v, " ") : MT_OK;
}

static mt_status open_brace(converter *v, const char *opener, const char *closer)
{
    if (v->depth == MAX_BRACES)
        return MT_FAIL(MT_LIMIT, "braces are nested past the limit of %d", MAX_BRACES);
    v->at++;
    v->closers[v->depth++] = closer;
    MT_TRY(put_text(v, opener));
    return keep_digits_apart(v);
}

/* The next group as an operand: in round brackets, unless it is simple. */
static mt_status open_operand(converter *v, bool numerator)
{
    if (is_simple_group(v, v->at))
        return open_brace(v, "", numerator ? "/" : "");
    return open_brace(v, "(", numerator ? ")/" : ")");
}

static mt_status close_brace(converter *v)
{
    const char *closer = v->depth > 0 ? v->closers[--v->depth] : "";
    MT_TRY(put_text(v, closer));
    return strchr(closer, '/') && next_is(v, '{') ? open_operand(v, false) : keep_digits_apart(v);
}

static mt_status convert_environment(converter *v, bool begin)
{
    const macro_name name = name_at(v->at + next_is(v, '{'), v->end);
    const bool starred = v->end - v->at > 8 && v->at[8] == '*';
    skip_argument(v, '{', '}');
    if (begin && strstr(name.text, "matrix") == NULL)
        skip_argument(v, '[', ']');
    if (!mt_text_among(name.text, tables))
        return MT_OK;
    int arguments = strstr(name.text, "matrix") ? 0 : 1;
    arguments += starred || strcmp(name.text, "tabularx") == 0;
    for (int i = 0; begin && i < arguments; i++)
        skip_argument(v, '{', '}');
    MT_TRY(end_row(v));
    v->in_table = begin;
    return MT_OK;
}

/* After a backslash that no letter follows. */
static mt_status convert_symbol(converter *v)
{
    char symbol[] = " ";
    if (v->at < v->end)
        *symbol = *v->at++;
    if (*symbol == '\\') {
        if (v->end - v->at > 1 && (mt_is_digit(v->at[1]) || v->at[1] == '-' || v->at[1] == '.'))
            skip_argument(v, '[', ']');
        return end_row(v);
    }
    if (*symbol == '\n')
        return pass_line_end(v);
    if (*symbol == '^' && next_is(v, '{'))
        skip_argument(v, '{', '}');
    return put_text(v, strchr("()[]!", *symbol) ? "" : strchr(",;:\"", *symbol) ? " " : symbol);
}

static mt_status convert_macro(converter *v)
{
    const macro_name name = name_at(v->at, v->end);
    if (name.text[0] == '\0')
        return convert_symbol(v);
    v->at += strlen(name.text);
    if (mt_text_among(name.text, "begin end"))
        return convert_environment(v, name.text[0] == 'b');
    if (mt_text_among(name.text, "tabularnewline cr"))
        return end_row(v);
    if (mt_text_among(name.text, "frac tfrac dfrac nicefrac") && next_is(v, '{'))
        return open_operand(v, true);
    if (strcmp(name.text, "sqrt") == 0 && next_is(v, '{'))
        return open_brace(v, "sqrt(", ")");
    for (int i = 0; i < MT_LENGTH(replaced); i++)
        if (strcmp(name.text, replaced[i].name) == 0)
            return put_text(v, replaced[i].text);
    for (int i = 0; i < MT_LENGTH(dropped); i++)
        if (mt_text_among(name.text, dropped[i].names)) {
            if (dropped[i].arguments > 0)
                skip_argument(v, '[', ']');
            for (int k = 0; k < dropped[i].arguments; k++)
                skip_argument(v, '{', '}');
            return MT_OK;
        }
    MT_TRY(put_text(v, "\\"));
    MT_TRY(put_text(v, name.text));
    return next_is(v, '{') && strcmp(name.text, "mathbb") != 0 ? open_brace(v, "{", "}") : MT_OK;
}

static mt_status convert_character(converter *v)
{
    const char c = *v->at;
    if (c == '{')
        return open_brace(v, "", "");
    v->at++;
    switch (c) {
    case '\\':
        return convert_macro(v);
    case '}':
        return close_brace(v);
    case '&':
        return end_cell(v);
    case '%':
        while (v->at < v->end && *v->at != '\n' && *v->at != '\r')
            v->at++;
        return MT_OK;
    case '\r':
        return next_is(v, '\n') ? MT_OK : pass_line_end(v);
    case '\n':
        return pass_line_end(v);
    case '^':
        MT_TRY(put_text(v, "^"));
        return next_is(v, '{') ? open_operand(v, false) : MT_OK;
    case '$':
        return MT_OK;
    default:
        return put_text(v, c == '~' || c == '\t' || c == '"' ? " " : (const char[]){c, '\0'});
    }
}

mt_status mt_latex_to_text(const char **text, size_t *size, mt_arena *arena)
{
    converter v = {.arena = arena, .at = *text, .end = *text + *size};
    MT_TRY(put(&v, "", 0));
    while (v.at < v.end) {
        MT_POLL();
        MT_TRY(convert_character(&v));
    }
    if (v.in_table)
        return MT_FAIL(MT_INVALID, "the file ends before the \\end of its table");
    *text = v.out;
    *size = (size_t)v.length;
    return MT_OK;
}
